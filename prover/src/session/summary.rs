//! Summaries: with its certificate, all that an importer needs of a theory.
//!
//! They let a build tool prove each theory as a job of its own. A summary holds no path and no time,
//! so equal inputs give equal summaries.

use std::fs;
use std::path::{Path, PathBuf};

use boxwood_cert_format::Hash;
use serde::{Deserialize, Serialize};

use super::cache::{Entry, Header, Record, seal, unseal};
use super::output;
use super::sources::Unit;
use crate::logic::Name;
use crate::syntax::Source;

#[derive(Serialize, Deserialize)]
struct Summary {
    version: String,
    source: String,
    header: Header<Record>,
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub(super) fn path(folder: &Path, theory: &str) -> PathBuf {
    folder.join(format!("{theory}.summary"))
}

fn read(path: &Path) -> Option<Summary> {
    let (summary, _): (Summary, _) = unseal(&fs::read(path).ok()?)?;
    (summary.version == VERSION).then_some(summary)
}

/// The text of the theory that the summary at `path` was made from.
pub(super) fn source(path: &Path) -> Result<Source, String> {
    let summary = read(path).ok_or("the summary is damaged, or was made by another version")?;
    Ok(Source::new(&summary.source))
}

/// The build of a theory, if `folder` has its summary and the certificate that goes with it.
pub(super) fn load(folder: &Path, theory: Name) -> Option<Entry> {
    let header = read(&path(folder, theory.as_str()))?.header;
    let certificate = fs::read(output::certificate_path(folder, theory)).ok()?;
    Entry::new(header, certificate, 0)
}

pub(super) fn write(
    out: &Path,
    unit: &Unit,
    record: &Record,
    (certificate, checked): (Hash, bool),
) -> Result<(), String> {
    let mut record = record.clone();
    for outcome in &mut record.outcomes {
        outcome.effort.micros = 0;
    }
    let summary = Summary {
        version: VERSION.to_owned(),
        source: unit.source.text().to_owned(),
        header: Header {
            record,
            certificate,
            checked,
        },
    };
    output::publish(&path(out, unit.name.as_str()), &seal(&summary))
}
