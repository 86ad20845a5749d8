//! What was proved: statements, the definitions under them, and their fingerprints.
//!
//! Everything here is read from checked theories, into one kernel for each audit. Nothing here decides
//! whether a certificate is valid.

mod content;
mod fingerprint;
mod notation;
mod print;
mod selectors;
mod show;
mod support;

pub use show::show;

use crate::escape::escaped;
use crate::folder::Folder;
use crate::kernel::{Kernel, Name};
use crate::reader::Reader;
use crate::rejection::{Cause, Result};
use crate::stack::on_large_stack;
use crate::theory::{Kind, Scope, Space, Theory, with_imports};
use boxwood_cert_format::Hash;
use fingerprint::Fingerprint;
use foldhash::HashMap;
use notation::Notations;
use selectors::Selectors;
use std::slice;
use std::sync::Arc;

/// The escaped name and the fingerprint of each theorem of `theory`: the lines of a lock file.
pub fn fingerprints(folder: &Folder, theory: &Arc<Theory>) -> Result<Vec<(String, Hash)>> {
    on_large_stack(|| {
        let scope = Scope::of(slice::from_ref(theory))?;
        let mut audit = Audit::new(folder, theory, &scope)?;
        let mut lines = Vec::new();
        for place in theory.places_of(Kind::Theorem) {
            let fingerprint = audit.fingerprint(place)?;
            lines.push((escaped(place.name()), fingerprint.lock));
        }
        Ok(lines)
    })?
}

/// The hash of the definition of a constant that is in scope in `theory`, without any names.
pub fn shape(folder: &Folder, theory: &Arc<Theory>, constant: &str) -> Result<Hash> {
    Ok(constant_fingerprint(folder, theory, constant)?.shape)
}

/// The same with the names of constants and types. The table of notation knows a constant by either.
pub fn named_shape(folder: &Folder, theory: &Arc<Theory>, constant: &str) -> Result<Hash> {
    Ok(constant_fingerprint(folder, theory, constant)?.lock)
}

fn constant_fingerprint(
    folder: &Folder,
    theory: &Arc<Theory>,
    constant: &str,
) -> Result<Fingerprint> {
    on_large_stack(|| {
        let scope = Scope::of(slice::from_ref(theory))?;
        let mut audit = Audit::new(folder, theory, &scope)?;
        if scope.get(Space::Constant, constant).is_none() {
            return Err(Cause::Unknown(escaped(constant)).into());
        }
        let name = audit.kernel.name(constant)?;
        Ok(audit.definitions[&(Space::Constant, name)])
    })?
}

/// One theory with its imports, read for printing or hashing.
struct Audit<'a> {
    folder: &'a Folder,
    scope: &'a Scope<'a>,
    kernel: Kernel,
    /// A reader for each interface in use, by the hash of its theory and the position of its block.
    readers: HashMap<(Hash, usize), Reader<'a>>,
    /// The fingerprint of each constant and type in the scope.
    definitions: HashMap<(Space, Name), Fingerprint>,
    notations: Notations,
    selectors: Selectors,
}

impl<'a> Audit<'a> {
    /// Reads the constants and types of `theory` and its imports. `scope` holds the names of those
    /// theories. An audit needs the stack of [`on_large_stack`].
    fn new(folder: &'a Folder, theory: &'a Arc<Theory>, scope: &'a Scope<'a>) -> Result<Self> {
        let theories = with_imports(slice::from_ref(theory));
        let size = theories
            .iter()
            .map(|theory| folder.bytes(theory).len())
            .sum();
        let mut audit = Audit {
            folder,
            scope,
            kernel: Kernel::new(size)?,
            readers: HashMap::default(),
            definitions: HashMap::default(),
            notations: Notations::new(),
            selectors: Selectors::default(),
        };
        for place in theories.into_iter().flat_map(Theory::places) {
            let extends_signature = !matches!(place.kind(), Kind::Theorem | Kind::Assumption);
            if extends_signature {
                audit.record_definition(place)?;
            }
        }
        Ok(audit)
    }
}
