//! `boxwood import` and `boxwood export`: OpenTheory articles to and from certificates.
//!
//! A wrong inference gives status 1, and text that is no article gives status 2.

use std::path::PathBuf;

use clap::Args;
use rayon::prelude::*;

use crate::cli::Exit;
use crate::cli::display::{write_stderr, write_stdout};
use crate::formats::opentheory::{self, Error, Written};
use crate::session;
use crate::verifier::render::printable;

#[derive(Args)]
pub(in crate::cli) struct Import {
    /// Articles of version 5 or 6. NAME.art becomes NAME.cert
    #[arg(required = true, value_name = "ARTICLE")]
    articles: Vec<PathBuf>,
    /// Where to write the certificates
    #[arg(long, value_name = "DIR", default_value = "certs")]
    out: PathBuf,
}

#[derive(Args)]
pub(in crate::cli) struct Export {
    /// A certificate, with those of its imports beside it
    certificate: PathBuf,
    /// The article to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

pub(super) fn import(arguments: &Import) -> Result<Exit, String> {
    let mut names: Vec<_> = arguments
        .articles
        .iter()
        .map(|a| session::stem(a))
        .collect();
    names.sort();
    if let Some([name, _]) = names.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(format!("two articles are called {name}"));
    }
    let import = |article: &PathBuf| opentheory::import(article, &arguments.out);
    let import_all = || arguments.articles.par_iter().map(import).collect();
    let results: Vec<_> = session::thread_pool(None)?.install(import_all);
    for (article, result) in arguments.articles.iter().zip(&results) {
        if result.as_ref().is_ok_and(|done| done.theorems == 0) {
            let article = article.display();
            write_stderr(&printable(&format!("warning: {article} has no theorem\n")));
        }
    }
    Ok(results.iter().map(show).fold(Exit::Success, Exit::max))
}

pub(super) fn export(arguments: &Export) -> Result<Exit, String> {
    let export = || opentheory::export(&arguments.certificate, &arguments.out);
    let result = session::thread_pool(Some(1))?.install(export);
    if result.as_ref().is_ok_and(|done| done.assumptions > 0) {
        write_stderr("warning: what the certificates assume is an axiom of the article\n");
    }
    Ok(show(&result))
}

fn show(result: &Result<Written, Error>) -> Exit {
    match result {
        Ok(done) => {
            let (path, theorems) = (done.path.display(), done.theorems);
            let text = format!(
                "{path}: {theorems} theorems, {} assumptions\n",
                done.assumptions
            );
            write_stdout(&printable(&text));
            Exit::Success
        }
        Err(error) => {
            write_stderr(&printable(&format!("error: {error}\n")));
            if error.is_rejection() {
                Exit::Unproved
            } else {
                Exit::Error
            }
        }
    }
}
