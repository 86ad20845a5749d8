//! Reads `fun`, `primrec`, `function` and `partial_function`.
//!
//! The name and the attributes of an equation go to all the equations that it is split into.

use super::{new_constants, tactic, termination, typed_variables};
use crate::infer::Reader;
use crate::logic::{Lemma, Logic, Name, Type, name};
use crate::packages::recursion::{
    self, DefinedFunction, FunctionGroup, Matching, Mode, ReadRelation, Recursion,
};
use crate::packages::{Located, NewConstant, Tactic, datatype};
use crate::syntax::Error;
use crate::syntax::ast::{Clause, Function, FunctionKind, Proof, ProofKind, Termination};
use crate::theory::Theory;
use crate::theory::target::{scope_for, with_own_operations};

pub(crate) fn function(theory: &mut Theory, command: &Function) -> Result<(), Error> {
    let declarations = [std::slice::from_ref(&command.constant), &command.others].concat();
    let scope = scope_for(theory, &command.constant);
    let variables = typed_variables(
        command
            .equations
            .iter()
            .flat_map(|clause| &clause.variables),
    );
    let read = Reader::new(theory.logic, &theory.context.signature, &scope)
        .variables(&declarations)
        .variables(&variables)
        .apart()
        .defining()
        .formulas(command.equations.iter().map(|clause| &clause.text))
        .read()?;
    let equation = |(clause, &term): (&Clause, _)| Located {
        term: with_own_operations(theory, read.variables[0], term),
        span: clause.text.span,
    };
    let sorts = &read.sorts;
    let group = FunctionGroup {
        functions: new_constants(&declarations, &read.variables)?,
        sorts: sorts.clone(),
        has_eliminations: !matches!(command.kind, FunctionKind::Primrec)
            && !theory.context.theory.is_in_library()
            && theory.context.includes(name!("HOL.Wellfounded")),
        equations: command
            .equations
            .iter()
            .zip(&read.terms)
            .map(equation)
            .collect(),
        matching: match &command.compatibility {
            None => Matching::Sequential,
            // A proof that is left out need not keep the search from finding one.
            Some(Proof {
                kind: ProofKind::Sorry | ProofKind::Oops,
                ..
            }) => Matching::Compatible(Tactic::new(|prover, facts, goal| prover.auto(facts, goal))),
            Some(proof) => Matching::Compatible(tactic(proof)),
        },
        recursion: match &command.kind {
            FunctionKind::Fun | FunctionKind::Primrec => Recursion::Terminating(None),
            FunctionKind::Function { termination: None } => Recursion::OnDomain,
            FunctionKind::Function {
                termination: Some(proof),
            } => Recursion::Terminating(Some(Box::new(move |theory, ty| {
                termination::relation(theory, proof, sorts, ty)
            }))),
            FunctionKind::PartialHeap => Recursion::LeastFixpoint(Mode::Heap),
            FunctionKind::PartialOption => Recursion::LeastFixpoint(Mode::Option),
            FunctionKind::TailRecursive => Recursion::LeastFixpoint(Mode::TailRecursive),
        },
    };
    let (defined, on_domain) = recursion::define(theory, &group)?;
    for function in &defined {
        let origins = function.equations.iter().map(|equation| equation.origin);
        let commands = origins.map(|origin| &read.commands[origin]);
        theory.record_commands(Some(function.constant), commands);
    }
    if matches!(command.kind, FunctionKind::Primrec)
        && !command.others.is_empty()
        && let Some(types) = recursion_types(theory.logic, &group)
    {
        datatype::state_for_functions(theory, &types);
    }
    bind(theory, &command.equations, &defined)?;
    if let Some(on_domain) = on_domain {
        let (clauses, sorts) = (command.equations.clone(), sorts.clone());
        let terminate = move |theory: &mut Theory, proof: &Proof| {
            let read: ReadRelation =
                Box::new(|theory, ty| termination::relation(theory, proof, &sorts, ty));
            let defined = on_domain.terminate(theory, &read)?;
            bind(theory, &clauses, &defined)
        };
        theory
            .unfinished
            .push((command.constant.name.span, Box::new(terminate)));
    }
    Ok(())
}

/// Each function's name, with the type of its first argument that is a pattern.
fn recursion_types(logic: &Logic, group: &FunctionGroup) -> Option<Vec<(Name, Type)>> {
    let of = |function: &NewConstant| {
        let calls = group
            .equations
            .iter()
            .filter_map(|equation| logic.as_equation(equation.term));
        let calls = calls.map(|(left, _)| logic.strip_app(left));
        let mut arguments = calls
            .filter(|(head, _)| *head == function.variable)
            .flat_map(|(_, all)| all);
        let pattern = arguments.find(|&argument| !logic.is_var(argument))?;
        Some((function.name.local, logic.type_of(pattern)))
    };
    group.functions.iter().map(of).collect()
}

/// A `termination` that does not follow its function at once.
pub(crate) fn late_termination(theory: &mut Theory, command: &Termination) -> Result<(), Error> {
    let place = theory
        .unfinished
        .iter()
        .position(|(span, _)| *span == command.function.span);
    let refused = || {
        Error::new(
            theory.span,
            format!("`{}` was refused", command.function.name),
        )
    };
    let (_, terminate) = theory.unfinished.remove(place.ok_or_else(refused)?);
    terminate(theory, &command.proof)
}

fn bind(theory: &mut Theory, clauses: &[Clause], defined: &[DefinedFunction]) -> Result<(), Error> {
    for (index, clause) in clauses.iter().enumerate() {
        let equations = defined.iter().flat_map(|function| &function.equations);
        let parts = equations.filter(|equation| equation.origin == index);
        let parts: Vec<Lemma> = parts.map(|equation| equation.lemma).collect();
        theory.bind(&clause.binding, &parts)?;
    }
    Ok(())
}
