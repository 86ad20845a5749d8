//! The name space of facts. A name stands for a list of lemmas, and later names shadow earlier ones.

use serde::{Deserialize, Serialize};

use super::defaults::topics;
use crate::logic::{Lemma, Logic, Name, base};
use crate::store::{AnyTable, Entry, Layers, Log, Position, Table};
use crate::syntax::ast::FactRef;
use crate::syntax::{Error, did_you_mean};

/// Isabelle divides its library differently, so these qualifiers reach all of the one here.
#[rustfmt::skip]
const ISABELLE_THEORIES: &[&str] = &[
    "Complete_Lattices", "Conditionally_Complete_Lattices", "Divides", "Equiv_Relations",
    "Euclidean_Division", "Fields", "Finite_Set", "Fun", "GCD", "Groups", "Groups_Big", "Groups_List",
    "HOL", "Hilbert_Choice", "Inductive", "Int", "Lattices", "Lattices_Big", "List", "Map", "Multiset",
    "Nat", "Num", "Option", "Order_Relation", "Orderings", "Parity", "Power", "Product_Type", "Relation",
    "Rings", "Set", "Set_Interval", "Sum_Type", "Transitive_Closure", "Wellfounded", "Wfrec",
];

/// The theories of the library's first release.
#[rustfmt::skip]
const FIRST_THEORIES: &[&str] = &[
    "Arith", "Array", "Assertions", "Countable", "Divides", "Evaluation", "Execution", "Finite_Set", "Fun", "GCD",
    "Heap", "Heap_Monad", "Hoare", "List", "Logic", "Logic_Thms", "Measure", "Multiset", "Nat", "Option",
    "Orderings", "Product_Type", "Ref", "SepAuto", "Set", "Sum_Type", "Wellfounded",
];

/// What a name means in one theory.
#[derive(Clone, Serialize, Deserialize)]
struct Meaning {
    theory: Name,
    lemmas: Vec<Lemma>,
}

/// The last meaning of a name in each theory that has one, oldest first.
#[derive(Clone, Default)]
struct Meanings(Vec<(Position, Meaning)>);

impl Entry for Meanings {
    type Change = Meaning;

    fn apply(&mut self, meaning: &Meaning, position: Position) {
        self.0.pop_if(|(_, last)| last.theory == meaning.theory);
        self.0.push((position, meaning.clone()));
    }
}

#[derive(Clone)]
pub(crate) struct Facts {
    theory: Name,
    /// By the name within a theory.
    names: Table<Meanings>,
    /// The full names of stated lemmas, by the constants that they are about.
    by_constant: Table<Log<Name>>,
}

impl Facts {
    pub(super) fn new(theory: Name, imports: &Layers) -> Self {
        Self {
            theory,
            names: Table::new("facts", imports),
            by_constant: Table::new("facts by constant", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 2] {
        [&self.names, &self.by_constant]
    }

    /// Names the lemmas of `HOL.Base` that have no hypotheses and that a theory may need.
    pub(super) fn note_base(&mut self, logic: &Logic) {
        for name in [
            "ext",
            "someI_ex",
            "choice",
            "extensionality",
            "infinity",
            "injective_def",
            "surjective_def",
            "excluded_middle",
        ] {
            if let Ok(lemma) = logic.find_lemma(Name::new(&format!("{}.{name}", base::THEORY))) {
                self.note(name, &[lemma]);
            }
        }
    }

    pub(crate) fn note(&mut self, name: &str, lemmas: &[Lemma]) {
        let meaning = Meaning {
            theory: self.theory,
            lemmas: lemmas.to_vec(),
        };
        self.names.change(Name::new(name), meaning);
    }

    /// Lets [`Self::about`] find the fact `name` of this theory.
    pub(crate) fn index(&mut self, logic: &Logic, name: &str, lemmas: &[Lemma]) {
        let full_name = Name::new(&format!("{}.{name}", self.theory));
        for constant in lemmas.iter().flat_map(|&lemma| topics(logic, lemma)) {
            self.by_constant.change(constant, full_name);
        }
    }

    /// The stated lemmas about a constant, newest first. A lemma may come more than once.
    pub(crate) fn about<'a>(
        &'a self,
        logic: &'a Logic,
        constant: Name,
    ) -> impl Iterator<Item = Lemma> {
        let names = self.by_constant.peek_all(constant).iter().rev();
        let lists = names.filter_map(move |name| self.get(logic, name.as_str()));
        lists.flatten().copied()
    }

    /// The shortest name that reaches a lemma here, with all the lemmas of that name.
    pub(crate) fn shortest_name<'a>(
        &'a self,
        logic: &'a Logic,
        lemma: Lemma,
    ) -> Option<(&'static str, &'a [Lemma])> {
        // In a certificate, `f.simps(2)` and `f#2` tell apart the lemmas of one name.
        let full = lemma.name.as_str().split(['(', '#']).next()?;
        let suffixes = full.rmatch_indices('.').map(|(dot, _)| &full[dot + 1..]);
        let mut meanings =
            (suffixes.chain([full])).filter_map(|name| Some((name, self.get(logic, name)?)));
        meanings.find(|(_, lemmas)| lemmas.contains(&lemma))
    }

