//! E-matching: finds the values for which a trigger's patterns equal nodes of the rewrite table.
//!
//! It backtracks over a stack of goals, each a pattern and a class, and changes nothing in the search.

mod ac;
mod arithmetic;
mod bindings;
mod incremental;
mod join;
#[cfg(test)]
mod tests;

use smallvec::SmallVec;

use ac::Extent;
pub(crate) use bindings::{Bindings, Value};
pub(crate) use incremental::Agenda;

use super::graph::Graph;
use super::index::Hook;
use super::rules::{CompiledRule, Equals, Filter, Part, Pattern, Rigid, Source, Trigger};
use super::table::Shape;
use super::{Node, scores};
use crate::logic::{Subst, Term};

/// Values for all the variables that a rule's triggers bind.
pub(crate) struct Match {
    pub(crate) bindings: Bindings,
    /// The highest score among the nodes that were matched.
    pub(crate) score: u32,
}

pub(crate) struct Matches {
    pub(crate) found: Vec<Match>,
    /// Equations that would give a match, if arithmetic can prove them.
    pub(crate) guesses: Vec<Term>,
}

/// The matches of a trigger in which the hook's part is this live node. The budget is charged for them.
pub(crate) fn find_matches(graph: &Graph, hook: Hook, node: Node) -> Matches {
    let mut matcher = Matcher::new(
        graph,
        graph.index.rule(hook.rule),
        graph.index.trigger(hook),
    );
    matcher.start(hook.part as usize, node);
    graph.budget.spend(matcher.effort.min(scores::MATCH_CHARGE));
    Matches {
        found: matcher.found,
        guesses: matcher.guesses,
    }
}

