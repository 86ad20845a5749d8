//! Evidence for arithmetic statements, and its replay as kernel inferences.

mod coefficients;
mod counterparts;
pub(super) mod evidence;
pub(super) mod normal;
pub(super) mod numerals;
pub(super) mod replay;
