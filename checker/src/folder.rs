//! Certificates on disk. Imports are found by hash beside the file that needs them, never by file
//! name, and each certificate is replayed once.

use crate::escape::escaped;
use crate::limits::MAX_IMPORT_DEPTH;
use crate::rejection::{Cause, Result, require};
use crate::theory::Theory;
use boxwood_cert_format::{Certificate, Hash, Import};
use foldhash::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

/// The certificates that have been read so far.
#[derive(Default)]
pub struct Folder {
    verdicts: HashMap<Hash, Result<Arc<Theory>>>,
    accepted: Vec<Arc<Theory>>,
    /// The contents of each file that has a verdict.
    files: HashMap<Hash, Vec<u8>>,
    /// The files of each folder in which an import was sought.
    listings: HashMap<PathBuf, HashMap<Hash, PathBuf>>,
}

impl Folder {
    /// Checks the certificate at `path`, and first all that it imports.
    pub fn check(&mut self, path: &Path) -> Result<Arc<Theory>> {
        self.check_file(path, 0)
    }

    /// The theories that were accepted, each after its imports.
    pub fn theories(&self) -> &[Arc<Theory>] {
        &self.accepted
    }

    /// The file that one of [`Folder::theories`] was checked from.
    pub fn bytes(&self, theory: &Theory) -> &[u8] {
        self.files.get(&theory.hash()).map_or(&[], Vec::as_slice)
    }

    /// Checks a certificate that was reached through `depth` imports.
    fn check_file(&mut self, path: &Path, depth: usize) -> Result<Arc<Theory>> {
        let bytes = read(path)?;
        let (certificate, hash) = Certificate::decode(&bytes)?;
        if let Some(verdict) = self.verdicts.get(&hash) {
            return verdict.clone();
        }
        let mut imports = Vec::new();
        for import in &certificate.imports {
            imports.push(self.check_import(import, path, depth)?);
        }
        let verdict = Theory::check(&bytes, &imports).map(Arc::new);
        if let Ok(theory) = &verdict {
            self.accepted.push(Arc::clone(theory));
        }
        self.files.insert(hash, bytes);
        self.verdicts.insert(hash, verdict.clone());
        verdict
    }

    /// Finds and checks an import of the certificate at `importer`, which is `depth` imports deep.
    fn check_import(
        &mut self,
        import: &Import,
        importer: &Path,
        depth: usize,
    ) -> Result<Arc<Theory>> {
        let name = escaped(&import.theory);
        let verdict = match self.verdicts.get(&import.hash) {
            Some(verdict) => verdict.clone(),
            None => {
                require(depth < MAX_IMPORT_DEPTH, Cause::ImportsTooDeep)?;
                let Some(path) = self.find_beside(importer, import.hash) else {
                    return Err(Cause::MissingImport(name).into());
                };
                self.check_file(&path, depth + 1)
            }
        };
        verdict.map_err(|rejection| rejection.within(format!("import {name}")))
    }

    /// The certificate with this hash in the folder of `neighbour`.
    fn find_beside(&mut self, neighbour: &Path, hash: Hash) -> Option<PathBuf> {
        // The parent of a bare file name is the empty path, which cannot be listed.
        let folder = Path::new(".").join(neighbour.parent()?);
        let listing = self.listings.entry(folder);
        let listing = listing.or_insert_with_key(|folder| certificates_by_hash(folder));
        listing.get(&hash).cloned()
    }
}

/// The `.cert` files directly in `folder`, sorted.
pub fn certificates_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension() == Some("cert".as_ref()) {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

/// What cannot be read is left out, so an import that needs it is reported as missing.
fn certificates_by_hash(folder: &Path) -> HashMap<Hash, PathBuf> {
    let mut listing = HashMap::default();
    for path in certificates_in(folder).unwrap_or_default() {
        if let Ok(bytes) = read(&path) {
            listing.insert(Hash::of(&bytes), path);
        }
    }
    listing
}

fn read(path: &Path) -> Result<Vec<u8>> {
    // Reading a pipe or a device might never end.
    if !path.is_file() {
        return Err(Cause::Unreadable("not a regular file".into()).into());
    }
    fs::read(path).map_err(|error| Cause::Unreadable(error.to_string()).into())
}
