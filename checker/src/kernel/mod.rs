//! The logic: classical HOL with rank-1 polymorphism, as in OpenTheory.
//!
//! Names, types and terms are hash-consed, so equal handles mean equal (α-equivalent) things. Every
//! term is well typed. A [`Theorem`] comes only from a rule, a definition, an axiom or
//! [`Kernel::admit`]. Handles mean something only to the kernel that made them.

mod axioms;
mod definitions;

mod rules;
mod statements;
mod substitution;
mod terms;
mod types;

pub use crate::rule_error::RuleError;
pub use axioms::{Axiom, Definitions};
pub use definitions::NewType;
pub use rules::Theorem;
pub use terms::{Term, TermNode};
pub use types::{Type, TypeNode};

use crate::limits::{Budget, MAX_NAME_BYTES, NODE_BYTES};
use foldhash::HashMap;
use std::{hash::Hash, rc::Rc};

type Result<T> = std::result::Result<T, RuleError>;

/// Fails with `error` unless `condition` holds.
fn require(condition: bool, error: RuleError) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

impl Name {
    pub const BOOL: Name = Name(0);
    pub const IND: Name = Name(1);
    pub const FUN: Name = Name(2);
    pub const EQUALS: Name = Name(3);
    pub const SELECT: Name = Name(4);

    /// Whether this is one of the five names above.
    pub fn is_built_in(self) -> bool {
        self.0 <= Name::SELECT.0
    }
}

/// What a traversal needs to know to skip a type or a term.
#[derive(Clone, Copy, Default)]
struct Summary {
    /// A Bloom filter of the names of free variables and of type variables.
    variables: u64,
    depth: u32,
    /// How many binders must surround the term to close it.
    loose: u32,
    /// Bit `i` is set if the index `i` may be loose. The sign stands for all from 31 on.
    indices: i32,
}

impl Summary {
    /// The bits of `variables` that belong to free variables. The others are for type variables.
    const FREE: u64 = (1 << 48) - 1;

    fn free_bit(name: Name) -> u64 {
        1 << (name.0 % 48)
    }

    fn type_bit(name: Name) -> u64 {
        1 << (48 + name.0 % 16)
    }

    /// The summary of a node that has `child` as one more child.
    fn above(mut self, child: Summary) -> Summary {
        self.variables |= child.variables;
        self.depth = self.depth.max(child.depth + 1);
        self.loose = self.loose.max(child.loose);
        self.indices |= child.indices;
        self
    }
}

/// Distinct nodes, each with what is known about it.
///
/// A node is sought by way of its newest child, if it has one. Most are the first parent of that child,
/// so they stay out of the index, where each access misses the cache.
struct Table<Node, Facts> {
    /// Each ends with the first node that has this one as its newest child, or 0.
    entries: Vec<(Node, Facts, u32)>,
    index: HashMap<Node, u32>,
}

impl<Node: Clone + Eq + Hash, Facts> Table<Node, Facts> {
    fn new() -> Self {
        let (entries, index) = Default::default();
        Table { entries, index }
    }

    fn find(&self, node: &Node, child: Option<u32>) -> Option<u32> {
        match child.map(|child| self.entries[child as usize].2) {
            Some(0) => None,
            Some(parent) if self.entries[parent as usize].0 == *node => Some(parent),
            _ => self.index.get(node).copied(),
        }
    }

    /// Adds a node that was not found.
    fn add(&mut self, node: Node, child: Option<u32>, facts: Facts) -> Result<u32> {
        let id = u32::try_from(self.entries.len()).or(Err(RuleError::MemoryLimit))?;
        match child.map(|child| &mut self.entries[child as usize].2) {
            Some(parent @ 0) => *parent = id,
            _ => drop(self.index.insert(node.clone(), id)),
        }
        self.entries.push((node, facts, 0));
        Ok(id)
    }
}

/// The signature, and every name, type and term made so far.
pub struct Kernel {
    names: Table<Rc<str>, ()>,
    types: Table<TypeNode, Summary>,
    terms: Table<TermNode, (Type, Summary)>,
    arities: HashMap<Name, usize>,
    constants: HashMap<Name, Type>,
    /// `=` at each type, which nearly every rule needs.
    equalities: HashMap<Type, Term>,
    pub(crate) budget: Budget,
}

impl Kernel {
    /// A kernel that knows `bool`, `ind`, `fun`, `=` and `select`, with the limits on work and memory
    /// that go with an input of `size` bytes. Deep terms need the stack of [`crate::on_large_stack`].
    pub fn new(size: usize) -> Result<Kernel> {
        let mut kernel = Kernel {
            names: Table::new(),
            types: Table::new(),
            terms: Table::new(),
            arities: HashMap::from_iter([(Name::BOOL, 0), (Name::IND, 0), (Name::FUN, 2)]),
            constants: HashMap::default(),
            equalities: HashMap::default(),
            budget: Budget::for_input(size),
        };
        for name in ["bool", "ind", "fun", "=", "select"] {
            kernel.name(name)?;
        }
        kernel.operator(Name::BOOL, &[])?;
        let a = kernel.name("a")?;
        let a = kernel.type_variable(a)?;
        let predicate = kernel.function(a, Type::BOOL)?;
        let equals = kernel.function(a, predicate)?;
        let select = kernel.function(predicate, a)?;
        kernel.declare_constant(Name::EQUALS, equals)?;
        kernel.declare_constant(Name::SELECT, select)?;
        Ok(kernel)
    }

    /// Interns a name.
    pub fn name(&mut self, text: &str) -> Result<Name> {
        require(text.len() <= MAX_NAME_BYTES, RuleError::NameLimit)?;
        if let Some(&known) = self.names.index.get(text) {
            return Ok(Name(known));
        }
        self.budget.memory(NODE_BYTES)?;
        self.names.add(text.into(), None, ()).map(Name)
    }

    /// The text of a name.
    pub fn text(&self, name: Name) -> &str {
        &self.names.entries[name.0 as usize].0
    }
}
