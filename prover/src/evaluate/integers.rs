//! Writes values of `int` as numerals. Both evaluators compute with its two constructors, which neither
//! the user nor the search should see.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::equations::library_head;
use crate::logic::{ConstName, Logic, Term, TypeName};
use crate::steps::arithmetic::int_numeral;

/// The numeral for a constructor of `int` that is applied to a numeral.
pub(super) fn as_numeral(logic: &Logic, value: Term) -> Option<Term> {
    let (constructor, field) = logic.as_app(value)?;
    let field = || logic.as_numeral(field).map(BigInt::from);
    let number = match library_head(logic, constructor)? {
        ConstName::IntNonnegative => field()?,
        ConstName::IntNegative => -field()? - 1,
        _ => return None,
    };
    int_numeral(logic, number).ok()
}

/// The value with a numeral for each `int` in it.
pub(super) fn with_numerals(logic: &Logic, value: Term) -> Term {
    fn write(logic: &Logic, value: Term, done: &mut FxHashMap<Term, Term>) -> Term {
        let Some((function, argument)) = logic.as_app(value) else {
            return value;
        };
        if let Some(&known) = done.get(&value) {
            return known;
        }
        let written = as_numeral(logic, value).unwrap_or_else(|| {
            logic.app(write(logic, function, done), write(logic, argument, done))
        });
        done.insert(value, written);
        written
    }
    write(logic, value, &mut FxHashMap::default())
}

/// Whether the constant writes numerals of `int`, or their sums, differences and products.
pub(super) fn is_ring_operation(logic: &Logic, constant: Term) -> bool {
    use ConstName::*;
    let (_, result) = logic.strip_fun(logic.type_of(constant));
    match library_head(logic, constant) {
        Some(
            IntZeroDict | IntOneDict | IntPlusDict | IntMinusDict | IntUminusDict | IntTimesDict,
        ) => true,
        Some(OperationsZero | One | OfNat | ClassPlus | ClassMinus | ClassUminus | ClassTimes) => {
            logic.type_operator(result) == Some(TypeName::Int.name())
        }
        _ => false,
    }
}
