//! Compares the terms of one semiring as polynomials, up to the equations between them.
//!
//! An equation rewrites its greatest monomial away, as in Gaussian elimination. Each rewrite is an
//! identity followed by a congruence, so identities are all that the step has to prove.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::copier::Copier;
use crate::logic::{Logic, Term, Thm, Type};
use crate::search::{Literal, Node, Premise, Search};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::{Linear, Monomial};
use crate::steps::arithmetic::algebra::polynomial::Polynomials;
use crate::steps::arithmetic::limits::MAX_REWRITES;
use crate::steps::arithmetic::proof::normal::{Memory, Normaliser};
use crate::steps::arithmetic::vocabulary::{Semiring, Vocabulary};

/// A type with the facts that give its laws.
pub(super) struct Carrier {
    pub(super) ty: Type,
    pub(super) facts: Vec<Literal>,
    is_ring: bool,
    polynomials: Polynomials,
    memory: Rc<RefCell<Memory>>,
}

/// Two terms that are equal in the rewrite table. `from - to` has `coefficient * leading` as its greatest
/// summand, and that coefficient is positive.
struct Equation {
    from: Term,
    to: Term,
    leading: Monomial,
    coefficient: Int,
}

/// A term, and what the equations make of it.
struct Reduction {
    term: Term,
    /// The first of each pair is the same polynomial as what came before, and is congruent to the second.
    rewrites: Vec<[Term; 2]>,
    form: Linear,
}

impl Carrier {
    pub(super) fn new(logic: &Logic, semiring: Semiring, facts: Vec<Literal>) -> Self {
        let vocabulary = Vocabulary::new(logic, Some(semiring));
        Self {
            ty: semiring.ty,
            facts,
            is_ring: semiring.is_ring(),
            polynomials: Polynomials::new(vocabulary),
            memory: Rc::new(RefCell::new(Memory::new(vocabulary))),
        }
    }

    /// Equates those of the terms that are the same polynomial, and each that is a numeral or an atom with that.
    pub(super) fn compare(&mut self, search: &mut Search, terms: &[Node]) {
        let mut copier = Copier::new(search, self.polynomials.vocabulary, terms);
        let copies = terms
            .iter()
            .map(|&node| [copier.copy(node), copier.choose(node)]);
        let copies: Vec<[Term; 2]> = copies.collect();
        let mut equations = Vec::new();
        for &[copy, chosen] in &copies {
            search.node(copy);
            if copy != chosen && !search.is_exhausted() {
                search.node(chosen);
                equations.extend(self.equation(search, [copy, chosen], &equations));
            }
        }
        let mut first: FxHashMap<Linear, Reduction> = FxHashMap::default();
        for [copy, _] in copies {
            if search.is_contradictory() || search.is_exhausted() {
                return;
            }
            let reduction = self.reduce(search, copy, &equations);
            let other = match first.get(&reduction.form) {
                _ if self.is_simple(&reduction.form) => {
                    (self.polynomials).write(search.logic(), self.ty, &reduction.form)
                }
                Some(other) if are_equal(search, copy, other.term) => continue,
                Some(other) => self.perform(search, other),
                None => {
                    first.insert(reduction.form.clone(), reduction);
                    continue;
                }
            };
            let reduced = self.perform(search, &reduction);
            self.identify(search, reduced, other);
        }
    }

    /// Whether the form is a numeral or an atom.
    fn is_simple(&self, form: &Linear) -> bool {
        match form.part[..] {
            [] => true,
            [(monomial, Int::Small(1))] => {
                form.constant.is_zero() && self.polynomials.factors(monomial).len() == 1
            }
            _ => false,
        }
    }

    /// What two equal terms say beyond the equations so far.
    fn equation(
        &mut self,
        search: &mut Search,
        sides: [Term; 2],
        known: &[Equation],
    ) -> Option<Equation> {
        let [a, b] = sides.map(|side| self.reduce(search, side, known));
        let difference = a.form.minus(&b.form);
        let rank = |(monomial, _): &&(Monomial, Int)| {
            (self.polynomials.factors(*monomial).len(), *monomial)
        };
        let (leading, coefficient) = difference.part.iter().max_by_key(rank)?;
        let [a, b] = [a, b].map(|side| self.perform(search, &side));
        let [from, to] = if coefficient.is_positive() {
            [a, b]
        } else {
            [b, a]
        };
        Some(Equation {
            from,
            to,
            leading: *leading,
            coefficient: coefficient.abs(),
        })
    }

    fn reduce(&mut self, search: &Search, term: Term, equations: &[Equation]) -> Reduction {
        let logic = search.logic();
        let (mut form, mut rewrites) = (self.polynomials.read(logic, term), Vec::new());
        while rewrites.len() < MAX_REWRITES
            && let Some([before, after]) =
                (equations.iter()).find_map(|equation| self.rewrite(logic, &form, equation))
        {
            form = self.polynomials.read(logic, after);
            rewrites.push([before, after]);
        }
        let effort = (1 + rewrites.len()) * (1 + form.part.len() + equations.len());
        search.spend(effort as u64 + self.polynomials.take_effort());
        Reduction {
            term,
            rewrites,
            form,
        }
    }

    /// The form as `rest + c * from`, and `rest + c * to`, in which the leading monomial is gone.
    fn rewrite(&mut self, logic: &Logic, form: &Linear, equation: &Equation) -> Option<[Term; 2]> {
        let present = form.part.coefficient(equation.leading)?;
        let multiple = (present.is_multiple_of(&equation.coefficient))
            .then(|| present.div_floor(&equation.coefficient))?;
        let rest = form.plus_times(&-&multiple, &self.polynomials.read(logic, equation.from));
        let is_positive =
            rest.constant >= Int::ZERO && rest.part.iter().all(|(_, c)| c.is_positive());
        if !self.is_ring && !is_positive {
            return None;
        }
        let vocabulary = self.polynomials.vocabulary;
        let rest = self.polynomials.write(logic, self.ty, &rest);
        let multiple = vocabulary.numeral(logic, self.ty, &multiple);
        let [before, after] = [equation.from, equation.to]
            .map(|side| vocabulary.sum(logic, rest, vocabulary.product(logic, multiple, side)));
        // A product of huge numbers is read as an atom.
        (self.polynomials.read(logic, before) == *form).then_some([before, after])
    }

    /// Makes the rewrites known to the rewrite table, and gives the last term.
    fn perform(&self, search: &mut Search, reduction: &Reduction) -> Term {
        (reduction.rewrites.iter()).fold(reduction.term, |term, &[before, after]| {
            self.identify(search, term, before);
            search.node(after);
            after
        })
    }

    fn identify(&self, search: &mut Search, a: Term, b: Term) {
        if a == b || search.is_contradictory() {
            return;
        }
        let literal = search.literal(search.logic().equation(a, b));
        let premises: Vec<Premise> = self.facts.iter().copied().map(Premise::Fact).collect();
        let memory = Rc::clone(&self.memory);
        search.propagate(&premises, literal, move |logic: &Logic, laws: &[Thm]| {
            let equation = Normaliser::new(logic, &mut memory.borrow_mut()).identity(a, b)?;
            Ok((laws.iter()).fold(equation, |theorem, &law| logic.cut(law, theorem)))
        });
    }
}

fn are_equal(search: &Search, a: Term, b: Term) -> bool {
    (search.find(a).zip(search.find(b))).is_some_and(|(a, b)| search.equal(a, b))
}
