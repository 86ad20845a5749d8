//! Locales, `context` blocks and interpretations.
//!
//! A block is flat in the list of commands: one that opens it, its body, and `CommandKind::End`.

use super::{Binding, ClassDeclaration, Command, Declaration, Ident, Proof, Statements, Text};

#[derive(Clone, Debug)]
pub(crate) enum Opening {
    /// `locale name = expression + elements`. A bundle and an experiment are locales too.
    Locale {
        name: Ident,
        header: Header,
    },
    Class(ClassDeclaration),
    /// `context name begin`, or the `(in name)` of one command. The name `-` is the theory itself.
    Target(Ident),
    /// `context fixes … assumes … begin`. It imports nothing.
    Context(Header),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Header {
    pub(crate) imports: Expression,
    pub(crate) fixes: Vec<Declaration>,
    /// Types for parameters of the imports.
    pub(crate) constrains: Vec<Declaration>,
    /// Those after `defines` too.
    pub(crate) assumes: Vec<Statements>,
    /// What `notes` and `includes` stand for.
    pub(crate) notes: Vec<Command>,
}

/// `p: a x y + b where z = t for x y`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Expression {
    pub(crate) instances: Vec<LocaleInstance>,
    pub(crate) variables: Vec<Declaration>,
}

#[derive(Clone, Debug)]
pub(crate) struct LocaleInstance {
    /// With whether it may be left out, as in `p?:`.
    pub(crate) qualifier: Option<(Ident, bool)>,
    pub(crate) locale: Ident,
    /// `None` for `_`.
    pub(crate) positional: Vec<Option<Text>>,
    pub(crate) named: Vec<(Ident, Text)>,
}

/// `interpretation`, `global_interpretation` or `sublocale`.
#[derive(Clone, Debug)]
pub(crate) struct Interpretation {
    pub(crate) is_sublocale: bool,
    pub(crate) expression: Expression,
    pub(crate) defines: Vec<InstanceDefinition>,
    pub(crate) rewrites: Vec<Statements>,
    pub(crate) proof: Proof,
}

/// `name [attributes]: c = "t"`, after the `defines` of an interpretation.
#[derive(Clone, Debug)]
pub(crate) struct InstanceDefinition {
    pub(crate) binding: Binding,
    pub(crate) constant: Declaration,
    pub(crate) value: Text,
}
