//! The tokens of a term or a type. As in Isabelle the longest token wins, and a delimiter wins
//! over a name of the same length.

use super::grammar::{Delimiter, Grammar};
use super::strings;
use crate::syntax::symbols::{self, Normalised};
use crate::syntax::{Error, Span};

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind<'a> {
    Name,
    /// `?x`; the text is `x`.
    Schematic,
    TypeVariable,
    Number,
    /// `''text''`, without its quotes.
    String,
    Wildcard,
    Delimiter(&'a Delimiter),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind<'a>,
    pub(super) text: &'a str,
    pub(super) span: Span,
    /// The index of the token that closes this one, or its own if it is no opening bracket.
    pub(super) closer: u32,
    /// Whether this is an opening bracket with a `:=` directly inside.
    pub(super) holds_update: bool,
    /// Likewise, with a `↦`.
    pub(super) holds_maplet: bool,
}

impl<'a> Token<'a> {
    pub(super) fn delimiter(&self) -> Option<&'a Delimiter> {
        match self.kind {
            Kind::Delimiter(delimiter) => Some(delimiter),
            _ => None,
        }
    }

    /// Whether this is the arrow of `m(a ↦ b)`. A theory's own operator `↦` is not.
    pub(super) fn is_maplet(&self) -> bool {
        matches!(self.text, "↦" | "|->" | "[↦]" | "[|->]")
            && self
                .delimiter()
                .is_some_and(|arrow| arrow.postfix.is_empty())
    }

    /// Whether this is `…`, which is a term.
    pub(super) fn is_ellipsis(&self) -> bool {
        self.is("…") || self.is("...")
    }

    pub(super) fn is(&self, text: &str) -> bool {
        matches!(self.kind, Kind::Delimiter(_)) && self.text == text
    }
}

/// `base` is the offset in its file of the text that `normal` was made from.
pub(super) fn tokens<'a>(
    grammar: &'a Grammar,
    normal: &'a Normalised,
    base: usize,
) -> Result<Vec<Token<'a>>, Error> {
    let text: &str = &normal.text;
    let place = |start, end| Span::new(base + normal.origin(start), base + normal.origin(end));
    let mut tokens: Vec<Token> = Vec::with_capacity(text.len() / 2 + 1);
    let (mut at, mut after_binder) = (0, false);
    loop {
        let rest = text[at..].trim_start();
        at = text.len() - rest.len();
        let fault = |message: String| {
            Error::new(
                place(at, at + rest.chars().next().map_or(0, char::len_utf8)),
                message,
            )
        };
        if let Some(length) = comment_length(rest).map_err(fault)? {
            at += length;
            continue;
        }
        let (kind, text, length) = next_token(grammar, rest, after_binder).map_err(fault)?;
        let (span, closer) = (place(at, at + length), tokens.len() as u32);
        tokens.push(Token {
            kind,
            text,
            span,
            closer,
            holds_update: false,
            holds_maplet: false,
        });
        at += length;
        match kind {
            Kind::End => break,
            Kind::Delimiter(delimiter) => {
                after_binder = matches!(text, "λ" | "%")
                    || (delimiter.prefix.first()).is_some_and(|rule| rule.notation.is_binder);
            }
            _ => {}
        }
    }
    match_brackets(&mut tokens);
    Ok(tokens)
}

fn comment_length(text: &str) -> Result<Option<usize>, String> {
    // `(*)` is the operator `*` on its own.
    if !text.starts_with("(*") || text.starts_with("(*)") {
        return Ok(symbols::remark_length(text));
    }
    let length = symbols::comment_length(text);
    length
        .map(Some)
        .ok_or_else(|| "unclosed comment: this `(*` has no matching `*)`".into())
}

