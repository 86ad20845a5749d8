//! The source lines of the commands in procedures and triples, for the report of a failed proof.
//!
//! Terms have no positions, so a command is known as the n-th last use of its constant in an equation.

use std::sync::Arc;

use super::Theory;
use crate::logic::Name;
use crate::search::{Mention, Note};
use crate::syntax::Span;

/// The head of each command of one text, without qualifiers, in the order of the term.
pub(crate) type Commands = Vec<(Name, Span)>;

struct Lines {
    theory: Name,
    /// For each equation, the head and the line of each command.
    equations: Vec<Vec<(Name, usize)>>,
}

/// By procedure. The lemma being proved has no name here.
#[derive(Clone, Default)]
pub(crate) struct Places(imbl::HashMap<Option<Name>, Arc<Lines>>);

impl Places {
    pub(super) fn merge(&mut self, other: &Self) {
        self.0 = std::mem::take(&mut self.0).union(other.0.clone());
    }

    /// Adds the file and line to each note that is about a command. Says whether there was one.
    pub(crate) fn locate(&self, notes: &mut [Note]) -> bool {
        let mut located = false;
        for note in notes {
            if let Some((theory, line)) = note.mention.and_then(|mention| self.line(mention)) {
                note.text += &format!(" ({}.thy, line {line})", theory.base());
                located = true;
            }
        }
        located
    }

    fn line(&self, mention: Mention) -> Option<(Name, usize)> {
        let lines = self
            .0
            .get(&mention.definition.map(|(constant, _)| constant))?;
        let equation = mention.definition.map_or(0, |(_, equation)| equation);
        let commands = lines.equations.get(equation)?.iter().rev();
        let mut uses = commands.filter(|(head, _)| head.as_str() == mention.constant.base());
        Some((lines.theory, uses.nth(mention.later)?.1))
    }
}

impl Theory<'_> {
    /// Records the commands of a procedure's equations, or with no name those of a lemma.
    pub(crate) fn record_commands<'a>(
        &mut self,
        procedure: Option<Name>,
        equations: impl IntoIterator<Item = &'a Commands>,
    ) {
        let line = |&(head, span): &(Name, Span)| (head, self.source.line_column(span.start).0);
        let lines = |commands: &Commands| commands.iter().map(line).collect::<Vec<_>>();
        let equations: Vec<_> = equations.into_iter().map(lines).collect();
        if equations.iter().any(|commands| !commands.is_empty()) {
            let theory = self.context.theory;
            let lines = Arc::new(Lines { theory, equations });
            self.context.places.0.insert(procedure, lines);
        }
    }
}
