//! Links a product of unknowns to what the graph knows of its factors: `x ≤ y` gives `m * x ≤ m * y`.
//!
//! A new monomial has an equal sum, product or earlier atom in place of a factor, or late in the
//! search another factor that is comparable with it.

use rustc_hash::FxHashSet;

use super::solver::Solver;
use crate::logic::{Logic, Term};
use crate::search::Search;
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Monomial;
use crate::steps::arithmetic::algebra::polynomial::Factors;
use crate::steps::arithmetic::limits::{
    EFFORT_PER_PIVOT, MAX_DEGREE, MAX_FACTORS_TO_SPLIT, MAX_SCALED_BOUNDS, MAX_VALUES_TO_TRY,
};
use crate::steps::arithmetic::proof::evidence::Reason;
use crate::steps::arithmetic::vocabulary::{Comparison, numeral};
use crate::steps::graph::{Edge, Node};

/// The bounds that have been multiplied in the current box, each with its multiplier.
#[derive(Default)]
pub(crate) struct Products {
    order: Vec<(Monomial, Edge)>,
    done: FxHashSet<(Monomial, Edge)>,
}

impl Products {
    pub(crate) fn mark(&self) -> usize {
        self.order.len()
    }

    pub(crate) fn undo(&mut self, mark: usize) {
        for scaled in self.order.drain(mark..) {
            self.done.remove(&scaled);
        }
    }

    /// Adds the multiples of bounds that speak of the products met so far, and says whether there were
    /// any. With `bridge`, a bound between two factors may bring in a product, as `a * b` is needed between
    /// `a * a` and `b * b`.
    pub(crate) fn scale(&mut self, search: &Search, solver: &mut Solver, bridge: bool) -> bool {
        let (logic, known) = (search.logic(), self.order.len());
        let factorings = factorings(logic, solver);
        let factors = factorings
            .iter()
            .filter(|_| bridge)
            .take(MAX_FACTORS_TO_SPLIT);
        let factors: Vec<Node> = factors
            .filter_map(|&(factor, _)| solver.known_node(factor))
            .collect();
        for (factor, multiplier) in factorings {
            if self.order.len() >= MAX_SCALED_BOUNDS {
                break;
            }
            for edge in useful_edges(search, solver, factor, multiplier, &factors) {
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

/// The first few open comparisons that would give more to multiply: of a factor with its least value, of
/// factors that have the same multiplier, and of the bases of two powers with the same exponent.
pub(crate) fn cases(logic: &Logic, solver: &mut Solver) -> Vec<Term> {
    let (nat, factorings) = (solver.nat, factorings(logic, solver));
    let mut pairs = Vec::new();
    for &(factor, multiplier) in factorings.iter().take(MAX_FACTORS_TO_SPLIT) {
        let term = |monomial| solver.polynomials.monomial_term(monomial);
        if let Some(least) = solver
            .known_node(factor)
            .and_then(|node| next_value(solver, node))
        {
            pairs.push((term(factor), numeral(logic, &least.into())));
        }
        let rivals =
            factorings
                .iter()
                .take(MAX_FACTORS_TO_SPLIT)
                .filter(|&&(other, its_multiplier)| {
                    let exponent_here = exponent(solver, factor, multiplier);
                    other != factor
                        && (its_multiplier == multiplier
                            || exponent_here.is_some()
                                && exponent_here == exponent(solver, other, its_multiplier))
                });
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

/// The exponent, if the factor times the multiplier is a power of that factor.
fn exponent(solver: &Solver, factor: Monomial, multiplier: Monomial) -> Option<usize> {
    let others = solver.polynomials.factors(multiplier);
    others
        .iter()
        .all(|&other| other == factor)
        .then_some(others.len() + 1)
}

/// The least value of a factor, if that is zero or one or the factor has few values left.
fn next_value(solver: &Solver, factor: Node) -> Option<i64> {
    let least = -solver.graph.distance(Node::ZERO, factor)?;
    let greatest = solver.graph.distance(factor, Node::ZERO);
    (least <= 1 || greatest? - least <= MAX_VALUES_TO_TRY).then_some(least)
}

/// The shortest paths from and to a factor that are worth multiplying by the other factors.
fn useful_edges(
    search: &Search,
    solver: &Solver,
    atom: Monomial,
    multiplier: Monomial,
    bridged: &[Node],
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
        let bridges = bridged.contains(&factor) && bridged.contains(&neighbour);
        if expands || bridges || multiples.clone().all(is_met) {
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
    let [left, right] = solver.sides(logic, edge);
    let bound = solver.along(logic, nat.at_most(logic, left, right), edge, &Int::ONE);
    let factor = solver.polynomials.monomial_term(multiplier);
    let statement = nat.at_most(
        logic,
        nat.product(logic, factor, left),
        nat.product(logic, factor, right),
    );
    solver.assume(logic, statement, &Reason::Scaled(factor, bound).into());
}
