//! The values that a match gives to a rule's variables, and the nodes that patterns stand for under them.

use smallvec::SmallVec;

use crate::logic::{Subst, Term, Type};
use crate::search::Node;
use crate::search::graph::Graph;
use crate::search::rules::{CompiledRule, Pattern, Rigid};
use crate::search::table::Shape;

/// The value of a variable. Matching under a binder or modulo AC can make a term that has no node.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    pub(crate) term: Term,
    pub(crate) node: Option<Node>,
}

impl Value {
    #[inline]
    pub(crate) fn of(graph: &Graph, node: Node) -> Self {
        Self {
            term: graph.term(node),
            node: Some(node),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Bindings {
    /// By the index of the variable.
    pub(crate) values: SmallVec<[Option<Value>; 8]>,
    pub(crate) types: SmallVec<[(Type, Type); 2]>,
}

impl Bindings {
    /// No value for any of this many variables.
    pub(crate) fn unbound(count: usize) -> Self {
        Self {
            values: smallvec::smallvec![None; count],
            types: SmallVec::new(),
        }
    }

    pub(crate) fn substitution(&self, rule: &CompiledRule) -> Subst {
        let values = rule.variables[..rule.bound].iter().zip(&self.values);
        Subst {
            types: self.types.clone(),
            terms: values
                .filter_map(|(&variable, value)| Some((variable, value.as_ref()?.term)))
                .collect(),
        }
    }

    /// The node that the pattern's instance would be congruent to. Counts the subterms that have none.
    pub(crate) fn node_of(
        &self,
        graph: &Graph,
        pattern: &Pattern,
        missing: &mut u32,
    ) -> Option<Node> {
        let mut pair = |parts: &[Pattern; 2], shape: fn(Node, Node) -> Shape| {
            let first = self.node_of(graph, &parts[0], missing);
            let second = self.node_of(graph, &parts[1], missing);
            graph.table.find(shape(first?, second?))
        };
        let node = match pattern {
            Pattern::Var(index) => self.values[*index]?.node,
            Pattern::Flexible(parts) => pair(parts, Shape::App),
            Pattern::Equation(sides) => pair(sides, Shape::Equation),
            Pattern::Rigid(rigid) => {
                let mut node = self.head_node(graph, rigid);
                for argument in &rigid.arguments {
                    let argument = self.node_of(graph, argument, missing);
                    node =
                        (node.zip(argument)).and_then(|(f, a)| graph.table.find(Shape::App(f, a)));
                }
                node
            }
            Pattern::Opaque(..) | Pattern::Arithmetic(_) => None,
        };
        *missing += u32::from(node.is_none());
        node
    }

    #[inline]
    fn head_node(&self, graph: &Graph, rigid: &Rigid) -> Option<Node> {
        let mut head = rigid.head;
        if rigid.generic {
            let subst = Subst {
                types: self.types.clone(),
                ..Subst::default()
            };
            head = graph.logic.instantiate(head, &subst);
        }
        (graph.table.node_of(head)).filter(|&node| graph.table[node].present)
    }
}
