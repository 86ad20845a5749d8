//! Runs a loop by its invariant: one state for an arbitrary round, and one for the rest of the program.
//!
//! The goals of those states carry marks, by which a position knows the loops that it is in.

use super::position::{ActiveLoop, Position};
use super::program::{Executor, Found, only};
use super::state::State;
use super::transition::{Halt, Transition};
use crate::logic::{ConstName, Formula, LemmaName, Logic, Name, Result, Term, Thm, TypeName};
use crate::logic::{TermKind, Type};
use crate::steps::separation::loops::{Annotation, Loop, LoopKind, count_witnesses};
use crate::steps::separation::matching::frame::{Request, infer};
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::Bindings;
use crate::steps::separation::vocabulary::{by, parts};

use super::transition::Stage;

impl Executor<'_> {
    /// Finds the invariant in the heap, and goes on with a round and with the exit.
    pub(super) fn enter_loop(&self, annotation: &Annotation) -> Result<Found> {
        let (view, logic) = (self.view, self.view.logic);
        let Some(call) = Loop::of(logic, annotation.command) else {
            return Ok((Vec::new(), Halt::NoTriple));
        };
        let (state, invariant) = self.with_outer_witnesses(annotation)?;
        let rule = logic.lemma(call.rule())?;
        let at_entry = |cells| logic.apply(rule, &[state.focus(logic, cells)?.theorem]);
        // What the rule wants at the entry does not depend on the cells that supply it.
        let (entailments, _) = logic.strip_implies(logic.conclusion(at_entry(state.heap)?));
        let [_, wanted] = parts(logic, ConstName::Entails, entailments[0])?;
        let plain = project(logic, wanted)?;
        let (_, wanted) = logic.sides(plain)?;
        let find = |guessing| {
            let request = Request {
                framed: true,
                guessing,
            };
            let start = (Bindings::default(), &[][..]);
            infer(view, request, self.cells, wanted, start)
        };
        let plan = match find(false) {
            Ok(plan) => plan,
            Err(obstacle) => match (self.stage == Stage::Guessing).then(|| find(true)) {
                Some(Ok(plan)) => plan,
                _ => return Ok((Vec::new(), Halt::Frame(obstacle))),
            },
        };
        let mut builder = ProofBuilder::new(view);
        let supply = builder.supply(&plan)?;
        let entailment = builder.proof(supply)?;
        let (entails_cells, _) = (logic.as_app(logic.conclusion(entailment)))
            .ok_or_else(|| logic.mismatch("an entailment", &[wanted]))?;
        let entry = logic.eq_mp_back(logic.cong_arg(entails_cells, plain)?, entailment)?;
        let cases = logic.mp(at_entry(supply.0)?, logic.normalized(entry)?)?;
        let opener = Opener::new(logic, &call, count_witnesses(logic, invariant));
        let mut position = self.position.clone();
        position.last = Some((annotation.command, position.place.clone()));
        position.loops.push_back(ActiveLoop {
            number: annotation.number,
            call,
            place: position.place.clone(),
            witnesses: imbl::Vector::new(),
        });
        position.left_loop = None;
        Ok(only(Transition::new(
            opener.cases(cases)?,
            builder,
            position,
        )))
    }

    /// The state with the witnesses of the enclosing loops put into the invariant, and that invariant.
    fn with_outer_witnesses(&self, annotation: &Annotation) -> Result<(State, Term)> {
        let logic = self.view.logic;
        let loops = self.position.loops.iter();
        let known: Vec<Term> = loops.flat_map(|outer| &outer.witnesses).copied().collect();
        let (parameters, _) = logic.strip_fun(logic.type_of(annotation.invariant));
        let (wanted, _own) = parameters.split_at(parameters.len().saturating_sub(2));
        let values = &known[known.len().saturating_sub(wanted.len())..];
        let types = values.iter().map(|&value| logic.type_of(value));
        if !types.eq(wanted.iter().copied()) {
            return Err(logic.mismatch("an inner invariant", &[annotation.invariant]));
        }
        let invariant = logic.normalize(logic.apps(annotation.invariant, values));
        let erasure = |invariant| {
            let (k, c) = (annotation.number, annotation.command);
            let values = [("k", k), ("I", invariant), ("c", c)];
            logic.instance(LemmaName::AnnotatedDef, &values)
        };
        let back = logic.sym(erasure(invariant)?)?;
        let equation = logic.trans(erasure(annotation.invariant)?, back)?;
        Ok((self.state.rewrite_command(logic, equation)?, invariant))
    }

    /// Passes over the mark that the goal starts with, if it has one.
    pub(super) fn pass_mark(&mut self) -> Result<bool> {
        let (logic, goal) = (self.view.logic, self.state.goal);
        let head = |term| ConstName::try_from(logic.head_constant(term)?).ok();
        let lemma = if let Some([witness, _]) = logic.as_call(ConstName::Noting.name(), goal) {
            if let Some(innermost) = self.position.loops.back_mut() {
                innermost.witnesses.push_front(witness);
            }
            LemmaName::StepNoting
        } else if let Some([phase, _]) = logic.as_call(ConstName::Phase.name(), goal) {
            self.position.begin(head(phase));
            self.state = self.state.by(logic, LemmaName::StepPhase, &[])?;
            if head(phase) == Some(ConstName::LoopNext) {
                let plain = project(logic, self.state.goal)?;
                self.state = (self.state).rewrite(logic, logic.refl(self.state.heap), plain)?;
            }
            return Ok(true);
        } else if let Some([_, _, result]) = logic.as_call(ConstName::Resumed.name(), goal) {
            match head(result) {
                Some(ConstName::Continue) => LemmaName::StepContinue,
                Some(ConstName::Break) => LemmaName::StepBreak,
                _ => return Ok(false),
            }
        } else {
            return Ok(false);
        };
        self.state = self.state.by(logic, lemma, &[])?;
        Ok(true)
    }

    /// Splits on whether the loop goes on, if that is what the goal depends on.
    pub(super) fn split_round(&self, goal: Term) -> Result<Option<Found>> {
        let logic = self.view.logic;
        let lemma = match logic.head_constant(goal).map(ConstName::try_from) {
            Some(Ok(ConstName::Tested)) => LemmaName::StepTested,
            Some(Ok(ConstName::Resumed)) => LemmaName::StepResumed,
            _ => return Ok(None),
        };
        let cases = by(logic, lemma, &[self.state.theorem])?;
        let builder = ProofBuilder::new(self.view);
        let found = Transition::new(cases, builder, self.position.clone());
        Ok(Some(only(found)))
    }
}

