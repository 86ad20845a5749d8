//! Frame inference: finds the cells of a symbolic heap that make up a wanted assertion.
//!
//! Addresses decide which cell stands for which, and how a data structure is folded. What the cells
//! hold is then read off, and has to be proved equal to what was wanted if that is not yet known.

use std::rc::Rc;

use super::footprint::footprints;
use super::plan::{Nesting, Plan, Source};
use super::unify::{Bindings, Blocker, Fit};
use super::view::View;
use crate::logic::{ConstName, Formula, Term};
use crate::steps::separation::limits::{CHOICES_PER_CELL, EFFORT_PER_CHOICE, GUESSES, IDLE_FOLDS};
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::vocabulary::{
    Assertion, Connective, address, remove_cells, star_all,
};

/// What is to be found.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    /// Whether cells may be left over, as the frame of a call.
    pub(crate) framed: bool,
    /// Whether addresses may be taken for equal that are not known to be.
    pub(crate) guessing: bool,
}

/// Why there is no plan, as seen by the attempt that got furthest.
#[derive(Clone)]
pub(crate) enum Obstacle {
    Missing(Term),
    Leftover(Vec<Term>),
    /// A condition on the data of a fold, which is known to be false.
    Refuted(Term),
}

/// The order in which wanted cells are looked for. The earlier leave less choice.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    KnownAddress,
    KnownStructure,
    UnknownAddress,
    UnknownStructure,
    /// A structure that starts at a junction which has not been found yet.
    LaterPiece,
    Connective,
    Wand,
    /// An unknown that stands for all the cells left.
    Frame,
}

struct Inference<'a> {
    view: &'a View<'a>,
    request: Request,
    choices: usize,
    /// Whether all data must be known to be equal.
    exact_data: bool,
    /// Whether a fold with a junction must start with a cell of the heap. Such a fold is left recursive,
    /// so without this it could be nested in itself until the choices run out.
    anchors_junctions: bool,
    has_met_junction: bool,
    /// With the number of cells that were still unused.
    obstacle: Option<(usize, Obstacle)>,
}

/// Finds `wanted` in the heap, from the bindings so far and the conditions that come with them.
pub(crate) fn infer(
    view: &View,
    request: Request,
    cells: &[Term],
    wanted: Term,
    (bindings, conditions): (Bindings, &[Term]),
) -> Result<Plan, Obstacle> {
    let plan = Plan::new(view, cells, wanted, (bindings, conditions));
    let mut inference = Inference {
        view,
        request,
        choices: 0,
        exact_data: false,
        anchors_junctions: !request.guessing,
        has_met_junction: false,
        obstacle: None,
    };
    let mut found = inference.best(&plan);
    if found.is_none() && inference.anchors_junctions && inference.has_met_junction {
        inference.anchors_junctions = false;
        found = inference.best(&plan);
    }
    found.ok_or_else(|| {
        inference
            .obstacle
            .map_or(Obstacle::Missing(wanted), |(_, obstacle)| obstacle)
    })
}

/// Whether the left side of a fold has an address that its right side does not mention.
fn has_junction(view: &View, rule: &HeapRule, folded: Term) -> bool {
    let logic = view.logic;
    let mut variables = rule.variables.iter();
    variables.any(|&variable| {
        view.holds_address(logic.type_of(variable)) && !logic.occurs(variable, folded)
    })
}

/// Data that are still to be found speak less against a choice than data that differ in form.
fn mismatch_rank(fit: Fit) -> u8 {
    match fit {
        Fit::Exact => 0,
        Fit::Open => 1,
        Fit::Unproved => 2,
        Fit::Clash => 3,
    }
}

