//! The search for a lexicographic order of measures.
//!
//! It is greedy: a measure that no open call increases never spoils a later choice.

use rustc_hash::FxHashMap;

use super::budget::{Budget, Exhausted};
use super::descent::{Change, Effort};
use super::{Level, Plan, Termination};
use crate::logic::LogicError;

/// Why no plan was found.
pub(super) enum Failure {
    /// The sites that no measure settles.
    Stuck(Vec<usize>),
    Exhausted(Exhausted),
    Fault(LogicError),
}

/// A site, with a family and a candidate from it for the callee and for the caller.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Attempt {
    site: usize,
    family: usize,
    callee: usize,
    caller: usize,
}

pub(super) struct Arranger<'a> {
    termination: &'a Termination<'a>,
    budget: &'a Budget<'a>,
    effort: Effort,
    known: FxHashMap<Attempt, Change>,
    /// The sites at which no measure so far decreases.
    open: Vec<usize>,
}

impl<'a> Arranger<'a> {
    pub(super) fn new(
        termination: &'a Termination<'a>,
        budget: &'a Budget<'a>,
        effort: Effort,
    ) -> Self {
        Self {
            termination,
            budget,
            effort,
            known: FxHashMap::default(),
            open: (0..termination.sites.len()).collect(),
        }
    }

    /// Takes any level that no open site increases and that one decreases, until none is open.
    pub(super) fn arrange(mut self) -> Result<Plan, Failure> {
        let mut plan = Plan {
            decisive: vec![0; self.open.len()],
            levels: Vec::new(),
        };
        while !self.open.is_empty() {
            let Some(level) = self.next_level()? else {
                return Err(Failure::Stuck(self.culprits()?));
            };
            for site in std::mem::take(&mut self.open) {
                match self.change_at(&level, site)? {
                    Change::Smaller => plan.decisive[site] = plan.levels.len(),
                    _ => self.open.push(site),
                }
            }
            plan.levels.push(level);
        }
        Ok(plan)
    }

    fn next_level(&mut self) -> Result<Option<Level>, Failure> {
        for family in 0..self.termination.families.len() {
            let mut level = Level {
                family,
                choices: Vec::new(),
            };
            if self.complete(&mut level, false)? {
                return Ok(Some(level));
            }
        }
        Ok(None)
    }

    /// Chooses candidates for the remaining functions, by backtracking. `has_decrease` says whether
    /// those so far decrease at some site.
    fn complete(&mut self, level: &mut Level, has_decrease: bool) -> Result<bool, Failure> {
        let (termination, function) = (self.termination, level.choices.len());
        let Some(candidates) = termination.families[level.family].measures.get(function) else {
            return Ok(has_decrease);
        };
        let ends = |&site: &usize| {
            [
                termination.sites[site].caller,
                termination.sites[site].call.function,
            ]
        };
        let is_involved = self.open.iter().any(|site| ends(site).contains(&function));
        let is_determined = |site: &usize| ends(site).into_iter().max() == Some(function);
        let determined: Vec<usize> = self.open.iter().copied().filter(is_determined).collect();
        for candidate in 0..if is_involved { candidates.len() } else { 1 } {
            level.choices.push(candidate);
            let change = self.change_over(level, &determined)?;
            if change != Change::Unknown
                && self.complete(level, has_decrease || change == Change::Smaller)?
            {
                return Ok(true);
            }
            level.choices.pop();
        }
        Ok(false)
    }

    /// `Unknown` if the level may increase at one of the sites, and else `Smaller` if it decreases at one.
    fn change_over(&mut self, level: &Level, sites: &[usize]) -> Result<Change, Failure> {
        let mut overall = Change::NoLarger;
        for &site in sites {
            match self.change_at(level, site)? {
                Change::Unknown => return Ok(Change::Unknown),
                Change::Smaller => overall = Change::Smaller,
                Change::NoLarger => {}
            }
        }
        Ok(overall)
    }

    fn change_at(&mut self, level: &Level, site: usize) -> Result<Change, Failure> {
        let ends = &self.termination.sites[site];
        self.change(Attempt {
            site,
            family: level.family,
            callee: level.choices[ends.call.function],
            caller: level.choices[ends.caller],
        })
    }

    fn change(&mut self, attempt: Attempt) -> Result<Change, Failure> {
        let change = match self.known.get(&attempt) {
            Some(&change) => change,
            None => self.compare(attempt).map_err(Failure::Fault)?,
        };
        // After the comparison, so that one which the clock cut short is never taken for an answer.
        self.budget.charge().map_err(Failure::Exhausted)?;
        self.known.insert(attempt, change);
        Ok(change)
    }

    fn compare(&self, attempt: Attempt) -> Result<Change, LogicError> {
        let termination = self.termination;
        let (site, family) = (
            &termination.sites[attempt.site],
            &termination.families[attempt.family],
        );
        let callee = &family.measures[site.call.function][attempt.callee];
        let caller = &family.measures[site.caller][attempt.caller];
        if callee.is_idle != caller.is_idle {
            return Ok(Change::Unknown);
        }
        let comparison = termination
            .descent
            .compare(site, &family.order, [callee, caller])?;
        termination.descent.change(&comparison, self.effort)
    }

    /// A call of a function by itself at which nothing decreases, or else all the open sites.
    fn culprits(&mut self) -> Result<Vec<usize>, Failure> {
        for site in self.open.clone() {
            let ends = &self.termination.sites[site];
            if ends.caller == ends.call.function && !self.can_decrease(site, ends.caller)? {
                return Ok(vec![site]);
            }
        }
        Ok(self.open.clone())
    }

    fn can_decrease(&mut self, site: usize, function: usize) -> Result<bool, Failure> {
        for (family, candidates) in self.termination.families.iter().enumerate() {
            for candidate in 0..candidates.measures[function].len() {
                let attempt = Attempt {
                    site,
                    family,
                    callee: candidate,
                    caller: candidate,
                };
                if self.change(attempt)? == Change::Smaller {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
