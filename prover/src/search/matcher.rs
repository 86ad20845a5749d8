//! E-matching: finds the values for which a trigger's patterns equal nodes of the rewrite table.
//!
//! It backtracks over a stack of goals, each a pattern and a class, and changes nothing in the search.

use smallvec::SmallVec;

use super::ac::Extent;
use super::arithmetic::{Inverses, Solver};
use super::pattern::{Pattern, Rigid};
use super::rule::{Class, Filter, Part, Rule, Source, Trigger};
use super::table::Shape;
use super::{Node, Search, scores};
use crate::logic::{ConstName, Subst, Term, Type, name};

/// The value of a variable. Matching under a binder or modulo AC can make a term that has no node.
#[derive(Clone, Copy)]
pub(super) struct Value {
    pub(super) term: Term,
    pub(super) node: Option<Node>,
}

#[derive(Clone, Default)]
pub(super) struct Bindings {
    pub(super) values: SmallVec<[Option<Value>; 8]>,
    pub(super) types: SmallVec<[(Type, Type); 2]>,
}

pub(super) struct Matcher<'s, 'a> {
    pub(super) search: &'s Search<'a>,
    rule: &'s Rule,
    parts: &'s [Part],
    pub(super) bindings: Bindings,
    pub(super) goals: SmallVec<[(&'s Pattern, Node); 8]>,
    /// A bit for each part that is matched, or being matched.
    taken: u64,
    /// The highest score among the nodes matched so far.
    score: u32,
    pub(super) effort: u64,
    /// Each match with its score.
    pub(super) found: Vec<(Bindings, u32)>,
    /// Whether this only asks if a filter's pattern matches.
    probing: bool,
    /// The arithmetic patterns that have been passed, each with the node that it must equal.
    unsolved: Vec<(Term, Node)>,
    /// Equations that would give a match, if arithmetic can prove them.
    pub(super) guesses: Vec<Term>,
}

impl<'s, 'a> Matcher<'s, 'a> {
    pub(super) fn new(search: &'s Search<'a>, rule: &'s Rule, trigger: &'s Trigger) -> Self {
        let count = rule.variables.len().max(rule.bound + trigger.links);
        let bindings = Bindings {
            values: smallvec::smallvec![None; count],
            types: SmallVec::new(),
        };
        Self {
            search,
            rule,
            parts: &trigger.parts,
            bindings,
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
    pub(super) fn start(&mut self, index: usize, node: Node) {
        let (search, part) = (self.search, &self.parts[index]);
        self.effort += 1;
        let mut linked = None;
        match part.class {
            Class::Any => {}
            Class::Truth(value) if search.root(node) == Node::truth(value) => {}
            Class::Truth(_) => return,
            Class::Of(variable) => match self.bindings.values[variable] {
                // An equation between two groupings of one nest says nothing.
                Some(Value {
                    node: Some(other), ..
                }) if variable >= self.rule.bound && search.is_regrouping(other, node) => return,
                Some(value) if self.is(value, node) => {}
                Some(_) => return,
                None => linked = Some(variable),
            },
        }
        let outer = (self.taken, self.score);
        self.taken |= 1 << index;
        self.score = self.score.max(search.nodes[node.index()].score);
        if let Some(variable) = linked {
            self.bindings.values[variable] = Some(Value {
                term: search.term(node),
                node: Some(node),
            });
        }
        match (&part.pattern, part.class) {
            (Pattern::Rigid(rigid), Class::Any) => self.match_rigid(rigid, node, Extent::Part),
            (pattern, _) => self.match_node(pattern, node),
        }
        if let Some(variable) = linked {
            self.bindings.values[variable] = None;
        }
        (self.taken, self.score) = outer;
    }

    #[inline]
    pub(super) fn is(&self, value: Value, node: Node) -> bool {
        value.node.is_some_and(|own| self.search.equal(own, node))
    }

    /// Solves the goals, then the parts that are left.
    pub(super) fn solve(&mut self) {
        if self.effort > scores::MATCH_EFFORT {
            return;
        }
        let Some((pattern, node)) = self.goals.pop() else {
            return self.next_part();
        };
        let search = self.search;
        match pattern {
            Pattern::Var(index) => self.bind(
                *index,
                Value {
                    term: search.term(node),
                    node: Some(node),
                },
                Self::solve,
            ),
            Pattern::Arithmetic(term) => {
                self.unsolved.push((*term, node));
                self.solve();
                self.unsolved.pop();
            }
            Pattern::Rigid(rigid) if rigid.arguments.is_empty() && !rigid.generic => {
                if search
                    .table
                    .node_of(rigid.head)
                    .is_some_and(|own| search.equal(own, node))
                {
                    self.solve();
                }
            }
            // A formula's class holds every formula with its value, so only the formula itself is tried.
            _ if search.root(node) <= Node::FALSE
                && pattern
                    .top()
                    .is_none_or(|(name, _)| name == search.head(node)) =>
            {
                self.match_node(pattern, node)
            }
            _ if search.root(node) <= Node::FALSE => {}
            _ => {
                let top = pattern.top();
                if top.is_none_or(|(name, _)| {
                    search.table[search.root(node)].labels & name.bit() != 0
                }) {
                    for member in search.table.class(node) {
                        self.effort += 1;
                        if search.table[member].stand_in == member
                            && top.is_none_or(|(name, _)| name == search.head(member))
                        {
                            // Or a rule could match its own results in one class for ever, at one score.
                            let outer = self.score;
                            self.score = outer.max(search.nodes[member.index()].score);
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
    pub(super) fn bind(&mut self, index: usize, value: Value, then: impl FnOnce(&mut Self)) {
        if let Some(old) = self.bindings.values[index] {
            if old.term == value.term || value.node.is_some_and(|node| self.is(old, node)) {
                then(self);
            }
            return;
        }
        let (l, types) = (self.search.logic, self.bindings.types.len());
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
        let search = self.search;
        match (pattern, search.table[node].shape) {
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
        let (search, types) = (self.search, self.bindings.types.len());
        let (l, arguments) = (search.logic, search.arguments(node));
        let head = search.term(search.table[node].head);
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
        let search = self.search;
        let hopeless = |(pattern, &node): (&Pattern, &Node)| match pattern {
            Pattern::Var(index) => self.bindings.values[*index]
                .is_some_and(|value| value.node.is_some() && !self.is(value, node)),
            _ => pattern
                .top()
                .is_some_and(|(name, _)| search.table[search.root(node)].labels & name.bit() == 0),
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
        let (search, l) = (self.search, self.search.logic);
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
        self.effort += 8 + u64::from(l.size(pattern).saturating_sub(scores::LARGE_TERM));
        if self.effort > scores::MATCH_EFFORT
            || !l.match_term(pattern, search.term(node), &mut subst)
        {
            return;
        }
        let mut bindings = self.bindings.clone();
        for (slot, &variable) in bindings.values.iter_mut().zip(&self.rule.variables) {
            let Some(term) = subst.get(variable) else {
                continue;
            };
            let node = search.find(term);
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

    /// The class that a pattern is already known to stand for.
    fn known_class(&self, pattern: &Pattern) -> Option<Node> {
        self.search
            .instance_node(pattern, &self.bindings, &mut 0)
            .map(|node| self.search.root(node))
    }

    fn is_determined(&self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Var(index) => {
                self.bindings.values[*index].is_some_and(|value| value.node.is_some())
            }
            Pattern::Rigid(rigid) if rigid.generic || rigid.operands.is_some() => false,
            Pattern::Rigid(_) | Pattern::Equation(_) => {
                pattern.parts().iter().all(|part| self.is_determined(part))
            }
            Pattern::Flexible(_) | Pattern::Opaque(..) | Pattern::Arithmetic(_) => false,
        }
    }

    /// Where to look for the nodes that a part could match, and about how many there are.
    fn plan(&self, part: &Part) -> (usize, Candidates) {
        let search = self.search;
        if self.is_determined(&part.pattern) {
            let node = search.instance_node(&part.pattern, &self.bindings, &mut 0);
            return (usize::from(node.is_some()), Candidates::One(node));
        }
        let live = part
            .pattern
            .top()
            .map_or(0, |(name, arity)| search.symbols.live(name, arity).len());
        let mut best = (live, Candidates::Live);
        if let Class::Of(variable) = part.class
            && let Some(node) = self.bindings.values[variable].and_then(|value| value.node)
        {
            best = (
                search.table[search.root(node)].size as usize,
                Candidates::Class(node),
            );
        }
        if matches!(&part.pattern, Pattern::Rigid(rigid) if rigid.operands.is_some()) {
            return best;
        }
        for (place, argument) in part
            .pattern
            .parts()
            .iter()
            .enumerate()
            .filter(|(_, argument)| self.is_determined(argument))
        {
            let Some(root) = self.known_class(argument) else {
                return (0, Candidates::One(None));
            };
            if search.table[root].parents.len() < best.0 {
                best = (
                    search.table[root].parents.len(),
                    Candidates::Above(root, place as u32),
                );
            }
        }
        best
    }

    /// Matches the part that has the fewest candidates, or records the match if none is left.
    fn next_part(&mut self) {
        let (search, parts) = (self.search, self.parts);
        let mut best: Option<(usize, usize, Candidates)> = None;
        for index in (0..parts.len()).filter(|index| self.taken >> index & 1 == 0) {
            let (count, candidates) = self.plan(&parts[index]);
            self.effort += 1;
            if best.is_none_or(|(least, ..)| count < least) {
                best = Some((count, index, candidates));
            }
            if count <= 1 {
                break;
            }
        }
        let Some((_, index, candidates)) = best else {
            return self.record();
        };
        let Some((name, arity)) = parts[index].pattern.top() else {
            return;
        };
        let try_node = |matcher: &mut Self, node: Node| {
            let entry = &search.table[node];
            if entry.arity == arity
                && entry.stand_in == node
                && search.nodes[node.index()].live
                && search.head(node) == name
            {
                matcher.start(index, node);
            }
        };
        match candidates {
            Candidates::One(node) => node
                .into_iter()
                .for_each(|node| try_node(self, search.table.matched_as(node))),
            Candidates::Live => search
                .symbols
                .live(name, arity)
                .iter()
                .for_each(|&node| try_node(self, node)),
            Candidates::Class(node) => search
                .table
                .class(node)
                .for_each(|node| try_node(self, node)),
            Candidates::Above(root, place) => {
                let mut pending: SmallVec<[Node; 16]> = SmallVec::new();
                self.effort += search.table[root].parents.len() as u64 / 4;
                pending.extend(search.parents(root).filter(|&parent| {
                    match search.table[parent].shape {
                        Shape::App(_, argument) => {
                            search.table[parent].arity == place + 1 && search.root(argument) == root
                        }
                        _ => true,
                    }
                }));
                pending.reverse();
                while let Some(node) = pending.pop() {
                    let entry = &search.table[node];
                    if entry.arity >= arity {
                        try_node(self, node);
                    } else if entry.stand_in == node && search.head(node) == name {
                        let applies = |&parent: &Node| matches!(search.table[parent].shape, Shape::App(function, _) if search.equal(function, node));
                        pending.extend(search.parents(node).filter(|parent| {
                            applies(parent) && search.table[*parent].arity > entry.arity
                        }));
                    }
                }
            }
        }
    }

    fn record(&mut self) {
        self.effort += 4;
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
            self.found.push((self.bindings.clone(), self.score));
        }
    }

    /// The equations between the arithmetic patterns, at the best guess for their variables, and their nodes.
    fn solve_arithmetic(&self) -> Option<Vec<Term>> {
        let (search, l) = (self.search, self.search.logic);
        let mut known = super::instances::substitution(self.rule, &self.bindings);
        let mut unknowns = Vec::new();
        for &variable in &self.rule.variables[..self.rule.bound] {
            // The goal may have a variable of the same name.
            if known.get(variable).is_none() && l.type_of(variable) == l.nat() {
                let unknown = l.var(&*format!("#u{}", unknowns.len()), l.nat());
                known.terms.push((variable, unknown));
                unknowns.push(unknown);
            }
        }
        let divides = !search
            .filed(name!("arithmetic"), ConstName::Divide.name())
            .is_empty();
        let solver = |inverses| Solver {
            logic: l,
            unknowns: &unknowns,
            inverses,
        };
        let (mut values, mut equations) = (Subst::default(), Vec::new());
        for &(pattern, node) in &self.unsolved {
            let pattern = l.normalize(l.instantiate(pattern, &known));
            let solve = |inverses, target| {
                let mut values = values.clone();
                solver(inverses).solve(pattern, search.term(target), &mut values)?;
                Some(values)
            };
            let mut forms = search.class(node).take(scores::SOLVED_FORMS);
            let last_resort = if divides {
                Inverses::Division
            } else {
                Inverses::Subtraction
            };
            values = forms
                .find_map(|form| solve(Inverses::None, form))
                .or_else(|| solve(last_resort, node))?;
            let solved = l.instantiate(pattern, &values);
            let is_open = unknowns.iter().any(|&unknown| l.occurs(unknown, solved));
            if !is_open
                && !search
                    .find(solved)
                    .is_some_and(|own| search.equal(own, node))
            {
                equations.push(l.equation(solved, search.term(node)));
            }
        }
        Some(equations)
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
                self.search.spend((probe.effort - self.effort) / 64);
                probe.found.is_empty()
            }),
        }
    }
}

#[derive(Clone, Copy)]
enum Candidates {
    /// All its variables are bound, so this is the only one.
    One(Option<Node>),
    /// Every live node with its symbol.
    Live,
    Class(Node),
    /// The nodes with this class as the argument at this place.
    Above(Node, u32),
}
