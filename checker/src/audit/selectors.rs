//! Which constants select the fields of a record.
//!
//! A constant `s` counts only if its whole definition is `∀x₁ … xₙ. s (C x₁ … xₙ) = xᵢ`. So wherever
//! `⦇s = a, …⦈` is printed, `s` of that value is `a`.

use super::Audit;
use crate::kernel::{Kernel, Name, Term, TermNode};
use crate::rejection::Result;
use crate::theory::{Kind, Place};
use foldhash::HashMap;

/// Ends the name of a record's constructor. It earns no notation, but keeps other datatypes as they are.
const RECORD_SUFFIX: &str = "_ext";

/// For each constructor, the first selector of each of its arguments.
#[derive(Default)]
pub(super) struct Selectors(HashMap<Name, Vec<Option<Name>>>);

impl Selectors {
    /// The selectors of a constructor, in the order of its arguments, if each has one.
    pub(super) fn of(&self, constructor: Name) -> Option<Vec<Name>> {
        self.0.get(&constructor)?.iter().copied().collect()
    }
}

/// What the definition of a selector says.
struct Selection {
    selector: Name,
    constructor: Name,
    arity: usize,
    position: usize,
}

impl<'a> Audit<'a> {
    /// Records the constant that a declaration introduces, if it is a selector.
    pub(super) fn record_selector(&mut self, place: Place<'a>) -> Result<()> {
        if place.kind() != Kind::Constants {
            return Ok(());
        }
        let &[constant, definition] = self.terms(place)?.as_slice() else {
            return Ok(());
        };
        if let Some(selection) = self.selection(definition)
            && constant_name(&self.kernel, constant) == Some(selection.selector)
            && self
                .kernel
                .text(selection.constructor)
                .ends_with(RECORD_SUFFIX)
        {
            let fields = self.selectors.0.entry(selection.constructor);
            let fields = fields.or_insert_with(|| vec![None; selection.arity]);
            if fields.len() == selection.arity {
                fields[selection.position].get_or_insert(selection.selector);
            }
        }
        Ok(())
    }

    fn selection(&self, definition: Term) -> Option<Selection> {
        let kernel = &self.kernel;
        let mut body = definition;
        let mut arity = 0;
        while let Some(inner) = self.universal_body(body) {
            body = inner;
            arity += 1;
        }
        let (partial, field) = application(kernel, body)?;
        let (equals, selected) = application(kernel, partial)?;
        if constant_name(kernel, equals)? != Name::EQUALS {
            return None;
        }
        let (selector, mut constructor) = application(kernel, selected)?;
        // The last argument is the innermost variable, whose index is 0.
        for index in 0..arity {
            let (function, argument) = application(kernel, constructor)?;
            if bound_index(kernel, argument)? != index {
                return None;
            }
            constructor = function;
        }
        Some(Selection {
            selector: constant_name(kernel, selector)?,
            constructor: constant_name(kernel, constructor)?,
            arity,
            position: arity.checked_sub(bound_index(kernel, field)? + 1)?,
        })
    }

    /// The body of `∀x. body`.
    fn universal_body(&self, formula: Term) -> Option<Term> {
        let (binder, predicate) = application(&self.kernel, formula)?;
        let notation = self.notations.of(constant_name(&self.kernel, binder)?)?;
        match self.kernel.node(predicate) {
            TermNode::Abs(_, body) if notation.symbol == "∀" => Some(body),
            _ => None,
        }
    }
}

fn application(kernel: &Kernel, term: Term) -> Option<(Term, Term)> {
    match kernel.node(term) {
        TermNode::App(function, argument) => Some((function, argument)),
        _ => None,
    }
}

fn constant_name(kernel: &Kernel, term: Term) -> Option<Name> {
    match kernel.node(term) {
        TermNode::Const(name, _) => Some(name),
        _ => None,
    }
}

fn bound_index(kernel: &Kernel, term: Term) -> Option<usize> {
    match kernel.node(term) {
        TermNode::Bound(index, _) => Some(index as usize),
        _ => None,
    }
}
