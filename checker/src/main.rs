//! `boxwood-check`: replays certificates, and reports on what they prove.
//!
//! The exit status is 0 only if every certificate was replayed and every condition asked for holds.
#![forbid(unsafe_code)]

mod lock;

use boxwood_check::{Folder, certificates_in, escaped, show};
use std::io::{ErrorKind, Write};
use std::{path::PathBuf, process::ExitCode};

const USAGE: &str = include_str!("usage.txt");
const VERSION: &str = concat!("boxwood-check ", env!("CARGO_PKG_VERSION"), "\n");

#[derive(Default)]
struct Options {
    certificates: Vec<PathBuf>,
    json: bool,
    allow_assumptions: bool,
    show: Vec<String>,
    depth: Option<usize>,
    write_lock: Option<PathBuf>,
    locks: Vec<PathBuf>,
}

/// What goes to standard output, and the reasons for rejection.
#[derive(Default)]
struct Report {
    output: String,
    faults: Vec<String>,
}

/// The error is a wrong call.
type Call<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let mut report = Report::default();
    let mut outcome = run(&mut report);
    match std::io::stdout().write_all(report.output.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => outcome = Err(error.into()),
        _ => {}
    }
    for fault in &report.faults {
        note(&format!("rejected: {fault}\n"));
    }
    if let Err(error) = &outcome {
        note(&format!("error: {error}\n"));
    }
    match (&report.faults[..], outcome) {
        ([], Ok(())) => ExitCode::SUCCESS,
        ([], Err(_)) => ExitCode::from(2),
        _ => ExitCode::from(1),
    }
}

/// Writes to standard error. If that fails, the exit status still tells the verdict.
fn note(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

fn run(report: &mut Report) -> Call<()> {
    let mut arguments = std::env::args_os().skip(1);
    let mut options = Options::default();
    while let Some(argument) = arguments.next() {
        let lacking = format!("{argument:?} needs a value");
        let mut value = || arguments.next().ok_or(&*lacking);
        match &*argument.to_string_lossy() {
            "-h" | "--help" => report.output = USAGE.into(),
            "-V" | "--version" => report.output = VERSION.into(),
            "--json" => options.json = true,
            "--allow-assumptions" => options.allow_assumptions = true,
            "--show" => options.show.push(value()?.to_string_lossy().into()),
            "--depth" => {
                let depth = value()?.to_string_lossy().parse();
                options.depth = Some(depth.or(Err("--depth needs a number"))?);
            }
            "--write-lock" => options.write_lock = Some(value()?.into()),
            "--lock" => options.locks.push(value()?.into()),
            flag if flag.starts_with('-') => Err(format!("unknown option {flag:?}\n\n{USAGE}"))?,
            _ => options.certificates.extend(expand(argument.into())?),
        }
        if !report.output.is_empty() {
            return Ok(());
        }
    }
    if options.certificates.is_empty() {
        Err(format!("no certificate given\n\n{USAGE}"))?;
    }
    check(&options, report)
}

/// The certificates that a path names, of which there is at least one.
fn expand(path: PathBuf) -> Call<Vec<PathBuf>> {
    let fault = |error| format!("{path:?}: {error}");
    if !path.metadata().map_err(fault)?.is_dir() {
        return Ok(vec![path]);
    }
    let found = Some(certificates_in(&path).map_err(fault)?).filter(|all| !all.is_empty());
    Ok(found.ok_or(format!("no certificate found in {path:?}"))?)
}

fn check(options: &Options, report: &mut Report) -> Call<()> {
    let (mut folder, mut named) = (Folder::default(), Vec::new());
    for path in &options.certificates {
        match folder.check(path) {
            Ok(theory) => named.push(theory),
            Err(rejection) => report.faults.push(format!("{path:?}: {rejection}")),
        }
    }
    let plain = !options.json && options.show.is_empty();
    for theory in named.iter().filter(|_| plain || options.json) {
        let (t, i) = (theory.theorems(), theory.inferences());
        let a = theory.assumptions().len();
        report.output += &if options.json {
            let name = serde_json::Value::from(theory.name());
            format!(r#"{{"theory":{name},"theorems":{t},"assumptions":{a},"inferences":{i}}}"#)
        } else {
            let name = escaped(theory.name());
            format!("{name}: {t} theorems, {a} assumptions, {i} inferences")
        };
        report.output.push('\n');
    }
    for theory in folder.theories() {
        let (name, unproved) = (escaped(theory.name()), theory.unproved().join("\n  "));
        let listing = format!("{name} declares without proof:\n  {unproved}\n");
        match plain {
            _ if unproved.is_empty() => {}
            true => report.output += &listing,
            false => note(&listing),
        }
        if !options.allow_assumptions && !theory.assumptions().is_empty() {
            let fault = format!("{name} has assumptions, and --allow-assumptions is not given");
            report.faults.push(fault);
        }
    }
    for path in &options.locks {
        lock::verify(&folder, path, &mut report.faults)?;
    }
    for wanted in &options.show {
        let before = (report.output.len(), report.faults.len());
        for theory in folder.theories() {
            match show(&folder, theory, wanted, options.depth.unwrap_or(usize::MAX)) {
                Ok(text) => report.output += &text,
                Err(rejection) => report.faults.push(format!("{wanted}: {rejection}")),
            }
        }
        if before == (report.output.len(), report.faults.len()) {
            Err(format!("no checked theory declares {wanted:?}"))?;
        }
    }
    match &options.write_lock {
        Some(path) => lock::write(&folder, &named, path, &mut report.faults),
        None => Ok(()),
    }
}
