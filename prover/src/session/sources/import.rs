//! What the text of an import says, and which of Isabelle's theories the library stands for.
//!
//! One of Isabelle's theories is never taken for a library theory that merely has its name.

use std::path::Path;

use crate::signature::is_theory_of_main;

/// Stands for everything that Isabelle's session `HOL` has.
pub(super) const MAIN: &str = "Main";

/// Ways to write the folder of Isabelle, and that of the Archive's entries.
const ROOT_PREFIXES: [&str; 4] = ["~~/", "$ISABELLE_HOME/", "$AFP/", "$AFP_BASE/"];

/// The theories of Isabelle's session `HOL` that its `Main` does not import.
const BEYOND_MAIN: &[&str] = &[
    "Archimedean_Field",
    "Complex",
    "Complex_Main",
    "Deriv",
    "Limits",
    "NthRoot",
    "Rat",
    "Real",
    "Real_Vector_Spaces",
    "Series",
    "Transcendental",
];

/// The library's own versions of these are used, whatever the roots hold.
const ALWAYS_OWN: &[&str] = &["Countable", "Monad_Syntax", "Multiset"];

/// The library's versions of these are used if no root has them.
const SUPPLIED: &[&str] = &[
    "Array",
    "Heap",
    "Heap_Monad",
    "Multiset_Order",
    "Ref",
    "Sublist",
    "While_Combinator",
];

/// Theories that only set up code generation, documents, tools, or notation that `Main` has here.
const WITHOUT_CONTENT: &[&str] = &[
    "Adhoc_Overloading",
    "Code_Abstract_Nat",
    "Code_Binary_Nat",
    "Code_Char",
    "Code_Lazy",
    "Code_Prolog",
    "Code_Real_Approx_By_Float",
    "Code_Target_Int",
    "Code_Target_Nat",
    "Code_Target_Numeral",
    "Code_Test",
    "Eisbach",
    "Eisbach_Tools",
    "Efficient_Nat",
    "LaTeXsugar",
    "Lattice_Syntax",
    "Old_Datatype",
    "OptionalSugar",
    "Predicate_Compile_Alternative_Defs",
    "Predicate_Compile_Quickcheck",
    "Refute",
    "Rewrite",
];

/// The library's theories whose names Isabelle and the Archive use for something else.
const UNRELATED: &[&str] = &["Tree"];

pub(super) struct Import<'a> {
    /// Without `.thy`.
    pub(super) written: &'a str,
    /// The name of the theory.
    pub(super) short: &'a str,
    pub(super) place: Place<'a>,
    /// The folder of Isabelle's `src/HOL` that it is in, which is empty for the session `HOL`.
    part: Option<&'a str>,
}

/// Where an import says that its theory is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place<'a> {
    /// Beside the importer, or in its session.
    Near,
    /// At a path from the importer.
    Relative,
    /// At this path from a root.
    Rooted(&'a str),
    Session(&'a str),
}

/// What the library has for one of Isabelle's theories.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Counterpart {
    /// `Main`, and the theory of the same name if there is one.
    Own,
    /// The same, but a root comes first.
    Supplied,
    /// `Main`, which lacks the real numbers.
    Partial,
}

impl<'a> Import<'a> {
    pub(super) fn new(text: &'a str, importer: &Path) -> Self {
        let written = text.strip_suffix(".thy").unwrap_or(text);
        let short = written.rsplit(['/', '.']).next().unwrap_or(written);
        let rooted = ROOT_PREFIXES.iter().find_map(|p| written.strip_prefix(p));
        let place = match (rooted, written.rsplit_once('.')) {
            (Some(path), _) => Place::Rooted(path),
            _ if written.contains('/') => Place::Relative,
            (_, Some((session, _))) => Place::Session(session),
            _ => Place::Near,
        };
        let folder = super::folder_of(importer);
        let part = match place {
            Place::Session("HOL") => Some(""),
            Place::Session(session) => session.strip_prefix("HOL-"),
            Place::Rooted(path) => (path.strip_prefix("src/HOL/"))
                .map(|path| path.rsplit_once('/').map_or("", |(folder, _)| folder)),
            _ => {
                let file = folder.join(written);
                let folder = super::canonical(super::folder_of(&file));
                let is_in = |part: &&str| folder.ends_with(Path::new("src/HOL").join(part));
                let part = ["", "Library"].into_iter().find(is_in);
                part.filter(|_| folder.join(format!("{short}.thy")).is_file())
            }
        };
        Self {
            written,
            short,
            place,
            part,
        }
    }

    /// If this is one of Isabelle's theories, what stands for it.
    pub(super) fn counterpart(&self) -> Option<Counterpart> {
        match self.part? {
            "" if BEYOND_MAIN.contains(&self.short) => Some(Counterpart::Partial),
            "" => Some(Counterpart::Own),
            _ if ALWAYS_OWN.contains(&self.short) || self.short == MAIN => Some(Counterpart::Own),
            _ if WITHOUT_CONTENT.contains(&self.short) => Some(Counterpart::Own),
            _ => SUPPLIED
                .contains(&self.short)
                .then_some(Counterpart::Supplied),
        }
    }

    /// What stands for it if nothing else is found, and the name is that of one of Isabelle's.
    pub(super) fn last_resort(&self) -> Option<Counterpart> {
        match self.short {
            short if BEYOND_MAIN.contains(&short) && self.place == Place::Near => {
                Some(Counterpart::Partial)
            }
            short if is_theory_of_main(short) && self.place == Place::Near => {
                Some(Counterpart::Own)
            }
            short => WITHOUT_CONTENT.contains(&short).then_some(Counterpart::Own),
        }
    }

    /// Whether it may mean the library's theory of its name.
    pub(super) fn may_be_in_library(&self) -> bool {
        match self.part {
            None => self.place == Place::Near || !UNRELATED.contains(&self.short),
            Some("") => true,
            Some(_) => ALWAYS_OWN.contains(&self.short) || SUPPLIED.contains(&self.short),
        }
    }

    /// Whether it is written as the full name of a library theory.
    pub(super) fn is_library_name(&self) -> bool {
        self.place == Place::Session("HOL")
    }
}
