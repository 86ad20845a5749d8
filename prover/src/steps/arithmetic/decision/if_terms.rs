//! Bounds a term `if c then a else b` by what holds of it in both cases.
//!
//! In a chain of n such terms, a bound from one end to the other is then a path in the graph. By case
//! splits it would take a proof for each of the 2ⁿ ways through.

use super::solver::Solver;
use crate::logic::{Logic, Term};
use crate::search::{Premise, Search};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Linear;
use crate::steps::arithmetic::limits::{
    EFFORT_PER_PIVOT, MAX_CASE_EDGES, MAX_WEIGHT, RECENT_NEIGHBOURS,
};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};
use crate::steps::graph::{Edge, Node};

/// `term` is `if condition then values[0] else values[1]`.
#[derive(Clone, Copy)]
pub(crate) struct IfTerm {
    pub(crate) term: Term,
    pub(crate) condition: Term,
    pub(crate) values: [Term; 2],
}

/// What is known in one case.
struct Case {
    /// The value of the term is this node plus the offset.
    value: Node,
    offset: i64,
    /// That the term has that value, from the assumption about the condition.
    equation: Evidence,
    /// The bounds that hold only under that assumption.
    edges: Vec<(Edge, Evidence)>,
}

#[derive(Clone, Copy)]
enum Side {
    Upper,
    Lower,
}

/// A path that may use the edges of a case besides those of the graph.
#[derive(Clone)]
struct Route {
    from: Node,
    to: Node,
    weight: i64,
    /// The places of the case's edges that it uses, in order.
    through: Vec<usize>,
}

impl IfTerm {
    fn assumptions(&self, logic: &Logic) -> [Term; 2] {
        [self.condition, logic.not(self.condition)]
    }

    /// In each case, that the term equals its value.
    fn equations(&self, logic: &Logic) -> [Evidence; 2] {
        [0, 1].map(|case| {
            let assumption = self.assumptions(logic)[case];
            let equation = logic.equation(self.term, self.values[case]);
            Reason::Branch {
                assumption,
                equation,
            }
            .into()
        })
    }

    /// Adds bounds for the term by the nodes near its values and its condition.
    pub(crate) fn bound(&self, search: &Search, solver: &mut Solver) {
        let logic = search.logic();
        let [Some(first), Some(second)] = [0, 1].map(|case| Case::new(search, solver, self, case))
        else {
            return;
        };
        let own = solver.polynomials.read(logic, self.term).part;
        let own = solver.node(&own);
        let mut near = vec![first.value, second.value];
        for (monomial, _) in solver.part(first.value).iter() {
            near.extend(solver.known_node(*monomial));
        }
        let edges = first.edges.iter().chain(&second.edges);
        for node in edges.flat_map(|(edge, _)| [edge.from, edge.to]) {
            if !near.contains(&node) {
                near.push(node);
            }
        }
        let mut further: Vec<Node> = solver.graph.neighbours(first.value).collect();
        further.retain(|node| *node != own && !near.contains(node));
        further.sort_unstable_by_key(|node| std::cmp::Reverse(node.index()));
        if first.value != second.value {
            near.extend(further.drain(..further.len().min(RECENT_NEIGHBOURS)));
        }
        let cases = [first, second];
        for side in [Side::Upper, Side::Lower] {
            let mut is_bounded = false;
            for &other in &near {
                is_bounded |= self.bound_by(search, solver, &cases, side, [own, other])
                    && other != Node::ZERO;
            }
            // Bounds by nodes further away mostly follow from one by a near node.
            for &other in &further {
                is_bounded =
                    is_bounded || self.bound_by(search, solver, &cases, side, [own, other]);
            }
            self.bound_by(search, solver, &cases, side, [own, Node::ZERO]);
        }
    }

