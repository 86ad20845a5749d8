//! Binary numerals on `nat`: `zero`, `bit0 n` for 2n and `bit1 n` for 2n + 1, with no leading zero.

use num_bigint::BigUint;

use crate::logic::{ConstName, Logic, Term, TermKind, Type, TypeName};

impl Logic {
    /// The type `nat`.
    pub(crate) fn nat(&self) -> Type {
        self.type_app(TypeName::Nat, &[])
    }

    /// The numeral for a number.
    pub(crate) fn numeral(&self, value: &BigUint) -> Term {
        let nat = self.nat();
        let digits = [ConstName::Bit0.name(), ConstName::Bit1.name()]
            .map(|digit| self.constant(digit, self.fun(nat, nat)));
        let zero = self.constant(ConstName::Zero, nat);
        (0..value.bits()).rfold(zero, |high, place| {
            self.app(digits[usize::from(value.bit(place))], high)
        })
    }

    /// Calls `digit` on each binary digit, lowest first, and says whether the term is a numeral.
    fn read_digits(&self, mut term: Term, mut digit: impl FnMut(bool)) -> bool {
        let mut highest = true;
        loop {
            match self.kind(term) {
                TermKind::Const(name, _) => return highest && name == ConstName::Zero.name(),
                TermKind::App(function, rest) => {
                    highest = match self.kind(function) {
                        TermKind::Const(name, _) if name == ConstName::Bit0.name() => false,
                        TermKind::Const(name, _) if name == ConstName::Bit1.name() => true,
                        _ => return false,
                    };
                    digit(highest);
                    term = rest;
                }
                _ => return false,
            }
        }
    }

    /// Whether the term is a numeral.
    pub(crate) fn is_numeral(&self, term: Term) -> bool {
        self.read_digits(term, |_| {})
    }

    /// The value of a numeral.
    pub(crate) fn as_numeral(&self, term: Term) -> Option<BigUint> {
        let (mut value, mut place) = (BigUint::default(), 0);
        let is_numeral = self.read_digits(term, |digit| {
            value.set_bit(place, digit);
            place += 1;
        });
        is_numeral.then_some(value)
    }
}
