//! Clauses, how each was derived, and the steps from a formula to clauses.
//!
//! A literal is a formula. One with a connective is taken apart before its clause is used.

use smallvec::{SmallVec, smallvec};

use super::unification::{Bank, Matcher, Unifier, is_variable};
use crate::logic::{Formula, Logic, Term, Thm, Type};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ClauseId(pub(super) usize);

pub(super) type Literals = SmallVec<[Term; 4]>;

/// A literal of a clause whose variables are taken from a bank.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) clause: ClauseId,
    pub(super) bank: Bank,
    pub(super) literal: usize,
}

pub(super) enum Derivation {
    Input(Thm),
    /// The clause follows from an instance of the parent by the laws of the connectives.
    Instance(ClauseId, Unifier),
    /// A `∀` or a denied `∃` at this variable.
    Specialisation(Site, Term),
    /// An `∃` or a denied `∀` at a Skolem term, with the equation that defines its function.
    Witness(Site, Term, Term),
    /// A formula that is an argument in the literal has been replaced by this truth value.
    Truth(Site, Term, bool),
    Resolution([Site; 2], Unifier),
    /// Every occurrence of one side of the equation is replaced in the target.
    Rewriting {
        equation: Site,
        is_flipped: bool,
        target: Site,
        unifier: Unifier,
    },
}

pub(super) struct Clause {
    pub(super) literals: Literals,
    pub(super) derivation: Derivation,
    /// Whether it comes from the goal, and not from the axioms alone.
    pub(super) is_supported: bool,
}

/// Whether the literal is positive, and its atom.
pub(super) fn signed(logic: &Logic, literal: Term) -> (bool, Term) {
    logic
        .as_not(literal)
        .map_or((true, literal), |atom| (false, atom))
}

/// The literal with the sides of its equation exchanged.
pub(super) fn flipped(logic: &Logic, literal: Term) -> Option<Term> {
    let (is_positive, atom) = signed(logic, literal);
    let (left, right) = logic.as_equation(atom)?;
    let atom = logic.apps(logic.head(atom), &[right, left]);
    Some(if is_positive { atom } else { logic.not(atom) })
}

/// What takes the place of a literal that has a connective.
pub(super) enum Expansion {
    /// These literals, in a clause for each list.
    Clauses(SmallVec<[Literals; 2]>),
    /// The predicate at any value, denied or not.
    Universal(Term, bool),
    /// The predicate at some value, denied or not.
    Existential(Term, bool),
    /// A clause for each truth value of this formula, which is an argument in the literal.
    Argument(Term),
}

/// The first formula in the term that is an argument, under no binder, and no variable or truth value.
fn formula_among_arguments(logic: &Logic, term: Term) -> Option<Term> {
    let mut found = None;
    logic.visit(term, |part| {
        if part != term
            && logic.type_of(part) == Type::BOOL
            && ![Term::TRUE, Term::FALSE].contains(&part)
            && !is_variable(logic, part)
        {
            found.get_or_insert(part);
        }
        found.is_none() && !logic.is_abs(part)
    });
    found
}

pub(super) fn expansion(logic: &Logic, literal: Term) -> Option<Expansion> {
    let (is_positive, atom) = signed(logic, literal);
    let not = |formula| logic.not(formula);
    Some(Expansion::Clauses(
        match (is_positive, logic.formula(atom)) {
            (_, Formula::Atom | Formula::Equal(..)) => {
                return formula_among_arguments(logic, atom).map(Expansion::Argument);
            }
            (true, Formula::Forall(p)) | (false, Formula::Exists(p)) => {
                return Some(Expansion::Universal(p, is_positive));
            }
            (_, Formula::Forall(p) | Formula::Exists(p)) => {
                return Some(Expansion::Existential(p, is_positive));
            }
            (_, Formula::Not(p)) => smallvec![smallvec![p]],
            (true, Formula::Conj(p, q)) => smallvec![smallvec![p], smallvec![q]],
            (false, Formula::Conj(p, q)) => smallvec![smallvec![not(p), not(q)]],
            (true, Formula::Disj(p, q)) => smallvec![smallvec![p, q]],
            (false, Formula::Disj(p, q)) => smallvec![smallvec![not(p)], smallvec![not(q)]],
            (true, Formula::Implies(p, q)) => smallvec![smallvec![not(p), q]],
            (false, Formula::Implies(p, q)) => smallvec![smallvec![p], smallvec![not(q)]],
            (true, Formula::Iff(p, q)) => smallvec![smallvec![not(p), q], smallvec![p, not(q)]],
            (false, Formula::Iff(p, q)) => smallvec![smallvec![p, q], smallvec![not(p), not(q)]],
        },
    ))
}

/// The literals without those that are false or repeated. There are none if the clause is a tautology.
pub(super) fn tidy(logic: &Logic, literals: Literals) -> Option<Literals> {
    let mut kept = Literals::new();
    for literal in literals {
        let (is_positive, atom) = signed(logic, literal);
        let is_true = atom == Term::TRUE
            || logic
                .as_equation(atom)
                .is_some_and(|(left, right)| left == right);
        if is_true || atom == Term::FALSE {
            (is_true != is_positive).then_some(())?;
            continue;
        }
        let is_same = |other: Term| {
            other == atom
                || logic
                    .as_equation(other)
                    .is_some_and(|(a, b)| logic.as_equation(atom) == Some((b, a)))
        };
        match kept
            .iter()
            .map(|&other| signed(logic, other))
            .find(|&(_, other)| is_same(other))
        {
            Some((sign, _)) if sign != is_positive => return None,
            Some(_) => {}
            None => kept.push(literal),
        }
    }
    Some(kept)
}

/// Whether an instance of `general` is among `special`, which has each equation both ways round.
pub(super) fn subsumes(
    logic: &Logic,
    general: &[Term],
    special: &[Term],
    matcher: &Matcher,
    tries: &mut u32,
) -> bool {
    let Some((&first, rest)) = general.split_first() else {
        return true;
    };
    special.iter().any(|&literal| {
        let mut matcher = matcher.clone();
        *tries = tries.saturating_sub(1);
        *tries > 0
            && matcher.matches(logic, first, literal)
            && subsumes(logic, rest, special, &matcher, tries)
    })
}
