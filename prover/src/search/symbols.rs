//! What one search knows about each head symbol. A symbol's rules are loaded when a term first
//! mentions it, so a goal never pays for rules about anything else.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::events::StepId;
use super::pattern::Pattern;
use super::rule::{Class, Rule};
use super::rules::{KeyedTrigger, Traits};
use super::{Node, Search};
use crate::logic::{ConstName, Name};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Symbol(pub(super) u32);

/// A rule that this search has loaded or compiled.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct RuleId(pub(super) u32);

/// A part of a trigger that starts with some symbol.
#[derive(Clone, Copy)]
pub(super) struct Hook {
    pub(super) rule: RuleId,
    pub(super) trigger: u16,
    pub(super) part: u16,
    /// The rule's place among those of the theory, or `u32::MAX` for a quantified fact.
    pub(super) serial: u32,
}

/// The uses of a symbol with one number of arguments.
#[derive(Default)]
pub(super) struct Uses {
    /// The nodes that patterns are matched against.
    pub(super) live: Vec<Node>,
    /// In the order of their serials, so that the order of loading does not matter.
    pub(super) hooks: Vec<Hook>,
}

pub(super) struct SymbolData {
    pub(super) name: Name,
    pub(super) traits: Traits,
    pub(super) steps: SmallVec<[StepId; 2]>,
    uses: Vec<Uses>,
    /// A filter of the symbols that some pattern has directly under this one.
    pub(super) beneath: u64,
    /// Whether some pattern needs a term with this head to equal another term.
    pub(super) linked: bool,
    /// Whether a term has mentioned it, and not only a pattern.
    loaded: bool,
    /// The theory's triggers that cannot match until a term mentions it.
    waiting: Vec<KeyedTrigger>,
}

impl SymbolData {
    #[inline]
    pub(super) fn uses(&self, arity: u32) -> Option<&Uses> {
        self.uses.get(arity as usize)
    }

    pub(super) fn uses_mut(&mut self, arity: u32) -> &mut Uses {
        if self.uses.len() <= arity as usize {
            self.uses.resize_with(arity as usize + 1, Uses::default);
        }
        &mut self.uses[arity as usize]
    }
}

#[derive(Default)]
pub(super) struct Symbols {
    data: Vec<SymbolData>,
    by_name: FxHashMap<Name, Symbol>,
    /// The theory's rules that are loaded, by serial.
    loaded_rules: FxHashMap<u32, RuleId>,
    /// The symbols that some pattern has one directly under the other.
    pub(super) nestings: FxHashSet<(Symbol, Symbol)>,
}

impl Symbols {
    #[inline]
    pub(super) fn find(&self, name: Name) -> Option<Symbol> {
        self.by_name.get(&name).copied()
    }

    #[inline]
    pub(super) fn live(&self, name: Name, arity: u32) -> &[Node] {
        self.find(name)
            .and_then(|symbol| self[symbol].uses(arity))
            .map_or(&[], |uses| &uses.live)
    }

    fn intern(&mut self, name: Name) -> Symbol {
        *self.by_name.entry(name).or_insert_with(|| {
            self.data.push(SymbolData {
                name,
                traits: Traits::default(),
                steps: SmallVec::new(),
                uses: Vec::new(),
                beneath: 0,
                linked: false,
                loaded: false,
                waiting: Vec::new(),
            });
            Symbol(self.data.len() as u32 - 1)
        })
    }

    /// A symbol of the pattern that no term has mentioned.
    fn unmet(&self, pattern: &Pattern) -> Option<Name> {
        let own = pattern.top().map(|(name, _)| name);
        own.filter(|&name| self.find(name).is_none_or(|symbol| !self[symbol].loaded))
            .or_else(|| pattern.parts().iter().find_map(|part| self.unmet(part)))
    }

    /// Records which symbols the pattern has one under the other. A proof step may then make the inner one.
    fn note_nestings(&mut self, pattern: &Pattern, above: Option<Symbol>) {
        let symbol = pattern.top().map(|(name, _)| self.intern(name));
        self.nestings.extend(above.zip(symbol));
        for part in pattern.parts() {
            self.note_nestings(part, symbol);
        }
    }

