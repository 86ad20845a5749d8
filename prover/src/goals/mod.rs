//! Goals, facts and resolution, as Isabelle's methods know them.
//!
//! A tactic takes a [`ProofTree`] and one of its open [`Goal`]s, and gives the goals that replace it.
//! Trees are cheap to clone, which is how tactics backtrack. All terms are in normal form.

mod bindings;
mod composition;
mod environment;
mod fact;
mod insertion;
mod instance;
mod resolution;
mod tree;
mod unification;
mod variants;

pub(crate) use bindings::{Bindings, collect_unknowns};
pub(crate) use composition::{compose, elimination_form, renamed};
pub(crate) use environment::{Failed, Memory, TacticContext};
pub(crate) use fact::{Fact, Schematic};
pub(crate) use insertion::{insert, monomorphic};
pub(crate) use instance::{Instantiated, RuleInstance};
pub(crate) use resolution::{
    Mode, Outcome, as_cut, assumption, by_premises, resolve, resolve_with,
};
pub(crate) use tree::{Goal, ProofTree};
pub(crate) use unification::{could_unify, unify};

pub(crate) type Result<T> = std::result::Result<T, Failed>;
