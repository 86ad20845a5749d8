//! The inferences between clauses: resolution, superposition and factoring.
//!
//! They use a clause's largest negative literal if it has one, and otherwise its maximal literals.

use super::clause::{ClauseId, Derivation, Literals, Site, flipped, signed};
use super::ordering::Ordering;
use super::unification::{Bank, Unifier, Variables, is_variable};
use crate::logic::{Logic, Term, TermKind};

/// One side of a positive equation, which may replace it by the other.
pub(super) struct Direction {
    pub(super) literal: usize,
    pub(super) is_flipped: bool,
    pub(super) from: Term,
    pub(super) to: Term,
    /// Whether each instance makes a term smaller.
    pub(super) is_oriented: bool,
}

/// A clause in the variables of one bank, with the places where inferences happen.
pub(super) struct Prepared {
    id: ClauseId,
    bank: Bank,
    pub(super) literals: Literals,
    /// The eligible literals: place, whether positive, and atom. An equation is there both ways round.
    atoms: Vec<(usize, bool, Term)>,
    pub(super) directions: Vec<Direction>,
    subterms: Vec<(usize, Term)>,
}

/// The parts of a term that are no variable and under no binder, outermost first.
pub(super) fn subterms(logic: &Logic, term: Term, found: &mut Vec<Term>) {
    if !is_variable(logic, term) && !found.contains(&term) {
        found.push(term);
        if let TermKind::App(function, argument) = logic.kind(term) {
            subterms(logic, argument, found);
            subterms(logic, function, found);
        }
    }
}

impl Prepared {
    pub(super) fn new(
        logic: &Logic,
        ordering: &Ordering,
        id: ClauseId,
        bank: Bank,
        literals: Literals,
    ) -> Self {
        let (mut atoms, mut directions, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        for literal in eligible(logic, ordering, &literals) {
            let (is_positive, atom) = signed(logic, literals[literal]);
            atoms.push((literal, is_positive, atom));
            let mut found = Vec::new();
            match logic.as_equation(atom) {
                None => subterms(logic, atom, &mut found),
                Some((left, right)) => {
                    atoms.extend(flipped(logic, atom).map(|turned| (literal, is_positive, turned)));
                    for (from, to, is_flipped) in [(left, right, false), (right, left, true)] {
                        if ordering.is_greater(logic, to, from) {
                            continue;
                        }
                        subterms(logic, from, &mut found);
                        // From a variable, superposition would reach every term of its type.
                        if is_positive && !is_variable(logic, from) {
                            directions.push(Direction {
                                literal,
                                is_flipped,
                                from,
                                to,
                                is_oriented: ordering.is_greater(logic, from, to),
                            });
                        }
                    }
                }
            }
            parts.extend(found.into_iter().map(|part| (literal, part)));
        }
        Self {
            id,
            bank,
            literals,
            atoms,
            directions,
            subterms: parts,
        }
    }

    pub(super) fn site(&self, literal: usize) -> Site {
        Site {
            clause: self.id,
            bank: self.bank,
            literal,
        }
    }

    fn others(&self, used: usize) -> impl Iterator<Item = Term> {
        let literals = self.literals.iter().enumerate();
        literals.filter_map(move |(index, &literal)| (index != used).then_some(literal))
    }
}

fn eligible(logic: &Logic, ordering: &Ordering, literals: &[Term]) -> Vec<usize> {
    let atom = |index: usize| signed(logic, literals[index]).1;
    let is_specific = |term| !is_variable(logic, logic.head(term));
    let is_selectable = |&index: &usize| {
        !signed(logic, literals[index]).0
            && is_specific(atom(index))
            && logic
                .as_equation(atom(index))
                .is_none_or(|(a, b)| is_specific(a) || is_specific(b))
    };
    let negative = (0..literals.len()).rev().filter(is_selectable);
    if let Some(selected) = negative.max_by_key(|&index| logic.size(atom(index))) {
        return vec![selected];
    }
    let sides = |index| {
        logic
            .as_equation(atom(index))
            .map_or([atom(index); 2], Into::into)
    };
    let is_below = |small, large| {
        let is_exceeded = |part| {
            sides(large)
                .into_iter()
                .any(|side| ordering.is_greater(logic, side, part))
        };
        sides(small).into_iter().all(is_exceeded)
    };
    let is_maximal = |&index: &usize| !(0..literals.len()).any(|other| is_below(index, other));
    (0..literals.len()).filter(is_maximal).collect()
}

/// Collects the conclusions of inferences.
pub(super) struct Inferences<'a> {
    pub(super) logic: &'a Logic,
    pub(super) ordering: &'a Ordering,
    pub(super) names: &'a Variables,
    pub(super) found: Vec<(Literals, Derivation)>,
    /// How many pairs of terms have been compared.
    pub(super) work: u64,
}

