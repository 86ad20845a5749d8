//! Turns the steps of a closed tableau into a theorem.
//!
//! Each branch gives `False`, under hypotheses that the step above it discharges.

use super::branch::{EntryId, Step};
use super::terms::{Exporter, Instance, Terms};
use crate::classical::rule::Rule;
use crate::classical::substitution::replacing;
use crate::goals::{Failed, Goal, ProofTree, Result, TacticContext, unify};
use crate::logic::{Formula, Logic, MetaLayer, MetaShape, Term, Thm};

/// The effort of the inferences of one step.
const EFFORT_OF_STEP: u64 = 8;

/// Closes the goal, unless the values of its unknowns are out of their scope or a type lacks a class.
pub(super) fn replay(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    terms: &Terms,
    steps: &[Step],
) -> Result<Option<ProofTree>> {
    cx.budget.spend(EFFORT_OF_STEP * steps.len() as u64);
    let mut exporter = Exporter::new(cx, terms);
    let unknowns = terms.goal_unknowns.iter().zip(0..);
    let values: Vec<_> = unknowns
        .map(|(&own, index)| (own, exporter.unknown(index)))
        .collect();
    let mut tree = tree.clone();
    match unify(cx, &tree.bindings, &values).into_iter().next() {
        Some(bindings) => tree.bindings = bindings,
        None => return Ok(None),
    }
    let goal = tree.resolved(cx, goal.clone());
    let mut replay = Replay {
        cx,
        logic: cx.logic,
        terms,
        exporter,
        steps: steps.iter(),
        theorems: goal
            .premises
            .iter()
            .map(|premise| premise.theorem)
            .collect(),
    };
    match replay.prove(&[], goal.conclusion()) {
        Ok(theorem) => tree.close(&goal, theorem),
        Err(Failed::NoResult) => return Ok(None),
        Err(failed) => return Err(failed),
    }
    Ok(Some(tree))
}

struct Replay<'a> {
    cx: &'a TacticContext<'a>,
    logic: &'a Logic,
    terms: &'a Terms<'a>,
    exporter: Exporter<'a>,
    steps: std::slice::Iter<'a, Step>,
    /// That of each entry so far.
    theorems: Vec<Thm>,
}

