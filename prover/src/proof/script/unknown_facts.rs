//! Warns of the facts that a proof names and that do not exist.
//!
//! The proof goes on without them. A name that stands for something built into the search is let pass.

use crate::context::{Context, Facts};
use crate::logic::{Logic, Name};
use crate::syntax::ast::{Proof, ProofKind};
use crate::syntax::warning;

/// Isabelle's names for the settings of its simplifier, whose work the search does unasked.
#[rustfmt::skip]
const BUILT_IN: &[&str] = &[
    "ac_simps", "algebra_simps", "field_simps", "if_cong", "if_split", "if_split_asm", "if_splits",
    "if_weak_cong", "split_if", "split_if_asm",
];

/// The endings of Isabelle's rules for splitting `case`, which follow the name of a datatype.
const CASE_RULES: &[&str] = &["case_cong", "split", "split_asm", "splits"];

pub(super) fn warn(logic: &Logic, context: &Context, proof: &Proof) {
    let facts = &context.facts;
    let cited = match &proof.kind {
        ProofKind::Foreign(hints) => &hints.cited,
        _ => &proof.using,
    };
    for reference in cited {
        if !is_built_in(logic, facts, &reference.name.name)
            && !context.collections.exists(Name::new(&reference.name.name))
            && let Err(error) = facts.resolve(logic, reference)
        {
            warning::warn(error.span, error.message);
        }
    }
}

fn is_built_in(logic: &Logic, facts: &Facts, name: &str) -> bool {
    let is_datatype =
        |ty: &str| ty == "bool" || facts.get(logic, &format!("{ty}.exhaust")).is_some();
    let is_case_rule = |(ty, rule)| CASE_RULES.contains(&rule) && is_datatype(ty);
    BUILT_IN.contains(&name) || name.rsplit_once('.').is_some_and(is_case_rule)
}
