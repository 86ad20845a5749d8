//! When triggers run dry, quantified facts are tried on the proof's own terms, and on each type's examples.
//!
//! Round `k` of a rule takes the tuples whose newest term is the `k`-th of its type, so every tuple has
//! its turn, and the goal's terms come first.

use rustc_hash::FxHashMap;

use super::disjunct_value;
use crate::logic::{Logic, Term, Type};
use crate::search::graph::Graph;
use crate::search::index::RuleId;
use crate::search::matcher::{Bindings, Value};
use crate::search::rules::{CompiledRule, variable_mask};
use crate::search::storage::{Backtrack, SideTable, Trail};
use crate::search::{Node, scores};

/// One round of one rule.
#[derive(Clone, Copy)]
pub(crate) struct Round {
    pub(crate) rule: RuleId,
    /// The place of its newest term among the candidates.
    pub(crate) number: u32,
}

enum Undo {
    Candidate(Type),
    Suspended,
    Resumed(Vec<(Round, u32)>),
}

#[derive(Default)]
pub(crate) struct Enumeration {
    /// The relevant arguments of each type, in the order in which they became so.
    candidates: FxHashMap<Type, Vec<Node>>,
    is_candidate: SideTable<Node, bool>,
    /// The rounds that wait for another candidate, with their scores.
    suspended: Vec<(Round, u32)>,
    /// For each type, a variable that stands in when the proof has no term of it.
    inhabitants: FxHashMap<Type, Term>,
    trail: Trail<Undo>,
}

impl Enumeration {
    /// Adds a term to try, unless it is a formula or has a stand-in. Gives the rounds that had been
    /// waiting for one, with their scores.
    #[inline]
    pub(crate) fn add_candidate(&mut self, graph: &Graph, node: Node) -> Vec<(Round, u32)> {
        let entry = &graph.table[node];
        let is_formula = entry.ty == Type::BOOL && node > Node::FALSE;
        if is_formula
            || entry.stand_in != node
            || std::mem::replace(&mut self.is_candidate[node], true)
        {
            return Vec::new();
        }
        self.candidates.entry(entry.ty).or_default().push(node);
        self.trail.push(Undo::Candidate(entry.ty));
        if !self.suspended.is_empty() {
            self.trail.push(Undo::Resumed(self.suspended.clone()));
        }
        std::mem::take(&mut self.suspended)
    }

    fn candidates(&self, ty: Type) -> &[Node] {
        self.candidates.get(&ty).map_or(&[], Vec::as_slice)
    }

    /// A variable to add as a candidate, if its type has none.
    pub(crate) fn missing_inhabitant(&mut self, logic: &Logic, ty: Type) -> Option<Term> {
        let is_missing = self.candidates(ty).is_empty();
        is_missing.then(|| *(self.inhabitants.entry(ty)).or_insert_with(|| logic.fresh("any", ty)))
    }

    /// The tuples of a round, but for those that are true already. If the candidates are used up, there
    /// are none, and the round waits for the next.
    pub(crate) fn run(&mut self, graph: &Graph, round: Round, score: u32) -> Option<Vec<Bindings>> {
        let (l, rule) = (graph.logic, graph.index.rule(round.rule));
        let candidates = Vec::from_iter(
            rule.variables
                .iter()
                .map(|&v| self.candidates(l.type_of(v))),
        );
        let newest = round.number as usize;
        if candidates.iter().all(|nodes| nodes.len() <= newest) {
            self.suspended.push((round, score));
            self.trail.push(Undo::Suspended);
            return None;
        }
        let masks = (rule.disjuncts.iter())
            .map(|disjunct| variable_mask(l, &rule.variables, disjunct.signed.atom));
        let mut tuples = Tuples {
            graph,
            rule,
            candidates,
            masks: masks.collect(),
            newest,
            bindings: Bindings::unbound(rule.bound),
            choices_left: scores::TUPLES_PER_ROUND,
            found: Vec::new(),
        };
        tuples.choose(0, false);
        Some(tuples.found)
    }
}

/// The backtracking search for the tuples of one round.
struct Tuples<'r> {
    graph: &'r Graph<'r>,
    rule: &'r CompiledRule,
    /// For each variable.
    candidates: Vec<&'r [Node]>,
    /// The variables of each disjunct.
    masks: Vec<u64>,
    newest: usize,
    bindings: Bindings,
    choices_left: u32,
    found: Vec<Bindings>,
}

impl Tuples<'_> {
    /// Chooses values from the variable with this index on.
    fn choose(&mut self, index: usize, has_newest: bool) {
        let Some(&candidates) = self.candidates.get(index) else {
            return self.found.extend(has_newest.then(|| self.bindings.clone()));
        };
        let must_be_newest = !has_newest && index + 1 == self.rule.bound;
        let places = candidates.iter().enumerate().take(self.newest + 1);
        for (place, &node) in places.skip(if must_be_newest { self.newest } else { 0 }) {
            if self.choices_left == 0 {
                break;
            }
            self.choices_left -= 1;
            self.graph.budget.spend(scores::UPDATE_EFFORT);
            self.bindings.values[index] = Some(Value::of(self.graph, node));
            if !self.is_shadowed_at(index) {
                self.choose(index + 1, has_newest || place == self.newest);
            }
        }
        self.bindings.values[index] = None;
    }

    /// Whether a disjunct whose last variable has this index is true already.
    fn is_shadowed_at(&self, index: usize) -> bool {
        let disjuncts = self.rule.disjuncts.iter().zip(&self.masks);
        (disjuncts.filter(|&(_, &mask)| mask >> index == 1))
            .filter_map(|(disjunct, _)| {
                disjunct_value(self.graph, disjunct, &self.bindings, &mut 0)
            })
            .any(|known| known.value && known.is_relevant)
    }
}

impl Backtrack for Enumeration {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        let changes = self.trail.close_boxes(depth);
        let count = changes.len();
        for change in changes {
            match change {
                Undo::Candidate(ty) => {
                    if let Some(node) = self.candidates.get_mut(&ty).and_then(Vec::pop) {
                        self.is_candidate[node] = false;
                    }
                }
                Undo::Suspended => {
                    self.suspended.pop();
                }
                Undo::Resumed(rounds) => self.suspended = rounds,
            }
        }
        count
    }
}
