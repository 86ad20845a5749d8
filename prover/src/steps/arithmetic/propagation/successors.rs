//! Lets the patterns `Suc n` and `n + 1` match any argument that is known to be positive.
//!
//! An equation is added only for an argument of a function that some rule has such a pattern under.

use rustc_hash::FxHashSet;

use super::state::State;
use crate::logic::{ConstName, Term};
use crate::search::{Node, Search};
use crate::steps::arithmetic::RING_OPERATIONS;
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Linear;
use crate::steps::arithmetic::limits::MAX_SUCCESSOR_DEPTH;
use crate::steps::arithmetic::vocabulary::Shape;
use crate::steps::graph::{self, Edge};

/// A class that is an argument of a relevant application which arithmetic does not understand.
#[derive(Clone, Copy)]
pub(crate) struct Use {
    /// The member of the class that the step follows.
    pub(crate) argument: Node,
    /// The application, as far as that argument.
    pub(crate) parent: Node,
}

impl State {
    /// Whether equal arguments matter to the rewrite table in this application.
    pub(crate) fn is_foreign(&self, search: &Search, parent: Node) -> bool {
        let understood = [
            ConstName::Suc.name(),
            ConstName::Plus.name(),
            ConstName::Minus.name(),
            ConstName::Times.name(),
            ConstName::LessEq.name(),
            ConstName::Less.name(),
            ConstName::If.name(),
        ];
        let (logic, term) = (search.logic(), search.term(parent));
        let vocabulary = &self.solver.vocabulary;
        let is_read = vocabulary.semiring(logic.type_of(term)).is_some()
            && !matches!(vocabulary.shape(logic, term), Shape::Atom);
        let is_head = |name: &ConstName| name.name() == search.head(parent);
        search.as_equation(parent).is_none()
            && !understood.contains(&search.head(parent))
            && !RING_OPERATIONS.iter().any(is_head)
            && !is_read
    }

    /// Every use of a class that the step follows. Those of one class come together.
    pub(crate) fn uses(&self, search: &Search) -> Vec<Use> {
        let mut uses = Vec::new();
        for &argument in self.terms.all() {
            if search.watched(argument) == Some(argument) {
                let parents = search.parents(argument).filter(|&parent| {
                    self.is_foreign(search, parent) && search.is_relevant(parent)
                });
                uses.extend(parents.map(|parent| Use { argument, parent }));
            }
        }
        uses
    }

    /// Writes arguments as successors. Only if `subtract` is set may that bring in `n - 1`.
    pub(crate) fn expose_successors(&mut self, search: &mut Search, uses: &[Use], subtract: bool) {
        let nat = self.solver.vocabulary.nat;
        // Meeting the constants loads the rules that wait for them.
        let [_, plus, _] = [nat.suc, nat.plus, nat.one].map(|constant| search.node(constant));
        // A pattern such as `m + n` gains nothing from a new sum.
        let has_offsets = [ConstName::Bit0.name(), ConstName::Bit1.name()]
            .iter()
            .any(|&digit| search.has_pattern(plus, digit));
        let mut done = FxHashSet::default();
        for &Use { argument, parent } in uses {
            if search.logic().type_of(search.term(argument)) != nat.ty {
                continue;
            }
            let head = search.head(parent);
            if head == ConstName::Power.name()
                && (search.arguments(parent).len() == 1
                    || self.constants.is_numeral(search, parent))
            {
                continue;
            }
            let by_cases = head == ConstName::CaseNat.name() || head == ConstName::RecNat.name();
            if (by_cases || search.has_pattern(parent, ConstName::Suc.name()))
                && done.insert((argument, true))
            {
                self.expose_suc(search, argument, subtract);
            }
            if has_offsets
                && search.has_pattern(parent, ConstName::Plus.name())
                && done.insert((argument, false))
            {
                let is_sum = |node| matches!(search.logic().as_binary(nat.plus, search.term(node)), Some((_, one)) if one == nat.one);
                if !search.class(argument).any(is_sum) {
                    self.expose(search, argument, subtract, |search, before| {
                        nat.sum(search.logic(), before, nat.one)
                    });
                }
            }
        }
    }

    fn expose_suc(&mut self, search: &mut Search, mut argument: Node, subtract: bool) {
        let suc = self.solver.vocabulary.nat.suc;
        let is_suc = |search: &Search, node| search.head(node) == ConstName::Suc.name();
        for _ in 0..MAX_SUCCESSOR_DEPTH {
            if !search.class(argument).any(|node| is_suc(search, node)) {
                self.expose(search, argument, subtract, |search, before| {
                    search.logic().app(suc, before)
                });
            }
            let successor = search.class(argument).find(|&node| is_suc(search, node));
            match successor.map(|node| {
                (
                    search.has_pattern(node, ConstName::Suc.name()),
                    search.arguments(node),
                )
            }) {
                Some((true, &[before])) => argument = before,
                _ => return,
            }
        }
    }

    /// Adds `successor(p)` to the table for a predecessor `p` of the class, and merges the two.
    fn expose(
        &mut self,
        search: &mut Search,
        class: Node,
        subtract: bool,
        successor: impl Fn(&Search, Term) -> Term,
    ) {
        self.add_term(search, class);
        if let Some(before) = self.predecessor(search, class, subtract) {
            let node = search.add_term(successor(search, before));
            self.add_term(search, node);
            self.settle(search);
        }
    }

    /// The simplest term that the solver will find to be one less than the class.
    fn predecessor(&self, search: &Search, class: Node, subtract: bool) -> Option<Term> {
        let (logic, solver) = (search.logic(), &self.solver);
        let nat = solver.vocabulary.nat;
        let (at, offset) = self.terms.place(class)?;
        let fixed = solver.graph.value(*at).map(|weight| Edge {
            from: *at,
            to: graph::Node::ZERO,
            weight,
        });
        let itself = Edge {
            from: *at,
            to: *at,
            weight: 0,
        };
        let equalities = fixed
            .into_iter()
            .chain([itself])
            .chain(solver.graph.equalities_of(*at));
        let places: Vec<_> = equalities
            .map(|equality| (equality.to, offset + &(equality.weight - 1).into()))
            .collect();
        if let Some(known) = places
            .iter()
            .find_map(|place| self.terms.representative(nat.ty, place.clone()))
        {
            return Some(search.term(known));
        }
        if let Some((node, constant)) = places
            .into_iter()
            .find(|(node, offset)| *offset >= Int::ZERO && solver.is_natural(*node))
        {
            return Some(solver.polynomials.write(
                logic,
                nat.ty,
                &Linear {
                    part: solver.part(node).clone(),
                    constant,
                },
            ));
        }
        let is_positive = solver.graph.entails(Edge {
            from: graph::Node::ZERO,
            to: *at,
            weight: -1,
        });
        (subtract && is_positive).then(|| logic.apps(nat.minus, &[search.term(class), nat.one]))
    }
}
