//! Defines the operations of an instantiation and their dictionaries.
//!
//! The dictionaries are declared at once, so that `a < b` can be read. In a definition a pending one is
//! replaced by the type's own operations, and the equation is restated as written when it exists.

use super::restatement::{self, Projections};
use crate::commands::definitions::plain_name;
use crate::context::collect_constants;
use crate::infer::{Reader, Scope, left_head_constants};
use crate::logic::{Lemma, Name, Term};
use crate::packages::definition::{self, Equation, specify};
use crate::search::RuleKind;
use crate::signature::{Class, Sorts};
use crate::syntax::ast::{Binding, Command, CommandKind, Definition, Ident, Lifting};
use crate::syntax::{Error, is_new_constant};
use crate::theory::Theory;
use crate::theory::target::{Target, with_own_operations};

/// A definition with the class's operation on its left, as in `a + b = …`.
struct Written<'a> {
    operation: Name,
    own: Lemma,
    formula: Term,
    binding: &'a Binding,
}

/// The operations of a dictionary, for a message.
pub(super) fn describe(kind: Class) -> String {
    match kind {
        Class::Ord => "`≤` and `<`".to_owned(),
        _ => format!("`{}`", kind.name()),
    }
}

/// Whether the command is a definition of the operation, by its symbol or by its name on this type.
pub(super) fn defines(
    theory: &Theory,
    target: &Target,
    command: &Command,
    operation: Name,
) -> bool {
    let declared = match &command.kind {
        CommandKind::Definition(definition) if is_written(theory, definition, operation) => {
            return true;
        }
        CommandKind::Definition(definition) => match &definition.constant {
            Some(declaration) => Some(declaration.name),
            None => {
                crate::infer::defined_name(&theory.context.signature, &definition.clause.text).ok()
            }
        },
        CommandKind::Function(function) => Some(function.constant.name),
        CommandKind::Lifting(Lifting::Definition(lifted)) => Some(lifted.constant.name),
        CommandKind::Inductive(inductive) => Some(inductive.constant.name),
        _ => None,
    };
    declared.is_some_and(|declared| declared.name == target.own_name(operation))
}

fn is_written(theory: &Theory, definition: &Definition, operation: Name) -> bool {
    let has_notation = (definition.constant.as_ref()).is_some_and(|c| c.mixfix.is_some());
    !has_notation
        && left_head_constants(&theory.context.signature, &definition.clause.text)
            .contains(&operation)
}

/// Runs the definitions of the body until no dictionary is pending. Gives the other commands.
pub(super) fn define<'a>(
    theory: &mut Theory,
    mut target: Target,
    body: &[&'a Command],
) -> Result<Vec<&'a Command>, Error> {
    for &kind in &target.pending {
        declare_dictionary(theory, &target, kind)?;
    }
    let (mut written, mut postponed) = (Vec::new(), Vec::new());
    // An operation may have been defined before the instantiation, under its own name.
    define_complete_dictionaries(theory, &mut target, &written)?;
    for &command in body {
        let count = theory.claims().len();
        theory.target = Some(target.clone());
        match &command.kind {
            _ if target.pending.is_empty() => postponed.push(command),
            CommandKind::Definition(definition)
                if let Some(operation) = target
                    .pending_operations()
                    .find(|&o| is_written(theory, definition, o)) =>
            {
                written.push(define_written(theory, &target, definition, operation)?);
            }
            CommandKind::Definition(_)
            | CommandKind::Function(_)
            | CommandKind::Inductive(_)
            | CommandKind::Lifting(_)
            | CommandKind::Syntax(_) => {
                crate::commands::run(theory, command);
            }
            // A later definition may need a lemma that does not speak of the new operations.
            _ if postponed.is_empty()
                && written.is_empty()
                && runs_early(theory, &target, command) => {}
            _ => postponed.push(command),
        }
        if let Some(changed) = theory
            .target
            .take()
            .filter(|_| theory.claims().len() > count)
        {
            target = changed;
        }
        check_nothing_pending(theory, &target, count, command)?;
        define_complete_dictionaries(theory, &mut target, &written)?;
    }
    let missing = target
        .pending_operations()
        .find(|&o| own_operation(theory, &target, o).is_none());
    match missing {
        Some(operation) => Err(missing_operation(theory, &target, operation)),
        None => Ok(postponed),
    }
}

