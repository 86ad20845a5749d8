//! Types. Every operator in one is declared, and has as many arguments as its arity.

use super::RuleError::{DepthLimit, NotAnInstance, TypeMismatch, Undeclared, WrongArity};
use super::summary::{Filter, Summary};
use super::{Kernel, Name, Result, require};
use crate::limits::{MAX_TYPE_DEPTH, NODE_BYTES};
use foldhash::HashMap;
use std::rc::Rc;

/// A handle on a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type(u32);

impl Type {
    /// The first type that every kernel makes.
    pub const BOOL: Type = Type(0);
}

/// The outermost layer of a type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeNode {
    /// A type variable.
    Var(Name),
    /// A type operator and its arguments.
    Op(Name, Rc<[Type]>),
}

impl TypeNode {
    pub(super) fn arguments(&self) -> &[Type] {
        match self {
            TypeNode::Var(_) => &[],
            TypeNode::Op(_, arguments) => arguments,
        }
    }
}

impl Kernel {
    /// Takes a type apart.
    pub fn type_node(&self, ty: Type) -> &TypeNode {
        self.types.node(ty.0)
    }

    pub(super) fn type_summary(&self, ty: Type) -> Summary {
        *self.types.facts(ty.0)
    }

    /// The type variable of that name.
    pub fn type_variable(&mut self, name: Name) -> Result<Type> {
        self.intern_type(TypeNode::Var(name))
    }

    /// A type operator applied to its arguments.
    pub fn operator(&mut self, name: Name, arguments: &[Type]) -> Result<Type> {
        let arity = self.arity(name).ok_or(Undeclared)?;
        require(arguments.len() == arity, WrongArity)?;
        self.intern_type(TypeNode::Op(name, arguments.into()))
    }

    /// `from ⇒ to`.
    pub fn function(&mut self, from: Type, to: Type) -> Result<Type> {
        self.operator(Name::FUN, &[from, to])
    }

    /// The two sides of a function type.
    pub fn as_function(&self, ty: Type) -> Result<(Type, Type)> {
        match self.type_node(ty) {
            TypeNode::Op(Name::FUN, sides) => Ok((sides[0], sides[1])),
            _ => Err(TypeMismatch),
        }
    }

    /// Finds a well-formed type in the table, or adds it.
    fn intern_type(&mut self, node: TypeNode) -> Result<Type> {
        let arguments = node.arguments();
        self.budget.spend(1 + arguments.len())?;
        let newest_child = arguments.iter().map(|argument| argument.0).max();
        if let Some(known) = self.types.find(&node, newest_child) {
            return Ok(Type(known));
        }
        let summary = self.summarise_type(&node);
        require(summary.depth() <= MAX_TYPE_DEPTH, DepthLimit)?;
        self.budget.hold(NODE_BYTES + size_of_val(arguments))?;
        self.types.add(node, newest_child, summary).map(Type)
    }

    fn summarise_type(&self, node: &TypeNode) -> Summary {
        match node {
            TypeNode::Var(name) => Summary::of_variable(Filter::type_variable(*name)),
            TypeNode::Op(_, arguments) => {
                let mut summary = Summary::default();
                for &argument in arguments.iter() {
                    summary = summary.with_child(self.type_summary(argument));
                }
                summary
            }
        }
    }

    /// Maps each part of `general`, and so each of its type variables, to the part of `instance` that
    /// stands in its place. Fails if no substitution takes `general` to `instance`.
    pub(super) fn match_type(
        &mut self,
        general: Type,
        instance: Type,
    ) -> Result<HashMap<Type, Type>> {
        let mut images = HashMap::default();
        let mut pending = vec![(general, instance)];
        while let Some((part, image)) = pending.pop() {
            self.budget.spend(1)?;
            if let Some(earlier_image) = images.insert(part, image) {
                require(image == earlier_image, NotAnInstance)?;
                continue;
            }
            let TypeNode::Op(operator, arguments) = self.type_node(part) else {
                // A type variable matches any type.
                continue;
            };
            let TypeNode::Op(image_operator, image_arguments) = self.type_node(image) else {
                return Err(NotAnInstance);
            };
            require(image_operator == operator, NotAnInstance)?;
            for (&argument, &image_argument) in arguments.iter().zip(image_arguments.iter()) {
                pending.push((argument, image_argument));
            }
        }
        Ok(images)
    }
}
