//! One rewrite at the head of a term: matching, the conditions, and the instance of the equation.
//!
//! The equation that comes out has exactly the given term on its left.

use smallvec::SmallVec;

use super::constants::{Condition, Constant, Rewrite};
use super::{Evaluator, Result, applied, numerals};
use crate::evaluate::equations::library_head;
use crate::logic::{ConstName, LemmaName, Name, Subst, Term, TermKind, Thm, name};
use crate::signature::Class;

impl Evaluator<'_> {
    /// `term` is the constant at these arguments, of which the strict ones are values.
    #[inline(never)]
    pub(super) fn rewrite(
        &mut self,
        constant: &Constant,
        term: Term,
        arguments: &[Term],
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let has_binders = (constant.rewrites.first()).is_some_and(|first| first.is_higher_order);
        if has_binders && !logic.is_normal(term) {
            return Ok(Some(logic.normalize_conv(term)?));
        }
        if let Some(projection) = self.order_projection(constant.name, arguments)
            && let Some(step) = self.project_dictionary(projection, term, arguments)?
        {
            return Ok(Some(step));
        }
        for rewrite in &constant.rewrites {
            if let Some(step) = self.apply(constant.name, rewrite, arguments)?
                && logic.sides(step)?.1 != term
            {
                return Ok(Some(step));
            }
        }
        match *arguments {
            [left, right] if constant.name == name!("=") => self.compare_constructors(left, right),
            [dictionary, ..] if self.is_operation_of(constant.name, dictionary) => {
                let projection = Name::new(&format!("{}.projection", constant.name));
                self.project_dictionary(projection, term, arguments)
            }
            _ => Ok(None),
        }
    }

    fn apply(&mut self, name: Name, rewrite: &Rewrite, arguments: &[Term]) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Some((own, rest)) = arguments.split_at_checked(rewrite.patterns.len()) else {
            return Ok(None);
        };
        let mut subst = Subst::default();
        let fits = |(&pattern, &argument): (&Term, &Term)| match rewrite.is_higher_order {
            true => logic.match_term(pattern, argument, &mut subst),
            false => self.matches(pattern, argument, &mut subst),
        };
        if !rewrite.patterns.iter().zip(own).all(fits) {
            return Ok(None);
        }
        let mut premises: SmallVec<[Thm; 2]> = SmallVec::new();
        for (premise, condition) in &rewrite.conditions {
            if let Condition::Check(unknowns) = condition
                && !numerals::solve(logic, name, own, unknowns, &mut subst)
            {
                return Ok(None);
            }
            match self.establish(*premise, condition, &mut subst)? {
                Some(theorem) => premises.push(theorem),
                None => return Ok(None),
            }
        }
        let instance = logic.inst(rewrite.theorem, &subst);
        let instance = (premises.iter()).fold(instance, |user, &proof| logic.cut(proof, user));
        let instance = self.align(instance, own, rewrite.is_higher_order)?;
        Ok(Some(applied(logic, instance, rest)?))
    }

    /// First-order matching, where `Suc n` also matches a numeral.
    fn matches(&self, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        let logic = self.logic;
        match (logic.kind(pattern), logic.kind(term)) {
            (TermKind::Var(_, ty), _) => match subst.get(pattern) {
                Some(value) => value == term,
                None if ty == logic.type_of(term) => {
                    subst.terms.push((pattern, term));
                    true
                }
                None => false,
            },
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                match numerals::successor_of(logic, f, term) {
                    Some(smaller) => self.matches(a, smaller, subst),
                    None => self.matches(f, g, subst) && self.matches(a, b, subst),
                }
            }
            _ => pattern == term,
        }
    }

    /// Proves the instance of a premise, and binds its new variables.
    fn establish(
        &mut self,
        premise: Term,
        condition: &Condition,
        subst: &mut Subst,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        match *condition {
            Condition::Test | Condition::Check(_) => self.prove(logic.instantiate(premise, subst)),
            Condition::Class => {
                let (formula, solver) = (logic.instantiate(premise, subst), self.solver);
                Ok(*(self.solved.entry(formula)).or_insert_with(|| solver(formula)))
            }
            Condition::Match { term, pattern } => {
                let reduction = self.evaluate(logic.instantiate(term, subst))?;
                let fits = self.matches(pattern, reduction.value, subst)
                    && logic.instantiate(pattern, subst) == reduction.value;
                Ok(fits.then(|| reduction.equation(logic)))
            }
            Condition::Cover { set } => self.establish_cover(premise, set, subst),
        }
    }

    /// Restates an instance whose left side has `Suc 4` for the argument `5`, or has redexes.
    #[inline(never)]
    fn align(&mut self, instance: Thm, arguments: &[Term], is_higher_order: bool) -> Result<Thm> {
        let logic = self.logic;
        let (left, _) = logic.sides(instance)?;
        let (head, found) = logic.strip_app(left);
        if found[..] == *arguments {
            return Ok(instance);
        }
        let mut equation = logic.refl(head);
        for (&found, &argument) in found.iter().zip(arguments) {
            let step = match is_higher_order {
                _ if found == argument => logic.refl(found),
                true => logic.normalize_conv(found)?,
                false => self.evaluate(found)?.equation(logic),
            };
            equation = logic.cong(equation, step)?;
        }
        Ok(logic.trans(logic.sym(equation)?, instance)?)
    }

    /// The lemma that takes `≤` or `<` from a dictionary. The orders on numbers have equations of their own.
    fn order_projection(&self, name: Name, arguments: &[Term]) -> Option<Name> {
        let projection = match ConstName::try_from(name).ok()? {
            ConstName::LessEq => LemmaName::LessEqDict,
            ConstName::Less => LemmaName::LessDict,
            _ => return None,
        };
        match library_head(self.logic, *arguments.first()?) {
            Some(ConstName::NatDict | ConstName::IntDict) => None,
            _ => Some(projection.name()),
        }
    }

    fn is_operation_of(&self, name: Name, dictionary: Term) -> bool {
        let kind = Class::of_dictionary_type(self.logic, self.logic.type_of(dictionary));
        kind.is_some_and(|(kind, _)| kind == Class::Operation(name))
    }

    /// Replaces a class operation at the dictionary of an instance by the type's own operation.
    #[inline(never)]
    fn project_dictionary(
        &mut self,
        projection: Name,
        term: Term,
        arguments: &[Term],
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let [dictionary, rest @ ..] = arguments else {
            return Ok(None);
        };
        let (head, parameters) = logic.strip_app(*dictionary);
        let Some(instance) = logic.head_constant(head) else {
            return Ok(None);
        };
        for definition in self.rewrites(head, instance)? {
            let Some(unfolded) = self.apply(instance, &definition, &parameters)? else {
                continue;
            };
            let inner = logic.cong_arg(logic.head(term), unfolded)?;
            if let Some(outer) =
                logic.rewrite_conv(logic.lemma(projection)?, logic.sides(inner)?.1)?
            {
                return Ok(Some(applied(logic, logic.trans(inner, outer)?, rest)?));
            }
        }
        Ok(None)
    }
}
