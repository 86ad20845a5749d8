//! Restates quantifiers, comprehensions and memberships as terms that can be computed.
//!
//! A variable ranges over a list of candidates, which is read off a bound in the body. The body keeps that
//! bound, so a list that is too long changes nothing.

use super::patterns::members_of;
use super::{Result, Translator};
use crate::context::Variants;
use crate::evaluate::equations::{Equation, Source};
use crate::logic::{ConstName, Formula, Logic, Name, Subst, Term, TermKind, Type, TypeName};

/// The comparison `left < right` or `left ≤ right`, and whether it is strict.
fn comparison(logic: &Logic, formula: Term) -> Option<(Term, Term, bool)> {
    let call = |constant: ConstName| logic.as_call(constant.name(), formula);
    let strict = call(ConstName::Less).map(|[_, left, right]| (left, right, true));
    strict.or_else(|| call(ConstName::LessEq).map(|[_, left, right]| (left, right, false)))
}

/// What must hold for the body of `∃` to be true, or for that of `∀` to be false.
fn conditions(logic: &Logic, body: Term, is_universal: bool) -> Vec<Term> {
    let inside = |predicate| match logic.kind(predicate) {
        TermKind::Abs(_, body) => conditions(logic, body, is_universal),
        _ => Vec::new(),
    };
    match (logic.formula(body), is_universal) {
        (Formula::Implies(premise, rest), true) => [
            conditions(logic, premise, false),
            conditions(logic, rest, true),
        ]
        .concat(),
        (Formula::Not(denied), true) => conditions(logic, denied, false),
        (Formula::Conj(left, right), false) => [
            conditions(logic, left, false),
            conditions(logic, right, false),
        ]
        .concat(),
        (Formula::Forall(predicate), true) | (Formula::Exists(predicate), false) => {
            inside(predicate)
        }
        (_, false) => vec![body],
        (_, true) => Vec::new(),
    }
}

