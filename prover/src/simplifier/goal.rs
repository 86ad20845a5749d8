//! The simplifier as a tactic: it rewrites a goal, tries the solvers, and else splits and starts again.

use super::Simpset;
use super::rewriter::{Change, Rewriter};
use super::splitter::Target;
use crate::goals::{self, Bindings, Fact, Goal, Outcome, ProofTree, Result, TacticContext};
use crate::logic::{Formula, Logic, MetaLayer, MetaShape, Term, Thm};

/// Premises that go on rewriting each other are left after this many rounds.
const MAX_ROUNDS: usize = 24;

#[derive(Clone, Copy)]
pub(crate) struct SimpMode {
    pub(crate) uses_premises: bool,
    pub(crate) simplifies_premises: bool,
    /// Whether a premise is also rewritten by those after it.
    pub(crate) is_mutual: bool,
    /// Whether no unknown may be instantiated.
    pub(crate) is_safe: bool,
}

impl SimpMode {
    pub(crate) const FULL: Self = Self {
        uses_premises: true,
        simplifies_premises: true,
        is_mutual: true,
        is_safe: false,
    };
    pub(crate) const SAFE: Self = Self {
        is_safe: true,
        ..Self::FULL
    };
    pub(crate) const ASM_LR: Self = Self {
        is_mutual: false,
        ..Self::FULL
    };
    pub(crate) const NO_ASM_SIMP: Self = Self {
        simplifies_premises: false,
        ..Self::FULL
    };
    pub(crate) const NO_ASM_USE: Self = Self {
        uses_premises: false,
        ..Self::FULL
    };
    pub(crate) const NO_ASM: Self = Self {
        uses_premises: false,
        ..Self::NO_ASM_SIMP
    };
}

/// Simplifies a resolved goal. Nothing means that it is unchanged.
pub(crate) fn simplify(
    cx: &TacticContext,
    simpset: &Simpset,
    tree: &ProofTree,
    goal: &Goal,
    mode: SimpMode,
) -> Result<Option<Outcome>> {
    let mut run = Run::new(cx, simpset, tree, mode);
    let (mut pending, mut goals) = (vec![goal.clone()], Vec::new());
    while let Some(goal) = pending.pop() {
        let goal = run.tree.resolved(cx, goal);
        match run.simplify(goal)? {
            Left::Normal(goal) => goals.push(goal),
            Left::Cases(cases) => pending.extend(cases.into_iter().rev()),
        }
    }
    let tree = run.tree;
    Ok(run.is_changed.then_some(Outcome { tree, goals }))
}

/// One split by the simpset's rules, with no simplification.
pub(crate) fn split_once(
    cx: &TacticContext,
    simpset: &Simpset,
    tree: &ProofTree,
    goal: &Goal,
) -> Result<Option<Outcome>> {
    let mut run = Run::new(cx, simpset, tree, SimpMode::NO_ASM);
    let goals = match run.split(goal, None)? {
        Some(Split::Conclusion(step)) => vec![run.tree.rewrite(cx.logic, goal.clone(), step)?],
        Some(Split::Premise(goals)) => goals,
        None => return Ok(None),
    };
    let tree = run.tree;
    Ok(Some(Outcome { tree, goals }))
}

/// Each outer `∀` and `⟶` of a formula as a layer, with atomic premises.
fn outer_layers(logic: &Logic, formula: Term) -> MetaShape {
    let flat = |layer: &MetaLayer| match layer {
        MetaLayer::Assume(_) => MetaLayer::Assume(MetaShape::ATOMIC),
        MetaLayer::Fix(_) => layer.clone(),
    };
    MetaShape::of_rule(logic, formula)
        .layers()
        .iter()
        .map(flat)
        .collect()
}

/// What is left of a goal after one round.
enum Left {
    Normal(Goal),
    /// They are still to be simplified. A goal that was solved has none.
    Cases(Vec<Goal>),
}

enum Split {
    Conclusion(Thm),
    Premise(Vec<Goal>),
}

struct Run<'a> {
    rewriter: Rewriter<'a>,
    tree: ProofTree,
    mode: SimpMode,
    is_changed: bool,
}

impl<'a> Run<'a> {
    fn new(
        cx: &'a TacticContext<'a>,
        simpset: &'a Simpset,
        tree: &ProofTree,
        mode: SimpMode,
    ) -> Self {
        Self {
            rewriter: Rewriter::new(cx, simpset),
            tree: tree.clone(),
            mode,
            is_changed: false,
        }
    }

