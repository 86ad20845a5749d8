//! Records what each name in a term was read as, for an editor to show.
//!
//! Recording is for one thread and one piece of work, and never changes what is read.

use std::cell::RefCell;

use crate::logic::Name;
use crate::syntax::Span;

/// A constant or a variable at a place in the text.
#[derive(Clone, Debug)]
pub(crate) struct Mention {
    pub(crate) span: Span,
    /// In full, for a constant.
    pub(crate) name: Name,
    pub(crate) is_constant: bool,
    /// The type that it has there, printed.
    pub(crate) ty: String,
}

thread_local! {
    // Every package reads terms, and none of them should have to pass a recorder along.
    static RECORDED: RefCell<Option<Vec<Mention>>> = const { RefCell::new(None) };
}

/// Runs `work`, which must not panic, and gives the names in all the terms that it read.
pub(crate) fn record<T>(work: impl FnOnce() -> T) -> (T, Vec<Mention>) {
    let outer = RECORDED.replace(Some(Vec::new()));
    let result = work();
    (result, RECORDED.replace(outer).unwrap_or_default())
}

/// Calls `mentions` only if they are being recorded.
pub(super) fn add(mentions: impl FnOnce() -> Vec<Mention>) {
    RECORDED.with_borrow_mut(|recorded| {
        if let Some(recorded) = recorded {
            recorded.extend(mentions());
        }
    });
}
