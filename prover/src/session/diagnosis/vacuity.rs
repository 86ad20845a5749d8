//! Warns of a lemma whose premises, or a triple whose precondition, are contradictory.
//!
//! A warning always rests on a proof of the contradiction. If the lemma's own proof never used the
//! conclusion, that proof is run again for `False`. Any other lemma gets one short search.

use rustc_hash::FxHashSet;

use super::{Diagnosis, open_statement};
use crate::logic::{ConstName, KernelRule, Logic, Term, Thm};
use crate::proof::script::Opening;
use crate::proof::{Allowance, Proved, Prover, StatedLemma};
use crate::search::Limits;
use crate::session::guarded;
use crate::signature::is_class_premise;
use crate::syntax::warning;

/// The steps of the short search. A contradiction that comes from a slip is found within a few.
const SHORT_SEARCH: u64 = 40;

/// A proof with more steps than this has worked on the premises, and would have ended at a
/// contradiction that is easy to find.
const LONG_PROOF: u64 = 80;

/// So the short search after a long proof is shorter still.
const SHORTEST_SEARCH: u64 = 10;

/// How much longer a proof may get when it is run again without the conclusion's terms.
const RERUN_FACTOR: u64 = 2;

impl Diagnosis<'_> {
    pub(in crate::session) fn warn_if_vacuous(&self, proved: &Proved) {
        // The library states on purpose what follows from `false`, or from being in the empty set.
        let is_own = !self.entry.job.context.theory.is_in_library();
        let Some(lemma) = self.entry.stated.as_ref().filter(|_| is_own) else {
            return;
        };
        // Nothing that goes wrong here may take the proof away.
        if let (Ok(Some(what)), _) = warning::collect(|| guarded(|| self.vacuity(lemma, proved))) {
            let name = self.entry.reported.map_or("", |name| name.as_str());
            warning::warn(self.entry.span, format!("`{name}` holds vacuously: {what}"));
        }
    }

    /// Says what is contradictory, if anything is.
    fn vacuity(&self, lemma: &StatedLemma, proved: &Proved) -> Option<&'static str> {
        const PREMISES: &str = "its premises are contradictory";
        const PRECONDITION: &str = "its precondition is contradictory, so no heap meets it";
        let logic = self.logic;
        let (premises, conclusion) = premises_and_conclusion(logic, lemma, self.statement());
        let has_premises = premises.iter().any(|&p| !is_class_premise(logic, p));
        let absurdity = logic.implies_all(&premises, Term::FALSE);
        let short = match proved.steps > LONG_PROOF {
            true => SHORTEST_SEARCH,
            false => SHORT_SEARCH,
        };
        let is_found = |statement| self.proves(lemma, statement, Effort::OneSearch(short));
        if concludes_false(logic, conclusion) {
            return None;
        }
        if let Some(unmet) = unsatisfiable_precondition(logic, conclusion) {
            // Contradictory premises give this too, so one search serves for both.
            return is_found(logic.implies_all(&premises, unmet)).then(|| {
                match has_premises && is_found(absurdity) {
                    true => PREMISES,
                    false => PRECONDITION,
                }
            });
        }
        let is_rerun = || {
            let effort = Effort::WholeProof(SHORT_SEARCH + RERUN_FACTOR * proved.steps);
            ignores_conclusion(logic, proved.theorem, &premises, conclusion)
                && self.proves(lemma, absurdity, effort)
        };
        (has_premises && (is_found(absurdity) || is_rerun())).then_some(PREMISES)
    }

    fn proves(&self, lemma: &StatedLemma, statement: Term, effort: Effort) -> bool {
        let (Effort::OneSearch(steps) | Effort::WholeProof(steps)) = effort;
        let limits = Limits {
            steps: steps.min(self.limits.steps),
            ..*self.limits
        };
        let job = &self.entry.job;
        let prover = Prover::new(self.logic, &job.context, Allowance::new(&limits), job.span);
        // A script may name variables that only the conclusion has.
        let fixes = [lemma.fixes.clone(), self.logic.free_vars(self.statement())].concat();
        let opening = Opening {
            facts: &[],
            fixes: &fixes,
            binders: &[],
        };
        match effort {
            Effort::OneSearch(_) => opening.search_once(&prover, statement, &lemma.proof),
            Effort::WholeProof(_) => opening.prove(&prover, statement, &lemma.proof),
        }
        .is_ok()
    }
}

