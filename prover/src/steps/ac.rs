//! Equates the nests of an associative operator that have the same operands, in any order if the
//! operator is commutative too. Operands are compared up to the equalities of the rewrite table.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::logic::{Logic, Name, Result, Term, Thm};
use crate::search::{Depth, Nest, Node, Premise, ProofStep, Rules, Search, StepState, Theorem};

/// Why two theorems do not make an AC operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum AcError {
    #[error("the first theorem must read `f (f a b) c = f a (f b c)`, for a constant f")]
    NotAssociativity,
    #[error("the second theorem must read `f a b = f b a`, for the same constant")]
    NotCommutativity,
}

/// Makes later rules match modulo these laws, and adds the step that justifies such matches.
pub(crate) fn register(
    logic: &Logic,
    rules: &mut Rules,
    associativity: &Theorem,
    commutativity: Option<&Theorem>,
) -> std::result::Result<(), AcError> {
    let left_side =
        |theorem: &Theorem| logic.as_equation(theorem.statement()).map(|(left, _)| left);
    let left = left_side(associativity).ok_or(AcError::NotAssociativity)?;
    let (f, operator) = (
        logic.head(left),
        logic.head_constant(left).ok_or(AcError::NotAssociativity)?,
    );
    let states =
        |theorem: &Theorem, left, right| theorem.statement() == logic.equation(left, right);
    let op = |a, b| logic.apps(f, &[a, b]);
    let same_type = |variables: &[Term]| {
        variables
            .iter()
            .all(|&variable| logic.type_of(variable) == logic.type_of(left))
    };
    let variables = logic.free_vars(left);
    let associativity = match variables[..] {
        _ if !same_type(&variables) || logic.strip_app(left).1.len() != 2 => {
            return Err(AcError::NotAssociativity);
        }
        [a, b, c] if states(associativity, op(op(a, b), c), op(a, op(b, c))) => {
            associativity.clone()
        }
        [a, b, c] if states(associativity, op(a, op(b, c)), op(op(a, b), c)) => associativity
            .derive(logic.equation(op(op(a, b), c), left), |l, theorem| {
                l.sym(theorem)
            }),
        _ => return Err(AcError::NotAssociativity),
    };
    if let Some(theorem) = commutativity {
        let sides = left_side(theorem)
            .and_then(|left| Some((logic.head(left), logic.as_call(operator, left)?)));
        if !sides.is_some_and(|(f, [a, b])| {
            logic.is_var(a)
                && logic.is_var(b)
                && a != b
                && logic.type_of(a) == logic.type_of(b)
                && states(theorem, logic.apps(f, &[a, b]), logic.apps(f, &[b, a]))
        }) {
            return Err(AcError::NotCommutativity);
        }
    }
    rules.match_associatively(operator, commutativity.is_some());
    let laws = Arc::new(Laws {
        associativity,
        commutativity: commutativity.cloned(),
    });
    rules.add_step(Arc::new(Regroup {
        name: format!("{operator}_ac"),
        operator,
        laws,
    }));
    Ok(())
}

struct Regroup {
    name: String,
    operator: Name,
    laws: Arc<Laws>,
}

impl ProofStep for Regroup {
    fn name(&self) -> &str {
        &self.name
    }

    fn constants(&self) -> Vec<Name> {
        vec![self.operator]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(Nests {
            laws: Arc::clone(&self.laws),
            nodes: Vec::new(),
            boxes: Vec::new(),
            seen: FxHashMap::default(),
            read: 0,
            waiting: None,
            woken: false,
        }))
    }
}

/// Bringing out a part of a nest makes terms that nothing asked for, so it costs more than a case split.
const BRING_OUT: u32 = 8;

type Key = SmallVec<[Node; 8]>;

struct Nests {
    laws: Arc<Laws>,
    /// The applications of the operator that are in the table.
    nodes: Vec<Node>,
    /// How many there were when each open box opened.
    boxes: Vec<usize>,
    /// The first `read` nodes, by the classes of their operands. A merge makes it stale.
    seen: FxHashMap<Key, (Node, Nest)>,
    read: usize,
    /// How many boxes were open when the step asked to be woken.
    waiting: Option<usize>,
    /// Whether the next quiet point is only the one that follows a waking.
    woken: bool,
}

impl Nests {
    fn key(&self, search: &Search, nest: &Nest) -> Key {
        let mut key: Key = nest
            .operands
            .iter()
            .map(|&operand| search.watched(operand).unwrap_or(operand))
            .collect();
        if self.laws.commutativity.is_some() {
            key.sort();
        }
        key
    }

