//! Termination: finds measures that decrease lexicographically, and proves that they do.
//!
//! The search for them runs when the function is defined. Only its answer, a list of numbers, is
//! kept for the proof that runs later.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::calls::Call;
use super::equations::Definition;
use super::measures::{Measure, Measures, Order};
use super::tuple::tuple;
use crate::logic::{Result, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::syntax::ast::Proof;

/// The search steps for one guess that a measure decreases. Most guesses are wrong, and the right
/// ones are routine arithmetic.
const GUESS_STEPS: u64 = 1500;

/// The user's termination argument.
#[derive(Clone)]
pub(super) struct Given {
    pub(super) relation: Term,
    pub(super) proof: Proof,
}

/// A call, with the case that makes it.
struct Site<'a> {
    case: usize,
    call: &'a Call,
    /// The tuple of the case's patterns, and that of the call's arguments.
    before: Term,
    after: Term,
}

/// How a measure changes at a call.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Smaller,
    NoLarger,
    Unknown,
}

/// How hard to try to show a change.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effort {
    Syntax,
    Search,
}

pub(super) struct Termination<'a> {
    prover: &'a Prover<'a>,
    definition: &'a Definition,
    given: Option<&'a Given>,
    measures: Measures<'a>,
    candidates: Vec<Measure>,
    sites: Vec<Site<'a>>,
    /// Class premises that the search may use, and whether it has.
    classes: Vec<Thm>,
    used_classes: Cell<bool>,
}

/// The values of a measure after and before a call, as `m arguments = value`.
type Values = [Thm; 2];

impl<'a> Termination<'a> {
    pub(super) fn new(
        prover: &'a Prover<'a>,
        definition: &'a Definition,
        calls: &'a [Vec<Call>],
        given: Option<&'a Given>,
        classes: &[Term],
    ) -> Result<Self> {
        let logic = prover.logic;
        let mut sites = Vec::new();
        for (case, calls) in calls.iter().enumerate() {
            for call in calls {
                sites.push(Site {
                    case,
                    call,
                    before: tuple(logic, &definition.cases[case].patterns)?,
                    after: tuple(logic, &call.arguments)?,
                });
            }
        }
        let measures = Measures::new(logic, prover.context, definition)?;
        let candidates = match given {
            Some(given) => vec![measures.given(given.relation)?],
            None => {
                let calls: Vec<_> = sites.iter().map(|site| (site.before, site.call)).collect();
                [measures.structural(), measures.numeric(&calls)?].concat()
            }
        };
        Ok(Self {
            prover,
            definition,
            given,
            measures,
            candidates,
            sites,
            classes: (classes.iter().map(|&c| logic.assume_traceably(c))).collect::<Result<_>>()?,
            used_classes: Cell::new(false),
        })
    }

    fn values(&self, measure: &Measure, site: &Site) -> Result<Values> {
        Ok([
            self.measures.value(measure, site.after, site.call)?,
            self.measures.value(measure, site.before, site.call)?,
        ])
    }

    fn ends(&self, [after, before]: Values) -> Result<(Term, Term)> {
        let logic = self.prover.logic;
        Ok((logic.sides(after)?.1, logic.sides(before)?.1))
    }

    /// The formula that the measure gets smaller.
    fn smaller(&self, measure: &Measure, values: Values) -> Result<Term> {
        let (logic, (a, b)) = (self.prover.logic, self.ends(values)?);
        Ok(logic.normalize(logic.apps(self.measures.relation(&measure.order)?, &[a, b])))
    }

    fn conditions(&self, site: &Site) -> Vec<Thm> {
        let conditions = site.call.conditions.iter();
        let assumed = conditions.map(|&c| self.prover.logic.assume(c));
        self.classes.iter().copied().chain(assumed).collect()
    }

    /// Notes what a proof by the search has used.
    fn noted(&self, theorem: Thm) -> Thm {
        if !self.classes.is_empty() && self.prover.logic.rests_on(theorem, &self.classes) {
            self.used_classes.set(true);
        }
        theorem
    }

    fn guess(&self, site: &Site, goal: Term) -> Option<Thm> {
        let theorem = (self.prover).try_auto(&self.conditions(site), goal, GUESS_STEPS);
        theorem.map(|theorem| self.noted(theorem))
    }

    /// Whether the measures that were found may rest on the class premises.
    pub(super) fn used_classes(&self) -> bool {
        self.used_classes.get()
    }

