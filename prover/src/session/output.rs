//! Writes files whole or not at all: to a temporary name first, which is then renamed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};
use std::time::SystemTime;

use super::folder_of;
use crate::logic::Name;

/// Held for reading while a temporary file exists.
static WRITING: RwLock<()> = RwLock::new(());

/// Ends the process as soon as no file is half written.
pub(crate) fn exit_between_writes(status: i32) -> ! {
    let _none_writing = WRITING.write().unwrap_or_else(PoisonError::into_inner);
    std::process::exit(status)
}

/// Gives the file these contents, and makes its folder if need be.
pub(crate) fn write_atomically(path: &Path, parts: &[&[u8]]) -> io::Result<()> {
    let folder = folder_of(path);
    fs::create_dir_all(folder)?;
    let _writing = WRITING.read().unwrap_or_else(PoisonError::into_inner);
    // Opened by hand, to have the permissions of an ordinary file.
    let mut file = tempfile::Builder::new()
        .prefix(".boxwood-")
        .suffix(".tmp")
        .make_in(folder, |path| File::create_new(path))?;
    for part in parts {
        file.as_file_mut().write_all(part)?;
    }
    file.persist(path)?;
    Ok(())
}

pub(crate) fn certificate_path(out: &Path, theory: Name) -> PathBuf {
    out.join(format!("{theory}.cert"))
}

/// Writes an output of a theory. If that fails, no older one is left in its place.
pub(super) fn publish(path: &Path, bytes: &[u8]) -> Result<(), String> {
    let unchanged = fs::metadata(path).is_ok_and(|old| old.len() == bytes.len() as u64)
        && fs::read(path).is_ok_and(|old| old == bytes);
    if unchanged && touch(path).is_ok() {
        return Ok(());
    }
    write_atomically(path, &[bytes]).map_err(|error| {
        remove(path);
        format!("cannot write {}: {error}", path.display())
    })
}

/// Marks a file as just written, since Make goes by its time.
pub(super) fn touch(path: &Path) -> io::Result<()> {
    File::open(path)?.set_modified(SystemTime::now())
}

/// Removes a file that may not be there.
pub(crate) fn remove(path: &Path) {
    // Where removing is not allowed, neither is the writing that follows, and that is reported.
    let _ = fs::remove_file(path);
}