    /// Records which merges can give the pattern a new match.
    fn note_pattern(&mut self, pattern: &Pattern, above: Option<Symbol>) {
        let symbol = pattern.top().map(|(name, _)| self.intern(name));
        if let Some(above) = above {
            self[above].beneath |= match (symbol, pattern) {
                (Some(symbol), _) => self[symbol].name.bit(),
                (None, Pattern::Var(_) | Pattern::Arithmetic(_)) => 0,
                (None, _) => u64::MAX,
            };
        }
        for part in pattern.parts() {
            self.note_pattern(part, symbol);
        }
    }

    /// Hooks each part of a trigger to its symbol, and gives the places.
    pub(super) fn attach(&mut self, rule: &Rule, hook: Hook) -> SmallVec<[(Symbol, u32); 4]> {
        let mut places = SmallVec::new();
        for (index, part) in rule.triggers[hook.trigger as usize]
            .parts
            .iter()
            .enumerate()
        {
            let Some((name, arity)) = part.pattern.top() else {
                continue;
            };
            self.note_pattern(&part.pattern, None);
            if hook.serial == u32::MAX {
                self.note_nestings(&part.pattern, None);
            }
            let symbol = self.intern(name);
            self[symbol].linked |= matches!(part.class, Class::Of(_));
            let hooks = &mut self[symbol].uses_mut(arity).hooks;
            let place = hooks.partition_point(|other| other.serial <= hook.serial);
            hooks.insert(
                place,
                Hook {
                    part: index as u16,
                    ..hook
                },
            );
            places.push((symbol, arity));
        }
        places
    }
}

impl std::ops::Index<Symbol> for Symbols {
    type Output = SymbolData;

    #[inline]
    fn index(&self, symbol: Symbol) -> &SymbolData {
        &self.data[symbol.0 as usize]
    }
}

impl std::ops::IndexMut<Symbol> for Symbols {
    #[inline]
    fn index_mut(&mut self, symbol: Symbol) -> &mut SymbolData {
        &mut self.data[symbol.0 as usize]
    }
}

impl Search<'_> {
    /// The symbol for the head of a term, with its rules and proof steps loaded.
    pub(super) fn symbol(&mut self, name: Name) -> Symbol {
        let symbol = self.symbols.intern(name);
        if std::mem::replace(&mut self.symbols[symbol].loaded, true) {
            return symbol;
        }
        let (logic, theory) = (self.logic, self.theory);
        self.symbols[symbol].traits = theory.traits(name);
        if name == ConstName::All.name() || name == ConstName::Ex.name() {
            // A quantifier's predicate is of interest only at its instances.
            self.symbols[symbol].traits.lazy |= 1;
        }
        for keyed in std::mem::take(&mut self.symbols[symbol].waiting) {
            self.load_trigger(&keyed);
        }
        let Some(entry) = theory.entry(logic, name) else {
            return symbol;
        };
        let steps = entry
            .steps
            .iter()
            .filter_map(|&step| theory.step(logic, step));
        self.symbols[symbol].steps = steps.map(|step| self.step_id(step)).collect();
        for keyed in &entry.triggers {
            for part in &keyed.rule.triggers[keyed.trigger as usize].parts {
                self.symbols.note_nestings(&part.pattern, None);
            }
            self.load_trigger(keyed);
        }
        symbol
    }

    /// Starts to match a trigger of the theory, or has it wait for a symbol that it needs.
    fn load_trigger(&mut self, keyed: &KeyedTrigger) {
        let mut parts = keyed.rule.triggers[keyed.trigger as usize].parts.iter();
        if let Some(name) = parts.find_map(|part| self.symbols.unmet(&part.pattern)) {
            let symbol = self.symbols.intern(name);
            return self.symbols[symbol].waiting.push(keyed.clone());
        }
        let rule = match self.symbols.loaded_rules.get(&keyed.serial) {
            Some(&rule) => rule,
            None => self.load_rule(Arc::clone(&keyed.rule)),
        };
        self.symbols.loaded_rules.insert(keyed.serial, rule);
        let hook = Hook {
            rule,
            trigger: keyed.trigger,
            part: 0,
            serial: keyed.serial,
        };
        self.symbols.attach(&keyed.rule, hook);
    }
}
