//! The rules and proof steps in force at one point of a theory, indexed by symbol.
//!
//! The index is persistent, so each lemma keeps its own at no cost. A search looks up only the symbols
//! that it meets, and so loads only their rules from a saved context.

mod clausify;
mod compile;
mod compiled;
mod direction;
mod finish;
mod pattern;
mod premises;
#[cfg(test)]
mod tests;
mod theorem;
mod triggers;

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smallvec::SmallVec;

pub(crate) use clausify::{is_reflexive, universal_rules};
pub(crate) use compiled::{
    CompiledRule, Disjunct, Equals, Filter, Part, Reshaping, Signed, Source, Trigger,
};
pub(crate) use direction::{CaseTrigger, Conditions, RuleError, RuleKind};
pub(crate) use pattern::{Pattern, Rigid, opaque_symbol, variable_mask};
pub(crate) use theorem::Derivation;
pub use theorem::Theorem;

use super::ProofStep;
use crate::logic::{Logic, Name, Term};
use crate::store::{AnyTable, Entry, Latest, Layers, Log, Position, Table, TermFree};

/// How the search treats the terms with some constant at their head.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Traits {
    /// A bit for each argument that is not matched just because the whole term is.
    pub(crate) lazy: u64,
    /// A class premise: it is matched as soon as any clause mentions it.
    pub(crate) class: bool,
    /// A proof step knows its meaning, so it makes a poor trigger.
    pub(crate) interpreted: bool,
    pub(crate) associative: bool,
    pub(crate) commutative: bool,
}

impl Traits {
    /// Whether the argument at this place is left unmatched until something else brings it up.
    #[inline]
    pub(crate) fn is_lazy(&self, place: u32) -> bool {
        self.lazy.checked_shr(place).unwrap_or(0) & 1 == 1
    }
}

impl TermFree for Traits {}

impl Entry for Traits {
    type Change = Self;

    fn apply(&mut self, new: &Self, _: Position) {
        self.lazy |= new.lazy;
        self.class |= new.class;
        self.interpreted |= new.interpreted;
        self.associative |= new.associative;
        self.commutative |= new.commutative;
    }
}

#[derive(Clone)]
pub(crate) struct KeyedTrigger {
    pub(crate) rule: Arc<CompiledRule>,
    pub(crate) trigger: u16,
    /// The same for all the triggers of a rule, and greater for a rule that was registered later.
    pub(crate) serial: u32,
    /// Those of its patterns. Most triggers wait for one, and their rules are then never looked at.
    pub(crate) symbols: SmallVec<[Name; 4]>,
}

/// Everything that a search loads when it meets one symbol.
#[derive(Clone, Default)]
pub(crate) struct SymbolRules {
    /// Each trigger is filed under just one of its symbols, the least used.
    pub(crate) triggers: Vec<KeyedTrigger>,
    /// For [`Rules::step`].
    pub(crate) steps: Vec<Name>,
    /// Patterns with their well-formedness conditions.
    wellformed: Vec<(Term, Vec<Term>)>,
    /// Those of all the triggers, worked out once for all searches.
    nestings: OnceLock<FxHashSet<(Name, Name)>>,
}

impl SymbolRules {
    /// Whether one of the triggers has `inner` directly under `outer`.
    pub(crate) fn has_nesting(&self, outer: Name, inner: Name) -> bool {
        let of = |keyed: &KeyedTrigger| keyed.rule.triggers[keyed.trigger as usize].nestings();
        let all = || self.triggers.iter().flat_map(of).collect();
        self.nestings.get_or_init(all).contains(&(outer, inner))
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) enum SymbolChange {
    Trigger {
        rule: Arc<CompiledRule>,
        trigger: u16,
        /// How many triggers of the rule were added just before this one.
        earlier: u16,
    },
    Step(Name),
    Wellformed(Term, Vec<Term>),
    RemoveTheorem(Name),
    RemoveNamed(String),
}

impl Entry for SymbolRules {
    type Change = SymbolChange;