    fn simplify(&mut self, mut goal: Goal) -> Result<Left> {
        let logic = self.rewriter.logic;
        if self.mode.simplifies_premises {
            self.simplify_premises(&mut goal.premises)?;
        }
        if let Some(falsity) = goal.premises.iter().find(|p| p.term(logic) == Term::FALSE) {
            return Ok(self.close(&goal, logic.false_elim(falsity.theorem, goal.conclusion())?));
        }
        let used = goal.premises.iter().filter(|_| self.mode.uses_premises);
        self.rewriter
            .set_premises(used.map(|premise| premise.theorem))?;
        if let Some(falsity) = self.rewriter.refute_premises()? {
            return Ok(self.close(&goal, logic.false_elim(falsity, goal.conclusion())?));
        }
        let mut change = None;
        loop {
            let step = self
                .rewriter
                .normalise(self.rewriter.result(goal.conclusion(), change)?)?;
            change = self.rewriter.then(change, step)?;
            let conclusion = self.rewriter.result(goal.conclusion(), change)?;
            if let Some(proof) = self.solve(&goal, conclusion)? {
                return Ok(self.close(&goal, self.rewriter.undo(change, proof)?));
            }
            if !self.mode.is_safe && goal.has_unknowns(logic) {
                goal = self.rewritten(goal, change.take())?;
                let mut bindings = self.tree.bindings.clone();
                if let Some(proof) = self.unify(&goal, conclusion, &mut bindings)? {
                    self.tree.bindings = bindings;
                    return Ok(self.close(&goal, proof));
                }
            }
            match self.split(&goal, change)? {
                Some(Split::Conclusion(step)) if self.rewriter.simpset.separates_cases => {
                    let goal = self.rewritten(goal, self.rewriter.then(change, Some(step))?)?;
                    return self.separated(goal).map(Left::Cases);
                }
                Some(Split::Conclusion(step)) => change = self.rewriter.then(change, Some(step))?,
                Some(Split::Premise(cases)) => return Ok(Left::Cases(cases)),
                None => return Ok(Left::Normal(self.rewritten(goal, change)?)),
            }
        }
    }

    /// A goal for each conjunct of the conclusion, with its `∀` and `⟶` taken off.
    fn separated(&mut self, goal: Goal) -> Result<Vec<Goal>> {
        let logic = self.rewriter.logic;
        let goal = self
            .tree
            .enter(logic, goal.clone(), &outer_layers(logic, goal.conclusion()))?;
        let Formula::Conj(left, right) = logic.formula(goal.conclusion()) else {
            return Ok(vec![goal]);
        };
        let both = logic.conj_intro(logic.assume(left), logic.assume(right))?;
        let rule = logic.discharge_all(&[left, right], both)?;
        let mut goals = Vec::new();
        for part in self
            .tree
            .refine(logic, &goal, rule, &[MetaShape::ATOMIC, MetaShape::ATOMIC])?
        {
            goals.extend(self.separated(part)?);
        }
        Ok(goals)
    }

    fn close(&mut self, goal: &Goal, proof: Thm) -> Left {
        self.is_changed = true;
        self.tree.close(goal, proof);
        Left::Cases(Vec::new())
    }

    fn rewritten(&mut self, goal: Goal, change: Change) -> Result<Goal> {
        let Some(equation) = change else {
            return Ok(goal);
        };
        self.is_changed = true;
        self.tree.rewrite(self.rewriter.logic, goal, equation)
    }

    /// Rewrites each premise in turn, until all have been looked at since the last change.
    fn simplify_premises(&mut self, premises: &mut Vec<Fact>) -> Result<()> {
        let (logic, mode) = (self.rewriter.logic, self.mode);
        let goes_round = mode.is_mutual && mode.uses_premises;
        let (mut place, mut settled, mut rounds) = (0, 0, 1);
        while settled < premises.len() {
            if place == premises.len() {
                if !goes_round || rounds == MAX_ROUNDS {
                    break;
                }
                (place, rounds) = (0, rounds + 1);
            }
            let others = premises.iter().enumerate().filter(|&(other, _)| {
                mode.uses_premises && (other < place || (mode.is_mutual && other > place))
            });
            self.rewriter
                .set_premises(others.map(|(_, premise)| premise.theorem))?;
            let premise = &mut premises[place];
            let (change, shape) = self.rewriter.proposition(
                premise.term(logic),
                premise.shape.layers(),
                mode.uses_premises,
            )?;
            if let Some(equation) = change {
                *premise = Fact::new(logic.eq_mp(equation, premise.theorem)?, shape);
                self.is_changed = true;
            }
            match premise.term(logic) {
                Term::FALSE => break,
                Term::TRUE => {
                    premises.remove(place);
                    self.is_changed = true;
                }
                _ => (place, settled) = (place + 1, if change.is_some() { 1 } else { settled + 1 }),
            }
        }
        Ok(())
    }

