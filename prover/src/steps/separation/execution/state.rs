//! States of a symbolic execution, as theorems `state tag heap goal`.
//!
//! The heap of a state that the search sees is a tree of cells: no `∃⇩A`, no `↑`, one `true` at most.

use super::rearrange::{pull, pull_first, pulled};
use crate::logic::{ConstName, Formula, LemmaName, Logic, Name, Result, Term, TermKind, Thm};
use crate::steps::separation::vocabulary::{Assertion, by, emp, factors, parts, star};

/// A theorem that is a state, taken apart.
#[derive(Clone, Copy)]
pub(crate) struct State {
    pub(crate) theorem: Thm,
    pub(crate) tag: Term,
    pub(crate) heap: Term,
    pub(crate) goal: Term,
}

impl State {
    pub(crate) fn of(logic: &Logic, theorem: Thm) -> Result<Self> {
        let [tag, heap, goal] = parts(logic, ConstName::State, logic.conclusion(theorem))?;
        Ok(Self {
            theorem,
            tag,
            heap,
            goal,
        })
    }

    /// The state that a lemma of `HOL.Execution` makes of this one and further premises.
    pub(crate) fn by(self, logic: &Logic, lemma: LemmaName, others: &[Thm]) -> Result<Self> {
        let premises = [&[self.theorem], others].concat();
        Self::of(logic, by(logic, lemma, &premises)?)
    }

    pub(crate) fn rewrite(self, logic: &Logic, heap: Thm, goal: Thm) -> Result<Self> {
        let head = logic.call(ConstName::State, &[self.tag])?;
        let equation = logic.cong_args(head, &[heap, goal])?;
        Self::of(logic, logic.eq_mp(equation, self.theorem)?)
    }

    pub(crate) fn rewrite_heap(self, logic: &Logic, equation: Thm) -> Result<Self> {
        self.rewrite(logic, equation, logic.refl(self.goal))
    }

    pub(crate) fn rewrite_command(self, logic: &Logic, equation: Thm) -> Result<Self> {
        let [_, postcondition] = parts(logic, ConstName::Wp, self.goal)?;
        let goal = logic.cong_args(
            logic.head(self.goal),
            &[equation, logic.refl(postcondition)],
        )?;
        self.rewrite(logic, logic.refl(self.heap), goal)
    }

    pub(crate) fn retag(self, logic: &Logic, tag: Term) -> Result<Self> {
        if tag == self.tag {
            return Ok(self);
        }
        let values = [
            ("u", self.tag),
            ("t", tag),
            ("H", self.heap),
            ("G", self.goal),
        ];
        let rule = logic.instance(LemmaName::Retag, &values)?;
        Self::of(logic, logic.mp(rule, self.theorem)?)
    }

    /// Brings the heap into the form `cells * frame`.
    pub(crate) fn focus(self, logic: &Logic, cells: Term) -> Result<Self> {
        self.rewrite_heap(logic, pull(logic, self.heap, cells)?)
    }

    /// Replaces the left factor of the heap by what it entails.
    pub(crate) fn weaken(self, logic: &Logic, entailment: Thm) -> Result<Self> {
        self.by(logic, LemmaName::Weaken, &[entailment])
    }

    /// Moves what is not a cell out of the heap. Gives `False`, or the state under existential
    /// quantifiers and after pure facts.
    pub(crate) fn open(mut self, logic: &Logic) -> Result<Thm> {
        let mut facts = Vec::new();
        let is_special = |part| {
            !matches!(
                Assertion::of(logic, part),
                Assertion::Cell | Assertion::True | Assertion::Star(..)
            )
        };
        while self.heap != emp(logic)
            && let Some(equation) = pull_first(logic, self.heap, is_special)?
        {
            let (part, rest) = pulled(logic, equation)?;
            self = self.rewrite_heap(logic, equation)?;
            match Assertion::of(logic, part) {
                Assertion::False => return by(logic, LemmaName::OpenFalse, &[self.theorem]),
                Assertion::Exists(function) => {
                    let exists = by(logic, LemmaName::OpenEx, &[self.theorem])?;
                    facts.push(open_exists(
                        logic,
                        exists,
                        binder_name(logic, function),
                        self.tag,
                    )?);
                    return logic.conj_intro_all(&facts);
                }
                Assertion::Pure(fact) => {
                    let both = by(logic, LemmaName::OpenPure, &[self.theorem])?;
                    if logic.as_equation(fact).is_none_or(|(a, b)| a != b) {
                        facts.push(logic.conj_left(both)?);
                    }
                    self = Self::of(logic, logic.conj_right(both)?)?;
                }
                _ => {
                    let unit = logic.instance(LemmaName::EmpStar, &[("P", rest)])?;
                    self = self.rewrite_heap(logic, unit)?;
                }
            }
        }
        facts.push(self.merge_garbage(logic)?.theorem);
        logic.conj_intro_all(&facts)
    }

