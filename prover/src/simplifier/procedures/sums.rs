//! Gathers like summands, cancels those that two sides share, and multiplies numerals out.
//!
//! Nothing else moves, so a sum keeps the order in which it was written.

use crate::goals::Result;
use crate::logic::{LemmaName, Logic, Term, Type};
use crate::simplifier::rewriter::{Change, Rewriter};
use crate::simplifier::rules::compare;
use crate::steps::arithmetic::{Int, Shape, Vocabulary};

/// Longer sums are left as they are, since the work is quadratic.
const MAX_SUMMANDS: u32 = 2000;

#[derive(Clone)]
struct Summand {
    coefficient: Int,
    /// None for a constant.
    factors: Vec<Term>,
}

#[derive(Default)]
struct Sum {
    summands: Vec<Summand>,
    /// Whether the constant is made of `Suc`s alone. It is then written that way.
    has_only_successors: bool,
    has_numeral: bool,
    /// Whether like summands were gathered.
    is_gathered: bool,
}

struct Carrier<'a> {
    logic: &'a Logic,
    vocabulary: Vocabulary,
    ty: Type,
}

impl Carrier<'_> {
    fn shape(&self, term: Term) -> Shape {
        self.vocabulary.shape(self.logic, term)
    }

    /// A product, and how many of its factors were numerals.
    fn summand(&self, term: Term) -> (Summand, usize) {
        let (mut coefficient, mut factors, mut numerals) = (Int::ONE, Vec::new(), 0);
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            match self.shape(term) {
                Shape::Product(a, b) => pending.extend([b, a]),
                Shape::Numeral(value) => {
                    (coefficient, numerals) = (&coefficient * &value, numerals + 1)
                }
                _ => factors.push(term),
            }
        }
        (
            Summand {
                coefficient,
                factors,
            },
            numerals,
        )
    }

    fn are_alike(&self, a: &Summand, b: &Summand) -> bool {
        let sorted = |summand: &Summand| {
            let mut factors = summand.factors.clone();
            factors.sort_by(|&a, &b| compare(self.logic, a, b));
            factors
        };
        a.factors == b.factors
            || (a.factors.len() == b.factors.len() && a.factors.len() > 1 && sorted(a) == sorted(b))
    }

    fn read(&self, term: Term) -> Sum {
        let (mut sum, mut successors) = (Sum::default(), 0);
        let mut pending = vec![(term, false)];
        while let Some((term, is_negated)) = pending.pop() {
            match self.shape(term) {
                Shape::Sum(a, b) => pending.extend([(b, is_negated), (a, is_negated)]),
                Shape::Difference(a, b) => pending.extend([(b, !is_negated), (a, is_negated)]),
                Shape::Negation(a) => pending.push((a, !is_negated)),
                Shape::Suc(a) => {
                    successors += 1;
                    pending.push((a, is_negated));
                }
                Shape::Numeral(value) if value.is_zero() => {}
                _ => {
                    let (mut summand, numerals) = self.summand(term);
                    if is_negated {
                        summand.coefficient = -&summand.coefficient;
                    }
                    sum.has_numeral |= numerals > 0;
                    self.add(&mut sum, summand);
                }
            }
        }
        if successors > 0 {
            sum.has_only_successors = sum.summands.iter().all(|s| !s.factors.is_empty());
            let (coefficient, factors) = (successors.into(), Vec::new());
            self.add(
                &mut sum,
                Summand {
                    coefficient,
                    factors,
                },
            );
        }
        sum
    }

    /// What is gathered moves to the front.
    fn add(&self, sum: &mut Sum, mut summand: Summand) {
        match sum
            .summands
            .iter()
            .position(|known| self.are_alike(known, &summand))
        {
            Some(place) => {
                let known = sum.summands.remove(place);
                summand.coefficient = &summand.coefficient + &known.coefficient;
                sum.summands.insert(
                    0,
                    Summand {
                        factors: known.factors,
                        ..summand
                    },
                );
                sum.is_gathered = true;
            }
            None => sum.summands.push(summand),
        }
    }

    fn numeral(&self, value: &Int) -> Term {
        self.vocabulary.numeral(self.logic, self.ty, value)
    }

    fn write_summand(
        &self,
        Summand {
            coefficient,
            factors,
        }: &Summand,
    ) -> Term {
        let (logic, numeral) = (self.logic, self.numeral(coefficient));
        let product = |rest, factor| self.vocabulary.product(logic, factor, rest);
        match (
            factors.iter().copied().rev().reduce(product),
            logic.as_app(numeral),
        ) {
            (None, _) => numeral,
            (Some(all), _) if coefficient.is_one() => all,
            (Some(all), Some((negation, _))) if coefficient.abs().is_one() => {
                logic.app(negation, all)
            }
            (Some(all), _) => product(all, numeral),
        }
    }

    fn write(&self, sum: &Sum) -> Term {
        let logic = self.logic;
        let (mut terms, mut successors) = (Vec::new(), 0);
        for summand in sum.summands.iter().filter(|s| !s.coefficient.is_zero()) {
            match sum.has_only_successors && summand.factors.is_empty() {
                true => successors = summand.coefficient.within(i64::MAX),
                false => terms.push(self.write_summand(summand)),
            }
        }
        let all = terms
            .into_iter()
            .rev()
            .reduce(|rest, term| self.vocabulary.sum(logic, term, rest));
        let all = all.unwrap_or_else(|| self.numeral(&Int::ZERO));
        (0..successors).fold(all, |inner, _| logic.app(self.vocabulary.nat.suc, inner))
    }

    /// A numeral times a sum is multiplied out, and the numerals of a product are joined.
    fn product(&self, term: Term, a: Term, b: Term) -> Option<Term> {
        let logic = self.logic;
        let is_numeral = |term| matches!(self.shape(term), Shape::Numeral(_));
        let is_sum = |term| matches!(self.shape(term), Shape::Sum(..) | Shape::Difference(..));
        let distributed = |sum, scale: &dyn Fn(Term) -> Term| {
            let (function, second) = logic.as_app(sum)?;
            let (operator, first) = logic.as_app(function)?;
            Some(logic.apps(operator, &[scale(first), scale(second)]))
        };
        if is_numeral(a) && is_sum(b) {
            return distributed(b, &|part| self.vocabulary.product(logic, a, part));
        }
        if is_sum(a) && is_numeral(b) {
            return distributed(a, &|part| self.vocabulary.product(logic, part, b));
        }
        let (summand, numerals) = self.summand(term);
        (numerals > 1).then(|| self.write_summand(&summand))
    }
}

