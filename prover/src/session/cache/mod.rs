//! Keeps the last build and the context of each theory, as one file each.
//!
//! A file is replaced atomically, and a part of it is used only if its checksum holds. So damage, or
//! two runs at once, cost time and nothing else.

mod last_build;
mod receipts;
pub(super) mod summary;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};

use boxwood_cert_format::Hash;
pub(super) use last_build::{Body, Head, LastBuild, Outcome, Reading, Results};
pub(super) use receipts::Receipts;

use super::{Linked, Unit, canonical, output};
use crate::logic::Logic;
use crate::store::{Archive, ArchiveWriter, Key, Layer};

/// The entries used longest ago go when the cache outgrows this: many times the largest project.
const MAX_BYTES: u64 = 512 << 20;
/// Uses of an entry within this time count as one, which saves a write on most runs.
const USE_RESOLUTION: Duration = Duration::from_secs(60);
const EXTENSION: &str = "entry";

/// The kinds of entry.
const BUILD: &str = "build";
const CONTEXT: &str = "context";
const RECEIPTS: &str = "receipts";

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

    fn path(&self, kind: &str, name: &str, source: &Path) -> PathBuf {
        let key = self.program.then(kind).then(name);
        let key = key.then(canonical(source).as_os_str().as_encoded_bytes());
        self.folder
            .join(format!("{}.{EXTENSION}", Hash(*key.bytes())))
    }

    fn open(&self, kind: &str, unit: &Unit) -> Option<Archive> {
        let path = self.path(kind, unit.name.as_str(), &unit.path);
        let archive = Archive::open(&path)?;
        // A cache that cannot be written is still worth reading.
        let _ = mark_used(&path);
        Some(archive)
    }

    fn store(&self, kind: &str, unit: &Unit, archive: ArchiveWriter) {
        self.grown.store(true, Ordering::Relaxed);
        let (path, pieces) = (
            self.path(kind, unit.name.as_str(), &unit.path),
            archive.finish(),
        );
        // Without the entry, the next run is only slower.
        let _ = output::write_atomically(&path, &pieces.each_ref().map(Vec::as_slice));
    }

    pub(super) fn load_build(&self, unit: &Unit) -> Option<LastBuild> {
        LastBuild::open(self.open(BUILD, unit)?)
    }

    pub(super) fn store_build(&self, unit: &Unit, head: &Head, results: &Results, linked: &Linked) {
        if let Some(certificate) = linked.bytes() {
            let archive = LastBuild::archive(head, results, certificate, linked.interfaces());
            self.store(BUILD, unit, archive);
        }
    }

    /// The layer that was stored under this key. With `verify_all`, no damage can show later.
    pub(super) fn load_context(&self, unit: &Unit, key: Key, verify_all: bool) -> Option<Layer> {
        let archive = self.open(CONTEXT, unit)?;
        if archive.get(CONTEXT, "key")? != key.bytes() || (verify_all && !archive.is_intact()) {
            return None;
        }
        Layer::load(unit.name, archive)
    }

    pub(super) fn store_context(&self, unit: &Unit, key: Key, layer: &Layer, logic: &Logic) {
        let mut archive = ArchiveWriter::default();
        archive.add(CONTEXT, "key", key.bytes());
        if layer.save(logic, &mut archive).is_some() {
            self.store(CONTEXT, unit, archive);
        }
    }

    pub(super) fn receipts(&self, out: &Path) -> Receipts {
        Receipts::load(self.path(RECEIPTS, "", out))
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
