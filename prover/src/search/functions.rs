//! What congruence misses about functions. It relates `f a` to `g a` only if both are present, so `g a`
//! has to be made, and reduced if `g` is a λ. And it does not look inside a λ at all.

use std::rc::Rc;

use smallvec::SmallVec;

use super::events::Derived;
use super::instances::Fingerprint;
use super::queue::Item;
use super::table::Shape;
use super::{Node, Premise, Search, scores};
use crate::logic::{Logic, Term, TermKind, Thm, name};

impl Search<'_> {
    /// For an application `f a₁ … aₙ`, queues `f a₁ … aₙ = g a₁ … aₙ` for each other kind of `g` equal to `f`.
    pub(super) fn apply_equal_functions(&mut self, node: Node) {
        let mut function = node;
        while let Shape::App(inner, _) = self.table[function].shape {
            function = inner;
            if !self.nodes[self.root(function).index()].mixed {
                continue;
            }
            let differs = |&other: &Node| {
                let (entry, own) = (&self.table[other], &self.table[function]);
                entry.stand_in == other && (entry.head, entry.arity) != (own.head, own.arity)
            };
            let others: SmallVec<[Node; 4]> = self.table.class(function).filter(differs).collect();
            for other in others {
                self.apply_function(node, function, other);
            }
        }
    }

    /// For `F f`, queues an attempt to prove `f = g` for each recent `F g`. Extensionality then applies
    /// both functions, so that the rules of one that is passed without arguments can match.
    pub(super) fn compare_function_arguments(&mut self, node: Node) {
        let l = self.logic;
        let Shape::App(function, own) = self.table[node].shape else {
            return;
        };
        if l.as_fun(self.nodes[own.index()].ty).is_none() || !self.is_relevant(own) {
            return;
        }
        let entry = &self.table[node];
        let recent = self.symbols[entry.symbol].uses(entry.arity).into_iter();
        let recent =
            recent.flat_map(|uses| uses.live.iter().rev().take(scores::FUNCTIONS_COMPARED));
        let argument = |&other: &Node| match self.table[other].shape {
            Shape::App(f, argument) if self.equal(f, function) && !self.equal(argument, own) => {
                Some(argument)
            }
            _ => None,
        };
        let is_named = |node: Node| l.head_constant(self.term(node)).is_some();
        let others: SmallVec<[Node; 4]> = recent
            .filter_map(argument)
            .filter(|&other| is_named(own) || is_named(other))
            .collect();
        for other in others {
            let (a, b) = (own.min(other), own.max(other));
            if self.record_match(Fingerprint::of((a, b, u32::MAX)).finish(), 0) {
                let equation = self.intern_literal(l.equation(self.term(a), self.term(b)));
                let score = self.nodes[node.index()].score + scores::EXTENSIONALITY;
                self.enqueue(Item::Case(!equation), score);
            }
        }
    }

    fn apply_function(&mut self, node: Node, function: Node, other: Node) {
        let l = self.logic;
        let arguments = &self.arguments(node)[self.table[function].arity as usize..];
        let key = arguments
            .iter()
            .fold(Fingerprint::of(u32::MAX).with(other), |key, &argument| {
                key.with(self.root(argument))
            });
        let arguments: Vec<_> = arguments
            .iter()
            .map(|&argument| self.term(argument))
            .collect();
        let score = self.nodes[node.index()].score + scores::BETA;
        if !self.record_match(key.finish(), 0) {
            return;
        }
        let conclusion = l.equation(
            self.term(node),
            l.normalize(l.apps(self.term(other), &arguments)),
        );
        let justify = move |l: &Logic, premises: &[Thm]| {
            arguments.iter().try_fold(premises[0], |so_far, &argument| {
                l.cong_fun(so_far, argument)
            })
        };
        let premises = smallvec::smallvec![Premise::Equal(function, other)];
        self.enqueue(
            Item::Derived(Rc::new(Derived {
                name: name!("beta"),
                premises,
                conclusion,
                justify: Box::new(justify),
            })),
            score,
        );
    }
}

/// A closed part in which two abstractions differ: the variable that stands for it, and its two forms.
type Difference = [Term; 3];

/// What two terms of one type have in common, if they differ only in a few closed parts.
fn generalise(l: &Logic, a: Term, b: Term, differences: &mut Vec<Difference>) -> Option<Term> {
    match (l.kind(a), l.kind(b)) {
        _ if a == b => Some(a),
        _ if l.type_of(a) != l.type_of(b) => None,
        (TermKind::Abs(ty, p), TermKind::Abs(_, q)) => {
            Some(l.binder(l.hint(a), ty, generalise(l, p, q, differences)?))
        }
        _ if l.is_closed(a) && l.is_closed(b) && l.as_fun(l.type_of(a)).is_none()
            || l.is_var(a) && l.is_var(b) =>
        {
            if let Some(&[variable, ..]) = differences
                .iter()
                .find(|difference| difference[1..] == [a, b])
            {
                return Some(variable);
            }
            let variable = l.var(&*format!("#d{}", differences.len()), l.type_of(a));
            differences.push([variable, a, b]);
            (differences.len() <= scores::ABSTRACTION_DIFFERENCES).then_some(variable)
        }
        (TermKind::App(f, p), TermKind::App(g, q)) => Some(l.app(
            generalise(l, f, g, differences)?,
            generalise(l, p, q, differences)?,
        )),
        _ => None,
    }
}

impl Search<'_> {
    /// Queues congruence under the binder, between an abstraction and the recent ones of its form.
    pub(super) fn compare_abstractions(&mut self, node: Node) {
        let (l, own) = (self.logic, self.term(node));
        let recent = self
            .symbols
            .live(name!("λ"), 0)
            .iter()
            .rev()
            .take(scores::ABSTRACTIONS_COMPARED);
        let others: SmallVec<[Node; 8]> = recent
            .copied()
            .filter(|&other| !self.equal(node, other))
            .collect();
        for other in others
            .into_iter()
            .filter(|_| l.size(own) <= scores::ABSTRACTION_SIZE)
        {
            let (mut differences, theirs) = (Vec::new(), self.term(other));
            let Some(common) = generalise(l, own, theirs, &mut differences) else {
                continue;
            };
            if !self.record_match(
                Fingerprint::of((node.min(other), node.max(other))).finish(),
                0,
            ) {
                continue;
            }
            let equations: Vec<Term> = differences
                .iter()
                .map(|&[_, a, b]| l.equation(a, b))
                .collect();
            let conclusion = l.implies_all(&equations, l.equation(own, theirs));
            let justify = move |l: &Logic, _: &[Thm]| {
                let variables: Vec<Term> =
                    differences.iter().map(|&[variable, ..]| variable).collect();
                let assumed: Vec<Thm> = equations
                    .iter()
                    .map(|&equation| l.assume(equation))
                    .collect();
                l.discharge_all(
                    &equations,
                    l.cong_args(l.lambdas(&variables, common), &assumed)?,
                )
            };
            let derived = Derived {
                name: name!("congruence under λ"),
                premises: SmallVec::new(),
                conclusion,
                justify: Box::new(justify),
            };
            let score = self.nodes[node.index()]
                .score
                .max(self.nodes[other.index()].score);
            self.enqueue(Item::Derived(Rc::new(derived)), score + scores::ABSTRACTION);
        }
    }
}
