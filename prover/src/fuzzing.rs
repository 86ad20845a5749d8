//! Entry points for the targets in `fuzz/`. They exist only in a build by cargo-fuzz.

use crate::commands::elaborate;
use crate::context::Export;
use crate::formats::opentheory::{Replay, article as export, certificate};
use crate::logic::{Logic, base, name};
use crate::search::Limits;
use crate::syntax::{Source, parse_theory};
use crate::theory::Environment;
use boxwood_check::kernel::RuleError;
use boxwood_check::{Cause, Theory, on_large_stack};

/// Enough for the simplest side conditions of definitions, and little enough to keep runs short.
const STEPS: u64 = 20;

/// Reading an article never panics. What it yields is accepted by the checker, and survives export.
pub fn article(input: &[u8]) {
    let lazy = certificate("Fuzzed", input, Replay::Lazy);
    let Ok(bytes) = certificate("Fuzzed", input, Replay::Eager) else {
        return;
    };
    assert!(lazy.is_ok());
    let theory = match Theory::check(&bytes, &[]) {
        Ok(theory) => theory,
        Err(rejection) => {
            let limits = [RuleError::WorkLimit, RuleError::MemoryLimit].map(Cause::Rule);
            return assert!(limits.contains(rejection.cause()), "{rejection}");
        }
    };
    if let Ok(text) = export(&[&bytes]) {
        let again = certificate("Fuzzed", text.as_bytes(), Replay::Lazy).unwrap();
        assert_eq!(
            Theory::check(&again, &[]).unwrap().theorems(),
            theory.theorems()
        );
    }
}

/// Parsing a theory and reading its terms over `HOL.Base` never panics, and errors have a place.
pub fn theory(input: &[u8]) {
    let Ok(source) = Source::decode(input) else {
        return;
    };
    let read = || {
        let (file, mut errors) = parse_theory(&source);
        if let Some(file) = &file {
            let logic = Logic::new();
            base::build(&logic).unwrap();
            let limits = Limits {
                steps: STEPS,
                ..Limits::default()
            };
            let (name, text) = (name!("Fuzzed"), (file, &source));
            let environment = Environment {
                logic: &logic,
                limits: &limits,
                recalled: None,
                offered: &[],
            };
            errors.extend(elaborate(environment, name, text, &[&Export::base(&logic)]).errors);
        }
        for error in errors {
            assert!(source.text().get(error.span.range()).is_some());
        }
    };
    on_large_stack(read).unwrap();
}
