//! `setup ‹…›`: a small declarative language with ML's look, which adds and removes proof steps.
//!
//! An expression is first evaluated to calls, and those then act on the context in order.

mod cases;
mod conditions;
mod functions;
mod halves;
mod value;

use conditions::ConditionReader;
use functions::{Change, Function};
use value::{Kind, Value};

use crate::infer::statement::scope_of;
use crate::infer::{Reader, Scope};
use crate::logic::{Name, name};
use crate::packages;
use crate::search::{Conditions, Theorem};
use crate::steps;
use crate::syntax::Error;
use crate::syntax::ast::{Ident, InductionKind, Ml};
use crate::theory::Theory;
use crate::theory::roles::{self, register};

pub(super) fn run(theory: &mut Theory, expression: &Ml) -> Result<(), Error> {
    let value = value::evaluate(theory, expression)?;
    perform(theory, &value)
}

fn perform(theory: &mut Theory, value: &Value) -> Result<(), Error> {
    const WANTED: &str = "a change to the theory, such as `add_rewrite_rule @{thm name}`";
    let (function, arguments) = match &value.kind {
        Kind::Then(changes) => return changes.iter().try_for_each(|next| perform(theory, next)),
        Kind::Call(function, arguments) => (*function, &arguments[..]),
        _ => return value.expected(WANTED),
    };
    match (function, arguments) {
        (Function::Register(entry), [theorem]) => register(
            theory,
            entry,
            theorem.theorem()?,
            &Conditions::default(),
            theorem.span,
        ),
        (Function::RegisterWith(entry), [theorem, conditions]) => {
            let (span, theorem) = (theorem.span, theorem.theorem()?);
            let mut reader =
                ConditionReader::new(theory, scope_of(theory.logic, theorem.statement()));
            reader.read(conditions)?;
            let conditions = reader.conditions;
            register(theory, entry, theorem, &conditions, span)
        }
        (Function::Change(Change::DeleteHalf), [half, theorem]) => match &*half.text()?.text {
            suffix @ ("@eqforward" | "@eqbackward") => delete_half(theory, suffix, theorem),
            _ => Err(Error::new(
                half.span,
                "expected \"@eqforward\" or \"@eqbackward\"",
            )),
        },
        (Function::Change(change @ (Change::Datatype | Change::Container)), [rule, equations]) => {
            let lemma = |value: &Value| {
                roles::whole(theory.logic, value.theorem()?)
                    .map_err(|why| Error::new(value.span, why))
            };
            let equations = equations.list()?.iter().map(lemma);
            let (equations, rule) = (equations.collect::<Result<Vec<_>, _>>()?, lemma(rule)?);
            match change {
                Change::Datatype => packages::add_datatype(theory, rule, equations),
                _ => packages::datatype::add_container(theory, rule, &equations),
            }
        }
        (Function::Change(change), [argument]) => make_change(theory, change, argument),
        _ => value.expected(WANTED),
    }
}

