//! Printing record literals and updates. A field is qualified where its plain name would mean another.

use super::Printer;
use crate::logic::{ConstName, Name, Term, Type};
use crate::syntax::MAX_PRIORITY;
use crate::syntax::inner::UPDATE;

pub(super) enum RecordForm {
    /// Each value with its label, which for `more` is `…`.
    Literal(Vec<(String, Term)>),
    /// The record, and the assignments from first to last.
    Updates(Term, Vec<Assignment>),
}

pub(super) struct Assignment {
    label: String,
    /// The type of the field.
    ty: Type,
    /// The body of `λ_. value`, still under that binder.
    value: Term,
}

impl Printer<'_> {
    /// The form of a constant with these arguments, if it builds or updates a record.
    pub(super) fn record_form(&self, constant: Name, arguments: &[Term]) -> Option<RecordForm> {
        self.record_literal(constant, arguments)
            .or_else(|| self.record_updates(constant, arguments))
    }

    fn record_literal(&self, constant: Name, arguments: &[Term]) -> Option<RecordForm> {
        let (logic, records) = (self.logic, self.signature.grammar().records());
        let mut record = records.with_constructor(constant)?;
        let (mut arguments, mut entries) = (arguments.to_vec(), Vec::new());
        loop {
            let more = arguments
                .pop()
                .filter(|_| arguments.len() == record.fields.len())?;
            let labels = record.own_fields().map(|field| records.spelling(field));
            entries.extend(labels.zip(arguments));
            let inner = logic.head_constant(more);
            match inner.and_then(|inner| records.with_constructor(inner)) {
                Some(child) if child.parent == Some(record.name) => record = child,
                _ => {
                    let is_closed = inner == Some(ConstName::Unity.name());
                    entries.extend((!is_closed).then(|| ("…".to_owned(), more)));
                    return Some(RecordForm::Literal(entries));
                }
            }
            arguments = logic.strip_app(more).1.to_vec();
        }
    }

    fn record_updates(&self, constant: Name, arguments: &[Term]) -> Option<RecordForm> {
        let (last, mut target) = self.assignment(constant, arguments)?;
        let mut assignments = vec![last];
        while let Some(head) = self.logic.head_constant(target)
            && let Some((earlier, inner)) = self.assignment(head, &self.logic.strip_app(target).1)
        {
            assignments.push(earlier);
            target = inner;
        }
        assignments.reverse();
        Some(RecordForm::Updates(target, assignments))
    }

    /// The assignment and the `r` of `a_update (λ_. x) r`.
    fn assignment(&self, constant: Name, arguments: &[Term]) -> Option<(Assignment, Term)> {
        let (logic, records) = (self.logic, self.signature.grammar().records());
        let [function, target] = *arguments else {
            return None;
        };
        let (ty, value) = logic.is_abs(function).then(|| logic.body_of(function))??;
        let field = records
            .updated_by(constant)
            .filter(|_| !logic.uses_bound(value, 0))?;
        let label = records.spelling(field);
        Some((Assignment { label, ty, value }, target))
    }

    pub(super) fn record(&mut self, form: RecordForm, least: u16) {
        let opener = |index| if index == 0 { "⦇" } else { ", " };
        match form {
            RecordForm::Literal(entries) => {
                for (index, (label, value)) in entries.into_iter().enumerate() {
                    self.put(&format!("{}{label} = ", opener(index)));
                    self.term(value, 0);
                }
                self.put("⦈");
            }
            RecordForm::Updates(target, assignments) => self.phrase(UPDATE, least, |this| {
                this.term(target, MAX_PRIORITY);
                for (index, assignment) in assignments.into_iter().enumerate() {
                    this.put(&format!("{}{} := ", opener(index), assignment.label));
                    this.scoped(|this| {
                        this.bound.push(this.logic.var("_", assignment.ty));
                        this.term(assignment.value, 0);
                    });
                }
                this.put("⦈");
            }),
        }
    }
}
