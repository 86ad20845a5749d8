//! Checked theories, and the names that are in scope in one.
//!
//! A [`Theory`] keeps the interfaces of its blocks and nothing of their proofs. Across a theory and
//! all that it imports, a name is declared once.

use crate::kernel::{Kernel, RuleError};
use crate::limits::{MAX_IMPORT_DEPTH, MAX_NAME_BYTES, on_large_stack};
use crate::reader::name;
use crate::rejection::{Cause, Result, escaped};
use crate::replay::{Known, replay};
use boxwood_cert_format::{Block, Certificate, Declaration, Hash, Interface, NameId, Tables};
use foldhash::{HashMap, HashSet};
use std::sync::Arc;

/// A theory whose certificate has been replayed. It is immutable, so threads may share it.
pub struct Theory {
    name: String,
    hash: Hash,
    imports: Vec<Arc<Theory>>,
    depth: usize,
    interfaces: Vec<Interface>,
    inferences: u64,
}

impl Theory {
    /// Replays a certificate. `available` holds its direct imports, and may hold other theories.
    pub fn check(bytes: &[u8], available: &[Arc<Theory>]) -> Result<Theory> {
        let (mut theory, blocks) = Theory::read(bytes, available)?;
        let replayed = on_large_stack(|| theory.replay(&blocks, bytes.len()))?;
        theory.inferences = replayed.map_err(|error| error.within(escaped(&theory.name)))?;
        Ok(theory)
    }

    /// Reads what a certificate declares **without checking it**, and counts no inferences.
    ///
    /// This is for a cache of certificates that [`Theory::check`] has accepted under the same hash.
    /// `boxwood-check` never calls it.
    pub fn recall(bytes: &[u8], available: &[Arc<Theory>]) -> Result<Theory> {
        Ok(Theory::read(bytes, available)?.0)
    }

    fn read<'a>(bytes: &'a [u8], available: &[Arc<Theory>]) -> Result<(Theory, Vec<&'a [u8]>)> {
        let (certificate, hash) = Certificate::decode(bytes)?;
        let available: HashMap<_, _> = available.iter().map(|t| ((t.name(), t.hash), t)).collect();
        let (mut imports, mut depth) = (Vec::new(), 0);
        for import in &certificate.imports {
            let found = available.get(&(import.theory.as_str(), import.hash));
            let found = found.ok_or_else(|| Cause::MissingImport(escaped(&import.theory)))?;
            depth = depth.max(found.depth + 1);
            imports.push(Arc::clone(found));
        }
        if certificate.theory.len() > MAX_NAME_BYTES {
            return Err(RuleError::NameLimit.into());
        }
        if depth > MAX_IMPORT_DEPTH {
            return Err(Cause::ImportsTooDeep.into());
        }
        let blocks = certificate.blocks;
        let interfaces = blocks.iter().map(|block| Block::decode_interface(block));
        let theory = Theory {
            name: certificate.theory,
            hash,
            imports,
            depth,
            interfaces: interfaces.collect::<std::result::Result<_, _>>()?,
            inferences: 0,
        };
        Ok((theory, blocks))
    }

    fn replay(&self, blocks: &[&[u8]], size: usize) -> Result<u64> {
        let mut scope = Scope::of(&self.imports)?;
        let (mut state, mut inferences) = ((Kernel::new(size)?, Known::default()), 0);
        for (block, bytes) in blocks.iter().enumerate() {
            let mut check = || -> Result<usize> {
                let steps = replay(&scope, bytes, &mut state)?;
                self.places_in(block).try_for_each(|p| scope.declare(p))?;
                Ok(steps)
            };
            inferences += check().map_err(|error| error.in_block(block))? as u64;
        }
        Ok(inferences)
    }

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
        self.places().filter(|p| p.kind() == "theorem").count()
    }

    /// The names of its own assumptions. The three axioms are not among them.
    pub fn assumptions(&self) -> Vec<&str> {
        let assumptions = self.places().filter(|p| p.kind() == "assumption");
        assumptions.map(Place::name).collect()
    }

    /// One line for each of its assumptions and parameters: all that it declares without proof.
    pub fn unproved(&self) -> Vec<String> {
        let unproved = |place: &Place| place.declaration().premise().is_none();
        self.places().filter(unproved).map(Place::heading).collect()
    }

    pub(crate) fn places(&self) -> impl Iterator<Item = Place<'_>> {
        (0..self.interfaces.len()).flat_map(|block| self.places_in(block))
    }

    fn places_in(&self, block: usize) -> impl Iterator<Item = Place<'_>> {
        let count = self.interfaces[block].declarations.len();
        (0..count).map(move |index| Place(self, block, index))
    }
}

