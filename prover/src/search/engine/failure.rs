//! Describes the state in which a search gave up.

use super::{Item, Search};
use crate::logic::{Formula, Name, Term};
use crate::search::boxes::Reason;
use crate::search::{Cause, Failure, Literal, Node, scores};

impl Search<'_> {
    pub(super) fn failure(&self, cause: Cause) -> Failure {
        let l = self.logic();
        let (mut facts, mut equalities, mut boxes) = (Vec::new(), Vec::new(), Vec::new());
        for &literal in self.facts() {
            let statement = self.statement(literal);
            match l.formula(statement) {
                _ if matches!(self.boxes.reason(literal.atom()), Reason::Assumed) => {
                    boxes.push(statement)
                }
                _ if !self.is_worth_listing(literal) => {}
                Formula::Equal(left, right) if left == right => {}
                Formula::Equal(..) => equalities.push(statement),
                _ => facts.push(statement),
            }
        }
        for list in [&mut facts, &mut equalities] {
            list.sort_by_key(|&term| l.size(term));
            list.truncate(scores::LISTED);
        }
        boxes.truncate(scores::LISTED);
        let mut tally = self.tally.clone();
        for (rule, count) in self.instances.fired() {
            let rule = self.graph.index.rule(rule);
            // A rule between classes has no variables but dictionaries.
            let variables = &rule.variables[..rule.bound];
            if variables.is_empty() || !variables.iter().all(|&variable| l.is_dictionary(variable))
            {
                tally.count(rule.name, count);
            }
        }
        Failure {
            cause,
            steps: self.graph.budget.steps(),
            facts,
            equalities,
            boxes,
            lacking: self.unmet_conditions(),
            busiest: tally.busiest(),
            notes: (self
                .dispatcher
                .states()
                .flat_map(|state| state.report(self)))
            .collect(),
        }
    }

    fn is_worth_listing(&self, fact: Literal) -> bool {
        let atom = fact.atom();
        atom > Node::FALSE
            && self.graph.relevance.is_relevant(atom)
            && self.graph.table[atom].operands.is_empty()
            // A type that is in one class is in dozens.
            && !(self.graph.traits(atom).class && fact == Literal::new(atom, true))
            // A step that hides all the arguments of its facts says itself what they mean.
            && !self.graph.traits(atom).is_lazy(0)
    }

    /// The first few rules that matched, each with a side condition that was not shown.
    fn unmet_conditions(&self) -> Vec<(Name, Term)> {
        let mut found = Vec::new();
        for item in self.queue.items() {
            let Item::Instance(instance) = item else {
                continue;
            };
            let name = self.graph.index.rule(instance.rule).name;
            for &condition in instance
                .conditions
                .iter()
                .filter(|&&c| self.value(c) != Some(true))
            {
                let entry = (name, self.statement(condition));
                if found.len() < scores::LISTED && !found.contains(&entry) {
                    found.push(entry);
                }
            }
        }
        found
    }
}
