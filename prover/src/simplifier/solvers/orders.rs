//! Reasoning in partial and linear orders. The premises are edges of a graph, and a contradiction is a
//! path that one of them denies.

use crate::goals::Result;
use crate::logic::{ConstName, LabelKind, LemmaName, Logic, Term, Thm, name};
use crate::signature::Class;
use crate::simplifier::rewriter::{Change, Rewriter};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    AtMost,
    Below,
    Equal,
}

#[derive(Clone, Copy)]
struct Literal {
    formula: Term,
    is_denied: bool,
    relation: Relation,
    /// An equation has none.
    dictionary: Option<Term>,
    left: Term,
    right: Term,
}

impl Literal {
    fn read(logic: &Logic, formula: Term) -> Option<Self> {
        let denied = logic.as_not(formula);
        let (function, right) = logic.as_app(denied.unwrap_or(formula))?;
        let (operator, left) = logic.as_app(function)?;
        let (relation, dictionary) = match (logic.head_constant(operator)?, logic.as_app(operator))
        {
            (head, None) if head == name!("=") => (Relation::Equal, None),
            (head, Some((_, d))) if head == ConstName::Less.name() => (Relation::Below, Some(d)),
            (head, Some((_, d))) if head == ConstName::LessEq.name() => (Relation::AtMost, Some(d)),
            _ => return None,
        };
        Some(Self {
            formula,
            is_denied: denied.is_some(),
            relation,
            dictionary,
            left,
            right,
        })
    }
}

/// `from ≤ to` or `from < to`, by a literal.
#[derive(Clone, Copy)]
struct Edge {
    from: Term,
    to: Term,
    is_strict: bool,
    literal: Literal,
}

/// The literals of one order.
struct Graph<'a> {
    rewriter: &'a Rewriter<'a>,
    dictionary: Term,
    is_linear: bool,
    edges: Vec<Edge>,
}

impl<'a> Graph<'a> {
    fn new(rewriter: &'a Rewriter<'a>, dictionary: Term) -> Option<Self> {
        let holds = |class| {
            class_formula(rewriter.logic, class, dictionary)
                .is_some_and(|f| rewriter.cx.may_hold(f))
        };
        let is_linear = holds(Class::Linorder);
        (is_linear || holds(Class::Order)).then_some(Self {
            rewriter,
            dictionary,
            is_linear,
            edges: Vec::new(),
        })
    }

    /// The edges that a literal gives.
    fn edges_of(&self, literal: Literal) -> impl Iterator<Item = Edge> + use<> {
        let edge = |from, to, is_strict| {
            Some(Edge {
                from,
                to,
                is_strict,
                literal,
            })
        };
        let Literal { left, right, .. } = literal;
        let edges = match (literal.relation, literal.is_denied) {
            (Relation::Equal, false) => [edge(left, right, false), edge(right, left, false)],
            (Relation::Equal, true) => [None, None],
            (relation, false) => [edge(left, right, relation == Relation::Below), None],
            (relation, true) if self.is_linear => {
                [edge(right, left, relation == Relation::AtMost), None]
            }
            (_, true) => [None, None],
        };
        edges.into_iter().flatten()
    }

    /// A shortest path, last edge first. With `is_strict`, one of its edges is strict.
    fn path(&self, from: Term, to: Term, is_strict: bool) -> Option<Vec<Edge>> {
        // Each term with whether the path to it will do, and the place and the edge that it was reached by.
        let mut reached = vec![(from, !is_strict, None::<(usize, Edge)>)];
        let mut next = 0;
        while let Some(&(term, will_do, _)) = reached.get(next) {
            if term == to && will_do {
                let steps = std::iter::successors(reached[next].2, |&(place, _)| reached[place].2);
                return Some(steps.map(|(_, edge)| edge).collect());
            }
            for &edge in self.edges.iter().filter(|edge| edge.from == term) {
                let will_do = will_do || edge.is_strict;
                if !reached
                    .iter()
                    .any(|known| known.0 == edge.to && known.1 == will_do)
                {
                    reached.push((edge.to, will_do, Some((next, edge))));
                }
            }
            next += 1;
        }
        None
    }

    /// A lemma of the class `order` or `linorder`, applied to its other premises.
    fn law(&self, class: Class, lemma: LemmaName, sides: &[Term], premises: &[Thm]) -> Result<Thm> {
        let Rewriter { cx, logic, .. } = self.rewriter;
        let laws = class_formula(logic, class, self.dictionary).and_then(|f| cx.prove_class(f));
        let laws = laws.ok_or(crate::goals::Failed::NoResult)?;
        self.rewriter
            .law(lemma, sides, &[&[laws], premises].concat())
    }

