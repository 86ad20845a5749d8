//! Recognises the numerals in the rewrite table in constant time each, and charges for long ones.
//!
//! The higher digits of a numeral are nodes of their own, and arrive before it. Reading each to its end
//! would take time quadratic in the length.

use rustc_hash::FxHashMap;

use crate::logic::{ConstName, Term};
use crate::search::{Node, Search};
use crate::steps::arithmetic::limits::{EFFORT_PER_DIGIT, FREE_DIGITS};

/// The number of binary digits of each positive numeral that has been met.
#[derive(Default)]
pub(super) struct Digits(FxHashMap<Term, u64>);

impl Digits {
    pub(super) fn is_numeral(&mut self, search: &Search, node: Node) -> bool {
        let (logic, term) = (search.logic(), search.term(node));
        let digits = [ConstName::Bit0.name(), ConstName::Bit1.name()];
        let (Some((_, higher)), true) = (logic.as_app(term), digits.contains(&search.head(node)))
        else {
            return logic.is_numeral(term);
        };
        let length = match self.0.get(&higher) {
            Some(length) => length + 1,
            None => match logic.as_numeral(term) {
                Some(value) => value.bits(),
                None => return false,
            },
        };
        self.0.insert(term, length);
        if length > FREE_DIGITS {
            search.spend(EFFORT_PER_DIGIT);
        }
        true
    }
}
