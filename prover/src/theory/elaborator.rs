//! Runs the commands of one theory in order, and gives packages the means to extend it.
//!
//! A command is all or nothing: if it fails, its claims and its changes to the context are dropped.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::evaluate::{self, Evaluated};
use super::instantiation::{self, Target};
use super::prover::Allowance;
use super::{
    Context, Entry, Job, Key, ProofError, Prover, attributes, definition, lemma, packages,
    recursion, setup,
};
use crate::logic::{Claim, Lemma, Logic, LogicError, Name, Term, Thm, name};
use crate::search::{Limits, ProofStep};
use crate::syntax::ast::{Binding, Command, CommandKind, Proof, ProofKind, TheoryFile};
use crate::syntax::{Error, Source, Span};

/// The answers of [`Theory::decide`]. Keeping them between runs saves those searches.
pub(crate) type Decisions = FxHashMap<Key, Vec<u32>>;

pub(crate) struct Elaborated {
    pub(crate) context: Context,
    pub(crate) entries: Vec<Entry>,
    pub(crate) errors: Vec<Error>,
    pub(crate) values: Vec<Evaluated>,
    /// The decisions that this run needed, recalled or new.
    pub(crate) decisions: Decisions,
}

/// Elaborates the theory with the full name `name`, and declares its claims in `logic`.
pub(crate) fn elaborate(
    logic: &Logic,
    name: Name,
    (file, source): (&TheoryFile, &Source),
    imports: &[&Context],
    limits: &Limits,
    recalled: &Decisions,
    offered: &[Arc<dyn ProofStep>],
) -> Elaborated {
    let context = Context::new(logic, name, imports);
    let mut theory = Theory {
        logic,
        span: file.name.span,
        key: context.key,
        context,
        source,
        allowance: Allowance::new(limits),
        target: None,
        recalled,
        offered,
        values: Vec::new(),
        decisions: Decisions::default(),
        entries: Vec::new(),
        errors: Vec::new(),
        taken: FxHashSet::default(),
    };
    for command in &file.commands {
        theory.command(command);
    }
    Elaborated {
        context: theory.context,
        entries: theory.entries,
        errors: theory.errors,
        values: theory.values,
        decisions: theory.decisions,
    }
}

/// A theory under construction.
pub(crate) struct Theory<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: Context,
    /// The command being run.
    pub(crate) span: Span,
    /// Covers the context, all of the command's text, and how many keys the command has used.
    key: Key,
    pub(super) source: &'a Source,
    allowance: Allowance<'a>,
    /// The type of the `instantiation` whose operations are being defined.
    pub(super) target: Option<Target>,
    recalled: &'a Decisions,
    /// The proof steps that the program adds to the built-in ones.
    pub(super) offered: &'a [Arc<dyn ProofStep>],
    values: Vec<Evaluated>,
    decisions: Decisions,
    entries: Vec<Entry>,
    errors: Vec<Error>,
    /// The full names of this theory's lemmas.
    taken: FxHashSet<Name>,
}

