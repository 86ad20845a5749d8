//! The special forms in brackets: tuples, lists, sets, multisets and updates.
//!
//! Each is read from just after its opening bracket.

use super::parser::{Parser, Result};
use super::{Node, NodeId, UPDATE};
use crate::logic::{ConstName, Name, name};
use crate::syntax::Span;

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
            return Ok(self.call(ConstName::Unity, &[], self.span_from(first)));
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
        let pair = |rest, item| self.call(ConstName::Pair, &[item, rest], span);
        Ok(items.into_iter().rev().reduce(pair).unwrap_or(head))
    }

    /// `[i := x, j := y]`, `(x := y)` or `(x ↦ y)`.
    pub(super) fn updates(
        &mut self,
        update: ConstName,
        closer: &str,
        mut target: NodeId,
        first: Span,
    ) -> Result<(NodeId, u16)> {
        loop {
            let place = self.enclosed(Some(name!(":=")))?;
            let arrow = *self.peek();
            if update == ConstName::FunUpd && arrow.is_maplet() {
                self.position += 1;
            } else {
                self.expect(":=")?;
            }
            let value = self.enclosed(None)?;
            let is_last = !self.eat(",");
            if is_last {
                self.expect(closer)?;
            }
            let span = self.span_from(first);
            target = match arrow.text {
                ":=" => self.call(update, &[target, place, value], span),
                "↦" | "|->" => {
                    let value = self.call_named("Some", &[value], span);
                    self.call(update, &[target, place, value], span)
                }
                _ => self.call_named("map_upds", &[target, place, value], span),
            };
            if is_last {
                return Ok((target, UPDATE));
            }
        }
    }

    /// The rest of `[a ↦ b, c ↦ d]`.
    fn map_enumeration(&mut self, first: Span) -> Result<NodeId> {
        let any = self.tree.add(Node::Wildcard, first);
        let none = self.call_named("None", &[], first);
        let empty = self.lambda(any, none, first);
        Ok(self.updates(ConstName::FunUpd, "]", empty, first)?.0)
    }

    fn eat_arrow(&mut self) -> bool {
        self.eat("←") || self.eat("<-")
    }

    pub(super) fn list(&mut self, first: Span) -> Result<NodeId> {
        if self.eat("]") {
            return Ok(self.call(ConstName::Nil, &[], self.span_from(first)));
        }
        if self.tokens[self.position - 1].holds_maplet
            && let Ok(map) = self.attempt(|parser| parser.map_enumeration(first))
        {
            return Ok(map);
        }
        let head = self.enclosed(None)?;
        if self.eat_arrow() {
            let list = self.enclosed(None)?;
            self.expect(".")?;
            return self.filtered(ConstName::Filter, head, list, "]", first);
        }
        if self.eat(".") {
            return self.list_comprehension(head, first);
        }
        let items = self.separated_after(head, ",")?;
        self.expect("]")?;
        Ok(self.enumeration(
            ConstName::Cons.name(),
            ConstName::Nil.name(),
            &items,
            self.span_from(first),
        ))
    }

    /// The rest of `[x←xs. P]` or `{#x ∈# M. P#}`, from `P` on.
    fn filtered(
        &mut self,
        filter: ConstName,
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
        let singleton = self.enumeration(
            ConstName::Cons.name(),
            ConstName::Nil.name(),
            &[element],
            span,
        );
        let mut list = singleton;
        for &(left, source) in qualifiers.iter().rev() {
            let nil = self.call(ConstName::Nil, &[], span);
            let Some(source) = source else {
                list = self.call(ConstName::If, &[left, list, nil], span);
                continue;
            };
            let total = if list == singleton {
                let function = self.lambda(left, element, span);
                self.call(ConstName::Map, &[function, source], span)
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
        let lists = self.call(ConstName::Map, &[function, list], span);
        self.call(ConstName::Concat, &[lists], span)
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
        Some(self.guarded(ConstName::Conj.name(), variable, guard, pattern, condition))
    }

    pub(super) fn set(&mut self, first: Span) -> Result<NodeId> {
        if self.eat("}") {
            return Ok(self.call(ConstName::EmptySet, &[], self.span_from(first)));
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
            return Ok(self.enumeration(
                ConstName::Insert.name(),
                ConstName::EmptySet.name(),
                &items,
                span,
            ));
        };
        self.expect("}")?;
        Ok(self.call(ConstName::Collect, &[predicate], self.span_from(first)))
    }

    /// For `{element | x y. P}`, the predicate `λu. ∃x y. u = element ∧ P`.
    fn image_predicate(&mut self, element: NodeId) -> Result<NodeId> {
        let patterns = self.binder_patterns()?;
        self.expect(".")?;
        let condition = self.enclosed(None)?;
        let span = self.span_from(self.tree.span(element));
        let member = self.tree.add(Node::Fresh(name!("u")), span);
        let equation = self.call(name!("="), &[member, element], span);
        let mut body = self.call(ConstName::Conj, &[equation, condition], span);
        for &pattern in patterns.iter().rev() {
            let predicate = self.lambda(pattern, body, span);
            body = self.call(ConstName::Ex, &[predicate], span);
        }
        Ok(self.lambda(member, body, span))
    }

    pub(super) fn multiset(&mut self, first: Span) -> Result<NodeId> {
        // `{#}` is read as `{#` and `}`.
        if self.eat("}") || self.eat("#}") {
            return Ok(self.call(ConstName::EmptyMset, &[], self.span_from(first)));
        }
        let head = self.enclosed(None)?;
        if self.eat("|") {
            return self.filtered_image(head, first);
        }
        if !self.eat(".") {
            let items = self.separated_after(head, ",")?;
            self.expect("#}")?;
            let (add, empty) = (ConstName::AddMset.name(), ConstName::EmptyMset.name());
            return Ok(self.enumeration(add, empty, &items, self.span_from(first)));
        }
        match self.as_infix(head) {
            Some((operator, pattern, range)) if self.is_multiset_member(operator) => {
                self.filtered(ConstName::FilterMset, pattern, range, "#}", first)
            }
            _ => {
                let pattern = self.binder_pattern()?;
                self.expect_either("∈#", ":#")?;
                let range = self.enclosed(None)?;
                self.expect("#}")?;
                let span = self.span_from(first);
                let function = self.lambda(pattern, head, span);
                Ok(self.call(ConstName::ImageMset, &[function, range], span))
            }
        }
    }

    /// The rest of `{#element | x ∈# M. P#}`.
    fn filtered_image(&mut self, element: NodeId, first: Span) -> Result<NodeId> {
        let pattern = self.binder_pattern()?;
        self.expect_either("∈#", ":#")?;
        let range = self.enclosed(None)?;
        self.expect(".")?;
        let members = self.filtered(ConstName::FilterMset, pattern, range, "#}", first)?;
        let span = self.span_from(first);
        let function = self.lambda(pattern, element, span);
        Ok(self.call(ConstName::ImageMset, &[function, members], span))
    }

    fn is_multiset_member(&self, operator: NodeId) -> bool {
        let place = self.tree.span(operator);
        self.tokens
            .iter()
            .any(|token| token.span == place && (token.is("∈#") || token.is(":#")))
    }
}
