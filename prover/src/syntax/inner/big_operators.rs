//! The operators that range over a collection: `∑`, `∏`, `⋃`, `⋂` and `SIGMA`.
//!
//! The range is outside the scope of the variable, except for a condition after `|`.

use super::builtin::Form;
use super::parser::{Context, Parser, Result};
use super::{BINDING_FORM, NodeId, RELATION};
use crate::logic::ConstName;
use crate::syntax::{Error, Span};

/// What the variable of a big operator ranges over.
enum Range {
    Set(NodeId),
    Multiset(NodeId),
    List(NodeId),
}

impl Parser<'_> {
    /// Reads from just after the symbol, which is at `first`.
    pub(super) fn big_operator(
        &mut self,
        form: Form,
        first: Span,
        body: Context,
    ) -> Result<NodeId> {
        let (pattern, range) = match self.attempt(|parser| parser.variable_and_range(form, first)) {
            Ok(binding) => binding,
            // `⋃S` is the operator on its own, applied to `S`.
            Err(_) if form == Form::Union => return Ok(self.call(ConstName::BigUnion, &[], first)),
            Err(_) if form == Form::Intersection => {
                return Ok(self.call_named("Inter", &[], first));
            }
            Err(error) => return self.over_members(form, first).map_err(|_| error),
        };
        let body = self.term(body)?;
        let span = self.span_from(first);
        let function = self.lambda(pattern, body, span);
        let (fold, collection) = match (form, range) {
            (Form::Sum, Range::Set(set)) => {
                return Ok(self.call_named("sum", &[function, set], span));
            }
            (Form::Product, Range::Set(set)) => {
                return Ok(self.call_named("prod", &[function, set], span));
            }
            (Form::Sum, Range::List(list)) => ("sum_list", (ConstName::Map, list)),
            (Form::Product, Range::List(list)) => ("prod_list", (ConstName::Map, list)),
            (Form::Sum, Range::Multiset(all)) => ("sum_mset", (ConstName::ImageMset, all)),
            (Form::Product, Range::Multiset(all)) => ("prod_mset", (ConstName::ImageMset, all)),
            (Form::Union, Range::Set(set)) => ("Union", (ConstName::Image, set)),
            (_, Range::Set(set)) => ("Inter", (ConstName::Image, set)),
            _ => return Err(Error::new(span, "this operator ranges over a set")),
        };
        let (image, collection) = collection;
        let values = self.call(image, &[function, collection], span);
        Ok(self.call_named(fold, &[values], span))
    }

    /// `∑A`, which is `∑x∈A. x`.
    fn over_members(&mut self, form: Form, first: Span) -> Result<NodeId> {
        let set = self.term(Context::at_least(crate::syntax::MAX_PRIORITY))?;
        let span = self.span_from(first);
        let member = self.variable_for(set);
        let identity = self.lambda(member, member, span);
        let fold = if form == Form::Sum { "sum" } else { "prod" };
        Ok(self.call_named(fold, &[identity, set], span))
    }

    /// `INT x:A. B` or `SIGMA x:A. B`. These words are names everywhere else.
    pub(super) fn worded_big_operator(&mut self) -> Result<NodeId> {
        let word = self.advance();
        let pattern = self.binder_pattern()?;
        self.expect_either("∈", ":")?;
        let set = self.enclosed(None)?;
        self.expect(".")?;
        let body = self.term(Context::at_least(BINDING_FORM))?;
        let span = self.span_from(word.span);
        let function = self.lambda(pattern, body, span);
        if word.text == "SIGMA" {
            return Ok(self.call_named("Sigma", &[set, function], span));
        }
        let values = self.call(ConstName::Image, &[function, set], span);
        Ok(self.call_named("Inter", &[values], span))
    }

    /// `x∈A.`, `x∈#M.`, `x←xs.`, `x|P.`, `i<n.`, `i≤n.`, `i=m..n.`, `i=m..<n.` or `x.`.
    fn variable_and_range(&mut self, form: Form, first: Span) -> Result<(NodeId, Range)> {
        let pattern = self.binder_pattern()?;
        let is_arithmetic = matches!(form, Form::Sum | Form::Product);
        // In `∀x∈⋃S. P` the dot is the quantifier's. That is less likely after `∑A`.
        let is_own_dot = self.at(".") && self.declines() != is_arithmetic;
        let symbol = self.advance();
        let range = match symbol.text {
            "." if is_own_dot => {
                return Ok((pattern, Range::Set(self.call_named("UNIV", &[], first))));
            }
            "∈" | ":" => Range::Set(self.enclosed(None)?),
            "∈#" | ":#" => Range::Multiset(self.enclosed(None)?),
            "←" | "<-" => Range::List(self.enclosed(None)?),
            "|" if is_arithmetic => {
                let condition = self.enclosed(None)?;
                let predicate = self.lambda(pattern, condition, first);
                Range::Set(self.call(ConstName::Collect, &[predicate], first))
            }
            "<" | "≤" | "<=" => {
                let interval = if symbol.text == "<" {
                    "lessThan"
                } else {
                    "atMost"
                };
                let bound = self.enclosed(None)?;
                Range::Set(self.call_named(interval, &[bound], first))
            }
            "=" => Range::Set(self.interval(first)?),
            _ => return Err(Error::new(symbol.span, "expected `∈` and a range")),
        };
        self.expect(".")?;
        Ok((pattern, range))
    }

    /// `m..n` or `m..<n`.
    fn interval(&mut self, first: Span) -> Result<NodeId> {
        let lower = self.term(Context::at_least(RELATION + 1))?;
        let interval = if self.eat("..<") {
            "atLeastLessThan"
        } else {
            self.expect("..")?;
            "atLeastAtMost"
        };
        let upper = self.enclosed(None)?;
        Ok(self.call_named(interval, &[lower, upper], first))
    }
}
