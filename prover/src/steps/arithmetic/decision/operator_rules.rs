//! Linear facts about an operator, such as `b ≤ a ⟹ b + (a - b) = a`. A theory files each under the
//! operator, and the solver takes in its instances without showing their terms to other rules.

use super::solver::Solver;
use crate::logic::{Logic, Name, Subst, Term, name};
use crate::search::{Rules, Search, Theorem};
use crate::steps::arithmetic::proof::evidence::Reason;
use crate::steps::arithmetic::vocabulary::{Semiring, Shape, Vocabulary};

/// Why a lemma cannot be a rule of arithmetic.
#[derive(Debug, thiserror::Error)]
pub(crate) enum RuleError {
    #[error(
        "it must be a comparison or an equation on nat or int, with at most one premise, a comparison"
    )]
    NotLinear,
    #[error(
        "its conclusion needs a summand or a factor that applies a constant to all its variables"
    )]
    NoSubject,
}

/// The rules about the constant at the head of a term.
pub(crate) fn filed<'a>(search: &Search<'a>, term: Term) -> &'a [Theorem] {
    let head = search.logic().head_constant(term);
    head.map_or(&[], |head| search.filed(name!("arithmetic"), head))
}

/// [`filed`], outside a search.
pub(crate) fn filed_in<'a>(logic: &'a Logic, rules: &'a Rules, term: Term) -> &'a [Theorem] {
    let head = logic.head_constant(term);
    head.map_or(&[], |head| rules.filed(logic, name!("arithmetic"), head))
}

/// The term that a rule is about, and its head: the last atom of the conclusion with all the variables.
fn subject(
    logic: &Logic,
    vocabulary: &Vocabulary,
    statement: Term,
) -> Result<(Term, Name), RuleError> {
    let conclusion = match logic.as_implies(statement) {
        Some((guard, conclusion))
            if logic.as_not(guard).is_none() && vocabulary.comparison(logic, guard).is_some() =>
        {
            conclusion
        }
        _ => statement,
    };
    let sides = vocabulary
        .comparison(logic, conclusion)
        .map(|comparison| (comparison.left, comparison.right));
    let (left, right) = sides
        .or_else(|| vocabulary.equation(logic, conclusion))
        .ok_or(RuleError::NotLinear)?;
    let variables = logic.free_vars(statement).len();
    let mut pending = vec![left, right];
    while let Some(term) = pending.pop() {
        match (vocabulary.shape(logic, term), logic.head_constant(term)) {
            (Shape::Atom, Some(head)) if logic.free_vars(term).len() == variables => {
                return Ok((term, head));
            }
            (shape, _) => pending.extend(shape.operands()),
        }
    }
    Err(RuleError::NoSubject)
}

/// Files a rule for the step.
pub(crate) fn add_rule(
    logic: &Logic,
    rules: &mut Rules,
    theorem: &Theorem,
) -> Result<(), RuleError> {
    let (_, head) = subject(
        logic,
        &Vocabulary::new(logic, Semiring::integers(logic).ok()),
        logic.normalize(theorem.statement()),
    )?;
    rules.file(name!("arithmetic"), head, theorem.clone());
    Ok(())
}

/// Gives the solver the instances of the rules about an atom.
pub(crate) fn instantiate(search: &Search, solver: &mut Solver, atom: Term) {
    instantiate_all(search.logic(), filed(search, atom), solver, atom);
}

/// The same for these rules.
pub(crate) fn instantiate_all(logic: &Logic, rules: &[Theorem], solver: &mut Solver, atom: Term) {
    for rule in rules {
        let (statement, mut subst) = (logic.normalize(rule.statement()), Subst::default());
        if subject(logic, &solver.vocabulary, statement)
            .is_ok_and(|(pattern, _)| logic.match_term(pattern, atom, &mut subst))
        {
            let instance = logic.normalize(logic.instantiate(statement, &subst));
            solver.assume(
                logic,
                instance,
                &Reason::Instance(rule.clone(), subst).into(),
            );
        }
    }
}
