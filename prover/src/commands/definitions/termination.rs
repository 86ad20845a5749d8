//! Reads the proof after `termination`. The relation is taken from its text beforehand, so the step
//! that names it has nothing left to do.

use std::sync::Arc;

use super::tactic;
use crate::infer::{Reader, Scope};
use crate::logic::{ConstName, Subst, Type};
use crate::packages::Located;
use crate::packages::recursion::{self, ProveAll, Relation};
use crate::proof::isar::{self, Claims};
use crate::proof::methods::Runner;
use crate::proof::scope::ProofScope;
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::{Ending, IsarKind, MethodKind, Plan, Proof, ProofKind, Text};
use crate::theory::Theory;

/// The relation of type `ty` that a termination proof names, if it does.
pub(super) fn relation(
    theory: &Theory,
    proof: &Proof,
    sorts: &Sorts,
    ty: Type,
) -> Result<Option<Relation>, Error> {
    let named = match &proof.kind {
        ProofKind::Sorry | ProofKind::Oops => {
            let message = "a function cannot be defined without its termination proof";
            return Err(Error::new(proof.span, message));
        }
        ProofKind::Foreign(hints) => hints.relation.as_ref(),
        ProofKind::Auto2 | ProofKind::Script(_) => None,
    };
    let mut scope = Scope::default();
    scope.assume_sorts(sorts);
    let (logic, mut plan) = (theory.logic, proof.plan().cloned());
    let reader = Reader::new(logic, &theory.context.signature, &scope);
    let pairs = if let Some(text) = named {
        recursion::require_relations(theory, text.span)?;
        let term = reader.typed(text, ty).read()?.terms[0];
        Located {
            term,
            span: text.span,
        }
    } else if let Some(text) = plan.as_mut().and_then(shown_wellfounded)
        && let Ok(read) = reader.formulas([text]).read()
        && let Some([shown]) = logic.as_call(ConstName::Wf.name(), read.terms[0])
        && let mut instance = Subst::default()
        && logic.match_type(logic.type_of(shown), ty, &mut instance)
    {
        let term = logic.instantiate(shown, &instance);
        Located {
            term,
            span: text.span,
        }
    } else {
        return Ok(None);
    };
    Ok(Some(Relation {
        pairs,
        proof: tactic(proof),
        plan: plan.map(|plan| runner(plan, scope)),
    }))
}

/// The first statement `wf …` that a structured proof shows. Its initial method would have left the
/// relation open, and is dropped.
fn shown_wellfounded(plan: &mut Plan) -> Option<&Text> {
    let Ending::Block { initial, body, .. } = &mut plan.ending else {
        return None;
    };
    initial.kind = MethodKind::Sequence(Vec::new());
    body.iter().find_map(|command| match &command.kind {
        IsarKind::Show(clause, _) => clause
            .texts()
            .find(|text| text.words().next() == Some("wf")),
        _ => None,
    })
}

fn runner(plan: Plan, scope: Scope) -> ProveAll {
    Arc::new(move |prover, classes, goals| {
        let claims = Claims {
            goals,
            inserted: &[],
            chained: &[],
        };
        let (runner, scope) = (
            Runner::new(prover, classes.to_vec()),
            ProofScope::new(scope.clone()),
        );
        isar::prove(&runner, &scope, &claims, &plan).map_err(|error| error.into_error(prover))
    })
}
