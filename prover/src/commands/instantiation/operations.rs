//! Defines the operations of an instantiation and its dictionary.
//!
//! The dictionary is declared at once, so that `a < b` can be read. In a definition it is then replaced
//! by the type's own operations, and the equation is restated as written when the dictionary exists.

use crate::commands::definitions::plain_name;
use crate::infer::{Reader, Scope, defined_name};
use crate::logic::{Lemma, Logic, Name, Term, Thm, Type, name};
use crate::packages::definition::{self, Equation, specify};
use crate::proof::{ProofError, Prover};
use crate::search::RuleKind;
use crate::signature::{Class, Sorts};
use crate::syntax::Error;
use crate::syntax::ast::{Binding, Command, CommandKind, Definition, Ident, Text};
use crate::theory::Theory;
use crate::theory::target::{OPERATIONS, Target, class_constant, with_own_operations};

/// A definition with `≤` or `<` on its left.
struct Written<'a> {
    operation: &'static str,
    own: Lemma,
    formula: Term,
    binding: &'a Binding,
}

/// Runs the definitions of the body and defines the dictionary. Gives the other commands.
pub(super) fn define<'a>(
    theory: &mut Theory,
    target: &Target,
    body: &'a [Command],
) -> Result<Vec<&'a Command>, Error> {
    let logic = theory.logic;
    let dictionary = declare_dictionary(theory, target)?;
    let operations =
        |theory: &Theory| OPERATIONS.map(|name| target.own_operation(theory, name, dictionary));
    let (mut written, mut postponed) = (Vec::new(), Vec::new());
    for command in body {
        let count = theory.claims().len();
        match &command.kind {
            _ if operations(theory).iter().all(Option::is_some) => postponed.push(command),
            CommandKind::Definition(definition) if is_written(theory, definition) => {
                written.push(define_written(theory, target, definition)?);
            }
            CommandKind::Definition(_)
            | CommandKind::Function(_)
            | CommandKind::Inductive(_)
            | CommandKind::Syntax(_) => crate::commands::run(theory, command),
            _ => postponed.push(command),
        }
        let mut lemmas = theory.claims().skip(count).flat_map(|claim| claim.lemmas());
        if lemmas.any(|lemma| mentions(logic, lemma.statement, target.dictionary)) {
            let message = "this uses the order that is being defined before both `≤` and `<` exist";
            return Err(Error::new(command.span, message));
        }
    }
    match operations(theory) {
        [Some(less_eq), Some(less)] => pair(theory, target, [less_eq, less], &written)?,
        [less_eq, _] => {
            let missing = target.own_name(OPERATIONS[usize::from(less_eq.is_some())]);
            let ty = logic.funs(&[target.ty; 2], Type::BOOL);
            let ty = theory.context.signature.print_type(logic, ty);
            let message = format!(
                "the instantiation does not define `{missing}` of type {ty}, \
                 with no more classes than it lists"
            );
            return Err(Error::new(theory.span, message));
        }
    }
    Ok(postponed)
}

fn declare_dictionary(theory: &mut Theory, target: &Target) -> Result<Term, Error> {
    let (logic, signature) = (theory.logic, &mut theory.context.signature);
    let dictionary = target.dictionary_term(logic);
    let ty = logic.type_of(logic.head(dictionary));
    signature.new_constant_name(&Ident {
        name: target.dictionary.base().into(),
        span: theory.span,
    })?;
    signature.declare_constant(logic, target.dictionary, ty, &Sorts::default(), None)?;
    signature.declare_instance(target.operator, target.instance(Class::Ord));
    logic.declare_constant(target.dictionary, ty);
    Ok(dictionary)
}

