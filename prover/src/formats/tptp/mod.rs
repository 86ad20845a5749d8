//! TPTP problems in FOF and CNF. Each becomes a theory of one theorem, whose premises are the axioms.
//!
//! Only a proved problem has a certificate. A search that runs dry says nothing about the problem, so
//! no status ever claims a model.

mod lexer;
mod parser;
mod problem;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::logic::{Claim, Lemma, Logic, Name};
use crate::memory;
use crate::search::{self, Goal, Limits, Rules, Trace};
use crate::session::failure::{Printer, Tracer, describe};
use crate::session::report::{Cause, Report, Status};
use crate::session::{
    self, Attempt, Budget, Built, InOrder, Linked, Observer, Options, Task, Unit, output,
};
use crate::signature::Signature;
use problem::{FileError, Problem};

/// A problem comes with no hints, so it gets far more steps than a lemma.
const STEPS: u64 = 250 * search::DEFAULT_STEPS;

/// The SZS status of a problem that cannot be read.
pub(crate) const INPUT_ERROR: &str = "InputError";
/// The SZS status of a problem that was stopped at the memory limit.
pub(crate) const MEMORY_OUT: &str = "MemoryOut";

pub(crate) fn is_problem(path: &Path) -> bool {
    (path.extension()).is_some_and(|extension| extension.eq_ignore_ascii_case("p"))
}

/// Proves the problems in parallel, and reports them in order.
pub(crate) fn prove_all(
    paths: &[PathBuf],
    built: &mut Built,
    options: &Options,
    observer: &dyn Observer,
) {
    if paths.is_empty() {
        return;
    }
    let (snapshot, base) = (built.logic.snapshot(), &built.base);
    let theories = built.reports.iter().map(|r| (r.theory, r.path.as_path()));
    let mut owners: FxHashMap<Name, &Path> = theories.collect();
    let mut files = Vec::new();
    for path in paths {
        let name = Name::new(&session::stem(path));
        match owners.get(&name) {
            Some(other) if other.canonicalize().ok() == path.canonicalize().ok() => {}
            other => files.push((path, name, other.copied())),
        }
        owners.entry(name).or_insert(path);
    }
    observer.queued(files.len());
    let reports = Mutex::new(InOrder::default());
    let files = files.iter().enumerate().par_bridge();
    files.for_each(|(index, &(path, name, same_name))| {
        let refuse = |message, status| (Report::of_path(path, message), status);
        let (mut report, status) = match same_name {
            Some(other) => refuse(
                format!("{} is called {name} too", other.display()),
                INPUT_ERROR,
            ),
            None => session::guarded(|| prove(&snapshot.open(), path, name, base, options))
                .unwrap_or_else(|fault| refuse(fault, "Error")),
        };
        if paths.len() > 1 {
            report.drop_details();
        }
        report.szs = Some(status);
        observer.attempted();
        session::lock(&reports).put(index, report, |report| observer.finished(report));
    });
}

/// The report on one problem, and its SZS status.
fn prove(
    logic: &Logic,
    path: &Path,
    theory: Name,
    base: &Arc<Linked>,
    options: &Options,
) -> (Report, &'static str) {
    if let Some(out) = &options.out {
        output::remove(&output::certificate_path(out, theory));
    }
    let problem = match Problem::read(logic, path) {
        Ok(problem) => problem,
        Err(FileError {
            path,
            source,
            error,
        }) => {
            let report = Report::refused(theory, path, source, vec![error]);
            return (report, INPUT_ERROR);
        }
    };
    let name = problem.conjecture.as_deref().unwrap_or("refutation");
    let task = Task {
        claim: &Claim::theorem(Lemma {
            name: Name::new(&format!("{theory}.{name}")),
            statement: logic.implies_all(&problem.axioms, problem.conclusion),
        }),
        span: problem.span,
        reported: Some(Name::new(name)),
    };
    let unit = Unit::alone(theory, path, Arc::clone(&problem.source));
    let certify = || {
        session::certify(logic, &task, &unit, base, options, || {
            search(logic, theory, &problem, options)
        })
    };
    let report = memory::in_file(path, &problem.source, certify);
    let status = match &report.theorems[0].status {
        Status::Proved if problem.conjecture.is_some() => "Theorem",
        Status::Proved => "Unsatisfiable",
        Status::Conditional(_) => "GaveUp",
        Status::Failed(failure) => match failure.cause {
            Cause::Timeout => "Timeout",
            Cause::OutOfSteps => "ResourceOut",
            Cause::OutOfMemory => MEMORY_OUT,
            Cause::Internal => "Error",
            _ => "GaveUp",
        },
    };
    (report, status)
}

fn search(logic: &Logic, theory: Name, problem: &Problem, options: &Options) -> Attempt {
    let signature = Signature::base(logic);
    let printer = Printer::new(logic, &signature, problem.conclusion);
    let tracer = Tracer::new(&printer, theory);
    let trace = |line: &Trace| tracer.add(line);
    let budget = Budget {
        steps: options.budget.steps.or(Some(STEPS)),
        ..options.budget
    };
    let limits = Limits {
        trace: options.trace.then_some(&trace),
        ..budget.limits()
    };
    let facts: Vec<_> = problem.axioms.iter().map(|&a| logic.assume(a)).collect();
    let goal = Goal {
        facts: &facts,
        terms: &[],
        conclusion: problem.conclusion,
    };
    match search::prove(logic, &Rules::default(), &goal, &limits) {
        Ok(proof) => {
            let theorem = logic.discharge_all(&problem.axioms, proof.theorem);
            (Ok(theorem.expect("the axioms are formulas")), proof.steps)
        }
        Err(failed) => {
            let report = describe(&failed, problem.conclusion, problem.span, &printer);
            (Err(report), failed.steps)
        }
    }
}