impl Translator<'_> {
    /// An equal term, if this one is a quantifier, a comprehension, or a membership in a comprehension.
    pub(super) fn restated(
        &mut self,
        term: Term,
        name: Name,
        arguments: &[Term],
    ) -> Result<Option<Term>> {
        let logic = self.logic;
        let built = match (ConstName::try_from(name), arguments) {
            (Ok(ConstName::Member), &[member, set]) => {
                return Ok(self
                    .predicate_of(set)
                    .map(|predicate| self.apply(predicate, &[member])));
            }
            (Ok(ConstName::Collect), &[predicate])
                if let Some(image) = self.as_image(predicate) =>
            {
                Ok(image)
            }
            (
                Ok(constant @ (ConstName::All | ConstName::Ex | ConstName::Collect)),
                &[predicate],
            ) => {
                let (variable, body) = self.open(predicate)?;
                let Some(list) = self.candidates(variable, body, constant == ConstName::All) else {
                    let (term, variable) = (self.print(term), logic.hint(variable));
                    let reason =
                        format!("`{term}` has no bound on `{variable}`, such as `∈`, `<` or `≤`");
                    return Err(self.refuse(reason));
                };
                let denial = logic.lambda(variable, logic.negate(body));
                match constant {
                    ConstName::All => logic.call(ConstName::AllOf, &[predicate, list]),
                    ConstName::Ex => logic
                        .call(ConstName::AllOf, &[denial, list])
                        .map(|none| logic.not(none)),
                    _ => (logic.call(ConstName::Filter, &[predicate, list]))
                        .and_then(|members| logic.call(ConstName::SetOfList, &[members])),
                }
            }
            (_, [_, ..]) if name.as_str() == "select" => {
                return Err(self.refuse(format!("`{}` makes a choice", self.print(term))));
            }
            _ => return Ok(None),
        };
        let built = built.map_err(|error| self.refuse(error.to_string()))?;
        Ok(Some(logic.normalize(built)))
    }

    /// The predicate of a set that is a comprehension, or is defined as one.
    pub(super) fn predicate_of(&mut self, set: Term) -> Option<Term> {
        let logic = self.logic;
        if let Some([predicate]) = logic.as_call(ConstName::Collect.name(), set) {
            return Some(predicate);
        }
        let (constant, name) = (logic.head(set), logic.head_constant(set)?);
        if !self.code_lemmas(constant, name).is_empty() {
            return None;
        }
        let definitions = Source::Definition.lemmas(logic, self.context, constant, name);
        let (lemma, _) = definitions.first()?;
        let Equation {
            premises,
            left,
            right,
        } = Equation::of(logic, lemma.statement);
        let mut values = Subst::default();
        (premises.is_empty() && logic.match_term(left, set, &mut values)).then_some(())?;
        let [predicate] =
            logic.as_call(ConstName::Collect.name(), logic.instantiate(right, &values))?;
        self.program.lemmas.push(lemma.name);
        Some(predicate)
    }

    /// `f ` {x. P x}`, for the predicate of `{f x | x. P x}`.
    fn as_image(&self, predicate: Term) -> Option<Term> {
        let logic = self.logic;
        let (member, body) = self.open(predicate).ok()?;
        let Formula::Exists(inner) = logic.formula(body) else {
            return None;
        };
        let (variable, body) = self.open(inner).ok()?;
        let mut parts = logic.conjuncts(body);
        let is_value = |&part: &Term| {
            logic
                .as_equation(part)
                .is_some_and(|(left, _)| left == member)
        };
        let (_, value) = logic.as_equation(parts.remove(parts.iter().position(is_value)?))?;
        let (function, condition) = (
            logic.lambda(variable, value),
            logic.lambda(variable, logic.conj_all(&parts)),
        );
        (!logic.occurs(member, function) && !logic.occurs(member, condition)).then_some(())?;
        let source = logic.call(ConstName::Collect, &[condition]).ok()?;
        logic.call(ConstName::Image, &[function, source]).ok()
    }

    /// A list with every value of the variable that can matter.
    fn candidates(&self, variable: Term, body: Term, is_universal: bool) -> Option<Term> {
        let logic = self.logic;
        let is_known = |term| logic.is_closed(term) && !logic.occurs(variable, term);
        let (mut low, mut high) = (None, None);
        for condition in conditions(logic, body, is_universal) {
            if let Some([member, set]) = logic.as_call(ConstName::Member.name(), condition)
                && member == variable
                && is_known(set)
                && logic.head_constant(set) != Some(ConstName::Univ.name())
            {
                let listed = logic.as_call(ConstName::SetOfList.name(), set);
                return Some(listed.map_or_else(|| members_of(logic, set), |[list]| list));
            }
            match (logic.as_equation(condition), comparison(logic, condition)) {
                (Some((left, right)), _) if left == variable && is_known(right) => {
                    return Some(self.list_of(&[right], logic.type_of(right)));
                }
                (_, Some((left, right, is_strict))) if left == variable && is_known(right) => {
                    high = high.or(Some((right, is_strict)));
                }
                (_, Some((left, right, _))) if right == variable && is_known(left) => {
                    low = low.or(Some(left))
                }
                _ => {}
            }
        }
        let ty = logic.type_of(variable);
        match (logic.type_operator(ty).map(TypeName::try_from), high) {
            (Some(Ok(TypeName::Nat)), Some((high, is_strict))) => {
                let end = if is_strict {
                    high
                } else {
                    logic.call(ConstName::Suc, &[high]).ok()?
                };
                logic
                    .call(
                        ConstName::Upt,
                        &[low.unwrap_or(logic.constant(ConstName::Zero, ty)), end],
                    )
                    .ok()
            }
            (Some(Ok(TypeName::Int)), Some((high, _))) => {
                logic.call(ConstName::Upto, &[low?, high]).ok()
            }
            _ if ty == Type::BOOL => Some(self.list_of(&[Term::FALSE, Term::TRUE], ty)),
            _ => {
                let constructors = Variants::of(logic, &self.context.datatypes, ty)?.constructors;
                let are_values = constructors
                    .iter()
                    .all(|&constructor| logic.type_of(constructor) == ty);
                are_values.then(|| self.list_of(&constructors, ty))
            }
        }
    }

    fn list_of(&self, elements: &[Term], ty: Type) -> Term {
        let logic = self.logic;
        let list = logic.type_app(TypeName::List, &[ty]);
        let cons = logic.constant(ConstName::Cons, logic.funs(&[ty, list], list));
        let nil = logic.constant(ConstName::Nil, list);
        elements
            .iter()
            .rfold(nil, |rest, &first| logic.apps(cons, &[first, rest]))
    }
}
