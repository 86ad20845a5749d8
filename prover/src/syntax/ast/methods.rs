//! Isabelle's proof methods. The arguments are only grouped here: each method reads its own.

use super::{FactRef, Ident, Text};
use crate::syntax::Span;

#[derive(Clone, Debug)]
pub(crate) struct Method {
    pub(crate) kind: MethodKind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum MethodKind {
    Call(Call),
    /// `a, b`.
    Sequence(Vec<Method>),
    /// `a; b`: `b` on each goal that `a` leaves.
    OnNewGoals(Vec<Method>),
    /// `a | b`.
    Alternatives(Vec<Method>),
    /// `a?`.
    Optional(Box<Method>),
    /// `a+`.
    Repeated(Box<Method>),
    /// `use facts in a`: with these facts in place of the chained ones.
    Using(Vec<FactRef>, Box<Method>),
    /// `a[n]`: on the first `n` goals alone.
    Restricted(Box<Method>, usize),
}

/// `simp (no_asm) add: a b split: c`, or `rule_tac [2] x = "t" in r`.
#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub(crate) name: Ident,
    /// The words and numbers in parentheses before the arguments: `no_asm`, `asm`, `2`.
    pub(crate) options: Vec<Ident>,
    /// The goals of a `_tac` method, counted from 1. `[!]` has no end.
    pub(crate) goals: Option<(usize, Option<usize>)>,
    pub(crate) sections: Vec<Section>,
}

#[derive(Clone, Debug)]
pub(crate) struct Section {
    /// What stands before the colon, with single spaces: `simp add`, `intro!`, `rule`. It is empty
    /// for the first arguments, and `in` or `for` after those words.
    pub(crate) key: String,
    pub(crate) arguments: Vec<Argument>,
}

/// An argument of a method or of an attribute.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// A word, a number or quoted text. The reader knows whether it is a term or a fact.
    Item {
        text: Text,
        fact: FactRef,
    },
    /// `x = t` or `x ≡ t`. The name is without its `?` and `.0`.
    Assignment(Ident, Text),
    /// `_`.
    Skip,
    And,
}

impl Argument {
    pub(crate) fn text(&self) -> Option<&Text> {
        match self {
            Self::Item { text, .. } => Some(text),
            _ => None,
        }
    }

    pub(crate) fn fact(&self) -> Option<&FactRef> {
        match self {
            Self::Item { fact, .. } => Some(fact),
            _ => None,
        }
    }
}

impl Call {
    pub(crate) fn has_option(&self, option: &str) -> bool {
        self.options.iter().any(|word| word.name == option)
    }

    /// The arguments of all the sections with this key.
    pub(crate) fn arguments<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a Argument> {
        let sections = self
            .sections
            .iter()
            .filter(move |section| section.key == key);
        sections.flat_map(|section| &section.arguments)
    }
}

impl Method {
    /// The method and those inside it, from left to right.
    pub(crate) fn parts(&self) -> Vec<&Method> {
        let inner = match &self.kind {
            MethodKind::Call(_) => &[][..],
            MethodKind::Sequence(parts)
            | MethodKind::OnNewGoals(parts)
            | MethodKind::Alternatives(parts) => parts,
            MethodKind::Optional(inner)
            | MethodKind::Repeated(inner)
            | MethodKind::Using(_, inner)
            | MethodKind::Restricted(inner, _) => std::slice::from_ref(&**inner),
        };
        [self]
            .into_iter()
            .chain(inner.iter().flat_map(Self::parts))
            .collect()
    }

    pub(crate) fn calls(&self) -> Vec<&Call> {
        let parts = self.parts().into_iter();
        let calls = parts.filter_map(|part| match &part.kind {
            MethodKind::Call(call) => Some(call),
            _ => None,
        });
        calls.collect()
    }
}
