//! The proof step of one datatype: its constructors are distinct, injective and acyclic, and a term
//! that is not known to be made by any of them is split into cases when something depends on that.
//!
//! Case expressions, selectors and discriminators reduce on constructors by ordinary rules, unless
//! the type is too wide for those.

mod acyclicity;
mod laws;
mod splitting;
mod subterms;

use std::sync::Arc;

pub(crate) use laws::{ConstructorLaws, Laws, distinguish};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
pub(crate) use subterms::{Branching, Member, RecursiveField, SubtermOrder, Subterms};

use self::splitting::{Reason, Splits};
use crate::logic::{Logic, Name, Result, Term, Type, TypeName};
use crate::search::{Literal, Node, Premise, ProofStep, Search, StepRecipe, StepState};

/// Passing a denied equation on to the fields costs as much as a rewrite, which may settle it first.
const DENIAL_COST: u32 = 2;

#[derive(Clone, Serialize, Deserialize)]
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

#[typetag::serde]
impl StepRecipe for Constructors {
    fn step(&self) -> Arc<dyn ProofStep> {
        Arc::new(self.clone())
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
        Vec::from_iter((self.laws.name != TypeName::Nat.name()).then_some(self.laws.name))
    }

    fn term_types(&self) -> Vec<Name> {
        self.types()
    }

    fn examples(&self, logic: &Logic, ty: Type) -> Vec<Term> {
        let bare = self.laws.constructors.iter().filter(|c| c.arity == 0);
        bare.map(|c| logic.constant(c.name, ty)).collect()
    }

    fn start(&self, _logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(State {
            laws: Arc::clone(&self.laws),
            is_simple: self.is_simple,
            classes: FxHashMap::default(),
            trail: Vec::new(),
            boxes: Vec::new(),
            splits: Splits::default(),
        }))
    }
}

/// What is known of a class of the rewrite table.
#[derive(Clone, Default)]
struct Class {
    /// A member with a constructor at its head, and which constructor that is.
    made_by: Option<(Node, usize)>,
    is_split: bool,
    /// While it has no constructor, the equations with a side here and the terms that look into it.
    waiting: Vec<Node>,
}

/// A class as it was before a change.
struct Undo {
    representative: Node,
    made_by: Option<(Node, usize)>,
    is_split: bool,
    /// The length of [`Class::waiting`], which only grows.
    waiting: usize,
}

struct State {
    laws: Arc<Laws>,
    is_simple: bool,
    /// By the node that represents the class to this step.
    classes: FxHashMap<Node, Class>,
    trail: Vec<Undo>,
    boxes: Vec<usize>,
    splits: Splits,
}

