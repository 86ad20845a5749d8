//! Writes the objects of a version 6 article. Each is made once and kept in the dictionary, and the
//! stack is empty between objects.

use super::export::ExportError;
use super::names::{ARROW, quote};
use boxwood_check::escaped;
use boxwood_check::kernel::{Kernel, Name, Term, TermNode, Type, TypeNode};
use rustc_hash::FxHashMap;
use std::fmt::Write;

type Result<T> = std::result::Result<T, ExportError>;

/// A key of the article's dictionary.
#[derive(Clone, Copy)]
pub(super) struct Key(usize);

/// An argument of a command.
pub(super) enum Argument {
    Object(Key),
    Name(Name),
    List(Vec<Argument>),
}

impl From<Key> for Argument {
    fn from(key: Key) -> Self {
        Argument::Object(key)
    }
}

impl Argument {
    pub(super) fn pair(first: Argument, second: Key) -> Argument {
        Argument::List(vec![first, second.into()])
    }
}

/// What a key stands for, apart from theorems.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Made {
    Operator(Name),
    Type(Type),
    Constant(Name),
    Variable(Term),
    Term(Term),
}

pub(super) struct Writer {
    pub(super) kernel: Kernel,
    pub(super) made: FxHashMap<Made, Key>,
    heights: FxHashMap<Term, u32>,
    keys: usize,
    pub(super) text: String,
}

impl Writer {
    pub(super) fn new(kernel: Kernel) -> Writer {
        Writer {
            kernel,
            made: FxHashMap::default(),
            heights: FxHashMap::default(),
            keys: 0,
            text: "6\nversion\n".into(),
        }
    }

    fn push(&mut self, argument: &Argument) -> Result<()> {
        match argument {
            Argument::Object(Key(key)) => self.line(format_args!("{key}\nref")),
            Argument::Name(name) => {
                let name = self.kernel.text(*name);
                let line = quote(name).ok_or_else(|| ExportError::Name(escaped(name)))?;
                self.line(line);
            }
            Argument::List(items) => {
                items.iter().try_for_each(|item| self.push(item))?;
                self.line("nil");
                items.iter().for_each(|_| self.line("cons"));
            }
        }
        Ok(())
    }

    pub(super) fn line(&mut self, line: impl std::fmt::Display) {
        writeln!(self.text, "{line}").expect("writing to a string cannot fail");
    }

    /// Runs a command, and leaves its results on the stack.
    pub(super) fn run(&mut self, arguments: &[Argument], command: &str) -> Result<()> {
        arguments
            .iter()
            .try_for_each(|argument| self.push(argument))?;
        self.line(command);
        Ok(())
    }

    /// Moves the top of the stack to the dictionary.
    pub(super) fn keep(&mut self) -> Key {
        let key = self.keys;
        self.keys += 1;
        self.line(format_args!("{key}\ndef\npop"));
        Key(key)
    }

    /// Runs a command that has one result.
    pub(super) fn make(&mut self, arguments: &[Argument], command: &str) -> Result<Key> {
        self.run(arguments, command)?;
        Ok(self.keep())
    }

    /// Runs a command that has one result, and only objects for arguments.
    pub(super) fn rule<const N: usize>(&mut self, keys: [Key; N], command: &str) -> Result<Key> {
        self.make(&keys.map(Argument::from), command)
    }

    pub(super) fn term(&mut self, term: Term) -> Result<Key> {
        self.object(Made::Term(term))
    }

    /// The key of an object, which is written first if it is new.
    pub(super) fn object(&mut self, wanted: Made) -> Result<Key> {
        if let Some(&key) = self.made.get(&wanted) {
            return Ok(key);
        }
        let key = match wanted {
            Made::Operator(name) => {
                let name = self.operator_name(name)?;
                self.make(&[name], "typeOp")?
            }
            Made::Constant(name) => self.make(&[Argument::Name(name)], "const")?,
            Made::Type(ty) => self.new_type(ty)?,
            Made::Variable(variable) => {
                let TermNode::Var(name, ty) = self.kernel.node(variable) else {
                    unreachable!("the checker accepts only variables here")
                };
                let ty = self.object(Made::Type(ty))?;
                self.make(&[Argument::Name(name), ty.into()], "var")?
            }
            Made::Term(term) => self.new_term(term)?,
        };
        Ok(*self.made.entry(wanted).or_insert(key))
    }

