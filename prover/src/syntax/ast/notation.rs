//! The commands that change only names and notation.

use serde::{Deserialize, Serialize};

use super::{Declaration, Ident, Text, TypeHead};
use crate::syntax::Span;

#[derive(Clone, Debug)]
pub(crate) enum SyntaxCommand {
    /// `abbreviation`; with `(input)` it is never printed.
    Abbreviation {
        constant: Option<Declaration>,
        equation: Text,
        input_only: bool,
    },
    TypeSynonym {
        head: TypeHead,
        body: Text,
    },
    /// `notation c (mixfix) and …`, or `no_notation` when `add` is false.
    Notation {
        add: bool,
        mode: Mode,
        entries: Vec<(Ident, Mixfix)>,
    },
    /// `type_notation` or `no_type_notation`.
    TypeNotation {
        add: bool,
        entries: Vec<(Ident, Mixfix)>,
    },
    Nonterminals(Vec<Ident>),
    /// `adhoc_overloading c f g and …`: each constant, and what it may mean.
    Variants(Vec<(Ident, Vec<Ident>)>),
    /// `syntax` or `no_syntax`.
    Syntax {
        add: bool,
        mode: Mode,
        entries: Vec<Declaration>,
    },
    /// `translations` or `no_translations`.
    Translations {
        add: bool,
        rules: Vec<Translation>,
    },
    HideConstants {
        hiding: Hiding,
        names: Vec<Ident>,
    },
    /// `unhide_const Theory.c`: undoes `hide_const (open) c`.
    UnhideConstants(Vec<Ident>),
    /// `qualify_const Q c d`: these may also be written `Q.c` and `Q.d`.
    QualifyConstants {
        qualifier: Ident,
        names: Vec<Ident>,
    },
    /// `implicit_dictionary c d`: the leading `'a dict` arguments of these are no longer written.
    ImplicitDictionary(Vec<Ident>),
    /// An import that was not found. From here on, any unknown name may be one of its constants.
    MissingImport(Ident),
}

/// What a notation is for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mode {
    pub(crate) is_read: bool,
    pub(crate) is_printed: bool,
}

/// `"left" ⇌ "right"`, or one with `⇀` or `↽`.
#[derive(Clone, Debug)]
pub(crate) struct Translation {
    pub(crate) left: Text,
    pub(crate) right: Text,
    pub(crate) mode: Mode,
}

/// What `hide_const` takes from a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Hiding {
    All,
    /// `(open)`: the qualified name still works.
    Unqualified,
    /// `(unapplied)`: the plain name still works before an argument.
    Unapplied,
}

#[derive(Clone, Debug)]
pub(crate) struct Mixfix {
    pub(crate) kind: MixfixKind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum MixfixKind {
    Template {
        template: String,
        arguments: Vec<u16>,
        priority: u16,
    },
    Infix {
        symbol: String,
        left: u16,
        right: u16,
        priority: u16,
    },
    Binder {
        symbol: String,
        body: u16,
        priority: u16,
    },
}
