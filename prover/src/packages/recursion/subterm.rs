//! Structural decrease: a term that is written inside a value, under constructors, is a part of it.
//!
//! This needs no search and no arithmetic, so it works from the first datatype on.

use super::measures::Measures;
use crate::context::Variants;
use crate::logic::{Formula, Result, Term, Thm};

impl Measures<'_> {
    /// `⊢ tranclp field part whole`, if `part` is written inside `whole` under constructors.
    pub(super) fn subterm(&self, field: Term, part: Term, whole: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Some((variants, index)) = Variants::of_value(logic, &self.context.datatypes, whole)
        else {
            return Ok(None);
        };
        for child in self.children(part, whole) {
            let below = if child == part {
                None
            } else if let Some(below) = self.subterm(field, part, child)? {
                Some(below)
            } else {
                continue;
            };
            let claim = logic.normalize(logic.apps(field, &[child, whole]));
            let case = logic.cite(variants.datatype.cases[index]);
            let Some(unfolded) = logic.rewrite_conv(case, claim)? else {
                return Err(logic.mismatch("a subterm order", &[claim]));
            };
            let Some(holds) = self.disjunct(logic.sides(unfolded)?.1, child)? else {
                continue;
            };
            let step = logic.eq_mp_back(unfolded, holds)?;
            let ends = [("R", field), ("y", child), ("x", whole)];
            return Ok(Some(match below {
                None => logic.mp(logic.instance("HOL.Wellfounded.tranclp_base", &ends)?, step)?,
                Some(below) => {
                    let values = [&ends[..], &[("z", part)]].concat();
                    let rule = logic.instance("HOL.Wellfounded.tranclp_step", &values)?;
                    logic.mp_all(rule, &[below, step])?
                }
            }));
        }
        Ok(None)
    }

    /// The fields of `whole` that may hold `part`, or `part` itself if it is a field at arguments.
    fn children(&self, part: Term, whole: Term) -> Vec<Term> {
        let logic = self.logic;
        let child = |field| {
            if logic.type_of(field) == logic.type_of(part) {
                logic.occurs(part, field).then_some(field)
            } else {
                (logic.head(part) == field).then_some(part)
            }
        };
        let (_, fields) = logic.strip_app(whole);
        fields.into_iter().filter_map(child).collect()
    }

    /// Proves a disjunction that has `child = child`, or `∃ds. child = f ds` where `child` is `f …`.
    fn disjunct(&self, formula: Term, child: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        match logic.formula(formula) {
            Formula::Disj(p, q) => match self.disjunct(p, child)? {
                Some(left) => logic.disj_left(left, q).map(Some),
                None => (self.disjunct(q, child)?.map(|r| logic.disj_right(p, r))).transpose(),
            },
            Formula::Exists(_) if logic.occurs(logic.head(child), self.last_operand(formula)) => {
                let (_, witnesses) = logic.strip_app(child);
                (logic.exists_intro(formula, &witnesses, logic.refl(child))).map(Some)
            }
            _ => Ok((formula == logic.equation(child, child)).then(|| logic.refl(child))),
        }
    }

    /// The `r` of `∃ds. l = r`, with loose indices.
    fn last_operand(&self, mut formula: Term) -> Term {
        let logic = self.logic;
        while let Formula::Exists(predicate) = logic.formula(formula)
            && let Some((_, body)) = logic.body_of(predicate)
        {
            formula = body;
        }
        logic.as_app(formula).map_or(formula, |(_, right)| right)
    }
}
