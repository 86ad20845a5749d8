//! The interpreter: call by value, with `if`, `case` and the connectives evaluated lazily.
//!
//! Every step is charged to the budget and the stack is limited, so each evaluation ends. A tail call
//! uses no stack.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::builtins::Builtin;
use super::constants::{Clause, Kind, Meaning, Resolver, matches};
use super::heap::Execution;
use super::narrowing::Fillings;
use super::value::{Data, Environment, Function, Gap, Truth, Value, Values, and, not};
use crate::context::Context;
use crate::evaluate::budget::{Budget, Resource, Stop};
use crate::logic::{Logic, Name, Term, TermKind};

/// The bytes of stack for nested calls, of the thread's 256 MB. A call takes from under one kilobyte
/// to several, by way of what it is nested, so a count of calls could not allow as many.
pub(crate) const MAX_STACK: usize = 224 << 20;

/// How many connectives in a row may look past an unknown left operand. The right one often decides
/// the matter, as `j < n` does in `i < j ⟶ j < n ⟶ …`, but it may also be a recursion that only
/// the left one would have stopped.
const MAX_LOOKAHEAD: u32 = 10;

pub(crate) type Result<T> = std::result::Result<T, Stop>;

/// What is left to do in tail position.
enum Next {
    Return(Value),
    Evaluate(Term, Environment),
}

/// The arguments of a constant.
#[derive(Clone, Copy)]
enum Arguments<'a> {
    Terms(&'a [Term], &'a Environment),
    Values(&'a [Value]),
}

impl Arguments<'_> {
    fn len(self) -> usize {
        match self {
            Self::Terms(terms, _) => terms.len(),
            Self::Values(values) => values.len(),
        }
    }

    fn defer(self, place: usize) -> Next {
        match self {
            Self::Terms(terms, environment) => Next::Evaluate(terms[place], environment.clone()),
            Self::Values(values) => Next::Return(values[place].clone()),
        }
    }
}

pub(crate) struct Machine<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    pub(crate) budget: Budget<'a>,
    /// How many candidates one quantifier may try.
    pub(crate) breadth: usize,
    /// The number of elements of each type variable. With none, nothing is assumed of them.
    pub(crate) elements: u32,
    /// Whether a user's lemma may replace a definition. Its proof may have failed.
    pub(crate) follows_lemmas: bool,
    /// The values of holes and of those elements.
    pub(crate) variables: FxHashMap<Term, Value>,
    /// The number of enumerations that are under way.
    pub(crate) level: u32,
    /// The run that refuted the last Hoare triple, or the heap that refuted an entailment.
    pub(crate) execution: Option<Execution>,
    pub(crate) fillings: Fillings,
    meanings: FxHashMap<Term, Rc<Meaning>>,
    /// The address of the stack when the machine was made.
    stack_base: usize,
    lookahead: u32,
    /// The calls of a domain predicate that are being evaluated.
    domains: Vec<(Term, Values)>,
}

fn stack_address() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

impl<'a> Machine<'a> {
    pub(crate) fn new(
        logic: &'a Logic,
        context: &'a Context,
        budget: Budget<'a>,
        breadth: usize,
    ) -> Self {
        Self {
            logic,
            context,
            budget,
            breadth,
            elements: 0,
            follows_lemmas: true,
            variables: FxHashMap::default(),
            level: 0,
            execution: None,
            fillings: Fillings::default(),
            meanings: FxHashMap::default(),
            stack_base: stack_address(),
            lookahead: 0,
            domains: Vec::new(),
        }
    }

    pub(crate) fn spend(&mut self, steps: u64) -> Result<()> {
        self.budget.spend(steps)
    }