/// These theories and all that they import, each after its imports.
pub(crate) fn closure(theories: &[Arc<Theory>]) -> Vec<&Theory> {
    let (mut found, mut seen) = (Vec::new(), HashSet::default());
    let mut pending = Vec::from_iter(theories);
    while let Some(theory) = pending.pop() {
        if seen.insert(theory.hash) {
            pending.extend(&theory.imports);
            found.push(&**theory);
        }
    }
    found.sort_by_key(|theory| theory.depth);
    found
}

/// A declaration: its theory, the number of its block, and its number in the block.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a>(pub(crate) &'a Theory, pub(crate) usize, pub(crate) usize);

impl<'a> Place<'a> {
    pub(crate) fn tables(self) -> &'a Tables {
        &self.0.interfaces[self.1].tables
    }

    pub(crate) fn declaration(self) -> &'a Declaration {
        &self.0.interfaces[self.1].declarations[self.2]
    }

    pub(crate) fn kind(self) -> &'static str {
        match self.declaration() {
            Declaration::Theorem(..) => "theorem",
            Declaration::Assumption(..) => "assumption",
            Declaration::Constants(..) => "constant",
            Declaration::Type(..) => "type",
            Declaration::ConstantParameter(..) => "constant parameter",
            Declaration::TypeParameter(..) => "type parameter",
        }
    }

    pub(crate) fn heading(self) -> String {
        format!("{} {}", self.kind(), escaped(self.name()))
    }

    pub(crate) fn key(self) -> (Hash, usize, usize) {
        (self.0.hash, self.1, self.2)
    }

    pub(crate) fn name(self) -> &'a str {
        title(self.tables(), self.declaration())
    }
}

/// The kinds of thing that have names. One name may be used once for each.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Space {
    Type,
    Constant,
    Theorem,
}

/// The names that a declaration introduces.
pub(crate) fn declared(declaration: &Declaration) -> Vec<(Space, NameId)> {
    use {Declaration as D, Space::*};
    match declaration {
        D::Theorem(name, ..) | D::Assumption(name, _) => vec![(Theorem, *name)],
        D::Constants(constants, ..) => constants.iter().map(|c| (Constant, c.name)).collect(),
        D::Type(new, _) => vec![(Type, new.name), (Constant, new.abs), (Constant, new.rep)],
        D::ConstantParameter(name, _) => vec![(Constant, *name)],
        D::TypeParameter(name, _) => vec![(Type, *name)],
    }
}

/// The first name that a declaration introduces, for messages.
pub(crate) fn title<'a>(tables: &'a Tables, declaration: &Declaration) -> &'a str {
    let first = declared(declaration).into_iter().next();
    first.map_or("", |(_, id)| name(tables, id).unwrap_or(""))
}

/// Where each name is declared.
#[derive(Default)]
pub(crate) struct Scope<'a>(HashMap<(Space, &'a str), Place<'a>>);

impl<'a> Scope<'a> {
    /// The names of these theories and of all that they import.
    pub(crate) fn of(theories: &'a [Arc<Theory>]) -> Result<Scope<'a>> {
        let mut scope = Scope::default();
        let mut places = closure(theories).into_iter().flat_map(Theory::places);
        places.try_for_each(|place| scope.declare(place))?;
        Ok(scope)
    }

    fn declare(&mut self, place: Place<'a>) -> Result<()> {
        let theory = place.0.name();
        for (space, id) in declared(place.declaration()) {
            let name = name(place.tables(), id)?;
            let own = name.starts_with(theory) && name[theory.len()..].starts_with('.');
            if space == Space::Theorem && !own {
                return Err(Cause::ForeignName(escaped(name)).into());
            }
            if let Some(other) = self.0.insert((space, name), place) {
                let [name, first, second] = [name, other.0.name(), theory].map(escaped);
                return Err(Cause::DeclaredTwice(name, first, second).into());
            }
        }
        Ok(())
    }

    pub(crate) fn find(&self, space: Space, name: &str) -> Result<Place<'a>> {
        let place = self.0.get(&(space, name)).copied();
        place.ok_or_else(|| Cause::Unknown(escaped(name)).into())
    }
}
