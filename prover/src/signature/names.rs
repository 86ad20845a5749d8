//! Name spaces: the ways to write a full name. The newest meaning of a spelling wins, and older
//! ones come back if it is hidden.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::Result;
use super::refusals::Refusal;
use crate::logic::Name;
use crate::store::{AnyTable, Entry, Layers, Position, Table, TermFree};
use crate::syntax::ast::Ident;
use crate::syntax::{Error, did_you_mean, symbols};

#[derive(Clone, Default)]
struct Meanings {
    /// The full names behind a spelling, oldest first.
    names: SmallVec<[Name; 2]>,
    /// Set if a definition that is newer than all of those was refused.
    refusal: Option<Refusal>,
}

#[derive(Serialize, Deserialize)]
enum Change {
    Add(Name),
    Hide(Name),
    Refuse(Refusal),
}

impl TermFree for Meanings {}

impl Entry for Meanings {
    type Change = Change;

    fn apply(&mut self, change: &Change, _: Position) {
        match *change {
            Change::Add(full) => {
                self.names.push(full);
                self.refusal = None;
            }
            Change::Hide(full) => self.names.retain(|meaning| *meaning != full),
            Change::Refuse(refusal) => self.refusal = Some(refusal),
        }
    }
}

/// By spelling.
#[derive(Clone)]
pub(super) struct NameSpace(Table<Meanings>);

/// `Node`, `tree.Node`, `Trees.tree.Node`, and so on up to the full name.
fn suffixes(full: Name) -> impl Iterator<Item = &'static str> {
    let text = full.as_str();
    text.rmatch_indices('.')
        .map(|(dot, _)| &text[dot + 1..])
        .chain([text])
}

impl NameSpace {
    pub(super) fn new(table: &str, imports: &Layers) -> Self {
        Self(Table::new(table, imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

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
        self.0.change(spelling, Change::Add(full));
    }

    pub(super) fn hide(&mut self, full: Name) {
        for suffix in suffixes(full) {
            self.0.change(Name::new(suffix), Change::Hide(full));
        }
    }

    pub(super) fn hide_unqualified(&mut self, full: Name) {
        self.0.change(Name::new(full.base()), Change::Hide(full));
    }

    pub(super) fn resolve(&self, spelling: Name) -> Option<Name> {
        self.0.peek(spelling)?.names.last().copied()
    }

    /// The newest meaning of a spelling that is the library's.
    pub(super) fn resolve_in_library(&self, spelling: Name) -> Option<Name> {
        let mut meanings = self.0.peek(spelling)?.names.iter().copied();
        meanings.rfind(|full| full.is_in_library())
    }

    pub(super) fn refuse(&mut self, spelling: Name, refusal: Refusal) {
        self.0.change(spelling, Change::Refuse(refusal));
    }

    pub(super) fn refusal(&self, spelling: Name) -> Option<Refusal> {
        self.0.peek(spelling)?.refusal
    }

    /// Every spelling that means something. This reads all the saved layers.
    pub(super) fn spellings(&self) -> impl Iterator<Item = Name> {
        let keys = self.0.keys().into_iter();
        keys.filter(|&spelling| self.resolve(spelling).is_some())
    }

    /// The shortest spelling that means `full` and that is not `taken`.
    pub(super) fn shortest(&self, full: Name, taken: impl Fn(&str) -> bool) -> &'static str {
        let works = |suffix: &&str| !taken(suffix) && self.resolve(Name::new(suffix)) == Some(full);
        suffixes(full).find(works).unwrap_or(full.as_str())
    }

    pub(super) fn suggest(&self, spelling: &str, others: &[Name]) -> String {
        let known = self.spellings().chain(others.iter().copied());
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
