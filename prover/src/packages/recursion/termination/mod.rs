//! Termination: finds measures that decrease lexicographically at every call, and proves that they do.
//!
//! The search for them runs when the group is defined. Only its answer, a [`Plan`], is kept for the
//! proof that runs later.

mod arrange;
mod budget;
mod candidates;
mod descent;
mod measures;
mod order;
mod planned;
mod size;

use arrange::{Arranger, Failure};
use budget::Budget;
use candidates::Family;
use descent::{Comparison, Descent, Effort, Site};
use measures::Measure;
pub(super) use order::Order;
pub(super) use planned::Decrease;

use super::Relation;
use super::calls::{Call, Calls, Contexts};
use super::definition::Definition;
use crate::logic::{ConstName, LemmaName, Result, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

const ADVICE: &str =
    "If it does end, use `function` with `termination by (relation \"measure …\")`";

/// One place in a lexicographic order: a family, and a candidate from it for each function.
struct Level {
    family: usize,
    choices: Vec<usize>,
}

/// Why a group terminates.
#[derive(Default)]
pub(super) struct Plan {
    /// For each call, the level that decreases there. The earlier ones do not increase.
    decisive: Vec<usize>,
    /// There are none if the user's proof does all the work.
    levels: Vec<Level>,
}

/// `⊢ wfP M`, and `conditions ⊢ M arguments patterns` for each call in order.
pub(super) fn prove(
    prover: &Prover,
    definition: &Definition,
    calls: &[Vec<Call>],
    (plan, given): &(Plan, Option<Relation>),
) -> Result<(Thm, Vec<Thm>), ProofError> {
    let classes = definition.class_premises(prover.logic);
    let users = given.as_ref().filter(|_| plan.levels.is_empty());
    match users.and_then(|given| planned::prove(prover, definition, calls, given, &classes)) {
        Some(result) => result,
        None => Termination::new(prover, definition, calls, given.as_ref(), &classes)?.prove(plan),
    }
}

/// What is decided about a group, in the form that the cache keeps.
struct Outcome {
    contexts: Contexts,
    uses_classes: bool,
    plan: Plan,
}

impl Outcome {
    fn encode(&self) -> Vec<u32> {
        let is_extended = self.contexts == Contexts::Extended;
        let mut numbers = vec![
            is_extended.into(),
            self.uses_classes.into(),
            self.plan.decisive.len(),
        ];
        numbers.extend(&self.plan.decisive);
        for level in &self.plan.levels {
            numbers.push(level.family);
            numbers.extend(&level.choices);
        }
        numbers.into_iter().map(|number| number as u32).collect()
    }

    /// `count` is the number of functions.
    fn decode(answer: &[u32], count: usize) -> Option<Self> {
        let numbers: Vec<usize> = answer.iter().map(|&number| number as usize).collect();
        let (&[is_extended, uses_classes, sites], rest) = numbers.split_first_chunk()?;
        let (decisive, levels) = rest.split_at_checked(sites)?;
        let level = |numbers: &[usize]| Level {
            family: numbers[0],
            choices: numbers[1..].to_vec(),
        };
        Some(Self {
            contexts: if is_extended == 1 {
                Contexts::Extended
            } else {
                Contexts::Basic
            },
            uses_classes: uses_classes == 1,
            plan: Plan {
                decisive: decisive.to_vec(),
                levels: levels.chunks_exact(count + 1).map(level).collect(),
            },
        })
    }
}

/// Finds out why the group terminates, and gives it the contexts and the classes that this needs.
pub(super) fn decide(
    theory: &mut Theory,
    definition: &mut Definition,
    given: Option<&Relation>,
) -> Result<Plan, Error> {
    let answer = theory.decide(|prover| Ok(find(prover, definition, given)?.encode()))?;
    let stale = || {
        theory
            .logic
            .mismatch("a recorded measure", &definition.variables())
    };
    let outcome = Outcome::decode(&answer, definition.functions.len()).ok_or_else(stale)?;
    definition.contexts = outcome.contexts;
    definition.needs_classes |= outcome.uses_classes;
    Ok(outcome.plan)
}

/// Tries the basic contexts, and then the extended ones if those tell more.
fn find(
    prover: &Prover,
    definition: &Definition,
    given: Option<&Relation>,
) -> Result<Outcome, Error> {
    let finder = |contexts| Calls::new(prover.logic, prover.context, definition, contexts);
    let (classes, budget) = (definition.class_laws(prover.logic), Budget::start(prover));
    let attempt = |contexts, calls: &[Vec<Call>]| {
        let by_plan = |classes: &[Term]| {
            planned::prove(prover, definition, calls, given?, classes)?.ok()?;
            let (plan, uses_classes) = (Plan::default(), !classes.is_empty());
            Some(Outcome {
                contexts,
                uses_classes,
                plan,
            })
        };
        let by_search = || {
            let termination = Termination::new(prover, definition, calls, given, &classes)?;
            Ok(Outcome {
                contexts,
                plan: termination.find(&budget)?,
                uses_classes: termination.descent.used_classes(),
            })
        };
        let with_classes = |error| {
            (!classes.is_empty())
                .then(|| by_plan(&classes))
                .flatten()
                .ok_or(error)
        };
        by_plan(&[])
            .map_or_else(by_search, Ok)
            .or_else(with_classes)
    };
    let Ok(basic) = finder(Contexts::Basic).of_cases() else {
        return attempt(Contexts::Extended, &finder(Contexts::Extended).of_cases()?);
    };
    attempt(Contexts::Basic, &basic).or_else(|error| {
        let finder = finder(Contexts::Extended);
        let extended = finder.of_cases()?;
        let keys =
            |calls: &[Vec<Call>]| Vec::from_iter(calls.iter().flatten().map(|c| finder.key(c)));
        match keys(&basic) == keys(&extended) {
            true => Err(error),
            false => attempt(Contexts::Extended, &extended),
        }
    })
}

struct Termination<'a> {
    prover: &'a Prover<'a>,
    definition: &'a Definition,
    given: Option<&'a Relation>,
    descent: Descent<'a>,
    families: Vec<Family>,
    sites: Vec<Site<'a>>,
}

