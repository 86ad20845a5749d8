//! Frame inference: finds the cells of a symbolic heap that make up a wanted assertion.
//!
//! Addresses decide which cell stands for which, and how a data structure is folded. What the cells
//! hold is then read off, and has to be proved equal to what was wanted if that is not yet known.

use std::rc::Rc;

use super::plan::{Part, Plan, Source};
use super::rulebook::Role;
use super::table::Table;
use super::unify::{Bindings, Fit, Lack};
use super::vocabulary::{Assertion, ENTAILS, address, star_all};
use crate::logic::{Formula, Term};

/// Choices tried for each cell of the heap and of the wanted assertion, before backtracking stops.
const CHOICES_PER_CELL: usize = 24;
/// In the search's small operations. A choice copies the plan, and a fold also its rule.
const EFFORT_PER_CHOICE: u64 = 32;
/// Folds within each other that use up no cell. Each is a layer of abstraction, and few have more.
const IDLE_FOLDS: u32 = 8;

/// Each guess multiplies the choices, and a proof that needs more is better stated.
const GUESSES: u32 = 2;

/// What is to be found.
#[derive(Clone, Copy)]
pub(super) struct Request {
    /// Whether cells may be left over, as the frame of a call.
    pub(super) framed: bool,
    /// Whether addresses may be taken for equal that are not known to be.
    pub(super) guessing: bool,
}

/// Why there is no plan, as seen by the attempt that got furthest.
#[derive(Clone)]
pub(super) enum Obstacle {
    Missing(Term),
    Leftover(Vec<Term>),
    /// A condition on the data of a fold, which is known to be false.
    Refuted(Term),
}

struct Inference<'a> {
    table: &'a Table<'a>,
    request: Request,
    choices: usize,
    /// Whether all data must be known to be equal.
    insists: bool,
    /// With the number of cells that were still unused.
    obstacle: Option<(usize, Obstacle)>,
}

/// Finds `wanted` in the heap, from the bindings so far and the conditions that come with them.
pub(super) fn infer(
    table: &Table,
    request: Request,
    cells: &[Term],
    wanted: Term,
    (bindings, conditions): (Bindings, &[Term]),
) -> Result<Plan, Obstacle> {
    let plan = Plan::new(table, cells, wanted, (bindings, conditions));
    let mut inference = Inference {
        table,
        request,
        choices: CHOICES_PER_CELL * (cells.len() + plan.agenda.len() + 1),
        insists: false,
        obstacle: None,
    };
    let choices = inference.choices;
    match inference.solve(plan.clone()) {
        // Where the addresses leave a choice, another may need nothing proved of the data.
        Some(first) if first.is_one_of_many && first.is_doubtful => {
            (inference.choices, inference.insists) = (choices, true);
            Ok(table.apart(|| inference.solve(plan)).0.unwrap_or(first))
        }
        Some(first) => Ok(first),
        None => Err(inference
            .obstacle
            .map_or(Obstacle::Missing(wanted), |(_, obstacle)| obstacle)),
    }
}

/// Data that are still to be found speak less against a choice than data that differ in form.
fn doubt(fit: Fit) -> u8 {
    match fit {
        Fit::Exact => 0,
        Fit::Open => 1,
        Fit::Unproved => 2,
        Fit::Clash => 3,
    }
}

