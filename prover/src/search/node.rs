//! Indices into the rewrite table. They count up in the order that the search met the terms, so
//! ordering by them never depends on names or on what else was loaded.

use std::ops::Not;

use super::storage::Key;

/// A term that the search has met.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Node(pub(super) u32);

impl Node {
    pub(super) const TRUE: Self = Self(0);
    pub(super) const FALSE: Self = Self(1);

    /// A small number that no other node of the search has, for side tables.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(super) fn truth(value: bool) -> Self {
        if value { Self::TRUE } else { Self::FALSE }
    }
}

/// A formula or its negation.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Literal(u32);

impl Literal {
    /// The literal which says that the formula `atom` has this value.
    #[inline]
    pub fn new(atom: Node, value: bool) -> Self {
        Self(atom.0 << 1 | u32::from(!value))
    }

    /// The formula, without the negation.
    #[inline]
    pub fn atom(self) -> Node {
        Node(self.0 >> 1)
    }

    /// Whether the literal is the formula itself.
    #[inline]
    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// The two nodes that are equal when a literal holds. With none, they are `True` and `False`.
    pub(super) fn as_equality(literal: Option<Self>) -> (Node, Node) {
        literal.map_or((Node::TRUE, Node::FALSE), |literal| {
            (literal.atom(), Node::truth(literal.is_positive()))
        })
    }
}

impl Key for Node {
    #[inline]
    fn to_index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    fn from_index(index: usize) -> Self {
        Self(index as u32)
    }
}

impl Key for Literal {
    #[inline]
    fn to_index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    fn from_index(index: usize) -> Self {
        Self(index as u32)
    }
}

impl Not for Literal {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}
