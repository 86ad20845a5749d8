//! Finds what follows beyond the graph. Whatever is true in one solution is a guess. Another solution
//! rules guesses out, and a guess whose negation has no solution is a fact.

use super::state::State;
use super::successors::Use;
use crate::logic::Term;
use crate::search::{Literal, Search};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Linear;
use crate::steps::arithmetic::decision::branch_and_bound::Outcome;
use crate::steps::arithmetic::limits::{
    EFFORT_PER_PIVOT, QUESTION_FUEL, ROUND_FUEL, SCANS_PER_EFFORT,
};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};
use crate::steps::graph;

/// A comparison or an equation, with its value in every solution so far.
struct Guess {
    atom: Term,
    /// At most zero if it is a comparison and holds, and zero if it is an equation and holds.
    form: Linear,
    is_equation: bool,
    value: bool,
}

/// Terms that are equal in every solution so far.
type Group = Vec<(Term, Linear)>;

impl State {
    /// Starts a round, and says whether there is a solution to go on with.
    fn has_solution(&mut self, search: &mut Search) -> bool {
        let outcome = self
            .integer_solver
            .start(search.logic(), &mut self.solver, ROUND_FUEL);
        self.charge(search, ROUND_FUEL);
        if let Outcome::Refuted(falsity) = &outcome {
            self.propagate(search, Term::FALSE, falsity.clone());
        }
        matches!(outcome, Outcome::Solved)
    }

    /// Counts what the integer solver has burnt of this much fuel against the search's budget.
    pub(crate) fn charge(&self, search: &Search, fuel: usize) -> usize {
        let burnt = fuel - self.integer_solver.fuel + 1;
        search.spend(
            burnt as u64
                * (EFFORT_PER_PIVOT + self.integer_solver.rows() as u64 / SCANS_PER_EFFORT),
        );
        burnt
    }

    fn evaluate(&self, form: &Linear, is_equation: bool) -> bool {
        let value = self.integer_solver.value(form);
        if is_equation {
            value.is_zero()
        } else {
            !value.is_positive()
        }
    }

    /// Splits each group by the values in the latest solution, and drops what is left alone.
    fn refine(&self, groups: Vec<Group>) -> Vec<Group> {
        let mut refined = Vec::new();
        for mut group in groups {
            group.sort_by_cached_key(|(_, form)| self.integer_solver.value(form));
            let parts = group.chunk_by(|a, b| {
                self.integer_solver.value(&a.1) == self.integer_solver.value(&b.1)
            });
            refined.extend(parts.filter(|part| part.len() > 1).map(<[_]>::to_vec));
        }
        refined
    }

    /// The open atoms, the values of bounded arguments, and the arguments as a group for each carrier.
    fn first_guesses(&mut self, search: &Search, uses: &[Use]) -> (Vec<Guess>, Vec<Group>) {
        let logic = search.logic();
        let mut guesses = Vec::new();
        for atom in self
            .atoms
            .iter()
            .rev()
            .filter(|atom| search.value(Literal::new(atom.node, true)).is_none())
        {
            let (term, is_equation) = (search.term(atom.node), atom.converse.is_some());
            let form = match self.solver.vocabulary.equation(logic, term) {
                Some((a, b)) => self
                    .solver
                    .polynomials
                    .read(logic, a)
                    .minus(&self.solver.polynomials.read(logic, b)),
                None => atom.query.form.clone(),
            };
            guesses.push(Guess {
                atom: term,
                value: self.evaluate(&form, is_equation),
                form,
                is_equation,
            });
        }
        let vocabulary = self.solver.vocabulary;
        let (mut naturals, mut integers) = (Group::new(), Group::new());
        for same_class in uses.chunk_by(|a, b| a.argument == b.argument) {
            let node = same_class[0].argument;
            let (term, place) = (search.term(node), self.terms.place(node));
            let form = self.solver.polynomials.read(logic, term);
            let ty = logic.type_of(term);
            let is_bounded = place.is_some_and(|(at, _)| {
                self.solver.graph.distance(*at, graph::Node::ZERO).is_some()
            });
            if is_bounded && !self.constants.is_numeral(search, node) {
                let value = self.integer_solver.value(&form);
                let atom = logic.equation(term, vocabulary.numeral(logic, ty, &value));
                guesses.push(Guess {
                    atom,
                    form: form.minus(&Linear::constant(value)),
                    is_equation: true,
                    value: true,
                });
            }
            match ty == vocabulary.nat.ty {
                true => naturals.push((term, form)),
                false => integers.push((term, form)),
            }
        }
        (guesses, vec![naturals, integers])
    }