fn next_token<'a>(
    grammar: &'a Grammar,
    text: &'a str,
    after_binder: bool,
) -> Result<(Kind<'a>, &'a str, usize), String> {
    let Some(first) = text.chars().next() else {
        return Ok((Kind::End, text, 0));
    };
    let whole = |kind, length| (kind, &text[..length], length);
    let plain = match first {
        '0'..='9' => whole(Kind::Number, number_length(text)),
        '_' => match marked_name_length(text, "_") {
            length if length > 0 && grammar.is_syntax_constant(text[..length].into()) => {
                whole(Kind::Name, length)
            }
            _ => whole(Kind::Wildcard, 1),
        },
        '\'' if text.starts_with("''") => {
            let length = strings::contents_length(&text[2..])
                .ok_or("unclosed string: this `''` has no match")?;
            (Kind::String, &text[2..2 + length], length + 4)
        }
        '\'' => whole(Kind::TypeVariable, marked_name_length(text, "'")),
        '?' => schematic(text),
        _ => {
            let name = &text[..symbols::name_length(text)];
            // In `∀x.P x` the dot ends the variables.
            let dot = if after_binder { name.find('.') } else { None };
            whole(Kind::Name, dot.unwrap_or(name.len()))
        }
    };
    match grammar.longest_delimiter(text) {
        Some(delimiter) if delimiter.text.as_str().len() >= plain.2 => Ok(whole(
            Kind::Delimiter(delimiter),
            delimiter.text.as_str().len(),
        )),
        _ if plain.2 > 0 => Ok(plain),
        _ => Err(unknown_symbol(first, text)),
    }
}

/// The base of a numeral, and its text from the first digit on.
pub(super) fn radix(text: &str) -> (u32, &str) {
    let with = |prefix, radix| {
        let digits: &str = text.strip_prefix(prefix)?;
        (digits.starts_with(|c: char| c.is_digit(radix))).then_some((radix, digits))
    };
    with("0x", 16).or(with("0b", 2)).unwrap_or((10, text))
}

fn number_length(text: &str) -> usize {
    let (radix, digits) = radix(text);
    text.len() - digits.trim_start_matches(|c: char| c.is_digit(radix)).len()
}

/// The length of `mark` and the unqualified name after it, or zero.
fn marked_name_length(text: &str, mark: &str) -> usize {
    let name = text
        .strip_prefix(mark)
        .map_or("", |rest| &rest[..symbols::name_length(rest)]);
    if name.is_empty() {
        0
    } else {
        mark.len() + name.find('.').unwrap_or(name.len())
    }
}

fn schematic(text: &str) -> (Kind<'_>, &str, usize) {
    let (kind, mark) = match text.starts_with("?'") {
        true => (Kind::TypeVariable, "?'"),
        false => (Kind::Schematic, "?"),
    };
    match marked_name_length(text, mark) {
        0 => (kind, "", 0),
        // Isabelle prints `?x1` as `?x1.0`.
        length if text[length..].starts_with(".0") => (kind, &text[1..length], length + 2),
        length => (kind, &text[1..length], length),
    }
}

fn unknown_symbol(symbol: char, text: &str) -> String {
    if symbols::is_curly_quote(symbol) {
        return symbols::curly_quote_message(symbol);
    }
    let escape = text
        .strip_prefix("\\<")
        .and_then(|rest| rest.split_once('>'));
    match escape.filter(|(name, _)| !name.contains(char::is_whitespace)) {
        Some((name, _)) => {
            let names = symbols::ESCAPES.iter().map(|entry| entry.0);
            format!(
                "unknown symbol `\\<{name}>`{}",
                crate::syntax::did_you_mean(name, names)
            )
        }
        None if symbol == '/' => "there are no fractions; division of numbers is `div`".into(),
        None if symbol == '⦇' => "`⦇` belongs to records, and no record is defined here".into(),
        None => format!(
            "`{}` is not part of any notation here; is an import missing?",
            symbol.escape_debug()
        ),
    }
}

fn match_brackets(tokens: &mut [Token]) {
    let mut open: Vec<usize> = Vec::new();
    for index in 0..tokens.len() {
        let depth = tokens[index]
            .delimiter()
            .map_or(0, |delimiter| delimiter.depth);
        if depth > 0 {
            open.push(index);
        } else if depth < 0 {
            if let Some(opener) = open.pop() {
                tokens[opener].closer = index as u32;
            }
        } else if let Some(&opener) = open.last() {
            let token = tokens[index];
            tokens[opener].holds_update |= token.is(":=");
            tokens[opener].holds_maplet |= token.is_maplet();
        }
    }
}
