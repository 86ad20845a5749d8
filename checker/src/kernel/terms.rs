//! Locally nameless terms. Every application is well typed, and every de Bruijn index has the type of
//! its binder. A term may have loose indices while it is being built, but not in a theorem.

use super::{Kernel, Name, Result, RuleError, Summary, Type, TypeNode, require};
use crate::limits::{MAX_TERM_DEPTH, NODE_BYTES};
use foldhash::HashSet;

/// A handle on a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

/// The outermost layer of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TermNode {
    Var(Name, Type),
    Const(Name, Type),
    Bound(u32, Type),
    App(Term, Term),
    Abs(Type, Term),
}

use TermNode::{Abs, App, Bound, Const, Var};

impl Kernel {
    /// Takes a term apart.
    pub fn node(&self, term: Term) -> TermNode {
        self.terms.entries[term.0 as usize].0
    }

    /// The type of a term.
    pub fn type_of(&self, term: Term) -> Type {
        self.terms.entries[term.0 as usize].1.0
    }

    pub(super) fn summary(&self, term: Term) -> Summary {
        self.terms.entries[term.0 as usize].1.1
    }

    /// The most general type of a constant, if it is declared.
    pub fn constant_type(&self, name: Name) -> Option<Type> {
        self.constants.get(&name).copied()
    }

    /// Makes a term, if it is well typed.
    pub fn term(&mut self, node: TermNode) -> Result<Term> {
        match node {
            Const(..) if self.terms.find(&node, None).is_some() => {}
            Const(name, ty) => {
                let general = self.constant_type(name).ok_or(RuleError::Undeclared)?;
                self.match_type(general, ty)?;
            }
            Abs(ty, body) => drop(self.replace_index(ty, body, None)?),
            Bound(index, _) => require(index < MAX_TERM_DEPTH, RuleError::DepthLimit)?,
            Var(..) | App(..) => {}
        }
        self.rebuild(node)
    }

    /// Makes a term whose constant or binder is already known to have a fitting type.
    pub(super) fn rebuild(&mut self, node: TermNode) -> Result<Term> {
        self.budget.work(1)?;
        let child = match node {
            App(function, argument) => Some(function.max(argument).0),
            Abs(_, body) => Some(body.0),
            _ => None,
        };
        if let Some(known) = self.terms.find(&node, child) {
            return Ok(Term(known));
        }
        let mut summary = Summary::default();
        let ty = match node {
            Var(_, ty) | Const(_, ty) | Bound(_, ty) => ty,
            App(function, argument) => {
                let (from, to) = self.as_function(self.type_of(function))?;
                require(from == self.type_of(argument), RuleError::TypeMismatch)?;
                summary = summary.above(self.summary(function));
                summary = summary.above(self.summary(argument));
                to
            }
            Abs(ty, body) => {
                summary = summary.above(self.summary(body));
                summary.loose = summary.loose.saturating_sub(1);
                summary.indices >>= 1;
                self.function(ty, self.type_of(body))?
            }
        };
        summary.variables |= self.type_summary(ty).variables;
        match node {
            Var(name, _) => summary.variables |= Summary::free_bit(name),
            Bound(index, _) => (summary.loose, summary.indices) = (index + 1, 1 << index.min(31)),
            _ => {}
        }
        require(summary.depth <= MAX_TERM_DEPTH, RuleError::DepthLimit)?;
        self.budget.memory(NODE_BYTES)?;
        self.terms.add(node, child, (ty, summary)).map(Term)
    }

    /// The free variable of that name and type.
    pub fn variable(&mut self, name: &str, ty: Type) -> Result<Term> {
        let name = self.name(name)?;
        self.rebuild(Var(name, ty))
    }

    /// `function argument`.
    pub fn apply(&mut self, function: Term, argument: Term) -> Result<Term> {
        self.rebuild(App(function, argument))
    }

    /// `left = right`.
    pub fn equation(&mut self, left: Term, right: Term) -> Result<Term> {
        let ty = self.type_of(left);
        let equals = match self.equalities.get(&ty) {
            Some(&known) => known,
            None => {
                let predicate = self.function(ty, Type::BOOL)?;
                let relation = self.function(ty, predicate)?;
                let equals = self.rebuild(Const(Name::EQUALS, relation))?;
                *self.equalities.entry(ty).or_insert(equals)
            }
        };
        let partial = self.apply(equals, left)?;
        self.apply(partial, right)
    }

    /// The two sides of an equation.
    pub fn as_equation(&self, term: Term) -> Result<(Term, Term)> {
        if let App(partial, right) = self.node(term)
            && let App(head, left) = self.node(partial)
            && let Const(Name::EQUALS, _) = self.node(head)
        {
            return Ok((left, right));
        }
        Err(RuleError::NotAnEquation)
    }

    pub(crate) fn variable_name(&self, term: Term) -> Result<Name> {
        match self.node(term) {
            Var(name, _) => Ok(name),
            _ => Err(RuleError::NotAVariable),
        }
    }

    pub(super) fn require_closed(&self, term: Term) -> Result<()> {
        require(self.summary(term).loose == 0, RuleError::LooseIndex)
    }

    pub(super) fn has_free_variables(&self, term: Term) -> bool {
        self.summary(term).variables & Summary::FREE != 0
    }

    /// The distinct subterms of `roots` and the distinct types in them, from left to right.
    pub fn parts(&mut self, roots: &[Term]) -> Result<(Vec<Term>, Vec<Type>)> {
        let (mut terms, mut types) = (Vec::new(), Vec::new());
        let (mut seen_terms, mut seen_types) = (HashSet::default(), HashSet::default());
        let (mut pending, mut pending_types) = (roots.to_vec(), Vec::new());
        pending.reverse();
        while let Some(term) = pending.pop() {
            self.budget.work(1)?;
            if seen_terms.insert(term) {
                terms.push(term);
                pending_types.push(self.type_of(term));
                match self.node(term) {
                    App(function, argument) => pending.extend([argument, function]),
                    Abs(_, body) => pending.push(body),
                    Var(..) | Const(..) | Bound(..) => {}
                }
            }
            while let Some(ty) = pending_types.pop() {
                self.budget.work(1)?;
                if seen_types.insert(ty) {
                    types.push(ty);
                    if let TypeNode::Op(_, arguments) = self.type_node(ty) {
                        pending_types.extend(arguments.iter().rev());
                    }
                }
            }
        }
        Ok((terms, types))
    }
}
