//! Lock files: sorted lines, each with the name of a theorem and its fingerprint.
//!
//! A lock is met when, for each name in it, the checked theorems of that name have exactly the
//! recorded fingerprints.

use crate::Call;
use boxwood_check::{Folder, Theory, fingerprints};
use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path, sync::Arc};

/// Theories that do not import one another may use the same name, so a name has a set of hashes.
type Lock = BTreeMap<String, BTreeSet<String>>;

fn collect(folder: &Folder, theories: &[Arc<Theory>], faults: &mut Vec<String>) -> Lock {
    let mut lock = Lock::new();
    for theory in theories {
        let lines = fingerprints(folder, theory).map_err(|error| faults.push(error.to_string()));
        for (name, hash) in lines.unwrap_or_default() {
            lock.entry(name).or_default().insert(hash.to_string());
        }
    }
    lock
}

/// Writes the lock of `theories`, unless there is a fault. An older lock is replaced in one step.
pub fn write(
    folder: &Folder,
    theories: &[Arc<Theory>],
    path: &Path,
    faults: &mut Vec<String>,
) -> Call<()> {
    let mut text = String::new();
    for (name, hashes) in collect(folder, theories, faults) {
        text.extend(hashes.iter().map(|hash| format!("{name} {hash}\n")));
    }
    if faults.is_empty() {
        let temporary = path.with_added_extension(format!("{}.tmp", std::process::id()));
        let written = fs::write(&temporary, text).and_then(|()| fs::rename(&temporary, path));
        written.map_err(|error| {
            let _ = fs::remove_file(&temporary);
            format!("cannot write {path:?}: {error}")
        })?;
    }
    Ok(())
}

/// Adds a fault for each theorem of the lock that is not proved as recorded.
pub fn verify(folder: &Folder, path: &Path, faults: &mut Vec<String>) -> Call<()> {
    let text = fs::read_to_string(path).map_err(|e| format!("cannot read {path:?}: {e}"))?;
    let is_hash = |word: &str| word.len() == 64 && word.chars().all(|c| c.is_ascii_hexdigit());
    let mut lock = Lock::new();
    for (line, number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [first, ..] if first.starts_with('#') => {}
            [name, hash] if is_hash(hash) && name.chars().all(|c| c.is_ascii_graphic()) => {
                let hashes = lock.entry(name.into()).or_default();
                hashes.insert(hash.to_lowercase());
            }
            _ => Err(format!("{path:?}, line {number}: not a name and a hash"))?,
        }
    }
    if lock.is_empty() {
        Err(format!("the lock {path:?} names no theorem"))?;
    }
    let found = collect(folder, folder.theories(), faults);
    for (name, hashes) in lock {
        let fault = match found.get(&name) {
            Some(found) if *found == hashes => continue,
            Some(_) => "has changed, in its statement or in a definition under it",
            None => "is missing",
        };
        faults.push(format!("the locked theorem {name} {fault}"));
    }
    Ok(())
}
