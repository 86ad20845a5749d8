//! Keeps the last build of each theory: its certificate, and what became of each claim.
//!
//! An entry is one file, replaced atomically and read only if its checksums hold. So damage, or two
//! runs at once, cost time and nothing else.

use std::fs::{self, File};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};

use boxwood_cert_format::{Certificate, Hash};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::report::{Effort, Failure};
use super::sources::Unit;
use super::{library, output};
use crate::evaluate::Evaluated;
use crate::store::{Key, Provenance};
use crate::syntax::{Span, Warning};
use crate::theory::Decisions;

/// The entries used longest ago go when the cache outgrows this: many times the largest project.
const MAX_BYTES: u64 = 512 << 20;
/// Uses of an entry within this time count as one, which saves a write on most runs.
const USE_RESOLUTION: Duration = Duration::from_secs(60);
const EXTENSION: &str = "entry";

/// What became of one claim, which is one block of the certificate.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Outcome {
    pub(super) provenance: Provenance,
    /// The full names of the claim's lemmas.
    pub(super) lemmas: Vec<String>,
    /// The name to report, if the user stated the claim.
    pub(super) reported: Option<String>,
    pub(super) span: Span,
    pub(super) effort: Effort,
    pub(super) failure: Option<Box<Failure>>,
    pub(super) warnings: Vec<Warning>,
    #[serde(skip, default = "from_cache")]
    pub(super) cached: bool,
}

fn from_cache() -> bool {
    true
}

/// A theory's build, but for its certificate.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Record {
    /// Stands for the source and for the interfaces of the imports. A build with an error has none,
    /// since the error may have come from the clock.
    pub(super) key: Option<Key>,
    /// Stands for all that an importer can see: the same, less the proofs of lemmas.
    pub(super) interface: Key,
    /// The step budget that the user set.
    pub(super) steps: Option<u64>,
    pub(super) outcomes: Vec<Outcome>,
    pub(super) decisions: Decisions,
    pub(super) values: Vec<Evaluated>,
    /// Those of reading the theory. Each proof has its own.
    pub(super) warnings: Vec<Warning>,
}

