//! The grammar of terms and types, which theories extend with notation.
//!
//! The parser follows Isabelle's priorities. Where Isabelle lets types choose between two readings,
//! it takes the tighter one and records the choice, so that type inference can ask for the other.
//! A text that this quick parser cannot read goes to the thorough one, which knows every reading.

mod big_operators;
mod brackets;
mod builtin;
mod chart;
mod forms;
mod grammar;
mod indices;
mod lexer;
mod nonterminals;
mod notation;
mod parser;
mod production;
pub(crate) mod readings;
mod record_table;
mod records;
mod strings;
mod translations;
mod tree;
mod types;

pub(crate) use grammar::Grammar;
pub(crate) use indices::STRUCTURE;
pub(crate) use nonterminals::SyntaxRule;
pub(crate) use notation::{Notation, Piece};
pub(crate) use record_table::{FieldNames, RecordNames};
pub(crate) use strings::ALL_STRINGS;
pub(crate) use translations::{PrintedForm, Slot, TranslationText};
pub(crate) use tree::{Candidates, Node, NodeId, Tree, TypeExpression, TypeName};

/// The priority of `f x`.
pub(crate) const APPLICATION: u16 = 999;

/// The priority of `xs[i := x]` and `f(x := y)`.
pub(crate) const UPDATE: u16 = 900;

/// The priority of `if`, `let`, `case` and the quantifiers.
pub(crate) const BINDING_FORM: u16 = 10;

/// The priority of `λx. t` and of `t :: type`.
pub(crate) const LAMBDA: u16 = 3;

/// The priority of `=`, `<` and `∈`. An operator of this priority may bound a quantifier.
pub(crate) const RELATION: u16 = 50;

/// How deep a term may be. A command of a do-block takes two levels, an element of a list one.
const MAX_DEPTH: u32 = 20_000;
