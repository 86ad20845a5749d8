//! Record literals `⦇a = x, … = m⦈` and updates `r⦇a := x⦈`, which become applications of constants.
//!
//! Their brackets join the grammar with the first record, so a theory without one may use them otherwise.

use std::sync::Arc;

use super::builtin::Form;
use super::grammar::{Grammar, Meaning};
use super::parser::{Parser, Result};
use super::record_table::{Label, RecordNames, Records};
use super::{Node, NodeId, Notation, TypeExpression, UPDATE};
use crate::logic::{ConstName, Name, TypeName};
use crate::syntax::{Error, MAX_PRIORITY, Span, symbols};

impl Grammar {
    pub(crate) fn records(&self) -> &Records {
        &self.records
    }

    pub(crate) fn add_record(&mut self, record: Arc<RecordNames>) {
        if self.records.is_empty() {
            self.add_record_forms();
        }
        self.records.add(record);
    }

    fn add_record_forms(&mut self) {
        for (template, left, priority, form) in [
            ("⦇", 0, MAX_PRIORITY, Form::Record),
            ("'(|", 0, MAX_PRIORITY, Form::Record),
            ("_⦇", UPDATE, UPDATE, Form::RecordUpdate),
            ("_'(|", UPDATE, UPDATE, Form::RecordUpdate),
        ] {
            let notation = Notation::builtin(template, &[left], priority);
            self.add_rule(&notation, &Meaning::Form(form));
        }
        for text in ["⦈", "|)"] {
            self.reserve(Name::new(text)).is_inner = true;
        }
    }
}

impl<'a> Parser<'a> {
    /// Whether the next token, a bracket, opens an update and not a literal.
    pub(super) fn at_record_update(&self) -> bool {
        self.ahead(2).is(":=")
    }

    /// A field may have a name that some notation reserves.
    fn label(&mut self) -> Result<Label<'a>> {
        if symbols::name_length(self.peek().text) == 0 {
            return Err(self.expected("the name of a field"));
        }
        let token = self.advance();
        Ok(Label {
            text: token.text,
            span: token.span,
        })
    }

    /// Reads a literal from just after its bracket, which is at `first`.
    pub(super) fn record(&mut self, first: Span) -> Result<NodeId> {
        let (mut labels, mut values, mut more) = (Vec::new(), Vec::new(), None);
        while labels.is_empty() || (more.is_none() && self.eat(",")) {
            if !labels.is_empty() && (self.eat("…") || self.eat("...")) {
                self.expect("=")?;
                more = Some(self.enclosed(None)?);
            } else {
                labels.push(self.label()?);
                self.field_sign("=")?;
                values.push(self.enclosed(None)?);
            }
        }
        self.expect_either("⦈", "|)")?;
        let (grammar, span) = (self.grammar, self.span_from(first));
        let mut rest = more.unwrap_or_else(|| self.call(ConstName::Unity, &[], span));
        for record in grammar.records.of_literal(&labels, span)?.iter().rev() {
            let mut arguments = values.split_off(values.len() - record.fields.len());
            arguments.push(rest);
            rest = self.call(record.constructor, &arguments, span);
        }
        Ok(rest)
    }

    /// Reads `⦇a :: A, … :: M⦈` from its bracket on.
    pub(super) fn record_type(&mut self) -> Result<TypeExpression> {
        let first = self.advance().span;
        let (mut labels, mut types, mut more) = (Vec::new(), Vec::new(), None);
        while labels.is_empty() || (more.is_none() && self.eat(",")) {
            if !labels.is_empty() && (self.eat("…") || self.eat("...")) {
                self.expect("::")?;
                more = Some(self.type_expression(0)?);
            } else {
                labels.push(self.label()?);
                self.expect("::")?;
                types.push(self.type_expression(0)?);
            }
        }
        self.expect_either("⦈", "|)")?;
        let (grammar, span) = (self.grammar, self.span_from(first));
        let unit = super::TypeName::Full(TypeName::Unit.name());
        let mut rest = more.unwrap_or(TypeExpression::Apply(unit, span, Vec::new()));
        for record in grammar.records.of_literal(&labels, span)?.iter().rev() {
            let mut arguments = types.split_off(types.len() - record.fields.len());
            arguments.push(rest);
            rest = TypeExpression::Record(record.constructor, span, arguments);
        }
        Ok(rest)
    }

    /// Reads updates from just after their bracket. `r⦇a := x⦈` is `a_update (λ_. x) r`.
    pub(super) fn record_updates(
        &mut self,
        mut target: NodeId,
        first: Span,
    ) -> Result<(NodeId, u16)> {
        loop {
            let label = self.label()?;
            let updates = self.grammar.records.updates(label)?;
            self.field_sign(":=")?;
            let value = self.enclosed(None)?;
            let is_last = !self.eat(",");
            if is_last {
                self.expect_either("⦈", "|)")?;
            }
            let old = self.tree.add(Node::Wildcard, label.span);
            let function = self.lambda(old, value, self.tree.span(value));
            let update = self.tree.add(Node::Notation(updates), label.span);
            target = self.apply(update, &[function, target], self.span_from(first));
            if is_last {
                return Ok((target, UPDATE));
            }
        }
    }

    fn field_sign(&mut self, sign: &str) -> Result<()> {
        if self.eat(sign) {
            return Ok(());
        }
        let message =
            format!("expected `{sign}`: a record is written `⦇a = x⦈`, and an update `r⦇a := x⦈`");
        Err(Error::new(self.peek().span, message))
    }
}