    /// Gives values to the atoms that follow, and merges the arguments that must be equal.
    pub(crate) fn probe(&mut self, search: &mut Search, uses: &[Use]) {
        if !self.has_solution(search) {
            return;
        }
        let logic = search.logic();
        let (mut guesses, arguments) = self.first_guesses(search, uses);
        let mut groups = self.refine(arguments);
        let mut fuel = ROUND_FUEL;
        while fuel > 0 && !search.is_contradictory() && !search.is_exhausted() {
            let literal = match (guesses.pop(), groups.last().map(Vec::as_slice)) {
                (Some(guess), _) if guess.value => guess.atom,
                (Some(guess), _) => logic.not(guess.atom),
                (None, Some([first, .., last])) => logic.equation(first.0, last.0),
                (None, _) => return,
            };
            self.integer_solver.fuel = QUESTION_FUEL;
            let outcome =
                self.integer_solver
                    .suppose(logic, &mut self.solver, logic.negate(literal));
            fuel = fuel.saturating_sub(self.charge(search, QUESTION_FUEL));
            if let Outcome::Solved = outcome {
                guesses
                    .retain(|guess| self.evaluate(&guess.form, guess.is_equation) == guess.value);
                groups = self.refine(groups);
                continue;
            }
            if let Outcome::Refuted(falsity) = outcome {
                self.propagate(
                    search,
                    literal,
                    Reason::Contradiction { literal, falsity }.into(),
                );
            }
            if let Some(group) = groups.last_mut() {
                group.pop_if(|last| {
                    logic
                        .as_equation(literal)
                        .is_some_and(|(_, right)| right == last.0)
                });
            }
            groups.pop_if(|group| group.len() < 2);
        }
    }

    /// Looks for a solution in which different arguments of each function differ. If there is none,
    /// as with `f i`, `f 0` and `f 1` when `i ≤ 1`, opens a box for each equation to blame.
    pub(crate) fn separate(&mut self, search: &mut Search, uses: &[Use]) {
        let logic = search.logic();
        let mut positions = Vec::new();
        let mut arguments = Vec::new();
        for &Use { argument, parent } in uses {
            let ty = logic.type_of(search.term(argument));
            let position = (search.head(parent), search.arguments(parent).len(), ty);
            let index = positions
                .iter()
                .position(|known| *known == position)
                .unwrap_or_else(|| {
                    positions.push(position);
                    positions.len() - 1
                });
            arguments.push((index, argument));
        }
        arguments.sort_unstable();
        arguments.dedup();
        if arguments.len() == positions.len() || !self.has_solution(search) {
            return;
        }
        let mut distinct: Vec<(Term, Evidence)> = Vec::new();
        self.integer_solver.fuel = QUESTION_FUEL;
        let outcome = loop {
            let mut valued: Vec<(usize, Int, _)> = Vec::new();
            for &(position, node) in &arguments {
                let form = self.solver.polynomials.read(logic, search.term(node));
                valued.push((position, self.integer_solver.value(&form), node));
            }
            valued.sort_unstable();
            let known = distinct.len();
            for pair in valued
                .windows(2)
                .filter(|pair| (pair[0].0, &pair[0].1) == (pair[1].0, &pair[1].1))
            {
                let [a, b] = [pair[0].2, pair[1].2].map(|node| search.term(node));
                let assumed = Evidence::assumed(logic.not(logic.equation(a, b)));
                distinct.push((logic.equation(a, b), assumed.clone()));
                self.integer_solver
                    .guarded
                    .push(self.solver.separation(logic, [a, b], assumed));
            }
            if distinct.len() == known {
                break Outcome::Solved;
            }
            match self.integer_solver.solve(logic, &mut self.solver, 0) {
                Outcome::Solved => {}
                outcome => break outcome,
            }
        };
        self.charge(search, QUESTION_FUEL);
        if let Outcome::Refuted(falsity) = outcome {
            for (equation, _) in distinct.iter().filter(|(_, assumed)| falsity.uses(assumed)) {
                search.open_case(*equation, 0);
            }
        }
    }
}
