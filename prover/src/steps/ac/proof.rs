//! Justifies the equation between two nests, by bringing both to one bracketing and order.

use std::sync::Arc;

use super::Laws;
use crate::logic::{Logic, Result, Term, Thm};
use crate::search::{Nest, Node, Premise, Search, Theorem};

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

/// Makes two nests with the same operands equal.
pub(super) fn equate(laws: &Arc<Laws>, search: &mut Search, sides: &[(Node, Nest); 2]) {
    let logic = search.logic();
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
    let (laws, operator) = (Arc::clone(laws), logic.head(left));
    let literal = search.literal(logic.equation(left, right));
    search.propagate(&premises, literal, move |logic, premises| {
        let sorter = Sorter {
            logic,
            laws: &laws,
            operator,
            premises,
        };
        logic.trans(sorter.sort(&first)?.0, logic.sym(sorter.sort(&second)?.0)?)
    });
}

/// Proves a nest equal to its operands bracketed to the right, and sorted if they commute.
struct Sorter<'a> {
    logic: &'a Logic,
    laws: &'a Laws,
    operator: Term,
    premises: &'a [Thm],
}

impl Sorter<'_> {
    /// The equation, and the ranks of the operands on its right.
    fn sort(&self, tree: &Tree) -> Result<(Thm, Vec<usize>)> {
        let logic = self.logic;
        match tree {
            Tree::Operand { premise, rank } => Ok((self.premises[*premise], vec![*rank])),
            Tree::Nest { premise, parts } => {
                let ((left, mut ranks), (right, right_ranks)) =
                    (self.sort(&parts[0])?, self.sort(&parts[1])?);
                let mut equation = logic.cong_args(self.operator, &[left, right])?;
                if let Some(premise) = premise {
                    equation = logic.trans(self.premises[*premise], equation)?;
                }
                equation = logic.trans(
                    equation,
                    self.join(logic.sides(equation)?.1, &ranks, &right_ranks)?,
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
        let (logic, (_, term)) = (self.logic, self.logic.sides(equation)?);
        logic.trans(
            equation,
            logic
                .rewrite_conv(law.cite(logic)?, term)?
                .ok_or_else(|| logic.mismatch("regrouping", &[term]))?,
        )
    }

    /// Merges the two sorted nests that `term` joins.
    fn join(&self, term: Term, left: &[usize], right: &[usize]) -> Result<Thm> {
        let logic = self.logic;
        if let Some(commutativity) = &self.laws.commutativity
            && right[0] < left[0]
        {
            let turned = self.then(logic.refl(term), commutativity)?;
            return logic.trans(turned, self.join(logic.sides(turned)?.1, right, left)?);
        }
        if left.len() == 1 {
            return Ok(logic.refl(term));
        }
        let shifted = self.then(logic.refl(term), &self.laws.associativity)?;
        let (first, rest) = logic
            .as_app(logic.sides(shifted)?.1)
            .ok_or_else(|| logic.mismatch("regrouping", &[term]))?;
        logic.trans(
            shifted,
            logic.cong_arg(first, self.join(rest, &left[1..], right)?)?,
        )
    }
}
