//! The simplifier: conditional rewriting to normal form, with congruence rules, splitting and solvers.
//!
//! It leaves the goals that Isabelle's would, since apply scripts depend on them. Every term that it
//! takes or gives is in beta-eta normal form.

mod facts;
mod goal;
mod procedures;
mod rewriter;
mod rules;
mod simpset;
mod solvers;
mod splitter;
mod substitution;

pub(crate) use facts::{fold_fact, reversed, rewrite_fact, unfold_fact, unfold_goal};
pub(crate) use goal::{SimpMode, simplify, split_once};
pub(crate) use simpset::Simpset;
pub(crate) use substitution::substitute;