    /// Proves that the measure gets smaller at the call, if it can.
    fn decrease(&self, measure: &Measure, site: &Site, effort: Effort) -> Result<Option<Thm>> {
        let logic = self.prover.logic;
        let values = self.values(measure, site)?;
        let (a, b) = self.ends(values)?;
        let guess = |goal| match effort {
            Effort::Search if a != b => self.guess(site, goal),
            _ => None,
        };
        let Order::Subterm(field) = measure.order else {
            return Ok(guess(self.smaller(measure, values)?));
        };
        if let Some(written) = self.measures.subterm(field, a, b)? {
            return Ok(Some(written));
        }
        // A selector gives a part, under a condition. On numbers, `<` says more.
        if logic.type_of(a) == logic.nat() || logic.as_app(a).is_none_or(|(_, of)| of != b) {
            return Ok(None);
        }
        let base = logic.instance(
            "HOL.Wellfounded.tranclp_base",
            &[("R", field), ("y", a), ("x", b)],
        )?;
        let is_field = guess(logic.normalize(logic.apps(field, &[a, b])));
        is_field.map(|part| logic.mp(base, part)).transpose()
    }

    /// Proves that the measure gets smaller or stays the same, if it can.
    fn no_increase(&self, measure: &Measure, site: &Site, effort: Effort) -> Result<Option<Thm>> {
        let logic = self.prover.logic;
        let values = self.values(measure, site)?;
        let ((a, b), smaller) = (self.ends(values)?, self.smaller(measure, values)?);
        if a == b {
            return logic.disj_right(smaller, logic.refl(a)).map(Some);
        }
        if effort == Effort::Syntax || !matches!(measure.order, Order::Less) {
            return Ok(None);
        }
        let goal = logic.disj(smaller, logic.equation(a, b));
        Ok(self.guess(site, goal))
    }

    fn change(&self, measure: &Measure, site: &Site, effort: Effort) -> Result<Change> {
        Ok(if self.decrease(measure, site, effort)?.is_some() {
            Change::Smaller
        } else if self.no_increase(measure, site, effort)?.is_some() {
            Change::NoLarger
        } else {
            Change::Unknown
        })
    }

    /// The number of the measure that decreases at each call, followed by the numbers of the
    /// measures from first to last.
    pub(super) fn find(&self) -> Result<Vec<u32>, Error> {
        if let Some(given) = self.given {
            self.check(given)?;
            return Ok(vec![0; self.sites.len() + 1]);
        }
        if let Ok(answer) = self.arrange(Effort::Syntax)? {
            return Ok(answer);
        }
        self.arrange(Effort::Search)?
            .map_err(|left| self.refusal(&left))
    }

