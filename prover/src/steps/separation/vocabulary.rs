//! The library's constants for assertions, programs and states, and views of terms made of them.

use std::sync::LazyLock;

use crate::logic::{Logic, Name, Result, Term, TermKind, Thm, Type};

macro_rules! names {
    ($($constant:ident = $text:literal;)*) => {
        $(pub(super) static $constant: LazyLock<Name> = LazyLock::new(|| Name::new($text));)*
    };
}

names! {
    ASSN = "HOL.Assertions.assn";
    EMP = "HOL.Assertions.emp";
    TRUE = "HOL.Assertions.true";
    FALSE = "HOL.Assertions.false";
    PURE = "HOL.Assertions.pure_assn";
    STAR = "HOL.Assertions.star";
    EXISTS = "HOL.Assertions.ex_assn";
    ENTAILS = "HOL.Assertions.entails";
    CELL = "HOL.Assertions.cell";
    REF_CELL = "HOL.Assertions.ref_assn";
    ARRAY_CELL = "HOL.Assertions.array_assn";
    REF = "HOL.Heap.ref";
    ARRAY = "HOL.Heap.array";
    BIND = "HOL.Heap_Monad.bind";
    RETURN = "HOL.Heap_Monad.return";
    RAISE = "HOL.Heap_Monad.raise";
    TRIPLE = "HOL.Hoare.hoare_triple";
    WP = "HOL.Execution.wp";
    SEQUEL = "HOL.Execution.sequel";
    STATE = "HOL.Execution.state";
    IF = "HOL.Logic.If";
    LET = "HOL.Logic.Let";
    DICTIONARY = "HOL.Orderings.dict";
    LESS = "HOL.Orderings.less";
    LESS_EQUAL = "HOL.Orderings.less_eq";
    UNIT = "HOL.Product_Type.unit";
}

/// The predicates of the premises that stand for classes. They hold without saying.
pub(super) const CLASSES: [&str; 3] = [
    "HOL.Countable.heap",
    "HOL.Orderings.order",
    "HOL.Orderings.linorder",
];

/// The outermost layer of an assertion.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Assertion {
    Emp,
    True,
    False,
    Pure(Term),
    Star(Term, Term),
    /// With the function from the witness to the body.
    Exists(Term),
    /// Any other assertion: an address with its contents, or a data structure.
    Cell,
}

impl Assertion {
    pub(super) fn of(logic: &Logic, term: Term) -> Self {
        let is =
            |term, name| matches!(logic.kind(term), TermKind::Const(found, _) if found == name);
        match logic.kind(term) {
            TermKind::Const(name, _) if name == *EMP => Self::Emp,
            TermKind::Const(name, _) if name == *TRUE => Self::True,
            TermKind::Const(name, _) if name == *FALSE => Self::False,
            TermKind::App(function, last) => match logic.kind(function) {
                TermKind::App(head, first) if is(head, *STAR) => Self::Star(first, last),
                TermKind::Const(name, _) if name == *PURE => Self::Pure(last),
                TermKind::Const(name, _) if name == *EXISTS => Self::Exists(last),
                _ => Self::Cell,
            },
            _ => Self::Cell,
        }
    }
}

pub(super) fn is_assertion(logic: &Logic, ty: Type) -> bool {
    logic.type_operator(ty) == Some(*ASSN)
}

pub(super) fn assn(logic: &Logic) -> Type {
    logic.type_app(*ASSN, &[])
}

pub(super) fn emp(logic: &Logic) -> Term {
    logic.constant(*EMP, assn(logic))
}

/// The constant `*`.
pub(super) fn star_operator(logic: &Logic) -> Term {
    let ty = assn(logic);
    logic.constant(*STAR, logic.funs(&[ty, ty], ty))
}

pub(super) fn star(logic: &Logic, left: Term, right: Term) -> Term {
    logic.apps(star_operator(logic), &[left, right])
}

/// The separating conjunction of the cells, or `emp`.
pub(super) fn star_all(logic: &Logic, cells: &[Term]) -> Term {
    cells
        .iter()
        .copied()
        .reduce(|left, right| star(logic, left, right))
        .unwrap_or_else(|| emp(logic))
}

/// The factors of a separating conjunction, from left to right and without `emp`.
pub(super) fn factors(logic: &Logic, assertion: Term) -> Vec<Term> {
    let mut factors = logic.operands(star_operator(logic), assertion);
    let emp = emp(logic);
    factors.retain(|&factor| factor != emp);
    factors
}

/// The address of a cell that holds a single one.
pub(super) fn address(logic: &Logic, cell: Term) -> Option<Term> {
    let (function, _contents) = logic.as_app(cell)?;
    let (head, address) = logic.as_app(function)?;
    matches!(logic.kind(head), TermKind::Const(name, _) if [*REF_CELL, *ARRAY_CELL, *CELL].contains(&name))
        .then_some(address)
}

/// The arguments of a term that the caller knows to be a call of this constant.
pub(super) fn parts<const N: usize>(
    logic: &Logic,
    constant: Name,
    term: Term,
) -> Result<[Term; N]> {
    logic
        .as_call(constant, term)
        .ok_or_else(|| logic.mismatch(constant.as_str(), &[term]))
}

/// Applies the library lemma of this full name to instances of its premises.
pub(super) fn by(logic: &Logic, lemma: &str, premises: &[Thm]) -> Result<Thm> {
    logic.apply(logic.lemma(lemma)?, premises)
}
