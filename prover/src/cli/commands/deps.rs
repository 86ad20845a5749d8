//! `boxwood deps`: a rule for Make for each theory, naming its source and its imports' certificates.
//!
//! The rules carry their own safeguards, so that no Makefile that includes them passes with a failed
//! proof, a forgotten theory or a stale certificate.

use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::Exit;
use crate::cli::display::{Console, Results, write_stdout};
use crate::cli::settings::Roots;
use crate::session::report::Report;
use crate::session::{self, Observer, Plan, Request, Unit, canonical, output};
use crate::syntax::Error;
use crate::verifier::inputs::Inputs;
use crate::verifier::outputs::OutputFolder;

/// The first goal is the default one, so it stands for all certificates.
const PREAMBLE: &str = "\
boxwood-certificates: $(CERTIFICATES)
.PHONY: boxwood-certificates
.DELETE_ON_ERROR:
";

/// A Makefile may keep the output of a call that failed. Then it fails too, and calls again.
const FAILURE_GOAL: &str = "CERTIFICATES += boxwood-deps-failed\n";
const FAILURE_RULES: &str = "\
.PHONY: boxwood-deps-failed boxwood-deps-again
boxwood-deps-failed:
\t@echo 'error: these rules come from a call of boxwood deps that failed' >&2; exit 2
$(lastword $(MAKEFILE_LIST)): $(if $(MAKE_RESTARTS),,boxwood-deps-again)
";

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// Theory files or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The folder of the certificates
    #[arg(long, value_name = "DIR", default_value = "certs")]
    out: PathBuf,
    #[command(flatten)]
    roots: Roots,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let console = Console::new(Results::Omitted);
    let inputs = Inputs::find_theories(&arguments.paths, &console);
    let request = Request {
        files: &inputs.theories,
        roots: &arguments.roots.folders,
        ..Request::default()
    };
    let plan = session::thread_pool(Some(1))?.install(|| Plan::load(&request));
    for report in &plan.refused {
        console.finished(report);
    }
    for unit in plan.units.iter().filter(|unit| unit.incomplete) {
        let missing = unit.remarks.missing.iter();
        let errors = missing.map(|(import, message)| Error::new(import.span, message));
        let (path, source) = (unit.path.clone(), unit.source.clone());
        console.finished(&Report::refused(unit.name, path, source, errors.collect()));
    }
    // After a theory is deleted, Make runs this command and perhaps no other.
    console.show_removed(&OutputFolder::new(&arguments.out, &inputs, &plan).tidy(&console));

    // The library is part of the program, so it is no one's prerequisite.
    let theories: Vec<&Unit> = plan
        .units
        .iter()
        .filter(|unit| !unit.library && !unit.incomplete)
        .collect();
    let target = |unit: &Unit| output::certificate_path(&arguments.out, unit.name);
    let all = words(theories.iter().map(|unit| target(unit)));
    let mut text = format!("CERTIFICATES +={all}\n");
    if console.exit() != Exit::Success {
        text += FAILURE_GOAL;
    }
    text += PREAMBLE;
    for unit in &theories {
        let imports = unit.imports.iter().map(|&import| plan.unit(import));
        let imports = words(imports.filter(|import| !import.library).map(target));
        let (target, source) = (escaped(&target(unit)), escaped(&unit.path));
        text += &format!("{target}: {source}{imports}\n");
    }
    text += &match console.exit() {
        Exit::Success => renewal(&theories, &inputs.folders, &arguments.out),
        _ => FAILURE_RULES.to_owned(),
    };
    write_stdout(&text);
    Ok(console.finish(""))
}

/// Has Make write the file of these rules again, at most once a run, when a theory is edited, added
/// or deleted. A file with a rule of its own may be missing, and then counts as changed.
fn renewal(theories: &[&Unit], folders: &[PathBuf], out: &Path) -> String {
    let out = canonical(out);
    let folders = folders.iter().filter(|folder| canonical(folder) != out);
    // With the dot, a folder is not taken for a goal of the same name.
    let folders = folders.map(|folder| folder.join("."));
    let watched = words(theories.iter().map(|unit| unit.path.clone()).chain(folders));
    format!(
        "BOXWOOD_SOURCES :={watched}\n\
         $(lastword $(MAKEFILE_LIST)): $(if $(MAKE_RESTARTS),,$(BOXWOOD_SOURCES))\n\
         $(BOXWOOD_SOURCES):\n"
    )
}

/// Each path after a space.
fn words(paths: impl Iterator<Item = impl AsRef<Path>>) -> String {
    let word = |path: &Path| format!(" {}", escaped(path));
    paths.map(|path| word(path.as_ref())).collect()
}

/// A path as one word of a rule.
fn escaped(path: &Path) -> String {
    let mut word = String::new();
    for c in path.to_string_lossy().chars() {
        match c {
            ' ' | '#' | ':' => word.push('\\'),
            '$' => word.push('$'),
            _ => {}
        }
        word.push(c);
    }
    word
}