    /// A literal that is no premise is the one that was supposed.
    fn fact(&self, literal: Literal) -> Thm {
        let Rewriter {
            premises, logic, ..
        } = self.rewriter;
        premises
            .theorem(literal.formula)
            .unwrap_or_else(|| logic.assume(literal.formula))
    }

    fn edge_theorem(&self, edge: Edge) -> Result<Thm> {
        let fact = self.fact(edge.literal);
        match (edge.literal.relation, edge.literal.is_denied) {
            (Relation::Equal, _) => {
                let is_forward = edge.from == edge.literal.left;
                let equation = if is_forward {
                    fact
                } else {
                    self.rewriter.logic.sym(fact)?
                };
                self.law(Class::Order, LemmaName::EqRefl, &[], &[equation])
            }
            (_, false) => Ok(fact),
            (Relation::Below, true) => self.law(Class::Linorder, LemmaName::LeI, &[], &[fact]),
            (Relation::AtMost, true) => {
                self.law(Class::Linorder, LemmaName::NotLeImpLess, &[], &[fact])
            }
        }
    }

    /// The comparison of a path's ends, which is strict only if asked to be.
    fn chain(&self, end: Term, path: &[Edge], is_strict: bool) -> Result<Thm> {
        let Some((&last, earlier)) = path.split_first() else {
            return self.law(Class::Order, LemmaName::OrderRefl, &[end], &[]);
        };
        let (mut theorem, mut has_strict) = (self.edge_theorem(last)?, last.is_strict);
        for &edge in earlier {
            let lemma = match (edge.is_strict, has_strict) {
                (false, false) => LemmaName::OrderTrans,
                (false, true) => LemmaName::LeLessTrans,
                (true, false) => LemmaName::LessLeTrans,
                (true, true) => LemmaName::LessTrans,
            };
            theorem = self.law(
                Class::Order,
                lemma,
                &[],
                &[self.edge_theorem(edge)?, theorem],
            )?;
            has_strict |= edge.is_strict;
        }
        match has_strict && !is_strict {
            true => self.law(Class::Order, LemmaName::LessImpLe, &[], &[theorem]),
            false => Ok(theorem),
        }
    }

    /// The negation of a comparison, if a path leads the other way.
    fn denial(
        &self,
        Literal {
            left,
            right,
            relation,
            ..
        }: Literal,
    ) -> Result<Option<Thm>> {
        let (is_strict, lemma) = match relation {
            Relation::Below => (false, LemmaName::LeD),
            _ => (true, LemmaName::LessImpNotLe),
        };
        let Some(path) = self.path(right, left, is_strict) else {
            return Ok(None);
        };
        self.law(
            Class::Order,
            lemma,
            &[],
            &[self.chain(left, &path, is_strict)?],
        )
        .map(Some)
    }

    /// `False`, if the graph contradicts the literal.
    fn contradict(&self, literal: Literal) -> Result<Option<Thm>> {
        let (logic, Literal { left, right, .. }) = (self.rewriter.logic, literal);
        let compared = |from, to, is_strict| {
            let path = self.path(from, to, is_strict);
            path.map(|path| self.chain(to, &path, is_strict))
                .transpose()
        };
        let atom = match (literal.relation, literal.is_denied) {
            (Relation::Below, false) => {
                let falsity = self
                    .denial(literal)?
                    .map(|denial| logic.not_elim(denial, self.fact(literal)));
                return Ok(falsity.transpose()?);
            }
            (_, false) => None,
            (Relation::Equal, true) if self.path(right, left, false).is_none() => None,
            (Relation::Equal, true) => {
                match compared(left, right, false)?.zip(compared(right, left, false)?) {
                    Some(both) => Some(self.law(
                        Class::Order,
                        LemmaName::Antisym,
                        &[],
                        &<[Thm; 2]>::from(both),
                    )?),
                    None => None,
                }
            }
            (relation, true) => compared(left, right, relation == Relation::Below)?,
        };
        Ok(atom
            .map(|atom| logic.not_elim(self.fact(literal), atom))
            .transpose()?)
    }
}

fn class_formula(logic: &Logic, class: Class, dictionary: Term) -> Option<Term> {
    logic.call(class.predicate()?, &[dictionary]).ok()
}

/// A class that a type seemed to be in may turn out to have no proof.
fn or_nothing(result: Result<Option<Thm>>) -> Result<Option<Thm>> {
    match result {
        Err(crate::goals::Failed::NoResult) => Ok(None),
        other => other,
    }
}

