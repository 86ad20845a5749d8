//! The prover's integration tests. They are modules of one binary, which is linked once.

mod acceptance;
mod arithmetic;
mod audit;
mod cache;
mod classes;
mod collections;
mod commands;
mod datatypes;
mod explain;
mod faults;
mod harness;
mod imports;
mod language;
mod manual;
mod opentheory;
mod outside_step;
mod random_functions;
mod recursion;
mod scripts;
mod search;
mod seeded_bugs;
mod separation;
mod setup;
mod statements;
mod tptp;
mod evaluation;
