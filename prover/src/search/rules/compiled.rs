//! A compiled rule: a clause, and the triggers that choose its instances.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::pattern::{Pattern, Scope};
use super::{Rules, Theorem};
use crate::logic::{Formula, Logic, Name, Subst, Term, Type};
use crate::search::{Literal, scores};

/// A formula with a sign. The formula is not a negation.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(crate) struct Signed {
    pub(crate) atom: Term,
    pub(crate) positive: bool,
}

impl Signed {
    /// Says that `formula` has this value.
    pub(crate) fn new(logic: &Logic, mut formula: Term, mut positive: bool) -> Self {
        while let Some(inner) = logic.as_not(formula) {
            (formula, positive) = (inner, !positive);
        }
        Self {
            atom: formula,
            positive,
        }
    }

    pub(crate) fn negated(self) -> Self {
        Self {
            positive: !self.positive,
            ..self
        }
    }

    pub(crate) fn term(self, logic: &Logic) -> Term {
        if self.positive {
            self.atom
        } else {
            logic.not(self.atom)
        }
    }
}

/// One literal of a rule's clause.
#[derive(Serialize, Deserialize)]
pub(crate) struct Disjunct {
    pub(crate) signed: Signed,
    pub(crate) pattern: Pattern,
    /// Whether it is the negation of a premise that is looked up. An instance waits for such a premise.
    pub(crate) is_condition: bool,
}

/// What the node that matches a part must equal.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(crate) enum Equals {
    Anything,
    Truth(bool),
    /// The value of this variable. Beyond the rule's own variables, it only links two parts.
    Variable(usize),
}

/// One pattern of a trigger.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Part {
    pub(crate) pattern: Pattern,
    pub(crate) equals: Equals,
}

/// Patterns that together bind all the variables of a rule.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
pub(crate) struct Trigger {
    pub(crate) parts: Vec<Part>,
    /// How many variables it has that only link parts.
    pub(crate) links: usize,
    /// Added to the score of each match.
    pub(crate) cost: u32,
    /// Matching itself waits this long in the queue, since the matches would wait as long.
    pub(crate) delay: u32,
}

impl Trigger {
    /// Each pattern and each of its parts, from the outside in and from left to right.
    fn subpatterns(&self) -> impl Iterator<Item = &Pattern> {
        let patterns = self.parts.iter().rev().map(|part| &part.pattern);
        let mut pending: SmallVec<[&Pattern; 8]> = patterns.collect();
        std::iter::from_fn(move || {
            let pattern = pending.pop()?;
            pending.extend(pattern.parts().iter().rev());
            Some(pattern)
        })
    }

    /// The symbols that a match needs, each once.
    pub(crate) fn symbols(&self) -> SmallVec<[Name; 4]> {
        let mut symbols = SmallVec::new();
        for (name, _) in self.subpatterns().filter_map(Pattern::top) {
            if !symbols.contains(&name) {
                symbols.push(name);
            }
        }
        symbols
    }

    /// The pairs of symbols that a pattern has one directly under the other.
    pub(crate) fn nestings(&self) -> Vec<(Name, Name)> {
        let mut nestings = Vec::new();
        for pattern in self.subpatterns() {
            if let Some((outer, _)) = pattern.top() {
                let inner = pattern.parts().iter().filter_map(Pattern::top);
                nestings.extend(inner.map(|(inner, _)| (outer, inner)));
            }
        }
        nestings
    }

    /// Requires a term that matches. Fails if the term has a variable at its head.
    pub(super) fn add_term(&mut self, scope: &Scope, term: Term) -> bool {
        self.add(scope.compile(term), Equals::Anything)
    }

    /// Requires a fact that matches. An equation holds when its sides match in one class.
    pub(super) fn add_fact(&mut self, scope: &Scope, fact: Signed) -> bool {
        let (Formula::Equal(left, right), true) = (scope.logic.formula(fact.atom), fact.positive)
        else {
            return self.add(scope.compile(fact.atom), Equals::Truth(fact.positive));
        };
        match (scope.compile(left), scope.compile(right)) {
            (Pattern::Var(index), other) | (other, Pattern::Var(index)) => {
                self.add(other, Equals::Variable(index))
            }
            (left, right) if left.top().is_some() && right.top().is_some() => {
                let link = Equals::Variable(scope.variables.len() + self.links);
                self.links += 1;
                self.add(left, link) && self.add(right, link)
            }
            _ => false,
        }
    }

