//! `@unfold` and `@apply_induct_hyp`: instances of defining equations and of induction hypotheses.
//!
//! Neither proves anything. The premises of an instance stay in it, for the search to meet.

use crate::context::Variants;
use crate::logic::{Formula, Lemma, Logic, Result, Subst, Term, Thm};
use crate::proof::ProofError;
use crate::proof::script::Goal;
use crate::proof::script::goal::domain;
use crate::syntax::ast::Text;
use crate::syntax::{Error, Span};

pub(super) fn unfold(goal: &mut Goal, text: &Text) -> Result<(), ProofError> {
    let (logic, context) = (goal.prover.logic, goal.prover.context);
    let call = goal.term(text)?;
    let equations = logic
        .head_constant(call)
        .and_then(|c| context.equations.get(logic, c));
    let mut instances = Vec::new();
    for &equation in equations.iter().flat_map(|equations| equations.iter()) {
        instances.extend(instance(goal, equation, call)?);
    }
    if instances.is_empty() {
        let call = context.signature.print(logic, call);
        let message = format!("`{call}` is not the left side of any defining equation");
        return Err(Error::new(text.span, message).into());
    }
    // The equations of such a function have conditions, so one that matches need not apply.
    let compatibility = logic
        .head_constant(call)
        .map(|c| format!("{c}.compatibility"));
    let is_guarded = compatibility.is_some_and(|name| context.facts.get(logic, &name).is_some());
    match instances
        .iter()
        .find(|instance| instance.exact && !is_guarded)
    {
        Some(exact) => goal.facts.push(exact.theorem),
        None => goal.facts.extend(instances.iter().map(|i| i.theorem)),
    }
    Ok(())
}

struct Unfolding {
    theorem: Thm,
    /// Whether the arguments match the patterns as they are written.
    exact: bool,
}

/// The equation at the call's arguments. An argument `a` that might equal its pattern `p`, but does
/// not match it, gives the premise `a = p` under the variables of `p`.
fn instance(goal: &Goal, equation: Lemma, call: Term) -> Result<Option<Unfolding>> {
    let logic = goal.prover.logic;
    let (premises, conclusion) = logic.strip_implies(equation.statement);
    let Some((left, _)) = logic.as_equation(conclusion) else {
        return Ok(None);
    };
    let ((constant, patterns), (head, arguments)) = (logic.strip_app(left), logic.strip_app(call));
    let mut values = Subst::default();
    if !logic.match_term(constant, head, &mut values) {
        return Ok(None);
    }
    for (&pattern, &argument) in patterns.iter().zip(&arguments) {
        if !bind(goal, pattern, argument, &mut values) {
            return Ok(None);
        }
    }
    let mut variables = Vec::new();
    for variable in logic.free_vars(logic.implies_all(&premises, logic.equation(left, left))) {
        if values.get(variable).is_none() {
            let ty = logic.instantiate_type(logic.type_of(variable), &values.types);
            variables.push(logic.fresh(logic.hint(variable), ty));
            values
                .terms
                .extend(variables.last().map(|&new| (variable, new)));
        }
    }
    let premises: Vec<Term> = premises
        .iter()
        .map(|&p| logic.instantiate(p, &values))
        .collect();
    let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
    let theorem = logic.mp_all(logic.inst(logic.cite(equation), &values), &assumed)?;
    let (mut conditions, mut equalities) = (Vec::new(), Vec::new());
    for (place, &pattern) in patterns.iter().enumerate() {
        let pattern = logic.instantiate(pattern, &values);
        equalities.push(match arguments.get(place) {
            Some(&argument) if argument != pattern => {
                conditions.push(logic.equation(argument, pattern));
                logic.assume(logic.equation(argument, pattern))
            }
            _ => logic.refl(pattern),
        });
    }
    let mut theorem = logic.trans(logic.cong_args(head, &equalities)?, theorem)?;
    for &extra in arguments.iter().skip(patterns.len()) {
        theorem = logic.cong_fun(theorem, extra)?;
    }
    let theorem = logic.discharge_all(&[&conditions[..], &premises].concat(), theorem)?;
    Ok(Some(Unfolding {
        theorem: logic.normalized(logic.generalize(&variables, theorem)?)?,
        exact: conditions.is_empty(),
    }))
}

/// Binds the variables of a pattern as far as the argument is written out. It fails only if the two
/// have different constructors.
fn bind(goal: &Goal, pattern: Term, argument: Term, values: &mut Subst) -> bool {
    let logic = goal.prover.logic;
    if logic.is_var(pattern) {
        return values.get(pattern).is_some() || logic.match_term(pattern, argument, values);
    }
    let ((constructor, patterns), (head, fields)) =
        (logic.strip_app(pattern), logic.strip_app(argument));
    if logic.head_constant(constructor) == logic.head_constant(head) {
        return std::iter::zip(patterns, fields).all(|(p, field)| bind(goal, p, field, values));
    }
    Variants::of_value(logic, &goal.prover.context.datatypes, argument).is_none()
}

pub(super) fn apply_hypothesis(
    goal: &mut Goal,
    texts: &[Text],
    span: Span,
) -> Result<(), ProofError> {
    let Some(&hypothesis) = goal.induction_hypotheses.last() else {
        return Err(Error::new(span, "no `@strong_induct` comes before this").into());
    };
    let instance = specialise(goal, hypothesis, texts)?;
    goal.facts.push(goal.prover.logic.normalized(instance)?);
    Ok(())
}

/// Puts the texts for the outer quantifiers, behind premises too.
fn specialise(goal: &Goal, theorem: Thm, texts: &[Text]) -> Result<Thm, ProofError> {
    let logic: &Logic = goal.prover.logic;
    let Some((text, rest)) = texts.split_first() else {
        return Ok(theorem);
    };
    match logic.formula(logic.conclusion(theorem)) {
        Formula::Forall(predicate) => {
            let value = goal.typed(text, domain(logic, predicate))?;
            specialise(goal, logic.spec(theorem, value)?, rest)
        }
        Formula::Implies(premise, _) => {
            let inner = specialise(goal, logic.mp(theorem, logic.assume(premise))?, texts)?;
            Ok(logic.discharge(premise, inner)?)
        }
        _ => {
            let message = "the induction hypothesis has no variable left for this: \
                           name one more after `arbitrary`";
            Err(Error::new(text.span, message).into())
        }
    }
}
