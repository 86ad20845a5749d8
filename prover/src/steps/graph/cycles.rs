//! Negative cycles in a graph too large to store all its paths, by the Bellman-Ford algorithm.
//!
//! Each node records the edge that last lowered its label. A cycle of such edges is negative.

use std::collections::VecDeque;

use super::Graph;

impl<Evidence: Clone> Graph<Evidence> {
    /// The evidence along a negative cycle, in order, if the edges left out of the stored paths make one.
    pub(in crate::steps) fn negative_cycle(&mut self) -> Option<Vec<Evidence>> {
        if !self.left_out || self.checked == self.edges.len() {
            return None;
        }
        let count = self.nodes.len();
        let mut outgoing = vec![Vec::new(); count];
        for (index, (edge, _)) in self.edges.iter().enumerate() {
            outgoing[edge.from.index()].push(index);
        }
        let (mut labels, mut parents) = (vec![0; count], vec![None::<usize>; count]);
        let (mut queue, mut queued) = ((0..count).collect::<VecDeque<_>>(), vec![true; count]);
        let mut scans = 0;
        while let Some(node) = queue.pop_front() {
            queued[node] = false;
            // A label that is about to fall again is not worth passing on.
            let parent = parents[node].map(|index| self.edges[index].0);
            if parent.is_none_or(|edge| labels[edge.from.index()] + edge.weight == labels[node]) {
                for &index in &outgoing[node] {
                    let edge = self.edges[index].0;
                    let (to, label) = (edge.to.index(), labels[node] + edge.weight);
                    if label < labels[to] {
                        (labels[to], parents[to]) = (label, Some(index));
                        if !std::mem::replace(&mut queued[to], true) {
                            queue.push_back(to);
                        }
                    }
                }
            }
            scans += 1;
            self.clock += 1;
            if (scans % count == 0 || queue.is_empty())
                && let Some(cycle) = self.cycle_among(&parents)
            {
                return Some(cycle);
            }
        }
        self.checked = self.edges.len();
        None
    }

    fn cycle_among(&self, parents: &[Option<usize>]) -> Option<Vec<Evidence>> {
        let before = |node: usize| parents[node].map(|index| self.edges[index].0.from.index());
        let mut visitor = vec![usize::MAX; parents.len()];
        for start in 0..parents.len() {
            let mut walk = std::iter::successors(Some(start), |&node| before(node));
            let visited = walk.find(|&node| {
                let is_old = visitor[node] != usize::MAX;
                visitor[node] = visitor[node].min(start);
                is_old
            });
            if let Some(first) = visited.filter(|&node| visitor[node] == start) {
                let nodes = std::iter::successors(Some(first), |&node| {
                    before(node).filter(|&next| next != first)
                });
                let mut cycle: Vec<_> = nodes
                    .filter_map(|node| self.edges[parents[node]?].1.clone())
                    .collect();
                cycle.reverse();
                return Some(cycle);
            }
        }
        None
    }
}
