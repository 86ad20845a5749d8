//! Source files: decoding, places in them, and errors that point at a place.
//!
//! A [`Source`] is UTF-8 with `\n` line ends, whatever the file was saved as. Spans count its bytes.

use std::ops::Range;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use serde::{Deserialize, Serialize};

/// The largest theory file. The longest theories in use are about a tenth of this.
pub(crate) const MAX_FILE_BYTES: usize = 16 << 20;

/// A range of bytes in a [`Source`].
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub(crate) struct Span {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Span {
        Span {
            start: start as u32,
            end: end as u32,
        }
    }

    /// The smallest span that covers both.
    pub(crate) fn to(self, other: Span) -> Span {
        Span {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A fault in the input, with its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub(crate) struct Error {
    pub(crate) span: Span,
    pub(crate) message: String,
    /// Whether the only fault is that the text mentions something whose definition was refused.
    pub(crate) follows_refusal: bool,
}

impl Error {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Error {
        Error {
            span,
            message: message.into(),
            follows_refusal: false,
        }
    }
}

/// Why a file cannot be read as text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DecodeError {
    #[error("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
    #[error("the file is not text: it holds a zero byte")]
    Binary,
    #[error("the file starts as UTF-16 but is not valid UTF-16")]
    BrokenUtf16,
    #[error("the file is saved as UTF-32; save it as UTF-8")]
    Utf32,
}

#[derive(Clone, Debug)]
pub(crate) struct Source {
    text: String,
    line_starts: Vec<u32>,
}

impl Source {
    /// Reads UTF-8, UTF-16 or Latin-1, with any kind of line end.
    pub(crate) fn decode(bytes: &[u8]) -> Result<Source, DecodeError> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(DecodeError::TooLarge);
        }
        let text = match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(DecodeError::Utf32),
            [0xFF, 0xFE, rest @ ..] => utf16(UTF_16LE, rest)?,
            [0xFE, 0xFF, rest @ ..] => utf16(UTF_16BE, rest)?,
            // A theory starts with an ASCII character, which gives away unmarked UTF-16.
            [1..=0x7F, 0, ..] => utf16(UTF_16LE, bytes)?,
            [0, 1..=0x7F, ..] => utf16(UTF_16BE, bytes)?,
            _ => utf8_or_latin1(bytes),
        };
        if text.contains('\0') {
            return Err(DecodeError::Binary);
        }
        Ok(Source::new(&text))
    }

    pub(crate) fn new(text: &str) -> Source {
        // Some DOS tools end a file with Ctrl-Z.
        let text = text
            .trim_start_matches('\u{FEFF}')
            .trim_end_matches('\u{1A}');
        let text = if text.contains('\r') {
            text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', "\n")
        } else {
            text.to_owned()
        };
        let breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Source { text, line_starts }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column (in characters) of an offset, both counted from 1.
    pub(crate) fn line_column(&self, offset: u32) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        let start = self.line_starts[line - 1] as usize;
        let end = self.text.floor_char_boundary(offset as usize);
        (line, self.text[start..end].chars().count() + 1)
    }
}

fn utf16(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, DecodeError> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(String::from).ok_or(DecodeError::BrokenUtf16)
}

/// Bytes that are not UTF-8 are Latin-1, one by one: a comment pasted from an older file must
/// not change how the symbols around it are read.
fn utf8_or_latin1(bytes: &[u8]) -> String {
    // Checking the whole text at once is several times faster than going by chunks.
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
