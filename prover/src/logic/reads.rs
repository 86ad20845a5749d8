//! Records which entries of a context some piece of work looks up, so that its result can be reused
//! for as long as those entries stay the same. Recording never changes what is found.

use std::cell::RefCell;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::Name;

/// A lookup, whether or not it found anything.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub(crate) struct Read {
    pub(crate) table: Name,
    /// `None` if all the keys of the table were listed.
    pub(crate) key: Option<Name>,
}

thread_local! {
    // Lookups happen in every layer, and none of them should have to pass a recorder along.
    static RECORDED: RefCell<Option<FxHashSet<Read>>> = const { RefCell::new(None) };
}

/// Notes a lookup, if this thread is recording.
#[inline]
pub(crate) fn note(read: Read) {
    RECORDED.with_borrow_mut(|recorded| {
        if let Some(recorded) = recorded {
            recorded.insert(read);
        }
    });
}

/// Records the lookups of this thread while it lives. An enclosing recording does not get them.
pub(crate) struct Recording {
    outer: Option<FxHashSet<Read>>,
}

impl Recording {
    pub(crate) fn start() -> Self {
        let outer = RECORDED.replace(Some(FxHashSet::default()));
        Self { outer }
    }
}

/// The lookups of the innermost recording so far, in no fixed order.
pub(crate) fn so_far() -> Option<Vec<Read>> {
    RECORDED.with_borrow(|recorded| Some(recorded.as_ref()?.iter().copied().collect()))
}

impl Drop for Recording {
    fn drop(&mut self) {
        RECORDED.set(self.outer.take());
    }
}
