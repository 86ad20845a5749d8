//! What follows from the cells of a state alone: their expansions, and that no two share an address.

use rustc_hash::FxHashMap;

use super::program::Executor;
use super::transition::{Halt, Stage, Transition, TransitionKind};
use crate::logic::{ConstName, LemmaName, Result, Term};
use crate::steps::separation::matching::frame::{Obstacle, Request, infer};
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::{Bindings, Blocker, Fit};
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::vocabulary::{CLASSES, address, by, factors, parts, star};

/// A cell that could be expanded if more were known.
pub(crate) struct Folded {
    pub(crate) cell: Term,
    pub(crate) blockers: Vec<Blocker>,
    /// Whether what is known of it rules out some of its expansions.
    pub(crate) is_narrowed: bool,
}

impl Executor<'_> {
    /// The contradiction of two cells at one address.
    pub(crate) fn overlap(&self) -> Result<Option<Transition>> {
        let (view, logic) = (self.view, self.view.logic);
        let mut owners = FxHashMap::default();
        for &cell in self
            .cells
            .iter()
            .filter(|&&cell| logic.head_constant(cell) != Some(ConstName::Cell.name()))
        {
            let Some(node) = address(logic, cell).and_then(|at| view.search.find(at)) else {
                continue;
            };
            let Some(other) = owners.insert(view.search.root(node), cell) else {
                continue;
            };
            let lemma = match logic.head_constant(cell) == Some(ConstName::ArrayAssn.name()) {
                true => LemmaName::ArraysApart,
                false => LemmaName::RefsApart,
            };
            let both = self.state.focus(logic, star(logic, other, cell))?;
            let mut builder = ProofBuilder::new(view);
            let typed = logic.instance(lemma, &[("p", view.search.term(node))])?;
            let (premises, _) = logic.strip_implies(logic.conclusion(typed));
            let apart = by(logic, lemma, &[builder.prove(premises[0])?, both.theorem])?;
            let same = builder.prove(logic.negate(logic.conclusion(apart)))?;
            let falsity = logic.not_elim(apart, same)?;
            return Ok(Some(Transition::new(
                falsity,
                builder,
                self.position.clone(),
            )));
        }
        Ok(None)
    }

    /// The expansions of these cells, up to the first that needs nothing proved, and the cells that
    /// stay folded. `allowed` rules out those that would go round in circles.
    pub(crate) fn expansions(
        &self,
        cells: &[Term],
        allowed: &dyn Fn(TransitionKind) -> bool,
    ) -> Result<(Vec<Transition>, Vec<Folded>)> {
        let view = self.view;
        let (mut transitions, mut folded) = (Vec::new(), Vec::new());
        for &cell in cells {
            let (mut blockers, mut is_narrowed) = (Vec::new(), false);
            for rule in view.rules(Role::Expand, cell) {
                if rule.local && self.stage == Stage::Exact {
                    continue;
                }
                let mut bindings = Bindings::default();
                let pattern = Role::Expand
                    .pattern(view.logic, rule.conclusion)
                    .unwrap_or(cell);
                match view.with_blockers(|| bindings.unify_arguments(view, pattern, cell)) {
                    (Some(Fit::Exact), _) => {}
                    (Some(Fit::Clash) | None, _) => {
                        is_narrowed |= !rule.local;
                        continue;
                    }
                    (_, more) => {
                        blockers.extend(more);
                        continue;
                    }
                }
                match self.expand(&rule, bindings, cell)? {
                    Some(found) if !allowed(found.kind) => {}
                    Some(found) if !found.second_choice => {
                        transitions.push(found);
                        return Ok((transitions, folded));
                    }
                    Some(found) if self.stage > Stage::Exact => transitions.push(found),
                    _ => {}
                }
            }
            if !blockers.is_empty() {
                folded.push(Folded {
                    cell,
                    blockers,
                    is_narrowed,
                });
            }
        }
        Ok((transitions, folded))
    }

    fn expand(
        &self,
        rule: &HeapRule,
        mut bindings: Bindings,
        cell: Term,
    ) -> Result<Option<Transition>> {
        let (view, logic) = (self.view, self.view.logic);
        let [left, _] = parts(logic, ConstName::Entails, rule.conclusion)?;
        let mut builder = ProofBuilder::new(view);
        let state = if factors(logic, left) == [left] {
            let matched = builder.equate_arguments(cell, bindings.resolve(view, left))?;
            let focused = self.state.focus(logic, cell)?;
            let Some((operator, frame)) = logic.as_app(focused.heap) else {
                return Ok(None);
            };
            let equation = logic.cong_args(logic.head(operator), &[matched, logic.refl(frame)])?;
            focused.rewrite_heap(logic, equation)?
        } else {
            let request = Request {
                framed: true,
                guessing: false,
            };
            let found = view.with_blockers(|| {
                infer(view, request, self.cells, left, (bindings, &rule.premises))
            });
            let Ok(plan) = found.0 else {
                return Ok(None);
            };
            let supply = builder.supply(&plan)?;
            bindings = plan.bindings;
            self.state
                .focus(logic, supply.0)?
                .weaken(logic, builder.proof(supply)?)?
        };
        let entailment = builder.conclude(rule, &bindings)?;
        let [_, right] = parts(logic, ConstName::Entails, logic.conclusion(entailment))?;
        let unproved = builder
            .conditions
            .iter()
            .filter(|&&condition| view.truth(condition) != Some(true));
        let second_choice = rule.local
            || unproved
                .copied()
                .any(|condition| !self.is_class_premise(condition));
        let mut keeps_cell = false;
        logic.visit(right, |part| {
            keeps_cell |= logic.head(part) == logic.head(cell)
                && logic.is_closed(part)
                && self.is_same_cell(part, cell);
            !keeps_cell
        });
        let kind = if keeps_cell {
            TransitionKind::Consequence(logic.conclusion(entailment))
        } else {
            TransitionKind::Expansion(cell)
        };
        let found = Transition::new(
            state.weaken(logic, entailment)?.theorem,
            builder,
            self.position.clone(),
        );
        Ok(Some(Transition {
            kind,
            second_choice,
            ..found
        }))
    }

    fn is_same_cell(&self, a: Term, b: Term) -> bool {
        let (left, right) = (
            self.view.logic.strip_app(a).1,
            self.view.logic.strip_app(b).1,
        );
        left.len() == right.len()
            && left
                .into_iter()
                .zip(right)
                .all(|(a, b)| self.view.equal(a, b))
    }

    fn is_class_premise(&self, condition: Term) -> bool {
        let head = self.view.logic.head_constant(condition);
        head.is_some_and(|head| CLASSES.iter().any(|class| class.name() == head))
    }

    pub(crate) fn addresses_of(&self, cell: Term) -> Vec<Term> {
        let arguments = self.view.logic.strip_app(cell).1;
        let addresses = self
            .view
            .addresses(cell)
            .into_iter()
            .map(|at| arguments[at]);
        addresses.filter(|&at| !self.view.is_open(at)).collect()
    }

    /// Whether splitting a folded cell may bring out what execution has halted for.
    pub(crate) fn may_hide_needed_cell(&self, cell: Term, halt: &Halt) -> bool {
        let (view, logic) = (self.view, self.view.logic);
        // `Some p` leads to `p`, and `q` to `the q`.
        let is_part = |part, whole| {
            view.members(whole).any(|member| {
                logic
                    .strip_app(member)
                    .1
                    .into_iter()
                    .any(|argument| view.equal(argument, part))
            })
        };
        match halt {
            Halt::Frame(Obstacle::Leftover(cells)) => cells.contains(&cell),
            &Halt::Frame(Obstacle::Missing(missing)) => {
                let (wanted, held) = (self.addresses_of(missing), self.addresses_of(cell));
                let near = |&a: &Term| {
                    held.iter()
                        .any(|&b| view.equal(a, b) || is_part(a, b) || is_part(b, a))
                };
                wanted.iter().any(near)
            }
            _ => false,
        }
    }

    /// Whether something is known of a folded cell's shape, so that most of its cases will close.
    pub(crate) fn has_partly_known_shape(&self, folded: &Folded) -> bool {
        let (view, cell) = (self.view, folded.cell);
        let is_control = view
            .logic
            .head_constant(cell)
            .is_some_and(|head| view.is_control(head));
        is_control
            || folded.is_narrowed
            || self
                .addresses_of(cell)
                .into_iter()
                .any(|at| view.cases(at) > 1 && view.construction(at).is_some())
    }
}
