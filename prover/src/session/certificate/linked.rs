//! A theory with its certificate, and what the checker says of it.
//!
//! A certificate that an earlier run checked is not read until something needs it.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use boxwood_cert_format::{Block, Certificate, Hash, Import, Step};
use boxwood_check::{Rejection, Theory};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Interfaces;
use super::excerpt::Excerpt;
use crate::logic::Name;
use crate::session::cache::{LastBuild, Outcome};
use crate::session::report::Status;

pub(crate) struct Linked {
    name: Name,
    identity: Hash,
    bytes: Bytes,
    block_count: usize,
    imports: Vec<Arc<Linked>>,
    /// Whether the checker has accepted it, in this run or an earlier one.
    accepted: AtomicBool,
    /// The checker's view of the whole theory, made on demand.
    view: OnceLock<Result<Arc<Theory>, Rejection>>,
    interfaces: OnceLock<Interfaces>,
    /// How many blocks the excerpts of this run have had. All its theories share the count.
    excerpted: Arc<AtomicUsize>,
    /// For each lemma that rests on an assumption, here or in an import, that assumption.
    unproved: FxHashMap<Name, Name>,
}

enum Bytes {
    New(Vec<u8>),
    Cached(Arc<LastBuild>),
}

impl Linked {
    fn new(
        name: Name,
        imports: &[Arc<Linked>],
        bytes: Bytes,
        identity: Hash,
        block_count: usize,
    ) -> Self {
        let unproved = imports.iter().flat_map(|import| &import.unproved);
        Self {
            name,
            identity,
            block_count,
            accepted: AtomicBool::new(matches!(&bytes, Bytes::Cached(last) if last.head.checked)),
            bytes,
            imports: imports.to_vec(),
            view: OnceLock::new(),
            interfaces: OnceLock::new(),
            excerpted: imports
                .first()
                .map_or_else(Arc::default, |first| first.excerpted.clone()),
            unproved: unproved.map(|(&lemma, &cause)| (lemma, cause)).collect(),
        }
    }

    pub(in crate::session) fn join(
        name: Name,
        imports: &[Arc<Linked>],
        blocks: &[impl AsRef<[u8]>],
    ) -> Self {
        let import = |import: &Arc<Linked>| Import {
            theory: import.name.to_string(),
            hash: import.identity,
        };
        let certificate = Certificate {
            theory: name.to_string(),
            imports: imports.iter().map(import).collect(),
            blocks: blocks.iter().map(AsRef::as_ref).collect(),
        };
        let bytes = certificate.encode();
        let identity = Hash::of(&bytes);
        Self::new(name, imports, Bytes::New(bytes), identity, blocks.len())
    }

    /// The certificate of the last build, if that had these very imports.
    pub(in crate::session) fn reuse(
        name: Name,
        imports: &[Arc<Linked>],
        last: &Arc<LastBuild>,
    ) -> Option<Self> {
        let head = &last.head;
        let same_imports = imports.iter().map(|i| &i.identity).eq(&head.imports);
        let bytes = Bytes::Cached(Arc::clone(last));
        same_imports.then(|| Self::new(name, imports, bytes, head.identity, head.block_count))
    }

    pub(in crate::session) fn name(&self) -> Name {
        self.name
    }

    pub(in crate::session) fn identity(&self) -> Hash {
        self.identity
    }

    pub(in crate::session) fn import_identities(&self) -> Vec<Hash> {
        self.imports.iter().map(|import| import.identity).collect()
    }

    /// `None` if the cache turns out to be damaged.
    pub(in crate::session) fn bytes(&self) -> Option<&[u8]> {
        match &self.bytes {
            Bytes::New(bytes) => Some(bytes),
            Bytes::Cached(last) => Some(last.body()?.certificate()),
        }
    }

    fn blocks(&self) -> Option<Vec<&[u8]>> {
        Some(Certificate::decode(self.bytes()?).ok()?.0.blocks)
    }

    pub(in crate::session) fn is_accepted(&self) -> bool {
        self.accepted.load(Ordering::Acquire)
    }

    /// Has the checker replay the certificate, unless it has accepted it before.
    pub(in crate::session) fn check(&self) -> Result<(), Rejection> {
        if self.is_accepted() {
            return Ok(());
        }
        // A rejection is always that of the whole check, whose message does not depend on the cache.
        if self.check_over_excerpt() != Some(true) {
            self.view()?;
        }
        self.accepted.store(true, Ordering::Release);
        Ok(())
    }

