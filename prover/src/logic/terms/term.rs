//! Hash-consed, locally nameless terms. Each caches its type and enough about its contents for
//! substitution and normalisation to skip the parts that they would not change.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::hash_consing::Keyed;
use super::unknowns::is_unknown_name;
use crate::logic::library::DICTIONARY_QUALIFIER;
use crate::logic::{Logic, LogicError, Name, Result, Subst, Type, TypeName};

/// A hash-consed term. Alpha-equivalent terms are equal.
///
/// It has no order on purpose: indices depend on what else was loaded, and proofs must not.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Term(pub(in crate::logic) u32);

/// A short list of terms, such as the arguments of an application.
pub type Terms = SmallVec<[Term; 4]>;

/// The outermost layer of a term.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum TermKind {
    /// A bound variable, by de Bruijn index.
    Bound(u32, Type),
    /// A free variable.
    Var(Name, Type),
    /// A constant at an instance of its type.
    Const(Name, Type),
    /// An application.
    App(Term, Term),
    /// An abstraction: the type of its variable, and its body.
    Abs(Type, Term),
}

#[derive(Clone, Copy)]
pub(in crate::logic) struct TermData {
    pub(in crate::logic) kind: TermKind,
    /// A one-word Bloom filter of the names of the free variables.
    pub(in crate::logic) variables: u64,
    ty: Type,
    /// One more than the greatest loose de Bruijn index.
    pub(in crate::logic) loose: u32,
    size: u32,
    pub(in crate::logic) polymorphic: bool,
    pub(super) has_unknowns: bool,
    /// Whether the term has no beta or eta redex.
    normal: bool,
}

impl Keyed for TermData {
    type Key = TermKind;

    fn key(&self) -> TermKind {
        self.kind
    }
}

impl Logic {
    #[inline]
    pub(in crate::logic) fn data(&self, term: Term) -> TermData {
        let frozen = &self.frozen.terms.data;
        match frozen.get(term.0 as usize) {
            Some(data) => *data,
            None => self.scratch.borrow().terms.data[term.0 as usize - frozen.len()],
        }
    }

    pub(in crate::logic) fn intern(&self, kind: TermKind) -> Term {
        let newest_part = match kind {
            TermKind::App(a, b) => Some(a.0.max(b.0)),
            TermKind::Abs(_, body) => Some(body.0),
            _ => None,
        };
        let (frozen, scratch) = (&self.frozen.terms, self.scratch.borrow());
        if let Some(index) = frozen.find(&scratch.terms, kind, newest_part) {
            return Term(index);
        }
        drop(scratch);
        let data = self.describe(kind);
        let scratch = &mut self.scratch.borrow_mut().terms;
        Term(frozen.add(scratch, data, newest_part))
    }

    fn describe(&self, kind: TermKind) -> TermData {
        let leaf = |ty, variables, loose| TermData {
            kind,
            variables,
            ty,
            loose,
            size: 1,
            polymorphic: self.is_polymorphic(ty),
            has_unknowns: self.type_has_unknowns(ty)
                || matches!(kind, TermKind::Var(name, _) if is_unknown_name(name)),
            normal: true,
        };
        match kind {
            TermKind::Bound(index, ty) => leaf(ty, 0, index + 1),
            TermKind::Var(name, ty) => leaf(ty, name.bit(), 0),
            TermKind::Const(_, ty) => leaf(ty, 0, 0),
            TermKind::App(function, argument) => {
                let (f, a) = (self.data(function), self.data(argument));
                let arrow = self.as_fun(f.ty);
                debug_assert!(
                    arrow.is_some_and(|(domain, _)| domain == a.ty),
                    "ill-typed application of {} to {}",
                    self.sketch(function),
                    self.sketch(argument)
                );
                TermData {
                    kind,
                    variables: f.variables | a.variables,
                    // The checker rejects an ill-typed term, so any type will do for one.
                    ty: arrow.map_or(f.ty, |(_, range)| range),
                    loose: f.loose.max(a.loose),
                    size: f.size.saturating_add(a.size),
                    polymorphic: f.polymorphic || a.polymorphic,
                    has_unknowns: f.has_unknowns || a.has_unknowns,
                    normal: f.normal && a.normal && !matches!(f.kind, TermKind::Abs(..)),
                }
            }
            TermKind::Abs(ty, body) => {
                let b = self.data(body);
                TermData {
                    kind,
                    variables: b.variables,
                    ty: self.fun(ty, b.ty),
                    loose: b.loose.saturating_sub(1),
                    size: b.size.saturating_add(1),
                    polymorphic: b.polymorphic || self.is_polymorphic(ty),
                    has_unknowns: b.has_unknowns || self.type_has_unknowns(ty),
                    normal: b.normal && self.eta_function(body).is_none(),
                }
            }
        }
    }

    /// For a body `f 0` where `f` does not use index 0, that `f`.
    pub(in crate::logic) fn eta_function(&self, body: Term) -> Option<Term> {
        let (function, argument) = self.as_app(body)?;
        (matches!(self.kind(argument), TermKind::Bound(0, _)) && !self.uses_bound(function, 0))
            .then_some(function)
    }

