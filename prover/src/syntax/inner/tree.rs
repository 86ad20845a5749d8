//! Parsed terms and types. Notation is gone; what is left is application, abstraction and `case`.
//!
//! A node's parts come before it in the tree, and one node may be a part of several.

use std::ops::Index;

use num_bigint::BigUint;
use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use super::readings::Ambiguity;
use crate::logic::Name;
use crate::syntax::Span;
use crate::syntax::ast::Ident;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(u32);

/// The constants that share a notation, oldest first. The type picks one.
pub(crate) type Candidates = SmallVec<[Name; 2]>;

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Name(Name),
    /// `?x`.
    Schematic(Name),
    Wildcard,
    /// A variable that the parser made up. It is known by its node; the name is only for display.
    Fresh(Name),
    Number(BigUint),
    /// A constant behind built-in syntax, by its full name.
    Library(Name),
    /// Likewise, by its plain name, which a variable or a user's constant does not hide here.
    LibraryNamed(Name),
    Notation(Candidates),
    Apply(NodeId, NodeId),
    /// A pattern and a body.
    Lambda(NodeId, NodeId),
    /// `term`, with the variables of `pattern` standing for the parts of `value`.
    Bind {
        pattern: NodeId,
        value: NodeId,
        term: NodeId,
    },
    /// The scrutinee, and a pattern and a body for each branch.
    Case(NodeId, Vec<(NodeId, NodeId)>),
    /// `pattern ← xs` in a list comprehension, with what follows it: `partial` if some values do not
    /// match the pattern, and otherwise `total`.
    Generator {
        pattern: NodeId,
        total: NodeId,
        partial: NodeId,
    },
    Typed(NodeId, Box<TypeExpression>),
    /// `c⇘d⇙`: a constant and its first dictionary.
    WithDictionary(NodeId, NodeId),
    /// `DICT('a)`.
    Dictionary(Box<TypeExpression>),
}

