//! Prints terms, with notation where a constant has it and has the right number of arguments.
//!
//! `context` is the priority that a position asks for. A term that binds less tightly gets brackets.

use super::{Printer, Variable};
use crate::audit::notation::{Form, Notation};
use crate::kernel::{Name, Term, TermNode, Type};
use crate::rejection::Result;
use std::ops::Range;

/// The priority of binders. Operators lie between this and [`APPLICATION`].
pub(super) const LOOSEST: u32 = 0;
pub(super) const APPLICATION: u32 = 1000;
/// What the argument of a function asks for.
const ARGUMENT: u32 = APPLICATION + 1;

/// A term as a head that is not an application, and its arguments.
pub(super) struct Spine {
    pub(super) head: Term,
    /// That of the head, if it is a constant and has the dictionaries that the notation asks for.
    notation: Option<Notation>,
    /// The first arguments of a constant with notation. All are implied, unless it is an infix.
    dictionaries: Vec<Term>,
    /// The other arguments.
    pub(super) arguments: Vec<Term>,
}

impl Spine {
    pub(super) fn form(&self) -> Option<Form> {
        self.notation.map(|notation| notation.form)
    }

    pub(super) fn symbol(&self) -> Option<&'static str> {
        self.notation.map(|notation| notation.symbol)
    }
}

