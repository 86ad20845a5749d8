//! Printing a constant in the syntax that `translations` has given it.

use super::Printer;
use crate::logic::Term;
use crate::syntax::inner::{Piece, PrintedForm, Slot};

impl Printer<'_> {
    pub(super) fn translated(&mut self, form: &PrintedForm, arguments: &[Term], least: u16) {
        let priorities = form.notation.symbols().filter_map(|piece| match piece {
            Piece::Argument(priority) => Some(priority),
            _ => None,
        });
        let slots: Vec<(Slot, u16)> = form.slots.iter().copied().zip(priorities).collect();
        // A part that stands between a variable and its body is outside their scope.
        let mut parts = Vec::new();
        for &(slot, priority) in &slots {
            match slot {
                Slot::Argument(index) => {
                    let text = self.aside(|this| this.term(arguments[index], priority));
                    parts.push((slot, text));
                }
                Slot::Body(index) => self.scoped(|this| {
                    let mut body = arguments[index];
                    let variable = this.aside(|this| body = this.pattern(body, false));
                    let body = this.aside(|this| this.term(body, priority));
                    parts.extend([(Slot::Variable(index), variable), (slot, body)]);
                }),
                Slot::Variable(_) => {}
            }
        }
        self.phrase(form.notation.priority, least, |this| {
            let mut slots = form.slots.iter();
            for piece in &form.notation.pieces {
                this.delimiter(match piece {
                    Piece::Delimiter(text) => text.as_str(),
                    Piece::Space => " ",
                    Piece::Argument(_) => {
                        let slot = slots.next();
                        let part = parts.iter().find(|part| Some(&part.0) == slot);
                        part.map_or("", |part| &part.1)
                    }
                });
            }
        });
    }

    /// What `write` would add to the text.
    fn aside(&mut self, write: impl FnOnce(&mut Self)) -> String {
        let start = self.text.len();
        write(self);
        self.text.split_off(start)
    }
}
