//! The rules and proof steps that one search has loaded, indexed by head symbol.
//!
//! A trigger is loaded only when terms have mentioned all its symbols, so a goal never pays for rules
//! about anything else. The triggers of a quantified fact last as long as the box that added them.

#[cfg(test)]
mod tests;

use std::sync::Arc;

use la_arena::{Arena, Idx, IdxRange};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::rules::{
    CompiledRule, Equals, KeyedTrigger, Pattern, SymbolRules, Traits, Trigger, equation_key,
    term_key,
};
use super::storage::{Backtrack, Trail};
use super::{ProofStep, Rules};
use crate::logic::{ConstName, Logic, Name, Type};

/// The head of a term: a constant, a variable, or a name for equations or abstractions.
pub(crate) type Symbol = Idx<SymbolData>;
pub(crate) type RuleId = Idx<Arc<CompiledRule>>;
pub(crate) type StepId = Idx<LoadedStep>;

/// A part of a trigger, filed under the symbol that it starts with.
#[derive(Clone, Copy)]
pub(crate) struct Hook {
    pub(crate) rule: RuleId,
    pub(crate) trigger: u16,
    pub(crate) part: u16,
    /// The rule's place among those of the theory. Quantified facts come after them all.
    serial: u32,
}

impl Hook {
    /// The hook of a part of a quantified fact's trigger.
    pub(crate) fn of_fact(rule: RuleId, trigger: usize, part: usize) -> Self {
        Self {
            rule,
            trigger: trigger as u16,
            part: part as u16,
            serial: u32::MAX,
        }
    }
}

pub(crate) struct LoadedStep {
    pub(crate) step: Arc<dyn ProofStep>,
    pub(crate) name: Name,
}

#[derive(Default)]
pub(crate) struct SymbolData {
    traits: Traits,
    steps: SmallVec<[StepId; 2]>,
    /// By number of arguments. In the order of their serials, so that the order of loading does not matter.
    hooks: Vec<Vec<Hook>>,
    /// A Bloom filter of the symbols that some pattern has directly under this one.
    beneath: u64,
    equated: bool,
    /// Whether a term has mentioned it, and not only a pattern.
    loaded: bool,
}

impl SymbolData {
    #[inline]
    pub(crate) fn traits(&self) -> &Traits {
        &self.traits
    }

    /// The proof steps that hear of its terms.
    #[inline]
    pub(crate) fn steps(&self) -> &[StepId] {
        &self.steps
    }

    #[inline]
    pub(crate) fn hooks(&self, arity: u32) -> &[Hook] {
        self.hooks.get(arity as usize).map_or(&[], Vec::as_slice)
    }

    /// Whether some pattern may have one of the symbols of this filter directly under this one.
    #[inline]
    pub(crate) fn is_above(&self, labels: u64) -> bool {
        self.beneath & labels != 0
    }

    /// Whether some trigger needs a term with this head to equal another term.
    #[inline]
    pub(crate) fn is_equated(&self) -> bool {
        self.equated
    }
}

/// The symbols under which proof steps wait for one type, if any do.
#[derive(Clone, Copy)]
pub(crate) struct TypeSymbols {
    pub(crate) equations: Option<Symbol>,
    pub(crate) terms: Option<Symbol>,
}

pub(crate) struct RuleIndex<'a> {
    logic: &'a Logic,
    theory: &'a Rules,
    symbols: Arena<SymbolData>,
    by_name: FxHashMap<Name, Symbol>,
    by_type: FxHashMap<Type, TypeSymbols>,
    rules: Arena<Arc<CompiledRule>>,
    /// The theory's rules that are loaded.
    by_serial: FxHashMap<u32, RuleId>,
    steps: Arena<LoadedStep>,
    /// What the theory has under the loaded symbols.
    entries: Vec<&'a SymbolRules>,
    /// The theory's triggers that cannot match until a term mentions the symbol.
    waiting: FxHashMap<Name, Vec<&'a KeyedTrigger>>,
    /// The symbols that some pattern of a quantified fact has one directly under the other.
    nestings: FxHashSet<(Name, Name)>,
    /// Where the hooks of quantified facts are: the symbol, and the number of arguments.
    trail: Trail<(Symbol, u32)>,
}

