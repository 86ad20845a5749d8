//! Rewrites that no finite set of rules can state. They are tried where no rule applies.

mod constructors;
mod lists;
mod numerals;
mod one_point;
mod records;
mod sums;

use std::sync::Arc;

pub(super) use numerals::is_numeral;

use super::rewriter::{Change, Rewriter};
use super::simpset::Head;
use crate::context::Datatype;
use crate::goals::{Result, TacticContext};
use crate::logic::{ConstName, LabelKind, LemmaName, Logic, Name, Term, TermKind, TypeName, name};

/// What is built in for a constant.
pub(super) enum Procedure {
    None,
    /// Nothing of its own.
    Other,
    Case(Arc<Datatype>),
    Equation,
    Comparison,
    Negation,
    Quantifier,
    Let,
    Arithmetic(ConstName),
    Selector,
    /// With the selector of its field.
    Update(Name),
}

impl Procedure {
    pub(super) fn of(cx: &TacticContext, head: Term) -> Self {
        let Some(constant) = cx.logic.head_constant(head) else {
            return Self::Other;
        };
        match ConstName::try_from(constant) {
            _ if constant == name!("=") => Self::Equation,
            Ok(ConstName::Less | ConstName::LessEq) => Self::Comparison,
            Ok(ConstName::Not) => Self::Negation,
            Ok(ConstName::All | ConstName::Ex) => Self::Quantifier,
            Ok(ConstName::Let) => Self::Let,
            Ok(operator) if numerals::OPERATORS.contains(&operator) => Self::Arithmetic(operator),
            _ => (constructors::datatype_of_case(cx, constant).map(Self::Case))
                .or_else(|| records::procedure_of(cx, head, constant))
                .unwrap_or(Self::Other),
        }
    }
}

impl Rewriter<'_> {
    pub(super) fn by_procedure(
        &mut self,
        term: Term,
        arguments: &[Term],
        about: &Head,
    ) -> Result<Change> {
        let logic = self.logic;
        let step = match &about.procedure {
            Procedure::None => return Ok(None),
            Procedure::Other => self.with_successors(term, arguments, about)?,
            Procedure::Case(datatype) => self.case_of_constructor(datatype, term, arguments)?,
            Procedure::Equation => self.equation(term)?,
            Procedure::Comparison => match self.antisymmetry(term)? {
                None if self.is_arithmetic(term) => self.arithmetic_relation(term)?,
                None => self.refuted_comparison(term)?,
                step => step,
            },
            Procedure::Selector => self.selection(term, arguments)?,
            &Procedure::Update(selector) => self.update(selector, term)?,
            Procedure::Negation => self.antisymmetry(term)?,
            Procedure::Quantifier => {
                logic.labelled(LabelKind::Rewrite, name!("one point"), || {
                    one_point::eliminate(logic, term)
                })?
            }
            Procedure::Let => self.local_definition(term, arguments)?,
            &Procedure::Arithmetic(operator) => {
                logic.labelled(LabelKind::Rewrite, name!("arithmetic"), || {
                    self.operation(operator, term, arguments)
                })?
            }
        };
        match step {
            None => self.unit_value(term),
            step => Ok(step),
        }
    }

    fn equation(&mut self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let Some((left, right)) = logic.as_equation(term) else {
            return Ok(None);
        };
        if let Some(step) = self.equal_constructors(term, left, right)? {
            return Ok(Some(step));
        }
        if let Some(step) = logic.labelled(LabelKind::Rewrite, name!("list ends"), || {
            self.equal_ends(left, right)
        })? {
            return Ok(Some(step));
        }
        if let Some(equal) = self.equal_records(left, right)? {
            return Ok(Some(logic.eq_true(equal)?));
        }
        if let Some(step) = self.arithmetic_relation(term)? {
            return Ok(Some(step));
        }
        if !is_numeral(logic, left) || is_numeral(logic, right) {
            return Ok(None);
        }
        let turned = logic.assume(logic.equation(right, left));
        Ok(Some(logic.deduct_antisym(
            logic.sym(turned)?,
            logic.sym(logic.assume(term))?,
        )))
    }

    /// Unfolds a `let` unless that would copy a term that may be large.
    fn local_definition(&mut self, term: Term, arguments: &[Term]) -> Result<Change> {
        let logic = self.logic;
        let &[value, function, ref rest @ ..] = arguments else {
            return Ok(None);
        };
        let is_small =
            logic.as_app(value).is_none() || is_numeral(logic, value) || self.is_constructed(value);
        let is_copied = matches!(logic.kind(function), TermKind::Abs(_, body) if uses_of_bound(logic, body, 0) > 1);
        if is_copied && !is_small {
            return Ok(None);
        }
        let unfolded = self.law(
            LemmaName::LetDef,
            &[self.without_arguments(term, rest.len())],
            &[],
        )?;
        self.applied(unfolded, rest).map(Some)
    }

    fn unit_value(&self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let is_unit = logic.type_operator(logic.type_of(term)) == Some(TypeName::Unit.name());
        if !is_unit || logic.head_constant(term) == Some(ConstName::Unity.name()) {
            return Ok(None);
        }
        self.law(LemmaName::UnitEq, &[term], &[]).map(Some)
    }
}

/// How often a bound variable occurs, or some number above one.
fn uses_of_bound(logic: &Logic, term: Term, index: u32) -> usize {
    match logic.kind(term) {
        _ if !logic.uses_bound(term, index) => 0,
        TermKind::App(function, argument) => match uses_of_bound(logic, function, index) {
            count @ 0..=1 => count + uses_of_bound(logic, argument, index),
            count => count,
        },
        TermKind::Abs(_, body) => uses_of_bound(logic, body, index + 1),
        _ => 1,
    }
}
