//! Rewriting for the packages: of variables by equals, under binders too, and by the simplifier.

use crate::context::SimpChange;
use crate::goals::{Fact, ProofTree};
use crate::logic::exact::chain;
use crate::logic::{Lemma, Logic, Result, Term, Thm};
use crate::proof::Prover;
use crate::proof::methods::Runner;
use crate::simplifier::{SimpMode, Simpset, simplify};

/// From `aᵢ = bᵢ`, derives `template[a/variables] = template[b/variables]`, with no redex reduced.
pub(super) fn substitute(
    logic: &Logic,
    variables: &[Term],
    template: Term,
    equations: &[Thm],
) -> Result<Thm> {
    let function = logic.lambdas(variables, template);
    let sides = equations.iter().map(|&equation| logic.sides(equation));
    let (lefts, rights): (Vec<Term>, Vec<Term>) = sides.collect::<Result<_>>()?;
    let reduce = |values| logic.unfold(logic.refl(function), values);
    let rest = [logic.cong_args(function, equations)?, reduce(&rights)?];
    chain(logic, logic.sym(reduce(&lefts)?)?, &rest)
}

/// Proves the conclusion from the premises by `simp add: rules`, if the library is far enough for that.
pub(super) fn by_simplification(
    prover: &Prover,
    classes: &[Thm],
    rules: &[Lemma],
    premises: &[Thm],
    conclusion: Term,
) -> Option<Thm> {
    let logic = prover.runs_plans().then_some(prover.logic)?;
    Runner::new(prover, classes.to_vec()).with(|cx| {
        let (mut simpset, mut tree) = (Simpset::of_context(), ProofTree::default());
        for &rule in rules {
            simpset
                .declare(cx, SimpChange::Add, &cx.cite(rule).ok()?)
                .ok()?;
        }
        let mut goal = tree.root(logic.normalize(conclusion));
        for &premise in premises {
            goal.premises
                .push(Fact::atomic(logic.normalized(premise).ok()?));
        }
        let outcome = simplify(cx, &simpset, &tree, &goal, SimpMode::FULL).ok()??;
        let theorem = outcome
            .goals
            .is_empty()
            .then(|| outcome.tree.theorem(cx, &goal))?;
        logic.convert(theorem.ok()?, conclusion).ok()
    })
}
