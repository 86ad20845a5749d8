//! The grammar of a theory, as the result of the changes to its notation.
//!
//! It is one entry of its table, since any notation can change how any text is read.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::{Name, name};
use crate::store::{AnyTable, Entry, Layers, Position, Table, TermFree};
use crate::syntax::inner::{
    Grammar, Notation, PrintedForm, RecordNames, SyntaxRule, TranslationText,
};

#[derive(Serialize, Deserialize)]
pub(crate) enum NotationChange {
    /// The first change, which `HOL.Base` makes.
    Builtin,
    Add {
        constant: Name,
        notation: Notation,
        input_only: bool,
    },
    Remove(Name, Notation),
    /// See [`Grammar::yield_to`].
    Yield {
        own: Name,
        generic: Name,
    },
    /// See [`Grammar::release`].
    Release(Name),
    TypeOperator(Name, Notation),
    NoTypeOperator(Name, Notation),
    Record(Arc<RecordNames>),
    /// See [`Grammar::print_as`].
    Print(Name, Notation),
    PrintForm(Name, PrintedForm),
    Nonterminal(Name),
    Syntax(SyntaxRule),
    /// Lets translations mention Isabelle's own syntax constants.
    OpenTranslations,
    Translation(TranslationText),
    NoTranslation(TranslationText),
}

#[derive(Clone, Default)]
struct Current(Grammar);

impl TermFree for Current {}

impl Entry for Current {
    type Change = NotationChange;

    fn apply(&mut self, change: &NotationChange, _: Position) {
        let grammar = &mut self.0;
        match change {
            NotationChange::Builtin => *grammar = Grammar::builtin(),
            NotationChange::Add {
                constant,
                notation,
                input_only,
            } => grammar.add(*constant, notation, *input_only),
            NotationChange::Remove(constant, notation) => grammar.remove(*constant, notation),
            NotationChange::Yield { own, generic } => grammar.yield_to(*own, *generic),
            NotationChange::Release(word) => grammar.release(word.as_str()),
            NotationChange::Record(record) => grammar.add_record(Arc::clone(record)),
            NotationChange::Print(constant, notation) => grammar.print_as(*constant, notation),
            NotationChange::PrintForm(constant, form) => grammar.print_in_form(*constant, form),
            NotationChange::Nonterminal(name) => grammar.add_nonterminal(*name),
            NotationChange::Syntax(rule) => grammar.add_syntax(rule),
            NotationChange::OpenTranslations => grammar.add_builtin_translations(),
            NotationChange::Translation(text) => grammar.add_translation(text),
            NotationChange::NoTranslation(text) => grammar.remove_translation(text),
            NotationChange::NoTypeOperator(name, notation) => {
                grammar.remove_type_operator(*name, notation)
            }
            NotationChange::TypeOperator(name, notation) => {
                grammar.add_type_operator(*name, notation)
            }
        }
    }
}

#[derive(Clone)]
pub(super) struct Notations(Table<Current>);

impl Notations {
    pub(super) fn new(imports: &Layers) -> Self {
        Self(Table::new("notation", imports))
    }

    pub(super) fn table(&self) -> &dyn AnyTable {
        &self.0
    }

    pub(super) fn change(&mut self, change: NotationChange) {
        self.0.change(name!("grammar"), change);
    }

    pub(super) fn changes_since(&self, earlier: &Self) -> Vec<&NotationChange> {
        let changes = self.0.changes_since(&earlier.0);
        changes.into_iter().map(|(_, change)| change).collect()
    }

    pub(super) fn grammar(&self) -> &Grammar {
        let grammar = self.0.peek(name!("grammar"));
        &grammar
            .expect("every theory imports the built-in notation")
            .0
    }
}