    fn apply(&mut self, change: &SymbolChange, position: Position) {
        self.nestings.take();
        match change {
            SymbolChange::Trigger {
                rule,
                trigger,
                earlier,
            } => self.triggers.push(KeyedTrigger {
                rule: Arc::clone(rule),
                trigger: *trigger,
                serial: position - u32::from(*earlier),
                symbols: rule.triggers[*trigger as usize].symbols(),
            }),
            SymbolChange::Step(name) => {
                self.steps.retain(|known| known != name);
                self.steps.push(*name);
            }
            SymbolChange::Wellformed(pattern, conditions) => {
                self.wellformed.push((*pattern, conditions.clone()));
            }
            SymbolChange::RemoveTheorem(lemma) => {
                (self.triggers).retain(|keyed| origin(&keyed.rule) != Some(*lemma));
            }
            SymbolChange::RemoveNamed(name) => {
                (self.triggers).retain(|keyed| !answers_to(keyed.rule.name, name));
                self.steps.retain(|&step| !answers_to(step, name));
            }
        }
    }
}

/// The theorems that are filed under one key, by table.
#[derive(Clone, Default)]
struct Filed(Vec<(Name, Vec<Theorem>)>);

#[derive(Serialize, Deserialize)]
enum FiledChange {
    Add { table: Name, theorem: Theorem },
    RemoveTheorem(Name),
}

impl Entry for Filed {
    type Change = FiledChange;

    fn apply(&mut self, change: &FiledChange, _: Position) {
        match change {
            FiledChange::Add { table, theorem } => {
                match self.0.iter_mut().find(|(known, _)| known == table) {
                    Some((_, theorems)) => theorems.push(theorem.clone()),
                    None => self.0.push((*table, vec![theorem.clone()])),
                }
            }
            FiledChange::RemoveTheorem(lemma) => {
                for (_, theorems) in &mut self.0 {
                    theorems.retain(|theorem| theorem.name() != *lemma);
                }
            }
        }
    }
}

/// Where something has been registered. It may have been removed since.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Place {
    Symbol(Name),
    Filed { table: Name, key: Name },
}

impl TermFree for Place {}

/// Data from which a proof step can be made again, when a saved context is loaded.
#[typetag::serde]
pub(crate) trait StepRecipe: Send + Sync {
    fn step(&self) -> Arc<dyn ProofStep>;
}

#[derive(Clone)]
struct Step {
    step: Arc<dyn ProofStep>,
    /// A step from outside the crate has none, and a context that has one is not saved.
    recipe: Option<Arc<dyn StepRecipe>>,
}

impl Step {
    fn of(recipe: Arc<dyn StepRecipe>) -> Self {
        Self {
            step: recipe.step(),
            recipe: Some(recipe),
        }
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let missing = || serde::ser::Error::custom("the step has no recipe");
        self.recipe
            .as_ref()
            .ok_or_else(missing)?
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Step {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(Self::of)
    }
}

/// The rules and proof steps in force.
#[derive(Clone)]
pub(crate) struct Rules {
    symbols: Table<SymbolRules>,
    traits: Table<Traits>,
    steps: Table<Latest<Step>>,
    filed: Table<Filed>,
    /// By lemma, or by the name of a rule or a step that comes from none.
    places: Table<Log<Place>>,
}

impl Default for Rules {
    fn default() -> Self {
        Self::new(&Layers::default())
    }
}

/// Whether `full` is `name`, or ends with it after a dot.
fn answers_to(full: Name, name: &str) -> bool {
    (full.as_str().strip_suffix(name)).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

/// The symbol under which a step waits for the equations of a type.
pub(crate) fn equation_key(type_operator: Name) -> Name {
    Name::new(&format!("≈{type_operator}"))
}

/// The symbol under which a step waits for the terms of a type.
pub(crate) fn term_key(type_operator: Name) -> Name {
    Name::new(&format!("::{type_operator}"))
}

impl Rules {
    pub(crate) fn new(imports: &Layers) -> Self {
        Self {
            symbols: Table::new("rules", imports),
            traits: Table::new("traits", imports),
            steps: Table::new("steps", imports),
            filed: Table::new("filed", imports),
            places: Table::new("rule places", imports),
        }
    }

    pub(crate) fn tables(&self) -> [&dyn AnyTable; 5] {
        [
            &self.symbols,
            &self.traits,
            &self.steps,
            &self.filed,
            &self.places,
        ]
    }

    /// Loads all that a search may look up, so that the proofs over a later snapshot share it.
    pub(crate) fn load_all(&self, logic: &Logic) {
        self.symbols.load_all(logic);
        self.steps.load_all(logic);
        self.filed.load_all(logic);
    }

    pub(crate) fn entry<'a>(&'a self, logic: &'a Logic, name: Name) -> Option<&'a SymbolRules> {
        self.symbols.get(logic, name)
    }

    pub(crate) fn traits(&self, name: Name) -> Traits {
        self.traits.peek(name).copied().unwrap_or_default()
    }

    /// The step of this name. Within one proof it is always at the same address.
    pub(crate) fn step<'a>(
        &'a self,
        logic: &'a Logic,
        name: Name,
    ) -> Option<&'a Arc<dyn ProofStep>> {
        Some(&self.steps.latest(logic, name)?.step)
    }

