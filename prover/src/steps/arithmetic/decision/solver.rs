//! What is known about `nat` and `int` in the current box, as linear bounds and guarded statements.
//!
//! Every bound is also an edge between the two sums that it compares, so the graph alone decides
//! difference logic, and takes other sums as opaque. Simplex reasons about what is inside them.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use crate::logic::{LemmaName, Logic, Term, Type};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::{Linear, Monomial, Part};
use crate::steps::arithmetic::algebra::polynomial::Polynomials;
use crate::steps::arithmetic::limits::{MAX_WEIGHT, STORED_PATHS};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};
use crate::steps::arithmetic::vocabulary::{Comparison, Vocabulary};
use crate::steps::graph::{self, Edge, Graph, Node};

/// A form that is at most zero. Its coefficients are coprime.
pub(crate) struct Bound {
    pub(crate) form: Linear,
    pub(crate) evidence: Evidence,
}

/// A comparison, prepared for asking whether it holds.
#[derive(Clone)]
pub(crate) struct Query {
    pub(crate) atom: Term,
    /// At most zero exactly when the atom holds.
    pub(crate) form: Linear,
    /// The same as an edge, after division by `divisor`.
    pub(crate) edge: Edge,
    divisor: Int,
}

/// `guard ⟶ conclusion`, where the conclusion is a comparison or an equation.
#[derive(Clone)]
pub(crate) struct Guarded {
    pub(crate) guard: Query,
    pub(crate) conclusion: Term,
    /// All at most zero exactly when the conclusion holds.
    pub(crate) forms: SmallVec<[Linear; 2]>,
    pub(crate) evidence: Evidence,
}

/// A state to go back to.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    graph: graph::Mark,
    parts: usize,
    pub(crate) bounds: usize,
    guarded: usize,
    settled: usize,
    monomials: usize,
    beyond_graph: bool,
}

pub(crate) struct Solver {
    pub(crate) vocabulary: Vocabulary,
    pub(crate) polynomials: Polynomials,
    pub(crate) graph: Graph<Evidence>,
    /// The sum that each node stands for, and the other way round.
    parts: Vec<Part>,
    nodes: FxHashMap<Part, Node>,
    /// The monomials that have nodes, in order of arrival.
    pub(crate) monomials: Vec<Monomial>,
    pub(crate) bounds: Vec<Bound>,
    /// Each with the graph's clock when its guard was last tested, or nothing once that is decided.
    guarded: Vec<(Guarded, Option<u64>)>,
    settled: Vec<usize>,
    /// Whether there is a sum or a constant that the graph does not understand.
    pub(crate) beyond_graph: bool,
    /// Evidence of `False`, once the bounds are contradictory.
    conflict: Option<Evidence>,
}

impl Solver {
    pub(crate) fn new(vocabulary: Vocabulary) -> Self {
        Self {
            vocabulary,
            polynomials: Polynomials::new(vocabulary),
            graph: Graph::new(STORED_PATHS),
            parts: vec![Part::default()],
            nodes: FxHashMap::from_iter([(Part::default(), Node::ZERO)]),
            monomials: Vec::new(),
            bounds: Vec::new(),
            guarded: Vec::new(),
            settled: Vec::new(),
            beyond_graph: false,
            conflict: None,
        }
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark {
            graph: self.graph.mark(),
            parts: self.parts.len(),
            bounds: self.bounds.len(),
            guarded: self.guarded.len(),
            settled: self.settled.len(),
            monomials: self.monomials.len(),
            beyond_graph: self.beyond_graph,
        }
    }

    pub(crate) fn undo(&mut self, mark: Mark) {
        self.graph.undo(mark.graph);
        for part in self.parts.drain(mark.parts..) {
            self.nodes.remove(&part);
        }
        for index in self.settled.drain(mark.settled..) {
            self.guarded[index].1 = Some(0);
        }
        self.guarded.truncate(mark.guarded);
        self.bounds.truncate(mark.bounds);
        self.monomials.truncate(mark.monomials);
        self.beyond_graph = mark.beyond_graph;
        self.conflict = None;
    }

    pub(crate) fn part(&self, node: Node) -> &Part {
        &self.parts[node.index()]
    }

    pub(crate) fn known_node(&self, monomial: Monomial) -> Option<Node> {
        self.nodes.get(&Part::single(monomial, Int::ONE)).copied()
    }

    /// Whether the node's sum can be written on `nat`.
    pub(crate) fn is_natural(&self, node: Node) -> bool {
        self.polynomials.is_natural_sum(self.part(node))
    }

