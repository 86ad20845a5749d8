//! `boxwood stability`: proves each lemma again after changes that should not matter.
//!
//! Changed copies of a lemma go just before it and are not registered, so they see the rules that it
//! sees and alter no other proof. Nothing is written.

use std::path::PathBuf;

use clap::Args;
use rustc_hash::FxHashSet;

use super::build_quietly;
use crate::cli::display::write_stdout;
use crate::cli::settings::Settings;
use crate::cli::{Exit, outline};
use crate::logic::Logic;
use crate::session::report::{Report, Status, TheoremReport};
use crate::session::{self, Built, Options, Overlay, Plan, Request, Wanted, canonical};
use crate::syntax::ast::{CommandKind, Lemma};
use crate::syntax::{self, Span};

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// Theory files or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    settings: Settings,
}

/// Goes at the start of each theory, with `THEORY` replaced by its name.
const UNRELATED: &str = include_str!("unrelated.thy.in");
/// Ends the name of a renamed variable, and of the copy of a lemma that has such variables.
const RENAMED: &str = "_renamed";
/// Ends the name of the copy whose premises are reversed.
const REVERSED: &str = "_reversed";
/// Each change: the suffix of the lemma that has it, and its description.
const CHANGES: [(&str, &str); 3] = [
    (RENAMED, "variables renamed"),
    (REVERSED, "premises reversed"),
    ("", "unrelated rules added"),
];

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let mut options = arguments.settings.options();
    arguments.settings.pool()?.install(|| {
        let (before, exit) = build_quietly(&arguments.paths, &options);
        options.afresh = true;
        let after = build_changed(&before, &options);
        let changes = CHANGES.map(|change| compare(&before, &after, change));
        Ok(changes.into_iter().fold(exit, Exit::max))
    })
}

fn build_changed(before: &Built, options: &Options) -> Built {
    let (mut files, mut overlay) = (Vec::new(), Overlay::default());
    for theory in &before.wanted {
        let report = &before.reports[theory.report];
        files.push(report.path.clone());
        overlay.insert(
            canonical(&report.path),
            changed_text(&before.logic, theory, report),
        );
    }
    let request = Request {
        files: &files,
        overlay,
        roots: &options.roots,
        ..Request::default()
    };
    session::build(Plan::load(&request), options, &())
}

/// Prints the proofs that a change broke, and the greatest change in steps.
fn compare(before: &Built, after: &Built, (suffix, change): (&str, &str)) -> Exit {
    let failed = |theorem: &TheoremReport| matches!(theorem.status, Status::Failed(_));
    let (mut tried, mut broken, mut moved) = (0, 0, 0);
    let mut worst = (0, String::new());
    for old in before.reports.iter().filter(|report| report.named) {
        let new = after.reports.iter().filter(|new| new.theory == old.theory);
        let new: Vec<_> = new.flat_map(|report| &report.theorems).collect();
        for original in old.theorems.iter().filter(|theorem| !failed(theorem)) {
            let name = format!("{}{suffix}", original.name);
            let Some(copy) = new.iter().find(|theorem| theorem.name == name) else {
                continue;
            };
            let (theory, name) = (old.theory, &original.name);
            let (from, to) = (original.effort.steps, copy.effort.steps);
            tried += 1;
            if let Status::Failed(failure) = &copy.status {
                broken += 1;
                write_stdout(&format!(
                    "{change}: {theory}.{name} fails: {}\n",
                    failure.message
                ));
            } else if from != to {
                moved += 1;
                let text = format!("; worst: {theory}.{name}, from {from} to {to} steps");
                worst = worst.max((from.abs_diff(to), text));
            }
        }
    }
    write_stdout(&format!(
        "{change}: {tried} proofs, {broken} broken, {moved} with other step counts{}\n",
        worst.1
    ));
    if broken > 0 {
        Exit::Unproved
    } else {
        Exit::Success
    }
}

/// The text of a theory with the unrelated rules and the copies put in.
fn changed_text(logic: &Logic, theory: &Wanted, report: &Report) -> String {
    let source = report.source.text();
    let (mut text, mut copied) = (String::new(), 0);
    for (index, command) in outline::commands(report).iter().enumerate() {
        text += &source[copied..command.span.start as usize];
        copied = command.span.start as usize;
        if index == 0 {
            text += &UNRELATED.replace("THEORY", report.theory.base());
        }
        let mut claims = outline::claims(theory, command.span);
        if let (CommandKind::Lemma(lemma), Some(entry)) = (&command.kind, claims.next())
            && let (Some(name), None) = (lemma.binding.name, claims.next())
            && let Some((statement, proof)) = statement_and_proof(lemma, source)
        {
            let variables = logic.free_vars(entry.statement);
            let variables = variables.iter().map(|&v| logic.hint(v).as_str()).collect();
            let (name, whole) = (name.name, format!("‹{statement}› {proof}"));
            text += &format!("lemma {name}{RENAMED}: {}\n", rename(&whole, &variables));
            if let Some(statement) = reverse_premises(&statement) {
                text += &format!("lemma {name}{REVERSED}: ‹{statement}› {proof}\n");
            }
        }
    }
    text + &source[copied..]
}

/// The statement and the proof of a lemma in the short form, with escapes turned into symbols.
fn statement_and_proof(lemma: &Lemma, source: &str) -> Option<(String, String)> {
    let plain = |span: Span| syntax::symbols::normalise(&source[span.range()]).into_owned();
    let statement = lemma.shows.first()?.texts.first()?;
    (lemma.fixes.is_empty() && lemma.assumes.is_empty())
        .then(|| (plain(statement.span), plain(lemma.proof.span)))
}

/// Spells each variable backwards after a `z`, which changes the alphabetical order of the variables.
fn rename(text: &str, variables: &FxHashSet<&str>) -> String {
    let in_word = |c: char| (c.is_alphanumeric() && c != 'λ') || "_'⇩@".contains(c);
    let (mut renamed, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(in_word) {
        renamed += &rest[..start];
        rest = &rest[start..];
        let (word, after) = rest.split_at(rest.find(|c| !in_word(c)).unwrap_or(rest.len()));
        let qualified = (renamed.strip_suffix('.')).is_some_and(|before| before.ends_with(in_word));
        renamed += &match variables.contains(word) && !qualified {
            true => format!(
                "z{}{RENAMED}",
                word.chars().rev().collect::<String>().replace('⇩', "")
            ),
            false => word.to_owned(),
        };
        rest = after;
    }
    renamed + rest
}

/// `B ⟹ A ⟹ C` for `A ⟹ B ⟹ C`, if there are several premises.
fn reverse_premises(statement: &str) -> Option<String> {
    let (mut parts, mut depth, mut start) = (Vec::new(), 0, 0);
    for (at, c) in statement.char_indices() {
        let next = at + c.len_utf8();
        match c {
            '(' | '[' | '{' | '⟦' => depth += 1,
            ')' | ']' | '}' | '⟧' => depth -= 1,
            '⋀' if depth == 0 => break,
            '⟹' if depth == 0 && !statement[next..].starts_with('⇩') => {
                parts.push(&statement[start..at]);
                start = next;
            }
            _ => {}
        }
    }
    parts.reverse();
    (parts.len() > 1).then(|| format!("{} ⟹ {}", parts.join(" ⟹ "), &statement[start..]))
}
