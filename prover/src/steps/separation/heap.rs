//! What follows from the cells of a state alone: their expansions, and that no two share an address.

use rustc_hash::FxHashMap;

use super::entailment::Assuming;
use super::frame::{Obstacle, Request, infer};
use super::moves::{Halt, Kind, Move, Stage};
use super::program::Executor;
use super::rule::Rule;
use super::rulebook::Role;
use super::unify::{Bindings, Fit, Lack};
use super::vocabulary::{ARRAY_CELL, CELL, CLASSES, ENTAILS, address, by, factors, parts, star};
use crate::logic::{Result, Term};

/// A cell that could be expanded if more were known.
pub(super) struct Folded {
    pub(super) cell: Term,
    pub(super) lacks: Vec<Lack>,
    /// Whether what is known of it rules out some of its expansions.
    pub(super) is_narrowed: bool,
}

impl Executor<'_> {
    /// The contradiction of two cells at one address.
    pub(super) fn overlap(&self) -> Result<Option<Move>> {
        let (table, logic) = (self.table, self.table.logic);
        let mut owners = FxHashMap::default();
        for &cell in self
            .cells
            .iter()
            .filter(|&&cell| logic.head_constant(cell) != Some(*CELL))
        {
            let Some(node) = address(logic, cell).and_then(|at| table.search.find(at)) else {
                continue;
            };
            let Some(other) = owners.insert(table.search.root(node), cell) else {
                continue;
            };
            let lemma = match logic.head_constant(cell) == Some(*ARRAY_CELL) {
                true => "HOL.Execution.arrays_apart",
                false => "HOL.Execution.refs_apart",
            };
            let both = self.state.focus(logic, star(logic, other, cell))?;
            let mut assuming = Assuming::new(table);
            let typed = logic.instance(lemma, &[("p", table.search.term(node))])?;
            let (premises, _) = logic.strip_implies(logic.conclusion(typed));
            let apart = by(logic, lemma, &[assuming.grant(premises[0])?, both.theorem])?;
            let same = assuming.grant(logic.negate(logic.conclusion(apart)))?;
            let falsity = logic.not_elim(apart, same)?;
            return Ok(Some(Move::new(falsity, assuming, self.position.clone())));
        }
        Ok(None)
    }

    /// The expansions of these cells, up to the first that needs nothing proved, and the cells that
    /// stay folded. `allowed` rules out those that would go round in circles.
    pub(super) fn expansions(
        &self,
        cells: &[Term],
        allowed: &dyn Fn(Kind) -> bool,
    ) -> Result<(Vec<Move>, Vec<Folded>)> {
        let table = self.table;
        let (mut moves, mut folded) = (Vec::new(), Vec::new());
        for &cell in cells {
            let (mut lacks, mut is_narrowed) = (Vec::new(), false);
            for rule in table.rules(Role::Expand, cell) {
                if rule.local && self.stage == Stage::Fresh {
                    continue;
                }
                let mut bindings = Bindings::default();
                let pattern = Role::Expand
                    .pattern(table.logic, rule.conclusion)
                    .unwrap_or(cell);
                match table.apart(|| bindings.unify_arguments(table, pattern, cell)) {
                    (Some(Fit::Exact), _) => {}
                    (Some(Fit::Clash) | None, _) => {
                        is_narrowed |= !rule.local;
                        continue;
                    }
                    (_, more) => {
                        lacks.extend(more);
                        continue;
                    }
                }
                match self.expand(&rule, bindings, cell)? {
                    Some(found) if !allowed(found.kind) => {}
                    Some(found) if !found.second_choice => {
                        moves.push(found);
                        return Ok((moves, folded));
                    }
                    Some(found) if self.stage > Stage::Fresh => moves.push(found),
                    _ => {}
                }
            }
            if !lacks.is_empty() {
                folded.push(Folded {
                    cell,
                    lacks,
                    is_narrowed,
                });
            }
        }
        Ok((moves, folded))
    }

    fn expand(&self, rule: &Rule, mut bindings: Bindings, cell: Term) -> Result<Option<Move>> {
        let (table, logic) = (self.table, self.table.logic);
        let [left, _] = parts(logic, *ENTAILS, rule.conclusion)?;
        let mut assuming = Assuming::new(table);
        let state = if factors(logic, left) == [left] {
            let matched = assuming.equate_arguments(cell, bindings.resolve(table, left))?;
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
            let found =
                table.apart(|| infer(table, request, self.cells, left, (bindings, &rule.premises)));
            let Ok(plan) = found.0 else {
                return Ok(None);
            };
            let supply = assuming.supply(&plan)?;
            bindings = plan.bindings;
            self.state
                .focus(logic, supply.0)?
                .weaken(logic, assuming.proof(supply)?)?
        };
        let entailment = assuming.conclude(rule, &bindings)?;
        let [_, right] = parts(logic, *ENTAILS, logic.conclusion(entailment))?;
        let owed = assuming
            .conditions
            .iter()
            .filter(|&&condition| table.truth(condition) != Some(true));
        let second_choice = rule.local
            || owed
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
            Kind::Inspection(logic.conclusion(entailment))
        } else {
            Kind::Expansion(cell)
        };
        let found = Move::new(
            state.weaken(logic, entailment)?.theorem,
            assuming,
            self.position.clone(),
        );
        Ok(Some(Move {
            kind,
            second_choice,
            ..found
        }))
    }

    fn is_same_cell(&self, a: Term, b: Term) -> bool {
        let (left, right) = (
            self.table.logic.strip_app(a).1,
            self.table.logic.strip_app(b).1,
        );
        left.len() == right.len()
            && left
                .into_iter()
                .zip(right)
                .all(|(a, b)| self.table.equal(a, b))
    }

    fn is_class_premise(&self, condition: Term) -> bool {
        let head = self.table.logic.head_constant(condition);
        head.is_some_and(|head| CLASSES.contains(&head.as_str()))
    }

    pub(super) fn addresses_of(&self, cell: Term) -> Vec<Term> {
        let arguments = self.table.logic.strip_app(cell).1;
        let addresses = self
            .table
            .addresses(cell)
            .into_iter()
            .map(|at| arguments[at]);
        addresses.filter(|&at| !self.table.is_open(at)).collect()
    }

    /// Whether splitting a folded cell may bring out what execution has halted for.
    pub(super) fn is_in_the_way(&self, cell: Term, halt: &Halt) -> bool {
        let (table, logic) = (self.table, self.table.logic);
        // `Some p` leads to `p`, and `q` to `the q`.
        let is_part = |part, whole| {
            table.members(whole).any(|member| {
                logic
                    .strip_app(member)
                    .1
                    .into_iter()
                    .any(|argument| table.equal(argument, part))
            })
        };
        match halt {
            Halt::Frame(Obstacle::Leftover(cells)) => cells.contains(&cell),
            &Halt::Frame(Obstacle::Missing(missing)) => {
                let (wanted, held) = (self.addresses_of(missing), self.addresses_of(cell));
                let near = |&a: &Term| {
                    held.iter()
                        .any(|&b| table.equal(a, b) || is_part(a, b) || is_part(b, a))
                };
                wanted.iter().any(near)
            }
            _ => false,
        }
    }

    /// Whether something is known of a folded cell's shape, so that most of its cases will close.
    pub(super) fn is_half_known(&self, folded: &Folded) -> bool {
        let (table, cell) = (self.table, folded.cell);
        let is_control = table
            .logic
            .head_constant(cell)
            .is_some_and(|head| table.is_control(head));
        is_control
            || folded.is_narrowed
            || self
                .addresses_of(cell)
                .into_iter()
                .any(|at| table.cases(at) > 1 && table.construction(at).is_some())
    }
}
