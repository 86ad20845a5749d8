//! The proof step of one datatype: its constructors are distinct and injective, and a term that is not
//! known to be made by any of them is split into cases when something depends on that.
//!
//! Case expressions, selectors and discriminators reduce on constructors by ordinary rules.

mod laws;

use std::sync::Arc;

pub(crate) use laws::{ConstructorLaws, Laws, distinguish};
use rustc_hash::FxHashMap;

use crate::logic::{Logic, Name, Result, Term, Type, name};
use crate::search::{Literal, Node, Premise, ProofStep, Search, StepState};

/// The costs of splitting a term, by the reason to do so. The cases then cost what any split does.
mod cost {
    /// A simple datatype is just its fields.
    pub(super) const SIMPLE: u32 = 1;
    /// A case expression means nothing until its scrutinee is split.
    pub(super) const SCRUTINEE: u32 = 1;
    /// The term differs from a constructor, or a selector is applied to it, and its fields cannot be
    /// split in turn without end.
    pub(super) const OBSERVED: u32 = 3;
    /// The same for a recursive type, where `xs ≠ []` is mostly a side condition.
    pub(super) const OBSERVED_RECURSIVE: u32 = 10;
    /// Some rule has a constructor where the term stands, or the type has few shapes.
    pub(super) const SPECULATIVE: u32 = 24;
}

pub(crate) struct Constructors {
    name: String,
    laws: Arc<Laws>,
    is_simple: bool,
}

impl Constructors {
    /// Each term of a simple datatype is split, into its one case.
    pub(crate) fn new(laws: Arc<Laws>, is_simple: bool) -> Self {
        Self {
            name: format!("{}.constructors", laws.name),
            laws,
            is_simple,
        }
    }
}

impl ProofStep for Constructors {
    fn name(&self) -> &str {
        &self.name
    }

    fn constants(&self) -> Vec<Name> {
        let constructors = self
            .laws
            .constructors
            .iter()
            .map(|constructor| constructor.name);
        constructors
            .chain(self.laws.observers.iter().copied())
            .chain([self.laws.case])
            .collect()
    }

    /// Arithmetic decides the equations between numbers.
    fn types(&self) -> Vec<Name> {
        Vec::from_iter((self.laws.name != name!("HOL.Nat.nat")).then_some(self.laws.name))
    }

    fn term_types(&self) -> Vec<Name> {
        self.types()
    }

    fn start(&self, _logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(State {
            laws: Arc::clone(&self.laws),
            is_simple: self.is_simple,
            classes: FxHashMap::default(),
            trail: Vec::new(),
            boxes: Vec::new(),
            wanted: Vec::new(),
        }))
    }
}

/// What is known of a class of the rewrite table.
#[derive(Clone, Default)]
struct Class {
    /// A member with a constructor at its head, and which constructor that is.
    made_by: Option<(Node, usize)>,
    is_split: bool,
    /// While it has no constructor, the equations with a side here.
    equations: Vec<Node>,
}

/// A class as it was, by the number of its equations.
struct Undo(Node, Option<(Node, usize)>, bool, usize);

struct State {
    laws: Arc<Laws>,
    is_simple: bool,
    /// By the node that represents the class to this step.
    classes: FxHashMap<Node, Class>,
    trail: Vec<Undo>,
    boxes: Vec<usize>,
    /// The terms queued for a split, each with whether it needs a rule that would then match.
    wanted: Vec<(Node, bool)>,
}

impl State {
    fn class_mut(&mut self, representative: Node) -> &mut Class {
        let class = self.classes.entry(representative).or_default();
        self.trail.push(Undo(
            representative,
            class.made_by,
            class.is_split,
            class.equations.len(),
        ));
        class
    }

    fn class(&self, search: &Search, node: Node) -> Option<&Class> {
        self.classes.get(&search.watched(node)?)
    }

    /// The class of a node, which is watched from now on.
    fn watch(&mut self, search: &mut Search, node: Node) -> &mut Class {
        let representative = search.watched(node).unwrap_or_else(|| {
            search.watch(node);
            node
        });
        self.class_mut(representative)
    }

    fn made_by(&self, search: &Search, node: Node) -> Option<(Node, usize)> {
        self.class(search, node)?.made_by
    }

    fn needs_split(&self, search: &Search, node: Node) -> bool {
        self.class(search, node)
            .is_none_or(|class| class.made_by.is_none() && !class.is_split)
    }

    fn want_split(&mut self, search: &mut Search, node: Node, cost: u32, for_rule: bool) {
        if self.needs_split(search, node) {
            search.wake(self.wanted.len(), cost);
            self.wanted.push((node, for_rule));
        }
    }

    fn observe(&mut self, search: &mut Search, node: Node) {
        let cost = if self.laws.is_recursive {
            cost::OBSERVED_RECURSIVE
        } else {
            cost::OBSERVED
        };
        self.want_split(search, node, cost, false);
    }

    /// Makes an equation false if its sides are made by different constructors.
    fn compare(&self, search: &mut Search, equation: Node) {
        let Some((left, right)) = search.as_equation(equation) else {
            return;
        };
        if let (Some((a, i)), Some((b, j))) =
            (self.made_by(search, left), self.made_by(search, right))
            && i != j
        {
            let (laws, term) = (Arc::clone(&self.laws), search.term(equation));
            let premises = [Premise::Equal(a, left), Premise::Equal(right, b)];
            search.propagate(&premises, Literal::new(equation, false), move |l, sides| {
                let joined = l.trans(l.trans(sides[0], l.assume(term))?, sides[1])?;
                l.not_intro(term, laws.clash(l, [i, j], joined)?)
            });
        }
    }