struct Matcher<'s, 'a> {
    graph: &'s Graph<'a>,
    rule: &'s CompiledRule,
    parts: &'s [Part],
    bindings: Bindings,
    goals: SmallVec<[(&'s Pattern, Node); 8]>,
    /// A bit for each part that is matched, or being matched.
    taken: u64,
    /// The highest score among the nodes matched so far.
    score: u32,
    effort: u64,
    found: Vec<Match>,
    /// Whether this only asks if a filter's pattern matches.
    probing: bool,
    /// The arithmetic patterns that have been passed, each with the node that it must equal.
    unsolved: Vec<(Term, Node)>,
    guesses: Vec<Term>,
}

impl<'s, 'a> Matcher<'s, 'a> {
    fn new(graph: &'s Graph<'a>, rule: &'s CompiledRule, trigger: &'s Trigger) -> Self {
        let count = rule.variables.len().max(rule.bound + trigger.links);
        Self {
            graph,
            rule,
            parts: &trigger.parts,
            bindings: Bindings::unbound(count),
            goals: SmallVec::new(),
            taken: 0,
            score: 0,
            effort: 0,
            found: Vec::new(),
            probing: false,
            unsolved: Vec::new(),
            guesses: Vec::new(),
        }
    }

    /// Finds the matches in which the part with this index is this live node.
    fn start(&mut self, index: usize, node: Node) {
        let (graph, part) = (self.graph, &self.parts[index]);
        self.effort += 1;
        let mut linked = None;
        match part.equals {
            Equals::Anything => {}
            Equals::Truth(value) if graph.table.root(node) == Node::truth(value) => {}
            Equals::Truth(_) => return,
            Equals::Variable(variable) => match self.bindings.values[variable] {
                // An equation between two groupings of one nest says nothing.
                Some(Value {
                    node: Some(other), ..
                }) if variable >= self.rule.bound && graph.is_regrouping(other, node) => return,
                Some(value) if self.is(value, node) => {}
                Some(_) => return,
                None => linked = Some(variable),
            },
        }
        let outer = (self.taken, self.score);
        self.taken |= 1 << index;
        self.score = self.score.max(graph.relevance.score(node));
        if let Some(variable) = linked {
            self.bindings.values[variable] = Some(Value::of(graph, node));
        }
        match (&part.pattern, part.equals) {
            (Pattern::Rigid(rigid), Equals::Anything) => {
                self.match_rigid(rigid, node, Extent::Part)
            }
            (pattern, _) => self.match_node(pattern, node),
        }
        if let Some(variable) = linked {
            self.bindings.values[variable] = None;
        }
        (self.taken, self.score) = outer;
    }

    #[inline]
    fn is(&self, value: Value, node: Node) -> bool {
        value
            .node
            .is_some_and(|own| self.graph.table.equal(own, node))
    }

    /// Solves the goals, then the parts that are left.
    fn solve(&mut self) {
        if self.effort > scores::MATCH_EFFORT {
            return;
        }
        let Some((pattern, node)) = self.goals.pop() else {
            return self.next_part();
        };
        let graph = self.graph;
        match pattern {
            Pattern::Var(index) => self.bind(*index, Value::of(graph, node), Self::solve),
            Pattern::Arithmetic(term) => {
                self.unsolved.push((*term, node));
                self.solve();
                self.unsolved.pop();
            }
            Pattern::Rigid(rigid) if rigid.arguments.is_empty() && !rigid.generic => {
                if graph
                    .table
                    .node_of(rigid.head)
                    .is_some_and(|own| graph.table.equal(own, node))
                {
                    self.solve();
                }
            }
            // A formula's class holds every formula with its value, so only the formula itself is tried.
            _ if graph.table.root(node) <= Node::FALSE
                && pattern
                    .top()
                    .is_none_or(|(name, _)| name == graph.table.head(node)) =>
            {
                self.match_node(pattern, node)
            }
            _ if graph.table.root(node) <= Node::FALSE => {}
            _ => {
                let top = pattern.top();
                if top.is_none_or(|(name, _)| {
                    graph.table[graph.table.root(node)].labels & name.bit() != 0
                }) {
                    for member in graph.table.class(node) {
                        self.effort += 1;
                        if graph.table[member].stand_in == member
                            && top.is_none_or(|(name, _)| name == graph.table.head(member))
                        {
                            // The member's score counts, or a rule could match its own results for ever at one score.
                            let outer = self.score;
                            self.score = outer.max(graph.relevance.score(member));
                            self.match_node(pattern, member);
                            self.score = outer;
                        }
                    }
                }
            }
        }
        self.goals.push((pattern, node));
    }

    /// Gives a variable a value, or checks the one that it has, and goes on.
    fn bind(&mut self, index: usize, value: Value, then: impl FnOnce(&mut Self)) {
        if let Some(old) = self.bindings.values[index] {
            if old.term == value.term || value.node.is_some_and(|node| self.is(old, node)) {
                then(self);
            }
            return;
        }
        let (l, types) = (self.graph.logic, self.bindings.types.len());
        let (wanted, found) = (l.type_of(self.rule.variables[index]), l.type_of(value.term));
        let fits = match self.rule.source {
            Source::Fact(_) => wanted == found,
            _ => l.match_type_into(wanted, found, &mut self.bindings.types),
        };
        if fits {
            self.bindings.values[index] = Some(value);
            then(self);
            self.bindings.values[index] = None;
        }
        self.bindings.types.truncate(types);
    }

    /// Matches a pattern against one node, which has the pattern's symbol if it has one.
    fn match_node(&mut self, pattern: &'s Pattern, node: Node) {
        let graph = self.graph;
        match (pattern, graph.table[node].shape) {
            (Pattern::Rigid(rigid), _) => self.match_rigid(rigid, node, Extent::Whole),
            (Pattern::Flexible(parts), Shape::App(function, argument)) => {
                self.match_all(&parts[..], &[function, argument])
            }
            (Pattern::Equation(sides), Shape::Equation(left, right)) => {
                self.match_all(&sides[..], &[left, right]);
                self.match_all(&sides[..], &[right, left]);
            }
            (Pattern::Opaque(_, term), _) => self.match_opaque(*term, node),
            _ => {}
        }
    }

    fn match_rigid(&mut self, rigid: &'s Rigid, node: Node, extent: Extent) {
        let (graph, types) = (self.graph, self.bindings.types.len());
        let (l, arguments) = (graph.logic, graph.table.arguments(node));
        let head = graph.term(graph.table[node].head);
        if arguments.len() == rigid.arguments.len()
            && if rigid.generic {
                l.match_type_into(
                    l.type_of(rigid.head),
                    l.type_of(head),
                    &mut self.bindings.types,
                )
            } else {
                head == rigid.head
            }
        {
            self.match_all(&rigid.arguments, arguments);
            if let Some(operands) = &rigid.operands {
                self.match_nest(operands, rigid.commutative, node, extent);
            }
        }
        self.bindings.types.truncate(types);
    }

    /// Matches patterns against classes. Nests go last, when more of their variables are known.
    fn match_all(&mut self, patterns: &'s [Pattern], nodes: &[Node]) {
        let graph = self.graph;
        let hopeless = |(pattern, &node): (&Pattern, &Node)| match pattern {
            Pattern::Var(index) => self.bindings.values[*index]
                .is_some_and(|value| value.node.is_some() && !self.is(value, node)),
            _ => pattern.top().is_some_and(|(name, _)| {
                graph.table[graph.table.root(node)].labels & name.bit() == 0
            }),
        };
        if patterns.iter().zip(nodes).any(hopeless) {
            return;
        }
        let before = self.goals.len();
        let is_nest = |pattern: &Pattern| matches!(pattern, Pattern::Rigid(rigid) if rigid.operands.is_some());
        for nests in [true, false] {
            self.goals.extend(
                patterns
                    .iter()
                    .zip(nodes.iter().copied())
                    .rev()
                    .filter(|(pattern, _)| is_nest(pattern) == nests),
            );
        }
        self.solve();
        self.goals.truncate(before);
    }

    /// Matches an abstraction or a connective as it is written. The values that it gives replace equal
    /// ones found elsewhere, since congruence does not reach inside it.
    fn match_opaque(&mut self, pattern: Term, node: Node) {
        let (graph, l) = (self.graph, self.graph.logic);
        let mut subst = Subst {
            types: self.bindings.types.clone(),
            ..Subst::default()
        };
        if let Source::Fact(_) = self.rule.source {
            subst.types = l
                .type_vars(pattern)
                .into_iter()
                .map(|ty| (ty, ty))
                .collect();
            subst.terms = l
                .free_vars(pattern)
                .into_iter()
                .filter(|v| !self.rule.variables.contains(v))
                .map(|v| (v, v))
                .collect();
        }
        self.effort +=
            scores::OPAQUE_EFFORT + u64::from(l.size(pattern).saturating_sub(scores::LARGE_TERM));
        if self.effort > scores::MATCH_EFFORT
            || !l.match_term(pattern, graph.term(node), &mut subst)
        {
            return;
        }
        let mut bindings = self.bindings.clone();
        for (slot, &variable) in bindings.values.iter_mut().zip(&self.rule.variables) {
            let Some(term) = subst.get(variable) else {
                continue;
            };
            let node = graph.find(term);
            if slot
                .is_some_and(|old| old.term != term && !node.is_some_and(|node| self.is(old, node)))
            {
                return;
            }
            *slot = Some(Value { term, node });
        }
        if !matches!(self.rule.source, Source::Fact(_)) {
            bindings.types = subst.types;
        }
        let outer = std::mem::replace(&mut self.bindings, bindings);
        self.solve();
        self.bindings = outer;
    }

    fn record(&mut self) {
        self.effort += scores::ITEM_EFFORT;
        if !self.unsolved.is_empty() {
            self.effort += scores::SOLVING_EFFORT;
            return self
                .guesses
                .extend(self.solve_arithmetic().unwrap_or_default());
        }
        if self.probing
            || self.bindings.values[..self.rule.bound]
                .iter()
                .all(Option::is_some)
                && self.rule.filters.iter().all(|filter| self.passes(filter))
        {
            self.found.push(Match {
                bindings: self.bindings.clone(),
                score: self.score,
            });
        }
    }

    fn passes(&self, filter: &'s Filter) -> bool {
        let node = |index: usize| self.bindings.values[index].and_then(|value| value.node);
        match filter {
            Filter::Ordered(first, second) => node(*first) <= node(*second),
            Filter::Differs(index, pattern) => node(*index).is_none_or(|node| {
                let goals = smallvec::smallvec![(pattern, node)];
                let mut probe = Self {
                    parts: &[],
                    bindings: self.bindings.clone(),
                    goals,
                    found: Vec::new(),
                    probing: true,
                    unsolved: Vec::new(),
                    guesses: Vec::new(),
                    ..*self
                };
                probe.solve();
                self.graph
                    .budget
                    .spend((probe.effort - self.effort) / scores::FILTER_DISCOUNT);
                probe.found.is_empty()
            }),
        }
    }
}