    /// The node for a sum.
    pub(crate) fn node(&mut self, part: &Part) -> Node {
        if let Some(&node) = self.nodes.get(part) {
            return node;
        }
        let is_natural = self.polynomials.is_natural_sum(part);
        let node = match is_natural {
            true => self.graph.add_node(),
            false => self.graph.add_signed_node(),
        };
        self.parts.push(part.clone());
        self.nodes.insert(part.clone(), node);
        if let [(monomial, Int::Small(1))] = part[..] {
            self.monomials.push(monomial);
            for factor in self.polynomials.factors(monomial).clone() {
                self.beyond_graph |= factor != monomial;
                self.node(&Part::single(factor, Int::ONE));
            }
        } else {
            self.beyond_graph = true;
            for (monomial, _) in part.iter() {
                let from = self.node(&Part::single(*monomial, Int::ONE));
                let within = Edge {
                    from,
                    to: node,
                    weight: 0,
                };
                if is_natural {
                    self.graph.add_edge(within, None);
                }
            }
        }
        node
    }

    /// The edge which says that the form is at most zero. A huge weight is cut down to one that is
    /// still beyond every distance.
    pub(crate) fn edge(&mut self, form: &Linear) -> Edge {
        let [from, to] = form.part.split().map(|part| self.node(&part));
        let weight = -form.constant.within(i64::MAX / 2);
        self.beyond_graph |= weight.abs() > MAX_WEIGHT;
        Edge { from, to, weight }
    }

    /// The comparison that an edge stands for.
    pub(crate) fn statement(&self, logic: &Logic, edge: Edge) -> Term {
        let [left, right] = self.sides(logic, self.carrier(edge), edge);
        self.vocabulary.at_most(logic, left, right)
    }

    /// The narrowest carrier in which that comparison can be written.
    pub(crate) fn carrier(&self, edge: Edge) -> Type {
        let is_natural = self.is_natural(edge.from) && self.is_natural(edge.to);
        self.vocabulary.carrier(is_natural)
    }

    /// The two sides of that comparison.
    pub(crate) fn sides(&self, logic: &Logic, ty: Type, edge: Edge) -> [Term; 2] {
        [(edge.from, -edge.weight), (edge.to, edge.weight)].map(|(node, constant)| {
            let form = Linear {
                part: self.part(node).clone(),
                constant: constant.max(0).into(),
            };
            self.polynomials.write(logic, ty, &form)
        })
    }

    pub(crate) fn query(&mut self, logic: &Logic, atom: Term, comparison: Comparison) -> Query {
        let (form, divisor) = self.polynomials.excess(logic, comparison).tightened();
        Query {
            atom,
            edge: self.edge(&form),
            form,
            divisor,
        }
    }

    /// Evidence of a literal which says that `divisor` times the edge holds. The graph entails that.
    pub(crate) fn along(
        &self,
        logic: &Logic,
        literal: Term,
        edge: Edge,
        divisor: &Int,
    ) -> Evidence {
        let falsity = self.against(Evidence::assumed(logic.negate(literal)), edge, divisor);
        Reason::Contradiction { literal, falsity }.into()
    }

    /// `False`, from a bound which denies that `divisor` times the edge holds.
    fn against(&self, bound: Evidence, edge: Edge, divisor: &Int) -> Evidence {
        let path = self
            .graph
            .path(edge.from, edge.to)
            .into_iter()
            .map(|bound| (divisor.clone(), bound));
        Evidence::absurd(path.chain([(Int::ONE, bound)]).collect())
    }

    /// `False`, from evidence for a query that [`Self::decide`] finds false.
    pub(crate) fn refute(&self, bound: Evidence, query: &Query) -> Evidence {
        self.against(bound, query.edge.complement(), &query.divisor)
    }

    /// The truth value that the graph gives an atom.
    pub(crate) fn decide(&self, query: &Query) -> Option<bool> {
        if self.graph.entails(query.edge) {
            Some(true)
        } else {
            self.graph.entails(query.edge.complement()).then_some(false)
        }
    }

    /// Evidence for what [`Self::decide`] says.
    pub(crate) fn explain(&self, logic: &Logic, query: &Query, value: bool) -> Evidence {
        if value {
            self.along(logic, query.atom, query.edge, &query.divisor)
        } else {
            self.along(
                logic,
                logic.not(query.atom),
                query.edge.complement(),
                &query.divisor,
            )
        }
    }

    /// The forms that are at most zero exactly when a comparison or an equation holds.
    fn forms(&mut self, logic: &Logic, statement: Term) -> SmallVec<[Linear; 2]> {
        if let Some(comparison) = self.vocabulary.comparison(logic, statement) {
            return smallvec![self.polynomials.excess(logic, comparison)];
        }
        let sides = self
            .vocabulary
            .equation(logic, statement)
            .into_iter()
            .flat_map(|(a, b)| [(a, b), (b, a)]);
        sides
            .map(|(left, right)| {
                self.polynomials.excess(
                    logic,
                    Comparison {
                        left,
                        right,
                        strict: false,
                    },
                )
            })
            .collect()
    }

