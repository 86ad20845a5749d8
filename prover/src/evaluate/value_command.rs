//! The command `value`: runs the interpreter on a term, and puts the result in words.
//!
//! A term that cannot be evaluated is no error, as in Isabelle.

use serde::{Deserialize, Serialize};

use super::budget::{Budget, Resource, Stop};
use super::interpreter::{MAX_STACK, Machine};
use crate::context::Context;
use crate::infer::{Reader, Scope};
use crate::logic::{Logic, Term, TypeName};
use crate::search::Limits;
use crate::syntax::ast::Text;
use crate::syntax::{Error, Span};

/// The steps of one `value`, a few seconds.
const VALUE_STEPS: u64 = 40_000_000;

/// The candidates for one quantifier or set in a `value`, unless it has a plain bound. A number `n` takes `2 n`.
const VALUE_BREADTH: usize = 4_000;

/// What a `value` command gave.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Evaluated {
    /// Where the command starts.
    pub(crate) offset: u32,
    /// The value, or why there is none.
    pub(crate) result: Result<String, String>,
}

const INTERRUPTED: &str = "the evaluation ran out of time";

impl Evaluated {
    /// Whether another run would give the same. If not, it must not be cached.
    pub(crate) fn is_final(&self) -> bool {
        !self.result.as_ref().is_err_and(|why| why == INTERRUPTED)
    }
}

/// Runs `value "text"`. It has a budget of its own, and takes only the clock from `limits`.
pub(crate) fn run_value(
    logic: &Logic,
    context: &Context,
    command: Span,
    text: &Text,
    limits: &Limits,
) -> Result<Evaluated, Error> {
    let scope = Scope::default();
    let term = Reader::new(logic, &context.signature, &scope)
        .term(text)
        .read()?
        .terms[0];
    // What the interpreter builds is of no use to the theory, so it stays out of its arena.
    let branch = logic.branch();
    let budget = Budget::new(VALUE_STEPS, limits);
    let mut machine = Machine::new(&branch, context, budget, VALUE_BREADTH);
    let result = show(&mut machine, term).unwrap_or_else(|stop| match stop {
        Stop::Exhausted(Resource::Work) => Err(format!(
            "the evaluation needs more than {} million steps",
            VALUE_STEPS / 1_000_000
        )),
        Stop::Exhausted(Resource::Depth) => Err(format!(
            "the nested calls of the evaluation need more than {} MB of stack",
            MAX_STACK >> 20
        )),
        Stop::Interrupted => Err(INTERRUPTED.to_owned()),
    });
    Ok(Evaluated {
        offset: command.start,
        result,
    })
}

fn show(machine: &mut Machine, term: Term) -> Result<Result<String, String>, Stop> {
    let (logic, signature) = (machine.logic, &machine.context.signature);
    let print = |term| signature.print(logic, term);
    let (value, ty) = (machine.closed(term)?, logic.type_of(term));
    if logic.as_fun(ty).is_some() {
        return Ok(Err("a function cannot be printed".to_owned()));
    }
    if logic.type_operator(ty) != Some(TypeName::Heap.name()) {
        return machine.show_value(&value, ty, &print);
    }
    let mut memory = Vec::new();
    let shown = match machine.run(&value, &mut memory)? {
        Ok(ending) => Ok(format!(
            "the run {}",
            machine.show_ending(&ending, &memory, &print)
        )),
        Err(gap) => Err(machine.show_gap(gap, &print)),
    };
    // What could not be printed in time was left out, and must not pass for the result.
    machine.budget.check_clock()?;
    Ok(shown)
}
