//! Decides which dictionaries a symbol may leave out.
//!
//! For each type there is at most one such dictionary, so the text still determines the term. It is the
//! library's own, or a variable. Any other is shown, since `3 ≤ 2` holds under some order.

use super::Printer;
use crate::audit::notation::Form;
use crate::kernel::{Term, TermNode, Type, TypeNode};
use crate::rejection::Result;
use foldhash::HashMap;

impl Printer<'_> {
    /// Finds the variables of a type `'a t` that are the only term of that type in `terms`.
    pub(super) fn find_implied_variables(&mut self, terms: &[Term]) -> Result<()> {
        let (subterms, _) = self.kernel.parts(terms)?;
        let mut counts: HashMap<Type, usize> = HashMap::default();
        for &subterm in &subterms {
            *counts.entry(self.kernel.type_of(subterm)).or_default() += 1;
        }
        for subterm in subterms {
            if let TermNode::Var(_, ty) = self.kernel.node(subterm)
                && counts[&ty] == 1
                && let TypeNode::Op(_, arguments) = self.kernel.type_node(ty)
                && let [carrier] = arguments[..]
                && let TypeNode::Var(_) = self.kernel.type_node(carrier)
            {
                self.implied.insert(subterm);
            }
        }
        Ok(())
    }

    pub(super) fn are_implied(&self, dictionaries: &[Term]) -> bool {
        dictionaries.iter().all(|&one| self.is_implied(one))
    }

    fn is_implied(&self, dictionary: Term) -> bool {
        match self.kernel.node(dictionary) {
            TermNode::Const(name, _) => {
                let notation = self.notations.of(name);
                notation.is_some_and(|notation| notation.form == Form::Instance)
            }
            _ => self.implied.contains(&dictionary),
        }
    }
}
