//! Runs the commands of a theory file in order: reads their terms, and calls on the packages.
//!
//! A faulty command is reported and skipped, and the rest of the file is still read.

mod axioms;
mod classes;
mod definitions;
mod export;
mod lemma;
mod lifting;
mod locales;
mod setup;

use crate::context::{Context, Export};
use crate::evaluate;
use crate::logic::Name;
use crate::syntax::ast::{Command, CommandKind, TheoryFile};
use crate::syntax::{self, Declared, DeclaredKind, Error, Source};
use crate::theory::{self, Elaborated, Environment, Theory};

/// Elaborates the theory with the full name `name`, and declares its claims in the arena.
pub(crate) fn elaborate(
    environment: Environment,
    name: Name,
    (file, source): (&TheoryFile, &Source),
    imports: &[&Export],
) -> Elaborated {
    let mut theory = Theory::new(environment, source, Context::new(name, imports));
    theory.span = file.name.span;
    run_all(&mut theory, &file.commands);
    theory.finish()
}

fn run_all(theory: &mut Theory, mut commands: &[Command]) {
    while let Some((command, rest)) = commands.split_first() {
        commands = match &command.kind {
            CommandKind::Open(opening) => locales::block(theory, opening, commands),
            _ => {
                run(theory, command);
                rest
            }
        };
    }
}

/// Runs a command, which may stand inside another.
fn run(theory: &mut Theory, command: &Command) {
    let is_accepted = match command.kind {
        CommandKind::Heading { .. } => true,
        CommandKind::Unread => false,
        _ => theory.run(command, |theory| {
            locales::in_place(theory, command, |theory| {
                crate::packages::datatype::state_cited(theory)?;
                dispatch(theory, command)
            })
        }),
    };
    if !is_accepted {
        let names = syntax::declared_names(theory.source, command.span);
        record_refusal(theory, command, &names);
    } else if let CommandKind::Datatype(_) = command.kind {
        // A datatype is accepted even if it names functions that are not generated.
        let mut names = syntax::declared_names(theory.source, command.span);
        let signature = &theory.context.signature;
        names.retain(|declared| {
            declared.kind == DeclaredKind::Constant
                && signature.resolve_constant(&declared.name.name).is_none()
        });
        record_refusal(theory, command, &names);
    }
}

/// Makes later uses of the names that a command would have introduced point to its refusal.
fn record_refusal(theory: &mut Theory, command: &Command, names: &[Declared]) {
    if names.is_empty() {
        return;
    }
    let (line, _) = theory.source.line_column(command.span.start);
    theory.run(command, |theory| {
        let context = &mut theory.context;
        // Importers cite the line, so they must be read again when it changes.
        context.key = context.key.then(line.to_le_bytes());
        for name in names {
            context.signature.refuse(name, line);
        }
        Ok(())
    });
}

fn dispatch(theory: &mut Theory, command: &Command) -> Result<(), Error> {
    match &command.kind {
        CommandKind::Heading { .. } | CommandKind::Unread | CommandKind::End => Ok(()),
        CommandKind::Open(_) => Err(Error::new(
            command.span,
            "a locale or `context` cannot be opened here",
        )),
        CommandKind::TypeDecl(head) => axioms::typedecl(theory, head),
        CommandKind::Axiomatization(command) => axioms::axiomatization(theory, command),
        CommandKind::Interpretation(command) => locales::interpretation(theory, command),
        CommandKind::Unbundle(names) => locales::unbundle(theory, names),
        CommandKind::Lifting(command) => lifting::run(theory, command),
        CommandKind::Definition(command) => {
            definitions::definition(theory, command)?;
            (theory.context.signature).keep_definition_generic(theory.logic, command);
            Ok(())
        }
        CommandKind::TypeDef(command) => lifting::typedef(theory, command),
        CommandKind::Datatype(command) => definitions::datatype(theory, command),
        CommandKind::Record(command) => definitions::record(theory, command),
        CommandKind::Inductive(command) => definitions::inductive(theory, command),
        CommandKind::Inversion(command) => definitions::inversion(theory, command),
        CommandKind::Function(command) => definitions::function(theory, command),
        CommandKind::Termination(command) => definitions::late_termination(theory, command),
        CommandKind::Subclass(command) => classes::subclass(theory, command),
        CommandKind::Instantiation(command) => classes::instantiation(theory, command),
        CommandKind::Instance { arity, proof } => classes::instance(theory, arity, proof),
        CommandKind::Lemma(command) => lemma::lemma(theory, command),
        CommandKind::Lemmas(groups) => groups
            .iter()
            .try_for_each(|noted| theory.note_references(noted)),
        CommandKind::NamedTheorems(names) => {
            for name in names {
                theory.context.collections.declare(Name::new(&name.name));
            }
            Ok(())
        }
        CommandKind::Declare(facts) => theory.all_facts(facts).map(drop),
        CommandKind::Options(options) => theory::set_options(theory, options),
        CommandKind::Setup(expression) => setup::run(theory, expression),
        CommandKind::Export(constants) => export::export(theory, constants),
        CommandKind::Value(text) => {
            let limits = theory.limits();
            let value =
                evaluate::run_value(theory.logic, &theory.context, command.span, text, &limits)?;
            theory.values.push(value);
            Ok(())
        }
        CommandKind::Syntax(command) => theory.context.signature.apply(theory.logic, command),
    }
}
