//! Interned names. Two names are equal exactly if their texts are.

use super::RuleError::{MemoryLimit, NameLimit};
use super::{Kernel, Result, require};
use crate::limits::{MAX_NAME_BYTES, NODE_BYTES};
use foldhash::HashMap;
use std::rc::Rc;

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

/// The texts of the constants of [`Name`], in the order of their numbers.
const BUILT_IN: [&str; 5] = ["bool", "ind", "fun", "=", "select"];

impl Name {
    pub const BOOL: Name = Name(0);
    pub const IND: Name = Name(1);
    pub const FUN: Name = Name(2);
    pub const EQUALS: Name = Name(3);
    pub const SELECT: Name = Name(4);

    /// Whether this is one of the five names above.
    pub fn is_built_in(self) -> bool {
        self.0 <= Name::SELECT.0
    }

    /// How many names were interned before this one.
    pub(super) fn number(self) -> u32 {
        self.0
    }
}

#[derive(Default)]
pub(super) struct Names {
    texts: Vec<Rc<str>>,
    by_text: HashMap<Rc<str>, Name>,
}

impl Names {
    /// Adds a text that is not yet there.
    fn add(&mut self, text: Rc<str>) -> Result<Name> {
        let number = u32::try_from(self.texts.len()).or(Err(MemoryLimit))?;
        self.texts.push(Rc::clone(&text));
        self.by_text.insert(text, Name(number));
        Ok(Name(number))
    }
}

impl Kernel {
    /// Must come before any other name is interned.
    pub(super) fn intern_built_in_names(&mut self) -> Result<()> {
        for text in BUILT_IN {
            self.name(text)?;
        }
        Ok(())
    }

    /// Interns a name.
    pub fn name(&mut self, text: &str) -> Result<Name> {
        require(text.len() <= MAX_NAME_BYTES, NameLimit)?;
        if let Some(&known) = self.names.by_text.get(text) {
            return Ok(known);
        }
        self.budget.hold(NODE_BYTES)?;
        self.names.add(text.into())
    }

    /// The text of a name.
    pub fn text(&self, name: Name) -> &str {
        &self.names.texts[name.0 as usize]
    }
}
