//! Repeats the elements of a locale for an instance: its facts, rules, abbreviations and notation.
//!
//! An instance is activated once in a context, which is what ends cycles of `sublocale`.

use rustc_hash::FxHashMap;

use crate::context::Effect;
use crate::context::locales::{
    Abbreviation, Application, Derived, Element, General, Inclusion, Instance, Origin, Witness,
    rewritten, spellings,
};
use crate::infer::statement::sorts_of;
use crate::logic::{Claim, Lemma, Name, Subst, Term};
use crate::signature::{LOCAL_MARK, is_dictionary};
use crate::syntax::Error;
use crate::syntax::ast::Hiding;
use crate::theory::Theory;

/// A cycle of locales whose values keep growing would never end. Real hierarchies are far shallower.
const MAX_DEPTH: usize = 40;

/// Values that double in each round would be too deep to work with long before that.
const MAX_SIZE_IN_CYCLE: u32 = 300;

/// Several such cycles side by side, each of which ends in time, could still multiply.
const MAX_INSTANCES: usize = 2_000;

/// Activates an instance. Its facts are also rewritten as those of the locales under it were.
pub(super) fn activate(theory: &mut Theory, mut instance: Instance) -> Result<(), Error> {
    let (logic, locales) = (theory.logic, &theory.context.locales);
    let below = included(theory, instance.locale).into_iter();
    for other in below.flat_map(|locale| locales.instances(logic, locale)) {
        for rewrite in &other.rewrites {
            if !instance.rewrites.contains(rewrite) {
                instance.rewrites.push(*rewrite);
            }
        }
    }
    Activation::new(theory, true).activate(instance)
}

/// Activates only the abbreviations and the notation, for which nothing has to be proved.
pub(crate) fn activate_syntax(theory: &mut Theory, application: &Application) -> Result<(), Error> {
    let instance = application.instance(theory, None);
    Activation::new(theory, false).activate(instance)
}

/// Repeats the elements of a locale with no parameters, however often that has been done before.
pub(crate) fn unbundle(theory: &mut Theory, bundle: &Application) -> Result<(), Error> {
    let instance = bundle.instance(theory, None);
    let elements = theory
        .context
        .locales
        .elements(theory.logic, instance.locale)
        .to_vec();
    Activation::new(theory, true).repeat(&instance, &elements)
}

/// Repeats elements that were just added to a locale for its instances in the present scope. The
/// instance that is the open local theory has had them already.
pub(crate) fn propagate(theory: &mut Theory, locale: Name, added: &[Element]) -> Result<(), Error> {
    let local = theory.local_theory();
    let (scope, own) = local.map(|local| (local.name, local.fixing())).unzip();
    let is_own = |values: &Subst| own.as_ref().is_some_and(|own| is_same(own, values));
    let mut instances = theory
        .context
        .locales
        .instances(theory.logic, locale)
        .to_vec();
    instances.retain(|instance| instance.scope == scope && !is_own(&instance.values));
    let mut activation = Activation::new(theory, true);
    (instances.iter()).try_for_each(|instance| activation.repeat(instance, added))
}

/// The names that a locale and those that it includes define, without qualifiers.
pub(crate) fn names_of(theory: &Theory, locale: Name) -> Vec<Name> {
    let locales = included(theory, locale).into_iter();
    let elements = locales.flat_map(|locale| theory.context.locales.elements(theory.logic, locale));
    let name = |element: &Element| match element {
        Element::Abbreviation(abbreviation) => Some(abbreviation.name),
        _ => None,
    };
    elements.filter_map(name).collect()
}

/// The locale, and those that it includes, directly or not.
fn included(theory: &Theory, locale: Name) -> Vec<Name> {
    let (mut found, mut next) = (vec![locale], 0);
    while let Some(&locale) = found.get(next) {
        for element in theory.context.locales.elements(theory.logic, locale) {
            if let Element::Include(inclusion) = element
                && !found.contains(&inclusion.locale)
            {
                found.push(inclusion.locale);
            }
        }
        next += 1;
    }
    found
}

fn is_same(a: &Subst, b: &Subst) -> bool {
    a.terms == b.terms
}

struct Activation<'t, 'a> {
    theory: &'t mut Theory<'a>,
    has_facts: bool,
    /// The locales being activated, each included by the one before.
    chain: Vec<Name>,
    count: usize,
}

impl<'t, 'a> Activation<'t, 'a> {
    fn new(theory: &'t mut Theory<'a>, has_facts: bool) -> Self {
        Self {
            theory,
            has_facts,
            chain: Vec::new(),
            count: 0,
        }
    }