    /// Runs one step that may recurse.
    pub(crate) fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.spend(1)?;
        self.check_stack()?;
        work(self)
    }

    fn check_stack(&self) -> Result<()> {
        match stack_address().abs_diff(self.stack_base) < MAX_STACK {
            true => Ok(()),
            false => Err(Stop::Exhausted(Resource::Depth)),
        }
    }

    pub(crate) fn closed(&mut self, term: Term) -> Result<Value> {
        self.evaluate(term, &Environment::default())
    }

    pub(crate) fn evaluate(&mut self, term: Term, environment: &Environment) -> Result<Value> {
        self.finish(Next::Evaluate(term, environment.clone()))
    }

    fn finish(&mut self, mut next: Next) -> Result<Value> {
        self.check_stack()?;
        loop {
            next = match next {
                Next::Return(value) => return Ok(value),
                Next::Evaluate(term, environment) => self.step(term, &environment)?,
            };
        }
    }

    fn step(&mut self, term: Term, environment: &Environment) -> Result<Next> {
        if let Some(value) = self.atom(term, environment) {
            return Ok(Next::Return(value));
        }
        self.spend(1)?;
        let (head, arguments) = self.logic.strip_app(term);
        let (next, rest) = match self.logic.kind(head) {
            TermKind::Const(name, _) => {
                let meaning = self.meaning(head, name);
                let (own, rest) = arguments.split_at(meaning.arity.min(arguments.len()));
                (
                    self.constant(&meaning, Arguments::Terms(own, environment))?,
                    rest,
                )
            }
            _ => (Next::Evaluate(head, environment.clone()), &arguments[..]),
        };
        match rest {
            [] => Ok(next),
            _ => self.apply_all(next, Arguments::Terms(rest, environment)),
        }
    }

    /// The value of a variable or an abstraction.
    #[inline(never)]
    fn atom(&self, term: Term, environment: &Environment) -> Option<Value> {
        let known = match self.logic.kind(term) {
            TermKind::Bound(index, _) => environment.get(index),
            TermKind::Var(..) => self.variables.get(&term),
            TermKind::Abs(..) => {
                return Some(Value::Function(Rc::new(Function::Closure {
                    lambda: term,
                    environment: environment.clone(),
                })));
            }
            _ => return None,
        };
        Some(known.map_or(Value::Gap(Gap::Unspecified(term)), Value::clone))
    }

    #[inline(never)]
    pub(super) fn meaning(&mut self, constant: Term, name: Name) -> Rc<Meaning> {
        let resolver = Resolver {
            logic: self.logic,
            context: self.context,
            follows_lemmas: self.follows_lemmas,
        };
        let resolve = || Rc::new(resolver.meaning(constant, name));
        Rc::clone(self.meanings.entry(constant).or_insert_with(resolve))
    }

    pub(crate) fn apply(&mut self, function: &Value, argument: Value) -> Result<Value> {
        let next = self.enter(function, argument)?;
        self.finish(next)
    }

    #[inline(never)]
    fn apply_all(&mut self, mut next: Next, arguments: Arguments) -> Result<Next> {
        for place in 0..arguments.len() {
            let function = self.finish(next)?;
            let argument = self.finish(arguments.defer(place))?;
            next = self.enter(&function, argument)?;
        }
        Ok(next)
    }

    /// Starts the call of a function.
    #[inline(never)]
    fn enter(&mut self, function: &Value, argument: Value) -> Result<Next> {
        let Value::Function(function) = function else {
            return Ok(Next::Return(Value::Gap(function.gap())));
        };
        match &**function {
            Function::Closure {
                lambda,
                environment,
            } => Ok(match self.logic.kind(*lambda) {
                TermKind::Abs(_, body) => Next::Evaluate(body, environment.with(argument)),
                _ => Next::Return(Value::Gap(Gap::Unspecified(*lambda))),
            }),
            Function::Partial(meaning, earlier) => {
                let values: Values = earlier.iter().cloned().chain([argument]).collect();
                self.nested(|machine| machine.constant(meaning, Arguments::Values(&values)))
            }
        }
    }

    /// A constant at no more arguments than it needs.
    fn constant(&mut self, meaning: &Rc<Meaning>, arguments: Arguments) -> Result<Next> {
        match &meaning.kind {
            _ if arguments.len() < meaning.arity => {}
            Kind::Case(constructors) => return self.case(constructors, arguments),
            Kind::Builtin(Builtin::If) => return self.conditional(arguments),
            &Kind::Builtin(Builtin::Connective { negated }) => {
                return self.connective(negated, arguments);
            }
            _ => {}
        }
        let mut values = Values::new();
        for place in 0..arguments.len() {
            values.push(self.finish(arguments.defer(place))?);
        }
        self.call(meaning, &mut values)
    }

    #[inline(never)]
    fn call(&mut self, meaning: &Rc<Meaning>, values: &mut Values) -> Result<Next> {
        Ok(Next::Return(match &meaning.kind {
            _ if values.len() < meaning.arity => {
                let partial = Function::Partial(Rc::clone(meaning), std::mem::take(values));
                Value::Function(Rc::new(partial))
            }
            Kind::Constructor(_) | Kind::Case(_) => Value::Data(Rc::new(Data {
                meaning: Rc::clone(meaning),
                fields: std::mem::take(values),
            })),
            &Kind::Builtin(builtin) => self.builtin(builtin, meaning.constant, values)?,
            Kind::Equations(clauses) => match super::arrays::access(meaning.name, values) {
                Some(value) => value,
                None => {
                    self.list_arguments(meaning, values)?;
                    return self.rewrite(meaning, clauses, values);
                }
            },
            Kind::Predicate(clauses) => match values.iter().find_map(Value::any_gap) {
                Some(gap) => Value::Gap(gap),
                None => return self.rewrite(meaning, clauses, values),
            },
            Kind::Domain(clauses) => self
                .in_domain(meaning, clauses, std::mem::take(values))?
                .into(),
        }))
    }

    #[inline(never)]
    fn conditional(&mut self, arguments: Arguments) -> Result<Next> {
        Ok(match self.finish(arguments.defer(0))?.truth() {
            Ok(holds) => arguments.defer(if holds { 1 } else { 2 }),
            Err(gap) => Next::Return(Value::Gap(gap)),
        })
    }

    #[inline(never)]
    fn connective(&mut self, negated: [bool; 2], arguments: Arguments) -> Result<Next> {
        let sign = |place: usize, truth| if negated[place] { not(truth) } else { truth };
        let first = sign(0, self.finish(arguments.defer(0))?.truth());
        if matches!(first, Ok(true)) {
            return Ok(arguments.defer(1));
        }
        let both = self.and_then(first, |m| {
            Ok(sign(1, m.finish(arguments.defer(1))?.truth()))
        })?;
        Ok(Next::Return(sign(1, both).into()))
    }

    /// `first ∧ second`, where `second` is evaluated only if it may matter.
    pub(crate) fn and_then(
        &mut self,
        first: Truth,
        second: impl FnOnce(&mut Self) -> Result<Truth>,
    ) -> Result<Truth> {
        match first {
            Ok(true) => second(self),
            Err(_) if self.lookahead < MAX_LOOKAHEAD => {
                self.lookahead += 1;
                let second = second(self);
                self.lookahead -= 1;
                Ok(and(first, second?))
            }
            _ => Ok(first),
        }
    }

    #[inline(never)]
    fn case(&mut self, constructors: &[Name], arguments: Arguments) -> Result<Next> {
        let scrutinee = self.finish(arguments.defer(constructors.len()))?;
        let (name, fields) = match scrutinee.open() {
            Ok(parts) => parts,
            Err(gap) => return Ok(Next::Return(Value::Gap(gap))),
        };
        match constructors.iter().position(|&c| c == name) {
            Some(index) => self.apply_all(arguments.defer(index), Arguments::Values(&fields)),
            None => Ok(Next::Return(Value::Gap(scrutinee.gap()))),
        }
    }

    fn premises(&mut self, clause: &Clause, environment: &Environment) -> Result<Truth> {
        clause
            .premises
            .iter()
            .try_fold(Ok(true), |so_far, &premise| {
                self.and_then(so_far, |m| Ok(m.evaluate(premise, environment)?.truth()))
            })
    }

    fn rewrite(&mut self, meaning: &Meaning, clauses: &[Clause], values: &[Value]) -> Result<Next> {
        let mut gap: Option<Gap> = None;
        for clause in clauses {
            let mut environment = Environment::default();
            let applies = match matches(&clause.patterns, values, &mut environment) {
                Ok(true) => self.premises(clause, &environment)?,
                other => other,
            };
            match applies {
                Ok(true) => return Ok(Next::Evaluate(clause.right, environment)),
                Ok(false) => {}
                Err(other) => gap = Some(gap.map_or(other, |gap| gap.or(other))),
            }
        }
        let gap = gap.unwrap_or(Gap::Unspecified(meaning.constant));
        Ok(Next::Return(Value::Gap(gap)))
    }

    /// A domain is a least set, so arguments that lead back to themselves are outside it.
    fn in_domain(
        &mut self,
        meaning: &Meaning,
        clauses: &[Clause],
        values: Values,
    ) -> Result<Truth> {
        self.spend(self.domains.len() as u64)?;
        let is_running = |(domain, open): &(Term, Values)| {
            *domain == meaning.constant && open.iter().zip(&values).all(|(a, b)| a.is(b))
        };
        if self.domains.iter().any(is_running) {
            return Ok(Ok(false));
        }
        // With a gap among them, the arguments would never be recognised.
        let is_pending = |gap: &Gap| matches!(gap, Gap::Hole { .. });
        let mut gap = Gap::Unspecified(meaning.constant);
        if let Some(hole) = values.iter().find_map(Value::any_gap).filter(is_pending) {
            return Ok(Err(hole));
        }
        for clause in clauses {
            let mut environment = Environment::default();
            match matches(&clause.patterns, &values, &mut environment) {
                Ok(true) => {
                    self.domains.push((meaning.constant, values));
                    let holds = self.premises(clause, &environment);
                    self.domains.pop();
                    return holds;
                }
                Ok(false) => {}
                Err(other) => gap = gap.or(other),
            }
        }
        Ok(Err(gap))
    }
}
