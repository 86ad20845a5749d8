//! A theory under construction, and the means by which commands and packages extend it.
//!
//! A command is all or nothing: if it fails, its claims and its changes to the context are dropped.

mod attributes;
mod congruence;
mod decisions;
mod existentials;
mod keys;
pub(crate) mod roles;
pub(crate) mod target;
mod triggers;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

pub(crate) use attributes::set_options;
pub(crate) use decisions::Decisions;
use keys::CommandKeys;
use rustc_hash::FxHashSet;
use target::Target;

use crate::context::Context;
use crate::evaluate::Evaluated;
use crate::infer::Commands;
use crate::logic::{Claim, Lemma, Logic, LogicError, Name, Term, Thm, name};
use crate::proof::{Allowance, Entry, Job, ProofError, Prover, StatedLemma};
use crate::search::{Limits, ProofStep};
use crate::syntax::ast::{Binding, Command};
use crate::syntax::{Error, Source, Span};

/// What the elaboration of a theory is given, besides its text and its imports.
#[derive(Clone, Copy)]
pub(crate) struct Environment<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) limits: &'a Limits<'a>,
    /// The decisions of the theory's last build. With `None`, nothing is tracked for the next.
    pub(crate) recalled: Option<&'a Decisions>,
    /// The proof steps that the program adds to the built-in ones.
    pub(crate) offered: &'a [Arc<dyn ProofStep>],
}

pub(crate) struct Elaborated {
    pub(crate) context: Context,
    pub(crate) entries: Vec<Entry>,
    pub(crate) errors: Vec<Error>,
    pub(crate) values: Vec<Evaluated>,
    /// The decisions that this run needed, recalled or new.
    pub(crate) decisions: Decisions,
}

/// A theory under construction.
pub(crate) struct Theory<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: Context,
    /// The command being run.
    pub(crate) span: Span,
    keys: CommandKeys,
    pub(crate) source: &'a Source,
    allowance: Allowance<'a>,
    /// The type of the `instantiation` whose operations are being defined.
    pub(crate) target: Option<Target>,
    recalled: Option<&'a Decisions>,
    /// The proof steps that the program adds to the built-in ones.
    pub(crate) offered: &'a [Arc<dyn ProofStep>],
    pub(crate) values: Vec<Evaluated>,
    decisions: Decisions,
    entries: Vec<Entry>,
    errors: Vec<Error>,
    /// The full names of this theory's lemmas.
    taken: FxHashSet<Name>,
}

impl<'a> Theory<'a> {
    /// `context` is that of the theory's start.
    pub(crate) fn new(environment: Environment<'a>, source: &'a Source, context: Context) -> Self {
        environment.logic.enter_theory(context.theory);
        Self {
            logic: environment.logic,
            span: Span::default(),
            keys: CommandKeys::new(&context),
            context,
            source,
            allowance: Allowance::new(environment.limits),
            target: None,
            recalled: environment.recalled,
            offered: environment.offered,
            values: Vec::new(),
            decisions: Decisions::default(),
            entries: Vec::new(),
            errors: Vec::new(),
            taken: FxHashSet::default(),
        }
    }

    pub(crate) fn finish(self) -> Elaborated {
        Elaborated {
            context: self.context,
            entries: self.entries,
            errors: self.errors,
            values: self.values,
            decisions: self.decisions,
        }
    }

    /// Runs a command, which may stand inside another, and says whether it was accepted.
    pub(crate) fn run(
        &mut self,
        command: &Command,
        action: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> bool {
        let (before, count) = (self.context.clone(), self.entries.len());
        let outer = std::mem::replace(&mut self.span, command.span);
        let is_tracked = self.recalled.is_some();
        self.keys
            .enter(&mut self.context, command, self.source, is_tracked);
        let fault = |_| {
            Err(Error::new(
                command.span,
                "a fault in the prover stopped this command",
            ))
        };
        let guarded = || catch_unwind(AssertUnwindSafe(|| action(self))).unwrap_or_else(fault);
        let outcome = match crate::memory::watched(command.span, guarded) {
            (_, Some(stop)) => Err(Error::new(command.span, format!("this command {stop}"))),
            (outcome, None) => outcome,
        };
        let is_accepted = outcome.is_ok();
        if let Err(mut error) = outcome {
            if error.span == Span::default() {
                error.span = command.span;
            }
            self.errors.push(error);
            self.context = before;
            for lemma in self.entries.drain(count..).flat_map(|e| e.claim.lemmas()) {
                self.taken.remove(&lemma.name);
            }
        }
        self.keys
            .leave(self.logic, &self.context, &mut self.entries[count..]);
        self.span = outer;
        is_accepted
    }

    /// Records the commands of a procedure's equations, or with no name those of a lemma.
    pub(crate) fn record_commands<'c>(
        &mut self,
        procedure: Option<Name>,
        equations: impl IntoIterator<Item = &'c Commands>,
    ) {
        let text = (self.context.theory, self.source);
        self.context.places.record(text, procedure, equations);
    }

    /// The limits of a goal that starts now.
    pub(crate) fn limits(&self) -> Limits<'a> {
        self.allowance.limits()
    }

    /// The claims so far.
    pub(crate) fn claims(&self) -> impl ExactSizeIterator<Item = &Claim> {
        self.entries.iter().map(|entry| &entry.claim)
    }

    /// Marks the last `count` claims as the user's theorem `name`.
    pub(crate) fn report(&mut self, count: usize, name: &str, stated: &Arc<StatedLemma>) {
        for entry in self.entries.iter_mut().rev().take(count) {
            entry.reported = Some(Name::new(name));
            entry.stated = Some(Arc::clone(stated));
        }
    }

    /// `unnamed_1`, `unnamed_2` and so on, for the lemmas that the user gave no name.
    pub(crate) fn anonymous_name(&mut self) -> String {
        self.context.anonymous += 1;
        format!("unnamed_{}", self.context.anonymous)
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
        self.context.declarations.add(self.logic, &claim);
        self.taken.extend(claim.lemmas().iter().map(|l| l.name));
        let job = Job {
            key: self.keys.next(&claim.lemmas()),
            context: Arc::new(self.context.clone()),
            span: self.span,
            derive: Box::new(derive),
        };
        self.entries.push(Entry {
            claim,
            span: self.span,
            reported: None,
            stated: None,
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
    pub(crate) fn register_definition(&mut self, constant: Name, equations: &[Lemma]) {
        self.context.equations.define(constant, equations);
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
        if !constant.is_in_library() {
            for &equation in equations {
                self.context.defaults.add_under(constant, equation);
            }
        }
    }
}

/// A fault of the prover has no place of its own. The elaborator gives it that of the command.
impl From<LogicError> for Error {
    fn from(error: LogicError) -> Self {
        Error::new(Span::default(), error.to_string())
    }
}