    /// Adds the weaker of the two cases' bounds by `other`, and says whether both have one.
    fn bound_by(
        &self,
        search: &Search,
        solver: &mut Solver,
        cases: &[Case; 2],
        side: Side,
        [own, other]: [Node; 2],
    ) -> bool {
        let logic = search.logic();
        search.spend(EFFORT_PER_PIVOT);
        let routes = cases
            .each_ref()
            .map(|case| case.route(solver, side.order(case.value, other)));
        let ([Some(if_true), Some(if_false)], false) = (routes, own == other) else {
            return false;
        };
        let weight = |case: &Case, route: &Route| match side {
            Side::Upper => route.weight + case.offset,
            Side::Lower => route.weight - case.offset,
        };
        let [from, to] = side.order(own, other);
        let edge = Edge {
            from,
            to,
            weight: weight(&cases[0], &if_true).max(weight(&cases[1], &if_false)),
        };
        if !solver.graph.entails(edge) {
            let literal = solver.statement(logic, edge);
            let bounds = [
                cases[0].bounds(solver, &if_true, side),
                cases[1].bounds(solver, &if_false, side),
            ];
            self.assume_by_cases(logic, solver, literal, bounds);
        }
        true
    }

    /// Adds that the sum or the difference of two terms with one condition is the same in both cases, if
    /// it is. A branch that increments one of two counters keeps their sum known in this way.
    pub(crate) fn relate(&self, logic: &Logic, solver: &mut Solver, other: &Self) {
        if logic.type_of(self.term) != logic.type_of(other.term) {
            return;
        }
        let [own_gap, other_gap] = [self, other].map(|term| {
            let [a, b] = term
                .values
                .map(|value| solver.polynomials.read(logic, value));
            a.minus(&b)
        });
        let sum = |a, b| solver.vocabulary.sum(logic, a, b);
        let (sides, other_side) = if own_gap == other_gap {
            (
                [
                    sum(self.term, other.values[0]),
                    sum(other.term, self.values[0]),
                ],
                Side::Lower,
            )
        } else if own_gap.plus_times(&Int::ONE, &other_gap) == Linear::constant(Int::ZERO) {
            (
                [
                    sum(self.term, other.term),
                    sum(self.values[0], other.values[0]),
                ],
                Side::Upper,
            )
        } else {
            return;
        };
        let [own, others] = [self, other].map(|term| term.equations(logic));
        for (side, other_side) in [
            (Side::Upper, other_side),
            (Side::Lower, other_side.opposite()),
        ] {
            let [left, right] = side.order(sides[0], sides[1]);
            let bounds =
                [0, 1].map(|case| vec![side.read(&own[case]), other_side.read(&others[case])]);
            self.assume_by_cases(
                logic,
                solver,
                solver.vocabulary.at_most(logic, left, right),
                bounds,
            );
        }
    }

    /// Adds a comparison, given for each case some bounds whose sum implies it.
    fn assume_by_cases(
        &self,
        logic: &Logic,
        solver: &mut Solver,
        literal: Term,
        bounds: [Vec<Evidence>; 2],
    ) {
        let denial = Evidence::assumed(logic.not(literal));
        let [if_true, if_false] =
            bounds.map(|bounds| Evidence::cycle(bounds.into_iter().chain([denial.clone()])));
        let falsity = Reason::Cases {
            atom: self.condition,
            if_true,
            if_false,
        }
        .into();
        solver.assume(
            logic,
            literal,
            &Reason::Contradiction { literal, falsity }.into(),
        );
    }
}

impl Side {
    /// The lesser and the greater, when `own` is bounded by `other`.
    fn order<T>(self, own: T, other: T) -> [T; 2] {
        match self {
            Self::Upper => [own, other],
            Self::Lower => [other, own],
        }
    }

    fn opposite(self) -> Self {
        match self {
            Self::Upper => Self::Lower,
            Self::Lower => Self::Upper,
        }
    }

    /// An equation as a bound of its left side.
    fn read(self, equation: &Evidence) -> Evidence {
        match self {
            Self::Upper => equation.clone(),
            Self::Lower => Reason::Reversed(equation.clone()).into(),
        }
    }
}

