//! The arenas: a frozen one that proofs share, and a scratch one for each proof.
//!
//! Indices continue from the frozen arena into the scratch one, and no value stands in both, so equal
//! indices mean equal types or alpha-equivalent terms.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::table::Table;
use super::term::TermData;
use super::theorem::Derivations;
use super::types::TypeData;
use super::{Lemma, LogicError, Name, Result, Term, TermKind, Type};

#[derive(Clone, Default)]
pub(super) struct Arena {
    pub(super) types: Table<TypeData>,
    pub(super) terms: Table<TermData>,
    /// Names to print for binders and fresh variables. They never reach a certificate.
    pub(super) hints: FxHashMap<Term, Name>,
    lemmas: FxHashMap<Name, Term>,
    constants: FxHashMap<Name, Type>,
}

/// A frozen arena. It can be sent to other threads, each of which opens its own [`Logic`] over it.
#[derive(Clone)]
pub(crate) struct Snapshot(Arc<Arena>);

impl Snapshot {
    /// An empty scratch arena over this one, for one proof.
    pub(crate) fn open(&self) -> Logic {
        Logic::over(Arc::clone(&self.0), "#")
    }
}

/// Makes and inspects types, terms and theorems. Each belongs to the `Logic` that made it.
pub struct Logic {
    pub(super) frozen: Arc<Arena>,
    pub(super) scratch: RefCell<Arena>,
    pub(super) derivations: RefCell<Derivations>,
    /// Starts the names of fresh variables. No source text can spell it.
    fresh_prefix: &'static str,
    fresh_count: Cell<u32>,
}

impl Logic {
    /// The arena of a run, holding only the builtins. [`super::base::build`] comes next.
    pub(crate) fn new() -> Self {
        let logic = Self::over(Arc::default(), "##");
        logic.intern_builtins();
        logic
    }

    fn over(frozen: Arc<Arena>, fresh_prefix: &'static str) -> Self {
        Self {
            frozen,
            scratch: RefCell::default(),
            derivations: RefCell::default(),
            fresh_prefix,
            fresh_count: Cell::new(0),
        }
    }

    /// Freezes all that has been made so far. This copies the frozen arena if an older snapshot is
    /// still alive, and otherwise costs only as much as what is new.
    pub(crate) fn snapshot(&mut self) -> Snapshot {
        let new = self.scratch.get_mut();
        let unchanged = new.types.data.is_empty()
            && new.terms.data.is_empty()
            && new.lemmas.is_empty()
            && new.constants.is_empty();
        if !unchanged {
            let frozen = Arc::make_mut(&mut self.frozen);
            frozen.types.append(&mut new.types);
            frozen.terms.append(&mut new.terms);
            frozen.hints.extend(new.hints.drain());
            frozen.lemmas.extend(new.lemmas.drain());
            frozen.constants.extend(new.constants.drain());
        }
        Snapshot(Arc::clone(&self.frozen))
    }

    /// A variable that occurs nowhere yet, printed like `hint`. Its real name depends only on how many
    /// came before it in this proof.
    pub fn fresh(&self, hint: impl Into<Name>, ty: Type) -> Term {
        let count = self.fresh_count.replace(self.fresh_count.get() + 1);
        let variable = self.var(Name::new(&format!("{}{count}", self.fresh_prefix)), ty);
        self.scratch
            .borrow_mut()
            .hints
            .insert(variable, hint.into());
        variable
    }

    /// The name to print for a variable, or for the variable that an abstraction binds.
    pub fn hint(&self, term: Term) -> Name {
        let scratch = self.scratch.borrow();
        match (
            scratch
                .hints
                .get(&term)
                .or_else(|| self.frozen.hints.get(&term)),
            self.kind(term),
        ) {
            (Some(&hint), _) => hint,
            (None, TermKind::Var(name, _)) => name,
            (None, _) => super::name!("x"),
        }
    }

    /// Makes a lemma available by its full name. Its proof goes into a certificate separately.
    pub(crate) fn declare_lemma(&self, lemma: Lemma) {
        // A faulty command may have declared the name before, and been rolled back.
        self.derivations.borrow_mut().lemmas.remove(&lemma.name);
        self.scratch
            .borrow_mut()
            .lemmas
            .insert(lemma.name, lemma.statement);
    }

    /// The declared lemma with this full name.
    pub(crate) fn find_lemma(&self, name: Name) -> Result<Lemma> {
        let scratch = self.scratch.borrow();
        let statement = scratch
            .lemmas
            .get(&name)
            .or_else(|| self.frozen.lemmas.get(&name));
        statement
            .map(|&statement| Lemma { name, statement })
            .ok_or(LogicError::UnknownLemma(name))
    }

    /// Records the most general type of a constant.
    pub(crate) fn declare_constant(&self, name: Name, ty: Type) {
        self.scratch.borrow_mut().constants.insert(name, ty);
    }

    /// The most general type of the constant with this full name.
    pub(crate) fn constant_type(&self, name: Name) -> Result<Type> {
        let scratch = self.scratch.borrow();
        let ty = scratch
            .constants
            .get(&name)
            .or_else(|| self.frozen.constants.get(&name));
        ty.copied().ok_or(LogicError::UnknownConstant(name))
    }
}
