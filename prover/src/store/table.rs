//! A persistent table from names to entries, over the layers of a theory's imports.
//!
//! A saved change is decoded into the arena of whoever first needs it. The result is shared only if
//! that is the run's own arena, and only with arenas that were opened late enough to hold its terms.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxBuildHasher;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Layers;
use super::layer::{AnyItem, Item, Items};
use crate::logic::reads::{self, Read};
use crate::logic::{Digest, Extent, Logic, Name};

/// The place of a change among all those of its table, in one context. Later ones are greater.
pub(crate) type Position = u32;

/// What a table holds under a key: the result of the changes that were made there.
pub(crate) trait Entry: Clone + Default + Send + Sync + 'static {
    type Change: Serialize + DeserializeOwned + Send + Sync + 'static;

    fn apply(&mut self, change: &Self::Change, position: Position);
}

/// A value with no term or type in it, which can be loaded without an arena.
pub(crate) trait TermFree {}

impl TermFree for Name {}
impl TermFree for () {}
impl<T: TermFree> TermFree for Latest<T> {}
impl<T: TermFree> TermFree for Log<T> {}

/// An entry in which each change replaces the one before.
#[derive(Clone)]
pub(crate) struct Latest<T>(Option<T>);

/// An entry that lists its changes, oldest first.
#[derive(Clone)]
pub(crate) struct Log<T>(Vec<T>);

impl<T> Default for Latest<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Clone + Serialize + DeserializeOwned + Send + Sync + 'static> Entry for Latest<T> {
    type Change = T;

    fn apply(&mut self, change: &T, _: Position) {
        self.0 = Some(change.clone());
    }
}

impl<T: Clone + Serialize + DeserializeOwned + Send + Sync + 'static> Entry for Log<T> {
    type Change = T;

    fn apply(&mut self, change: &T, _: Position) {
        self.0.push(change.clone());
    }
}

/// The changes under a key, newest first. Tables share the older ones.
struct History<Change> {
    position: Position,
    item: Arc<Item<Change>>,
    earlier: Option<Arc<History<Change>>>,
}

/// The changes under a key, and their result once it is known.
struct Cell<E: Entry> {
    /// Tells the cell from all others, for an arena that keeps a result of its own.
    id: u64,
    history: Arc<History<E::Change>>,
    entry: OnceLock<(E, Extent)>,
}

impl<E: Entry> Cell<E> {
    fn new(history: Arc<History<E::Change>>) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self {
            id: COUNT.fetch_add(1, Ordering::Relaxed),
            history,
            entry: OnceLock::new(),
        }
    }

    fn newest_first(&self) -> impl Iterator<Item = &History<E::Change>> {
        std::iter::successors(Some(&*self.history), |link| link.earlier.as_deref())
    }

    #[inline]
    fn entry<'a>(&'a self, logic: &'a Logic) -> &'a E {
        match self.entry.get() {
            Some((entry, extent)) if logic.holds(*extent) => entry,
            _ => self.work_out(logic),
        }
    }

    #[cold]
    fn work_out<'a>(&'a self, logic: &'a Logic) -> &'a E {
        if let Some(entry) = logic.kept(self.id) {
            return entry;
        }
        let (entry, extent) = self.fold(Some(logic));
        if let Some(extent) = extent
            && self.entry.set((entry.clone(), extent)).is_ok()
        {
            return self.entry(logic);
        }
        logic.keep(self.id, entry)
    }

    /// The entry, and how much of the run's arena it needs. `None` if it needs `logic` itself.
    fn fold(&self, logic: Option<&Logic>) -> (E, Option<Extent>) {
        let (mut entry, mut needed) = (E::default(), Some(Extent::NONE));
        let links: Vec<_> = self.newest_first().collect();
        for History { position, item, .. } in links.into_iter().rev() {
            let is_usable = |extent| logic.is_none_or(|logic| logic.holds(extent));
            let extent = match item.change.get() {
                Some((change, extent)) if is_usable(*extent) => {
                    entry.apply(change, *position);
                    Some(*extent)
                }
                _ => {
                    let change = (item.saved().and_then(|saved| saved.decode(logic)))
                        .expect("a change whose checksum holds was written by this program");
                    entry.apply(&change, *position);
                    let extent = logic.map_or(Some(Extent::NONE), Logic::shared_extent);
                    if let Some(extent) = extent {
                        item.change.get_or_init(|| (change, extent));
                    }
                    extent
                }
            };
            needed = needed.zip(extent).map(|(a, b)| a.max(b));
        }
        (entry, needed)
    }
}

/// What the imports hold. All the contexts of one theory share it.
struct Imported<E: Entry> {
    layers: Layers,
    /// Where the theory's own changes start.
    end: Position,
    /// The keys that have been looked up.
    cells: elsa::sync::FrozenMap<Name, Box<Option<Cell<E>>>>,
}

type Cells<E> =
    imbl::GenericHashMap<Name, Arc<Cell<E>>, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

#[derive(Clone)]
pub(crate) struct Table<E: Entry> {
    /// Tells it from the other tables of a context.
    name: Name,
    imported: Arc<Imported<E>>,
    /// The keys that this theory has changed.
    own: Cells<E>,
    /// The position of the next change.
    next: Position,
}

impl<E: Entry> Table<E> {
    pub(crate) fn new(name: &str, imports: &Layers) -> Self {
        let end = imports.end();
        Self {
            name: Name::new(name),
            imported: Arc::new(Imported {
                layers: imports.clone(),
                end,
                cells: elsa::sync::FrozenMap::new(),
            }),
            own: Cells::default(),
            next: end,
        }
    }

