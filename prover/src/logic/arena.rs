//! The arenas: a frozen one that proofs share, and a scratch one for each proof.
//!
//! Indices continue from the frozen arena into the scratch one, and no value stands in both, so equal
//! indices mean equal types or alpha-equivalent terms.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::reads::{self, Read};
use super::rules::Derivations;
use super::terms::Table;
use super::terms::TermData;
use super::terms::TypeData;
use super::{Lemma, LogicError, Name, Result, Term, TermKind, Type, name};

#[derive(Clone, Default)]
pub(super) struct Arena {
    pub(super) types: Table<TypeData>,
    pub(super) terms: Table<TermData>,
    /// Names to print for binders and fresh variables. They never reach a certificate.
    pub(super) hints: FxHashMap<Term, Name>,
    lemmas: FxHashMap<Name, Term>,
    constants: FxHashMap<Name, Type>,
    /// The saved theories, in which a lemma or constant is looked up if this arena lacks it.
    saved: Vec<Arc<dyn SavedDeclarations>>,
}

impl Arena {
    fn size(&self) -> usize {
        self.types.data.len() + self.terms.data.len()
    }
}

/// The tables that [`Logic::find_lemma`] and [`Logic::constant_type`] count as reading.
pub(crate) const LEMMAS: &str = "lemmas";
pub(crate) const CONSTANTS: &str = "constant types";

/// The lemmas and constants of a theory that was loaded and not elaborated.
pub(crate) trait SavedDeclarations: Send + Sync {
    fn statement(&self, logic: &Logic, lemma: Name) -> Option<Term>;
    fn constant_type(&self, logic: &Logic, constant: Name) -> Option<Type>;
}

/// How many types and terms the arena of a run had at some time. It only grows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct Extent(usize);

impl Extent {
    pub(crate) const NONE: Self = Self(0);
    /// Marks the arena of the run itself, which holds all of its own terms at any size.
    const ALL: Self = Self(usize::MAX);
}

/// A frozen arena. It can be sent to other threads, each of which opens its own [`Logic`] over it.
#[derive(Clone)]
pub(crate) struct Snapshot(Arc<Arena>);

impl Snapshot {
    /// An empty scratch arena over this one, for one proof.
    pub(crate) fn open(&self) -> Logic {
        Logic::over(Arc::clone(&self.0), Extent(self.0.size()), "#")
    }
}

/// Makes and inspects types, terms and theorems. Each belongs to the `Logic` that made it.
pub struct Logic {
    pub(super) frozen: Arc<Arena>,
    pub(super) scratch: RefCell<Arena>,
    pub(super) derivations: RefCell<Derivations>,
    /// How much of the run's arena this one has, under the same indices.
    inherited: Extent,
    /// What was loaded into this arena alone.
    kept: elsa::FrozenMap<u64, Box<dyn Any + Send>, FxBuildHasher>,
    /// Starts the names of fresh variables. No source text can spell it.
    fresh_prefix: Cell<&'static str>,
    fresh_count: Cell<u32>,
}

impl Logic {
    /// The arena of a run, holding only the builtins. [`super::base::build`] comes next.
    pub(crate) fn new() -> Self {
        let logic = Self::over(Arc::default(), Extent::ALL, "##");
        logic.intern_builtins();
        logic
    }

