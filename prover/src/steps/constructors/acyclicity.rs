//! No value is a proper part of itself: finds a cycle of fields in the rewrite table, and refutes it.
//!
//! A cycle closes when a class gains its first constructor, so only then is one looked for. Looking
//! adds nothing to the table or the queue.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::State;
use super::subterms::Subterms;
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm};
use crate::search::{Node, Premise, Search};

/// `child` is the recursive field number `index` of the constructor term `whole`.
#[derive(Clone, Copy)]
struct Link<T> {
    whole: T,
    index: usize,
    child: T,
    /// The member of the group that `child` belongs to.
    member: usize,
}

/// The links from a constructor term. A field that is a function has one for each relevant use.
fn links(search: &Search, subterms: &Subterms, member: usize, whole: Node) -> Vec<Link<Node>> {
    let (logic, mut links) = (search.logic(), Vec::new());
    let branching = subterms.branching(member, search.head(whole));
    for (index, recursive) in branching.iter().flat_map(|b| &b.fields).enumerate() {
        let field = search.arguments(whole)[recursive.place];
        let link = |child| Link {
            whole,
            index,
            child,
            member: recursive.member,
        };
        if recursive.arity == 0 {
            links.push(link(field));
            continue;
        }
        let applies_field = |&call: &Node| {
            let strip = |term, _| Some(logic.as_app(term)?.0);
            (0..recursive.arity).try_fold(search.term(call), strip) == Some(search.term(field))
        };
        let arity = search.arguments(field).len() + recursive.arity;
        let calls = search.terms_of(search.head(field), arity);
        links.extend(calls.filter(applies_field).map(link));
    }
    links
}

/// Derives `False` from a cycle, innermost link first. Each child equals the whole of the link before
/// it, and the first child equals the last whole.
fn refute(logic: &Logic, subterms: &Subterms, cycle: &[Link<Term>], equal: &[Thm]) -> Result<Thm> {
    let (_, start) = logic.sides(equal[0])?;
    let unexpected = || logic.mismatch("acyclicity", &[start]);
    let order = (subterms.at(logic, logic.type_of(start))).ok_or_else(unexpected)?;
    let mut inside = None;
    for (link, &equation) in cycle.iter().zip(equal) {
        let any = logic.fresh("y", logic.type_of(link.child));
        let is_field = logic.lambda(any, order.is_field(any, link.whole)?);
        let step = logic.eq_mp(
            logic.normalized(logic.cong_arg(is_field, equation)?)?,
            order.field(link.index, link.child, link.whole)?,
        )?;
        let (_, child) = logic.sides(equation)?;
        inside = Some(order.extend(inside, step, [start, child, link.whole])?);
    }
    let transitive = logic.lemma(LemmaName::WfPTranclp)?;
    let wellfounded = logic.apply(transitive, &[order.wellfounded()?])?;
    let values = [
        ("R", logic.call(ConstName::Tranclp, &[order.relation])?),
        ("a", order.embed(start)?),
    ];
    let rule = logic.instance(LemmaName::WfPIrreflexive, &values)?;
    logic.not_elim(logic.mp(rule, wellfounded)?, inside.ok_or_else(unexpected)?)
}

impl State {
    /// A constructor term that is equal to the link's child, which may be of another type of the group.
    fn value_of(&self, search: &Search, subterms: &Subterms, link: Link<Node>) -> Option<Node> {
        let node = link.child;
        if subterms.members.len() == 1 {
            return Some(self.made_by(search, node)?.0);
        }
        let is_value = |&other: &Node| {
            subterms
                .branching(link.member, search.head(other))
                .is_some()
        };
        search.class(node).find(is_value)
    }

    /// A way down from the constructor term `start` back to its class, innermost link first.
    fn cycle(&self, search: &Search, subterms: &Subterms, start: Node) -> Option<Vec<Link<Node>>> {
        let mut reached_by: FxHashMap<Node, Link<Node>> = FxHashMap::default();
        let mut pending = links(search, subterms, subterms.owner(search.head(start))?, start);
        while let Some(link) = pending.pop() {
            if search.equal(link.child, start) {
                let above = |link: &Link<Node>| reached_by.get(&link.whole).copied();
                return Some(std::iter::successors(Some(link), above).collect());
            }
            if let Some(value) = self.value_of(search, subterms, link)
                && !reached_by.contains_key(&value)
            {
                reached_by.insert(value, link);
                pending.extend(links(search, subterms, link.member, value));
            }
        }
        None
    }

    /// Closes the box if the constructor term `start` is equal to one of its own parts.
    pub(super) fn check_acyclic(&self, search: &mut Search, start: Node) {
        let Some(subterms) = &self.laws.subterms else {
            return;
        };
        let Some(cycle) = self.cycle(search, subterms, start) else {
            return;
        };
        let values = std::iter::once(start).chain(cycle.iter().map(|link| link.whole));
        let premises: Vec<Premise> = (cycle.iter().zip(values))
            .map(|(link, value)| Premise::Equal(link.child, value))
            .collect();
        let written = |link: &Link<Node>| Link {
            whole: search.term(link.whole),
            index: link.index,
            child: search.term(link.child),
            member: link.member,
        };
        let cycle: Vec<Link<Term>> = cycle.iter().map(written).collect();
        let logic = search.logic();
        let order = subterms.at(logic, logic.type_of(search.term(start)));
        if !order.is_some_and(|order| {
            cycle
                .iter()
                .all(|link| order.member(link.child) == Some(link.member))
        }) {
            return;
        }
        let subterms = Arc::clone(subterms);
        search.derive(&premises, Term::FALSE, 0, move |logic, equal| {
            refute(logic, &subterms, &cycle, equal)
        });
    }

    /// Watches the recursive fields that are applications, since congruence alone may give those a
    /// constructor. A variable gets one only through an equation, whose sides are watched.
    pub(super) fn watch_fields(&self, search: &mut Search, value: Node) {
        let Some(subterms) = &self.laws.subterms else {
            return;
        };
        let head = search.head(value);
        let branching = subterms
            .owner(head)
            .and_then(|member| subterms.branching(member, head));
        for recursive in branching.iter().flat_map(|b| &b.fields) {
            let field = search.arguments(value)[recursive.place];
            let is_application = recursive.arity == 0 && !search.arguments(field).is_empty();
            if is_application && search.watched(field).is_none() {
                search.watch(field);
            }
        }
    }
}
