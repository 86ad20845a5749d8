//! The declared type operators and constants. No name is declared twice, and none is ever removed.

use super::RuleError::Redeclared;
use super::{Kernel, Name, Result, Term, TermNode, Type, require};
use foldhash::HashMap;

#[derive(Default)]
pub(super) struct Signature {
    arities: HashMap<Name, usize>,
    /// The most general type of each constant.
    constants: HashMap<Name, Type>,
}

impl Kernel {
    /// The arity of a type operator, if it is declared.
    pub fn arity(&self, name: Name) -> Option<usize> {
        self.signature.arities.get(&name).copied()
    }

    /// The most general type of a constant, if it is declared.
    pub fn constant_type(&self, name: Name) -> Option<Type> {
        self.signature.constants.get(&name).copied()
    }

    /// Declares a type operator about which nothing is known.
    pub fn declare_type(&mut self, name: Name, arity: usize) -> Result<()> {
        let is_new = self.arity(name).is_none();
        require(is_new, Redeclared)?;
        self.signature.arities.insert(name, arity);
        Ok(())
    }

    /// Declares a constant about which nothing is known, and gives it at its most general type.
    pub fn declare_constant(&mut self, name: Name, ty: Type) -> Result<Term> {
        let is_new = self.constant_type(name).is_none();
        require(is_new, Redeclared)?;
        self.signature.constants.insert(name, ty);
        self.intern_term(TermNode::Const(name, ty))
    }

    /// Declares `bool`, `ind` and `fun`. Must come before any type is made.
    pub(super) fn declare_built_in_types(&mut self) -> Result<()> {
        self.declare_type(Name::BOOL, 0)?;
        self.declare_type(Name::IND, 0)?;
        self.declare_type(Name::FUN, 2)?;
        let first_type = self.operator(Name::BOOL, &[])?;
        debug_assert_eq!(first_type, Type::BOOL);
        Ok(())
    }

    /// Declares `= :: 'a ⇒ 'a ⇒ bool` and `select :: ('a ⇒ bool) ⇒ 'a`.
    pub(super) fn declare_built_in_constants(&mut self) -> Result<()> {
        let name = self.name("a")?;
        let a = self.type_variable(name)?;
        let predicate = self.function(a, Type::BOOL)?;
        let equals = self.function(a, predicate)?;
        let select = self.function(predicate, a)?;
        self.declare_constant(Name::EQUALS, equals)?;
        self.declare_constant(Name::SELECT, select)?;
        Ok(())
    }
}
