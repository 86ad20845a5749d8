//! `@invariant`: writes a script's invariants into the program of a triple, in program order.
//!
//! The loops of the triple itself are annotated in the goal. Those of a procedure are annotated in an
//! outline of its equations, which is a fact that the separation step unfolds the procedure by.

use super::Goal;
use crate::logic::{ConstName, LemmaName, Logic, Name, Subst, Term, Thm, Type, TypeName};
use crate::proof::ProofError;
use crate::steps::separation::{self, Loop, LoopKind};
use crate::syntax::ast::{Invariant, Step, StepKind, Text};
use crate::syntax::{Error, Span};

/// Proves a triple by the `@invariant` lines that `steps` starts with, and then by the rest of them.
pub(super) fn run(mut goal: Goal, steps: &[Step]) -> Result<Thm, ProofError> {
    let logic = goal.prover.logic;
    let mut lines = Vec::new();
    for step in steps {
        let StepKind::Invariant(invariant) = &step.kind else {
            break;
        };
        if step.block.is_some() {
            let message = "`@invariant` takes no `@with`; put a `@have` before it instead";
            return Err(Error::new(step.span, message).into());
        }
        lines.push((invariant, step.span));
    }
    let rest = &steps[lines.len()..];
    lines.retain(|&(_, span)| !goal.prover.skips(span));
    let is_invariant = |step: &&Step| matches!(step.kind, StepKind::Invariant(_));
    if let Some(stray) = rest.iter().find(is_invariant) {
        let message = "the `@invariant` lines of a triple must follow each other";
        return Err(Error::new(stray.span, message).into());
    }
    let triple = goal.conclusion;
    let Some([before, program, after]) = logic.as_call(ConstName::HoareTriple.name(), triple)
    else {
        let message = "`@invariant` needs a goal that is a Hoare triple";
        return Err(Error::new(steps[0].span, message).into());
    };
    let mut annotator = Annotator {
        goal: &goal,
        lines: &lines,
        loops: 0,
        own: logic.head_constant(program),
        visited: Vec::new(),
        outlines: Vec::new(),
    };
    let annotated = annotator.program(program, &Scope::default())?;
    if let Some(&(_, span)) = lines.get(annotator.loops) {
        let message = match annotator.loops {
            0 => "the program has no loop for this invariant".to_owned(),
            1 => "the program has only one loop, and its invariant is above".to_owned(),
            loops => format!("the program has only {loops} loops, and their invariants are above"),
        };
        return Err(Error::new(span, message).into());
    }
    let outlines = annotator.outlines;
    goal.facts.extend(outlines);
    let head = logic.head(triple);
    let sides = [
        logic.refl(before),
        erasure(logic, annotated)?,
        logic.refl(after),
    ];
    let equation = logic.cong_args(head, &sides)?;
    goal.conclusion = logic.sides(equation)?.0;
    let annotated = goal.conclusion;
    // A report shows the goal as the user stated it.
    let theorem = goal.solve(rest).map_err(|mut error| {
        if let ProofError::Search { failure, .. } = &mut error {
            failure
                .facts
                .retain(|&fact| !separation::is_outline(logic, fact));
            failure
                .search
                .facts
                .retain(|&fact| !separation::is_outline(logic, fact));
            if failure.goal == annotated {
                failure.goal = triple;
            }
        }
        error
    })?;
    Ok(logic.convert(logic.eq_mp(equation, theorem)?, triple)?)
}

/// That a program equals itself without annotations.
fn erasure(logic: &Logic, program: Term) -> crate::logic::Result<Thm> {
    logic.simplify_conv(&[logic.lemma(LemmaName::AnnotatedDef)?], program)
}

/// What an invariant may name besides the variables of the lemma.
#[derive(Clone, Default)]
struct Scope {
    /// The variables of the program. Those of the lemma hide them.
    locals: Vec<(Name, Term)>,
    /// The variables of the enclosing invariants, which hide all others.
    bound: Vec<(Name, Term)>,
    /// What execution notes of the enclosing loops, outermost first.
    witnesses: Vec<Term>,
}

struct Annotator<'a, 'p> {
    goal: &'a Goal<'p>,
    lines: &'a [(&'a Invariant, Span)],
    /// How many loops have been met.
    loops: usize,
    /// The procedure that the triple is about. It is unfolded even if it has a triple already.
    own: Option<Name>,
    visited: Vec<Term>,
    outlines: Vec<Thm>,
}

impl Annotator<'_, '_> {
    fn program(&mut self, term: Term, scope: &Scope) -> Result<Term, ProofError> {
        let logic = self.goal.prover.logic;
        if !is_program(logic, term) {
            return Ok(term);
        }
        if logic.is_abs(term) {
            return self.function(term, &[], scope);
        }
        if let Some(call) = Loop::of(logic, term) {
            return self.annotate(term, &call, scope);
        }
        let (head, arguments) = logic.strip_app(term);
        self.procedure(head)?;
        let arguments = arguments.into_iter();
        let arguments = arguments.map(|argument| self.program(argument, scope));
        Ok(logic.apps(head, &arguments.collect::<Result<Vec<_>, _>>()?))
    }

