//! Opens and closes local theories, and records what their commands add.
//!
//! Closing one restores the context from before it, so only its claims and its elements outlive it.

mod export;

use std::sync::Arc;

pub(super) use export::Exporting;

use super::{Theory, roles};
use crate::context::locales::{Abbreviation, Element, General, LocalTheory, Origin, Specification};
use crate::context::{Effect, Enclosing, Role};
use crate::logic::{Claim, Lemma, Name, Term};
use crate::search::{Conditions, RuleKind};
use crate::signature::Signature;
use crate::syntax::Error;

impl Theory<'_> {
    pub(crate) fn local_theory(&self) -> Option<Arc<LocalTheory>> {
        self.context.locales.local_theory(self.logic)
    }

    /// The open local theories, innermost first.
    pub(crate) fn local_theories(&self) -> impl Iterator<Item = Arc<LocalTheory>> + use<> {
        std::iter::successors(self.local_theory(), |local| local.enclosing.clone())
    }

    /// Fixes the parameters and assumes the premises. The elements of a locale are left to the caller.
    pub(crate) fn open_local(
        &mut self,
        locale: Option<Name>,
        specification: Specification,
    ) -> Result<Arc<LocalTheory>, Error> {
        let (logic, enclosing) = (self.logic, self.local_theory());

        let (stem, qualifier) = match locale {
            Some(locale) => (locale.base(), self.full_name(locale.base())),
            None => ("context", self.qualifier()),
        };
        let name = self.lemma_name(&format!("{stem}°"));
        self.taken.insert(name);
        let local = LocalTheory::new(logic, [name, qualifier], locale, enclosing, specification);
        let local = Arc::new(local);
        self.context.enclosing = Some(Arc::new(Enclosing {
            context: self.context.clone(),
            claims: self.entries.len(),
        }));
        self.context.locales.open(Arc::clone(&local));
        self.context.signature.enter_local_theory(name);
        self.fix_parameters(&local);
        self.assume_premises(&local)?;
        Ok(local)
    }

    fn fix_parameters(&mut self, local: &LocalTheory) {
        let (logic, signature) = (self.logic, &mut self.context.signature);
        let (specification, fixing) = (&local.specification, local.fixing());
        for fixed in &local.types {
            let dictionaries = specification.sorts.dictionaries(logic, fixed.variable);
            let constant = |&variable: &Term| logic.head_constant(fixing.get(variable)?);
            let dictionaries: Vec<Name> = dictionaries.iter().filter_map(constant).collect();
            let sort = specification.sorts.get(fixed.variable);
            signature.fix_type(logic, fixed.local, sort, &dictionaries);
        }
        for fixed in &local.parameters {
            let Some(name) = logic.head_constant(fixed.local) else {
                continue;
            };
            logic.declare_constant(name, logic.type_of(fixed.local));
            let mut written = specification.parameters.iter();
            if let Some(parameter) = written.find(|p| p.variable == fixed.variable) {
                signature.fix_constant(logic, name, fixed.local, parameter.notation.as_ref());
            }
        }
    }

    fn assume_premises(&mut self, local: &LocalTheory) -> Result<(), Error> {
        let logic = self.logic;
        let Some(assumed) = local.assumed(logic) else {
            return Ok(());
        };
        self.add_local_lemma(assumed.lemma, Origin::Assumed);
        let fixing = local.fixing();
        let classes = local.specification.sorts.premises(logic).into_iter();
        for (index, class) in classes.enumerate() {
            let lemma = Lemma {
                name: self.lemma_name("°class"),
                statement: logic.instantiate(class, &fixing),
            };
            self.add_local_lemma(lemma, Origin::Premise(index));
            self.apply(Effect::Register {
                role: Role::Instance,
                lemma,
                score: None,
            })?;
            self.assert_with_dictionaries(lemma)?;
        }
        Ok(())
    }

    /// Gives the search the laws of a fixed type as soon as it meets one of their dictionaries. A rule
    /// whose trigger binds only some of those matches its class premise like any other fact.
    fn assert_with_dictionaries(&mut self, class: Lemma) -> Result<(), Error> {
        let (logic, span) = (self.logic, self.span);
        let dictionaries = logic.strip_app(class.statement).1;
        for dictionary in dictionaries.into_iter().filter(|&d| logic.is_dictionary(d)) {
            let conditions = Conditions {
                with_terms: vec![dictionary],
                score: Some(roles::INSTANCE_SCORE),
                ..Conditions::default()
            };
            let role = Role::Rule(RuleKind::Forward);
            roles::act(logic, &mut self.context, role, &class.into(), &conditions)
                .map_err(|why| Error::new(span, why))?;
        }
        Ok(())
    }

    /// Declares a lemma of the open local theory that needs no block in the certificate.
    pub(crate) fn add_local_lemma(&mut self, lemma: Lemma, origin: Origin) {
        self.declare_claim(&Claim::theorem(lemma));
        self.context.locales.origins.change(lemma.name, origin);
    }

    /// Goes back to the context around the innermost local theory, and gives the elements that were
    /// added in it. None of them has any effect there yet.
    pub(crate) fn close_local(&mut self, local: &LocalTheory) -> Vec<Element> {
        let (logic, journal) = (self.logic, local.journal());
        let Some(enclosing) = self.context.enclosing.clone() else {
            return Vec::new();
        };
        let mut outer = enclosing.context.clone();
        outer.key = self.context.key;
        outer.anonymous = self.context.anonymous;
        let known = outer.locales.elements(logic, journal).len();
        let added = self.context.locales.elements(logic, journal)[known..].to_vec();
        if local.enclosing.is_some() {
            // Each claim has also left local lemmas and constants of the enclosing local theory.
            outer.declarations = self.context.declarations.clone();
            outer.locales.constants = self.context.locales.constants.clone();
            outer.locales.origins = self.context.locales.origins.clone();
        } else {
            for entry in &self.entries[enclosing.claims..] {
                outer.declarations.add(logic, &entry.claim);
            }
        }
        self.context = outer;
        added
    }

    /// Adds an effect that a command has had to those of the open instantiation or local theory.
    pub(super) fn record(&mut self, effect: Effect<Lemma>) {
        if let Some(target) = &mut self.target {
            target.effects.push(effect.clone());
        }
        let Some(local) = self.local_theory() else {
            return;
        };
        let mut effect = effect.map(|lemma| self.general(&local, lemma));
        let export = |constant: &mut Name| {
            let global = self.context.locales.constants.latest(self.logic, *constant);
            *constant = global.map_or(*constant, |global| global.name);
        };
        match &mut effect {
            Effect::Define { constant, .. } | Effect::DefaultEquations { constant, .. } => {
                export(constant)
            }
            Effect::InductionGroup { members, .. } => members.iter_mut().for_each(export),
            // A proof inside may already use the general form, for other values of the parameters.
            Effect::Note { name, lemmas } if local.locale.is_some() => {
                let lemmas: Vec<Lemma> = lemmas.iter().map(|general| general.lemma).collect();
                let name = format!("{}.{name}", local.qualifier.base());
                self.context.facts.note(&name, &lemmas);
            }
            _ => {}
        }
        let locales = &mut self.context.locales;
        locales.add_element(local.journal(), Element::Effect(effect));
    }

    /// Runs `action` so that what it does adds no element.
    pub(crate) fn unrecorded<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.context.locales.clone();
        let result = action(self);
        self.context.locales.restore_elements(before);
        result
    }

    /// The general form of a lemma. That of an instance's lemma has to be claimed first.
    pub(crate) fn general(&mut self, local: &LocalTheory, lemma: Lemma) -> General {
        let Some(own) = local.own_part(lemma.name) else {
            return General {
                lemma,
                premises: None,
            };
        };
        if let Some(Origin::Exported(derived)) =
            self.context.locales.origins.latest(self.logic, lemma.name)
            && derived.arguments.is_empty()
        {
            return General {
                lemma: derived.general,
                premises: Some(derived.premises),
            };
        }
        let restated = Lemma {
            name: self.lemma_name(own),
            ..lemma
        };
        self.claim(Claim::theorem(restated), move |prover| {
            Ok(prover.logic.cite(lemma))
        });
        self.general(local, restated)
    }

    /// Adds the constants, abbreviations and notation that are new since `before` to the elements.
    pub(crate) fn record_syntax(&mut self, local: &LocalTheory, before: &Signature) {
        let (logic, context) = (self.logic, &mut self.context);
        for new in context.signature.constants_since(logic, before) {
            let Some(name) = local.own_part(new.name) else {
                continue;
            };
            let terms = [&[new.meaning], &new.classes[..]].concat();
            let general = local.generalize(logic, &context.locales, &terms);
            let abbreviation = Abbreviation {
                name: Name::new(name),
                body: general[0],
                classes: general[1..].to_vec(),
                is_printed: new.is_printed,
            };
            (context.locales).add_element(local.journal(), Element::Abbreviation(abbreviation));
        }
        for mut edit in context.signature.notation_since(before) {
            if local.own_part(edit.constant).is_some() {
                edit.constant = Name::new(edit.constant.base());
            }
            (context.locales).add_element(local.journal(), Element::Notation(edit));
        }
    }
}
