//! Locally nameless terms. Every application is well typed, and every de Bruijn index has the type of
//! its binder. A term may have loose indices while it is being built, but not in a theorem.

use super::RuleError::{
    DepthLimit, LooseIndex, NotAVariable, NotAnEquation, TypeMismatch, Undeclared,
};
use super::summary::{Filter, Summary};
use super::{Kernel, Name, Result, Type, require};
use crate::limits::{MAX_TERM_DEPTH, NODE_BYTES};
use TermNode::{Abs, App, Bound, Const, Var};

/// A handle on a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

/// The outermost layer of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TermNode {
    /// A free variable. Two with one name and different types are different variables.
    Var(Name, Type),
    /// A constant, at an instance of its declared type.
    Const(Name, Type),
    /// A de Bruijn index (0 is the nearest binder), with the type of its binder.
    Bound(u32, Type),
    /// A function and its argument.
    App(Term, Term),
    /// The type of the bound variable, and the body.
    Abs(Type, Term),
}

impl TermNode {
    fn newest_child(self) -> Option<u32> {
        match self {
            App(function, argument) => Some(function.0.max(argument.0)),
            Abs(_, body) => Some(body.0),
            Var(..) | Const(..) | Bound(..) => None,
        }
    }
}

/// What is computed once for each term.
pub(super) struct TermFacts {
    ty: Type,
    summary: Summary,
}

/// Making terms.
impl Kernel {
    /// Makes a term, if it is well typed.
    pub fn term(&mut self, node: TermNode) -> Result<Term> {
        match node {
            Const(name, ty) => self.require_instance(name, ty)?,
            Abs(ty, body) => self.require_binder_type(ty, body)?,
            Bound(index, _) => require(index < MAX_TERM_DEPTH, DepthLimit)?,
            // Any variable is well typed, and `intern_term` checks applications.
            Var(..) | App(..) => {}
        }
        self.intern_term(node)
    }

    /// Checks that `constant` is declared, and that `ty` is an instance of its type.
    fn require_instance(&mut self, constant: Name, ty: Type) -> Result<()> {
        let checked_before = self.terms.find(&Const(constant, ty), None).is_some();
        if checked_before {
            return Ok(());
        }
        let general = self.constant_type(constant).ok_or(Undeclared)?;
        // Only the existence of a match matters here.
        self.match_type(general, ty)?;
        Ok(())
    }

    /// Finds a term in the table, or adds it.
    ///
    /// This checks the types in an application. For a constant, an index or an abstraction, the caller
    /// answers for the condition that [`Kernel::term`] checks.
    pub(super) fn intern_term(&mut self, node: TermNode) -> Result<Term> {
        self.budget.spend(1)?;
        let newest_child = node.newest_child();
        if let Some(known) = self.terms.find(&node, newest_child) {
            return Ok(Term(known));
        }
        let ty = self.infer_type(node)?;
        let summary = self.summarise(node).with_type(self.type_summary(ty));
        require(summary.depth() <= MAX_TERM_DEPTH, DepthLimit)?;
        self.budget.hold(NODE_BYTES)?;
        let facts = TermFacts { ty, summary };
        self.terms.add(node, newest_child, facts).map(Term)
    }

    /// The typing rules.
    fn infer_type(&mut self, node: TermNode) -> Result<Type> {
        match node {
            Var(_, ty) | Const(_, ty) | Bound(_, ty) => Ok(ty),
            App(function, argument) => {
                let (from, to) = self.as_function(self.type_of(function))?;
                require(self.type_of(argument) == from, TypeMismatch)?;
                Ok(to)
            }
            Abs(ty, body) => self.function(ty, self.type_of(body)),
        }
    }

    /// The summary of a node, apart from the variables of its own type.
    fn summarise(&self, node: TermNode) -> Summary {
        match node {
            Var(name, _) => Summary::of_variable(Filter::free_variable(name)),
            Const(..) => Summary::default(),
            Bound(index, _) => Summary::of_index(index),
            App(function, argument) => Summary::default()
                .with_child(self.summary(function))
                .with_child(self.summary(argument)),
            Abs(_, body) => Summary::of_abstraction(self.summary(body)),
        }
    }

    /// The free variable of that name and type.
    pub fn variable(&mut self, name: &str, ty: Type) -> Result<Term> {
        let name = self.name(name)?;
        self.intern_term(Var(name, ty))
    }

    /// `function argument`.
    pub fn apply(&mut self, function: Term, argument: Term) -> Result<Term> {
        self.intern_term(App(function, argument))
    }

    /// `left = right`.
    pub fn equation(&mut self, left: Term, right: Term) -> Result<Term> {
        let equals = self.equals(self.type_of(left))?;
        let partial = self.apply(equals, left)?;
        self.apply(partial, right)
    }

    /// The constant `= :: ty ⇒ ty ⇒ bool`.
    fn equals(&mut self, ty: Type) -> Result<Term> {
        if let Some(&known) = self.equalities.get(&ty) {
            return Ok(known);
        }
        let predicate = self.function(ty, Type::BOOL)?;
        let relation = self.function(ty, predicate)?;
        let equals = self.intern_term(Const(Name::EQUALS, relation))?;
        self.equalities.insert(ty, equals);
        Ok(equals)
    }
}

/// Inspecting terms.
impl Kernel {
    /// Takes a term apart.
    pub fn node(&self, term: Term) -> TermNode {
        *self.terms.node(term.0)
    }

    /// The type of a term.
    pub fn type_of(&self, term: Term) -> Type {
        self.terms.facts(term.0).ty
    }

    pub(super) fn summary(&self, term: Term) -> Summary {
        self.terms.facts(term.0).summary
    }

    /// The two sides of an equation.
    pub fn as_equation(&self, term: Term) -> Result<(Term, Term)> {
        if let App(partial, right) = self.node(term)
            && let App(head, left) = self.node(partial)
            && let Const(Name::EQUALS, _) = self.node(head)
        {
            return Ok((left, right));
        }
        Err(NotAnEquation)
    }

    /// The name of a term that must be a free variable.
    pub(super) fn variable_name(&self, term: Term) -> Result<Name> {
        match self.node(term) {
            Var(name, _) => Ok(name),
            _ => Err(NotAVariable),
        }
    }

    pub(super) fn require_no_loose_index(&self, term: Term) -> Result<()> {
        require(!self.summary(term).has_loose_indices(), LooseIndex)
    }

    pub(super) fn has_free_variables(&self, term: Term) -> bool {
        self.summary(term).has_free_variables()
    }
}