    /// Goes under the binders of a function. An invariant calls the first of them by these names.
    fn function(
        &mut self,
        function: Term,
        names: &[Option<Name>],
        scope: &Scope,
    ) -> Result<Term, ProofError> {
        let logic = self.goal.prover.logic;
        let opened = (logic.is_abs(function) || !names.is_empty()).then(|| logic.open(function));
        let Some((variable, body)) = opened.flatten() else {
            return self.program(function, scope);
        };
        let mut inner = scope.clone();
        if logic.is_abs(function) {
            inner.locals.push((logic.hint(variable), variable));
        }
        let name = names.first().copied().flatten();
        inner.bound.extend(name.map(|name| (name, variable)));
        let body = self.function(body, names.get(1..).unwrap_or_default(), &inner)?;
        Ok(logic.normalize(logic.lambda(variable, body)))
    }

    /// Outlines a procedure that execution will unfold, if it has loops.
    fn procedure(&mut self, constant: Term) -> Result<(), ProofError> {
        let (logic, rules) = (self.goal.prover.logic, &self.goal.prover.context.rules);
        let Some(name) = logic.head_constant(constant) else {
            return Ok(());
        };
        let is_unfolded = Some(name) == self.own || !separation::is_specified(logic, rules, name);
        if name.is_in_library() || !is_unfolded || self.visited.contains(&constant) {
            return Ok(());
        }
        self.visited.push(constant);
        let (mut outlines, mut has_loops) = (Vec::new(), false);
        for equation in separation::definitions(logic, rules, name) {
            if let Some((outline, is_changed)) = self.outline(constant, equation.cite(logic)?)? {
                outlines.push(outline);
                has_loops |= is_changed;
            }
        }
        if has_loops {
            self.outlines.extend(outlines);
        }
        Ok(())
    }

    /// The outline of one equation at the type of `constant`, and whether it has an annotation.
    fn outline(&mut self, constant: Term, lemma: Thm) -> Result<Option<(Thm, bool)>, ProofError> {
        let logic = self.goal.prover.logic;
        let statement = logic.conclusion(lemma);
        let mut values = Subst::default();
        let fits = (logic.as_equation(logic.strip_implies(statement).1))
            .is_some_and(|(left, _)| logic.match_term(logic.head(left), constant, &mut values));
        if !fits {
            return Ok(None);
        }
        let mut scope = Scope::default();
        for parameter in logic.free_vars(statement) {
            let ty = logic.instantiate_type(logic.type_of(parameter), &values.types);
            let variable = logic.fresh(logic.hint(parameter), ty);
            values.terms.push((parameter, variable));
            scope.locals.push((logic.hint(parameter), variable));
        }
        let instance = logic.normalized(logic.inst(lemma, &values))?;
        let (premises, _) = logic.strip_implies(logic.conclusion(instance));
        let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
        let equation = logic.mp_all(instance, &assumed)?;
        let (_, body) = logic.sides(equation)?;
        let annotated = self.program(body, &scope)?;
        let equation = logic.trans(equation, logic.sym(erasure(logic, annotated)?)?)?;
        let outline = logic.apply(logic.lemma(LemmaName::OutlineIntro)?, &[equation])?;
        let variables: Vec<Term> = scope.locals.iter().map(|&(_, variable)| variable).collect();
        let general = logic.generalize(&variables, logic.discharge_all(&premises, outline)?)?;
        Ok(Some((logic.normalized(general)?, annotated != body)))
    }

    fn annotate(&mut self, command: Term, call: &Loop, scope: &Scope) -> Result<Term, ProofError> {
        let logic = self.goal.prover.logic;
        self.loops += 1;
        let number = self.loops;
        let Some(&(line, span)) = self.lines.get(number - 1) else {
            let span = self.lines.last().map_or(self.goal.span, |&(_, span)| span);
            let name = logic.head_constant(command).map_or("loop", Name::base);
            let message = format!(
                "loop {number} of the program, a `{name}`, has no invariant; \
                 give one `@invariant` for each loop, in program order"
            );
            return Err(Error::new(span, message).into());
        };
        let reading = Reading::new(self.goal, scope, line, call, span)?;
        let mut inner = scope.clone();
        inner.bound.extend(&reading.witness_names);
        inner.witnesses.extend(&reading.witnesses);
        let mut arguments = call.arguments.clone();
        let functions = if call.kind == LoopKind::While { 2 } else { 1 };
        let first = arguments.len() - functions;
        for function in &mut arguments[first..] {
            *function = self.function(*function, &reading.parameters, &inner)?;
        }
        let invariant = logic.lambdas(&scope.witnesses, reading.invariant);
        let parts = [
            logic.numeral(&number.into()),
            logic.normalize(invariant),
            logic.apps(logic.head(command), &arguments),
        ];
        Ok(logic.call(ConstName::Annotated, &parts)?)
    }
}