    /// A copy that solves the arithmetic in the patterns, if they have any that needs it.
    pub(super) fn modulo_arithmetic(&self, scope: &Scope) -> Option<Self> {
        let (mut copy, mut marked) = (self.clone(), false);
        for part in &mut copy.parts {
            marked |= scope.mark_arithmetic(&mut part.pattern);
        }
        copy.delay += scores::ARITHMETIC_TRIGGER;
        marked.then_some(copy)
    }

    fn add(&mut self, pattern: Pattern, equals: Equals) -> bool {
        let usable = pattern.top().is_some();
        if usable {
            self.parts.push(Part { pattern, equals });
        }
        usable
    }
}

/// A test that a match must pass.
#[derive(Serialize, Deserialize)]
pub(crate) enum Filter {
    /// The variable's value does not match the pattern, whose further variables match anything.
    Differs(usize, Pattern),
    /// The first variable's value was met no later than the second's.
    Ordered(usize, usize),
}

/// Why a rule's clause holds.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Source {
    Theorem(Theorem),
    /// The clause need not hold: its one disjunct is only a case to try.
    Case,
    /// A quantified fact of the proof. It is never saved, and must stay the last variant for that.
    #[serde(skip)]
    Fact(Literal),
}

/// A clause with variables, and the means to choose its instances.
#[derive(Serialize, Deserialize)]
pub(crate) struct CompiledRule {
    pub(crate) name: Name,
    pub(crate) source: Source,
    /// How a theorem was registered.
    pub(crate) kind: Option<super::RuleKind>,
    /// Those that the triggers bind, then those that only filters mention.
    pub(crate) variables: Vec<Term>,
    /// How many variables the triggers bind.
    pub(crate) bound: usize,
    pub(crate) disjuncts: Vec<Disjunct>,
    pub(crate) triggers: Vec<Trigger>,
    pub(crate) filters: Vec<Filter>,
    /// Replaces the cost that an instance's new terms would give it.
    pub(crate) score: Option<u32>,
    /// The variable that stands for each quantifier opened on the way to the clause.
    pub(crate) opened: Vec<(Term, Term)>,
    pub(crate) reshaping: Reshaping,
}

impl CompiledRule {
    /// The largest terms of the clause that have none of its variables, formulas and lazy arguments aside.
    pub(crate) fn ground_terms(&self, l: &Logic, theory: &Rules) -> Vec<Term> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = Vec::from_iter(self.disjuncts.iter().rev().map(|own| own.signed.atom));
        while let Some(term) = pending.pop() {
            let has_variable = || {
                self.variables
                    .iter()
                    .any(|&variable| l.occurs(variable, term))
            };
            if l.is_closed(term) && l.type_of(term) != Type::BOOL && !has_variable() {
                found.push(term);
            } else if l.size(term) <= scores::LARGE_TERM || seen.insert(term) {
                let (head, arguments) = l.strip_app(term);
                let traits =
                    (l.head_constant(head).map(|name| theory.traits(name))).unwrap_or_default();
                let places = arguments.iter().enumerate().rev();
                let strict = places.filter(|&(place, _)| !traits.is_lazy(place as u32));
                pending.extend(strict.map(|(_, &argument)| argument));
            }
        }
        found
    }
}

/// How a rule's clause differs from one that its source gives outright.
#[derive(Serialize, Deserialize)]
pub(crate) enum Reshaping {
    None,
    /// The last disjunct stands for these literals, quantified over the variables that no trigger binds.
    Quantified(Vec<Term>, Vec<Signed>),
    /// These were the literals, before each `x ≠ t` among them was removed by putting `t` for `x`.
    Solved(Vec<Signed>, Subst),
}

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
