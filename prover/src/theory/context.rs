//! All that a point of a theory knows: names, notation, facts and registered rules.
//!
//! Every part is persistent. A proof keeps the context of its statement at the cost of a few pointers.

use std::sync::Arc;

use super::Key;
use super::facts::Facts;
use super::packages::Datatypes;
use super::places::Places;
use super::recursion::Congruences;
use super::script::Defaults;
use super::script::induction::InductionRules;
use super::signature::Signature;
use crate::logic::{Lemma, Logic, Name, base};
use crate::search::Rules;

#[derive(Clone)]
pub(crate) struct Context {
    /// The full name of the theory.
    pub(crate) theory: Name,
    /// A hash of every accepted command up to here, in imports too, without the proofs of lemmas.
    pub(crate) key: Key,
    pub(crate) signature: Signature,
    pub(crate) facts: Facts,
    pub(crate) rules: Rules,
    pub(crate) datatypes: Datatypes,
    pub(crate) inductions: InductionRules,
    pub(crate) congruences: Congruences,
    /// The defining equations of each constant, which may have premises.
    pub(crate) equations: imbl::HashMap<Name, Arc<[Lemma]>>,
    pub(crate) places: Places,
    /// What a proof in another style may use without naming it.
    pub(super) defaults: Defaults,
    /// How many lemmas of this theory have had no name.
    pub(super) anonymous: usize,
    /// Set by `declare [[print_trace]]`. It ends with the theory.
    pub(crate) trace: bool,
}

impl Context {
    fn base(logic: &Logic) -> Self {
        Self {
            theory: Name::new(base::THEORY),
            key: Key::of(base::THEORY),
            signature: Signature::new(logic),
            facts: Facts::base(logic),
            rules: Rules::default(),
            datatypes: Datatypes::default(),
            inductions: InductionRules::default(),
            congruences: Congruences::new(),
            equations: imbl::HashMap::new(),
            places: Places::default(),
            defaults: Defaults::default(),
            anonymous: 0,
            trace: false,
        }
    }

    /// The start of a theory. One with no imports knows only `HOL.Base`.
    pub(super) fn new(logic: &Logic, theory: Name, imports: &[&Context]) -> Self {
        let Some((&first, others)) = imports.split_first() else {
            return Self::new(logic, theory, &[&Self::base(logic)]);
        };
        let start = Key::of(theory.as_str());
        let mut context = Self {
            theory,
            key: imports.iter().fold(start, |key, i| key.then(i.key.bytes())),
            facts: Facts::new(theory, imports.iter().map(|import| &import.facts)),
            anonymous: 0,
            trace: false,
            ..first.clone()
        };
        for import in others {
            context.signature.merge(&import.signature);
            context.rules.merge(&import.rules);
            context.datatypes.merge(&import.datatypes);
            context.inductions.merge(&import.inductions);
            context.congruences = context.congruences.union(import.congruences.clone());
            context.equations = context.equations.union(import.equations.clone());
            context.places.merge(&import.places);
            context.defaults.merge(&import.defaults);
        }
        context.signature.enter_theory(theory);
        context
    }
}