    fn solve(&mut self, goal: &Goal, conclusion: Term) -> Result<Option<Thm>> {
        let logic = self.rewriter.logic;
        match goal
            .premises
            .iter()
            .find(|premise| premise.term(logic) == conclusion)
        {
            Some(premise) => Ok(Some(premise.theorem)),
            None => self.rewriter.solve(conclusion),
        }
    }

    /// A theorem that is the formula under new bindings: each conjunct is a premise, or reflexive.
    fn unify(&self, goal: &Goal, formula: Term, bindings: &mut Bindings) -> Result<Option<Thm>> {
        let (cx, logic) = (self.rewriter.cx, self.rewriter.logic);
        let mut unifies = |a, b| {
            let pair = (bindings.resolve(cx, a), bindings.resolve(cx, b));
            let unifier = goals::could_unify(logic, pair.0, pair.1, &[])
                .then(|| goals::unify(cx, bindings, &[pair]));
            unifier
                .and_then(|all| all.into_iter().next())
                .map(|found| *bindings = found)
                .is_some()
        };
        if let Some((left, right)) = logic.as_equation(formula)
            && unifies(left, right)
        {
            return Ok(Some(logic.refl(left)));
        }
        for premise in goal
            .premises
            .iter()
            .filter(|premise| premise.shape.is_atomic())
        {
            let conjuncts = logic.conj_split(premise.theorem)?;
            for theorem in [premise.theorem].into_iter().chain(conjuncts) {
                if unifies(logic.conclusion(theorem), formula) {
                    return Ok(Some(theorem));
                }
            }
        }
        let Formula::Conj(left, right) = logic.formula(formula) else {
            return Ok(None);
        };
        let Some(left) = self.unify(goal, left, bindings)? else {
            return Ok(None);
        };
        let both = self
            .unify(goal, right, bindings)?
            .map(|right| logic.conj_intro(left, right));
        Ok(both.transpose()?)
    }

    /// Splits by the oldest rule that applies. `change` is that of the conclusion so far.
    fn split(&mut self, goal: &Goal, change: Change) -> Result<Option<Split>> {
        let logic = self.rewriter.logic;
        let conclusion = self.rewriter.result(goal.conclusion(), change)?;
        let premises = goal
            .premises
            .iter()
            .enumerate()
            .filter(|(_, p)| p.shape.is_atomic());
        let formulas = premises.map(|(place, premise)| (Some(place), premise.term(logic)));
        let mut choices: Vec<(Option<usize>, Target)> = Vec::new();
        for (place, formula) in [(None, conclusion)].into_iter().chain(formulas) {
            let targets = self.rewriter.targets(formula)?;
            let fitting = targets
                .iter()
                .filter(|target| target.rule.is_for_premises == place.is_some());
            choices.extend(fitting.map(|target| (place, target.clone())));
        }
        choices.sort_by_key(|(_, target)| target.age);
        for (place, target) in choices {
            let found = match place {
                None => self
                    .rewriter
                    .split_at(conclusion, &target)?
                    .map(Split::Conclusion),
                Some(place) => self
                    .split_premise(goal, change, place, &target)?
                    .map(Split::Premise),
            };
            if found.is_some() {
                self.is_changed = true;
                return Ok(found);
            }
        }
        Ok(None)
    }

    fn split_premise(
        &mut self,
        goal: &Goal,
        change: Change,
        place: usize,
        target: &Target,
    ) -> Result<Option<Vec<Goal>>> {
        let logic = self.rewriter.logic;
        let before = self.tree.clone();
        let mut goal = self.rewritten(goal.clone(), change)?;
        let cases = if target.is_at_top() {
            self.rewriter
                .split_premise(&mut self.tree, &goal, place, target)?
        } else if let Some(step) = self
            .rewriter
            .split_at(goal.premises[place].term(logic), target)?
        {
            goal.premises[place] = Fact::atomic(logic.eq_mp(step, goal.premises[place].theorem)?);
            Some(vec![goal])
        } else {
            None
        };
        if cases.is_none() {
            self.tree = before;
        }
        Ok(cases)
    }
}
