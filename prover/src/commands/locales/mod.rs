//! Runs the blocks of `locale`, `class` and `context`, the commands inside them, and interpretations.
//!
//! The opening, each command of the body and the `end` are commands of their own, so an edit inside
//! a block costs as little as one outside.

mod header;
mod interpretation;
mod visibility;

use std::sync::Arc;

pub(super) use interpretation::{interpretation, unbundle};

use super::classes;
use crate::context::locales::Locale;
use crate::logic::{Lemma, Name};
use crate::packages::locale;
use crate::proof::locale_expression;
use crate::signature::Sort;
use crate::syntax::Error;
use crate::syntax::ast::{Command, CommandKind, Header, Ident, Lifting, Opening, SyntaxCommand};
use crate::theory::Theory;

/// What the `end` of a block has to do.
#[derive(Default)]
struct Closing {
    leaves: bool,
    /// The locale that was left for the block.
    resumed: Option<Arc<Locale>>,
    /// Set for the block of a class: the class that was open before it, if any.
    outer_class: Option<Option<Sort>>,
}

/// Runs the block at the start of `commands`, and gives the commands after it.
pub(super) fn block<'c>(
    theory: &mut Theory,
    opening: &Opening,
    commands: &'c [Command],
) -> &'c [Command] {
    let mut depth = 0;
    let length = commands.iter().position(|command| {
        depth += i32::from(matches!(command.kind, CommandKind::Open(_)));
        depth -= i32::from(matches!(command.kind, CommandKind::End));
        depth == 0
    });
    let end = length.expect("the parser ends each block");
    let mut closing = Closing::default();
    let body = &commands[1..end];
    if theory.run(&commands[0], |theory| {
        open(theory, opening, body, &mut closing)
    }) {
        super::run_all(theory, body);
        if !theory.run(&commands[end], |theory| close(theory, body, &closing))
            && let Some(local) = theory.local_theory().filter(|_| closing.leaves)
        {
            theory.close_local(&local);
        }
    } else {
        let whole = Command {
            kind: CommandKind::Unread,
            span: commands[0].span.to(commands[end].span),
        };
        super::run(theory, &whole);
    }
    &commands[end + 1..]
}

fn open(
    theory: &mut Theory,
    opening: &Opening,
    body: &[Command],
    closing: &mut Closing,
) -> Result<(), Error> {
    match opening {
        Opening::Context(header) if only_groups(header, body) => {
            bind_elements(theory, header, &[])?
        }
        Opening::Context(header) => {
            let (read, labels) = (header::read(theory, header)?, labels(header));
            let lemmas = locale::open_context(theory, read, &labels)?;
            closing.leaves = true;
            // They are trivial outside, so their names and attributes end with the block.
            theory.unrecorded(|theory| bind_elements(theory, header, &lemmas))?;
        }
        Opening::Locale { name, header } => {
            closing.resumed = suspend(theory)?;
            let (read, labels) = (header::read(theory, header)?, labels(header));
            let lemmas = locale::define(theory, name, read, &labels)?;
            closing.leaves = true;
            bind_elements(theory, header, &lemmas)?;
        }
        Opening::Class(class) => {
            closing.resumed = suspend(theory)?;
            classes::class(theory, class)?;
            closing.outer_class = Some(classes::enter(theory, &class.name)?);
        }
        Opening::Target(name) if is_class(theory, name) => {
            closing.resumed = suspend(theory)?;
            closing.outer_class = Some(classes::enter(theory, name)?);
        }
        Opening::Target(name) if name.name == "-" => closing.resumed = suspend(theory)?,
        Opening::Target(name) => {
            let target = locale_expression::find(theory.logic, &theory.context, name)?;
            if theory.local_theory().and_then(|local| local.locale) != Some(target.name) {
                closing.resumed = suspend(theory)?;
                locale::enter(theory, &target)?;
                closing.leaves = true;
            }
        }
    }
    Ok(())
}

/// Whether a `context` needs no local theory. What it interprets or includes ends with it only if it
/// has one, and then it can define no type.
fn only_groups(header: &Header, body: &[Command]) -> bool {
    let is_temporary = |command: &Command| {
        matches!(
            command.kind,
            CommandKind::Interpretation(_) | CommandKind::Unbundle(_)
        )
    };
    let fits = |command: &Command| match &command.kind {
        CommandKind::Open(opening) => matches!(opening, Opening::Context(_)),
        CommandKind::End | CommandKind::Heading { .. } | CommandKind::Unread => true,
        other => is_local(other),
    };
    let has_temporary = !header.notes.is_empty() || body.iter().any(is_temporary);
    header.fixes.is_empty()
        && header.assumes.is_empty()
        && !(has_temporary && body.iter().all(fits))
}

