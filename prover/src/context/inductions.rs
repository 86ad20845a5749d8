//! The induction rules that a theory has registered, and those of its mutual definitions. Any other
//! definition's rule is found by its name.

use serde::{Deserialize, Serialize};

use super::{Facts, without_classes};
use crate::logic::{ConstName, Lemma, Logic, Name, Term, Terms};
use crate::signature::Class;
use crate::store::{AnyTable, Layers, Log, Table};
use crate::syntax::ast::InductionKind;

/// A method of Isabelle that has default rules.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum RuleMethod {
    Induct,
    Cases,
    Coinduct,
}

/// What a rule is the default for. Its statement says which type or predicate that is.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum RuleTopic {
    Type,
    Predicate,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Registered {
    function: Option<Name>,
    rule: Lemma,
}

/// The registered induction rules, by kind.
#[derive(Clone)]
pub(crate) struct InductionRules(Table<Log<Registered>>);

fn key(kind: InductionKind) -> Name {
    Name::new(&format!("{kind:?}"))
}

/// The key of a group's rules, for one of its members or for a lemma that stands for the rules.
fn group_key(kind: InductionKind, name: Name) -> Name {
    Name::new(&format!("{kind:?} {name}"))
}

fn default_key(method: RuleMethod, topic: Name) -> Name {
    Name::new(&format!("{method:?} by default {topic}"))
}

impl InductionRules {
    pub(crate) const ON_TYPES: InductionKind = InductionKind::Structural;
    pub(crate) const ON_FUNCTIONS: InductionKind = InductionKind::Function;
    pub(crate) const ON_PREDICATES: InductionKind = InductionKind::Prop;

    pub(crate) fn new(imports: &Layers) -> Self {
        Self(Table::new("induction rules", imports))
    }

    pub(crate) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    /// The rules that may serve for a term with this head, newest first.
    pub(crate) fn candidates(
        &self,
        logic: &Logic,
        kind: InductionKind,
        head: Option<Name>,
    ) -> Vec<Lemma> {
        let all = self.0.all(logic, key(kind)).iter().rev();
        let fitting = all.filter(|entry| entry.function.is_none_or(|f| Some(f) == head));
        fitting.map(|entry| entry.rule).collect()
    }

    /// The rules that a method takes for a type operator or for a predicate, newest first.
    pub(crate) fn defaults(&self, logic: &Logic, method: RuleMethod, topic: Name) -> Vec<Lemma> {
        let all = self.0.all(logic, default_key(method, topic));
        all.iter().rev().map(|entry| entry.rule).collect()
    }

    /// Does nothing if the statement is about no particular type or predicate.
    pub(crate) fn add_default(
        &mut self,
        logic: &Logic,
        rule: Lemma,
        method: RuleMethod,
        topic: RuleTopic,
    ) {
        let (premises, conclusion) = logic.strip_implies(without_classes(logic, rule.statement));
        let first = premises.first().copied();
        let operator = |term| logic.type_operator(logic.type_of(term));
        let name = match (method, topic) {
            (RuleMethod::Coinduct, _) => Self::defined_constant(logic, conclusion),
            (_, RuleTopic::Predicate) => {
                first.and_then(|major| Self::defined_constant(logic, major))
            }
            (RuleMethod::Induct, _) => logic
                .as_app(conclusion)
                .and_then(|(_, last)| operator(last)),
            (RuleMethod::Cases, _) => {
                let mut variables = first.into_iter().flat_map(|case| logic.free_vars(case));
                variables
                    .find(|&v| !logic.is_dictionary(v))
                    .and_then(operator)
            }
        };
        if let Some(name) = name {
            let function = None;
            self.0
                .change(default_key(method, name), Registered { function, rule });
        }
    }

    /// The constant at the head of a term, or for `x ∈ S` the one at the head of `S`.
    pub(crate) fn defined_constant(logic: &Logic, term: Term) -> Option<Name> {
        let set = logic
            .as_call(ConstName::Member.name(), term)
            .map(|[_, set]| set);
        logic.head_constant(set.unwrap_or(term))
    }