impl Inference<'_> {
    fn best(&mut self, start: &Plan) -> Option<Plan> {
        let choices = CHOICES_PER_CELL * (start.unused.len() + start.agenda.len() + 1);
        self.choices = choices;
        let first = self.solve(start.clone())?;
        if !(first.is_ambiguous && first.has_unproved_data) {
            return Some(first);
        }
        // Where the addresses leave a choice, another may need nothing proved of the data.
        (self.choices, self.exact_data) = (choices, true);
        self.view
            .with_blockers(|| self.solve(start.clone()))
            .0
            .or(Some(first))
    }

    fn solve(&mut self, mut plan: Plan) -> Option<Plan> {
        let view = self.view;
        if self.choices == 0 || !self.guards_may_hold(&mut plan) {
            return None;
        }
        let Some((place, wanted)) = self.next(&mut plan) else {
            return self.finish(plan);
        };
        if Assertion::of(view.logic, wanted) == Assertion::False {
            return self.fail(&plan, Obstacle::Missing(wanted));
        }
        if Assertion::of(view.logic, wanted) != Assertion::Cell {
            plan.take_apart(view, place);
            return self.solve(plan);
        }
        if view.logic.is_var(wanted) && view.is_open(wanted) {
            let cells = star_all(view.logic, &std::mem::take(&mut plan.unused));
            plan.bindings.unify(view, wanted, cells);
            plan.parts[place].source = Source::Frame;
            return self.solve(plan);
        }
        let choices = self.choices;
        self.by_cell(&plan, place, wanted, false)
            .or_else(|| match self.choices == choices {
                true => self.by_fold(&plan, place, wanted, false),
                // The cell is there, so what its folds lack is not worth asking for.
                false => {
                    view.with_blockers(|| self.by_fold(&plan, place, wanted, false))
                        .0
                }
            })
            .or_else(|| self.by_connective(&plan, place, wanted))
            .or_else(|| self.by_guess(&plan, place, wanted))
            .or_else(|| self.fail(&plan, Obstacle::Missing(wanted)))
    }

    fn by_connective(&mut self, plan: &Plan, place: usize, wanted: Term) -> Option<Plan> {
        let connective = Connective::of(self.view.logic, wanted)?;
        let is_last = !self.request.framed && plan.agenda.is_empty();
        let takes_the_rest = is_last && plan.garbage().is_none();
        let found = footprints(self.view, plan, connective).into_iter();
        let mut options: Vec<_> = found
            .map(|footprint| match takes_the_rest {
                true => (plan.unused.clone(), footprint.bindings),
                false => (footprint.cells, footprint.bindings),
            })
            .collect();
        // What a wand needs shows only once its premise has been expanded and other wands applied.
        if (is_last || matches!(connective, Connective::Wand(..))) && !self.view.is_open(wanted) {
            options.push((plan.unused.clone(), plan.bindings.clone()));
        }
        options.into_iter().find_map(|(cells, bindings)| {
            self.spend()?;
            let mut trial = plan.clone();
            trial.unused = remove_cells(&plan.unused, &cells);
            trial.bindings = bindings;
            trial.parts[place].source = Source::Entailed(cells);
            self.solve(trial)
        })
    }

    fn by_guess(&mut self, plan: &Plan, place: usize, wanted: Term) -> Option<Plan> {
        if !self.request.guessing || plan.guesses == GUESSES {
            return None;
        }
        self.by_cell(plan, place, wanted, true)
            .or_else(|| self.by_fold(plan, place, wanted, true))
    }

    fn fail(&mut self, plan: &Plan, obstacle: Obstacle) -> Option<Plan> {
        let unused = plan.unused.len();
        if self
            .obstacle
            .as_ref()
            .is_none_or(|(least, _)| unused < *least)
        {
            self.obstacle = Some((unused, obstacle));
        }
        None
    }

    /// Takes from the agenda the cell that leaves least choice.
    fn next(&self, plan: &mut Plan) -> Option<(usize, Term)> {
        let view = self.view;
        loop {
            let mut best: Option<(Rank, usize, Term)> = None;
            for (index, &place) in plan.agenda.iter().enumerate() {
                let cell = plan.bindings.resolve(view, plan.parts[place].assertion);
                let rank = self.rank(cell, plan.parts[place].nesting);
                if best.is_none_or(|(least, ..)| rank < least) {
                    best = Some((rank, index, cell));
                }
                if rank == Rank::KnownAddress {
                    break;
                }
            }
            let (rank, index, cell) = best?;
            if rank <= Rank::KnownStructure || !plan.settle(view) {
                plan.is_ambiguous |= rank > Rank::KnownStructure;
                return Some((plan.agenda.remove(index), cell));
            }
        }
    }

    fn rank(&self, cell: Term, nesting: Nesting) -> Rank {
        let (view, logic) = (self.view, self.view.logic);
        let (head, arguments) = logic.strip_app(cell);
        let addresses = view.addresses(cell);
        let unknown = addresses
            .iter()
            .filter(|&&at| view.is_open(arguments[at]))
            .count();
        match Connective::of(logic, cell) {
            _ if view.is_open(head) => Rank::Frame,
            Some(Connective::Wand(..)) => Rank::Wand,
            Some(_) => Rank::Connective,
            None => match (address(logic, cell), unknown) {
                (Some(_), 0) => Rank::KnownAddress,
                (None, 0) => Rank::KnownStructure,
                (Some(_), _) => Rank::UnknownAddress,
                (None, _) if nesting.has_junction && unknown == addresses.len() => Rank::LaterPiece,
                (None, _) => Rank::UnknownStructure,
            },
        }
    }

    /// Unifies the addresses and then the data of two cells with one head. Gives the fit of the data.
    fn align(&self, plan: &mut Plan, wanted: Term, found: Term, guess: bool) -> Option<Fit> {
        let (view, logic) = (self.view, self.view.logic);
        let (left, right) = (logic.strip_app(wanted).1, logic.strip_app(found).1);
        let addresses = view.addresses(wanted);
        let mut worst = Fit::Exact;
        for &at in &addresses {
            let fit = plan.bindings.unify(view, left[at], right[at]);
            if fit == Fit::Clash || (fit != Fit::Exact && !guess) {
                return None;
            }
            if fit == Fit::Open {
                plan.deferred.push((left[at], right[at]));
            }
            worst = worst.max(fit);
        }
        // What needs no guess has been tried before.
        if guess && worst == Fit::Exact {
            return None;
        }
        plan.guesses += u32::from(guess);
        let data = (0..left.len()).filter(|at| !addresses.contains(at));
        let fits = data.map(|at| self.align_data(plan, left[at], right[at]));
        Some(
            fits.max_by_key(|&fit| mismatch_rank(fit))
                .unwrap_or(Fit::Exact),
        )
    }

    fn align_data(&self, plan: &mut Plan, wanted: Term, found: Term) -> Fit {
        let (view, logic) = (self.view, self.view.logic);
        let found = plan.bindings.resolve(view, found);
        // The pattern of a fold takes its values from the cells, if they have any to give.
        let wanted = plan.bindings.resolve(view, wanted);
        let is_pattern = |term| view.is_open(term) && !logic.is_var(term);
        let is_unknown = |term| view.is_open(term) && logic.is_var(term);
        let fit = if is_pattern(found) && !is_unknown(wanted) {
            match view.construction(wanted) {
                Some(known) if view.constructors_differ(known, found) => Fit::Clash,
                _ => Fit::Open,
            }
        } else {
            plan.bindings.unify(view, found, wanted)
        };
        match fit {
            Fit::Exact => {}
            Fit::Open => plan.deferred.push((wanted, found)),
            Fit::Unproved | Fit::Clash => plan.has_unproved_data = true,
        }
        fit
    }

    fn spend(&mut self) -> Option<()> {
        self.choices = self.choices.checked_sub(1)?;
        self.view.search.spend(EFFORT_PER_CHOICE);
        Some(())
    }

    fn by_cell(&mut self, plan: &Plan, place: usize, wanted: Term, guess: bool) -> Option<Plan> {
        let (view, logic) = (self.view, self.view.logic);
        let head = logic.head(wanted);
        let at = address(logic, wanted).filter(|&at| !guess && !view.is_open(at));
        let mut candidates = Vec::new();
        for (index, &cell) in plan.unused.iter().enumerate() {
            if logic.head(cell) != head {
                continue;
            }
            if let (Some(at), Some(other)) = (at, address(logic, cell))
                && !view.equal(at, other)
            {
                continue;
            }
            let mut trial = plan.clone();
            let (fit, blockers) =
                view.with_blockers(|| self.align(&mut trial, wanted, cell, guess));
            // The constructor of another cell's address is no help.
            for blocker in blockers {
                view.note(if fit.is_some() {
                    blocker
                } else {
                    Blocker::Value(blocker.term())
                });
            }
            if let Some(fit) = fit.filter(|&fit| self.may_stand_for(&trial, place, cell, fit)) {
                trial.unused.remove(index);
                trial.parts[place].source = Source::Cell(cell);
                candidates.push((fit, trial));
                if cell == wanted {
                    break;
                }
            }
        }
        if let (Some(at), true) = (at, candidates.is_empty()) {
            view.note(Blocker::Value(at));
        }
        candidates.sort_by_key(|&(fit, _)| mismatch_rank(fit));
        candidates.into_iter().find_map(|(_, trial)| {
            self.spend()?;
            self.solve(trial)
        })
    }

    /// Whether a cell with the right addresses will do, given how its data fit. Outside a fold, wrong
    /// data make a condition, for the report to show.
    fn may_stand_for(&self, plan: &Plan, place: usize, cell: Term, fit: Fit) -> bool {
        let (view, logic) = (self.view, self.view.logic);
        let is_in_fold = plan.parts[place].nesting.folds > 0;
        match fit {
            Fit::Exact => true,
            _ if logic
                .head_constant(cell)
                .is_some_and(|head| view.is_control(head)) =>
            {
                false
            }
            _ if Connective::of(logic, cell).is_some() => false,
            Fit::Clash => !is_in_fold,
            Fit::Unproved if is_in_fold && !self.request.guessing => {
                // A link in a record is an address like any other.
                let wanted = plan.bindings.resolve(view, plan.parts[place].assertion);
                let fields = |cell| {
                    let contents = logic
                        .as_app(cell)
                        .and_then(|(_, last)| view.construction(last));
                    contents
                        .map(|record| logic.strip_app(record).1)
                        .unwrap_or_default()
                };
                address(logic, cell).is_none()
                    || std::iter::zip(fields(wanted), fields(cell))
                        .all(|(a, b)| !view.holds_address(logic.type_of(a)) || view.equal(a, b))
            }
            Fit::Unproved | Fit::Open => true,
        }
    }

    fn by_fold(&mut self, plan: &Plan, place: usize, wanted: Term, guess: bool) -> Option<Plan> {
        let (view, logic) = (self.view, self.view.logic);
        let (outer, unused) = (plan.parts[place].nesting, plan.unused.len());
        let is_idle = outer.unused == unused;
        let folds = if is_idle { outer.folds + 1 } else { 1 };
        if folds > IDLE_FOLDS || (is_idle && outer.has_junction) {
            return None;
        }
        let mut candidates = Vec::new();
        for rule in view.rules(Role::Fold, wanted) {
            let fits = Role::Fold
                .pattern(logic, rule.conclusion)
                .and_then(|folded| self.align(&mut plan.clone(), wanted, folded, guess));
            if matches!(fits, None | Some(Fit::Clash)) {
                continue;
            }
            self.spend()?;
            let rule = view.renamed(&rule);
            let Some([body, folded]) = logic.as_call(ConstName::Entails.name(), rule.conclusion)
            else {
                continue;
            };
            let mut trial = plan.clone();
            self.align(&mut trial, wanted, folded, guess);
            let has_junction = self.anchors_junctions && has_junction(view, &rule, folded);
            if has_junction {
                self.has_met_junction = true;
                let data = trial.deferred.split_off(plan.deferred.len());
                trial.joined_data.extend(data);
            }
            for &premise in &rule.premises {
                trial.defer(view, premise);
            }
            trial.guards.extend(&rule.premises);
            let cells = trial.agenda.len();
            let body = trial.add(
                view,
                body,
                Nesting {
                    unused,
                    folds,
                    has_junction,
                },
            );
            let is_false = |&place: &usize| {
                Assertion::of(logic, trial.parts[place].assertion) == Assertion::False
            };
            if !trial.agenda[cells..].iter().any(is_false) {
                let takes_nothing = trial.agenda.len() == cells;
                trial.parts[place].source = Source::Fold(Rc::new(rule), body);
                candidates.push(((takes_nothing, fits == Some(Fit::Unproved)), trial));
            }
        }
        candidates.sort_by_key(|(rank, _)| *rank);
        candidates
            .into_iter()
            .find_map(|(_, trial)| self.solve(trial))
    }

    /// A fold is ruled out by a condition that is false, or by an unproved equation of addresses.
    fn guards_may_hold(&mut self, plan: &mut Plan) -> bool {
        let (view, logic) = (self.view, self.view.logic);
        if self.exact_data && plan.has_unproved_data {
            return false;
        }
        let mut open = Vec::new();
        for &guard in &plan.guards {
            let guard = plan.bindings.resolve(view, guard);
            let possible = match logic.formula(guard) {
                _ if view.is_open(guard) => {
                    open.push(guard);
                    true
                }
                Formula::Equal(a, b) => match view.compare(a, b) {
                    Fit::Exact => true,
                    Fit::Clash => false,
                    _ => self.request.guessing || !view.holds_address(logic.type_of(a)),
                },
                _ => view.truth(guard) != Some(false),
            };
            if !possible {
                let sides = logic.as_equation(guard);
                if sides.is_none_or(|(a, _)| !view.holds_address(logic.type_of(a))) {
                    self.fail(plan, Obstacle::Refuted(guard));
                }
                return false;
            }
        }
        plan.guards = open;
        true
    }

    fn finish(&mut self, mut plan: Plan) -> Option<Plan> {
        plan.deferred.append(&mut plan.joined_data);
        plan.settle(self.view);
        // At the end of a program the search finds witnesses better. A call has to know them.
        if self.request.framed {
            plan.consult_facts(self.view);
        }
        if !self.guards_may_hold(&mut plan) {
            return None;
        }
        if self.request.framed || plan.unused.is_empty() {
            return Some(plan);
        }
        let Some(place) = plan.garbage() else {
            return self.fail(&plan, Obstacle::Leftover(plan.unused.clone()));
        };
        plan.parts[place].source = Source::Garbage(std::mem::take(&mut plan.unused));
        Some(plan)
    }
}
