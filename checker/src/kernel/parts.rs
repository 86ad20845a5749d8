//! Lists the subterms of terms, and the types in them.
//!
//! Each is listed once, so the cost is the size of the graph and not that of the tree. The order depends
//! only on the terms' structure, which the hashes in lock files rely on.

use super::TermNode::{Abs, App, Bound, Const, Var};
use super::{Kernel, Name, Result, Term, Type, TypeNode};
use foldhash::HashSet;

/// Distinct types, in the order in which they were met.
#[derive(Default)]
struct TypeList {
    listed: Vec<Type>,
    seen: HashSet<Type>,
    /// The stack of [`Kernel::list_types`], kept here so that it is allocated once.
    pending: Vec<Type>,
}

impl Kernel {
    /// The distinct subterms of `roots` and the distinct types in them, from left to right.
    pub fn parts(&mut self, roots: &[Term]) -> Result<(Vec<Term>, Vec<Type>)> {
        let terms = self.subterms(roots)?;
        let mut types = TypeList::default();
        for &term in &terms {
            self.list_types(self.type_of(term), &mut types)?;
        }
        Ok((terms, types.listed))
    }

    /// The names of the type variables that occur anywhere in `terms`.
    pub(crate) fn type_variables(&mut self, terms: &[Term]) -> Result<HashSet<Name>> {
        let (_, types) = self.parts(terms)?;
        let mut names = HashSet::default();
        for ty in types {
            if let TypeNode::Var(name) = *self.type_node(ty) {
                names.insert(name);
            }
        }
        Ok(names)
    }

    /// The distinct subterms of `roots`, in preorder.
    fn subterms(&mut self, roots: &[Term]) -> Result<Vec<Term>> {
        let mut listed = Vec::new();
        let mut seen = HashSet::default();
        let mut pending = roots.to_vec();
        pending.reverse();
        while let Some(term) = pending.pop() {
            self.budget.spend(1)?;
            let is_new = seen.insert(term);
            if is_new {
                listed.push(term);
                match self.node(term) {
                    App(function, argument) => pending.extend([argument, function]),
                    Abs(_, body) => pending.push(body),
                    Var(..) | Const(..) | Bound(..) => {}
                }
            }
        }
        Ok(listed)
    }

    /// Adds `root` and the types in it to `types`, in preorder.
    fn list_types(&mut self, root: Type, types: &mut TypeList) -> Result<()> {
        types.pending.push(root);
        while let Some(ty) = types.pending.pop() {
            self.budget.spend(1)?;
            let is_new = types.seen.insert(ty);
            if is_new {
                types.listed.push(ty);
                let arguments = self.type_node(ty).arguments();
                types.pending.extend(arguments.iter().rev());
            }
        }
        Ok(())
    }
}
