//! The changes that one theory makes to the tables, and the order in which an importer applies them.
//!
//! A layer never changes. It is the same to its readers whether it is in memory or in an archive.

use std::any::Any;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{AnyTable, Archive, ArchiveWriter, Position};
use crate::logic::{Digest, Encoded, Extent, Logic, Name};

/// One change to one entry. It is in memory, or saved, or both.
pub(super) struct Item<Change> {
    /// With how much of the run's arena its terms need.
    pub(super) change: OnceLock<(Change, Extent)>,
    encoded: OnceLock<Option<Encoded>>,
}

impl<Change> Item<Change> {
    /// The terms of a new change are in every arena that can see the table.
    pub(super) fn new(change: Change) -> Self {
        Self {
            change: OnceLock::from((change, Extent::NONE)),
            encoded: OnceLock::new(),
        }
    }

    pub(super) fn saved(&self) -> Option<&Encoded> {
        self.encoded.get()?.as_ref()
    }
}

/// An [`Item`] of any table.
pub(crate) trait AnyItem: Any + Send + Sync {
    /// `None` if the change cannot be saved.
    fn encoded(&self, logic: &Logic) -> Option<&Encoded>;
}

impl<Change: Serialize + Send + Sync + 'static> AnyItem for Item<Change> {
    fn encoded(&self, logic: &Logic) -> Option<&Encoded> {
        let encode = || Encoded::of(logic, &self.change.get()?.0);
        self.encoded.get_or_init(encode).as_ref()
    }
}

/// The changes under one key, oldest first, each with its number among those of its table and theory.
pub(crate) type Items = Vec<(u32, Arc<dyn AnyItem>)>;

/// [`Items`] in an archive.
type SavedItems<'a> = Vec<(u32, Digest, &'a [u8])>;

/// By table and key.
type Contents = FxHashMap<(Name, Name), Items>;

pub(crate) struct Layer {
    theory: Name,
    /// More than the number of any change.
    size: u32,
    source: Source,
}

enum Source {
    Memory(Contents),
    /// With the records that have been read.
    Saved(Archive, Mutex<Contents>),
}

/// The section of an archive that is no table.
const HEAD: &str = "";

impl Layer {
    /// What a theory has changed in these tables.
    pub(crate) fn of(theory: Name, tables: &[&dyn AnyTable]) -> Self {
        let mut contents = Contents::default();
        for table in tables {
            let own = table.own_changes().into_iter();
            contents.extend(own.map(|(key, items)| ((table.name(), key), items)));
        }
        let numbers = contents.values().flatten().map(|(number, _)| number + 1);
        Self {
            theory,
            size: numbers.max().unwrap_or(0),
            source: Source::Memory(contents),
        }
    }

    /// Adds the layer to an archive. Fails if it is saved already, or if a change cannot be saved.
    pub(crate) fn save(&self, logic: &Logic, archive: &mut ArchiveWriter) -> Option<()> {
        let Source::Memory(contents) = &self.source else {
            return None;
        };
        archive.add(HEAD, "size", &self.size.to_le_bytes());
        for ((table, key), items) in contents {
            let mut saved = SavedItems::new();
            for (number, item) in items {
                let encoded = item.encoded(logic)?;
                saved.push((*number, encoded.digest, &encoded.bytes));
            }
            let record = postcard::to_allocvec(&saved).ok()?;
            archive.add(table.as_str(), key.as_str(), &record);
        }
        Some(())
    }

    pub(crate) fn load(theory: Name, archive: Archive) -> Option<Self> {
        let size = u32::from_le_bytes(archive.get(HEAD, "size")?.try_into().ok()?);
        Some(Self {
            theory,
            size,
            source: Source::Saved(archive, Mutex::default()),
        })
    }

    pub(crate) fn theory(&self) -> Name {
        self.theory
    }

    /// Whether a lookup has met damage, and so may have missed a change.
    pub(crate) fn is_damaged(&self) -> bool {
        matches!(&self.source, Source::Saved(archive, _) if archive.is_damaged())
    }

    /// How many changes its largest table has.
    pub(crate) fn size(&self) -> usize {
        self.size as usize
    }

    /// Passes each change under a key to `found`, with its number.
    pub(super) fn changes<Change>(
        &self,
        table: Name,
        key: Name,
        mut found: impl FnMut(u32, Arc<Item<Change>>),
    ) where
        Change: Serialize + DeserializeOwned + Send + Sync + 'static,
    {
        let mut pass = |items: &Items| {
            for (number, item) in items {
                let item: Arc<dyn Any + Send + Sync> = item.clone();
                found(*number, item.downcast().expect("a table has one type"));
            }
        };
        match &self.source {
            Source::Memory(contents) => contents.get(&(table, key)).into_iter().for_each(pass),
            Source::Saved(archive, read) => {
                if let Some(record) = archive.get(table.as_str(), key.as_str()) {
                    let mut read = read.lock().unwrap_or_else(PoisonError::into_inner);
                    let items = read.entry((table, key));
                    pass(items.or_insert_with(|| saved_items::<Change>(archive, record)));
                }
            }
        }
    }

    pub(super) fn keys(&self, table: Name) -> Vec<Name> {
        match &self.source {
            Source::Memory(contents) => {
                let own = contents.keys().filter(|place| place.0 == table);
                own.map(|place| place.1).collect()
            }
            Source::Saved(archive, _) => archive.keys(table.as_str()).map(Name::new).collect(),
        }
    }
}

fn saved_items<Change: Serialize + Send + Sync + 'static>(
    archive: &Archive,
    record: &[u8],
) -> Items {
    let Ok(saved) = postcard::from_bytes::<SavedItems>(record) else {
        archive.mark_damaged();
        return Items::new();
    };
    let item = |(number, digest, bytes): (u32, Digest, &[u8])| {
        let bytes = bytes.into();
        let item = Item::<Change> {
            change: OnceLock::new(),
            encoded: OnceLock::from(Some(Encoded { digest, bytes })),
        };
        (number, Arc::new(item) as Arc<dyn AnyItem>)
    };
    saved.into_iter().map(item).collect()
}

/// The layers of some theories and of all that they import, each once and after its own imports.
#[derive(Clone, Default)]
pub(crate) struct Layers(Arc<[Arc<Layer>]>);

impl Layers {
    /// These, and then those of `other` that are not among them.
    pub(crate) fn union(&self, other: &Self) -> Self {
        let known: FxHashSet<Name> = self.iter().map(Layer::theory).collect();
        let new = other.0.iter().filter(|l| !known.contains(&l.theory));
        Self(self.0.iter().chain(new).cloned().collect())
    }

    pub(crate) fn with(&self, layer: Arc<Layer>) -> Self {
        Self(self.0.iter().cloned().chain([layer]).collect())
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = &Layer> {
        self.0.iter().map(Arc::as_ref)
    }

    /// Each layer with the position of its first change.
    pub(super) fn with_starts(&self) -> impl Iterator<Item = (Position, &Layer)> {
        self.iter().scan(0, |next, layer| {
            let start = std::mem::replace(next, *next + layer.size);
            Some((start, layer))
        })
    }

    /// The position of the first change after these layers.
    pub(super) fn end(&self) -> Position {
        self.iter().map(|layer| layer.size).sum()
    }
}
