//! When to split a term that is not known to be made by any constructor.
//!
//! The weaker the reason, the later the split. A guess costs more for each split that the term itself
//! came out of, so that guessing goes wide before it goes deep.

use rustc_hash::FxHashMap;

use super::State;
use crate::logic::{Name, Result, name};
use crate::search::{Node, Search};

#[derive(Clone, Copy)]
pub(super) enum Reason {
    /// A simple datatype is just its fields.
    Simple,
    /// A case expression means nothing until its scrutinee is split.
    Scrutinee,
    /// A selector is applied to the term, or the term differs from a constructor.
    Observed,
    /// A function without recursion may be waiting for a constructor. One split settles that.
    Unfolding,
    /// Any rule may be waiting for one, or the type has few shapes.
    Guess,
}

/// The costs of the reasons. The cases then cost what any split does.
const AT_ONCE: u32 = 1;
const OBSERVED: u32 = 3;
/// `xs ≠ []` is mostly a side condition, and splitting `xs` leads on to its tail.
const OBSERVED_RECURSIVE: u32 = 10;
const UNFOLDING: u32 = 10;
/// This comes on top of [`UNFOLDING`], and so after the rules whose side conditions are unknown.
const GUESS: u32 = 18;
/// An application is more likely to be evaluated by rules than a variable is.
const GUESS_ON_APPLICATION: u32 = 12;
/// With less, guessing ran down whole trees before it tried the second variable of the goal.
const GUESS_GENERATION: u32 = 40;
/// Functions such as the colour of a tree are often applied two or three levels down.
const UNFOLDING_GENERATION: u32 = 3;

#[derive(Default)]
pub(super) struct Splits {
    /// The terms queued for a split, by token.
    wanted: Vec<(Node, Reason)>,
    /// For a variable that came out of splits, how many.
    generations: FxHashMap<Node, u32>,
    /// For each function, the places where its equations have patterns, or none if it is recursive.
    matched: FxHashMap<Name, Vec<usize>>,
}

impl Splits {
    fn generation(&self, node: Node) -> u32 {
        self.generations.get(&node).copied().unwrap_or(0)
    }

    /// The term `split` has turned out to be the constructor term `value`.
    pub(super) fn note_fields(&mut self, search: &Search, split: Node, value: Node) {
        let generation = self.generation(split) + 1;
        for &field in search
            .arguments(value)
            .iter()
            .filter(|&&field| field > split)
        {
            self.generations.entry(field).or_insert(generation);
        }
    }

    /// Whether the application's last argument is one that a function without recursion matches on.
    fn is_matched_once(&mut self, search: &Search, application: Node) -> bool {
        let (l, function) = (search.logic(), search.head(application));
        let places = self.matched.entry(function).or_insert_with(|| {
            let mut places = Vec::new();
            if !search.filed(name!("mutual"), function).is_empty() {
                return places;
            }
            for equation in search.filed(name!("unfold"), function) {
                match l.as_equation(l.strip_implies(equation.statement()).1) {
                    Some((left, right)) if !l.occurs(l.head(left), right) => {
                        let patterns = l.strip_app(left).1;
                        places.extend(
                            (0..patterns.len()).filter(|&place| !l.is_var(patterns[place])),
                        );
                    }
                    _ => return Vec::new(),
                }
            }
            places
        });
        places.contains(&(search.arguments(application).len() - 1))
    }
}

impl State {
    fn needs_split(&self, search: &Search, node: Node) -> bool {
        self.class(search, node)
            .is_none_or(|class| class.made_by.is_none() && !class.is_split)
    }

    pub(super) fn want_split(&mut self, search: &mut Search, node: Node, reason: Reason) {
        if !self.needs_split(search, node) {
            return;
        }
        let cost = match reason {
            Reason::Simple | Reason::Scrutinee => AT_ONCE,
            Reason::Observed if self.laws.is_recursive => OBSERVED_RECURSIVE,
            Reason::Observed => OBSERVED,
            Reason::Unfolding => UNFOLDING,
            Reason::Guess if search.arguments(node).is_empty() => GUESS,
            Reason::Guess => GUESS + GUESS_ON_APPLICATION,
        };
        self.queue_split(search, node, reason, cost);
    }

    fn queue_split(&mut self, search: &mut Search, node: Node, reason: Reason, cost: u32) {
        search.wake(self.splits.wanted.len(), cost);
        self.splits.wanted.push((node, reason));
    }

    /// `node` is known to differ from `other`. Its cases tell why, if there is one constructor, or if
    /// `other` is one that a case would rule out or be compared with.
    pub(super) fn on_difference(&mut self, search: &mut Search, node: Node, other: Node) {
        let laws = &self.laws;
        let is_telling =
            |(_, index): (Node, usize)| !laws.is_recursive || laws.constructors[index].arity == 0;
        if laws.constructors.len() == 1 || self.made_by(search, other).is_some_and(is_telling) {
            self.want_split(search, node, Reason::Observed);
        }
    }

    /// The applications that some rule would match, were the term a constructor.
    fn awaiting(&self, search: &Search, node: Node) -> Vec<Node> {
        let awaits = |&parent: &Node| {
            let mut constructors = self.laws.constructors.iter();
            search.as_equation(parent).is_none()
                && search.is_relevant(parent)
                && constructors.any(|c| search.has_pattern(parent, c.name))
        };
        search.parents(node).filter(awaits).collect()
    }

    /// Splits a queued term, unless the reason has lapsed or calls for more patience.
    pub(super) fn consider_split(&mut self, search: &mut Search, token: usize) -> Result<()> {
        let (node, reason) = self.splits.wanted[token];
        if !self.needs_split(search, node) {
            return Ok(());
        }
        let patience = match reason {
            Reason::Unfolding => {
                let mut parents = self.awaiting(search, node).into_iter();
                if !parents.any(|parent| self.splits.is_matched_once(search, parent)) {
                    self.want_split(search, node, Reason::Guess);
                    return Ok(());
                }
                self.splits.generation(node) * UNFOLDING_GENERATION
            }
            Reason::Guess if self.laws.is_recursive && self.awaiting(search, node).is_empty() => {
                return Ok(());
            }
            Reason::Guess => self.splits.generation(node) * GUESS_GENERATION,
            Reason::Simple | Reason::Scrutinee | Reason::Observed => 0,
        };
        if patience > 0 {
            self.queue_split(search, node, Reason::Observed, patience);
            return Ok(());
        }
        self.watch(search, node).is_split = true;
        let (l, lemma) = (search.logic(), self.laws.split);
        let subst = self.laws.splitting(l, search.term(node))?;
        let cases = l.instantiate(lemma.statement, &subst);
        search.derive(&[], cases, 0, move |l, _| Ok(l.inst(l.cite(lemma), &subst)));
        Ok(())
    }
}
