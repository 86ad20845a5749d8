//! The outline of a document: its definitions and lemmas, nested in its sections.
//!
//! A section reaches up to the next heading that is no deeper.

use std::iter::Peekable;

use serde_json::{Value, json};

use super::declarations::{self, Kind};
use super::document::Text;
use crate::syntax::ast::{Command, CommandKind};
use crate::syntax::{Source, Span, symbols};

/// The protocol's `SymbolKind`s that come closest.
#[derive(Clone, Copy)]
enum Icon {
    Namespace = 3,
    Property = 7,
    Function = 12,
    Struct = 23,
}

pub(super) fn outline(text: &Text) -> Value {
    let commands = declarations::commands(&Source::new(text.as_str()));
    json!(section(text, &mut commands.iter().peekable(), None).0)
}

/// The symbols under a heading of level `depth`, and where the last of its commands ends.
fn section<'a>(
    text: &Text,
    commands: &mut Peekable<impl Iterator<Item = &'a Command>>,
    depth: Option<u8>,
) -> (Vec<Value>, u32) {
    let is_inside = |command: &&Command| match command.kind {
        CommandKind::Heading { level, .. } => Some(level) > depth,
        _ => true,
    };
    let symbol = |name: &str, icon: Icon, span, selected, children: Vec<Value>| {
        json!({
            "name": name,
            "kind": icon as u8,
            "range": text.range(span),
            "selectionRange": text.range(selected),
            "children": children,
        })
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
            all.push(symbol(title, Icon::Namespace, span, command.span, children));
        } else if let Some((kind, name)) = declarations::declared(command).first() {
            let icon = match kind {
                Kind::Constant => Icon::Function,
                Kind::Type => Icon::Struct,
                Kind::Fact => Icon::Property,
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