    /// Excerpts are made until they have cost as much as reading the imports whole, which is needed
    /// only once in a run.
    fn check_over_excerpt(&self) -> Option<bool> {
        let ancestors = self.ancestors();
        let unread = ancestors
            .iter()
            .filter(|theory| theory.view.get().is_none());
        let whole: usize = unread.map(|theory| theory.block_count).sum();
        let spent = self.excerpted.load(Ordering::Relaxed) + self.block_count;
        if spent >= whole || !ancestors.iter().all(|theory| theory.is_accepted()) {
            return None;
        }
        let blocks = self.blocks()?;
        let excerpt = Excerpt::for_blocks(&blocks, &ancestors)?;
        (self.excerpted).fetch_add(excerpt.len() + blocks.len(), Ordering::Relaxed);
        Some(excerpt.supports(self.name.as_str(), blocks))
    }

    fn view(&self) -> Result<Arc<Theory>, Rejection> {
        let read = || {
            let imports = self.imports.iter().map(|import| import.view());
            let imports = imports.collect::<Result<Vec<_>, _>>()?;
            let bytes = self.bytes().unwrap_or_default();
            match self.is_accepted() {
                true => Theory::recall(bytes, &imports),
                false => Theory::check(bytes, &imports),
            }
        };
        self.view.get_or_init(|| read().map(Arc::new)).clone()
    }

    /// All that it imports, directly or not, each once.
    fn ancestors(&self) -> Vec<&Linked> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<&Linked> = self.imports.iter().map(Arc::as_ref).collect();
        while let Some(theory) = pending.pop() {
            if seen.insert(theory.name) {
                pending.extend(theory.imports.iter().map(Arc::as_ref));
                found.push(theory);
            }
        }
        found
    }

    pub(in crate::session) fn interfaces(&self) -> &Interfaces {
        let all = || Interfaces::of(self.blocks().into_iter().flatten());
        self.interfaces.get_or_init(all)
    }

    /// The blocks that declare a name, without their proofs, each with its place.
    pub(super) fn interfaces_declaring(&self, name: &str) -> Vec<(u32, &[u8])> {
        if let Bytes::Cached(last) = &self.bytes
            && let Some(saved) = last.interfaces_declaring(name)
        {
            return saved;
        }
        let Interfaces { blocks, declaring } = self.interfaces();
        let places = declaring.get(name).into_iter().flatten();
        places
            .map(|&place| (place, &blocks[place as usize][..]))
            .collect()
    }

    /// The status of a claim, given those of the claims before it.
    pub(in crate::session) fn status(&mut self, outcome: &Outcome, block: &[u8]) -> Status {
        let lemmas = outcome.lemmas.iter().map(|lemma| Name::new(lemma));
        if let Some(failure) = &outcome.failure {
            self.unproved.extend(lemmas.map(|lemma| (lemma, lemma)));
            return Status::Failed(failure.clone());
        }
        let itself = lemmas.clone().next().filter(|_| outcome.is_assumed);
        match itself.or_else(|| self.assumption_under(block)) {
            Some(cause) => {
                self.unproved.extend(lemmas.map(|lemma| (lemma, cause)));
                Status::Conditional(cause)
            }
            None => Status::Proved,
        }
    }

    fn assumption_under(&self, block: &[u8]) -> Option<Name> {
        if self.unproved.is_empty() {
            return None;
        }
        let proof = Block::decode(block).ok()?.proof;
        proof.steps.iter().find_map(|step| match step {
            Step::Theorem(cited) => {
                let cited = Name::new(proof.tables.names.get(cited.0 as usize)?);
                self.unproved.get(&cited).copied()
            }
            _ => None,
        })
    }

    /// The theory's own lemmas that rest on an assumption, each with it, in the order of their names.
    pub(in crate::session) fn own_unproved(&self) -> Vec<(Name, Name)> {
        let is_own = |lemma: &Name| self.imports.iter().all(|i| !i.unproved.contains_key(lemma));
        let all = self.unproved.iter().map(|(&lemma, &cause)| (lemma, cause));
        let mut own: Vec<_> = all.filter(|(lemma, _)| is_own(lemma)).collect();
        own.sort_unstable();
        own
    }

    /// Takes the result of [`Self::own_unproved`] from an earlier run, in place of [`Self::status`].
    pub(in crate::session) fn recall_unproved(&mut self, own: &[(Name, Name)]) {
        self.unproved.extend(own.iter().copied());
    }
}
