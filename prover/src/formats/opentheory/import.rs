//! Runs an article of version 5 or 6, and gives the certificate of what it proves.
//!
//! External constants and types become parameters, and axioms other than the three, assumptions.

use super::names::unquote;
use super::objects::{Object, Stack};
use super::recorder::{Recorder, Replay};
use super::symbols::Symbols;
use boxwood_cert_format::{Certificate, Step, StepId};
use boxwood_check::kernel::{Name, NewType, RuleError, TermNode, Theorem, TypeNode};
use boxwood_check::{escaped, on_large_stack};
use foldhash::{HashMap, HashSet, HashSetExt};
use std::hash::Hash;

/// How much of a faulty line a message repeats.
const SHOWN_CHARACTERS: usize = 40;

/// What is wrong with a command.
#[derive(Debug, PartialEq, thiserror::Error)]
pub(crate) enum Fault {
    #[error(transparent)]
    Rule(#[from] RuleError),
    #[error("not a command, a number or a quoted name")]
    Syntax,
    #[error("the stack is empty")]
    EmptyStack,
    #[error("expected {0} on the stack")]
    Expected(&'static str),
    #[error("the dictionary has no key {0}")]
    MissingKey(i64),
    #[error("unknown article version {0}: only 5 and 6 are read")]
    Version(i64),
    #[error("the version must come first")]
    LateVersion,
    #[error("the theorem stated is not the one proved")]
    NotAsStated,
    #[error("two different symbols in the results are called {0}")]
    Clash(String),
    #[error("the limit on the items of lists is exceeded")]
    TooManyItems,
}

/// A fault, and the line at which it was found.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {command}: {fault}")]
pub(crate) struct ArticleError {
    line: usize,
    command: String,
    pub(super) fault: Fault,
}

/// The certificate of an article, under the name `theory`.
pub(crate) fn certificate(
    theory: &str,
    article: &[u8],
    replay: Replay,
) -> Result<Vec<u8>, ArticleError> {
    // A byte order mark decides the encoding. Without one, text that is not UTF-8 is Windows-1252.
    let text = match encoding_rs::UTF_8.decode(article) {
        (text, _, false) => text,
        _ => encoding_rs::WINDOWS_1252.decode(article).0,
    };
    let mut place = (1, "");
    let outcome = on_large_stack(|| {
        let mut machine = Machine::new(theory, text.len(), replay)?;
        for (line, number) in lines(&text).zip(1..) {
            place = (number, line);
            if !line.is_empty() && !line.starts_with('#') {
                machine.line(line)?;
            }
        }
        place.1 = "the end";
        machine.finish()
    });
    let block = outcome.unwrap_or_else(|error| Err(error.into()));
    let block = block.map_err(|fault| {
        let shown: String = place.1.chars().take(SHOWN_CHARACTERS).collect();
        ArticleError {
            line: place.0,
            command: shown.escape_debug().to_string(),
            fault,
        }
    })?;
    let certificate = Certificate {
        theory: theory.into(),
        imports: Vec::new(),
        blocks: vec![&block],
    };
    Ok(certificate.encode())
}

/// The trimmed lines of a text. A plain scan is faster than [`str::lines`] on lines this short.
fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    let line_end = if text.contains('\n') { b'\n' } else { b'\r' };
    std::iter::from_fn(move || {
        let end = text.bytes().position(|byte| byte == line_end);
        let line;
        (line, text) = text.split_at(end.map_or(text.len(), |end| end + 1));
        (!line.is_empty()).then(|| match line.is_ascii() {
            true => line.trim_ascii(),
            false => line.trim(),
        })
    })
}

/// An article may list a variable twice in a substitution, and then its last image counts.
fn last_of_each<K: Copy + Eq + Hash, V>(mut pairs: Vec<(K, V)>) -> Vec<(K, V)> {
    let mut seen = HashSet::with_capacity(pairs.len());
    pairs.reverse();
    pairs.retain(|pair| seen.insert(pair.0));
    pairs
}

/// The stack machine of the article format.
struct Machine {
    recorder: Recorder,
    stack: Stack,
    dictionary: HashMap<i64, Object>,
    constants: Symbols,
    types: Symbols,
    version: i64,
    /// How many commands, numbers and names have been read.
    commands_read: usize,
}

impl Machine {
    fn new(theory: &str, size: usize, replay: Replay) -> Result<Machine, Fault> {
        let mut recorder = Recorder::new(theory, size, replay)?;
        let (constants, types) = Symbols::built_in(&mut recorder.kernel)?;
        Ok(Machine {
            recorder,
            stack: Stack::new(size),
            dictionary: HashMap::default(),
            constants,
            types,
            version: 5,
            commands_read: 0,
        })
    }

