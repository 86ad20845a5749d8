//! The merges that a step has asked for in one call. The rewrite table carries them out only after the
//! step returns, so without this a class of n terms would be merged by n² equations.

use rustc_hash::FxHashMap;

use crate::search::{Node, Search};

#[derive(Default)]
pub(super) struct Merges(FxHashMap<Node, Node>);

impl Merges {
    /// Records a merge, and says whether it is new.
    pub(super) fn join(&mut self, search: &Search, a: Node, b: Node) -> bool {
        let [a, b] = [a, b].map(|node| {
            let mut root = search.root(node);
            while let Some(&next) = self.0.get(&root) {
                root = next;
            }
            root
        });
        a != b && self.0.insert(a.max(b), a.min(b)).is_none()
    }
}
