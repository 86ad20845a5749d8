//! Tuples of arguments. The recursion theorem is about functions of one argument.
//!
//! A tuple is bracketed to the right, and a tuple of one is that term itself.

use crate::logic::exact::at;
use crate::logic::{ConstName, LemmaName, Logic, Name, Result, Term, Thm, Type, TypeName};

fn pair() -> Name {
    ConstName::Pair.name()
}

/// `(t₁, …, tₙ)`, for at least one term.
pub(super) fn tuple(logic: &Logic, terms: &[Term]) -> Result<Term> {
    match terms {
        [] => Err(logic.mismatch("a tuple", terms)),
        &[only] => Ok(only),
        [first, rest @ ..] => logic.call(pair(), &[*first, tuple(logic, rest)?]),
    }
}

/// From `aᵢ = bᵢ`, derives `(a₁, …, aₙ) = (b₁, …, bₙ)`.
pub(super) fn tuple_cong(logic: &Logic, equations: &[Thm]) -> Result<Thm> {
    match equations {
        [] => Err(logic.mismatch("a tuple", &[])),
        &[only] => Ok(only),
        [first, rest @ ..] => {
            let parts = [*first, tuple_cong(logic, rest)?];
            let left = [logic.sides(parts[0])?.0, logic.sides(parts[1])?.0];
            logic.cong_args(logic.head(tuple(logic, &left)?), &parts)
        }
    }
}

#[derive(Clone, Copy)]
enum Side {
    First,
    Second,
}

/// A way into nested pairs.
#[derive(Clone, Default)]
pub(super) struct Component(Vec<Side>);

impl Component {
    /// The places of the arguments in a tuple of `count`.
    pub(super) fn arguments(count: usize) -> Vec<Self> {
        let argument = |index| {
            let mut path = vec![Side::Second; index];
            path.extend((index + 1 < count).then_some(Side::First));
            Self(path)
        };
        (0..count).map(argument).collect()
    }

    /// The parts of a value of this type that are not pairs, each with its type.
    pub(super) fn leaves(logic: &Logic, ty: Type) -> Vec<(Self, Type)> {
        let halves = match logic.type_parts(ty) {
            Some((operator, halves)) if operator == TypeName::Prod.name() => halves,
            _ => return vec![(Self::default(), ty)],
        };
        let mut leaves = Vec::new();
        for (side, half) in [Side::First, Side::Second].into_iter().zip(halves) {
            for (mut component, ty) in Self::leaves(logic, half) {
                component.0.insert(0, side);
                leaves.push((component, ty));
            }
        }
        leaves
    }

    /// The component of `whole`, written with `fst` and `snd`.
    pub(super) fn of(&self, logic: &Logic, whole: Term) -> Result<Term> {
        self.0
            .iter()
            .try_fold(whole, |term, side| logic.call(side.projection(), &[term]))
    }

    /// `⊢ self.of(whole) = t`, where `t` has no projection of a written pair.
    pub(super) fn reduce(&self, logic: &Logic, whole: Term) -> Result<Thm> {
        self.0.iter().try_fold(logic.refl(whole), |so_far, side| {
            let (_, value) = logic.sides(so_far)?;
            let projected = logic.call(side.projection(), &[value])?;
            let outer = logic.cong_arg(logic.head(projected), so_far)?;
            if logic.as_call::<2>(pair(), value).is_none() {
                return Ok(outer);
            }
            let equation = logic.find_lemma(side.equation())?;
            logic.trans(outer, at(logic, equation, projected)?)
        })
    }
}

impl Side {
    fn projection(self) -> Name {
        match self {
            Self::First => ConstName::Fst.name(),
            Self::Second => ConstName::Snd.name(),
        }
    }

    fn equation(self) -> Name {
        match self {
            Self::First => LemmaName::FstPair.name(),
            Self::Second => LemmaName::SndPair.name(),
        }
    }
}

/// `h (fst p) (fst (snd p)) …`, with `count` arguments.
pub(super) fn spread(logic: &Logic, h: Term, count: usize, p: Term) -> Result<Term> {
    Component::arguments(count)
        .iter()
        .try_fold(h, |h, argument| Ok(logic.app(h, argument.of(logic, p)?)))
}

/// `⊢ spread(h, (t₁, …, tₙ)) = h t₁ … tₙ`.
pub(super) fn spread_conv(logic: &Logic, h: Term, terms: &[Term]) -> Result<Thm> {
    let whole = tuple(logic, terms)?;
    let equations: Vec<Thm> = Component::arguments(terms.len())
        .iter()
        .map(|argument| argument.reduce(logic, whole))
        .collect::<Result<_>>()?;
    logic.cong_args(h, &equations)
}
