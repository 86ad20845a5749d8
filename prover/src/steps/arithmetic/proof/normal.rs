//! The conversion that multiplies out and sorts a term of type `nat`.
//!
//! A normal form is a numeral, or `c * m + p`: a positive numeral times a monomial, and a normal
//! form with later monomials only. Terms that are the same polynomial have the same normal form.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use crate::logic::{LemmaName, Logic, Result, Term, Thm};
use crate::steps::arithmetic::algebra::linear::Monomial;
use crate::steps::arithmetic::algebra::polynomial::Polynomials;
use crate::steps::arithmetic::vocabulary::{Nat, Shape};
use crate::steps::lemmas::Lemmas;

/// What the arithmetic parts of one proof share, so that nothing is derived twice.
pub(crate) struct Memory {
    polynomials: Polynomials,
    lemmas: Lemmas,
    /// Terms with their normal forms.
    normal: FxHashMap<Term, Thm>,
    /// Sums and products of numerals with their values.
    evaluated: FxHashMap<Term, Thm>,
}

impl Memory {
    pub(crate) fn new(nat: Nat) -> Self {
        Self {
            polynomials: Polynomials::new(nat),
            lemmas: Lemmas::default(),
            normal: FxHashMap::default(),
            evaluated: FxHashMap::default(),
        }
    }
}

pub(crate) struct Normaliser<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) nat: Nat,
    memory: &'a mut Memory,
}

/// The parts of the normal form `coefficient * monomial + rest`.
#[derive(Clone, Copy)]
struct Leading {
    coefficient: Term,
    monomial: Monomial,
    rest: Term,
}

impl<'a> Normaliser<'a> {
    pub(crate) fn new(logic: &'a Logic, memory: &'a mut Memory) -> Self {
        Self {
            logic,
            nat: memory.polynomials.nat,
            memory,
        }
    }

    pub(crate) fn polynomials(&mut self) -> &mut Polynomials {
        &mut self.memory.polynomials
    }

    /// See [`Lemmas::apply_at`].
    pub(crate) fn apply(
        &mut self,
        lemma: LemmaName,
        sides: &[Term],
        premises: &[Thm],
    ) -> Result<Thm> {
        self.memory
            .lemmas
            .apply_at(self.logic, lemma, sides, premises)
    }

    /// The instance of a conditional equation that has this left side.
    pub(crate) fn rewrite(
        &mut self,
        lemma: LemmaName,
        left: Term,
        premises: &[Thm],
    ) -> Result<Thm> {
        self.apply(lemma, &[left], premises)
    }

    pub(crate) fn right(&self, equation: Thm) -> Result<Term> {
        Ok(self.logic.sides(equation)?.1)
    }

    pub(crate) fn remembered(
        &mut self,
        term: Term,
        evaluate: impl FnOnce(&mut Self, Term) -> Result<Thm>,
    ) -> Result<Thm> {
        if let Some(&equation) = self.memory.evaluated.get(&term) {
            return Ok(equation);
        }
        let equation = evaluate(self, term)?;
        self.memory.evaluated.insert(term, equation);
        Ok(equation)
    }

    /// `⊢ a = b`, for terms that are the same polynomial.
    pub(crate) fn identity(&mut self, a: Term, b: Term) -> Result<Thm> {
        let logic = self.logic;
        if a == b {
            return Ok(logic.refl(a));
        }
        for (successor, sum) in [(a, b), (b, a)] {
            if let Shape::Suc(n) = self.nat.shape(logic, successor)
                && sum == self.nat.sum(logic, n, self.nat.one)
            {
                let equation = self.rewrite(LemmaName::SucEqPlus1, successor, &[])?;
                return if successor == a {
                    Ok(equation)
                } else {
                    logic.sym(equation)
                };
            }
        }
        logic.trans(self.normalise(a)?, logic.sym(self.normalise(b)?)?)
    }

    /// `⊢ term = p`, where `p` is normal.
    fn normalise(&mut self, term: Term) -> Result<Thm> {
        if let Some(&equation) = self.memory.normal.get(&term) {
            return Ok(equation);
        }
        let (logic, nat) = (self.logic, self.nat);
        let equation = match self.memory.polynomials.shape(logic, term) {
            Shape::Numeral(_) => logic.refl(term),
            Shape::Atom => self.rewrite(LemmaName::NormalAtom, term, &[])?,
            Shape::Suc(a) => {
                let sum = self.rewrite(LemmaName::SucEqPlus1, term, &[])?;
                logic.trans(sum, self.normalise(nat.sum(logic, a, nat.one))?)?
            }
            Shape::Sum(a, b) => self.operation(nat.plus, [a, b], Self::add)?,
            Shape::Product(a, b) => self.operation(nat.times, [a, b], Self::multiply)?,
        };
        self.memory.normal.insert(term, equation);
        Ok(equation)
    }

    fn operation(
        &mut self,
        operator: Term,
        [a, b]: [Term; 2],
        combine: fn(&mut Self, Term, Term) -> Result<Thm>,
    ) -> Result<Thm> {
        let (a, b) = (self.normalise(a)?, self.normalise(b)?);
        let combined = combine(self, self.right(a)?, self.right(b)?)?;
        self.logic
            .trans(self.logic.cong_args(operator, &[a, b])?, combined)
    }

