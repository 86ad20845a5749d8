//! `boxwood stats`: how much help the prover needed, counted as in the paper, and what proving cost.
//!
//! A step is a definition that is not a procedure, a stated theorem, or an intermediate goal.

use std::collections::BTreeMap;
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::build_quietly;
use crate::cli::display::{json, write_stdout};
use crate::cli::settings::Settings;
use crate::cli::{Exit, outline};
use crate::logic::{Claim, Logic, TypeName};
use crate::proof::Entry;
use crate::session::report::Report;
use crate::session::{Wanted, canonical, folder_of};
use crate::syntax::ast::{
    Command, CommandKind, FunctionKind, Opening, Proof, Step, StepKind, SyntaxCommand,
};

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// Theory files or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Print one JSON object for each row
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Default, Serialize)]
#[serde(tag = "kind", rename = "stats")]
struct Row {
    folder: String,
    imperative_lines: usize,
    definitions: usize,
    theorems: usize,
    steps: usize,
    lines: usize,
    millis: f64,
    search_steps: u64,
    certificate_bytes: usize,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let options = arguments.settings.options();
    arguments.settings.pool()?.install(|| {
        let (built, exit) = build_quietly(&arguments.paths, &options);
        let mut rows: BTreeMap<PathBuf, Row> = BTreeMap::new();
        let mut total = Row::named("total".into());
        for theory in &built.wanted {
            let report = &built.reports[theory.report];
            let folder = canonical(folder_of(&report.path));
            let name = folder.file_name().unwrap_or_default().to_string_lossy();
            let row = Row::named(name.into_owned());
            for row in [rows.entry(folder).or_insert(row), &mut total] {
                row.add(&built.logic, theory, report);
            }
        }
        let rows: Vec<Row> = rows.into_values().chain([total]).collect();
        write_stdout(&match arguments.json {
            true => rows.iter().map(json::encode).collect(),
            false => table(&rows),
        });
        Ok(exit)
    })
}

impl Row {
    fn named(folder: String) -> Self {
        Self {
            folder,
            ..Self::default()
        }
    }

    fn add(&mut self, logic: &Logic, theory: &Wanted, report: &Report) {
        let text = report.source.text();
        self.lines += text.lines().count();
        self.certificate_bytes += report.certificate_bytes.unwrap_or(0);
        for theorem in &report.theorems {
            self.millis += theorem.effort.micros as f64 / 1000.0;
            self.search_steps += theorem.effort.steps;
        }
        for command in outline::commands(report) {
            let (mut definitions, theorems, proof) = count(&command);
            let mut claims = outline::claims(theory, command.span);
            if definitions > 0 && claims.any(|entry| defines_procedure(logic, entry)) {
                let lines = text[command.span.range()].lines();
                self.imperative_lines += lines.filter(|line| !line.trim().is_empty()).count();
                definitions = 0;
            }
            self.definitions += definitions;
            self.theorems += theorems;
            self.steps += definitions + theorems + proof.map_or(0, |p| goals(outline::script(p)));
        }
    }
}

/// The definitions that a command makes, the theorems that it states, and its proof.
fn count(command: &Command) -> (usize, usize, Option<&Proof>) {
    match &command.kind {
        CommandKind::Definition(_)
        | CommandKind::Datatype(_)
        | CommandKind::Record(_)
        | CommandKind::Inductive(_)
        | CommandKind::Syntax(SyntaxCommand::Abbreviation { .. }) => (1, 0, None),
        CommandKind::TypeDef(typedef) => (1, 0, Some(&typedef.proof)),
        CommandKind::Function(function) => match &function.kind {
            FunctionKind::Function { termination, .. } => (1, 0, termination.as_ref()),
            _ => (1, 0, None),
        },
        CommandKind::Instantiation(instantiation) => (0, 1, Some(&instantiation.proof)),
        CommandKind::Instance { proof, .. } => (0, 1, Some(proof)),
        CommandKind::Interpretation(interpretation) => (0, 1, Some(&interpretation.proof)),
        CommandKind::Open(Opening::Locale { .. }) => (1, 0, None),
        CommandKind::Lemma(lemma) => {
            let statements = lemma.shows.iter().map(|group| group.texts.len());
            (0, statements.sum(), Some(&lemma.proof))
        }
        _ => (0, 0, None),
    }
}

fn goals(script: &[Step]) -> usize {
    let count = |step: &Step| {
        use StepKind::{Case, Have, Obtain};
        let own = matches!(step.kind, Have { .. } | Case(_) | Obtain { .. });
        usize::from(own) + step.block.as_deref().map_or(0, goals)
    };
    script.iter().map(count).sum()
}

fn defines_procedure(logic: &Logic, entry: &Entry) -> bool {
    let Claim::Constants { constants, .. } = &entry.claim else {
        return false;
    };
    constants.iter().any(|&(_, variable)| {
        let (_, result) = logic.strip_fun(logic.type_of(variable));
        logic.type_operator(result) == Some(TypeName::Heap.name())
    })
}

fn table(rows: &[Row]) -> String {
    let heading = [
        "",
        "#Imp",
        "#Def",
        "#Thm",
        "#Step",
        "Ratio",
        "#LOC",
        "lemma ms",
        "search steps",
        "certificate kB",
    ];
    let cells = |row: &Row| {
        let ratio = match row.imperative_lines {
            0 => "-".to_owned(),
            lines => format!("{:.2}", row.steps as f64 / lines as f64),
        };
        [
            row.folder.clone(),
            row.imperative_lines.to_string(),
            row.definitions.to_string(),
            row.theorems.to_string(),
            row.steps.to_string(),
            ratio,
            row.lines.to_string(),
            format!("{:.0}", row.millis),
            row.search_steps.to_string(),
            row.certificate_bytes.div_ceil(1000).to_string(),
        ]
    };
    let mut lines = vec![heading.map(String::from)];
    lines.extend(rows.iter().map(cells));
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let mut text = String::new();
    for line in &lines {
        for (column, cell) in line.iter().enumerate() {
            let width = width(column).unwrap_or(0);
            text += &match column {
                0 => format!("{cell:width$}"),
                _ => format!("  {cell:>width$}"),
            };
        }
        text.push('\n');
    }
    text
}
