//! `boxwood prove` as a function: from paths or strings to typed results and an output folder.
//!
//! Nothing here prints, reads the arguments or ends the process. The command line is built on it.

pub(crate) mod inputs;
pub(crate) mod outputs;
pub(crate) mod render;
mod verdict;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

pub use verdict::{
    Attempt, Certificate, Counterexample, Diagnostic, Failure, Place, Status, Value, Verdict,
};

use crate::formats::tptp;
use crate::search::ProofStep;
use crate::session::report::Report;
use crate::session::{self, Cache, Observer, Options, Plan, Request, lock};
use inputs::Inputs;
use outputs::OutputFolder;

/// Stands in places for the folder of theories that are given as strings. No file is in it.
const NO_FOLDER: &str = "<text>";

/// The example of the manual runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct Manual;

/// Proves theories and TPTP problems, and checks their certificates. By default it uses every core,
/// has no cache and writes no file.
///
/// ```
/// use boxwood::{Status, Verifier};
///
/// let text = r#"theory Small imports Logic begin lemma same: "p ⟶ p" by auto2 end"#;
/// let verdict = Verifier::new().prove_texts(&[text])?;
/// assert!(verdict.all_proved(), "{}", verdict.problems);
/// assert_eq!(verdict.theorem("Small.same").unwrap().status, Status::Proved);
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Verifier {
    options: Options,
    jobs: Option<usize>,
}

impl Verifier {
    /// A verifier with the standard settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Returns the bytes of the certificates in [`Verdict::certificates`].
    pub fn keep_certificates(mut self) -> Self {
        self.options.keep_certificates = true;
        self
    }

    /// Writes the certificates to this folder, and removes those whose sources have been deleted.
    pub fn out(mut self, folder: impl Into<PathBuf>) -> Self {
        self.options.out = Some(folder.into());
        self
    }

    /// Keeps the imports in a cache in this folder. The files that a call names are always proved.
    pub fn cache_imports(mut self, folder: impl Into<PathBuf>) -> Self {
        (self.options.cache, self.options.afresh) = (Cache::at(folder.into()), true);
        self
    }

    /// Looks in this folder too for `~~/src/HOL/…` and the theories of other sessions.
    pub fn root(mut self, folder: impl Into<PathBuf>) -> Self {
        self.options.roots.push(folder.into());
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

    /// Allows each goal this much time. Unlike [`Self::steps`], it makes results depend on the machine.
    pub fn timeout(mut self, time: Duration) -> Self {
        self.options.budget.timeout = Some(time);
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
    pub fn prove(&self, paths: &[impl AsRef<Path>]) -> io::Result<Verdict> {
        let paths: Vec<PathBuf> = paths.iter().map(|path| path.as_ref().into()).collect();
        let verdict = Mutex::default();
        self.run(&Inputs::find(&paths, &verdict), &verdict)
    }

    /// Proves theories given as strings, in any order. They may import each other and the library.
    ///
    /// # Errors
    ///
    /// As for [`Self::prove`].
    pub fn prove_texts(&self, texts: &[impl AsRef<str>]) -> io::Result<Verdict> {
        self.prove_texts_in(NO_FOLDER, texts)
    }

    /// Proves strings as if they were files in `folder`, so that they may import the files there.
    ///
    /// # Errors
    ///
    /// As for [`Self::prove`].
    pub fn prove_texts_in(
        &self,
        folder: impl AsRef<Path>,
        texts: &[impl AsRef<str>],
    ) -> io::Result<Verdict> {
        let (texts, verdict) = (texts.iter().map(AsRef::as_ref), Mutex::default());
        self.run(
            &Inputs::of_texts(folder.as_ref(), texts, &verdict),
            &verdict,
        )
    }

    fn run(&self, inputs: &Inputs, verdict: &Mutex<Verdict>) -> io::Result<Verdict> {
        let pool = session::thread_pool(self.jobs).map_err(io::Error::other)?;
        pool.install(|| {
            let plan = Plan::load(&Request {
                files: &inputs.theories,
                overlay: inputs.texts.clone(),
                roots: &self.options.roots,
                ..Request::default()
            });
            let out = (self.options.out.as_ref()).map(|out| OutputFolder::new(out, inputs, &plan));
            if let Some(out) = &out {
                out.begin(verdict);
            }
            let mut built = session::build(plan, &self.options, verdict);
            tptp::prove_all(&inputs.problems, &mut built, &self.options, verdict);
            if let Some(out) = &out {
                out.finish(lock(verdict).all_proved());
            }
        });
        Ok(std::mem::take(&mut lock(verdict)))
    }
}

impl Observer for Mutex<Verdict> {
    fn finished(&self, report: &Report) {
        lock(self).add(report);
    }
}
