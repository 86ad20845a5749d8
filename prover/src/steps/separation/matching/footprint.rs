//! Chooses the cells from which a conjunction, a disjunction or a wand inside a wanted assertion is to be
//! proved.
//!
//! That they entail it becomes a condition, and so a goal of its own with the connective at the top.

use super::frame::{Request, infer};
use super::plan::{Plan, Source};
use super::unify::Bindings;
use super::view::View;
use crate::logic::Term;
use crate::steps::separation::limits::NESTED_CONNECTIVES;
use crate::steps::separation::vocabulary::{Assertion, Connective, factors, remove_cells};

/// Some unused cells of a plan, and the values of unknowns that they gave.
pub(crate) struct Footprint {
    pub(crate) cells: Vec<Term>,
    pub(crate) bindings: Bindings,
    /// Whether a pure part is known to be false, or else some data are not known to be as wanted.
    unlikely: (bool, bool),
}

/// The footprints worth trying, best first.
pub(crate) fn footprints(view: &View, plan: &Plan, connective: Connective) -> Vec<Footprint> {
    let (logic, unused) = (view.logic, &plan.unused[..]);
    match connective {
        Connective::Disjunction(left, right) => {
            let each = [left, right].map(|disjunct| find(view, unused, disjunct, &plan.bindings));
            let mut found: Vec<_> = each.into_iter().flatten().collect();
            found.sort_by_key(|footprint| {
                (footprint.unlikely, std::cmp::Reverse(footprint.cells.len()))
            });
            found
        }
        Connective::Conjunction(left, right) => {
            let first = find(view, unused, left, &plan.bindings);
            let bindings = first
                .as_ref()
                .map_or(&plan.bindings, |first| &first.bindings);
            let both = match (find(view, unused, right, bindings), first) {
                (Some(mut second), Some(first)) => {
                    second
                        .cells
                        .extend(remove_cells(&first.cells, &second.cells));
                    Some(second)
                }
                (second, first) => second.or(first),
            };
            both.into_iter().collect()
        }
        Connective::Wand(premise, conclusion) => {
            let mut given = factors(logic, premise);
            given.retain(|&cell| {
                Assertion::of(logic, cell) == Assertion::Cell && !view.is_open(cell)
            });
            let mut found = find(view, &[&given, unused].concat(), conclusion, &plan.bindings);
            if let Some(footprint) = &mut found {
                footprint.cells = remove_cells(&footprint.cells, &given);
            }
            found.into_iter().collect()
        }
    }
}

fn find(view: &View, cells: &[Term], wanted: Term, bindings: &Bindings) -> Option<Footprint> {
    let request = Request {
        framed: true,
        guessing: false,
    };
    let outer = view.operands.borrow().len();
    if outer == NESTED_CONNECTIVES
        || view.operands.borrow().contains(&wanted)
        || outer > 0 && view.search.is_exhausted()
    {
        return None;
    }
    view.operands.borrow_mut().push(wanted);
    let plan = infer(view, request, cells, wanted, (bindings.clone(), &[]));
    view.operands.borrow_mut().pop();
    let plan = plan.ok()?;
    let is_refuted = plan.parts.iter().any(|part| match part.source {
        Source::Pure(fact) => view.truth(plan.bindings.resolve(view, fact)) == Some(false),
        _ => false,
    });
    Some(Footprint {
        cells: remove_cells(cells, &plan.unused),
        unlikely: (is_refuted, plan.has_unproved_data),
        bindings: plan.bindings,
    })
}
