//! Turns the entries of a block's tables into kernel terms, and recalls earlier declarations.
//!
//! A kernel starts empty and learns of an earlier type or constant when a table first mentions it.
//! What is in the scope has been checked, so its statements are admitted.

use crate::kernel::{Kernel, Name, NewType, RuleError, Term, TermNode, Theorem, Type};
use crate::rejection::{Cause, Result, escaped};
use crate::theory::{Place, Scope, Space};
use boxwood_cert_format::{self as format, Declaration, NameId, Sequent, Tables};
use boxwood_cert_format::{TermId, TypeDefinition, TypeId};

/// The entry at `index`, which must exist.
pub fn entry<'a, T>(table: &'a [T], kind: &'static str, index: u32) -> Result<&'a T> {
    let found = table.get(index as usize);
    found.ok_or_else(|| Cause::BadIndex(kind, index).into())
}

pub fn name(tables: &Tables, id: NameId) -> Result<&str> {
    Ok(entry(&tables.names, "name", id.0)?)
}

/// One set of tables, and as much of them as has been read.
pub struct Reader<'a> {
    scope: &'a Scope<'a>,
    tables: &'a Tables,
    types: Vec<Type>,
    terms: Vec<Term>,
}

impl<'a> Reader<'a> {
    pub fn new(scope: &'a Scope<'a>, tables: &'a Tables) -> Self {
        Reader {
            scope,
            tables,
            types: Vec::new(),
            terms: Vec::new(),
        }
    }

    pub fn name(&self, kernel: &mut Kernel, id: NameId) -> Result<Name> {
        Ok(kernel.name(name(self.tables, id)?)?)
    }

    pub fn ty(&mut self, kernel: &mut Kernel, id: TypeId) -> Result<Type> {
        entry(&self.tables.types, "type", id.0)?;
        while self.types.len() <= id.0 as usize {
            let ty = match &self.tables.types[self.types.len()] {
                format::Type::Var(name) => {
                    let name = self.name(kernel, *name)?;
                    kernel.type_variable(name)?
                }
                format::Type::Op(name, arguments) => {
                    let name = self.name(kernel, *name)?;
                    learn_type(kernel, self.scope, name)?;
                    let earlier = |id: &TypeId| entry(&self.types, "type", id.0).copied();
                    let arguments = arguments.iter().map(earlier);
                    kernel.operator(name, &arguments.collect::<Result<Vec<_>>>()?)?
                }
            };
            self.types.push(ty);
        }
        Ok(self.types[id.0 as usize])
    }

    pub fn term(&mut self, kernel: &mut Kernel, id: TermId) -> Result<Term> {
        use format::Term::*;
        entry(&self.tables.terms, "term", id.0)?;
        while self.terms.len() <= id.0 as usize {
            let node = match self.tables.terms[self.terms.len()] {
                Var(name, ty) => TermNode::Var(self.name(kernel, name)?, self.ty(kernel, ty)?),
                Const(name, ty) => {
                    let name = self.name(kernel, name)?;
                    learn_constant(kernel, self.scope, name)?;
                    TermNode::Const(name, self.ty(kernel, ty)?)
                }
                Bound(index, ty) => TermNode::Bound(index, self.ty(kernel, ty)?),
                App(f, x) => TermNode::App(self.earlier(f)?, self.earlier(x)?),
                Abs(ty, body) => TermNode::Abs(self.ty(kernel, ty)?, self.earlier(body)?),
            };
            self.terms.push(kernel.term(node)?);
        }
        Ok(self.terms[id.0 as usize])
    }

    fn earlier(&self, id: TermId) -> Result<Term> {
        entry(&self.terms, "term", id.0).copied()
    }

    /// Reads the entries that nothing needed, so that no fault in a table passes unseen.
    pub fn finish(&mut self, kernel: &mut Kernel) -> Result<()> {
        for id in self.types.len()..self.tables.types.len() {
            self.ty(kernel, TypeId(id as u32))?;
        }
        for id in self.terms.len()..self.tables.terms.len() {
            self.term(kernel, TermId(id as u32))?;
        }
        Ok(())
    }

