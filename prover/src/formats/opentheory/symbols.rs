//! The constants and type operators of an article, and their names in the certificate.
//!
//! An article tells symbols apart by where they come from, and a certificate by name alone. So a
//! second symbol of one name gets a number, and only one of them may occur in the article's results.

use super::names::ARTICLE_ARROW;
use boxwood_check::kernel::{Kernel, Name, RuleError};
use std::collections::HashMap;

/// The constants, or the type operators.
#[derive(Default)]
pub(super) struct Symbols {
    /// What each of the article's names refers to.
    known: HashMap<Name, Name>,
    /// The article's name for each symbol.
    sources: HashMap<Name, Name>,
    renamed: usize,
}

impl Symbols {
    /// The built-in constants and the built-in type operators.
    pub(super) fn built_in(kernel: &mut Kernel) -> Result<(Symbols, Symbols), RuleError> {
        let (mut constants, mut types) = (Symbols::default(), Symbols::default());
        for name in [Name::EQUALS, Name::SELECT] {
            constants.add(name, name);
        }
        for name in [Name::BOOL, Name::IND] {
            types.add(name, name);
        }
        types.add(kernel.name(ARTICLE_ARROW)?, Name::FUN);
        Ok((constants, types))
    }

    fn add(&mut self, source: Name, symbol: Name) {
        self.known.entry(source).or_insert(symbol);
        self.sources.insert(symbol, source);
    }

    /// The first symbol that the article called `source`, or a new external one.
    pub(super) fn refer(&mut self, kernel: &mut Kernel, source: Name) -> Result<Name, RuleError> {
        match self.known.get(&source) {
            Some(&symbol) => Ok(symbol),
            None => self.fresh(kernel, source),
        }
    }

    /// A new symbol, which keeps its name if that is free.
    pub(super) fn fresh(&mut self, kernel: &mut Kernel, source: Name) -> Result<Name, RuleError> {
        if self
            .known
            .get(&source)
            .is_some_and(|symbol| symbol.is_built_in())
        {
            return Err(RuleError::Redeclared);
        }
        let mut symbol = source;
        while self.sources.contains_key(&symbol) {
            self.renamed += 1;
            symbol = kernel.name(&format!("{}#{}", kernel.text(source), self.renamed))?;
        }
        self.add(source, symbol);
        Ok(symbol)
    }

    /// A name that the article gave to two of `symbols`, if there is one.
    pub(super) fn clash(&self, symbols: impl Iterator<Item = Name>) -> Option<Name> {
        let mut seen = HashMap::new();
        let mut named = symbols.map(|symbol| (self.sources[&symbol], symbol));
        let clash = named.find(|&(source, symbol)| *seen.entry(source).or_insert(symbol) != symbol);
        clash.map(|(source, _)| source)
    }
}
