//! The text of a hover: a type, a statement or a declaration, and then the goals of a script line.
//!
//! It is plain text, since terms are full of what Markdown would take for markup.

use gen_lsp_types::{Hover, MarkupContent, MarkupKind};

use super::document::Text;
use super::lookup::{Cursor, Subject};
use crate::logic::{Name, Term};
use crate::session::failure::Printer;
use crate::signature::{LOCAL_MARK, is_class_premise};
use crate::verifier::render::short_name;

/// An induction can leave dozens of goals at one line, and a hover has room for a few.
const MAX_GOALS: usize = 6;

pub(super) fn hover(cursor: &Cursor, text: &Text) -> Option<Hover> {
    let subject = cursor.subject();
    let mut parts = Vec::from_iter(subject.iter().map(|(_, subject)| describe(cursor, subject)));
    for goal in cursor.goals.iter().take(MAX_GOALS) {
        // Each case of an induction has variables of its own, under the same names.
        let printer = Printer::new(&cursor.logic, &cursor.preview.context.signature, Term::TRUE);
        let mut part = String::from(match goal.searched {
            true => "left to the search here:",
            false => "goal before this line:",
        });
        for &fact in goal
            .facts
            .iter()
            .filter(|&&fact| !is_class_premise(&cursor.logic, fact))
        {
            part += &format!("\n  {}", printer.print(fact));
        }
        parts.push(format!("{part}\n  ⊢ {}", printer.print(goal.conclusion)));
    }
    if cursor.goals.len() > MAX_GOALS {
        parts.push(format!("and {} more goals", cursor.goals.len() - MAX_GOALS));
    }
    let span = (subject.map(|(span, _)| span)).or(cursor.goals.first().map(|goal| goal.span))?;
    let contents = MarkupContent::new(MarkupKind::PlainText, parts.join("\n\n"));
    Some(Hover::new(contents.into(), Some(text.range(span))))
}

fn describe(cursor: &Cursor, subject: &Subject) -> String {
    let context = &cursor.preview.context;
    match subject {
        Subject::Term(mention) => format!("{} :: {}", written_name(mention.name), mention.ty),
        Subject::Fact(_, lemmas) => {
            let lines = lemmas.iter().map(|lemma| {
                let kinds = context.rules.describe(&cursor.logic, lemma.name).join(", ");
                let kinds = if kinds.is_empty() {
                    "not registered"
                } else {
                    &kinds
                };
                let statement = context.signature.print(&cursor.logic, lemma.statement);
                format!("{} [{kinds}]\n  {statement}", written_name(lemma.name))
            });
            lines.collect::<Vec<_>>().join("\n")
        }
        Subject::Declared(place) if place.command == place.name => place.path.display().to_string(),
        Subject::Declared(place) => place.source.text()[place.command.range()].to_owned(),
    }
}

/// A name of a local theory is shown without the qualifier that no text can spell.
fn written_name(name: Name) -> &'static str {
    let local = name.as_str().rsplit_once(LOCAL_MARK);
    local.map_or_else(
        || short_name(name),
        |(_, rest)| rest.split_once('.').map_or(rest, |(_, own)| own),
    )
}
