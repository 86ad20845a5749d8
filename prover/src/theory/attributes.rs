//! Attributes: `[rewrite]` after a name, `declare`, and the options in `[[…]]`.
//!
//! Those of auto2 do what their `setup` functions do. Those of Isabelle's own methods matter only to
//! proofs in other styles.

use super::Theory;
use super::roles::{ROLES, register};
use crate::context::Effect;
use crate::logic::Lemma;
use crate::search::Conditions;
use crate::syntax::ast::{Attribute, FactRef};
use crate::syntax::{Error, did_you_mean};

/// Attributes that give a lemma to `simp`, `auto` or `blast`.
const DEFAULTS: &[&str] = &["simp", "intro", "dest", "elim", "iff"];

/// Attributes for tools that do not exist here, or that change nothing without a meta-logic.
const WITHOUT_EFFECT: &[&str] = &[
    "abs_def",
    "ac_simps",
    "algebra_simps",
    "case_names",
    "cases",
    "code",
    "code_unfold",
    "cong",
    "consumes",
    "induct",
    "mono",
    "no_atp",
    "rule_format",
    "sep_proc",
    "split",
    "sym",
    "trans",
];

/// Attributes by which Isabelle derives another theorem. Ignoring one would name the wrong theorem.
const DERIVING: &[&str] = &[
    "OF",
    "THEN",
    "folded",
    "of",
    "simplified",
    "unfolded",
    "where",
];

impl Theory<'_> {
    /// The lemmas of a reference, after its attributes have acted.
    pub(crate) fn facts(&mut self, reference: &FactRef) -> Result<Vec<Lemma>, Error> {
        let lemmas = self.context.facts.resolve(self.logic, reference)?;
        self.apply_attributes(&reference.attributes, &lemmas)
    }

    pub(crate) fn all_facts(&mut self, references: &[FactRef]) -> Result<Vec<Lemma>, Error> {
        let lists = references.iter().map(|reference| self.facts(reference));
        Ok(lists.collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// Applies the attributes in order, and gives the lemmas as `symmetric` has left them.
    pub(crate) fn apply_attributes(
        &mut self,
        attributes: &[Attribute],
        lemmas: &[Lemma],
    ) -> Result<Vec<Lemma>, Error> {
        let mut lemmas = lemmas.to_vec();
        for attribute in attributes {
            for lemma in &mut lemmas {
                *lemma = self.apply_attribute(attribute, *lemma)?;
            }
        }
        Ok(lemmas)
    }

    fn apply_attribute(&mut self, attribute: &Attribute, lemma: Lemma) -> Result<Lemma, Error> {
        let (name, span) = (attribute.name.name.as_str(), attribute.name.span);
        if let Some(entry) = ROLES.iter().find(|entry| entry.attribute == name) {
            if let Some(argument) = attribute.arguments.first() {
                return Err(Error::new(
                    argument.span,
                    format!("`{name}` takes no argument"),
                ));
            }
            register(self, entry, &lemma.into(), &Conditions::default(), span)?;
            let (role, score) = (entry.role, None);
            self.record(Effect::Register { role, lemma, score });
        } else if DEFAULTS.contains(&name) {
            let is_added = attribute.arguments.iter().all(|word| &*word.text != "del");
            // The library says itself which of its lemmas the search should use.
            if !self.context.theory.is_in_library() {
                self.perform(Effect::Default { lemma, is_added })?;
            }
        } else if name == "symmetric" {
            return self.symmetric(lemma).ok_or_else(|| {
                Error::new(span, format!("`{}` is not an equation", lemma.name.base()))
            });
        } else if DERIVING.contains(&name) {
            let message = format!("`{name}` is not supported; state the result as a lemma");
            return Err(Error::new(span, message));
        } else if !WITHOUT_EFFECT.contains(&name) {
            let known = ROLES.iter().map(|entry| entry.attribute);
            let hint = did_you_mean(name, known.chain(DEFAULTS.iter().copied()));
            return Err(Error::new(
                span,
                format!("unknown attribute `{name}`{hint}"),
            ));
        }
        Ok(lemma)
    }

    /// The lemma with the sides of its equation, or of its inequation, exchanged.
    fn symmetric(&mut self, lemma: Lemma) -> Option<Lemma> {
        let logic = self.logic;
        let (premises, conclusion) = logic.strip_implies(lemma.statement);
        let denied = logic.as_not(conclusion);
        let (left, right) = logic.as_equation(denied.unwrap_or(conclusion))?;
        let turned = logic.equation(right, left);
        let statement = denied.map_or(turned, |_| logic.not(turned));
        let statement = logic.implies_all(&premises, statement);
        let local = format!("{}.symmetric", lemma.name.base());
        Some(self.lemma(&local, statement, move |prover| {
            let logic = prover.logic;
            let assumed: Vec<_> = premises.iter().map(|&p| logic.assume(p)).collect();
            let theorem = logic.mp_all(logic.cite(lemma), &assumed)?;
            let theorem = match denied {
                None => logic.sym(theorem)?,
                Some(_) => {
                    let falsity = logic.not_elim(theorem, logic.sym(logic.assume(turned))?)?;
                    logic.not_intro(turned, falsity)?
                }
            };
            Ok(logic.discharge_all(&premises, theorem)?)
        }))
    }
}
