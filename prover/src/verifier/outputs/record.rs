//! The file `.outputs.json` of an output folder: what Boxwood wrote there, and from which sources.
//!
//! It holds no absolute path and no time, so it stays true when the project is moved or copied.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use boxwood_cert_format::{Certificate, Hash};
use serde::{Deserialize, Serialize};

use crate::logic::Name;
use crate::session::{self, output};

const FILE: &str = ".outputs.json";
const CERTIFICATE: &str = "cert";
pub(super) const SUMMARY: &str = "summary";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Record {
    /// By file name.
    pub(super) outputs: BTreeMap<String, Output>,
    /// The theories whose certificates were there before the record, and that no run has met since.
    pub(super) inherited: BTreeSet<String>,
    /// The checksums of the library's certificates, as runs last left them, by theory.
    #[serde(default)]
    pub(super) library: BTreeMap<String, String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Output {
    /// From the output folder.
    pub(super) source: PathBuf,
    /// There is none until the run that writes the file has ended.
    checksum: Option<String>,
}

impl Record {
    /// Changes the record of a folder. Other runs, such as parallel jobs of Make, wait meanwhile.
    pub(super) fn update<T>(folder: &Path, change: impl FnOnce(&mut Self) -> T) -> T {
        // Where a folder cannot be locked, runs at once may lose an entry, which only keeps a file.
        let _lock = File::open(folder).and_then(|handle| handle.lock().map(|()| handle));
        let path = folder.join(FILE);
        let before = Self::read(&path);
        let mut record = before.clone().unwrap_or_else(|| Self::inherit(folder));
        let result = change(&mut record);
        if folder.is_dir() && before.as_ref() != Some(&record) {
            let text = serde_json::to_vec_pretty(&record).expect("the paths are Unicode");
            // A folder that cannot be written is reported with its first certificate.
            let _ = output::write_atomically(&path, &[&text]);
        }
        result
    }

    /// A record that names a file in another folder counts as damaged.
    fn read(path: &Path) -> Option<Self> {
        let record: Self = serde_json::from_slice(&fs::read(path).ok()?).ok()?;
        let is_plain = |name: &String| Path::new(name).file_name() == Some(name.as_ref());
        (record.outputs.keys().chain(&record.inherited))
            .all(is_plain)
            .then_some(record)
    }

    /// The first record of a folder. The certificate of an article has no imports and is left out.
    fn inherit(folder: &Path) -> Self {
        let theory = |path: &PathBuf| {
            let name = session::stem(path);
            let is_users = !Name::new(&name).is_in_library() && path.is_file();
            let bytes = is_users.then(|| fs::read(path))?.ok()?;
            let (certificate, _) = Certificate::decode(&bytes).ok()?;
            (certificate.theory == name && !certificate.imports.is_empty()).then_some(name)
        };
        let certificates = boxwood_check::certificates_in(folder).unwrap_or_default();
        Self {
            inherited: certificates.iter().filter_map(theory).collect(),
            ..Self::default()
        }
    }

    /// Whether some run has begun to write to the folder and has not ended.
    pub(super) fn has_unfinished(&self) -> bool {
        self.outputs
            .values()
            .any(|output| output.checksum.is_none())
    }

    /// Gives an unfinished output its checksum, or forgets it if it was not written.
    pub(super) fn complete(&mut self, folder: &Path, file: &str) {
        if let Some(output) = self.outputs.get_mut(file)
            && output.checksum.is_none()
        {
            output.checksum = checksum(&folder.join(file));
            if output.checksum.is_none() {
                self.outputs.remove(file);
            }
        }
    }
}

impl Output {
    pub(super) fn unfinished(source: &Path) -> Self {
        Self {
            source: source.to_owned(),
            checksum: None,
        }
    }

    /// Whether the file at `path` is still what Boxwood wrote.
    pub(super) fn is_in(&self, path: &Path) -> bool {
        let is_intact = || {
            let bytes = fs::read(path).unwrap_or_default();
            Certificate::decode(&bytes).is_ok_and(|(c, _)| c.theory == session::stem(path))
        };
        path.symlink_metadata().is_ok_and(|data| data.is_file())
            && (self.checksum.is_none() || self.checksum == checksum(path))
            && (!is_certificate(path) || is_intact())
    }
}

/// A certificate ends with its own checksum, so only a summary has to be read whole.
pub(super) fn checksum(path: &Path) -> Option<String> {
    if !is_certificate(path) {
        return Some(Hash::of(&fs::read(path).ok()?).to_string());
    }
    let (mut file, mut last) = (File::open(path).ok()?, Hash([0; _]));
    file.seek(SeekFrom::End(-(last.0.len() as i64))).ok()?;
    file.read_exact(&mut last.0).ok()?;
    Some(last.to_string())
}

/// The names of the outputs that a theory can have.
pub(super) fn files_of(theory: &str) -> [String; 2] {
    [CERTIFICATE, SUMMARY].map(|extension| format!("{theory}.{extension}"))
}

pub(super) fn theory_of(file: &str) -> &str {
    file.rsplit_once('.').map_or(file, |(theory, _)| theory)
}

pub(super) fn is_certificate(file: impl AsRef<Path>) -> bool {
    file.as_ref().extension().is_some_and(|e| e == CERTIFICATE)
}
