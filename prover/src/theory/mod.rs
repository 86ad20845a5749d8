//! A theory under construction, and the means by which commands and packages extend it.
//!
//! A command is all or nothing: if it fails, its claims and its changes to the context are dropped.

mod attributes;
mod congruence;
mod decisions;
mod derived;
mod effects;
mod existentials;
mod keys;
mod local;
mod obligations;
mod options;
pub(crate) mod roles;
pub(crate) mod target;
mod triggers;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

pub(crate) use decisions::Decisions;
use keys::CommandKeys;
use local::Exporting;
pub(crate) use options::set_options;
use rustc_hash::FxHashSet;
use target::Target;

use crate::context::Context;
use crate::evaluate::Evaluated;
use crate::infer::Commands;
use crate::logic::{Claim, Lemma, Logic, LogicError, Name, Term, Thm};
use crate::proof::{Allowance, Derive, Entry, Job, ProofError, Prover, StatedLemma};
use crate::search::{Limits, ProofStep};
use crate::syntax::ast::Command;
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

/// The rest of a definition, which waits for a proof.
type Completion = Box<dyn FnOnce(&mut Theory, &crate::syntax::ast::Proof) -> Result<(), Error>>;

/// A theory under construction.
pub(crate) struct Theory<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: Context,
    /// The command being run.
    pub(crate) span: Span,
    keys: CommandKeys,
    exporting: Exporting,

    pub(crate) source: &'a Source,
    allowance: Allowance<'a>,
    /// The type of the `instantiation` whose operations are being defined.
    pub(crate) target: Option<Target>,
    recalled: Option<&'a Decisions>,
    /// The proof steps that the program adds to the built-in ones.
    pub(crate) offered: &'a [Arc<dyn ProofStep>],
    pub(crate) values: Vec<Evaluated>,
    /// The functions that may yet get a `termination`, by the places of their names.
    pub(crate) unfinished: Vec<(Span, Completion)>,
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
            exporting: Exporting::default(),
            context,
            source,
            allowance: Allowance::new(environment.limits),
            target: None,
            recalled: environment.recalled,
            offered: environment.offered,
            values: Vec::new(),
            unfinished: Vec::new(),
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
    pub(crate) fn report(&mut self, count: usize, name: &str, stated: Option<&Arc<StatedLemma>>) {
        let around = self.local_theories();
        let name = match around.last().and_then(|outermost| outermost.locale) {
            Some(locale) => Name::new(&format!("{}.{name}", locale.base())),
            None => Name::new(name),
        };
        for entry in self.entries.iter_mut().rev().take(count) {
            entry.reported = Some(name);
            entry.stated = stated.cloned();
        }
    }

    /// `unnamed_1`, `unnamed_2` and so on, for the lemmas that the user gave no name.
    pub(crate) fn anonymous_name(&mut self) -> String {
        self.context.anonymous += 1;
        format!("unnamed_{}", self.context.anonymous)
    }

    /// The name of the innermost local theory, or else of the theory.
    fn qualifier(&self) -> Name {
        self.local_theory()
            .map_or(self.context.theory, |local| local.name)
    }

    /// `Theory.local`.
    pub(crate) fn full_name(&self, local: &str) -> Name {
        Name::new(&format!("{}.{local}", self.qualifier()))
    }

    /// `Theory.local`, with a number added if a lemma has that name already.
    pub(crate) fn lemma_name(&self, local: &str) -> Name {
        self.unused_name(self.qualifier(), local)
    }

    fn unused_name(&self, qualifier: Name, local: &str) -> Name {
        let (mut name, mut number) = (Name::new(&format!("{qualifier}.{local}")), 1);
        while self.taken.contains(&name) {
            number += 1;
            name = Name::new(&format!("{qualifier}.{local}#{number}"));
        }
        name
    }

    fn declare_claim(&mut self, claim: &Claim) {
        claim.declare(self.logic);
        self.context.declarations.add(self.logic, claim);
        self.taken.extend(claim.lemmas().iter().map(|l| l.name));
    }

    /// Adds a claim and declares it in the logic. Its proof runs later, in the present context, and
    /// may capture terms and lemmas but no `Thm`. In a local theory, its general form is what is proved.
    pub(crate) fn claim(
        &mut self,
        mut claim: Claim,
        derive: impl Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) {
        let statement = claim.lemmas()[0].statement;
        let mut derive: Derive = Box::new(derive);
        self.declare_claim(&claim);
        for local in self.local_theories() {
            (claim, derive) = self.export(&local, claim, derive);
            self.declare_claim(&claim);
        }
        let job = Job {
            key: self.keys.next(&claim.lemmas()),
            context: Arc::new(self.context.clone()),
            span: self.span,
            derive,
        };
        self.entries.push(Entry {
            claim,
            statement,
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
                1 => local.to_owned(),
                _ => format!("{local}({})", index + 1),
            };
            let derive = Arc::clone(&derive);
            lemmas.push(self.unnamed_lemma(&name, statement, move |prover| derive(prover, index)));
        }
        self.note(local, &lemmas);
        lemmas
    }

    /// [`Self::lemma`], for one that is not to be a fact under that name.
    pub(crate) fn unnamed_lemma(
        &mut self,
        local: &str,
        statement: Term,
        derive: impl Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) -> Lemma {
        let name = self.lemma_name(local);
        let lemma = Lemma { name, statement };
        self.claim(Claim::theorem(lemma), move |prover| {
            Ok(prover.logic.convert(derive(prover)?, statement)?)
        });
        lemma
    }
}

/// A fault of the prover has no place of its own. The elaborator gives it that of the command.
impl From<LogicError> for Error {
    fn from(error: LogicError) -> Self {
        Error::new(Span::default(), error.to_string())
    }
}
