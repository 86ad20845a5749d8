//! A red-black tree with Okasaki's insertion, which reuses its nodes.

use std::cmp::Ordering;

pub type Tree = Option<Box<Node>>;

pub struct Node {
    sides: [Tree; 2],
    is_red: bool,
    key: u64,
    value: u64,
}

fn is_red(tree: &Tree) -> bool {
    tree.as_ref().is_some_and(|node| node.is_red)
}

/// Makes the child on this side the root.
fn lift(mut node: Box<Node>, side: usize) -> Box<Node> {
    let mut child = node.sides[side].take().expect("that child is red");
    node.sides[side] = child.sides[1 - side].take();
    child.sides[1 - side] = Some(node);
    child
}

fn balance(mut node: Box<Node>, side: usize) -> Box<Node> {
    let child = node.sides[side].as_ref().filter(|child| child.is_red);
    let Some([outer, inner]) =
        child.map(|child| [side, 1 - side].map(|side| is_red(&child.sides[side])))
    else {
        return node;
    };
    if !outer && !inner {
        return node;
    }
    if !outer {
        node.sides[side] = node.sides[side].take().map(|child| lift(child, 1 - side));
    }
    let mut root = lift(node, side);
    root.is_red = true;
    root.sides
        .iter_mut()
        .flatten()
        .for_each(|child| child.is_red = false);
    root
}

fn insert_below(tree: Tree, key: u64, value: u64) -> Box<Node> {
    let Some(mut node) = tree else {
        return Box::new(Node {
            sides: [None, None],
            is_red: true,
            key,
            value,
        });
    };
    if key == node.key {
        node.value = value;
        return node;
    }
    let side = usize::from(node.key < key);
    node.sides[side] = Some(insert_below(node.sides[side].take(), key, value));
    if node.is_red {
        node
    } else {
        balance(node, side)
    }
}

pub fn insert(tree: Tree, key: u64, value: u64) -> Tree {
    let mut root = insert_below(tree, key, value);
    root.is_red = false;
    Some(root)
}

pub fn lookup(mut tree: &Tree, key: u64) -> Option<u64> {
    loop {
        let node = tree.as_ref()?;
        tree = match key.cmp(&node.key) {
            Ordering::Less => &node.sides[0],
            Ordering::Equal => return Some(node.value),
            Ordering::Greater => &node.sides[1],
        };
    }
}
