//! The lemmas that a proof in another style may use without naming them.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Term, TermKind, base};
use crate::store::{AnyTable, Entry, Layers, Position, Table};

#[derive(Clone, Default)]
struct OfConstant(Vec<Lemma>);

#[derive(Serialize, Deserialize)]
enum Change {
    Add(Lemma),
    Remove(Lemma),
}

impl Entry for OfConstant {
    type Change = Change;

    fn apply(&mut self, change: &Change, _: Position) {
        match change {
            Change::Add(lemma) if self.0.contains(lemma) => {}
            Change::Add(lemma) => self.0.push(*lemma),
            Change::Remove(lemma) => self.0.retain(|known| known != lemma),
        }
    }
}

/// Lemmas marked `simp`, `intro` and the like, and the equations of functions, each under a constant
/// that a goal must have for it to matter.
#[derive(Clone)]
pub(crate) struct Defaults(Table<OfConstant>);

impl Default for Defaults {
    fn default() -> Self {
        Self::new(&Layers::default())
    }
}

impl Defaults {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("defaults", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    pub(crate) fn under<'a>(&'a self, logic: &'a Logic, constant: Name) -> &'a [Lemma] {
        self.0.get(logic, constant).map_or(&[], |lemmas| &lemmas.0)
    }

    pub(crate) fn add_under(&mut self, constant: Name, lemma: Lemma) {
        self.0.change(constant, Change::Add(lemma));
    }

    pub(crate) fn add(&mut self, logic: &Logic, lemma: Lemma) {
        if let Some(constant) = key(logic, lemma) {
            self.add_under(constant, lemma);
        }
    }

    pub(crate) fn remove(&mut self, logic: &Logic, lemma: Lemma) {
        if let Some(constant) = key(logic, lemma) {
            self.0.change(constant, Change::Remove(lemma));
        }
    }
}

fn key(logic: &Logic, lemma: Lemma) -> Option<Name> {
    topics(logic, lemma).first().copied()
}

/// The constants that a lemma is about: those that the user defined, the conclusion's first. If there
/// are none, it is about its first constant from the library.
pub(super) fn topics(logic: &Logic, lemma: Lemma) -> Vec<Name> {
    let mut found = Vec::new();
    collect_constants(logic, logic.strip_implies(lemma.statement).1, &mut found);
    collect_constants(logic, lemma.statement, &mut found);
    if found.iter().all(|name| name.is_in_library()) {
        found.truncate(1);
    } else {
        found.retain(|name| !name.is_in_library());
    }
    found
}

fn is_in_base(constant: Name) -> bool {
    let rest = constant.as_str().strip_prefix(base::THEORY);
    rest.is_some_and(|rest| rest.starts_with('.'))
}

/// Adds the constants that are not connectives.
pub(crate) fn collect_constants(logic: &Logic, term: Term, found: &mut Vec<Name>) {
    logic.visit(term, |part| {
        if let TermKind::Const(name, _) = logic.kind(part)
            && name.as_str() != "="
            && !is_in_base(name)
            && !found.contains(&name)
        {
            found.push(name);
        }
        true
    });
}
