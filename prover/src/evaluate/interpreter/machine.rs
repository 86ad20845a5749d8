//! The interpreter: call by value, with `if`, `case` and the connectives evaluated lazily.
//!
//! Every step uses fuel and every nested call uses depth, so each evaluation ends.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::builtins::Builtin;
use super::constants::{Kind, Meaning, Resolver, Rule, matches};
use super::heap::Execution;
use super::narrowing::Fillings;
use super::value::{Data, Environment, Function, Gap, Truth, Value, Values, and, not};
use crate::context::Context;
use crate::evaluate::budget::{Budget, Stop};
use crate::logic::{Logic, Name, Term, TermKind};

/// Nested evaluations. Each takes a kilobyte or two of the thread's stack, which is 256 MB.
const MAX_DEPTH: u32 = 40_000;

/// How many connectives in a row may look past an unknown left operand. The right one often decides
/// the matter, as `j < n` does in `i < j ⟶ j < n ⟶ …`, but it may also be a recursion that only
/// the left one would have stopped.
const MAX_LOOKAHEAD: u32 = 10;

pub(crate) type Result<T> = std::result::Result<T, Stop>;

pub(crate) struct Machine<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    pub(crate) budget: Budget<'a>,
    /// How many candidates one quantifier may try.
    pub(crate) breadth: usize,
    /// The number of elements of each type variable. With none, nothing is assumed of them.
    pub(crate) elements: u32,
    /// The values of holes and of those elements.
    pub(crate) variables: FxHashMap<Term, Value>,
    /// The number of enumerations that are under way.
    pub(crate) level: u32,
    /// The run that refuted the last Hoare triple, or the heap that refuted an entailment.
    pub(crate) execution: Option<Execution>,
    pub(crate) fillings: Fillings,
    meanings: FxHashMap<Term, Rc<Meaning>>,
    depth: u32,
    lookahead: u32,
    /// The questions about domains that are open.
    domains: Vec<(Term, Values)>,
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
            variables: FxHashMap::default(),
            level: 0,
            execution: None,
            fillings: Fillings::default(),
            meanings: FxHashMap::default(),
            depth: 0,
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
        if self.depth == MAX_DEPTH {
            return Err(Stop::Exhausted);
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    pub(crate) fn closed(&mut self, term: Term) -> Result<Value> {
        self.evaluate(term, &Environment::default())
    }

    fn evaluate(&mut self, term: Term, environment: &Environment) -> Result<Value> {
        let unknown = Value::Gap(Gap::Unspecified(term));
        Ok(match self.logic.kind(term) {
            TermKind::Bound(index, _) => environment.get(index).cloned().unwrap_or(unknown),
            TermKind::Var(..) => self.variables.get(&term).cloned().unwrap_or(unknown),
            TermKind::Abs(..) => Value::Function(Rc::new(Function::Closure {
                lambda: term,
                environment: environment.clone(),
            })),
            _ => return self.nested(|machine| machine.application(term, environment)),
        })
    }

    fn meaning(&mut self, constant: Term, name: Name) -> Rc<Meaning> {
        let (logic, context) = (self.logic, self.context);
        let resolve = || Rc::new(Resolver { logic, context }.meaning(constant, name));
        Rc::clone(self.meanings.entry(constant).or_insert_with(resolve))
    }

    fn application(&mut self, term: Term, environment: &Environment) -> Result<Value> {
        let (head, arguments) = self.logic.strip_app(term);
        let (mut value, mut rest) = match self.logic.kind(head) {
            TermKind::Const(name, _) => {
                let meaning = self.meaning(head, name);
                let (own, rest) = arguments.split_at(meaning.arity.min(arguments.len()));
                let mut argument =
                    |machine: &mut Self, i: usize| machine.evaluate(own[i], environment);
                (self.constant(&meaning, own.len(), &mut argument)?, rest)
            }
            _ => (self.evaluate(head, environment)?, &arguments[..]),
        };
        while let [argument, later @ ..] = rest {
            let argument = self.evaluate(*argument, environment)?;
            (value, rest) = (self.apply(&value, argument)?, later);
        }
        Ok(value)
    }

    pub(crate) fn apply(&mut self, function: &Value, argument: Value) -> Result<Value> {
        let Value::Function(function) = function else {
            return Ok(Value::Gap(function.gap()));
        };
        match &**function {
            Function::Closure {
                lambda,
                environment,
            } => match self.logic.kind(*lambda) {
                TermKind::Abs(_, body) => self.evaluate(body, &environment.with(argument)),
                _ => Ok(Value::Gap(Gap::Unspecified(*lambda))),
            },
            Function::Partial(meaning, earlier) => self.nested(|machine| {
                let mut given =
                    |_: &mut Self, i: usize| Ok(earlier.get(i).unwrap_or(&argument).clone());
                machine.constant(meaning, earlier.len() + 1, &mut given)
            }),
        }
    }

    /// A constant at `count` arguments, which are evaluated on demand.
    fn constant(
        &mut self,
        meaning: &Rc<Meaning>,
        count: usize,
        argument: &mut dyn FnMut(&mut Self, usize) -> Result<Value>,
    ) -> Result<Value> {
        match &meaning.kind {
            _ if count < meaning.arity => {}
            Kind::Case(constructors) => return self.case(constructors, argument),
            Kind::Builtin(Builtin::If) => {
                return match argument(self, 0)?.truth() {
                    Ok(holds) => argument(self, if holds { 1 } else { 2 }),
                    Err(gap) => Ok(Value::Gap(gap)),
                };
            }
            &Kind::Builtin(Builtin::Connective { negated }) => {
                let sign = |place: usize, truth| if negated[place] { not(truth) } else { truth };
                let first = sign(0, argument(self, 0)?.truth());
                let both = self.and_then(first, |m| Ok(sign(1, argument(m, 1)?.truth())))?;
                return Ok(sign(2, both).into());
            }
            _ => {}
        }
        let values = (0..count)
            .map(|i| argument(self, i))
            .collect::<Result<Values>>()?;
        match &meaning.kind {
            _ if count < meaning.arity => {
                let partial = Function::Partial(Rc::clone(meaning), values);
                Ok(Value::Function(Rc::new(partial)))
            }
            Kind::Constructor(_) | Kind::Case(_) => Ok(Value::Data(Rc::new(Data {
                meaning: Rc::clone(meaning),
                fields: values,
            }))),
            &Kind::Builtin(builtin) => self.builtin(builtin, meaning.constant, &values),
            Kind::Equations(rules) => self.rewrite(meaning, rules, &values),
            Kind::Predicate(rules) => match values.iter().find_map(Value::any_gap) {
                Some(gap) => Ok(Value::Gap(gap)),
                None => self.rewrite(meaning, rules, &values),
            },
            Kind::Domain(rules) => Ok(self.in_domain(meaning, rules, values)?.into()),
        }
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

    fn case(
        &mut self,
        constructors: &[Name],
        argument: &mut dyn FnMut(&mut Self, usize) -> Result<Value>,
    ) -> Result<Value> {
        let scrutinee = argument(self, constructors.len())?;
        let (name, fields) = match scrutinee.open() {
            Ok(parts) => parts,
            Err(gap) => return Ok(Value::Gap(gap)),
        };
        let Some(index) = constructors.iter().position(|&c| c == name) else {
            return Ok(Value::Gap(scrutinee.gap()));
        };
        let branch = argument(self, index)?;
        (fields.into_iter()).try_fold(branch, |branch, field| self.apply(&branch, field))
    }

    fn premises(&mut self, rule: &Rule, environment: &Environment) -> Result<Truth> {
        rule.premises.iter().try_fold(Ok(true), |so_far, &premise| {
            self.and_then(so_far, |m| Ok(m.evaluate(premise, environment)?.truth()))
        })
    }

    fn rewrite(&mut self, meaning: &Meaning, rules: &[Rule], values: &[Value]) -> Result<Value> {
        let mut gap: Option<Gap> = None;
        for rule in rules {
            let mut environment = Environment::default();
            let applies = match matches(&rule.patterns, values, &mut environment) {
                Ok(true) => self.premises(rule, &environment)?,
                other => other,
            };
            match applies {
                Ok(true) => return self.evaluate(rule.right, &environment),
                Ok(false) => {}
                Err(other) => gap = Some(gap.map_or(other, |gap| gap.or(other))),
            }
        }
        Ok(Value::Gap(
            gap.unwrap_or(Gap::Unspecified(meaning.constant)),
        ))
    }

    /// A domain is a least set, so arguments that lead back to themselves are outside it.
    fn in_domain(&mut self, meaning: &Meaning, rules: &[Rule], values: Values) -> Result<Truth> {
        self.spend(self.domains.len() as u64)?;
        let is_open = |(domain, open): &(Term, Values)| {
            *domain == meaning.constant && open.iter().zip(&values).all(|(a, b)| a.is(b))
        };
        if self.domains.iter().any(is_open) {
            return Ok(Ok(false));
        }
        // With a gap among them, the arguments would never be recognised.
        let is_pending = |gap: &Gap| matches!(gap, Gap::Hole { .. });
        let mut gap = Gap::Unspecified(meaning.constant);
        if let Some(hole) = values.iter().find_map(Value::any_gap).filter(is_pending) {
            return Ok(Err(hole));
        }
        for rule in rules {
            let mut environment = Environment::default();
            match matches(&rule.patterns, &values, &mut environment) {
                Ok(true) => {
                    self.domains.push((meaning.constant, values));
                    let holds = self.premises(rule, &environment);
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
