//! Proofs in an order: chains of comparisons joined by transitivity, and one lemma on top of them.

use std::cell::RefCell;
use std::rc::Rc;

use crate::logic::{LemmaName, Logic, Result, Term, Thm};
use crate::search::{Literal, Premise, Search};
use crate::steps::graph;
use crate::steps::lemmas::Lemmas;

/// How a premise gives a comparison.
#[derive(Clone, Copy)]
pub(super) enum Reading {
    AsItIs,
    /// An equation gives `≤`.
    Equation,
    /// In a linear order, a negated comparison gives the opposite one.
    Negation,
}

/// A comparison between two terms, which is an edge of the graph.
#[derive(Clone, Copy)]
pub(super) struct Link {
    /// The lesser term.
    pub(super) from: graph::Node,
    pub(super) premise: Premise,
    pub(super) reading: Reading,
    pub(super) strict: bool,
}

/// A premise of a lemma about orders.
pub(super) enum Support {
    Fact(Literal),
    /// The comparison of `first` with the end of the links. It is strict only if asked to be.
    Chain {
        first: Term,
        links: Vec<Link>,
        strict: bool,
    },
}

/// The fact that makes a dictionary an order.
#[derive(Clone, Copy)]
pub(super) struct Class {
    pub(super) fact: Literal,
    pub(super) is_linear: bool,
}

/// Makes `statement` a fact. It is the conclusion of `lemma` on the supports, or else the one support.
pub(super) fn conclude(
    search: &mut Search,
    lemmas: &Rc<RefCell<Lemmas>>,
    class: Class,
    statement: Term,
    lemma: Option<LemmaName>,
    supports: Vec<Support>,
) {
    let mut premises = vec![Premise::Fact(class.fact)];
    for support in &supports {
        match support {
            Support::Fact(fact) => premises.push(Premise::Fact(*fact)),
            Support::Chain { links, .. } => premises.extend(links.iter().map(|link| link.premise)),
        }
    }
    let (literal, lemmas) = (search.literal(statement), Rc::clone(lemmas));
    search.propagate(
        &premises,
        literal,
        move |logic: &Logic, theorems: &[Thm]| {
            let lemmas = &mut *lemmas.borrow_mut();
            let (given, mut rest) = (theorems[0], &theorems[1..]);
            let order = if class.is_linear {
                lemmas.apply(logic, LemmaName::LinorderOrder, &[given])?
            } else {
                given
            };
            let mut joiner = Joiner {
                logic,
                lemmas,
                given,
                order,
            };
            let mut proved = vec![order];
            for support in &supports {
                let (theorem, used) = match support {
                    Support::Fact(_) => (rest[0], 1),
                    Support::Chain {
                        first,
                        links,
                        strict,
                    } => (joiner.chain(*first, links, rest, *strict)?, links.len()),
                };
                proved.push(theorem);
                rest = &rest[used..];
            }
            lemma.map_or(Ok(proved[1]), |lemma| {
                joiner.lemmas.apply(logic, lemma, &proved)
            })
        },
    );
}

struct Joiner<'a> {
    logic: &'a Logic,
    lemmas: &'a mut Lemmas,
    /// The class as the search knows it, and as `order`.
    given: Thm,
    order: Thm,
}

impl Joiner<'_> {
    fn link(&mut self, link: Link, premise: Thm) -> Result<Thm> {
        let (lemma, class) = match link.reading {
            Reading::AsItIs => return Ok(premise),
            Reading::Equation => (LemmaName::EqRefl, self.order),
            Reading::Negation if link.strict => (LemmaName::NotLeImpLess, self.given),
            Reading::Negation => (LemmaName::LeI, self.given),
        };
        self.lemmas.apply(self.logic, lemma, &[class, premise])
    }

    fn chain(
        &mut self,
        first: Term,
        links: &[Link],
        premises: &[Thm],
        strict: bool,
    ) -> Result<Thm> {
        let mut so_far: Option<(Thm, bool)> = None;
        for (&link, &premise) in links.iter().zip(premises) {
            let next = self.link(link, premise)?;
            let Some((before, was_strict)) = so_far else {
                so_far = Some((next, link.strict));
                continue;
            };
            let lemma = match (was_strict, link.strict) {
                (false, false) => LemmaName::OrderTrans,
                (false, true) => LemmaName::LeLessTrans,
                (true, false) => LemmaName::LessLeTrans,
                (true, true) => LemmaName::LessTrans,
            };
            so_far = Some((
                self.lemmas
                    .apply(self.logic, lemma, &[self.order, before, next])?,
                was_strict || link.strict,
            ));
        }
        match so_far {
            None => self
                .lemmas
                .apply_at(self.logic, LemmaName::OrderRefl, &[first], &[self.order]),
            Some((theorem, true)) if !strict => {
                self.lemmas
                    .apply(self.logic, LemmaName::LessImpLe, &[self.order, theorem])
            }
            Some((theorem, _)) => Ok(theorem),
        }
    }
}
