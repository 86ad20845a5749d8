//! Reads the theories that a run needs, and puts them in the order of their imports.
//!
//! A theory is kept only if the imports that exist are, and if its name is its file's and no other's.
//! One with a missing import is read without it, and gets no certificate.

mod import;
mod library;
mod roots;
mod sessions;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cache::summary;
use super::report::Report;
use crate::logic::library::PREFIX;
use crate::logic::{Name, base};
use crate::syntax::ast::Ident;
use crate::syntax::{self, Error, Source, Span, Warning};
use import::{Counterpart, Import, MAIN, Place};
use library::{Library, Origin};
pub(crate) use library::{canonical, folder_of};
use roots::Roots;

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
    pub(crate) remarks: Remarks,
    /// Whether it lacks an import, or imports a theory that does.
    pub(crate) incomplete: bool,
}

/// What there is to say about the imports of a theory that is read all the same.
#[derive(Debug, Default)]
pub(crate) struct Remarks {
    /// Each import that was not found, with the message for it.
    pub(crate) missing: Vec<(Ident, String)>,
    pub(crate) warnings: Vec<Warning>,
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
            remarks: Remarks::default(),
            incomplete: false,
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
    /// Where to find Isabelle's theories and other sessions, before those of the environment.
    pub(crate) roots: &'a [PathBuf],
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
            remarks: Remarks::default(),
            incomplete: false,
        };
        let mut loader = Loader {
            library: Library::for_files(request.files),
            request,
            roots: Roots::new(request.roots),
            named: (request.files.iter())
                .map(|file| (canonical(file), file.clone()))
                .collect(),
            foreign: FxHashSet::default(),
            qualified: FxHashMap::default(),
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
    roots: Roots,
    /// The files of the call, by identity.
    named: FxHashMap<PathBuf, PathBuf>,
    /// The theories of other sessions, by identity.
    foreign: FxHashSet<PathBuf>,
    /// The theories that cannot have their plain name, by identity.
    qualified: FxHashMap<PathBuf, Name>,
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
            false => (self.qualified.get(&origin.identity()).copied()).unwrap_or(Name::new(name)),
        }
    }

    fn add(&mut self, origin: &Origin, source: &Arc<Source>) -> Result<UnitId, Vec<Error>> {
        let path = origin.path();
        let (declared, written) = syntax::parse_header(source).map_err(|error| vec![error])?;
        let (mut imports, mut errors) = (Vec::new(), Vec::new());
        if let Err(message) = check_name(&declared.name, &stem(&path)) {
            errors.push(Error::new(declared.span, message));
        }
        let mut remarks = Remarks::default();
        for import in &written {
            match self.import(origin, import, &mut remarks) {
                Ok(ids) => {
                    for id in ids {
                        if !imports.contains(&id) {
                            imports.push(id);
                        }
                    }
                }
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
            let missing = remarks.missing.into_iter();
            errors.extend(missing.map(|(import, message)| Error::new(import.span, message)));
            return Err(errors);
        }
        if imports.is_empty() {
            imports.push(UnitId::BASE);
        }
        let id = UnitId(self.plan.units.len());
        self.names.insert(name, id);
        let incomplete =
            !remarks.missing.is_empty() || imports.iter().any(|&id| self.plan.unit(id).incomplete);
        self.plan.units.push(Unit {
            name,
            path,
            source: Arc::clone(source),
            imports,
            named: false,
            library: self.library.holds(origin),
            remarks,
            incomplete,
        });
        Ok(id)
    }

    /// The theories that an import stands for.
    fn import(
        &mut self,
        importer: &Origin,
        written: &Ident,
        remarks: &mut Remarks,
    ) -> Result<Vec<UnitId>, String> {
        let path = importer.path();
        let import = Import::new(&written.name, &path);
        let origins = match self.locate(importer, &import) {
            Some(Found::Theory(origin)) => vec![origin],
            Some(Found::Base) => return Ok(vec![UnitId::BASE]),
            Some(Found::Library(counterpart)) => {
                if counterpart == Counterpart::Partial {
                    let message = format!(
                        "{} is read as Main: there are no rational, real or complex numbers",
                        import.written
                    );
                    let span = written.span;
                    remarks.warnings.push(Warning { span, message });
                }
                let own = import.may_be_in_library().then_some(import.short);
                let names = [Some(MAIN), own].into_iter().flatten();
                names.filter_map(|name| self.library.find(name)).collect()
            }
            None => {
                if let Some(folder) = self.request.imports {
                    let summary = summary::path(folder, import.short);
                    let (written, summary) = (import.written, summary.display());
                    return Err(format!("missing import {written}: there is no {summary}"));
                }
                let message = missing(importer, &import, self.roots.is_empty());
                remarks.missing.push((*written, message));
                Vec::from_iter(self.library.find(MAIN))
            }
        };
        let visit = |origin: &Origin| self.visit_import(origin, &import);
        origins.iter().map(visit).collect()
    }

    fn locate(&self, importer: &Origin, import: &Import) -> Option<Found> {
        let (path, short) = (importer.path(), import.short);
        let is_library = self.library.holds(importer);
        let summaries = self.request.imports.filter(|_| !is_library);
        let beside = |name: &str| match (importer, summaries) {
            (_, Some(folder)) => Some(summary::path(folder, short))
                .filter(|path| path.is_file())
                .map(Origin::Summary),
            (Origin::File(path), _) => Some(path.with_file_name(format!("{name}.thy")))
                .filter(|path| {
                    path.is_file() || self.request.overlay.contains_key(&canonical(path))
                })
                .map(Origin::File),
            _ => None,
        };
        let elsewhere = || match import.place {
            _ if summaries.is_some() || is_library || short == MAIN => None,
            Place::Near => roots::in_own_session(&path, short).map(Origin::File),
            Place::Relative => None,
            Place::Rooted(path) => self.roots.by_path(path).map(Origin::File),
            Place::Session(session) => {
                (self.roots.by_session(&path, session, short)).map(Origin::File)
            }
        };
        let in_library = || (self.library.find(short)).filter(|_| import.may_be_in_library());
        let counterpart = import.counterpart().filter(|_| !is_library);
        match counterpart {
            Some(Counterpart::Own) if import.is_library_name() && in_library().is_some() => {
                return in_library().map(Found::Theory);
            }
            Some(own @ (Counterpart::Own | Counterpart::Partial)) if short != "Base" => {
                return Some(Found::Library(own));
            }
            _ => {}
        }
        // A theory may share its name with the one that it imports.
        let is_other = |origin: &Origin| origin.identity() != importer.identity();
        let file = beside(import.written)
            .filter(|origin| summaries.is_none() || stem(&origin.path()) != stem(&path))
            .filter(is_other)
            .or_else(|| elsewhere().filter(is_other));
        // A session may lead to a theory of Isabelle's that the library stands for.
        if let Some(Origin::File(file)) = file.as_ref().filter(|_| !is_library)
            && let Some(own) = Import::new(short, file).counterpart()
            && own != Counterpart::Supplied
        {
            return Some(Found::Library(own));
        }
        let is_qualified = matches!(import.place, Place::Session(_));
        (file.map(Found::Theory))
            .or_else(|| in_library().and(counterpart).map(Found::Library))
            .or_else(|| in_library().map(Found::Theory))
            .or_else(|| beside(import.written).map(Found::Theory))
            .or_else(|| (beside(short).filter(|o| is_qualified && is_other(o))).map(Found::Theory))
            .or_else(|| import.last_resort().map(Found::Library))
            .or_else(|| matches!(short, "Base" | "Pure").then_some(Found::Base))
    }

    fn visit_import(&mut self, origin: &Origin, import: &Import) -> Result<UnitId, String> {
        let (identity, short) = (origin.identity(), import.short);
        if let Some(start) = self.chain.iter().position(|file| *file == identity) {
            let cycle = self.chain[start..].iter().chain([&identity]);
            let cycle: Vec<_> = cycle.map(|file| stem(file)).collect();
            return Err(format!("import cycle: {}", cycle.join(" imports ")));
        }
        // A file that the call names keeps the path by which it was named.
        let named = self.named.get(&identity).cloned().map(Origin::File);
        let is_foreign = matches!(import.place, Place::Rooted(_) | Place::Session(_))
            || self
                .chain
                .last()
                .is_some_and(|importer| self.foreign.contains(importer));
        if named.is_none() && is_foreign && matches!(origin, Origin::File(_)) {
            self.foreign.insert(identity.clone());
            self.qualify_on_clash(&identity, short);
        }
        self.visit(named.as_ref().unwrap_or(origin)).ok_or_else(|| {
            let file = origin.path();
            format!(
                "cannot import {short}, because of the error in {}",
                file.display()
            )
        })
    }

    /// A theory of another session is called `Folder.Name` if a theory of the run has its name.
    fn qualify_on_clash(&mut self, identity: &Path, short: &str) {
        let mut files = self.named.keys().chain(&self.chain);
        if files.any(|file| stem(file) == short) || self.names.contains_key(&Name::new(short)) {
            let name = Name::new(&format!("{}.{short}", stem(folder_of(identity))));
            if !name.is_in_library() {
                self.qualified.insert(identity.to_owned(), name);
            }
        }
    }
}

/// What an import stands for.
enum Found {
    Theory(Origin),
    Library(Counterpart),
    Base,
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

fn missing(importer: &Origin, import: &Import, has_no_root: bool) -> String {
    let (path, written, short) = (importer.path(), import.written, import.short);
    if let Place::Rooted(_) | Place::Session(_) = import.place {
        let reason = match has_no_root {
            true => "say where Isabelle or that session is, with --root or BOXWOOD_ROOTS",
            false => "no root has it",
        };
        return format!("missing import {written}: {reason}");
    }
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
