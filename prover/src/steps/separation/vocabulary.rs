//! The library's constants for assertions, programs and states, and views of terms made of them.

use rustc_hash::FxHashMap;

use crate::logic::{ConstName, LemmaName, Logic, Result, Term, TermKind, Thm, Type, TypeName};

/// The predicates of the premises that stand for classes. An expansion never waits for them.
pub(crate) const CLASSES: [ConstName; 3] =
    [ConstName::HeapClass, ConstName::Order, ConstName::Linorder];

/// The outermost layer of an assertion.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Assertion {
    Emp,
    True,
    False,
    Pure(Term),
    Star(Term, Term),
    /// With the function from the witness to the body.
    Exists(Term),
    /// Any other assertion: an address with its contents, a data structure, or a [`Connective`].
    Cell,
}

impl Assertion {
    pub(crate) fn of(logic: &Logic, term: Term) -> Self {
        let is =
            |term, name| matches!(logic.kind(term), TermKind::Const(found, _) if found == name);
        match logic.kind(term) {
            TermKind::Const(name, _) if name == ConstName::Emp.name() => Self::Emp,
            TermKind::Const(name, _) if name == ConstName::AssnTrue.name() => Self::True,
            TermKind::Const(name, _) if name == ConstName::AssnFalse.name() => Self::False,
            TermKind::App(function, last) => match logic.kind(function) {
                TermKind::App(head, first) if is(head, ConstName::Star.name()) => {
                    Self::Star(first, last)
                }
                TermKind::Const(name, _) if name == ConstName::PureAssn.name() => Self::Pure(last),
                TermKind::Const(name, _) if name == ConstName::ExAssn.name() => Self::Exists(last),
                _ => Self::Cell,
            },
            _ => Self::Cell,
        }
    }
}

/// A cell that is made of two assertions.
#[derive(Clone, Copy)]
pub(crate) enum Connective {
    Conjunction(Term, Term),
    Disjunction(Term, Term),
    Wand(Term, Term),
}

impl Connective {
    pub(crate) fn of(logic: &Logic, cell: Term) -> Option<Self> {
        let head = logic.head_constant(cell)?;
        let make = match ConstName::try_from(head) {
            Ok(ConstName::InfAssn) => Self::Conjunction,
            Ok(ConstName::SupAssn) => Self::Disjunction,
            Ok(ConstName::WandAssn) => Self::Wand,
            _ => return None,
        };
        logic
            .as_call(head, cell)
            .map(|[left, right]| make(left, right))
    }
}

pub(crate) fn is_assertion(logic: &Logic, ty: Type) -> bool {
    logic.type_operator(ty) == Some(TypeName::Assn.name())
}

pub(crate) fn assn(logic: &Logic) -> Type {
    logic.type_app(TypeName::Assn, &[])
}

pub(crate) fn emp(logic: &Logic) -> Term {
    logic.constant(ConstName::Emp, assn(logic))
}

/// The constant `*`.
pub(crate) fn star_operator(logic: &Logic) -> Term {
    let ty = assn(logic);
    logic.constant(ConstName::Star, logic.funs(&[ty, ty], ty))
}

pub(crate) fn star(logic: &Logic, left: Term, right: Term) -> Term {
    logic.apps(star_operator(logic), &[left, right])
}

/// The separating conjunction of the cells, or `emp`.
pub(crate) fn star_all(logic: &Logic, cells: &[Term]) -> Term {
    cells
        .iter()
        .copied()
        .reduce(|left, right| star(logic, left, right))
        .unwrap_or_else(|| emp(logic))
}

/// The factors of a separating conjunction, from left to right and without `emp`.
pub(crate) fn factors(logic: &Logic, assertion: Term) -> Vec<Term> {
    let mut factors = logic.operands(star_operator(logic), assertion);
    let emp = emp(logic);
    factors.retain(|&factor| factor != emp);
    factors
}

/// The difference of two multisets of cells, in the order of the first.
pub(crate) fn remove_cells(cells: &[Term], removed: &[Term]) -> Vec<Term> {
    let mut counts: FxHashMap<Term, usize> = FxHashMap::default();
    for &cell in removed {
        *counts.entry(cell).or_default() += 1;
    }
    let mut left = cells.to_vec();
    left.retain(|cell| match counts.get_mut(cell) {
        Some(count) if *count > 0 => {
            *count -= 1;
            false
        }
        _ => true,
    });
    left
}

/// The address of a cell that holds a single one.
pub(crate) fn address(logic: &Logic, cell: Term) -> Option<Term> {
    let (function, _contents) = logic.as_app(cell)?;
    let (head, address) = logic.as_app(function)?;
    matches!(logic.kind(head), TermKind::Const(name, _) if [ConstName::RefAssn.name(), ConstName::ArrayAssn.name(), ConstName::Cell.name()].contains(&name))
        .then_some(address)
}

/// The arguments of a term that the caller knows to be a call of this constant.
pub(crate) fn parts<const N: usize>(
    logic: &Logic,
    constant: ConstName,
    term: Term,
) -> Result<[Term; N]> {
    let constant = constant.name();
    logic
        .as_call(constant, term)
        .ok_or_else(|| logic.mismatch(constant.as_str(), &[term]))
}

/// Applies the library lemma of this full name to instances of its premises.
pub(crate) fn by(logic: &Logic, lemma: LemmaName, premises: &[Thm]) -> Result<Thm> {
    logic.apply(logic.lemma(lemma)?, premises)
}
