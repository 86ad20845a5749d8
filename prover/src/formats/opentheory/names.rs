//! Names as articles write them: in quotes, with dots between namespaces and `\` as the escape.
//!
//! Reading what was written gives the name back, so distinct names stay distinct.

/// Stands in a certificate for `\.`, the dot that does not end a namespace.
const INNER_DOT: char = '\u{2024}';

/// The name of the function type in an article.
pub(super) const ARTICLE_ARROW: &str = "->";
/// The name of the function type in a certificate.
pub(super) const CERTIFICATE_ARROW: &str = "fun";

/// The name that a line of an article holds, if it is well formed.
pub(super) fn unquote(line: &str) -> Option<String> {
    let mut characters = line.strip_prefix('"')?.strip_suffix('"')?.chars();
    let mut name = String::new();
    while let Some(character) = characters.next() {
        name.push(match character {
            '"' => return None,
            '\\' => match characters.next()? {
                '.' => INNER_DOT,
                escaped @ ('"' | '\\') => escaped,
                _ => return None,
            },
            plain => plain,
        });
    }
    Some(name)
}

/// The line for a name, unless it has a control character, which an article cannot hold.
pub(super) fn quote(name: &str) -> Option<String> {
    let mut line = String::from('"');
    for character in name.chars() {
        match character {
            INNER_DOT => line.push_str("\\."),
            '"' | '\\' => line.extend(['\\', character]),
            _ if character.is_control() => return None,
            plain => line.push(plain),
        }
    }
    Some(line + "\"")
}

/// A name outside every namespace, as that of a variable must be, and different for each `name`.
/// It never starts with `_` and a digit, which is left for bound variables.
pub(super) fn global(name: &str) -> String {
    let doubled = name.replace(INNER_DOT, "\u{2024}\u{2024}");
    let escaped = doubled.replace('.', "\u{2024}_");
    if name.starts_with('_') {
        format!("_{escaped}")
    } else {
        escaped
    }
}