    /// Draws the consequences of two constructor terms being equal.
    fn unify(&self, search: &mut Search, (a, i): (Node, usize), (b, j): (Node, usize)) {
        let (l, premises) = (search.logic(), [Premise::Equal(a, b)]);
        if i != j {
            let laws = Arc::clone(&self.laws);
            return search.derive(&premises, Term::FALSE, 0, move |l, equal| {
                laws.clash(l, [i, j], equal[0])
            });
        }
        for place in 0..self.laws.constructors[i].arity {
            let (x, y) = (search.arguments(a)[place], search.arguments(b)[place]);
            if search.equal(x, y) || search.is_contradictory() {
                continue;
            }
            let (laws, equation) = (
                Arc::clone(&self.laws),
                l.equation(search.term(x), search.term(y)),
            );
            let justify = move |l: &Logic, equal: &[_]| laws.field(l, i, place, equal[0]);
            // An equivalence acts only through its clauses, and so has to be relevant.
            if l.type_of(search.term(x)) == Type::BOOL {
                search.derive(&premises, equation, 0, justify);
            } else {
                let literal = search.literal(equation);
                search.propagate(&premises, literal, justify);
            }
        }
    }

    /// Whether some rule has one of the constructors in the place of this term.
    fn is_awaited(&self, search: &Search, node: Node) -> bool {
        let awaits = |parent| {
            self.laws
                .constructors
                .iter()
                .any(|c| search.has_pattern(parent, c.name))
        };
        search.parents(node).any(|parent| {
            search.as_equation(parent).is_none() && search.is_relevant(parent) && awaits(parent)
        })
    }
}

impl StepState for State {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if let Some((left, right)) = search.as_equation(node) {
            for side in [left, right] {
                if self.made_by(search, side).is_none() {
                    self.watch(search, side).equations.push(node);
                }
            }
            self.compare(search, node);
        } else if let Some(index) = self.laws.position(search.head(node)) {
            self.class_mut(node).made_by = Some((node, index));
            search.watch(node);
        }
        Ok(())
    }

    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        let (head, arguments) = (search.head(node), search.arguments(node));
        if let Some((left, right)) = search.as_equation(node) {
            if search.value(Literal::new(node, false)) == Some(true) {
                self.observe(search, left);
                self.observe(search, right);
            }
        } else if head == self.laws.case {
            let scrutinee = arguments[self.laws.constructors.len()];
            self.want_split(search, scrutinee, cost::SCRUTINEE, false);
        } else if self.laws.observers.contains(&head) {
            let argument = arguments[0];
            self.observe(search, argument);
        }
        Ok(())
    }

    fn on_typed(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if self.is_simple {
            self.want_split(search, node, cost::SIMPLE, false);
        } else {
            self.want_split(search, node, cost::SPECULATIVE, self.laws.is_recursive);
        }
        Ok(())
    }

    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        if !fact.is_positive()
            && search.as_equation(fact.atom()).is_some()
            && search.is_relevant(fact.atom())
        {
            self.on_term(search, fact.atom())?;
        }
        Ok(())
    }

    fn on_merge(&mut self, search: &mut Search, kept: Node, lost: Node) -> Result<()> {
        let lost = self.classes.get(&lost).cloned().unwrap_or_default();
        let class = self.class_mut(kept);
        class.is_split |= lost.is_split;
        let decided = match (class.made_by, lost.made_by) {
            (Some(first), Some(second)) => {
                self.unify(search, first, second);
                Vec::new()
            }
            (Some(_), None) => lost.equations,
            (None, Some(_)) => {
                class.made_by = lost.made_by;
                class.equations.clone()
            }
            (None, None) => {
                class.equations.extend(lost.equations);
                Vec::new()
            }
        };
        decided
            .into_iter()
            .for_each(|equation| self.compare(search, equation));
        Ok(())
    }

    fn on_wake(&mut self, search: &mut Search, token: usize) -> Result<()> {
        let (node, for_rule) = self.wanted[token];
        if !self.needs_split(search, node) || (for_rule && !self.is_awaited(search, node)) {
            return Ok(());
        }
        self.watch(search, node).is_split = true;
        let (l, lemma) = (search.logic(), self.laws.split);
        let subst = self.laws.splitting(l, search.term(node))?;
        search.derive(
            &[],
            l.instantiate(lemma.statement, &subst),
            0,
            move |l, _| Ok(l.inst(l.cite(lemma), &subst)),
        );
        Ok(())
    }

    fn open_box(&mut self) {
        self.boxes.push(self.trail.len());
    }

    fn close_boxes(&mut self, depth: usize) {
        let Some(&mark) = self.boxes.get(depth) else {
            return;
        };
        self.boxes.truncate(depth);
        for Undo(node, made_by, is_split, equations) in self.trail.drain(mark..).rev() {
            let class = self.classes.entry(node).or_default();
            (class.made_by, class.is_split) = (made_by, is_split);
            class.equations.truncate(equations);
        }
    }
}