    fn forget(&mut self) {
        self.seen.clear();
        self.read = 0;
    }

    /// The operands of `whole` with `part` in place of its own, if they are a proper part of them.
    fn regrouped(&self, search: &Search, whole: &[Node], part: Node, own: &[Node]) -> Option<Key> {
        let mut rest = Key::from(whole);
        let mut place = 0;
        if self.laws.commutativity.is_some() {
            for &operand in own {
                rest.remove(
                    rest.iter()
                        .position(|&other| search.equal(other, operand))?,
                );
            }
        } else {
            place = whole
                .windows(own.len())
                .position(|window| window.iter().zip(own).all(|(&a, &b)| search.equal(a, b)))?;
            rest.drain(place..place + own.len());
        }
        rest.insert(place, part);
        (rest.len() > 1).then_some(rest)
    }
}

impl StepState for Nests {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if let &[left, right] = search.arguments(node) {
            self.nodes.push(node);
            [node, left, right]
                .into_iter()
                .for_each(|node| search.watch(node));
        }
        Ok(())
    }

    fn on_merge(&mut self, _: &mut Search, _: Node, _: Node) -> Result<()> {
        self.forget();
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        let has_news = !std::mem::take(&mut self.woken) || self.read < self.nodes.len();
        let mut equal = Vec::new();
        for &node in &self.nodes[self.read..] {
            for depth in [Depth::Written, Depth::Equal] {
                let nest = search.nest(node, depth);
                let (other, other_nest) = self
                    .seen
                    .entry(self.key(search, &nest))
                    .or_insert_with(|| (node, nest.clone()));
                if !search.equal(*other, node) {
                    equal.push([(node, nest), (*other, other_nest.clone())]);
                }
            }
        }

        self.read = self.nodes.len();
        for sides in equal {
            if !search.equal(sides[0].0, sides[1].0) {
                self.equate(search, &sides);
            }
        }
        if has_news
            && self.waiting.is_none()
            && self.nodes.len() > 2
            && !search.is_interpreted(self.nodes[0])
        {
            self.waiting = Some(self.boxes.len());
            search.wake(0, BRING_OUT);
        }
        Ok(())
    }

    /// Where a nest equals something else and is part of a larger nest, makes the larger one with that
    /// part as one operand. Congruence and the rules can then use the equation.
    fn on_wake(&mut self, search: &mut Search, _: usize) -> Result<()> {
        (self.waiting, self.woken) = (None, true);
        let relevant = self
            .nodes
            .iter()
            .copied()
            .filter(|&node| search.is_relevant(node));
        let nests: Vec<(Node, Nest)> = relevant
            .map(|node| (node, search.nest(node, Depth::Written)))
            .collect();
        let mut terms = Vec::new();
        for (part, own) in &nests {
            let differs = |other: Node| {
                search.head(other) != search.head(*part)
                    || search.arguments(other).len() != 2
                    || self.key(search, &search.nest(other, Depth::Written))
                        != self.key(search, own)
            };
            // An equation with one of its own operands, as for a unit, would only make the nest grow.
            if own
                .operands
                .iter()
                .any(|&operand| search.equal(operand, *part))
                || !search.class(*part).any(differs)
            {
                continue;
            }
            search.spend(nests.len() as u64);
            let (l, operator) = (search.logic(), search.logic().head(search.term(*part)));
            for operands in nests.iter().filter_map(|(_, whole)| {
                self.regrouped(search, &whole.operands, *part, &own.operands)
            }) {
                terms.extend(
                    operands
                        .iter()
                        .rev()
                        .map(|&node| search.term(node))
                        .reduce(|rest, operand| l.apps(operator, &[operand, rest])),
                );
            }
        }
        for term in terms {
            search.add_term(term);
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.boxes.push(self.nodes.len());
    }

    fn close_boxes(&mut self, depth: usize) {
        self.nodes.truncate(self.boxes[depth]);
        self.boxes.truncate(depth);
        self.waiting = self.waiting.filter(|&asked| asked <= depth);
        self.forget();
    }
}

/// A nest with its operands numbered by their class. Each part has the premise that says what it equals.
enum Tree {
    Operand {
        premise: usize,
        rank: usize,
    },
    Nest {
        premise: Option<usize>,
        parts: Box<[Tree; 2]>,
    },
}

/// Reads the trees of two nests, and collects the equalities that they need.
struct Reader<'s, 'a> {
    search: &'s Search<'a>,
    premises: Vec<Premise>,
    /// One operand of each class, which stands for the others.
    classes: Vec<Node>,
}

