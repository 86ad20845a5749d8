//! Lets `f (c + i)` in a quantified fact match `f k`, where `c` is fixed and `c ≤ k` is known.
//!
//! The table gets the term `c + (k - c)`, which the solver then finds equal to `k`.

use rustc_hash::FxHashMap;

use super::state::State;
use super::successors::Use;
use crate::logic::{ConstName, Logic, Term, TermKind};
use crate::search::{Node, Search};
use crate::steps::arithmetic::limits::MAX_WEIGHT;
use crate::steps::arithmetic::vocabulary::Nat;
use crate::steps::graph::Edge;

/// A function that is applied to the sum of an offset and a bound variable.
#[derive(Clone, Copy)]
struct Shift {
    function: Term,
    offset: Term,
}

/// The shifts of each quantified formula that has been looked at.
#[derive(Default)]
pub(crate) struct Shifts(FxHashMap<Node, Vec<Shift>>);

impl Shifts {
    /// Those of the universal facts in the open boxes.
    fn in_force(&mut self, search: &Search, nat: Nat) -> Vec<Shift> {
        let mut all = Vec::new();
        for fact in search.facts() {
            let universal = match fact.is_positive() {
                true => ConstName::All.name(),
                false => ConstName::Ex.name(),
            };
            let atom = fact.atom();
            if search.head(atom) == universal && search.is_relevant(atom) {
                let read = || shifts_of(search.logic(), nat, search.term(atom));
                all.extend_from_slice(self.0.entry(atom).or_insert_with(read));
            }
        }
        all
    }
}

fn shifts_of(logic: &Logic, nat: Nat, formula: Term) -> Vec<Shift> {
    let mut shifts = Vec::new();
    let is_bound = |term| matches!(logic.kind(term), TermKind::Bound(..));
    logic.visit(formula, |term| {
        if let Some((function, argument)) = logic.as_app(term)
            && logic.is_closed(function)
            && logic.type_of(argument) == nat.ty
            && let Some((a, b)) = logic.as_binary(nat.plus, argument)
        {
            // An offset of one makes a successor, which is matched already.
            let fits = |&(offset, index): &(Term, Term)| {
                offset != nat.one && logic.is_closed(offset) && is_bound(index)
            };
            let offsets = [(a, b), (b, a)].into_iter().filter(fits);
            shifts.extend(offsets.map(|(offset, _)| Shift { function, offset }));
        }
        true
    });
    shifts
}

impl State {
    /// Writes arguments as sums with the offsets that quantified facts have in their place.
    pub(crate) fn expose_shifts(&mut self, search: &mut Search, uses: &[Use]) {
        let (logic, nat) = (search.logic(), self.solver.vocabulary.nat);
        for Shift { function, offset } in self.shifts.in_force(search, nat) {
            let Some(applied) = search.find(function) else {
                continue;
            };
            for &Use { argument, parent } in uses {
                let before = logic.as_app(search.term(parent));
                let before = before.and_then(|(function, _)| search.find(function));
                if !before.is_some_and(|before| search.equal(before, applied)) {
                    continue;
                }
                let start = search.node(offset);
                let is_shifted = |node| {
                    search.head(node) == ConstName::Plus.name()
                        && (search.arguments(node).iter()).any(|&part| search.equal(part, start))
                };
                if !search.class(argument).any(is_shifted)
                    && self.is_at_most(search, start, argument)
                {
                    let rest = logic.apps(nat.minus, &[search.term(argument), offset]);
                    let sum = search.add_term(nat.sum(logic, offset, rest));
                    self.add_term(search, sum);
                    self.settle(search);
                }
            }
        }
    }

    /// Whether the graph has a path that shows `a ≤ b`.
    fn is_at_most(&mut self, search: &mut Search, a: Node, b: Node) -> bool {
        self.add_term(search, a);
        self.add_term(search, b);
        let (Some((from, low)), Some((to, high))) = (self.terms.place(a), self.terms.place(b))
        else {
            return false;
        };
        self.solver.graph.entails(Edge {
            from: *from,
            to: *to,
            weight: (high - low).within(MAX_WEIGHT),
        })
    }
}