    /// The lemmas that may be `c.suffix`, for the defined constant `c` of a term. Inside a locale, only
    /// the short name finds them. It may also find those of another constant, so the caller must match.
    pub(crate) fn facts_about(
        logic: &Logic,
        facts: &Facts,
        term: Term,
        suffix: &str,
    ) -> Vec<Lemma> {
        let constant = Self::defined_constant(logic, term);
        let names = constant.iter().flat_map(|c| [c.as_str(), c.base()]);
        let found = names.filter_map(|name| facts.get(logic, &format!("{name}.{suffix}")));
        found.flatten().copied().collect()
    }

    /// The name by which a group would know the subject of an induction: its type operator for a
    /// structural one, and else its constant.
    pub(crate) fn member_of(logic: &Logic, kind: InductionKind, subject: Term) -> Option<Name> {
        match kind {
            InductionKind::Structural => logic.type_operator(logic.type_of(subject)),
            _ => Self::defined_constant(logic, subject),
        }
    }

    /// Records the rules of a mutual definition, under each member and each of the lemmas.
    pub(crate) fn add_group(
        &mut self,
        kind: InductionKind,
        members: &[Name],
        rules: &[Lemma],
        aliases: &[Lemma],
    ) {
        let lemmas = rules.iter().chain(aliases).map(|lemma| lemma.name);
        for name in members.iter().copied().chain(lemmas) {
            for (&member, &rule) in members.iter().zip(rules) {
                let function = Some(member);
                self.0
                    .change(group_key(kind, name), Registered { function, rule });
            }
        }
    }

    /// Each member of a group with its rule, given the name of one member or of one of its lemmas.
    pub(crate) fn group(
        &self,
        logic: &Logic,
        kind: InductionKind,
        name: Name,
    ) -> Option<Vec<(Name, Lemma)>> {
        // Each instance of a locale records the group again, and the newest counts.
        let mut group: Vec<(Name, Lemma)> = Vec::new();
        for entry in self.0.all(logic, group_key(kind, name)).iter().rev() {
            let member = entry.function?;
            if group.iter().all(|&(other, _)| other != member) {
                group.insert(0, (member, entry.rule));
            }
        }
        (!group.is_empty()).then_some(group)
    }

    /// `add_var_induct_rule` and its relatives. `function` is given for `add_fun_induct_rule`.
    pub(crate) fn add(
        &mut self,
        logic: &Logic,
        kind: InductionKind,
        function: Option<Name>,
        lemma: Lemma,
    ) -> Result<(), String> {
        let rule = InductionRule::read(logic, lemma)
            .ok_or("an induction rule must end in a variable applied to distinct variables")?;
        match kind {
            InductionKind::Structural | InductionKind::Strong if rule.subjects.len() != 1 => {
                return Err("the rule must end in `P x`, with one variable".into());
            }
            InductionKind::Prop | InductionKind::CaseRule if rule.major(logic).is_none() => {
                return Err("the rule's first premise must not mention its predicate".into());
            }
            _ => {}
        }
        let entry = Registered {
            function,
            rule: lemma,
        };
        self.0.change(key(kind), entry);
        Ok(())
    }
}

/// A lemma of the form `premises ⟶ P x₁ … xₙ`.
pub(crate) struct InductionRule {
    pub(crate) lemma: Lemma,
    pub(crate) premises: Vec<Term>,
    pub(crate) predicate: Term,
    pub(crate) subjects: Terms,
}

impl InductionRule {
    pub(crate) fn read(logic: &Logic, lemma: Lemma) -> Option<Self> {
        let (premises, conclusion) = logic.strip_implies(logic.normalize(lemma.statement));
        let (predicate, subjects) = logic.strip_app(conclusion);
        let distinct = logic.free_vars(conclusion).len() == subjects.len() + 1;
        let plain = logic.is_var(predicate) && subjects.iter().all(|&x| logic.is_var(x));
        (distinct && plain).then_some(Self {
            lemma,
            premises,
            predicate,
            subjects,
        })
    }

    /// The first premise that is not about a class, unless it is a case.
    pub(crate) fn major(&self, logic: &Logic) -> Option<Term> {
        let mut premises = self.premises.iter().copied();
        let first = premises.find(|&premise| Class::of_formula(logic, premise).is_none())?;
        (!logic.occurs(self.predicate, first)).then_some(first)
    }
}
