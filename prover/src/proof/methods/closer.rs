//! Closes a goal that the methods of a plan have left, with whatever the plan names nearby.
//!
//! It tries every prover briefly before any at length. Each attempt has its own few steps, so a goal
//! that is out of reach costs little.

use super::classical::claset;
use super::saturation::{Saturation, first_order};
use crate::classical::{
    self, Bounds, Branching, Claset, Reasoner, Thoroughness, blast, blocking_terms, split_cases,
};
use crate::context::{ClasetChange, Safety, SimpChange};
use crate::goals::{self, Fact, Goal, ProofTree, Result, TacticContext};
use crate::proof::scope::ProofScope;
use crate::simplifier::Simpset;
use crate::syntax::ast::{Argument, Call};

/// The steps of a short attempt by one prover. Most goals that it proves at all take fewer.
const SHORT: u64 = 200;

/// The steps of a long one.
const LONG: u64 = 2_000;

/// The steps for all the goals that simplification leaves, in a quick and in a full attempt.
const PARTS_QUICK: u64 = 1_000;
const PARTS_FULL: u64 = 8_000;

/// The case splits on one path. The cases multiply.
const MAX_SPLITS: usize = 3;

/// The facts of the surrounding proof that the last attempt gets, newest first.
const MAX_LOCAL_FACTS: usize = 20;

/// What the text around a goal suggests.
pub(crate) struct Nearby<'a> {
    pub(crate) scope: &'a ProofScope,
    /// The calls of the goal's own script.
    pub(crate) calls: &'a [&'a Call],
    /// The facts that were chained into it, or shown for it.
    pub(crate) facts: &'a [Fact],
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    /// The script may yet get there itself.
    Quick,
    Full,
}

/// The facts that the text names, each in the role that it has there.
struct Advice {
    claset: Claset,
    simpset: Simpset,
    /// All but the split and congruence rules.
    named: Vec<Fact>,
}

/// What a section of a call is for.
enum Role {
    Classical(ClasetChange),
    Simp(SimpChange),
    Iff,
    /// None in particular, as for the arguments of `metis`.
    Plain,
}

fn role(method: &str, key: &str) -> Option<Role> {
    let unsafely = |change: fn(Safety) -> ClasetChange| Role::Classical(change(Safety::Unsafe));
    Some(match (method, key) {
        (_, "iff") => Role::Iff,
        ("rule" | "intro", "") | ("rule_tac", "" | "in") => unsafely(ClasetChange::Intro),
        ("erule" | "elim", "") | ("erule_tac", "" | "in") => unsafely(ClasetChange::Elim),
        ("drule" | "frule", "") | ("drule_tac" | "frule_tac", "" | "in") => {
            unsafely(ClasetChange::Dest)
        }
        ("metis" | "meson" | "smt" | "insert" | "subst" | "fact" | "fold", "")
        | ("cut_tac", "" | "in") => Role::Plain,
        ("unfold", "") | (_, "add" | "only" | "simp" | "simp add" | "simp only") => {
            Role::Simp(SimpChange::Add)
        }
        ("simp" | "simp_all", "del") | (_, "simp del") => Role::Simp(SimpChange::Delete),
        ("split", "") | (_, "split" | "split!" | "split add") => Role::Simp(SimpChange::Split),
        (_, "cong" | "cong add") => Role::Simp(SimpChange::Cong),
        (_, "flip" | "simp flip") => Role::Plain,
        _ => Role::Classical(ClasetChange::from_words(key)?),
    })
}

