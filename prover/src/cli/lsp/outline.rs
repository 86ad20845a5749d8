//! The outline of a document: its definitions and lemmas, nested in its sections.
//!
//! A section reaches up to the next heading that is no deeper.

use std::iter::Peekable;

use gen_lsp_types::{DocumentSymbol, SymbolKind};

use super::declarations::{self, Kind};
use super::document::Text;
use crate::syntax::ast::{Command, CommandKind};
use crate::syntax::{Source, Span, symbols};

pub(super) fn outline(text: &Text) -> Vec<DocumentSymbol> {
    let commands = declarations::commands(&Source::new(text.as_str()));
    section(text, &mut commands.iter().peekable(), None).0
}

/// The symbols under a heading of level `depth`, and where the last of its commands ends.
fn section<'a>(
    text: &Text,
    commands: &mut Peekable<impl Iterator<Item = &'a Command>>,
    depth: Option<u8>,
) -> (Vec<DocumentSymbol>, u32) {
    let is_inside = |command: &&Command| match command.kind {
        CommandKind::Heading { level, .. } => Some(level) > depth,
        _ => true,
    };
    let symbol = |name: &str, kind, span, selected, children| DocumentSymbol {
        name: name.to_owned(),
        detail: None,
        kind,
        tags: None,
        #[expect(deprecated, reason = "the type has no default")]
        deprecated: None,
        range: text.range(span),
        selection_range: text.range(selected),
        children: Some(children),
    };
    let (mut all, mut end) = (Vec::new(), 0);
    while let Some(command) = commands.next_if(is_inside) {
        end = end.max(command.span.end);
        if let CommandKind::Heading { level, title } = &command.kind {
            let (children, last) = section(text, commands, Some(*level));
            end = end.max(last);
            let title = symbols::normalise(title);
            let title = title.split_whitespace().collect::<Vec<_>>().join(" ");
            // The protocol forbids an empty name.
            let title = if title.is_empty() { "…" } else { &title };
            let span = Span {
                end,
                ..command.span
            };
            all.push(symbol(
                title,
                SymbolKind::Namespace,
                span,
                command.span,
                children,
            ));
        }
        for (kind, name) in declarations::subjects(command) {
            let icon = match kind {
                Kind::Constant => SymbolKind::Function,
                Kind::Type => SymbolKind::Struct,
                Kind::Fact => SymbolKind::Property,
            };
            all.push(symbol(
                &name.name,
                icon,
                command.span,
                name.span,
                Vec::new(),
            ));
        }
    }
    (all, end)
}
