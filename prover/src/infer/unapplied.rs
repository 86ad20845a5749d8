//! The constants whose name is a variable when it has no argument: `size`, `dom`, `less` and others.
//!
//! In Isabelle they are constants everywhere. So they are here, where a variable would be a function,
//! would be ill typed, or would be free on the right side of a definition.

use super::{Inferred, Reader, Result};
use crate::logic::Name;
use crate::signature::is_in_isabelle;
use crate::syntax::inner::Grammar;

/// Isabelle's `Main` leaves this one to variables.
const NOT_IN_MAIN: &str = "count";

impl Reader<'_> {
    /// The reading with such names as constants, if it is to replace `first`.
    pub(super) fn with_unapplied_constants(
        &self,
        grammar: &Grammar,
        first: &Result<Inferred>,
    ) -> Option<Inferred> {
        let logic = self.logic;
        let mut names: Vec<Name> = match first {
            Ok(read) if read.unapplied.is_empty() => return None,
            Ok(_) if self.signature.theory().is_in_library() => return None,
            Ok(read) => {
                let variables = read.terms.iter().flat_map(|&term| logic.free_vars(term));
                let is_meant =
                    |&v: &_| self.is_defining || logic.as_fun(logic.type_of(v)).is_some();
                let names = variables
                    .filter(is_meant)
                    .map(|variable| logic.hint(variable));
                names.filter(|name| read.unapplied.contains(name)).collect()
            }
            Err(_) => (self
                .texts
                .iter()
                .flat_map(|text| text.0.words().map(Name::new)))
            .collect(),
        };
        names.retain(|&name| self.is_unapplied_constant(name));
        (!names.is_empty()).then_some(())?;
        let reader = Reader {
            as_constants: names,
            ..self.clone()
        };
        reader.read_with(grammar).ok()
    }

    fn is_unapplied_constant(&self, name: Name) -> bool {
        let (text, constant) = (name.as_str(), self.signature.constant_spelt(name));
        constant.is_some_and(|constant| self.signature.needs_argument(text, constant))
            && text != NOT_IN_MAIN
            && is_in_isabelle(text)
    }
}