    fn is_active(&self, locale: Name, values: &Subst) -> bool {
        let active = (self.theory.context.locales).instances(self.theory.logic, locale);
        active.iter().any(|other| is_same(&other.values, values))
    }

    fn activate(&mut self, instance: Instance) -> Result<(), Error> {
        let is_entry = self.chain.is_empty() && self.is_entry(&instance);
        if !is_entry && self.is_active(instance.locale, &instance.values) {
            return Ok(());
        }
        let is_large =
            |&(_, value): &(Term, Term)| self.theory.logic.size(value) > MAX_SIZE_IN_CYCLE;
        let is_growing =
            self.chain.contains(&instance.locale) && instance.values.terms.iter().any(is_large);
        self.chain.push(instance.locale);
        self.count += 1;
        if is_growing || self.chain.len() > MAX_DEPTH || self.count > MAX_INSTANCES {
            return Err(self.endless());
        }
        let locales = &mut self.theory.context.locales;
        locales.add_instance(instance.clone());
        let elements = locales.elements(self.theory.logic, instance.locale);
        let elements = elements.to_vec();
        self.repeat(&instance, &elements)?;
        self.chain.pop();
        Ok(())
    }

    /// Whether this enters a locale. One with no parameters may have an equal global instance.
    fn is_entry(&self, instance: &Instance) -> bool {
        let active = (self.theory.context.locales).instances(self.theory.logic, instance.locale);
        let local = self.theory.local_theory();
        local.is_some_and(|local| local.locale == Some(instance.locale))
            && active.iter().all(|other| other.scope != instance.scope)
    }

    fn endless(&self) -> Error {
        let last = self.chain[self.chain.len() - 1];
        let earlier = &self.chain[..self.chain.len() - 1];
        let start = earlier.iter().rposition(|&locale| locale == last);
        let cycle = self.chain[start.unwrap_or(0)..].iter().map(|l| l.base());
        let message = format!(
            "this cycle of locales gives ever new instances: {}",
            cycle.collect::<Vec<_>>().join(" ⊆ ")
        );
        Error::new(self.theory.span, message)
    }

    fn repeat(&mut self, instance: &Instance, elements: &[Element]) -> Result<(), Error> {
        let mut lemmas: FxHashMap<Name, Lemma> = FxHashMap::default();
        for element in elements {
            match element {
                Element::Effect(effect) if self.has_facts => {
                    let effect = effect.clone().map(|general| {
                        let derive =
                            || self.lemma(instance, general, &instance.values, &instance.rewrites);
                        *lemmas.entry(general.lemma.name).or_insert_with(derive)
                    });
                    self.apply(instance, effect);
                }
                Element::Effect(_) => {}
                Element::Abbreviation(abbreviation) => self.abbreviate(instance, abbreviation),
                Element::Notation(edit) if instance.keeps_notation => {
                    self.theory.context.signature.edit_notation(edit);
                }
                Element::Notation(_) => {}
                Element::Alias(alias) => {
                    for spelling in spellings(&instance.qualifiers, alias.base()) {
                        self.theory.context.signature.add_alias(&spelling, *alias);
                    }
                }
                Element::Include(inclusion) => self.include(instance, inclusion)?,
            }
        }
        Ok(())
    }

    fn apply(&mut self, instance: &Instance, effect: Effect<Lemma>) {
        match effect {
            Effect::Note { name, lemmas } => {
                for name in spellings(&instance.qualifiers, name) {
                    self.theory.context.facts.note(&name, &lemmas);
                }
            }
            // The general equations unfold the constant at all values.
            Effect::Define { .. } => {}
            // At some values a rule has no pattern left, as when a parameter is `λx. x`.
            effect => self.theory.apply(effect).unwrap_or_default(),
        }
    }

    /// The lemma at `values`, which extend those of the instance.
    fn lemma(
        &mut self,
        instance: &Instance,
        general: General,
        values: &Subst,
        rewrites: &[Lemma],
    ) -> Lemma {
        let (logic, Some(premises)) = (self.theory.logic, general.premises) else {
            return general.lemma;
        };
        let values = logic.rename_apart(&[general.lemma.statement], values);
        let witness = instance.witness.filter(|_| premises > 0);
        let (all, conclusion) = logic.strip_implies(general.lemma.statement);
        let rest = logic.instantiate(logic.implies_all(&all[premises..], conclusion), &values);
        let conditions = witness.map(|witness| witness.conditions(logic));
        let full = general.lemma.name.as_str();
        let own = full.split_once(&format!(".{}.", instance.locale.base()));
        let own = Name::new(own.map_or(full, |(_, own)| own));
        let lemma = Lemma {
            name: (self.theory).lemma_name(&spellings(&instance.qualifiers, own)[0]),
            statement: logic.implies_all(
                &conditions.unwrap_or_default(),
                self.rewrite(rewrites, rest),
            ),
        };
        let derived = Derived {
            general: general.lemma,
            values,
            arguments: Vec::new(),
            premises,
            witness,
            rewrites: rewrites.to_vec(),
        };
        match instance.scope {
            Some(_) => self
                .theory
                .add_local_lemma(lemma, Origin::Instance(derived)),
            None => self.theory.claim(Claim::theorem(lemma), move |prover| {
                let logic = prover.logic;
                Ok(logic.convert(derived.prove(logic)?, lemma.statement)?)
            }),
        }
        lemma
    }

