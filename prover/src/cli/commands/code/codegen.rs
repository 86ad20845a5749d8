//! `boxwood codegen`: writes a library crate with what a theory exports.
//!
//! It replaces only files that an earlier run has written.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Tried, with_theory, write};
use crate::cli::Exit;
use crate::cli::display::write_stdout;
use crate::cli::settings::Settings;
use crate::codegen::{self, Crate, Documentation};
use crate::logic::{ConstName, Lemma, Name};
use crate::verifier::render::{printable, short_name};

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// A theory with `export_code … in Rust`
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// The folder of the crate
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    settings: Settings,
}

pub(in crate::cli) fn run(
    Arguments {
        file,
        out,
        settings,
    }: &Arguments,
) -> Result<Exit, String> {
    with_theory(file, settings, |theory| {
        let (logic, context) = (&theory.built.logic, theory.context);
        let constants = context.code.exports(logic, context.theory);
        if constants.is_empty() {
            return Err(format!(
                "{} exports nothing; add `export_code NAME … in Rust` to it",
                file.display()
            ));
        }
        let program =
            codegen::exports(logic, context, constants).map_err(|refusal| refusal.to_string())?;
        theory.require_proved(&program)?;
        let triples = proved_triples(theory);
        let describe = |constant| {
            let signature = &context.signature;
            let ty = signature
                .constant(logic, constant)
                .map(|found| signature.print_type(logic, found.ty));
            let own = triples
                .iter()
                .filter(|&&(procedure, _)| procedure == constant);
            let line = |(_, lemma): &(Name, Lemma)| {
                format!(
                    "{}: {}",
                    short_name(lemma.name),
                    signature.print(logic, lemma.statement)
                )
            };
            Documentation {
                ty: ty.unwrap_or_default(),
                triples: own.map(line).collect(),
            }
        };
        replace(
            &Crate::library(&program, context.theory.base(), describe),
            out,
        )?;
        let names = Vec::from_iter(constants.iter().map(|constant| constant.base()));
        write_stdout(&printable(&format!(
            "wrote {} with {}\n",
            out.display(),
            names.join(", ")
        )));
        Ok(Exit::Success)
    })
}

/// The user's named triples that were proved, each with its procedure.
fn proved_triples(theory: &Tried) -> Vec<(Name, Lemma)> {
    let logic = &theory.built.logic;
    let lemmas = theory
        .context
        .facts
        .iter(logic)
        .flat_map(|(_, lemmas)| lemmas);
    let with_procedure = |&lemma: &Lemma| {
        let (_, conclusion) = logic.strip_implies(lemma.statement);
        let [_, command, _] = logic.as_call(ConstName::HoareTriple.name(), conclusion)?;
        let is_proved = !lemma.name.is_in_library() && theory.failure_under(lemma.name).is_none();
        is_proved.then_some((logic.head_constant(command)?, lemma))
    };
    let mut triples = Vec::from_iter(lemmas.filter_map(with_procedure));
    triples.sort_by_key(|(_, lemma)| lemma.name.as_str());
    triples.dedup();
    triples
}

fn replace(generated: &Crate, folder: &Path) -> Result<(), String> {
    let is_ours =
        |path: &Path| std::fs::read_to_string(path).is_ok_and(|text| Crate::is_generated(&text));
    let paths = Vec::from_iter(generated.files.iter().map(|(path, _)| folder.join(path)));
    if let Some(path) = paths.iter().find(|path| path.exists() && !is_ours(path)) {
        return Err(format!(
            "{} was not written by boxwood, so it is left as it is; choose another `--out`",
            path.display()
        ));
    }
    for path in Crate::optional_paths().map(|path| folder.join(path)) {
        if !paths.contains(&path) && is_ours(&path) {
            std::fs::remove_file(&path)
                .map_err(|error| format!("cannot remove {}: {error}", path.display()))?;
        }
    }
    write(generated, folder)
}