    fn add_compiled(&mut self, logic: &Logic, rule: CompiledRule) {
        let (rule, mut earlier) = (Arc::new(rule), 0);
        for (index, trigger) in rule.triggers.iter().enumerate() {
            let mut symbols = Vec::new();
            for part in &trigger.parts {
                part.pattern.symbols(&mut symbols);
            }
            let load = |&name: &Name| self.entry(logic, name).map_or(0, |e| e.triggers.len());
            let Some(symbol) = symbols.into_iter().min_by_key(load) else {
                continue;
            };
            let change = SymbolChange::Trigger {
                rule: Arc::clone(&rule),
                trigger: index as u16,
                earlier,
            };
            self.symbols.change(symbol, change);
            earlier += 1;
            let owner = origin(&rule).unwrap_or(rule.name);
            self.places.change(owner, Place::Symbol(symbol));
        }
    }

    /// Adds a proof step of this crate.
    pub(crate) fn add_step(&mut self, recipe: impl StepRecipe + 'static) {
        self.index_step(Step::of(Arc::new(recipe)));
    }

    /// Adds a proof step from outside the crate.
    pub(crate) fn add_offered_step(&mut self, step: Arc<dyn ProofStep>) {
        self.index_step(Step { step, recipe: None });
    }

    fn index_step(&mut self, added: Step) {
        let (step, name) = (&added.step, Name::new(added.step.name()));
        let symbols = (step.constants().into_iter())
            .chain(step.types().into_iter().map(equation_key))
            .chain(step.term_types().into_iter().map(term_key));
        for symbol in symbols {
            self.symbols.change(symbol, SymbolChange::Step(name));
            self.places.change(name, Place::Symbol(symbol));
        }
        for constant in step.interprets() {
            let interpreted = Traits {
                interpreted: true,
                ..Traits::default()
            };
            self.traits.change(constant, interpreted);
        }
        self.steps.change(name, added);
    }

    /// Files a theorem where proof steps can read it, with [`super::Search::filed`].
    pub(crate) fn file(&mut self, table: Name, key: Name, theorem: Theorem) {
        self.places
            .change(theorem.name(), Place::Filed { table, key });
        self.filed.change(key, FiledChange::Add { table, theorem });
    }

    /// The theorems filed in a table under a key, oldest first.
    pub(crate) fn filed<'a>(&'a self, logic: &'a Logic, table: Name, key: Name) -> &'a [Theorem] {
        let tables = self.filed.get(logic, key).map_or(&[][..], |filed| &filed.0);
        let found = tables.iter().find(|(known, _)| *known == table);
        found.map_or(&[], |(_, theorems)| theorems)
    }

    /// Each place once.
    fn places_of(&self, owner: Name) -> Vec<Place> {
        let mut places = Vec::new();
        for &place in self.places.peek_all(owner) {
            if !places.contains(&place) {
                places.push(place);
            }
        }
        places
    }

