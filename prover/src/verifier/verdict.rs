//! The results that [`super::Verifier`] returns: plain data, with lines and columns for offsets.
//!
//! They say what the JSON of the command line says, and each type may gain fields or variants.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use super::render;
use crate::session::report::{self, Cause, Report, TheoremReport};
use crate::syntax::Span;

/// What became of a call of [`Verifier::prove`](super::Verifier::prove).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verdict {
    /// The theorems of the files that the call named.
    pub theorems: Vec<Attempt>,
    /// The errors and failed proofs, as the command line shows them.
    pub problems: String,
    /// The failed theorems of the theories that are only imported.
    pub failed_imports: Vec<Attempt>,
    /// The errors in all files.
    pub errors: Vec<Diagnostic>,
    /// Text that was accepted, and that probably does not say what its author meant.
    pub warnings: Vec<Diagnostic>,
    /// What the `value` commands of the named files gave.
    pub values: Vec<Value>,
    /// With [`Verifier::keep_certificates`](super::Verifier::keep_certificates), all certificates,
    /// the library's too. Each comes after its imports.
    pub certificates: Vec<Certificate>,
}

/// What became of one theorem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attempt {
    /// Its full name, `Theory.name`.
    pub name: String,
    /// Whether it is proved, and rests on no failed lemma.
    pub proved: bool,
    /// The steps of the search.
    pub steps: u64,
    /// The time to find the proof and encode it, when that was done.
    pub time: Duration,
    /// Whether it is proved, and why not.
    pub status: Status,
    /// Where it is stated.
    pub place: Place,
    /// The SZS status of a TPTP problem.
    pub szs: Option<&'static str>,
}

/// Whether a theorem is proved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The checker has replayed it, and it rests on no assumption.
    Proved,
    /// Its own proof went through, but rests on the failed lemma with this full name.
    Conditional(String),
    /// Its own proof failed.
    Failed(Box<Failure>),
}

/// Why a theorem has no proof.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The kind of failure.
    pub cause: Cause,
    /// The same in words.
    pub message: String,
    /// The script line that failed, or else the proof.
    pub place: Place,
    /// Values that refute the theorem or the script line, if some were found.
    pub counterexample: Option<Counterexample>,
    /// The goal, what the search knew and so on: each a heading, and the lines under it.
    pub details: Vec<(String, Vec<String>)>,
}

/// Values for which a statement evaluates to `False`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// Whether it refutes only a line of the script, and not the theorem.
    pub of_step: bool,
    /// The name and the value of each variable.
    pub variables: Vec<(String, String)>,
    /// The elements of the type variables, and for a Hoare triple the heap and the run.
    pub remarks: Vec<String>,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The text that it is about.
    pub place: Place,
    /// What is wrong.
    pub message: String,
}

/// The result of a `value` command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Value {
    /// The command.
    pub place: Place,
    /// The value, or why there is none.
    pub result: Result<String, String>,
}

/// A place in a file. It is displayed as `file:line:column`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// For a theory `T` given as a string, the file name is `T.thy`.
    pub file: PathBuf,
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
}

/// The certificate of a theory.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// The theory's full name.
    pub theory: String,
    /// The contents of `THEORY.cert`.
    pub bytes: Vec<u8>,
}

impl Verdict {
    /// Whether there was no error and no failed proof, in the imports either.
    pub fn all_proved(&self) -> bool {
        self.problems.is_empty()
    }

    /// The theorem with this full name, `Theory.name`.
    pub fn theorem(&self, name: &str) -> Option<&Attempt> {
        self.theorems.iter().rfind(|theorem| theorem.name == name)
    }

    pub(super) fn add(&mut self, report: &Report) {
        self.problems += &render::problems(report, render::Style::default());
        for theorem in &report.theorems {
            match (report.named, &theorem.status) {
                (true, _) => self.theorems.push(Attempt::new(report, theorem)),
                (false, report::Status::Failed(_)) => {
                    self.failed_imports.push(Attempt::new(report, theorem));
                }
                (false, _) => {}
            }
        }
        let diagnostic = |span: Span, message: &String| Diagnostic {
            place: Place::new(report, span.start),
            message: message.clone(),
        };
        let (errors, warnings) = (report.errors.iter(), report.warnings.iter());
        (self.errors).extend(errors.map(|e| diagnostic(e.span, &e.message)));
        (self.warnings).extend(warnings.map(|w| diagnostic(w.span, &w.message)));
        let values = report.values.iter().filter(|_| report.named);
        self.values.extend(values.map(|value| Value {
            place: Place::new(report, value.offset),
            result: value.result.clone(),
        }));
        if let Some(bytes) = &report.certificate {
            self.certificates.push(Certificate {
                theory: report.theory.to_string(),
                bytes: bytes.clone(),
            });
        }
    }
}

impl Attempt {
    fn new(report: &Report, theorem: &TheoremReport) -> Self {
        let status = match &theorem.status {
            report::Status::Proved => Status::Proved,
            report::Status::Conditional(lemma) => Status::Conditional(lemma.to_string()),
            report::Status::Failed(failure) => Status::Failed(Failure::new(report, failure).into()),
        };
        Self {
            name: format!("{}.{}", report.theory, theorem.name),
            proved: status == Status::Proved,
            steps: theorem.effort.steps,
            time: Duration::from_micros(theorem.effort.micros),
            status,
            place: Place::new(report, theorem.span.start),
            szs: report.szs,
        }
    }
}

impl Failure {
    fn new(report: &Report, failure: &report::Failure) -> Self {
        let counterexample = failure.counterexample.clone().map(|found| Counterexample {
            of_step: found.of_step,
            variables: (found.variables.into_iter().map(|v| (v.name, v.value))).collect(),
            remarks: found.remarks,
        });
        let sections = failure.sections.iter().cloned();
        Self {
            cause: failure.cause,
            message: failure.message.clone(),
            place: Place::new(report, failure.span.start),
            counterexample,
            details: sections.map(|s| (s.title, s.lines)).collect(),
        }
    }
}

impl Place {
    pub(crate) fn new(report: &Report, offset: u32) -> Self {
        let (line, column) = report.source.line_column(offset);
        Self {
            file: report.path.clone(),
            line,
            column,
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file.display(), self.line, self.column)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)
    }
}

impl fmt::Debug for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}.cert ({} bytes)", self.theory, self.bytes.len())
    }
}
