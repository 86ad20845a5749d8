//! All that a point of a theory knows: names, notation, facts and registered rules.
//!
//! Every part is made of [`crate::store`]'s tables. So a proof keeps the context of its statement at
//! the cost of a few pointers, and whatever is added to a part is saved, merged and tracked with it.

mod annotations;
pub(crate) mod claset;
mod code;
mod collections;
pub(crate) mod datatypes;
mod defaults;
mod effects;
mod equations;
mod facts;
mod inductions;
pub(crate) mod locales;
mod places;
mod simpset;
mod specialisations;
mod variants;

use std::sync::Arc;

pub(crate) use annotations::{Annotation, Annotations, CaseRule, CaseTags, without_classes};
pub(crate) use claset::{ClasetChange, Safety};
pub(crate) use collections::Collections;
pub(crate) use datatypes::{Constructor, Datatype, Datatypes, Recursor, Shape};
pub(crate) use defaults::{Defaults, collect_constants};
pub(crate) use effects::{Effect, Role};
pub(crate) use equations::Equations;
pub(crate) use facts::Facts;
pub(crate) use inductions::{InductionRule, InductionRules, RuleMethod, RuleTopic};
use locales::Locales;
pub(crate) use places::Places;
pub(crate) use simpset::{Declared, Generic, SimpChange, SimpRules};
pub(crate) use variants::Variants;

use crate::logic::{Lemma, Logic, Name, base};
use crate::search::Rules;
use crate::signature::Signature;
use crate::store::{AnyTable, Declarations, Key, Latest, Layer, Layers, Table};

#[derive(Clone)]
pub(crate) struct Context {
    /// The full name of the theory.
    pub(crate) theory: Name,
    /// A hash of every accepted command up to here, in imports too, without the proofs of lemmas.
    pub(crate) key: Key,
    imports: Imports,
    pub(crate) declarations: Declarations,
    pub(crate) signature: Signature,
    pub(crate) facts: Facts,
    pub(crate) annotations: Annotations,
    pub(crate) collections: Collections,
    pub(crate) rules: Rules,
    pub(crate) claset: claset::ClassicalRules,
    pub(crate) datatypes: Datatypes,
    pub(crate) inductions: InductionRules,
    /// The congruence rules for recursive calls, by the constant that each is about.
    pub(crate) congruences: Table<Latest<Lemma>>,
    pub(crate) equations: Equations,
    pub(crate) code: code::CodeSetup,
    pub(crate) places: Places,
    pub(crate) locales: Locales,
    /// Inside a local theory, what to go back to.
    pub(crate) enclosing: Option<Arc<Enclosing>>,
    /// What a proof in another style may use without naming it.
    pub(crate) defaults: Defaults,
    pub(crate) simp_rules: SimpRules,
    /// How many lemmas of this theory have had no name.
    pub(crate) anonymous: usize,
    /// Set by `declare [[print_trace]]`. It ends with the theory.
    pub(crate) trace: bool,
}

/// The theory as it was when a local theory was opened.
pub(crate) struct Enclosing {
    pub(crate) context: Context,
    /// How many claims it had.
    pub(crate) claims: usize,
}

/// The layers of the theories that are imported, directly or not.
#[derive(Clone, Default)]
struct Imports {
    /// An import that has all those before it keeps its own order.
    layers: Layers,
    /// Strictly in the order of the imports, which decides which fact a name means.
    fact_layers: Layers,
}

impl Imports {
    fn of(theories: &[&Export]) -> Self {
        let mut all = Self::default();
        for Export { imports, .. } in theories {
            let union = all.layers.union(&imports.layers);
            all.layers = match union.len() == imports.layers.len() {
                true => imports.layers.clone(),
                false => union,
            };
            all.fact_layers = all.fact_layers.union(&imports.fact_layers);
        }
        all
    }
}

/// A finished theory, as its importers see it.
#[derive(Clone)]
pub(crate) struct Export {
    /// [`Context::key`] at its end.
    pub(crate) key: Key,
    pub(crate) layer: Arc<Layer>,
    /// With its own layer last.
    imports: Imports,
}

impl Export {
    /// A theory whose layer was saved. `imports` must be those that it had then.
    pub(crate) fn saved(key: Key, layer: Arc<Layer>, imports: &[&Export]) -> Self {
        Self::over(key, layer, &Imports::of(imports))
    }

    fn over(key: Key, layer: Arc<Layer>, imports: &Imports) -> Self {
        let imports = Imports {
            layers: imports.layers.with(Arc::clone(&layer)),
            fact_layers: imports.fact_layers.with(Arc::clone(&layer)),
        };
        Self {
            key,
            layer,
            imports,
        }
    }

    /// `HOL.Base`, whose claims have been declared in `logic`.
    pub(crate) fn base(logic: &Logic) -> Self {
        let mut context = Context::new(Name::new(base::THEORY), &[]);
        context.signature = Signature::base(logic);
        context.facts.note_base(logic);
        context.export()
    }
}

impl Context {
    /// The start of a theory.
    pub(crate) fn new(theory: Name, imports: &[&Export]) -> Self {
        let start = Key::of(theory.as_str());
        let key = imports.iter().fold(start, |key, i| key.then(i.key.bytes()));
        let imports = Imports::of(imports);
        let layers = &imports.layers;
        Self {
            theory,
            key,
            declarations: Declarations::new(layers),
            signature: Signature::new(theory, layers),
            facts: Facts::new(theory, &imports.fact_layers),
            annotations: Annotations::new(layers),
            collections: Collections::new(layers),
            rules: Rules::new(layers),
            claset: claset::ClassicalRules::new(layers),
            datatypes: Datatypes::new(layers),
            inductions: InductionRules::new(layers),
            congruences: Table::new("congruences", layers),
            equations: Equations::new(layers),
            code: code::CodeSetup::new(layers),
            places: Places::new(layers),
            locales: Locales::new(layers),
            enclosing: None,
            defaults: Defaults::new(layers),
            simp_rules: SimpRules::new(layers),
            anonymous: 0,
            trace: false,
            imports,
        }
    }

    /// Every table of every part. One that is missing here would not reach an importer.
    pub(crate) fn tables(&self) -> Vec<&dyn AnyTable> {
        let mut tables: Vec<&dyn AnyTable> = vec![
            self.annotations.table(),
            self.claset.table(),
            self.collections.table(),
            self.inductions.table(),
            &self.congruences,
            self.equations.table(),
            self.places.table(),
            self.defaults.table(),
        ];
        tables.extend(self.simp_rules.tables());
        tables.extend(self.code.tables());
        tables.extend(self.facts.tables());
        tables.extend(self.declarations.tables());
        tables.extend(self.signature.tables());
        tables.extend(self.rules.tables());
        tables.extend(self.datatypes.tables());
        tables.extend(self.locales.tables());
        tables
    }

    pub(crate) fn export(&self) -> Export {
        let layer = Layer::of(self.theory, &self.tables());
        Export::over(self.key, Arc::new(layer), &self.imports)
    }

    /// Whether this is the theory or imports it, directly or not.
    pub(crate) fn includes(&self, theory: Name) -> bool {
        self.theory == theory || self.imported().any(|layer| layer.theory() == theory)
    }

    pub(crate) fn imported(&self) -> impl Iterator<Item = &Layer> {
        self.imports.layers.iter()
    }
}
