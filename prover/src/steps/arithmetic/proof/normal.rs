//! The conversion that multiplies out and sorts a term of `nat` or of a commutative semiring.
//!
//! A normal form is a numeral, or `c * m + p`: a numeral other than zero times a monomial, and a normal
//! form with later monomials only. Terms that are the same polynomial have the same normal form.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::counterparts::in_semirings;
use crate::logic::{LemmaName, Logic, Result, Term, Thm, Type};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Monomial;
use crate::steps::arithmetic::algebra::polynomial::Polynomials;
use crate::steps::arithmetic::vocabulary::{Laws, Operators, Shape, Vocabulary, numeral};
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
    pub(crate) fn new(vocabulary: Vocabulary) -> Self {
        Self {
            polynomials: Polynomials::new(vocabulary),
            lemmas: Lemmas::default(),
            normal: FxHashMap::default(),
            evaluated: FxHashMap::default(),
        }
    }
}

pub(crate) struct Normaliser<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) vocabulary: Vocabulary,
    memory: &'a mut Memory,
}

/// [`Normaliser::rewrite`] or [`Normaliser::rewrite_in_ring`].
type Rewrite<'a> = fn(&mut Normaliser<'a>, LemmaName, Term, &[Thm]) -> Result<Thm>;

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
            vocabulary: memory.polynomials.vocabulary,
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

    /// The instance of a conditional equation that has this left side, in the carrier of that.
    pub(crate) fn rewrite(
        &mut self,
        lemma: LemmaName,
        left: Term,
        premises: &[Thm],
    ) -> Result<Thm> {
        let laws = match self.laws(left) {
            None => return self.apply(lemma, &[left], premises),
            Some(Laws::OfIntegers { .. }) => self.logic.lemma(LemmaName::IntIsSemiring)?,
            Some(Laws::Assumed { semiring, .. }) => self.logic.assume(semiring),
        };
        self.apply(in_semirings(lemma), &[left], &[&[laws], premises].concat())
    }

    /// Like [`Self::rewrite`], for an equation that holds only in rings.
    pub(super) fn rewrite_in_ring(
        &mut self,
        lemma: LemmaName,
        left: Term,
        premises: &[Thm],
    ) -> Result<Thm> {
        let laws = match self.laws(left) {
            Some(Laws::OfIntegers { .. }) => self.logic.lemma(LemmaName::IntIsRing)?,
            Some(Laws::Assumed {
                ring: Some(ring), ..
            }) => self.logic.assume(ring),
            _ => return Err(self.logic.mismatch("a term of a ring", &[left])),
        };
        self.apply(lemma, &[left], &[&[laws], premises].concat())
    }

    fn laws(&self, term: Term) -> Option<Laws> {
        let semiring = self.vocabulary.semiring(self.logic.type_of(term));
        semiring.map(|semiring| semiring.laws)
    }

    /// The numeral that normal forms have for a value, in the carrier of the term.
    pub(super) fn coefficient(&self, beside: Term, value: &Int) -> Term {
        match self.vocabulary.semiring(self.logic.type_of(beside)) {
            Some(semiring) => semiring.coefficient(self.logic, value),
            None => numeral(self.logic, value),
        }
    }

    fn is_zero(&self, normal: Term) -> bool {
        normal == self.coefficient(normal, &Int::ZERO)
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
            if let Shape::Suc(n) = self.vocabulary.shape(logic, successor)
                && sum == self.vocabulary.sum(logic, n, self.vocabulary.nat.one)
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
        let Operators { plus, times } = self.vocabulary.operators(self.logic.type_of(term));
        let equation = match self.memory.polynomials.shape(self.logic, term) {
            Shape::Numeral(value) => self.as_coefficient(term, &value)?,
            Shape::Atom => self.rewrite(LemmaName::NormalAtom, term, &[])?,
            Shape::Sum(a, b) => self.operation(plus, [a, b], Self::add)?,
            Shape::Product(a, b) => self.operation(times, [a, b], Self::multiply)?,
            Shape::Suc(_) => self.expand(Self::rewrite, LemmaName::SucEqPlus1, term)?,
            Shape::Negation(_) => {
                self.expand(Self::rewrite_in_ring, LemmaName::RingNegation, term)?
            }
            Shape::Difference(..) => {
                self.expand(Self::rewrite_in_ring, LemmaName::RingDifference, term)?
            }
            Shape::Power(_, exponent) => {
                let lemma = match exponent {
                    0 => LemmaName::SemiringPowerZero,
                    _ if exponent % 2 == 0 => LemmaName::SemiringPowerEven,
                    _ => LemmaName::SemiringPowerOdd,
                };
                self.expand(Self::rewrite, lemma, term)?
            }
            Shape::Cast(natural) => match self.memory.polynomials.shape(self.logic, natural) {
                Shape::Sum(..) => self.expand(Self::rewrite, LemmaName::SemiringCastAdd, term)?,
                Shape::Product(..) => {
                    self.expand(Self::rewrite, LemmaName::SemiringCastMult, term)?
                }
                Shape::Suc(_) => self.expand(Self::rewrite, LemmaName::SemiringCastSuc, term)?,
                _ => self.rewrite(LemmaName::NormalAtom, term, &[])?,
            },
        };
        self.memory.normal.insert(term, equation);
        Ok(equation)
    }

    /// Normalises a term that a lemma restates with sums and products.
    fn expand(&mut self, rewrite: Rewrite<'a>, lemma: LemmaName, term: Term) -> Result<Thm> {
        let expansion = rewrite(self, lemma, term, &[])?;
        let normal = self.normalise(self.right(expansion)?)?;
        self.logic.trans(expansion, normal)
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
        let Operators { plus, times } = self.vocabulary.operators(self.logic.type_of(normal));
        let (first, rest) = self.logic.as_binary(plus, normal)?;
        let (coefficient, monomial) = self.logic.as_binary(times, first)?;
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
        let term = self.vocabulary.sum(self.logic, p, q);
        let (lemma, rest) = match (self.leading(p), self.leading(q)) {
            (None, None) => return self.add_coefficients(p, q),
            _ if self.is_zero(p) => return self.rewrite(LemmaName::Add0, term, &[]),
            _ if self.is_zero(q) => {
                return self.rewrite(LemmaName::Add0Right, term, &[]);
            }
            (Some(a), None) => (LemmaName::NormalAddLeft, self.add(a.rest, q)?),
            (None, Some(b)) => (LemmaName::NormalAddRight, self.add(p, b.rest)?),
            (Some(a), Some(b)) => match a.monomial.cmp(&b.monomial) {
                Ordering::Less => (LemmaName::NormalAddLeft, self.add(a.rest, q)?),
                Ordering::Greater => (LemmaName::NormalAddRight, self.add(p, b.rest)?),
                Ordering::Equal => {
                    let premises = [
                        self.add_coefficients(a.coefficient, b.coefficient)?,
                        self.add(a.rest, b.rest)?,
                    ];
                    if self.is_zero(self.right(premises[0])?) {
                        return self.rewrite_in_ring(LemmaName::RingCancel, term, &premises);
                    }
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
        let term = self.vocabulary.product(self.logic, p, q);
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
        let term = self.vocabulary.product(self.logic, c, q);
        match self.leading(q) {
            None => self.multiply_coefficients(c, q),
            _ if self.is_zero(c) => self.rewrite(LemmaName::Mult0, term, &[]),
            _ if c == self.coefficient(c, &Int::ONE) => self.rewrite(LemmaName::Mult1, term, &[]),
            Some(b) => {
                let premises = [
                    self.multiply_coefficients(c, b.coefficient)?,
                    self.scale(c, b.rest)?,
                ];
                self.rewrite(LemmaName::NormalScale, term, &premises)
            }
        }
    }

    /// Multiplies a monomial and a normal form.
    fn shift(&mut self, monomial: Monomial, q: Term) -> Result<Thm> {
        let (logic, vocabulary, ty) = (self.logic, self.vocabulary, self.logic.type_of(q));
        let factor = self.memory.polynomials.monomial_in(logic, ty, monomial);
        let term = vocabulary.product(logic, factor, q);
        let Some(b) = self.leading(q) else {
            let lemma = if self.is_zero(q) {
                LemmaName::Mult0Right
            } else {
                LemmaName::NormalShiftNumeral
            };
            return self.rewrite(lemma, term, &[]);
        };
        let [left, right] =
            [monomial, b.monomial].map(|m| self.memory.polynomials.factors(m).clone());
        let product = self.join(ty, &left, &right)?;
        let first = vocabulary.sum(
            logic,
            vocabulary.product(logic, b.coefficient, self.right(product)?),
            self.coefficient(q, &Int::ZERO),
        );
        let rest = self.shift(monomial, b.rest)?;
        let sum = self.add(first, self.right(rest)?)?;
        self.rewrite(LemmaName::NormalShift, term, &[product, rest, sum])
    }

    /// Multiplies two monomials, given by their factors.
    fn join(&mut self, ty: Type, left: &[Monomial], right: &[Monomial]) -> Result<Thm> {
        let logic = self.logic;
        let polynomials = &mut self.memory.polynomials;
        let [a, b] = [left, right].map(|factors| {
            let monomial = polynomials.product(logic, factors);
            polynomials.monomial_in(logic, ty, monomial)
        });
        let term = self.vocabulary.product(logic, a, b);
        if left[0] > right[0] {
            let swapped = self.rewrite(LemmaName::MultCommute, term, &[])?;
            logic.trans(swapped, self.join(ty, right, left)?)
        } else if left.len() == 1 {
            Ok(logic.refl(term))
        } else {
            let rest = self.join(ty, &left[1..], right)?;
            self.rewrite(LemmaName::NormalJoin, term, &[rest])
        }
    }
}
