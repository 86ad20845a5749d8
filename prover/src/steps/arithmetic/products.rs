//! Links a product of unknowns to what the graph knows of its factors: `x ≤ y` gives `m * x ≤ m * y`.
//!
//! New monomials come only from putting an equal sum, product or earlier atom in place of a factor.

use rustc_hash::FxHashSet;

use super::evidence::Reason;
use super::int::Int;
use super::limits::{EFFORT_PER_PIVOT, MAX_DEGREE, MAX_FACTORS_TO_SPLIT, MAX_SCALED_BOUNDS};
use super::linear::{Linear, Monomial};
use super::polynomial::Factors;
use super::solver::Solver;
use super::vocabulary::Comparison;
use crate::logic::{Logic, Term};
use crate::search::Search;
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

    /// Adds the multiples of bounds that speak of the products met so far. Says whether there were any.
    pub(super) fn scale(&mut self, search: &Search, solver: &mut Solver) -> bool {
        let (logic, known) = (search.logic(), self.order.len());
        for (factor, multiplier) in factorings(logic, solver) {
            if self.order.len() >= MAX_SCALED_BOUNDS {
                break;
            }
            for edge in useful_edges(search, solver, factor, multiplier) {
                if self.done.insert((multiplier, edge)) {
                    self.order.push((multiplier, edge));
                    multiply(logic, solver, multiplier, edge);
                }
            }
        }
        self.order.len() > known
    }
}

/// Each way to read a product that has been met as one factor times the others.
fn factorings(logic: &Logic, solver: &mut Solver) -> Vec<(Monomial, Monomial)> {
    let mut found = Vec::new();
    for &product in &solver.monomials {
        let degree = solver.polynomials.factors(product).len();
        for place in (0..degree).filter(|_| (2..=MAX_DEGREE).contains(&degree)) {
            let mut others = solver.polynomials.factors(product).clone();
            found.push((
                others.remove(place),
                solver.polynomials.product(logic, &others),
            ));
        }
    }
    found.dedup();
    found
}

/// The first few open comparisons that would give more to multiply: of a factor with zero, and of
/// factors that have the same multiplier.
pub(super) fn cases(logic: &Logic, solver: &mut Solver) -> Vec<Term> {
    let (nat, factorings) = (solver.nat, factorings(logic, solver));
    let mut pairs = Vec::new();
    for &(factor, multiplier) in factorings.iter().take(MAX_FACTORS_TO_SPLIT) {
        let term = |monomial| solver.polynomials.monomial_term(monomial);
        pairs.push((term(factor), nat.zero));
        let rivals = factorings
            .iter()
            .take(MAX_FACTORS_TO_SPLIT)
            .filter(|other| other.1 == multiplier && other.0 != factor);
        pairs.extend(rivals.map(|other| (term(factor), term(other.0))));
    }
    let open = pairs.into_iter().filter_map(|(left, right)| {
        let query = solver.query(
            logic,
            nat.at_most(logic, left, right),
            Comparison {
                left,
                right,
                strict: false,
            },
        );
        solver.decide(&query).is_none().then_some(query.atom)
    });
    open.collect()
}

/// The shortest paths from and to a factor that are worth multiplying by the other factors.
fn useful_edges(
    search: &Search,
    solver: &Solver,
    atom: Monomial,
    multiplier: Monomial,
) -> Vec<Edge> {
    let (mut edges, others) = (Vec::new(), solver.polynomials.factors(multiplier));
    let Some(factor) = solver.known_node(atom) else {
        return edges;
    };
    for neighbour in solver.graph.neighbours(factor) {
        search.spend(EFFORT_PER_PIVOT);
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
        let is_later_atom = matches!(part[..], [(other, Int::Small(1))] if other > atom && solver.polynomials.factors(other).len() == 1);
        let expands = is_equal
            && !is_later_atom
            && multiples.clone().all(|factors| factors.len() <= MAX_DEGREE);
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
