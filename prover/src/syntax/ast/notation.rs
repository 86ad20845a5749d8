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
        input_only: bool,
        entries: Vec<(Ident, Mixfix)>,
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
