//! A compiled rule: a clause, and the triggers that choose its instances.

use serde::{Deserialize, Serialize};

use super::pattern::{Pattern, Scope};
use super::{Literal, Theorem};
use crate::logic::{Formula, Logic, Name, Subst, Term};

/// A formula with a sign. The formula is not a negation.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(super) struct Signed {
    pub(super) atom: Term,
    pub(super) positive: bool,
}

impl Signed {
    /// Says that `formula` has this value.
    pub(super) fn new(logic: &Logic, mut formula: Term, mut positive: bool) -> Self {
        while let Some(inner) = logic.as_not(formula) {
            (formula, positive) = (inner, !positive);
        }
        Self {
            atom: formula,
            positive,
        }
    }

    pub(super) fn negated(self) -> Self {
        Self {
            positive: !self.positive,
            ..self
        }
    }

    pub(super) fn term(self, logic: &Logic) -> Term {
        if self.positive {
            self.atom
        } else {
            logic.not(self.atom)
        }
    }
}

/// One literal of a rule's clause.
#[derive(Serialize, Deserialize)]
pub(super) struct Disjunct {
    pub(super) signed: Signed,
    pub(super) pattern: Pattern,
    /// Whether it is the negation of a premise that is looked up. An instance waits for such a premise.
    pub(super) is_condition: bool,
}

/// What the node that matches a part must equal.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(super) enum Class {
    Any,
    Truth(bool),
    /// The value of this variable. Beyond the rule's own variables, it only links two parts.
    Of(usize),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Part {
    pub(super) pattern: Pattern,
    pub(super) class: Class,
}

/// Patterns that together bind all the variables of a rule.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub(super) struct Trigger {
    pub(super) parts: Vec<Part>,
    /// How many variables it has that only link parts.
    pub(super) links: usize,
    /// Added to the score of each match.
    pub(super) cost: u32,
    /// Matching itself waits this long in the queue, since the matches would wait as long.
    pub(super) delay: u32,
}

impl Trigger {
    /// Requires a term that matches. Fails if the term has a variable at its head.
    pub(super) fn add_term(&mut self, scope: &Scope, term: Term) -> bool {
        self.add(scope.compile(term), Class::Any)
    }

    /// Requires a fact that matches. An equation holds when its sides match in one class.
    pub(super) fn add_fact(&mut self, scope: &Scope, fact: Signed) -> bool {
        let (Formula::Equal(left, right), true) = (scope.logic.formula(fact.atom), fact.positive)
        else {
            return self.add(scope.compile(fact.atom), Class::Truth(fact.positive));
        };
        match (scope.compile(left), scope.compile(right)) {
            (Pattern::Var(index), other) | (other, Pattern::Var(index)) => {
                self.add(other, Class::Of(index))
            }
            (left, right) if left.top().is_some() && right.top().is_some() => {
                let link = Class::Of(scope.variables.len() + self.links);
                self.links += 1;
                self.add(left, link) && self.add(right, link)
            }
            _ => false,
        }
    }

    /// A twin that solves the arithmetic in the patterns, if they have any that needs it.
    pub(super) fn modulo_arithmetic(&self, scope: &Scope) -> Option<Self> {
        let (mut twin, mut marked) = (self.clone(), false);
        for part in &mut twin.parts {
            marked |= scope.mark_arithmetic(&mut part.pattern);
        }
        twin.delay += super::scores::ARITHMETIC_TRIGGER;
        marked.then_some(twin)
    }

    fn add(&mut self, pattern: Pattern, class: Class) -> bool {
        let usable = pattern.top().is_some();
        if usable {
            self.parts.push(Part { pattern, class });
        }
        usable
    }
}

/// A test that a match must pass.
#[derive(Serialize, Deserialize)]
pub(super) enum Filter {
    /// The variable's value does not match the pattern, whose further variables match anything.
    Differs(usize, Pattern),
    /// The first variable's value was met no later than the second's.
    Ordered(usize, usize),
}

/// Why a rule's clause holds.
#[derive(Clone, Serialize, Deserialize)]
pub(super) enum Source {
    Theorem(Theorem),
    /// It does not: the one disjunct is only a case to try.
    Case,
    /// A quantified fact of the proof. It is never saved, and must stay the last variant for that.
    #[serde(skip)]
    Fact(Literal),
}

#[derive(Serialize, Deserialize)]
pub(super) struct Rule {
    pub(super) name: Name,
    pub(super) source: Source,
    /// How a theorem was registered.
    pub(super) kind: Option<super::RuleKind>,
    /// Those that the triggers bind, then those that only filters mention.
    pub(super) variables: Vec<Term>,
    pub(super) bound: usize,
    pub(super) disjuncts: Vec<Disjunct>,
    pub(super) triggers: Vec<Trigger>,
    pub(super) filters: Vec<Filter>,
    /// Replaces the cost that an instance's new terms would give it.
    pub(super) score: Option<u32>,
    /// The variable that stands for each quantifier opened on the way to the clause.
    pub(super) opened: Vec<(Term, Term)>,
    pub(super) reshaping: Reshaping,
}

/// How a rule's clause differs from one that its source gives outright.
#[derive(Serialize, Deserialize)]
pub(super) enum Reshaping {
    None,
    /// The last disjunct stands for these literals, quantified over the variables that no trigger binds.
    Quantified(Vec<Term>, Vec<Signed>),
    /// These were the literals, before each `x ≠ t` among them was removed by putting `t` for `x`.
    Solved(Vec<Signed>, Subst),
}

/// Masks of variables have one bit each.
pub(super) const MAX_VARIABLES: usize = 60;

/// Opens quantifiers with variables that no other term can hold, named the same way in every run.
#[derive(Clone, Default)]
pub(super) struct Opened(pub(super) Vec<(Term, Term)>);

impl Opened {
    /// The body of the quantified formula, given its predicate.
    pub(super) fn open(&mut self, logic: &Logic, quantified: Term, predicate: Term) -> Term {
        let known = self
            .0
            .iter()
            .find(|(formula, _)| *formula == quantified)
            .map(|&(_, variable)| variable);
        let variable = known.unwrap_or_else(|| {
            let ty = logic.type_of(predicate);
            let domain = logic.as_fun(ty).map_or(ty, |(domain, _)| domain);
            let variable = logic.var(Name::new(&format!("#v{}", self.0.len())), domain);
            self.0.push((quantified, variable));
            variable
        });
        logic.beta_app(predicate, variable)
    }
}
