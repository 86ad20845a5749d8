//! `interpret`: brings the facts, rules and names of a locale into the rest of a block.
//!
//! They are local facts, since the values and the proof may rest on what the block has assumed.

use rustc_hash::FxHashMap;

use super::{Claims, Result};
use crate::context::locales::{Application, Element, General, Inclusion, Qualifier, spellings};
use crate::context::{ClasetChange, Effect, Safety, SimpChange, without_classes};
use crate::goals::{Fact, Schematic, TacticContext};
use crate::logic::{self, Logic, Name, Proposition, Subst, Term, Thm, TypeKind};
use crate::proof::methods::Runner;
use crate::proof::scope::ProofScope;
use crate::proof::{laws, locale_expression};
use crate::signature::Class;
use crate::syntax::Span;
use crate::syntax::ast::{Attribute, Expression, Ident, Plan, Text};

/// A cycle of `sublocale` may give ever new instances. Real hierarchies have a few dozen.
const MAX_INSTANCES: usize = 200;

/// Proves the predicates of the instances, which it gives, and adds what they bring to the scope.
pub(super) fn run(
    runner: &Runner,
    scope: &mut ProofScope,
    expression: &Expression,
    chained: &[Fact],
    plan: &Plan,
) -> Result<Vec<Fact>> {
    let (logic, context) = (runner.prover.logic, runner.prover.context);
    let read = locale_expression::read(logic, context, &scope.for_scripts(logic), expression)?;
    let predicates = read
        .applications
        .iter()
        .flat_map(|one| one.assumptions(logic));
    let goals: Vec<Proposition> = predicates.map(Proposition::atomic).collect();
    let claims = Claims {
        goals: &goals,
        inserted: &[],
        chained,
    };
    let proved = super::prove(runner, scope, &claims, plan)?;
    runner.with(|cx| {
        let mut activation = Activation {
            cx,
            scope,
            active: Vec::new(),
        };
        for application in &read.applications {
            activation.start(application, &proved)?;
        }
        Ok(proved.iter().copied().map(Fact::atomic).collect())
    })
}

struct Instance {
    locale: Name,
    qualifiers: Vec<Qualifier>,
    values: Subst,
    /// That the values meet the premises of the locale.
    premises: Vec<Thm>,
}

struct Activation<'a> {
    cx: &'a TacticContext<'a>,
    scope: &'a mut ProofScope,
    active: Vec<(Name, Subst)>,
}

impl Activation<'_> {
    fn start(&mut self, application: &Application, proved: &[Thm]) -> logic::Result<()> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let theorem = |premise| {
            let own = proved
                .iter()
                .copied()
                .find(|&one| logic.conclusion(one) == premise);
            own.or_else(|| cx.prove_class(premise))
                .ok_or_else(|| logic.mismatch("a class premise", &[premise]))
        };
        self.activate(&Instance {
            locale: application.locale.name,
            qualifiers: Vec::from_iter(application.qualifier),
            values: application.values.clone(),
            premises: application
                .premises(logic)
                .into_iter()
                .map(theorem)
                .collect::<logic::Result<_>>()?,
        })
    }

    fn activate(&mut self, instance: &Instance) -> logic::Result<()> {
        let (logic, locales) = (self.cx.logic, &self.cx.context.locales);
        let is_same = |(locale, values): &(Name, Subst)| {
            *locale == instance.locale && values.terms == instance.values.terms
        };
        if self.active.len() == MAX_INSTANCES || self.active.iter().any(is_same) {
            return Ok(());
        }
        self.active.push((instance.locale, instance.values.clone()));
        let mut known = self
            .scope
            .local(laws::interpreted())
            .unwrap_or_default()
            .to_vec();
        known.extend(instance.premises.last().copied().map(Fact::atomic));
        self.scope.note(Some(laws::interpreted()), &known);

        let mut facts: FxHashMap<Name, Fact> = FxHashMap::default();
        for element in locales.elements(logic, instance.locale) {
            match element {
                Element::Effect(effect) => self.repeat(instance, effect, &mut facts)?,
                Element::Abbreviation(abbreviation) => {
                    let values = logic.rename_apart(&[abbreviation.body], &instance.values);
                    let body = logic.normalize(logic.instantiate(abbreviation.body, &values));
                    for name in spellings(&instance.qualifiers, abbreviation.name) {
                        self.scope.abbreviate(logic, Name::new(&name), body);
                    }
                }
                Element::Include(inclusion) => self.include(instance, inclusion)?,
                Element::Notation(_) | Element::Alias(_) => {}
            }
        }
        Ok(())
    }

    fn include(&mut self, outer: &Instance, inclusion: &Inclusion) -> logic::Result<()> {
        let logic = self.cx.logic;
        let mut premises = Vec::new();
        if let Some(witness) = inclusion.witness {
            let all = instantiate(logic, outer, witness, &outer.values)?;
            // It has class premises of its own only if the values have further type variables.
            if logic.as_implies(logic.conclusion(all)).is_some() {
                return Ok(());
            }
            premises = logic.conj_parts(all, logic.conjuncts(logic.conclusion(all)).len())?;
        }
        self.activate(&Instance {
            locale: inclusion.locale,
            qualifiers: [&outer.qualifiers[..], inclusion.qualifier.as_slice()].concat(),
            values: logic.compose(&inclusion.values, &outer.values),
            premises,
        })
    }

    fn repeat(
        &mut self,
        instance: &Instance,
        effect: &Effect<General>,
        facts: &mut FxHashMap<Name, Fact>,
    ) -> logic::Result<()> {
        let cx = self.cx;
        let mut fact = |general: General| match facts.get(&general.lemma.name) {
            Some(known) => Ok(known.clone()),
            None => fact_of(cx, instance, general)
                .inspect(|new| drop(facts.insert(general.lemma.name, new.clone()))),
        };
        if let Effect::Note { name, lemmas } = effect {
            let noted = lemmas
                .iter()
                .copied()
                .map(fact)
                .collect::<logic::Result<Vec<_>>>()?;
            for name in spellings(&instance.qualifiers, *name) {
                self.scope.note(Some(Name::new(&name)), &noted);
            }
        } else if let Some((general, attribute)) = declaration(effect) {
            self.scope.declare(&attribute, &[fact(general)?]);
        }
        Ok(())
    }
}

