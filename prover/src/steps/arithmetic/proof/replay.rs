//! Turns evidence into kernel inferences. Shared evidence is replayed once.
//!
//! Bounds on `nat` stay there, unless they are added to one on `int`.

use rustc_hash::FxHashMap;

use super::counterparts::on_integers;
use super::evidence::{Evidence, Reason};
use super::normal::Normaliser;
use crate::logic::{ConstName, LemmaName, Result, Term, Thm};
use crate::search::Premise;
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::limits::CHAIN_WINDOW;
use crate::steps::arithmetic::vocabulary::{Comparison, numeral};

pub(crate) struct Replay<'a> {
    normaliser: Normaliser<'a>,
    premises: FxHashMap<Premise, Thm>,
    done: FxHashMap<*const Reason, Thm>,
}

/// A theorem `left ≤ right`.
#[derive(Clone, Copy)]
struct Bound {
    theorem: Thm,
    left: Term,
    right: Term,
}

impl<'a> Replay<'a> {
    /// Replays `evidence`, given a theorem for each of its premises, in their order.
    pub(crate) fn run(
        normaliser: Normaliser<'a>,
        evidence: &Evidence,
        theorems: &[Thm],
    ) -> Result<Thm> {
        let premises = evidence
            .premises()
            .into_iter()
            .zip(theorems.iter().copied())
            .collect();
        Self {
            normaliser,
            premises,
            done: FxHashMap::default(),
        }
        .theorem(evidence)
    }

    fn theorem(&mut self, evidence: &Evidence) -> Result<Thm> {
        if let Some(&theorem) = self.done.get(&evidence.identity()) {
            return Ok(theorem);
        }
        let logic = self.normaliser.logic;
        let theorem = match evidence.reason() {
            Reason::Premise(premise) => *self
                .premises
                .get(premise)
                .ok_or_else(|| logic.mismatch("a premise of arithmetic", &[]))?,
            Reason::Assumed(literal) => logic.assume(*literal),
            Reason::Instance(rule, subst) => {
                logic.normalized(logic.inst(rule.cite(logic)?, subst))?
            }
            Reason::Lemma(lemma, premises) => {
                let premises: Vec<Thm> = premises
                    .iter()
                    .map(|premise| self.theorem(premise))
                    .collect::<Result<_>>()?;
                self.apply(*lemma, &premises)?
            }
            Reason::Detach(implication, premise) => {
                logic.mp(self.theorem(implication)?, self.theorem(premise)?)?
            }
            Reason::Reversed(equation) => logic.sym(self.theorem(equation)?)?,
            Reason::Scaled(factor, bound) => {
                let bound = self.bound(bound)?;
                self.scale(*factor, bound)?.theorem
            }
            Reason::Multiplied(factor, equation) => {
                let times = self
                    .normaliser
                    .vocabulary
                    .operators(logic.type_of(*factor))
                    .times;
                logic.cong_arg(logic.app(times, *factor), self.theorem(equation)?)?
            }
            &Reason::Square { zero, square } => {
                (self.normaliser).apply(LemmaName::IntBoundSquare, &[zero, square], &[])?
            }
            Reason::Absurd(summands) => self.absurd(summands)?,
            Reason::Cases {
                atom,
                if_true,
                if_false,
            } => logic.cut(
                logic.not_intro(*atom, self.theorem(if_true)?)?,
                self.theorem(if_false)?,
            ),
            Reason::Contradiction { literal, falsity } => match logic.as_not(*literal) {
                Some(atom) => logic.not_intro(atom, self.theorem(falsity)?)?,
                None => logic.by_contradiction(*literal, self.theorem(falsity)?)?,
            },
            Reason::Identity(a, b) => self.normaliser.identity(*a, *b)?,
            &Reason::Branch {
                assumption,
                equation,
            } => {
                let term = logic
                    .as_equation(equation)
                    .map_or(equation, |(term, _)| term);
                let lemma = match logic.as_call(ConstName::If.name(), term) {
                    Some([condition, _, _]) if condition == assumption => LemmaName::IfP,
                    _ => LemmaName::IfNotP,
                };
                logic.apply_to(logic.lemma(lemma)?, &[logic.assume(assumption)], equation)?
            }
            Reason::Power(base, exponent) => self.normaliser.power_of_numerals(*base, *exponent)?,
        };
        self.done.insert(evidence.identity(), theorem);
        Ok(theorem)
    }

    /// Applies a lemma on `nat`, or its counterpart if the first premise is about `int`.
    fn apply(&mut self, lemma: LemmaName, premises: &[Thm]) -> Result<Thm> {
        let logic = self.normaliser.logic;
        let operand = premises.first().and_then(|&premise| {
            let literal = logic.conclusion(premise);
            logic.as_app(logic.as_not(literal).unwrap_or(literal))
        });
        let lemma = match operand {
            Some((_, operand)) if !self.is_natural(operand) => on_integers(lemma),
            _ => lemma,
        };
        self.normaliser.apply(lemma, &[], premises)
    }

    fn is_natural(&self, term: Term) -> bool {
        self.normaliser.logic.type_of(term) == self.normaliser.vocabulary.nat.ty
    }

    fn as_bound(&self, theorem: Thm) -> Result<Bound> {
        let logic = self.normaliser.logic;
        let statement = logic.conclusion(theorem);
        let comparison = self.normaliser.vocabulary.comparison(logic, statement);
        let Comparison { left, right, .. } =
            comparison.ok_or_else(|| logic.mismatch("a rule for bounds", &[statement]))?;
        Ok(Bound {
            theorem,
            left,
            right,
        })
    }

