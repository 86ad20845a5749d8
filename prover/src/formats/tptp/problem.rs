//! Gathers a TPTP problem, with the files that it includes, into premises and a conclusion.
//!
//! A formula that an `include` does not select is skipped unread, so it has no effect on the problem.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::lexer::Token;
use super::parser::{Annotated, Input, Parser, Role};
use crate::logic::{Logic, Term};
use crate::session::read_source;
use crate::syntax::{Error, Source, Span};

/// More than any problem library has, and few enough that repeated includes cannot explode.
const MAX_INCLUDES: usize = 1000;
/// Each pair of distinct objects costs a premise.
const MAX_DISTINCT_OBJECTS: usize = 200;
/// The premises nest in the statement of the theorem, and later stages recurse.
const MAX_FORMULAS: usize = 100_000;

pub(super) struct Problem {
    pub(super) source: Arc<Source>,
    pub(super) axioms: Vec<Term>,
    /// The negated conjectures imply the conjectures, or `False` if there are none.
    pub(super) conclusion: Term,
    /// The name of the first conjecture.
    pub(super) conjecture: Option<String>,
    /// Where the problem's own file states its goal.
    pub(super) span: Span,
}

/// An error, and the file that it is in.
pub(super) struct FileError {
    pub(super) path: PathBuf,
    pub(super) source: Arc<Source>,
    pub(super) error: Error,
}

impl Problem {
    pub(super) fn read(logic: &Logic, path: &Path) -> Result<Self, FileError> {
        let mut reader = ProblemReader {
            logic,
            open_files: Vec::new(),
            selections: Vec::new(),
            includes: 0,
            distinct_objects: Vec::new(),
        };
        let (source, formulas) = reader.file(path)?;
        let with_role = |role| formulas.iter().filter(move |f| f.role == role);
        let terms = |role| with_role(role).map(|f| f.formula).collect::<Vec<_>>();
        let mut axioms = terms(Role::Axiom);
        for (index, &a) in reader.distinct_objects.iter().enumerate() {
            let others = reader.distinct_objects[..index].iter();
            axioms.extend(others.map(|&b| logic.not(logic.equation(a, b))));
        }
        let conjecture = with_role(Role::Conjecture).next();
        let goal = match conjecture {
            Some(_) => logic.conj_all(&terms(Role::Conjecture)),
            None => Term::FALSE,
        };
        let stated = conjecture.or_else(|| with_role(Role::NegatedConjecture).next());
        Ok(Self {
            source,
            axioms,
            conclusion: logic.implies_all(&terms(Role::NegatedConjecture), goal),
            conjecture: conjecture.map(|conjecture| conjecture.name.clone()),
            span: stated.map_or_else(Span::default, |formula| formula.span),
        })
    }
}

struct ProblemReader<'a> {
    logic: &'a Logic,
    /// The files being read, each included by the one before it.
    open_files: Vec<PathBuf>,
    /// For each `include` being read that lists names, outermost first, whether each has been met.
    selections: Vec<FxHashMap<String, bool>>,
    includes: usize,
    /// The names in double quotes.
    distinct_objects: Vec<Term>,
}

impl ProblemReader<'_> {
    /// The formulas of a file. Those that it includes have the place of the directive.
    fn file(&mut self, path: &Path) -> Result<(Arc<Source>, Vec<Annotated>), FileError> {
        let (source, unreadable) = match read_source(path) {
            Ok(source) => (Arc::new(source), None),
            Err(message) => (Arc::new(Source::new("")), Some(message)),
        };
        let here = |error| FileError {
            path: path.to_owned(),
            source: Arc::clone(&source),
            error,
        };
        let whole = |message: String| Err(here(Error::new(Span::default(), message)));
        if let Some(message) = unreadable {
            return whole(message);
        }
        self.open_files.extend(path.canonicalize());
        let mut parser = Parser::new(self.logic, source.text()).map_err(here)?;
        let mut formulas = Vec::new();
        while let Some(input) = parser.input(|name| self.selects(name)).map_err(here)? {
            match input {
                Input::Formula(formula) => formulas.push(formula),
                Input::Skipped => {}
                Input::Include { file, selection } => {
                    let found = self.locate(path, file).map_err(here)?;
                    let included = match selection {
                        Some(names) => self.selection(&found, &names, here)?,
                        None => self.file(&found)?.1,
                    };
                    let span = file.span;
                    formulas.extend(included.into_iter().map(|f| Annotated { span, ..f }));
                }
            }
            if formulas.len() > MAX_FORMULAS {
                return whole(format!("more than the limit of {MAX_FORMULAS} formulas"));
            }
        }
        self.open_files.pop();
        parser
            .distinct_objects
            .retain(|term| !self.distinct_objects.contains(term));
        self.distinct_objects.append(&mut parser.distinct_objects);
        if self.distinct_objects.len() > MAX_DISTINCT_OBJECTS {
            return whole(format!(
                "more than the limit of {MAX_DISTINCT_OBJECTS} names in double quotes"
            ));
        }
        if formulas.is_empty() && self.open_files.is_empty() {
            return whole("the problem has no formula".to_owned());
        }
        Ok((Arc::clone(&source), formulas))
    }

    /// The formulas of a file that have these names. `place` puts an error in the including file.
    fn selection(
        &mut self,
        path: &Path,
        names: &[Token],
        place: impl Fn(Error) -> FileError,
    ) -> Result<Vec<Annotated>, FileError> {
        let unmet = names.iter().map(|name| (name.unquoted().to_owned(), false));
        self.selections.push(unmet.collect());
        let (_, formulas) = self.file(path)?;
        let met = self.selections.pop().expect("it was pushed above");
        if let Some(name) = names.iter().find(|name| !met[name.unquoted()]) {
            let message = format!("the included file has no formula {}", name.text);
            return Err(place(Error::new(name.span, message)));
        }
        Ok(formulas)
    }

    /// Whether a formula passes every selection, from the innermost outwards.
    fn selects(&mut self, name: &str) -> bool {
        let mut selections = self.selections.iter_mut().rev();
        selections.all(|names| names.get_mut(name).map(|met| *met = true).is_some())
    }

    /// Looks beside the including file, then in `$TPTP`, then in the folders above the file.
    fn locate(&mut self, includer: &Path, file: Token) -> Result<PathBuf, Error> {
        let name = file.unquoted().replace("\\'", "'");
        let root = std::env::var_os("TPTP").map(PathBuf::from);
        let above = self
            .open_files
            .last()
            .into_iter()
            .flat_map(|f| f.ancestors());
        let folders = includer.parent().into_iter().chain(root.as_deref());
        let mut candidates = folders.chain(above).map(|folder| folder.join(&name));
        self.includes += 1;
        let message = match candidates.find(|path| path.is_file()) {
            None => format!("cannot find {name} beside this file, above it or in $TPTP"),
            Some(path)
                if path
                    .canonicalize()
                    .is_ok_and(|p| self.open_files.contains(&p)) =>
            {
                format!("include cycle: {name} is being read already")
            }
            Some(_) if self.includes > MAX_INCLUDES => {
                format!("more than the limit of {MAX_INCLUDES} includes")
            }
            Some(path) => return Ok(path),
        };
        Err(Error::new(file.span, message))
    }
}
