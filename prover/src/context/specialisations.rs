//! Lets the search pass between a generic constant and the one that stands in for it at some type.
//!
//! A generic term always leads to the type's own. The way back costs a second copy of every such term,
//! so it is open only where a dictionary of the type is present, or a generic rule may need it.

use super::{Context, collect_constants};
use crate::infer::statement::sorts_of;
use crate::logic::{Lemma, Logic, Term, name};
use crate::search::{Conditions, RuleKind};
use crate::signature::{Class, Specialisation};

/// The two forms are one term to the user, so they are joined before anything else is done.
const SCORE: u32 = 1;

impl Context {
    /// Takes a lemma `c dictionaries x y = own x y`, where `c` is generic.
    pub(crate) fn add_specialisation(&mut self, logic: &Logic, lemma: Lemma) -> Result<(), String> {
        let shape = "it must equate a generic constant at a known type with another term";
        let (left, right) = logic.as_equation(lemma.statement).ok_or(shape)?;
        let name = logic.head_constant(left).ok_or(shape)?;
        let (head, arguments) = logic.strip_app(left);
        let count = (arguments.iter())
            .take_while(|&&a| logic.is_dictionary(a))
            .count();
        let (dictionaries, variables) = arguments.split_at(count);
        if dictionaries.iter().all(|&d| logic.is_var(d))
            || !variables.iter().all(|&v| logic.is_var(v))
        {
            return Err(shape.to_owned());
        }
        let entry = Specialisation {
            generic: logic.apps(head, dictionaries),
            own: logic.normalize(logic.lambdas(variables, right)),
            lemma,
        };
        self.signature.specialise(logic, name, entry);
        self.add_direction(logic, lemma, RuleKind::Rewrite, &[])?;
        if !logic.is_var(right) {
            self.add_direction(logic, lemma, RuleKind::RewriteBack, dictionaries)?;
        }
        Ok(())
    }

    /// Opens the way back for the constants of a rule's statement, if it has a declared class.
    pub(crate) fn let_rule_see_own_constants(&mut self, logic: &Logic, statement: Term) {
        let sorts = sorts_of(logic, statement);
        if !(sorts.iter()).any(|(_, sort)| sort.classes().any(Class::is_declared)) {
            return;
        }
        let mut constants = Vec::new();
        collect_constants(logic, statement, &mut constants);
        for constant in constants {
            let entries = self.signature.specialisations(logic, constant).iter();
            for lemma in Vec::from_iter(entries.map(|entry| entry.lemma)) {
                let table = name!("generic views");
                let is_open = !self.rules.filed(logic, table, lemma.name).is_empty();
                // A right side that is a bare variable gives no rule.
                if !is_open
                    && self
                        .add_direction(logic, lemma, RuleKind::RewriteBack, &[])
                        .is_ok()
                {
                    self.rules.file(table, lemma.name, lemma.into());
                }
            }
        }
    }

    fn add_direction(
        &mut self,
        logic: &Logic,
        lemma: Lemma,
        kind: RuleKind,
        present: &[Term],
    ) -> Result<(), String> {
        let conditions = Conditions {
            with_terms: present.to_vec(),
            score: Some(SCORE),
            ..Conditions::default()
        };
        (self.rules.add_rule(logic, &lemma.into(), kind, &conditions))
            .map_err(|error| error.to_string())
    }
}
