//! `boxwood find`: searches the facts of the library, or of a theory, by name and by pattern.
//!
//! A fact is listed only if it matches every query.

use std::path::PathBuf;

use clap::Args;
use rustc_hash::FxHashSet;

use crate::cli::Exit;
use crate::cli::display::{Console, Results, write_stderr, write_stdout};
use crate::cli::settings::Settings;
use crate::context::Context;
use crate::infer::{Reader, Scope};
use crate::logic::{Lemma, Logic, Name, Subst, Term, TermKind};
use crate::session::{self, Plan, Request};
use crate::syntax::ast::Text;
use crate::syntax::{Span, did_you_mean, symbols};
use crate::verifier::render::{printable, short_name};

/// The library theory that imports all the others.
const WHOLE_LIBRARY: &str = "SepAuto";
/// In a pattern, an unknown name this long is taken for a typo if it is close to that of a constant.
const SHORTEST_TYPO: usize = 3;

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// Part of a name (nth_append), a constant, a pattern ("length (_ @ _)"), or a .thy file to
    /// search with its imports in place of the library. A fact is listed if it meets every query
    #[arg(required = true, value_name = "QUERY")]
    queries: Vec<String>,
    #[command(flatten)]
    settings: Settings,
}

enum Query {
    /// Part of a fact's name, or else this constant in its statement.
    Word(String, Option<Name>),
    Pattern(Term),
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let (files, queries): (Vec<_>, Vec<_>) =
        (arguments.queries.iter()).partition(|query| query.ends_with(".thy"));
    let files: Vec<PathBuf> = files.into_iter().map(PathBuf::from).collect();
    if files.len() > 1 {
        return Err("give one theory to search, which may import others".into());
    }
    let options = arguments.settings.options();
    arguments.settings.pool()?.install(|| {
        let plan = Plan::load(&Request {
            files: &files,
            keep_files: true,
            keep_library: files.is_empty().then_some(WHOLE_LIBRARY),
            roots: &options.roots,
            ..Request::default()
        });
        // A theory is searched while its proofs are being written, so their failures are not shown.
        let console = Console::new(Results::ErrorsOnly);
        let built = session::build(plan, &options, &console);
        console.finish("");
        let theory = built.wanted.first().ok_or("there is no theory to search")?;
        list(&built.logic, &theory.context, &queries)
    })
}

fn list(logic: &Logic, context: &Context, texts: &[&String]) -> Result<Exit, String> {
    let queries = texts.iter().map(|text| Query::read(logic, context, text));
    let queries = queries.collect::<Result<Vec<_>, _>>()?;
    let mut found: Vec<Lemma> = Vec::new();
    for (name, lemmas) in context.facts.iter(logic) {
        for &lemma in lemmas {
            let meets = |query: &Query| query.matches(logic, name.as_str(), lemma);
            if queries.iter().all(meets) {
                found.push(lemma);
            }
        }
    }
    // Exact names come first, and then short statements, which tend to be the general ones.
    let exact = |name: &str| texts.iter().any(|text| name.ends_with(&format!(".{text}")));
    found.sort_by_cached_key(|lemma| {
        (
            !exact(lemma.name.as_str()),
            logic.size(lemma.statement),
            lemma.name,
        )
    });
    found.dedup();
    for lemma in &found {
        let name = short_name(lemma.name);
        let kinds = context.rules.describe(logic, lemma.name).join(", ");
        let kinds = if kinds.is_empty() {
            "not registered"
        } else {
            &kinds
        };
        let statement = context.signature.print(logic, lemma.statement);
        write_stdout(&printable(&format!("{name} [{kinds}]\n  {statement}\n")));
    }
    if found.is_empty() {
        let names = || context.facts.iter(logic).map(|(name, _)| name.as_str());
        let suggest = |query: &Query| match query {
            Query::Word(word, None) => Some(did_you_mean(word, names()))
                .filter(|text| !text.is_empty())
                .unwrap_or_else(|| context.signature.suggest_constant(word, &[])),
            _ => String::new(),
        };
        let suggestions: String = queries.iter().map(suggest).collect();
        write_stderr(&format!("no fact matches{suggestions}\n"));
        return Ok(Exit::Unproved);
    }
    Ok(Exit::Success)
}

impl Query {
    fn read(logic: &Logic, context: &Context, text: &str) -> Result<Self, String> {
        let (word, signature) = (symbols::normalise(text), &context.signature);
        if word != "_"
            && word
                .chars()
                .all(|c| c.is_alphanumeric() || "_.'⇩".contains(c))
        {
            return Ok(Self::Word(
                word.to_string(),
                signature.resolve_constant(&word),
            ));
        }
        let source = Text {
            text: text.into(),
            span: Span::new(0, text.len()),
        };
        let scope = Scope::default();
        let read = Reader::new(logic, signature, &scope).term(&source).read();
        let read = read.map_err(|error| format!("in the pattern `{text}`: {error}"))?;
        let pattern = logic.normalize(read.terms[0]);
        for variable in logic.free_vars(pattern) {
            let name = logic.hint(variable).as_str();
            let suggestion = signature.suggest_constant(name, &[]);
            let written = word.contains(name) && !word.contains(&format!("?{name}"));
            if written && name.len() >= SHORTEST_TYPO && !suggestion.is_empty() {
                return Err(format!(
                    "unknown constant `{name}`{suggestion} A variable can be written `?{name}`."
                ));
            }
        }
        Ok(Self::Pattern(pattern))
    }

    fn matches(&self, logic: &Logic, name: &str, lemma: Lemma) -> bool {
        let holds = |wanted: &dyn Fn(Term) -> bool| has_subterm(logic, lemma.statement, wanted);
        match self {
            Self::Word(word, constant) => {
                name.contains(word)
                    || (word.contains('.') && lemma.name.as_str().contains(word))
                    || (constant.is_some() && holds(&|part| logic.head_constant(part) == *constant))
            }
            Self::Pattern(pattern) => {
                holds(&|part| logic.match_term(*pattern, part, &mut Subst::default()))
            }
        }
    }
}

/// Whether some subterm satisfies `wanted`. Binders are opened with free variables.
fn has_subterm(logic: &Logic, term: Term, wanted: &dyn Fn(Term) -> bool) -> bool {
    let (mut pending, mut seen) = (vec![logic.normalize(term)], FxHashSet::default());
    while let Some(part) = pending.pop() {
        match logic.kind(part) {
            _ if !seen.insert(part) => {}
            _ if wanted(part) => return true,
            TermKind::App(function, argument) => pending.extend([function, argument]),
            TermKind::Abs(..) => pending.extend(logic.open(part).map(|(_, body)| body)),
            _ => {}
        }
    }
    false
}
