//! Matching modulo arithmetic: solves a pattern such as `2 * i` for a term such as `n + n + 2`.
//!
//! A solution is only a guess. The search puts its equation, here `2 * (n + 1) = n + n + 2`, in the
//! rewrite table. If the arithmetic step proves it, the pattern matches in the ordinary way.

mod polynomial;
#[cfg(test)]
mod tests;

pub(crate) use polynomial::Polynomial;
use polynomial::{Factors, Operation, operate, quotient};

use super::scores;
use crate::logic::{ConstName, Logic, Subst, Term};

/// What a solution may use, when the polynomials do not subtract and divide exactly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Inverses {
    None,
    Subtraction,
    Division,
}

/// Whether a pattern is worth solving. Sums of distinct variables are matched modulo AC, and the
/// arithmetic step writes positive arguments as `Suc n` and `n + 1`.
///
/// A lemma is tried in every proof, so its pattern must be linear: `m * n` and `m - n` can equal anything.
pub(crate) fn needs_solving(l: &Logic, pattern: Term, variables: &[Term], of_lemma: bool) -> bool {
    let mut inner = pattern;
    while let Operation::Successor(argument) = Operation::of(l, inner) {
        inner = argument;
    }
    if Operation::of(l, inner) == Operation::Atom || !has_operand(l, inner, variables) {
        return false;
    }
    let Some(sum) = Polynomial::read(l, inner) else {
        return false;
    };
    let is_linear = |(_, factors): (u64, &[Term])| {
        factors.len() <= 1 && factors.iter().all(|factor| variables.contains(factor))
    };
    match sum.monomials().all(is_linear) {
        true => sum.monomials().any(|(coefficient, _)| coefficient > 1),
        false => !of_lemma,
    }
}

/// Whether one of the variables is reached through arithmetic alone.
fn has_operand(l: &Logic, term: Term, variables: &[Term]) -> bool {
    match Operation::of(l, term) {
        Operation::Successor(a) => has_operand(l, a, variables),
        Operation::Sum(a, b) | Operation::Product(a, b) | Operation::Difference(a, b) => {
            has_operand(l, a, variables) || has_operand(l, b, variables)
        }
        Operation::Numeral(_) | Operation::Atom => variables.contains(&term),
    }
}

/// Solves patterns for some unknowns.
pub(crate) struct Solver<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) unknowns: &'a [Term],
    pub(crate) inverses: Inverses,
}

/// A summand of a pattern: a coefficient and fixed factors, times one atom with an unknown in it.
struct Summand {
    coefficient: u64,
    fixed: Factors,
    open: Term,
}

impl Solver<'_> {
    /// Adds values for the unknowns of `pattern` that should make it equal to `target`.
    pub(crate) fn solve(&self, pattern: Term, target: Term, values: &mut Subst) -> Option<()> {
        let l = self.logic;
        let pattern = l.instantiate(pattern, values);
        match Operation::of(l, pattern) {
            _ if !self.is_open(pattern) => {}
            Operation::Atom if self.unknowns.contains(&pattern) => {
                values.terms.push((pattern, target));
            }
            Operation::Atom | Operation::Numeral(_) => return None,
            Operation::Difference(a, b) if !self.is_open(b) => {
                let sum = operate(l, ConstName::Plus, target, b);
                self.solve(a, Polynomial::read(l, sum)?.write(l), values)?;
            }
            Operation::Difference(a, b) if !self.is_open(a) => {
                self.solve(b, self.subtract(a, target)?, values)?;
            }
            Operation::Difference(..) => return None,
            Operation::Successor(_) | Operation::Sum(..) | Operation::Product(..) => {
                self.solve_sum(pattern, target, values)?;
            }
        }
        Some(())
    }

    fn is_open(&self, term: Term) -> bool {
        (self.unknowns.iter()).any(|&unknown| self.logic.occurs(unknown, term))
    }

    fn subtract(&self, a: Term, b: Term) -> Option<Term> {
        let l = self.logic;
        match Polynomial::read(l, a)?.minus(&Polynomial::read(l, b)?) {
            Some(difference) => Some(difference.write(l)),
            None => {
                (self.inverses >= Inverses::Subtraction).then(|| operate(l, ConstName::Minus, a, b))
            }
        }
    }

    fn solve_sum(&self, pattern: Term, target: Term, values: &mut Subst) -> Option<()> {
        let l = self.logic;
        let (summands, offset) = self.split(&Polynomial::read(l, pattern)?)?;
        let rest = self.subtract(target, offset.write(l))?;
        if let Some(shares) = share(&Polynomial::read(l, rest)?, &summands) {
            return (summands.iter().zip(shares))
                .try_for_each(|(summand, share)| self.solve(summand.open, share.write(l), values));
        }
        let ([only], Inverses::Division) = (&summands[..], self.inverses) else {
            return None;
        };
        let mut divisor = Polynomial::default();
        divisor.add(only.coefficient, &only.fixed)?;
        let value = operate(l, ConstName::Divide, rest, divisor.write(l));
        self.solve(only.open, value, values)
    }

    /// The summands that have an unknown, and the sum of the rest. Fails unless the former are linear.
    fn split(&self, pattern: &Polynomial) -> Option<(Vec<Summand>, Polynomial)> {
        let (mut summands, mut offset) = (Vec::new(), Polynomial::default());
        for (coefficient, factors) in pattern.monomials() {
            let (open, fixed): (Factors, Factors) = factors
                .iter()
                .copied()
                .partition(|&factor| self.is_open(factor));
            match open[..] {
                [] => offset.add(coefficient, factors)?,
                [open] => summands.push(Summand {
                    coefficient,
                    fixed,
                    open,
                }),
                _ => return None,
            }
        }
        // The larger a scale, the fewer monomials it divides, so it chooses first.
        summands.sort_by_key(|s| std::cmp::Reverse((s.fixed.len(), s.coefficient)));
        (summands.len() <= scores::SOLVED_UNKNOWNS).then_some((summands, offset))
    }
}

/// A value for each summand's open atom, such that the summands add up to `total` exactly.
fn share(total: &Polynomial, summands: &[Summand]) -> Option<Vec<Polynomial>> {
    let mut shares = vec![Polynomial::default(); summands.len()];
    for (amount, factors) in total.monomials() {
        let takers: Vec<(usize, Factors)> = (summands.iter().enumerate())
            .filter_map(|(index, summand)| Some((index, quotient(factors, &summand.fixed)?)))
            .collect();
        let coins: Vec<u64> = (takers.iter())
            .map(|(index, _)| summands[*index].coefficient)
            .collect();
        for ((index, rest), count) in takers.iter().zip(make_change(amount, &coins)?) {
            shares[*index].add(count, rest)?;
        }
    }
    Some(shares)
}

/// How many of each coin make up the amount, with as many of the first as will do.
fn make_change(amount: u64, coins: &[u64]) -> Option<Vec<u64>> {
    let Some((&coin, others)) = coins.split_first() else {
        return (amount == 0).then(Vec::new);
    };
    let mut counts = (0..=amount / coin).rev().take(scores::SOLVED_REMAINDERS);
    counts
        .find_map(|count| Some([vec![count], make_change(amount - count * coin, others)?].concat()))
}