    fn merge_garbage(mut self, logic: &Logic) -> Result<Self> {
        let mut garbage = factors(logic, self.heap);
        garbage.retain(|&cell| Assertion::of(logic, cell) == Assertion::True);
        for &cell in garbage.iter().skip(1) {
            let both = star(logic, cell, cell);
            let merge = logic.instance(LemmaName::EntailsTrue, &[("P", both)])?;
            self = self.focus(logic, both)?.weaken(logic, merge)?;
        }
        if garbage.len() > 1 {
            return Self::of(logic, self.open(logic)?);
        }
        Ok(self)
    }
}

/// The name that the source gives to a function's argument.
pub(crate) fn binder_name(logic: &Logic, function: Term) -> Name {
    if logic.is_abs(function) {
        logic.hint(function)
    } else {
        Name::new("r")
    }
}

/// Opens the states under `∃x. …`, gives them this tag, and calls the variable by this name.
fn open_exists(logic: &Logic, exists: Thm, name: Name, tag: Term) -> Result<Thm> {
    let statement = logic.conclusion(exists);
    let (predicate, ty) = match logic.formula(statement) {
        Formula::Exists(predicate) => (predicate, logic.as_fun(logic.type_of(predicate))),
        _ => (statement, None),
    };
    let (ty, _) = ty.ok_or_else(|| logic.mismatch("an existential state", &[statement]))?;
    let variable = logic.fresh(name, ty);
    let body = logic.assume(logic.beta_app(predicate, variable));
    let opened = open_successor(logic, body, tag)?;
    let formula = logic.conclusion(opened);
    let result = if logic.occurs(variable, formula) {
        logic.exists_intro(logic.exists(&[variable], formula), &[variable], opened)?
    } else {
        opened
    };
    logic.normalized(logic.exists_elim(exists, variable, result)?)
}

/// Opens the outcome of a transition, and gives its states this tag.
pub(crate) fn open_successor(logic: &Logic, theorem: Thm, tag: Term) -> Result<Thm> {
    let outcome = logic.conclusion(theorem);
    match logic.formula(outcome) {
        _ if outcome == Term::FALSE => Ok(theorem),
        Formula::Exists(body) => open_exists(logic, theorem, result_name(logic, body), tag),
        Formula::Disj(left, right) => {
            let left = open_successor(logic, logic.assume(left), tag)?;
            let right = open_successor(logic, logic.assume(right), tag)?;
            logic.disj_cases(
                theorem,
                logic.disj_left(left, logic.conclusion(right))?,
                logic.disj_right(logic.conclusion(left), right)?,
            )
        }
        _ => State::of(logic, theorem)?.retag(logic, tag)?.open(logic),
    }
}

/// What the program or the postcondition calls the result, given `λr. state t heap (Q r)`.
fn result_name(logic: &Logic, predicate: Term) -> Name {
    let goal = match logic.kind(predicate) {
        TermKind::Abs(_, state) => logic
            .as_call(ConstName::State.name(), state)
            .map(|[_, _, goal]| goal),
        _ => None,
    };
    match goal.and_then(|goal| logic.as_call(ConstName::Sequel.name(), goal)) {
        Some([rest, _, _]) => binder_name(logic, rest),
        None => binder_name(logic, predicate),
    }
}
