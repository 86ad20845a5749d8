//! Named collections of lemmas, which an attribute of the same name adds to.

use serde::{Deserialize, Serialize};

use super::Context;
use crate::logic::{Lemma, Logic, Name, Term, name};
use crate::store::{AnyTable, Entry, Layers, Position, Table};

/// Those that need no `named_theorems`.
const BUILT_IN: &[&str] = &[
    "ac_simps",
    "algebra_simps",
    "field_simps",
    "mono",
    "sym",
    "termination_simp",
    "trans",
];

#[derive(Clone, Default)]
struct Members(Vec<Lemma>);

#[derive(Serialize, Deserialize)]
enum Change {
    Declare,
    Add(Lemma),
    Remove(Lemma),
}

impl Entry for Members {
    type Change = Change;

    fn apply(&mut self, change: &Change, _: Position) {
        if let Change::Add(lemma) | Change::Remove(lemma) = change {
            self.0.retain(|known| known != lemma);
        }
        if let Change::Add(lemma) = change {
            self.0.push(*lemma);
        }
    }
}

#[derive(Clone)]
pub(crate) struct Collections(Table<Members>);

impl Collections {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("collections", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    pub(crate) fn declare(&mut self, name: Name) {
        self.0.change(name, Change::Declare);
    }

    pub(crate) fn exists(&self, name: Name) -> bool {
        BUILT_IN.contains(&name.as_str()) || self.0.contains(name)
    }

    pub(crate) fn set(&mut self, name: Name, lemma: Lemma, is_member: bool) {
        let change = if is_member {
            Change::Add
        } else {
            Change::Remove
        };
        self.0.change(name, change(lemma));
    }

    /// Oldest first.
    pub(crate) fn members<'a>(&'a self, logic: &'a Logic, name: Name) -> Option<&'a [Lemma]> {
        let members = self.0.get(logic, name).map(|members| &members.0[..]);
        members.or(BUILT_IN.contains(&name.as_str()).then_some(&[]))
    }
}

impl Context {
    /// The lemmas of a name, which may be that of a collection.
    pub(crate) fn lemmas_named<'a>(&'a self, logic: &'a Logic, name: &str) -> Option<&'a [Lemma]> {
        (self.facts.get(logic, name)).or_else(|| self.collections.members(logic, Name::new(name)))
    }

    /// Lets proofs in the open local theory quote the lemmas.
    pub(crate) fn add_local_lemmas(&mut self, lemmas: &[Lemma]) {
        for &lemma in lemmas {
            self.collections.set(name!("local facts"), lemma, true);
        }
    }

    /// The facts of the open local theory that conclude what `formula` does, going by its head.
    pub(crate) fn local_lemmas(&self, logic: &Logic, formula: Term) -> Vec<Lemma> {
        let head = |formula| logic.head_constant(logic.strip_implies(formula).1);
        let all = self
            .collections
            .members(logic, name!("local facts"))
            .unwrap_or_default();
        all.iter()
            .copied()
            .filter(|lemma| head(lemma.statement) == head(formula))
            .collect()
    }
}
