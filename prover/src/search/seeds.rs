//! Incremental matching: which nodes to match again, after a node turns up or two classes merge.
//!
//! A new match has a new node or a newly merged class in it, so it is enough to climb from there, along
//! the pairs of symbols that some pattern has one under the other (de Moura and Bjørner, 2007).

use smallvec::SmallVec;

use super::state::Undo;
use super::table::{Edge, Shape, Why};
use super::{Node, Search};

impl Search<'_> {
    /// Queues a node for matching, if it is live.
    #[inline]
    pub(super) fn seed(&mut self, node: Node) {
        let state = &mut self.nodes[node.index()];
        if state.live && !std::mem::replace(&mut state.seeded, true) {
            self.seeds.push_back(node);
        }
    }

    /// Notes what a merge may affect, just before the table carries it out.
    pub(super) fn stir(&mut self, edge: Edge, kept: Node, lost: Node) {
        // A match that needs both classes passes through the lost one, unless it only wants a new symbol.
        self.stirred.extend(&self.table[lost].parents);
        let labels = self.table[lost].labels;
        let by_fact = matches!(edge.why, Why::Fact(_))
            && self.logic.as_fun(self.nodes[kept.index()].ty).is_some();
        let mixes = by_fact || self.nodes[lost.index()].mixed;
        let wanting = |parent: &&Node| {
            mixes || self.symbols[self.table[**parent].symbol].beneath & labels != 0
        };
        self.stirred
            .extend(self.table[kept].parents.iter().filter(wanting));
        self.work.spend(self.table[kept].parents.len() as u64 / 8);
        if mixes && !std::mem::replace(&mut self.nodes[kept.index()].mixed, true) {
            self.trail.push(Undo::Mixed(kept));
        }
        let linked: SmallVec<[Node; 8]> = self
            .table
            .class(lost)
            .filter(|&member| self.symbols[self.table[member].symbol].linked)
            .collect();
        linked.into_iter().for_each(|member| self.seed(member));
    }

    /// Seeds the stirred nodes, and those above them that a pattern could reach them from.
    pub(super) fn climb(&mut self) {
        let stamp = self.new_stamp();
        while let Some(node) = self.stirred.pop() {
            if std::mem::replace(&mut self.nodes[node.index()].stamp, stamp) == stamp
                || self.table[node].stand_in != node
            {
                continue;
            }
            self.seed(node);
            let (root, label) = (
                self.root(node),
                self.symbols[self.table[node].symbol].name.bit(),
            );
            let reaches = |parent: &&Node| {
                let entry = &self.table[**parent];
                self.symbols[entry.symbol].beneath & label != 0
                    || matches!(entry.shape, Shape::App(function, _) if self.table.root(function) == root)
            };
            self.stirred
                .extend(self.table[root].parents.iter().filter(reaches));
            self.work
                .spend(1 + self.table[root].parents.len() as u64 / 8);
        }
    }

    /// Matches every pattern that starts with the node's symbol against it.
    pub(super) fn match_seed(&mut self, node: Node) {
        self.nodes[node.index()].seeded = false;
        let entry = &self.table[node];
        if entry.stand_in != node {
            return;
        }
        let (symbol, arity) = (entry.symbol, entry.arity);
        self.apply_equal_functions(node);
        self.compare_function_arguments(node);
        if arity == 0 && self.logic.is_abs(self.term(node)) {
            self.compare_abstractions(node);
        }
        // A match can bring a new symbol, whose rules are then hooked in among these.
        let hooks: SmallVec<[_; 32]> = self.symbols[symbol]
            .uses(arity)
            .map(|uses| uses.hooks[..].into())
            .unwrap_or_default();
        for hook in hooks {
            self.match_hook(hook, node);
        }
    }
}
