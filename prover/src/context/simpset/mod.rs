//! The simplifier's default rules, by the constant at the head of their left sides.
//!
//! An entry holds only names. So all proofs share it, and each loads just the lemmas that may apply.

mod net;

use serde::{Deserialize, Serialize};

use net::{Net, Path};

use crate::logic::{ConstName, Formula, Lemma, Logic, Name, Term, TermKind, name};
use crate::store::{AnyTable, Entry, Latest, Layers, Position, Table, TermFree};

/// What `[simp]`, `[split]` and `[cong]` do, and what they do with `del`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum SimpChange {
    Add,
    Delete,
    Split,
    DeleteSplit,
    Cong,
    DeleteCong,
}

impl SimpChange {
    /// What an attribute, or a section of a method, of this name does to the simplifier.
    pub(crate) fn of_attribute(name: &str, is_deleted: bool) -> Option<Self> {
        let (add, delete) = match name {
            "simp" | "iff" => (Self::Add, Self::Delete),
            "split" => (Self::Split, Self::DeleteSplit),
            "cong" => (Self::Cong, Self::DeleteCong),
            _ => return None,
        };
        Some(if is_deleted { delete } else { add })
    }
}

/// A lemma, and when it was declared.
#[derive(Clone, Copy)]
pub(crate) struct Declared {
    pub(crate) lemma: Name,
    pub(crate) position: Position,
}

/// The rules about one head.
#[derive(Clone, Default)]
pub(crate) struct HeadRules {
    rewrites: Net,
    pub(crate) splits: Vec<Declared>,
    pub(crate) congruence: Option<Name>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Change {
    kind: SimpChange,
    lemma: Name,
    path: Path,
}

impl TermFree for HeadRules {}

impl Entry for HeadRules {
    type Change = Change;

    fn apply(&mut self, change: &Change, position: Position) {
        let lemma = change.lemma;
        let declared = Declared { lemma, position };
        match change.kind {
            SimpChange::Add => self.rewrites.insert(&change.path, declared),
            SimpChange::Delete => self.rewrites.remove(&change.path, lemma),
            SimpChange::Split if self.splits.iter().any(|split| split.lemma == lemma) => {}
            SimpChange::Split => self.splits.push(declared),
            SimpChange::DeleteSplit => self.splits.retain(|split| split.lemma != lemma),
            SimpChange::Cong => self.congruence = Some(lemma),
            SimpChange::DeleteCong => self.congruence = None,
        }
    }
}

impl HeadRules {
    /// Adds the lemmas with a left side that may match the head applied to these arguments.
    /// `dictionaries` more come first if the head is the generic form of the term's own.
    pub(crate) fn candidates(
        &self,
        logic: &Logic,
        dictionaries: usize,
        arguments: &[Term],
        generic: &dyn Fn(Name) -> Option<Generic>,
        found: &mut Vec<Declared>,
    ) {
        (self.rewrites).retrieve(logic, dictionaries, arguments, generic, found);
    }

    /// The numbers of arguments that left sides have.
    pub(crate) fn arities(&self) -> impl Iterator<Item = usize> {
        self.rewrites.arities()
    }
}

/// The generic constant that one of a type's own stands in for.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Generic {
    pub(crate) constant: Name,
    pub(crate) dictionaries: usize,
}

impl TermFree for Generic {}

#[derive(Clone)]
pub(crate) struct SimpRules {
    heads: Table<HeadRules>,
    generics: Table<Latest<Generic>>,
}

impl SimpRules {
    pub(super) fn new(imports: &Layers) -> Self {
        Self {
            heads: Table::new("simp rules", imports),
            generics: Table::new("generic constants", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 2] {
        [&self.heads, &self.generics]
    }

    /// The key of the rules whose left side is an abstraction.
    pub(crate) fn abstraction() -> Name {
        name!("λ")
    }

    pub(crate) fn about(&self, head: Name) -> Option<&HeadRules> {
        self.heads.peek(head)
    }

    pub(crate) fn generic(&self, own: Name) -> Option<Generic> {
        self.generics.peek_latest(own).copied()
    }

    /// Lets the rules about `generic`, a constant applied to dictionaries, be found for `own`.
    pub(super) fn specialise(&mut self, logic: &Logic, generic: Term, own: Term) {
        if let TermKind::Const(own, _) = logic.kind(own)
            && let Some(constant) = logic.head_constant(generic)
        {
            let dictionaries = logic.strip_app(generic).1.len();
            let generic = Generic {
                constant,
                dictionaries,
            };
            self.generics.change(own, generic);
        }
    }

    /// A lemma that has not the form of such a rule is ignored.
    pub(crate) fn declare(&mut self, logic: &Logic, kind: SimpChange, lemma: Lemma) {
        let statement = logic.normalize(lemma.statement);
        let conclusion = logic.strip_implies(statement).1;
        let left = logic.as_equation(conclusion).map(|(left, _)| left);
        let mut subjects = Vec::new();
        match kind {
            SimpChange::Add | SimpChange::Delete => left_sides(logic, statement, 0, &mut subjects),
            SimpChange::Cong | SimpChange::DeleteCong => subjects.extend(left),
            SimpChange::Split | SimpChange::DeleteSplit => {
                subjects.extend(left.and_then(|left| Some(logic.as_app(left)?.1)));
            }
        }
        for subject in subjects {
            let head = logic.is_abs(subject).then(Self::abstraction);
            if let Some(head) = head.or_else(|| logic.head_constant(subject)) {
                let (lemma, path) = (lemma.name, Path::of(logic, subject));
                self.heads.change(head, Change { kind, lemma, path });
            }
        }
    }
}

/// Adds all that the simplifier may take for a left side of the statement.
fn left_sides(logic: &Logic, statement: Term, depth: usize, found: &mut Vec<Term>) {
    match logic.formula(statement) {
        Formula::Implies(_, conclusion) => left_sides(logic, conclusion, depth, found),
        Formula::Conj(first, second) => {
            left_sides(logic, first, depth, found);
            left_sides(logic, second, depth, found);
        }
        Formula::Forall(predicate) => {
            let variable = logic.var(format!("#{depth}").as_str(), logic.domain_of(predicate));
            left_sides(logic, logic.beta_app(predicate, variable), depth + 1, found);
        }
        Formula::Not(denied) => found.push(denied),
        Formula::Equal(left, right) | Formula::Iff(left, right) => {
            found.push(left);
            let bound = logic.free_vars(left);
            let is_extra =
                |&variable: &Term| !bound.contains(&variable) && !logic.is_dictionary(variable);
            if logic.is_var(logic.head(left)) || logic.free_vars(right).iter().any(is_extra) {
                found.push(statement);
            }
        }
        _ => match logic.as_call(ConstName::If.name(), statement) {
            Some([_, first, second]) => {
                left_sides(logic, logic.conj(first, second), depth, found);
            }
            None => found.push(statement),
        },
    }
}
