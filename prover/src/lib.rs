//! Boxwood's untrusted side: reads theories, searches for proofs and writes certificates.
//!
//! The modules are layers. Each uses only those that come before it in this order: `logic`,
//! `syntax`, `search`, `steps`, `theory`, `build`, `formats`, `cli`.

mod build;
mod cli;
mod formats;
mod logic;
mod search;
mod steps;
mod syntax;
mod theory;

pub use cli::main;
