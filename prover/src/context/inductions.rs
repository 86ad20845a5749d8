//! The induction rules that a theory has registered, beyond those that came with a definition.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Term, Terms};
use crate::signature::Class;
use crate::store::{AnyTable, Layers, Log, Table};
use crate::syntax::ast::InductionKind;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Registered {
    function: Option<Name>,
    rule: Lemma,
}

/// The registered induction rules, by kind.
#[derive(Clone)]
pub(crate) struct InductionRules(Table<Log<Registered>>);

fn key(kind: InductionKind) -> Name {
    Name::new(&format!("{kind:?}"))
}

impl InductionRules {
    pub(crate) fn new(imports: &Layers) -> Self {
        Self(Table::new("induction rules", imports))
    }

    pub(crate) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    /// The rules that may serve for a term with this head, newest first.
    pub(crate) fn candidates(
        &self,
        logic: &Logic,
        kind: InductionKind,
        head: Option<Name>,
    ) -> Vec<Lemma> {
        let all = self.0.all(logic, key(kind)).iter().rev();
        let fitting = all.filter(|entry| entry.function.is_none_or(|f| Some(f) == head));
        fitting.map(|entry| entry.rule).collect()
    }

    /// `add_var_induct_rule` and its relatives. `function` is given for `add_fun_induct_rule`.
    pub(crate) fn add(
        &mut self,
        logic: &Logic,
        kind: InductionKind,
        function: Option<Name>,
        lemma: Lemma,
    ) -> Result<(), String> {
        let rule = InductionRule::read(logic, lemma)
            .ok_or("an induction rule must end in a variable applied to distinct variables")?;
        match kind {
            InductionKind::Structural | InductionKind::Strong if rule.subjects.len() != 1 => {
                return Err("the rule must end in `P x`, with one variable".into());
            }
            InductionKind::Prop | InductionKind::CaseRule if rule.major(logic).is_none() => {
                return Err("the rule's first premise must not mention its predicate".into());
            }
            _ => {}
        }
        let entry = Registered {
            function,
            rule: lemma,
        };
        self.0.change(key(kind), entry);
        Ok(())
    }
}

/// A lemma of the form `premises ⟶ P x₁ … xₙ`.
pub(crate) struct InductionRule {
    pub(crate) lemma: Lemma,
    pub(crate) premises: Vec<Term>,
    pub(crate) predicate: Term,
    pub(crate) subjects: Terms,
}

impl InductionRule {
    pub(crate) fn read(logic: &Logic, lemma: Lemma) -> Option<Self> {
        let (premises, conclusion) = logic.strip_implies(logic.normalize(lemma.statement));
        let (predicate, subjects) = logic.strip_app(conclusion);
        let distinct = logic.free_vars(conclusion).len() == subjects.len() + 1;
        let plain = logic.is_var(predicate) && subjects.iter().all(|&x| logic.is_var(x));
        (distinct && plain).then_some(Self {
            lemma,
            premises,
            predicate,
            subjects,
        })
    }

    /// The first premise that is not about a class, unless it is a case.
    pub(crate) fn major(&self, logic: &Logic) -> Option<Term> {
        let mut premises = self.premises.iter().copied();
        let first = premises.find(|&premise| Class::of_formula(logic, premise).is_none())?;
        (!logic.occurs(self.predicate, first)).then_some(first)
    }
}