fn is_program(logic: &Logic, term: Term) -> bool {
    let (_, result) = logic.strip_fun(logic.type_of(term));
    logic.type_operator(result) == Some(TypeName::Heap.name())
}

/// One `@invariant` line, read for its loop.
struct Reading {
    /// A function of the position and the state. For a `while_loop`, the measure is the position.
    invariant: Term,
    /// What the line calls the parameters of the loop's body.
    parameters: Vec<Option<Name>>,
    /// Variables for what execution notes at the start of a round: the measure or the list so far, and
    /// then the witnesses.
    witnesses: Vec<Term>,
    witness_names: Vec<(Name, Term)>,
}

impl Reading {
    fn new(
        goal: &Goal,
        scope: &Scope,
        line: &Invariant,
        call: &Loop,
        span: Span,
    ) -> Result<Self, ProofError> {
        let logic = goal.prover.logic;
        let mut reader = goal.clone();
        let locals = scope.locals.iter();
        let visible = locals.filter(|(name, _)| goal.named(name.as_str()).is_none());
        for (name, variable) in visible.chain(&scope.bound) {
            reader.name(name.as_str(), *variable);
        }
        let state_type = logic.type_of(call.first_state());
        let types = match call.kind {
            LoopKind::While => vec![state_type],
            _ => vec![logic.type_of(call.arguments[0]), state_type],
        };
        let assertion = logic.type_app(TypeName::Assn, &[]);
        let mut body = reader.typed(&line.assertion, logic.funs(&types, assertion))?;
        let mut parameters = line.parameters.clone();
        parameters.resize(types.len(), None);
        let mut variables = Vec::new();
        for (ty, name) in types.into_iter().zip(&parameters) {
            variables.push(logic.fresh(name.unwrap_or_else(|| Name::new("s")), ty));
            body = applied(logic, body, variables[variables.len() - 1])?;
        }
        let (mut witnesses, mut witness_names) = (Vec::new(), Vec::new());
        while let Some([function]) = logic.as_call(ConstName::ExAssn.name(), body)
            && let Some((witness, inner)) = logic.open(function)
        {
            let name = line.witnesses.get(witnesses.len()).copied().flatten();
            witness_names.extend(name.map(|name| (name, witness)));
            witnesses.push(witness);
            body = logic.normalize(inner);
        }
        let quantified = witnesses.clone();
        match (call.kind, &line.measure) {
            (LoopKind::While, Some(text)) => {
                for (name, witness) in &witness_names {
                    reader.name(name.as_str(), *witness);
                }
                let value = logic.fresh("measure", logic.nat());
                let is_value = logic.equation(value, measure(&reader, text, variables[0])?);
                let pure = logic.call(ConstName::PureAssn, &[is_value])?;
                body = logic.call(ConstName::Star, &[body, pure])?;
                variables.insert(0, value);
                witnesses.insert(0, value);
            }
            (LoopKind::While, None) => {
                let message = "this is the invariant of a `while_loop`, which also needs \
                    `decreases \"λs. …\"` to show that it ends";
                return Err(Error::new(span, message).into());
            }
            (_, Some(text)) => {
                let message = "only a `while_loop` takes `decreases`, and this invariant \
                    belongs to another kind of loop";
                return Err(Error::new(text.span, message).into());
            }
            // The invariant's first parameter is the list so far, and the body's is one element.
            (LoopKind::Each, None) => {
                witness_names.extend(parameters[0].take().map(|name| (name, variables[0])));
                witnesses.insert(0, variables[0]);
            }
            (_, None) => {}
        }
        for &witness in quantified.iter().rev() {
            body = logic.call(ConstName::ExAssn, &[logic.lambda(witness, body)])?;
        }
        Ok(Self {
            invariant: logic.lambdas(&variables, body),
            parameters,
            witnesses,
            witness_names,
        })
    }
}

/// The measure of a state, as a natural number. An integer counts as 0 once it is negative.
fn measure(reader: &Goal, text: &Text, state: Term) -> Result<Term, ProofError> {
    let logic = reader.prover.logic;
    let read = |result: Type| reader.typed(text, logic.fun(logic.type_of(state), result));
    match read(logic.nat()) {
        Ok(function) => Ok(applied(logic, function, state)?),
        Err(error) => {
            let function = read(logic.type_app(TypeName::Int, &[])).map_err(|_| error)?;
            Ok(logic.call(ConstName::NatOfInt, &[applied(logic, function, state)?])?)
        }
    }
}

/// Applies a function. A tuple pattern takes `fst` and `snd` of the argument, so that it hides no cell.
fn applied(logic: &Logic, function: Term, argument: Term) -> crate::logic::Result<Term> {
    let Some([curried]) = logic.as_call(ConstName::CaseProd.name(), function) else {
        return Ok(logic.normalize(logic.beta_app(function, argument)));
    };
    let second = applied(logic, curried, logic.call(ConstName::Fst, &[argument])?)?;
    applied(logic, second, logic.call(ConstName::Snd, &[argument])?)
}
