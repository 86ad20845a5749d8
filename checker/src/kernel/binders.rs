//! Putting binders on and taking them off.
//!
//! In each traversal, `depth` counts the binders passed, so the outer binder's variable is the index
//! `depth`. What replaces an index has no loose index itself, so nothing is ever captured or shifted.

use super::RuleError::{NotARedex, TypeMismatch};
use super::TermNode::{Abs, App, Bound, Const, Var};
use super::summary::Filter;
use super::{Kernel, Result, Term, Type, require};
use crate::limits::TYPICAL_TRAVERSAL;
use foldhash::{HashMap, HashMapExt, HashSet};

/// A subterm under so many binders. A traversal visits each once, however often it is shared.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Occurrence {
    term: Term,
    depth: u32,
}

impl Kernel {
    /// `λvariable. body`.
    pub fn lambda(&mut self, variable: Term, body: Term) -> Result<Term> {
        self.require_no_loose_index(body)?;
        let bound_body = self.bind(variable, body)?;
        self.intern_term(Abs(self.type_of(variable), bound_body))
    }

    /// Whether `variable` occurs in `term`, which is so exactly if binding it changes the term.
    pub(super) fn is_free_in(&mut self, variable: Term, term: Term) -> Result<bool> {
        Ok(self.bind(variable, term)? != term)
    }

    /// Turns `variable` into the index of a binder around `body`.
    fn bind(&mut self, variable: Term, body: Term) -> Result<Term> {
        let filter = Filter::free_variable(self.variable_name(variable)?);
        let ty = self.type_of(variable);
        self.replace(body, |kernel, term, depth| {
            if term == variable {
                return kernel.intern_term(Bound(depth, ty)).map(Some);
            }
            let unaffected = !kernel.summary(term).may_mention(filter);
            Ok(unaffected.then_some(term))
        })
    }

    /// `t[u/v]`, for `λv. t` and `u`. The caller has checked that `u` has the type of `v`, and that
    /// neither term has a loose index.
    pub(super) fn open(&mut self, abstraction: Term, argument: Term) -> Result<Term> {
        let Abs(binder_type, body) = self.node(abstraction) else {
            return Err(NotARedex);
        };
        self.replace(body, |kernel, term, depth| {
            if let Bound(index, ty) = kernel.node(term)
                && index == depth
            {
                // This holds in every term, and costs nothing to confirm.
                require(ty == binder_type, TypeMismatch)?;
                return Ok(Some(argument));
            }
            let unaffected = !kernel.summary(term).may_have_index(depth);
            Ok(unaffected.then_some(term))
        })
    }

    /// Rebuilds `root` from the top. Where `replacement` gives a term for a subterm and its depth, the
    /// traversal takes that term and goes no deeper.
    fn replace(
        &mut self,
        root: Term,
        replacement: impl Fn(&mut Kernel, Term, u32) -> Result<Option<Term>>,
    ) -> Result<Term> {
        let mut done = HashMap::with_capacity(TYPICAL_TRAVERSAL);
        self.replace_at(root, 0, &replacement, &mut done)
    }

    fn replace_at(
        &mut self,
        term: Term,
        depth: u32,
        replacement: &impl Fn(&mut Kernel, Term, u32) -> Result<Option<Term>>,
        done: &mut HashMap<Occurrence, Term>,
    ) -> Result<Term> {
        if let Some(result) = replacement(self, term, depth)? {
            return Ok(result);
        }
        let occurrence = Occurrence { term, depth };
        if let Some(&result) = done.get(&occurrence) {
            return Ok(result);
        }
        let node = match self.node(term) {
            App(function, argument) => App(
                self.replace_at(function, depth, replacement, done)?,
                self.replace_at(argument, depth, replacement, done)?,
            ),
            Abs(ty, body) => Abs(ty, self.replace_at(body, depth + 1, replacement, done)?),
            leaf @ (Var(..) | Const(..) | Bound(..)) => leaf,
        };
        self.budget.require_scratch_room(done.len())?;
        let result = self.intern_term(node)?;
        done.insert(occurrence, result);
        Ok(result)
    }

    /// Checks that each index which a binder around `body` would bind has the binder's type.
    pub(super) fn require_binder_type(&mut self, binder_type: Type, body: Term) -> Result<()> {
        self.require_binder_type_at(binder_type, body, 0, &mut HashSet::default())
    }

    fn require_binder_type_at(
        &mut self,
        binder_type: Type,
        term: Term,
        depth: u32,
        checked: &mut HashSet<Occurrence>,
    ) -> Result<()> {
        let occurrence = Occurrence { term, depth };
        if !self.summary(term).may_have_index(depth) || checked.contains(&occurrence) {
            return Ok(());
        }
        match self.node(term) {
            Bound(index, ty) if index == depth => return require(ty == binder_type, TypeMismatch),
            App(function, argument) => {
                self.require_binder_type_at(binder_type, function, depth, checked)?;
                self.require_binder_type_at(binder_type, argument, depth, checked)?;
            }
            Abs(_, body) => self.require_binder_type_at(binder_type, body, depth + 1, checked)?,
            Var(..) | Const(..) | Bound(..) => {}
        }
        self.budget.require_scratch_room(checked.len())?;
        self.budget.spend(1)?;
        checked.insert(occurrence);
        Ok(())
    }
}