    fn leading(&mut self, normal: Term) -> Option<Leading> {
        let (first, rest) = self.logic.as_binary(self.nat.plus, normal)?;
        let (coefficient, monomial) = self.logic.as_binary(self.nat.times, first)?;
        let monomial = self
            .memory
            .polynomials
            .read(self.logic, monomial)
            .part
            .first()?
            .0;
        Some(Leading {
            coefficient,
            monomial,
            rest,
        })
    }

    /// Merges two normal forms.
    fn add(&mut self, p: Term, q: Term) -> Result<Thm> {
        let term = self.nat.sum(self.logic, p, q);
        let (lemma, rest) = match (self.leading(p), self.leading(q)) {
            (None, None) => return self.add_numerals(p, q),
            _ if p == self.nat.zero => return self.rewrite(LemmaName::Add0, term, &[]),
            _ if q == self.nat.zero => {
                return self.rewrite(LemmaName::Add0Right, term, &[]);
            }
            (Some(a), None) => (LemmaName::NormalAddLeft, self.add(a.rest, q)?),
            (None, Some(b)) => (LemmaName::NormalAddRight, self.add(p, b.rest)?),
            (Some(a), Some(b)) => match a.monomial.cmp(&b.monomial) {
                Ordering::Less => (LemmaName::NormalAddLeft, self.add(a.rest, q)?),
                Ordering::Greater => (LemmaName::NormalAddRight, self.add(p, b.rest)?),
                Ordering::Equal => {
                    let premises = [
                        self.add_numerals(a.coefficient, b.coefficient)?,
                        self.add(a.rest, b.rest)?,
                    ];
                    return self.rewrite(LemmaName::NormalAddBoth, term, &premises);
                }
            },
        };
        self.rewrite(lemma, term, &[rest])
    }

    /// Multiplies two normal forms.
    fn multiply(&mut self, p: Term, q: Term) -> Result<Thm> {
        let Some(a) = self.leading(p) else {
            return self.scale(p, q);
        };
        let term = self.nat.product(self.logic, p, q);
        if self.leading(q).is_none() {
            let swapped = self.rewrite(LemmaName::MultCommute, term, &[])?;
            return self.logic.trans(swapped, self.scale(q, p)?);
        }
        let shifted = self.shift(a.monomial, q)?;
        let first = self.scale(a.coefficient, self.right(shifted)?)?;
        let rest = self.multiply(a.rest, q)?;
        let sum = self.add(self.right(first)?, self.right(rest)?)?;
        self.rewrite(LemmaName::NormalMult, term, &[shifted, first, rest, sum])
    }

    /// Multiplies a numeral and a normal form.
    fn scale(&mut self, c: Term, q: Term) -> Result<Thm> {
        let term = self.nat.product(self.logic, c, q);
        match self.leading(q) {
            None => self.multiply_numerals(c, q),
            _ if c == self.nat.zero => self.rewrite(LemmaName::Mult0, term, &[]),
            _ if c == self.nat.one => self.rewrite(LemmaName::Mult1, term, &[]),
            Some(b) => {
                let premises = [
                    self.multiply_numerals(c, b.coefficient)?,
                    self.scale(c, b.rest)?,
                ];
                self.rewrite(LemmaName::NormalScale, term, &premises)
            }
        }
    }

    /// Multiplies a monomial and a normal form.
    fn shift(&mut self, monomial: Monomial, q: Term) -> Result<Thm> {
        let (logic, nat) = (self.logic, self.nat);
        let term = nat.product(logic, self.memory.polynomials.monomial_term(monomial), q);
        let Some(b) = self.leading(q) else {
            let lemma = if q == nat.zero {
                LemmaName::Mult0Right
            } else {
                LemmaName::NormalShiftNumeral
            };
            return self.rewrite(lemma, term, &[]);
        };
        let [left, right] =
            [monomial, b.monomial].map(|m| self.memory.polynomials.factors(m).clone());
        let product = self.join(&left, &right)?;
        let first = nat.sum(
            logic,
            nat.product(logic, b.coefficient, self.right(product)?),
            nat.zero,
        );
        let rest = self.shift(monomial, b.rest)?;
        let sum = self.add(first, self.right(rest)?)?;
        self.rewrite(LemmaName::NormalShift, term, &[product, rest, sum])
    }

    /// Multiplies two monomials, given by their factors.
    fn join(&mut self, left: &[Monomial], right: &[Monomial]) -> Result<Thm> {
        let logic = self.logic;
        let polynomials = &mut self.memory.polynomials;
        let [a, b] = [left, right].map(|factors| {
            let monomial = polynomials.product(logic, factors);
            polynomials.monomial_term(monomial)
        });
        let term = self.nat.product(logic, a, b);
        if left[0] > right[0] {
            let swapped = self.rewrite(LemmaName::MultCommute, term, &[])?;
            logic.trans(swapped, self.join(right, left)?)
        } else if left.len() == 1 {
            Ok(logic.refl(term))
        } else {
            let rest = self.join(&left[1..], right)?;
            self.rewrite(LemmaName::NormalJoin, term, &[rest])
        }
    }
}
