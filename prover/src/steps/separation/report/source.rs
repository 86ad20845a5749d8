//! Finds a command of an execution in the text of its procedure, so that a report can give its line.

use crate::logic::TermKind;
use crate::search::{Mention, Search};
use crate::steps::separation::execution::position::{Place, Position};
use crate::steps::separation::loops::Annotation;
use crate::steps::separation::rules::heap_rule::conclusions;
use crate::steps::separation::rules::registry::DEFINITIONS;

/// Follows a place's path through the source of its procedure.
pub(super) fn mention(search: &Search, position: &Position, place: &Place) -> Option<Mention> {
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
        here = Annotation::of(logic, here).map_or(here, |annotation| annotation.command);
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
