//! The commands that change only how terms are written. None of them adds anything to the logic.

use super::{Reader, Result, Scope};
use crate::logic::{Logic, Name, TypeName};
use crate::signature::{Class, NotationChange, Signature, Sort};
use crate::syntax::Error;
use crate::syntax::ast::{Ident, SyntaxCommand, Text};

impl Signature {
    pub(crate) fn apply(&mut self, logic: &Logic, command: &SyntaxCommand) -> Result<()> {
        match *command {
            SyntaxCommand::Abbreviation {
                ref constant,
                ref equation,
                input_only,
            } => {
                let declarations = self.declarations(constant.as_ref(), equation, &[])?;
                self.abbreviate(logic, &declarations, equation, input_only)?;
                self.keep_generic(logic, &declarations, equation);
            }
            SyntaxCommand::TypeSynonym { ref head, ref body } => {
                self.declare_synonym(logic, head, body)?
            }
            SyntaxCommand::Notation {
                add,
                mode,
                ref entries,
            } => {
                for (name, mixfix) in entries {
                    match add {
                        true => self.give_notation(logic, name, mixfix, mode)?,
                        false if mode.is_read => self.take_notation(name, mixfix)?,
                        false => {}
                    }
                }
            }
            SyntaxCommand::TypeNotation { add, ref entries } => {
                (entries.iter()).try_for_each(|entry| self.type_notation(logic, entry, add))?;
            }
            SyntaxCommand::Variants(ref entries) => {
                for (generic, variants) in entries {
                    for variant in variants {
                        self.add_variant(
                            self.known_constant(generic)?,
                            self.known_constant(variant)?,
                        );
                    }
                }
            }
            SyntaxCommand::Nonterminals(ref names) => {
                for name in names {
                    self.change_notation(NotationChange::Nonterminal(Name::new(&name.name)));
                }
            }
            SyntaxCommand::Syntax {
                add,
                mode,
                ref entries,
            } => {
                (entries.iter()).try_for_each(|entry| self.syntax(logic, entry, mode, add))?;
            }
            SyntaxCommand::Translations { add, ref rules } => {
                (rules.iter()).try_for_each(|rule| self.translation(rule, add))?;
            }
            SyntaxCommand::HideConstants { hiding, ref names } => {
                for name in names {
                    // A constant of Isabelle's that is missing here needs no hiding.
                    if self.resolve_constant(&name.name).is_some() || !self.may_be_isabelles(name) {
                        self.hide_constant(self.known_constant(name)?, hiding);
                    }
                }
            }
            SyntaxCommand::UnhideConstants(ref names) => {
                for name in names {
                    self.unhide_constant(self.known_constant(name)?);
                }
            }
            SyntaxCommand::QualifyConstants {
                qualifier,
                ref names,
            } => {
                for name in names {
                    self.qualify_constant(self.known_constant(name)?, &qualifier.name);
                }
            }
            SyntaxCommand::MissingImport(import) => self.miss_import(import.name.as_str().into()),
            SyntaxCommand::ImplicitDictionary(ref names) => {
                names
                    .iter()
                    .try_for_each(|name| self.hide_dictionaries(logic, name))?;
            }
        }
        Ok(())
    }

    /// `declare [[coercion f]]`.
    pub(crate) fn declare_coercion(&mut self, logic: &Logic, text: &Text) -> Result<()> {
        let scope = Scope::default();
        let term = Reader::new(logic, self, &scope)
            .closed()
            .term(text)
            .read()?
            .terms[0];
        let ty = logic.type_of(term);
        if logic.as_fun(ty).is_none() || logic.is_polymorphic(ty) {
            let message = "a coercion is a function between two types without variables";
            return Err(Error::new(text.span, message));
        }
        self.add_coercion(term);
        Ok(())
    }

    pub(super) fn known_constant(&self, written: &Ident) -> Result<Name> {
        self.check_not_refused(Name::new(&written.name), written.span)?;
        if let Some(constant) = self.resolve_constant(&written.name) {
            return Ok(constant);
        }
        self.check_not_refused(Name::new(&written.name).base().into(), written.span)?;
        let suggestion = self.suggest_constant(&written.name, &[]);
        let message = format!("unknown constant `{}`{suggestion}", written.name);
        Err(Error::new(written.span, message))
    }

    fn hide_dictionaries(&mut self, logic: &Logic, written: &Ident) -> Result<()> {
        let name = self.known_constant(written)?;
        let mut constant = self.constant(logic, name).expect("it has a name").clone();
        let before = constant.dictionaries.len();
        while let Some((domain, range)) = logic.as_fun(constant.ty)
            && let Some((operator, arguments)) = logic.type_parts(domain)
            && operator == TypeName::Dict.name()
            && logic.type_parts(arguments[0]).is_none()
        {
            constant.ty = range;
            constant.sorts.add(arguments[0], &Sort::of(Class::Ord));
            constant.dictionaries.push((arguments[0], Class::Ord));
        }
        if constant.dictionaries.len() == before {
            let message = format!(
                "the first argument of `{}` is not an `'a dict`",
                written.name
            );
            return Err(Error::new(written.span, message));
        }
        self.set_constant(name, constant);
        Ok(())
    }
}
