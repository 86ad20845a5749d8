//! The comparisons of one search, as a graph in which `≤` weighs nothing and `<` weighs -1.
//!
//! So a path says `≤`, a negative one says `<`, and a cycle makes its nodes equal or closes the box.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::chain::{Class, Link, Reading, Support, conclude};
use super::limits::{SCANS_PER_EFFORT, STORED_PATHS};
use crate::logic::{ConstName, LemmaName, Logic, Result, Term};
use crate::search::{Literal, Node, Premise, Search, StepState};
use crate::steps::arithmetic::nat_dictionary;
use crate::steps::graph::{self, Edge, Graph};
use crate::steps::lemmas::Lemmas;
use crate::steps::merges::Merges;

/// A term under the order of one dictionary.
#[derive(Clone, Copy)]
struct Vertex {
    dictionary: Node,
    term: Node,
    node: graph::Node,
}

/// A comparison in the rewrite table, or two terms that it has merged.
#[derive(Clone, Copy)]
struct Relation {
    atom: Option<Node>,
    left: Vertex,
    right: Vertex,
    strict: bool,
    /// Whether its edges are in the graph.
    done: bool,
}

struct Mark {
    graph: graph::Mark,
    classes: usize,
    vertices: usize,
    relations: usize,
    finished: usize,
}

pub(super) struct State {
    nat: Term,
    graph: Graph<Link>,
    classes: Vec<(Node, Class)>,
    /// In the order of their nodes in the graph, which start at one.
    vertices: Vec<Vertex>,
    by_term: FxHashMap<(Node, Node), Vertex>,
    relations: Vec<Relation>,
    finished: Vec<usize>,
    marks: Vec<Mark>,
    lemmas: Rc<RefCell<Lemmas>>,
}

impl State {
    pub(super) fn new(logic: &Logic) -> Self {
        Self {
            nat: nat_dictionary(logic),
            graph: Graph::new(STORED_PATHS),
            classes: Vec::new(),
            vertices: Vec::new(),
            by_term: FxHashMap::default(),
            relations: Vec::new(),
            finished: Vec::new(),
            marks: Vec::new(),
            lemmas: Rc::default(),
        }
    }

    fn vertex(&mut self, search: &mut Search, dictionary: Node, term: Node) -> Vertex {
        *self.by_term.entry((dictionary, term)).or_insert_with(|| {
            let vertex = Vertex {
                dictionary,
                term,
                node: self.graph.add_node(),
            };
            self.vertices.push(vertex);
            search.watch(term);
            vertex
        })
    }

    /// The strongest class that a dictionary is known to have.
    fn class(&self, dictionary: Node) -> Option<Class> {
        let known = self
            .classes
            .iter()
            .filter(|(other, _)| *other == dictionary);
        known
            .map(|&(_, class)| class)
            .max_by_key(|class| class.is_linear)
    }

    /// The chain from one point to another, if there is one.
    fn chain(&self, search: &Search, from: Vertex, to: Vertex, strict: bool) -> Option<Support> {
        let edge = Edge {
            from: from.node,
            to: to.node,
            weight: -i64::from(strict),
        };
        self.graph.entails(edge).then(|| Support::Chain {
            first: search.term(from.term),
            links: self.graph.path(from.node, to.node),
            strict,
        })
    }

    fn conclude(
        &self,
        search: &mut Search,
        at: Vertex,
        statement: Term,
        lemma: Option<LemmaName>,
        supports: Vec<Support>,
    ) {
        if let Some(class) = self
            .class(at.dictionary)
            .filter(|_| !search.is_contradictory())
        {
            conclude(search, &self.lemmas, class, statement, lemma, supports);
        }
    }

    /// Closes the box, given links that lead strictly from a term back to it.
    fn refute_cycle(&self, search: &mut Search, links: Vec<Link>) {
        let Some(&Link { from, .. }) = links.first() else {
            return;
        };
        let from = self.vertices[from.index() - 1];
        let cycle = Support::Chain {
            first: search.term(from.term),
            links,
            strict: true,
        };
        self.conclude(
            search,
            from,
            Term::FALSE,
            Some(LemmaName::LessAbsurd),
            vec![cycle],
        );
    }

