//! The prover's integration tests. They are modules of one binary, which is linked once.

mod harness;
mod imports;
mod acceptance;
mod cache;
mod commands;
mod tptp;
mod random_functions;
mod recursion;
