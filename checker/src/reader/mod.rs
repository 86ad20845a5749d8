//! Turns the entries of a block's tables into the kernel's names, types and terms.
//!
//! A table is read in order, and only as far as is needed, so an entry can mention only earlier entries
//! and what is declared by then. Every entry passes through the kernel's checks.

mod earlier;

pub(crate) use earlier::{admit_statements, load_constant, recall};

use crate::kernel::{Kernel, Name, NewType, Term, TermNode, Theorem, Type};
use crate::rejection::{Cause, Result};
use crate::theory::Scope;
use boxwood_cert_format as format;
use boxwood_cert_format::{NameId, Sequent, Tables, TermId, TypeDefinition, TypeId};
use earlier::load_type;

/// The entry at `index`, which must exist. `kind` names the table in the rejection.
pub(crate) fn entry<'a, T>(table: &'a [T], kind: &'static str, index: u32) -> Result<&'a T> {
    let found = table.get(index as usize);
    found.ok_or_else(|| Cause::BadIndex(kind, index).into())
}

/// Checks that a table has an entry at `index`.
pub(crate) fn require_entry<T>(table: &[T], kind: &'static str, index: u32) -> Result<()> {
    if index as usize >= table.len() {
        return Err(Cause::BadIndex(kind, index).into());
    }
    Ok(())
}

/// The text of a name in `tables`.
pub(crate) fn text(tables: &Tables, id: NameId) -> Result<&str> {
    entry(&tables.names, "name", id.0).map(String::as_str)
}

/// One set of tables, and as much of them as has been read.
pub(crate) struct Reader<'a> {
    scope: &'a Scope<'a>,
    tables: &'a Tables,
    /// The first entries of `tables.types`, as the kernel has them.
    types: Vec<Type>,
    /// The first entries of `tables.terms`, as the kernel has them.
    terms: Vec<Term>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(scope: &'a Scope<'a>, tables: &'a Tables) -> Self {
        Reader {
            scope,
            tables,
            types: Vec::new(),
            terms: Vec::new(),
        }
    }

    pub(crate) fn name(&self, kernel: &mut Kernel, id: NameId) -> Result<Name> {
        Ok(kernel.name(text(self.tables, id)?)?)
    }

    /// Reads the types up to `id`, and gives that one.
    pub(crate) fn ty(&mut self, kernel: &mut Kernel, id: TypeId) -> Result<Type> {
        require_entry(&self.tables.types, "type", id.0)?;
        while self.types.len() <= id.0 as usize {
            self.read_next_type(kernel)?;
        }
        self.earlier_type(id)
    }

    /// Reads the terms up to `id`, and gives that one.
    pub(crate) fn term(&mut self, kernel: &mut Kernel, id: TermId) -> Result<Term> {
        require_entry(&self.tables.terms, "term", id.0)?;
        while self.terms.len() <= id.0 as usize {
            self.read_next_term(kernel)?;
        }
        self.earlier_term(id)
    }

    /// Reads the entries that nothing needed, so that no fault in a table passes unseen.
    pub(crate) fn read_rest(&mut self, kernel: &mut Kernel) -> Result<()> {
        while self.types.len() < self.tables.types.len() {
            self.read_next_type(kernel)?;
        }
        while self.terms.len() < self.tables.terms.len() {
            self.read_next_term(kernel)?;
        }
        Ok(())
    }

    fn read_next_type(&mut self, kernel: &mut Kernel) -> Result<()> {
        let ty = match &self.tables.types[self.types.len()] {
            format::Type::Var(name) => {
                let name = self.name(kernel, *name)?;
                kernel.type_variable(name)?
            }
            format::Type::Op(name, argument_ids) => {
                let name = self.name(kernel, *name)?;
                load_type(kernel, self.scope, name)?;
                let mut arguments = Vec::with_capacity(argument_ids.len());
                for &id in argument_ids {
                    arguments.push(self.earlier_type(id)?);
                }
                kernel.operator(name, &arguments)?
            }
        };
        self.types.push(ty);
        Ok(())
    }

    fn read_next_term(&mut self, kernel: &mut Kernel) -> Result<()> {
        let node = match self.tables.terms[self.terms.len()] {
            format::Term::Var(name, ty) => {
                let name = self.name(kernel, name)?;
                TermNode::Var(name, self.ty(kernel, ty)?)
            }
            format::Term::Const(name, ty) => {
                let name = self.name(kernel, name)?;
                load_constant(kernel, self.scope, name)?;
                TermNode::Const(name, self.ty(kernel, ty)?)
            }
            format::Term::Bound(index, ty) => TermNode::Bound(index, self.ty(kernel, ty)?),
            format::Term::App(function, argument) => {
                TermNode::App(self.earlier_term(function)?, self.earlier_term(argument)?)
            }
            format::Term::Abs(ty, body) => {
                TermNode::Abs(self.ty(kernel, ty)?, self.earlier_term(body)?)
            }
        };
        let term = kernel.term(node)?;
        self.terms.push(term);
        Ok(())
    }

    /// A type that has been read already.
    fn earlier_type(&self, id: TypeId) -> Result<Type> {
        entry(&self.types, "type", id.0).copied()
    }

    /// A term that has been read already.
    fn earlier_term(&self, id: TermId) -> Result<Term> {
        entry(&self.terms, "term", id.0).copied()
    }

    /// Reads a sequent as a theorem. The caller answers for it, as for [`Kernel::admit`].
    pub(crate) fn admit(&mut self, kernel: &mut Kernel, sequent: &Sequent) -> Result<Theorem> {
        let mut hypotheses = Vec::new();
        for &id in &sequent.hypotheses {
            hypotheses.push(self.term(kernel, id)?);
        }
        let conclusion = self.term(kernel, sequent.conclusion)?;
        Ok(kernel.admit(hypotheses, conclusion)?)
    }

    /// Reads the names in a type definition.
    pub(crate) fn new_type(
        &self,
        kernel: &mut Kernel,
        definition: &TypeDefinition,
    ) -> Result<NewType> {
        let mut variables = Vec::new();
        for &id in &definition.variables {
            variables.push(self.name(kernel, id)?);
        }
        Ok(NewType {
            name: self.name(kernel, definition.name)?,
            variables,
            abs: self.name(kernel, definition.abs)?,
            rep: self.name(kernel, definition.rep)?,
        })
    }
}
