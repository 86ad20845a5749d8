//! Checks a theory over just those declarations of its imports that its blocks name.
//!
//! The checker reads all the declarations that it is given, and a small theory names few of those in a
//! large library. It replays the theory's own blocks as they are. Only their list of imports differs.

use std::sync::Arc;

use boxwood_cert_format::{Block, Certificate, Declaration, Import, Interface, Proof};
use boxwood_check::Theory;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Linked;

/// The blocks of a certificate without their proofs, by the names that they declare.
#[derive(Default)]
pub(in crate::session) struct Interfaces {
    pub(in crate::session) blocks: Vec<Vec<u8>>,
    /// Places in `blocks`. A type, a constant and a lemma may share a name.
    pub(in crate::session) declaring: FxHashMap<String, Vec<u32>>,
}

impl Interfaces {
    pub(in crate::session) fn of<'a>(blocks: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut all = Self::default();
        for interface in blocks.filter_map(|block| Block::decode_interface(block).ok()) {
            for name in declared_names(&interface) {
                let places = all.declaring.entry(name.to_owned()).or_default();
                places.push(all.blocks.len() as u32);
            }
            let proof = Proof::default();
            all.blocks.push(Block { interface, proof }.encode());
        }
        all
    }
}

fn declared_names(interface: &Interface) -> impl Iterator<Item = &str> {
    let ids = (interface.declarations.iter()).flat_map(|declaration| match declaration {
        Declaration::Theorem(name, ..)
        | Declaration::Assumption(name, _)
        | Declaration::ConstantParameter(name, _)
        | Declaration::TypeParameter(name, _) => vec![*name],
        Declaration::Constants(constants, ..) => constants.iter().map(|new| new.name).collect(),
        Declaration::Type(new, _) => vec![new.name, new.abs, new.rep],
    });
    ids.filter_map(|id| Some(interface.tables.names.get(id.0 as usize)?.as_str()))
}

/// For each imported theory, the blocks that are needed of it, by their places.
pub(super) struct Excerpt<'a>(Vec<(&'a Linked, Vec<PlacedBlock<'a>>)>);

type PlacedBlock<'a> = (u32, &'a [u8]);

impl<'a> Excerpt<'a> {
    /// The declarations of every name in the blocks, and of every name in those. The names that the
    /// blocks declare are among them, so the checker still sees a name that is declared twice.
    pub(super) fn for_blocks(blocks: &[&[u8]], ancestors: &[&'a Linked]) -> Option<Self> {
        let mut parts: Vec<_> = ancestors
            .iter()
            .map(|&theory| (theory, Vec::new()))
            .collect();
        let by_name = ancestors
            .iter()
            .enumerate()
            .map(|(place, theory)| (theory.name().as_str(), place));
        let by_name: FxHashMap<&str, usize> = by_name.collect();
        let (mut pending, mut seen, mut taken) =
            (Vec::new(), FxHashSet::default(), FxHashSet::default());
        for block in blocks {
            let Block { interface, proof } = Block::decode(block).ok()?;
            pending.extend(interface.tables.names.into_iter().chain(proof.tables.names));
        }
        while let Some(name) = pending.pop() {
            if !seen.insert(name.clone()) {
                continue;
            }
            // A name starts with that of its theory.
            let prefixes = name.match_indices('.').map(|(dot, _)| &name[..dot]);
            for &owner in prefixes.filter_map(|prefix| by_name.get(prefix)) {
                for (place, block) in ancestors[owner].interfaces_declaring(&name) {
                    if taken.insert((owner, place)) {
                        pending.extend(Block::decode_interface(block).ok()?.tables.names);
                        parts[owner].1.push((place, block));
                    }
                }
            }
        }
        parts.retain(|(_, blocks)| !blocks.is_empty());
        Some(Self(parts))
    }

    /// How many blocks it has.
    pub(super) fn len(&self) -> usize {
        self.0.iter().map(|(_, blocks)| blocks.len()).sum()
    }

    /// Whether the checker accepts a theory of these blocks over the excerpt.
    pub(super) fn supports(self, theory: &str, blocks: Vec<&[u8]>) -> bool {
        let recall = |(source, mut blocks): (&Linked, Vec<(u32, &[u8])>)| {
            blocks.sort_unstable_by_key(|&(place, _)| place);
            let part = Certificate {
                theory: source.name().to_string(),
                imports: Vec::new(),
                blocks: blocks.into_iter().map(|(_, block)| block).collect(),
            };
            Theory::recall(&part.encode(), &[]).map(Arc::new)
        };
        let Ok(parts) = self
            .0
            .into_iter()
            .map(recall)
            .collect::<Result<Vec<_>, _>>()
        else {
            return false;
        };
        let import = |part: &Arc<Theory>| Import {
            theory: part.name().to_owned(),
            hash: part.hash(),
        };
        let certificate = Certificate {
            theory: theory.to_owned(),
            imports: parts.iter().map(import).collect(),
            blocks,
        };
        Theory::check(&certificate.encode(), &parts).is_ok()
    }
}