fn close(theory: &mut Theory, body: &[Command], closing: &Closing) -> Result<(), Error> {
    if let Some(local) = theory.local_theory().filter(|_| closing.leaves) {
        locale::leave(theory, &local)?;
    }
    visibility::restrict(theory, body);
    if let Some(outer) = &closing.outer_class {
        theory.context.signature.set_enclosing_class(outer.clone());
    }
    resume(theory, closing.resumed.as_deref())
}

/// Whether the name of a target is that of a class, and of no locale.
fn is_class(theory: &Theory, name: &Ident) -> bool {
    let locale = (theory.context.locales).get(theory.logic, Name::new(&name.name));
    locale.is_none() && theory.context.signature.read_sort(&[*name]).is_ok()
}

/// Leaves the open locale, if there is one, and gives it.
fn suspend(theory: &mut Theory) -> Result<Option<Arc<Locale>>, Error> {
    let Some(local) = theory.local_theory() else {
        return Ok(None);
    };
    let Some(name) = local.locale else {
        let message = "this command cannot stand in a `context` that fixes or assumes something";
        return Err(Error::new(theory.span, message));
    };
    locale::leave(theory, &local)?;
    Ok(theory.context.locales.get(theory.logic, name))
}

fn resume(theory: &mut Theory, suspended: Option<&Locale>) -> Result<(), Error> {
    if let Some(suspended) = suspended {
        locale::enter(theory, suspended)?;
    }
    Ok(())
}

/// The name under which each assumption is claimed.
fn labels(header: &Header) -> Vec<String> {
    let mut labels = Vec::new();
    for group in &header.assumes {
        let name = group.binding.name.map_or("assumption", |n| n.name.as_str());
        labels.extend(
            (1..=group.texts.len()).map(|number| match group.texts.len() {
                1 => name.to_owned(),
                _ => format!("{name}({number})"),
            }),
        );
    }
    labels
}

/// Names the assumptions, and carries out `notes` and `includes`.
fn bind_elements(theory: &mut Theory, header: &Header, lemmas: &[Lemma]) -> Result<(), Error> {
    let mut rest = lemmas;
    for group in &header.assumes {
        let own;
        (own, rest) = rest.split_at(group.texts.len());
        theory.bind(&group.binding, own)?;
    }
    for command in &header.notes {
        super::run(theory, command);
    }
    Ok(())
}

/// Runs `action`, which carries out `command`, in the open local theory or else outside it.
pub(super) fn in_place(
    theory: &mut Theory,
    command: &Command,
    action: impl FnOnce(&mut Theory) -> Result<(), Error>,
) -> Result<(), Error> {
    let Some(local) = theory.local_theory() else {
        return action(theory);
    };
    if !is_local(&command.kind) {
        let suspended = suspend(theory)?;
        let before = theory.context.signature.clone();
        action(theory)?;
        if let Some(locale) = &suspended {
            locale::add_aliases(theory, locale.name, &before)?;
        }
        return resume(theory, suspended.as_deref());
    }
    let before = theory.context.clone();
    let is_definition = matches!(command.kind, CommandKind::Definition(_));
    theory.exporting(is_definition, action)?;
    if !matches!(
        command.kind,
        CommandKind::Interpretation(_) | CommandKind::Unbundle(_)
    ) {
        theory.record_syntax(&local, &before.signature);
    }
    let Some(name) = local.locale else {
        return Ok(());
    };
    let added = theory.context.locales.elements_since(&before.locales);
    locale::propagate(theory, name, &added)
}

/// Whether a command can depend on parameters. Types, classes and `setup` belong to the theory.
fn is_local(command: &CommandKind) -> bool {
    match command {
        CommandKind::Syntax(command) => !matches!(command, SyntaxCommand::TypeSynonym { .. }),
        CommandKind::Definition(_)
        | CommandKind::Function(_)
        | CommandKind::Termination(_)
        | CommandKind::Inductive(_)
        | CommandKind::Inversion(_)
        | CommandKind::Lemma(_)
        | CommandKind::Lemmas { .. }
        | CommandKind::Declare(_)
        | CommandKind::Options(_)
        | CommandKind::Value(_)
        | CommandKind::Lifting(Lifting::Definition(_))
        | CommandKind::Unbundle(_)
        | CommandKind::Interpretation(_) => true,
        _ => false,
    }
}
