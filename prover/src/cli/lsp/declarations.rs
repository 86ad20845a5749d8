//! The names that the commands of a theory introduce, and where.
//!
//! They come from the syntax alone, so a theory with errors, or one that is not built, has them too.

use crate::syntax::ast::{
    Binding, Command, CommandKind, Ident, Lifting, Opening, SyntaxCommand, Text,
};
use crate::syntax::{self, Source, Span, symbols};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Constant,
    Type,
    Fact,
}

/// The commands in the order of the text. Those inside an instantiation follow it.
pub(super) fn commands(source: &Source) -> Vec<Command> {
    let (file, _) = syntax::parse_theory(source);
    crate::cli::outline::flatten(file)
}

/// What a command names, its subject first. Derived names such as `f.simps` are not among them.
pub(super) fn declared(command: &Command) -> Vec<(Kind, Ident)> {
    let constant = |name: Ident| (Kind::Constant, name);
    let fact = |binding: &Binding| binding.name.map(|name| (Kind::Fact, name));
    let mut all = Vec::new();
    match &command.kind {
        CommandKind::Definition(definition) => {
            let name = definition.constant.as_ref().map(|c| c.name);
            all.extend(name.or_else(|| head(&definition.clause.text)).map(constant));
            all.extend(fact(&definition.clause.binding));
        }
        CommandKind::Syntax(SyntaxCommand::Abbreviation {
            constant: declared,
            equation,
            ..
        }) => {
            let name = declared.as_ref().map(|c| c.name);
            all.extend(name.or_else(|| head(equation)).map(constant));
        }
        CommandKind::Axiomatization(command) => {
            all.extend(command.constants.iter().map(|c| constant(c.name)));
            all.extend(command.axioms.iter().filter_map(|a| fact(&a.binding)));
        }
        CommandKind::Open(Opening::Locale { name, header }) => {
            all.push(constant(*name));
            all.extend(header.fixes.iter().map(|fixed| constant(fixed.name)));
            all.extend(header.assumes.iter().filter_map(|a| fact(&a.binding)));
        }
        CommandKind::Syntax(SyntaxCommand::TypeSynonym { head, .. })
        | CommandKind::TypeDecl(head) => {
            all.push((Kind::Type, head.name));
        }
        CommandKind::Open(Opening::Class(class)) => {
            all.push((Kind::Type, class.name));
            all.extend(
                class
                    .operations
                    .iter()
                    .map(|operation| constant(operation.name)),
            );
            all.extend(class.laws.iter().filter_map(|law| fact(&law.binding)));
        }
        CommandKind::Interpretation(command) => {
            all.extend(
                command
                    .defines
                    .iter()
                    .map(|defined| constant(defined.constant.name)),
            );
        }
        CommandKind::Lifting(Lifting::Definition(lifted)) => {
            all.push(constant(lifted.constant.name))
        }
        CommandKind::TypeDef(typedef)
        | CommandKind::Lifting(Lifting::Quotient {
            definition: typedef,
            ..
        }) => {
            all.push((Kind::Type, typedef.head.name));
            let morphisms = typedef.morphisms.into_iter();
            all.extend(morphisms.flat_map(|(rep, abs)| [rep, abs]).map(constant));
        }
        CommandKind::Datatype(first) => {
            let group = || std::iter::once(first).chain(&first.others);
            all.extend(group().map(|datatype| (Kind::Type, datatype.head.name)));
            for constructor in group().flat_map(|datatype| &datatype.constructors) {
                all.push(constant(constructor.name));
                let selectors = constructor.fields.iter().filter_map(|field| field.selector);
                all.extend(selectors.chain(constructor.discriminator).map(constant));
            }
        }
        CommandKind::Record(record) => {
            all.push((Kind::Type, record.head.name));
            all.extend(record.fields.iter().map(|field| constant(field.name)));
        }
        CommandKind::Function(function) => {
            all.push(constant(function.constant.name));
            all.extend(function.others.iter().map(|other| constant(other.name)));
            all.extend(function.equations.iter().filter_map(|e| fact(&e.binding)));
        }
        CommandKind::Inductive(inductive) => {
            all.push(constant(inductive.constant.name));
            all.extend(inductive.others.iter().map(|other| constant(other.name)));
            all.extend(
                inductive
                    .rules
                    .iter()
                    .filter_map(|rule| fact(&rule.binding)),
            );
        }
        CommandKind::Lemma(lemma) => {
            all.extend(fact(&lemma.binding));
            all.extend(lemma.shows.iter().filter_map(|group| fact(&group.binding)));
        }
        CommandKind::Lemmas(groups) => {
            all.extend(groups.iter().filter_map(|noted| fact(&noted.binding)))
        }
        _ => {}
    }
    all
}

/// What the outline lists of a command: its subject, or each member of a group.
pub(super) fn subjects(command: &Command) -> Vec<(Kind, Ident)> {
    let count = match &command.kind {
        CommandKind::Axiomatization(command) => command.constants.len().max(1),
        CommandKind::Datatype(datatype) => 1 + datatype.others.len(),
        CommandKind::Function(function) => 1 + function.others.len(),
        CommandKind::Inductive(inductive) => 1 + inductive.others.len(),
        CommandKind::Interpretation(command) => command.defines.len(),
        _ => 1,
    };
    declared(command).into_iter().take(count).collect()
}

/// The `f` of `f x = …`.
fn head(equation: &Text) -> Option<Ident> {
    let rest = (equation.text).trim_start_matches(|c: char| c.is_whitespace() || c == '(');
    let start = equation.span.start as usize + equation.text.len() - rest.len();
    let length = symbols::name_length(rest);
    (length > 0).then(|| Ident {
        name: symbols::normalise(&rest[..length]).as_ref().into(),
        span: Span::new(start, start + length),
    })
}