    /// What the article calls a type operator.
    pub(super) fn operator_name(&mut self, name: Name) -> Result<Argument> {
        match self.kernel.text(name) {
            text if text == ARROW.0 => Err(ExportError::Name(escaped(text))),
            text if text == ARROW.1 => Ok(Argument::Name(self.kernel.name(ARROW.0)?)),
            _ => Ok(Argument::Name(name)),
        }
    }

    fn new_type(&mut self, ty: Type) -> Result<Key> {
        match self.kernel.type_node(ty).clone() {
            TypeNode::Var(name) => self.make(&[Argument::Name(name)], "varType"),
            TypeNode::Op(name, arguments) => {
                let operator = self.object(Made::Operator(name))?;
                let mut list = Vec::new();
                for &argument in arguments.iter() {
                    list.push(self.object(Made::Type(argument))?.into());
                }
                self.make(&[operator.into(), Argument::List(list)], "opType")
            }
        }
    }

    fn new_term(&mut self, term: Term) -> Result<Key> {
        let (first, second, command) = match self.kernel.node(term) {
            TermNode::Var(..) => {
                let variable = self.object(Made::Variable(term))?;
                return self.rule([variable], "varTerm");
            }
            TermNode::Const(name, ty) => (Made::Constant(name), Made::Type(ty), "constTerm"),
            TermNode::App(f, x) => (Made::Term(f), Made::Term(x), "appTerm"),
            TermNode::Abs(ty, _) => {
                // Binders further out are higher, so this name captures none of their variables.
                let name = format!("_{}", self.height(term));
                let variable = self.kernel.variable(&name, ty)?;
                let body = self.open(term, variable)?;
                (Made::Variable(variable), Made::Term(body), "absTerm")
            }
            TermNode::Bound(..) => {
                unreachable!("binders are opened before their bodies are written")
            }
        };
        let parts = [self.object(first)?, self.object(second)?];
        self.rule(parts, command)
    }

    /// The body of an abstraction, with `argument` for its variable.
    pub(super) fn open(&mut self, abstraction: Term, argument: Term) -> Result<Term> {
        let redex = self.kernel.apply(abstraction, argument)?;
        let equation = self.kernel.beta(redex)?.conclusion();
        Ok(self.kernel.as_equation(equation)?.1)
    }

    /// The greatest number of nested binders in a term.
    fn height(&mut self, term: Term) -> u32 {
        if let Some(&height) = self.heights.get(&term) {
            return height;
        }
        let height = match self.kernel.node(term) {
            TermNode::App(f, x) => self.height(f).max(self.height(x)),
            TermNode::Abs(_, body) => self.height(body) + 1,
            _ => return 0,
        };
        *self.heights.entry(term).or_insert(height)
    }

    /// Runs `axiom`, or `thm` if there is a proof.
    pub(super) fn sequent(
        &mut self,
        proof: Option<Key>,
        hypotheses: &[Term],
        conclusion: Term,
    ) -> Result<Key> {
        let hypotheses = hypotheses.iter().map(|&term| Ok(self.term(term)?.into()));
        let hypotheses = Argument::List(hypotheses.collect::<Result<_>>()?);
        let conclusion = self.term(conclusion)?.into();
        match proof {
            None => self.make(&[hypotheses, conclusion], "axiom"),
            Some(key) => self
                .run(&[key.into(), hypotheses, conclusion], "thm")
                .map(|()| key),
        }
    }

    pub(super) fn subst(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
        premise: Key,
    ) -> Result<Key> {
        let (mut theta, mut sigma) = (Vec::new(), Vec::new());
        for &(name, ty) in types {
            theta.push(Argument::pair(
                Argument::Name(name),
                self.object(Made::Type(ty))?,
            ));
        }
        for &(variable, term) in terms {
            let variable = self.object(Made::Variable(variable))?;
            sigma.push(Argument::pair(variable.into(), self.term(term)?));
        }
        let both = Argument::List(vec![Argument::List(theta), Argument::List(sigma)]);
        self.make(&[both, premise.into()], "subst")
    }
}
