//! The parts of a congruence rule. The attribute `fundef_cong` has checked its form.

use crate::logic::{Formula, Lemma, Logic, Term, Thm};

/// `∀zs. conditions ⟶ l = r`, with the quantifiers and the conditions in any order.
pub(super) struct GuardedEquation {
    /// Fresh variables for the bound ones.
    pub(super) variables: Vec<Term>,
    pub(super) conditions: Vec<Term>,
    pub(super) sides: [Term; 2],
    /// The variables and the conditions together, outermost first.
    layers: Vec<Layer>,
}

#[derive(Clone, Copy)]
enum Layer {
    Variable(Term),
    Condition(Term),
}

impl GuardedEquation {
    pub(super) fn open(logic: &Logic, mut formula: Term) -> Option<Self> {
        let (mut variables, mut conditions, mut layers) = (Vec::new(), Vec::new(), Vec::new());
        loop {
            match logic.formula(formula) {
                Formula::Forall(predicate) => {
                    let (variable, body) = logic.open(predicate)?;
                    variables.push(variable);
                    layers.push(Layer::Variable(variable));
                    formula = body;
                }
                Formula::Implies(condition, rest) => {
                    conditions.push(condition);
                    layers.push(Layer::Condition(condition));
                    formula = rest;
                }
                _ => break,
            }
        }
        Some(Self {
            variables,
            conditions,
            sides: logic.as_equation(formula)?.into(),
            layers,
        })
    }

    pub(super) fn is_unguarded(&self) -> bool {
        self.layers.is_empty()
    }

    /// From `conditions ⊢ l = r`, derives the formula that was opened.
    pub(super) fn close(&self, logic: &Logic, equation: Thm) -> crate::logic::Result<Thm> {
        self.layers
            .iter()
            .try_rfold(equation, |inner, &layer| match layer {
                Layer::Variable(variable) => logic.generalize(&[variable], inner),
                Layer::Condition(condition) => logic.discharge(condition, inner),
            })
    }
}

/// A lemma `premises ⟶ left = right`. The two sides differ only in their variables, and each
/// premise is a [`GuardedEquation`] between a part of one and a part of the other.
pub(super) struct CongruenceRule {
    pub(super) lemma: Lemma,
    pub(super) left: Term,
    pub(super) right: Term,
    /// For each premise, whether it has the part of `right` first.
    pub(super) is_reversed: Vec<bool>,
    /// The variables of `left` that `right`, a condition or a part of `right` mentions too. The rule
    /// is of use only where each has the value of its counterpart in `right`.
    pub(super) shared: Vec<Term>,
}

impl CongruenceRule {
    pub(super) fn read(logic: &Logic, lemma: Lemma) -> Option<Self> {
        let statement = logic.normalize(lemma.statement);
        let (premises, conclusion) = logic.strip_implies(statement);
        let (left, right) = logic.as_equation(conclusion)?;
        let mut shared = logic.free_vars(left);
        let of_left = |part| {
            let is_own = |&v: &Term| !logic.occurs(v, right) && logic.occurs(v, part);
            shared.iter().any(is_own)
        };
        let (mut is_reversed, mut uses) = (Vec::new(), vec![right]);
        for premise in premises {
            let premise = GuardedEquation::open(logic, premise)?;
            let [first, second] = premise.sides;
            let reversed = of_left(second) && !of_left(first);
            let part = if reversed { first } else { second };
            is_reversed.push(reversed);
            uses.push(part);
            uses.extend(premise.conditions);
        }
        shared.retain(|&variable| uses.iter().any(|&part| logic.occurs(variable, part)));
        Some(Self {
            lemma,
            left,
            right,
            is_reversed,
            shared,
        })
    }
}
