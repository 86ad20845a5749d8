//! Sums of several types. The recursion theorem is about one function, so a group of functions
//! becomes one from the sum of their arguments to the sum of their results.
//!
//! A sum is a balanced tree of `+`. The sum of one type is that type, and needs no inference.

use crate::context::{Datatypes, Variants};
use crate::logic::exact::at;
use crate::logic::{Lemma, Logic, Result, Term, Thm, Type, TypeName};

pub(in crate::packages) struct Sum {
    pub(in crate::packages) ty: Type,
    summands: Vec<Type>,
    halves: Option<Box<Halves>>,
}

struct Halves {
    variants: Variants,
    sides: [Sum; 2],
}

impl Halves {
    /// The side that holds a summand, and its number there.
    fn locate(&self, index: usize) -> (usize, usize) {
        match index.checked_sub(self.sides[0].summands.len()) {
            None => (0, index),
            Some(rest) => (1, rest),
        }
    }

    /// Divides a list with an entry for each summand between the sides.
    fn divide<'a>(&self, entries: &'a [Term]) -> [&'a [Term]; 2] {
        entries.split_at(self.sides[0].summands.len()).into()
    }
}

impl Sum {
    /// There is none of no types, nor of several before the library has its sum type.
    pub(in crate::packages) fn new(
        logic: &Logic,
        datatypes: &Datatypes,
        summands: &[Type],
    ) -> Option<Self> {
        let (ty, halves) = match *summands {
            [] => return None,
            [only] => (only, None),
            _ => {
                let (left, right) = summands.split_at(summands.len() / 2);
                let left = Self::new(logic, datatypes, left)?;
                let right = Self::new(logic, datatypes, right)?;
                let ty = logic.type_app(TypeName::Sum, &[left.ty, right.ty]);
                let halves = Halves {
                    variants: Variants::of(logic, datatypes, ty)?,
                    sides: [left, right],
                };
                (ty, Some(Box::new(halves)))
            }
        };
        Some(Self {
            ty,
            summands: summands.to_vec(),
            halves,
        })
    }

    /// The constructors that lead to a summand, outermost first.
    fn path(&self, index: usize) -> Vec<Term> {
        let Some(halves) = &self.halves else {
            return Vec::new();
        };
        let (side, inner) = halves.locate(index);
        let mut path = halves.sides[side].path(inner);
        path.insert(0, halves.variants.constructors[side]);
        path
    }

    pub(in crate::packages) fn inject(&self, logic: &Logic, index: usize, value: Term) -> Term {
        (self.path(index).into_iter()).rfold(value, |inner, outer| logic.app(outer, inner))
    }

    /// From `a = b`, derives `inject a = inject b`.
    pub(in crate::packages) fn inject_cong(
        &self,
        logic: &Logic,
        index: usize,
        equation: Thm,
    ) -> Result<Thm> {
        let mut path = self.path(index).into_iter();
        path.try_rfold(equation, |inner, outer| logic.cong_arg(outer, inner))
    }

    /// The function on the sum that is `functions[i]` on the summand `i`.
    pub(in crate::packages) fn join(&self, logic: &Logic, functions: &[Term]) -> Result<Term> {
        let Some(halves) = &self.halves else {
            return Ok(functions[0]);
        };
        let [left, right] = halves.divide(functions);
        let branches = [
            halves.sides[0].join(logic, left)?,
            halves.sides[1].join(logic, right)?,
        ];
        let any = logic.arbitrary(self.ty);
        let case = halves.variants.case(logic, &branches, any)?;
        Ok(logic.apps(logic.head(case), &branches))
    }

    /// `⊢ join functions (inject value) = functions[index] value`, with neither side reduced.
    pub(in crate::packages) fn select(
        &self,
        logic: &Logic,
        functions: &[Term],
        index: usize,
        value: Term,
    ) -> Result<Thm> {
        let applied = logic.app(
            self.join(logic, functions)?,
            self.inject(logic, index, value),
        );
        let Some(halves) = &self.halves else {
            return Ok(logic.refl(applied));
        };
        let (side, inner) = halves.locate(index);
        logic.trans(
            at(logic, halves.variants.datatype.cases[side], applied)?,
            halves.sides[side].select(logic, halves.divide(functions)[side], inner, value)?,
        )
    }

    /// From `∀x. motive (inject x)` for each summand, derives `∀s. motive s`. All are in normal form.
    pub(in crate::packages) fn by_cases(
        &self,
        logic: &Logic,
        motive: Term,
        cases: &[Thm],
    ) -> Result<Thm> {
        let Some(halves) = &self.halves else {
            return Ok(cases[0]);
        };
        let whole = logic.fresh("s", self.ty);
        let cases: [&[Thm]; 2] = cases.split_at(halves.sides[0].summands.len()).into();
        let mut branches = Vec::new();
        for (side, sum) in halves.sides.iter().enumerate() {
            let part = logic.fresh("x", sum.ty);
            let injected = logic.app(halves.variants.constructors[side], part);
            let inner = logic.lambda(part, logic.app(motive, injected));
            let holds = logic.spec(sum.by_cases(logic, inner, cases[side])?, part)?;
            let same = logic.cong_arg(motive, logic.assume(logic.equation(whole, injected)))?;
            let holds = logic.eq_mp_back(logic.normalized(same)?, logic.normalized(holds)?)?;
            branches.push((vec![part], holds));
        }
        logic.close(
            &[whole],
            &[],
            halves.variants.exhaust(logic, whole, &branches)?,
        )
    }

    /// The equations that reduce [`Self::join`].
    pub(in crate::packages) fn case_equations(&self) -> Vec<Lemma> {
        let halves = self.halves.as_ref();
        halves.map_or_else(Vec::new, |halves| halves.variants.datatype.cases.clone())
    }

    /// The identity for one summand, and a constant function for each other.
    fn projections(&self, logic: &Logic, index: usize) -> Vec<Term> {
        let branch = |(other, &ty): (usize, &Type)| {
            let x = logic.var("x", ty);
            match other == index {
                true => logic.lambda(x, x),
                false => logic.lambda(x, logic.arbitrary(self.summands[index])),
            }
        };
        self.summands.iter().enumerate().map(branch).collect()
    }

    /// The inverse of [`Self::inject`].
    pub(in crate::packages) fn project(
        &self,
        logic: &Logic,
        index: usize,
        value: Term,
    ) -> Result<Term> {
        match self.halves {
            None => Ok(value),
            Some(_) => Ok(logic.app(self.join(logic, &self.projections(logic, index))?, value)),
        }
    }

    /// From `a = b`, derives `project a = project b`.
    pub(in crate::packages) fn project_cong(
        &self,
        logic: &Logic,
        index: usize,
        equation: Thm,
    ) -> Result<Thm> {
        match self.halves {
            None => Ok(equation),
            Some(_) => logic.cong_arg(self.join(logic, &self.projections(logic, index))?, equation),
        }
    }

    /// `⊢ project (inject value) = value`.
    pub(in crate::packages) fn project_inject(
        &self,
        logic: &Logic,
        index: usize,
        value: Term,
    ) -> Result<Thm> {
        if self.halves.is_none() {
            return Ok(logic.refl(value));
        }
        let selected = self.select(logic, &self.projections(logic, index), index, value)?;
        logic.trans(selected, logic.beta(logic.sides(selected)?.1)?)
    }
}
