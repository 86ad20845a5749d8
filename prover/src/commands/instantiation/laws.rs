//! Proves `order t_dict` or `linorder t_dict`. Type inference and the search use an instance only
//! once that has gone through.

use crate::logic::{Term, Thm, name};
use crate::proof::{ProofError, Prover};
use crate::signature::Class;
use crate::syntax::Error;
use crate::syntax::ast::{Proof, ProofKind};
use crate::theory::Theory;
use crate::theory::target::{Target, class_constant};

pub(super) fn prove(
    theory: &mut Theory,
    target: &Target,
    class: Class,
    proof: &Proof,
) -> Result<(), Error> {
    let logic = theory.logic;
    let laws = logic.call(
        class_constant(class.name()),
        &[target.dictionary_term(logic)],
    )?;
    let premises = target.sorts.premises(logic);
    let (statement, proof) = (logic.implies_all(&premises, laws), proof.clone());
    let derive = move |prover: &Prover| {
        let logic = prover.logic;
        let definitions = [
            logic.lemma(name!("HOL.Orderings.linorder_def"))?,
            logic.lemma(name!("HOL.Orderings.order_def"))?,
        ];
        let unfolded = logic.simplify_conv(&definitions, laws)?;
        let theorem = prove_each(prover, &premises, logic.sides(unfolded)?.1, &proof)?;
        Ok(logic.discharge_all(&premises, logic.eq_mp_back(unfolded, theorem)?)?)
    };
    let (ty, word) = (target.operator.base(), class.name());
    theory.decide(|prover| match derive(prover) {
        Ok(_) => Ok(Vec::new()),
        Err(error) => Err(prover.refusal(error, &format!("`{ty}` is of class {word}"))),
    })?;
    let lemma = theory.lemma(&format!("{ty}_{word}"), statement, derive);
    theory.register_instance(lemma)?;
    let signature = &mut theory.context.signature;
    signature.declare_instance(target.operator, target.instance(class));
    Ok(())
}

/// Proves the laws one by one, so that a failure names the law. A script is for all of them.
fn prove_each(
    prover: &Prover,
    premises: &[Term],
    laws: Term,
    proof: &Proof,
) -> Result<Thm, ProofError> {
    let logic = prover.logic;
    if let Some((first, second)) = logic.as_binary(Term::CONJ, laws)
        && !matches!(proof.kind, ProofKind::Script(_))
    {
        let first = prove_each(prover, premises, first, proof)?;
        return Ok(logic.conj_intro(first, prove_each(prover, premises, second, proof)?)?);
    }
    let theorem = prover.prove(&[], logic.implies_all(premises, laws), proof)?;
    let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
    Ok(logic.mp_all(theorem, &assumed)?)
}
