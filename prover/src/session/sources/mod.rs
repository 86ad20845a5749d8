//! Reads the theories that a run needs, and puts them in the order of their imports.
//!
//! A theory is kept only if all that it imports is, and if its name is its file's and no other's.

mod library;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::cache::summary;
use super::report::Report;
use crate::logic::library::PREFIX;
use crate::logic::{Name, base};
use crate::syntax::ast::Ident;
use crate::syntax::{self, Error, Source, Span};
use library::{Library, Origin};
pub(crate) use library::{canonical, folder_of};

/// Texts that stand in for files, such as an editor's unsaved buffers, by canonical path.
pub(crate) type Overlay = FxHashMap<PathBuf, String>;

/// A place in [`Plan::units`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct UnitId(pub(super) usize);

impl UnitId {
    /// `HOL.Base`, which has no source.
    pub(super) const BASE: Self = Self(0);
}

/// A theory to build.
pub(crate) struct Unit {
    /// The full name.
    pub(crate) name: Name,
    pub(crate) path: PathBuf,
    pub(crate) source: Arc<Source>,
    /// Each comes earlier in the plan.
    pub(crate) imports: Vec<UnitId>,
    /// Whether the call names it, and does not just import it.
    pub(crate) named: bool,
    pub(crate) library: bool,
}

impl Unit {
    /// A named file that is no part of a plan.
    pub(crate) fn alone(name: Name, path: &Path, source: Arc<Source>) -> Self {
        Self {
            name,
            path: path.to_owned(),
            source,
            imports: Vec::new(),
            named: true,
            library: false,
        }
    }
}

/// What to load, with all that it imports.
#[derive(Default)]
pub(crate) struct Request<'a> {
    pub(crate) files: &'a [PathBuf],
    /// Whether the caller needs the contexts and claims of `files` afterwards.
    pub(crate) keep_files: bool,
    /// A library theory whose context the caller needs. It comes first among those.
    pub(crate) keep_library: Option<&'a str>,
    pub(crate) overlay: Overlay,
    /// Take imports from the summaries in this folder, and not from the files beside a theory.
    pub(crate) imports: Option<&'a Path>,
}

/// The theories of a run.
pub(crate) struct Plan {
    pub(crate) units: Vec<Unit>,
    /// The theories whose contexts the caller needs afterwards.
    pub(crate) wanted: Vec<UnitId>,
    /// The files that cannot be built, each with the reason.
    pub(crate) refused: Vec<Report>,
}

impl Plan {
    pub(crate) fn load(request: &Request) -> Self {
        let base = Unit {
            name: Name::new(base::THEORY),
            path: Origin::Embedded("Base").path(),
            source: Arc::new(Source::new("")),
            imports: Vec::new(),
            named: false,
            library: true,
        };
        let mut loader = Loader {
            library: Library::for_files(request.files),
            request,
            names: FxHashMap::from_iter([(base.name, UnitId::BASE)]),
            seen: FxHashMap::default(),
            chain: Vec::new(),
            plan: Plan {
                units: vec![base],
                wanted: Vec::new(),
                refused: Vec::new(),
            },
        };
        if let Some(origin) = request
            .keep_library
            .and_then(|name| loader.library.find(name))
        {
            let id = loader.visit(&origin);
            loader.plan.wanted.extend(id);
        }
        for file in request.files {
            if let Some(id) = loader.visit(&Origin::File(file.clone())) {
                loader.plan.units[id.0].named = true;
                if request.keep_files && !loader.plan.wanted.contains(&id) {
                    loader.plan.wanted.push(id);
                }
            }
        }
        loader.plan
    }

    pub(crate) fn unit(&self, id: UnitId) -> &Unit {
        &self.units[id.0]
    }

    pub(crate) fn ids(&self) -> impl DoubleEndedIterator<Item = UnitId> + use<> {
        (0..self.units.len()).map(UnitId)
    }
}

/// Reads a text file, whatever it was saved as.
pub(crate) fn read_source(path: &Path) -> Result<Source, String> {
    let mut bytes = Vec::new();
    let limit = syntax::MAX_FILE_BYTES as u64 + 1;
    std::fs::File::open(path)
        .and_then(|file| file.take(limit).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read the file: {error}"))?;
    Source::decode(&bytes).map_err(|error| error.to_string())
}

struct Loader<'a> {
    library: Library,
    request: &'a Request<'a>,
    plan: Plan,
    names: FxHashMap<Name, UnitId>,
    /// What became of each file that has been read to the end.
    seen: FxHashMap<PathBuf, Option<UnitId>>,
    /// The files being read, each imported by the one before it.
    chain: Vec<PathBuf>,
}