impl Theory<'_> {
    /// Runs a command, which may stand inside another.
    pub(super) fn command(&mut self, command: &Command) {
        let text = |span: Span| &self.source.text()[span.range()];
        let interface = match &command.kind {
            CommandKind::Heading { .. } => return,
            CommandKind::Lemma(lemma) if !matches!(lemma.proof.kind, ProofKind::Oops) => {
                // A missing proof has the place of the statement's last token.
                let is_missing = matches!(lemma.proof.kind, ProofKind::Sorry)
                    && text(lemma.proof.span).ends_with(['"', '›', '>']);
                Span {
                    start: command.span.start,
                    end: if is_missing {
                        command.span.end
                    } else {
                        lemma.proof.span.start
                    },
                }
            }
            _ => command.span,
        };
        let (before, count) = (self.context.clone(), self.entries.len());
        let outer = std::mem::replace(&mut self.span, command.span);
        self.key = before.key.then(text(command.span));
        self.context.key = before.key.then(text(interface).trim_end());
        let outcome = catch_unwind(AssertUnwindSafe(|| self.dispatch(command)));
        let fault = |_| {
            Err(Error::new(
                command.span,
                "a fault in the prover stopped this command",
            ))
        };
        if let Err(mut error) = outcome.unwrap_or_else(fault) {
            if error.span == Span::default() {
                error.span = command.span;
            }
            self.errors.push(error);
            self.context = before;
            for lemma in self.entries.drain(count..).flat_map(|e| e.claim.lemmas()) {
                self.taken.remove(&lemma.name);
            }
        }
        // An enclosing command goes on, with keys that cover what this one has added.
        self.span = outer;
        self.key = self.context.key.then(self.key.bytes());
    }

    fn dispatch(&mut self, command: &Command) -> Result<(), Error> {
        match &command.kind {
            CommandKind::Heading { .. } => Ok(()),
            CommandKind::Definition(command) => definition::definition(self, command),
            CommandKind::TypeDef(typedef) => packages::typedef(self, typedef),
            CommandKind::Datatype(datatype) => packages::datatype(self, datatype),
            CommandKind::Inductive(inductive) => packages::inductive(self, inductive),
            CommandKind::Function(function) => recursion::function(self, function),
            CommandKind::Instantiation(command) => instantiation::instantiation(self, command),
            CommandKind::Instance { arity, proof } => instantiation::instance(self, arity, proof),
            CommandKind::Lemma(command) => lemma::lemma(self, command),
            CommandKind::Lemmas { binding, facts } => {
                let lemmas = self.all_facts(facts)?;
                self.bind(binding, &lemmas)
            }
            CommandKind::Declare(facts) => self.all_facts(facts).map(drop),
            CommandKind::Options(options) => attributes::set_options(self, options),
            CommandKind::Setup(expression) => setup::run(self, expression),
            CommandKind::Value(text) => {
                self.values.push(evaluate::value(self, text)?);
                Ok(())
            }
            CommandKind::Syntax(command) => self.context.signature.apply(self.logic, command),
        }
    }

    /// The claims so far.
    pub(super) fn claims(&self) -> impl ExactSizeIterator<Item = &Claim> {
        self.entries.iter().map(|entry| &entry.claim)
    }

    /// Marks the last `count` claims as the user's theorem `name`.
    pub(super) fn report(&mut self, count: usize, name: &str) {
        for entry in self.entries.iter_mut().rev().take(count) {
            entry.reported = Some(Name::new(name));
        }
    }

    /// `unnamed_1`, `unnamed_2` and so on, for the lemmas that the user gave no name.
    pub(super) fn anonymous_name(&mut self) -> String {
        self.context.anonymous += 1;
        format!("unnamed_{}", self.context.anonymous)
    }

    fn next_key(&mut self) -> Key {
        self.key = self.key.then([]);
        self.key
    }

    /// `Theory.local`.
    pub(crate) fn full_name(&self, local: &str) -> Name {
        Name::new(&format!("{}.{local}", self.context.theory))
    }

    /// `Theory.local`, with a number added if a lemma has that name already.
    pub(crate) fn lemma_name(&self, local: &str) -> Name {
        let (mut name, mut number) = (self.full_name(local), 1);
        while self.taken.contains(&name) {
            number += 1;
            name = self.full_name(&format!("{local}#{number}"));
        }
        name
    }

    /// Adds a claim and declares it in the logic. Its proof runs later, in the present context, and
    /// may capture terms and lemmas but no `Thm`.
    pub(crate) fn claim(
        &mut self,
        claim: Claim,
        derive: impl Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) {
        claim.declare(self.logic);
        self.taken.extend(claim.lemmas().iter().map(|l| l.name));
        let job = Job {
            key: self.next_key(),
            context: Arc::new(self.context.clone()),
            span: self.span,
            derive: Box::new(derive),
        };
        self.entries.push(Entry {
            claim,
            span: self.span,
            reported: None,
            job,
        });
    }

    /// Claims a lemma and notes it as the fact `local`. `derive` proves it, up to normal form.
    pub(crate) fn lemma(
        &mut self,
        local: &str,
        statement: Term,
        derive: impl Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) -> Lemma {
        self.lemmas(local, &[statement], move |prover, _| derive(prover))[0]
    }

    /// Claims `local(1)`, `local(2)` and so on, or just `local` if there is one statement, and notes
    /// them as the fact `local`. `derive` is given the index of the statement.
    pub(crate) fn lemmas(
        &mut self,
        local: &str,
        statements: &[Term],
        derive: impl Fn(&Prover, usize) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) -> Vec<Lemma> {
        let derive = Arc::new(derive);
        let mut lemmas = Vec::new();
        for (index, &statement) in statements.iter().enumerate() {
            let name = match statements.len() {
                1 => self.lemma_name(local),
                _ => self.lemma_name(&format!("{local}({})", index + 1)),
            };
            let (lemma, derive) = (Lemma { name, statement }, Arc::clone(&derive));
            self.claim(Claim::theorem(lemma), move |prover| {
                Ok(prover.logic.convert(derive(prover, index)?, statement)?)
            });
            lemmas.push(lemma);
        }
        self.note(local, &lemmas);
        lemmas
    }

    /// Gives lemmas a name, such as `tree.simps`.
    pub(crate) fn note(&mut self, local: &str, lemmas: &[Lemma]) {
        self.context.facts.note(local, lemmas);
    }

    /// Gives lemmas the attributes of a binding, and its name if it has one.
    pub(crate) fn bind(&mut self, binding: &Binding, lemmas: &[Lemma]) -> Result<(), Error> {
        let lemmas = self.apply_attributes(&binding.attributes, lemmas)?;
        if let Some(name) = binding.name {
            self.note(&name.name, &lemmas);
        }
        Ok(())
    }

    /// Records the equations that unfold a constant, for `@unfold` and for Hoare triples.
    pub(super) fn register_definition(&mut self, constant: Name, equations: &[Lemma]) {
        self.context.equations.insert(constant, equations.into());
        for &equation in equations {
            self.context
                .rules
                .file(name!("unfold"), constant, equation.into());
        }
    }

    /// Records the equations of a function, which proofs in other styles also use unasked.
    pub(crate) fn register_equations(&mut self, constant: Name, equations: &[Lemma]) {
        self.register_definition(constant, equations);
        // The library says itself which of its equations the search should use.
        if !constant.as_str().starts_with("HOL.") {
            for &equation in equations {
                self.context.defaults.add_under(constant, equation);
            }
        }
    }

    /// Answers a question that needs the search at once, such as which measure decreases. `ask` runs
    /// in a throwaway arena, and not at all if an earlier run recorded its answer. Errors are never
    /// recorded.
    pub(crate) fn decide(
        &mut self,
        ask: impl FnOnce(&Prover) -> Result<Vec<u32>, Error>,
    ) -> Result<Vec<u32>, Error> {
        let key = self.next_key();
        let answer = match self.recalled.get(&key) {
            Some(answer) => answer.clone(),
            None => {
                let branch = self.logic.branch();
                ask(&Prover::new(
                    &branch,
                    &self.context,
                    self.allowance,
                    self.span,
                ))?
            }
        };
        self.decisions.insert(key, answer.clone());
        Ok(answer)
    }

    /// Claims a lemma with the user's proof, and fails unless that goes through now. `what` ends the
    /// sentence "could not prove that …".
    pub(crate) fn required_lemma(
        &mut self,
        local: &str,
        statement: Term,
        proof: &Proof,
        what: &str,
    ) -> Result<Lemma, Error> {
        self.decide(|prover| match prover.prove(&[], statement, proof) {
            Ok(_) => Ok(Vec::new()),
            Err(error) => Err(prover.refusal(error, what)),
        })?;
        let proof = proof.clone();
        Ok(self.lemma(local, statement, move |prover| {
            prover.prove(&[], statement, &proof)
        }))
    }
}

/// A fault of the prover has no place of its own. The elaborator gives it that of the command.
impl From<LogicError> for Error {
    fn from(error: LogicError) -> Self {
        Error::new(Span::default(), error.to_string())
    }
}
