//! The last build of a theory: its certificate, and what became of each claim.
//!
//! Its head is all that a run reads of an import that has not changed. The body is read on demand.

use std::ops::Range;
use std::sync::OnceLock;

use boxwood_cert_format::{Certificate, Hash};
use serde::{Deserialize, Serialize};

use crate::evaluate::Evaluated;
use crate::logic::Name;
use crate::session::certificate::Interfaces;
use crate::session::report::{Effort, Failure};
use crate::store::{Archive, ArchiveWriter, Key, Provenance};
use crate::syntax::{Span, Warning};
use crate::theory::Decisions;

/// What became of one claim, which is one block of the certificate.
#[derive(Clone, Serialize, Deserialize)]
pub(in crate::session) struct Outcome {
    pub(in crate::session) provenance: Provenance,
    /// The full names of the claim's lemmas.
    pub(in crate::session) lemmas: Vec<String>,
    /// The name to report, if the user stated the claim.
    pub(in crate::session) reported: Option<String>,
    pub(in crate::session) span: Span,
    pub(in crate::session) effort: Effort,
    pub(in crate::session) failure: Option<Box<Failure>>,
    /// Whether the claim is an assumption by the theory's own choice.
    pub(in crate::session) is_assumed: bool,
    pub(in crate::session) warnings: Vec<Warning>,
    #[serde(skip, default = "from_cache")]
    pub(in crate::session) cached: bool,
}

fn from_cache() -> bool {
    true
}

/// What reading a theory gave, besides its claims and its errors.
#[derive(Clone, Serialize, Deserialize)]
pub(in crate::session) struct Reading {
    /// Stands for the source and for the interfaces of the imports. A build with an error has none,
    /// since the error may have come from the clock.
    pub(in crate::session) key: Option<Key>,
    /// Stands for all that an importer can see: the same, less the proofs of lemmas.
    pub(in crate::session) interface: Key,
    /// The step budget that the user set.
    pub(in crate::session) steps: Option<u64>,
    pub(in crate::session) values: Vec<Evaluated>,
    pub(in crate::session) warnings: Vec<Warning>,
}

impl Reading {
    /// That of a theory that is not made by elaboration.
    pub(in crate::session) fn new(key: Key) -> Self {
        Self {
            key: Some(key),
            interface: key,
            steps: None,
            values: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(in crate::session) struct Head {
    pub(in crate::session) reading: Reading,
    pub(in crate::session) identity: Hash,
    pub(in crate::session) imports: Vec<Hash>,
    pub(in crate::session) certificate_bytes: usize,
    pub(in crate::session) block_count: usize,
    /// Whether the checker accepted the certificate.
    pub(in crate::session) checked: bool,
    /// The outcomes with a failure or a warning, which are reported even of an import.
    pub(in crate::session) notable: Vec<Outcome>,
    /// The lemmas that rest on an assumption, each with it.
    pub(in crate::session) unproved: Vec<(Name, Name)>,
}

/// The results of a theory's searches.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(in crate::session) struct Results {
    pub(in crate::session) outcomes: Vec<Outcome>,
    pub(in crate::session) decisions: Decisions,
}

pub(in crate::session) struct Body {
    pub(in crate::session) results: Results,
    certificate: Vec<u8>,
    blocks: Vec<Range<usize>>,
}

impl Body {
    fn new(head: &Head, results: Results, certificate: Vec<u8>) -> Option<Self> {
        let (decoded, identity) = Certificate::decode(&certificate).ok()?;
        if identity != head.identity || decoded.blocks.len() != results.outcomes.len() {
            return None;
        }
        let place = |block: &&[u8]| {
            let start = block.as_ptr().addr() - certificate.as_ptr().addr();
            start..start + block.len()
        };
        Some(Self {
            blocks: decoded.blocks.iter().map(place).collect(),
            results,
            certificate,
        })
    }

    pub(in crate::session) fn certificate(&self) -> &[u8] {
        &self.certificate
    }

    /// One for each outcome.
    pub(in crate::session) fn blocks(&self) -> impl Iterator<Item = &[u8]> {
        self.blocks
            .iter()
            .map(|place| &self.certificate[place.clone()])
    }
}

pub(in crate::session) struct LastBuild {
    pub(in crate::session) head: Head,
    body: OnceLock<Option<Body>>,
    /// The output of another job has none, and is read whole.
    archive: Option<Archive>,
}

/// The sections of the archive.
const PARTS: &str = "parts";
const DECLARING: &str = "declaring";
const INTERFACES: &str = "interfaces";

pub(super) fn encode(value: &impl Serialize) -> Vec<u8> {
    rmp_serde::to_vec(value).expect("writing to a vector cannot fail")
}

impl LastBuild {
    pub(super) fn whole(head: Head, results: Results, certificate: Vec<u8>) -> Option<Self> {
        let body = Body::new(&head, results, certificate)?;
        Some(Self {
            head,
            body: OnceLock::from(Some(body)),
            archive: None,
        })
    }

    pub(super) fn open(archive: Archive) -> Option<Self> {
        Some(Self {
            head: rmp_serde::from_slice(archive.get(PARTS, "head")?).ok()?,
            body: OnceLock::new(),
            archive: Some(archive),
        })
    }

    pub(super) fn archive(
        head: &Head,
        results: &Results,
        certificate: &[u8],
        interfaces: &Interfaces,
    ) -> ArchiveWriter {
        let mut archive = ArchiveWriter::default();
        archive.add(PARTS, "head", &encode(head));
        for (name, places) in &interfaces.declaring {
            archive.add(DECLARING, name, &encode(places));
        }
        for (place, block) in interfaces.blocks.iter().enumerate() {
            archive.add(INTERFACES, &place.to_string(), block);
        }
        archive.add(PARTS, "results", &encode(results));
        archive.add(PARTS, "certificate", certificate);
        archive
    }

    /// `None` if it is damaged.
    pub(in crate::session) fn body(&self) -> Option<&Body> {
        let read = |archive: &Archive| {
            let results = rmp_serde::from_slice(archive.get(PARTS, "results")?).ok()?;
            Body::new(
                &self.head,
                results,
                archive.get(PARTS, "certificate")?.to_vec(),
            )
        };
        self.body
            .get_or_init(|| read(self.archive.as_ref()?))
            .as_ref()
    }

    /// The blocks that declare a name, each with its place. `None` if there is no archive to ask.
    pub(in crate::session) fn interfaces_declaring(&self, name: &str) -> Option<Vec<(u32, &[u8])>> {
        let archive = self.archive.as_ref()?;
        let places = archive.get(DECLARING, name);
        let places = places.and_then(|places| rmp_serde::from_slice::<Vec<u32>>(places).ok());
        let block = |place: u32| Some((place, archive.get(INTERFACES, &place.to_string())?));
        Some(places.into_iter().flatten().filter_map(block).collect())
    }

    /// Whether any part that was asked for could not be read.
    pub(in crate::session) fn is_damaged(&self) -> bool {
        matches!(self.body.get(), Some(None))
            || self.archive.as_ref().is_some_and(Archive::is_damaged)
    }
}
