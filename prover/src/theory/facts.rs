//! The name space of facts. A name stands for a list of lemmas, and later names shadow earlier ones.
//!
//! Each theory keeps its own table, so merging imports costs nothing per lemma.

use std::sync::Arc;

use crate::logic::{Lemma, Logic, Name, base};
use crate::syntax::ast::FactRef;
use crate::syntax::{Error, did_you_mean};

/// Isabelle divides its library differently, so these qualifiers reach all of the one here.
#[rustfmt::skip]
const ISABELLE_THEORIES: &[&str] = &[
    "Divides", "Euclidean_Division", "Finite_Set", "Fun", "GCD", "Groups", "HOL", "Hilbert_Choice",
    "Lattices", "Lattices_Big", "List", "Multiset", "Nat", "Num", "Option", "Orderings", "Parity",
    "Power", "Product_Type", "Relation", "Rings", "Set", "Set_Interval", "Wellfounded",
];

#[derive(Clone)]
struct Table {
    theory: Name,
    names: imbl::HashMap<Name, Arc<[Lemma]>>,
}

impl Table {
    /// Reads `name` as it is, and as qualified by this theory with or without its session.
    fn get(&self, name: Name) -> Option<&[Lemma]> {
        let qualified = || {
            [self.theory.as_str(), self.theory.base()]
                .into_iter()
                .find_map(|theory| name.as_str().strip_prefix(theory)?.strip_prefix('.'))
                .and_then(|local| self.names.get(&Name::new(local)))
        };
        self.names.get(&name).or_else(qualified).map(|l| &l[..])
    }
}

#[derive(Clone)]
pub(crate) struct Facts {
    /// Every ancestor once, each after its own imports.
    imported: Arc<[Table]>,
    own: Table,
}

impl Facts {
    pub(super) fn new<'a>(theory: Name, imports: impl Iterator<Item = &'a Facts>) -> Self {
        let mut imported: Vec<Table> = Vec::new();
        for table in imports.flat_map(Self::tables) {
            if imported.iter().all(|known| known.theory != table.theory) {
                imported.push(table.clone());
            }
        }
        Self {
            imported: imported.into(),
            own: Table {
                theory,
                names: imbl::HashMap::new(),
            },
        }
    }

    /// The lemmas of `HOL.Base` that have no hypotheses and that a theory may need.
    pub(super) fn base(logic: &Logic) -> Self {
        let mut facts = Self::new(Name::new(base::THEORY), std::iter::empty());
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
                facts.note(name, &[lemma]);
            }
        }
        facts
    }

    fn tables(&self) -> impl DoubleEndedIterator<Item = &Table> {
        self.imported.iter().chain([&self.own])
    }

    /// Whether this is the theory or imports it, directly or not.
    pub(super) fn includes(&self, theory: Name) -> bool {
        self.tables().any(|table| table.theory == theory)
    }

    pub(super) fn note(&mut self, name: &str, lemmas: &[Lemma]) {
        self.own.names.insert(Name::new(name), lemmas.into());
    }

    /// The lemmas called `name`, `Theory.name` or `Session.Theory.name`.
    pub(crate) fn get(&self, name: &str) -> Option<&[Lemma]> {
        let (exact, tables) = (Name::new(name), || self.tables().rev());
        tables().find_map(|table| table.get(exact)).or_else(|| {
            let (theory, local) = name.split_once('.')?;
            let local = ISABELLE_THEORIES
                .contains(&theory)
                .then(|| Name::new(local))?;
            let mut library = tables().filter(|table| table.theory.as_str().starts_with("HOL."));
            library.find_map(|table| table.get(local))
        })
    }

    /// The name with the theory that gave it, which for an alias is not that of its lemmas.
    pub(crate) fn full_name(&self, name: &str) -> Option<Name> {
        let lemmas = self.get(name)?;
        self.tables().rev().find_map(|table| {
            let mut names = table.names.iter();
            let (local, _) = names.find(|(_, own)| std::ptr::eq(&own[..], lemmas))?;
            Some(Name::new(&format!("{}.{local}", table.theory)))
        })
    }

    /// The lemmas that a reference selects. Its attributes are left to the caller.
    pub(crate) fn resolve(&self, reference: &FactRef) -> Result<Vec<Lemma>, Error> {
        let (name, span) = (reference.name.name.as_str(), reference.name.span);
        let Some(lemmas) = self.get(name) else {
            let hint = did_you_mean(name, self.iter().map(|(known, _)| known.as_str()));
            return Err(Error::new(span, format!("unknown fact `{name}`{hint}")));
        };
        if reference.selection.is_empty() {
            return Ok(lemmas.to_vec());
        }
        let select = |&number: &usize| {
            let lemma = number.checked_sub(1).and_then(|index| lemmas.get(index));
            lemma.copied().ok_or_else(|| {
                let count = lemmas.len();
                Error::new(
                    span,
                    format!("`{name}` has no theorem number {number}: it has {count}"),
                )
            })
        };
        reference.selection.iter().map(select).collect()
    }

    /// Like [`Self::resolve`], for a word that need not name a fact.
    pub(super) fn resolve_quietly(&self, reference: &FactRef) -> Vec<Lemma> {
        let all = self.get(&reference.name.name).unwrap_or_default();
        match all {
            [] => Vec::new(),
            _ => self.resolve(reference).unwrap_or_else(|_| all.to_vec()),
        }
    }

    /// Every name with its lemmas, shadowed ones too, in no fixed order.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (Name, &[Lemma])> {
        let entries = self.tables().flat_map(|table| &table.names);
        entries.map(|(&name, lemmas)| (name, &lemmas[..]))
    }
}
