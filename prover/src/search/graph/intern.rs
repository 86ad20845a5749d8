//! From terms to nodes. A term has one node for the whole search, made after those of its parts.
//! A connective is a leaf that lists its operands, and so is an abstraction, which has none.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::Graph;
use crate::logic::{Formula, Logic, Term, TermKind, name};
use crate::search::rules::{Signed, opaque_symbol};
use crate::search::table::{Description, Shape};
use crate::search::{Literal, Node, scores};

/// The operands of `formula`, read as a disjunction if `value` is true and as the negation of a
/// conjunction otherwise. One of them holds exactly when the formula has that value.
fn disjuncts(logic: &Logic, formula: Term, value: bool) -> Vec<Signed> {
    let mut pending: SmallVec<[(Term, bool); 8]> = smallvec::smallvec![(formula, value)];
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some((formula, value)) = pending.pop() {
        if logic.size(formula) > scores::LARGE_TERM && !seen.insert((formula, value)) {
            continue;
        }
        match (logic.formula(formula), value) {
            (Formula::Not(p), _) => pending.push((p, !value)),
            (Formula::Disj(p, q), true) | (Formula::Conj(p, q), false) => {
                pending.extend([(q, value), (p, value)])
            }
            (Formula::Implies(p, q), true) => pending.extend([(q, true), (p, false)]),
            _ => found.push(Signed {
                atom: formula,
                positive: value,
            }),
        }
    }
    found
}

impl Graph<'_> {
    /// The node of a normal term. It need not be present.
    pub(crate) fn intern(&mut self, term: Term) -> Node {
        if let Some(node) = self.table.node_of(term) {
            return node;
        }
        let l = self.logic;
        let (formula, ty) = (l.formula(term), l.type_of(term));
        let (shape, head) = match (opaque_symbol(l, term), formula, l.kind(term)) {
            (Some(name), ..) | (_, _, TermKind::Const(name, _) | TermKind::Var(name, _)) => {
                (Shape::Leaf, name)
            }
            (_, Formula::Equal(left, right), _) => (
                Shape::Equation(self.intern(left), self.intern(right)),
                name!("≈"),
            ),
            (_, _, TermKind::App(function, argument)) => {
                let function = self.intern(function);
                (
                    Shape::App(function, self.intern(argument)),
                    self.table[function].name,
                )
            }
            _ => (Shape::Leaf, name!("λ")),
        };
        let symbol = match shape {
            Shape::App(function, _) => self.table[function].symbol,
            _ => self.index.load(head),
        };
        let followed_as = match shape {
            Shape::Equation(left, _) => self.index.load_type(self.table[left].ty).equations,
            _ => Some(symbol)
                .filter(|&symbol| !self.index[symbol].steps().is_empty() && l.as_fun(ty).is_none()),
        };
        let operands = self.intern_operands(term, formula);
        self.table.allocate(Description {
            term,
            ty,
            shape,
            name: head,
            symbol,
            followed_as,
            operands,
        })
    }

    /// The literal that asserts a normal formula.
    pub(crate) fn intern_literal(&mut self, formula: Term) -> Literal {
        self.intern_signed(Signed::new(self.logic, formula, true))
    }

    fn intern_signed(&mut self, signed: Signed) -> Literal {
        Literal::new(self.intern(signed.atom), signed.positive)
    }

    fn intern_operands(&mut self, term: Term, formula: Formula) -> Box<[Literal]> {
        let l = self.logic;
        let operands = match formula {
            Formula::Iff(p, q) => vec![Signed::new(l, p, true), Signed::new(l, q, true)],
            Formula::Not(_) => vec![Signed::new(l, term, true)],
            Formula::Conj(..) => disjuncts(l, term, false),
            Formula::Disj(..) | Formula::Implies(..) => disjuncts(l, term, true),
            _ => return Box::default(),
        };
        (operands
            .into_iter()
            .map(|signed| self.intern_signed(signed)))
        .collect()
    }
}
