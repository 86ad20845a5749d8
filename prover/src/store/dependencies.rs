//! What a result depends on: the entries that were looked up for it, and a hash of what they held.
//!
//! Work that finds the same in each of those entries does the same again, so its result can be reused.

use serde::{Deserialize, Serialize};

use super::{AnyTable, Key};
use crate::logic::{Logic, Name, reads};

/// Names a piece of work, such as a proof, in a way that outlasts a run.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct WorkKey {
    /// Covers the text of its command and of all before it. Equal ones give equal results.
    pub(crate) whole: Key,
    /// Covers its command and the entries that reading the command looked up. Equal ones give equal
    /// results as long as the work's own [`Dependencies`] hold. It is `whole` if those are not known.
    pub(crate) own: Key,
}

impl WorkKey {
    pub(crate) fn untracked(key: Key) -> Self {
        Self {
            whole: key,
            own: key,
        }
    }
}

/// What an earlier result rests on.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Provenance {
    pub(crate) key: WorkKey,
    pub(crate) dependencies: Option<Dependencies>,
}

impl Provenance {
    /// The same as a run that tracks nothing would have recorded.
    pub(crate) fn untracked(&self) -> Self {
        Self {
            key: WorkKey::untracked(self.key.whole),
            dependencies: None,
        }
    }

    /// Whether the work with this key would give the same result over these tables.
    pub(crate) fn serves(&self, key: WorkKey, logic: &Logic, tables: &[&dyn AnyTable]) -> bool {
        let hold = |dependencies: &Dependencies| dependencies.hold(logic, tables);
        self.key.whole == key.whole
            || (self.key.own == key.own && self.dependencies.as_ref().is_some_and(hold))
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Dependencies {
    /// The keys that were looked up in each table.
    keys: Vec<(Name, Vec<Name>)>,
    fingerprint: Key,
}

impl Dependencies {
    /// Of the lookups that this thread has recorded so far. `None` if it is not recording, if a table
    /// was read as a whole, or if an entry cannot be saved.
    pub(crate) fn so_far(logic: &Logic, tables: &[&dyn AnyTable]) -> Option<Self> {
        let (reads, mut keys) = (reads::so_far()?, Vec::new());
        for table in tables {
            let own = reads.iter().filter(|read| read.table == table.name());
            let mut own: Vec<Name> = own.map(|read| read.key).collect::<Option<_>>()?;
            own.sort_unstable();
            keys.extend((!own.is_empty()).then(|| (table.name(), own)));
        }
        let fingerprint = fingerprint(logic, tables, &keys)?;
        Some(Self { keys, fingerprint })
    }

    /// Whether the entries hold what they held then.
    fn hold(&self, logic: &Logic, tables: &[&dyn AnyTable]) -> bool {
        fingerprint(logic, tables, &self.keys) == Some(self.fingerprint)
    }

    /// Stands for the keys and for what their entries hold.
    pub(crate) fn fingerprint(&self) -> Key {
        self.fingerprint
    }
}

/// Covers the changes under the keys and their order, which decides which rule is tried first. Their
/// positions themselves move with every edit, and are left out.
fn fingerprint(logic: &Logic, tables: &[&dyn AnyTable], keys: &[(Name, Vec<Name>)]) -> Option<Key> {
    let (mut bytes, mut digests, mut changes) = (Vec::new(), Vec::new(), Vec::new());
    for (name, keys) in keys {
        let table = tables.iter().find(|table| table.name() == *name)?;
        for (index, &key) in keys.iter().enumerate() {
            table.digests(logic, key, &mut digests)?;
            let under_key = |(position, digest)| (position, index as u32, digest);
            changes.extend(digests.drain(..).map(under_key));
        }
        for text in [name].into_iter().chain(keys) {
            bytes.extend(text.as_str().bytes().chain([0]));
        }
        changes.sort_unstable_by_key(|&(position, ..)| position);
        bytes.extend((changes.len() as u32).to_le_bytes());
        for (_, index, digest) in changes.drain(..) {
            bytes.extend(index.to_le_bytes());
            bytes.extend(digest);
        }
    }
    Some(Key::of(bytes))
}
