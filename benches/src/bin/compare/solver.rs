//! Runs one prover on one file. The time is that of the whole process, and is enforced from outside.

use std::io::{Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use crate::Result;

/// With this variable set, this program is `boxwood`. So what is measured is never an older build.
pub const AS_BOXWOOD: &str = "BOXWOOD_COMPARE_CHILD";

pub struct Solver {
    pub name: &'static str,
    program: PathBuf,
    arguments: Vec<String>,
}

impl Solver {
    /// It writes the certificate into `out` and checks it.
    pub fn boxwood(out: &Path) -> Result<Self> {
        let arguments = [
            "prove",
            "--jobs=1",
            "--no-cache",
            &format!("--out={}", out.display()),
        ];
        Ok(Self {
            name: "boxwood",
            program: std::env::current_exe()?,
            arguments: arguments.map(String::from).into(),
        })
    }

    /// Those of these programs that are installed. The others are reported.
    pub fn peers(peers: &[(&'static str, &[&str])]) -> Vec<Self> {
        let installed = |&(name, arguments): &(&'static str, &[&str])| {
            let Ok(version) = Command::new(name).arg("--version").output() else {
                println!("{name}: not installed");
                return None;
            };
            let version = String::from_utf8_lossy(&version.stdout);
            let version = version.lines().next().unwrap_or("");
            println!("{name} {}: {version}", arguments.join(" "));
            Some(Self {
                name,
                program: name.into(),
                arguments: arguments.iter().map(|&word| word.into()).collect(),
            })
        };
        peers.iter().filter_map(installed).collect()
    }

    /// The time that it took, if it found a proof within the limit.
    pub fn solve(&self, file: &Path, limit: Duration) -> Result<Option<Duration>> {
        let mut output = tempfile::tempfile()?;
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).arg(file).env(AS_BOXWOOD, "1");
        command
            .stdin(Stdio::null())
            .stdout(output.try_clone()?)
            .stderr(Stdio::null());
        let start = Instant::now();
        let mut child = command.spawn()?;
        if child.wait_timeout(limit)?.is_none() {
            child.kill()?;
            child.wait()?;
            return Ok(None);
        }
        let (time, mut bytes) = (start.elapsed(), Vec::new());
        output.rewind()?;
        output.read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes)
            .lines()
            .any(claims_a_proof)
            .then_some(time))
    }
}

fn claims_a_proof(line: &str) -> bool {
    let status = line
        .split_once("SZS status ")
        .and_then(|(_, rest)| rest.split(' ').next());
    line == "unsat"
        || matches!(
            status,
            Some("Theorem" | "Unsatisfiable" | "ContradictoryAxioms")
        )
}
