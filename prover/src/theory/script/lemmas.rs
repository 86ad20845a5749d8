//! The lemmas that a proof in another style may use: those it names, and those that Isabelle's
//! methods would use unasked.
//!
//! They have no attribute that says how to use them, so their shape decides.

use std::sync::Arc;

use crate::logic::{Formula, Lemma, Logic, Name, Result, Term, TermKind, Thm};
use crate::search::{Conditions, RuleKind, Theorem};
use crate::theory::Context;

/// A bound on the default lemmas of one goal, nearest first, so that they cannot drown the named ones.
const MAX_DEFAULTS: usize = 60;

/// Lemmas marked `simp`, `intro` and the like, and the equations of functions, each under a constant
/// that a goal must have for it to matter.
#[derive(Clone, Default)]
pub(crate) struct Defaults(imbl::HashMap<Name, Arc<[Lemma]>>);

impl Defaults {
    pub(crate) fn merge(&mut self, other: &Self) {
        for (&constant, lemmas) in &other.0 {
            lemmas
                .iter()
                .for_each(|&lemma| self.add_under(constant, lemma));
        }
    }

    pub(crate) fn add_under(&mut self, constant: Name, lemma: Lemma) {
        let known = self.0.entry(constant).or_default();
        if !known.contains(&lemma) {
            *known = known.iter().copied().chain([lemma]).collect();
        }
    }

    pub(crate) fn add(&mut self, logic: &Logic, lemma: Lemma) {
        if let Some(constant) = key(logic, lemma) {
            self.add_under(constant, lemma);
        }
    }

    pub(crate) fn remove(&mut self, logic: &Logic, lemma: Lemma) {
        if let Some(known) = key(logic, lemma).and_then(|constant| self.0.get_mut(&constant)) {
            *known = known
                .iter()
                .copied()
                .filter(|&other| other != lemma)
                .collect();
        }
    }
}

/// The first constant of the conclusion, or else of the premises, that the user defined; failing
/// that, the first from the library.
fn key(logic: &Logic, lemma: Lemma) -> Option<Name> {
    let mut found = Vec::new();
    collect_constants(logic, logic.strip_implies(lemma.statement).1, &mut found);
    collect_constants(logic, lemma.statement, &mut found);
    found
        .into_iter()
        .min_by_key(|name| name.as_str().starts_with("HOL."))
}

/// Adds the constants that are not connectives.
fn collect_constants(logic: &Logic, term: Term, found: &mut Vec<Name>) {
    logic.visit(term, |part| {
        if let TermKind::Const(name, _) = logic.kind(part)
            && name.as_str() != "="
            && !name.as_str().starts_with("HOL.Base.")
            && !found.contains(&name)
        {
            found.push(name);
        }
        true
    });
}

/// Lets the search use the named lemmas, and the defaults that bear on `formulas`. They become rules of
/// `context`, except for those without type variables, which are returned as quantified facts.
pub(super) fn offer(
    logic: &Logic,
    context: &mut Context,
    named: &[Lemma],
    formulas: &[Term],
) -> Result<Vec<Thm>> {
    let mut facts = Vec::new();
    for lemma in with_defaults(logic, &context.defaults, named, formulas) {
        let (theorem, plain) = (Theorem::from(lemma), Conditions::default());
        let left = logic.as_equation(logic.strip_implies(lemma.statement).1);
        let head = left.and_then(|(left, _)| logic.head_constant(left));
        let rules = &mut context.rules;
        let rewrites = head.is_some()
            && rules
                .add_rule(logic, &theorem, RuleKind::Rewrite, &plain)
                .is_ok();
        let equations = head.and_then(|head| context.equations.get(&head));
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
    while let Some(constant) = constants.get(next) {
        for &lemma in defaults.0.get(constant).iter().flat_map(|all| all.iter()) {
            if lemmas.len() < named.len() + MAX_DEFAULTS && !lemmas.contains(&lemma) {
                lemmas.push(lemma);
                collect_constants(logic, lemma.statement, &mut constants);
            }
        }
        next += 1;
    }
    lemmas
}
