//! The tables in which a theory files its triples, expansions and folds.
//!
//! A theorem is filed under the constant at the head of the term that calls for it.

use std::sync::LazyLock;

use super::heap_rule::conclusions;
use crate::logic::{ConstName, Logic, Name, Subst, Term, Type, TypeName};
use crate::search::{Rules, Search, Theorem};
use crate::steps::separation::vocabulary::{Assertion, factors, is_assertion};

macro_rules! tables {
    ($($(#[$doc:meta])* $constant:ident = $text:literal;)*) => {
        $($(#[$doc])* pub(crate) static $constant: LazyLock<Name> = LazyLock::new(|| Name::new($text));)*
    };
}

tables! {
    TRIPLES = "hoare_triple";
    /// Has an entry for each procedure that has ever had a triple, which no removal takes out.
    SPECIFIED = "specified";
    FORWARD = "forward_ent";
    REWRITES = "rewrite_ent";
    MATCHERS = "entail_matcher";
    /// The defining equations of each constant.
    DEFINITIONS = "unfold";
    /// The equations of each case constant.
    CASES = "case";
    /// The equations of each selector of a datatype.
    SELECTORS = "selector";
    /// For each datatype, that a value has one of its constructors.
    EXHAUSTION = "exhaust";
}

/// What a theory wants a theorem for.
#[derive(Clone, Copy, PartialEq, Eq, Debug, serde::Serialize, serde::Deserialize)]
pub(crate) enum Use {
    /// To run the calls of a procedure.
    Triple,
    /// To expand a cell of the heap.
    Forward,
    /// To expand a cell of the heap, and one that is wanted.
    Rewrite,
    /// To let cells of the heap stand for one that is wanted.
    Matcher,
}

/// Why a theorem cannot be used as asked.
#[derive(Debug, thiserror::Error)]
pub(crate) enum SeparationError {
    #[error("its conclusion is not a Hoare triple")]
    NoTriple,
    #[error("its command does not start with a constant")]
    NoProcedure,
    #[error("its conclusion is not an entailment")]
    NoEntailment,
    #[error("its conclusion is not an equation between assertions")]
    NoEquation,
    #[error("its left side has no cell that starts with a constant")]
    NothingToExpand,
    #[error("its right side is not one cell that starts with a constant")]
    NothingToFold,
}

/// The cell whose presence in a heap calls for the expansion of this assertion.
pub(crate) fn first_cell(logic: &Logic, assertion: Term) -> Option<Term> {
    let mut cells = factors(logic, assertion).into_iter();
    cells.find(|&cell| Assertion::of(logic, cell) == Assertion::Cell)
}

/// The two sides of an equation between assertions.
pub(crate) fn assertion_equation(logic: &Logic, formula: Term) -> Option<[Term; 2]> {
    let (left, right) = logic.as_equation(formula)?;
    is_assertion(logic, logic.type_of(left)).then_some([left, right])
}

/// The theorem that a value of the term's datatype has one of its constructors, with the substitution
/// that makes it about the term.
pub(crate) fn exhaustion_rule(search: &Search, term: Term) -> Option<(Theorem, Subst)> {
    let logic = search.logic();
    let ty = Some(logic.type_of(term)).filter(|&ty| ty != Type::BOOL)?;
    let theorem = search
        .filed(*EXHAUSTION, logic.type_operator(ty)?)
        .first()?;
    let mut subst = Subst::default();
    let mut subjects = logic.free_vars(theorem.statement()).into_iter();
    let fits = subjects.all(|subject| logic.match_term(subject, term, &mut subst));
    fits.then(|| (theorem.clone(), subst))
}

/// The equations by which a procedure is unfolded.
pub(crate) fn definitions<'a>(
    logic: &'a Logic,
    rules: &'a Rules,
    procedure: Name,
) -> &'a [Theorem] {
    rules.filed(logic, *DEFINITIONS, procedure)
}

/// Whether the procedure has ever had a triple, so that its calls are not unfolded.
pub(crate) fn is_specified(logic: &Logic, rules: &Rules, procedure: Name) -> bool {
    !rules.filed(logic, *SPECIFIED, procedure).is_empty()
}

/// Files a theorem for this use.
pub(crate) fn register(
    logic: &Logic,
    rules: &mut Rules,
    purpose: Use,
    theorem: &Theorem,
) -> Result<(), SeparationError> {
    use SeparationError as Error;
    let key_of =
        |cell: Option<Term>, error| cell.and_then(|cell| logic.head_constant(cell)).ok_or(error);
    let mut places = Vec::new();
    for conclusion in conclusions(logic, logic.normalize(theorem.statement())) {
        let entailment = logic.as_call(ConstName::Entails.name(), conclusion);
        let equation = assertion_equation(logic, conclusion);
        let place = match purpose {
            Use::Triple => {
                let [_, command, _] = logic
                    .as_call(ConstName::HoareTriple.name(), conclusion)
                    .ok_or(Error::NoTriple)?;
                (*TRIPLES, key_of(Some(command), Error::NoProcedure)?)
            }
            Use::Forward => {
                let [left, _] = entailment.or(equation).ok_or(Error::NoEntailment)?;
                (
                    *FORWARD,
                    key_of(first_cell(logic, left), Error::NothingToExpand)?,
                )
            }
            Use::Rewrite => {
                let [left, _] = equation.ok_or(Error::NoEquation)?;
                (
                    *REWRITES,
                    key_of(first_cell(logic, left), Error::NothingToExpand)?,
                )
            }
            Use::Matcher => {
                let [_, right] = entailment.ok_or(Error::NoEntailment)?;
                let cell =
                    Some(right).filter(|&cell| Assertion::of(logic, cell) == Assertion::Cell);
                (*MATCHERS, key_of(cell, Error::NothingToFold)?)
            }
        };
        if !places.contains(&place) {
            places.push(place);
        }
    }
    for (table, key) in places {
        rules.file(table, key, theorem.clone());
        // Any theorem that cannot be removed will do for the mark.
        let mark = rules
            .filed(logic, *EXHAUSTION, TypeName::Ref.name())
            .first()
            .cloned();
        if let (true, Some(mark)) = (table == *TRIPLES, mark) {
            rules.file(*SPECIFIED, key, mark);
        }
    }
    Ok(())
}