impl<'a> Rewriter<'a> {
    fn carrier(&self, term: Term) -> Option<Carrier<'a>> {
        let (logic, vocabulary, ty) = (self.logic, self.vocabulary(), self.logic.type_of(term));
        (vocabulary.is_carrier(ty) && logic.size(term) <= MAX_SUMMANDS).then_some(Carrier {
            logic,
            vocabulary,
            ty,
        })
    }

    /// One step on a sum, a difference or a product that is not all numerals.
    pub(super) fn rearranged(&mut self, term: Term) -> Result<Change> {
        let Some(carrier) = self.carrier(term) else {
            return Ok(None);
        };
        let is_natural = carrier.ty == carrier.vocabulary.nat.ty;
        let result = match carrier.shape(term) {
            Shape::Product(a, b) => carrier.product(term, a, b),
            Shape::Sum(..) | Shape::Difference(..) | Shape::Suc(_) => {
                let sum = carrier.read(term);
                (sum.is_gathered && (sum.has_numeral || !is_natural)).then(|| carrier.write(&sum))
            }
            _ if self.without_arguments(term, 2) == carrier.vocabulary.nat.minus => {
                return self.cancelled(term, LemmaName::SimpCancelMinus);
            }
            _ => None,
        };
        let result = result.filter(|&result| result != term);
        Ok(result.and_then(|result| self.identity(term, result).ok()))
    }

    /// Decides a comparison or an equation on numbers, or else cancels in it.
    pub(super) fn arithmetic_relation(&mut self, term: Term) -> Result<Change> {
        let (logic, vocabulary) = (self.logic, self.vocabulary());
        let (left, lemmas) = match (
            vocabulary.comparison(logic, term),
            vocabulary.equation(logic, term),
        ) {
            (Some(found), _) if found.strict => (
                found.left,
                [LemmaName::SimpCancelLess, LemmaName::SimpCancelIntLess],
            ),
            (Some(found), _) => (
                found.left,
                [LemmaName::SimpCancelLe, LemmaName::SimpCancelIntLe],
            ),
            (_, Some((left, _))) => (left, [LemmaName::SimpCancelEq, LemmaName::SimpCancelIntEq]),
            _ => return Ok(None),
        };
        if let Some(theorem) = self.by_arithmetic(term)? {
            return Ok(Some(logic.eq_true(theorem)?));
        }
        if let Some(theorem) = self.by_arithmetic(logic.not(term))? {
            return Ok(Some(logic.eq_false(theorem)?));
        }
        self.cancelled(
            term,
            lemmas[usize::from(logic.type_of(left) != vocabulary.nat.ty)],
        )
    }

    /// Takes what they share from the last two arguments, by a lemma about `c + a` and `c + b`.
    fn cancelled(&mut self, term: Term, lemma: LemmaName) -> Result<Change> {
        let logic = self.logic;
        let (_, arguments) = logic.strip_app(term);
        let &[.., left, right] = &arguments[..] else {
            return Ok(None);
        };
        let Some(carrier) = self.carrier(left).and(self.carrier(right)) else {
            return Ok(None);
        };
        let (mut first, mut second, mut common) =
            (carrier.read(left), carrier.read(right), Sum::default());
        for a in &mut first.summands {
            if let Some(b) = second.summands.iter_mut().find(|b| carrier.are_alike(a, b)) {
                let coefficient = a.coefficient.clone().min(b.coefficient.clone());
                a.coefficient = &a.coefficient - &coefficient;
                b.coefficient = &b.coefficient - &coefficient;
                let factors = a.factors.clone();
                common.summands.push(Summand {
                    coefficient,
                    factors,
                });
            }
        }
        if common.summands.is_empty() {
            return Ok(None);
        }
        let common = carrier.write(&common);
        let [Ok(left), Ok(right)] = [(left, first), (right, second)].map(|(side, rest)| {
            self.identity(
                side,
                carrier.vocabulary.sum(logic, common, carrier.write(&rest)),
            )
        }) else {
            return Ok(None);
        };
        let exposed = logic.cong_args(self.without_arguments(term, 2), &[left, right])?;
        let step = self.law(lemma, &[self.right(exposed)?], &[])?;
        self.then(Some(exposed), Some(step))
    }
}