impl Reader<'_, '_> {
    fn parts(
        &mut self,
        readings: &mut impl Iterator<Item = (Node, Option<Node>)>,
    ) -> Option<Box<[Tree; 2]>> {
        Some(Box::new([self.part(readings)?, self.part(readings)?]))
    }

    fn part(&mut self, readings: &mut impl Iterator<Item = (Node, Option<Node>)>) -> Option<Tree> {
        let ((node, reading), premise) = (readings.next()?, self.premises.len());
        if let Some(inner) = reading {
            self.premises.push(Premise::Equal(node, inner));
            return Some(Tree::Nest {
                premise: Some(premise),
                parts: self.parts(readings)?,
            });
        }
        let rank = self
            .classes
            .iter()
            .position(|&other| self.search.equal(other, node))
            .unwrap_or_else(|| {
                self.classes.push(node);
                self.classes.len() - 1
            });
        self.premises.push(Premise::Equal(node, self.classes[rank]));
        Some(Tree::Operand { premise, rank })
    }
}

impl Nests {
    fn equate(&self, search: &mut Search, sides: &[(Node, Nest); 2]) {
        let l = search.logic();
        let [left, right] = sides.each_ref().map(|(node, _)| search.term(*node));
        let mut reader = Reader {
            search,
            premises: Vec::new(),
            classes: Vec::new(),
        };
        let trees = sides.each_ref().map(|(_, nest)| {
            reader
                .parts(&mut nest.readings.iter().copied())
                .map(|parts| Tree::Nest {
                    premise: None,
                    parts,
                })
        });
        let ([Some(first), Some(second)], premises) = (trees, reader.premises) else {
            return;
        };
        let (laws, operator) = (Arc::clone(&self.laws), l.head(left));
        let literal = search.literal(l.equation(left, right));
        search.propagate(&premises, literal, move |l, premises| {
            let sorter = Sorter {
                l,
                laws: &laws,
                operator,
                premises,
            };
            l.trans(sorter.sort(&first)?.0, l.sym(sorter.sort(&second)?.0)?)
        });
    }
}

struct Laws {
    associativity: Theorem,
    commutativity: Option<Theorem>,
}

/// Proves a nest equal to its operands bracketed to the right, and sorted if they commute.
struct Sorter<'a> {
    l: &'a Logic,
    laws: &'a Laws,
    operator: Term,
    premises: &'a [Thm],
}

impl Sorter<'_> {
    /// The equation, and the ranks of the operands on its right.
    fn sort(&self, tree: &Tree) -> Result<(Thm, Vec<usize>)> {
        let l = self.l;
        match tree {
            Tree::Operand { premise, rank } => Ok((self.premises[*premise], vec![*rank])),
            Tree::Nest { premise, parts } => {
                let ((left, mut ranks), (right, right_ranks)) =
                    (self.sort(&parts[0])?, self.sort(&parts[1])?);
                let mut equation = l.cong_args(self.operator, &[left, right])?;
                if let Some(premise) = premise {
                    equation = l.trans(self.premises[*premise], equation)?;
                }
                equation = l.trans(
                    equation,
                    self.join(l.sides(equation)?.1, &ranks, &right_ranks)?,
                )?;
                ranks.extend(right_ranks);
                if self.laws.commutativity.is_some() {
                    ranks.sort_unstable();
                }
                Ok((equation, ranks))
            }
        }
    }

    /// Extends an equation by one use of a law, at the top of its right side.
    fn then(&self, equation: Thm, law: &Theorem) -> Result<Thm> {
        let (l, (_, term)) = (self.l, self.l.sides(equation)?);
        l.trans(
            equation,
            l.rewrite_conv(law.cite(l)?, term)?
                .ok_or_else(|| l.mismatch("regrouping", &[term]))?,
        )
    }

    /// Merges the two sorted nests that `term` joins.
    fn join(&self, term: Term, left: &[usize], right: &[usize]) -> Result<Thm> {
        let l = self.l;
        if let Some(commutativity) = &self.laws.commutativity
            && right[0] < left[0]
        {
            let turned = self.then(l.refl(term), commutativity)?;
            return l.trans(turned, self.join(l.sides(turned)?.1, right, left)?);
        }
        if left.len() == 1 {
            return Ok(l.refl(term));
        }
        let shifted = self.then(l.refl(term), &self.laws.associativity)?;
        let (first, rest) = l
            .as_app(l.sides(shifted)?.1)
            .ok_or_else(|| l.mismatch("regrouping", &[term]))?;
        l.trans(
            shifted,
            l.cong_arg(first, self.join(rest, &left[1..], right)?)?,
        )
    }
}
