//! The logic: classical HOL with rank-1 polymorphism, as in OpenTheory.
//!
//! Names, types and terms are hash-consed, so equal handles mean equal (α-equivalent) things. Every
//! term is well typed. A [`Theorem`] comes only from a rule, a definition, an axiom or
//! [`Kernel::admit`]. Handles mean something only to the kernel that made them.

// Syntax.
mod binders;
mod names;
mod parts;
mod signature;
mod substitution;
mod terms;
mod types;

// Theorems.
mod axioms;
mod connectives;
mod definitions;
mod rules;
mod unfolding;

// Bookkeeping.
mod budget;
mod error;
mod summary;
mod table;

pub use axioms::Axiom;
pub use definitions::NewType;
pub use error::RuleError;
pub use names::Name;
pub use rules::Theorem;
pub use terms::{Term, TermNode};
pub use types::{Type, TypeNode};
pub use unfolding::Definitions;

use budget::Budget;
use error::{Result, require};
use foldhash::HashMap;
use names::Names;
use signature::Signature;
use summary::Summary;
use table::Table;
use terms::TermFacts;

/// The signature, and every name, type and term made so far.
pub struct Kernel {
    names: Names,
    types: Table<TypeNode, Summary>,
    terms: Table<TermNode, TermFacts>,
    signature: Signature,
    /// A cache of the constant `=` at each type, which nearly every rule needs.
    equalities: HashMap<Type, Term>,
    pub(crate) budget: Budget,
}

impl Kernel {
    /// A kernel that knows `bool`, `ind`, `fun`, `=` and `select`, with the limits on work and memory
    /// that go with an input of `size` bytes. Deep terms need the stack of [`crate::on_large_stack`].
    pub fn new(size: usize) -> Result<Kernel> {
        let mut kernel = Kernel {
            names: Names::default(),
            types: Table::new(),
            terms: Table::new(),
            signature: Signature::default(),
            equalities: HashMap::default(),
            budget: Budget::for_input(size),
        };
        kernel.intern_built_in_names()?;
        kernel.declare_built_in_types()?;
        kernel.declare_built_in_constants()?;
        Ok(kernel)
    }
}
