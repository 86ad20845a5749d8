//! Summaries: with its certificate, all that an importer needs of a theory.
//!
//! They let a build tool prove each theory as a job of its own. A summary holds no path and no time,
//! so equal inputs give equal summaries. The file is a checksum and then MessagePack.

use std::fs;
use std::path::{Path, PathBuf};

use boxwood_cert_format::Hash;
use serde::{Deserialize, Serialize};

use super::last_build::{Head, LastBuild, Results, encode};
use crate::logic::Name;
use crate::session::{Unit, output};
use crate::syntax::Source;

/// The text comes first, and is read alone from a summary whose build has another form.
#[derive(Serialize, Deserialize)]
struct Summary<Build> {
    version: String,
    source: String,
    build: Build,
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub(in crate::session) fn path(folder: &Path, theory: &str) -> PathBuf {
    folder.join(format!("{theory}.summary"))
}

fn read<Build: serde::de::DeserializeOwned>(path: &Path) -> Option<Summary<Build>> {
    let file = fs::read(path).ok()?;
    let (checksum, rest) = file.split_first_chunk()?;
    let (length, bytes) = rest.split_first_chunk()?;
    if bytes.len() != u32::from_le_bytes(*length) as usize || Hash::of(bytes) != Hash(*checksum) {
        return None;
    }
    rmp_serde::from_slice(bytes).ok()
}

/// The text of the theory that the summary at `path` was made from.
pub(in crate::session) fn source(path: &Path) -> Result<Source, String> {
    let summary = read::<serde::de::IgnoredAny>(path).ok_or("the summary is damaged")?;
    Ok(Source::new(&summary.source))
}

/// Whether `folder` has a summary of the theory. One that a run left as it was would let a later job
/// prove the old text again.
pub(in crate::session) fn is_in(folder: &Path, theory: Name) -> bool {
    read::<serde::de::IgnoredAny>(&path(folder, theory.as_str())).is_some()
}

/// The build of a theory, if `folder` has its summary and the certificate that goes with it.
pub(in crate::session) fn load(folder: &Path, theory: Name) -> Option<LastBuild> {
    let summary = read(&path(folder, theory.as_str())).filter(|s| s.version == VERSION)?;
    let (head, results) = summary.build;
    let certificate = fs::read(output::certificate_path(folder, theory)).ok()?;
    LastBuild::whole(head, results, certificate)
}

pub(in crate::session) fn write(
    out: &Path,
    unit: &Unit,
    head: &Head,
    results: &Results,
) -> Result<(), String> {
    let (mut head, mut results) = (head.clone(), results.clone());
    // What a proof depended on is known only to a run with a cache.
    for outcome in head.notable.iter_mut().chain(&mut results.outcomes) {
        outcome.effort.micros = 0;
        outcome.provenance = outcome.provenance.untracked();
    }
    results.decisions = results.decisions.untracked();
    let bytes = encode(&Summary {
        version: VERSION.to_owned(),
        source: unit.source.text().to_owned(),
        build: (head, results),
    });
    let length = (bytes.len() as u32).to_le_bytes();
    let file = [&Hash::of(&bytes).0[..], &length, &bytes].concat();
    output::publish(&path(out, unit.name.as_str()), &file)
}