impl std::ops::Index<Symbol> for RuleIndex<'_> {
    type Output = SymbolData;

    #[inline]
    fn index(&self, symbol: Symbol) -> &SymbolData {
        &self.symbols[symbol]
    }
}

impl<'a> RuleIndex<'a> {
    pub(crate) fn new(logic: &'a Logic, theory: &'a Rules) -> Self {
        Self {
            logic,
            theory,
            symbols: Arena::new(),
            by_name: FxHashMap::default(),
            by_type: FxHashMap::default(),
            rules: Arena::new(),
            by_serial: FxHashMap::default(),
            steps: Arena::new(),
            entries: Vec::new(),
            waiting: FxHashMap::default(),
            nestings: FxHashSet::default(),
            trail: Trail::default(),
        }
    }

    /// All that could be loaded.
    pub(crate) fn theory(&self) -> &'a Rules {
        self.theory
    }

    #[inline]
    pub(crate) fn find(&self, name: Name) -> Option<Symbol> {
        self.by_name.get(&name).copied()
    }

    #[inline]
    pub(crate) fn rule(&self, id: RuleId) -> &Arc<CompiledRule> {
        &self.rules[id]
    }

    #[inline]
    pub(crate) fn trigger(&self, hook: Hook) -> &Trigger {
        &self.rules[hook.rule].triggers[hook.trigger as usize]
    }

    pub(crate) fn step(&self, id: StepId) -> &LoadedStep {
        &self.steps[id]
    }

    /// Whether a pattern that is filed under a loaded symbol has `inner` directly under `outer`.
    /// A trigger that waits counts too: a proof step may then make the inner term.
    pub(crate) fn has_nesting(&self, outer: Name, inner: Name) -> bool {
        self.nestings.contains(&(outer, inner))
            || self
                .entries
                .iter()
                .any(|entry| entry.has_nesting(outer, inner))
    }

    /// The symbol for the head of a term, with its rules and proof steps loaded.
    pub(crate) fn load(&mut self, name: Name) -> Symbol {
        let symbol = self.intern(name);
        let data = &mut self.symbols[symbol];
        if std::mem::replace(&mut data.loaded, true) {
            return symbol;
        }
        let (logic, theory) = (self.logic, self.theory);
        data.traits = theory.traits(name);
        if name == ConstName::All.name() || name == ConstName::Ex.name() {
            // A quantifier's predicate is of interest only at its instances.
            data.traits.lazy |= 1;
        }
        for keyed in self.waiting.remove(&name).unwrap_or_default() {
            self.load_trigger(keyed);
        }
        let Some(entry) = theory.entry(logic, name) else {
            return symbol;
        };
        let steps = entry
            .steps
            .iter()
            .filter_map(|&step| theory.step(logic, step));
        self.symbols[symbol].steps = steps.map(|step| self.load_step(step)).collect();
        self.entries.push(entry);
        for keyed in &entry.triggers {
            self.load_trigger(keyed);
        }
        symbol
    }

    /// Loads the proof steps that hear of the equations of a type, or of its terms.
    pub(crate) fn load_type(&mut self, ty: Type) -> TypeSymbols {
        if let Some(&symbols) = self.by_type.get(&ty) {
            return symbols;
        }
        let [equations, terms] = [equation_key, term_key].map(|key| {
            let symbol = self.load(key(self.logic.type_operator(ty)?));
            Some(symbol).filter(|&symbol| !self.symbols[symbol].steps.is_empty())
        });
        let symbols = TypeSymbols { equations, terms };
        self.by_type.insert(ty, symbols);
        symbols
    }

    /// Keeps the rules of a quantified fact. They match nothing until their triggers are attached.
    pub(crate) fn add_rules(&mut self, rules: Vec<CompiledRule>) -> IdxRange<Arc<CompiledRule>> {
        self.rules.alloc_many(rules.into_iter().map(Arc::new))
    }

    /// Has a trigger of a quantified fact matched until the innermost box closes.
    pub(crate) fn attach_in_box(&mut self, rule: RuleId, trigger: usize) {
        self.nestings
            .extend(self.rules[rule].triggers[trigger].nestings());
        for place in self.attach(Hook::of_fact(rule, trigger, 0)) {
            self.trail.push(place);
        }
    }

    fn intern(&mut self, name: Name) -> Symbol {
        *(self.by_name.entry(name)).or_insert_with(|| self.symbols.alloc(SymbolData::default()))
    }

    fn load_step(&mut self, step: &Arc<dyn ProofStep>) -> StepId {
        let known = (self.steps.iter()).find(|(_, loaded)| Arc::ptr_eq(&loaded.step, step));
        known.map(|(id, _)| id).unwrap_or_else(|| {
            self.steps.alloc(LoadedStep {
                step: Arc::clone(step),
                name: Name::new(step.name()),
            })
        })
    }

    /// Starts to match a trigger of the theory, or has it wait for a symbol that it needs.
    fn load_trigger(&mut self, keyed: &'a KeyedTrigger) {
        let is_unloaded =
            |name: &&Name| self.find(**name).is_none_or(|symbol| !self[symbol].loaded);
        if let Some(&name) = keyed.symbols.iter().find(is_unloaded) {
            return self.waiting.entry(name).or_default().push(keyed);
        }
        let rule = *(self.by_serial.entry(keyed.serial))
            .or_insert_with(|| self.rules.alloc(Arc::clone(&keyed.rule)));
        self.attach(Hook {
            rule,
            trigger: keyed.trigger,
            part: 0,
            serial: keyed.serial,
        });
    }

    /// Hooks each part of a trigger to its symbol, and gives the places.
    fn attach(&mut self, hook: Hook) -> SmallVec<[(Symbol, u32); 4]> {
        let rule = Arc::clone(self.rule(hook.rule));
        let mut places = SmallVec::new();
        for (index, part) in rule.triggers[hook.trigger as usize]
            .parts
            .iter()
            .enumerate()
        {
            let Some((name, arity)) = part.pattern.top() else {
                continue;
            };
            self.record_beneath(&part.pattern);
            let symbol = self.intern(name);
            let data = &mut self.symbols[symbol];
            data.equated |= matches!(part.equals, Equals::Variable(_));
            if data.hooks.len() <= arity as usize {
                data.hooks.resize_with(arity as usize + 1, Vec::new);
            }
            let hooks = &mut data.hooks[arity as usize];
            let place = hooks.partition_point(|other| other.serial <= hook.serial);
            let part = index as u16;
            hooks.insert(place, Hook { part, ..hook });
            places.push((symbol, arity));
        }
        places
    }

    /// Records which merges can give the pattern a new match.
    fn record_beneath(&mut self, pattern: &Pattern) {
        let above = pattern.top().map(|(name, _)| self.intern(name));
        for part in pattern.parts() {
            if let Some(above) = above {
                self.symbols[above].beneath |= match (part.top(), part) {
                    (Some((name, _)), _) => name.bit(),
                    (None, Pattern::Var(_) | Pattern::Arithmetic(_)) => 0,
                    (None, _) => u64::MAX,
                };
            }
            self.record_beneath(part);
        }
    }
}

impl Backtrack for RuleIndex<'_> {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        let places = self.trail.close_boxes(depth);
        let count = places.len();
        for (symbol, arity) in places {
            self.symbols[symbol].hooks[arity as usize].pop();
        }
        count
    }
}