impl Position {
    /// Moves to this part of the innermost loop.
    fn begin(&mut self, phase: Option<ConstName>) {
        let Some(innermost) = self.loops.back() else {
            return;
        };
        match phase {
            Some(ConstName::LoopTest) => self.place = innermost.place.argument(1),
            Some(ConstName::LoopBody) => {
                self.place = innermost.place.argument(innermost.call.body_place());
            }
            Some(ConstName::LoopExit) => self.left_loop = self.loops.pop_back(),
            _ => {}
        }
    }
}

/// Rewrites `fst (a, b)` and `snd (a, b)`, which an invariant has for the parts of a tuple.
fn project(logic: &Logic, term: Term) -> Result<Thm> {
    let rules = [
        logic.lemma(LemmaName::FirstOf)?,
        logic.lemma(LemmaName::SecondOf)?,
    ];
    logic.simplify_conv(&rules, term)
}

/// Brings the states after the entry of a loop into their final form: a variable for each part of a
/// tuple, under the program's names, and a mark for each witness of the invariant.
struct Opener<'a> {
    logic: &'a Logic,
    /// What the body calls the index or the element, and what it calls the parts of the state.
    element: Vec<Name>,
    state: Vec<Name>,
    witnesses: usize,
}

impl<'a> Opener<'a> {
    fn new(logic: &'a Logic, call: &Loop, witnesses: usize) -> Self {
        let (mut element, mut state) = (Vec::new(), Vec::new());
        let mut body = call.body();
        if call.kind != LoopKind::While {
            body = pattern_names(logic, body, &mut element);
        }
        pattern_names(logic, body, &mut state);
        Self {
            logic,
            element,
            state,
            witnesses,
        }
    }