    /// How a lemma is registered: the attributes of its rules, and the tables that it is filed in.
    pub(crate) fn describe(&self, logic: &Logic, lemma: Name) -> Vec<&'static str> {
        let mut found = Vec::new();
        for place in self.places_of(lemma) {
            match place {
                Place::Symbol(symbol) => {
                    let triggers = self
                        .entry(logic, symbol)
                        .into_iter()
                        .flat_map(|e| &e.triggers);
                    let own = triggers.filter(|keyed| origin(&keyed.rule) == Some(lemma));
                    found.extend(own.filter_map(|keyed| Some(keyed.rule.kind?.attribute())));
                }
                Place::Filed { table, key } => {
                    let mut theorems = self.filed(logic, table, key).iter();
                    let is_there = theorems.any(|theorem| theorem.name() == lemma);
                    found.extend(is_there.then(|| table.as_str()));
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// Removes the rules and the filed theorems that come from a lemma.
    pub(crate) fn remove_theorem(&mut self, lemma: Name) {
        for place in self.places_of(lemma) {
            match place {
                Place::Symbol(symbol) => {
                    (self.symbols).change(symbol, SymbolChange::RemoveTheorem(lemma));
                }
                Place::Filed { key, .. } => {
                    self.filed.change(key, FiledChange::RemoveTheorem(lemma))
                }
            }
        }
    }

    /// Removes the rules and steps of this name, whose qualifiers may be left out. Says whether there
    /// were any. A rule is named for its lemma, and the halves of an equivalence `lemma@eqforward` and
    /// `lemma@eqbackward`.
    pub(crate) fn remove_named(&mut self, logic: &Logic, name: &str) -> bool {
        let owner = name.split_once('@').map_or(name, |(lemma, _)| lemma);
        let owners = match self.places.contains(Name::new(owner)) {
            true => vec![Name::new(owner)],
            false => self.places.keys(),
        };
        let holds = |entry: &SymbolRules| {
            let rules = entry.triggers.iter().map(|keyed| keyed.rule.name);
            (rules.chain(entry.steps.iter().copied())).any(|full| answers_to(full, name))
        };
        let mut found = false;
        for owner in owners.into_iter().filter(|&full| answers_to(full, owner)) {
            for place in self.places_of(owner) {
                if let Place::Symbol(symbol) = place
                    && self.entry(logic, symbol).is_some_and(holds)
                {
                    (self.symbols).change(symbol, SymbolChange::RemoveNamed(name.to_owned()));
                    found = true;
                }
            }
        }
        found
    }

    /// Keeps the arguments of a constant at these places, counted from 0, from being matched until
    /// something else brings them up.
    pub(crate) fn lazy_arguments(
        &mut self,
        constant: Name,
        places: impl IntoIterator<Item = usize>,
    ) {
        let places = places.into_iter().filter(|&place| place < 64);
        let traits = Traits {
            lazy: places.fold(0, |mask, place| mask | 1 << place),
            ..Traits::default()
        };
        self.traits.change(constant, traits);
    }

    /// Marks the predicate of a class. A premise made of it is always a side condition, and the rules
    /// that match it as a term, the instances, are tried as soon as another rule needs it.
    pub(crate) fn add_class(&mut self, predicate: Name) {
        let traits = Traits {
            class: true,
            ..Traits::default()
        };
        // Each instance comes this way, and a change would count against every proof with a class.
        if !self.traits(predicate).class {
            self.traits.change(predicate, traits);
        }
    }

    /// Makes later rules match modulo the associativity of an operator, and its commutativity too.
    pub(crate) fn match_associatively(&mut self, operator: Name, commutative: bool) {
        let traits = Traits {
            associative: true,
            commutative,
            ..Traits::default()
        };
        self.traits.change(operator, traits);
    }

    /// Registers the well-formedness conditions of the terms that match `pattern`. In later rules,
    /// such a premise is a side condition. Fails unless a constant is at the pattern's head.
    pub(crate) fn register_wellform(
        &mut self,
        logic: &Logic,
        pattern: Term,
        conditions: &[Term],
    ) -> bool {
        let Some(head) = logic.head_constant(pattern) else {
            return false;
        };
        let conditions = conditions.iter().map(|&c| logic.normalize(c)).collect();
        let change = SymbolChange::Wellformed(logic.normalize(pattern), conditions);
        self.symbols.change(head, change);
        true
    }
}

fn origin(rule: &CompiledRule) -> Option<Name> {
    match &rule.source {
        Source::Theorem(theorem) => Some(theorem.name()),
        Source::Fact(_) | Source::Case => None,
    }
}