impl<'a> Termination<'a> {
    /// The proofs may assume `classes`.
    fn new(
        prover: &'a Prover<'a>,
        definition: &'a Definition,
        calls: &'a [Vec<Call>],
        given: Option<&'a Relation>,
        classes: &[Term],
    ) -> Result<Self> {
        let sites = Site::all(prover.logic, definition, calls)?;
        let descent = Descent::new(prover, definition, classes)?;
        let families = match given {
            Some(given) => vec![candidates::given(
                definition,
                &descent.measures,
                given.pairs.term,
            )],
            None => candidates::guessed(&descent.measures, &sites)?,
        };
        Ok(Self {
            prover,
            definition,
            given,
            descent,
            families,
            sites,
        })
    }

    fn find(&self, budget: &Budget) -> Result<Plan, Error> {
        if self.given.is_some() {
            return self.check_given();
        }
        let arrange = |effort| Arranger::new(self, budget, effort).arrange();
        let plan = match arrange(Effort::Syntax) {
            Err(Failure::Stuck(_)) => arrange(Effort::Search),
            outcome => outcome,
        };
        plan.map_err(|failure| match failure {
            Failure::Stuck(sites) => self.refusal(&sites),
            Failure::Exhausted(limit) => Error::new(
                self.definition.span,
                format!("the recursion may not end: the search for a measure {limit}. {ADVICE}"),
            ),
            Failure::Fault(error) => error.into(),
        })
    }

    /// The plan whose one level is the user's relation, if all that it needs can be proved.
    fn check_given(&self) -> Result<Plan, Error> {
        let level = Level {
            family: 0,
            choices: vec![0; self.definition.functions.len()],
        };
        (self.wellfounded(&self.families[0]))
            .map_err(|error| self.prover.refusal(error, "the relation is well-founded"))?;
        let (family, measures) = self.chosen(&level)?;
        for site in &self.sites {
            let comparison = self.compare(site, family, &measures)?;
            let blame = |error| {
                self.prover
                    .refusal(error, &format!("{} decreases", self.describe(site)))
            };
            self.descent
                .strictly(&comparison, self.given)
                .map_err(blame)?;
        }
        Ok(Plan {
            decisive: vec![0; self.sites.len()],
            levels: vec![level],
        })
    }

    fn describe(&self, site: &Site) -> String {
        let logic = self.prover.logic;
        let show = |function: usize, arguments: &[Term]| {
            let call = logic.apps(self.definition.functions[function].variable, arguments);
            self.prover.context.signature.print(logic, call)
        };
        let call = show(site.call.function, &site.call.arguments);
        let left = show(site.caller, &site.case.patterns);
        format!("the call `{call}` in the equation for `{left}`")
    }

    fn refusal(&self, sites: &[usize]) -> Error {
        let calls: Vec<String> = sites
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
        let span = (sites.first()).map_or(self.definition.span, |&s| self.sites[s].case.span);
        Error::new(
            span,
            format!("the recursion may not end: {reason}. {ADVICE}"),
        )
    }