/// Runs the command, unless it fails or speaks of a dictionary that is not defined yet.
fn runs_early(theory: &mut Theory, target: &Target, command: &Command) -> bool {
    let count = theory.claims().len();
    theory.try_run(command, |theory| {
        crate::commands::dispatch(theory, command)?;
        check_nothing_pending(theory, target, count, command)
    })
}

fn missing_operation(theory: &Theory, target: &Target, operation: Name) -> Error {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let ty = target.operation_type(logic, signature, operation);
    let message = format!(
        "the instantiation does not define `{}` of type {}, with no more classes than it lists",
        target.own_name(operation),
        ty.map(|ty| signature.print_type(logic, ty))
            .unwrap_or_default(),
    );
    Error::new(theory.span, message)
}

/// Fails if a claim from the `count`th on speaks of a dictionary that is not defined yet.
fn check_nothing_pending(
    theory: &Theory,
    target: &Target,
    count: usize,
    command: &Command,
) -> Result<(), Error> {
    let mut constants = Vec::new();
    for lemma in theory.claims().skip(count).flat_map(|claim| claim.lemmas()) {
        collect_constants(theory.logic, lemma.statement, &mut constants);
    }
    let is_used =
        |&&kind: &&Class| constants.contains(&theory.full_name(&target.dictionary_name(kind)));
    let message = match target.pending.iter().find(is_used) {
        None => return Ok(()),
        Some(Class::Ord) => {
            "this uses the order that is being defined before both `≤` and `<` exist".to_owned()
        }
        Some(kind) => format!(
            "this uses `{}` on the type before it is defined there",
            kind.name()
        ),
    };
    Err(Error::new(command.span, message))
}

/// The type's own form of an operation, if it is defined with the dictionaries that are listed.
fn own_operation(theory: &Theory, target: &Target, operation: Name) -> Option<Term> {
    let logic = theory.logic;
    let ty = target.operation_type(logic, &theory.context.signature, operation)?;
    let own = target.own_operation(theory, operation, ty)?;
    let listed = target.sorts.dictionaries(logic, target.ty);
    (logic
        .free_vars(own)
        .iter()
        .all(|needed| listed.contains(needed)))
    .then_some(own)
}

fn dictionary(theory: &Theory, target: &Target, kind: Class) -> Term {
    let dictionary = (theory.context.signature).dictionary_for(theory.logic, target.ty, kind);
    dictionary.expect("it has been declared")
}

fn declare_dictionary(theory: &mut Theory, target: &Target, kind: Class) -> Result<(), Error> {
    let (logic, signature) = (theory.logic, &mut theory.context.signature);
    let name = signature.new_constant_name(&Ident {
        name: target.dictionary_name(kind).as_str().into(),
        span: theory.span,
    })?;
    signature.declare_instance(target.operator, target.instance(kind, Some(name)));
    let ty = logic.type_of(logic.head(dictionary(theory, target, kind)));
    logic.declare_constant(name, ty);
    (theory.context.signature).declare_constant(logic, name, ty, &Sorts::default(), None)
}

/// Defines each pending dictionary whose operations all exist.
fn define_complete_dictionaries(
    theory: &mut Theory,
    target: &mut Target,
    written: &[Written],
) -> Result<(), Error> {
    for kind in target.pending.clone() {
        let operations = kind.operations().into_iter();
        let own = operations.map(|operation| own_operation(theory, target, operation));
        if let Some(own) = own.collect::<Option<Vec<Term>>>() {
            target.pending.retain(|&other| other != kind);
            define_dictionary(theory, target, kind, &own, written)?;
        }
    }
    Ok(())
}

