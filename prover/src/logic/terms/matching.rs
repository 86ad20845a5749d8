//! Syntactic matching of normal terms, with higher-order patterns: a variable may be applied to
//! distinct bound variables. Matching up to known equalities belongs to the search.

use crate::logic::{Logic, Subst, Term, TermKind};

impl Logic {
    /// Extends `subst` so that it takes `pattern` to `term`, up to normal form. Both are normal.
    /// Every free variable and type variable of the pattern may be bound, unless `subst` already binds
    /// it. A failure may leave bindings behind.
    pub fn match_term(&self, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        let head = self.head(pattern);
        if self.is_var(head) {
            return self.match_flexible(head, pattern, term, subst);
        }
        match (self.kind(pattern), self.kind(term)) {
            (TermKind::Const(name, general), TermKind::Const(other, ty)) => {
                name == other && self.match_type(general, ty, subst)
            }
            (TermKind::Bound(index, _), TermKind::Bound(other, _)) => index == other,
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                self.match_term(f, g, subst) && self.match_term(a, b, subst)
            }
            (TermKind::Abs(general, body), _) => self.body_of(term).is_some_and(|(ty, other)| {
                self.match_type(general, ty, subst) && self.match_term(body, other, subst)
            }),
            _ => false,
        }
    }

    /// The variable's type and the body of a function, eta-expanded if it is not an abstraction.
    pub(crate) fn body_of(&self, function: Term) -> Option<(crate::logic::Type, Term)> {
        if let TermKind::Abs(ty, body) = self.kind(function) {
            return Some((ty, body));
        }
        let (ty, _) = self.as_fun(self.type_of(function))?;
        Some((
            ty,
            self.app(
                self.renumber(function, |index| index + 1),
                self.bound(0, ty),
            ),
        ))
    }

    fn match_flexible(&self, variable: Term, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        let (_, arguments) = self.strip_app(pattern);
        if !self.match_type(self.type_of(pattern), self.type_of(term), subst) {
            return false;
        }
        let mut unbound = self
            .free_vars(pattern)
            .into_iter()
            .filter(|&other| subst.get(other).is_none());
        if unbound.next().is_none() {
            return self.normalize(self.instantiate(pattern, subst)) == term;
        }
        let retype = Subst {
            types: subst.types.clone(),
            ..Subst::default()
        };
        let is_pattern = arguments
            .iter()
            .all(|&argument| matches!(self.kind(argument), TermKind::Bound(..)));
        if is_pattern {
            let bound: Vec<Term> = arguments
                .iter()
                .map(|&argument| self.instantiate(argument, &retype))
                .collect();
            let value = self.abstract_bound(&bound, term);
            subst.terms.extend(value.map(|value| (variable, value)));
            return value.is_some();
        }
        match (self.as_app(pattern), self.as_app(term)) {
            (Some((f, a)), Some((g, b))) => {
                self.match_term(f, g, subst) && self.match_term(a, b, subst)
            }
            _ => false,
        }
    }

    /// The closed normal function that gives `term` on these bound variables, if it uses no others.
    pub(crate) fn abstract_bound(&self, bound: &[Term], term: Term) -> Option<Term> {
        let count = bound.len() as u32;
        let place = |index| {
            bound.iter().rev().position(
                |&variable| matches!(self.kind(variable), TermKind::Bound(i, _) if i == index),
            )
        };
        let body = self.renumber(term, |index| {
            place(index).map_or(count, |place| place as u32)
        });
        let function = bound.iter().rfold(body, |body, &v| {
            self.binder(crate::logic::name!("x"), self.type_of(v), body)
        });
        self.is_closed(function).then(|| self.normalize(function))
    }
}
