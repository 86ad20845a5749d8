//! Gives a goal and the facts of a method to the two provers that saturate: the search and superposition.

use crate::classical::{superpose, within_theory};
use crate::context::{Context, Defaults};
use crate::goals::{Fact, Goal, ProofTree, Result, TacticContext, monomorphic};
use crate::logic::{Lemma, Logic, Subst, Term, Thm};
use crate::proof::script::{is_known_to_search, offer};

/// The search, with some facts as further rules.
pub(super) struct Saturation {
    context: Context,
    facts: Vec<Thm>,
}

fn closing(tree: &ProofTree, goal: &Goal, theorem: Thm) -> ProofTree {
    let mut tree = tree.clone();
    tree.close(goal, theorem);
    tree
}

fn premises(goal: &Goal) -> Vec<Thm> {
    goal.premises
        .iter()
        .map(|premise| premise.theorem)
        .collect()
}

/// An elim rule as a first-order formula: it concludes `False`, which says as much.
fn without_thesis(logic: &Logic, fact: &Fact) -> Result<Fact> {
    let rule = fact.as_rule(logic)?;
    let (_, thesis) = rule.parts(logic);
    Ok(match rule.variables().contains(&thesis) {
        true => rule.derived(
            logic.inst(rule.theorem, &Subst::of(&[(thesis, Term::FALSE)])),
            rule.shape.clone(),
        ),
        false => fact.clone(),
    })
}

/// The facts at the types that the goal calls for, or that the instances of other facts do.
fn instances(cx: &TacticContext, goal: &Goal, facts: &[Fact]) -> Result<Vec<Thm>> {
    let logic = cx.logic;
    let mut formulas: Vec<Term> = goal.formulas(logic).collect();
    let facts = facts
        .iter()
        .map(|fact| without_thesis(logic, fact))
        .collect::<Result<Vec<_>>>()?;
    let (fixed, general): (Vec<&Fact>, Vec<&Fact>) =
        facts.iter().partition(|fact| fact.types().is_empty());
    let mut theorems = Vec::new();
    for round in [&fixed, &general, &general] {
        let known = formulas.clone();
        for fact in round {
            for instance in monomorphic(cx, fact, &known)? {
                if !formulas.contains(&instance.term(logic))
                    || instance.term(logic) == goal.conclusion()
                {
                    formulas.push(instance.term(logic));
                    theorems.push(instance.theorem);
                }
            }
        }
    }
    Ok(theorems)
}

impl Saturation {
    /// With the facts, and the user's rules that bear on the goal.
    pub(super) fn with_defaults(cx: &TacticContext, goal: &Goal, facts: &[Fact]) -> Result<Self> {
        Self::new(cx, cx.context.clone(), goal, facts)
    }

    pub(super) fn with_just(cx: &TacticContext, goal: &Goal, facts: &[Fact]) -> Result<Self> {
        let mut context = cx.context.clone();
        context.defaults = Defaults::default();
        Self::new(cx, context, goal, facts)
    }

    fn new(cx: &TacticContext, mut context: Context, goal: &Goal, facts: &[Fact]) -> Result<Self> {
        let logic = cx.logic;
        let (mut lemmas, mut derived): (Vec<Lemma>, Vec<Fact>) = Default::default();
        for fact in facts {
            match fact.origin {
                Some(lemma) if lemmas.contains(&lemma) || is_known_to_search(lemma) => {}
                Some(lemma) if !fact.variables().contains(&fact.parts(logic).1) => {
                    lemmas.push(lemma)
                }
                _ => derived.push(fact.clone()),
            }
        }
        let mut facts = instances(cx, goal, &derived)?;
        let conclusions = facts.iter().map(|&fact| logic.conclusion(fact));
        let formulas: Vec<Term> = goal.formulas(logic).chain(conclusions).collect();
        facts.extend(offer(logic, &mut context, &lemmas, &formulas)?);
        Ok(Self { context, facts })
    }

    /// Closes the goal for which it was made, or one that came from it.
    pub(super) fn close(
        &self,
        cx: &TacticContext,
        tree: &ProofTree,
        goal: &Goal,
        steps: u64,
    ) -> Result<Option<ProofTree>> {
        let facts = [&self.facts[..], &premises(goal)].concat();
        let theorem = within_theory(cx, &self.context, steps, |cx| {
            Ok(cx.saturate(&facts, goal.conclusion(), steps))
        })?;
        Ok(theorem.map(|theorem| closing(tree, goal, theorem)))
    }
}

/// Closes a goal by superposition, from its premises and the facts alone.
pub(super) fn first_order(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    facts: &[Fact],
    steps: u64,
) -> Result<Option<ProofTree>> {
    let logic = cx.logic;
    let mut axioms = instances(cx, goal, facts)?;
    axioms.retain(|&axiom| !logic.has_unknowns(logic.conclusion(axiom)));
    if goal.has_unknowns(logic) {
        return Ok(None);
    }
    let theorem = superpose(cx, &premises(goal), &axioms, goal.conclusion(), steps)?;
    Ok(theorem.map(|theorem| closing(tree, goal, theorem)))
}