    /// The term in normal form, and rewritten.
    fn rewrite(&self, equations: &[Lemma], term: Term) -> Term {
        let (logic, term) = (self.theory.logic, self.theory.logic.normalize(term));
        let equation = rewritten(logic, equations, term).ok().flatten();
        let sides = equation.and_then(|equation| logic.sides(equation).ok());
        sides.map_or(term, |(_, right)| right)
    }

    fn abbreviate(&mut self, instance: &Instance, abbreviation: &Abbreviation) {
        let logic = self.theory.logic;
        let values = logic.rename_apart(&[abbreviation.body], &instance.values);
        let at_values = |term| logic.normalize(logic.instantiate(term, &values));
        let plain = at_values(abbreviation.body);
        let body = self.rewrite(&instance.rewrites, plain);
        let mut classes = Vec::from_iter(abbreviation.classes.iter().copied().map(at_values));
        classes.extend(instance.witness.iter().flat_map(|w| w.conditions(logic)));
        let sorts = sorts_of(
            logic,
            logic.implies_all(&classes, logic.equation(body, body)),
        );
        let mut leading: Vec<Term> = logic.free_vars(body);
        leading.retain(|&variable| !is_dictionary(logic, variable));

        let spellings = spellings(&instance.qualifiers, abbreviation.name);
        let name = self.unused_name(instance, &spellings[0]);
        let signature = &mut self.theory.context.signature;
        if signature.name_term(
            logic,
            name,
            (&leading, body),
            &sorts,
            abbreviation.is_printed && body == plain,
        ) {
            signature.hide_constant(name, Hiding::Unqualified);
            signature.alias_constant(Name::new(&spellings[spellings.len() - 1]), name);
        }
    }

    /// A full name that ends in `spelling`. In a local theory the plain one is left to a new definition.
    fn unused_name(&self, instance: &Instance, spelling: &str) -> Name {
        let (theory, locale) = (&self.theory, instance.locale.base());
        let plain = instance.scope.is_none().then(|| theory.full_name(spelling));
        let numbered = (2..)
            .map(|number| theory.full_name(&format!("{locale}{LOCAL_MARK}{number}.{spelling}")));
        let mut names = plain.into_iter().chain(numbered);
        names
            .find(|&name| !theory.context.signature.has_constant(name))
            .expect("the numbers never end")
    }

    fn include(&mut self, outer: &Instance, inclusion: &Inclusion) -> Result<(), Error> {
        let logic = self.theory.logic;
        let mut terms = Vec::from_iter(inclusion.values.terms.iter().map(|&(_, value)| value));
        terms.extend(inclusion.witness.map(|general| general.lemma.statement));
        terms.extend(
            inclusion
                .rewrites
                .iter()
                .map(|general| general.lemma.statement),
        );
        let extended = logic.rename_apart(&terms, &outer.values);
        let values = logic.compose(&inclusion.values, &extended);
        if self.is_active(inclusion.locale, &values) {
            return Ok(());
        }
        let has_facts = self.has_facts;
        let witness = inclusion.witness.filter(|_| has_facts).map(|general| {
            let lemma = self.lemma(outer, general, &extended, &[]);
            // A locale's premises are predicates, so every `⟶` belongs to a condition.
            let conditions = logic.strip_implies(lemma.statement).0.len();
            Witness { lemma, conditions }
        });
        let mut rewrites = Vec::new();
        for &general in inclusion.rewrites.iter().filter(|_| has_facts) {
            rewrites.push(self.lemma(outer, general, &extended, &[]));
        }
        rewrites.extend(&outer.rewrites);
        rewrites.retain(|lemma| logic.as_equation(lemma.statement).is_some());
        self.activate(Instance {
            locale: inclusion.locale,
            qualifiers: [&outer.qualifiers[..], inclusion.qualifier.as_slice()].concat(),
            values,
            witness,
            rewrites,
            keeps_notation: outer.keeps_notation && inclusion.keeps_notation,
            scope: outer.scope,
        })
    }
}
