//! Remembers which certificate each file of an output folder held when a run last left it.
//!
//! A file whose size and times are still those need not be read to see that it is up to date.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

use boxwood_cert_format::Hash;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::last_build::encode;
use crate::logic::Name;
use crate::session::{lock, output};

#[derive(PartialEq, Serialize, Deserialize)]
struct Receipt {
    identity: Hash,
    length: u64,
    modified: SystemTime,
    /// Where the system has them: the inode, and a time of change that no program can set back.
    status: [i64; 3],
}

impl Receipt {
    fn of(path: &Path, identity: Hash) -> Option<Self> {
        let data = fs::metadata(path).ok()?;
        #[cfg(unix)]
        let status = {
            use std::os::unix::fs::MetadataExt;
            [data.ino() as i64, data.ctime(), data.ctime_nsec()]
        };
        #[cfg(not(unix))]
        let status = [0; 3];
        Some(Self {
            identity,
            length: data.len(),
            modified: data.modified().ok()?,
            status,
        })
    }
}

/// A damaged or lost receipt matches no file, and costs only the reading of that file.
pub(in crate::session) struct Receipts {
    path: PathBuf,
    by_theory: Mutex<FxHashMap<Name, Receipt>>,
}

impl Receipts {
    pub(super) fn load(path: PathBuf) -> Self {
        let known = fs::read(&path)
            .ok()
            .and_then(|file| rmp_serde::from_slice(&file).ok());
        Self {
            path,
            by_theory: Mutex::new(known.unwrap_or_default()),
        }
    }

    pub(in crate::session) fn vouch_for(&self, theory: Name, file: &Path, identity: Hash) -> bool {
        let present = Receipt::of(file, identity);
        present.is_some() && lock(&self.by_theory).get(&theory) == present.as_ref()
    }

    /// Notes that the file holds this certificate now.
    pub(in crate::session) fn add(&self, theory: Name, file: &Path, identity: Hash) {
        let receipt = Receipt::of(file, identity);
        lock(&self.by_theory).extend(receipt.map(|receipt| (theory, receipt)));
    }

    pub(in crate::session) fn save(&self) {
        let _ = output::write_atomically(&self.path, &[&encode(&*lock(&self.by_theory))]);
    }
}
