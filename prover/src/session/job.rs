//! Runs the proof of one claim, and encodes the result as that claim's block of the certificate.
//!
//! There is always a block. Whatever goes wrong, a panic too, makes only this claim an assumption.

use std::cell::LazyCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::cache::Outcome;
use super::diagnosis::{self, Diagnosis, Printer, Tracer};
use super::report::{Cause, Effort, Failure};
use super::{Budget, block};
use crate::logic::reads::Recording;
use crate::logic::{Claim, Logic, Name, Snapshot, Thm};
use crate::memory;
use crate::proof::Entry;
use crate::search::{Limits, Trace};
use crate::store::{Dependencies, Provenance, WorkKey};
use crate::syntax::{Span, warning};

/// Runs `work`, and turns a panic into a message.
pub(crate) fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let text = (payload.downcast_ref::<String>().map(String::as_str))
            .or_else(|| payload.downcast_ref::<&str>().copied());
        fault(text.unwrap_or("a panic"))
    })
}

/// The message for something that is the prover's fault, not the user's.
pub(super) fn fault(cause: impl std::fmt::Display) -> String {
    format!("a fault in the prover: {cause}")
}

impl Outcome {
    /// The outcome of a claim that was proved at no cost.
    pub(super) fn of(claim: &Claim, key: WorkKey) -> Self {
        Self {
            provenance: Provenance {
                key,
                dependencies: None,
            },
            warnings: Vec::new(),
            lemmas: (claim.lemmas().iter().map(|l| l.name.to_string())).collect(),
            reported: None,
            span: Span::default(),
            effort: Effort::default(),
            failure: None,
            is_assumed: matches!(claim, Claim::Assumption(_)),
            cached: false,
        }
    }

    /// Whether another run would give the same result and report, so that this one can be reused.
    pub(super) fn is_final(&self) -> bool {
        !(self.failure.as_ref()).is_some_and(|f| {
            f.is_provisional
                || matches!(
                    f.cause,
                    Cause::Timeout | Cause::OutOfMemory | Cause::Internal
                )
        })
    }

    /// The same outcome, for a claim that an edit elsewhere may have moved and given another key.
    pub(super) fn reused_for(&self, entry: &Entry) -> Self {
        let (mut moved, span) = (self.clone(), entry.span);
        moved.provenance.key = entry.job.key;
        moved.span = span;
        let shift = |at: u32| span.start + at.saturating_sub(self.span.start);
        let failure = moved.failure.iter_mut().map(|failure| &mut failure.span);
        for inner in failure.chain(moved.warnings.iter_mut().map(|warning| &mut warning.span)) {
            *inner = Span {
                start: shift(inner.start),
                end: shift(inner.end),
            };
        }
        moved
    }
}

/// A claim to prove, and how to report on it.
pub(crate) struct Task<'a> {
    pub(crate) claim: &'a Claim,
    pub(crate) span: Span,
    pub(crate) reported: Option<Name>,
}

/// A theorem or the reason why there is none, and the steps that were spent.
pub(crate) type Attempt = (Result<Thm, Failure>, u64);

/// How to run a proof.
pub(super) struct Settings<'a> {
    pub(super) budget: Budget,
    pub(super) traced: bool,
    /// Whether to record what it depends on.
    pub(super) tracked: bool,
    pub(super) cancelled: Option<&'a AtomicBool>,
}

/// Runs the proof of an entry in a scratch arena of its own.
pub(super) fn run(snapshot: Snapshot, entry: &Entry, settings: Settings) -> (Outcome, Vec<u8>) {
    let Settings {
        budget,
        traced,
        tracked,
        cancelled,
    } = settings;
    let logic = snapshot.open();
    if matches!(entry.claim, Claim::Assumption(_)) {
        let outcome = Outcome {
            reported: entry.reported.map(|name| name.to_string()),
            span: entry.span,
            ..Outcome::of(&entry.claim, entry.job.key)
        };
        return (outcome, block::encode(&logic, &entry.claim, None));
    }
    let task = Task {
        claim: &entry.claim,
        span: entry.span,
        reported: entry.reported,
    };
    let lemma = entry.claim.lemmas()[0];
    let printer =
        LazyCell::new(|| Printer::new(&logic, &entry.job.context.signature, entry.statement));
    let tracer = traced.then(|| Tracer::new(&printer, lemma.name));
    let trace = tracer
        .as_ref()
        .map(|tracer| |line: &Trace| tracer.add(line));
    let limits = Limits {
        trace: trace.as_ref().map(|trace| trace as _),
        cancelled,
        ..budget.limits()
    };
    let is_wanted = || !cancelled.is_some_and(|flag| flag.load(Ordering::Relaxed));
    let _recording = tracked.then(Recording::start);
    let (mut outcome, block) = task.attempt(&logic, entry.job.key, || {
        if let Some(failure) = diagnosis::refusal(entry) {
            return (Err(failure), 0);
        }
        let result = is_wanted().then(|| entry.job.run(&logic, &limits));
        // The diagnosis is not traced, and its clock starts when the proof ends.
        let diagnosis = Diagnosis {
            logic: &logic,
            entry,
            limits: &Limits {
                cancelled,
                ..budget.limits()
            },
        };
        let attempt = result.map(|result| match result {
            Ok(proved) => {
                diagnosis.warn_if_vacuous(&proved);
                (Ok(proved.theorem), proved.steps)
            }
            Err(error) => diagnosis.explain(error, traced.then(|| &*printer)),
        });
        // A proof may go on after one of its searches was stopped, and end as no full run would.
        attempt.filter(|_| is_wanted()).unwrap_or_else(|| {
            let failure = Failure::new(entry.span, Cause::Timeout, "cancelled");
            (Err(failure), 0)
        })
    });
    outcome.provenance.dependencies = Dependencies::so_far(&logic, &entry.job.context.tables());
    (outcome, block)
}

impl Task<'_> {
    pub(super) fn attempt(
        &self,
        logic: &Logic,
        key: WorkKey,
        prove: impl FnOnce() -> Attempt,
    ) -> (Outcome, Vec<u8>) {
        let start = Instant::now();
        let encode = |proof| block::encode(logic, self.claim, proof);
        let conclude = || {
            let ((mut result, steps), stopped) = memory::watched(self.span, prove);
            if let Some(stop) = stopped {
                let message = format!("the proof {stop}");
                result = Err(Failure::new(self.span, Cause::OutOfMemory, message));
            }
            (result.map(|theorem| encode(Some(theorem))), steps)
        };
        let (concluded, warnings) = warning::collect(|| guarded(conclude));
        let (result, steps) =
            concluded.unwrap_or_else(|why| (Err(Failure::new(self.span, Cause::Internal, why)), 0));
        let micros = start.elapsed().as_micros() as u64;
        let (bytes, failure) = match result {
            Ok(bytes) => (bytes, None),
            Err(failure) => (encode(None), Some(Box::new(failure))),
        };
        let outcome = Outcome {
            reported: self.reported.map(|name| name.to_string()),
            span: self.span,
            effort: Effort { steps, micros },
            failure,
            warnings,
            ..Outcome::of(self.claim, key)
        };
        (outcome, bytes)
    }
}
