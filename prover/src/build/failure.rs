//! Puts a failed search into words.

use super::report::{Cause, Failure};
use crate::logic::Logic;
use crate::syntax::Span;
use crate::theory::Context;

pub(crate) fn describe(_: &Logic, _: &Context, span: Span, _: &impl Sized) -> (Failure, u64) {
    (Failure::new(span, Cause::RanDry, "the search ran dry"), 0)
}
