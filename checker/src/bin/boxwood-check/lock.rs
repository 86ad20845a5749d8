//! Lock files: sorted lines, each with the name of a theorem and its fingerprint.
//!
//! A lock is met when, for each name in it, the checked theorems of that name have exactly the
//! recorded fingerprints.

use crate::error::CallError;
use crate::report::Report;
use boxwood_check::{Folder, Theory, fingerprints};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;
use std::{fs, io, process};

/// Theories that do not import one another may use the same name, so a name has a set of hashes.
type Lock = BTreeMap<String, BTreeSet<String>>;

/// The length of a hash in hexadecimal.
const HASH_DIGITS: usize = 64;
/// Some editors put this at the start of a file.
const BYTE_ORDER_MARK: char = '\u{feff}';

/// Adds a fault for each theorem of the lock at `path` that is not proved as recorded.
pub fn verify(folder: &Folder, path: &Path, report: &mut Report) -> Result<(), CallError> {
    let recorded = read(path)?;
    let proved = lock_of(folder, folder.theories(), report);
    for (name, recorded_hashes) in &recorded {
        let problem = match proved.get(name) {
            Some(hashes) if hashes == recorded_hashes => continue,
            Some(_) => "has changed, in its statement or in a definition under it",
            None => "is missing",
        };
        report.fault(format!("the locked theorem {name} {problem}"));
    }
    Ok(())
}

/// Writes the lock of `theories`, unless the run has a fault.
pub fn write(
    folder: &Folder,
    theories: &[Arc<Theory>],
    path: &Path,
    report: &mut Report,
) -> Result<(), CallError> {
    let lock = lock_of(folder, theories, report);
    if report.has_faults() {
        return Ok(());
    }
    let mut text = String::new();
    for (name, hashes) in lock {
        for hash in hashes {
            text += &format!("{name} {hash}\n");
        }
    }
    replace_file(path, &text).map_err(|error| CallError::UnwritableLock(path.into(), error))
}

/// The fingerprints of the theorems of `theories`. A theory that cannot be hashed is a fault.
fn lock_of(folder: &Folder, theories: &[Arc<Theory>], report: &mut Report) -> Lock {
    let mut lock = Lock::new();
    for theory in theories {
        match fingerprints(folder, theory) {
            Ok(lines) => {
                for (name, hash) in lines {
                    lock.entry(name).or_default().insert(hash.to_string());
                }
            }
            Err(rejection) => report.fault(rejection.to_string()),
        }
    }
    lock
}

/// Reads a lock file. One that names no theorem is refused, since anything would meet it.
fn read(path: &Path) -> Result<Lock, CallError> {
    let unreadable = |error| CallError::UnreadableLock(path.into(), error);
    let text = fs::read_to_string(path).map_err(unreadable)?;
    // Otherwise a comment that ends with a carriage return alone would hide the lines after it.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut lock = Lock::new();
    for (index, line) in text.trim_start_matches(BYTE_ORDER_MARK).lines().enumerate() {
        let words: Vec<&str> = line.split_whitespace().collect();
        match words[..] {
            [] => {}
            [first, ..] if first.starts_with('#') => {}
            [name, hash] if is_name(name) && is_hash(hash) => {
                let hashes = lock.entry(name.into()).or_default();
                hashes.insert(hash.to_lowercase());
            }
            _ => {
                return Err(CallError::MalformedLock {
                    path: path.into(),
                    line: index + 1,
                });
            }
        }
    }
    if lock.is_empty() {
        return Err(CallError::EmptyLock(path.into()));
    }
    Ok(lock)
}

/// Names are escaped in a lock, so they are safe to print.
fn is_name(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_graphic())
}

fn is_hash(word: &str) -> bool {
    word.len() == HASH_DIGITS && word.chars().all(|c| c.is_ascii_hexdigit())
}

/// Replaces a file in one step, so that a failure leaves the old one whole.
fn replace_file(path: &Path, text: &str) -> io::Result<()> {
    let temporary = path.with_added_extension(format!("{}.tmp", process::id()));
    let replaced = fs::write(&temporary, text).and_then(|()| fs::rename(&temporary, path));
    if replaced.is_err() {
        // The first error is the one to report, whether or not this succeeds.
        let _ = fs::remove_file(&temporary);
    }
    replaced
}
