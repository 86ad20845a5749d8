//! Parses `export_code`. Only an export to Rust is a command here; any other is skipped.

use super::cursor::{Parser, Result};
use crate::syntax::ast::CommandKind;

impl Parser<'_> {
    /// The rest of a command that is otherwise ignored, after its keyword.
    pub(super) fn ignored_or_export(&mut self) -> Result<Option<CommandKind>> {
        let keyword = self.previous();
        let mut constants = Vec::new();
        if keyword.text == "export_code" {
            self.eat("open");
            while !self.at("in") && (self.at_name() || self.at_text()) {
                constants.push(self.take_text());
            }
        }
        let mut is_for_rust = false;
        while keyword.text == "export_code" && !self.at_command_end() {
            is_for_rust |= self.at("in") && self.at_ahead(1, "Rust");
            if is_for_rust && constants.is_empty() {
                return Err(self.expected("the name of a constant"));
            }
            self.advance();
        }
        self.skip_command();
        Ok(is_for_rust.then_some(CommandKind::Export(constants)))
    }
}
