//! `boxwood deps`: a rule for Make for each theory, naming its source and its imports' certificates.
//!
//! The library is part of the program, so it is no one's prerequisite.

use std::path::{Path, PathBuf};

use clap::Args;

use super::Exit;
use super::console::{Console, Results, write_stdout};
use super::inputs::Inputs;
use crate::session::{Observer, Plan, Request, Unit, output};

#[derive(Args)]
pub(super) struct Arguments {
    /// Theory files or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The folder of the certificates
    #[arg(long, value_name = "DIR", default_value = "certs")]
    out: PathBuf,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let console = Console::new(Results::Omitted);
    let files = Inputs::theories(&arguments.paths, &console);
    let request = Request {
        files: &files,
        ..Request::default()
    };
    let plan = crate::session::thread_pool(Some(1))?.install(|| Plan::load(&request));
    for report in &plan.refused {
        console.finished(report);
    }
    let target = |unit: &Unit| escaped(&output::certificate_path(&arguments.out, unit.name));
    let own = || plan.units.iter().filter(|unit| !unit.library);
    let all: String = own().map(|unit| format!(" {}", target(unit))).collect();
    write_stdout(&format!("CERTIFICATES +={all}\n"));
    for unit in own() {
        let imports = unit.imports.iter().map(|&import| plan.unit(import));
        let imports = imports.filter(|import| !import.library);
        let imports: String = imports.map(|unit| format!(" {}", target(unit))).collect();
        let (target, source) = (target(unit), escaped(&unit.path));
        write_stdout(&format!("{target}: {source}{imports}\n"));
    }
    Ok(console.finish(""))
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