    /// Takes any measure that no open call increases and that one decreases, until no call is
    /// open. If that gets stuck, gives the calls that are left, the hopeless ones first.
    fn arrange(&self, effort: Effort) -> Result<Result<Vec<u32>, Vec<usize>>> {
        let mut known = FxHashMap::default();
        let mut change = |measure: usize, site: usize| -> Result<Change> {
            if let Some(&change) = known.get(&(measure, site)) {
                return Ok(change);
            }
            let change = self.change(&self.candidates[measure], &self.sites[site], effort)?;
            known.insert((measure, site), change);
            Ok(change)
        };
        let mut answer = vec![0; self.sites.len()];
        let mut open: Vec<usize> = (0..self.sites.len()).collect();
        'arranging: while !open.is_empty() {
            'measures: for measure in 0..self.candidates.len() {
                let mut rest = Vec::new();
                for &site in &open {
                    match change(measure, site)? {
                        Change::Smaller => answer[site] = measure as u32,
                        Change::NoLarger => rest.push(site),
                        Change::Unknown => continue 'measures,
                    }
                }
                if rest.len() < open.len() {
                    answer.push(measure as u32);
                    open = rest;
                    continue 'arranging;
                }
            }
            for &site in &open {
                let mut changes = (0..self.candidates.len()).map(|measure| change(measure, site));
                if changes.all(|change| change != Ok(Change::Smaller)) {
                    return Ok(Err(vec![site]));
                }
            }
            return Ok(Err(open));
        }
        Ok(Ok(answer))
    }

    fn describe(&self, site: &Site) -> String {
        let logic = self.prover.logic;
        let show = |arguments: &[Term]| {
            let call = logic.apps(self.definition.function, arguments);
            self.prover.context.signature.print(logic, call)
        };
        let patterns = &self.definition.cases[site.case].patterns;
        let (call, left) = (show(&site.call.arguments), show(patterns));
        format!("the call `{call}` in the equation for `{left}`")
    }

    fn refusal(&self, left: &[usize]) -> Error {
        let calls: Vec<String> = left
            .iter()
            .map(|&s| self.describe(&self.sites[s]))
            .collect();
        let reason = match &calls[..] {
            [only] => format!("no argument is shown to decrease in {only}"),
            _ => format!(
                "no order of the arguments is shown to decrease in all of: {}",
                calls.join("; ")
            ),
        };
        let first = left.first().map(|&site| self.sites[site].case);
        Error::new(
            first.map_or(self.prover.span, |case| self.definition.cases[case].span),
            format!(
                "the recursion may not end: {reason}. If it does end, use `function` with \
                 `termination by (relation \"measure …\")`"
            ),
        )
    }

    fn check(&self, given: &Given) -> Result<(), Error> {
        let (prover, measure) = (self.prover, &self.candidates[0]);
        (self.measures)
            .wellfounded(measure, |goal| prover.prove(&[], goal, &given.proof))
            .map_err(|error| prover.refusal(error, "the relation is well-founded"))?;
        for site in &self.sites {
            self.strictly(measure, site).map_err(|error| {
                prover.refusal(error, &format!("{} decreases", self.describe(site)))
            })?;
        }
        Ok(())
    }

    fn strictly(&self, measure: &Measure, site: &Site) -> Result<Thm, ProofError> {
        let goal = self.smaller(measure, self.values(measure, site)?)?;
        let conditions = self.conditions(site);
        if let Some(given) = self.given {
            return Ok(self.noted(self.prover.prove(&conditions, goal, &given.proof)?));
        }
        match self.decrease(measure, site, Effort::Search)? {
            Some(theorem) => Ok(theorem),
            None => self.prover.auto(&conditions, goal),
        }
    }

    fn weakly(&self, measure: &Measure, site: &Site) -> Result<Thm, ProofError> {
        if let Some(theorem) = self.no_increase(measure, site, Effort::Syntax)? {
            return Ok(theorem);
        }
        let (logic, values) = (self.prover.logic, self.values(measure, site)?);
        let (a, b) = self.ends(values)?;
        let goal = logic.disj(self.smaller(measure, values)?, logic.equation(a, b));
        self.prover.auto(&self.conditions(site), goal)
    }

    /// For an answer of [`Self::find`]: `⊢ wfP M`, and `conditions ⊢ M arguments patterns` for
    /// each call in order.
    pub(super) fn prove(&self, answer: &[u32]) -> Result<(Thm, Vec<Thm>), ProofError> {
        let logic = self.prover.logic;
        let stale = || logic.mismatch("a recorded measure", &[self.definition.function]);
        let (decisive, order) = answer
            .split_at_checked(self.sites.len())
            .ok_or_else(stale)?;
        let empty = logic.lambdas(&[self.measures.whole; 2], Term::FALSE);
        let goal = logic.call("HOL.Recursor.wfP", &[empty])?;
        let mut wellfounded =
            logic.apply_to(logic.lemma("HOL.Wellfounded.wfP_empty")?, &[], goal)?;
        let mut rest = empty;
        let mut decreasing: Vec<Option<Thm>> = vec![None; self.sites.len()];
        for &number in order.iter().rev() {
            let measure = self.candidates.get(number as usize).ok_or_else(stale)?;
            let relation = self.measures.relation(&measure.order)?;
            let function = self.measures.function(measure)?;
            let parts = [("R", relation), ("m", function), ("S", rest)];
            for (index, site) in self.sites.iter().enumerate() {
                let (lemma, premises) = match decreasing[index] {
                    _ if decisive[index] == number => (
                        "HOL.Wellfounded.lexp_strict",
                        vec![self.strictly(measure, site)?],
                    ),
                    Some(later) => (
                        "HOL.Wellfounded.lexp_weak",
                        vec![self.weakly(measure, site)?, later],
                    ),
                    None => continue,
                };
                let values = self.values(measure, site)?;
                let (a, b) = self.ends(values)?;
                let ends = [("y", site.after), ("x", site.before), ("a", a), ("b", b)];
                let rule = logic.instance(lemma, &[&parts[..], &ends].concat())?;
                decreasing[index] = Some(logic.mp_all(rule, &[&values[..], &premises].concat())?);
            }
            let first = self
                .measures
                .wellfounded(measure, |goal| match self.given {
                    Some(given) => self.prover.prove(&[], goal, &given.proof),
                    None => self.prover.auto(&[], goal),
                })?;
            let rule = logic.instance("HOL.Wellfounded.wfP_lexp", &parts)?;
            wellfounded = logic.mp_all(rule, &[first, wellfounded])?;
            rest = logic.call("HOL.Wellfounded.lexp", &[relation, function, rest])?;
        }
        let decreasing = decreasing.into_iter().collect::<Option<_>>();
        Ok((wellfounded, decreasing.ok_or_else(stale)?))
    }
}
