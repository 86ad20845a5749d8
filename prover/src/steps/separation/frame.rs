//! Frame inference: finds the cells of a symbolic heap that make up a wanted assertion.
//!
//! Addresses decide which cell stands for which, and how a data structure is folded. What the cells
//! hold is then read off, and has to be proved equal to what was wanted if that is not yet known.

use std::rc::Rc;

use super::rule::Rule;
use super::rulebook::Role;
use super::table::Table;
use super::unify::{Bindings, Fit, Lack};
use super::vocabulary::{Assertion, ENTAILS, LESS, LESS_EQUAL, address, star_all};
use crate::logic::{Formula, Term};

/// Choices tried for each cell of the heap and of the wanted assertion, before backtracking stops.
const CHOICES_PER_CELL: usize = 24;
/// In the search's small operations. A choice copies the plan, and a fold also its rule.
const EFFORT_PER_CHOICE: u64 = 16;
/// Folds within each other that use up no cell. Each is a layer of abstraction, and few have more.
const IDLE_FOLDS: u32 = 8;

/// What is to be found.
#[derive(Clone, Copy)]
pub(super) struct Request {
    /// Whether cells may be left over, as the frame of a call.
    pub(super) framed: bool,
    /// Whether addresses may be taken for equal that are not known to be.
    pub(super) guessing: bool,
}

/// Where a part of the wanted assertion comes from. The numbers are places in [`Plan::parts`].
#[derive(Clone)]
pub(super) enum Source {
    Undecided,
    Emp,
    Pure(Term),
    Star(usize, usize),
    Exists {
        witness: Term,
        body: usize,
    },
    /// This cell of the heap.
    Cell(Term),
    /// An entailment, from the assertion at that place.
    Fold(Rc<Rule>, usize),
    /// The part is `true`, and takes these cells.
    Garbage(Vec<Term>),
    /// The part is an unknown, which stands for these cells.
    Frame,
}

#[derive(Clone)]
pub(super) struct Part {
    pub(super) assertion: Term,
    pub(super) source: Source,
    /// The number of cells that were left when the fold around it was chosen, and how many folds in
    /// a row had been chosen at that number.
    idle: (usize, u32),
}

/// A way to get the wanted assertion, which is its first part, from the heap.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) parts: imbl::Vector<Part>,
    pub(super) bindings: Bindings,
    /// The cells not used so far.
    unused: Vec<Term>,
    /// The parts that are still to be found.
    agenda: Vec<usize>,
    /// Equations that may yet give values to unknowns.
    deferred: Vec<(Term, Term)>,
    /// The other conditions with unknowns.
    open: Vec<Term>,
    /// The pure conditions of folds.
    guards: Vec<Term>,
}

/// Why there is no plan, as seen by the attempt that got furthest.
#[derive(Clone)]
pub(super) enum Obstacle {
    Missing(Term),
    Leftover(Vec<Term>),
}

struct Inference<'a> {
    table: &'a Table<'a>,
    request: Request,
    choices: usize,
    /// With the number of cells that were still unused.
    obstacle: Option<(usize, Obstacle)>,
}

/// Finds `wanted` in the heap. The bindings so far come with conditions that may bind more.
pub(super) fn infer(
    table: &Table,
    request: Request,
    cells: &[Term],
    wanted: Term,
    (bindings, conditions): (Bindings, &[Term]),
) -> Result<Plan, Obstacle> {
    let mut plan = Plan {
        parts: imbl::Vector::new(),
        bindings,
        unused: cells.to_vec(),
        agenda: Vec::new(),
        deferred: Vec::new(),
        open: Vec::new(),
        guards: Vec::new(),
    };
    for &condition in conditions {
        plan.defer(table, condition);
    }
    plan.add(table, wanted, (usize::MAX, 0));
    let mut inference = Inference {
        table,
        request,
        choices: CHOICES_PER_CELL * (cells.len() + plan.agenda.len() + 1),
        obstacle: None,
    };
    inference
        .solve(plan)
        .ok_or_else(|| match inference.obstacle {
            Some((_, obstacle)) => obstacle,
            None => Obstacle::Missing(wanted),
        })
}

