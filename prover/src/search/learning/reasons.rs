//! Turns the cheap reason of a fact into a clause, and works out how many boxes the fact needs.

use std::rc::Rc;

use super::Analysis;
use crate::search::boxes::Reason;
use crate::search::clauses::{ClauseId, Justification};
use crate::search::step::Derived;
use crate::search::table::Explanation;
use crate::search::{Literal, Node, Premise, scores};

impl Analysis<'_, '_> {
    /// The clause that made a formula's literal true, unless it was assumed.
    pub(super) fn reason(&mut self, atom: Node) -> Option<ClauseId> {
        let fact = self.boxes.fact_of(atom)?;
        let id = match self.boxes.reason(atom).clone() {
            Reason::Assumed => return None,
            Reason::Clause(id) => return Some(id),
            Reason::Table => self.table_clause(Some(fact)),
            Reason::Derived(derived) => self.derived_clause(derived, fact),
        };
        self.boxes.set_reason(atom, id);
        Some(id)
    }

    /// The facts that were not assumed, each with the clause that gave it.
    pub(super) fn with_reasons(&mut self, facts: Vec<Literal>) -> Vec<(Literal, ClauseId)> {
        let with_reason = |fact: Literal| Some((fact, self.reason(fact.atom())?));
        facts.into_iter().filter_map(with_reason).collect()
    }

    /// The facts that make the other literals of a clause false.
    pub(super) fn antecedents(&self, id: ClauseId, of: Node) -> impl Iterator<Item = Literal> + '_ {
        let literals = self.clauses[id].literals.iter();
        (literals.filter(move |literal| literal.atom() != of)).map(|&literal| !literal)
    }

    /// The depth that [`Self::find_depth`] found.
    pub(super) fn depth(&self, fact: Literal) -> u32 {
        self.boxes.depth(fact.atom()).unwrap_or(0)
    }

    /// Works out the depth of a fact and of all that it rests on.
    pub(crate) fn find_depth(&mut self, start: Node) {
        let mut pending = vec![start];
        while let Some(&atom) = pending.last() {
            let is_known = self.boxes.depth(atom).is_some();
            let Some(reason) = (!is_known).then(|| self.reason(atom)).flatten() else {
                pending.pop();
                continue;
            };
            let before = pending.len();
            let antecedents = self.antecedents(reason, atom).map(Literal::atom);
            pending.extend(antecedents.filter(|&other| self.boxes.depth(other).is_none()));
            if pending.len() == before {
                self.inherit_depth(atom, reason);
            }
        }
    }

    /// Gives a fact the greatest depth of its antecedents. One that needs no box gets a unit clause as
    /// its reason, so that its proof is built once.
    fn inherit_depth(&mut self, atom: Node, reason: ClauseId) {
        let depth = self
            .antecedents(reason, atom)
            .map(|fact| self.depth(fact))
            .max();
        self.boxes.set_depth(atom, depth.unwrap_or(0));
        self.clauses.mark_useful(reason);
        self.graph.budget.spend(scores::UPDATE_EFFORT);
        if let (Some(0), Some(fact)) = (depth, self.boxes.fact_of(atom)) {
            let steps = self.with_reasons(self.antecedents(reason, atom).collect());
            let unit = self
                .clauses
                .store(vec![fact], Justification::Learnt(reason, steps));
            self.boxes.set_reason(atom, unit);
        }
    }

    /// The clause by which the rewrite table gives a literal, or with none a contradiction.
    pub(crate) fn table_clause(&mut self, literal: Option<Literal>) -> ClauseId {
        let mut explanation = self.explain(&[Literal::as_equality(literal)]);
        if literal.is_none() && self.learner.conflicts >= scores::CONFLICTS_BEFORE_SHORTCUTS {
            explanation = self.take_shortcuts(explanation);
        }
        let denials = explanation.facts().map(|fact| !fact);
        let literals = literal.into_iter().chain(denials).collect();
        (self.clauses).store(literals, Justification::Table(literal, explanation))
    }

    /// The clause by which a proof step gives a literal. That literal comes first.
    pub(crate) fn derived_clause(&mut self, derived: Rc<Derived>, literal: Literal) -> ClauseId {
        let (mut literals, mut equalities) = (vec![literal], Vec::new());
        for &premise in &derived.premises {
            match premise {
                Premise::Fact(fact) => literals.push(!fact),
                Premise::Equal(a, b) => equalities.push((a, b)),
            }
        }
        let explanation = self.explain(&equalities);
        literals.extend(explanation.facts().map(|fact| !fact));
        (self.clauses).store(literals, Justification::Derived(derived, explanation))
    }

    fn explain(&mut self, equalities: &[(Node, Node)]) -> Explanation {
        let explanation = Explanation::of(&self.graph.table, equalities.iter().copied());
        self.abridge(explanation, equalities)
    }
}
