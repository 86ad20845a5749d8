//! The proof that a search found, told for people: facts with their reasons, in nested boxes.
//!
//! It is read off the same clauses as the inferences are, so it has only what the proof uses.

use rustc_hash::FxHashMap;

use super::clauses::{ClauseId, Justification};
use super::rule::Source;
use super::{Literal, Node, Premise, Search};
use crate::logic::{Name, Term};

/// How one goal was proved.
pub(crate) struct Account {
    pub(crate) goal: Term,
    /// They end in `False`, derived from the facts and the negated goal.
    pub(crate) lines: Vec<Line>,
}

pub(crate) struct Line {
    pub(crate) fact: Term,
    pub(crate) ground: Ground,
    /// The facts that it follows from.
    pub(crate) premises: Vec<Term>,
    /// The equalities that it uses, each as a chain of equal terms.
    pub(crate) chains: Vec<Vec<Term>>,
}

pub(crate) enum Ground {
    Given,
    Connective,
    /// A lemma, or with no name the quantified fact among the premises, at these values.
    Rule(Option<Name>, Vec<(Term, Term)>),
    Witness,
    Congruence,
    Step(Name),
    /// A box with this number closes: its assumptions lead to `False` by these lines.
    Closed {
        number: usize,
        assumptions: Vec<Term>,
        lines: Vec<Line>,
    },
    /// The box with this number has closed before.
    Recalled(usize),
}

struct Teller<'s, 'a> {
    search: &'s Search<'a>,
    numbers: FxHashMap<ClauseId, usize>,
}

impl Search<'_> {
    pub(super) fn account(&self, goal: Term, contradiction: ClauseId) -> Account {
        let mut teller = Teller {
            search: self,
            numbers: FxHashMap::default(),
        };
        let mut lines: Vec<Line> = Vec::new();
        let mut told = rustc_hash::FxHashSet::default();
        for id in self.ancestors(contradiction) {
            let clause = self.clause(id);
            let fact = match *clause.literals {
                [fact] if fact.atom() > Node::FALSE && told.insert(fact) => Some(fact),
                [] => None,
                _ => continue,
            };
            // Outside all boxes, a learnt clause only restates what its first premise gave.
            let reason = match &clause.justification {
                Justification::Learnt(first, steps) if self.is_propagation(fact, *first, steps) => {
                    *first
                }
                _ => id,
            };
            lines.push(teller.line(fact, reason));
        }
        Account { goal, lines }
    }
}

impl Teller<'_, '_> {
    fn line(&mut self, fact: Option<Literal>, reason: ClauseId) -> Line {
        let (search, clause) = (self.search, self.search.clause(reason));
        let others = clause
            .literals
            .iter()
            .filter(|&&literal| Some(literal) != fact && literal.atom() > Node::FALSE);
        let mut chains = Vec::new();
        let ground = match &clause.justification {
            Justification::Given(_) | Justification::Truth => Ground::Given,
            Justification::Connective => Ground::Connective,
            Justification::Witness(_) => Ground::Witness,
            Justification::Instance(rule, subst) => {
                let rule = search.rule(*rule);
                // An opened quantifier's variable is shown under the name of its binder.
                let l = search.logic;
                let shown = |variable| {
                    let opened = rule.opened.iter().find(|&&(_, own)| own == variable);
                    let binder = opened
                        .and_then(|&(quantified, _)| l.as_app(quantified))
                        .map(|(_, predicate)| predicate);
                    binder
                        .filter(|&binder| l.is_abs(binder))
                        .map_or(variable, |binder| {
                            l.var(l.hint(binder), l.type_of(variable))
                        })
                };
                let values = subst
                    .terms
                    .iter()
                    .map(|&(variable, value)| (shown(variable), value))
                    .collect();
                Ground::Rule(
                    matches!(rule.source, Source::Theorem(_)).then_some(rule.name),
                    values,
                )
            }
            Justification::Table(literal, explanation) => {
                let ends = literal.map_or((Node::TRUE, Node::FALSE), |literal| {
                    (literal.atom(), Node::truth(literal.is_positive()))
                });
                chains = explanation.chains(&search.table, vec![ends]);
                Ground::Congruence
            }
            Justification::Derived(derived, explanation) => {
                let equalities = derived.premises.iter().filter_map(|&premise| {
                    if let Premise::Equal(a, b) = premise {
                        Some((a, b))
                    } else {
                        None
                    }
                });
                chains = explanation.chains(&search.table, equalities.collect());
                Ground::Step(derived.name)
            }
            Justification::Learnt(conflict, steps) => self.closed_box(reason, *conflict, steps),
        };
        Line {
            fact: fact.map_or(Term::FALSE, |fact| search.statement(fact)),
            ground,
            premises: others.map(|&literal| search.statement(!literal)).collect(),
            chains,
        }
    }

    fn closed_box(
        &mut self,
        id: ClauseId,
        conflict: ClauseId,
        steps: &[(Literal, ClauseId)],
    ) -> Ground {
        let (search, number) = (self.search, self.numbers.len() + 1);
        if let Some(&known) = self.numbers.get(&id) {
            return Ground::Recalled(known);
        }
        self.numbers.insert(id, number);
        let assumptions = search
            .clause(id)
            .literals
            .iter()
            .map(|&literal| search.statement(!literal))
            .collect();
        // The facts that need no box have their lines outside.
        let inside = steps
            .iter()
            .rev()
            .filter(|(_, reason)| search.clause(*reason).literals.len() > 1);
        let mut lines: Vec<Line> = inside
            .map(|&(fact, reason)| self.line(Some(fact), reason))
            .collect();
        lines.push(self.line(None, conflict));
        Ground::Closed {
            number,
            assumptions,
            lines,
        }
    }
}
