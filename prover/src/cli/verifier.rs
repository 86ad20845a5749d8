//! `boxwood prove` as a function, for programs that measure the prover or add proof steps to it.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::inputs::Inputs;
use super::render;
use crate::formats::tptp;
use crate::search::ProofStep;
use crate::session::report::{Report, Status};
use crate::session::{self, Cache, Observer, Options, Plan, Request, lock};

/// Proves theories and TPTP problems, and checks their certificates. By default it uses every core,
/// has no cache and writes no file.
///
/// ```
/// let folder = tempfile::tempdir()?;
/// let file = folder.path().join("Small.thy");
/// std::fs::write(&file, r#"theory Small imports Logic_Thms begin lemma "p ∨ ¬p" by auto2 end"#)?;
/// let verdict = boxwood::Verifier::new().prove(&[file])?;
/// assert!(verdict.all_proved(), "{}", verdict.problems);
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Verifier {
    options: Options,
    jobs: Option<usize>,
}

/// What became of a call of [`Verifier::prove`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verdict {
    /// The theorems of the files that the call named.
    pub theorems: Vec<Attempt>,
    /// The errors and failed proofs, as the command line shows them.
    pub problems: String,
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
}

impl Verdict {
    /// Whether there was no error and no failed proof, in the imports either.
    pub fn all_proved(&self) -> bool {
        self.problems.is_empty()
    }
}

impl Verifier {
    /// A verifier with the standard settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes the certificates to this folder.
    pub fn out(mut self, folder: impl Into<PathBuf>) -> Self {
        self.options.out = Some(folder.into());
        self
    }

    /// Keeps the imports in a cache in this folder. The files that a call names are always proved.
    pub fn cache_imports(mut self, folder: impl Into<PathBuf>) -> Self {
        (self.options.cache, self.options.afresh) = (Cache::at(folder.into()), true);
        self
    }

    /// Uses this many threads.
    pub fn jobs(mut self, jobs: usize) -> Self {
        self.jobs = Some(jobs);
        self
    }

    /// Allows each goal this many search steps.
    pub fn steps(mut self, steps: u64) -> Self {
        self.options.budget.steps = Some(steps);
        self
    }

    /// Lets theories switch the step on by its name, with `setup ‹add_builtin_prfstep "name"›`.
    pub fn offer(mut self, step: impl ProofStep + 'static) -> Self {
        self.options.offered.push(Arc::new(step));
        self
    }

    /// Proves theory files, TPTP problems and folders of them.
    ///
    /// # Errors
    ///
    /// Only if the threads cannot be started. All else that goes wrong is in the verdict.
    pub fn prove(&self, paths: &[impl AsRef<Path>]) -> std::io::Result<Verdict> {
        let paths: Vec<PathBuf> = paths.iter().map(|path| path.as_ref().into()).collect();
        let verdict = Mutex::new(Verdict::default());
        let pool = session::thread_pool(self.jobs).map_err(std::io::Error::other)?;
        pool.install(|| {
            let inputs = Inputs::find(&paths, &verdict);
            let plan = Plan::load(&Request {
                files: &inputs.theories,
                ..Request::default()
            });
            let mut built = session::build(plan, &self.options, &verdict);
            tptp::prove_all(&inputs.problems, &mut built, &self.options, &verdict);
        });
        Ok(std::mem::take(&mut lock(&verdict)))
    }
}

impl Observer for Mutex<Verdict> {
    fn finished(&self, report: &Report) {
        let mut verdict = lock(self);
        verdict.problems += &render::problems(report, false);
        let named = report.theorems.iter().filter(|_| report.named);
        verdict.theorems.extend(named.map(|theorem| Attempt {
            name: format!("{}.{}", report.theory, theorem.name),
            proved: matches!(theorem.status, Status::Proved),
            steps: theorem.effort.steps,
            time: Duration::from_micros(theorem.effort.micros),
        }));
    }
}
