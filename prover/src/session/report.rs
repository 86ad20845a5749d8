//! What a build says about a theory. These are plain data: they outlive the arena, and are cached.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::evaluate::{Counterexample, Evaluated};
use crate::logic::Name;
use crate::syntax::{Error, Source, Span, Warning};

/// What became of one file.
pub(crate) struct Report {
    /// The theory's full name.
    pub(crate) theory: Name,
    pub(crate) path: PathBuf,
    pub(crate) source: Arc<Source>,
    /// Whether the call names it, and does not just import it.
    pub(crate) named: bool,
    pub(crate) theorems: Vec<TheoremReport>,
    /// Each of its lemmas that does not count, with the failed one that it is or rests on.
    pub(crate) unproved: Vec<(Name, Name)>,
    pub(crate) errors: Vec<Error>,
    /// In the order of the text, each once.
    pub(crate) warnings: Vec<Warning>,
    pub(crate) values: Vec<Evaluated>,
    /// The size of the certificate, if there is one.
    pub(crate) certificate_bytes: Option<usize>,
    /// Its bytes, with [`super::Options::keep_certificates`].
    pub(crate) certificate: Option<Vec<u8>>,
    /// The SZS status of a TPTP problem.
    pub(crate) szs: Option<&'static str>,
}

impl Report {
    /// The report on a path that cannot be used at all.
    pub(crate) fn of_path(path: &Path, message: String) -> Self {
        let (name, source) = (Name::new(&super::stem(path)), Arc::new(Source::new("")));
        let error = Error::new(Span::default(), message);
        Self::refused(name, path.to_owned(), source, vec![error])
    }

    /// Leaves only the cause of each failure.
    pub(crate) fn drop_details(&mut self) {
        for theorem in &mut self.theorems {
            if let Status::Failed(failure) = &mut theorem.status {
                failure.sections.clear();
            }
        }
    }

    /// The report on a file of which nothing could be tried.
    pub(crate) fn refused(
        theory: Name,
        path: PathBuf,
        source: Arc<Source>,
        errors: Vec<Error>,
    ) -> Self {
        Self {
            theory,
            path,
            source,
            named: true,
            theorems: Vec::new(),
            unproved: Vec::new(),
            errors,
            warnings: Vec::new(),
            values: Vec::new(),
            certificate_bytes: None,
            certificate: None,
            szs: None,
        }
    }
}

/// What became of a lemma that the user stated.
pub(crate) struct TheoremReport {
    /// The name within its theory.
    pub(crate) name: String,
    pub(crate) span: Span,
    pub(crate) status: Status,
    pub(crate) effort: Effort,
    /// Whether the result is that of an earlier run.
    pub(crate) cached: bool,
}

pub(crate) enum Status {
    Proved,
    /// Its own proof went through, but rests on the failed lemma with this full name.
    Conditional(Name),
    Failed(Box<Failure>),
}

/// What a proof cost.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Effort {
    pub(crate) steps: u64,
    pub(crate) micros: u64,
}

/// Why a claim has no proof.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Failure {
    /// The script line, or else the proof.
    pub(crate) span: Span,
    pub(crate) cause: Cause,
    pub(crate) message: String,
    pub(crate) counterexample: Option<Counterexample>,
    /// The goal, what the search knew when it stopped, and so on.
    pub(crate) sections: Vec<Section>,
    /// Whether another run may word it differently: it gives a line number, which an edit can move, or
    /// the clock cut its diagnosis short.
    pub(crate) is_provisional: bool,
}

impl Failure {
    pub(crate) fn new(span: Span, cause: Cause, message: impl Into<String>) -> Self {
        Self {
            span,
            cause,
            message: message.into(),
            counterexample: None,
            sections: Vec::new(),
            is_provisional: false,
        }
    }
}

/// Why a proof failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Cause {
    /// The proof is left out, with `sorry`.
    Sorry,
    /// The script has a fault, which is an error in the input.
    Script,
    /// The search had nothing left to try.
    RanDry,
    /// The search used up its budget of steps.
    OutOfSteps,
    /// The search reached the time limit.
    Timeout,
    /// The proof was stopped at the memory limit of the command line.
    OutOfMemory,
    /// A fault in the prover: a panic, or a proof that the checker rejects.
    Internal,
    /// The lemma mentions a constant whose definition was refused, so it was not searched.
    RefusedDefinition,
}

/// A heading of a failure report, and the lines under it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Section {
    pub(crate) title: String,
    pub(crate) lines: Vec<String>,
}

impl Section {
    pub(crate) fn new(title: impl Into<String>, lines: Vec<String>) -> Self {
        let title = title.into();
        Self { title, lines }
    }
}