    fn add_link(&mut self, search: &mut Search, to: Vertex, link: Link) {
        let edge = Edge {
            from: link.from,
            to: to.node,
            weight: -i64::from(link.strict),
        };
        if self.graph.entails(edge.complement()) {
            let mut links = vec![link];
            links.extend(self.graph.path(to.node, link.from));
            self.refute_cycle(search, links);
        } else if !self.graph.entails(edge) {
            self.graph.add_edge(edge, Some(link));
        }
    }

    /// Adds the edges of a relation that has a value, and says whether it had any.
    fn assert_relation(&mut self, search: &mut Search, relation: Relation, class: Class) -> bool {
        let Relation {
            atom,
            left,
            right,
            strict,
            ..
        } = relation;
        let Some(atom) = atom else {
            for (from, to) in [(left, right), (right, left)] {
                self.add_link(
                    search,
                    to,
                    Link {
                        from: from.node,
                        premise: Premise::Equal(from.term, to.term),
                        reading: Reading::Equation,
                        strict: false,
                    },
                );
            }
            return true;
        };
        let holds = Literal::new(atom, true);
        match search.value(holds) {
            Some(true) => self.add_link(
                search,
                right,
                Link {
                    from: left.node,
                    premise: Premise::Fact(holds),
                    reading: Reading::AsItIs,
                    strict,
                },
            ),
            Some(false) if class.is_linear => self.add_link(
                search,
                left,
                Link {
                    from: right.node,
                    premise: Premise::Fact(!holds),
                    reading: Reading::Negation,
                    strict: !strict,
                },
            ),
            _ => return false,
        }
        true
    }

    /// Draws conclusions about a comparison that is open, or false in an order that may be partial.
    fn test(
        &self,
        search: &mut Search,
        atom: Node,
        Relation {
            left,
            right,
            strict,
            ..
        }: Relation,
    ) {
        let logic = search.logic();
        let (statement, fails) = (search.term(atom), Literal::new(atom, false));
        let [a, b] = [left, right].map(|vertex| search.term(vertex.term));
        if let Some(chain) = self.chain(search, left, right, strict) {
            self.conclude(search, left, statement, None, vec![chain]);
        } else if let Some(chain) = self.chain(search, left, right, false) {
            // The comparison is strict, so its sides must differ for it to hold.
            let distinct = search
                .find(logic.equation(a, b))
                .filter(|&node| search.value(Literal::new(node, false)) == Some(true));
            if search.value(fails) == Some(true) {
                self.conclude(
                    search,
                    left,
                    logic.equation(a, b),
                    Some(LemmaName::LeNotLessEq),
                    vec![chain, Support::Fact(fails)],
                );
            } else if distinct.is_some() {
                let distinct = !search.literal(logic.equation(a, b));
                if search.value(distinct) == Some(true) {
                    self.conclude(
                        search,
                        left,
                        statement,
                        Some(LemmaName::LeNeqTrans),
                        vec![chain, Support::Fact(distinct)],
                    );
                }
            }
        }
        if search.value(fails).is_none() {
            let lemma = if strict {
                LemmaName::LeD
            } else {
                LemmaName::LessImpNotLe
            };
            if let Some(chain) = self.chain(search, right, left, !strict) {
                self.conclude(search, left, logic.not(statement), Some(lemma), vec![chain]);
            }
        }
    }

    fn merge_cycles(&mut self, search: &mut Search) {
        let mut merges = Merges::default();
        for equality in std::mem::take(&mut self.graph.equalities) {
            let [a, b] = [equality.from, equality.to].map(|node| self.vertices[node.index() - 1]);
            if merges.join(search, a.term, b.term) {
                let halves = [(a, b), (b, a)]
                    .into_iter()
                    .filter_map(|(from, to)| self.chain(search, from, to, false))
                    .collect();
                let equation = search
                    .logic()
                    .equation(search.term(a.term), search.term(b.term));
                self.conclude(search, a, equation, Some(LemmaName::Antisym), halves);
            }
        }
    }

