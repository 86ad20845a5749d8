//! Says where a failed execution stopped, on what heap, and what it lacked there.

mod loops;
mod nearest;
mod source;

use std::cmp::Reverse;

use super::execution::position::Place;
use super::execution::program::Executor;
use super::execution::state::State;
use super::execution::transition::{Halt, Outcome, Stage, Subject};
use super::limits::MAX_REPORTED_DELAY;
use super::loops::{Annotation, Loop};
use super::matching::frame::Obstacle;
use super::matching::view::{Caches, View};
use super::rules::lookup::is_hypothesis;
use super::scheduling::history::Record;
use super::vocabulary::{Assertion, CLASSES, address, factors, star_all};
use crate::logic::{LemmaName, Result, Term};
use crate::search::{Note, Search};
use source::mention;

/// Reports on the state that got furthest by first choices, of those that hold in the open boxes.
pub(crate) fn notes<'a>(
    search: &Search,
    caches: &Caches,
    states: impl Iterator<Item = (&'a Record, Term)>,
) -> Vec<Note> {
    let states: Vec<_> = states.collect();
    let furthest = |delay| {
        let merit = |(record, _): &&(&Record, Term)| {
            (
                Reverse(record.base_score),
                record.progress,
                record.delay <= delay,
            )
        };
        let &(record, state) = states.iter().max_by_key(merit)?;
        describe(search, caches, (record, state), &states).ok()
    };
    // The heap is shown as the program left it, unless the splits since then have got further.
    match (furthest(0), furthest(MAX_REPORTED_DELAY)) {
        (
            Some((notes, Halt::Frame(Obstacle::Leftover(_)))),
            Some((_, Halt::Frame(Obstacle::Leftover(_)))),
        )
        | (_, Some((notes, _))) => notes,
        (_, None) => Vec::new(),
    }
}

fn describe(
    search: &Search,
    caches: &Caches,
    (record, state): (&Record, Term),
    states: &[(&Record, Term)],
) -> Result<(Vec<Note>, Halt)> {
    let logic = search.logic();
    let view = View::new(search, caches, &record.hypotheses);
    let state = State::of(logic, logic.assume(state))?;
    let cells = factors(logic, state.heap);
    let executor = Executor {
        view: &view,
        stage: Stage::Splitting,
        cells: &cells,
        state,
        position: record.position.clone(),
    };
    let Outcome {
        subject,
        position,
        halt,
        ..
    } = executor.run()?;
    let obligation = loops::failed_obligation(&view, &position, subject, &halt);
    let testing = |note: Note| note.testing(claim(&view, &cells, states, &halt));
    let mut notes = Vec::from_iter(obligation.map(testing));
    // The annotations are the script's own, and would bury the command.
    let plain = |command| {
        let erasure = logic.simplify_conv(&[logic.lemma(LemmaName::AnnotatedDef)?], command)?;
        logic.sides(erasure).map(|(_, plain)| plain)
    };
    let at = |text, command, place: &Place| {
        Note::new(text, vec![command]).at(mention(search, &position, place))
    };
    match subject {
        Subject::Command(command) => {
            notes.push(at(
                "execution stopped at the command",
                plain(command)?,
                &position.place,
            ));
            let calls = position
                .place
                .bodies()
                .filter(|body| body.call.body.is_some() || !body.call.path.is_empty());
            notes.extend(calls.map(|body| {
                let text = format!("inside a call of {}", body.procedure.base());
                Note::new(text, Vec::new()).at(mention(search, &position, &body.call))
            }));
        }
        Subject::Postcondition(wanted) => {
            if let Some((command, place)) = &position.last {
                notes.push(at(
                    "execution ended after the command",
                    plain(*command)?,
                    place,
                ));
            }
            notes.push(Note::new("assertion to be shown", vec![wanted]));
        }
    }
    if !position.branch.is_empty() {
        notes.push(Note::new(
            "branch taken",
            position.branch.iter().copied().collect(),
        ));
    }
    notes.push(Note::new("symbolic heap", vec![star_all(logic, &cells)]));
    notes.extend(match subject {
        Subject::Command(command)
            if let Halt::NoTriple = halt
                && Loop::of(logic, command).is_some() =>
        {
            let note = Note::new("this loop has no invariant", Vec::new());
            vec![note.line("give it one with `@invariant`, in a script")]
        }
        Subject::Command(command) if Annotation::of(logic, command).is_none() => {
            nearest::explain(&view, &cells, command, &halt)?
        }
        _ => Vec::from_iter(cause(&view, &halt)),
    });
    Ok((notes, halt))
}

/// That the pure facts of all the states so far imply the conditions that execution waits for. There is
/// none if the heap has a folded structure, which may say more about the values.
fn claim(view: &View, cells: &[Term], states: &[(&Record, Term)], halt: &Halt) -> Option<Term> {
    let logic = view.logic;
    let is_plain = |&cell: &Term| {
        address(logic, cell).is_some() || Assertion::of(logic, cell) == Assertion::True
    };
    let conditions = loops::unproved(view, halt);
    if conditions.is_empty() || !cells.iter().all(is_plain) {
        return None;
    }
    let mut facts = Vec::new();
    for &(record, state) in states {
        facts.extend(loops::facts_with(logic, record.origin?, state)?);
    }
    let is_class = |fact| {
        CLASSES
            .iter()
            .any(|class| logic.head_constant(fact) == Some(class.name()))
    };
    facts.retain(|&fact| !is_hypothesis(logic, fact) && !is_class(fact));
    Some(logic.implies_all(&facts, logic.conj_all(&conditions)))
}

/// What execution lacked. For a call that no triple matches, `nearest` says that.
fn cause(view: &View, halt: &Halt) -> Option<Note> {
    Some(match halt.clone() {
        Halt::NoTriple => return None,
        Halt::Branch(term) => Note::new("the next command depends on", vec![term]),
        Halt::Raise => Note::new("this branch was not shown to be unreachable", Vec::new()),
        Halt::Frame(Obstacle::Missing(cell)) => Note::new("missing cell", vec![cell]),
        Halt::Frame(Obstacle::Leftover(cells)) => Note::new("leftover memory", cells),
        Halt::Frame(Obstacle::Refuted(condition)) => {
            Note::new("unproved condition", vec![condition])
        }
        Halt::Conditions(mut conditions) => {
            conditions.retain(|&condition| view.truth(condition) != Some(true));
            let is_refuted = |condition: &Term| view.truth(*condition) == Some(false);
            if conditions.iter().any(is_refuted) {
                conditions.retain(is_refuted);
            }
            Note::new("unproved condition", conditions)
        }
    })
}
