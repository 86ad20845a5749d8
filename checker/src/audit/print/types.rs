//! Prints types as Isabelle does: `⇒` associates to the right, and other operators follow their
//! arguments.

use super::{Printer, Variable};
use crate::kernel::{Name, Type, TypeNode};
use crate::rejection::Result;

/// Where a type stands, which decides whether a function type needs brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    /// Alone, to the right of `⇒`, or between commas.
    Open,
    /// To the left of `⇒`, or as the only argument of an operator.
    Operand,
}

impl Printer<'_> {
    /// Prints ` :: ty`.
    pub(super) fn annotation(&mut self, ty: Type) -> Result<()> {
        self.put(" :: ")?;
        self.ty(ty, Position::Open)
    }

    fn ty(&mut self, ty: Type, position: Position) -> Result<()> {
        if self.is_full() {
            return Ok(());
        }
        match self.kernel.type_node(ty).clone() {
            TypeNode::Var(name) => self.variable(Variable::Type(name)),
            TypeNode::Op(Name::FUN, sides) => self.function_type(sides[0], sides[1], position),
            TypeNode::Op(name, arguments) => {
                self.type_arguments(&arguments)?;
                self.declared_name(name)
            }
        }
    }

    fn function_type(&mut self, from: Type, to: Type, position: Position) -> Result<()> {
        let bracketed = position == Position::Operand;
        self.put_if(bracketed, "(")?;
        self.ty(from, Position::Operand)?;
        self.put(" ⇒ ")?;
        self.ty(to, Position::Open)?;
        self.put_if(bracketed, ")")
    }

    /// Prints what comes before an operator: nothing, `a ` or `(a, b) `.
    fn type_arguments(&mut self, arguments: &[Type]) -> Result<()> {
        match *arguments {
            [] => Ok(()),
            [only] => {
                self.ty(only, Position::Operand)?;
                self.put(" ")
            }
            _ => {
                self.put("(")?;
                for (index, &argument) in arguments.iter().enumerate() {
                    self.put_if(index > 0, ", ")?;
                    self.ty(argument, Position::Open)?;
                }
                self.put(") ")
            }
        }
    }
}
