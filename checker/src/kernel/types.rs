//! Types. Every operator in one is declared, and has as many arguments as its arity.

use super::{Kernel, Name, Result, RuleError, Summary, require};
use crate::limits::{MAX_TYPE_DEPTH, NODE_BYTES};
use foldhash::HashMap;
use std::rc::Rc;

/// A handle on a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type(u32);

impl Type {
    pub const BOOL: Type = Type(0);
}

/// What each of some types stands for.
pub(super) type Images = HashMap<Type, Type>;

/// The outermost layer of a type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeNode {
    Var(Name),
    Op(Name, Rc<[Type]>),
}

impl Kernel {
    /// Takes a type apart.
    pub fn type_node(&self, ty: Type) -> &TypeNode {
        &self.types.entries[ty.0 as usize].0
    }

    pub(super) fn type_summary(&self, ty: Type) -> Summary {
        self.types.entries[ty.0 as usize].1
    }

    /// The arity of a type operator, if it is declared.
    pub fn arity(&self, name: Name) -> Option<usize> {
        self.arities.get(&name).copied()
    }

    /// The type variable of that name.
    pub fn type_variable(&mut self, name: Name) -> Result<Type> {
        self.make_type(TypeNode::Var(name), &[], Summary::type_bit(name))
    }

    /// A type operator applied to its arguments.
    pub fn operator(&mut self, name: Name, arguments: &[Type]) -> Result<Type> {
        let arity = self.arity(name).ok_or(RuleError::Undeclared)?;
        require(arity == arguments.len(), RuleError::WrongArity)?;
        self.make_type(TypeNode::Op(name, arguments.into()), arguments, 0)
    }

    /// `bit` is what the node itself adds to the filter of its variables.
    fn make_type(&mut self, node: TypeNode, arguments: &[Type], bit: u64) -> Result<Type> {
        self.budget.work(1 + arguments.len())?;
        let child = arguments.iter().map(|ty| ty.0).max();
        if let Some(known) = self.types.find(&node, child) {
            return Ok(Type(known));
        }
        let children = arguments.iter().map(|&ty| self.type_summary(ty));
        let mut summary = children.fold(Summary::default(), Summary::above);
        summary.variables |= bit;
        require(summary.depth <= MAX_TYPE_DEPTH, RuleError::DepthLimit)?;
        self.budget.memory(NODE_BYTES + size_of_val(arguments))?;
        self.types.add(node, child, summary).map(Type)
    }

    /// `from ⇒ to`.
    pub fn function(&mut self, from: Type, to: Type) -> Result<Type> {
        self.operator(Name::FUN, &[from, to])
    }

    /// The two sides of a function type.
    pub fn as_function(&self, ty: Type) -> Result<(Type, Type)> {
        match self.type_node(ty) {
            TypeNode::Op(Name::FUN, sides) => Ok((sides[0], sides[1])),
            _ => Err(RuleError::TypeMismatch),
        }
    }

    /// Maps each part of `general` to the part of `instance` that stands in its place.
    pub(super) fn match_type(&mut self, general: Type, instance: Type) -> Result<Images> {
        let mut images = HashMap::default();
        let mut pending = vec![(general, instance)];
        while let Some((general, instance)) = pending.pop() {
            self.budget.work(1)?;
            if let Some(earlier) = images.insert(general, instance) {
                require(earlier == instance, RuleError::NotAnInstance)?;
                continue;
            }
            match (self.type_node(general), self.type_node(instance)) {
                (TypeNode::Var(_), _) => {}
                (TypeNode::Op(f, xs), TypeNode::Op(g, ys)) if f == g => {
                    pending.extend(xs.iter().copied().zip(ys.iter().copied()));
                }
                _ => return Err(RuleError::NotAnInstance),
            }
        }
        Ok(images)
    }
}
