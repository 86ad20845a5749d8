//! Prints numerals, characters, strings and records.
//!
//! A numeral that is not a natural number shows its type, unless the operand before it has that type.

use super::Printer;
use super::terms::{APPLICATION, LOOSEST, Spine};
use crate::audit::notation::Form;
use crate::kernel::{Name, Term, TermNode};
use crate::rejection::Result;

impl Printer<'_> {
    /// Prints a term if it is a literal other than a list, and says whether it was.
    pub(super) fn literal(&mut self, term: Term, context: u32) -> Result<bool> {
        if let Some(value) = self.numeral(term, u128::BITS)? {
            self.put(&value.to_string())?;
        } else if let Some(value) = self.class_numeral(term)? {
            self.put(&format!("({value}"))?;
            self.annotation(self.kernel.type_of(term))?;
            self.put(")")?;
        } else if let Some(code) = self.character(term)? {
            self.character_literal(code, context)?;
        } else if let Some(fields) = self.fields(term)? {
            self.record_literal(&fields)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// The value of a term, if it is a binary numeral of at most so many digits.
    fn numeral(&mut self, term: Term, max_digits: u32) -> Result<Option<u128>> {
        let spine = self.spine(term)?;
        match (spine.form(), spine.arguments.as_slice()) {
            (Some(Form::Zero), []) => Ok(Some(0)),
            (Some(Form::Bit), &[higher_digits]) if max_digits > 0 => {
                let last_digit = u128::from(spine.symbol() == Some("1"));
                let half = self.numeral(higher_digits, max_digits - 1)?;
                Ok(half.map(|half| 2 * half + last_digit))
            }
            _ => Ok(None),
        }
    }

    /// The value of a term, if it is the `0` or the `1` of a class, or the cast of a larger numeral.
    pub(super) fn class_numeral(&mut self, term: Term) -> Result<Option<u128>> {
        let spine = self.spine(term)?;
        match (spine.form(), spine.symbol(), spine.arguments.as_slice()) {
            (Some(Form::Word), Some("0"), []) => Ok(Some(0)),
            (Some(Form::Word), Some("1"), []) => Ok(Some(1)),
            (Some(Form::Cast), _, &[natural]) => {
                let value = self.numeral(natural, u128::BITS)?;
                Ok(value.filter(|&value| value > 1))
            }
            _ => Ok(None),
        }
    }

    /// The code of a character whose bits are all `⊤` or `⊥`.
    fn character(&mut self, term: Term) -> Result<Option<u8>> {
        let spine = self.spine(term)?;
        if spine.form() != Some(Form::Char) || spine.arguments.len() != u8::BITS as usize {
            return Ok(None);
        }
        let mut code = 0;
        for &bit in spine.arguments.iter().rev() {
            code = match self.spine(bit)?.symbol() {
                Some("⊥") => 2 * code,
                Some("⊤") => 2 * code + 1,
                _ => return Ok(None),
            };
        }
        Ok(Some(code))
    }

    fn character_literal(&mut self, code: u8, context: u32) -> Result<()> {
        let bracketed = context > APPLICATION;
        self.put_if(bracketed, "(")?;
        match quotable(code) {
            Some(character) => self.put(&format!("CHR ''{character}''"))?,
            None => self.put(&format!("CHR 0x{code:02X}"))?,
        }
        self.put_if(bracketed, ")")
    }

    /// The text of these items, if each is a character that may stand between quotes.
    pub(super) fn string(&mut self, items: &[Term]) -> Result<Option<String>> {
        let mut text = String::new();
        for &item in items {
            match self.character(item)?.and_then(quotable) {
                Some(character) => text.push(character),
                None => return Ok(None),
            }
        }
        Ok(Some(text))
    }

    /// Each selector with its value, if the term is a record whose fields decide its type.
    fn fields(&mut self, term: Term) -> Result<Option<Vec<(Name, Term)>>> {
        let Spine {
            head, arguments, ..
        } = self.spine(term)?;
        if let TermNode::Const(constructor, _) = self.kernel.node(head)
            && let Some(selectors) = self.selectors.of(constructor)
            && selectors.len() == arguments.len()
            && self.arguments_decide_type(constructor, 0..arguments.len())?
        {
            return Ok(Some(selectors.into_iter().zip(arguments).collect()));
        }
        Ok(None)
    }

    fn record_literal(&mut self, fields: &[(Name, Term)]) -> Result<()> {
        self.put("⦇")?;
        for (index, &(selector, value)) in fields.iter().enumerate() {
            self.put_if(index > 0, ", ")?;
            self.declared_name(selector)?;
            self.put(" = ")?;
            self.term(value, LOOSEST)?;
        }
        self.put("⦈")
    }
}

/// The character, if it is visible or a space, and can neither end a literal nor look like an escape.
fn quotable(code: u8) -> Option<char> {
    let character = char::from(code);
    let is_plain = character == ' ' || character.is_ascii_graphic();
    (is_plain && !matches!(character, '\'' | '\\')).then_some(character)
}
