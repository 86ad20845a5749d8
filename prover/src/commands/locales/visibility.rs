//! `private` and `qualified` before a command, which hide its constants after the end of its block.
//!
//! The parser drops the two words, so they are looked up in the text.

use crate::syntax::ast::{Command, Hiding};
use crate::syntax::{DeclaredKind, Source, declared_names};
use crate::theory::Theory;

/// Hides what the commands of a block that has ended have declared with either word.
pub(super) fn restrict(theory: &mut Theory, body: &[Command]) {
    for command in body {
        let Some(hiding) = restriction(theory.source, command) else {
            continue;
        };
        for declared in declared_names(theory.source, command.span) {
            let full = theory.full_name(&declared.name.name);
            let context = &mut theory.context;
            if declared.kind == DeclaredKind::Constant && context.signature.has_constant(full) {
                context.signature.hide_constant(full, hiding);
                // The word is in no command's text, and importers depend on it.
                context.key = context.key.then(format!("{hiding:?} {full}"));
            }
        }
    }
}

fn restriction(source: &Source, command: &Command) -> Option<Hiding> {
    let before = source.text()[..command.span.start as usize].trim_end();
    match before.rsplit(['\n', '\r']).next()?.trim_start() {
        "private" => Some(Hiding::All),
        "qualified" => Some(Hiding::Unqualified),
        _ => None,
    }
}
