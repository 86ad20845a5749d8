//! Copies names, types and terms from an arena into the tables of a block.
//!
//! Entries are numbered, and fresh variables are named, in order of first use. So the tables do not
//! depend on what else the arena holds.

use boxwood_cert_format::{self as format, NameId, Tables, TermId, TypeId};
use rustc_hash::FxHashMap;

use crate::logic::{Logic, Name, Term, TermKind, Type, TypeKind, name};

/// Starts the name of every variable that [`Logic::fresh`] makes.
const FRESH: char = '#';

pub(super) struct TableWriter<'a> {
    logic: &'a Logic,
    tables: Tables,
    names: FxHashMap<Name, NameId>,
    types: FxHashMap<Type, TypeId>,
    terms: FxHashMap<Term, TermId>,
    fresh: FreshNames,
}

/// The names that fresh variables get in a block.
#[derive(Clone, Default)]
pub(super) struct FreshNames(FxHashMap<Name, Name>);

impl FreshNames {
    /// Names the fresh variables of a statement. Its block and all that cite it agree on these.
    pub(super) fn of_statement(logic: &Logic, statement: Term) -> Self {
        let mut names = Self::default();
        names.add(logic, logic.free_vars(statement));
        names
    }

    pub(super) fn add(&mut self, logic: &Logic, variables: impl IntoIterator<Item = Term>) {
        for variable in variables {
            if let TermKind::Var(name, _) = logic.kind(variable) {
                self.rename(name);
            }
        }
    }

    fn rename(&mut self, name: Name) -> Name {
        if !name.as_str().starts_with(FRESH) {
            return name;
        }
        let count = self.0.len();
        *self
            .0
            .entry(name)
            .or_insert_with(|| Name::new(&format!("{FRESH}{count}")))
    }

    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<'a> TableWriter<'a> {
    pub(super) fn new(logic: &'a Logic, fresh: FreshNames) -> Self {
        Self {
            logic,
            tables: Tables::default(),
            names: FxHashMap::default(),
            types: FxHashMap::default(),
            terms: FxHashMap::default(),
            fresh,
        }
    }

    pub(super) fn finish(self) -> Tables {
        self.tables
    }

    pub(super) fn name(&mut self, name: Name) -> NameId {
        *self.names.entry(name).or_insert_with(|| {
            self.tables.names.push(name.as_str().to_owned());
            NameId(self.tables.names.len() as u32 - 1)
        })
    }

    /// The name of a type variable or a type operator.
    pub(super) fn type_name(&mut self, ty: Type) -> NameId {
        match self.logic.type_kind(ty) {
            TypeKind::Var(name) | TypeKind::Operator(name) => self.name(name),
            TypeKind::App(head, _) => self.type_name(head),
            TypeKind::Fun(..) => self.name(name!("fun")),
        }
    }

    /// The name of a variable or a constant.
    pub(super) fn term_name(&mut self, term: Term) -> NameId {
        let name = match self.logic.kind(term) {
            TermKind::Var(name, _) => self.fresh.rename(name),
            TermKind::Const(name, _) => name,
            _ => self.logic.hint(term),
        };
        self.name(name)
    }

    pub(super) fn ty(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.types.get(&ty) {
            return id;
        }
        let entry = match self.logic.type_parts(ty) {
            None => format::Type::Var(self.type_name(ty)),
            Some((operator, arguments)) => format::Type::Op(
                self.name(operator),
                arguments.into_iter().map(|ty| self.ty(ty)).collect(),
            ),
        };
        let id = TypeId(self.tables.types.len() as u32);
        self.tables.types.push(entry);
        self.types.insert(ty, id);
        id
    }

    pub(super) fn type_of(&mut self, term: Term) -> TypeId {
        self.ty(self.logic.type_of(term))
    }

    pub(super) fn term(&mut self, term: Term) -> TermId {
        if let Some(&id) = self.terms.get(&term) {
            return id;
        }
        let entry = match self.logic.kind(term) {
            TermKind::Bound(index, ty) => format::Term::Bound(index, self.ty(ty)),
            TermKind::Var(_, ty) => format::Term::Var(self.term_name(term), self.ty(ty)),
            TermKind::Const(name, ty) => format::Term::Const(self.name(name), self.ty(ty)),
            TermKind::App(function, argument) => {
                format::Term::App(self.term(function), self.term(argument))
            }
            TermKind::Abs(ty, body) => format::Term::Abs(self.ty(ty), self.term(body)),
        };
        let id = self.push(entry);
        self.terms.insert(term, id);
        id
    }

    fn push(&mut self, entry: format::Term) -> TermId {
        self.tables.terms.push(entry);
        TermId(self.tables.terms.len() as u32 - 1)
    }

    /// Takes the fresh variables of a cited statement from their names in its own block to their
    /// names in this one.
    pub(super) fn renaming(&mut self, statement: Term) -> Vec<(TermId, TermId)> {
        let mut theirs = FreshNames::of_statement(self.logic, statement);
        let mut pairs = Vec::new();
        if theirs.is_empty() {
            return pairs;
        }
        for variable in self.logic.free_vars(statement) {
            if let TermKind::Var(name, ty) = self.logic.kind(variable)
                && theirs.rename(name) != self.fresh.rename(name)
            {
                let old = format::Term::Var(self.name(theirs.rename(name)), self.ty(ty));
                pairs.push((self.push(old), self.term(variable)));
            }
        }
        pairs
    }
}
