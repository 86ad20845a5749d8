//! Printing characters and strings as literals.
//!
//! A character that has no plain spelling is printed by its code, and a string with one as a list.

use super::Printer;
use crate::logic::{ConstName, Logic, Name, Term};

/// The code of the character with these bits, lowest first, if all are `True` or `False`.
fn code(bits: &[Term]) -> Option<u8> {
    let bits: &[Term; 8] = bits.try_into().ok()?;
    bits.iter().try_rfold(0, |high, &bit| match bit {
        Term::FALSE => Some(2 * high),
        Term::TRUE => Some(2 * high + 1),
        _ => None,
    })
}

/// The codes of `head # tail`, if that is a list of literal characters.
fn codes(logic: &Logic, head: Term, mut tail: Term) -> Option<Vec<u8>> {
    let character = |term| code(&logic.as_call::<8>(ConstName::Char.name(), term)?);
    let mut codes = vec![character(head)?];
    while let Some([next, rest]) = logic.as_call(ConstName::Cons.name(), tail) {
        codes.push(character(next)?);
        tail = rest;
    }
    logic
        .as_call::<0>(ConstName::Nil.name(), tail)
        .map(|_| codes)
}

/// `''text''`, if each character can be written there.
fn quoted(codes: &[u8]) -> Option<String> {
    let mut text = String::from("''");
    for (index, &code) in codes.iter().enumerate() {
        match code {
            b'\\' => return None,
            b'\n' => text.push_str("\\<newline>"),
            b'"' => text.push_str("\\\""),
            // Two quotes together would end the string.
            b'\'' if matches!(codes.get(index + 1), None | Some(b'\'')) => text.push_str("\\'"),
            b' '..=b'~' => text.push(char::from(code)),
            _ => return None,
        }
    }
    Some(text + "''")
}

impl Printer<'_> {
    /// The literal for a constant with these arguments, if they make a character or a string.
    pub(super) fn text_literal(&self, constant: Name, arguments: &[Term]) -> Option<String> {
        match *arguments {
            [head, tail] if constant == ConstName::Cons.name() => {
                quoted(&codes(self.logic, head, tail)?)
            }
            _ if constant == ConstName::Char.name() => {
                let code = code(arguments)?;
                let spelling = quoted(&[code]).unwrap_or_else(|| format!("0x{code:02X}"));
                Some(format!("CHR {spelling}"))
            }
            _ => None,
        }
    }
}
