//! Proves lemmas about conditionals, when a search keeps splitting on their conditions.
//!
//! Each conjecture is denied in a box of its own, which may split only on that conditional. The box
//! either closes, and the lemma is learnt, or is given up after a few steps and leaves nothing behind.

use super::saturate::Stop;
use super::{Item, Search};
use crate::logic::{ConstName, Term};
use crate::search::conjectures::{Conditional, Uses, bounds, invariants};
use crate::search::table::Shape;
use crate::search::{Literal, Node, scores};

impl Search<'_> {
    /// Closes the boxes that split on conditionals, and proves what holds in all their branches.
    pub(super) fn learn_about_conditionals(&mut self) -> Result<(), Stop> {
        let conditionals = self.open_conditionals();
        let mut deciding = Vec::from_iter(conditionals.iter().filter_map(|c| self.box_deciding(c)));
        deciding.sort_unstable();
        deciding.dedup();
        if deciding.len() < scores::conditionals_before_lemmas(self.learner.conflicts()) {
            return Ok(());
        }
        let outermost = self.outermost(&conditionals);
        let in_boxes = self.uses_of(&outermost);
        self.close_boxes(deciding[0] - 1);

        let allowance = scores::LEMMA_STEPS * conditionals.len() as u64;
        let end = self.graph.budget.steps() + allowance;
        while self.graph.budget.steps() < end && self.advance_without_splitting()? {}

        // The boxes equated each conditional with a branch, so what is found without them is more exact.
        let mut uses = self.uses_of(&outermost);
        uses.predicates.extend(in_boxes.predicates);
        uses.measures.extend(in_boxes.measures);

        let mut waste = scores::wasted_lemma_steps(self.graph.budget.steps());
        let l = self.logic();
        // An invariant comes first, since it may be all that the goal needs. One that fails is dropped.
        let mut failed = Vec::new();
        for conditional in &conditionals {
            let conditions = conditional.cases(l).conditions;
            for invariant in invariants(l, l.type_of(conditional.term), &uses) {
                let claim = l.normalize(l.app(invariant, conditional.term));
                if !failed.contains(&invariant)
                    && !self.try_lemma(claim, &conditions, &mut waste)?
                {
                    failed.push(invariant);
                }
            }
        }
        for conditional in &conditionals {
            let cases = conditional.cases(l);
            for bound in bounds(l, conditional.term, &cases, &uses) {
                self.try_lemma(bound, &cases.conditions, &mut waste)?;
            }
        }
        self.queue.resume();
        Ok(())
    }

    /// The relevant conditionals and those in their branches, unless they are decided outside all boxes.
    fn open_conditionals(&self) -> Vec<Conditional> {
        let relevant = self.graph.live(ConstName::If.name(), 3);
        let mut all =
            Conditional::all_in(self.logic(), relevant.iter().map(|&node| self.term(node)));
        all.retain(|conditional| self.box_deciding(conditional) != Some(0));
        self.graph.budget.spend(all.len() as u64);
        all
    }

    /// How many boxes were open when the condition got its value.
    fn box_deciding(&self, conditional: &Conditional) -> Option<usize> {
        let atom = self.graph.table.node_of(conditional.condition)?;
        self.boxes.fact_of(atom).map(|_| self.boxes.level(atom))
    }

    /// The conditionals that are inside no other, newest first.
    fn outermost(&self, conditionals: &[Conditional]) -> Vec<Term> {
        let l = self.logic();
        let mut outermost: Vec<Term> = Vec::new();
        for conditional in conditionals.iter().rev() {
            self.graph.budget.spend(outermost.len() as u64);
            if !outermost
                .iter()
                .any(|&outer| l.occurs(conditional.term, outer))
            {
                outermost.push(conditional.term);
            }
        }
        outermost
    }

    fn uses_of(&self, outermost: &[Term]) -> Uses {
        let mut uses = Uses::default();
        for &term in outermost {
            if let Some(node) = self.find(term) {
                uses.predicates.extend(self.denied_predicates(term, node));
                uses.measures.extend(self.measures(node));
            }
        }
        uses
    }

    /// The oldest facts about a conditional, negated and as functions of it. They may mention it as
    /// any equal term that is not one of its parts, such as a `let` or a call that unfolds to it.
    fn denied_predicates(&self, conditional: Term, node: Node) -> Vec<Term> {
        let l = self.logic();
        let mut aliases: Vec<Node> = self.class(node).collect();
        aliases.sort_unstable();
        let aliases: Vec<Term> = (aliases.into_iter().map(|member| self.term(member)))
            .filter(|&term| term == conditional || !l.occurs(term, conditional))
            .take(scores::LEMMA_ALIASES)
            .collect();
        self.graph.budget.spend(self.facts().len() as u64);
        let is_claim = |fact: &&Literal| {
            let atom = fact.atom();
            let is_equality = fact.is_positive() && self.as_equation(fact.atom()).is_some();
            self.graph.relevance.is_relevant(atom)
                && self.graph.table[atom].operands.is_empty()
                && !is_equality
        };
        let predicate = |&fact: &Literal| {
            let denial = self.statement(!fact);
            let alias = aliases.iter().find(|&&alias| l.occurs(alias, denial))?;
            Some(l.lambda(*alias, denial))
        };
        let claims = self.facts().iter().filter(is_claim);
        claims
            .filter_map(predicate)
            .take(scores::LEMMA_USES)
            .collect()
    }

    /// The functions to `nat` that are applied to a class, arithmetic aside.
    fn measures(&self, node: Node) -> Vec<Term> {
        let l = self.logic();
        let mut measures = Vec::new();
        for parent in self.parents(node) {
            if let Shape::App(function, argument) = self.graph.table[parent].shape
                && self.equal(argument, node)
                && l.type_of(self.term(parent)) == l.nat()
                && l.type_of(self.term(node)) != l.nat()
                && self.is_relevant(parent)
            {
                measures.push(self.term(function));
            }
        }
        measures
    }

    /// Propagates, then takes one item that opens no box. Says whether there was one.
    fn advance_without_splitting(&mut self) -> Result<bool, Stop> {
        self.propagate_and_learn()?;
        let splits =
            |item: &Item| matches!(item, Item::Split(_) | Item::Case(_) | Item::Enumerate(_));
        let Some(id) = self.queue.pull_unless(splits) else {
            return Ok(false);
        };
        self.process(id)?;
        Ok(true)
    }

    /// Tries to prove a formula by splitting on these conditions alone. Says whether it holds. The steps
    /// of a failure are taken from `waste`, and nothing is tried once that is used up.
    fn try_lemma(
        &mut self,
        conjecture: Term,
        conditions: &[Term],
        waste: &mut u64,
    ) -> Result<bool, Stop> {
        if *waste == 0 {
            return Ok(false);
        }
        let start = self.graph.budget.steps();
        let lemma = self.graph.intern_literal(conjecture);
        let conditions: Vec<Literal> = conditions
            .iter()
            .map(|&c| self.graph.intern_literal(c))
            .collect();
        let end = start + scores::LEMMA_STEPS * conditions.len() as u64;
        let mut outside = self.boxes.count();
        loop {
            self.propagate_and_learn()?;
            outside = outside.min(self.boxes.count());
            let is_outside = self.boxes.count() == outside;
            if self.graph.budget.steps() > end || is_outside && self.value(lemma).is_some() {
                break;
            }
            let undecided = conditions.iter().find(|&&c| self.value(c).is_none());
            if is_outside {
                self.open_box(!lemma, None, 0);
            } else if let Some(&condition) = undecided {
                self.open_box(condition, None, 0);
            } else if !self.advance_without_splitting()? {
                break;
            }
        }
        self.close_boxes(outside);
        let holds = self.value(lemma) == Some(true);
        if holds {
            self.make_present(lemma.atom());
            self.make_relevant(lemma.atom(), 0);
        } else {
            *waste = waste.saturating_sub(1 + self.graph.budget.steps() - start);
        }
        Ok(holds)
    }
}
