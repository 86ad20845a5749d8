//! Certificates on disk. Imports are found by hash beside the file that needs them, never by file
//! name, and each certificate is replayed once.

use crate::rejection::{Cause, Result, escaped};
use crate::{limits::MAX_IMPORT_DEPTH, theory::Theory};
use boxwood_cert_format::{Certificate, Hash};
use foldhash::HashMap;
use std::{fs, io, path::Path, path::PathBuf, sync::Arc};

/// The `.cert` files directly in `folder`, sorted.
pub fn certificates_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths: Vec<PathBuf> = entries.collect::<io::Result<_>>()?;
    paths.retain(|path| path.extension().is_some_and(|e| e == "cert"));
    paths.sort();
    Ok(paths)
}

fn read(path: &Path) -> Result<Vec<u8>> {
    // Reading a pipe or a device might never end.
    if !path.is_file() {
        return Err(Cause::Unreadable("not a regular file".into()).into());
    }
    fs::read(path).map_err(|error| Cause::Unreadable(error.to_string()).into())
}

/// The certificates that have been read so far.
#[derive(Default)]
pub struct Folder {
    verdicts: HashMap<Hash, Result<Arc<Theory>>>,
    checked: Vec<Arc<Theory>>,
    files: HashMap<Hash, Vec<u8>>,
    /// The files of each folder in which an import was sought.
    listings: HashMap<PathBuf, HashMap<Hash, PathBuf>>,
}

impl Folder {
    /// Checks the certificate at `path`, and first all that it imports.
    pub fn check(&mut self, path: &Path) -> Result<Arc<Theory>> {
        self.check_import(path, 0)
    }

    /// The theories that were accepted, each after its imports.
    pub fn theories(&self) -> &[Arc<Theory>] {
        &self.checked
    }

    /// The file that one of [`Folder::theories`] was checked from.
    pub fn bytes(&self, theory: &Theory) -> &[u8] {
        self.files.get(&theory.hash()).map_or(&[], Vec::as_slice)
    }

    fn check_import(&mut self, path: &Path, depth: usize) -> Result<Arc<Theory>> {
        let bytes = read(path)?;
        let (certificate, hash) = Certificate::decode(&bytes)?;
        if let Some(verdict) = self.verdicts.get(&hash) {
            return verdict.clone();
        }
        let mut imports = Vec::new();
        for import in &certificate.imports {
            let name = escaped(&import.theory);
            let verdict = match self.verdicts.get(&import.hash).cloned() {
                Some(verdict) => verdict,
                None if depth == MAX_IMPORT_DEPTH => return Err(Cause::ImportsTooDeep.into()),
                None => match self.beside(path, import.hash) {
                    Some(found) => self.check_import(&found, depth + 1),
                    None => return Err(Cause::MissingImport(name).into()),
                },
            };
            imports.push(verdict.map_err(|error| error.within(format!("import {name}")))?);
        }
        let verdict = Theory::check(&bytes, &imports).map(Arc::new);
        self.checked.extend(verdict.clone());
        self.files.insert(hash, bytes);
        self.verdicts.entry(hash).or_insert(verdict).clone()
    }

    fn beside(&mut self, path: &Path, hash: Hash) -> Option<PathBuf> {
        let folder = Path::new(".").join(path.parent()?);
        let listing = self.listings.entry(folder).or_insert_with_key(|folder| {
            let paths = certificates_in(folder).into_iter().flatten();
            let hashed = |path: PathBuf| Some((Hash::of(&read(&path).ok()?), path));
            paths.filter_map(hashed).collect()
        });
        listing.get(&hash).cloned()
    }
}