impl Advice {
    fn of(cx: &TacticContext, nearby: &Nearby) -> Result<Self> {
        let mut advice = Self {
            claset: claset(cx, nearby.scope)?,
            simpset: super::simp::declared_simpset(cx, nearby.scope)?,
            named: nearby
                .scope
                .declared()
                .iter()
                .map(|(_, fact)| fact.clone())
                .collect(),
        };
        for call in nearby.calls {
            for section in &call.sections {
                let Some(role) = role(&call.name.name, &section.key) else {
                    continue;
                };
                let references = section.arguments.iter().filter_map(Argument::fact);
                for fact in references
                    .filter_map(|r| nearby.scope.facts(cx, r).ok())
                    .flatten()
                {
                    advice.add(cx, &role, fact)?;
                }
            }
        }
        Ok(advice)
    }

    fn add(&mut self, cx: &TacticContext, role: &Role, fact: Fact) -> Result<()> {
        match *role {
            Role::Classical(change) => self.claset.declare(cx, change, &fact)?,
            Role::Simp(change) => self.simpset.declare(cx, change, &fact)?,
            Role::Iff => {
                self.claset.declare(cx, ClasetChange::Iff, &fact)?;
                self.simpset.declare(cx, SimpChange::Add, &fact)?;
            }
            Role::Plain => {}
        }
        match *role {
            Role::Classical(ClasetChange::Delete) => return Ok(()),
            Role::Simp(SimpChange::Add) | Role::Plain => self.add_by_form(cx, &fact)?,
            Role::Simp(_) => return Ok(()),
            Role::Classical(_) | Role::Iff => {}
        }
        self.named.push(fact);
        Ok(())
    }

    /// Lets the searches chain through a fact with premises, where the simplifier could not prove those.
    fn add_by_form(&mut self, cx: &TacticContext, fact: &Fact) -> Result<()> {
        let (logic, rule) = (cx.logic, fact.as_rule(cx.logic)?);
        let (premises, conclusion) = rule.parts(logic);
        let change = match rule.variables().contains(&logic.head(conclusion)) {
            _ if premises.is_empty() => return Ok(()),
            true if logic.is_var(conclusion) => ClasetChange::Elim(Safety::Unsafe),
            true => return Ok(()),
            false => ClasetChange::Intro(Safety::Unsafe),
        };
        self.claset.declare(cx, change, fact)
    }
}

struct Closer<'a> {
    advice: &'a Advice,
    saturation: &'a Saturation,
    effort: Effort,
}

/// The tree in which a resolved goal is closed.
pub(crate) fn close(
    cx: &TacticContext,
    nearby: &Nearby,
    tree: &ProofTree,
    goal: &Goal,
    effort: Effort,
) -> Result<Option<ProofTree>> {
    let goal = with_facts(cx, goal, nearby.facts)?;
    let advice = &Advice::of(cx, nearby)?;
    let closer = Closer {
        advice,
        saturation: &Saturation::with_defaults(cx, &goal, &advice.named)?,
        effort,
    };
    let with_locals = || {
        let locals = Vec::from_iter(nearby.scope.locals().take(MAX_LOCAL_FACTS).cloned());
        let extended = with_facts(cx, &goal, &locals)?;
        match extended.premises.len() > goal.premises.len() {
            true => closer.saturation.close(cx, tree, &extended, 2 * SHORT),
            false => Ok(None),
        }
    };
    first_of(&[&|| closer.close(cx, tree, &goal), &|| {
        closer.at_length(with_locals)
    }])
}

/// The goal with those of the facts that it lacks.
fn with_facts(cx: &TacticContext, goal: &Goal, facts: &[Fact]) -> Result<Goal> {
    let (logic, mut extended) = (cx.logic, goal.clone());
    goals::insert(cx, &mut extended, facts)?;
    for fact in extended.premises.split_off(goal.premises.len()) {
        let is_same = |premise: &Fact| premise.term(logic) == fact.term(logic);
        if !extended.premises.iter().any(is_same) {
            extended.premises.push(fact);
        }
    }
    Ok(extended)
}

/// The first of the attempts that finds a proof.
fn first_of(attempts: &[&dyn Fn() -> Result<Option<ProofTree>>]) -> Result<Option<ProofTree>> {
    attempts
        .iter()
        .find_map(|attempt| attempt().transpose())
        .transpose()
}

