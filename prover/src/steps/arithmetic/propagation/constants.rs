//! Evaluation. Once an operand is known to be a numeral, the operation on that numeral enters the
//! rewrite table, where it is congruent to the old one and the solver sees more in it.

use rustc_hash::FxHashMap;

use super::state::State;
use crate::logic::{Logic, Term};
use crate::search::{Node, Search};
use crate::steps::arithmetic::limits::MAX_POWER_BITS;
use crate::steps::arithmetic::proof::evidence::Reason;

#[derive(Default)]
pub(crate) struct Constants {
    numerals: Vec<Node>,
    /// The binary operations that are more than an offset from an atom.
    operations: Vec<Node>,
    /// Whether an operand may have become a numeral since the last pass.
    due: bool,
}

impl Constants {
    pub(crate) fn add_numeral(&mut self, node: Node) {
        self.numerals.push(node);
    }

    pub(crate) fn add_operation(&mut self, node: Node) {
        self.operations.push(node);
        self.due = true;
    }

    pub(crate) fn note_merge(&mut self, search: &Search, class: Node) {
        self.due = self.due || !self.operations.is_empty() && self.is_numeral(search, class);
    }

    /// Whether a numeral is equal to the node.
    pub(crate) fn is_numeral(&self, search: &Search, node: Node) -> bool {
        self.numerals
            .iter()
            .any(|&numeral| search.equal(numeral, node))
    }

    pub(crate) fn mark(&self) -> [usize; 2] {
        [self.numerals.len(), self.operations.len()]
    }

    pub(crate) fn undo(&mut self, [numerals, operations]: [usize; 2]) {
        self.numerals.truncate(numerals);
        self.operations.truncate(operations);
    }
}

/// The numeral for a power of numerals, unless it is too long.
fn power(logic: &Logic, base: Term, exponent: Term) -> Option<Term> {
    let (base, exponent) = (
        logic.as_numeral(base)?,
        u32::try_from(logic.as_numeral(exponent)?).ok()?,
    );
    let bits = base
        .bits()
        .saturating_sub(1)
        .saturating_mul(exponent.into());
    (bits <= MAX_POWER_BITS).then(|| logic.numeral(&base.pow(exponent)))
}

impl State {
    pub(crate) fn fold_constants(&mut self, search: &mut Search) {
        if !std::mem::take(&mut self.constants.due) {
            return;
        }
        let logic = search.logic();
        let values: FxHashMap<Node, Term> = self
            .constants
            .numerals
            .iter()
            .map(|&numeral| (search.root(numeral), search.term(numeral)))
            .collect();
        for index in 0..self.constants.operations.len() {
            if search.is_exhausted() {
                return;
            }
            let node = self.constants.operations[index];
            let &[.., a, b] = search.arguments(node) else {
                continue;
            };
            let value = |node| values.get(&search.root(node)).copied();
            if value(a).or(value(b)).is_none() {
                continue;
            }
            let [a, b] = [a, b].map(|operand| value(operand).unwrap_or(search.term(operand)));
            let partial = logic.as_app(search.term(node));
            let Some((operator, _)) = partial.and_then(|(partial, _)| logic.as_app(partial)) else {
                continue;
            };
            let folded = logic.apps(operator, &[a, b]);
            if folded != search.term(node) {
                search.node(folded);
            } else if operator == self.solver.vocabulary.nat.power
                && let Some(value) = power(logic, a, b)
            {
                self.propagate(
                    search,
                    logic.equation(folded, value),
                    Reason::Power(a, b).into(),
                );
            }
        }
    }
}