/// The assumption, and the conclusion of each fact `assumption ⟶ conclusion`.
fn consequences(search: &Search, assumption: Term) -> Vec<(Term, Evidence)> {
    let (logic, assumed) = (search.logic(), Evidence::assumed(assumption));
    let mut found = vec![(assumption, assumed.clone())];
    for &fact in search.facts().iter().filter(|fact| fact.is_positive()) {
        if let Some((premise, conclusion)) = logic.as_implies(search.term(fact.atom()))
            && premise == assumption
            && search.is_relevant(fact.atom())
        {
            let implication = Reason::Premise(Premise::Fact(fact)).into();
            found.push((
                conclusion,
                Reason::Detach(implication, assumed.clone()).into(),
            ));
        }
    }
    found
}

impl Case {
    fn new(search: &Search, solver: &mut Solver, term: &IfTerm, case: usize) -> Option<Self> {
        let logic = search.logic();
        let Linear { part, constant } = solver.polynomials.read(logic, term.values[case]);
        let offset =
            Some(constant.within(MAX_WEIGHT)).filter(|&offset| Int::from(offset) == constant)?;
        let mut edges = Vec::new();
        for (statement, evidence) in consequences(search, term.assumptions(logic)[case]) {
            for bound in solver.bounds_of(logic, statement, &evidence) {
                let edge = solver.edge(&bound.form);
                edges.extend((edge.weight.abs() <= MAX_WEIGHT).then_some((edge, bound.evidence)));
            }
        }
        edges.truncate(MAX_CASE_EDGES);
        let equation = term.equations(logic)[case].clone();
        Some(Self {
            value: solver.node(&part),
            offset,
            equation,
            edges,
        })
    }

    /// The shortest route between two nodes, by Bellman-Ford over the edges of the case.
    fn route(&self, solver: &Solver, [from, to]: [Node; 2]) -> Option<Route> {
        let start = Route {
            from,
            to: from,
            weight: 0,
            through: Vec::new(),
        };
        // For each edge of the case, the shortest route that ends with it.
        let mut best: Vec<Option<Route>> = vec![None; self.edges.len()];
        let shortest_to = |best: &[Option<Route>], to: Node, unused: Option<usize>| {
            let routes = std::iter::once(&start).chain(best.iter().flatten());
            let (weight, route) = routes
                .filter(|route| unused.is_none_or(|place| !route.through.contains(&place)))
                .filter_map(|route| {
                    Some((route.weight + solver.graph.distance(route.to, to)?, route))
                })
                .min_by_key(|&(weight, _)| weight)?;
            Some(Route {
                to,
                weight,
                ..route.clone()
            })
        };
        for _ in 0..self.edges.len() {
            let mut has_improved = false;
            for (place, (edge, _)) in self.edges.iter().enumerate() {
                let Some(mut route) = shortest_to(&best, edge.from, Some(place)) else {
                    continue;
                };
                route.to = edge.to;
                route.weight += edge.weight;
                route.through.push(place);
                if best[place]
                    .as_ref()
                    .is_none_or(|old| route.weight < old.weight)
                {
                    best[place] = Some(route);
                    has_improved = true;
                }
            }
            if !has_improved {
                break;
            }
        }
        shortest_to(&best, to, None)
    }

    /// The bounds along a route, and the one between the term and its value.
    fn bounds(&self, solver: &Solver, route: &Route, side: Side) -> Vec<Evidence> {
        let (mut bounds, mut here) = (Vec::new(), route.from);
        for &place in &route.through {
            let (edge, evidence) = &self.edges[place];
            bounds.extend(solver.graph.path(here, edge.from));
            bounds.push(evidence.clone());
            here = edge.to;
        }
        bounds.extend(solver.graph.path(here, route.to));
        bounds.push(side.read(&self.equation));
        bounds
    }
}