    /// Whether the loose de Bruijn index occurs in the term.
    pub(crate) fn uses_bound(&self, term: Term, index: u32) -> bool {
        let data = self.data(term);
        match data.kind {
            _ if data.loose <= index + 1 => data.loose == index + 1,
            TermKind::App(f, a) => self.uses_bound(f, index) || self.uses_bound(a, index),
            TermKind::Abs(_, body) => self.uses_bound(body, index + 1),
            _ => false,
        }
    }

    /// The outermost layer of a term.
    #[inline]
    pub fn kind(&self, term: Term) -> TermKind {
        self.data(term).kind
    }

    /// The type of a term.
    #[inline]
    pub fn type_of(&self, term: Term) -> Type {
        self.data(term).ty
    }

    /// The number of symbols in the term, written out as a tree.
    #[inline]
    pub fn size(&self, term: Term) -> u32 {
        self.data(term).size
    }

    /// Whether every de Bruijn index in the term has its binder there too.
    #[inline]
    pub fn is_closed(&self, term: Term) -> bool {
        self.data(term).loose == 0
    }

    /// Whether the term has no beta or eta redex.
    #[inline]
    pub(crate) fn is_normal(&self, term: Term) -> bool {
        self.data(term).normal
    }

    /// Whether a type variable occurs anywhere in the term.
    #[inline]
    pub(crate) fn has_type_vars(&self, term: Term) -> bool {
        self.data(term).polymorphic
    }

    /// The free variable with this name and type.
    pub fn var(&self, name: impl Into<Name>, ty: Type) -> Term {
        self.intern(TermKind::Var(name.into(), ty))
    }

    /// The constant with this full name, at this type.
    pub fn constant(&self, name: impl Into<Name>, ty: Type) -> Term {
        self.intern(TermKind::Const(name.into(), ty))
    }

    /// The bound variable with this de Bruijn index.
    pub(crate) fn bound(&self, index: u32, ty: Type) -> Term {
        self.intern(TermKind::Bound(index, ty))
    }

    /// The application, which must be well typed. It is not beta-reduced.
    pub fn app(&self, function: Term, argument: Term) -> Term {
        self.intern(TermKind::App(function, argument))
    }

    /// The function applied to each argument in turn.
    pub fn apps(&self, function: Term, arguments: &[Term]) -> Term {
        arguments
            .iter()
            .fold(function, |function, &argument| self.app(function, argument))
    }

    /// A declared constant applied to arguments, at the type that they call for.
    pub fn call(&self, name: impl Into<Name>, arguments: &[Term]) -> Result<Term> {
        let name = name.into();
        let general = self.constant_type(name)?;
        let (mut subst, mut rest) = (Subst::default(), general);
        for &argument in arguments {
            match self.as_fun(rest) {
                Some((domain, range))
                    if self.match_type(domain, self.type_of(argument), &mut subst) =>
                {
                    rest = range
                }
                _ => return Err(self.mismatch(name.as_str(), arguments)),
            }
        }
        Ok(self.apps(
            self.constant(name, self.instantiate_type(general, &subst.types)),
            arguments,
        ))
    }

    /// The abstraction with this body, in which index 0 is its variable.
    pub(crate) fn binder(&self, hint: Name, ty: Type, body: Term) -> Term {
        let term = self.intern(TermKind::Abs(ty, body));
        self.suggest_hint(term, hint);
        term
    }

    /// The two parts of an application.
    #[inline]
    pub fn as_app(&self, term: Term) -> Option<(Term, Term)> {
        match self.kind(term) {
            TermKind::App(function, argument) => Some((function, argument)),
            _ => None,
        }
    }

    /// Whether the term is a free variable.
    pub fn is_var(&self, term: Term) -> bool {
        matches!(self.kind(term), TermKind::Var(..))
    }

    /// Whether the term is the dictionary of an order class, which users do not write or see.
    pub(crate) fn is_dictionary(&self, term: Term) -> bool {
        self.type_operator(self.type_of(term))
            .is_some_and(|operator| {
                operator == TypeName::Dict.name()
                    || operator.as_str().contains(DICTIONARY_QUALIFIER)
            })
    }

    /// The type of a function's argument.
    pub(crate) fn domain_of(&self, function: Term) -> Type {
        let ty = self.type_of(function);
        self.as_fun(ty).map_or(ty, |(domain, _)| domain)
    }

    /// Whether the term is an abstraction.
    pub fn is_abs(&self, term: Term) -> bool {
        matches!(self.kind(term), TermKind::Abs(..))
    }

    /// The `f` of `f a₁ … aₙ`.
    #[inline]
    pub fn head(&self, mut term: Term) -> Term {
        while let Some((function, _)) = self.as_app(term) {
            term = function;
        }
        term
    }

    /// The name of the constant at the head of the term.
    #[inline]
    pub fn head_constant(&self, term: Term) -> Option<Name> {
        match self.kind(self.head(term)) {
            TermKind::Const(name, _) => Some(name),
            _ => None,
        }
    }

