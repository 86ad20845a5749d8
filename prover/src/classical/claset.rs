//! The rules of one method: those of the context, and those that its proof or its arguments declare.
//!
//! A rule is made from its lemma when a formula first fits its fingerprint.

use std::cell::{RefCell, RefMut};
use std::cmp::Reverse;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::rule::{Recency, Rule};
use crate::context::claset::{Fingerprint, Reading, Usage};
use crate::context::{ClasetChange, Safety};
use crate::goals::{Fact, Goal, Result, TacticContext, could_unify};
use crate::logic::{Formula, Logic, Name, Subst, Term, name};

/// Local rules are newer than any of the context, whose positions have 32 bits.
const FIRST_LOCAL: Recency = 1 << 32;

/// The entries that are passed over in one unit of effort.
const ENTRIES_PER_EFFORT: usize = 64;

/// What stands at the head of a term.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Head {
    Constant(Name),
    /// Something else that no instance changes.
    Rigid,
    Flexible,
}

impl Head {
    fn of(logic: &Logic, term: Term) -> Self {
        let head = logic.head(term);
        match logic.head_constant(head) {
            Some(name) => Self::Constant(name),
            None if logic.is_abs(head) || logic.as_unknown(head).is_some() => Self::Flexible,
            None => Self::Rigid,
        }
    }

    fn fits(self, wanted: Option<Name>, may_instantiate: bool) -> bool {
        wanted.is_none_or(|name| {
            self == Self::Constant(name) || (self == Self::Flexible && may_instantiate)
        })
    }
}

/// The top of a formula for which rules are sought.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Probe {
    /// Whether it is a conclusion, and not a premise.
    pub(super) is_intro: bool,
    pub(super) is_negated: bool,
    pub(super) head: Head,
    pub(super) arguments: SmallVec<[Head; 4]>,
}

impl Probe {
    fn of(logic: &Logic, formula: Term, is_intro: bool) -> Self {
        let denied = logic.as_not(formula);
        let (head, arguments) = logic.strip_app(denied.unwrap_or(formula));
        Self {
            is_intro,
            is_negated: denied.is_some(),
            head: Head::of(logic, head),
            arguments: arguments.iter().map(|&a| Head::of(logic, a)).collect(),
        }
    }

    fn fits(&self, usage: &Usage) -> bool {
        let Fingerprint {
            is_negated,
            head,
            ref arguments,
        } = usage.fingerprint;
        // An equation with an unknown side would fit the laws of every constructor.
        let may_instantiate = usage.safety != Safety::Safe || head != Some(name!("="));
        let has_arguments = || {
            self.arguments.len() == arguments.len()
                && (self.arguments.iter().zip(arguments))
                    .all(|(found, &wanted)| found.fits(wanted, may_instantiate))
        };
        usage.reading.is_intro() == self.is_intro
            && match head {
                None => self.is_negated || !is_negated,
                Some(name) => {
                    is_negated == self.is_negated
                        && self.head == Head::Constant(name)
                        && has_arguments()
                }
            }
    }

    fn keys(&self) -> impl Iterator<Item = Option<Name>> {
        let own = match self.head {
            Head::Constant(name) => Some(Some(name)),
            Head::Rigid | Head::Flexible => None,
        };
        own.into_iter().chain([None])
    }
}

#[derive(Clone)]
struct LocalRule {
    fact: Fact,
    usage: Usage,
    /// The same for all the rules of one declaration.
    recency: Recency,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Source {
    Lemma(Name),
    Local(Recency),
}

pub(super) type Rules = Rc<[Rc<Rule>]>;

/// A generic fact gives a rule for each of its variants.
type BySource = FxHashMap<(Source, Reading, Safety), Rules>;

/// The rules that the methods of one proof have made from the context's lemmas.
#[derive(Default)]
struct FromLemmas(RefCell<BySource>);

#[derive(Clone, Default)]
struct Caches {
    local: BySource,
    by_probe: FxHashMap<Probe, Rules>,
    matching: FxHashMap<(Term, bool), Rules>,
}

#[derive(Clone, Default)]
pub(crate) struct Claset {
    local: Vec<LocalRule>,
    declarations: Recency,
    deleted: Vec<Name>,
    caches: RefCell<Caches>,
}

impl Claset {
    pub(crate) fn declare(
        &mut self,
        cx: &TacticContext,
        change: ClasetChange,
        fact: &Fact,
    ) -> Result<()> {
        let logic = cx.logic;
        self.caches.take();
        if change == ClasetChange::Delete {
            (self.local).retain(|rule| rule.fact.term(logic) != fact.term(logic));
            self.deleted.extend(fact.origin.map(|lemma| lemma.name));
            return Ok(());
        }
        self.declarations += 1;
        let statement = match fact.types() {
            [] => Term::TRUE,
            _ => logic.implies_all(fact.classes(), fact.term(logic)),
        };
        for usage in (cx.context).usages(logic, statement, &fact.proposition(logic), change) {
            self.local.push(LocalRule {
                fact: fact.clone(),
                usage,
                recency: FIRST_LOCAL + self.declarations,
            });
        }
        Ok(())
    }