impl Node {
    pub(super) fn parts_mut(&mut self) -> SmallVec<[&mut NodeId; 3]> {
        match self {
            Node::Apply(a, b) | Node::Lambda(a, b) | Node::WithDictionary(a, b) => smallvec![a, b],
            Node::Bind {
                pattern: a,
                value: b,
                term: c,
            }
            | Node::Generator {
                pattern: a,
                total: b,
                partial: c,
            } => smallvec![a, b, c],
            Node::Case(scrutinee, branches) => {
                let branches = branches.iter_mut().flat_map(|(left, body)| [left, body]);
                std::iter::once(scrutinee).chain(branches).collect()
            }
            Node::Typed(term, _) => smallvec![term],
            _ => SmallVec::new(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum TypeExpression {
    /// `'a`, or `_` if it has no name, with its sort.
    Variable(Option<Name>, Vec<Ident>),
    Function(Box<TypeExpression>, Box<TypeExpression>),
    Apply(TypeName, Span, Vec<TypeExpression>),
    /// The part of `⦇a :: A, … :: M⦈` that one record declares: its constructor, and the types of
    /// that one's arguments.
    Record(Name, Span, Vec<TypeExpression>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum TypeName {
    Written(Name),
    /// Behind a notation.
    Full(Name),
}

#[derive(Debug)]
struct Entry {
    node: Node,
    span: Span,
    height: u32,
}

/// The nodes of one or more terms.
#[derive(Debug, Default)]
pub(crate) struct Tree {
    entries: Vec<Entry>,
    /// The places of `⟹`, `⋀` and `⟦`.
    pub(super) meta_places: Vec<u32>,
    /// The places of the tokens that could have been read in another way.
    pub(crate) choices: Vec<u32>,
    /// The names that a side of a translation has after `CONST`.
    pub(crate) marked: Vec<Name>,
    /// Where the thorough parser had to pick.
    pub(super) ambiguities: Vec<Ambiguity>,
}

impl Tree {
    pub(super) fn add(&mut self, node: Node, span: Span) -> NodeId {
        let height = |id: &NodeId| self.height(*id);
        let below = match &node {
            Node::Apply(a, b) | Node::Lambda(a, b) | Node::WithDictionary(a, b) => {
                height(a).max(height(b))
            }
            Node::Bind {
                pattern,
                value,
                term,
            } => height(pattern) + height(value).max(height(term)),
            Node::Case(scrutinee, branches) => {
                let branches = branches
                    .iter()
                    .map(|(pattern, body)| height(pattern) + height(body));
                branches.fold(height(scrutinee), u32::max)
            }
            Node::Generator { total, partial, .. } => height(total).max(height(partial)),
            Node::Typed(term, _) => height(term),
            Node::Number(value) => value.bits() as u32,
            _ => 0,
        };
        self.entries.push(Entry {
            node,
            span,
            height: below + 1,
        });
        NodeId(self.entries.len() as u32 - 1)
    }

    /// The constant with this full name, applied to the arguments.
    pub(crate) fn call(&mut self, constant: Name, arguments: &[NodeId]) -> NodeId {
        let span = arguments
            .first()
            .map_or_else(Span::default, |&first| self.span(first));
        let head = self.add(Node::Library(constant), span);
        (arguments.iter()).fold(head, |call, &argument| {
            self.add(Node::Apply(call, argument), span)
        })
    }

    pub(super) fn reserve(&mut self, nodes: usize) {
        self.entries.reserve(nodes);
    }

    pub(crate) fn size(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn height(&self, id: NodeId) -> u32 {
        self.entries[id.0 as usize].height
    }

    pub(crate) fn span(&self, id: NodeId) -> Span {
        self.entries[id.0 as usize].span
    }

    /// The `f` and the arguments of `f a₁ … aₙ`.
    pub(crate) fn strip_apply(&self, mut id: NodeId) -> (NodeId, SmallVec<[NodeId; 4]>) {
        let mut arguments = SmallVec::new();
        while let Node::Apply(function, argument) = self[id] {
            arguments.push(argument);
            id = function;
        }
        arguments.reverse();
        (id, arguments)
    }

    /// The `N` arguments, if the node applies this constant to them, by notation or special syntax.
    pub(crate) fn as_call<const N: usize>(
        &self,
        name: Name,
        mut id: NodeId,
    ) -> Option<[NodeId; N]> {
        let mut arguments = [id; N];
        for slot in arguments.iter_mut().rev() {
            let Node::Apply(function, argument) = self[id] else {
                return None;
            };
            (id, *slot) = (function, argument);
        }
        match &self[id] {
            Node::Library(head) if *head == name => Some(arguments),
            Node::Notation(candidates) if candidates[..] == [name] => Some(arguments),
            _ => None,
        }
    }

    /// Whether the head of the node is written as a connective of Isabelle's propositions.
    pub(crate) fn is_meta(&self, id: NodeId) -> bool {
        let head = self.strip_apply(id).0;
        self.meta_places.contains(&self.span(head).start)
    }

    /// Every name that is written in the tree's terms, bound or free, as often as it is.
    pub(crate) fn names(&self) -> impl Iterator<Item = Name> {
        self.entries.iter().filter_map(|entry| match entry.node {
            Node::Name(name) => Some(name),
            _ => None,
        })
    }

    /// The names that a pattern has in place of values.
    pub(crate) fn pattern_names(&self, pattern: NodeId) -> Vec<Name> {
        let (mut names, mut pending) = (Vec::new(), vec![pattern]);
        while let Some(id) = pending.pop() {
            match self[self.untyped(id)] {
                Node::Name(name) => names.push(name),
                _ => pending.extend(self.strip_apply(self.untyped(id)).1),
            }
        }
        names
    }

    /// Whether `name` occurs in the term outside the binders that hide it.
    pub(super) fn has_free(&self, term: NodeId, name: Name) -> bool {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![term]);
        let unless_hidden =
            |pattern, body| (!self.pattern_names(pattern).contains(&name)).then_some(body);
        while let Some(id) = pending.pop() {
            match self[id] {
                _ if !seen.insert(id) => {}
                Node::Name(found) if found == name => return true,
                Node::Apply(a, b) | Node::WithDictionary(a, b) => pending.extend([a, b]),
                Node::Lambda(pattern, body) => pending.extend(unless_hidden(pattern, body)),
                Node::Bind {
                    pattern,
                    value,
                    term,
                } => pending.extend(unless_hidden(pattern, term).into_iter().chain([value])),
                Node::Case(scrutinee, ref branches) => {
                    let bodies = branches
                        .iter()
                        .map(|&(left, body)| unless_hidden(left, body));
                    pending.extend(bodies.flatten().chain([scrutinee]));
                }
                Node::Generator { total: inner, .. } | Node::Typed(inner, _) => pending.push(inner),
                _ => {}
            }
        }
        false
    }

    /// The node without its type constraints.
    pub(crate) fn untyped(&self, mut id: NodeId) -> NodeId {
        while let Node::Typed(inner, _) = self[id] {
            id = inner;
        }
        id
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.entries[id.0 as usize].node
    }
}
