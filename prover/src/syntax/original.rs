//! Tells the library's first constants from those that it has gained since.
//!
//! A theory that was written before a constant existed may use its name or its notation otherwise.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::logic::{Name, library::PREFIX};

/// The constants that the first release had under a plain name or a notation, and the generic ones
/// that have taken those over. Each line starts with their theory.
const ORIGINAL_CONSTANTS: &str = include_str!("original_constants.txt");

pub(crate) fn is_new_constant(constant: Name) -> bool {
    static ORIGINAL: LazyLock<FxHashSet<(&str, &str)>> = LazyLock::new(|| {
        let entries = |line: &'static str| {
            let (theory, names) = line.split_once(' ').unwrap_or_default();
            names.split(' ').map(move |name| (theory, name))
        };
        ORIGINAL_CONSTANTS.lines().flat_map(entries).collect()
    });
    let in_library = constant.as_str().strip_prefix(PREFIX);
    in_library
        .and_then(|name| name.split_once('.'))
        .is_some_and(|entry| !ORIGINAL.contains(&entry))
}
