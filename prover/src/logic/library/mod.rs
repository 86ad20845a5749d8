//! The names by which the prover's code refers to the library's types, constants and lemmas.
//!
//! They all stand in `table.rs`. The test `library_names` checks that the library declares each of
//! them as that kind of thing, and that no other source file spells one out.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Name;

/// Starts the full name of each library theory, and so of all that it declares.
pub(crate) const PREFIX: &str = "HOL.";

/// The theory from which on Isabelle's methods have the rules that they need.
pub(crate) const TACTIC_RULES: &str = "HOL.Tactic_Rules";

/// Stands between the theory and the name of a class operation's dictionary type.
pub(crate) const DICTIONARY_QUALIFIER: &str = ".dictionary.";

macro_rules! names {
    ($(#[$doc:meta])* enum $kind:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $kind {
            $($variant,)*
        }

        impl $kind {
            const ALL: &[(Self, &str)] = &[$((Self::$variant, $text),)*];

            /// The full name.
            pub(crate) fn name(self) -> Name {
                static NAMES: LazyLock<[Name; $kind::ALL.len()]> =
                    LazyLock::new(|| std::array::from_fn(|index| Name::new($kind::ALL[index].1)));
                NAMES[self as usize]
            }
        }

        impl From<$kind> for Name {
            fn from(entry: $kind) -> Self {
                entry.name()
            }
        }

        /// Finds the entry with this full name, for a `match`.
        impl TryFrom<Name> for $kind {
            type Error = ();

            fn try_from(name: Name) -> Result<Self, ()> {
                static ENTRIES: LazyLock<FxHashMap<Name, $kind>> = LazyLock::new(|| {
                    let entries = $kind::ALL.iter();
                    entries.map(|&(entry, _)| (entry.name(), entry)).collect()
                });
                ENTRIES.get(&name).copied().ok_or(())
            }
        }
    };
}

// Included, so that the test can read the same table with a macro of its own.
include!("table.rs");

impl Name {
    /// Whether this is the full name of a library theory, or of something that one declares.
    pub(crate) fn is_in_library(self) -> bool {
        self.as_str().starts_with(PREFIX)
    }
}
