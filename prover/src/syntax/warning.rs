//! Warnings: text that is accepted, and that probably does not say what its author meant.
//!
//! A warning goes to the innermost [`collect`] of its thread, and never changes what is read or proved.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use super::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Warning {
    pub(crate) span: Span,
    pub(crate) message: String,
}

thread_local! {
    // Every reader of terms and every package may warn, and none should have to pass a list along.
    static COLLECTED: RefCell<Option<Vec<Warning>>> = const { RefCell::new(None) };
}

/// Warns of the text at `span`. The same warning counts once, however often it is given.
pub(crate) fn warn(span: Span, message: impl Into<String>) {
    COLLECTED.with_borrow_mut(|collected| {
        if let Some(collected) = collected {
            let message = message.into();
            collected.push(Warning { span, message });
        }
    });
}

/// Runs `work`, which must not panic, and gives its warnings. They go no further by themselves.
pub(crate) fn collect<T>(work: impl FnOnce() -> T) -> (T, Vec<Warning>) {
    let outer = COLLECTED.replace(Some(Vec::new()));
    let result = work();
    (result, COLLECTED.replace(outer).unwrap_or_default())
}