/// Defines the dictionary, and relates each operation on the type to the type's own constant.
fn define_dictionary(
    theory: &mut Theory,
    target: &mut Target,
    kind: Class,
    own: &[Term],
    written: &[Written],
) -> Result<(), Error> {
    let (logic, dictionary) = (theory.logic, dictionary(theory, target, kind));
    let name = theory.full_name(&target.dictionary_name(kind));
    let value = logic.call(kind.dictionary_constructor(), own)?;
    let definition = specify(theory, name, &logic.strip_app(dictionary).1, value);
    let projections = Projections { kind, definition };
    for (operation, &own) in kind.operations().into_iter().zip(own) {
        let equations = match written.iter().find(|w| w.operation == operation) {
            Some(&Written {
                own,
                formula,
                binding,
                ..
            }) => {
                let lemma = theory.lemma(own.name.base(), formula, move |prover| {
                    projections.restate(prover, prover.logic.cite(own), formula)
                });
                theory.bind(binding, &[lemma])?;
                vec![lemma]
            }
            None => {
                let generic = logic.call(operation, &[dictionary])?;
                link(theory, projections, operation, [generic, own])?;
                let equations = logic
                    .head_constant(own)
                    .and_then(|c| theory.context.equations.get(logic, c));
                equations.unwrap_or_default().to_vec()
            }
        };
        // The library says itself which of its equations the search should use.
        for equation in equations.into_iter().filter(|_| !is_new_constant(name)) {
            theory.context.defaults.add_under(name, equation);
        }
    }
    let is_written = |operation: &Name| written.iter().any(|w| w.operation == *operation);
    // The library states its own lemmas about its operations.
    if !name.is_in_library() && !kind.operations().iter().all(is_written) {
        for (operation, &own) in kind.operations().into_iter().zip(own) {
            restatement::restate_effects(theory, target, projections, operation, own)?;
        }
    }
    Ok(())
}

/// What is known of an operation with a name of its own is said of that name, so a rule leads there.
fn link(
    theory: &mut Theory,
    projections: Projections,
    operation: Name,
    sides: [Term; 2],
) -> Result<(), Error> {
    let logic = theory.logic;
    let declared = theory
        .context
        .signature
        .constant(logic, operation)
        .map(|c| c.ty);
    let arity = declared.map_or(0, |ty| logic.strip_fun(ty).0.len());
    let (domains, _) = logic.strip_fun(logic.type_of(sides[0]));
    let variable = |(index, &ty): (usize, _)| match ["x", "y", "z"].get(index) {
        Some(&name) => logic.var(name, ty),
        None => logic.var(format!("x{index}").as_str(), ty),
    };
    let variables: Vec<Term> = domains
        .iter()
        .take(arity)
        .enumerate()
        .map(variable)
        .collect();
    let [generic, own] = sides.map(|side| logic.apps(side, &variables));
    let dictionary = projections.definition.name.base().trim_end_matches("_def");
    let statement = logic.equation(generic, own);
    let lemma = theory.lemma(
        &format!("{dictionary}.{}", operation.base()),
        statement,
        move |prover| projections.restate(prover, prover.logic.refl(own), statement),
    );
    theory.add_rule(lemma, RuleKind::Rewrite, None)?;
    // Its recursive calls must in turn meet the lemmas that are stated with the operator.
    let binds_all = logic.free_vars(own).len() == logic.free_vars(generic).len();
    let is_restated = !projections.definition.name.is_in_library();
    if (projections.kind.is_declared() || is_restated) && binds_all {
        theory.add_rule(lemma, RuleKind::RewriteBack, None)?;
    }
    Ok(())
}

fn define_written<'a>(
    theory: &mut Theory,
    target: &Target,
    definition: &'a Definition,
    operation: Name,
) -> Result<Written<'a>, Error> {
    let (logic, text) = (theory.logic, &definition.clause.text);
    let mut scope = Scope::default();
    scope.operation(operation, target.ty, None);
    let read = Reader::new(logic, &theory.context.signature, &scope)
        .defining()
        .formulas([text])
        .read()?;
    let formula = read.terms[0];
    let left = logic.as_equation(formula).map_or(formula, |(left, _)| left);
    let (function, arguments) = logic.strip_app(left);
    let operator = logic.apps(function, &arguments[..arguments.len().min(1)]);
    if target.as_pending(logic, operator) != Some(operation) {
        let (operation, ty) = (operation.base(), target.operator.base());
        let message = format!("the left side must be `{operation}` on the type `{ty}`");
        return Err(Error::new(text.span, message));
    }
    let name = Ident {
        name: target.own_name(operation).as_str().into(),
        span: text.span,
    };
    let head = logic.fresh(name.name.as_str(), logic.type_of(operator));
    let equation = Equation::of(
        theory,
        head,
        with_own_operations(theory, head, formula),
        text.span,
    )?;
    Ok(Written {
        operation,
        own: definition::define(theory, &plain_name(&name), &equation, &read.sorts)?,
        formula,
        binding: &definition.clause.binding,
    })
}