fn make_change(theory: &mut Theory, change: Change, argument: &Value) -> Result<(), Error> {
    let logic = theory.logic;
    let refuse = |message: String| Error::new(argument.span, message);
    match change {
        Change::DeleteTheorem => delete_theorem(theory, argument.theorem()?),
        Change::DeleteHalf | Change::Datatype | Change::Container => {
            return Err(refuse("a second argument is missing after this one".into()));
        }
        Change::DeleteForwardHalf => delete_half(theory, "@eqforward", argument)?,
        Change::DeleteNamed => {
            let name = &argument.text()?.text;
            if !theory.context.rules.remove_named(theory.logic, name) {
                return Err(refuse(format!("no proof step is called `{name}`")));
            }
        }
        Change::Wellform => cases::wellform(theory, argument)?,
        Change::CheckRequirement => cases::check_requirement(theory, argument)?,
        Change::GeneralStep => cases::general_step(theory, argument)?,
        Change::FunctionInduction => {
            let (function, rule) = argument.pair()?;
            let function = Some(constant(theory, function)?);
            let rule = roles::whole(logic, rule.theorem()?);
            let inductions = &mut theory.context.inductions;
            rule.and_then(|rule| inductions.add(logic, InductionKind::Function, function, rule))
                .map_err(|why| {
                    refuse(format!("this cannot be a function's induction rule: {why}"))
                })?;
        }
        Change::SimpleDatatype(simple) => {
            let text = argument.text()?;
            let written = Ident {
                name: text.text.trim().into(),
                span: text.span,
            };
            let (operator, _) = theory
                .context
                .signature
                .resolve_type(theory.logic, &written)?;
            packages::set_simple(theory, operator, simple)?;
        }
        Change::Ac => {
            let (associativity, commutativity) = match argument.list()? {
                [associativity] => (associativity, None),
                [associativity, commutativity] => (associativity, Some(commutativity.theorem()?)),
                _ => {
                    return Err(refuse(
                        "expected associativity, and perhaps commutativity".into(),
                    ));
                }
            };
            let rules = &mut theory.context.rules;
            steps::ac::register(logic, rules, associativity.theorem()?, commutativity)
                .map_err(|why| refuse(why.to_string()))?;
        }
        Change::LazyArguments => {
            let (function, places) = argument.pair()?;
            let function = constant(theory, function)?;
            let arity = logic.strip_fun(logic.constant_type(function)?).0.len();
            let place = |place: &Value| match place.count()? as usize {
                number if (1..=arity).contains(&number) => Ok(number - 1),
                _ => Err(Error::new(
                    place.span,
                    format!("expected a number from 1 to {arity}"),
                )),
            };
            let places = places
                .list()?
                .iter()
                .map(place)
                .collect::<Result<Vec<_>, _>>()?;
            theory.context.rules.lazy_arguments(function, places);
        }
        Change::Class => {
            let predicate = constant(theory, argument)?;
            theory.context.rules.add_class(predicate);
        }
        // The rewrite table looks up every predicate as a property, so there is nothing to register.
        Change::Property => constant(theory, argument).map(drop)?,
        Change::Builtin => {
            let name = &argument.text()?.text;
            let offered = theory.offered.iter().find(|step| step.name() == &**name);
            match (steps::Builtin::named(name), offered) {
                (Some(step), _) => theory.context.rules.add_step(step),
                (None, Some(step)) => theory.context.rules.add_offered_step(step.clone()),
                (None, None) => return Err(refuse(format!("no built-in step is called `{name}`"))),
            }
        }
    }
    Ok(())
}

/// The constant that a name or a term such as `(+)` stands for.
fn constant(theory: &Theory, value: &Value) -> Result<Name, Error> {
    let (logic, signature, text) = (theory.logic, &theory.context.signature, value.text()?);
    let named = signature.resolve_constant(text.text.trim());
    if let Some(name) = named.filter(|&name| logic.constant_type(name).is_ok()) {
        return Ok(name);
    }
    let read = Reader::new(logic, signature, &Scope::default())
        .term(text)
        .read()?;
    let head = logic.head_constant(logic.normalize(read.terms[0]));
    head.ok_or_else(|| Error::new(text.span, format!("`{}` is not a constant", text.text)))
}

/// It is no error if there is nothing to remove: the search knows some theorems without a step.
fn delete_theorem(theory: &mut Theory, theorem: &Theorem) {
    let (logic, context) = (theory.logic, &mut theory.context);
    let sides = logic.as_equation(logic.strip_implies(theorem.statement()).1);
    let constant = sides.and_then(|(left, _)| logic.head_constant(left));
    let filed = constant.map_or(&[][..], |constant| {
        context.rules.filed(logic, name!("unfold"), constant)
    });
    let definition = filed
        .iter()
        .find(|filed| filed.name() == theorem.name())
        .cloned();
    context.rules.remove_theorem(theorem.name());
    // An equation stays available to `@unfold`, since that is not a proof step.
    if let (Some(constant), Some(definition)) = (constant, definition) {
        context.rules.file(name!("unfold"), constant, definition);
    }
}

fn delete_half(theory: &mut Theory, suffix: &str, value: &Value) -> Result<(), Error> {
    let theorem = value.theorem()?;
    if theory
        .context
        .rules
        .remove_named(theory.logic, &format!("{}{suffix}", theorem.name()))
    {
        return Ok(());
    }
    let name = roles::short_name(theory, theorem);
    let message = format!("`{name}` is not an equivalence that is registered for rewriting");
    Err(Error::new(value.span, message))
}
