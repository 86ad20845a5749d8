//! Joins the patterns of a trigger. The next one to be matched is the one with the fewest candidates,
//! given the variables that are bound so far.

use smallvec::SmallVec;

use super::Matcher;
use crate::logic::Name;
use crate::search::rules::{Equals, Part, Pattern};
use crate::search::table::Shape;
use crate::search::{Node, scores};

/// Where to look for the nodes that a pattern could match.
#[derive(Clone, Copy)]
enum Candidates {
    /// All its variables are bound, so this is the only one.
    One(Option<Node>),
    /// Every live node with its symbol.
    Live,
    Class(Node),
    /// The nodes with this class as the argument at this place.
    Above(Node, u32),
}

impl Matcher<'_, '_> {
    /// The class that a pattern is already known to stand for.
    fn known_class(&self, pattern: &Pattern) -> Option<Node> {
        self.bindings
            .node_of(self.graph, pattern, &mut 0)
            .map(|node| self.graph.table.root(node))
    }

    fn is_determined(&self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Var(index) => {
                self.bindings.values[*index].is_some_and(|value| value.node.is_some())
            }
            Pattern::Rigid(rigid) if rigid.generic || rigid.operands.is_some() => false,
            Pattern::Rigid(_) | Pattern::Equation(_) => {
                pattern.parts().iter().all(|part| self.is_determined(part))
            }
            Pattern::Flexible(_) | Pattern::Opaque(..) | Pattern::Arithmetic(_) => false,
        }
    }

    /// Where to look for the nodes that a part could match, and about how many there are.
    fn plan(&self, part: &Part) -> (usize, Candidates) {
        let graph = self.graph;
        if self.is_determined(&part.pattern) {
            let node = self.bindings.node_of(self.graph, &part.pattern, &mut 0);
            return (usize::from(node.is_some()), Candidates::One(node));
        }
        let live = part
            .pattern
            .top()
            .map_or(0, |(name, arity)| graph.live(name, arity).len());
        let mut best = (live, Candidates::Live);
        if let Equals::Variable(variable) = part.equals
            && let Some(node) = self.bindings.values[variable].and_then(|value| value.node)
        {
            best = (
                graph.table[graph.table.root(node)].size as usize,
                Candidates::Class(node),
            );
        }
        if matches!(&part.pattern, Pattern::Rigid(rigid) if rigid.operands.is_some()) {
            return best;
        }
        for (place, argument) in part
            .pattern
            .parts()
            .iter()
            .enumerate()
            .filter(|(_, argument)| self.is_determined(argument))
        {
            let Some(root) = self.known_class(argument) else {
                return (0, Candidates::One(None));
            };
            if graph.table[root].parents.len() < best.0 {
                best = (
                    graph.table[root].parents.len(),
                    Candidates::Above(root, place as u32),
                );
            }
        }
        best
    }

    /// Matches the part that has the fewest candidates, or records the match if none is left.
    pub(super) fn next_part(&mut self) {
        let (graph, parts) = (self.graph, self.parts);
        let mut best: Option<(usize, usize, Candidates)> = None;
        for index in (0..parts.len()).filter(|index| self.taken >> index & 1 == 0) {
            let (count, candidates) = self.plan(&parts[index]);
            self.effort += 1;
            if best.is_none_or(|(least, ..)| count < least) {
                best = Some((count, index, candidates));
            }
            if count <= 1 {
                break;
            }
        }
        let Some((_, index, candidates)) = best else {
            return self.record();
        };
        let Some((name, arity)) = parts[index].pattern.top() else {
            return;
        };
        let mut try_node = |node| self.try_candidate(index, (name, arity), node);
        match candidates {
            Candidates::One(None) => {}
            Candidates::One(Some(node)) => try_node(graph.table.matched_as(node)),
            Candidates::Live => graph.live(name, arity).iter().copied().for_each(try_node),
            Candidates::Class(node) => graph.table.class(node).for_each(try_node),
            Candidates::Above(root, place) => self.try_parents(index, (name, arity), root, place),
        }
    }

    /// Matches the part with this index against a node, if that is live and has the part's head and arity.
    #[inline]
    fn try_candidate(&mut self, index: usize, top: (Name, u32), node: Node) {
        let entry = &self.graph.table[node];
        if (entry.name, entry.arity) == top
            && entry.stand_in == node
            && self.graph.relevance.is_live(node)
        {
            self.start(index, node);
        }
    }

    /// Tries the nodes that have this class as the argument at this place. Applications are curried, so
    /// it climbs from the class's parents through the later arguments.
    fn try_parents(&mut self, index: usize, (name, arity): (Name, u32), root: Node, place: u32) {
        let table = &self.graph.table;
        self.effort += table[root].parents.len() as u64 / scores::PARENTS_PER_EFFORT;
        let has_it_there = |&parent: &Node| match table[parent].shape {
            Shape::App(_, argument) => {
                table[parent].arity == place + 1 && table.root(argument) == root
            }
            _ => true,
        };
        let mut pending: SmallVec<[Node; 16]> = table.parents(root).filter(has_it_there).collect();
        pending.reverse();
        while let Some(node) = pending.pop() {
            let entry = &table[node];
            if entry.arity >= arity {
                self.try_candidate(index, (name, arity), node);
            } else if entry.stand_in == node && entry.name == name {
                let applies_it = |&parent: &Node| match table[parent].shape {
                    Shape::App(function, _) => {
                        table.equal(function, node) && table[parent].arity > entry.arity
                    }
                    _ => false,
                };
                pending.extend(table.parents(node).filter(applies_it));
            }
        }
    }
}
