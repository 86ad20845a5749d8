//! `--unused-hints`: tries each proof again without one line of its script at a time.
//!
//! A line that is not needed stays out while later ones are tried, so all that are named can go at once.

use rayon::prelude::*;

use crate::cli::display::Console;
use crate::cli::outline;
use crate::session::report::Status;
use crate::session::{self, Built, Observer, Options};
use crate::syntax::Span;
use crate::syntax::ast::{CommandKind, Step};

pub(super) fn report(built: &mut Built, options: &Options, console: &Console) {
    let snapshot = built.logic.snapshot();
    for theory in &built.wanted {
        let report = &built.reports[theory.report];
        let commands = outline::commands(report);
        let scripts = commands.iter().filter_map(|command| {
            let CommandKind::Lemma(lemma) = &command.kind else {
                return None;
            };
            let mut results = report.theorems.iter().filter(|t| t.span == command.span);
            let name = &results.clone().next()?.name;
            let script = outline::script(&lemma.proof);
            let went_through = results.all(|t| !matches!(t.status, Status::Failed(_)));
            (went_through && !script.is_empty()).then_some((name, command.span, script))
        });
        let scripts: Vec<_> = scripts.collect();
        console.queued(scripts.len());
        let unused = scripts.par_iter().map(|&(name, span, script)| {
            let holds_without = |skipped: &[Span]| {
                outline::claims(theory, span).all(|entry| {
                    let (logic, limits) = (snapshot.open(), options.budget.limits());
                    session::guarded(|| entry.job.run_without(&logic, &limits, skipped).is_ok())
                        == Ok(true)
                })
            };
            let mut skipped = Vec::new();
            prune(script, &mut skipped, &holds_without);
            console.attempted();
            (name, skipped)
        });
        for (name, spans) in unused.collect::<Vec<_>>() {
            for span in spans {
                console.show_unused_hint(report, name, span);
            }
        }
    }
}

/// Adds to `skipped` the lines that can go. The block of a line that cannot is looked into.
fn prune(steps: &[Step], skipped: &mut Vec<Span>, holds_without: &dyn Fn(&[Span]) -> bool) {
    let start = skipped.len();
    // A line may serve only later ones, as `@obtain` does, so the later ones are tried first.
    for step in steps.iter().rev() {
        skipped.push(step.span);
        if !holds_without(skipped) {
            skipped.pop();
            prune(step.block.as_deref().unwrap_or(&[]), skipped, holds_without);
        }
    }
    skipped[start..].sort();
}
