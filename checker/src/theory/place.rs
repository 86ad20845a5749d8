//! The declarations of a theory: where each is, of what kind, and which names it introduces.

use super::Theory;
use crate::escape::escaped;
use crate::reader::text;
use boxwood_cert_format::{Declaration, Hash, NameId, Tables};

/// A declaration, by its position in its theory.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) theory: &'a Theory,
    /// The position of its block in the certificate.
    pub(crate) block: usize,
    /// Its position among the declarations of that block.
    pub(super) index: usize,
}

/// Tells places apart in a set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct PlaceKey {
    theory: Hash,
    block: usize,
    index: usize,
}

impl<'a> Place<'a> {
    /// The tables that the declaration's indices point into.
    pub(crate) fn tables(self) -> &'a Tables {
        &self.theory.interfaces[self.block].tables
    }

    pub(crate) fn declaration(self) -> &'a Declaration {
        &self.theory.interfaces[self.block].declarations[self.index]
    }

    pub(crate) fn kind(self) -> Kind {
        match self.declaration() {
            Declaration::Theorem(..) => Kind::Theorem,
            Declaration::Assumption(..) => Kind::Assumption,
            Declaration::Constants(..) => Kind::Constants,
            Declaration::Type(..) => Kind::Type,
            Declaration::ConstantParameter(..) => Kind::ConstantParameter,
            Declaration::TypeParameter(..) => Kind::TypeParameter,
        }
    }

    /// The first name that the declaration introduces.
    pub(crate) fn name(self) -> &'a str {
        title(self.tables(), self.declaration())
    }

    /// Its kind and its name, as in `theorem List.rev_rev`.
    pub(crate) fn heading(self) -> String {
        format!("{} {}", self.kind().word(), escaped(self.name()))
    }

    pub(crate) fn key(self) -> PlaceKey {
        PlaceKey {
            theory: self.theory.hash,
            block: self.block,
            index: self.index,
        }
    }
}

/// The variants of [`Declaration`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Theorem,
    Assumption,
    Constants,
    Type,
    ConstantParameter,
    TypeParameter,
}

impl Kind {
    /// How the kind is printed. The word is hashed too, so changing it would break every lock.
    pub(crate) fn word(self) -> &'static str {
        match self {
            Kind::Theorem => "theorem",
            Kind::Assumption => "assumption",
            Kind::Constants => "constant",
            Kind::Type => "type",
            Kind::ConstantParameter => "constant parameter",
            Kind::TypeParameter => "type parameter",
        }
    }
}

/// The namespaces. One name may be declared once in each.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Space {
    Type,
    Constant,
    /// Theorems and assumptions.
    Theorem,
}

/// The names that a declaration introduces.
pub(crate) fn declared_names(declaration: &Declaration) -> Vec<(Space, NameId)> {
    match declaration {
        Declaration::Theorem(name, ..) => vec![(Space::Theorem, *name)],
        Declaration::Assumption(name, _) => vec![(Space::Theorem, *name)],
        Declaration::Constants(constants, ..) => constants
            .iter()
            .map(|constant| (Space::Constant, constant.name))
            .collect(),
        Declaration::Type(definition, _) => vec![
            (Space::Type, definition.name),
            (Space::Constant, definition.abs),
            (Space::Constant, definition.rep),
        ],
        Declaration::ConstantParameter(name, _) => vec![(Space::Constant, *name)],
        Declaration::TypeParameter(name, _) => vec![(Space::Type, *name)],
    }
}

/// The first name that a declaration introduces, for messages. It is empty if there is none.
pub(crate) fn title<'a>(tables: &'a Tables, declaration: &Declaration) -> &'a str {
    match declared_names(declaration).first() {
        Some(&(_, id)) => text(tables, id).unwrap_or(""),
        None => "",
    }
}
