//! The operators that range over a collection: `∑`, `∏`, `⋃`, `⋂`, `⨆`, `⨅`, `MIN`, `MAX` and `SIGMA`.
//!
//! The range is outside the scope of the variable, except for a condition after `|`.

use super::lexer::Kind;
use super::parser::{Context, Parser, Result};
use super::{BINDING_FORM, NodeId, RELATION, UPDATE};
use crate::logic::ConstName;
use crate::syntax::{Error, MAX_PRIORITY, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BigOperator {
    Sum,
    Product,
    Union,
    Intersection,
    Supremum,
    Infimum,
    Sigma,
    Minimum,
    Maximum,
}

impl BigOperator {
    /// The operator that is written with a word which is not reserved.
    pub(super) fn of_word(word: &str) -> Option<Self> {
        match word {
            "INT" => Some(Self::Intersection),
            "SUP" => Some(Self::Supremum),
            "INF" => Some(Self::Infimum),
            "MIN" => Some(Self::Minimum),
            "MAX" => Some(Self::Maximum),
            "SIGMA" => Some(Self::Sigma),
            _ => None,
        }
    }

    /// The plain name of its constant on sets.
    fn constant(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Product => "prod",
            Self::Union => "Union",
            Self::Intersection => "Inter",
            Self::Supremum => "Sup",
            Self::Infimum => "Inf",
            Self::Sigma => "Sigma",
            Self::Minimum => "Min",
            Self::Maximum => "Max",
        }
    }

    fn is_arithmetic(self) -> bool {
        matches!(self, Self::Sum | Self::Product)
    }
}

/// What the variable of a big operator ranges over.
enum Range {
    Set(NodeId),
    Multiset(NodeId),
    List(NodeId),
}

impl Parser<'_> {
    /// Reads from just after the symbol, which is at `first`.
    // Kept apart so that the frames of the parser's recursion stay small.
    #[inline(never)]
    pub(super) fn big_operator(
        &mut self,
        operator: BigOperator,
        first: Span,
        body: Context,
    ) -> Result<NodeId> {
        if let Ok(patterns) = self.attempt(Self::several_variables) {
            return self.over_all(operator, &patterns, first, body);
        }
        match self.attempt(|parser| parser.variable_and_range(operator, first)) {
            Ok((pattern, range)) => {
                let body = self.term(body)?;
                Ok(self.ranging(operator, pattern, range, first, body))
            }
            Err(error) if operator.is_arithmetic() => {
                self.over_members(operator, first).map_err(|_| error)
            }
            Err(_) if self.has_long_operand() && self.declines_at(first.start) => {
                let operand = self.term(Context::at_least(UPDATE))?;
                Ok(self.call_named(operator.constant(), &[operand], self.span_from(first)))
            }
            // `⋃S` is the operator on its own, applied to `S`.
            Err(_) => Ok(self.call_named(operator.constant(), &[], first)),
        }
    }

    /// `INT x:A. B`, `SUP x∈A. t` and the like. These words are names everywhere else.
    #[inline(never)]
    pub(super) fn worded_big_operator(&mut self, operator: BigOperator) -> Result<Option<NodeId>> {
        let first = self.peek().span;
        let Ok((pattern, range)) = self.attempt(|parser| {
            parser.position += 1;
            parser.variable_and_range(operator, first)
        }) else {
            return Ok(None);
        };
        let body = self.term(Context::at_least(BINDING_FORM))?;
        Ok(Some(self.ranging(operator, pattern, range, first, body)))
    }

    /// Whether an application comes next, which Isabelle2016 has as the operand: `⋃set xs`.
    fn has_long_operand(&self) -> bool {
        let after = self.ahead(1);
        let is_argument = match after.delimiter() {
            Some(delimiter) => delimiter.depth > 0,
            None => !matches!(after.kind, Kind::End),
        };
        matches!(self.peek().kind, Kind::Name | Kind::Schematic) && is_argument
    }

    /// `x y.`, which the operator on its own and two arguments could also be.
    fn several_variables(&mut self) -> Result<Vec<NodeId>> {
        let patterns = self.binder_patterns()?;
        if patterns.len() < 2 || !self.at(".") || !self.declines() {
            return Err(self.expected("`.`"));
        }
        self.position += 1;
        Ok(patterns)
    }

    /// The rest of `⋃x y. B`, which is `⋃x. ⋃y. B`.
    fn over_all(
        &mut self,
        operator: BigOperator,
        patterns: &[NodeId],
        first: Span,
        body: Context,
    ) -> Result<NodeId> {
        let body = self.term(body)?;
        Ok(patterns.iter().rfold(body, |body, &pattern| {
            let all = Range::Set(self.call_named("UNIV", &[], first));
            self.ranging(operator, pattern, all, first, body)
        }))
    }

    /// Builds the whole.
    fn ranging(
        &mut self,
        operator: BigOperator,
        pattern: NodeId,
        range: Range,
        first: Span,
        body: NodeId,
    ) -> NodeId {
        let (span, constant) = (self.span_from(first), operator.constant());
        let function = self.lambda(pattern, body, span);
        let (suffix, image, collection) = match range {
            Range::Set(set) if operator.is_arithmetic() => {
                return self.call_named(constant, &[function, set], span);
            }
            Range::Set(set) if operator == BigOperator::Sigma => {
                return self.call_named(constant, &[set, function], span);
            }
            Range::Set(set) => ("", ConstName::Image, set),
            Range::List(list) => ("_list", ConstName::Map, list),
            Range::Multiset(all) => ("_mset", ConstName::ImageMset, all),
        };
        let values = self.call(image, &[function, collection], span);
        self.call_named(&format!("{constant}{suffix}"), &[values], span)
    }

    /// `∑A`, which is `∑x∈A. x`.
    fn over_members(&mut self, operator: BigOperator, first: Span) -> Result<NodeId> {
        let set = self.term(Context::at_least(MAX_PRIORITY))?;
        let span = self.span_from(first);
        let member = self.variable_for(set);
        let identity = self.lambda(member, member, span);
        Ok(self.call_named(operator.constant(), &[identity, set], span))
    }

    /// `x∈A.`, `x∈#M.`, `x←xs.`, `x|P.`, `i<n.`, `i≤n.`, `i=m..n.`, `i=m..<n.` or `x.`.
    fn variable_and_range(
        &mut self,
        operator: BigOperator,
        first: Span,
    ) -> Result<(NodeId, Range)> {
        let is_arithmetic = operator.is_arithmetic();
        let pattern = self.binder_pattern()?;
        // In `∀x∈⋃S. P` the dot is the quantifier's. That is less likely after `∑A`.
        let is_own_dot = self.at(".") && self.declines() != is_arithmetic;
        let symbol = self.advance();
        let range = match symbol.text {
            "." if is_own_dot => {
                return Ok((pattern, Range::Set(self.call_named("UNIV", &[], first))));
            }
            "∈" | ":" => Range::Set(self.enclosed(None)?),
            "∈#" | ":#" if is_arithmetic => Range::Multiset(self.enclosed(None)?),
            "←" | "<-" if is_arithmetic => Range::List(self.enclosed(None)?),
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