    /// The newest meaning of a name among the theories that pass the test.
    fn newest<'a>(
        &'a self,
        logic: &'a Logic,
        local: &str,
        is_wanted: impl Fn(Name) -> bool,
    ) -> Option<&'a (Position, Meaning)> {
        let mut meanings = self.names.get(logic, Name::new(local))?.0.iter();
        meanings.rfind(|(_, meaning)| is_wanted(meaning.theory))
    }

    /// What `name` means, and the part of it that follows a theory's name.
    fn find<'a, 'b>(&'a self, logic: &'a Logic, name: &'b str) -> Option<(&'a Meaning, &'b str)> {
        let mut found = self
            .newest(logic, name, |_| true)
            .map(|exact| (exact, name));
        for (dot, _) in name.match_indices('.') {
            let (qualifier, local) = (&name[..dot], &name[dot + 1..]);
            let is_named =
                |theory: Name| qualifier == theory.as_str() || qualifier == theory.base();
            // Within one theory, the name as it stands comes first.
            if let Some(other) = self.newest(logic, local, is_named)
                && found.is_none_or(|(best, _)| best.0 < other.0 && best.1.theory != other.1.theory)
            {
                found = Some((other, local));
            }
        }
        let in_library = || {
            let (theory, local) = name.split_once('.')?;
            ISABELLE_THEORIES.contains(&theory).then_some(())?;
            Some((self.newest(logic, local, Name::is_in_library)?, local))
        };
        // In a locale, `local.name` is the fact that the plain name means.
        let in_locale = || {
            let local = name.strip_prefix("local.")?;
            Some((self.newest(logic, local, |_| true)?, local))
        };
        // Isabelle also knows a fact of the class `c` as `c_class.name`.
        let in_class = || {
            let (_, local) = name.rsplit_once("_class.")?;
            Some((self.newest(logic, local, |_| true)?, local))
        };
        let ((_, meaning), local) = found
            .or_else(in_library)
            .or_else(in_locale)
            .or_else(in_class)?;
        Some((meaning, local))
    }

    /// The lemmas called `name`, `Theory.name` or `Session.Theory.name`.
    pub(crate) fn get<'a>(&'a self, logic: &'a Logic, name: &str) -> Option<&'a [Lemma]> {
        Some(&self.find(logic, name)?.0.lemmas)
    }

    /// The name with the theory that gave it, which for an alias is not that of its lemmas.
    pub(crate) fn full_name(&self, logic: &Logic, name: &str) -> Option<Name> {
        let (meaning, local) = self.find(logic, name)?;
        Some(Name::new(&format!("{}.{local}", meaning.theory)))
    }

    /// The lemmas that a reference selects. Its attributes are left to the caller.
    pub(crate) fn resolve(&self, logic: &Logic, reference: &FactRef) -> Result<Vec<Lemma>, Error> {
        let lemmas = self.get(logic, &reference.name.name);
        reference.select(lemmas.ok_or_else(|| self.unknown(reference))?)
    }

    pub(crate) fn unknown(&self, reference: &FactRef) -> Error {
        let name = reference.name.name.as_str();
        let hint = did_you_mean(name, self.names().into_iter().map(Name::as_str));
        Error::new(reference.name.span, format!("unknown fact `{name}`{hint}"))
    }

    /// The library has restated some facts of its first theories as Isabelle has them. For the search,
    /// such a name keeps the meaning that its rules and their conditions were written for.
    pub(crate) fn first_meaning<'a>(&'a self, logic: &'a Logic, name: &str) -> Option<&'a [Lemma]> {
        let is_first =
            |theory: Name| theory.is_in_library() && FIRST_THEORIES.contains(&theory.base());
        let (newest, local) = self.find(logic, name)?;
        let is_restated = newest.theory.is_in_library()
            && !is_first(newest.theory)
            && !self.theory.is_in_library();
        let (_, first) = self
            .newest(logic, local, is_first)
            .filter(|_| is_restated)?;
        Some(&first.lemmas)
    }

    /// The lemmas for the search of a word that need not name a fact, in both its meanings.
    pub(crate) fn resolve_quietly(&self, logic: &Logic, reference: &FactRef) -> Vec<Lemma> {
        let name = &reference.name.name;
        let meanings = [self.first_meaning(logic, name), self.get(logic, name)];
        let select = |all: &[Lemma]| reference.select(all).unwrap_or_else(|_| all.to_vec());
        meanings.into_iter().flatten().flat_map(select).collect()
    }

    /// Every name, without its theory. This reads all the saved contexts.
    pub(crate) fn names(&self) -> Vec<Name> {
        self.names.keys()
    }

    /// Every name with its lemmas, shadowed ones too. This loads them all.
    pub(crate) fn iter<'a>(
        &'a self,
        logic: &'a Logic,
    ) -> impl Iterator<Item = (Name, &'a [Lemma])> {
        self.names().into_iter().flat_map(move |name| {
            let meanings = self
                .names
                .get(logic, name)
                .into_iter()
                .flat_map(|all| &all.0);
            meanings.map(move |(_, meaning)| (name, &meaning.lemmas[..]))
        })
    }
}
