//! States what is known of a type's own operation, such as `plus_t`, of the class's operation.
//!
//! The packages define the former, since the dictionary comes later. Users expect facts about `+`.

use rustc_hash::FxHashMap;

use crate::context::Effect;
use crate::logic::{Lemma, LemmaName, Name, Subst, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::signature::Class;
use crate::syntax::Error;
use crate::theory::Theory;
use crate::theory::target::Target;

/// What turns the operations of a dictionary into the type's own.
#[derive(Clone, Copy)]
pub(super) struct Projections {
    pub(super) kind: Class,
    pub(super) definition: Lemma,
}

impl Projections {
    /// Proves `statement` from a theorem that has the type's own operations in their place.
    pub(super) fn restate(
        self,
        prover: &Prover,
        own: Thm,
        statement: Term,
    ) -> Result<Thm, ProofError> {
        let logic = prover.logic;
        let mut equations = vec![logic.cite(self.definition)];
        match self.kind {
            Class::Operation(operation) => {
                equations.push(logic.lemma(format!("{operation}.projection").as_str())?);
            }
            _ => equations.extend([
                logic.lemma(LemmaName::LessEqDict)?,
                logic.lemma(LemmaName::LessDict)?,
            ]),
        }
        let unfolded = logic.simplify_conv(&equations, statement)?;
        let own = logic.eq_mp(logic.simplify_conv(&equations, logic.conclusion(own))?, own)?;
        Ok(logic.eq_mp_back(unfolded, logic.convert(own, logic.sides(unfolded)?.1)?)?)
    }
}

/// Repeats what the body of the instantiation has done with lemmas about `own`, with `operation` in
/// its place.
pub(super) fn restate_effects(
    theory: &mut Theory,
    target: &mut Target,
    projections: Projections,
    operation: Name,
    own: Term,
) -> Result<(), Error> {
    let mut restated: FxHashMap<Name, Lemma> = FxHashMap::default();
    for effect in std::mem::take(&mut target.effects) {
        // The evaluator and the search keep to the type's own constant.
        if matches!(
            effect,
            Effect::Define { .. } | Effect::DefaultEquations { .. } | Effect::Register { .. }
        ) {
            continue;
        }
        let mut is_changed = false;
        let effect = effect.map(|lemma| {
            let statement = with_operation(
                theory,
                target,
                projections.kind,
                operation,
                own,
                lemma.statement,
            );
            if statement == lemma.statement {
                return lemma;
            }
            is_changed = true;
            *restated.entry(lemma.name).or_insert_with(|| {
                let prefix = format!("{}.", theory.context.theory);
                let local = lemma.name.as_str().trim_start_matches(&prefix);
                theory.unnamed_lemma(local, statement, move |prover| {
                    projections.restate(prover, prover.logic.cite(lemma), statement)
                })
            })
        });
        if is_changed {
            theory.apply(effect.clone())?;
        }
        target.effects.push(effect);
    }
    Ok(())
}

/// Replaces each instance of `own`, a constant with its dictionaries, by the operation at that type.
fn with_operation(
    theory: &Theory,
    target: &Target,
    kind: Class,
    operation: Name,
    own: Term,
    mut formula: Term,
) -> Term {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    logic.visit(formula, |part| {
        let mut subst = Subst::default();
        let is_implied = |&(_, value): &(Term, Term)| {
            signature.implied_dictionary(logic, logic.type_of(value)) == Some(value)
        };
        if logic.head_constant(part) == logic.head_constant(own)
            && logic.match_term(own, part, &mut subst)
            && subst.terms.iter().all(is_implied)
            && let Some(dictionary) = signature.dictionary_for(
                logic,
                logic.instantiate_type(target.ty, &subst.types),
                kind,
            )
            && let Ok(generic) = logic.call(operation, &[dictionary])
        {
            formula = logic.replace(formula, part, generic);
        }
        true
    });
    formula
}
