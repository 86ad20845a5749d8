//! The name and the parameters of a type that is being defined.

use crate::logic::Type;
use crate::syntax::ast::Ident;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// Fails unless each of the type variables is a parameter of `ty`.
pub(super) fn check_parameters(
    theory: &Theory,
    ty: Type,
    variables: &[Type],
    span: Span,
) -> Result<(), Error> {
    let (l, signature) = (theory.logic, &theory.context.signature);
    let (_, parameters) = l.type_parts(ty).unzip();
    match variables
        .iter()
        .find(|variable| !parameters.iter().flatten().any(|p| p == *variable))
    {
        None => Ok(()),
        Some(&extra) => Err(Error::new(
            span,
            format!(
                "the type variable {} is not a parameter of `{}`",
                signature.print_type(l, extra),
                signature.print_type(l, ty)
            ),
        )),
    }
}

/// A name that the command makes up, blamed on the place of `source`.
pub(super) fn derived_name(source: &Ident, name: &str) -> Ident {
    Ident {
        name: name.into(),
        span: source.span,
    }
}
