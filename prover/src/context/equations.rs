//! The equations that unfold each constant. They may have premises.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name};
use crate::store::{AnyTable, Entry, Layers, Position, Table};

#[derive(Clone, Default)]
struct OfConstant(Vec<Lemma>);

#[derive(Serialize, Deserialize)]
enum Change {
    Define(Vec<Lemma>),
    Prefer(Lemma),
}

impl Entry for OfConstant {
    type Change = Change;

    fn apply(&mut self, change: &Change, _: Position) {
        match change {
            Change::Define(equations) => self.0.clone_from(equations),
            Change::Prefer(equation) if self.0.contains(equation) => {}
            Change::Prefer(equation) => self.0.insert(0, *equation),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Equations(Table<OfConstant>);

impl Equations {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("equations", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    pub(crate) fn get<'a>(&'a self, logic: &'a Logic, constant: Name) -> Option<&'a [Lemma]> {
        Some(&self.0.get(logic, constant)?.0)
    }

    pub(crate) fn define(&mut self, constant: Name, equations: &[Lemma]) {
        self.0.change(constant, Change::Define(equations.to_vec()));
    }

    /// Adds an equation that is tried before those that the constant has.
    pub(crate) fn prefer(&mut self, constant: Name, equation: Lemma) {
        self.0.change(constant, Change::Prefer(equation));
    }
}
