//! Links a product of unknowns to what the graph knows of its factors: `x ≤ y` gives `m * x ≤ m * y`.
//!
//! A new monomial has an equal sum, product or earlier atom in place of a factor, or late in the
//! search another factor that is comparable with it. On `int`, the sign of `m` must be known, unless `x = y`.

use rustc_hash::FxHashSet;

use super::solver::Solver;
use crate::logic::{LemmaName, Logic, Term};
use crate::search::Search;
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::{Monomial, Part};
use crate::steps::arithmetic::algebra::polynomial::Factors;
use crate::steps::arithmetic::limits::{
    EFFORT_PER_PIVOT, MAX_DEGREE, MAX_FACTORS_TO_SPLIT, MAX_SCALED_BOUNDS, MAX_VALUES_TO_TRY,
};
use crate::steps::arithmetic::proof::evidence::Reason;
use crate::steps::arithmetic::vocabulary::Comparison;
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
                let scaled = (multiplier, edge);
                if !self.done.contains(&scaled) && multiply(logic, solver, multiplier, edge) {
                    self.done.insert(scaled);
                    self.order.push(scaled);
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
    let (vocabulary, factorings) = (solver.vocabulary, factorings(logic, solver));
    let mut pairs = Vec::new();
    for &(factor, multiplier) in factorings.iter().take(MAX_FACTORS_TO_SPLIT) {
        let term = |monomial| solver.polynomials.monomial_term(monomial);
        if let Some(value) = solver
            .known_node(factor)
            .and_then(|node| next_value(solver, node))
        {
            let ty = logic.type_of(term(factor));
            pairs.push((term(factor), vocabulary.numeral(logic, ty, &value.into())));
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
        pairs.extend(rivals.map(|&(rival, _)| {
            let polynomials = &solver.polynomials;
            let ty =
                vocabulary.carrier(polynomials.is_natural(factor) && polynomials.is_natural(rival));
            let side = |monomial| polynomials.monomial_in(logic, ty, monomial);
            (side(factor), side(rival))
        }));
    }
    let open = pairs.into_iter().filter_map(|(left, right)| {
        let query = solver.query(
            logic,
            vocabulary.at_most(logic, left, right),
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

/// The `k` for which to ask whether a factor is at most `k`. That settles its sign first. Then it is the
/// value nearest to zero, if that is small or the factor has few values left.
fn next_value(solver: &Solver, factor: Node) -> Option<i64> {
    let least = solver.graph.distance(Node::ZERO, factor).map(|d| -d);
    let greatest = solver.graph.distance(factor, Node::ZERO);
    let has_few = (least.zip(greatest)).is_some_and(|(a, b)| b - a <= MAX_VALUES_TO_TRY);
    match (least, greatest) {
        (Some(least), _) if least >= 0 => (least <= 1 || has_few).then_some(least),
        (_, Some(greatest)) if greatest < 0 => (greatest == -1 || has_few).then_some(greatest - 1),
        _ => Some(-1),
    }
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
    let is_natural =
        solver.polynomials.is_natural(atom) && solver.polynomials.is_natural(multiplier);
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
                    .filter(|edge| !is_natural || edge.from != Node::ZERO || edge.weight < 0),
            );
        }
    }
    edges
}

/// Adds the multiple of a bound that the graph entails, and says whether enough is known for that.
fn multiply(logic: &Logic, solver: &mut Solver, multiplier: Monomial, edge: Edge) -> bool {
    let vocabulary = solver.vocabulary;
    let is_natural =
        solver.polynomials.is_natural(multiplier) && solver.carrier(edge) == vocabulary.nat.ty;
    let ty = vocabulary.carrier(is_natural);
    let factor = solver.polynomials.monomial_in(logic, ty, multiplier);
    let [left, right] = solver.sides(logic, ty, edge);
    let [low, high] = [left, right].map(|side| vocabulary.product(logic, factor, side));
    let bound = solver.along(
        logic,
        vocabulary.at_most(logic, left, right),
        edge,
        &Int::ONE,
    );
    if is_natural {
        let statement = vocabulary.at_most(logic, low, high);
        solver.assume(logic, statement, &Reason::Scaled(factor, bound).into());
        return true;
    }
    let zero = vocabulary.numeral(logic, ty, &Int::ZERO);
    let is_positive = Edge {
        from: Node::ZERO,
        to: solver.node(&Part::single(multiplier, Int::ONE)),
        weight: 0,
    };
    let entailed = |[a, b]: [Term; 2], edge| {
        let literal = vocabulary.at_most(logic, a, b);
        (solver.graph.entails(edge)).then(|| solver.along(logic, literal, edge, &Int::ONE))
    };
    let (statement, reason) = if let Some(sign) = entailed([zero, factor], is_positive) {
        let reason = Reason::Lemma(LemmaName::IntBoundTimes, vec![bound, sign]);
        (vocabulary.at_most(logic, low, high), reason)
    } else if let Some(sign) = entailed([factor, zero], is_positive.reversed()) {
        let reason = Reason::Lemma(LemmaName::IntBoundTimesNegative, vec![bound, sign]);
        (vocabulary.at_most(logic, high, low), reason)
    } else if let Some(converse) = entailed([right, left], edge.reversed()) {
        let equation = Reason::Lemma(LemmaName::LeAntisym, vec![bound, converse]).into();
        (
            logic.equation(low, high),
            Reason::Multiplied(factor, equation),
        )
    } else {
        return false;
    };
    solver.assume(logic, statement, &reason.into());
    true
}

/// Adds that the square of an `int` is not negative.
pub(crate) fn bound_square(logic: &Logic, solver: &mut Solver, root: Term) {
    let vocabulary = solver.vocabulary;
    let zero = vocabulary.numeral(logic, logic.type_of(root), &Int::ZERO);
    let square = vocabulary.product(logic, root, root);
    let evidence = Reason::Square { zero, square }.into();
    solver.assume(logic, vocabulary.at_most(logic, zero, square), &evidence);
}
