//! Problems that grow with a number, and the means to time Boxwood on them.
//!
//! Everything goes through theory files, so each figure is one that a user could see.

mod families;
mod formula;

use std::path::Path;
use std::time::{Duration, Instant};

use boxwood::{Verdict, Verifier};
use tempfile::TempDir;

pub use families::{FAMILIES, Family, Problem};

/// Large enough that the largest member of each family ends in a proof.
const STEPS: u64 = 20_000_000;

/// A temporary folder with a cache, so that the library is proved once.
pub struct Bench(TempDir);

/// What one problem cost.
pub struct Measurement {
    /// For the lemma `goal`, the time to find and encode its proof. Without one, the whole run.
    pub time: Duration,
    pub steps: u64,
    pub certificate_bytes: u64,
}

impl Bench {
    pub fn new() -> std::io::Result<Self> {
        TempDir::new().map(Self)
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    /// Proves and checks, with the imports from the cache. The certificates go to `certs`.
    pub fn prove(&self, path: &Path, verifier: Verifier) -> Result<Verdict, String> {
        let verifier = verifier.cache_imports(self.folder().join("cache"));
        let verdict = verifier.out(self.folder().join("certs")).prove(&[path]);
        match verdict.map_err(|error| error.to_string())? {
            verdict if verdict.all_proved() => Ok(verdict),
            verdict => Err(verdict.problems),
        }
    }

    /// Proves a problem on one thread.
    pub fn measure(&self, problem: &Problem) -> Result<Measurement, String> {
        let path = self.folder().join("Problem.thy");
        let Problem {
            imports, commands, ..
        } = problem;
        let text = format!("theory Problem imports {imports} begin\n{commands}\nend\n");
        std::fs::write(&path, text).map_err(|error| error.to_string())?;
        let start = Instant::now();
        let theorems = self
            .prove(&path, Verifier::new().jobs(1).steps(STEPS))?
            .theorems;
        let whole = (start.elapsed(), theorems.iter().map(|t| t.steps).sum());
        let goal = theorems.iter().find(|t| t.name == "Problem.goal");
        let (time, steps) = goal.map_or(whole, |goal| (goal.time, goal.steps));
        let certificate = self.folder().join("certs/Problem.cert").metadata();
        Ok(Measurement {
            time,
            steps,
            certificate_bytes: certificate.map_err(|error| error.to_string())?.len(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_member_of_each_family_is_proved() {
        let bench = Bench::new().unwrap();
        for family in FAMILIES {
            if let Err(problems) = bench.measure(&(family.member)(3)) {
                panic!("{}: {problems}", family.name);
            }
        }
    }
}
