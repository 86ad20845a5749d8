//! The commands of a theory that has been built, each with the claims that it made.

use std::sync::Arc;

use crate::proof::Entry;
use crate::session::Wanted;
use crate::session::report::Report;
use crate::syntax::ast::{Command, CommandKind, Proof, ProofKind, Step, TheoryFile};
use crate::syntax::{self, Span};

/// The commands in the order of the text. Those inside an instantiation follow it.
pub(super) fn commands(report: &Report) -> Vec<Command> {
    flatten(syntax::parse_theory(&report.source).0)
}

/// The same, for a theory that has only been parsed.
pub(super) fn flatten(file: Option<TheoryFile>) -> Vec<Command> {
    let mut all = Vec::new();
    for command in file.into_iter().flat_map(|file| file.commands) {
        let inner = match &command.kind {
            CommandKind::Instantiation(block) => [&block.body[..], &block.rest].concat(),
            _ => Vec::new(),
        };
        all.push(command);
        all.extend(inner);
    }
    all
}

/// The claims of the command at `span`.
pub(super) fn claims(theory: &Wanted, span: Span) -> impl Iterator<Item = &Arc<Entry>> + Clone {
    (theory.entries.iter()).filter(move |entry| entry.span == span)
}

/// The outermost lines of a proof's script.
pub(super) fn script(proof: &Proof) -> &[Step] {
    match &proof.kind {
        ProofKind::Script(steps) => steps,
        _ => &[],
    }
}
