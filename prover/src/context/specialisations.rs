//! Lets the search pass between a generic constant and the one that stands in for it at some type.
//!
//! A generic term always leads to the type's own. The way back costs a second copy of every such term,
//! so it is open only where a dictionary of the type is present, or a generic rule may need it.

use super::{Context, collect_constants};
use crate::infer::statement::sorts_of;
use crate::logic::{Lemma, Logic, Subst, Term, Type, name};
use crate::search::{Conditions, RuleKind};
use crate::signature::{Class, Sorts, Specialisation};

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
        self.simp_rules.specialise(logic, entry.generic, entry.own);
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

    /// The instances of a generic statement at the types that have their own form of one of its
    /// constants. Each gives a type variable that type, and its dictionaries.
    pub(crate) fn special_instances(&self, logic: &Logic, statement: Term) -> Vec<Subst> {
        let mut dictionaries = logic.free_vars(statement);
        dictionaries.retain(|&variable| logic.is_dictionary(variable));
        if dictionaries.is_empty() {
            return Vec::new();
        }
        let carrier =
            |dictionary| Some(Class::of_dictionary_type(logic, logic.type_of(dictionary))?.1);
        let mut choices: Vec<(Type, Type)> = Vec::new();
        logic.visit(statement, |part| {
            if let Some((_, last)) = logic.as_app(part)
                && dictionaries.contains(&last)
                && let Some((constant, variable)) = logic.head_constant(part).zip(carrier(last))
            {
                for entry in self.signature.specialisations(logic, constant) {
                    let own = logic
                        .as_app(entry.generic)
                        .and_then(|(_, last)| carrier(last));
                    let choice = own.map(|own| (variable, own));
                    choices.extend(choice.filter(|choice| !choices.contains(choice)));
                }
            }
            true
        });
        let instance = |(variable, own)| self.instance_at(logic, statement, variable, own);
        choices.into_iter().filter_map(instance).collect()
    }

    fn instance_at(
        &self,
        logic: &Logic,
        statement: Term,
        variable: Type,
        own: Type,
    ) -> Option<Subst> {
        let mut inner = Vec::new();
        logic.collect_type_vars(own, &mut inner);
        let apart = |(index, ty)| (ty, logic.type_var(format!("'element{index}").as_str()));
        let renaming: Vec<(Type, Type)> = inner.into_iter().enumerate().map(apart).collect();
        let own = logic.instantiate_type(own, &renaming);
        let mut needed = Sorts::default();
        let sorts = sorts_of(logic, statement);
        (self
            .signature
            .require_sort(logic, own, sorts.get(variable), &mut needed))
        .ok()?;
        let mut subst = Subst::default();
        subst.types.push((variable, own));
        for dictionary in logic.free_vars(statement) {
            if let Some((kind, ty)) = Class::of_dictionary_type(logic, logic.type_of(dictionary))
                && ty == variable
            {
                let value = self.signature.dictionary_for(logic, own, kind)?;
                subst.terms.push((dictionary, value));
            }
        }
        Some(subst)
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
