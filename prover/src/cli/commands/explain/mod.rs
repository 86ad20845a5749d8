//! `boxwood explain`: runs one proof again, and shows what it used.

mod html;
mod tree;

use std::cell::RefCell;
use std::path::PathBuf;

use clap::Args;

use crate::cli::display::{Console, Results, write_stdout};
use crate::cli::settings::Settings;
use crate::cli::{Exit, outline};
use crate::search::{Account, Limits};
use crate::session::failure::Printer;
use crate::session::report::Status;
use crate::session::{self, Built, Options, Plan, Request};
use crate::syntax::did_you_mean;
use crate::verifier::render::printable;
use tree::Branch;

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// The theory file
    file: PathBuf,
    /// The name of one of its theorems
    name: String,
    /// Write a self-contained page with foldable boxes, in place of the text
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    if arguments.file.extension().is_some_and(|kind| kind == "p") {
        return Err("explain takes a theory; `prove --trace` shows a TPTP problem's search".into());
    }
    let options = arguments.settings.options();
    let (tree, exit) = arguments.settings.pool()?.install(|| {
        let files = [arguments.file.clone()];
        let plan = Plan::load(&Request {
            files: &files,
            keep_files: true,
            roots: &options.roots,
            ..Request::default()
        });
        let console = Console::new(Results::ErrorsOnly);
        let mut built = session::build(plan, &options, &console);
        console.finish("");
        explain(&mut built, &arguments.name, &options)
    })?;
    match &arguments.html {
        Some(path) => session::output::write_atomically(path, &[html::page(&tree).as_bytes()])
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?,
        None => write_stdout(&printable(&tree.text())),
    }
    Ok(exit)
}

fn explain(built: &mut Built, name: &str, options: &Options) -> Result<(Branch, Exit), String> {
    let snapshot = built.logic.snapshot();
    let theory = built
        .wanted
        .first()
        .ok_or("there is no theory to explain")?;
    let report = &built.reports[theory.report];
    let short = name
        .strip_prefix(&format!("{}.", report.theory))
        .unwrap_or(name);
    let theorem = report
        .theorems
        .iter()
        .rfind(|theorem| theorem.name == short)
        .ok_or_else(|| {
            let names = report.theorems.iter().map(|theorem| theorem.name.as_str());
            format!(
                "{} has no theorem {name}{}",
                report.theory,
                did_you_mean(short, names)
            )
        })?;
    let (verdict, exit) = match &theorem.status {
        Status::Proved => ("proved".to_owned(), Exit::Success),
        Status::Conditional(lemma) => (
            format!("rests on {lemma}, which is not proved"),
            Exit::Unproved,
        ),
        Status::Failed(_) => ("failed".to_owned(), Exit::Unproved),
    };
    let mut root = Branch::new(format!("{}.{short}", report.theory), verdict);
    for entry in outline::claims(theory, theorem.span).filter(|entry| entry.reported.is_some()) {
        let (logic, statement) = (snapshot.open(), entry.claim.lemmas()[0].statement);
        let printer = Printer::new(&logic, &entry.job.context.signature, statement);
        root.details.push(printer.print(statement));
        let goals = RefCell::new(Vec::new());
        let tell = |account: &Account| {
            goals
                .borrow_mut()
                .push(tree::goal(&logic, &printer, account))
        };
        let limits = Limits {
            account: Some(&tell),
            ..options.budget.limits()
        };
        // The build has already said how the proof ends.
        session::guarded(|| drop(entry.job.run(&logic, &limits)))?;
        root.branches.append(&mut goals.borrow_mut());
    }
    if let Status::Failed(failure) = &theorem.status {
        root.branches.push(tree::failure(
            failure,
            crate::verifier::render::place(report, failure.span),
        ));
    }
    Ok((root, exit))
}
