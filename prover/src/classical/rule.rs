//! A fact as an intro or an elim rule, and one application of it to a goal.
//!
//! Every other reading, such as `dest` or `iff`, is turned into one of those two.

use crate::context::Safety;
use crate::context::claset::Reading;
use crate::goals::{
    Fact, Failed, Goal, Outcome, ProofTree, Result, RuleInstance, Schematic, TacticContext, unify,
};
use crate::logic::{Logic, MetaLayer, MetaShape, Proposition, Subst, Term, Thm, Type, name};

/// The effort of renaming a rule, unifying it and instantiating its theorem.
const EFFORT_OF_APPLICATION: u64 = 24;

/// Where a rule stands among those with as many subgoals. The greatest is tried first.
pub(super) type Recency = u64;

pub(super) struct Rule {
    pub(super) fact: Fact,
    pub(super) is_intro: bool,
    pub(super) safety: Safety,
    pub(super) recency: Recency,
    pub(super) is_from_library: bool,
    /// Whether it would apply again to what it leaves, as transitivity does.
    pub(super) is_recursive: bool,
    /// What it takes apart: its conclusion, or the first premise of an elim rule.
    pub(super) principal: Term,
    /// The other premises.
    pub(super) subgoals: Vec<Proposition>,
    pub(super) conclusion: Term,
}

impl Rule {
    /// The rule that a reading gives, unless the fact lacks the form for it.
    pub(super) fn read(
        logic: &Logic,
        fact: &Fact,
        (reading, safety): (Reading, Safety),
        recency: Recency,
    ) -> Result<Option<Self>> {
        let is_from_library = fact.origin.is_some_and(|lemma| lemma.name.is_in_library());
        let Some(fact) = read(logic, &fact.as_rule(logic)?, reading)? else {
            return Ok(None);
        };
        let (mut subgoals, conclusion) = fact.parts(logic);
        let principal = match reading.is_intro() {
            true => conclusion,
            false if subgoals.is_empty() => return Ok(None),
            false => subgoals.remove(0).term,
        };
        let fits = |formula| {
            logic.head(formula) == logic.head(principal)
                && logic.match_term(principal, formula, &mut Subst::default())
        };
        let is_recursive = subgoals.iter().any(|subgoal| {
            let opened = subgoal.open(logic);
            match reading.is_intro() {
                true => fits(opened.conclusion),
                false => opened.premises.iter().any(|premise| fits(premise.term)),
            }
        });
        Ok(Some(Self {
            is_recursive,
            fact,
            is_intro: reading.is_intro(),
            safety,
            recency,
            is_from_library,
            principal,
            subgoals,
            conclusion,
        }))
    }

    /// Whether it is an elim rule that proves any conclusion.
    pub(super) fn proves_anything(&self, logic: &Logic) -> bool {
        !self.is_intro
            && self.fact.variables().contains(&self.conclusion)
            && !logic.occurs(self.conclusion, self.principal)
    }

    /// The ways to apply it to a resolved goal. An elim rule consumes the premise at `major`.
    pub(super) fn apply(
        &self,
        cx: &TacticContext,
        tree: &ProofTree,
        goal: &Goal,
        major: Option<usize>,
    ) -> Result<Vec<Outcome>> {
        let logic = cx.logic;
        cx.budget.spend(EFFORT_OF_APPLICATION);
        let renamed = RuleInstance::new(logic, &self.fact)?;
        let consumed =
            major.map(|index| (renamed.premises[0].term, goal.premises[index].term(logic)));
        let pairs = Vec::from_iter(
            consumed
                .into_iter()
                .chain([(renamed.conclusion, goal.conclusion())]),
        );
        let is_flexible = goal.has_unknowns(logic);
        let mut outcomes = Vec::new();
        for bindings in unify(cx, &tree.bindings, &pairs) {
            let mut instance = match renamed.instantiated(cx, &bindings) {
                Err(Failed::NoResult) => continue,
                instance => instance?,
            };
            let mut tree = tree.clone();
            if is_flexible {
                tree.bindings = bindings;
            }
            let mut goal = tree.resolved(cx, goal.clone());
            if let Some(index) = major {
                instance.theorem =
                    logic.mp(instance.theorem, goal.premises.remove(index).theorem)?;
                instance.shapes.remove(0);
            }
            let goals = tree.apply(logic, &goal, instance)?;
            outcomes.push(Outcome { tree, goals });
        }
        Ok(outcomes)
    }
}

/// The fact, which has no `⋀` outside, as an intro or an elim rule.
fn read(logic: &Logic, fact: &Fact, reading: Reading) -> Result<Option<Fact>> {
    if matches!(reading, Reading::Intro | Reading::Elim) {
        return Ok(Some(fact.clone()));
    }
    let (mut premises, conclusion) = fact.parts(logic);
    let assumed: Vec<Thm> = premises.iter().map(|p| logic.assume(p.term)).collect();
    let mut theorem = logic.mp_all(fact.theorem, &assumed)?;
    let first = match (
        reading,
        logic.as_equation(conclusion),
        logic.as_not(conclusion),
    ) {
        (Reading::Dest, ..) if !premises.is_empty() => None,
        (Reading::IffIntro, Some((_, right)), _) => {
            theorem = logic.eq_mp_back(theorem, logic.assume(right))?;
            Some(right)
        }
        (Reading::IffDest, Some((left, _)), _) => {
            theorem = logic.eq_mp(theorem, logic.assume(left))?;
            Some(left)
        }
        (Reading::Absurd, _, Some(denied)) => {
            theorem = logic.not_elim(theorem, logic.assume(denied))?;
            Some(denied)
        }
        _ => return Ok(None),
    };
    premises.splice(0..0, first.map(Proposition::atomic));
    let mut schematic = Schematic {
        variables: fact.variables().to_vec(),
        types: fact.types().to_vec(),
        classes: fact.classes().to_vec(),
    };
    if !reading.is_intro() {
        let thesis = logic.fresh(name!("thesis"), Type::BOOL);
        schematic.variables.push(thesis);
        theorem = match logic.conclusion(theorem) {
            Term::FALSE => logic.false_elim(theorem, thesis)?,
            derived => {
                let rest =
                    Proposition::atomic(thesis).under(logic, &[], &[Proposition::atomic(derived)]);
                premises.push(rest.clone());
                logic.mp(logic.assume(rest.term), theorem)?
            }
        };
    }
    let terms: Vec<Term> = premises.iter().map(|premise| premise.term).collect();
    let shape: MetaShape = (premises.into_iter())
        .map(|p| MetaLayer::Assume(p.shape))
        .collect();
    let rule = fact.derived(logic.discharge_all(&terms, theorem)?, shape);
    Ok(Some(rule.with_schematic(logic, schematic)))
}
