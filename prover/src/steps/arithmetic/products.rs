//! Links a product of unknowns to what the graph knows of its factors: `x ≤ y` gives `m * x ≤ m * y`.
//!
//! New monomials come only from putting an equal sum or product in place of a factor.

use rustc_hash::FxHashSet;

use super::evidence::Reason;
use super::int::Int;
use super::limits::{MAX_DEGREE, MAX_SCALED_BOUNDS};
use super::linear::{Linear, Monomial};
use super::polynomial::Factors;
use super::solver::Solver;
use crate::logic::Logic;
use crate::steps::graph::{Edge, Node};

/// The bounds that have been multiplied in the current box, each with its multiplier.
#[derive(Default)]
pub(super) struct Products {
    order: Vec<(Monomial, Edge)>,
    done: FxHashSet<(Monomial, Edge)>,
}

impl Products {
    pub(super) fn mark(&self) -> usize {
        self.order.len()
    }

    pub(super) fn undo(&mut self, mark: usize) {
        for scaled in self.order.drain(mark..) {
            self.done.remove(&scaled);
        }
    }

    /// Adds the multiples of bounds that speak of the products met so far.
    pub(super) fn scale(&mut self, logic: &Logic, solver: &mut Solver) {
        for index in 0..solver.monomials.len() {
            let factors = solver.polynomials.factors(solver.monomials[index]).clone();
            if factors.len() == 1 {
                continue;
            }
            for place in 0..factors.len() {
                let mut others = factors.clone();
                let Some(node) = solver.known_node(others.remove(place)) else {
                    continue;
                };
                let multiplier = solver.polynomials.product(logic, &others);
                for edge in useful_edges(solver, node, &others) {
                    if self.order.len() < MAX_SCALED_BOUNDS && self.done.insert((multiplier, edge))
                    {
                        self.order.push((multiplier, edge));
                        multiply(logic, solver, multiplier, edge);
                    }
                }
            }
        }
    }
}

/// The shortest paths from and to a factor that are worth multiplying by the other factors.
fn useful_edges(solver: &Solver, factor: Node, others: &Factors) -> Vec<Edge> {
    let mut edges = Vec::new();
    for neighbour in solver.graph.neighbours(factor) {
        let both = [(factor, neighbour), (neighbour, factor)].map(|(from, to)| {
            solver
                .graph
                .distance(from, to)
                .map(|weight| Edge { from, to, weight })
        });
        let part = solver.part(neighbour);
        let multiples = part.iter().map(|(monomial, _)| {
            let mut factors = solver.polynomials.factors(*monomial).clone();
            factors.extend_from_slice(others);
            factors.sort_unstable();
            factors
        });
        let is_met = |factors: Factors| {
            solver
                .polynomials
                .known_product(&factors)
                .and_then(|product| solver.known_node(product))
                .is_some()
        };
        let is_equal = matches!(both, [Some(up), Some(down)] if up.weight == -down.weight);
        let is_atom = matches!(part[..], [(monomial, Int::Small(1))] if solver.polynomials.factors(monomial).len() == 1);
        let expands =
            is_equal && !is_atom && multiples.clone().all(|factors| factors.len() <= MAX_DEGREE);
        if expands || multiples.clone().all(is_met) {
            edges.extend(
                both.into_iter()
                    .flatten()
                    .filter(|edge| edge.from != Node::ZERO || edge.weight < 0),
            );
        }
    }
    edges
}

fn multiply(logic: &Logic, solver: &mut Solver, multiplier: Monomial, edge: Edge) {
    let nat = solver.nat;
    let [left, right] =
        [(edge.from, -edge.weight), (edge.to, edge.weight)].map(|(node, constant)| {
            let form = Linear {
                part: solver.part(node).clone(),
                constant: constant.max(0).into(),
            };
            solver.polynomials.write(logic, &form)
        });
    let bound = solver.along(logic, nat.at_most(logic, left, right), edge, &Int::ONE);
    let factor = solver.polynomials.monomial_term(multiplier);
    let statement = nat.at_most(
        logic,
        nat.product(logic, factor, left),
        nat.product(logic, factor, right),
    );
    solver.assume(logic, statement, &Reason::Scaled(factor, bound).into());
}
