//! The commands of a theory file, as the outer parser gives them.
//!
//! Names are normalised (`\<alpha>` is `α`) but not resolved. Terms and types are still [`Text`].

mod classes;
mod definitions;
mod locales;
mod notation;
mod proofs;
mod records;
mod setup;
mod types;

pub(crate) use classes::*;
pub(crate) use definitions::*;
pub(crate) use locales::*;
pub(crate) use notation::*;
pub(crate) use proofs::*;
pub(crate) use records::*;
pub(crate) use setup::*;
pub(crate) use types::*;
use ustr::Ustr;

use super::Span;

/// A name, possibly qualified (`List.map`, `tree.induct`) or a type variable (`'a`).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ident {
    pub(crate) name: Ustr,
    pub(crate) span: Span,
}

/// An unparsed term or type, without its quotes. Byte `i` of `text` is at `span.start + i`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    pub(crate) text: Box<str>,
    pub(crate) span: Span,
}

impl Text {
    /// The names in it, and the parts of the qualified ones.
    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        (self.text).split(|c: char| !(c.is_alphanumeric() || "_'⇩".contains(c)))
    }
}

/// `axiomatization`, or with no axioms `consts`.
#[derive(Clone, Debug)]
pub(crate) struct Axiomatization {
    pub(crate) constants: Vec<Declaration>,
    pub(crate) axioms: Vec<Statements>,
}

#[derive(Clone, Debug)]
pub(crate) struct TheoryFile {
    pub(crate) name: Ident,
    pub(crate) commands: Vec<Command>,
}

#[derive(Clone, Debug)]
pub(crate) struct Command {
    pub(crate) kind: CommandKind,
    /// From the keyword to the last token, proof included.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum CommandKind {
    /// `chapter`, `section` and so on; `level` 0 is a chapter. `text` gives no command.
    Heading {
        level: u8,
        title: String,
    },
    Definition(Definition),
    TypeDef(TypeDef),
    Datatype(Datatype),
    Record(Record),
    Function(Function),
    Inductive(Inductive),
    Subclass(Subclass),
    Inversion(Inversion),
    Instantiation(Instantiation),
    /// `instance t :: (heap) heap PROOF`, outside an instantiation.
    Instance {
        arity: Arity,
        proof: Proof,
    },
    Lemma(Lemma),
    /// `lemmas name [attributes] = facts`.
    Lemmas {
        binding: Binding,
        facts: Vec<FactRef>,
    },
    /// `declare a [x] b [y]`.
    Declare(Vec<FactRef>),
    /// `declare [[print_trace]]`.
    Options(Vec<Attribute>),
    Setup(Ml),
    Value(Text),
    /// A command that changes only names and notation: hand it to `Signature::apply`.
    Syntax(SyntaxCommand),
    TypeDecl(TypeHead),
    Axiomatization(Axiomatization),
    /// Opens a block. The commands up to the matching `End` are its body.
    Open(Opening),
    End,
    Interpretation(Interpretation),
    /// A command that is faulty or not supported. Its error has been reported.
    Unread,
}

/// `name :: "type" (mixfix)`: a constant being introduced, or a fixed variable.
#[derive(Clone, Debug)]
pub(crate) struct Declaration {
    pub(crate) name: Ident,
    pub(crate) ty: Option<Text>,
    pub(crate) mixfix: Option<Mixfix>,
}

/// `name [attributes]:`, where either part may be missing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Binding {
    pub(crate) name: Option<Ident>,
    pub(crate) attributes: Vec<Attribute>,
}

/// `rewrite`, `simp del`, `print_trace = false`. Arguments are kept as words, without quotes.
#[derive(Clone, Debug)]
pub(crate) struct Attribute {
    pub(crate) name: Ident,
    pub(crate) arguments: Vec<Text>,
}

/// `name`, `name(2)`, `name(1,3-4) [attributes]`.
#[derive(Clone, Debug)]
pub(crate) struct FactRef {
    pub(crate) name: Ident,
    /// Counted from 1, with ranges spelt out. Empty means all.
    pub(crate) selection: Vec<usize>,
    pub(crate) attributes: Vec<Attribute>,
}