    /// The encoded block, if the results use each name for one symbol.
    fn finish(mut self) -> Result<Vec<u8>, Fault> {
        let kernel = &mut self.recorder.kernel;
        let (terms, types) = kernel.parts(&self.recorder.declared_terms)?;
        let constants = terms.iter().filter_map(|&term| match kernel.node(term) {
            TermNode::Const(name, _) => Some(name),
            _ => None,
        });
        let operators = types.iter().filter_map(|&ty| match kernel.type_node(ty) {
            TypeNode::Op(name, _) => Some(*name),
            TypeNode::Var(_) => None,
        });
        match self
            .constants
            .clash(constants)
            .or(self.types.clash(operators))
        {
            Some(name) => Err(Fault::Clash(escaped(kernel.text(name)))),
            None => Ok(self.recorder.finish().encode()),
        }
    }

    fn line(&mut self, line: &str) -> Result<(), Fault> {
        self.commands_read += 1;
        let stack = &mut self.stack;
        if let Ok(number) = line.parse() {
            stack.push(Object::Number(number));
            return Ok(());
        }
        let result = match line {
            "nil" => Object::List(None),
            "cons" => {
                let (tail, head) = (stack.pop()?, stack.pop()?);
                stack.cons(head, tail)?
            }
            "hdTl" => {
                let list = stack.pop()?;
                let (head, tail) = stack.split(list)?;
                stack.push(head);
                tail
            }
            "def" => {
                let (key, object) = (stack.pop()?.number()?, stack.pop()?);
                self.dictionary.insert(key, object);
                object
            }
            "ref" => {
                let key = stack.pop()?.number()?;
                *self.dictionary.get(&key).ok_or(Fault::MissingKey(key))?
            }
            "remove" => {
                let key = stack.pop()?.number()?;
                self.dictionary.remove(&key).ok_or(Fault::MissingKey(key))?
            }
            "pop" | "pragma" => return stack.pop().map(drop),
            "version" => return self.version(),
            "thm" => return self.export(),
            "defineConst" => Object::Theorem(self.define_constant()?),
            "defineConstList" => Object::Theorem(self.define_constants()?),
            "defineTypeOp" => Object::Theorem(self.define_type()?),
            _ if line.starts_with('"') => {
                let name = unquote(line).ok_or(Fault::Syntax)?;
                Object::Name(self.recorder.kernel.name(&name)?)
            }
            _ => self.construct(line)?,
        };
        self.stack.push(result);
        Ok(())
    }

    fn version(&mut self) -> Result<(), Fault> {
        self.version = self.stack.pop()?.number()?;
        match self.version {
            _ if self.commands_read != 2 => Err(Fault::LateVersion),
            5 | 6 => Ok(()),
            other => Err(Fault::Version(other)),
        }
    }

    /// The commands that make types and terms.
    fn construct(&mut self, command: &str) -> Result<Object, Fault> {
        let (stack, kernel) = (&mut self.stack, &mut self.recorder.kernel);
        Ok(match command {
            "typeOp" => Object::TypeOperator(self.types.refer(kernel, stack.pop()?.name()?)?),
            "const" => Object::Constant(self.constants.refer(kernel, stack.pop()?.name()?)?),
            "varType" => Object::Type(kernel.type_variable(stack.pop()?.name()?)?),
            "opType" => {
                let (arguments, name) =
                    (stack.pop_list(Object::ty)?, stack.pop()?.type_operator()?);
                if kernel.arity(name).is_none() {
                    self.recorder.type_parameter(name, arguments.len())?;
                }
                Object::Type(self.recorder.kernel.operator(name, &arguments)?)
            }
            "constTerm" => {
                let (ty, name) = (stack.pop()?.ty()?, stack.pop()?.constant()?);
                if kernel.constant_type(name).is_none() {
                    self.recorder.constant_parameter(name)?;
                }
                Object::Term(self.recorder.kernel.term(TermNode::Const(name, ty))?)
            }
            "var" => {
                let (ty, name) = (stack.pop()?.ty()?, stack.pop()?.name()?);
                Object::Variable(kernel.term(TermNode::Var(name, ty))?)
            }
            "varTerm" => Object::Term(stack.pop()?.variable()?),
            "appTerm" => {
                let (argument, function) = (stack.pop()?.term()?, stack.pop()?.term()?);
                Object::Term(kernel.apply(function, argument)?)
            }
            "absTerm" => {
                let (body, variable) = (stack.pop()?.term()?, stack.pop()?.variable()?);
                Object::Term(kernel.lambda(variable, body)?)
            }
            _ => Object::Theorem(self.infer(command)?),
        })
    }

