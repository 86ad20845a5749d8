//! A few words of facts about each type and term, by which a traversal can skip it.
//!
//! A question that starts with `may_` can be answered yes wrongly, which costs only time. It is never
//! answered no wrongly. All other answers are exact.

use super::Name;

/// The low bits of a [`Filter`] stand for free variables, and the rest for type variables.
const FREE_VARIABLE_BITS: u32 = 48;
const TYPE_VARIABLE_BITS: u32 = u64::BITS - FREE_VARIABLE_BITS;

/// A Bloom filter of the names of free variables and of type variables, with one bit for a name.
#[derive(Clone, Copy, Default)]
pub(super) struct Filter(u64);

impl Filter {
    const ALL_FREE_VARIABLES: Filter = Filter((1 << FREE_VARIABLE_BITS) - 1);
    pub(super) const ALL_TYPE_VARIABLES: Filter = Filter(!Filter::ALL_FREE_VARIABLES.0);

    pub(super) fn free_variable(name: Name) -> Filter {
        Filter(1 << (name.number() % FREE_VARIABLE_BITS))
    }

    pub(super) fn type_variable(name: Name) -> Filter {
        Filter(1 << (FREE_VARIABLE_BITS + name.number() % TYPE_VARIABLE_BITS))
    }

    pub(super) fn add(&mut self, other: Filter) {
        self.0 |= other.0;
    }

    fn overlaps(self, other: Filter) -> bool {
        self.0 & other.0 != 0
    }
}

/// The de Bruijn indices from this one on share one bit of [`Summary::loose_indices`], the top one.
const SHARED_INDEX: u32 = u32::BITS - 1;

fn index_bit(index: u32) -> u32 {
    1 << index.min(SHARED_INDEX)
}

/// The default is the summary of a leaf with no variable in it.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    variables: Filter,
    /// The height of the tree. A leaf has 0.
    depth: u32,
    /// How many binders must surround the term to close it.
    binders_needed: u32,
    /// Has the [`index_bit`] of each loose index, and perhaps other bits.
    loose_indices: u32,
}

impl Summary {
    pub(super) fn of_variable(variable: Filter) -> Summary {
        Summary {
            variables: variable,
            ..Summary::default()
        }
    }

    pub(super) fn of_index(index: u32) -> Summary {
        Summary {
            binders_needed: index + 1,
            loose_indices: index_bit(index),
            ..Summary::default()
        }
    }

    /// The summary of this node with one more child.
    pub(super) fn with_child(mut self, child: Summary) -> Summary {
        self.variables.add(child.variables);
        self.depth = self.depth.max(child.depth + 1);
        self.binders_needed = self.binders_needed.max(child.binders_needed);
        self.loose_indices |= child.loose_indices;
        self
    }

    /// The summary of an abstraction over `body`, which binds index 0 and lowers the others by one.
    pub(super) fn of_abstraction(body: Summary) -> Summary {
        let mut summary = Summary::default().with_child(body);
        summary.binders_needed = body.binders_needed.saturating_sub(1);
        // The shared bit stays, since an index that it stands for may still be that high.
        let shared = body.loose_indices & index_bit(SHARED_INDEX);
        summary.loose_indices = (body.loose_indices >> 1) | shared;
        summary
    }

    /// The summary of this term with the type variables of its type. That adds no depth.
    pub(super) fn with_type(mut self, ty: Summary) -> Summary {
        self.variables.add(ty.variables);
        self
    }

    pub(super) fn depth(self) -> u32 {
        self.depth
    }

    pub(super) fn has_loose_indices(self) -> bool {
        self.binders_needed > 0
    }

    pub(super) fn has_free_variables(self) -> bool {
        self.variables.overlaps(Filter::ALL_FREE_VARIABLES)
    }

    /// Whether one of `variables` may occur.
    pub(super) fn may_mention(self, variables: Filter) -> bool {
        self.variables.overlaps(variables)
    }

    /// Whether `index` may be loose.
    pub(super) fn may_have_index(self, index: u32) -> bool {
        index < self.binders_needed && self.loose_indices & index_bit(index) != 0
    }
}
