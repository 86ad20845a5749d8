//! Sets as predicates. `t ∈ S` is read as a predicate of the components of `t`, as far as every
//! member that the rules mention is written as a tuple.

use crate::logic::{ConstName, LemmaName, Logic, Result, Term, TermKind, Thm, Type};

/// How the members of a set are taken apart.
pub(super) enum Layout {
    Whole(Type),
    Pair(Box<[Layout; 2]>),
}

impl Layout {
    /// The pairs that all of `members`, which have the type `ty`, have in common.
    fn common(l: &Logic, ty: Type, members: &[Term]) -> Self {
        let pairs = members
            .iter()
            .map(|&member| l.as_call::<2>(ConstName::Pair.name(), member));
        match pairs.collect::<Option<Vec<_>>>() {
            Some(pairs) if !pairs.is_empty() => Self::Pair(Box::new([0, 1].map(|side| {
                let halves: Vec<Term> = pairs.iter().map(|pair| pair[side]).collect();
                Self::common(l, l.type_of(halves[0]), &halves)
            }))),
            _ => Self::Whole(ty),
        }
    }

    /// The layout of `set`, whose members have the type `ty`, in these formulas.
    pub(super) fn of(l: &Logic, set: Term, ty: Type, formulas: &[Term]) -> Self {
        let mut members = Vec::new();
        for &formula in formulas {
            l.visit(formula, |part| {
                members.extend(member_of(l, set, part));
                true
            });
        }
        Self::common(l, ty, &members)
    }

    /// The types of the components.
    pub(super) fn types(&self) -> Vec<Type> {
        match self {
            Self::Whole(ty) => vec![*ty],
            Self::Pair(halves) => halves.iter().flat_map(Self::types).collect(),
        }
    }

    /// The components of a member: its parts where it is written as a pair, and else its projections.
    fn components(&self, l: &Logic, member: Term) -> Result<Vec<Term>> {
        let Self::Pair(halves) = self else {
            return Ok(vec![member]);
        };
        let [first, second] = match l.as_call(ConstName::Pair.name(), member) {
            Some(parts) => parts,
            None => [
                l.call(ConstName::Fst, &[member])?,
                l.call(ConstName::Snd, &[member])?,
            ],
        };
        Ok([
            halves[0].components(l, first)?,
            halves[1].components(l, second)?,
        ]
        .concat())
    }

    /// A member made of fresh variables, which join `variables`.
    fn pattern(&self, l: &Logic, variables: &mut Vec<Term>) -> Result<Term> {
        match self {
            Self::Whole(ty) => {
                let variable = l.fresh("x", *ty);
                variables.push(variable);
                Ok(variable)
            }
            Self::Pair(halves) => {
                let parts = [
                    halves[0].pattern(l, variables)?,
                    halves[1].pattern(l, variables)?,
                ];
                l.call(ConstName::Pair, &parts)
            }
        }
    }

    /// The formula with `hole components` for each `member ∈ set`.
    pub(super) fn abstract_set(
        &self,
        l: &Logic,
        set: Term,
        hole: Term,
        formula: Term,
    ) -> Result<Term> {
        let inside = |part| self.abstract_set(l, set, hole, part);
        if !l.occurs(set, formula) {
            return Ok(formula);
        }
        if let Some(member) = member_of(l, set, formula) {
            return Ok(l.apps(hole, &self.components(l, inside(member)?)?));
        }
        match l.kind(formula) {
            TermKind::App(function, argument) => Ok(l.app(inside(function)?, inside(argument)?)),
            TermKind::Abs(..) if let Some((variable, body)) = l.open(formula) => {
                Ok(l.lambda(variable, inside(body)?))
            }
            _ => Ok(formula),
        }
    }

    /// `λxs. (xs) ∈ set`.
    pub(super) fn predicate(&self, l: &Logic, set: Term) -> Result<Term> {
        let mut variables = Vec::new();
        let member = self.pattern(l, &mut variables)?;
        Ok(l.lambdas(&variables, l.call(ConstName::Member, &[member, set])?))
    }

    /// The set of the members whose components satisfy `predicate`, which is no abstraction.
    pub(super) fn collect(&self, l: &Logic, predicate: Term) -> Result<Term> {
        let member = l.fresh("x", l.type_of(self.pattern(l, &mut Vec::new())?));
        let holds = l.apps(predicate, &self.components(l, member)?);
        l.call(ConstName::Collect, &[l.normalize(l.lambda(member, holds))])
    }

    /// `set = collect p ⊢ predicate set = p`.
    pub(super) fn collected(&self, l: &Logic, set: Term, p: Term) -> Result<Thm> {
        let mut variables = Vec::new();
        let member = self.pattern(l, &mut variables)?;
        let definition = l.assume(l.equation(set, self.collect(l, p)?));
        let unfolded = l.cong_arg(l.call(ConstName::Member, &[member])?, definition)?;
        let laws = [
            LemmaName::MemCollectEq,
            LemmaName::FstPair,
            LemmaName::SndPair,
        ];
        let laws = laws
            .into_iter()
            .map(|law| l.lemma(law))
            .collect::<Result<Vec<_>>>()?;
        let reduced = l.simplify_conv(&laws, l.sides(unfolded)?.1)?;
        l.abs_all(&variables, l.trans(unfolded, reduced)?)
    }
}

/// The `t` of `t ∈ set`.
fn member_of(l: &Logic, set: Term, formula: Term) -> Option<Term> {
    let [member, container] = l.as_call(ConstName::Member.name(), formula)?;
    (container == set).then_some(member)
}
