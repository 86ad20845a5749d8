//! The rules for `∧⇩A`, `∨⇩A` and `-*` at the top of a goal, and among the cells of a heap.
//!
//! In a heap each is one cell, and is taken apart only when execution cannot go on with it whole. So
//! those that a program does not touch cost nothing.

use super::program::{Executor, Found, only};
use super::transition::{Halt, Transition, TransitionKind};
use crate::logic::{LemmaName, Result, Term, Thm};
use crate::steps::separation::matching::frame::{Obstacle, Request, infer};
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::Bindings;
use crate::steps::separation::vocabulary::{Connective, address, by, remove_cells, star};

impl Executor<'_> {
    /// Proves a goal that is made by this connective.
    pub(crate) fn introduce(&self, connective: Connective) -> Result<Found> {
        let logic = self.view.logic;
        let lemma = match connective {
            Connective::Conjunction(..) => LemmaName::GoalConjunction,
            Connective::Wand(..) => LemmaName::GoalWand,
            Connective::Disjunction(..) => return self.either_disjunct(),
        };
        let next = by(logic, lemma, &[self.state.theorem])?;
        Ok(only(Transition::new(
            next,
            ProofBuilder::new(self.view),
            self.position.clone(),
        )))
    }

    /// Offers a proof of each disjunct. The search needs only the disjunction of their conditions.
    fn either_disjunct(&self) -> Result<Found> {
        let logic = self.view.logic;
        let attempt = |lemma| {
            let mut executor = self.clone();
            executor.state = self.state.by(logic, lemma, &[])?;
            match Connective::of(logic, executor.state.goal) {
                Some(Connective::Disjunction(..)) if self.cells != [executor.state.goal] => {
                    executor.either_disjunct()
                }
                _ => executor.entail(executor.state.goal),
            }
        };
        let (mut transitions, halt) = attempt(LemmaName::GoalLeft)?;
        let (others, other_halt) = attempt(LemmaName::GoalRight)?;
        let halt = if transitions.is_empty() && !others.is_empty() {
            other_halt
        } else {
            halt
        };
        transitions.extend(others);
        Ok((transitions, halt))
    }

    /// Takes apart one of these cells. A disjunction goes first, since splitting it loses nothing.
    /// With `every_way`, all wands and conjunctions are tried, and not only the first.
    pub(crate) fn eliminations(
        &self,
        cells: &[Term],
        halt: &Halt,
        every_way: bool,
    ) -> Result<Vec<Transition>> {
        let logic = self.view.logic;
        let mut compound: Vec<_> = cells
            .iter()
            .filter_map(|&cell| Some((cell, Connective::of(logic, cell)?)))
            .collect();
        compound.sort_by_key(|&(cell, connective)| {
            (
                !self.mentions_missing_cell(cell, halt),
                !matches!(connective, Connective::Disjunction(..)),
            )
        });
        let mut transitions = Vec::new();
        for (cell, connective) in compound {
            match connective {
                Connective::Disjunction(..) => {
                    let focused = self.state.focus(logic, cell)?;
                    let cases = by(logic, LemmaName::OpenDisjunction, &[focused.theorem])?;
                    transitions.push(self.replacing(cell, cases, ProofBuilder::new(self.view)));
                    break;
                }
                Connective::Conjunction(left, right) => {
                    for lemma in [LemmaName::InfLeft, LemmaName::InfRight] {
                        let projection = logic.instance(lemma, &[("P", left), ("Q", right)])?;
                        let next = self.state.focus(logic, cell)?.weaken(logic, projection)?;
                        transitions.push(self.replacing(
                            cell,
                            next.theorem,
                            ProofBuilder::new(self.view),
                        ));
                    }
                }
                Connective::Wand(premise, conclusion) => {
                    transitions.extend(self.apply_wand(cell, premise, conclusion)?)
                }
            }
            if !every_way && !transitions.is_empty() {
                break;
            }
        }
        Ok(transitions)
    }

    fn mentions_missing_cell(&self, cell: Term, halt: &Halt) -> bool {
        let logic = self.view.logic;
        match *halt {
            Halt::Frame(Obstacle::Missing(missing)) => {
                logic.occurs(address(logic, missing).unwrap_or(missing), cell)
            }
            _ => false,
        }
    }

    fn apply_wand(
        &self,
        wand: Term,
        premise: Term,
        conclusion: Term,
    ) -> Result<Option<Transition>> {
        let (view, logic) = (self.view, self.view.logic);
        let request = Request {
            framed: true,
            guessing: false,
        };
        let others = remove_cells(self.cells, &[wand]);
        let Ok(plan) = infer(view, request, &others, premise, (Bindings::default(), &[])) else {
            return Ok(None);
        };
        let mut builder = ProofBuilder::new(view);
        let supply = builder.supply(&plan)?;
        let values = [("A", supply.0), ("P", premise), ("Q", conclusion)];
        let rule = logic.instance(LemmaName::ApplyWand, &values)?;
        let entailment = logic.mp(rule, builder.proof(supply)?)?;
        let next = self
            .state
            .focus(logic, star(logic, supply.0, wand))?
            .weaken(logic, entailment)?;
        Ok(Some(self.replacing(wand, next.theorem, builder)))
    }

    fn replacing(&self, cell: Term, theorem: Thm, builder: ProofBuilder) -> Transition {
        Transition {
            kind: TransitionKind::Expansion(cell),
            ..Transition::new(theorem, builder, self.position.clone())
        }
    }
}
