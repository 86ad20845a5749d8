//! A proof under construction: the steps taken so far, and the values of its unknowns.
//!
//! Each step is a theorem from subgoals to a goal. The steps are joined only at the end, since an
//! unknown may later stand for a parameter that the joining would have generalised.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bindings::collect_unknowns;
use super::instance::Instantiated;
use super::{Bindings, Fact, Failed, Result, TacticContext};
use crate::logic::{Formula, Logic, MetaLayer, MetaShape, Name, Proposition, Subst, Term, Thm};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct GoalId(u32);

/// `⋀parameters. premises ⟹ conclusion`. A tactic may drop premises, or add what follows from them,
/// by changing the fields. Only a step of the tree changes the conclusion.
#[derive(Clone, Debug)]
pub(crate) struct Goal {
    id: GoalId,
    /// Fresh variables, each with the name by which a script knows it. The last of a name counts.
    pub(crate) parameters: Vec<(Name, Term)>,
    pub(crate) premises: Vec<Fact>,
    conclusion: Term,
}

impl Goal {
    pub(crate) fn id(&self) -> GoalId {
        self.id
    }

    /// Whether no step has been taken from the one to the other, and no premise has changed.
    pub(crate) fn is_same(&self, other: &Goal) -> bool {
        let theorem = |premise: &Fact| premise.theorem;
        self.id == other.id
            && (self.premises.iter().map(theorem)).eq(other.premises.iter().map(theorem))
    }

    pub(crate) fn conclusion(&self) -> Term {
        self.conclusion
    }

    /// The goal as one closed statement.
    pub(crate) fn proposition(&self, logic: &Logic) -> Proposition {
        let premises: Vec<_> = self.premises.iter().map(|p| p.proposition(logic)).collect();
        Proposition::atomic(self.conclusion).under(logic, &self.parameters, &premises)
    }

    /// The premises and then the conclusion.
    pub(crate) fn formulas<'a>(&'a self, logic: &'a Logic) -> impl Iterator<Item = Term> + 'a {
        (self.premises.iter().map(|premise| premise.term(logic))).chain([self.conclusion])
    }

    pub(crate) fn has_unknowns(&self, logic: &Logic) -> bool {
        self.formulas(logic)
            .any(|formula| logic.has_unknowns(formula))
    }

    /// Adds a parameter. Like Isabelle, it appends `a`, `b` and so on to a name that is taken.
    fn add_parameter(&mut self, logic: &Logic, wanted: Name, variable: Term, taken: &[Term]) {
        let is_taken = |name: Name| {
            self.parameters.iter().any(|&(other, _)| other == name)
                || (taken.iter()).any(|&other| {
                    logic.hint(other) == name && self.parameters.iter().all(|&(_, p)| p != other)
                })
        };
        let suffixed = ('a'..='z').map(|suffix| Name::new(&format!("{wanted}{suffix}")));
        let free = [wanted]
            .into_iter()
            .chain(suffixed)
            .find(|&name| !is_taken(name));
        self.parameters.push((free.unwrap_or(wanted), variable));
    }
}

/// What was fixed or assumed on the way into a subgoal.
#[derive(Clone)]
enum Entered {
    Parameter(Term),
    Premise(Term),
}

#[derive(Clone)]
struct Subgoal {
    id: GoalId,
    /// Outermost first.
    entered: Vec<Entered>,
}

enum Justification {
    /// `subgoal₁ ⟶ … ⟶ subgoalₙ ⟶ goal`, with class premises among its hypotheses.
    Rule {
        theorem: Thm,
        subgoals: Vec<Subgoal>,
        classes: Vec<Term>,
    },
    /// The same goal, in which each of these facts was assumed anew with the bindings applied.
    Resolved {
        facts: Vec<(Thm, Term)>,
        next: GoalId,
    },
}

struct Step {
    goal: GoalId,
    justification: Justification,
    earlier: Option<Rc<Step>>,
}

