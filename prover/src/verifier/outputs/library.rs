//! Removes the certificates that another version of the library left in an output folder.
//!
//! Only an intact certificate of a library theory is removed, and only if an import of it is no
//! longer there, so that the checker would reject the folder.

use std::fs;
use std::path::{Path, PathBuf};

use boxwood_cert_format::{Certificate, Hash};

use super::record::{self, Record};
use crate::logic::Name;
use crate::session;

struct LibraryCertificate {
    path: PathBuf,
    theory: Name,
    identity: Hash,
    imports: Vec<Hash>,
}

/// `written` are the library theories of a run that has ended. Gives the paths that were removed.
pub(super) fn remove_outdated(
    folder: &Path,
    written: &[Name],
    record: &mut Record,
) -> Vec<PathBuf> {
    // Another run may be about to renew them, and comes here when it ends.
    if record.has_unfinished() {
        return Vec::new();
    }
    let mut has_changed = false;
    for &theory in written {
        if let Some(checksum) = record::checksum(&session::output::certificate_path(folder, theory))
        {
            let earlier = record.library.insert(theory.to_string(), checksum.clone());
            has_changed |= earlier != Some(checksum);
        }
    }
    if !has_changed {
        return Vec::new();
    }
    let paths = boxwood_check::certificates_in(folder).unwrap_or_default();
    let mut present: Vec<_> = paths.into_iter().filter_map(read).collect();
    let mut removed = Vec::new();
    while let Some(index) = find_outdated(&present, written) {
        let outdated = present.swap_remove(index);
        record.library.remove(outdated.theory.as_str());
        // If it stays, the checker names it.
        if fs::remove_file(&outdated.path).is_ok() {
            removed.push(outdated.path);
        }
    }
    removed
}

fn find_outdated(present: &[LibraryCertificate], written: &[Name]) -> Option<usize> {
    let is_present = |import: &Hash| present.iter().any(|other| other.identity == *import);
    present.iter().position(|certificate| {
        !written.contains(&certificate.theory) && !certificate.imports.iter().all(is_present)
    })
}

fn read(path: PathBuf) -> Option<LibraryCertificate> {
    let theory = Some(Name::new(&session::stem(&path))).filter(|name| name.is_in_library())?;
    let bytes = fs::read(&path).ok()?;
    let (certificate, identity) = Certificate::decode(&bytes).ok()?;
    (certificate.theory == theory.as_str()).then(|| LibraryCertificate {
        imports: certificate
            .imports
            .iter()
            .map(|import| import.hash)
            .collect(),
        path,
        theory,
        identity,
    })
}
