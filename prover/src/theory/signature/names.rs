//! Name spaces: the ways to write a full name. The newest meaning of a spelling wins, and older
//! ones come back if it is hidden.

use smallvec::SmallVec;

use super::{Map, Result};
use crate::logic::Name;
use crate::syntax::ast::{Hiding, Ident};
use crate::syntax::{Error, did_you_mean, symbols};

#[derive(Clone, Default)]
pub(super) struct NameSpace {
    /// The full names behind each spelling, oldest first.
    meanings: Map<SmallVec<[Name; 2]>>,
    /// Those whose plain name means them only before an argument.
    applied_only: Map<()>,
}

/// `Node`, `tree.Node`, `Trees.tree.Node`, and so on up to the full name.
fn suffixes(full: Name) -> impl Iterator<Item = &'static str> {
    let text = full.as_str();
    text.rmatch_indices('.')
        .map(|(dot, _)| &text[dot + 1..])
        .chain([text])
}

impl NameSpace {
    pub(super) fn declare(&mut self, theory: Name, full: Name) {
        for suffix in suffixes(full) {
            self.alias(Name::new(suffix), full);
        }
        let local = full.as_str().strip_prefix(theory.as_str()).unwrap_or("");
        if local.matches('.').count() > 1 {
            self.alias(
                Name::new(&format!("{}.{}", theory.base(), full.base())),
                full,
            );
        }
    }

    pub(super) fn alias(&mut self, spelling: Name, full: Name) {
        self.meanings.entry(spelling).or_default().push(full);
    }

    pub(super) fn hide(&mut self, full: Name, hiding: Hiding) {
        let count = match hiding {
            Hiding::All => usize::MAX,
            Hiding::Unqualified => 1,
            Hiding::Unapplied => return self.applied_only.extend([(full, ())]),
        };
        for suffix in suffixes(full).take(count) {
            if let Some(meanings) = self.meanings.get_mut(&Name::new(suffix)) {
                meanings.retain(|meaning| *meaning != full);
            }
        }
    }

    pub(super) fn needs_argument(&self, full: Name) -> bool {
        self.applied_only.contains_key(&full)
    }

    pub(super) fn resolve(&self, spelling: Name) -> Option<Name> {
        self.meanings.get(&spelling)?.last().copied()
    }

    /// The shortest spelling that means `full` and that is not `taken`.
    pub(super) fn shortest(&self, full: Name, taken: impl Fn(&str) -> bool) -> &'static str {
        let works = |suffix: &&str| !taken(suffix) && self.resolve(Name::new(suffix)) == Some(full);
        suffixes(full).find(works).unwrap_or(full.as_str())
    }

    pub(super) fn suggest(&self, spelling: &str, others: &[Name]) -> String {
        let known = self
            .meanings
            .iter()
            .filter(|(_, meanings)| !meanings.is_empty());
        let known = known.map(|(name, _)| name).chain(others);
        did_you_mean(spelling, known.map(|name| name.as_str()))
    }
}

pub(super) fn check_new(name: &Ident) -> Result<()> {
    if symbols::is_plain_name(&name.name) {
        return Ok(());
    }
    let message = format!(
        "`{}` cannot be a new name: use letters, digits, `_` and `'`",
        name.name
    );
    Err(Error::new(name.span, message))
}
