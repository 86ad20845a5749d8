//! Brings the heaps at the ends of two branches into one shape: `(changed * extra) * frame`.
//!
//! `changed` has the cells that a branch has used, folded as they were before it. `extra` has the cells
//! that only this branch has. The frame is the same term on both sides.

use super::branch::Branch;
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Type};
use crate::steps::separation::execution::program::Executor;
use crate::steps::separation::execution::rearrange::reorder;
use crate::steps::separation::execution::state::State;
use crate::steps::separation::matching::frame::{Request, infer};
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::Bindings;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::vocabulary::{
    by, factors, is_assertion, parts, remove_cells, star, star_all,
};

/// The changed cells, with an unknown for each argument that may differ between the branches.
struct Template {
    assertion: Term,
    arguments: Vec<Argument>,
}

struct Argument {
    unknown: Term,
    /// Its value before the branch.
    old: Term,
    is_address: bool,
}

/// The end states of the branches in a common shape, if there is one.
pub(super) fn align(outer: &Executor, branches: &mut [Branch; 2]) -> Result<Option<[State; 2]>> {
    if let Some(ends) = align_as_they_are(outer, branches)? {
        return Ok(Some(ends));
    }
    match [branches[0].expand(outer)?, branches[1].expand(outer)?] {
        [false, false] => Ok(None),
        _ => align_as_they_are(outer, branches),
    }
}

fn align_as_they_are(outer: &Executor, branches: &mut [Branch; 2]) -> Result<Option<[State; 2]>> {
    let logic = outer.view.logic;
    // A branch that cannot be taken ends in whatever state the other does.
    for (impossible, other) in [(0, 1), (1, 0)] {
        if branches[impossible].is_impossible(logic) {
            if branches[other].is_impossible(logic) {
                return Ok(None);
            }
            let state = logic.conclusion(branches[other].end);
            let mut ends = [branches[other].end; 2];
            ends[impossible] = logic.false_elim(branches[impossible].end, state)?;
            let nothing = star_all(logic, &[]);
            let focus = |end| State::of(logic, end)?.focus(logic, star(logic, nothing, nothing));
            return Ok(Some([focus(ends[0])?, focus(ends[1])?]));
        }
    }
    let mut frame = outer.cells.to_vec();
    for branch in branches.iter() {
        let cells = factors(logic, State::of(logic, branch.end)?.heap);
        let lost = remove_cells(&frame, &cells);
        frame = remove_cells(&frame, &lost);
    }
    let template = Template::new(outer.view, &remove_cells(outer.cells, &frame));
    let Some(first) = template.fit(outer, &mut branches[0], &frame)? else {
        return Ok(None);
    };
    let Some(second) = template.fit(outer, &mut branches[1], &frame)? else {
        return Ok(None);
    };
    Ok(Some([first, with_frame_of(logic, second, first)?]))
}

fn with_frame_of(logic: &Logic, state: State, model: State) -> Result<State> {
    let [own, frame] = parts(logic, ConstName::Star, state.heap)?;
    let [_, wanted] = parts(logic, ConstName::Star, model.heap)?;
    let sides = [logic.refl(own), reorder(logic, frame, wanted)?];
    state.rewrite_heap(logic, logic.cong_args(logic.head(state.heap), &sides)?)
}

impl Template {
    fn new(view: &View, cells: &[Term]) -> Self {
        let logic = view.logic;
        let is_value = |term, ty: Type| {
            logic.as_fun(ty).is_none() && !is_assertion(logic, ty) && !logic.is_dictionary(term)
        };
        let mut arguments = Vec::new();
        let mut generalise = |&cell: &Term| {
            let (head, mut values) = logic.strip_app(cell);
            if logic
                .head_constant(cell)
                .is_some_and(|head| view.is_control(head))
            {
                return cell;
            }
            let addresses = view.addresses(cell);
            for (place, value) in values.iter_mut().enumerate() {
                let (old, ty) = (*value, logic.type_of(*value));
                if is_value(old, ty) {
                    *value = view.caches.unknowns.fresh(logic, "w".into(), ty);
                    arguments.push(Argument {
                        unknown: *value,
                        old,
                        is_address: addresses.contains(&place),
                    });
                }
            }
            logic.apps(head, &values)
        };
        let cells: Vec<Term> = cells.iter().map(&mut generalise).collect();
        Self {
            assertion: star_all(logic, &cells),
            arguments,
        }
    }

    /// The branch's end state, with an instance of the template in front.
    fn fit(&self, outer: &Executor, branch: &mut Branch, frame: &[Term]) -> Result<Option<State>> {
        let found = branch.examine(outer, |executor| {
            // A structure may have moved, as a list does when a node is put in front.
            match self.find(&executor, frame, true)? {
                None => self.find(&executor, frame, false),
                found => Ok(found),
            }
        })?;
        let Some((state, conditions)) = found else {
            return Ok(None);
        };
        let theorem = branch.discharge(outer.view, &conditions, state.theorem)?;
        State::of(outer.view.logic, theorem).map(Some)
    }

    fn find(
        &self,
        executor: &Executor,
        frame: &[Term],
        in_place: bool,
    ) -> Result<Option<(State, Vec<Term>)>> {
        let (view, logic) = (executor.view, executor.view.logic);
        let mut bindings = Bindings::default();
        for argument in self
            .arguments
            .iter()
            .filter(|argument| in_place && argument.is_address)
        {
            bindings.unify(view, argument.unknown, argument.old);
        }
        let request = Request {
            framed: true,
            guessing: false,
        };
        let cells = remove_cells(executor.cells, frame);
        let Ok(mut plan) = infer(view, request, &cells, self.assertion, (bindings, &[])) else {
            return Ok(None);
        };
        // What no cell shows, such as the contents behind a null pointer, is as it was.
        for argument in &self.arguments {
            let value = plan.bindings.resolve(view, argument.unknown);
            if view.is_open(value) {
                plan.bindings.unify(view, value, argument.old);
            }
        }
        let mut builder = ProofBuilder::new(view);
        let supply = builder.supply(&plan)?;
        let extra = star_all(logic, &plan.unused);
        let both = [builder.proof(supply)?, builder.proof((extra, None))?];
        let entailment = by(logic, LemmaName::StarMono, &both)?;
        if view.is_open(logic.implies_all(&builder.conditions, logic.conclusion(entailment))) {
            return Ok(None);
        }
        let state = executor.state.focus(logic, star(logic, supply.0, extra))?;
        Ok(Some((state.weaken(logic, entailment)?, builder.conditions)))
    }
}
