//! The proof that a search found, told for people: facts with their reasons, in nested boxes.
//!
//! It is read off the same clauses as the inferences are, so it has only what the proof uses.

use rustc_hash::FxHashMap;

use super::Refutation;
use crate::logic::{Name, Term};
use crate::search::clauses::{ClauseId, Justification};
use crate::search::rules::Source;
use crate::search::{Literal, Node, Premise};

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

struct Narrator<'s, 'a> {
    refutation: &'s Refutation<'a>,
    numbers: FxHashMap<ClauseId, usize>,
}

impl Refutation<'_> {
    pub(crate) fn account(&self, goal: Term) -> Account {
        let mut narrator = Narrator {
            refutation: self,
            numbers: FxHashMap::default(),
        };
        let mut lines: Vec<Line> = Vec::new();
        let mut listed = rustc_hash::FxHashSet::default();
        for id in self.clauses.ancestors(self.contradiction) {
            let clause = &self.clauses[id];
            let fact = match *clause.literals {
                [fact] if fact.atom() > Node::FALSE && listed.insert(fact) => Some(fact),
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
            lines.push(narrator.line(fact, reason));
        }
        Account { goal, lines }
    }
}

impl Narrator<'_, '_> {
    fn line(&mut self, fact: Option<Literal>, reason: ClauseId) -> Line {
        let (refutation, clause) = (self.refutation, &self.refutation.clauses[reason]);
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
                let rule = refutation.graph.index.rule(*rule);
                // An opened quantifier's variable is shown under the name of its binder.
                let l = refutation.graph.logic;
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
                let ends = Literal::as_equality(*literal);
                chains = explanation.chains(&refutation.graph.table, vec![ends]);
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
                chains = explanation.chains(&refutation.graph.table, equalities.collect());
                Ground::Step(derived.name)
            }
            Justification::Learnt(conflict, steps) => self.closed_box(reason, *conflict, steps),
        };
        Line {
            fact: fact.map_or(Term::FALSE, |fact| refutation.graph.statement(fact)),
            ground,
            premises: others
                .map(|&literal| refutation.graph.statement(!literal))
                .collect(),
            chains,
        }
    }

    fn closed_box(
        &mut self,
        id: ClauseId,
        conflict: ClauseId,
        steps: &[(Literal, ClauseId)],
    ) -> Ground {
        let (refutation, number) = (self.refutation, self.numbers.len() + 1);
        if let Some(&known) = self.numbers.get(&id) {
            return Ground::Recalled(known);
        }
        self.numbers.insert(id, number);
        let assumptions = refutation.clauses[id]
            .literals
            .iter()
            .map(|&literal| refutation.graph.statement(!literal))
            .collect();
        // The facts that need no box have their lines outside.
        let inside = steps
            .iter()
            .rev()
            .filter(|(_, reason)| refutation.clauses[*reason].literals.len() > 1);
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
