//! The expressions of `setup`.

use ustr::Ustr;

use super::{FactRef, Text};
use crate::syntax::Span;

/// An expression of the `setup` language.
#[derive(Clone, Debug)]
pub(crate) struct Ml {
    pub(crate) kind: MlKind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum MlKind {
    Name(Ustr),
    String(Text),
    Number(i64),
    List(Vec<Ml>),
    /// Never of one element.
    Tuple(Vec<Ml>),
    /// `f a b`: the head is not itself an application. `a |> f` is read as `f a`.
    Apply(Box<Ml>, Vec<Ml>),
    /// `f #> g #> h`, in the order in which they act. `g o f` is read as `f #> g`.
    Then(Vec<Ml>),
    /// `a @ b` on lists.
    Append(Vec<Ml>),
    /// `@{thm n}`.
    Theorem(FactRef),
    /// `@{thms a b}`.
    Theorems(Vec<FactRef>),
    /// `@{term "…"}`, `@{term_pat "…"}`, `@{prop "…"}`, `@{const_name c}`.
    Term(Text),
    /// `@{typ "…"}`, `@{typ_pat "…"}`, `@{type_name t}`.
    Type(Text),
}
