//! A locale with values for its parameters, before anything is proved of them.

use std::sync::Arc;

use super::{Locale, Qualifier};
use crate::logic::{Logic, Name, Subst, Term};

/// A locale with values for its parameters, as an expression gives them.
#[derive(Clone)]
pub(crate) struct Application {
    pub(crate) locale: Arc<Locale>,
    pub(crate) qualifier: Option<Qualifier>,
    pub(crate) values: Subst,
    pub(crate) keeps_notation: bool,
}

impl Application {
    pub(crate) fn assumptions(&self, logic: &Logic) -> Vec<Term> {
        self.at_values(logic, self.locale.specification.assumptions.clone())
    }

    pub(crate) fn premises(&self, logic: &Logic) -> Vec<Term> {
        self.at_values(logic, self.locale.specification.premises(logic))
    }

    fn at_values(&self, logic: &Logic, terms: Vec<Term>) -> Vec<Term> {
        let instance = |term| logic.normalize(logic.instantiate(term, &self.values));
        terms.into_iter().map(instance).collect()
    }

    /// The same, with `subst` applied to the values.
    pub(crate) fn then(&self, logic: &Logic, subst: &Subst) -> Self {
        Self {
            values: logic.compose(&self.values, subst),
            ..self.clone()
        }
    }
}

/// The name with all the qualifiers and, if that differs, with only those that must be written.
pub(crate) fn spellings(qualifiers: &[Qualifier], name: Name) -> Vec<String> {
    let spell = |with_optional: bool| {
        let written = qualifiers
            .iter()
            .filter(|q| with_optional || !q.is_optional);
        let parts: Vec<&str> = written
            .map(|q| q.name)
            .chain([name])
            .map(Name::as_str)
            .collect();
        parts.join(".")
    };
    let mut spellings = vec![spell(true), spell(false)];
    spellings.dedup();
    spellings
}
