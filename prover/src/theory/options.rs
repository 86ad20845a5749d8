//! The options of `declare [[…]]`.
//!
//! Apart from coercions, Isabelle's own only steer its printing and its tools, and have no effect.

use super::Theory;
use crate::syntax::ast::Attribute;
use crate::syntax::{Error, did_you_mean};

/// The first words of Isabelle's options.
#[rustfmt::skip]
const FAMILIES: &[&str] = &[
    "ML", "argo", "arith", "atp", "auto", "blast", "bnf", "case", "code", "codegen", "coercion", "cvc3", "cvc4",
    "datatype", "eta", "function", "goals", "hypsubst", "inductive", "linarith", "max", "meson",
    "metis", "names", "nitpick", "order", "pretty", "quick", "quickcheck", "record", "rule", "sat",
    "show", "simp", "simproc", "sledgehammer", "smt", "syntax", "thy", "trace", "typedef", "unify",
    "values", "z3",
];

fn is_without_effect(name: &str) -> bool {
    let family = name.split(['_', '.']).next().unwrap_or(name);
    FAMILIES.contains(&family) || name == "print_intended"
}

/// `declare [[print_trace]]`.
pub(crate) fn set_options(theory: &mut Theory, options: &[Attribute]) -> Result<(), Error> {
    for option in options {
        let name = option.name.name.as_str();
        if name == "print_trace" {
            theory.context.trace = match option.arguments.last() {
                None => true,
                Some(value) => value.text.parse().map_err(|_| {
                    Error::new(value.span, "`print_trace` is either `true` or `false`")
                })?,
            };
        } else if let ("coercion", [function]) = (name, &option.arguments[..]) {
            (theory.context.signature).declare_coercion(theory.logic, function)?;
        } else if !is_without_effect(name) {
            let hint = did_you_mean(name, ["print_trace"]);
            let message = format!("unknown option `{name}`{hint}");
            return Err(Error::new(option.name.span, message));
        }
    }
    Ok(())
}
