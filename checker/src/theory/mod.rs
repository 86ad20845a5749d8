//! Checked theories.
//!
//! A [`Theory`] keeps the interfaces of its blocks and nothing of their proofs. Across a theory and
//! all that it imports, a name is declared once.

mod place;
mod scope;

pub(crate) use place::{Kind, Place, Space, declared_names, title};
pub(crate) use scope::Scope;

use crate::escape::escaped;
use crate::kernel::RuleError;
use crate::limits::{MAX_IMPORT_DEPTH, MAX_NAME_BYTES};
use crate::rejection::{Cause, Rejection, Result, require};
use crate::replay::Replayer;
use crate::stack::on_large_stack;
use boxwood_cert_format::{Block, Certificate, Hash, Import, Interface};
use foldhash::{HashMap, HashSet};
use std::sync::Arc;

/// A theory whose certificate has been replayed. It is immutable, so threads may share it.
pub struct Theory {
    name: String,
    hash: Hash,
    imports: Vec<Arc<Theory>>,
    /// The length of the longest chain of imports under it.
    depth: usize,
    /// What each block declares.
    interfaces: Vec<Interface>,
    inferences: u64,
}

/// Making theories.
impl Theory {
    /// Replays a certificate. `available` holds its direct imports, and may hold other theories.
    pub fn check(bytes: &[u8], available: &[Arc<Theory>]) -> Result<Theory> {
        let (certificate, hash) = Certificate::decode(bytes)?;
        let mut theory = Theory::unchecked(&certificate, hash, available)?;
        let verdict = on_large_stack(|| theory.replay(&certificate.blocks, bytes.len()))?;
        theory.inferences = verdict.map_err(|rejection| rejection.within(escaped(&theory.name)))?;
        Ok(theory)
    }

    /// Reads what a certificate declares **without checking it**, and counts no inferences.
    ///
    /// This is for a cache of certificates that [`Theory::check`] has accepted under the same hash.
    /// `boxwood-check` never calls it.
    pub fn recall(bytes: &[u8], available: &[Arc<Theory>]) -> Result<Theory> {
        let (certificate, hash) = Certificate::decode(bytes)?;
        Theory::unchecked(&certificate, hash, available)
    }

    /// The theory that a certificate claims to prove.
    fn unchecked(
        certificate: &Certificate,
        hash: Hash,
        available: &[Arc<Theory>],
    ) -> Result<Theory> {
        let imports = resolve(&certificate.imports, available)?;
        let name = certificate.theory.clone();
        require(name.len() <= MAX_NAME_BYTES, RuleError::NameLimit)?;
        let depth = imports
            .iter()
            .map(|import| import.depth + 1)
            .max()
            .unwrap_or(0);
        require(depth <= MAX_IMPORT_DEPTH, Cause::ImportsTooDeep)?;
        let mut interfaces = Vec::new();
        for block in &certificate.blocks {
            interfaces.push(Block::decode_interface(block)?);
        }
        Ok(Theory {
            name,
            hash,
            imports,
            depth,
            interfaces,
            inferences: 0,
        })
    }

    /// Replays the encoded blocks of a certificate of `size` bytes, and counts their steps.
    fn replay(&self, blocks: &[&[u8]], size: usize) -> Result<u64> {
        let mut scope = Scope::of(&self.imports)?;
        let mut replayer = Replayer::new(size)?;
        let mut inferences = 0;
        for (block, bytes) in blocks.iter().enumerate() {
            let in_block = |rejection: Rejection| rejection.in_block(block);
            inferences += replayer.replay(&scope, bytes).map_err(in_block)? as u64;
            // What is in scope is believed, so a block's names enter only now that it has passed.
            for place in self.places_in(block) {
                scope.declare(place).map_err(in_block)?;
            }
        }
        Ok(inferences)
    }
}

/// Inspecting theories.
impl Theory {
    /// The name of the theory.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The identity of its certificate.
    pub fn hash(&self) -> Hash {
        self.hash
    }

    /// How many steps were replayed.
    pub fn inferences(&self) -> u64 {
        self.inferences
    }

    /// How many theorems it proves, apart from those of its imports.
    pub fn theorems(&self) -> usize {
        self.places_of(Kind::Theorem).count()
    }

    /// The names of its own assumptions. The three axioms are not among them.
    pub fn assumptions(&self) -> Vec<&str> {
        self.places_of(Kind::Assumption).map(Place::name).collect()
    }

    /// One line for each of its assumptions and parameters: all that it declares without proof.
    pub fn unproved(&self) -> Vec<String> {
        let has_no_proof = |place: &Place| place.declaration().premise().is_none();
        self.places()
            .filter(has_no_proof)
            .map(Place::heading)
            .collect()
    }

    /// Its own declarations, in order.
    pub(crate) fn places(&self) -> impl Iterator<Item = Place<'_>> {
        (0..self.interfaces.len()).flat_map(|block| self.places_in(block))
    }

    pub(crate) fn places_of(&self, kind: Kind) -> impl Iterator<Item = Place<'_>> {
        self.places().filter(move |place| place.kind() == kind)
    }

    fn places_in(&self, block: usize) -> impl Iterator<Item = Place<'_>> {
        let count = self.interfaces[block].declarations.len();
        (0..count).map(move |index| Place {
            theory: self,
            block,
            index,
        })
    }
}

/// For each import, the available theory that has both its name and its hash.
fn resolve(imports: &[Import], available: &[Arc<Theory>]) -> Result<Vec<Arc<Theory>>> {
    let mut by_name_and_hash = HashMap::default();
    for theory in available {
        by_name_and_hash.insert((theory.name(), theory.hash), theory);
    }
    let mut resolved = Vec::new();
    for import in imports {
        let Some(theory) = by_name_and_hash.get(&(import.theory.as_str(), import.hash)) else {
            return Err(Cause::MissingImport(escaped(&import.theory)).into());
        };
        resolved.push(Arc::clone(theory));
    }
    Ok(resolved)
}

/// These theories and all that they import, each once and after its imports.
pub(crate) fn with_imports(theories: &[Arc<Theory>]) -> Vec<&Theory> {
    let mut found: Vec<&Theory> = Vec::new();
    let mut seen = HashSet::default();
    let mut pending = Vec::from_iter(theories);
    while let Some(theory) = pending.pop() {
        let is_new = seen.insert(theory.hash);
        if is_new {
            pending.extend(&theory.imports);
            found.push(theory);
        }
    }
    found.sort_by_key(|theory| theory.depth);
    found
}
