//! The lemmas that say on another carrier what those of `Arith` say on `nat`.
//!
//! A lemma that is not listed is about that carrier already.

use crate::logic::LemmaName;

/// For the lemmas about bounds.
pub(super) fn on_integers(lemma: LemmaName) -> LemmaName {
    match lemma {
        LemmaName::AddLeMono => LemmaName::IntBoundAdd,
        LemmaName::BoundAbsurd => LemmaName::IntBoundAbsurd,
        LemmaName::BoundAddLeft => LemmaName::IntBoundAddLeft,
        LemmaName::BoundAddRight => LemmaName::IntBoundAddRight,
        LemmaName::BoundDistinct => LemmaName::IntBoundDistinct,
        LemmaName::BoundDistinctSym => LemmaName::IntBoundDistinctSym,
        LemmaName::BoundNotLe => LemmaName::IntBoundNotLe,
        LemmaName::BoundNotLess => LemmaName::IntBoundNotLess,
        LemmaName::EqImpLe => LemmaName::IntBoundEqual,
        LemmaName::LeAntisym => LemmaName::IntBoundAntisym,
        LemmaName::LeTrans => LemmaName::IntBoundTrans,
        LemmaName::SucLeI => LemmaName::IntBoundLess,
        _ => lemma,
    }
}

/// For the lemmas about normal forms. The counterpart has the class as its first premise.
pub(super) fn in_semirings(lemma: LemmaName) -> LemmaName {
    match lemma {
        LemmaName::Add0 => LemmaName::SemiringZeroAdd,
        LemmaName::Add0Right => LemmaName::SemiringAddZero,
        LemmaName::Mult0 => LemmaName::SemiringZeroMult,
        LemmaName::Mult0Right => LemmaName::SemiringMultZero,
        LemmaName::Mult1 => LemmaName::SemiringOneMult,
        LemmaName::MultCommute => LemmaName::SemiringCommute,
        LemmaName::NormalAddBoth => LemmaName::SemiringAddBoth,
        LemmaName::NormalAddLeft => LemmaName::SemiringAddLeft,
        LemmaName::NormalAddRight => LemmaName::SemiringAddRight,
        LemmaName::NormalAtom => LemmaName::SemiringAtom,
        LemmaName::NormalJoin => LemmaName::SemiringJoin,
        LemmaName::NormalMult => LemmaName::SemiringMult,
        LemmaName::NormalScale => LemmaName::SemiringScale,
        LemmaName::NormalShift => LemmaName::SemiringShift,
        LemmaName::NormalShiftNumeral => LemmaName::SemiringShiftNumeral,
        _ => lemma,
    }
}
