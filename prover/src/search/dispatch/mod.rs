//! The proof steps' side of a search: their states, the events that they have yet to hear, and the
//! classes that they watch.
//!
//! A step starts when it first has something to hear, and hears events in the order of their posting.

#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::index::StepId;
use super::storage::{Backtrack, Key, SideTable, Trail};
use super::{Literal, Node, StepState};

/// A call of the [`StepState`] method of the same name.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Event {
    Node(Node),
    Term(Node),
    Use(Node),
    Typed(Node),
    Fact(Literal),
    Merge(Node, Node),
    Quiet,
    Wake(usize),
}

#[derive(Default)]
struct Running {
    /// Missing before the step starts, and while one of its callbacks runs.
    state: Option<Box<dyn StepState>>,
    /// Whether it has heard something since its last [`Event::Quiet`].
    needs_quiet: bool,
}

pub(crate) struct Dispatcher {
    steps: SideTable<StepId, Running>,
    /// Each with the score of its cause.
    events: VecDeque<(StepId, Event, u32)>,
    current: StepId,
    /// For a root, the member of its class that each step watches.
    watches: SideTable<Node, SmallVec<[(StepId, Node); 1]>>,
    /// The roots that have gained a watch.
    trail: Trail<Node>,
}

impl Default for Dispatcher {
    fn default() -> Self {
        Self {
            steps: SideTable::default(),
            events: VecDeque::new(),
            current: StepId::from_index(0),
            watches: SideTable::default(),
            trail: Trail::default(),
        }
    }
}

impl Dispatcher {
    #[inline]
    pub(crate) fn post(&mut self, steps: &[StepId], event: Event, score: u32) {
        for &step in steps {
            self.events.push_back((step, event, score));
        }
    }

    /// Posts an event to the steps that watch the class of this root.
    #[inline]
    pub(crate) fn post_to_watchers(&mut self, root: Node, event: Event, score: u32) {
        for &(step, _) in &self.watches[root] {
            self.events.push_back((step, event, score));
        }
    }

    /// The oldest event. With none left, an [`Event::Quiet`] at this score for a step that is due one.
    pub(crate) fn next_event(&mut self, quiet_score: u32) -> Option<(StepId, Event, u32)> {
        self.events.pop_front().or_else(|| {
            let (step, _) = self.steps.iter().find(|(_, running)| running.needs_quiet)?;
            Some((step, Event::Quiet, quiet_score))
        })
    }

    /// Makes a step the current one, and lends out its state, if it has started.
    pub(crate) fn begin_callback(
        &mut self,
        step: StepId,
        event: Event,
    ) -> Option<Box<dyn StepState>> {
        self.current = step;
        let running = &mut self.steps[step];
        running.needs_quiet = event != Event::Quiet;
        running.state.take()
    }

    /// Takes the current step's state back.
    pub(crate) fn end_callback(&mut self, state: Box<dyn StepState>) {
        self.steps[self.current].state = Some(state);
    }

    /// The step whose callback is running, or ran last.
    pub(crate) fn current(&self) -> StepId {
        self.current
    }

    /// The member of this root's class that the current step watches.
    pub(crate) fn watched(&self, root: Node) -> Option<Node> {
        self.watched_by(self.current, root)
    }

    fn watched_by(&self, step: StepId, root: Node) -> Option<Node> {
        let own = self.watches[root].iter().find(|(other, _)| *other == step);
        own.map(|&(_, watched)| watched)
    }

    /// Has a step watch a node in the class of `root`. If it watches another there, it hears of a merge.
    pub(crate) fn watch(&mut self, step: StepId, node: Node, root: Node, score: u32) {
        match self.watched_by(step, root) {
            Some(watched) if watched == node => {}
            Some(watched) => self.post(&[step], Event::Merge(watched, node), score),
            None => {
                self.watches[root].push((step, node));
                self.trail.push(root);
            }
        }
    }

    /// Follows the merge of one root's class into another's.
    pub(crate) fn merge(&mut self, kept: Node, lost: Node, score: u32) {
        for place in 0..self.watches[lost].len() {
            let (step, watched) = self.watches[lost][place];
            self.watch(step, watched, kept, score);
        }
        for &(step, _) in &self.watches[kept] {
            self.steps[step].needs_quiet = true;
        }
    }

    /// The states of the steps that have started.
    pub(crate) fn states(&self) -> impl Iterator<Item = &dyn StepState> {
        self.steps
            .iter()
            .filter_map(|(_, running)| running.state.as_deref())
    }
}

impl Backtrack for Dispatcher {
    fn open_box(&mut self) {
        self.trail.open_box();
        for state in self
            .steps
            .values_mut()
            .flat_map(|running| &mut running.state)
        {
            state.open_box();
        }
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        self.events.clear();
        for running in self.steps.values_mut() {
            running.needs_quiet = false;
            if let Some(state) = &mut running.state {
                state.close_boxes(depth);
            }
        }
        let roots = self.trail.close_boxes(depth);
        let count = roots.len();
        for root in roots {
            self.watches[root].pop();
        }
        count
    }
}
