//! `boxwood codegen` and `boxwood run`: prove a theory, and make a crate of what was proved.
//!
//! A lemma that failed stops neither, unless the code would rest on it.

pub(super) mod codegen;
pub(super) mod run;

use std::path::{Path, PathBuf};

use crate::cli::Exit;
use crate::cli::display::{Console, Results};
use crate::cli::settings::Settings;
use crate::codegen::{Crate, Program};
use crate::context::Context;
use crate::logic::Name;
use crate::session::{self, Built, Plan, Request};
use crate::verifier::render::short_name;

/// A theory whose proofs have all been tried.
struct Tried<'a> {
    built: &'a Built,
    context: &'a Context,
}

/// Builds one theory, and hands it to `work` unless it has an error.
fn with_theory(
    file: &Path,
    settings: &Settings,
    work: impl FnOnce(&Tried) -> Result<Exit, String> + Send,
) -> Result<Exit, String> {
    let options = settings.options();
    settings.pool()?.install(|| {
        let plan = Plan::load(&Request {
            files: &[PathBuf::from(file)],
            keep_files: true,
            ..Request::default()
        });
        let console = Console::new(Results::ErrorsOnly);
        let built = &session::build(plan, &options, &console);
        match (console.finish(""), built.wanted.first()) {
            (Exit::Error, _) | (_, None) => Ok(Exit::Error),
            (_, Some(theory)) => work(&Tried {
                built,
                context: &theory.context,
            }),
        }
    })
}

impl Tried<'_> {
    /// The failed lemma that this one is or rests on.
    fn failure_under(&self, lemma: Name) -> Option<Name> {
        let mut unproved = self
            .built
            .reports
            .iter()
            .flat_map(|report| &report.unproved);
        unproved
            .find(|&&(found, _)| found == lemma)
            .map(|&(_, cause)| cause)
    }

    fn require_proved(&self, program: &Program) -> Result<(), String> {
        let Some((lemma, cause)) =
            (program.lemmas.iter()).find_map(|&lemma| Some((lemma, self.failure_under(lemma)?)))
        else {
            return Ok(());
        };
        let why = match lemma == cause {
            true => "is not proved".to_owned(),
            false => format!("rests on the unproved `{}`", short_name(cause)),
        };
        Err(format!(
            "the code needs the equation `{}`, which {why}; `boxwood prove` says more",
            short_name(lemma)
        ))
    }
}

/// Writes the files of a crate. One that is as it should be keeps its time, so Cargo does not rebuild.
fn write(generated: &Crate, folder: &Path) -> Result<(), String> {
    for (path, text) in &generated.files {
        let path = folder.join(path);
        if std::fs::read_to_string(&path).is_ok_and(|old| old == *text) {
            continue;
        }
        std::fs::create_dir_all(path.parent().unwrap_or(folder))
            .and_then(|()| std::fs::write(&path, text))
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    }
    Ok(())
}