    fn over(frozen: Arc<Arena>, inherited: Extent, fresh_prefix: &'static str) -> Self {
        Self {
            frozen,
            scratch: RefCell::default(),
            derivations: RefCell::default(),
            inherited,
            kept: elsa::FrozenMap::default(),
            fresh_prefix: Cell::new(fresh_prefix),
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
            && new.constants.is_empty()
            && new.saved.is_empty();
        if !unchanged {
            let frozen = Arc::make_mut(&mut self.frozen);
            frozen.types.append(&mut new.types);
            frozen.terms.append(&mut new.terms);
            frozen.hints.extend(new.hints.drain());
            frozen.lemmas.extend(new.lemmas.drain());
            frozen.constants.extend(new.constants.drain());
            frozen.saved.append(&mut new.saved);
        }
        Snapshot(Arc::clone(&self.frozen))
    }

    /// A throwaway copy with this arena's types, terms and declarations, but no theorems. Nothing made
    /// in it reaches this one, so skipping the work that it is for changes no later result.
    pub(crate) fn branch(&self) -> Logic {
        let inherited = self.shared_extent().unwrap_or(self.inherited);
        let mut branch = Logic::over(Arc::clone(&self.frozen), inherited, "#");
        branch.scratch = self.scratch.clone();
        branch
    }

    /// The present size of the run's arena, if this is that one.
    pub(crate) fn shared_extent(&self) -> Option<Extent> {
        let size = || Extent(self.frozen.size() + self.scratch.borrow().size());
        (self.inherited == Extent::ALL).then(size)
    }

    /// Whether the terms that the run's arena had at this size are terms of this arena too.
    #[inline]
    pub(crate) fn holds(&self, extent: Extent) -> bool {
        extent <= self.inherited
    }

    /// Keeps a value whose terms only this arena has.
    pub(crate) fn keep<T: Any + Send>(&self, id: u64, value: T) -> &T {
        let kept = self.kept.insert(id, Box::new(value));
        kept.downcast_ref().expect("an id has one type")
    }

    pub(crate) fn kept<T: Any>(&self, id: u64) -> Option<&T> {
        self.kept.get(&id)?.downcast_ref()
    }

    /// Names the fresh variables from here on for a theory. They may be saved with its context, and
    /// must differ from those of any run that loads it.
    pub(crate) fn enter_theory(&self, theory: Name) {
        self.fresh_prefix
            .set(Name::new(&format!("##{theory}#")).as_str());
        self.fresh_count.set(0);
    }

    /// A variable that occurs nowhere yet, printed like `hint`. Its real name depends only on how many
    /// came before it in this proof.
    pub fn fresh(&self, hint: impl Into<Name>, ty: Type) -> Term {
        let count = self.next_fresh_number();
        let variable = self.var(
            Name::new(&format!("{}{count}", self.fresh_prefix.get())),
            ty,
        );
        self.scratch
            .borrow_mut()
            .hints
            .insert(variable, hint.into());
        variable
    }

    pub(super) fn next_fresh_number(&self) -> u32 {
        self.fresh_count.replace(self.fresh_count.get() + 1)
    }

    pub(super) fn fresh_prefix(&self) -> &'static str {
        self.fresh_prefix.get()
    }

    /// Gives a new binder or fresh variable a name to print, unless it has one.
    pub(super) fn suggest_hint(&self, term: Term, hint: Name) {
        if term.0 as usize >= self.frozen.terms.data.len() {
            self.scratch.borrow_mut().hints.entry(term).or_insert(hint);
        }
    }

    /// Lets a fresh variable keep its name when its type is instantiated.
    pub(super) fn inherit_hint(&self, variable: Term, original: Term) {
        let hint = self.hint(original);
        if hint != self.hint(variable) {
            self.suggest_hint(variable, hint);
        }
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
            (None, _) => name!("x"),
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

    /// Makes the lemmas and constants of a saved theory available by their full names.
    pub(crate) fn declare_saved(&self, theory: Arc<dyn SavedDeclarations>) {
        self.scratch.borrow_mut().saved.push(theory);
    }

    /// What `table` has for a name, which `load` fetches from a saved theory on first use.
    fn declared<T: Copy>(
        &self,
        name: Name,
        table: impl Fn(&Arena) -> &FxHashMap<Name, T>,
        declare: impl FnOnce(&mut Arena, T),
        load: impl Fn(&dyn SavedDeclarations) -> Option<T>,
    ) -> Option<T> {
        let scratch = self.scratch.borrow();
        if let Some(&known) = table(&scratch)
            .get(&name)
            .or_else(|| table(&self.frozen).get(&name))
        {
            return Some(known);
        }
        let recent = scratch.saved.clone();
        drop(scratch);
        let mut theories = self.frozen.saved.iter().chain(&recent);
        let loaded = theories.find_map(|theory| load(&**theory))?;
        declare(&mut self.scratch.borrow_mut(), loaded);
        Some(loaded)
    }

    /// The declared lemma with this full name.
    pub(crate) fn find_lemma(&self, name: Name) -> Result<Lemma> {
        reads::note(Read {
            table: name!(LEMMAS),
            key: Some(name),
        });
        let statement = self.declared(
            name,
            |arena| &arena.lemmas,
            |arena, statement| arena.lemmas.extend([(name, statement)]),
            |theory| theory.statement(self, name),
        );
        let statement = statement.ok_or(LogicError::UnknownLemma(name))?;
        Ok(Lemma { name, statement })
    }

    /// Records the most general type of a constant.
    pub(crate) fn declare_constant(&self, name: Name, ty: Type) {
        self.scratch.borrow_mut().constants.insert(name, ty);
    }

    /// The most general type of the constant with this full name.
    pub(crate) fn constant_type(&self, name: Name) -> Result<Type> {
        reads::note(Read {
            table: name!(CONSTANTS),
            key: Some(name),
        });
        let ty = self.declared(
            name,
            |arena| &arena.constants,
            |arena, ty| arena.constants.extend([(name, ty)]),
            |theory| theory.constant_type(self, name),
        );
        ty.ok_or(LogicError::UnknownConstant(name))
    }
}