impl Loader<'_> {
    fn visit(&mut self, origin: &Origin) -> Option<UnitId> {
        let identity = origin.identity();
        if let Some(&known) = self.seen.get(&identity) {
            return known;
        }
        let source = match (origin, self.request.overlay.get(&identity)) {
            (_, Some(text)) => Source::decode(text.as_bytes()).map_err(|error| error.to_string()),
            (Origin::File(path), _) => read_source(path),
            (Origin::Summary(path), _) => summary::source(path),
            (Origin::Embedded(file), _) => {
                Source::decode(library::embedded_text(file)).map_err(|error| error.to_string())
            }
        };
        self.chain.push(identity.clone());
        let result = match source.map(Arc::new) {
            Ok(source) => (self.add(origin, &source)).map_err(|errors| (source, errors)),
            Err(message) => {
                let error = Error::new(Span::default(), message);
                Err((Arc::new(Source::new("")), vec![error]))
            }
        };
        self.chain.pop();
        let refuse = |(source, errors)| {
            let name = self.full_name(origin, &stem(&origin.path()));
            let report = Report::refused(name, origin.path(), source, errors);
            self.plan.refused.push(report);
        };
        let id = result.map_err(refuse).ok();
        self.seen.insert(identity, id);
        id
    }

    fn full_name(&self, origin: &Origin, name: &str) -> Name {
        match self.library.holds(origin) {
            true => Name::new(&format!("{PREFIX}{name}")),
            false => Name::new(name),
        }
    }

    fn add(&mut self, origin: &Origin, source: &Arc<Source>) -> Result<UnitId, Vec<Error>> {
        let path = origin.path();
        let (declared, written) = syntax::parse_header(source).map_err(|error| vec![error])?;
        let (mut imports, mut errors) = (Vec::new(), Vec::new());
        if let Err(message) = check_name(&declared.name, &stem(&path)) {
            errors.push(Error::new(declared.span, message));
        }
        for import in &written {
            match self.import(origin, import) {
                Ok(id) if imports.contains(&id) => {}
                Ok(id) => imports.push(id),
                Err(message) => errors.push(Error::new(import.span, message)),
            }
        }
        let name = self.full_name(origin, &declared.name);
        if errors.is_empty()
            && let Some(&other) = self.names.get(&name)
        {
            let other = self.plan.unit(other).path.display();
            let message = format!("two theories are called {name}: this one and {other}");
            errors.push(Error::new(declared.span, message));
        }
        if !errors.is_empty() {
            return Err(errors);
        }
        if imports.is_empty() {
            imports.push(UnitId::BASE);
        }
        let id = UnitId(self.plan.units.len());
        self.names.insert(name, id);
        self.plan.units.push(Unit {
            name,
            path,
            source: Arc::clone(source),
            imports,
            named: false,
            library: self.library.holds(origin),
        });
        Ok(id)
    }

    fn import(&mut self, importer: &Origin, import: &Ident) -> Result<UnitId, String> {
        let written = import.name.strip_suffix(".thy").unwrap_or(&import.name);
        let short = written.rsplit(['/', '.']).next().unwrap_or(written);
        let beside = |name: &str| match (importer, self.request.imports) {
            (_, Some(folder)) if !self.library.holds(importer) => {
                Some(summary::path(folder, short))
                    .filter(|path| path.is_file())
                    .map(Origin::Summary)
            }
            (Origin::File(path), _) => Some(path.with_file_name(format!("{name}.thy")))
                .filter(|path| {
                    path.is_file() || self.request.overlay.contains_key(&library::canonical(path))
                })
                .map(Origin::File),
            _ => None,
        };
        // A theory may share its name with the library theory that it imports.
        let found = beside(written)
            .filter(|origin| stem(&origin.path()) != stem(&importer.path()))
            .or_else(|| self.library.find(short))
            .or_else(|| beside(written))
            .or_else(|| beside(short).filter(|_| !written.contains('/')));
        let Some(origin) = found else {
            return match short {
                "Base" | "Pure" => Ok(UnitId::BASE),
                _ => Err(match self.request.imports {
                    Some(folder) => format!(
                        "missing import {written}: there is no {}",
                        summary::path(folder, short).display()
                    ),
                    None => missing(importer, written, short),
                }),
            };
        };
        let identity = origin.identity();
        if let Some(start) = self.chain.iter().position(|file| *file == identity) {
            let cycle = self.chain[start..].iter().chain([&identity]);
            let cycle: Vec<_> = cycle.map(|file| stem(file)).collect();
            return Err(format!("import cycle: {}", cycle.join(" imports ")));
        }
        self.visit(&origin).ok_or_else(|| {
            let file = origin.path();
            format!(
                "cannot import {short}, because of the error in {}",
                file.display()
            )
        })
    }
}

/// The file's name without its extension.
pub(crate) fn stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}

/// A name that passes is that of a file, so its certificate cannot land outside the output folder.
fn check_name(name: &str, stem: &str) -> Result<(), String> {
    if name.contains(['.', '/', '\\']) {
        Err(format!(
            "{name} cannot be the name of a theory: it holds a dot or a slash"
        ))
    } else if name != stem {
        Err(format!(
            "the theory's name {name} differs from its file's name {stem}: rename one of them"
        ))
    } else {
        Ok(())
    }
}

fn missing(importer: &Origin, written: &str, short: &str) -> String {
    let path = importer.path();
    let neighbours = std::fs::read_dir(library::folder_of(&path)).into_iter();
    let neighbours = (neighbours.flatten().flatten())
        .filter_map(|entry| Some(entry.file_name().to_str()?.strip_suffix(".thy")?.to_owned()))
        .filter(|name| *name != stem(&path));
    let known = neighbours.chain(Library::names().map(String::from));
    format!(
        "missing import {written}: there is no file {} and no library theory {short}{}",
        path.with_file_name(format!("{written}.thy")).display(),
        syntax::did_you_mean(short, known)
    )
}
