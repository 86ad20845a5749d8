//! Anti-unifies two states of one shape. Where their values differ, a new variable stands for
//! `if test then a else b`.
//!
//! The conditional is pushed into records and array updates, so that addresses and lengths stay known.

use rustc_hash::FxHashMap;

use crate::logic::{ConstName, LemmaName, Result, Term, Thm};
use crate::steps::separation::execution::state::State;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::vocabulary::{by, is_assertion, parts};

/// `⊢ a = m` under the test and `⊢ b = m` under its negation. The definitions are further hypotheses.
type Merged = [Thm; 2];

pub(super) struct Merger<'a> {
    view: &'a View<'a>,
    test: Term,
    /// The new variables with their values, in the order of their making.
    pub(super) definitions: Vec<(Term, Term)>,
    done: FxHashMap<(Term, Term), Merged>,
}

impl<'a> Merger<'a> {
    pub(super) fn new(view: &'a View<'a>, test: Term) -> Self {
        Self {
            view,
            test,
            definitions: Vec::new(),
            done: FxHashMap::default(),
        }
    }

    /// Two proofs of one state with this tag, from states of the shape that `shape::align` gives.
    pub(super) fn merge_states(&mut self, states: [State; 2], tag: Term) -> Result<[Thm; 2]> {
        let logic = self.view.logic;
        let [a, b] = states;
        let ([own_a, frame], [own_b, _]) = (
            parts(logic, ConstName::Star, a.heap)?,
            parts(logic, ConstName::Star, b.heap)?,
        );
        let ([changed_a, extra_a], [changed_b, extra_b]) = (
            parts(logic, ConstName::Star, own_a)?,
            parts(logic, ConstName::Star, own_b)?,
        );
        let changed = self.merge(changed_a, changed_b)?;
        let extra = self.conditional_cell(extra_a, extra_b)?;
        let goal = self.merge_arguments(a.goal, b.goal)?;
        let finish = |side: usize| {
            let star = logic.head(a.heap);
            let own = logic.cong_args(star, &[changed[side], extra[side]])?;
            let heap = logic.cong_args(star, &[own, logic.refl(frame)])?;
            states[side]
                .rewrite(logic, heap, goal[side])?
                .retag(logic, tag)?
                .open(logic)
        };
        Ok([finish(0)?, finish(1)?])
    }

    fn merge(&mut self, a: Term, b: Term) -> Result<Merged> {
        let (view, logic) = (self.view, self.view.logic);
        if a == b {
            return Ok([logic.refl(a); 2]);
        }
        if let Some(&merged) = self.done.get(&(a, b)) {
            return Ok(merged);
        }
        let is_structure = view.is_construction(a) || is_assertion(logic, logic.type_of(a));
        let merged = if is_structure && logic.head(a) == logic.head(b) {
            self.merge_arguments(a, b)?
        } else if let Some(merged) = self.merge_updates(a, b)? {
            merged
        } else {
            let variable = logic.fresh("w", logic.type_of(a));
            let value = logic.call(ConstName::If, &[self.test, a, b])?;
            self.definitions.push((variable, value));
            self.by_cases(logic.assume(logic.equation(variable, value)))?
        };
        self.done.insert((a, b), merged);
        Ok(merged)
    }

    /// Merges two calls of one function.
    fn merge_arguments(&mut self, a: Term, b: Term) -> Result<Merged> {
        let logic = self.view.logic;
        let (Some((f, x)), Some((g, y))) = (logic.as_app(a), logic.as_app(b)) else {
            return self.merge(a, b);
        };
        let (functions, arguments) = (self.merge_arguments(f, g)?, self.merge(x, y)?);
        Ok([
            logic.cong(functions[0], arguments[0])?,
            logic.cong(functions[1], arguments[1])?,
        ])
    }

    /// Merges two lists that are updates of a third. The one with fewer is given the update that
    /// changes nothing, `xs[i := xs ! i]`.
    fn merge_updates(&mut self, a: Term, b: Term) -> Result<Option<Merged>> {
        let logic = self.view.logic;
        let update = |list| logic.as_call::<3>(ConstName::ListUpdate.name(), list);
        let history = |list| std::iter::successors(Some(list), move |&list| Some(update(list)?[0]));
        let depths: FxHashMap<Term, usize> = history(b).zip(0..).collect();
        let common = history(a)
            .zip(0..)
            .find_map(|(list, depth)| Some((depth, *depths.get(&list)?)));
        let Some((depth_a, depth_b)) = common else {
            return Ok(None);
        };
        let index = |list| update(list).map(|[_, index, _]| index);
        if depth_a > 0 && depth_b > 0 && index(a) == index(b) {
            return self.merge_arguments(a, b).map(Some);
        }
        let (mut lists, shorter) = ([a, b], usize::from(depth_a >= depth_b));
        let [_, index, _] = parts(logic, ConstName::ListUpdate, lists[1 - shorter])?;
        let padding = logic.instance(
            LemmaName::IdleUpdate,
            &[("xs", lists[shorter]), ("i", index)],
        )?;
        lists[shorter] = logic.sides(padding)?.1;
        let mut merged = self.merge_arguments(lists[0], lists[1])?;
        merged[shorter] = logic.trans(padding, merged[shorter])?;
        Ok(Some(merged))
    }

    /// The cells that only one branch has become one cell, which is expanded once the test is known.
    fn conditional_cell(&self, a: Term, b: Term) -> Result<Merged> {
        let logic = self.view.logic;
        if a == b {
            return Ok([logic.refl(a); 2]);
        }
        self.by_cases(logic.refl(logic.call(ConstName::If, &[self.test, a, b])?))
    }

    /// The two cases of `⊢ m = (if test then a else b)`.
    fn by_cases(&self, definition: Thm) -> Result<Merged> {
        let logic = self.view.logic;
        Ok([
            by(
                logic,
                LemmaName::JoinTrue,
                &[definition, logic.assume(self.test)],
            )?,
            by(
                logic,
                LemmaName::JoinFalse,
                &[definition, logic.assume(logic.not(self.test))],
            )?,
        ])
    }
}
