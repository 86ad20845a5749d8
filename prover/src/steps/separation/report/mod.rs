//! Says where a failed execution stopped, on what heap, and what it lacked there.

mod nearest;
mod source;

use std::cmp::Reverse;

use super::execution::position::Place;
use super::execution::program::Executor;
use super::execution::state::State;
use super::execution::transition::{Halt, Outcome, Stage, Subject};
use super::limits::MAX_REPORTED_DELAY;
use super::matching::frame::Obstacle;
use super::matching::view::{Caches, View};
use super::scheduling::history::Record;
use super::vocabulary::{factors, star_all};
use crate::logic::{Result, Term};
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
        describe(search, caches, record, state).ok()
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
    record: &Record,
    state: Term,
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
    let mut notes = Vec::new();
    let at = |text, command, place: &Place| {
        Note::new(text, vec![command]).at(mention(search, &position, place))
    };
    match subject {
        Subject::Command(command) => {
            notes.push(at(
                "execution stopped at the command",
                command,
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
            let last = position.last.as_ref();
            notes.extend(
                last.map(|(command, place)| {
                    at("execution ended after the command", *command, place)
                }),
            );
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
        Subject::Command(command) => nearest::explain(&view, &cells, command, &halt)?,
        Subject::Postcondition(_) => Vec::from_iter(cause(&view, &halt)),
    });
    Ok((notes, halt))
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
