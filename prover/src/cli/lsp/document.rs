//! Texts and files as the protocol names them: positions in UTF-16 units, and URIs.
//!
//! A [`Text`] has the bytes of the prover's `Source` and the lines and columns of the editor's buffer.

use std::path::{Path, PathBuf};

use gen_lsp_types::{Position, Range, Uri};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::syntax::Span;

pub(super) struct Text {
    text: String,
    line_starts: Vec<usize>,
}

impl Text {
    pub(super) fn new(buffer: &str) -> Self {
        let mut text = buffer.replace("\r\n", "\n").replace('\r', "\n");
        // The prover would drop byte-order marks, but the editor counts each as a column.
        let marks = text.len() - text.trim_start_matches('\u{FEFF}').len();
        text.replace_range(..marks, &" ".repeat(marks / '\u{FEFF}'.len_utf8()));
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Self { text, line_starts }
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text
    }

    /// A position past the end of its line, or of the text, means that end.
    pub(super) fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.line_starts.get(position.line as usize) else {
            return self.text.len();
        };
        let mut units = 0;
        let is_reached = |symbol: char| {
            units += symbol.len_utf16();
            symbol == '\n' || units > position.character as usize
        };
        (self.text[start..].find(is_reached)).map_or(self.text.len(), |at| start + at)
    }

    fn position(&self, offset: u32) -> Position {
        let offset = self.text.floor_char_boundary(offset as usize);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let before = &self.text[self.line_starts[line]..offset];
        let character = before.encode_utf16().count();
        Position::new(line as u32, character as u32)
    }

    pub(super) fn range(&self, span: Span) -> Range {
        Range {
            start: self.position(span.start),
            end: self.position(span.end),
        }
    }

    /// The part of a span that is on its first line.
    pub(super) fn first_line(&self, span: Span) -> Span {
        let next = self
            .line_starts
            .get(self.position(span.start).line as usize + 1);
        let end = next.map_or(span.end, |&next| span.end.min(next as u32 - 1));
        Span { end, ..span }
    }
}

/// The file that a URI names, if it names one.
pub(super) fn path_of(uri: &Uri) -> Option<PathBuf> {
    let rest = uri.0.strip_prefix("file:")?;
    let rest = (rest.strip_prefix("//localhost").or(rest.strip_prefix("//"))).unwrap_or(rest);
    let path = percent_decode_str(rest).decode_utf8().ok()?;
    let relative = path.strip_prefix('/')?;
    Some(if cfg!(windows) { relative } else { &path }.into())
}

pub(super) fn uri_of(path: &Path) -> Uri {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
        .remove(b'/')
        .remove(b'.')
        .remove(b'_')
        .remove(b'-');
    let path = path.to_string_lossy();
    let path = (path.trim_start_matches(r"\\?\")).replace(std::path::MAIN_SEPARATOR, "/");
    let path = utf8_percent_encode(path.trim_start_matches('/'), ESCAPED);
    Uri(format!("file:///{path}"))
}