impl Closer<'_> {
    fn reasoner<'a>(&'a self, cx: &'a TacticContext<'a>) -> Reasoner<'a> {
        Reasoner {
            cx,
            claset: &self.advice.claset,
            simpset: Some(&self.advice.simpset),
        }
    }

    /// `attempt`, if the effort is full.
    fn at_length(
        &self,
        attempt: impl FnOnce() -> Result<Option<ProofTree>>,
    ) -> Result<Option<ProofTree>> {
        if self.effort == Effort::Full {
            attempt()
        } else {
            Ok(None)
        }
    }

    fn close(
        &self,
        cx: &TacticContext,
        tree: &ProofTree,
        goal: &Goal,
    ) -> Result<Option<ProofTree>> {
        let (steps, splits) = match self.effort {
            Effort::Quick => (PARTS_QUICK, 0),
            // Of a small budget, a third is kept for the attempts after it.
            Effort::Full => (PARTS_FULL.min(cx.budget.limits().steps / 3 * 2), MAX_SPLITS),
        };
        first_of(&[
            &|| self.saturation.close(cx, tree, goal, SHORT),
            &|| blast(cx, &self.advice.claset, tree, goal, Bounds::FORCE),
            &|| {
                classical::within(cx, steps, |cx| {
                    self.in_parts(cx, tree.clone(), goal.clone(), splits)
                })
            },
            &|| self.at_length(|| first_order(cx, tree, goal, &self.advice.named, SHORT)),
            &|| self.at_length(|| self.saturation.close(cx, tree, goal, LONG)),
        ])
    }

    /// Closes each goal that simplification and safe steps leave.
    fn in_parts(
        &self,
        cx: &TacticContext,
        mut tree: ProofTree,
        goal: Goal,
        splits: usize,
    ) -> Result<Option<ProofTree>> {
        for part in self
            .reasoner(cx)
            .simplify_and_clarify(&mut tree, goal, Branching::Allowed)?
        {
            let part = tree.resolved(cx, part);
            match self.close_part(cx, &tree, &part, splits)? {
                Some(closed) => tree = closed,
                None => return Ok(None),
            }
        }
        Ok(Some(tree))
    }

    fn close_part(
        &self,
        cx: &TacticContext,
        tree: &ProofTree,
        goal: &Goal,
        splits: usize,
    ) -> Result<Option<ProofTree>> {
        let is_whole = splits == MAX_SPLITS;
        let thoroughness = if is_whole {
            &Thoroughness::FORCE
        } else {
            &Thoroughness::BRIEF
        };
        first_of(&[
            &|| self.saturation.close(cx, tree, goal, SHORT),
            &|| {
                self.reasoner(cx)
                    .search(tree, std::slice::from_ref(goal), thoroughness)
            },
            &|| {
                if is_whole {
                    first_order(cx, tree, goal, &self.advice.named, SHORT)
                } else {
                    Ok(None)
                }
            },
            &|| self.by_cases(cx, tree, goal, splits),
            &|| {
                if is_whole {
                    self.saturation.close(cx, tree, goal, LONG)
                } else {
                    Ok(None)
                }
            },
        ])
    }

    fn by_cases(
        &self,
        cx: &TacticContext,
        tree: &ProofTree,
        goal: &Goal,
        splits: usize,
    ) -> Result<Option<ProofTree>> {
        let Some(&term) = blocking_terms(cx, goal).first().filter(|_| splits > 0) else {
            return Ok(None);
        };
        classical::within(cx, LONG, |cx| {
            let mut tree = tree.clone();
            for case in split_cases(cx, &mut tree, goal, term)? {
                let case = tree.resolved(cx, case);
                match self.in_parts(cx, tree, case, splits - 1)? {
                    Some(closed) => tree = closed,
                    None => return Ok(None),
                }
            }
            Ok(Some(tree))
        })
    }
}
