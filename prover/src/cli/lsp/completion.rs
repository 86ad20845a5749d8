//! Completes `\<…>` symbols.
//!
//! A file keeps its style: it gets the escape if it has escapes already, and else the character.

use gen_lsp_types::{
    CompletionItem, CompletionItemKind, CompletionList, CompletionResponse, TextEdit,
};

use super::document::Text;
use crate::syntax::Span;
use crate::syntax::symbols::{self, ESCAPES};

pub(super) fn complete(text: &Text, offset: usize) -> CompletionResponse {
    let (before, after) = text.as_str().split_at(offset);
    let stem = before.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '^');
    let Some(earlier) = stem.strip_suffix("\\<").or(stem.strip_suffix('\\')) else {
        return CompletionResponse::CompletionItemList(Vec::new());
    };
    let (opening, typed) = (&stem[earlier.len()..], &before[stem.len()..]);
    // Editors that pair brackets have put the `>` there already.
    let closing = usize::from(opening.ends_with('<') && after.starts_with('>'));
    let range = text.range(Span::new(earlier.len(), offset + closing));
    let keeps_escapes = has_escape(earlier) || has_escape(after);
    let item = |&(name, symbol): &(&str, char)| {
        let label = format!("\\<{name}>");
        let new = if keeps_escapes {
            label.clone()
        } else {
            symbol.to_string()
        };
        CompletionItem {
            label,
            kind: Some(CompletionItemKind::Text),
            detail: Some(symbol.to_string()),
            filter_text: Some(format!("{opening}{name}")),
            text_edit: Some(TextEdit::new(range, new).into()),
            ..CompletionItem::default()
        }
    };
    let matching = ESCAPES.iter().filter(|(name, _)| name.starts_with(typed));
    // The list is asked for again at each key, since a `<` changes the filter texts.
    CompletionResponse::CompletionList(CompletionList {
        is_incomplete: true,
        items: matching.map(item).collect(),
        ..CompletionList::default()
    })
}

fn has_escape(text: &str) -> bool {
    let is_escape =
        |at| symbols::first_symbol(&text[at..]).is_some_and(|(symbol, _)| symbol != '\\');
    text.match_indices("\\<").any(|(at, _)| is_escape(at))
}
