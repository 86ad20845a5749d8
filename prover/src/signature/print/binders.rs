//! Printing what binds variables: `λ`, quantifiers, `let`, `case` and `do`.
//!
//! A bound variable gets its name from the source if that clashes with no other in use.

use super::Printer;
use crate::logic::{ConstName, Name, Term, TermKind, name};
use crate::signature::DatatypeInfo;
use crate::syntax::inner::{BINDING_FORM, LAMBDA, Notation, Piece, RELATION};

impl Printer<'_> {
    /// Runs `write`, and then forgets the variables that it bound.
    pub(super) fn scoped(&mut self, write: impl FnOnce(&mut Self)) {
        let outside = self.bound.len();
        write(self);
        for variable in self.bound.drain(outside..) {
            if let TermKind::Var(name, _) = self.logic.kind(variable) {
                self.used.remove(&name);
            }
        }
    }

    /// Binds and writes the variable of a function, and gives its body.
    fn variable(&mut self, function: Term, may_omit: bool) -> Term {
        let logic = self.logic;
        let Some((ty, body)) = logic.body_of(function) else {
            return function;
        };
        let is_omitted = may_omit && !logic.uses_bound(body, 0);
        let name = if is_omitted {
            Name::new("_")
        } else {
            self.new_name(if logic.is_abs(function) {
                logic.hint(function)
            } else {
                Name::new("x")
            })
        };
        self.bound.push(logic.var(name, ty));
        self.put(name.as_str());
        body
    }

    /// Like [`Self::variable`], but `case_prod (λa b. t)` has the pattern `(a, b)`.
    pub(super) fn pattern(&mut self, mut function: Term, may_omit: bool) -> Term {
        let mut is_tuple = false;
        while let Some([inner]) = self.logic.as_call(ConstName::CaseProd.name(), function) {
            self.put(if is_tuple { "" } else { "(" });
            is_tuple = true;
            function = self.pattern(inner, true);
            self.put(", ");
        }
        let body = self.variable(function, may_omit || is_tuple);
        self.put(if is_tuple { ")" } else { "" });
        body
    }

    fn is_lambda(&self, term: Term) -> bool {
        self.logic.is_abs(term)
            || self
                .logic
                .as_call::<1>(ConstName::CaseProd.name(), term)
                .is_some()
    }

    pub(super) fn lambda(&mut self, function: Term, least: u16) {
        self.phrase(LAMBDA, least, |this| {
            this.scoped(|this| {
                this.put("λ");
                let mut body = this.pattern(function, true);
                while this.is_lambda(body) {
                    this.put(" ");
                    body = this.pattern(body, true);
                }
                this.put(". ");
                this.term(body, LAMBDA);
            });
        });
    }

    /// For `∀x. x ∈ A ⟶ P` and `∃x. x < n ∧ P`, given under the binder: `∈`, `A` and `P`.
    fn bound_of(&self, quantifier: Name, body: Term) -> Option<(Name, Term, Term)> {
        let logic = self.logic;
        let connective = match quantifier {
            _ if quantifier == ConstName::All.name() => Term::IMPLIES,
            _ if quantifier == ConstName::Ex.name() => Term::CONJ,
            _ => return None,
        };
        let (guard, rest) = logic.as_binary(connective, body)?;
        let notation = self
            .signature
            .grammar()
            .notation(logic.head_constant(guard)?)?;
        let (_, symbol, _) = notation
            .as_infix()
            .filter(|_| notation.priority == RELATION)?;
        let [ref dictionaries @ .., variable, bound] = logic.strip_app(guard).1[..] else {
            return None;
        };
        let is_bound = matches!(logic.kind(variable), TermKind::Bound(0, _))
            && symbol != name!("=")
            && !logic.uses_bound(bound, 0)
            && dictionaries
                .iter()
                .all(|&dictionary| self.is_implied(dictionary));
        is_bound.then_some((symbol, bound, rest))
    }

    pub(super) fn binder(
        &mut self,
        quantifier: Name,
        notation: &Notation,
        predicate: Term,
        least: u16,
    ) {
        let logic = self.logic;
        let mut priority = notation.priority;
        self.phrase(notation.priority, least, |this| {
            this.scoped(|this| {
                for piece in &notation.pieces {
                    match *piece {
                        Piece::Delimiter(text) => this.put(text.as_str()),
                        Piece::Space => this.put(" "),
                        Piece::Argument(body) => priority = priority.max(body),
                    }
                }
                if this.text.ends_with(char::is_alphanumeric) && !this.text.ends_with("⇩A") {
                    this.put(" ");
                }
                let mut body = this.pattern(predicate, false);
                let bound = this
                    .bound_of(quantifier, body)
                    .filter(|_| logic.is_abs(predicate));
                if let Some((symbol, bound, rest)) = bound {
                    this.put(symbol.as_str());
                    let start = this.text.len();
                    this.term(bound, RELATION + 1);
                    this.separate(start);
                    body = rest;
                }
                while let (None, Some([inner])) = (bound, logic.as_call(quantifier, body))
                    && let Some((_, inside)) = logic.body_of(inner)
                    && this.bound_of(quantifier, inside).is_none()
                {
                    this.put(" ");
                    body = this.pattern(inner, false);
                }
                this.put(". ");
                this.term(body, priority);
            });
        });
    }

    /// Writes `pattern SYMBOL value`, where the value is outside the pattern's scope.
    fn binding(&mut self, function: Term, symbol: &str, value: Term) -> Term {
        let start = self.text.len();
        self.put(symbol);
        self.term(value, BINDING_FORM + 1);
        let value = self.text.split_off(start);
        let body = self.pattern(function, true);
        self.put(&value);
        body
    }

    pub(super) fn let_in(&mut self, value: Term, function: Term) {
        self.scoped(|this| {
            this.put("let ");
            let mut body = this.binding(function, " = ", value);
            while let Some([value, function]) = this.logic.as_call(ConstName::Let.name(), body) {
                this.put("; ");
                body = this.binding(function, " = ", value);
            }
            this.put(" in ");
            this.term(body, BINDING_FORM);
        });
    }

    pub(super) fn do_block(&mut self, mut rest: Term) {
        let logic = self.logic;
        self.scoped(|this| {
            this.put("do { ");
            loop {
                if let Some([command, function]) = logic.as_call(ConstName::Bind.name(), rest) {
                    let start = this.text.len();
                    rest = this.binding(function, " ← ", command);
                    if this.text[start..].starts_with("_ ← ") {
                        this.text.drain(start..start + "_ ← ".len());
                    }
                } else if let Some([value, function]) = logic.as_call(ConstName::Let.name(), rest) {
                    this.put("let ");
                    rest = this.binding(function, " = ", value);
                } else {
                    break;
                }
                this.put("; ");
            }
            this.term(rest, 0);
            this.put(" }");
        });
    }

    pub(super) fn case(&mut self, datatype: &DatatypeInfo, branches: &[Term], scrutinee: Term) {
        let logic = self.logic;
        self.put("case ");
        self.term(scrutinee, 0);
        for (index, (&constructor, &branch)) in
            datatype.constructors.iter().zip(branches).enumerate()
        {
            self.put(if index == 0 { " of " } else { " | " });
            let ty = self
                .signature
                .constant(logic, constructor)
                .map(|constant| constant.ty);
            let fields = ty.map_or(0, |ty| logic.strip_fun(ty).0.len());
            self.scoped(|this| {
                let (start, outside) = (this.text.len(), this.bound.len());
                let body = (0..fields).fold(branch, |function, _| this.variable(function, true));
                // The variables are named now, and are written again inside the constructor's notation.
                this.text.truncate(start);
                let variables = this.bound[outside..].to_vec();
                let types: Vec<_> = variables
                    .iter()
                    .map(|&field| logic.type_of(field))
                    .collect();
                let head =
                    logic.constant(constructor, logic.funs(&types, logic.type_of(scrutinee)));
                this.term(logic.apps(head, &variables), 0);
                this.put(" ⇒ ");
                this.term(body, BINDING_FORM + 1);
            });
        }
    }
}