/// How to look for a contradiction, with the steps that each goal may take.
#[derive(Clone, Copy)]
enum Effort {
    OneSearch(u64),
    WholeProof(u64),
}

/// In a plain formula `A ⟶ B ⟶ C`, only `A` is a premise: that it excludes `B` may be the very point.
fn premises_and_conclusion(
    logic: &Logic,
    lemma: &StatedLemma,
    statement: Term,
) -> (Vec<Term>, Term) {
    let (mut premises, conclusion) = open_statement(logic, statement);
    let first = premises.iter().position(|&p| !is_class_premise(logic, p));
    let rest = match first {
        Some(first) if !lemma.is_rule && conclusion != Term::FALSE => premises.split_off(first + 1),
        _ => Vec::new(),
    };
    (premises, logic.implies_all(&rest, conclusion))
}

/// Whether the lemma is there to state a contradiction: it concludes `False`, or `false` of a heap.
fn concludes_false(logic: &Logic, conclusion: Term) -> bool {
    let entailed = logic.as_call(ConstName::Entails.name(), conclusion);
    let triple = logic.as_call(ConstName::HoareTriple.name(), conclusion);
    let afterwards = triple.and_then(|[_, _, post]| Some(logic.body_of(post)?.1));
    let assertion = entailed.map(|[_, right]| right).or(afterwards);
    conclusion == Term::FALSE
        || assertion.and_then(|a| logic.head_constant(a)) == Some(ConstName::AssnFalse.name())
}

/// `P ⟹⇩A false`, for a triple with the precondition `P`.
fn unsatisfiable_precondition(logic: &Logic, triple: Term) -> Option<Term> {
    let [precondition, _, _] = logic.as_call(ConstName::HoareTriple.name(), triple)?;
    let falsity = logic.constant(ConstName::AssnFalse, logic.type_of(precondition));
    logic
        .call(ConstName::Entails, &[precondition, falsity])
        .ok()
}

/// Whether the proof refutes the negated conclusion, and never mentions it on the way to `False`.
/// Theorems do not list their hypotheses, so this is only evidence that it was not assumed.
fn ignores_conclusion(logic: &Logic, theorem: Thm, premises: &[Term], conclusion: Term) -> bool {
    let refuted = logic.equation(logic.not(conclusion), Term::FALSE);
    let atom = without_negations(logic, conclusion);
    // The rules for `∃`, `⟷` and the like are instantiated with the operands, and not with the whole.
    let mut parts = logic.strip_app(atom).1.to_vec();
    parts.retain(|&part| !premises.iter().any(|&premise| logic.occurs(part, premise)));
    let is_part = |term| parts.contains(&term) || without_negations(logic, term) == atom;
    let inferences = logic.inferences();
    let contradictions = inferences[..=theorem.index()]
        .iter()
        .filter_map(|step| match step.rule {
            KernelRule::DeductAntisym(_, falsity) if step.conclusion == refuted => Some(falsity),
            _ => None,
        });
    let mut pending: Vec<Thm> = contradictions.collect();
    let mut seen: FxHashSet<Thm> = pending.iter().copied().collect();
    while let Some(theorem) = pending.pop() {
        let step = &inferences[theorem.index()];
        let is_instantiated = matches!(&step.rule, KernelRule::Instantiate(_, values)
            if values.terms.iter().any(|&(_, value)| is_part(value)));
        if is_instantiated || is_part(step.conclusion) {
            return false;
        }
        let premises = step.rule.premises().into_iter().flatten();
        pending.extend(premises.filter(|&premise| seen.insert(premise)));
    }
    !seen.is_empty()
}

fn without_negations(logic: &Logic, mut formula: Term) -> Term {
    while let Some(inner) = logic.as_not(formula) {
        formula = inner;
    }
    formula
}