impl Printer<'_> {
    pub(super) fn term(&mut self, term: Term, context: u32) -> Result<()> {
        if self.is_full() || self.literal(term, context)? {
            return Ok(());
        }
        if let TermNode::Abs(ty, body) = self.kernel.node(term) {
            return self.binder("λ", ty, body, context);
        }
        let spine = self.spine(term)?;
        let Some(notation) = spine.notation else {
            return self.application(&spine, context);
        };
        match (notation.form, spine.arguments.as_slice()) {
            (Form::Binder, &[predicate]) => match self.kernel.node(predicate) {
                TermNode::Abs(ty, body) => self.binder(notation.symbol, ty, body, context),
                _ => self.application(&spine, context),
            },
            (Form::Prefix, &[operand]) => self.prefix(notation, operand, context),
            (Form::Infix | Form::InfixLeft | Form::InfixRight, &[left, right]) => {
                self.infix(notation, &spine.dictionaries, [left, right], context)
            }
            (Form::Cons, [_, _]) => self.list(notation, term, context),
            (Form::Word | Form::Cast, _) => self.word(notation, &spine, context),
            _ => self.application(&spine, context),
        }
    }

    pub(super) fn spine(&mut self, term: Term) -> Result<Spine> {
        let mut head = term;
        let mut arguments = Vec::new();
        while let TermNode::App(function, argument) = self.kernel.node(head) {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        self.kernel.budget.spend(arguments.len())?;
        let notation = match self.kernel.node(head) {
            TermNode::Const(name, _) => self.notations.of(name),
            _ => None,
        };
        let notation = notation.filter(|&notation| self.has_dictionaries(notation, &arguments));
        let count = notation.map_or(0, |notation| notation.dictionaries);
        let dictionaries: Vec<Term> = arguments.drain(..count).collect();
        for dictionary in &dictionaries {
            if self.implied.contains(dictionary) {
                self.behind_symbols.insert(*dictionary);
            }
        }
        Ok(Spine {
            head,
            notation,
            dictionaries,
            arguments,
        })
    }

    /// Whether the arguments start with dictionaries that the notation can show or leave out.
    fn has_dictionaries(&self, notation: Notation, arguments: &[Term]) -> bool {
        let Some(dictionaries) = arguments.get(..notation.dictionaries) else {
            return false;
        };
        let is_infix = matches!(
            notation.form,
            Form::Infix | Form::InfixLeft | Form::InfixRight
        );
        is_infix || self.are_implied(dictionaries)
    }

    /// Prints `λx1 :: ty. body`, with `symbol` in place of `λ`.
    fn binder(&mut self, symbol: &str, ty: Type, body: Term, context: u32) -> Result<()> {
        let is_function = self.kernel.as_function(ty).is_ok();
        let letter = if is_function { 'f' } else { 'x' };
        let name = format!("{letter}{}", self.binders.len() + 1);
        let bracketed = context > LOOSEST;
        self.put_if(bracketed, "(")?;
        self.put(symbol)?;
        self.put(&name)?;
        self.annotation(ty)?;
        self.put(". ")?;
        self.binders.push(name);
        self.term(body, LOOSEST)?;
        self.binders.pop();
        self.put_if(bracketed, ")")
    }

    fn prefix(&mut self, notation: Notation, operand: Term, context: u32) -> Result<()> {
        let bracketed = context > notation.priority;
        self.put_if(bracketed, "(")?;
        self.put(notation.symbol)?;
        self.put(" ")?;
        self.term(operand, APPLICATION)?;
        self.put_if(bracketed, ")")
    }

    /// Prints `a + b`, or `a +⇘d⇙ b` if the dictionary `d` is not implied.
    fn infix(
        &mut self,
        notation: Notation,
        dictionaries: &[Term],
        [left, right]: [Term; 2],
        context: u32,
    ) -> Result<()> {
        let same = notation.priority;
        let tighter = notation.priority + 1;
        let (left_context, right_context) = match notation.form {
            Form::InfixLeft => (same, tighter),
            Form::InfixRight => (tighter, same),
            _ => (tighter, tighter),
        };
        let bracketed = context > notation.priority;
        self.put_if(bracketed, "(")?;
        self.term(left, left_context)?;
        self.put(" ")?;
        self.put(notation.symbol)?;
        if !self.are_implied(dictionaries) {
            self.put("⇘")?;
            self.separated(dictionaries, ", ", LOOSEST)?;
            self.put("⇙")?;
        }
        self.put(" ")?;
        let has_same_type = self.kernel.type_of(left) == self.kernel.type_of(right);
        match self.class_numeral(right)? {
            Some(value) if has_same_type => self.put(&value.to_string())?,
            _ => self.term(right, right_context)?,
        }
        self.put_if(bracketed, ")")
    }

    /// Prints `''ab''`, `[a, b]`, or `a # b # rest`.
    fn list(&mut self, cons: Notation, list: Term, context: u32) -> Result<()> {
        let mut items = Vec::new();
        let mut rest = list;
        while let Some((item, tail)) = self.as_cons(rest)? {
            items.push(item);
            rest = tail;
        }
        let ends_in_nil = self.spine(rest)?.symbol() == Some("[]");
        if ends_in_nil {
            if let Some(text) = self.string(&items)? {
                return self.put(&format!("''{text}''"));
            }
            self.put("[")?;
            self.separated(&items, ", ", LOOSEST)?;
            return self.put("]");
        }
        items.push(rest);
        let bracketed = context > cons.priority;
        self.put_if(bracketed, "(")?;
        self.separated(&items, " # ", cons.priority + 1)?;
        self.put_if(bracketed, ")")
    }

    /// The two sides of `item # tail`.
    fn as_cons(&mut self, term: Term) -> Result<Option<(Term, Term)>> {
        let spine = self.spine(term)?;
        match (spine.form(), spine.arguments.as_slice()) {
            (Some(Form::Cons), &[item, tail]) => Ok(Some((item, tail))),
            _ => Ok(None),
        }
    }

    fn separated(&mut self, items: &[Term], separator: &str, context: u32) -> Result<()> {
        for (index, &item) in items.iter().enumerate() {
            self.put_if(index > 0, separator)?;
            self.term(item, context)?;
        }
        Ok(())
    }

    /// Prints a head and its arguments, if any, side by side.
    fn application(&mut self, spine: &Spine, context: u32) -> Result<()> {
        let arguments = [spine.dictionaries.as_slice(), &spine.arguments].concat();
        let bracketed = context > APPLICATION && !arguments.is_empty();
        self.put_if(bracketed, "(")?;
        match self.kernel.node(spine.head) {
            TermNode::Var(name, ty) => self.variable(Variable::Free(name, ty))?,
            TermNode::Bound(index, _) => self.bound_variable(index)?,
            TermNode::Const(name, ty) => self.constant(name, ty, None, 0..arguments.len())?,
            TermNode::Abs(..) | TermNode::App(..) => self.term(spine.head, APPLICATION)?,
        }
        self.arguments(&arguments)?;
        self.put_if(bracketed, ")")
    }

    /// Prints a symbol in place of a constant and its dictionaries, and then the other arguments.
    fn word(&mut self, notation: Notation, spine: &Spine, context: u32) -> Result<()> {
        let TermNode::Const(name, mut ty) = self.kernel.node(spine.head) else {
            return self.application(spine, context);
        };
        for _ in &spine.dictionaries {
            (_, ty) = self.kernel.as_function(ty)?;
        }
        let shown = notation.dictionaries..notation.dictionaries + spine.arguments.len();
        let bracketed = context > APPLICATION && !shown.is_empty();
        self.put_if(bracketed, "(")?;
        self.constant(name, ty, Some(notation.symbol), shown)?;
        self.arguments(&spine.arguments)?;
        self.put_if(bracketed, ")")
    }

    fn arguments(&mut self, arguments: &[Term]) -> Result<()> {
        for &argument in arguments {
            self.put(" ")?;
            self.term(argument, ARGUMENT)?;
        }
        Ok(())
    }

    fn bound_variable(&mut self, index: u32) -> Result<()> {
        // A statement has no loose index, so the binder is there.
        let position = self.binders.len() - 1 - index as usize;
        let name = self.binders[position].clone();
        self.put(&name)
    }

    /// Prints a constant by its symbol or its name. The arguments at the positions `shown` follow it.
    fn constant(
        &mut self,
        name: Name,
        ty: Type,
        symbol: Option<&str>,
        shown: Range<usize>,
    ) -> Result<()> {
        let needs_type = !self.arguments_decide_type(name, shown)?;
        self.put_if(needs_type, "(")?;
        match symbol {
            Some(symbol) => self.put(symbol)?,
            None => self.declared_name(name)?,
        }
        if needs_type {
            self.annotation(ty)?;
            self.put(")")?;
        }
        Ok(())
    }

    /// Whether each type variable in the declared type of `constant` occurs in the type of one of its
    /// parameters at the positions `shown`.
    pub(super) fn arguments_decide_type(
        &mut self,
        constant: Name,
        shown: Range<usize>,
    ) -> Result<bool> {
        let Some(mut result_type) = self.kernel.constant_type(constant) else {
            return Ok(false);
        };
        // The kernel lists the type variables of terms, so a nameless variable stands for each type.
        let mut parameters = Vec::new();
        while parameters.len() < shown.end
            && let Ok((from, to)) = self.kernel.as_function(result_type)
        {
            parameters.push(self.kernel.variable("", from)?);
            result_type = to;
        }
        let in_parameters = self.kernel.type_variables(&parameters[shown.start..])?;
        let result = self.kernel.variable("", result_type)?;
        let in_result = self.kernel.type_variables(&[result])?;
        Ok(in_result.is_subset(&in_parameters))
    }
}
