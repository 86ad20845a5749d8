//! Checks certificates, and then each condition that the options ask for.
//!
//! A fault does not stop the run, so one rejection hides no other verdict.

use crate::error::CallError;
use crate::lock;
use crate::options::Options;
use crate::report::{Report, note};
use boxwood_check::{Folder, Theory, escaped};
use std::sync::Arc;

pub fn run(options: &Options, report: &mut Report) -> Result<(), CallError> {
    let mut folder = Folder::default();
    let named = replay_certificates(&mut folder, options, report);
    for theory in &named {
        summarise(theory, options, report);
    }
    // The imports count here too.
    for theory in folder.theories() {
        list_unproved(theory, options, report);
        if !options.allow_assumptions {
            refuse_assumptions(theory, report);
        }
    }
    for path in &options.locks {
        lock::verify(&folder, path, report)?;
    }
    for name in &options.show {
        show(&folder, name, options.depth.unwrap_or(usize::MAX), report)?;
    }
    if let Some(path) = &options.write_lock {
        lock::write(&folder, &named, path, report)?;
    }
    Ok(())
}

/// Checks the certificates that the options name, and gives those that are accepted.
fn replay_certificates(
    folder: &mut Folder,
    options: &Options,
    report: &mut Report,
) -> Vec<Arc<Theory>> {
    let mut accepted = Vec::new();
    for path in &options.certificates {
        match folder.check(path) {
            Ok(theory) => accepted.push(theory),
            Err(rejection) => report.fault(format!("{path:?}: {rejection}")),
        }
    }
    accepted
}

/// Prints the line with a theory's counts. `--show` leaves it out, unless `--json` asks for it.
fn summarise(theory: &Theory, options: &Options, report: &mut Report) {
    let theorems = theory.theorems();
    let assumptions = theory.assumptions().len();
    let inferences = theory.inferences();
    if options.json {
        let name = serde_json::Value::from(theory.name());
        let counts = format!(
            r#""theorems":{theorems},"assumptions":{assumptions},"inferences":{inferences}"#
        );
        report.output(&format!("{{\"theory\":{name},{counts}}}\n"));
    } else if options.show.is_empty() {
        let name = escaped(theory.name());
        let counts =
            format!("{theorems} theorems, {assumptions} assumptions, {inferences} inferences");
        report.output(&format!("{name}: {counts}\n"));
    }
}

/// Lists a theory's assumptions and parameters, on standard error if the output has another purpose.
fn list_unproved(theory: &Theory, options: &Options, report: &mut Report) {
    let unproved = theory.unproved();
    if unproved.is_empty() {
        return;
    }
    let mut listing = format!("{} declares without proof:\n", escaped(theory.name()));
    for line in unproved {
        listing += &format!("  {line}\n");
    }
    if options.json || !options.show.is_empty() {
        note(&listing);
    } else {
        report.output(&listing);
    }
}

fn refuse_assumptions(theory: &Theory, report: &mut Report) {
    if !theory.assumptions().is_empty() {
        let name = escaped(theory.name());
        report.fault(format!(
            "{name} has assumptions, and --allow-assumptions is not given"
        ));
    }
}

/// Describes `name` in each checked theory that declares it.
fn show(folder: &Folder, name: &str, depth: usize, report: &mut Report) -> Result<(), CallError> {
    let mut is_declared = false;
    for theory in folder.theories() {
        match boxwood_check::show(folder, theory, name, depth) {
            Ok(text) if text.is_empty() => continue,
            Ok(text) => report.output(&text),
            Err(rejection) => report.fault(format!("{name}: {rejection}")),
        }
        is_declared = true;
    }
    if !is_declared {
        return Err(CallError::NotDeclared(name.into()));
    }
    Ok(())
}