    /// Refutes the open equations between terms of which one is below the other.
    fn refute_equations(&mut self, search: &mut Search) {
        for index in 0..self.vertices.len() {
            let Vertex {
                dictionary, term, ..
            } = self.vertices[index];
            if search.watched(term) != Some(term) {
                continue;
            }
            let open = search.parents(term).filter_map(|parent| {
                let (a, b) = search.as_equation(parent)?;
                let is_first =
                    search.value(Literal::new(parent, true)).is_none() && search.equal(a, term);
                self.by_term
                    .get(&(dictionary, search.watched(b).filter(|_| is_first)?))
                    .copied()
            });
            let vertex = self.vertices[index];
            for other in open.collect::<Vec<_>>() {
                // By congruence, this settles every equation between the two classes.
                for (low, high) in [(vertex, other), (other, vertex)] {
                    if let Some(chain) = self.chain(search, low, high, true) {
                        let logic = search.logic();
                        let distinct = logic
                            .not(logic.equation(search.term(low.term), search.term(high.term)));
                        self.conclude(
                            search,
                            low,
                            distinct,
                            Some(LemmaName::LessImpNeq),
                            vec![chain],
                        );
                    }
                }
            }
        }
    }
}

impl StepState for State {
    fn on_node(&mut self, search: &mut Search, atom: Node) -> Result<()> {
        let &[dictionary, left, right] = search.arguments(atom) else {
            return Ok(());
        };
        let term = search.term(dictionary);
        if term != self.nat {
            if !self
                .vertices
                .iter()
                .any(|vertex| vertex.dictionary == dictionary)
            {
                // The instances are rules that match these terms.
                for class in [ConstName::Linorder.name(), ConstName::Order.name()] {
                    search.node(search.logic().call(class, &[term])?);
                }
            }
            let [left, right] = [left, right].map(|term| self.vertex(search, dictionary, term));
            let strict = search.head(atom) == ConstName::Less.name();
            self.relations.push(Relation {
                atom: Some(atom),
                left,
                right,
                strict,
                done: false,
            });
        }
        Ok(())
    }

    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        if let (&[dictionary], true) = (search.arguments(fact.atom()), fact.is_positive()) {
            let is_linear = search.head(fact.atom()) == ConstName::Linorder.name();
            self.classes.push((dictionary, Class { fact, is_linear }));
        }
        Ok(())
    }

    fn on_merge(&mut self, search: &mut Search, kept: Node, lost: Node) -> Result<()> {
        let vertices: Vec<Vertex> = self
            .vertices
            .iter()
            .filter(|vertex| vertex.term == lost)
            .copied()
            .collect();
        for right in vertices {
            let left = self.vertex(search, right.dictionary, kept);
            self.relations.push(Relation {
                atom: None,
                left,
                right,
                strict: false,
                done: false,
            });
        }
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        let (mut open, started) = (Vec::new(), self.graph.clock());
        for index in 0..self.relations.len() {
            let relation = self.relations[index];
            if !relation.done
                && let Some(class) = self.class(relation.left.dictionary)
            {
                if self.assert_relation(search, relation, class) {
                    self.relations[index].done = true;
                    self.finished.push(index);
                } else {
                    open.extend(relation.atom.map(|atom| (atom, relation)));
                }
            }
        }
        if let Some(links) = self.graph.negative_cycle() {
            self.refute_cycle(search, links);
        }
        search
            .spend((self.graph.clock() - started + self.relations.len() as u64) / SCANS_PER_EFFORT);
        self.merge_cycles(search);
        for (atom, relation) in open {
            if search.value(Literal::new(atom, true)) != Some(true) {
                self.test(search, atom, relation);
            }
        }
        self.refute_equations(search);
        Ok(())
    }

    fn open_box(&mut self) {
        self.marks.push(Mark {
            graph: self.graph.mark(),
            classes: self.classes.len(),
            vertices: self.vertices.len(),
            relations: self.relations.len(),
            finished: self.finished.len(),
        });
    }

    fn close_boxes(&mut self, depth: usize) {
        let Some(mark) = self.marks.drain(depth.min(self.marks.len())..).next() else {
            return;
        };
        self.graph.undo(mark.graph);
        self.classes.truncate(mark.classes);
        for vertex in self.vertices.drain(mark.vertices..) {
            self.by_term.remove(&(vertex.dictionary, vertex.term));
        }
        for index in self.finished.drain(mark.finished..) {
            self.relations[index].done = false;
        }
        self.relations.truncate(mark.relations);
    }
}