impl Plan {
    fn add(&mut self, table: &Table, assertion: Term, idle: (usize, u32)) -> usize {
        let place = self.parts.len();
        self.parts.push_back(Part {
            assertion,
            source: Source::Undecided,
            idle,
        });
        self.take_apart(table, place);
        place
    }

    /// Splits a part into cells, which go on the agenda.
    fn take_apart(&mut self, table: &Table, place: usize) {
        let logic = table.logic;
        let Part {
            assertion, idle, ..
        } = self.parts[place];
        let assertion = self.bindings.resolve(table, assertion);
        let source = match Assertion::of(logic, assertion) {
            Assertion::Emp => Source::Emp,
            Assertion::True => Source::Garbage(Vec::new()),
            Assertion::Pure(condition) => {
                self.defer(table, condition);
                if idle.1 > 0 {
                    self.guards.extend(logic.conjuncts(condition));
                }
                Source::Pure(condition)
            }
            Assertion::Star(left, right) => {
                Source::Star(self.add(table, left, idle), self.add(table, right, idle))
            }
            Assertion::Exists(function) => {
                let witness = table.witness(function);
                let body = self.add(table, logic.beta_app(function, witness), idle);
                Source::Exists { witness, body }
            }
            Assertion::False | Assertion::Cell => {
                self.agenda.push(place);
                Source::Undecided
            }
        };
        self.parts[place].source = source;
    }

    fn defer(&mut self, table: &Table, condition: Term) {
        let conjuncts = table.logic.conjuncts(condition).into_iter();
        for conjunct in conjuncts.filter(|&conjunct| table.is_open(conjunct)) {
            match table.logic.as_equation(conjunct) {
                Some(sides) => self.deferred.push(sides),
                None => self.open.push(conjunct),
            }
        }
    }

    /// Takes values from the facts that conditions match, where there is only one such fact.
    fn consult_facts(&mut self, table: &Table) {
        for condition in self.open.clone() {
            let condition = self.bindings.resolve(table, condition);
            // A comparison only bounds its unknowns.
            let head = table.logic.head_constant(condition);
            if !table.is_open(condition) || head == Some(*LESS) || head == Some(*LESS_EQUAL) {
                continue;
            }
            let mut matches = table.facts_like(condition).filter_map(|fact| {
                let mut trial = self.bindings.clone();
                let (fit, _) = table.apart(|| trial.unify_arguments(table, condition, fact));
                (fit == Some(Fit::Exact)).then_some(trial)
            });
            if let (Some(only), None) = (matches.next(), matches.next()) {
                drop(matches);
                self.bindings = only;
                self.settle(table);
            }
        }
    }

    /// Takes values from the deferred equations until they give no more.
    fn settle(&mut self, table: &Table) -> bool {
        let before = self.bindings.len();
        loop {
            let bound = self.bindings.len();
            let bindings = &mut self.bindings;
            self.deferred
                .retain(|&(a, b)| bindings.unify(table, a, b) == Fit::Open);
            if self.bindings.len() == bound {
                return bound > before;
            }
        }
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
        if !self.request.guessing {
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
        let data = (0..left.len()).filter(|at| !addresses.contains(at));
        let fits = data.map(|at| self.align_data(plan, left[at], right[at]));
        Some(fits.max().unwrap_or(Fit::Exact))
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
        if fit == Fit::Open {
            plan.deferred.push((wanted, found));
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
            // Wrong data rule out a fold. Elsewhere they make a condition, for the report to show.
            let is_in_fold = plan.parts[place].idle.1 > 0;
            if let Some(fit) = fit.filter(|&fit| fit != Fit::Clash || !is_in_fold) {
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
        candidates.sort_by_key(|(fit, _)| *fit);
        candidates.into_iter().find_map(|(_, trial)| {
            self.spend()?;
            self.solve(trial)
        })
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
    fn guards_may_hold(&self, plan: &mut Plan) -> bool {
        let (table, logic) = (self.table, self.table.logic);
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
