//! The names of the `setup` language, and how many arguments each takes.

use super::halves::Half;
use crate::syntax::{Error, Span, did_you_mean};
use crate::theory::roles::{ROLES, Role, RoleEntry};

#[derive(Clone, Copy)]
pub(super) enum Function {
    Fold,
    Map,
    Half(Half),
    Register(&'static RoleEntry),
    /// The `_cond` form.
    RegisterWith(&'static RoleEntry),
    Change(Change),
    Condition(Condition),
    Part(Part),
}

/// The changes to a theory that are not the registration of one theorem.
#[derive(Clone, Copy)]
pub(super) enum Change {
    DeleteTheorem,
    DeleteForwardHalf,
    DeleteHalf,
    DeleteNamed,
    Wellform,
    CheckRequirement,
    GeneralStep,
    FunctionInduction,
    SimpleDatatype(bool),
    Ac,
    Datatype,
    Container,
    LazyArguments,
    Class,
    Property,
    Builtin,
}

#[derive(Clone, Copy)]
pub(super) enum Condition {
    Term,
    Differs,
    AllDiffer,
    Score,
    /// Only wraps a filter.
    Filter,
    Ordered,
}

/// A part of `add_gen_prfstep`.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Term,
    Fact,
    Goal,
    Case,
    Conclusion,
}

#[rustfmt::skip]
const NAMES: &[(&str, Function)] = &[
    ("fold", Function::Fold),
    ("map", Function::Map),
    ("equiv_forward_th", Function::Half(Half::Forward)),
    ("equiv_backward_th", Function::Half(Half::Backward)),
    ("conj_left_th", Function::Half(Half::Left)),
    ("conj_right_th", Function::Half(Half::Right)),
    ("del_prfstep_thm", Function::Change(Change::DeleteTheorem)),
    ("del_prfstep_thm_eqforward", Function::Change(Change::DeleteForwardHalf)),
    ("del_prfstep_thm_str", Function::Change(Change::DeleteHalf)),
    ("del_prfstep", Function::Change(Change::DeleteNamed)),
    ("register_wellform_data", Function::Change(Change::Wellform)),
    ("add_prfstep_check_req", Function::Change(Change::CheckRequirement)),
    ("add_gen_prfstep", Function::Change(Change::GeneralStep)),
    ("add_fun_induct_rule", Function::Change(Change::FunctionInduction)),
    ("add_simple_datatype", Function::Change(Change::SimpleDatatype(true))),
    ("del_simple_datatype", Function::Change(Change::SimpleDatatype(false))),
    ("add_datatype", Function::Change(Change::Datatype)),
    ("add_container", Function::Change(Change::Container)),
    ("add_ac_rules", Function::Change(Change::Ac)),
    ("add_lazy_arguments", Function::Change(Change::LazyArguments)),
    ("add_class_const", Function::Change(Change::Class)),
    ("add_property_const", Function::Change(Change::Property)),
    ("add_builtin_prfstep", Function::Change(Change::Builtin)),
    ("with_term", Function::Condition(Condition::Term)),
    ("with_cond", Function::Condition(Condition::Differs)),
    ("with_conds", Function::Condition(Condition::AllDiffer)),
    ("with_score", Function::Condition(Condition::Score)),
    ("with_filt", Function::Condition(Condition::Filter)),
    ("order_filter", Function::Condition(Condition::Ordered)),
    ("WithScore", Function::Condition(Condition::Score)),
    ("Filter", Function::Condition(Condition::Filter)),
    ("WithTerm", Function::Part(Part::Term)),
    ("WithFact", Function::Part(Part::Fact)),
    ("WithGoal", Function::Part(Part::Goal)),
    ("CreateCase", Function::Part(Part::Case)),
    ("CreateConcl", Function::Part(Part::Conclusion)),
];

impl Function {
    pub(super) fn named(name: &str, span: Span) -> Result<Self, Error> {
        let role = |name| ROLES.iter().find(|entry| entry.function == name);
        let conditional = name.strip_suffix("_cond").and_then(role);
        if let Some(entry) = role(name) {
            Ok(Self::Register(entry))
        } else if let Some(entry) = conditional.filter(|e| matches!(e.role, Role::Rule(_))) {
            Ok(Self::RegisterWith(entry))
        } else if let Some(&(_, function)) = NAMES.iter().find(|(known, _)| *known == name) {
            Ok(function)
        } else {
            let known = NAMES.iter().map(|&(known, _)| known);
            let hint = did_you_mean(name, known.chain(ROLES.iter().map(|entry| entry.function)));
            Err(Error::new(
                span,
                format!("unknown setup function `{name}`{hint}"),
            ))
        }
    }

    pub(super) fn arity(self) -> usize {
        match self {
            Self::Fold
            | Self::Map
            | Self::RegisterWith(_)
            | Self::Change(Change::DeleteHalf | Change::Datatype | Change::Container)
            | Self::Condition(Condition::Ordered) => 2,
            _ => 1,
        }
    }
}