    /// Restates a comparison, a negated one or an equation with `≤`.
    fn bound(&mut self, evidence: &Evidence) -> Result<Bound> {
        let theorem = self.theorem(evidence)?;
        let logic = self.normaliser.logic;
        let statement = logic.conclusion(theorem);
        let strict = self
            .normaliser
            .vocabulary
            .comparison(logic, statement)
            .map(|comparison| comparison.strict);
        let lemma = match (strict, logic.as_not(statement).is_some()) {
            (Some(false), false) => return self.as_bound(theorem),
            (Some(true), false) => LemmaName::SucLeI,
            (Some(false), true) => LemmaName::BoundNotLess,
            (Some(true), true) => LemmaName::BoundNotLe,
            (None, _) => LemmaName::EqImpLe,
        };
        let restated = self.apply(lemma, &[theorem])?;
        self.as_bound(restated)
    }

    /// Multiplies a bound by a term of type `nat`.
    fn scale(&mut self, factor: Term, bound: Bound) -> Result<Bound> {
        let (logic, vocabulary) = (self.normaliser.logic, self.normaliser.vocabulary);
        let factor = vocabulary.cast(logic, logic.type_of(bound.left), factor);
        let left = vocabulary.product(logic, factor, bound.left);
        let lemma = match self.is_natural(left) {
            true => LemmaName::MultLeMono2,
            false => LemmaName::IntBoundScale,
        };
        let scaled = self.normaliser.apply(lemma, &[left], &[bound.theorem])?;
        self.as_bound(scaled)
    }

    /// The lemma that joins two bounds, if the first ends where the second starts, up to a summand.
    fn transitivity(&self, [first, second]: [Bound; 2]) -> Option<LemmaName> {
        let (logic, vocabulary) = (self.normaliser.logic, &self.normaliser.vocabulary);
        let extends = |term: Term, base: Term, [by_one, by_sum]: [LemmaName; 2]| match logic
            .as_binary(vocabulary.operators(logic.type_of(term)).plus, term)
        {
            Some((start, _)) => (start == base).then_some(by_sum),
            None => (logic.as_app(term) == Some((vocabulary.nat.suc, base))).then_some(by_one),
        };
        let left = [LemmaName::BoundSucLeft, LemmaName::BoundAddLeft];
        let right = [LemmaName::BoundSucRight, LemmaName::BoundAddRight];
        if first.right == second.left {
            return Some(LemmaName::LeTrans);
        }
        extends(second.left, first.right, left).or_else(|| extends(first.right, second.left, right))
    }

    fn absurd(&mut self, summands: &[(Int, Evidence)]) -> Result<Thm> {
        let (logic, vocabulary) = (self.normaliser.logic, self.normaliser.vocabulary);
        let mut bounds: Vec<(&Int, Bound)> = Vec::with_capacity(summands.len());
        for (factor, evidence) in summands {
            let mut bound = self.bound(evidence)?;
            // Transitivity is far cheaper than adding and cancelling.
            while let Some((place, lemma, pair)) = bounds
                .iter()
                .enumerate()
                .rev()
                .take(CHAIN_WINDOW)
                .filter(|(_, (other_factor, _))| *other_factor == factor)
                .flat_map(|(place, &(_, other))| [(place, [other, bound]), (place, [bound, other])])
                .find_map(|(place, pair)| Some((place, self.transitivity(pair)?, pair)))
            {
                bounds.remove(place);
                let chained = self.apply(lemma, &pair.map(|bound| bound.theorem))?;
                bound = self.as_bound(chained)?;
            }
            bounds.push((factor, bound));
        }
        let mut scaled = Vec::with_capacity(bounds.len());
        let is_natural = bounds.iter().all(|(_, bound)| self.is_natural(bound.left));
        for (factor, mut bound) in bounds {
            if !is_natural && self.is_natural(bound.left) {
                let cast = self.apply(LemmaName::IntBoundCast, &[bound.theorem])?;
                bound = self.as_bound(cast)?;
            }
            scaled.push(if factor.is_one() {
                bound
            } else {
                self.scale(numeral(logic, factor), bound)?
            });
        }
        let Bound {
            theorem,
            left,
            right,
        } = self.add_up(&scaled)?;
        let nat = vocabulary.nat;
        if logic.as_app(left) == Some((nat.suc, right)) {
            return self
                .normaliser
                .apply(LemmaName::BoundAbsurdSuc, &[], &[theorem]);
        }
        let polynomials = self.normaliser.polynomials();
        let gap = polynomials
            .excess(
                logic,
                Comparison {
                    left,
                    right,
                    strict: false,
                },
            )
            .shifted(-1);
        let gap = logic.app(nat.suc, polynomials.write(logic, nat.ty, &gap));
        let gap = vocabulary.cast(logic, logic.type_of(left), gap);
        let exceeds = (self.normaliser).identity(left, vocabulary.sum(logic, right, gap))?;
        self.apply(LemmaName::BoundAbsurd, &[theorem, exceeds])
    }

    /// Adds by halves, so that normalising the two sides is a merge sort.
    fn add_up(&mut self, bounds: &[Bound]) -> Result<Bound> {
        match bounds {
            [] => Err(self.normaliser.logic.mismatch("a sum of bounds", &[])),
            [bound] => Ok(*bound),
            _ => {
                let (first, second) = bounds.split_at(bounds.len() / 2);
                let halves = [self.add_up(first)?.theorem, self.add_up(second)?.theorem];
                let sum = self.apply(LemmaName::AddLeMono, &halves)?;
                self.as_bound(sum)
            }
        }
    }
}
