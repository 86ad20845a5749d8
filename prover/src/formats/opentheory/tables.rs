//! Copies the kernel's names, types and terms into the tables of a block.
//!
//! Entries join the tables in order of first use, so whatever is declared comes before its uses.

use boxwood_cert_format::{self as format, NameId, Sequent, Tables, TermId, TypeId};
use boxwood_check::kernel::{Kernel, Name, Term, TermNode, Theorem, Type, TypeNode};
use rustc_hash::FxHashMap;
use std::ops::Index;

/// One set of tables, and where each name, type and term is in them.
#[derive(Default)]
pub(super) struct TableWriter {
    pub(super) tables: Tables,
    names: FxHashMap<Name, NameId>,
    types: FxHashMap<Type, TypeId>,
    terms: FxHashMap<Term, TermId>,
    /// The kernel's name for each entry of the table of names, and likewise for types and terms.
    kernel_names: Vec<Name>,
    kernel_types: Vec<Type>,
    kernel_terms: Vec<Term>,
}

/// Adds an entry to a table, and gives its position.
pub(super) fn push<T>(table: &mut Vec<T>, entry: T) -> u32 {
    table.push(entry);
    table.len() as u32 - 1
}

impl TableWriter {
    pub(super) fn name(&mut self, kernel: &Kernel, name: Name) -> NameId {
        *self.names.entry(name).or_insert_with(|| {
            self.kernel_names.push(name);
            NameId(push(&mut self.tables.names, kernel.text(name).into()))
        })
    }

    pub(super) fn ty(&mut self, kernel: &Kernel, ty: Type) -> TypeId {
        if let Some(&known) = self.types.get(&ty) {
            return known;
        }
        let entry = match kernel.type_node(ty) {
            TypeNode::Var(name) => format::Type::Var(self.name(kernel, *name)),
            TypeNode::Op(name, arguments) => {
                let arguments = arguments.iter().map(|&ty| self.ty(kernel, ty)).collect();
                format::Type::Op(self.name(kernel, *name), arguments)
            }
        };
        self.kernel_types.push(ty);
        let id = TypeId(push(&mut self.tables.types, entry));
        *self.types.entry(ty).or_insert(id)
    }

    pub(super) fn term(&mut self, kernel: &Kernel, term: Term) -> TermId {
        use format::Term::{Abs, App, Bound, Const, Var};
        if let Some(&known) = self.terms.get(&term) {
            return known;
        }
        let entry = match kernel.node(term) {
            TermNode::Var(name, ty) => Var(self.name(kernel, name), self.ty(kernel, ty)),
            TermNode::Const(name, ty) => Const(self.name(kernel, name), self.ty(kernel, ty)),
            TermNode::Bound(index, ty) => Bound(index, self.ty(kernel, ty)),
            TermNode::App(f, x) => App(self.term(kernel, f), self.term(kernel, x)),
            TermNode::Abs(ty, body) => Abs(self.ty(kernel, ty), self.term(kernel, body)),
        };
        self.kernel_terms.push(term);
        let id = TermId(push(&mut self.tables.terms, entry));
        *self.terms.entry(term).or_insert(id)
    }

    pub(super) fn sequent(&mut self, kernel: &Kernel, theorem: &Theorem) -> Sequent {
        let hypotheses = theorem.hypotheses().iter();
        Sequent {
            hypotheses: hypotheses.map(|&term| self.term(kernel, term)).collect(),
            conclusion: self.term(kernel, theorem.conclusion()),
        }
    }
}

impl Index<NameId> for TableWriter {
    type Output = Name;

    fn index(&self, id: NameId) -> &Name {
        &self.kernel_names[id.0 as usize]
    }
}

impl Index<TypeId> for TableWriter {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.kernel_types[id.0 as usize]
    }
}

impl Index<TermId> for TableWriter {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.kernel_terms[id.0 as usize]
    }
}