    /// The head and the arguments of `f a₁ … aₙ`.
    pub fn strip_app(&self, mut term: Term) -> (Term, Terms) {
        let mut arguments = Terms::new();
        while let Some((function, argument)) = self.as_app(term) {
            arguments.push(argument);
            term = function;
        }
        arguments.reverse();
        (term, arguments)
    }

    /// The arguments, if the term is this constant applied to exactly `N` of them.
    #[inline]
    pub fn as_call<const N: usize>(&self, name: Name, mut term: Term) -> Option<[Term; N]> {
        let mut arguments = [term; N];
        for slot in arguments.iter_mut().rev() {
            (term, *slot) = self.as_app(term)?;
        }
        matches!(self.kind(term), TermKind::Const(head, _) if head == name).then_some(arguments)
    }

    /// Calls `enter` once on each distinct subterm, from the outside in and from left to right. It
    /// returns whether to look inside. Subterms under a binder may have loose indices.
    pub fn visit(&self, term: Term, mut enter: impl FnMut(Term) -> bool) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            if seen.insert(term) && enter(term) {
                match self.kind(term) {
                    TermKind::App(function, argument) => pending.extend([argument, function]),
                    TermKind::Abs(_, body) => pending.push(body),
                    _ => {}
                }
            }
        }
    }

    /// The free variables, from left to right.
    pub fn free_vars(&self, term: Term) -> Vec<Term> {
        let mut found = Vec::new();
        self.collect_free_vars(term, &mut found);
        found
    }

    /// Adds the free variables of `term` that `found` lacks, from left to right.
    pub(crate) fn collect_free_vars(&self, term: Term, found: &mut Vec<Term>) {
        let data = self.data(term);
        match data.kind {
            _ if data.variables == 0 => {}
            _ if data.size > super::substitution::SHARING_MATTERS => self.visit(term, |part| {
                if self.is_var(part) && !found.contains(&part) {
                    found.push(part);
                }
                self.data(part).variables != 0
            }),
            TermKind::App(function, argument) => {
                self.collect_free_vars(function, found);
                self.collect_free_vars(argument, found);
            }
            TermKind::Abs(_, body) => self.collect_free_vars(body, found),
            _ if found.contains(&term) => {}
            _ => found.push(term),
        }
    }

    /// The type variables anywhere in the term, from left to right.
    pub(crate) fn type_vars(&self, term: Term) -> Vec<Type> {
        let mut found = Vec::new();
        self.visit(term, |part| {
            match self.kind(part) {
                TermKind::Var(_, ty) | TermKind::Const(_, ty) | TermKind::Abs(ty, _) => {
                    self.collect_type_vars(ty, &mut found);
                }
                TermKind::Bound(..) | TermKind::App(..) => {}
            }
            self.has_type_vars(part)
        });
        found
    }

    /// Whether the closed term `part` occurs in `term`.
    pub fn occurs(&self, part: Term, term: Term) -> bool {
        let (wanted, data) = (self.data(part), self.data(term));
        let may_hold = |data: TermData| {
            data.variables & wanted.variables == wanted.variables && data.size >= wanted.size
        };
        match data.kind {
            _ if part == term => true,
            _ if !may_hold(data) => false,
            _ if data.size > super::substitution::SHARING_MATTERS => {
                let mut found = false;
                self.visit(term, |inner| {
                    found |= inner == part;
                    !found && may_hold(self.data(inner))
                });
                found
            }
            TermKind::App(function, argument) => {
                self.occurs(part, function) || self.occurs(part, argument)
            }
            TermKind::Abs(_, body) => self.occurs(part, body),
            _ => false,
        }
    }

    /// The term without notation and cut short, for messages about faults in the prover.
    pub(crate) fn sketch(&self, term: Term) -> String {
        /// Enough to recognise a term by, and a bound for terms of exponential size.
        const LENGTH: usize = 600;
        fn write(logic: &Logic, term: Term, out: &mut String) {
            if out.len() > LENGTH {
                return;
            }
            match logic.kind(term) {
                TermKind::Bound(index, _) => out.push_str(&format!("${index}")),
                TermKind::Var(name, _) => out.push_str(name.as_str()),
                TermKind::Const(name, _) => out.push_str(name.base()),
                TermKind::Abs(_, body) => {
                    out.push_str("(λ ");
                    write(logic, body, out);
                    out.push(')');
                }
                TermKind::App(..) => {
                    let (head, arguments) = logic.strip_app(term);
                    out.push('(');
                    write(logic, head, out);
                    for argument in arguments {
                        out.push(' ');
                        write(logic, argument, out);
                    }
                    out.push(')');
                }
            }
        }
        let mut out = String::new();
        write(self, term, &mut out);
        out
    }

    /// The error for a rule that does not apply to these terms.
    #[cold]
    pub fn mismatch(&self, rule: &'static str, terms: &[Term]) -> LogicError {
        let found: Vec<String> = terms.iter().map(|&term| self.sketch(term)).collect();
        LogicError::Mismatch {
            rule,
            found: found.join(" and "),
        }
    }
}