    /// Opens a disjunction of states, each under quantifiers that end with that of the loop's state.
    fn cases(&self, theorem: Thm) -> Result<Thm> {
        let logic = self.logic;
        let formula = logic.conclusion(theorem);
        if let Formula::Disj(left, right) = logic.formula(formula) {
            let left = self.cases(logic.assume(left))?;
            let right = self.cases(logic.assume(right))?;
            return logic.disj_cases(
                theorem,
                logic.disj_left(left, logic.conclusion(right))?,
                logic.disj_right(logic.conclusion(left), right)?,
            );
        }
        let mut names = Vec::new();
        let mut rest = formula;
        while let Formula::Exists(predicate) = logic.formula(rest)
            && let TermKind::Abs(_, body) = logic.kind(predicate)
        {
            names.push(logic.hint(predicate));
            rest = body;
        }
        let has_element = names.len() > 1 && !self.element.is_empty();
        names.truncate(names.len().saturating_sub(1 + usize::from(has_element)));
        names.extend(self.element.iter().filter(|_| has_element));
        names.extend(&self.state);
        self.quantifiers(theorem, &names)
    }

    fn quantifiers(&self, theorem: Thm, names: &[Name]) -> Result<Thm> {
        let logic = self.logic;
        let Formula::Exists(predicate) = logic.formula(logic.conclusion(theorem)) else {
            let state = State::of(logic, theorem)?;
            let (heap, goal) = (project(logic, state.heap)?, logic.refl(state.goal));
            return self.witnesses(state.rewrite(logic, heap, goal)?, self.witnesses);
        };
        let ty = domain(logic, predicate);
        if logic.type_operator(ty) == Some(TypeName::Prod.name()) {
            return self.quantifiers(by(logic, LemmaName::OpenPair, &[theorem])?, names);
        }
        let name = names.first().copied().unwrap_or_else(|| Name::new("s"));
        let others = names.get(1..).unwrap_or_default();
        under_exists(logic, theorem, name, |body| self.quantifiers(body, others))
    }

    /// Opens the invariant's first quantifiers. The heap is `↑b * (invariant * frame)` until the first
    /// is opened, and has the invariant on its left afterwards.
    fn witnesses(&self, mut state: State, count: usize) -> Result<Thm> {
        let logic = self.logic;
        if count == 0 {
            return Ok(state.theorem);
        }
        if count == self.witnesses {
            let [_, rest] = parts(logic, ConstName::Star, state.heap)?;
            state = state.focus(logic, parts::<2>(logic, ConstName::Star, rest)?[0])?;
        }
        let [invariant, _] = parts(logic, ConstName::Star, state.heap)?;
        let [function] = parts(logic, ConstName::ExAssn, invariant)?;
        let opened = by(logic, LemmaName::OpenWitness, &[state.theorem])?;
        let name = super::state::binder_name(logic, function);
        under_exists(logic, opened, name, |body| {
            self.witnesses(State::of(logic, body)?, count - 1)
        })
    }
}

fn domain(logic: &Logic, function: Term) -> Type {
    let ty = logic.type_of(function);
    logic.as_fun(ty).map_or(ty, |(domain, _)| domain)
}

/// From `∃x. P x`, and a way from `P x` to `Q x`, derives `∃x. Q x` with this name for the variable.
fn under_exists(
    logic: &Logic,
    exists: Thm,
    name: Name,
    infer: impl FnOnce(Thm) -> Result<Thm>,
) -> Result<Thm> {
    let [predicate] = parts(logic, ConstName::Ex, logic.conclusion(exists))?;
    let variable = logic.fresh(name, domain(logic, predicate));
    let inner = infer(logic.assume(logic.beta_app(predicate, variable)))?;
    let formula = logic.exists(&[variable], logic.conclusion(inner));
    let closed = logic.exists_intro(formula, &[variable], inner)?;
    logic.normalized(logic.exists_elim(exists, variable, closed)?)
}

/// Adds the names in the pattern of a function's first argument, and returns what follows the pattern.
fn pattern_names(logic: &Logic, function: Term, names: &mut Vec<Name>) -> Term {
    if let Some([curried]) = logic.as_call(ConstName::CaseProd.name(), function) {
        let second = pattern_names(logic, curried, names);
        return pattern_names(logic, second, names);
    }
    match logic.kind(function) {
        TermKind::Abs(_, body) => {
            names.push(logic.hint(function));
            body
        }
        _ => function,
    }
}