/// A general lemma at `values`, without the premises of the locale.
fn instantiate(
    logic: &Logic,
    instance: &Instance,
    general: General,
    values: &Subst,
) -> logic::Result<Thm> {
    let Some(count) = general.premises else {
        return logic.normalized(logic.cite(general.lemma));
    };
    let theorem = logic.normalized(logic.inst(logic.cite(general.lemma), values))?;
    logic.mp_all(theorem, &instance.premises[..count])
}

fn fact_of(cx: &TacticContext, instance: &Instance, general: General) -> logic::Result<Fact> {
    let (logic, statement) = (cx.logic, general.lemma.statement);
    let cited = cx
        .cite(general.lemma)
        .map_err(|_| logic.mismatch("a fact", &[statement]))?;
    if general.premises.is_none() {
        return Ok(cited);
    }
    // The other variables get new names, which no assumption of the block has.
    let (mut values, mut schematic) = (instance.values.clone(), Schematic::default());
    for ty in logic.type_vars(statement) {
        if let TypeKind::Var(name) = logic.type_kind(ty)
            && values.types.iter().all(|&(key, _)| key != ty)
        {
            let new = logic.type_var(format!("{name}°").as_str());
            values.types.push((ty, new));
            schematic.types.push(new);
        }
    }
    for variable in logic.free_vars(statement) {
        if values.get(variable).is_none() {
            let new = logic.fresh(
                logic.hint(variable),
                logic.instantiate_type(logic.type_of(variable), &values.types),
            );
            values.terms.push((variable, new));
            schematic.variables.push(new);
        }
    }
    let mut theorem = instantiate(logic, instance, general, &values)?;
    while let Some((premise, _)) = logic.as_implies(logic.conclusion(theorem))
        && Class::of_formula(logic, premise).is_some()
    {
        theorem = logic.mp(theorem, logic.assume(premise))?;
        schematic.classes.push(premise);
    }
    let arrows = |term: Term| logic.strip_implies(term).0.len();
    let dropped =
        arrows(without_classes(logic, statement)).saturating_sub(arrows(logic.conclusion(theorem)));
    let mut fact = Fact::new(
        theorem,
        cited.shape.layers().iter().skip(dropped).cloned().collect(),
    );
    fact.cases = cited.cases.map(|tags| {
        let mut tags = (*tags).clone();
        tags.consumes = tags.consumes.map(|count| count.saturating_sub(dropped));
        tags.into()
    });
    Ok(fact.with_schematic(logic, schematic))
}

/// The attribute by which a block would have this effect, and the lemma.
fn declaration(effect: &Effect<General>) -> Option<(General, Attribute)> {
    let sign = |safety| match safety {
        Safety::Safe => Some("!"),
        Safety::Unsafe => None,
        Safety::Extra => Some("?"),
    };
    let (lemma, name, argument) = match *effect {
        Effect::Simp { lemma, change } => match change {
            SimpChange::Add => (lemma, "simp", None),
            SimpChange::Delete => (lemma, "simp", Some("del")),
            SimpChange::Split => (lemma, "split", None),
            SimpChange::DeleteSplit => (lemma, "split", Some("del")),
            SimpChange::Cong => (lemma, "cong", None),
            SimpChange::DeleteCong => (lemma, "cong", Some("del")),
        },
        Effect::Classical { lemma, change } => match change {
            ClasetChange::Intro(safety) => (lemma, "intro", sign(safety)),
            ClasetChange::Elim(safety) => (lemma, "elim", sign(safety)),
            ClasetChange::Dest(safety) => (lemma, "dest", sign(safety)),
            ClasetChange::Iff => (lemma, "iff", None),
            ClasetChange::Delete => (lemma, "rule", Some("del")),
        },
        Effect::Collect {
            name,
            lemma,
            is_member,
        } => (lemma, name.as_str(), (!is_member).then_some("del")),
        _ => return None,
    };
    let span = Span::default();
    let attribute = Attribute {
        name: Ident {
            name: name.into(),
            span,
        },
        arguments: Vec::from_iter(argument.map(|text| Text {
            text: text.into(),
            span,
        })),
        sections: Vec::new(),
    };
    Some((lemma, attribute))
}
