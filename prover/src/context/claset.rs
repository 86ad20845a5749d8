//! The rules that `[intro]`, `[elim]`, `[dest]` and `[iff]` declare, by the formula that each takes apart.
//!
//! An entry has names and no term, so a proof loads only the lemmas that may fit one of its formulas.

use serde::{Deserialize, Serialize};

use super::{Context, without_classes};
use crate::logic::{Formula, Lemma, Logic, MetaLayer, Name, Proposition, Term, name};
use crate::store::{AnyTable, Entry, Layers, Position, Table, TermFree};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Safety {
    /// `!`: applied without backtracking.
    Safe,
    Unsafe,
    /// `?`: only for the method `rule`.
    Extra,
}

/// What an attribute, or a section of a method, says of a fact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ClasetChange {
    Intro(Safety),
    Elim(Safety),
    Dest(Safety),
    Iff,
    Delete,
}

impl ClasetChange {
    /// From the words of an attribute or a section: `intro!`, `dest ?`, `iff`, `rule del`.
    pub(crate) fn from_words(words: &str) -> Option<Self> {
        let words = words.strip_prefix("Pure.").unwrap_or(words);
        let end = words.find(|c: char| !c.is_ascii_alphabetic());
        let (word, rest) = words.split_at(end.unwrap_or(words.len()));
        let safety = match rest.trim_start().chars().next() {
            Some('!') => Safety::Safe,
            Some('?') => Safety::Extra,
            _ => Safety::Unsafe,
        };
        Some(match (word, rest.trim()) {
            ("del", "") | ("rule" | "iff" | "intro" | "elim" | "dest", "del") => Self::Delete,
            ("iff", "?") => Self::Intro(Safety::Extra),
            ("iff", _) => Self::Iff,
            ("intro", _) => Self::Intro(safety),
            ("elim", _) => Self::Elim(safety),
            ("dest", _) => Self::Dest(safety),
            _ => return None,
        })
    }
}

/// How a rule is read from a fact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Reading {
    Intro,
    Elim,
    Dest,
    /// `B ⟹ A`, from `A = B`.
    IffIntro,
    /// `A ⟹ B`, from `A = B`.
    IffDest,
    /// `A ⟹ R`, from `¬ A`.
    Absurd,
}

impl Reading {
    /// Whether the rule takes a conclusion apart, and not a premise.
    pub(crate) fn is_intro(self) -> bool {
        matches!(self, Self::Intro | Self::IffIntro)
    }
}

/// The constants at the top of a formula. `None` stands for anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Fingerprint {
    pub(crate) is_negated: bool,
    pub(crate) head: Option<Name>,
    pub(crate) arguments: Vec<Option<Name>>,
}

impl Fingerprint {
    fn of(logic: &Logic, formula: Term) -> Self {
        let negated = logic.as_not(formula);
        let (head, arguments) = logic.strip_app(negated.unwrap_or(formula));
        let constant = |&argument: &Term| logic.head_constant(argument);
        Self {
            is_negated: negated.is_some(),
            head: logic.head_constant(head),
            arguments: arguments.iter().map(constant).collect(),
        }
    }
}

/// One rule that a declaration gives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Usage {
    pub(crate) reading: Reading,
    pub(crate) safety: Safety,
    pub(crate) fingerprint: Fingerprint,
}

#[derive(Clone, Debug)]
pub(crate) struct DeclaredRule {
    pub(crate) lemma: Name,
    pub(crate) usage: Usage,
    /// Whether it is a library rule of a connective, which the automatic methods have built in.
    pub(crate) is_built_in: bool,
    pub(crate) position: Position,
}

#[derive(Serialize, Deserialize)]
enum Change {
    Add {
        lemma: Name,
        usage: Usage,
        is_built_in: bool,
    },
    Remove(Name),
}

#[derive(Clone, Default)]
struct OfHead(Vec<DeclaredRule>);

impl TermFree for OfHead {}

impl Entry for OfHead {
    type Change = Change;

    fn apply(&mut self, change: &Change, position: Position) {
        match *change {
            Change::Add {
                lemma,
                ref usage,
                is_built_in,
            } => {
                (self.0).retain(|rule| rule.lemma != lemma || rule.usage != *usage);
                self.0.push(DeclaredRule {
                    lemma,
                    usage: usage.clone(),
                    is_built_in,
                    position,
                });
            }
            Change::Remove(lemma) => self.0.retain(|rule| rule.lemma != lemma),
        }
    }
}

#[derive(Clone)]
pub(crate) struct ClassicalRules(Table<OfHead>);

