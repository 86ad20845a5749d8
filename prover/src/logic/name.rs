//! Interned names. Two names are equal exactly when their texts are, and order by their texts.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The name of a variable, a constant, a type operator or a lemma.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Name(ustr::Ustr);

impl Name {
    /// The name with this text.
    pub fn new(text: &str) -> Self {
        Self(ustr::ustr(text))
    }

    /// The whole text, with its qualifiers.
    pub fn as_str(self) -> &'static str {
        self.0.as_str()
    }

    /// The text after the last dot: `map` for `HOL.List.map`.
    pub fn base(self) -> &'static str {
        let text = self.as_str();
        text.rsplit_once('.').map_or(text, |(_, base)| base)
    }

    /// One bit of 64, chosen by the text, for the filters that summarise sets of names.
    pub(crate) fn bit(self) -> u64 {
        1 << (self.0.precomputed_hash() >> 58)
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A constant [`Name`], interned once.
macro_rules! name {
    ($text:expr) => {{
        static NAME: std::sync::LazyLock<$crate::logic::Name> =
            std::sync::LazyLock::new(|| $crate::logic::Name::new($text));
        *NAME
    }};
}
pub(crate) use name;
