//! Makes a name from a certificate safe to print. Different names never give the same text.

/// A name as one word of printable ASCII, so that no two names look alike. A name with anything but
/// letters, digits, `_`, `'` and `.` is put in quotes, and its other characters are escaped.
pub fn escaped(name: &str) -> String {
    if !name.is_empty() && name.chars().all(is_plain) {
        return name.into();
    }
    let ascii = name.escape_default().to_string();
    let one_word = ascii.replace(' ', "\\u{20}");
    format!("\"{one_word}\"")
}

fn is_plain(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '_' | '\'' | '.')
}