impl Inference<'_> {
    fn solve(&mut self, mut plan: Plan) -> Option<Plan> {
        let table = self.table;
        if self.choices == 0 || !self.guards_may_hold(&mut plan) {
            return None;
        }
        let Some((place, wanted)) = self.next(&mut plan) else {
            return self.finish(plan);
        };
        if Assertion::of(table.logic, wanted) == Assertion::False {
            return self.blame(&plan, Obstacle::Missing(wanted));
        }
        if Assertion::of(table.logic, wanted) != Assertion::Cell {
            plan.take_apart(table, place);
            return self.solve(plan);
        }
        if table.logic.is_var(wanted) && table.is_open(wanted) {
            let cells = star_all(table.logic, &std::mem::take(&mut plan.unused));
            plan.bindings.unify(table, wanted, cells);
            plan.parts[place].source = Source::Frame;
            return self.solve(plan);
        }
        let choices = self.choices;
        self.by_cell(&plan, place, wanted, false)
            .or_else(|| match self.choices == choices {
                true => self.by_fold(&plan, place, wanted, false),
                // The cell is there, so what its folds lack is not worth asking for.
                false => table.apart(|| self.by_fold(&plan, place, wanted, false)).0,
            })
            .or_else(|| self.by_guess(&plan, place, wanted))
            .or_else(|| self.blame(&plan, Obstacle::Missing(wanted)))
    }

    fn by_guess(&mut self, plan: &Plan, place: usize, wanted: Term) -> Option<Plan> {
        if !self.request.guessing || plan.guesses == GUESSES {
            return None;
        }
        self.by_cell(plan, place, wanted, true)
            .or_else(|| self.by_fold(plan, place, wanted, true))
    }

    fn blame(&mut self, plan: &Plan, obstacle: Obstacle) -> Option<Plan> {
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
        let (table, logic) = (self.table, self.table.logic);
        loop {
            let mut best: Option<(u8, usize, Term)> = None;
            for (index, &place) in plan.agenda.iter().enumerate() {
                let cell = plan.bindings.resolve(table, plan.parts[place].assertion);
                let (head, arguments) = logic.strip_app(cell);
                let addresses = table.addresses(cell);
                let rank = match () {
                    () if table.is_open(head) => 4,
                    () if addresses.iter().any(|&at| table.is_open(arguments[at])) => {
                        2 + u8::from(address(logic, cell).is_none())
                    }
                    () => u8::from(address(logic, cell).is_none()),
                };
                if best.is_none_or(|(least, ..)| rank < least) {
                    best = Some((rank, index, cell));
                }
                if rank == 0 {
                    break;
                }
            }
            let (rank, index, cell) = best?;
            if rank < 2 || !plan.settle(table) {
                plan.is_one_of_many |= rank >= 2;
                return Some((plan.agenda.remove(index), cell));
            }
        }
    }

    /// Unifies the addresses and then the data of two cells with one head. Gives the fit of the data.
    fn align(&self, plan: &mut Plan, wanted: Term, found: Term, guess: bool) -> Option<Fit> {
        let (table, logic) = (self.table, self.table.logic);
        let (left, right) = (logic.strip_app(wanted).1, logic.strip_app(found).1);
        let addresses = table.addresses(wanted);
        let mut worst = Fit::Exact;
        for &at in &addresses {
            let fit = plan.bindings.unify(table, left[at], right[at]);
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
        Some(fits.max_by_key(|&fit| doubt(fit)).unwrap_or(Fit::Exact))
    }

    fn align_data(&self, plan: &mut Plan, wanted: Term, found: Term) -> Fit {
        let (table, logic) = (self.table, self.table.logic);
        let found = plan.bindings.resolve(table, found);
        // The pattern of a fold takes its values from the cells, if they have any to give.
        let wanted = plan.bindings.resolve(table, wanted);
        let is_pattern = |term| table.is_open(term) && !logic.is_var(term);
        let is_unknown = |term| table.is_open(term) && logic.is_var(term);
        let fit = if is_pattern(found) && !is_unknown(wanted) {
            match table.construction(wanted) {
                Some(known) if table.constructors_differ(known, found) => Fit::Clash,
                _ => Fit::Open,
            }
        } else {
            plan.bindings.unify(table, found, wanted)
        };
        match fit {
            Fit::Exact => {}
            Fit::Open => plan.deferred.push((wanted, found)),
            Fit::Unproved | Fit::Clash => plan.is_doubtful = true,
        }
        fit
    }

    fn spend(&mut self) -> Option<()> {
        self.choices = self.choices.checked_sub(1)?;
        self.table.search.spend(EFFORT_PER_CHOICE);
        Some(())
    }

    fn by_cell(&mut self, plan: &Plan, place: usize, wanted: Term, guess: bool) -> Option<Plan> {
        let (table, logic) = (self.table, self.table.logic);
        let head = logic.head(wanted);
        let at = address(logic, wanted).filter(|&at| !guess && !table.is_open(at));
        let mut candidates = Vec::new();
        for (index, &cell) in plan.unused.iter().enumerate() {
            if logic.head(cell) != head {
                continue;
            }
            if let (Some(at), Some(other)) = (at, address(logic, cell))
                && !table.equal(at, other)
            {
                continue;
            }
            let mut trial = plan.clone();
            let (fit, lacks) = table.apart(|| self.align(&mut trial, wanted, cell, guess));
            // The constructor of another cell's address is no help.
            for lack in lacks {
                table.note(if fit.is_some() {
                    lack
                } else {
                    Lack::Value(lack.term())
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
            table.note(Lack::Value(at));
        }
        candidates.sort_by_key(|&(fit, _)| doubt(fit));
        candidates.into_iter().find_map(|(_, trial)| {
            self.spend()?;
            self.solve(trial)
        })
    }

    /// Whether a cell with the right addresses will do, given how its data fit. Outside a fold, wrong
    /// data make a condition, for the report to show.
    fn may_stand_for(&self, plan: &Plan, place: usize, cell: Term, fit: Fit) -> bool {
        let (table, logic) = (self.table, self.table.logic);
        let is_in_fold = plan.parts[place].idle.1 > 0;
        match fit {
            Fit::Exact => true,
            _ if logic
                .head_constant(cell)
                .is_some_and(|head| table.is_control(head)) =>
            {
                false
            }
            Fit::Clash => !is_in_fold,
            Fit::Unproved if is_in_fold && !self.request.guessing => {
                // A link in a record is an address like any other.
                let wanted = plan.bindings.resolve(table, plan.parts[place].assertion);
                let fields = |cell| {
                    let contents = logic
                        .as_app(cell)
                        .and_then(|(_, last)| table.construction(last));
                    contents
                        .map(|record| logic.strip_app(record).1)
                        .unwrap_or_default()
                };
                address(logic, cell).is_none()
                    || std::iter::zip(fields(wanted), fields(cell))
                        .all(|(a, b)| !table.holds_address(logic.type_of(a)) || table.equal(a, b))
            }
            Fit::Unproved | Fit::Open => true,
        }
    }

    fn by_fold(&mut self, plan: &Plan, place: usize, wanted: Term, guess: bool) -> Option<Plan> {
        let (table, logic) = (self.table, self.table.logic);
        let idle = match plan.parts[place].idle {
            (unused, folds) if unused == plan.unused.len() => (unused, folds + 1),
            _ => (plan.unused.len(), 1),
        };
        if idle.1 > IDLE_FOLDS {
            return None;
        }
        let mut candidates = Vec::new();
        for rule in table.rules(Role::Fold, wanted) {
            let fits = Role::Fold
                .pattern(logic, rule.conclusion)
                .and_then(|folded| self.align(&mut plan.clone(), wanted, folded, guess));
            if matches!(fits, None | Some(Fit::Clash)) {
                continue;
            }
            self.spend()?;
            let rule = table.renamed(&rule);
            let Some([body, folded]) = logic.as_call(*ENTAILS, rule.conclusion) else {
                continue;
            };
            let mut trial = plan.clone();
            self.align(&mut trial, wanted, folded, guess);
            for &premise in &rule.premises {
                trial.defer(table, premise);
            }
            trial.guards.extend(&rule.premises);
            let cells = trial.agenda.len();
            let body = trial.add(table, body, idle);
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
        let (table, logic) = (self.table, self.table.logic);
        if self.insists && plan.is_doubtful {
            return false;
        }
        let mut open = Vec::new();
        for &guard in &plan.guards {
            let guard = plan.bindings.resolve(table, guard);
            let possible = match logic.formula(guard) {
                _ if table.is_open(guard) => {
                    open.push(guard);
                    true
                }
                Formula::Equal(a, b) => match table.compare(a, b) {
                    Fit::Exact => true,
                    Fit::Clash => false,
                    _ => self.request.guessing || !table.holds_address(logic.type_of(a)),
                },
                _ => table.truth(guard) != Some(false),
            };
            if !possible {
                let sides = logic.as_equation(guard);
                if sides.is_none_or(|(a, _)| !table.holds_address(logic.type_of(a))) {
                    self.blame(plan, Obstacle::Refuted(guard));
                }
                return false;
            }
        }
        plan.guards = open;
        true
    }

    fn finish(&mut self, mut plan: Plan) -> Option<Plan> {
        plan.settle(self.table);
        // At the end of a program the search finds witnesses better. A call has to know them.
        if self.request.framed {
            plan.consult_facts(self.table);
        }
        if !self.guards_may_hold(&mut plan) {
            return None;
        }
        if self.request.framed || plan.unused.is_empty() {
            return Some(plan);
        }
        let is_garbage = |part: &Part| matches!(part.source, Source::Garbage(_));
        let Some(place) = plan.parts.iter().position(is_garbage) else {
            return self.blame(&plan, Obstacle::Leftover(plan.unused.clone()));
        };
        plan.parts[place].source = Source::Garbage(std::mem::take(&mut plan.unused));
        Some(plan)
    }
}
