//! Equations between constructors, and the types that have finitely many values.

use super::{Evaluator, Result};
use crate::context::Variants;
use crate::logic::{Subst, Term, Thm, Type};
use crate::steps::constructors::distinguish;

impl Evaluator<'_> {
    /// Rewrites `C xs = C ys` to the equations of the fields, and `C xs = D ys` to `False`.
    #[inline(never)]
    pub(super) fn compare_constructors(&self, left: Term, right: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let laws = (logic.type_operator(logic.type_of(left)))
            .and_then(|operator| self.context.datatypes.laws.latest(logic, operator));
        let constructor = |term| {
            let name = logic.head_constant(term)?;
            laws?.constructors.iter().find(|laws| laws.name == name)
        };
        let (Some(first), Some(second)) = (constructor(left), constructor(right)) else {
            return Ok(None);
        };
        if first.name != second.name {
            let different = distinguish(logic, [first.case, second.case], [left, right])?;
            return Ok(Some(logic.eq_false(different)?));
        }
        let Some(inject) = first.inject.map(|lemma| logic.cite(lemma)) else {
            return Ok(None);
        };
        let (pattern, mut subst) = (logic.sides(inject)?.0, Subst::default());
        let fits = logic.match_term(pattern, logic.equation(left, right), &mut subst);
        Ok(fits.then(|| logic.inst(inject, &subst)))
    }

    /// Whether the type is built from enumerations by datatypes without recursion.
    pub(in crate::evaluate) fn is_finite(&self, ty: Type) -> bool {
        let logic = self.logic;
        let has_finite_fields = |variants: Variants| {
            let mut fields = (0..variants.constructors.len())
                .flat_map(|index| variants.field_types(logic, index));
            variants.datatype.recursor.is_none() && fields.all(|field| self.is_finite(field))
        };
        ty == Type::BOOL
            || Variants::of(logic, &self.context.datatypes, ty).is_some_and(has_finite_fields)
    }

    /// `term = A ∨ (∃y. term = B y) ∨ …`, if the term is of a datatype.
    pub(super) fn exhaustion(&self, term: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Some(variants) = Variants::of(logic, &self.context.datatypes, logic.type_of(term))
        else {
            return Ok(None);
        };
        let (mut cases, mut disjuncts) = (Vec::new(), Vec::new());
        for index in 0..variants.constructors.len() {
            let fields = logic.fresh_all("y", &variants.field_types(logic, index));
            let equation = variants.condition(logic, term, index, &fields);
            let disjunct = logic.exists(&fields, equation);
            let proof = logic.exists_intro(disjunct, &fields, logic.assume(equation))?;
            cases.push((fields, proof));
            disjuncts.push(disjunct);
        }
        for (index, (_, proof)) in cases.iter_mut().enumerate() {
            *proof = logic.disj_pick(&disjuncts, index, *proof)?;
        }
        Ok(Some(variants.exhaust(logic, term, &cases)?))
    }
}
