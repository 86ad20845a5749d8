//! The names of definitions that were refused.
//!
//! Such a name hides older meanings as the definition would have, so later text that uses it gets an
//! error that points to the refusal. It is never read as a variable or as another constant.

use serde::{Deserialize, Serialize};

use super::{Result, Signature};
use crate::logic::Name;
use crate::syntax::inner::Notation;
use crate::syntax::{Declared, DeclaredKind, Error, Span};

/// Where a definition was refused.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Refusal {
    theory: Name,
    line: usize,
    /// Then the name may still be meant as a variable.
    pub(super) is_in_locale: bool,
}

/// The earlier error that a message points to.
pub(crate) enum Blame<'a> {
    /// With no theory, it is in that of the message.
    Refusal {
        theory: Option<Name>,
        line: usize,
    },
    MissingImport(&'a str),
}

/// Reads back what [`Signature::describe_refusal`] and [`Signature::suspect_variable`] write.
/// Messages are all that the cache keeps of an error.
pub(crate) fn blame(message: &str) -> Option<Blame<'_>> {
    let word_after = |start| {
        message
            .split_once(start)?
            .1
            .split([' ', ';', ',', '°'])
            .next()
    };
    if let Some(import) = word_after("belong to the missing import ") {
        return Some(Blame::MissingImport(import));
    }
    let line = word_after("refused on line ")?.parse().ok()?;
    let theory = word_after(" of the theory ").map(|name| name.trim_end_matches('.').into());
    Some(Blame::Refusal { theory, line })
}

impl Signature {
    /// Records a name of the command that was refused at `line`.
    pub(crate) fn refuse(&mut self, declared: &Declared, line: usize) {
        let (spelling, full) = (
            Name::new(&declared.name.name),
            self.qualified(&declared.name.name),
        );
        let refusal = Refusal {
            theory: self.theory,
            line,
            is_in_locale: declared.kind == DeclaredKind::LocaleConstant,
        };
        match declared.kind {
            // A second definition of a name leaves the first one standing.
            DeclaredKind::Type if self.types.contains(full) => {}
            DeclaredKind::Type => self.type_names.refuse(spelling, refusal),
            DeclaredKind::Class => self.refuse_class(&declared.name, refusal),
            _ if self.has_constant(full) => {}
            DeclaredKind::LocaleConstant if self.constant_names.refusal(spelling).is_some() => {}
            DeclaredKind::LocaleConstant => self.constant_names.refuse(spelling, refusal),
            DeclaredKind::Notation
                if self.constant_spelt(spelling).is_some()
                    && self.constant_names.refusal(spelling).is_none() => {}
            DeclaredKind::Constant | DeclaredKind::Notation => {
                self.constant_names.refuse(spelling, refusal);
                if let Some(Ok(notation)) = declared.mixfix.as_ref().map(Notation::new) {
                    self.add_notation(full, notation, true);
                }
            }
        }
    }

    /// Fails if the newest definition of the constant that is written like this was refused.
    pub(crate) fn check_not_refused(&self, spelling: Name, span: Span) -> Result<()> {
        match self.constant_names.refusal(spelling) {
            Some(refusal) if !refusal.is_in_locale => {
                Err(Error::new(span, self.describe_refusal(spelling, refusal)))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn describe_refusal(&self, spelling: Name, refusal: Refusal) -> String {
        let mut place = format!("line {}", refusal.line);
        if refusal.theory != self.theory {
            place += &format!(" of the theory {}", refusal.theory);
        }
        match refusal.is_in_locale {
            true => format!("`{spelling}` belongs to a locale, and was refused on {place}"),
            false => format!("`{spelling}` was refused on {place}"),
        }
    }
}
