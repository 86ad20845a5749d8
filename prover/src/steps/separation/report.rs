//! Says where a failed execution stopped, on what heap, and what it lacked there.

use std::cmp::Reverse;

use super::frame::Obstacle;
use super::history::Record;
use super::moves::{Halt, Outlook, Stage, Subject};
use super::position::{Place, Position};
use super::program::Executor;
use super::registry::DEFINITIONS;
use super::rule::conclusions;
use super::state::State;
use super::table::{Memory, Table};
use super::vocabulary::{factors, star_all};
use crate::logic::{Result, Term, TermKind};
use crate::search::{Mention, Note, Search};

/// A state that has been split further than this is a guess, and its heap would only confuse.
const NATURAL_DELAY: u32 = 8;

/// Reports on the state that got furthest by first choices, of those that hold in the open boxes.
pub(super) fn notes<'a>(
    search: &Search,
    memory: &Memory,
    states: impl Iterator<Item = (&'a Record, Term)>,
) -> Vec<Note> {
    let states: Vec<_> = states.collect();
    let furthest = |delay| {
        let merit = |(record, _): &&(&Record, Term)| {
            (
                Reverse(record.floor),
                record.progress,
                record.delay <= delay,
            )
        };
        let &(record, state) = states.iter().max_by_key(merit)?;
        describe(search, memory, record, state).ok()
    };
    // The heap is shown as the program left it, unless the splits since then have got further.
    match (furthest(0), furthest(NATURAL_DELAY)) {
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
    memory: &Memory,
    record: &Record,
    state: Term,
) -> Result<(Vec<Note>, Halt)> {
    let logic = search.logic();
    let table = Table::new(search, memory, &record.hypotheses);
    let state = State::of(logic, logic.assume(state))?;
    let cells = factors(logic, state.heap);
    let executor = Executor {
        table: &table,
        stage: Stage::Stalled,
        cells: &cells,
        state,
        position: record.position.clone(),
    };
    let Outlook {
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
    notes.push(match halt.clone() {
        Halt::Branch(term) => Note::new("the next command depends on", vec![term]),
        Halt::Raise => Note::new("this branch was not shown to be unreachable", Vec::new()),
        Halt::NoTriple => Note::new(
            "no Hoare triple or induction hypothesis matches this call",
            Vec::new(),
        ),
        Halt::Frame(Obstacle::Missing(cell)) => Note::new("missing cell", vec![cell]),
        Halt::Frame(Obstacle::Leftover(cells)) => Note::new("leftover memory", cells),
        Halt::Frame(Obstacle::Refuted(condition)) => {
            Note::new("unproved condition", vec![condition])
        }
        Halt::Conditions(mut conditions) => {
            conditions.retain(|&condition| table.truth(condition) != Some(true));
            if conditions
                .iter()
                .any(|&condition| table.truth(condition).is_some())
            {
                conditions.retain(|&condition| table.truth(condition).is_some());
            }
            Note::new("unproved condition", conditions)
        }
    });
    Ok((notes, halt))
}

/// Follows a place's path through the source of its procedure.
fn mention(search: &Search, position: &Position, place: &Place) -> Option<Mention> {
    let logic = search.logic();
    let definition = place
        .body
        .as_ref()
        .map(|body| (body.procedure, body.equation));
    let mut here = match definition {
        None => position.program?,
        Some((procedure, equation)) => {
            let statement = search
                .filed(*DEFINITIONS, procedure)
                .get(equation)?
                .statement();
            logic
                .as_equation(*conclusions(logic, statement).first()?)?
                .1
        }
    };
    let (mut path, mut after) = (place.path.iter(), Vec::new());
    loop {
        while let TermKind::Abs(_, body) = logic.kind(here) {
            here = body;
        }
        let (_, arguments) = logic.strip_app(here);
        let Some(&taken) = path.next() else {
            after.extend(arguments);
            break;
        };
        here = *arguments.get(taken)?;
        after.extend(&arguments[taken + 1..]);
    }
    let (constant, mut later) = (logic.head_constant(here)?, 0);
    while let Some(term) = after.pop() {
        match logic.kind(term) {
            TermKind::App(function, argument) => after.extend([function, argument]),
            TermKind::Abs(_, body) => after.push(body),
            _ => later += usize::from(logic.head_constant(term) == Some(constant)),
        }
    }
    Some(Mention {
        definition,
        constant,
        later,
    })
}
