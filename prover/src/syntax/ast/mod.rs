//! The commands of a theory file, as the outer parser gives them.
//!
//! Names are normalised (`\<alpha>` is `α`) but not resolved. Terms and types are still [`Text`].

mod classes;
mod definitions;
mod lifting;
mod locales;
mod methods;
mod notation;
mod plans;
mod proofs;
mod records;
mod setup;
mod types;

pub(crate) use classes::*;
pub(crate) use definitions::*;
pub(crate) use lifting::*;
pub(crate) use locales::*;
pub(crate) use methods::*;
pub(crate) use notation::*;
pub(crate) use plans::*;
pub(crate) use proofs::*;
pub(crate) use records::*;
pub(crate) use setup::*;
pub(crate) use types::*;
use ustr::Ustr;

use super::symbols::normalise;
use super::{Error, Span};
use crate::logic::Name;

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
    /// The text as a name, which is the same however its symbols are spelt.
    pub(crate) fn as_name(&self) -> Name {
        Name::new(&normalise(self.text.trim()))
    }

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
    Termination(Termination),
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
    Lemmas(Vec<Noted>),
    NamedTheorems(Vec<Ident>),
    /// `declare a [x] b [y]`.
    Declare(Vec<FactRef>),
    /// `declare [[print_trace]]`.
    Options(Vec<Attribute>),
    Setup(Ml),
    Value(Text),
    /// `export_code` for Rust, with its constants.
    Export(Vec<Text>),
    /// A command that changes only names and notation: hand it to `Signature::apply`.
    Syntax(SyntaxCommand),
    TypeDecl(TypeHead),
    Axiomatization(Axiomatization),
    /// Opens a block. The commands up to the matching `End` are its body.
    Open(Opening),
    End,
    Interpretation(Interpretation),
    Unbundle(Vec<Ident>),
    Lifting(Lifting),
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
    /// The same, grouped as those of a method are. Empty if they have another form.
    pub(crate) sections: Vec<Section>,
}

/// `name`, `name(2)`, `name(1,3-4) [attributes]`.
#[derive(Clone, Debug)]
pub(crate) struct FactRef {
    pub(crate) name: Ident,
    /// Counted from 1, with ranges spelt out. Empty means all.
    pub(crate) selection: Vec<usize>,
    /// Whether the selection goes on to the last theorem, as `(2-)` does.
    pub(crate) is_open_ended: bool,
    /// If the name is quoted, it may be the statement of the fact instead.
    pub(crate) literal: Option<Text>,
    pub(crate) attributes: Vec<Attribute>,
}

impl FactRef {
    pub(crate) fn named(name: Ident) -> Self {
        Self {
            name,
            selection: Vec::new(),
            is_open_ended: false,
            literal: None,
            attributes: Vec::new(),
        }
    }

    /// The selected ones of the theorems that the name stands for.
    pub(crate) fn select<T: Clone>(&self, all: &[T]) -> Result<Vec<T>, Error> {
        let Some(&last) = self.selection.last() else {
            return Ok(all.to_vec());
        };
        let rest = (last + 1..=all.len()).filter(|_| self.is_open_ended);
        let select = |number: usize| {
            let found = number.checked_sub(1).and_then(|index| all.get(index));
            found.cloned().ok_or_else(|| {
                let (name, count) = (self.name.name, all.len());
                let message = format!("`{name}` has no theorem number {number}: it has {count}");
                Error::new(self.name.span, message)
            })
        };
        self.selection
            .iter()
            .copied()
            .chain(rest)
            .map(select)
            .collect()
    }
}

impl Attribute {
    /// The arguments of the sections with this key.
    pub(crate) fn items<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Argument> {
        let sections = self
            .sections
            .iter()
            .filter(move |section| section.key == key);
        sections.flat_map(|section| &section.arguments)
    }

    /// The name with its modifier, as a method's key has them: `intro!`, `simp del`.
    pub(crate) fn words(&self) -> String {
        let name = self.name.name;
        match self.arguments.first().map(|first| &*first.text) {
            Some(sign @ ("!" | "?")) => format!("{name}{sign}"),
            Some("del") => format!("{name} del"),
            _ => name.to_string(),
        }
    }

    /// Whether this word or sign follows the name, as `del` or `!` may.
    pub(crate) fn has(&self, word: &str) -> bool {
        self.arguments
            .iter()
            .any(|argument| &*argument.text == word)
    }
}