impl ClassicalRules {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("classical rules", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    /// The rules for formulas with this head, negated or not. Those under `None` have a variable there.
    pub(crate) fn under(&self, head: Option<Name>) -> &[DeclaredRule] {
        self.0.peek(key(head)).map_or(&[], |rules| &rules.0)
    }
}

fn key(head: Option<Name>) -> Name {
    head.unwrap_or(name!("?"))
}

impl Context {
    pub(crate) fn change_claset(&mut self, logic: &Logic, lemma: Lemma, change: ClasetChange) {
        let rule = Proposition {
            term: without_classes(logic, lemma.statement),
            shape: self.shape_of(logic, lemma),
        };
        if change == ClasetChange::Delete {
            let (intro, elim) = (ClasetChange::Intro, ClasetChange::Elim);
            for change in [intro(Safety::Safe), elim(Safety::Safe), ClasetChange::Iff] {
                for usage in self.usages(logic, lemma.statement, &rule, change) {
                    let key = key(usage.fingerprint.head);
                    self.claset.0.change(key, Change::Remove(lemma.name));
                }
            }
        }
        let is_basic = |&(_, _, formula): &(Reading, Safety, Term)| is_connective(logic, formula);
        let is_built_in = lemma.name.is_in_library()
            && change != ClasetChange::Iff
            && readings(logic, &rule, change).iter().any(is_basic);
        for usage in self.usages(logic, lemma.statement, &rule, change) {
            let (key, lemma) = (key(usage.fingerprint.head), lemma.name);
            let change = Change::Add {
                lemma,
                usage,
                is_built_in,
            };
            self.claset.0.change(key, change);
        }
    }

    /// The rules that a declaration of `rule` gives. `statement` is the same after its class premises.
    /// A generic rule is also filed under the constants that some types have of their own.
    pub(crate) fn usages(
        &self,
        logic: &Logic,
        statement: Term,
        rule: &Proposition,
        change: ClasetChange,
    ) -> Vec<Usage> {
        let instances = self.special_instances(logic, statement);
        let mut usages = Vec::new();
        for (reading, safety, formula) in readings(logic, rule, change) {
            let special = instances.iter().map(|subst| {
                let instance = logic.normalize(logic.instantiate(formula, subst));
                logic.normalize(self.signature.with_own_constants(logic, instance))
            });
            for formula in special.chain([formula]) {
                let usage = Usage {
                    reading,
                    safety,
                    fingerprint: Fingerprint::of(logic, formula),
                };
                if !usages.contains(&usage) {
                    usages.push(usage);
                }
            }
        }
        usages
    }
}

/// Each way to read the rule, with the formula that it then takes apart. That may have loose indices.
fn readings(
    logic: &Logic,
    rule: &Proposition,
    change: ClasetChange,
) -> Vec<(Reading, Safety, Term)> {
    let (mut major, mut conclusion) = (None, rule.term);
    for layer in rule.shape.layers() {
        conclusion = match (layer, logic.formula(conclusion)) {
            (MetaLayer::Assume(_), Formula::Implies(premise, rest)) => {
                major.get_or_insert(premise);
                rest
            }
            (MetaLayer::Fix(_), Formula::Forall(predicate))
                if let Some((_, body)) = logic.body_of(predicate) =>
            {
                body
            }
            _ => break,
        };
    }
    let of_iff = major.map_or(Safety::Safe, |_| Safety::Unsafe);
    match (change, major) {
        (ClasetChange::Intro(safety), _) => vec![(Reading::Intro, safety, conclusion)],
        (ClasetChange::Elim(safety), Some(major)) => vec![(Reading::Elim, safety, major)],
        (ClasetChange::Dest(safety), Some(major)) => vec![(Reading::Dest, safety, major)],
        (ClasetChange::Iff, _) => match logic.formula(conclusion) {
            Formula::Iff(left, _) => vec![
                (Reading::IffIntro, of_iff, left),
                (Reading::IffDest, of_iff, left),
            ],
            Formula::Not(denied) => vec![(Reading::Absurd, of_iff, denied)],
            _ => vec![(Reading::Intro, of_iff, conclusion)],
        },
        _ => Vec::new(),
    }
}

fn is_connective(logic: &Logic, formula: Term) -> bool {
    match logic.formula(formula) {
        Formula::Atom => formula == Term::TRUE || formula == Term::FALSE,
        Formula::Equal(left, right) => left == right,
        Formula::Not(denied) => logic.is_var(denied),
        _ => true,
    }
}
