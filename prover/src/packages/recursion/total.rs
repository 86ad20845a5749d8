//! Claims functions that terminate: first their induction rules, then the constants.
//!
//! If termination rests on the laws of an order, every theorem has that class as a premise.

use std::sync::Arc;

use super::definition::Definition;
use super::elimination::Eliminator;
use super::fixpoint::{self, Unfolded};
use super::induction::Induction;
use super::termination::{self, Plan};
use super::{ReadRelation, Relation, require};
use crate::logic::{Lemma, LemmaName, Term, Thm, TypeName};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

/// Gives the equations of each function.
pub(super) fn define(
    theory: &mut Theory,
    mut definition: Definition,
    relation: Option<&ReadRelation>,
    has_eliminations: bool,
) -> Result<Vec<Vec<Lemma>>, Error> {
    let logic = theory.logic;
    let mut argument = None;
    if definition.is_recursive(logic) {
        require(theory, LemmaName::SettledIntro, "Main", definition.span)?;
        let relation = relation.map(|read| read_relation(theory, &definition, read));
        let relation = relation.transpose()?.flatten();
        let plan = termination::decide(theory, &mut definition, relation.as_ref())?;
        argument = Some((plan, relation));
    }
    let definition = Arc::new(definition);
    let calls = definition.calls(logic, &theory.context)?;
    let induction = Induction::new(logic, &definition, &calls, None);
    let (statements, description) = (induction.statements()?, induction.description());

    // The rules are needed before the constants exist. Unless that is their final form, they are
    // claimed under another name first.
    let (all, count) = (logic.conj_all(&statements), statements.len());
    let is_final = count == 1 && !definition.mentions_function(logic, all);
    let induct = format!("{}.induct", definition.name);
    let provisional = format!("{}.termination", definition.name);
    let shared = Arc::clone(&definition);
    let rules = theory.lemma(
        if is_final { &induct } else { &provisional },
        all,
        move |prover| {
            let rules = prove_rules(prover, &shared, argument.as_ref())?;
            Ok(prover.logic.conj_intro_all(&rules)?)
        },
    );

    let specification = definition.specification(logic, None)?;
    let (interpretation, shared) = (specification.interpretation(logic), Arc::clone(&definition));
    let mut property = specification.claim(theory, &definition.name, move |prover| {
        let (logic, reductions) = (prover.logic, shared.reductions(prover.logic)?);
        let unfolded = unfold(prover, &shared, rules, &reductions)?;
        let equations = unfolded.equations(logic, &shared, &reductions, None)?;
        Ok((unfolded.values, equations))
    });
    if is_final {
        theory.describe_rule(rules, &description);
    } else {
        let interpretation = interpretation.clone();
        let interpret = |&statement| logic.instantiate(statement, &interpretation);
        let statements: Vec<Term> = statements.iter().map(interpret).collect();
        let rules = theory.lemmas(&induct, &statements, move |prover, index| {
            let logic = prover.logic;
            Ok(logic.inst(
                logic.conj_parts(logic.cite(rules), count)?[index],
                &interpretation,
            ))
        });
        definition.register_induction(theory, &rules);
        rules
            .iter()
            .for_each(|&rule| theory.describe_rule(rule, &description));
    }
    let equations = property.take_equations(theory, &definition, "simps");
    for (function, own) in equations.iter().enumerate().filter(|_| has_eliminations) {
        Eliminator::new(logic, &definition, function, &interpretation, own).state(theory)?;
    }
    Ok(equations)
}

pub(super) fn read_relation(
    theory: &Theory,
    definition: &Definition,
    read: &ReadRelation,
) -> Result<Option<Relation>, Error> {
    let logic = theory.logic;
    let pair = logic.type_app(TypeName::Prod, &[definition.inputs.ty; 2]);
    let Some(mut relation) = read(theory, logic.type_app(TypeName::Set, &[pair]))? else {
        return Ok(None);
    };
    relation.pairs.term = logic.normalize(relation.pairs.term);
    let mut variables = logic.free_vars(relation.pairs.term).into_iter();
    if let Some(loose) = variables.find(|v| !definition.dictionaries.contains(v)) {
        let message = format!("unknown variable `{}` in the relation", logic.hint(loose));
        return Err(Error::new(relation.pairs.span, message));
    }
    Ok(Some(relation))
}

/// Proves the induction rules. A recursive group has a termination argument.
fn prove_rules(
    prover: &Prover,
    definition: &Definition,
    argument: Option<&(Plan, Option<Relation>)>,
) -> Result<Vec<Thm>, ProofError> {
    let calls = definition.calls(prover.logic, prover.context)?;
    let induction = Induction::new(prover.logic, definition, &calls, None);
    let Some(argument) = argument else {
        return Ok(induction.prove_by_cases()?);
    };
    let (wellfounded, decreasing) = termination::prove(prover, definition, &calls, argument)?;
    Ok(induction.prove(wellfounded, &decreasing)?)
}

/// Solves the equations, given the conjunction of the induction rules.
fn unfold(
    prover: &Prover,
    definition: &Definition,
    rules: Lemma,
    reductions: &[Thm],
) -> Result<Unfolded, ProofError> {
    let logic = prover.logic;
    if !definition.is_recursive(logic) {
        return Ok(Unfolded::directly(logic, definition)?);
    }
    let calls = definition.calls(logic, prover.context)?;
    let induction = Induction::new(logic, definition, &calls, None);
    let rules = logic.conj_parts(logic.cite(rules), definition.functions.len())?;
    Ok(fixpoint::recursive(
        logic,
        prover.context,
        definition,
        (&induction, &rules),
        reductions,
    )?)
}
