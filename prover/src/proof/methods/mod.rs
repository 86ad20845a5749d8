//! Isabelle's proof methods: the table of their names, and how they are combined.
//!
//! A method takes a state to its possible next states. It follows Isabelle where that is cheap. Where
//! it does not, the plan that runs it makes up for that.

mod classical;
pub(crate) mod closer;
mod combinators;
pub(crate) mod induct;
mod instantiation;
mod predicates;
mod rules;
mod saturation;
mod simp;
mod transfer;

pub(crate) use combinators::Runner;
pub(crate) use rules::numbered_cases;
pub(super) use simp::{rewrite_fact, unfold_all};

use super::scope::ProofScope;
use crate::goals::{self, Fact, Failed, Goal, Outcome, ProofTree, TacticContext};
use crate::logic::{LogicError, Name, Proposition, Term};
use crate::syntax::Error;
use crate::syntax::ast::{Argument, Call};

/// The open goals of a proof, and the cases that the last method has named.
#[derive(Clone, Default)]
pub(crate) struct State {
    pub(crate) tree: ProofTree,
    /// They are resolved when a method starts.
    pub(crate) goals: Vec<Goal>,
    pub(crate) cases: Vec<Case>,
    /// How many of the first goals are the statements themselves, on which no method has worked yet.
    pub(crate) conjoined: usize,
}

/// What `case name` fixes, assumes and binds.
#[derive(Clone)]
pub(crate) struct Case {
    pub(crate) name: Name,
    /// Variables that stand for the fixed ones in the other fields, each with its usual name.
    pub(crate) parameters: Vec<(Name, Term)>,
    /// Each is also noted under the case's name and its own: `Cons.IH`. That may be empty.
    pub(crate) assumptions: Vec<(Name, Proposition)>,
    /// `?case`, and any other, with the `?`.
    pub(crate) bindings: Vec<(Name, Term)>,
    /// The cases that become available inside it, as in a simultaneous induction.
    pub(crate) nested: Vec<Case>,
}

#[derive(Debug)]
pub(crate) enum MethodError {
    Failed(Failed),
    /// An argument makes no sense here.
    Input(Error),
}

impl From<Failed> for MethodError {
    fn from(failed: Failed) -> Self {
        Self::Failed(failed)
    }
}

impl From<LogicError> for MethodError {
    fn from(error: LogicError) -> Self {
        Self::Failed(error.into())
    }
}

impl From<Error> for MethodError {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

pub(crate) type Result<T> = std::result::Result<T, MethodError>;

/// One call of a method.
pub(crate) struct Invocation<'a> {
    pub(crate) cx: &'a TacticContext<'a>,
    pub(crate) scope: &'a ProofScope,
    pub(crate) call: &'a Call,
    /// The facts of `from`, `using` and the like.
    pub(crate) chained: &'a [Fact],
}

/// The next states, likeliest first. None means that the method fails. The state has a goal.
pub(super) type MethodFn = fn(&Invocation, State) -> Result<Vec<State>>;

fn method_named(name: &str) -> Option<MethodFn> {
    Some(match name {
        "-" => rules::insert_chained,
        "insert" => rules::insert,
        // `termination` has read the relation already.
        "succeed" | "relation" => rules::succeed,
        "fail" => rules::fail,
        "rule" => rules::rule,
        "standard" | "default" => rules::standard,
        "intro_classes" | "unfold_locales" | "intro_locales" => predicates::unfold_locales,
        "transfer" | "transfer'" => transfer::transfer,
        "erule" | "drule" | "frule" => rules::with_premise,
        "intro" | "elim" => rules::repeated,
        "assumption" => rules::assumption,
        "this" => rules::this,
        "fact" => rules::fact,
        "contradiction" => rules::contradiction,
        "atomize" => rules::atomize,
        "atomize_elim" => rules::atomize_elim,
        "goal_cases" => rules::goal_cases,
        "induct" | "induction" => induct::induct,
        "cases" => induct::cases,
        "coinduct" => induct::coinduct,
        "coinduction" => induct::coinduction,
        "induct_tac" => induct::induct_tac,
        "case_tac" => induct::case_tac,
        "ind_cases" => induct::ind_cases,
        "rule_tac" | "erule_tac" | "drule_tac" | "frule_tac" => instantiation::rule_tac,
        "cut_tac" => instantiation::cut_tac,
        "subgoal_tac" => instantiation::subgoal_tac,
        "thin_tac" => instantiation::thin_tac,
        "rename_tac" => instantiation::rename_tac,
        "rotate_tac" => instantiation::rotate_tac,
        "simp" | "simp_all" => simp::simp,
        "unfold" | "fold" => simp::unfold,
        "subst" => simp::subst,
        "split" => simp::split,
        _ => return classical::method_named(name),
    })
}

impl Invocation<'_> {
    /// The facts that the arguments name. One that is unknown or faulty gets a warning and is left
    /// out, since the goal may not need it.
    pub(crate) fn facts<'b>(&self, arguments: impl IntoIterator<Item = &'b Argument>) -> Vec<Fact> {
        let references = arguments.into_iter().filter_map(Argument::fact);
        self.scope.facts_or_warn(self.cx, references)
    }

    /// The facts of the sections with this key.
    pub(crate) fn facts_of(&self, key: &str) -> Vec<Fact> {
        self.facts(self.call.arguments(key))
    }
}

impl State {
    /// The state in which the outcome of a tactic has replaced the first goal.
    pub(crate) fn after(&self, outcome: Outcome) -> Self {
        let Outcome { tree, mut goals } = outcome;
        goals.extend_from_slice(&self.goals[1..]);
        let cases = self.cases.clone();
        Self {
            tree,
            goals,
            cases,
            conjoined: 0,
        }
    }

    /// Makes the facts premises of the first `count` goals.
    pub(crate) fn insert(
        &mut self,
        cx: &TacticContext,
        facts: &[Fact],
        count: usize,
    ) -> goals::Result<()> {
        (self.goals.iter_mut().take(count)).try_for_each(|goal| goals::insert(cx, goal, facts))
    }

    /// The same state with the bindings applied to each goal.
    pub(crate) fn resolved(mut self, cx: &TacticContext) -> Self {
        let goals = std::mem::take(&mut self.goals).into_iter();
        self.goals = goals.map(|goal| self.tree.resolved(cx, goal)).collect();
        self
    }
}

/// The rules for `rule` with no argument.
fn default_rules(invocation: &Invocation, goal: &Goal) -> Result<Vec<Fact>> {
    let Invocation { cx, scope, .. } = *invocation;
    let claset = classical::claset(cx, scope)?;
    Ok(claset.default_rules(cx, goal, invocation.chained.first())?)
}
