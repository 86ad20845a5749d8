//! Says which loop a failed execution was at, and in which of its obligations.
//!
//! It also states the obligation as a formula, so that it can be tested on small values.

use super::source::mention;
use crate::logic::{ConstName, Formula, Logic, Subst, Term};
use crate::search::Note;
use crate::steps::separation::execution::position::{Place, Position};
use crate::steps::separation::execution::transition::{Halt, Subject};
use crate::steps::separation::loops::{Annotation, LoopKind};
use crate::steps::separation::matching::view::View;

/// The note on the loop whose entry, preservation, decrease or exit was not shown, if there is one.
pub(super) fn failed_obligation(
    view: &View,
    position: &Position,
    subject: Subject,
    halt: &Halt,
) -> Option<Note> {
    let logic = view.logic;
    let note = |obligation: &str, number, place: &Place, meaning: &str| {
        let number = logic.as_numeral(number)?;
        let note = Note::new(format!("{obligation} fails for loop {number}"), Vec::new());
        Some(note.line(meaning).at(mention(view.search, position, place)))
    };
    if let Subject::Command(command) = subject
        && let Some(annotation) = Annotation::of(logic, command)
    {
        let meaning = "the invariant was not shown to hold before the first round";
        return note("entry", annotation.number, &position.place, meaning);
    }
    let innermost = position.loops.back();
    if let (Some(active), Subject::Postcondition(_)) = (innermost, subject)
        && active.call.kind == LoopKind::While
        && let Some(&measure) = active.witnesses.front()
        && let open = unproved(view, halt)
        && !open.is_empty()
        && open.iter().all(|&part| logic.occurs(measure, part))
    {
        let meaning = "the measure was not shown to be smaller after a round";
        return note("decrease", active.number, &active.place, meaning);
    }
    match (innermost, &position.left_loop) {
        (Some(active), left) => {
            let mut meaning = match subject {
                Subject::Command(_) => "the invariant was not enough to run a round",
                Subject::Postcondition(_) => "the invariant was not shown to hold after a round",
            }
            .to_owned();
            if let Some(inner) = left.as_ref().and_then(|left| logic.as_numeral(left.number)) {
                meaning += &format!(", from what loop {inner} gives at its exit");
            }
            note("preservation", active.number, &active.place, &meaning)
        }
        (None, Some(left)) => {
            let meaning = "the invariant was not enough for what follows the loop";
            note("exit", left.number, &left.place, meaning)
        }
        (None, None) => None,
    }
}

/// The conditions that execution waits for.
pub(super) fn unproved(view: &View, halt: &Halt) -> Vec<Term> {
    let Halt::Conditions(conditions) = halt else {
        return Vec::new();
    };
    let is_open = |condition: &Term| view.truth(*condition) != Some(true);
    conditions.iter().copied().filter(is_open).collect()
}

/// The pure facts that came with a state. `origin` is what its transition derived: the facts and one or
/// more states, under quantifiers whose witnesses the state shows.
pub(super) fn facts_with(logic: &Logic, origin: Term, state: Term) -> Option<Vec<Term>> {
    let (mut facts, mut witnesses) = (Vec::new(), Subst::default());
    find_state(logic, origin, state, &mut facts, &mut witnesses).then_some(())?;
    let instance = |fact| logic.normalize(logic.instantiate(fact, &witnesses));
    Some(facts.into_iter().rev().map(instance).collect())
}

fn find_state(
    logic: &Logic,
    formula: Term,
    state: Term,
    facts: &mut Vec<Term>,
    witnesses: &mut Subst,
) -> bool {
    let mut inside = |part| find_state(logic, part, state, facts, witnesses);
    match logic.formula(formula) {
        Formula::Conj(fact, rest) if inside(rest) => {
            facts.push(fact);
            true
        }
        Formula::Disj(left, right) => inside(left) || inside(right),
        Formula::Exists(predicate) => logic.open(predicate).is_some_and(|(_, body)| inside(body)),
        _ if logic.head_constant(formula) == Some(ConstName::State.name()) => {
            *witnesses = Subst::default();
            logic.match_term(formula, state, witnesses)
        }
        _ => false,
    }
}