impl Replay<'_> {
    fn theorem(&self, id: EntryId) -> Thm {
        self.theorems[id.0 as usize]
    }

    /// The next branch, which assumes the premises and denies the conclusion. The premises stay hypotheses.
    fn prove(&mut self, premises: &[Term], conclusion: Term) -> Result<Thm> {
        let logic = self.logic;
        let assumed = premises.iter().copied().chain([logic.not(conclusion)]);
        let absurd = self.refute(&Vec::from_iter(
            assumed.map(|formula| logic.assume(formula)),
        ))?;
        Ok(logic.by_contradiction(conclusion, absurd)?)
    }

    fn parameter(&mut self) -> Result<Term> {
        match self.steps.next() {
            Some(&Step::Parameter(node)) => Ok(self.exporter.term(node)),
            _ => Err(Failed::NoResult),
        }
    }

    /// `False`, from the next branch with these further entries.
    fn refute(&mut self, added: &[Thm]) -> Result<Thm> {
        let logic = self.logic;
        for &theorem in added {
            self.theorems.push(logic.normalized(theorem)?);
        }
        match *self.steps.next().ok_or(Failed::NoResult)? {
            Step::Clash {
                negation,
                formula,
                is_flipped,
            } => {
                let holding = self.theorem(formula);
                let holding = if is_flipped {
                    logic.sym(holding)?
                } else {
                    holding
                };
                Ok(logic.not_elim(self.theorem(negation), holding)?)
            }
            Step::Connective(id) => self.connective(self.theorem(id)),
            Step::Instance(id, ref unknowns) => {
                let values: Vec<Term> =
                    unknowns.clone().map(|u| self.exporter.unknown(u)).collect();
                let instance = self.instance(self.theorem(id), &values)?;
                self.refute(&[instance])
            }
            Step::Rule(id, ref rule, ref instance) => self.rule(self.theorem(id), rule, instance),
            Step::Substitution {
                equation,
                is_flipped,
                ref changed,
            } => {
                let equation = self.theorem(equation);
                let equation = if is_flipped {
                    logic.sym(equation)?
                } else {
                    equation
                };
                let mut renewed = Vec::new();
                for &(id, node) in changed {
                    let old = self.theorem(id);
                    let replaced =
                        logic.eq_mp(replacing(logic, equation, logic.conclusion(old))?, old)?;
                    // An unknown may have come to mention the variable since.
                    let back = replacing(logic, equation, self.exporter.term(node))?;
                    renewed.push(logic.eq_mp_back(back, replaced)?);
                }
                self.refute(&renewed)
            }
            Step::Parameter(_) => Err(Failed::NoResult),
        }
    }

    fn connective(&mut self, theorem: Thm) -> Result<Thm> {
        let logic = self.logic;
        let assume = |formula| logic.assume(formula);
        Ok(match logic.formula(logic.conclusion(theorem)) {
            Formula::Not(denied) => self.negation(theorem, denied)?,
            Formula::Conj(..) => {
                self.refute(&[logic.conj_left(theorem)?, logic.conj_right(theorem)?])?
            }
            Formula::Disj(p, q) => logic.disj_cases(
                theorem,
                self.refute(&[assume(p)])?,
                self.refute(&[assume(q)])?,
            )?,
            Formula::Implies(p, _) => {
                let condition = self.prove(&[], p)?;
                self.refute(&[logic.mp(theorem, condition)?])?
            }
            Formula::Iff(p, _) => {
                let both = self.refute(&[assume(p), logic.eq_mp(theorem, assume(p))?])?;
                let fails = assume(logic.not(p));
                let second = logic.eq_mp(logic.cong_arg(Term::NOT, theorem)?, fails)?;
                logic.cases(p, both, self.refute(&[fails, second])?)?
            }
            Formula::Exists(predicate) => {
                let witness = self.parameter()?;
                let absurd = self.refute(&[assume(logic.beta_app(predicate, witness))])?;
                logic.exists_elim(theorem, witness, absurd)?
            }
            _ => theorem,
        })
    }

    fn negation(&mut self, negation: Thm, denied: Term) -> Result<Thm> {
        let logic = self.logic;
        let proof = match logic.formula(denied) {
            Formula::Equal(left, _) => logic.refl(left),
            Formula::Iff(p, q) => {
                let forth = self.prove(&[p], q)?;
                logic.deduct_antisym(self.prove(&[q], p)?, forth)
            }
            Formula::Not(p) => logic.not_intro(p, self.refute(&[logic.assume(p)])?)?,
            Formula::Conj(p, q) => logic.conj_intro(self.prove(&[], p)?, self.prove(&[], q)?)?,
            Formula::Disj(p, q) => {
                let deny = |side, either| logic.not_intro(side, logic.not_elim(negation, either)?);
                let not_p = deny(p, logic.disj_left(logic.assume(p), q)?)?;
                let not_q = deny(q, logic.disj_right(p, logic.assume(q))?)?;
                return self.refute(&[not_p, not_q]);
            }
            Formula::Implies(p, q) => logic.discharge(p, self.prove(&[p], q)?)?,
            Formula::Forall(predicate) => {
                let parameter = self.parameter()?;
                let instance = self.prove(&[], logic.beta_app(predicate, parameter))?;
                logic.normalized(logic.generalize(&[parameter], instance)?)?
            }
            _ => logic.truth()?,
        };
        Ok(logic.not_elim(negation, proof)?)
    }

    /// A `∀` or a denied `∃` at these values.
    fn instance(&self, theorem: Thm, values: &[Term]) -> Result<Thm> {
        let logic = self.logic;
        let Some(existential) = logic.as_not(logic.conclusion(theorem)) else {
            return Ok(values.iter().try_fold(theorem, |general, &value| {
                logic.normalized(logic.spec(general, value)?)
            })?);
        };
        values
            .iter()
            .try_fold((theorem, existential), |(negation, existential), &value| {
                let (_, predicate) = logic.as_app(existential).ok_or(Failed::NoResult)?;
                let body = logic.normalize(logic.beta_app(predicate, value));
                let witnessed = logic.exists_intro(existential, &[value], logic.assume(body))?;
                Ok((
                    logic.not_intro(body, logic.not_elim(negation, witnessed)?)?,
                    body,
                ))
            })
            .map(|(negation, _)| negation)
    }

    fn rule(&mut self, principal: Thm, rule: &Rule, instance: &Instance) -> Result<Thm> {
        let (logic, fact) = (self.logic, &rule.fact);
        let mut subst = self.terms.types_of(fact, instance);
        for (&variable, unknown) in fact.variables().iter().zip(instance.unknowns.clone()) {
            subst.terms.push((variable, self.exporter.unknown(unknown)));
        }
        let classes: Vec<Term> = (fact.classes().iter())
            .map(|&class| logic.instantiate(class, &subst))
            .collect();
        let theorem = logic.normalized(logic.inst(fact.theorem, &subst))?;
        let mut theorem = self.cx.discharge_classes(theorem, &classes)?;
        if !rule.is_intro {
            theorem = logic.mp(theorem, principal)?;
        }
        for subgoal in &rule.subgoals {
            let (statement, _) =
                (logic.as_implies(logic.conclusion(theorem))).ok_or(Failed::NoResult)?;
            let proof = self.subgoal(statement, &subgoal.shape)?;
            theorem = logic.mp(theorem, proof)?;
        }
        match rule.is_intro {
            true => Ok(logic.not_elim(principal, theorem)?),
            false if rule.proves_anything(logic) => Ok(theorem),
            false => self.refute(&[theorem]),
        }
    }

    fn subgoal(&mut self, statement: Term, shape: &MetaShape) -> Result<Thm> {
        let logic = self.logic;
        let (mut rest, mut entered, mut premises) = (statement, Vec::new(), Vec::new());
        for layer in shape.layers() {
            let (term, inner) = match (layer, logic.formula(rest)) {
                (MetaLayer::Assume(_), Formula::Implies(premise, inner)) => {
                    premises.push(premise);
                    (premise, inner)
                }
                (MetaLayer::Fix(_), Formula::Forall(predicate)) => {
                    let parameter = self.parameter()?;
                    (parameter, logic.beta_app(predicate, parameter))
                }
                _ => return Err(Failed::NoResult),
            };
            entered.push((layer, term));
            rest = inner;
        }
        let mut theorem = self.prove(&premises, rest)?;
        for (layer, term) in entered.into_iter().rev() {
            theorem = match layer {
                MetaLayer::Assume(_) => logic.discharge(term, theorem)?,
                MetaLayer::Fix(_) => logic.generalize(&[term], theorem)?,
            };
        }
        Ok(logic.normalized(theorem)?)
    }
}
