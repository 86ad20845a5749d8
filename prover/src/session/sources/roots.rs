//! Finds the theories of other sessions: `~~/src/HOL/…` and qualified names, under the roots.
//!
//! The roots are tried in order: those of the call, then those of the environment.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::library::{canonical, folder_of};
use super::sessions::{self, Session};

/// Lists roots, as `PATH` lists folders.
const VARIABLE: &str = "BOXWOOD_ROOTS";

/// The folders of a root that may hold sessions: Isabelle's, and those of the Archive.
const SESSION_FOLDERS: [&str; 3] = ["", "src/HOL", "thys"];

pub(super) struct Roots {
    folders: Vec<PathBuf>,
    /// Those of all `ROOT` files. The Archive has hundreds, so they are read only if needed.
    sessions: OnceCell<Vec<Session>>,
}

impl Roots {
    pub(super) fn new(given: &[PathBuf]) -> Self {
        let listed = std::env::var_os(VARIABLE).unwrap_or_default();
        let listed = std::env::split_paths(&listed).filter(|path| *path != Path::new(""));
        Self {
            folders: given.iter().cloned().chain(listed).collect(),
            sessions: OnceCell::new(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.folders.is_empty()
    }

    /// The theory at this path from a root, or from its `thys`.
    pub(super) fn by_path(&self, path: &str) -> Option<PathBuf> {
        let folders = (self.folders.iter()).flat_map(|root| [root.clone(), root.join("thys")]);
        let mut files = folders.map(|folder| folder.join(format!("{path}.thy")));
        files.find(|file| file.is_file())
    }

    /// The theory `session.name`. The importer's own session and its neighbours need no root.
    pub(super) fn by_session(&self, importer: &Path, session: &str, name: &str) -> Option<PathBuf> {
        let find = |sessions: &[Session]| {
            let named = sessions.iter().filter(|known| known.name == session);
            named.into_iter().find_map(|known| known.theory(name))
        };
        let by_convention = |parent: &Path| {
            let folder = match session.strip_prefix("HOL-") {
                Some(part) if !parent.join(session).is_dir() => parent.join(part.replace('-', "/")),
                _ => parent.join(session),
            };
            find(&sessions::read(&folder)).or_else(|| Session::in_folder(folder).theory(name))
        };
        let (home, own) = own_sessions(importer).unwrap_or_default();
        find(&own)
            .or_else(|| find(self.sessions()))
            .or_else(|| self.parents().find_map(|parent| by_convention(&parent)))
            .or_else(|| find(&sessions::read(&home.parent()?.join(session))))
    }

    fn parents(&self) -> impl Iterator<Item = PathBuf> {
        (self.folders.iter()).flat_map(|root| SESSION_FOLDERS.map(|folder| root.join(folder)))
    }

    fn sessions(&self) -> &[Session] {
        self.sessions.get_or_init(|| {
            let mut waiting: Vec<PathBuf> = Vec::new();
            for parent in self.parents() {
                let entries = std::fs::read_dir(&parent).into_iter().flatten().flatten();
                let mut children: Vec<_> = entries.map(|entry| entry.path()).collect();
                children.sort();
                waiting.push(parent);
                waiting.extend(children);
            }
            waiting.reverse();
            let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
            while let Some(folder) = waiting.pop() {
                if folder.is_dir() && seen.insert(canonical(&folder)) {
                    found.extend(sessions::read(&folder));
                    waiting.extend(sessions::catalogue(&folder).into_iter().rev());
                }
            }
            found
        })
    }
}

/// A theory of the importer's own session that is not beside it.
pub(super) fn in_own_session(importer: &Path, name: &str) -> Option<PathBuf> {
    let (_, sessions) = own_sessions(importer)?;
    let (importer, mut sessions) = (canonical(importer), sessions.iter());
    sessions.find_map(|session| session.theory(name).filter(|_| session.holds(&importer)))
}

/// The nearest folder above a file that has a `ROOT`, and its sessions.
fn own_sessions(file: &Path) -> Option<(PathBuf, Vec<Session>)> {
    let folder = canonical(folder_of(file));
    let home = folder.ancestors().find(|up| up.join("ROOT").is_file())?;
    Some((home.to_owned(), sessions::read(home)))
}