impl State {
    fn class_mut(&mut self, representative: Node) -> &mut Class {
        let class = self.classes.entry(representative).or_default();
        self.trail.push(Undo {
            representative,
            made_by: class.made_by,
            is_split: class.is_split,
            waiting: class.waiting.len(),
        });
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

    /// Once both sides of an equation have constructors: makes it false if those differ, and
    /// otherwise passes its denial on to the fields.
    fn compare(&self, search: &mut Search, equation: Node) {
        let Some((left, right)) = search.as_equation(equation) else {
            return;
        };
        let (Some((a, i)), Some((b, j))) =
            (self.made_by(search, left), self.made_by(search, right))
        else {
            return;
        };
        let (l, denial) = (search.logic(), Literal::new(equation, false));
        if i != j {
            let (laws, term) = (Arc::clone(&self.laws), search.term(equation));
            let premises = [Premise::Equal(a, left), Premise::Equal(right, b)];
            search.propagate(&premises, denial, move |l, sides| {
                let joined = l.trans(l.trans(sides[0], l.assume(term))?, sides[1])?;
                l.not_intro(term, laws.clash(l, [i, j], joined)?)
            });
        } else if search.value(denial) == Some(true) && search.is_relevant(equation) {
            let (constructor, count) = (l.head(search.term(a)), search.arguments(a).len());
            let fields = search.arguments(a).iter().zip(search.arguments(b));
            let fields: Vec<Term> = fields
                .map(|(&x, &y)| l.equation(search.term(x), search.term(y)))
                .collect();
            let same = l.conj_all(&fields);
            let premises = [
                Premise::Equal(left, a),
                Premise::Equal(b, right),
                Premise::Fact(denial),
            ];
            search.derive(&premises, l.not(same), DENIAL_COST, move |l, given| {
                let equal = l.cong_args(constructor, &l.conj_parts(l.assume(same), count)?)?;
                l.not_intro(
                    same,
                    l.not_elim(given[2], l.trans(l.trans(given[0], equal)?, given[1])?)?,
                )
            });
        }
    }

    /// The argument that a case expression or an observer looks into, and its place.
    fn subject(&self, search: &Search, node: Node) -> Option<(Node, usize)> {
        let place = match search.head(node) {
            head if head == self.laws.case => self.laws.constructors.len(),
            head if self.laws.observers.contains(&head) => 0,
            _ => return None,
        };
        Some((*search.arguments(node).get(place)?, place))
    }

    /// Reduces a case expression or an observer whose law has too many variables to be a rule.
    fn reduce(&self, search: &mut Search, node: Node) {
        let l = search.logic();
        let reduction = self.subject(search, node).and_then(|(subject, place)| {
            let (head, arguments) = l.strip_app(search.term(node));
            let value = search.term(self.made_by(search, subject)?.0);
            self.laws
                .reduction(l, l.app(l.apps(head, &arguments[..place]), value))
        });
        if let Some((lemma, subst)) = reduction {
            let instance = l.instantiate(lemma.statement, &subst);
            search.derive(&[], instance, 1, move |l, _| {
                Ok(l.inst(l.cite(lemma), &subst))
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
}

impl StepState for State {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if let Some((left, right)) = search.as_equation(node) {
            for side in [left, right] {
                if self.made_by(search, side).is_none() {
                    self.watch(search, side).waiting.push(node);
                }
            }
            self.compare(search, node);
        } else if let Some(index) = self.laws.position(search.head(node)) {
            self.class_mut(node).made_by = Some((node, index));
            search.watch(node);
            self.watch_fields(search, node);
            // The step may hear of a term only after the equation that closes a cycle through it.
            if search.class(node).nth(1).is_some() {
                self.check_acyclic(search, node);
            }
        }
        Ok(())
    }

    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if let Some((left, right)) = search.as_equation(node) {
            if search.value(Literal::new(node, false)) == Some(true) {
                self.compare(search, node);
                self.on_difference(search, left, right);
                self.on_difference(search, right, left);
            }
        } else if let Some((subject, _)) = self.subject(search, node) {
            let reason = if search.head(node) == self.laws.case {
                Reason::Scrutinee
            } else {
                Reason::Observed
            };
            self.want_split(search, subject, reason);
            if !self.laws.wide.is_empty() {
                self.watch(search, subject).waiting.push(node);
                self.reduce(search, node);
            }
        }
        Ok(())
    }

    fn on_typed(&mut self, search: &mut Search, node: Node) -> Result<()> {
        let reason = if self.is_simple {
            Reason::Simple
        } else {
            Reason::Unfolding
        };
        self.want_split(search, node, reason);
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
        let gained = class.made_by.xor(lost.made_by);
        let decided = match (class.made_by, lost.made_by) {
            (Some(first), Some(second)) => {
                self.unify(search, first, second);
                Vec::new()
            }
            (Some(_), None) => lost.waiting,
            (None, Some(_)) => {
                class.made_by = lost.made_by;
                class.waiting.clone()
            }
            (None, None) => {
                class.waiting.extend(lost.waiting);
                Vec::new()
            }
        };
        if let Some(&Class {
            made_by: Some((value, _)),
            is_split: true,
            ..
        }) = self.classes.get(&kept)
        {
            self.splits.note_fields(search, kept, value);
        }
        if let Some((value, _)) = gained {
            self.check_acyclic(search, value);
        }
        for node in decided {
            self.compare(search, node);
            self.reduce(search, node);
        }
        Ok(())
    }

    fn on_wake(&mut self, search: &mut Search, token: usize) -> Result<()> {
        self.consider_split(search, token)
    }

    fn open_box(&mut self) {
        self.boxes.push(self.trail.len());
    }

    fn close_boxes(&mut self, depth: usize) {
        let Some(&mark) = self.boxes.get(depth) else {
            return;
        };
        self.boxes.truncate(depth);
        for undo in self.trail.drain(mark..).rev() {
            let class = self.classes.entry(undo.representative).or_default();
            class.made_by = undo.made_by;
            class.is_split = undo.is_split;
            class.waiting.truncate(undo.waiting);
        }
    }
}
