//! The lemmas that a proof in another style may use: those it names, and those that Isabelle's
//! methods would use unasked.
//!
//! They have no attribute that says how to use them, so their shape decides.

use crate::context::{Context, Defaults, collect_constants};
use crate::logic::{Formula, Lemma, Logic, Result, Term, Thm, library};
use crate::search::{Conditions, RuleKind, Theorem};

/// A bound on the default lemmas of one goal, nearest first, so that they cannot drown the named ones.
const MAX_DEFAULTS: usize = 60;

/// The library theories that only give Isabelle's names to what the search knows already.
const THEORIES_OF_NAMES: &[&str] = &["Pair_Thms", "Logic_Thms", "Nat_Thms", "Order_Thms"];

/// Whether the lemma would only be noise to the search. Extensionality is the exception among those
/// theories: as a rewrite rule it is used sooner than the search would use it.
pub(crate) fn is_known_to_search(lemma: Lemma) -> bool {
    let local = lemma.name.as_str().strip_prefix(library::PREFIX);
    (local.and_then(|local| local.split_once('.')))
        .is_some_and(|(theory, name)| THEORIES_OF_NAMES.contains(&theory) && name != "fun_eq_iff")
}

/// Whether the lemma is an equation of groups or rings. On `nat` it would only be noise.
fn is_known_to_arithmetic(logic: &Logic, lemma: Lemma) -> bool {
    let local = lemma.name.as_str().strip_prefix(library::PREFIX);
    (local.and_then(|local| local.split_once('.')))
        .is_some_and(|(theory, _)| ["Groups", "Rings"].contains(&theory))
        && logic
            .as_equation(logic.strip_implies(lemma.statement).1)
            .is_some()
}

/// Lets the search use the named lemmas, and the defaults that bear on `formulas`. They become rules of
/// `context`, except for those without type variables, which are returned as quantified facts.
pub(in crate::proof) fn offer(
    logic: &Logic,
    context: &mut Context,
    named: &[Lemma],
    formulas: &[Term],
) -> Result<Vec<Thm>> {
    let mut facts = Vec::new();
    for lemma in with_defaults(logic, &context.defaults, named, formulas) {
        if !is_known_to_arithmetic(logic, lemma) {
            context.let_rule_see_own_constants(logic, lemma.statement);
        }
        let (theorem, plain) = (Theorem::from(lemma), Conditions::default());
        let left = logic.as_equation(logic.strip_implies(lemma.statement).1);
        let head = left.and_then(|(left, _)| logic.head_constant(left));
        let rules = &mut context.rules;
        let rewrites = head.is_some()
            && rules
                .add_rule(logic, &theorem, RuleKind::Rewrite, &plain)
                .is_ok();
        let equations = head.and_then(|head| context.equations.get(logic, head));
        let only_unfolds = equations.is_some_and(|all| all.contains(&lemma));
        if rewrites && (only_unfolds || !named.contains(&lemma)) {
            continue;
        }
        if !logic.has_type_vars(lemma.statement) {
            let variables = logic.free_vars(lemma.statement);
            facts.push(logic.normalized(logic.generalize(&variables, logic.cite(lemma))?)?);
        } else {
            // A lemma that gives no rule is of no use, and the goal may not need it.
            let kind = if logic.free_vars(lemma.statement).is_empty() && is_atomic(logic, lemma) {
                RuleKind::Rewrite
            } else {
                RuleKind::Quantified
            };
            rules.add_rule(logic, &theorem, kind, &plain).ok();
        }
    }
    Ok(facts)
}

fn is_atomic(logic: &Logic, lemma: Lemma) -> bool {
    !matches!(logic.formula(lemma.statement), Formula::Forall(_))
}

/// The named lemmas, then the defaults of the constants in the goal and in the lemmas so far.
fn with_defaults(
    logic: &Logic,
    defaults: &Defaults,
    named: &[Lemma],
    formulas: &[Term],
) -> Vec<Lemma> {
    let (mut lemmas, mut constants) = (named.to_vec(), Vec::new());
    for &formula in formulas.iter().chain(named.iter().map(|l| &l.statement)) {
        collect_constants(logic, formula, &mut constants);
    }
    let mut next = 0;
    while let Some(&constant) = constants.get(next) {
        for &lemma in defaults.under(logic, constant) {
            if lemmas.len() < named.len() + MAX_DEFAULTS && !lemmas.contains(&lemma) {
                lemmas.push(lemma);
                collect_constants(logic, lemma.statement, &mut constants);
            }
        }
        next += 1;
    }
    lemmas
}
