//! `instantiation` and `instance`: a type gets the operations of a sort, and then its laws.
//!
//! A type has one dictionary of each kind. Only one that the library has gained since its first
//! release may be replaced, since a theory may have been there first.

use super::{operations, rules};
use crate::logic::Proposition;
use crate::proof::Obligation;
use crate::signature::{Class, Sort};
use crate::syntax::ast::{Arity, Command, Instantiation, Proof};
use crate::syntax::{Error, is_new_constant};
use crate::theory::Theory;
use crate::theory::target::Target;

/// `instance t :: (s) c`, where `t` has its operations already.
pub(in crate::commands) fn instance(
    theory: &mut Theory,
    arity: &Arity,
    proof: &Proof,
) -> Result<(), Error> {
    arity
        .each()
        .try_for_each(|one| instance_of_one(theory, &one, proof))
}

fn instance_of_one(theory: &mut Theory, arity: &Arity, proof: &Proof) -> Result<(), Error> {
    let sort = theory.context.signature.read_sort(&arity.sort)?;
    if sort.has(Class::Heap) {
        crate::commands::definitions::heap_instance(theory, arity, proof)?;
    }
    if sort.classes().all(|class| class == Class::Heap) {
        return Ok(());
    }
    let target = Target::new(theory, arity)?;
    for kind in sort.dictionaries() {
        check_dictionary(theory, &target, arity, kind)?;
    }
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let is_new = |&class: &Class| !signature.is_in_class(logic, target.ty, class, &target.sorts);
    let classes: Vec<Class> = sort
        .laws()
        .filter(|&class| class != Class::Heap)
        .filter(is_new)
        .collect();
    if classes.is_empty() {
        return Ok(());
    }
    let laws = |&class: &Class| {
        signature
            .laws_of(logic, target.ty, class)
            .map(Proposition::atomic)
    };
    let formulas = classes.iter().map(laws).collect::<Option<_>>();
    let obligation = Obligation {
        conditions: target.sorts.premises(logic),
        formulas: formulas
            .ok_or_else(|| Error::new(theory.span, "the type lacks an operation of the class"))?,
        proof: proof.clone(),
    };
    let (ty, words) = (
        target.operator.base(),
        Vec::from_iter(classes.iter().map(|class| class.name())),
    );
    let what = format!("`{ty}` is of class {}", words.join(", "));
    let whole = theory.discharge(&format!("{ty}_{}", words.join("_")), &obligation, &what)?;
    let names: Vec<String> = words.iter().map(|word| format!("{ty}_{word}")).collect();
    for (class, lemma) in classes
        .into_iter()
        .zip(theory.parts(whole, &obligation, &names))
    {
        rules::add_instance(theory, class, lemma)?;
        let signature = &mut theory.context.signature;
        signature.declare_instance(target.operator, target.instance(class, None));
    }
    Ok(())
}

/// Fails unless the type has the dictionary, under the sorts that are given for its arguments.
fn check_dictionary(
    theory: &Theory,
    target: &Target,
    arity: &Arity,
    kind: Class,
) -> Result<(), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let (name, operations) = (arity.type_name.name, operations::describe(kind));
    let Some(dictionary) = signature.dictionary_for(logic, target.ty, kind) else {
        let them = if kind == Class::Ord { "them" } else { "it" };
        let message =
            format!("`{name}` has no {operations} yet; define {them} in an `instantiation`");
        return Err(Error::new(arity.type_name.span, message));
    };
    let given = target.sorts.dictionaries(logic, target.ty);
    if !logic
        .free_vars(dictionary)
        .iter()
        .all(|needed| given.contains(needed))
    {
        let message = format!(
            "the arguments of `{name}` need the classes that they had where it got {operations}"
        );
        return Err(Error::new(arity.type_name.span, message));
    }
    Ok(())
}

pub(in crate::commands) fn instantiation(
    theory: &mut Theory,
    command: &Instantiation,
) -> Result<(), Error> {
    let mut body: Vec<&Command> = command.body.iter().collect();
    for arity in command.arity.each() {
        let mut target = Target::new(theory, &arity)?;
        let sort = theory.context.signature.read_sort(&arity.sort)?;
        withdraw_redefined(theory, &target, &sort, &body)?;
        let signature = &theory.context.signature;
        let is_missing = |&kind: &Class| signature.instance(target.operator, kind).is_none();
        target.pending = sort.dictionaries().filter(is_missing).collect();
        let rest = operations::define(theory, target, &body);
        theory.target = None;
        body = rest?;
    }
    for other in body {
        crate::commands::run(theory, other);
    }
    instance(theory, &command.arity, &command.proof)?;
    for other in &command.rest {
        crate::commands::run(theory, other);
    }
    Ok(())
}

/// Makes room for each operation that the body defines and that the type has already, or fails.
fn withdraw_redefined(
    theory: &mut Theory,
    target: &Target,
    sort: &Sort,
    body: &[&Command],
) -> Result<(), Error> {
    for kind in sort.dictionaries() {
        let signature = &theory.context.signature;
        let defines = |command: &&&Command| {
            let mut own = kind.operations().into_iter();
            own.any(|operation| operations::defines(theory, target, command, operation))
        };
        let Some(known) = signature
            .instance(target.operator, kind)
            .and_then(|i| i.dictionary)
        else {
            continue;
        };
        let Some(command) = body.iter().find(defines) else {
            continue;
        };
        if !is_new_constant(known) {
            let (ty, operations) = (target.operator.base(), operations::describe(kind));
            let (origin, _) = known.as_str().rsplit_once('.').unwrap_or_default();
            let message = format!(
                "this instance overlaps another: `{ty}` has {operations} already, from the theory {origin}"
            );
            return Err(Error::new(command.span, message));
        }
        (theory.context.signature).withdraw_dictionary(theory.logic, target.operator, kind);
    }
    Ok(())
}
