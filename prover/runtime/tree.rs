//! An immutable search tree, which serves for sets and for finite maps.
//!
//! It is an AVL tree: the heights of the two sides of a node differ by at most one.

use std::cmp::Ordering;

use super::{Shared, Value};

#[derive(Clone)]
pub(super) struct Tree<K: 'static, V: 'static>(Option<Shared<Node<K, V>>>);

struct Node<K: 'static, V: 'static> {
    left: Tree<K, V>,
    entry: (K, V),
    right: Tree<K, V>,
    height: u8,
    size: usize,
}

impl<K, V> Tree<K, V> {
    pub(super) const EMPTY: Self = Self(None);

    fn root(&self) -> Option<&Node<K, V>> {
        self.0.as_ref().map(Shared::get)
    }

    fn height(&self) -> u8 {
        self.root().map_or(0, |node| node.height)
    }

    pub(super) fn size(&self) -> usize {
        self.root().map_or(0, |node| node.size)
    }

    /// The entries, by rising keys.
    pub(super) fn iter(&self) -> impl Iterator<Item = &(K, V)> {
        let (mut above, mut next) = (Vec::new(), self);
        std::iter::from_fn(move || {
            while let Some(node) = next.root() {
                above.push(node);
                next = &node.left;
            }
            let node = above.pop()?;
            next = &node.right;
            Some(&node.entry)
        })
    }
}

impl<K: Value + Ord, V: Value> Tree<K, V> {
    pub(super) fn get(&self, key: &K) -> Option<&V> {
        let mut node = self.root()?;
        loop {
            node = match key.cmp(&node.entry.0) {
                Ordering::Less => node.left.root()?,
                Ordering::Equal => return Some(&node.entry.1),
                Ordering::Greater => node.right.root()?,
            };
        }
    }

    pub(super) fn with(&self, entry: (K, V)) -> Self {
        let Some(node) = self.root() else {
            return Self::node(Self::EMPTY, entry, Self::EMPTY);
        };
        match entry.0.cmp(&node.entry.0) {
            Ordering::Less => node.with_left(node.left.with(entry)),
            Ordering::Equal => Self::node(node.left.clone(), entry, node.right.clone()),
            Ordering::Greater => node.with_right(node.right.with(entry)),
        }
    }

    pub(super) fn without(&self, key: &K) -> Self {
        let Some(node) = self.root() else {
            return Self::EMPTY;
        };
        match key.cmp(&node.entry.0) {
            Ordering::Less => node.with_left(node.left.without(key)),
            Ordering::Greater => node.with_right(node.right.without(key)),
            Ordering::Equal => match node.right.iter().next() {
                Some(next) => {
                    Self::balanced(node.left.clone(), next.clone(), node.right.without(&next.0))
                }
                None => node.left.clone(),
            },
        }
    }

    fn node(left: Self, entry: (K, V), right: Self) -> Self {
        Self(Some(Shared::new(Node {
            height: 1 + left.height().max(right.height()),
            size: 1 + left.size() + right.size(),
            left,
            entry,
            right,
        })))
    }

    /// A tree of sides whose heights differ by at most two.
    fn balanced(left: Self, entry: (K, V), right: Self) -> Self {
        match (left.root(), right.root()) {
            (Some(high), _) if high.height > right.height() + 1 => match high.right.root() {
                Some(inner) if inner.height > high.left.height() => Self::node(
                    high.with_right(inner.left.clone()),
                    inner.entry.clone(),
                    Self::node(inner.right.clone(), entry, right),
                ),
                _ => high.with_right(Self::node(high.right.clone(), entry, right)),
            },
            (_, Some(high)) if high.height > left.height() + 1 => match high.left.root() {
                Some(inner) if inner.height > high.right.height() => Self::node(
                    Self::node(left, entry, inner.left.clone()),
                    inner.entry.clone(),
                    high.with_left(inner.right.clone()),
                ),
                _ => high.with_left(Self::node(left, entry, high.left.clone())),
            },
            _ => Self::node(left, entry, right),
        }
    }
}

impl<K: Value + Ord, V: Value> Node<K, V> {
    fn with_left(&self, left: Tree<K, V>) -> Tree<K, V> {
        Tree::balanced(left, self.entry.clone(), self.right.clone())
    }

    fn with_right(&self, right: Tree<K, V>) -> Tree<K, V> {
        Tree::balanced(self.left.clone(), self.entry.clone(), right)
    }
}
