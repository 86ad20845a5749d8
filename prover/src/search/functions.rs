//! Applications of functions that are equal to others. Congruence relates `f a` to `g a` only if both
//! are present, and matching goes by head symbols, so `g a` has to be made, and reduced if `g` is a λ.

use std::rc::Rc;

use smallvec::SmallVec;

use super::instances::Fingerprint;
use super::queue::Item;
use super::step::Derived;
use super::table::Shape;
use super::{Node, Premise, Search, scores};
use crate::logic::{Logic, Thm, name};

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