    fn cell(&self, key: Name) -> Option<&Cell<E>> {
        if let Some(cell) = self.own.get(&key) {
            return Some(cell);
        }
        let Imported { layers, cells, .. } = &*self.imported;
        let gather = || {
            let mut history = None;
            for (start, layer) in layers.with_starts() {
                layer.changes(self.name, key, |number, item| {
                    history = Some(Arc::new(History {
                        position: start + number,
                        item,
                        earlier: history.take(),
                    }));
                });
            }
            cells.insert(key, Box::new(history.map(Cell::new)))
        };
        cells.get(&key).unwrap_or_else(gather).as_ref()
    }

    fn read(&self, key: Name) -> Option<&Cell<E>> {
        reads::note(Read {
            table: self.name,
            key: Some(key),
        });
        self.cell(key)
    }

    /// The entry under a key, if anything was ever changed there.
    pub(crate) fn get<'a>(&'a self, logic: &'a Logic, key: Name) -> Option<&'a E> {
        Some(self.read(key)?.entry(logic))
    }

    /// [`Self::get`] for an entry that needs no arena.
    pub(crate) fn peek(&self, key: Name) -> Option<&E>
    where
        E: TermFree,
    {
        let cell = self.read(key)?;
        let (entry, _) = cell.entry.get_or_init(|| (cell.fold(None).0, Extent::NONE));
        Some(entry)
    }

    /// Whether anything was ever changed under a key.
    pub(crate) fn contains(&self, key: Name) -> bool {
        self.read(key).is_some()
    }

    pub(crate) fn change(&mut self, key: Name, change: E::Change) {
        let position = self.next;
        self.next += 1;
        let before = self.cell(key);
        // An entry that is in use is kept up to date, which saves applying its old changes again.
        let mut entry = before.and_then(|cell| cell.entry.get()).cloned();
        if let Some((entry, _)) = &mut entry {
            entry.apply(&change, position);
        }
        let mut cell = Cell::new(Arc::new(History {
            position,
            item: Arc::new(Item::new(change)),
            earlier: before.map(|cell| Arc::clone(&cell.history)),
        }));
        cell.entry = entry.map_or_else(OnceLock::new, OnceLock::from);
        self.own.insert(key, Arc::new(cell));
    }

    /// The changes that this table has and `earlier`, a clone of it, lacks. Oldest first.
    pub(crate) fn changes_since(&self, earlier: &Self) -> Vec<(Name, &E::Change)> {
        let mut changes = Vec::new();
        if self.next > earlier.next {
            for (&key, cell) in &self.own {
                let newer = cell
                    .newest_first()
                    .take_while(|link| link.position >= earlier.next);
                changes.extend(
                    newer.filter_map(|link| Some((link.position, key, &link.item.change.get()?.0))),
                );
            }
        }
        changes.sort_unstable_by_key(|&(position, ..)| position);
        changes
            .into_iter()
            .map(|(_, key, change)| (key, change))
            .collect()
    }

    /// Loads every entry, so that the proofs over a later snapshot of `logic` share them.
    pub(crate) fn load_all(&self, logic: &Logic) {
        for key in self.keys() {
            self.get(logic, key);
        }
    }

    /// Every key, in the order of their texts. This reads all the saved layers.
    pub(crate) fn keys(&self) -> Vec<Name> {
        reads::note(Read {
            table: self.name,
            key: None,
        });
        let layers = self.imported.layers.iter();
        let imported = layers.flat_map(|layer| layer.keys(self.name));
        let mut keys: Vec<Name> = imported.chain(self.own.keys().copied()).collect();
        keys.sort_unstable();
        keys.dedup();
        keys
    }
}

impl<T: Clone + Serialize + DeserializeOwned + Send + Sync + 'static> Table<Latest<T>> {
    pub(crate) fn latest<'a>(&'a self, logic: &'a Logic, key: Name) -> Option<&'a T> {
        self.get(logic, key)?.0.as_ref()
    }

    pub(crate) fn peek_latest(&self, key: Name) -> Option<&T>
    where
        T: TermFree,
    {
        self.peek(key)?.0.as_ref()
    }
}

impl<T: Clone + Serialize + DeserializeOwned + Send + Sync + 'static> Table<Log<T>> {
    pub(crate) fn all<'a>(&'a self, logic: &'a Logic, key: Name) -> &'a [T] {
        self.get(logic, key).map_or(&[], |log| &log.0)
    }

    pub(crate) fn peek_all(&self, key: Name) -> &[T]
    where
        T: TermFree,
    {
        self.peek(key).map_or(&[], |log| &log.0)
    }
}

/// A [`Table`] of any type.
pub(crate) trait AnyTable {
    fn name(&self) -> Name;

    /// What the theory itself has changed.
    fn own_changes(&self) -> Vec<(Name, Items)>;

    /// Lists the changes under a key. Fails if one of them cannot be saved.
    fn digests(&self, logic: &Logic, key: Name, list: &mut Vec<(Position, Digest)>) -> Option<()>;
}

impl<E: Entry> AnyTable for Table<E> {
    fn name(&self) -> Name {
        self.name
    }

    fn own_changes(&self) -> Vec<(Name, Items)> {
        let own = |cell: &Cell<E>| {
            let numbered = cell.newest_first().map_while(|link| {
                let number = link.position.checked_sub(self.imported.end)?;
                Some((number, Arc::clone(&link.item) as Arc<dyn AnyItem>))
            });
            let mut items: Items = numbered.collect();
            items.reverse();
            items
        };
        self.own
            .iter()
            .map(|(&key, cell)| (key, own(cell)))
            .collect()
    }

    fn digests(&self, logic: &Logic, key: Name, list: &mut Vec<(Position, Digest)>) -> Option<()> {
        for link in self.cell(key).into_iter().flat_map(Cell::newest_first) {
            list.push((link.position, link.item.encoded(logic)?.digest));
        }
        Some(())
    }
}
