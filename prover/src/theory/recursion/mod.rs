//! Recursive functions.

use super::Theory;
use crate::syntax::Error;
use crate::syntax::ast::Function;

pub(super) fn function(theory: &mut Theory, _function: &Function) -> Result<(), Error> {
    Err(Error::new(theory.span, "this command is not supported"))
}