impl Inferences<'_> {
    fn apply(&self, unifier: &mut Unifier, literals: impl IntoIterator<Item = Term>) -> Literals {
        let instance = |literal| unifier.apply(self.logic, self.names, Bank::First, literal);
        literals.into_iter().map(instance).collect()
    }

    /// Factoring, and the resolution of `s ≠ t` with reflexivity. The clause is of the first bank.
    pub(super) fn within(&mut self, clause: &Prepared) {
        let logic = self.logic;
        for &(index, is_positive, atom) in &clause.atoms {
            let pairs: Vec<(Term, Term)> = match is_positive {
                true => clause.others(index).map(|other| (atom, other)).collect(),
                false => Vec::from_iter(logic.as_equation(atom)),
            };
            for mut unifier in pairs
                .into_iter()
                .filter_map(|(a, b)| Unifier::of(logic, a, b))
            {
                let literals = self.apply(&mut unifier, clause.literals.clone());
                self.found
                    .push((literals, Derivation::Instance(clause.id, unifier)));
            }
        }
    }

    /// All inferences between two clauses of different banks.
    pub(super) fn between(&mut self, first: &Prepared, second: &Prepared) {
        for &(index, sign, atom) in &first.atoms {
            let opposite = second.atoms.iter().filter(|&&(_, other, _)| other != sign);
            // One way round is enough on one side.
            for &(place, _, other) in
                opposite.filter(|_| signed(self.logic, first.literals[index]).1 == atom)
            {
                self.work += 1;
                if let Some(mut unifier) = Unifier::of(self.logic, atom, other) {
                    let literals = self.apply(
                        &mut unifier,
                        first.others(index).chain(second.others(place)),
                    );
                    let sites = [first.site(index), second.site(place)];
                    self.found
                        .push((literals, Derivation::Resolution(sites, unifier)));
                }
            }
        }
        self.superpose(first, second);
        if first.id != second.id {
            self.superpose(second, first);
        }
    }

    fn superpose(&mut self, source: &Prepared, target: &Prepared) {
        for direction in &source.directions {
            self.work += target.subterms.len() as u64;
            for &(literal, part) in &target.subterms {
                if let Some(unifier) = Unifier::of(self.logic, direction.from, part) {
                    self.found
                        .extend(self.rewritten(source, direction, target, literal, unifier));
                }
            }
        }
    }

    /// The conclusion of a superposition, unless it would make a term larger.
    pub(super) fn rewritten(
        &self,
        source: &Prepared,
        direction: &Direction,
        target: &Prepared,
        literal: usize,
        mut unifier: Unifier,
    ) -> Option<(Literals, Derivation)> {
        let logic = self.logic;
        let mut literals = self.apply(&mut unifier, target.literals.clone());
        let sides = self.apply(&mut unifier, [direction.from, direction.to]);
        if !direction.is_oriented && self.ordering.is_greater(logic, sides[1], sides[0]) {
            return None;
        }
        literals[literal] = logic.normalize(logic.replace(literals[literal], sides[0], sides[1]));
        literals.extend(self.apply(&mut unifier, source.others(direction.literal)));
        let derivation = Derivation::Rewriting {
            equation: source.site(direction.literal),
            is_flipped: direction.is_flipped,
            target: target.site(literal),
            unifier,
        };
        Some((literals, derivation))
    }
}
