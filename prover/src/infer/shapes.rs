//! Reads from a parsed formula which of its outer connectives were written `⋀` and `⟹`.

use crate::logic::{ConstName, MetaLayer, MetaShape};
use crate::syntax::inner::{Node, NodeId, Tree};

pub(super) fn shape_of(tree: &Tree, mut formula: NodeId) -> MetaShape {
    let mut layers = Vec::new();
    while tree.is_meta(formula) {
        if let Some([premise, conclusion]) = tree.as_call(ConstName::Implies.name(), formula) {
            layers.push(MetaLayer::Assume(shape_of(tree, premise)));
            formula = conclusion;
        } else if let Some([predicate]) = tree.as_call(ConstName::All.name(), formula)
            && let Node::Lambda(pattern, body) = tree[predicate]
        {
            layers.push(MetaLayer::Fix(match tree[tree.untyped(pattern)] {
                Node::Name(name) => name,
                Node::Wildcard => "x".into(),
                _ => break,
            }));
            formula = body;
        } else {
            break;
        }
    }
    layers.into_iter().collect()
}
