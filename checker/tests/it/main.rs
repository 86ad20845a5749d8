//! The checker's tests. They write certificates by hand, so they owe nothing to the prover.

mod axioms;
mod command_line;
mod definitions;
mod draft;
mod hostile;
mod lock;
mod rules;
mod show;
mod substitution;
mod terms;
