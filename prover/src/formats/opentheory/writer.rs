//! Writes the objects of a version 6 article. Each is made once and kept in the dictionary, and the
//! stack is empty between objects.

use super::export::ExportError;
use super::names::{ARTICLE_ARROW, CERTIFICATE_ARROW, quote};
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
pub(super) enum Entry {
    Operator(Name),
    Type(Type),
    Constant(Name),
    Variable(Term),
    Term(Term),
}

pub(super) struct Writer {
    pub(super) kernel: Kernel,
    pub(super) dictionary: FxHashMap<Entry, Key>,
    /// Caches [`Self::height`].
    heights: FxHashMap<Term, u32>,
    next_key: usize,
    pub(super) text: String,
}

impl Writer {
    pub(super) fn new(kernel: Kernel) -> Writer {
        Writer {
            kernel,
            dictionary: FxHashMap::default(),
            heights: FxHashMap::default(),
            next_key: 0,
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
    pub(super) fn store_top(&mut self) -> Key {
        let key = self.next_key;
        self.next_key += 1;
        self.line(format_args!("{key}\ndef\npop"));
        Key(key)
    }

    /// Runs a command that has one result.
    pub(super) fn run_and_store(&mut self, arguments: &[Argument], command: &str) -> Result<Key> {
        self.run(arguments, command)?;
        Ok(self.store_top())
    }

    /// Runs a command that has one result, and only objects for arguments.
    pub(super) fn rule<const N: usize>(&mut self, keys: [Key; N], command: &str) -> Result<Key> {
        self.run_and_store(&keys.map(Argument::from), command)
    }

    pub(super) fn term(&mut self, term: Term) -> Result<Key> {
        self.object(Entry::Term(term))
    }

    /// The key of an object, which is written first if it is new.
    pub(super) fn object(&mut self, wanted: Entry) -> Result<Key> {
        if let Some(&key) = self.dictionary.get(&wanted) {
            return Ok(key);
        }
        let key = match wanted {
            Entry::Operator(name) => {
                let name = self.operator_name(name)?;
                self.run_and_store(&[name], "typeOp")?
            }
            Entry::Constant(name) => self.run_and_store(&[Argument::Name(name)], "const")?,
            Entry::Type(ty) => self.new_type(ty)?,
            Entry::Variable(variable) => {
                let TermNode::Var(name, ty) = self.kernel.node(variable) else {
                    unreachable!("the checker accepts only variables here")
                };
                let ty = self.object(Entry::Type(ty))?;
                self.run_and_store(&[Argument::Name(name), ty.into()], "var")?
            }
            Entry::Term(term) => self.new_term(term)?,
        };
        Ok(*self.dictionary.entry(wanted).or_insert(key))
    }

    /// What the article calls a type operator.
    pub(super) fn operator_name(&mut self, name: Name) -> Result<Argument> {
        match self.kernel.text(name) {
            text if text == ARTICLE_ARROW => Err(ExportError::Name(escaped(text))),
            text if text == CERTIFICATE_ARROW => {
                Ok(Argument::Name(self.kernel.name(ARTICLE_ARROW)?))
            }
            _ => Ok(Argument::Name(name)),
        }
    }

    fn new_type(&mut self, ty: Type) -> Result<Key> {
        match self.kernel.type_node(ty).clone() {
            TypeNode::Var(name) => self.run_and_store(&[Argument::Name(name)], "varType"),
            TypeNode::Op(name, arguments) => {
                let operator = self.object(Entry::Operator(name))?;
                let mut list = Vec::new();
                for &argument in arguments.iter() {
                    list.push(self.object(Entry::Type(argument))?.into());
                }
                self.run_and_store(&[operator.into(), Argument::List(list)], "opType")
            }
        }
    }

    fn new_term(&mut self, term: Term) -> Result<Key> {
        let (first, second, command) = match self.kernel.node(term) {
            TermNode::Var(..) => {
                let variable = self.object(Entry::Variable(term))?;
                return self.rule([variable], "varTerm");
            }
            TermNode::Const(name, ty) => (Entry::Constant(name), Entry::Type(ty), "constTerm"),
            TermNode::App(f, x) => (Entry::Term(f), Entry::Term(x), "appTerm"),
            TermNode::Abs(ty, _) => {
                // An enclosing binder has a greater height and so another name: nothing is captured.
                let name = format!("_{}", self.height(term));
                let variable = self.kernel.variable(&name, ty)?;
                let body = self.open(term, variable)?;
                (Entry::Variable(variable), Entry::Term(body), "absTerm")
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
            None => self.run_and_store(&[hypotheses, conclusion], "axiom"),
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
                self.object(Entry::Type(ty))?,
            ));
        }
        for &(variable, term) in terms {
            let variable = self.object(Entry::Variable(variable))?;
            sigma.push(Argument::pair(variable.into(), self.term(term)?));
        }
        let both = Argument::List(vec![Argument::List(theta), Argument::List(sigma)]);
        self.run_and_store(&[both, premise.into()], "subst")
    }
}