/// Defines the dictionary, and states each operation's definition in terms of `≤` or `<`.
fn pair(
    theory: &mut Theory,
    target: &Target,
    operations: [Term; 2],
    written: &[Written],
) -> Result<(), Error> {
    let logic = theory.logic;
    let dictionary = target.dictionary_term(logic);
    let value = logic.call(name!("HOL.Orderings.Dict"), &operations)?;
    let pairing = specify(
        theory,
        target.dictionary,
        &logic.strip_app(dictionary).1,
        value,
    );
    for (operation, own) in OPERATIONS.into_iter().zip(operations) {
        if let Some(written) = written.iter().find(|w| w.operation == operation) {
            let (own, formula) = (written.own, written.formula);
            let lemma = theory.lemma(own.name.base(), formula, move |prover| {
                restate(prover, pairing, prover.logic.cite(own), formula)
            });
            theory.bind(written.binding, &[lemma])?;
            theory.context.defaults.add_under(target.dictionary, lemma);
        } else {
            // What is known of this operation is said of its own name, so `≤` or `<` leads there.
            let (x, y) = (logic.var("x", target.ty), logic.var("y", target.ty));
            let general = logic.call(class_constant(operation), &[dictionary, x, y])?;
            let own = logic.apps(own, &[x, y]);
            let local = format!("{}.{operation}", target.dictionary.base());
            let statement = logic.equation(general, own);
            let lemma = theory.lemma(&local, statement, move |prover| {
                restate(prover, pairing, prover.logic.refl(own), statement)
            });
            theory.add_rule(lemma, RuleKind::Rewrite, None)?;
            let head = logic
                .head_constant(own)
                .and_then(|c| theory.context.equations.get(logic, c));
            for &equation in &head.unwrap_or_default().to_vec() {
                theory
                    .context
                    .defaults
                    .add_under(target.dictionary, equation);
            }
        }
    }
    Ok(())
}

fn mentions(logic: &Logic, term: Term, constant: Name) -> bool {
    let mut found = false;
    logic.visit(term, |part| {
        found |= logic.head_constant(part) == Some(constant);
        !found
    });
    found
}

/// Proves `statement` from a theorem that has the type's own operations in place of `≤` and `<`.
fn restate(prover: &Prover, pairing: Lemma, own: Thm, statement: Term) -> Result<Thm, ProofError> {
    let logic = prover.logic;
    let equations = [
        logic.cite(pairing),
        logic.lemma(name!("HOL.Orderings.less_eq_Dict"))?,
        logic.lemma(name!("HOL.Orderings.less_Dict"))?,
    ];
    let unfolded = logic.simplify_conv(&equations, statement)?;
    let own = logic.eq_mp(logic.simplify_conv(&equations, logic.conclusion(own))?, own)?;
    Ok(logic.eq_mp_back(unfolded, own)?)
}

/// Whether the left side starts with an operator, or with a class operation by name.
fn is_written(theory: &Theory, definition: &Definition) -> bool {
    let has_notation = (definition.constant.as_ref()).is_some_and(|c| c.mixfix.is_some());
    match defined_name(&theory.context.signature, &definition.clause.text) {
        Ok(head) => OPERATIONS.contains(&head.name.as_str()),
        Err(_) => !has_notation,
    }
}

fn define_written<'a>(
    theory: &mut Theory,
    target: &Target,
    definition: &'a Definition,
) -> Result<Written<'a>, Error> {
    let (logic, text) = (theory.logic, &definition.clause.text);
    let (formula, sorts) = read_at_target(theory, target, text)?;
    let left = logic.as_equation(formula).map_or(formula, |(left, _)| left);
    let (function, arguments) = logic.strip_app(left);
    let operator = logic.apps(function, &arguments[..arguments.len().min(1)]);
    let Some((operation, _)) = target.as_operation(logic, operator) else {
        let ty = target.operator.base();
        let message = format!("the left side must be `a ≤ b` or `a < b`, on the type `{ty}`");
        return Err(Error::new(text.span, message));
    };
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
        own: definition::define(theory, &plain_name(&name), &equation, &sorts)?,
        formula,
        binding: &definition.clause.binding,
    })
}

/// Reads an equation for `≤` or `<`. Operands whose type nothing else decides get the target's.
fn read_at_target(theory: &Theory, target: &Target, text: &Text) -> Result<(Term, Sorts), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let mut scope = Scope::default();
    let mut read = Reader::new(logic, signature, &scope)
        .formulas([text])
        .read()?;
    if let Some((left, _)) = logic.as_equation(read.terms[0])
        && let [dictionary, a, b] = logic.strip_app(left).1[..]
        && logic.head_constant(dictionary) != Some(target.dictionary)
    {
        scope.assume_sorts(&target.sorts);
        for operand in [a, b].into_iter().filter(|&operand| logic.is_var(operand)) {
            scope.fix(logic, logic.var(logic.hint(operand), target.ty));
        }
        read = Reader::new(logic, signature, &scope)
            .formulas([text])
            .read()?;
    }
    Ok((read.terms[0], read.sorts))
}
