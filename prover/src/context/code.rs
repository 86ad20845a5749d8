//! What a theory says about code: the `[code]` lemmas of each constant, and what it exports.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Subst, Term};
use crate::store::{AnyTable, Entry, Layers, Log, Position, Table};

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
        let (Change::Add(lemma) | Change::Remove(lemma)) = change;
        self.0.retain(|known| known.statement != lemma.statement);
        if let Change::Add(lemma) = change {
            self.0.push(*lemma);
        }
    }
}

#[derive(Clone)]
pub(crate) struct CodeSetup {
    equations: Table<OfConstant>,
    /// By theory.
    exports: Table<Log<Name>>,
}

/// The left side of a lemma's equation. A conclusion `p` or `¬ p` is an equation for `p`.
fn left_side(logic: &Logic, lemma: Lemma) -> Term {
    let (_, conclusion) = logic.strip_implies(lemma.statement);
    let left = logic.as_equation(conclusion).map(|(left, _)| left);
    left.or(logic.as_not(conclusion)).unwrap_or(conclusion)
}

impl CodeSetup {
    pub(super) fn new(imports: &Layers) -> Self {
        Self {
            equations: Table::new("code equations", imports),
            exports: Table::new("exports", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 2] {
        [&self.equations, &self.exports]
    }

    /// Those of a constant, oldest first, without any that a later one covers.
    pub(crate) fn equations(&self, logic: &Logic, constant: Name) -> Vec<Lemma> {
        let all = (self.equations.get(logic, constant)).map_or(&[][..], |found| &found.0);
        let covers = |&later: &Lemma, earlier| {
            let (general, special) = (left_side(logic, later), left_side(logic, earlier));
            let (premises, _) = logic.strip_implies(later.statement);
            premises
                .into_iter()
                .all(|premise| crate::signature::is_class_premise(logic, premise))
                && logic.match_term(general, special, &mut Subst::default())
        };
        let is_kept = |&(place, &lemma): &(usize, &Lemma)| {
            !all[place + 1..].iter().any(|later| covers(later, lemma))
        };
        all.iter()
            .enumerate()
            .filter(is_kept)
            .map(|(_, &lemma)| lemma)
            .collect()
    }

    /// `[code]` or `[code del]`. A lemma that is about no constant is passed over.
    pub(crate) fn declare(&mut self, logic: &Logic, lemma: Lemma, is_added: bool) {
        if let Some(constant) = logic.head_constant(left_side(logic, lemma)) {
            let change = if is_added {
                Change::Add
            } else {
                Change::Remove
            };
            self.equations.change(constant, change(lemma));
        }
    }

    pub(crate) fn exports<'a>(&'a self, logic: &'a Logic, theory: Name) -> &'a [Name] {
        self.exports.all(logic, theory)
    }

    pub(crate) fn export(&mut self, logic: &Logic, theory: Name, constant: Name) {
        if !self.exports(logic, theory).contains(&constant) {
            self.exports.change(theory, constant);
        }
    }
}
