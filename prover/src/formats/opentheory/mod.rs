//! OpenTheory articles, to and from certificates.
//!
//! Nothing here is trusted. What is imported is checked before it is written, and only what the
//! checker accepts is exported.

mod axioms;
mod export;
mod import;
mod names;
mod objects;
mod recorder;
mod symbols;
mod tables;
mod writer;

pub(crate) use {export::article, import::certificate, recorder::Replay};

use crate::session::output::write_atomically;
use boxwood_check::{Folder, Rejection, Theory};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Why an import or an export failed.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("cannot read {}: {}", .0.display(), .1)]
    Read(PathBuf, io::Error),
    #[error("cannot write {}: {}", .0.display(), .1)]
    Write(PathBuf, io::Error),
    #[error("{} is the input, and is not written over", .0.display())]
    SameFile(PathBuf),
    #[error("{}: {}", .0.display(), .1)]
    Article(PathBuf, import::ArticleError),
    #[error("{} is rejected: {}", .0.display(), .1)]
    Rejected(PathBuf, Rejection),
    #[error("{} cannot be exported: {}", .0.display(), .1)]
    Export(PathBuf, export::ExportError),
}

impl Error {
    /// Whether the logic refused the input, as opposed to a fault in the call or in the text.
    pub(crate) fn is_rejection(&self) -> bool {
        use import::Fault::{Clash, NotAsStated, Rule};
        match self {
            Error::Article(_, error) => matches!(error.fault, Rule(_) | NotAsStated | Clash(_)),
            Error::Rejected(..) => true,
            Error::Read(..) | Error::Write(..) | Error::SameFile(_) | Error::Export(..) => false,
        }
    }
}

/// What an import or an export wrote.
pub(crate) struct Written {
    pub(crate) path: PathBuf,
    pub(crate) theorems: usize,
    /// The three axioms are not counted.
    pub(crate) assumptions: usize,
}

fn write(input: &Path, output: &Path, bytes: &[u8]) -> Result<(), Error> {
    if fs::canonicalize(output).is_ok_and(|path| fs::canonicalize(input).is_ok_and(|p| p == path)) {
        return Err(Error::SameFile(output.into()));
    }
    write_atomically(output, &[bytes]).map_err(|error| Error::Write(output.into(), error))
}

/// Turns the article `NAME.art` into the certificate `NAME.cert` in the folder `out`.
pub(crate) fn import(article: &Path, out: &Path) -> Result<Written, Error> {
    let text = fs::read(article).map_err(|error| Error::Read(article.into(), error))?;
    let name = article.file_stem().unwrap_or_default().to_string_lossy();
    let attempt = |replay| {
        let bytes =
            certificate(&name, &text, replay).map_err(|e| Error::Article(article.into(), e))?;
        let theory = Theory::check(&bytes, &[]).map_err(|e| Error::Rejected(article.into(), e))?;
        Ok((bytes, theory))
    };
    // A faulty article is read again, to find the line of its first fault.
    let (bytes, theory) = attempt(Replay::Lazy).or_else(|_: Error| attempt(Replay::Eager))?;
    let path = out.join(format!("{name}.cert"));
    write(article, &path, &bytes)?;
    Ok(Written {
        path,
        theorems: theory.theorems(),
        assumptions: theory.assumptions().len(),
    })
}

/// Writes the theorems of a certificate and of its imports, with their proofs, as the article `out`.
/// An assumption becomes one more `axiom` of the article.
pub(crate) fn export(certificate: &Path, out: &Path) -> Result<Written, Error> {
    fs::metadata(certificate).map_err(|error| Error::Read(certificate.into(), error))?;
    let mut folder = Folder::default();
    let checked = folder.check(certificate);
    checked.map_err(|error| Error::Rejected(certificate.into(), error))?;
    let theories = folder.theories();
    let files: Vec<&[u8]> = theories.iter().map(|theory| folder.bytes(theory)).collect();
    let text = article(&files).map_err(|error| Error::Export(certificate.into(), error))?;
    write(certificate, out, text.as_bytes())?;
    Ok(Written {
        path: out.into(),
        theorems: theories.iter().map(|theory| theory.theorems()).sum(),
        assumptions: theories.iter().map(|t| t.assumptions().len()).sum(),
    })
}