    /// Admits a stated sequent.
    pub fn sequent(&mut self, kernel: &mut Kernel, stated: &Sequent) -> Result<Theorem> {
        let hypotheses = stated.hypotheses.iter().map(|&id| self.term(kernel, id));
        let hypotheses = hypotheses.collect::<Result<_>>()?;
        let conclusion = self.term(kernel, stated.conclusion)?;
        Ok(kernel.admit(hypotheses, conclusion)?)
    }

    /// Admits what an earlier declaration states. For a type, that is the theorem of `abs` and then
    /// that of `rep`.
    pub fn statements(&mut self, kernel: &mut Kernel, of: &Declaration) -> Result<Vec<Theorem>> {
        Ok(match of {
            Declaration::Theorem(_, stated, _) | Declaration::Assumption(_, stated) => {
                vec![self.sequent(kernel, stated)?]
            }
            Declaration::Constants(_, statement, _) => {
                let statement = self.term(kernel, *statement)?;
                vec![kernel.admit(Vec::new(), statement)?]
            }
            Declaration::Type(stated, _) => {
                let new = self.new_type(kernel, stated)?;
                learn_constant(kernel, self.scope, new.abs)?;
                let predicate = self.term(kernel, stated.predicate)?;
                kernel.bijection(&new, predicate)?.into()
            }
            Declaration::ConstantParameter(..) | Declaration::TypeParameter(..) => Vec::new(),
        })
    }

    pub fn new_type(&self, kernel: &mut Kernel, new: &TypeDefinition) -> Result<NewType> {
        let variables = new.variables.iter().map(|&id| self.name(kernel, id));
        Ok(NewType {
            variables: variables.collect::<Result<_>>()?,
            name: self.name(kernel, new.name)?,
            abs: self.name(kernel, new.abs)?,
            rep: self.name(kernel, new.rep)?,
        })
    }
}

fn learn_type(kernel: &mut Kernel, scope: &Scope, name: Name) -> Result<()> {
    if kernel.arity(name).is_none() {
        let arity = match scope.find(Space::Type, kernel.text(name))?.declaration() {
            Declaration::Type(new, _) => new.variables.len(),
            Declaration::TypeParameter(_, arity) => *arity as usize,
            _ => return Err(RuleError::Undeclared.into()),
        };
        kernel.declare_type(name, arity)?;
    }
    Ok(())
}

/// Declares an earlier constant if the kernel lacks it, and gives its most general type.
pub fn learn_constant(kernel: &mut Kernel, scope: &Scope, name: Name) -> Result<Type> {
    if kernel.constant_type(name).is_none() {
        let place = scope.find(Space::Constant, kernel.text(name))?;
        for (name, ty) in constants(kernel, scope, place)? {
            kernel.declare_constant(name, ty)?;
        }
    }
    Ok(kernel.constant_type(name).ok_or(RuleError::Undeclared)?)
}

/// The constants of an earlier declaration, with their most general types.
fn constants(kernel: &mut Kernel, scope: &Scope, place: Place) -> Result<Vec<(Name, Type)>> {
    let mut reader = Reader::new(scope, place.tables());
    let mut read = |name, ty| Ok((reader.name(kernel, name)?, reader.ty(kernel, ty)?));
    match place.declaration() {
        Declaration::Constants(list, ..) => list.iter().map(|c| read(c.name, c.ty)).collect(),
        Declaration::ConstantParameter(name, ty) => Ok(vec![read(*name, *ty)?]),
        Declaration::Type(stated, _) => {
            let (name, base) = read(stated.name, stated.base)?;
            learn_type(kernel, scope, name)?;
            let new = reader.new_type(kernel, stated)?;
            let [abs, rep] = kernel.morphism_types(&new, base)?;
            Ok(vec![(new.abs, abs), (new.rep, rep)])
        }
        _ => Ok(Vec::new()),
    }
}

/// What is known under an earlier name: a theorem, an assumption, or the definition of a constant.
pub fn recall(kernel: &mut Kernel, scope: &Scope, space: Space, name: Name) -> Result<Theorem> {
    let place = scope.find(space, kernel.text(name))?;
    let mut reader = Reader::new(scope, place.tables());
    let is_rep = matches!(place.declaration(), Declaration::Type(new, _) if reader.name(kernel, new.rep)? == name);
    let statements = reader.statements(kernel, place.declaration())?;
    let statement = statements.into_iter().nth(usize::from(is_rep));
    statement.ok_or_else(|| Cause::Unknown(escaped(kernel.text(name))).into())
}
