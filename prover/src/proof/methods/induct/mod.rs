//! Induction, coinduction and case analysis. The goals and the named cases are Isabelle's, down to
//! the order of their parameters and premises, since proofs refer to those.

mod application;
mod arguments;
pub(crate) mod attributes;
mod cases;
mod coinduction;
mod equations;
mod induction;
mod motive;
mod naming;
mod normal_form;
mod outline;
mod tactics;

pub(super) use cases::{cases, coinduct};
pub(super) use coinduction::coinduction;
pub(super) use induction::induct;
pub(super) use tactics::{case_tac, ind_cases, induct_tac};
