//! Fits the inductions that a proof in another style names to the laws of a class.
//!
//! Such a proof fixes its own names for the variables of a law, which may differ from the class's.

use crate::logic::{Logic, Term, Type};
use crate::syntax::Span;
use crate::syntax::ast::{Hints, Ident, InductionHint, Proof, ProofKind, Text};

/// The proof with each of its inductions in turn, on some of the `variables` that are of type `ty`.
pub(super) fn variants(logic: &Logic, proof: &Proof, variables: &[Term], ty: Type) -> Vec<Proof> {
    let ProofKind::Foreign(hints) = &proof.kind else {
        return Vec::new();
    };
    let subjects: Vec<Term> = variables
        .iter()
        .copied()
        .filter(|&v| logic.type_of(v) == ty)
        .collect();
    let (mut tried, mut variants) = (Vec::new(), Vec::new());
    for hint in hints.inductions.iter().filter(|hint| hint.is_rule()) {
        let shape = (
            hint.terms.len(),
            hint.rule.as_ref().map(|rule| rule.name.name),
        );
        if hint.terms.is_empty() || tried.contains(&shape) {
            continue;
        }
        tried.push(shape);
        for chosen in subjects.windows(hint.terms.len()) {
            let hints = Hints {
                inductions: vec![on(logic, hint, chosen, variables, proof.span)],
                ..hints.clone()
            };
            variants.push(Proof {
                kind: ProofKind::Foreign(hints),
                ..proof.clone()
            });
        }
    }
    variants
}

/// The same kind of induction on `chosen`, with the other variables arbitrary.
fn on(
    logic: &Logic,
    hint: &InductionHint,
    chosen: &[Term],
    variables: &[Term],
    span: Span,
) -> InductionHint {
    let name = |&variable: &Term| logic.hint(variable).as_str();
    let others = variables
        .iter()
        .filter(|variable| !chosen.contains(variable));
    InductionHint {
        terms: chosen
            .iter()
            .map(|v| Text {
                text: name(v).into(),
                span,
            })
            .collect(),
        arbitrary: others
            .map(|v| Ident {
                name: name(v).into(),
                span,
            })
            .collect(),
        ..hint.clone()
    }
}
