//! Pieces of Rust text that know when they need parentheses, and the layout of a whole file.
//!
//! Text is built without indentation. A line that ends with `{` opens a block, and one that starts with
//! `}` closes it; no literal has a line break, so that is all that layout needs to know.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    /// A struct literal, which needs parentheses even as a condition.
    Struct,
    /// A block, an `if` or a `match`.
    Block,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

#[derive(Clone)]
pub(super) struct Code {
    text: String,
    precedence: Precedence,
}

impl Code {
    pub(super) fn new(precedence: Precedence, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { text, precedence }
    }

    pub(super) fn atom(text: impl Into<String>) -> Self {
        Self::new(Precedence::Atom, text)
    }

    /// The text for a place that needs at least this precedence.
    pub(super) fn at(&self, least: Precedence) -> String {
        match self.precedence < least {
            true => format!("({self})"),
            false => self.text.clone(),
        }
    }

    pub(super) fn prefixed(&self, operator: &str) -> Self {
        Self::new(
            Precedence::Prefix,
            format!("{operator}{}", self.at(Precedence::Prefix)),
        )
    }

    pub(super) fn field(&self, name: &str) -> Self {
        Self::atom(format!("{}.{name}", self.at(Precedence::Atom)))
    }

    pub(super) fn method(&self, name: &str, arguments: &[Self]) -> Self {
        self.field(&format!("{name}({})", commas(arguments)))
    }

    pub(super) fn call(function: &str, arguments: &[Self]) -> Self {
        Self::atom(format!("{function}({})", commas(arguments)))
    }

    pub(super) fn infix(&self, operator: &str, precedence: Precedence, right: &Self) -> Self {
        let (on_left, on_right) = match precedence {
            Precedence::Or | Precedence::And => (precedence, precedence),
            Precedence::Comparison => (Precedence::Sum, Precedence::Sum),
            Precedence::Sum => (precedence, Precedence::Product),
            _ => (precedence, Precedence::Prefix),
        };
        Self::new(
            precedence,
            format!("{} {operator} {}", self.at(on_left), right.at(on_right)),
        )
    }

    pub(super) fn is_block(&self) -> bool {
        self.precedence == Precedence::Block
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Statements, and then the value unless that is `()`.
#[derive(Default)]
pub(super) struct Block {
    pub(super) statements: Vec<String>,
    pub(super) value: Option<Code>,
}

impl Block {
    pub(super) fn of_value(value: Code) -> Self {
        Self {
            statements: Vec::new(),
            value: Some(value),
        }
    }

    pub(super) fn of_statement(statement: String) -> Self {
        Self {
            statements: vec![statement],
            value: None,
        }
    }

    pub(super) fn after(mut self, statements: Vec<String>) -> Self {
        self.statements.splice(..0, statements);
        self
    }

    /// The statements of a block whose value is `()`.
    pub(super) fn into_statements(mut self) -> Vec<String> {
        let statement = |value: Code| format!("{value}{}", if value.is_block() { "" } else { ";" });
        self.statements.extend(self.value.map(statement));
        self.statements
    }

    pub(super) fn braced(&self) -> String {
        let value = self.value.iter().map(Code::to_string);
        braces(self.statements.iter().cloned().chain(value))
    }

    pub(super) fn into_code(self) -> Code {
        match self.value {
            Some(value) if self.statements.is_empty() => value,
            None if self.statements.is_empty() => Code::atom("()"),
            _ => Code::new(Precedence::Block, self.braced()),
        }
    }
}

pub(super) fn commas(items: impl IntoIterator<Item = impl ToString>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(", ")
}

pub(super) fn braces(lines: impl IntoIterator<Item = String>) -> String {
    match String::from_iter(lines.into_iter().map(|line| line + "\n")) {
        inside if inside.is_empty() => "{}".to_owned(),
        inside => format!("{{\n{inside}}}"),
    }
}

/// `<a, b>`, or nothing for no items.
pub(super) fn angles(items: impl IntoIterator<Item = impl ToString>) -> String {
    match commas(items) {
        inside if inside.is_empty() => inside,
        inside => format!("<{inside}>"),
    }
}

pub(super) fn indented(text: &str) -> String {
    let (mut result, mut depth) = (String::new(), 0_usize);
    for line in text.lines() {
        depth = depth.saturating_sub(usize::from(line.starts_with('}')));
        result += format!("{}{line}", "    ".repeat(depth)).trim_end();
        result.push('\n');
        depth += usize::from(line.ends_with('{') && !line.starts_with("//"));
    }
    result
}

/// The words of some code that start a path or name a type, outside literals and comments.
pub(super) fn leading_words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for mut rest in text.lines().filter(|line| !line.starts_with("//")) {
        while let Some(start) = rest.find(|c: char| c == '"' || c.is_ascii_alphabetic()) {
            let (before, token) = rest.split_at(start);
            let is_literal = token.starts_with('"');
            // Quotes inside literals are written as codes.
            let length = match is_literal {
                true => token[1..].find('"').map(|end| end + 2),
                false => token.find(|c: char| !c.is_ascii_alphanumeric() && c != '_'),
            };
            let (word, after) = token.split_at(length.unwrap_or(token.len()));
            let is_type = word.starts_with(|c: char| c.is_ascii_uppercase());
            if (is_type || after.starts_with("::"))
                && !before.ends_with("::")
                && !before.ends_with('\'')
            {
                words.push(word);
            }
            rest = after;
        }
    }
    words
}

/// The inside of a string literal, a byte string or a byte. It has no quote.
pub(super) fn escaped(bytes: impl IntoIterator<Item = u8>) -> String {
    let spelling = |byte: u8| match byte {
        b'"' | b'\'' | 0 => format!("\\x{byte:02x}"),
        _ => byte.escape_ascii().to_string(),
    };
    bytes.into_iter().map(spelling).collect()
}

pub(super) fn string_literal(text: &str) -> String {
    let spelling = |c: char| {
        u8::try_from(c)
            .ok()
            .filter(u8::is_ascii)
            .map_or_else(|| c.escape_debug().to_string(), |byte| escaped([byte]))
    };
    format!("\"{}\"", String::from_iter(text.chars().map(spelling)))
}
