//! The ways in which one theorem can be registered, each with its attribute and its `setup` function.

use super::triggers::add_rule;
use super::{Theory, congruence};
pub(crate) use crate::context::Role;
use crate::context::{Context, Effect};
use crate::logic::{Lemma, Logic};
use crate::search::{Conditions, RuleKind, Theorem};
use crate::steps::{
    arithmetic,
    separation::{self, Use},
};
use crate::syntax::ast::InductionKind;
use crate::syntax::{Error, Span};

pub(crate) struct RoleEntry {
    pub(crate) attribute: &'static str,
    pub(crate) function: &'static str,
    pub(crate) role: Role,
}

const fn entry(attribute: &'static str, function: &'static str, role: Role) -> RoleEntry {
    RoleEntry {
        attribute,
        function,
        role,
    }
}

#[rustfmt::skip]
pub(crate) const ROLES: &[RoleEntry] = &[
    entry("forward", "add_forward_prfstep", Role::Rule(RuleKind::Forward)),
    entry("backward", "add_backward_prfstep", Role::Rule(RuleKind::Backward)),
    entry("backward1", "add_backward1_prfstep", Role::Rule(RuleKind::Backward1)),
    entry("backward2", "add_backward2_prfstep", Role::Rule(RuleKind::Backward2)),
    entry("resolve", "add_resolve_prfstep", Role::Rule(RuleKind::Resolve)),
    entry("rewrite", "add_rewrite_rule", Role::Rule(RuleKind::Rewrite)),
    entry("rewrite_back", "add_rewrite_rule_back", Role::Rule(RuleKind::RewriteBack)),
    entry("rewrite_bidir", "add_rewrite_rule_bidir", Role::Rule(RuleKind::RewriteBidir)),
    entry("forward_arg", "add_forward_arg_prfstep", Role::Rule(RuleKind::ForwardArg)),
    entry("forward_arg1", "add_forward_arg1_prfstep", Role::Rule(RuleKind::ForwardArg1)),
    entry("rewrite_arg", "add_rewrite_arg_rule", Role::Rule(RuleKind::RewriteArg)),
    entry("hoare_triple", "add_hoare_triple_prfstep", Role::Separation(Use::Triple)),
    entry("forward_ent", "add_forward_ent_prfstep", Role::Separation(Use::Forward)),
    entry("rewrite_ent", "add_rewrite_ent_rule", Role::Separation(Use::Rewrite)),
    entry("entail_matcher", "add_entail_matcher", Role::Separation(Use::Matcher)),
    entry("arith", "add_arith_rule", Role::Arithmetic),
    entry("var_induct", "add_var_induct_rule", Role::Induction(InductionKind::Structural)),
    entry("prop_induct", "add_prop_induct_rule", Role::Induction(InductionKind::Prop)),
    entry("case_induct", "add_case_induct_rule", Role::Induction(InductionKind::CaseRule)),
    entry("strong_induct", "add_strong_induct_rule", Role::Induction(InductionKind::Strong)),
    entry("unfold", "add_unfolding_rule", Role::Unfolding),
    entry("class_instance", "add_instance_rule", Role::Instance),
    entry("specialisation", "add_specialisation", Role::Specialisation),
    entry("fundef_cong", "add_fundef_cong", Role::Congruence),
];

/// An instance is needed before any rule with a class premise can fire, so it goes first.
pub(super) const INSTANCE_SCORE: u32 = 1;

/// Registers a theorem. An error points at `span`, which names the role.
pub(crate) fn register(
    theory: &mut Theory,
    entry: &RoleEntry,
    theorem: &Theorem,
    conditions: &Conditions,
    span: Span,
) -> Result<(), Error> {
    act(
        theory.logic,
        &mut theory.context,
        entry.role,
        theorem,
        conditions,
    )
    .map_err(|why| {
        let (name, role) = (short_name(theory, theorem), entry.attribute);
        Error::new(span, format!("`{name}` cannot be a `{role}` rule: {why}"))
    })
}

/// Gives a theorem a role in a context, or says why it cannot take it.
pub(crate) fn act(
    logic: &Logic,
    context: &mut Context,
    role: Role,
    theorem: &Theorem,
    conditions: &Conditions,
) -> Result<(), String> {
    match role {
        Role::Rule(kind) => {
            // The library has its own rules for the types with constants of their own.
            if !context.theory.is_in_library() {
                context.let_rule_see_own_constants(logic, theorem.statement());
            }
            add_rule(logic, &mut context.rules, theorem, kind, conditions)
                .map_err(|error| error.to_string())
        }
        Role::Specialisation => context.add_specialisation(logic, whole(logic, theorem)?),
        Role::Induction(kind) => context
            .inductions
            .add(logic, kind, None, whole(logic, theorem)?),
        Role::Separation(purpose) => {
            separation::register(logic, &mut context.rules, purpose, theorem)
                .map_err(|error| error.to_string())
        }
        Role::Arithmetic => arithmetic::add_rule(logic, &mut context.rules, theorem)
            .map_err(|error| error.to_string()),
        Role::Unfolding => {
            let lemma = whole(logic, theorem)?;
            let sides = logic.as_equation(logic.strip_implies(lemma.statement).1);
            let constant = sides.and_then(|(left, _)| logic.head_constant(left));
            let constant = constant.ok_or("it is not an equation for a constant")?;
            context.equations.prefer(constant, lemma);
            Ok(())
        }
        Role::Code(is_added) => {
            context
                .code
                .declare(logic, whole(logic, theorem)?, is_added);
            Ok(())
        }
        Role::Congruence => congruence::add(logic, context, whole(logic, theorem)?),
        Role::Instance => {
            let conclusion = logic.strip_implies(theorem.statement()).1;
            let class = logic.head_constant(conclusion);
            context
                .rules
                .add_class(class.ok_or("its conclusion has no class at its head")?);
            let conditions = Conditions {
                score: Some(INSTANCE_SCORE),
                ..Conditions::default()
            };
            act(
                logic,
                context,
                Role::Rule(RuleKind::Rewrite),
                theorem,
                &conditions,
            )
        }
    }
}

/// The theorem as a named lemma. Some roles cannot take a derived one, such as half of an `⟷`.
pub(crate) fn whole(logic: &Logic, theorem: &Theorem) -> Result<Lemma, String> {
    let lemma = logic.find_lemma(theorem.name()).ok();
    lemma
        .filter(|lemma| lemma.statement == theorem.statement())
        .ok_or_else(|| "it must be a whole lemma".to_owned())
}

/// The name as the user wrote it.
pub(crate) fn short_name(theory: &Theory, theorem: &Theorem) -> &'static str {
    let name = theorem.name().as_str();
    let own = name.strip_prefix(theory.context.theory.as_str());
    own.and_then(|rest| rest.strip_prefix('.')).unwrap_or(name)
}

impl Theory<'_> {
    /// Gives the search a rule that a package has derived.
    pub(crate) fn add_rule(
        &mut self,
        lemma: Lemma,
        kind: RuleKind,
        score: Option<u32>,
    ) -> Result<(), Error> {
        let role = Role::Rule(kind);
        self.perform(Effect::Register { role, lemma, score })
    }

    /// Lets the search discharge class premises by a lemma such as
    /// `heap TYPE('a) ⟶ heap TYPE('a list)`.
    pub(crate) fn register_instance(&mut self, lemma: Lemma) -> Result<(), Error> {
        self.add_role(Role::Instance, lemma)
    }
}