impl Record {
    /// The record of a theory that is not made by elaboration.
    pub(super) fn new(key: Key, outcomes: Vec<Outcome>) -> Self {
        Self {
            key: Some(key),
            interface: key,
            steps: None,
            outcomes,
            decisions: Decisions::default(),
            values: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Header<R> {
    pub(super) record: R,
    pub(super) certificate: Hash,
    pub(super) checked: bool,
}

/// A value as bytes that show any damage: their hash, their length, and then MessagePack.
pub(super) fn seal(value: &impl Serialize) -> Vec<u8> {
    let bytes = rmp_serde::to_vec(value).expect("writing to a vector cannot fail");
    let length = (bytes.len() as u32).to_le_bytes();
    [&Hash::of(&bytes).0[..], &length, &bytes].concat()
}

/// The sealed value at the start of `file`, and where it ends.
pub(super) fn unseal<T: DeserializeOwned>(file: &[u8]) -> Option<(T, usize)> {
    let (checksum, rest) = file.split_first_chunk()?;
    let (length, rest) = rest.split_first_chunk()?;
    let (bytes, rest) = rest.split_at_checked(u32::from_le_bytes(*length) as usize)?;
    let bytes = Some(bytes).filter(|bytes| Hash::of(bytes) == Hash(*checksum))?;
    Some((rmp_serde::from_slice(bytes).ok()?, file.len() - rest.len()))
}

pub(super) struct Entry {
    pub(super) record: Record,
    /// Whether the checker accepted the certificate.
    pub(super) checked: bool,
    pub(super) identity: Hash,
    pub(super) imports: Vec<Hash>,
    blocks: Vec<Range<usize>>,
    certificate_start: usize,
    file: Vec<u8>,
}

impl Entry {
    pub(super) fn certificate(&self) -> &[u8] {
        &self.file[self.certificate_start..]
    }

    /// One for each outcome.
    pub(super) fn blocks(&self) -> impl Iterator<Item = &[u8]> {
        self.blocks.iter().map(|place| &self.file[place.clone()])
    }

    /// The entry whose certificate is what `file` holds from `certificate_start` on.
    pub(super) fn new(
        header: Header<Record>,
        file: Vec<u8>,
        certificate_start: usize,
    ) -> Option<Self> {
        let bytes = &file[certificate_start..];
        let (certificate, identity) = Certificate::decode(bytes).ok()?;
        if identity != header.certificate
            || certificate.blocks.len() != header.record.outcomes.len()
        {
            return None;
        }
        let place = |block: &&[u8]| {
            let start = block.as_ptr().addr() - file.as_ptr().addr();
            start..start + block.len()
        };
        Some(Self {
            record: header.record,
            checked: header.checked,
            identity,
            imports: certificate.imports.iter().map(|i| i.hash).collect(),
            blocks: certificate.blocks.iter().map(place).collect(),
            certificate_start,
            file,
        })
    }
}

pub(crate) struct Cache {
    folder: PathBuf,
    /// Tells this program from other builds of it, whose proofs may differ.
    program: Key,
    /// Whether an entry has been written since the last trimming.
    grown: AtomicBool,
}

impl Cache {
    /// The cache in `BOXWOOD_CACHE`, or else in the user's cache folder.
    pub(crate) fn of_user() -> Option<Self> {
        let chosen = std::env::var_os("BOXWOOD_CACHE").filter(|folder| !folder.is_empty());
        let standard = || Some(dirs::cache_dir()?.join("boxwood"));
        Self::at(chosen.map(PathBuf::from).or_else(standard)?)
    }

    pub(crate) fn at(folder: PathBuf) -> Option<Self> {
        // Hashing the program itself would take a good part of a warm run.
        let path = std::env::current_exe().ok()?;
        let file = fs::metadata(&path).ok()?;
        let built = file.modified().ok()?;
        let program = Key::of(format!("{path:?} {} {built:?}", file.len()));
        Some(Self {
            folder,
            program,
            grown: AtomicBool::new(false),
        })
    }

    fn path(&self, unit: &Unit) -> PathBuf {
        let file = library::canonical(&unit.path);
        let key = self.program.then(unit.name.as_str());
        let name = Hash(*key.then(file.as_os_str().as_encoded_bytes()).bytes());
        self.folder.join(format!("{name}.{EXTENSION}"))
    }

    pub(super) fn load(&self, unit: &Unit) -> Option<Entry> {
        let path = self.path(unit);
        let file = fs::read(&path).ok()?;
        let (header, end) = unseal(&file)?;
        let entry = Entry::new(header, file, end)?;
        // A cache that cannot be written is still worth reading.
        let _ = mark_used(&path);
        Some(entry)
    }

    pub(super) fn store(
        &self,
        unit: &Unit,
        record: &Record,
        bytes: &[u8],
        id: Hash,
        checked: bool,
    ) {
        let header = Header {
            record,
            certificate: id,
            checked,
        };
        self.grown.store(true, Ordering::Relaxed);
        // Without the entry, the next run is only slower.
        let _ = output::write_atomically(&self.path(unit), &[&seal(&header), bytes]);
    }

    /// Removes the entries used longest ago, until the rest fit in [`MAX_BYTES`].
    pub(super) fn trim(&self) {
        if self.grown.swap(false, Ordering::Relaxed) {
            self.trim_to(MAX_BYTES);
        }
    }

    fn trim_to(&self, mut room: u64) {
        let files = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut entries: Vec<_> = files
            .filter(|file| file.path().extension().is_some_and(|e| e == EXTENSION))
            .filter_map(|file| {
                let data = file.metadata().ok()?;
                Some((data.modified().ok()?, data.len(), file.path()))
            })
            .collect();
        entries.sort();
        for (_, size, path) in entries.into_iter().rev() {
            if size > room {
                output::remove(&path);
            }
            room = room.saturating_sub(size);
        }
    }
}

fn mark_used(path: &Path) -> std::io::Result<()> {
    let (file, now) = (File::open(path)?, SystemTime::now());
    if file.metadata()?.modified()? + USE_RESOLUTION < now {
        file.set_modified(now)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trimming_keeps_the_newest_entries_and_other_files() {
        let folder = tempfile::tempdir().unwrap();
        let names = ["notes.txt", "a.entry", "b.entry", "c.entry"];
        for (age, name) in names.iter().rev().enumerate() {
            let file = File::create(folder.path().join(name)).unwrap();
            file.set_len(100).unwrap();
            file.set_modified(SystemTime::now() - USE_RESOLUTION * age as u32)
                .unwrap();
        }
        Cache::at(folder.path().into()).unwrap().trim_to(250);
        let left = names.map(|name| folder.path().join(name).exists());
        assert_eq!(left, [true, false, true, true]);
    }
}
