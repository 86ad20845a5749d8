//! Case analysis on a datatype, by kernel inferences.
//!
//! The scrutinee is never substituted: each branch has the hypothesis `e = C z₁ … zₖ`, so that large
//! terms stay shared between the branches.

use std::sync::Arc;

use super::{Datatype, Datatypes};
use crate::logic::exact::{at, chain};
use crate::logic::{Lemma, Logic, Name, Result, Subst, Term, TermKind, Thm, Type};

/// A datatype at one of its instances.
#[derive(Clone)]
pub(crate) struct Variants {
    pub(crate) datatype: Arc<Datatype>,
    ty: Type,
    /// The constructors, at this instance.
    pub(crate) constructors: Vec<Term>,
}

impl Variants {
    pub(crate) fn of(logic: &Logic, datatypes: &Datatypes, ty: Type) -> Option<Self> {
        let datatype = Arc::clone(datatypes.of_type(logic, ty)?);
        let mut subst = Subst::default();
        logic
            .match_type(datatype.ty, ty, &mut subst)
            .then_some(())?;
        let constructors = (datatype.constructors.iter())
            .map(|constructor| logic.instantiate(constructor.term, &subst))
            .collect();
        Some(Self {
            datatype,
            ty,
            constructors,
        })
    }

    /// The datatype and the constructor's number, if the term is a fully applied constructor.
    pub(crate) fn of_value(
        logic: &Logic,
        datatypes: &Datatypes,
        term: Term,
    ) -> Option<(Self, usize)> {
        logic.head_constant(term)?;
        let variants = Self::of(logic, datatypes, logic.type_of(term))?;
        let head = logic.head(term);
        let index = variants.constructors.iter().position(|&c| c == head)?;
        Some((variants, index))
    }

    /// The datatype, if the term is its case constant applied to every branch and a scrutinee.
    pub(crate) fn of_case(logic: &Logic, datatypes: &Datatypes, term: Term) -> Option<Self> {
        let name = logic.head_constant(term)?;
        let (_, scrutinee) = logic.as_app(term)?;
        let datatype = datatypes.of_type(logic, logic.type_of(scrutinee))?;
        if logic.head_constant(datatype.case) != Some(name)
            || logic.strip_app(term).1.len() != datatype.constructors.len() + 1
        {
            return None;
        }
        Self::of(logic, datatypes, logic.type_of(scrutinee))
    }

    pub(crate) fn field_types(&self, logic: &Logic, index: usize) -> Vec<Type> {
        logic.strip_fun(logic.type_of(self.constructors[index])).0
    }

    /// Fresh variables for the fields of a constructor, named after those that `branch` binds.
    pub(crate) fn fresh_fields(&self, logic: &Logic, index: usize, mut branch: Term) -> Vec<Term> {
        let fresh = |ty| {
            let variable = logic.fresh(logic.hint(branch), ty);
            if let TermKind::Abs(_, body) = logic.kind(branch) {
                branch = body;
            }
            variable
        };
        let types = self.field_types(logic, index);
        types.into_iter().map(fresh).collect()
    }

    /// The case constant applied to the branches and the scrutinee.
    pub(crate) fn case(&self, logic: &Logic, branches: &[Term], scrutinee: Term) -> Result<Term> {
        let name = logic
            .head_constant(self.datatype.case)
            .ok_or_else(|| logic.mismatch("a case", &[self.datatype.case]))?;
        logic.call(name, &[branches, &[scrutinee]].concat())
    }

    /// `e = C fields`.
    pub(crate) fn condition(&self, logic: &Logic, e: Term, index: usize, fields: &[Term]) -> Term {
        logic.equation(e, logic.apps(self.constructors[index], fields))
    }

    /// `e = C fields ⊢ (case e of … | C zs ⇒ b | …) = b[fields/zs]`.
    pub(crate) fn select(
        &self,
        logic: &Logic,
        case: Term,
        index: usize,
        fields: &[Term],
    ) -> Result<Thm> {
        let (function, scrutinee) = logic
            .as_app(case)
            .ok_or_else(|| logic.mismatch("a case", &[case]))?;
        let known = logic.assume(self.condition(logic, scrutinee, index, fields));
        let rewritten = logic.cong_arg(function, known)?;
        let reduced = at(logic, self.datatype.cases[index], logic.sides(rewritten)?.1)?;
        let branch = logic.strip_app(function).1[index];
        let body = logic.unfold(logic.refl(branch), fields)?;
        chain(logic, rewritten, &[reduced, body])
    }

    /// The lemma `t.exhaust`, which is stated beside `t.induct`.
    pub(crate) fn exhaust_rule(&self, logic: &Logic) -> Result<Lemma> {
        let induct = self.datatype.induct.name.as_str();
        let prefix = induct.rsplit_once('.').map_or(induct, |(prefix, _)| prefix);
        logic.find_lemma(Name::new(&format!("{prefix}.exhaust")))
    }

    /// From `e = C fields ⊢ p` for each constructor in order, derives `⊢ p`. The fields are
    /// variables that occur in no other hypothesis, nor in `p`.
    pub(crate) fn exhaust(
        &self,
        logic: &Logic,
        e: Term,
        branches: &[(Vec<Term>, Thm)],
    ) -> Result<Thm> {
        let rule = self.exhaust_rule(logic)?;
        let (_, p) = logic.strip_implies(rule.statement);
        let subject = logic
            .free_vars(rule.statement)
            .into_iter()
            .find(|&v| v != p);
        let (Some(subject), Some(&(_, first))) = (subject, branches.first()) else {
            return Err(logic.mismatch("case analysis", &[rule.statement]));
        };
        let mut subst = Subst::of(&[(subject, e), (p, logic.conclusion(first))]);
        logic.match_type(logic.type_of(subject), self.ty, &mut subst);
        let mut theorem = logic.inst(logic.cite(rule), &subst);
        for (index, (fields, branch)) in branches.iter().enumerate() {
            let case = logic.discharge(self.condition(logic, e, index, fields), *branch)?;
            theorem = logic.mp(theorem, logic.generalize(fields, case)?)?;
        }
        Ok(theorem)
    }

    /// Relates two case expressions on the same scrutinee, `relation left right`, given a way to
    /// relate their branches. That is told the fields, the condition and the two bodies.
    pub(crate) fn relate<E: From<crate::logic::LogicError>>(
        &self,
        logic: &Logic,
        relation: Term,
        [left, right]: [Term; 2],
        mut branches: impl FnMut(&[Term], Term, [Term; 2]) -> Result<Thm, E>,
    ) -> Result<Thm, E> {
        let (_, arguments) = logic.strip_app(right);
        let scrutinee = arguments[self.constructors.len()];
        let mut proved = Vec::new();
        for index in 0..self.constructors.len() {
            let fields = self.fresh_fields(logic, index, arguments[index]);
            let first = self.select(logic, left, index, &fields)?;
            let second = self.select(logic, right, index, &fields)?;
            let condition = self.condition(logic, scrutinee, index, &fields);
            let bodies = [logic.sides(first)?.1, logic.sides(second)?.1];
            let related = branches(&fields, condition, bodies)?;
            let both = logic.cong_args(relation, &[first, second])?;
            proved.push((fields, logic.eq_mp_back(both, related)?));
        }
        Ok(self.exhaust(logic, scrutinee, &proved)?)
    }
}
