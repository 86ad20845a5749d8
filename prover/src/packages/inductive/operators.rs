//! The constants under which a predicate occurs in its own rules, as in `list_all2 p xs ys`. Each gets
//! a lemma that it is monotone, from the facts after `monos` and those with the attribute `mono`.

use crate::goals::{self, Failed, Goal, Memory, Mode, ProofTree, TacticContext, resolve};
use crate::logic::{Lemma, LemmaName, Logic, MetaShape, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

/// The search steps for what a rule of monotonicity leaves, which is mostly one of the premises.
const REMAINDER_STEPS: u64 = 1000;

/// A constant, and which of its arguments hold a predicate that is being defined.
#[derive(Clone, PartialEq)]
pub(super) struct Operator {
    pub(super) constant: Term,
    pub(super) varies: Vec<bool>,
}

/// `(∀ys. P ys ⟶ Q ys) ⟶ … ⟶ c strong ⟶ c weak`, with a premise for each argument that varies.
#[derive(Clone)]
pub(crate) struct Monotonicity {
    pub(super) operator: Operator,
    pub(super) strong: Vec<Term>,
    pub(super) weak: Vec<Term>,
    pub(super) lemma: Lemma,
}

impl Operator {
    /// Fails unless the lemma is proved now, with the help of `rules`.
    pub(super) fn prove(
        self,
        theory: &mut Theory,
        group: &str,
        rules: &[Lemma],
    ) -> Result<Monotonicity, Error> {
        let l = theory.logic;
        let (types, _) = l.strip_fun(l.type_of(self.constant));
        let variable =
            |stem: &str, index: usize| l.var(format!("{stem}{index}").as_str(), types[index]);
        let strong: Vec<Term> = (0..types.len()).map(|index| variable("a", index)).collect();
        let (mut weak, mut premises) = (strong.clone(), Vec::new());
        for index in (0..types.len()).filter(|&index| self.varies[index]) {
            weak[index] = variable("b", index);
            let arguments = l.fresh_all("y", &l.strip_fun(types[index]).0);
            let [premise, conclusion] = [strong[index], weak[index]].map(|p| l.apps(p, &arguments));
            premises.push(l.normalize(l.forall(&arguments, l.implies(premise, conclusion))));
        }
        premises.push(l.apps(self.constant, &strong));
        let statement = l.implies_all(&premises, l.apps(self.constant, &weak));
        let name = l
            .head_constant(self.constant)
            .map_or("", |name| name.base());
        let what = format!(
            "`{name}` is monotone, as the rules need; name a fact that says so after `monos`"
        );
        let rules = rules.to_vec();
        let lemma = theory.required(
            &format!("{group}.mono_{name}"),
            statement,
            &what,
            move |prover| by_rules(prover, &rules, statement),
        )?;
        Ok(Monotonicity {
            operator: self,
            strong,
            weak,
            lemma,
        })
    }
}

fn by_rules(prover: &Prover, rules: &[Lemma], statement: Term) -> Result<Thm, ProofError> {
    let (l, memory, limits) = (prover.logic, Memory::default(), prover.limits());
    let cx = TacticContext::new(l, prover.context, &memory, &limits);
    let mut tree = ProofTree::default();
    let root = tree.root(statement);
    let attempt = |&rule: &Lemma| {
        let mut tree = tree.clone();
        let goal = tree
            .enter(l, root.clone(), &MetaShape::of_rule(l, statement))
            .ok()?;
        by_rule(&cx, &tree, &goal, rule)
            .ok()?
            .theorem(&cx, &root)
            .ok()
    };
    rules
        .iter()
        .find_map(attempt)
        .map_or_else(|| prover.auto(&[], statement), Ok)
}

/// Closes the goal by a rule of the form `c P xs ⟹ … ⟹ c Q xs`, in any order, or `… ⟹ c P ≤ c Q`.
fn by_rule(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    lemma: Lemma,
) -> goals::Result<ProofTree> {
    let (l, mut rule) = (cx.logic, cx.cite(lemma)?.rulified(cx.logic));
    if !mentions(l, lemma.statement, goal.conclusion()) {
        return Err(Failed::NoResult);
    }
    for name in [LemmaName::Predicate1D, LemmaName::Predicate2D] {
        if let Some(pointwise) = goals::compose(cx, &cx.lemma(name)?, &[Some(rule.clone())])?.pop()
            && l.head_constant(rule.parts(l).1) != l.head_constant(goal.conclusion())
        {
            rule = pointwise;
        }
    }
    let outcome = resolve(cx, tree, goal, &rule, Mode::Intro)?
        .into_iter()
        .next();
    let goals::Outcome { mut tree, goals } = outcome.ok_or(Failed::NoResult)?;
    let (majors, others): (Vec<Goal>, Vec<Goal>) = goals
        .into_iter()
        .partition(|open| l.head_constant(open.conclusion()) == l.head_constant(goal.conclusion()));
    for major in majors {
        let major = tree.resolved(cx, major);
        tree = goals::assumption(cx, &tree, &major)?
            .pop()
            .ok_or(Failed::NoResult)?;
    }
    for other in others {
        let other = tree.resolved(cx, other);
        let facts: Vec<Thm> = other
            .premises
            .iter()
            .map(|premise| premise.theorem)
            .collect();
        let proof = cx.saturate(&facts, other.conclusion(), REMAINDER_STEPS);
        tree.close(&other, proof.ok_or(Failed::NoResult)?);
    }
    Ok(tree)
}

/// Whether the statement has the constant at the head of the formula.
fn mentions(l: &Logic, statement: Term, formula: Term) -> bool {
    let mut is_found = false;
    l.visit(statement, |part| {
        is_found |= l.head_constant(part) == l.head_constant(formula);
        !is_found
    });
    is_found
}