impl Rewriter<'_> {
    pub(super) fn by_order(&self, formula: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        if Literal::read(logic, formula).is_none() || self.is_arithmetic(formula) {
            return Ok(None);
        }
        self.by_refutation(formula, self.refute_by_order(Some(logic.negate(formula)))?)
    }

    /// `False`, from the premises and perhaps one more literal, which stays a hypothesis.
    pub(super) fn refute_by_order(&self, supposed: Option<Term>) -> Result<Option<Thm>> {
        let logic = self.logic;
        let formulas = supposed.into_iter().chain(self.premises.formulas());
        let mut literals: Vec<Literal> = formulas.filter_map(|f| Literal::read(logic, f)).collect();
        if let Some(first) = supposed
            .and(literals.first())
            .map(|first| logic.type_of(first.left))
        {
            literals.retain(|literal| logic.type_of(literal.left) == first);
        }
        let mut tried = Vec::new();
        for literal in &literals {
            let Some(dictionary) = literal.dictionary.filter(|d| !tried.contains(d)) else {
                continue;
            };
            tried.push(dictionary);
            let graph =
                (!self.is_arithmetic(literal.formula)).then(|| Graph::new(self, dictionary));
            let Some(mut graph) = graph.flatten() else {
                continue;
            };
            let ty = logic.type_of(literal.left);
            let own = literals.iter().copied().filter(|other| {
                logic.type_of(other.left) == ty && other.dictionary.is_none_or(|d| d == dictionary)
            });
            graph.edges = own
                .clone()
                .flat_map(|literal| graph.edges_of(literal))
                .collect();
            self.cx.budget.spend(graph.edges.len() as u64);
            for literal in own {
                let falsity = logic.labelled(LabelKind::Step, name!("orders"), || {
                    graph.contradict(literal)
                });
                if let Some(falsity) = or_nothing(falsity)? {
                    return Ok(Some(falsity));
                }
            }
        }
        Ok(None)
    }

    /// Rewrites a comparison to `False`, if the premises order its sides the other way.
    pub(in crate::simplifier) fn refuted_comparison(&self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let Some((literal, dictionary)) =
            Literal::read(logic, term).and_then(|l| Some((l, l.dictionary?)))
        else {
            return Ok(None);
        };
        let premises = self
            .premises
            .formulas()
            .filter_map(|f| Literal::read(logic, f));
        let own: Vec<Literal> = premises
            .filter(|other| other.dictionary == Some(dictionary))
            .collect();
        let is_known = |end| {
            own.iter()
                .any(|other| other.left == end || other.right == end)
        };
        let graph = (is_known(literal.left) && is_known(literal.right))
            .then(|| Graph::new(self, dictionary));
        let Some(mut graph) = graph.flatten() else {
            return Ok(None);
        };
        graph.edges = own
            .iter()
            .flat_map(|&other| graph.edges_of(other))
            .collect();
        let denial = logic.labelled(LabelKind::Step, name!("orders"), || graph.denial(literal));
        Ok(or_nothing(denial)?
            .map(|denial| logic.eq_false(denial))
            .transpose()?)
    }

    /// Rewrites `a ≤ b` or `¬ b < a` to an equation, if a premise says that `b ≤ a`.
    pub(in crate::simplifier) fn antisymmetry(&self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let is_weak = |literal: &Literal| match literal.relation {
            Relation::AtMost => !literal.is_denied,
            Relation::Below => literal.is_denied,
            Relation::Equal => false,
        };
        let ends = |literal: &Literal| match literal.is_denied {
            false => (literal.left, literal.right),
            true => (literal.right, literal.left),
        };
        let Some(literal) = Literal::read(logic, term).filter(is_weak) else {
            return Ok(None);
        };
        let (from, to) = ends(&literal);
        let mut premises = self
            .premises
            .formulas()
            .filter_map(|f| Literal::read(logic, f));
        let back = premises.find(|other| {
            is_weak(other) && other.dictionary == literal.dictionary && ends(other) == (to, from)
        });
        let graph = back
            .and(literal.dictionary)
            .and_then(|d| Graph::new(self, d));
        let Some((graph, edge)) = graph.zip(back).and_then(|(graph, back)| {
            let edge = graph.edges_of(back).next()?;
            Some((graph, edge))
        }) else {
            return Ok(None);
        };
        let (class, lemma) = match literal.is_denied {
            false => (Class::Order, LemmaName::SimpAntisymLe),
            true => (Class::Linorder, LemmaName::SimpAntisymNotLess),
        };
        or_nothing(
            graph
                .edge_theorem(edge)
                .and_then(|back| graph.law(class, lemma, &[], &[back]).map(Some)),
        )
    }
}
