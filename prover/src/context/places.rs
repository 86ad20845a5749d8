//! The source lines of the commands in procedures and triples, for the report of a failed proof.
//!
//! Terms have no positions, so a command is identified by its equation, its head constant, and the
//! number of later commands in that equation with the same head.

use serde::{Deserialize, Serialize};

use crate::infer::Commands;
use crate::logic::Name;
use crate::search::{Mention, Note};
use crate::store::{AnyTable, Latest, Layers, Table, TermFree};
use crate::syntax::{Source, Span};

#[derive(Clone, Serialize, Deserialize)]
struct Lines {
    theory: Name,
    /// For each equation, the head and the line of each command.
    equations: Vec<Vec<(Name, usize)>>,
}

impl TermFree for Lines {}

/// By procedure. The lemma being proved has the empty name.
#[derive(Clone)]
pub(crate) struct Places(Table<Latest<Lines>>);

impl Places {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("command lines", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    /// Records the commands of a procedure's equations, or with no name those of a lemma.
    pub(crate) fn record<'a>(
        &mut self,
        (theory, source): (Name, &Source),
        procedure: Option<Name>,
        equations: impl IntoIterator<Item = &'a Commands>,
    ) {
        let line = |&(head, span): &(Name, Span)| (head, source.line_column(span.start).0);
        let lines = |commands: &Commands| commands.iter().map(line).collect::<Vec<_>>();
        let equations: Vec<_> = equations.into_iter().map(lines).collect();
        if equations.iter().any(|commands| !commands.is_empty()) {
            self.0.change(key(procedure), Lines { theory, equations });
        }
    }

    /// Adds the file and line to each note that is about a command. Returns whether any was.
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
        let procedure = mention.definition.map(|(constant, _)| constant);
        let lines = self.0.peek_latest(key(procedure))?;
        let equation = mention.definition.map_or(0, |(_, equation)| equation);
        let commands = lines.equations.get(equation)?.iter().rev();
        let mut uses = commands.filter(|(head, _)| head.as_str() == mention.constant.base());
        Some((lines.theory, uses.nth(mention.later)?.1))
    }
}

fn key(procedure: Option<Name>) -> Name {
    procedure.unwrap_or_else(|| Name::new(""))
}