    /// A comparison or an equation as bounds, each rounded to the nearest that integers can meet.
    pub(crate) fn bounds_of(
        &mut self,
        logic: &Logic,
        statement: Term,
        evidence: &Evidence,
    ) -> SmallVec<[Bound; 2]> {
        let mut bounds = SmallVec::new();
        for form in self.forms(logic, statement) {
            let mut evidence = if bounds.is_empty() {
                evidence.clone()
            } else {
                Reason::Reversed(evidence.clone()).into()
            };
            let (form, divisor) = form.tightened();
            if !divisor.is_one() {
                let literal = self.polynomials.write_bound(logic, &form);
                let falsity = Evidence::absurd(vec![
                    (Int::ONE, evidence),
                    (divisor, Evidence::assumed(logic.not(literal))),
                ]);
                evidence = Reason::Contradiction { literal, falsity }.into();
            }
            bounds.push(Bound { form, evidence });
        }
        bounds
    }

    /// `a ≤ b ⟶ a < b`, from evidence of `a ≠ b`.
    pub(crate) fn separation(
        &mut self,
        logic: &Logic,
        [a, b]: [Term; 2],
        distinct: Evidence,
    ) -> Guarded {
        let comparison = Comparison {
            left: a,
            right: b,
            strict: false,
        };
        let guard = self.query(logic, self.vocabulary.at_most(logic, a, b), comparison);
        let evidence = Reason::Lemma(LemmaName::BoundDistinct, vec![distinct]).into();
        self.implication(logic, guard, self.vocabulary.below(logic, a, b), evidence)
    }

    fn implication(
        &mut self,
        logic: &Logic,
        guard: Query,
        conclusion: Term,
        evidence: Evidence,
    ) -> Guarded {
        Guarded {
            guard,
            conclusion,
            forms: self.forms(logic, conclusion),
            evidence,
        }
    }

    /// Takes in a comparison or an equation, the negation of either, or one of the first two under
    /// a comparison as its guard.
    pub(crate) fn assume(&mut self, logic: &Logic, statement: Term, evidence: &Evidence) {
        if let Some((guard, conclusion)) = logic.as_implies(statement) {
            if let Some(comparison) = self.vocabulary.comparison(logic, guard) {
                let guard = self.query(logic, guard, comparison);
                let implication = self.implication(logic, guard, conclusion, evidence.clone());
                self.guarded.push((implication, Some(0)));
            }
        } else if let Some((a, b)) = logic
            .as_not(statement)
            .and_then(|atom| self.vocabulary.equation(logic, atom))
        {
            let swapped = Reason::Lemma(LemmaName::BoundDistinctSym, vec![evidence.clone()]).into();
            for (sides, distinct) in [([a, b], evidence.clone()), ([b, a], swapped)] {
                let implication = self.separation(logic, sides, distinct);
                self.guarded.push((implication, Some(0)));
            }
        } else {
            for bound in self.bounds_of(logic, statement, evidence) {
                self.require(bound);
            }
        }
    }

    fn require(&mut self, bound: Bound) {
        let edge = self.edge(&bound.form);
        if self.conflict.is_some() || self.graph.entails(edge) {
            return;
        }
        if self.graph.entails(edge.complement()) {
            let path = self.graph.path(edge.to, edge.from);
            self.conflict = Some(Evidence::cycle(path.into_iter().chain([bound.evidence])));
            return;
        }
        if edge.weight.abs() <= MAX_WEIGHT {
            self.graph.add_edge(edge, Some(bound.evidence.clone()));
        }
        self.bounds.push(bound);
    }

    /// Takes in the conclusions whose guards the graph entails, until there are no more.
    pub(crate) fn detach(&mut self, logic: &Logic) {
        let mut started = None;
        while started != Some(self.graph.clock()) && self.conflict.is_none() {
            started = Some(self.graph.clock());
            for index in 0..self.guarded.len() {
                let (implication, tested) = &self.guarded[index];
                if tested.is_none_or(|time| {
                    time != 0 && !self.graph.changed_since(implication.guard.edge, time)
                }) {
                    continue;
                }
                let value = self.decide(&implication.guard);
                if value == Some(true) {
                    let guard = self.explain(logic, &implication.guard, true);
                    let evidence = Reason::Detach(implication.evidence.clone(), guard).into();
                    self.assume(logic, implication.conclusion, &evidence);
                }
                self.settled.extend(value.map(|_| index));
                self.guarded[index].1 = value.is_none().then_some(self.graph.clock());
            }
        }
    }

    /// Takes the evidence of `False`, if the graph has found the bounds contradictory.
    pub(crate) fn take_conflict(&mut self) -> Option<Evidence> {
        let conflict = self.conflict.take();
        conflict.or_else(|| self.graph.negative_cycle().map(Evidence::cycle))
    }

    /// The guarded statements whose guards the graph leaves open.
    pub(crate) fn open_guarded(&self) -> impl Iterator<Item = &Guarded> {
        self.guarded
            .iter()
            .filter(|(_, tested)| tested.is_some())
            .map(|(implication, _)| implication)
    }
}
