//! An interpreter for terms, behind `value` and the search for counterexamples.
//!
//! It follows proved equations, but it is not trusted: no theorem rests on it. Where the logic leaves
//! a value open it has a gap, and never guesses.

mod builtins;
mod constants;
mod counterexample;
mod heap;
mod machine;
mod narrowing;
mod readback;
mod value;

use serde::{Deserialize, Serialize};

pub(crate) use counterexample::Counterexample;
use machine::{Exhausted, Machine};

use crate::context::Context;
use crate::infer::{Reader, Scope};
use crate::logic::{Logic, Term, name};
use crate::syntax::ast::Text;
use crate::syntax::{Error, Span};

/// The steps of one `value`, a few seconds.
const VALUE_STEPS: u64 = 20_000_000;

/// The candidates for one quantifier or set in a `value`. A number `n` takes `2 n`.
const VALUE_BREADTH: usize = 4_000;

/// What a `value` command gave.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Evaluated {
    /// Where the command starts.
    pub(crate) offset: u32,
    /// The value, or why there is none.
    pub(crate) result: Result<String, String>,
}

/// Runs `value "text"`. A term that cannot be evaluated is no error, as in Isabelle.
pub(crate) fn value(
    logic: &Logic,
    context: &Context,
    command: Span,
    text: &Text,
) -> Result<Evaluated, Error> {
    let scope = Scope::default();
    let term = Reader::new(logic, &context.signature, &scope)
        .term(text)
        .read()?
        .terms[0];
    // What the interpreter builds is of no use to the theory, so it stays out of its arena.
    let branch = logic.branch();
    let mut machine = Machine::new(&branch, context, VALUE_STEPS, VALUE_BREADTH);
    let result = show(&mut machine, term).unwrap_or_else(|Exhausted| {
        Err("the evaluation is too long or too deep, and may never end".to_owned())
    });
    Ok(Evaluated {
        offset: command.start,
        result,
    })
}

fn show(machine: &mut Machine, term: Term) -> Result<Result<String, String>, Exhausted> {
    let (logic, signature) = (machine.logic, &machine.context.signature);
    let print = |term| signature.print(logic, term);
    let (value, ty) = (machine.closed(term)?, logic.type_of(term));
    let shown = if logic.type_operator(ty) == Some(name!("HOL.Heap_Monad.Heap")) {
        let mut memory = Vec::new();
        let ending = machine.run(&value, &mut memory)?;
        ending.map(|ending| format!("the run {}", machine.show_ending(&ending, &memory, &print)))
    } else if logic.as_fun(ty).is_some() {
        return Ok(Err("a function cannot be printed".to_owned()));
    } else {
        machine.term(&value, ty)?.map(print)
    };
    Ok(shown.map_err(|gap| machine.show_gap(gap, &print)))
}
