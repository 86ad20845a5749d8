//! The checker's tests. They write certificates by hand, so they owe nothing to the prover.

mod axioms;
mod budget;
mod command_line;
mod definitions;
mod draft;
mod fixture;
mod hostile;
mod kernel;
mod lock;
mod model;
mod mutation;
mod restate;
mod rules;
mod show;
mod substitution;
mod terms;
