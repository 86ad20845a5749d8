//! What a run has to say. A fault is never taken back, and one fault makes the run a rejection.

use std::io::{self, ErrorKind, Write};

#[derive(Default)]
pub struct Report {
    output: String,
    faults: Vec<String>,
}

impl Report {
    /// Adds text for standard output.
    pub fn output(&mut self, text: &str) {
        self.output += text;
    }

    /// Adds a reason for rejection.
    pub fn fault(&mut self, reason: String) {
        self.faults.push(reason);
    }

    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty()
    }

    /// Prints the output and then the faults. Fails if the output cannot be written, unless that is
    /// because its reader has seen enough.
    pub fn print(&self) -> io::Result<()> {
        let written = io::stdout().write_all(self.output.as_bytes());
        for fault in &self.faults {
            note(&format!("rejected: {fault}\n"));
        }
        match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            other => other,
        }
    }
}

/// Writes to standard error. If that fails, the exit status still tells the verdict.
pub fn note(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
