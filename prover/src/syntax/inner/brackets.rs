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
        let singleton = self.enumeration(library::cons(), library::nil(), &[element], span);
        let mut list = singleton;
        for &(left, source) in qualifiers.iter().rev() {
            let nil = self.call(library::nil(), &[], span);
            let Some(source) = source else {
                list = self.call(library::if_then_else(), &[left, list, nil], span);
                continue;
            };
            let total = if list == singleton {
                let function = self.lambda(left, element, span);
                self.call(library::map(), &[function, source], span)
            } else {
                let function = self.lambda(left, list, span);
                self.concat_map(function, source, span)
            };
            let others = self.tree.add(Node::Wildcard, span);
            let function = self.case_function(vec![(left, list), (others, nil)], span);
            let generator = Node::Generator {
                pattern: left,
                total,
                partial: self.concat_map(function, source, span),
            };
            list = self.tree.add(generator, span);
        }
        Ok(list)
    }

    fn concat_map(&mut self, function: NodeId, list: NodeId, span: Span) -> NodeId {
        let lists = self.call(library::map(), &[function, list], span);
        self.call(library::concat(), &[lists], span)
    }

    /// The operator and the operands of `x ∈ A`, or of another infix operator.
    fn as_infix(&self, term: NodeId) -> Option<(NodeId, NodeId, NodeId)> {
        let (head, arguments) = self.tree.strip_apply(term);
        match (&self.tree[head], &arguments[..]) {
            (Node::Notation(_), &[left, right]) => Some((head, left, right)),
            _ => None,
        }
    }

    /// For `{x ∈ A. P}` or `{x > n. P}`, the predicate. `relation` is the part before the dot.
    fn bounded_predicate(&mut self, relation: NodeId, condition: NodeId) -> Option<NodeId> {
        let (operator, left, right) = self.as_infix(relation)?;
        // The operands of `>` have been swapped.
        let is_swapped = self.tree.span(right).start < self.tree.span(left).start;
        let (pattern, bound) = if is_swapped {
            (right, left)
        } else {
            (left, right)
        };
        let variable = self.variable_for(pattern);
        let bound = self.in_scope(pattern, variable, bound);
        let operands = if is_swapped {
            [bound, variable]
        } else {
            [variable, bound]
        };
        let guard = self.apply(operator, &operands, self.tree.span(relation));
        Some(self.guarded(library::conj(), variable, guard, pattern, condition))
    }

    pub(super) fn set(&mut self, first: Span) -> Result<NodeId> {
        if self.eat("}") {
            return Ok(self.call(library::empty_set(), &[], self.span_from(first)));
        }
        let head = self.enclosed(None)?;
        let predicate = if self.eat(".") {
            let condition = self.enclosed(None)?;
            self.bounded_predicate(head, condition)
                .unwrap_or_else(|| self.lambda(head, condition, self.span_from(first)))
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
        match self.as_infix(head) {
            Some((operator, pattern, range)) if self.is_multiset_member(operator) => {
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