    /// The commands that make theorems.
    fn infer(&mut self, command: &str) -> Result<StepId, Fault> {
        let (stack, recorder) = (&mut self.stack, &mut self.recorder);
        let rule = match command {
            "refl" => return Ok(recorder.infer_on(stack.pop()?.term()?, Step::Refl)?),
            "betaConv" => return Ok(recorder.infer_on(stack.pop()?.term()?, Step::Beta)?),
            "assume" => return Ok(recorder.infer_on(stack.pop()?.term()?, Step::Assume)?),
            "sym" => return Ok(recorder.infer(Step::Sym(stack.pop()?.theorem()?))?),
            "absThm" => {
                let (premise, variable) = (stack.pop()?.theorem()?, stack.pop()?.variable()?);
                return Ok(recorder.infer_on(variable, |v| Step::Abs(v, premise))?);
            }
            "subst" => {
                let (premise, both) = (stack.pop()?.theorem()?, stack.pop()?);
                let [types, terms] = stack.pair(both)?;
                let types = stack.pairs(types, Object::name, Object::ty)?;
                let terms = stack.pairs(terms, Object::variable, Object::term)?;
                return Ok(recorder.inst(&last_of_each(types), &last_of_each(terms), premise)?);
            }
            "axiom" => {
                let sequent = self.sequent()?;
                return Ok(self.recorder.axiom_or_assumption(sequent)?);
            }
            "trans" => Step::Trans,
            "appThm" => Step::Cong,
            "eqMp" => Step::EqMp,
            "deductAntisym" => Step::Deduct,
            "proveHyp" => Step::Cut,
            _ => return Err(Fault::Syntax),
        };
        let (second, first) = (stack.pop()?.theorem()?, stack.pop()?.theorem()?);
        Ok(recorder.infer(rule(first, second))?)
    }

    fn sequent(&mut self) -> Result<Theorem, Fault> {
        let conclusion = self.stack.pop()?.term()?;
        let hypotheses = self.stack.pop_list(Object::term)?;
        Ok(self.recorder.kernel.admit(hypotheses, conclusion)?)
    }

    fn export(&mut self) -> Result<(), Fault> {
        let (stated, step) = (self.sequent()?, self.stack.pop()?.theorem()?);
        let agrees = self.recorder.export(stated, step)?;
        agrees.then_some(()).ok_or(Fault::NotAsStated)
    }

    fn new_constant(&mut self, source: Name) -> Result<Name, Fault> {
        Ok(self.constants.fresh(&mut self.recorder.kernel, source)?)
    }

    /// `c = t` is the specification that follows from `v = t ⊢ v = t`.
    fn define_constant(&mut self) -> Result<StepId, Fault> {
        let (body, source) = (self.stack.pop()?.term()?, self.stack.pop()?.name()?);
        let name = self.new_constant(source)?;
        let kernel = &mut self.recorder.kernel;
        let variable = kernel.variable("v", kernel.type_of(body))?;
        let equation = kernel.equation(variable, body)?;
        let premise = self.recorder.infer_on(equation, Step::Assume)?;
        self.stack.push(Object::Constant(name));
        Ok(self.recorder.specify(&[(name, variable)], premise)?)
    }

    fn define_constants(&mut self) -> Result<StepId, Fault> {
        let (premise, list) = (self.stack.pop()?.theorem()?, self.stack.pop()?);
        let mut constants = self.stack.pairs(list, Object::name, Object::variable)?;
        let mut list = Object::List(None);
        for (name, _) in constants.iter_mut().rev() {
            *name = self.new_constant(*name)?;
            list = self.stack.cons(Object::Constant(*name), list)?;
        }
        self.stack.push(list);
        Ok(self.recorder.specify(&constants, premise)?)
    }

    fn define_type(&mut self) -> Result<StepId, Fault> {
        let stack = &mut self.stack;
        let (premise, variables) = (stack.pop()?.theorem()?, stack.pop_list(Object::name)?);
        let (rep, abs, name) = (
            stack.pop()?.name()?,
            stack.pop()?.name()?,
            stack.pop()?.name()?,
        );
        let new = NewType {
            name: self.types.fresh(&mut self.recorder.kernel, name)?,
            variables,
            abs: self.new_constant(abs)?,
            rep: self.new_constant(rep)?,
        };
        let [mut abs_rep, mut rep_abs] = self.recorder.define_type(&new, premise)?;
        if self.version == 5 {
            // The older forms are `abs (rep a) = a` and `φ r = (rep (abs r) = r)`.
            abs_rep = self.recorder.strip_abstractions("a", abs_rep)?;
            rep_abs = self.recorder.strip_abstractions("r", rep_abs)?;
            rep_abs = self.recorder.infer(Step::Sym(rep_abs))?;
        }
        self.stack.push(Object::TypeOperator(new.name));
        self.stack.push(Object::Constant(new.abs));
        self.stack.push(Object::Constant(new.rep));
        self.stack.push(Object::Theorem(abs_rep));
        Ok(rep_abs)
    }
}