    /// The family of a level, and the measure of each function.
    fn chosen(&self, level: &Level) -> Result<(&Family, Vec<&Measure>)> {
        let stale =
            || (self.prover.logic).mismatch("a recorded measure", &self.definition.variables());
        let family = self.families.get(level.family).ok_or_else(stale)?;
        let measures = std::iter::zip(&family.measures, &level.choices).map(|(own, &c)| own.get(c));
        Ok((family, measures.collect::<Option<_>>().ok_or_else(stale)?))
    }

    fn compare<'s>(
        &self,
        site: &'s Site,
        family: &'s Family,
        measures: &[&Measure],
    ) -> Result<Comparison<'s>> {
        let ends = [measures[site.call.function], measures[site.caller]];
        self.descent.compare(site, &family.order, ends)
    }

    fn wellfounded(&self, family: &Family) -> Result<Thm, ProofError> {
        family
            .order
            .wellfounded(self.prover.logic, |goal| match self.given {
                Some(given) => given.proof.prove(self.prover, &[], goal),
                None => self.prover.auto(&[], goal),
            })
    }

    fn prove(&self, plan: &Plan) -> Result<(Thm, Vec<Thm>), ProofError> {
        let (logic, inputs) = (self.prover.logic, &self.definition.inputs);
        // `M` is built from its last level to its first. `rest` is the part that is built.
        let mut rest = logic.lambdas(&logic.fresh_all("x", &[inputs.ty; 2]), Term::FALSE);
        let goal = logic.call(ConstName::WfP, &[rest])?;
        let mut wellfounded = logic.apply_to(logic.lemma(LemmaName::WfPEmpty)?, &[], goal)?;
        let mut decreasing: Vec<Option<Thm>> = vec![None; self.sites.len()];
        for (number, level) in plan.levels.iter().enumerate().rev() {
            let (family, measures) = self.chosen(level)?;
            let functions =
                std::iter::zip(&self.descent.measures, &measures).map(|(own, m)| own.function(m));
            let functions = functions.collect::<Result<Vec<_>>>()?;
            let (relation, joined) = (
                family.order.relation(logic)?,
                inputs.join(logic, &functions)?,
            );
            let parts = [("R", relation), ("m", joined), ("S", rest)];
            for ((site, &decisive), proof) in
                self.sites.iter().zip(&plan.decisive).zip(&mut decreasing)
            {
                if decisive >= number {
                    let comparison = self.compare(site, family, &measures)?;
                    *proof = Some(self.descend(site, &comparison, &functions, &parts, *proof)?);
                }
            }
            let rule = logic.instance(LemmaName::WfPLexp, &parts)?;
            wellfounded = logic.mp_all(rule, &[self.wellfounded(family)?, wellfounded])?;
            rest = logic.call(ConstName::Lexp, &[relation, joined, rest])?;
        }
        let stale = || logic.mismatch("a recorded measure", &self.definition.variables());
        let decreasing = decreasing.into_iter().collect::<Option<_>>();
        Ok((wellfounded, decreasing.ok_or_else(stale)?))
    }

    /// Proves `lexp R m S arguments patterns`, where `m` joins `functions` and `parts` has all three.
    /// If the call decreases in `S`, as `later` shows, then `m` need only not increase.
    fn descend(
        &self,
        site: &Site,
        comparison: &Comparison,
        functions: &[Term],
        parts: &[(&str, Term)],
        later: Option<Thm>,
    ) -> Result<Thm, ProofError> {
        let (logic, inputs) = (self.prover.logic, &self.definition.inputs);
        let ends = [
            ("y", site.call.function, site.arguments),
            ("x", site.caller, site.patterns),
        ];
        let mut values = [parts, &[("a", comparison.after), ("b", comparison.before)]].concat();
        let mut premises = Vec::new();
        for ((name, function, tuple), evaluation) in ends.into_iter().zip(comparison.evaluations) {
            values.push((name, inputs.inject(logic, function, tuple)));
            premises.push(match functions {
                [_] => evaluation,
                _ => logic.trans(
                    logic.normalized(inputs.select(logic, functions, function, tuple)?)?,
                    evaluation,
                )?,
            });
        }
        let lemma = match later {
            None => {
                premises.push(self.descent.strictly(comparison, self.given)?);
                LemmaName::LexpStrict
            }
            Some(later) => {
                premises.extend([self.descent.weakly(comparison)?, later]);
                LemmaName::LexpWeak
            }
        };
        Ok(logic.mp_all(logic.instance(lemma, &values)?, &premises)?)
    }
}
