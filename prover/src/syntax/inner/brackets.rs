//! The special forms in brackets: tuples, lists, sets, multisets and updates.
//!
//! Each is read from just after its opening bracket.

use super::parser::{Parser, Result};
use super::{Node, NodeId, UPDATE};
use crate::logic::{Name, name};
use crate::syntax::{Span, library};

impl Parser<'_> {
    pub(super) fn separated(&mut self, separator: &str) -> Result<Vec<NodeId>> {
        let first = self.enclosed(None)?;
        self.separated_after(first, separator)
    }

    fn separated_after(&mut self, first: NodeId, separator: &str) -> Result<Vec<NodeId>> {
        let mut items = vec![first];
        while self.eat(separator) {
            items.push(self.enclosed(None)?);
        }
        Ok(items)
    }

    pub(super) fn enumeration(
        &mut self,
        add: Name,
        empty: Name,
        items: &[NodeId],
        span: Span,
    ) -> NodeId {
        let empty = self.call(empty, &[], span);
        items
            .iter()
            .rfold(empty, |rest, &item| self.call(add, &[item, rest], span))
    }

    pub(super) fn parentheses(&mut self, first: Span) -> Result<NodeId> {
        if self.eat(")") {
            return Ok(self.call(library::unit(), &[], self.span_from(first)));
        }
        if self.ahead(1).is(")")
            && let Some(operator) = self.section()?
        {
            self.position += 1;
            return Ok(operator);
        }
        let head = self.enclosed(None)?;
        if self.eat(")") {
            return Ok(head);
        }
        let items = self.separated_after(head, ",")?;
        self.expect(")")?;
        let span = self.span_from(first);
        let pair = |rest, item| self.call(library::pair(), &[item, rest], span);
        Ok(items.into_iter().rev().reduce(pair).unwrap_or(head))
    }

    /// `[i := x, j := y]` or `(x := y)`.
    pub(super) fn updates(
        &mut self,
        update: Name,
        closer: &str,
        mut target: NodeId,
        first: Span,
    ) -> Result<(NodeId, u16)> {
        loop {
            let place = self.enclosed(Some(name!(":=")))?;
            self.expect(":=")?;
            let value = self.enclosed(None)?;
            let is_last = !self.eat(",");
            if is_last {
                self.expect(closer)?;
            }
            target = self.call(update, &[target, place, value], self.span_from(first));
            if is_last {
                return Ok((target, UPDATE));
            }
        }
    }

    fn eat_arrow(&mut self) -> bool {
        self.eat("←") || self.eat("<-")
    }

    pub(super) fn list(&mut self, first: Span) -> Result<NodeId> {
        if self.eat("]") {
            return Ok(self.call(library::nil(), &[], self.span_from(first)));
        }
        let head = self.enclosed(None)?;
        if self.eat_arrow() {
            let list = self.enclosed(None)?;
            self.expect(".")?;
            return self.filtered(library::filter(), head, list, "]", first);
        }
        if self.eat(".") {
            return self.list_comprehension(head, first);
        }
        let items = self.separated_after(head, ",")?;
        self.expect("]")?;
        Ok(self.enumeration(
            library::cons(),
            library::nil(),
            &items,
            self.span_from(first),
        ))
    }

    /// The rest of `[x←xs. P]` or `{#x ∈# M. P#}`, from `P` on.
    fn filtered(
        &mut self,
        filter: Name,
        pattern: NodeId,
        range: NodeId,
        closer: &str,
        first: Span,
    ) -> Result<NodeId> {
        let condition = self.enclosed(None)?;
        self.expect(closer)?;
        let span = self.span_from(first);
        let predicate = self.lambda(pattern, condition, span);
        Ok(self.call(filter, &[predicate, range], span))
    }

    /// `[element. x ← xs, P, …]`.
    fn list_comprehension(&mut self, element: NodeId, first: Span) -> Result<NodeId> {
        let mut qualifiers = Vec::new();
        while qualifiers.is_empty() || self.eat(",") {
            let left = self.enclosed(None)?;
            qualifiers.push((
                left,
                self.eat_arrow().then(|| self.enclosed(None)).transpose()?,
            ));
        }
        self.expect("]")?;
        let span = self.span_from(first);
        let mut list = match qualifiers.pop_if(|(_, source)| source.is_some()) {
            Some((pattern, Some(source))) => {
                let function = self.lambda(pattern, element, span);
                self.call(library::map(), &[function, source], span)
            }
            _ => self.enumeration(library::cons(), library::nil(), &[element], span),
        };
        for &(left, source) in qualifiers.iter().rev() {
            list = if let Some(source) = source {
                let function = self.lambda(left, list, span);
                let lists = self.call(library::map(), &[function, source], span);
                self.call(library::concat(), &[lists], span)
            } else {
                let nil = self.call(library::nil(), &[], span);
                self.call(library::if_then_else(), &[left, list, nil], span)
            };
        }
        Ok(list)
    }

    /// The operator, the pattern and the range of `x ∈ A`.
    fn as_membership(&self, term: NodeId) -> Option<(NodeId, NodeId, NodeId)> {
        let (head, arguments) = self.tree.strip_apply(term);
        match (&self.tree[head], &arguments[..]) {
            (Node::Notation(_), &[pattern, range]) => Some((head, pattern, range)),
            _ => None,
        }
    }

    pub(super) fn set(&mut self, first: Span) -> Result<NodeId> {
        if self.eat("}") {
            return Ok(self.call(library::empty_set(), &[], self.span_from(first)));
        }
        let head = self.enclosed(None)?;
        let predicate = if self.eat(".") {
            let condition = self.enclosed(None)?;
            match self.as_membership(head) {
                Some((operator, pattern, range)) => {
                    let variable = self.variable_for(pattern);
                    let guard = self.apply(operator, &[variable, range], self.tree.span(head));
                    self.guarded(library::conj(), variable, guard, pattern, condition)
                }
                None => self.lambda(head, condition, self.span_from(first)),
            }
        } else if self.eat("|") {
            self.image_predicate(head)?
        } else {
            let items = self.separated_after(head, ",")?;
            self.expect("}")?;
            let span = self.span_from(first);
            return Ok(self.enumeration(library::insert(), library::empty_set(), &items, span));
        };
        self.expect("}")?;
        Ok(self.call(library::collect(), &[predicate], self.span_from(first)))
    }

    /// For `{element | x y. P}`, the predicate `λu. ∃x y. u = element ∧ P`.
    fn image_predicate(&mut self, element: NodeId) -> Result<NodeId> {
        let patterns = self.binder_patterns()?;
        self.expect(".")?;
        let condition = self.enclosed(None)?;
        let span = self.span_from(self.tree.span(element));
        let member = self.tree.add(Node::Fresh(name!("u")), span);
        let equation = self.call(library::equals(), &[member, element], span);
        let mut body = self.call(library::conj(), &[equation, condition], span);
        for &pattern in patterns.iter().rev() {
            let predicate = self.lambda(pattern, body, span);
            body = self.call(library::exists(), &[predicate], span);
        }
        Ok(self.lambda(member, body, span))
    }

    pub(super) fn multiset(&mut self, first: Span) -> Result<NodeId> {
        // `{#}` is read as `{#` and `}`.
        if self.eat("}") || self.eat("#}") {
            return Ok(self.call(library::empty_multiset(), &[], self.span_from(first)));
        }
        let head = self.enclosed(None)?;
        if !self.eat(".") {
            let items = self.separated_after(head, ",")?;
            self.expect("#}")?;
            let (add, empty) = (library::add_to_multiset(), library::empty_multiset());
            return Ok(self.enumeration(add, empty, &items, self.span_from(first)));
        }
        let after_pattern = self.tokens.get(self.peek().closer as usize + 1);
        let is_image = after_pattern.is_some_and(|token| token.is("∈#") || token.is(":#"));
        match self.as_membership(head) {
            Some((operator, pattern, range)) if !is_image || self.is_multiset_member(operator) => {
                self.filtered(library::multiset_filter(), pattern, range, "#}", first)
            }
            _ => {
                let pattern = self.binder_pattern()?;
                self.expect_either("∈#", ":#")?;
                let range = self.enclosed(None)?;
                self.expect("#}")?;
                let span = self.span_from(first);
                let function = self.lambda(pattern, head, span);
                Ok(self.call(library::multiset_image(), &[function, range], span))
            }
        }
    }

    fn is_multiset_member(&self, operator: NodeId) -> bool {
        let place = self.tree.span(operator);
        self.tokens
            .iter()
            .any(|token| token.span == place && (token.is("∈#") || token.is(":#")))
    }
}