/// A long list must not be dropped by recursion.
impl Drop for Step {
    fn drop(&mut self) {
        let mut earlier = self.earlier.take();
        while let Some(mut step) = earlier.and_then(Rc::into_inner) {
            earlier = step.earlier.take();
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct ProofTree {
    pub(crate) bindings: Bindings,
    latest: Option<Rc<Step>>,
    goals: u32,
}

impl ProofTree {
    fn next_id(&mut self) -> GoalId {
        self.goals += 1;
        GoalId(self.goals)
    }

    fn record(&mut self, goal: &Goal, justification: Justification) {
        self.latest = Some(Rc::new(Step {
            goal: goal.id,
            justification,
            earlier: self.latest.take(),
        }));
    }

    /// A new root, with nothing fixed or assumed.
    pub(crate) fn root(&mut self, conclusion: Term) -> Goal {
        Goal {
            id: self.next_id(),
            parameters: Vec::new(),
            premises: Vec::new(),
            conclusion,
        }
    }

    /// Moves the layers of the conclusion to the parameters and premises.
    pub(crate) fn enter(&mut self, logic: &Logic, goal: Goal, shape: &MetaShape) -> Result<Goal> {
        if shape.is_atomic() {
            return Ok(goal);
        }
        let identity = logic.discharge(goal.conclusion, logic.assume(goal.conclusion))?;
        let mut goals = self.refine(logic, &goal, identity, std::slice::from_ref(shape))?;
        Ok(goals.remove(0))
    }

    /// Closes the goal by a theorem of its conclusion, which may rest on its premises.
    pub(crate) fn close(&mut self, goal: &Goal, theorem: Thm) {
        let (subgoals, classes) = (Vec::new(), Vec::new());
        self.record(
            goal,
            Justification::Rule {
                theorem,
                subgoals,
                classes,
            },
        );
    }

    /// Reduces the goal by `rule`, which is `subgoal₁ ⟶ … ⟶ subgoalₙ ⟶ conclusion` under the bindings,
    /// and may rest on the premises. The subgoals have these shapes, and the goal's premises too.
    pub(crate) fn refine(
        &mut self,
        logic: &Logic,
        goal: &Goal,
        rule: Thm,
        shapes: &[MetaShape],
    ) -> Result<Vec<Goal>> {
        let instance = Instantiated {
            theorem: rule,
            shapes: shapes.to_vec(),
            classes: Vec::new(),
        };
        self.apply(logic, goal, instance)
    }

    /// [`Self::refine`], by an instance of a rule.
    pub(crate) fn apply(
        &mut self,
        logic: &Logic,
        goal: &Goal,
        rule: Instantiated,
    ) -> Result<Vec<Goal>> {
        let (mut goals, mut subgoals) = (Vec::new(), Vec::new());
        let mut rest = logic.conclusion(rule.theorem);
        for shape in &rule.shapes {
            let Some((statement, tail)) = logic.as_implies(rest) else {
                return Err(logic.mismatch("a refinement", &[rest]).into());
            };
            rest = tail;
            let mut inner = Goal {
                id: self.next_id(),
                conclusion: statement,
                ..goal.clone()
            };
            let entered = enter_layers(logic, &mut inner, shape);
            subgoals.push(Subgoal {
                id: inner.id,
                entered,
            });
            goals.push(inner);
        }
        let Instantiated {
            theorem, classes, ..
        } = rule;
        self.record(
            goal,
            Justification::Rule {
                theorem,
                subgoals,
                classes,
            },
        );
        Ok(goals)
    }

    /// Reduces another goal to the subgoals of the latest step, which must use none of its own goal's
    /// premises. `rule` has the same premises as the theorem of that step.
    pub(crate) fn share(&mut self, goal: &Goal, rule: Thm) {
        if let Some(Justification::Rule {
            subgoals, classes, ..
        }) = self.latest.as_ref().map(|step| &step.justification)
        {
            let (theorem, subgoals, classes) = (rule, subgoals.clone(), classes.clone());
            self.record(
                goal,
                Justification::Rule {
                    theorem,
                    subgoals,
                    classes,
                },
            );
        }
    }

    /// Replaces the conclusion by the right side of an equation, whose left side it is.
    pub(crate) fn rewrite(&mut self, logic: &Logic, goal: Goal, equation: Thm) -> Result<Goal> {
        let (old, new) = logic.sides(equation)?;
        if old == new {
            return Ok(goal);
        }
        let rule = logic.discharge(new, logic.eq_mp_back(equation, logic.assume(new))?)?;
        Ok(self
            .refine(logic, &goal, rule, &[MetaShape::ATOMIC])?
            .remove(0))
    }

    /// The goal with the bindings applied. Call it before working on a goal that may have unknowns.
    pub(crate) fn resolved(&mut self, cx: &TacticContext, mut goal: Goal) -> Goal {
        let logic = cx.logic;
        if self.bindings.is_empty() {
            return goal;
        }
        cx.budget
            .spend(u64::from(goal.has_unknowns(logic)) * (1 + goal.premises.len() as u64));
        goal.conclusion = self.bindings.resolve(cx, goal.conclusion);
        for (_, parameter) in &mut goal.parameters {
            *parameter = self.bindings.resolve(cx, *parameter);
        }
        let mut facts = Vec::new();
        for premise in &mut goal.premises {
            let resolved = self.bindings.resolve(cx, premise.term(logic));
            if resolved != premise.term(logic) {
                facts.push((premise.theorem, resolved));
                premise.theorem = logic.assume(resolved);
            }
        }
        if !facts.is_empty() {
            let next = self.next_id();
            self.record(&goal, Justification::Resolved { facts, next });
            goal.id = next;
        }
        goal
    }

    /// Closes a resolved goal by a theorem of [`Goal::proposition`].
    pub(crate) fn close_by_statement(
        &mut self,
        logic: &Logic,
        goal: &Goal,
        theorem: Thm,
    ) -> Result<()> {
        let parameters: Vec<Term> = goal.parameters.iter().map(|&(_, p)| p).collect();
        let premises: Vec<Thm> = goal
            .premises
            .iter()
            .map(|premise| premise.theorem)
            .collect();
        let rule = logic.normalized(logic.spec_all(theorem, &parameters)?)?;
        self.close(goal, logic.mp_all(rule, &premises)?);
        Ok(())
    }

    /// The theorem of a goal that has no open subgoal left, under the bindings.
    pub(crate) fn theorem(&self, cx: &TacticContext, root: &Goal) -> Result<Thm> {
        let logic = cx.logic;
        // Any type will do where the proof has not settled on one.
        let mut tree = self.clone();
        for step in self.steps() {
            if let Justification::Rule { classes, .. } = &step.justification {
                let (mut variables, mut types) = (Vec::new(), Vec::new());
                for &class in classes {
                    collect_unknowns(
                        logic,
                        self.bindings.resolve(cx, class),
                        &mut variables,
                        &mut types,
                    );
                }
                for ty in types {
                    tree.bindings.unify_types(logic, ty, logic.nat());
                }
            }
        }
        let (theorem, classes) = tree.theorem_under_classes(cx, root)?;
        cx.discharge_classes(theorem, &classes)
    }

    /// The same, with the class premises that are left as its hypotheses.
    pub(super) fn theorem_under_classes(
        &self,
        cx: &TacticContext,
        root: &Goal,
    ) -> Result<(Thm, Vec<Term>)> {
        // A goal that was taken up again has several steps, and the newest counts.
        let mut steps = FxHashMap::default();
        for step in self.steps() {
            steps.entry(step.goal).or_insert(&step.justification);
        }
        let mut joiner = Joiner {
            cx,
            bindings: &self.bindings,
            steps,
            assumed: Vec::new(),
            joined: FxHashMap::default(),
            classes: Vec::new(),
        };
        let theorem = joiner.join(root.id)?;
        Ok((theorem, joiner.classes))
    }

    /// The goal and those that it came from, nearest first.
    pub(crate) fn lineage(&self, goal: &Goal) -> Vec<GoalId> {
        let (mut lineage, mut current) = (vec![goal.id], goal.id);
        for step in self.steps() {
            let is_parent = match &step.justification {
                Justification::Rule { subgoals, .. } => {
                    subgoals.iter().any(|subgoal| subgoal.id == current)
                }
                Justification::Resolved { next, .. } => *next == current,
            };
            if is_parent {
                current = step.goal;
                lineage.push(current);
            }
        }
        lineage
    }

    /// Newest first.
    fn steps(&self) -> impl Iterator<Item = &Step> {
        std::iter::successors(self.latest.as_deref(), |step| step.earlier.as_deref())
    }
}

fn enter_layers(logic: &Logic, goal: &mut Goal, shape: &MetaShape) -> Vec<Entered> {
    let (mut entered, mut taken) = (Vec::new(), Vec::new());
    if shape
        .layers()
        .iter()
        .any(|layer| matches!(layer, MetaLayer::Fix(_)))
    {
        for formula in goal.formulas(logic) {
            logic.collect_free_vars(formula, &mut taken);
        }
        taken.retain(|&variable| logic.as_unknown(variable).is_none());
    }
    for layer in shape.layers() {
        goal.conclusion = match (layer, logic.formula(goal.conclusion)) {
            (MetaLayer::Assume(shape), Formula::Implies(premise, rest)) => {
                goal.premises
                    .push(Fact::new(logic.assume(premise), shape.clone()));
                entered.push(Entered::Premise(premise));
                rest
            }
            (&MetaLayer::Fix(name), Formula::Forall(predicate)) => {
                let variable = logic.fresh(name, logic.domain_of(predicate));
                goal.add_parameter(logic, name, variable, &taken);
                entered.push(Entered::Parameter(variable));
                logic.beta_app(predicate, variable)
            }
            _ => break,
        };
    }
    entered
}

/// Joins the steps into one theorem.
struct Joiner<'a> {
    cx: &'a TacticContext<'a>,
    bindings: &'a Bindings,
    steps: FxHashMap<GoalId, &'a Justification>,
    /// The assumptions in force that have unknowns. They may be hypotheses of any theorem below.
    assumed: Vec<Term>,
    /// The subgoals that are done, since several steps may share one.
    joined: FxHashMap<GoalId, Thm>,
    classes: Vec<Term>,
}

impl Joiner<'_> {
    /// The bindings, as far as they bear on these terms and the assumptions.
    fn subst(&self, terms: &[Term]) -> Subst {
        if self.bindings.is_empty() {
            return Subst::default();
        }
        self.bindings
            .subst_for(self.cx, &[terms, &self.assumed].concat())
    }

    /// The kernel does not normalise an instantiated hypothesis, so this does not either.
    fn hypothesis(&self, term: Term) -> Term {
        if !self.cx.logic.has_unknowns(term) {
            return term;
        }
        (self.cx.logic).instantiate(term, &self.bindings.subst_for(self.cx, &[term]))
    }

    fn under(&mut self, assumptions: impl Iterator<Item = Term>, goal: GoalId) -> Result<Thm> {
        let (logic, outer) = (self.cx.logic, self.assumed.len());
        (self.assumed).extend(assumptions.filter(|&term| logic.has_unknowns(term)));
        let theorem = self.join(goal);
        self.assumed.truncate(outer);
        theorem
    }

    fn join(&mut self, goal: GoalId) -> Result<Thm> {
        let logic = self.cx.logic;
        match *self.steps.get(&goal).ok_or(Failed::NoResult)? {
            Justification::Resolved { facts, next } => {
                let mut theorem = self.under(facts.iter().map(|&(_, term)| term), *next)?;
                for &(fact, term) in facts {
                    let fact = logic.inst(fact, &self.subst(&[logic.conclusion(fact)]));
                    theorem = logic.cut(logic.convert(fact, self.hypothesis(term))?, theorem);
                }
                Ok(theorem)
            }
            Justification::Rule {
                theorem,
                subgoals,
                classes,
            } => {
                let subst = self.subst(&[&classes[..], &[logic.conclusion(*theorem)]].concat());
                for &class in classes {
                    let class = logic.instantiate(class, &subst);
                    if !self.classes.contains(&class) {
                        self.classes.push(class);
                    }
                }
                let mut theorem = logic.normalized(logic.inst(*theorem, &subst))?;
                for subgoal in subgoals {
                    theorem = logic.mp(theorem, self.join_subgoal(subgoal)?)?;
                }
                Ok(theorem)
            }
        }
    }

    fn join_subgoal(&mut self, subgoal: &Subgoal) -> Result<Thm> {
        if let Some(&theorem) = self.joined.get(&subgoal.id) {
            return Ok(theorem);
        }
        let logic = self.cx.logic;
        let premises = subgoal.entered.iter().filter_map(|entered| match *entered {
            Entered::Premise(premise) => Some(premise),
            Entered::Parameter(_) => None,
        });
        let mut theorem = self.under(premises, subgoal.id)?;
        for entered in subgoal.entered.iter().rev() {
            theorem = match *entered {
                Entered::Premise(premise) => logic.discharge(self.hypothesis(premise), theorem)?,
                Entered::Parameter(variable) => {
                    logic.generalize(&[self.hypothesis(variable)], theorem)?
                }
            };
        }
        let theorem = logic.normalized(theorem)?;
        self.joined.insert(subgoal.id, theorem);
        Ok(theorem)
    }
}
