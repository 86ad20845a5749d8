//! Selections from updated records, and updates that change nothing. The laws of a record speak of
//! literals, so an update is unfolded to one.

use super::Procedure;
use crate::goals::{Result, TacticContext};
use crate::logic::{Name, Term, TermKind, exact};
use crate::simplifier::rewriter::{Change, Rewriter};

/// The procedure for a selector or an update.
pub(super) fn procedure_of(cx: &TacticContext, head: Term, constant: Name) -> Option<Procedure> {
    let logic = cx.logic;
    let field = constant.as_str().strip_suffix("_update");
    let (domains, _) = logic.strip_fun(logic.type_of(head));
    let record = *domains.get(usize::from(field.is_some()))?;
    let extensions = cx.context.signature.extensions(logic, record);
    let mut parts = extensions
        .iter()
        .flat_map(|level| level.record.fields.iter().chain([&level.record.more]));
    let selector = parts
        .find(|part| part.selector.as_str() == field.unwrap_or(constant.as_str()))?
        .selector;
    Some(field.map_or(Procedure::Selector, |_| Procedure::Update(selector)))
}

impl Rewriter<'_> {
    /// The update with its function, and the record that it is applied to.
    fn as_update(&self, term: Term) -> Result<Option<(Term, Term)>> {
        let (head, arguments) = self.logic.strip_app(term);
        let is_update = arguments.len() == 2
            && self.logic.head_constant(head).is_some()
            && matches!(
                self.simpset.head(self.cx, head)?.procedure,
                Procedure::Update(_)
            );
        Ok(self.logic.as_app(term).filter(|_| is_update))
    }

    /// `⊢ update = literal`.
    fn unfolded_update(&self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let update = self.as_update(term)?.and(logic.head_constant(term));
        let definition =
            update.and_then(|update| self.cx.context.equations.get(logic, update)?.first());
        Ok(definition
            .map(|&lemma| logic.normalized(exact::at(logic, lemma, term)?))
            .transpose()?)
    }

    pub(super) fn selection(&mut self, term: Term, arguments: &[Term]) -> Result<Change> {
        let logic = self.logic;
        let Some((&record, rest)) = arguments.split_first() else {
            return Ok(None);
        };
        let Some(unfolded) = self.unfolded_update(record)? else {
            return Ok(None);
        };
        let exposed = logic.cong_arg(logic.head(term), unfolded)?;
        let Some(selected) = self.rewrite_top(self.right(exposed)?)? else {
            return Ok(None);
        };
        self.applied(logic.trans(exposed, selected)?, rest)
            .map(Some)
    }

    /// Drops an assignment that a later one to the same field hides, or one of a field to itself.
    pub(super) fn update(&mut self, selector: Name, term: Term) -> Result<Change> {
        let logic = self.logic;
        let Some((update, record)) = self.as_update(term)? else {
            return Ok(None);
        };
        let value = match logic
            .as_app(update)
            .map(|(_, function)| logic.kind(function))
        {
            Some(TermKind::Abs(_, value)) if logic.is_closed(value) => value,
            _ => return Ok(None),
        };
        if logic.head_constant(value) == Some(selector)
            && let Some(step) = self.equal_records(term, record)?
        {
            return Ok(Some(step));
        }
        let (mut later, mut inner) = (vec![update], record);
        while let Some((earlier, rest)) = self.as_update(inner)? {
            if logic.head(earlier) == logic.head(update) {
                let shorter = later
                    .iter()
                    .rfold(rest, |record, &update| logic.app(update, record));
                return self.equal_records(term, shorter);
            }
            later.push(earlier);
            inner = rest;
        }
        Ok(None)
    }

    /// `⊢ update = other`, if their fields have the same normal forms.
    pub(super) fn equal_records(&mut self, update: Term, other: Term) -> Result<Change> {
        let logic = self.logic;
        if self.as_update(update)?.is_none() {
            return Ok(None);
        }
        let mut normal = |record| -> Result<_> {
            let unfolded = self.unfolded_update(record)?;
            let rest = self.normalise(self.result(record, unfolded)?)?;
            Ok(self
                .then(unfolded, rest)?
                .unwrap_or_else(|| logic.refl(record)))
        };
        let (left, right) = (normal(update)?, normal(other)?);
        let is_same = self.right(left)? == self.right(right)?;
        Ok(is_same
            .then(|| logic.trans(left, logic.sym(right)?))
            .transpose()?)
    }
}