    /// The rules that `rule` tries if it is given none: the elim rules for a chained fact, and then
    /// the intro rules for the goal.
    pub(crate) fn default_rules(
        &self,
        cx: &TacticContext,
        goal: &Goal,
        chained: Option<&Fact>,
    ) -> Result<Vec<Fact>> {
        let logic = cx.logic;
        let major = chained.map(|fact| (fact.parts(logic).1, false));
        let mut facts = Vec::new();
        for (formula, is_intro) in major.into_iter().chain([(goal.conclusion(), true)]) {
            let mut rules = self.gather(cx, &Probe::of(logic, formula, is_intro), |_, _| true)?;
            // A disjunction is proved by one of its sides, if that can be done.
            let is_disjunction = is_intro && matches!(logic.formula(formula), Formula::Disj(..));
            let is_late = |rule: &Rule| is_disjunction && rule.safety != Safety::Extra;
            rules.sort_by_key(|rule| (is_late(rule), rule.safety, Reverse(rule.recency)));
            facts.extend(rules.iter().map(|rule| rule.fact.clone()));
        }
        Ok(facts)
    }

    /// The rules of the automatic methods that fit a probe, those with the fewest subgoals first.
    pub(super) fn fitting(&self, cx: &TacticContext, probe: Probe) -> Result<Rules> {
        if let Some(known) = self.caches.borrow().by_probe.get(&probe) {
            return Ok(Rc::clone(known));
        }
        let is_automatic =
            |usage: &Usage, is_built_in: bool| usage.safety != Safety::Extra && !is_built_in;
        let mut rules = self.gather(cx, &probe, is_automatic)?;
        rules.sort_by_key(|rule| (rule.subgoals.len(), Reverse(rule.recency)));
        let rules: Rules = rules.into();
        (self.caches.borrow_mut().by_probe).insert(probe, Rc::clone(&rules));
        Ok(rules)
    }

    /// The rules that may unify with a formula.
    pub(super) fn unifying(
        &self,
        cx: &TacticContext,
        formula: Term,
        is_intro: bool,
    ) -> Result<Vec<Rc<Rule>>> {
        let logic = cx.logic;
        let rules = self.fitting(cx, Probe::of(logic, formula, is_intro))?;
        let may_unify =
            |rule: &&Rc<Rule>| could_unify(logic, rule.principal, formula, rule.fact.variables());
        Ok(rules.iter().filter(may_unify).cloned().collect())
    }

    /// The safe rules of which a formula may be an instance.
    pub(super) fn matching(
        &self,
        cx: &TacticContext,
        formula: Term,
        is_intro: bool,
    ) -> Result<Rules> {
        if let Some(known) = self.caches.borrow().matching.get(&(formula, is_intro)) {
            return Ok(Rc::clone(known));
        }
        let mut rules = self.unifying(cx, formula, is_intro)?;
        rules.retain(|rule| {
            rule.safety == Safety::Safe
                && (cx.logic).match_term(rule.principal, formula, &mut Subst::default())
        });
        let rules: Rules = rules.into();
        (self.caches.borrow_mut().matching).insert((formula, is_intro), Rc::clone(&rules));
        Ok(rules)
    }

    /// `is_wanted` is told whether the automatic methods have the rule built in.
    fn gather(
        &self,
        cx: &TacticContext,
        probe: &Probe,
        is_wanted: impl Fn(&Usage, bool) -> bool,
    ) -> Result<Vec<Rc<Rule>>> {
        let mut found: Vec<Rc<Rule>> = Vec::new();
        let mut add = |rules: Rules| {
            if (rules.first())
                .is_some_and(|first| !found.iter().any(|known| Rc::ptr_eq(known, first)))
            {
                found.extend(rules.iter().cloned());
            }
        };
        for local in &self.local {
            if probe.fits(&local.usage) && is_wanted(&local.usage, false) {
                let fact = || Ok(local.fact.clone());
                add(self.compiled(
                    cx,
                    Source::Local(local.recency),
                    &local.usage,
                    local.recency,
                    fact,
                )?);
            }
        }
        let is_local = |lemma: Name, usage: &Usage| {
            let is_lemma = |fact: &Fact| fact.origin.is_some_and(|origin| origin.name == lemma);
            (self.local.iter()).any(|local| is_lemma(&local.fact) && local.usage == *usage)
        };
        for key in probe.keys() {
            let entries = cx.context.claset.under(key);
            cx.budget.spend((entries.len() / ENTRIES_PER_EFFORT) as u64);
            for entry in entries {
                let (lemma, usage) = (entry.lemma, &entry.usage);
                if probe.fits(usage)
                    && is_wanted(usage, entry.is_built_in)
                    && !self.deleted.contains(&lemma)
                    && !is_local(lemma, usage)
                {
                    let recency = entry.position.into();
                    add(self
                        .compiled(cx, Source::Lemma(lemma), usage, recency, || cx.lemma(lemma))?);
                }
            }
        }
        Ok(found)
    }

    fn compiled(
        &self,
        cx: &TacticContext,
        source: Source,
        usage: &Usage,
        recency: Recency,
        fact: impl FnOnce() -> Result<Fact>,
    ) -> Result<Rules> {
        let key = (source, usage.reading, usage.safety);
        let shared = cx.memory.shared::<FromLemmas>();
        let mut known = match source {
            Source::Lemma(_) => shared.0.borrow_mut(),
            Source::Local(_) => RefMut::map(self.caches.borrow_mut(), |caches| &mut caches.local),
        };
        if let Some(rules) = known.get(&key) {
            return Ok(Rc::clone(rules));
        }
        let mut rules = Vec::new();
        for variant in cx.variants(&fact()?)? {
            let rule = Rule::read(cx.logic, &variant, (usage.reading, usage.safety), recency)?;
            rules.extend(rule.map(Rc::new));
        }
        let rules: Rules = rules.into();
        known.insert(key, Rc::clone(&rules));
        Ok(rules)
    }
}
