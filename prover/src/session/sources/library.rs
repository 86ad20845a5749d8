//! Finds the theories of the standard library: in the binary, or in a folder that stands in for it.
//!
//! Wherever it comes from, the library's theory `NAME` is called `HOL.NAME`.

use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

static EMBEDDED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/library");

/// The file that marks a folder as the library, so that its theories can be proved by path.
const MARKER: &str = "LIBRARY";
/// Names a folder to use in place of the embedded library.
const VARIABLE: &str = "BOXWOOD_LIBRARY";

/// Where the text of a theory is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Embedded(&'static str),
    File(PathBuf),
    /// In the summary that another job wrote.
    Summary(PathBuf),
}

pub(super) struct Library {
    folder: Option<PathBuf>,
}

impl Library {
    /// The library for a run over these files.
    pub(super) fn for_files(files: &[PathBuf]) -> Self {
        let marked = (files.iter())
            .map(|file| folder_of(file))
            .find(|folder| folder.join(MARKER).is_file() && folder.join("Logic.thy").is_file());
        let chosen = std::env::var_os(VARIABLE).filter(|folder| !folder.is_empty());
        let folder = marked.map(Path::to_owned).or(chosen.map(PathBuf::from));
        Self { folder }
    }

    /// The theory with this short name.
    pub(super) fn find(&self, name: &str) -> Option<Origin> {
        let file = format!("{name}.thy");
        match &self.folder {
            Some(folder) => Some(folder.join(file))
                .filter(|path| path.is_file())
                .map(Origin::File),
            None => EMBEDDED
                .get_file(file)?
                .path()
                .to_str()
                .map(Origin::Embedded),
        }
    }

    pub(super) fn holds(&self, origin: &Origin) -> bool {
        match (origin, &self.folder) {
            (Origin::Embedded(_), _) => true,
            (Origin::File(path), Some(folder)) => canonical(folder_of(path)) == canonical(folder),
            _ => false,
        }
    }

    /// The short names of the embedded theories.
    pub(super) fn names() -> impl Iterator<Item = &'static str> {
        (EMBEDDED.files()).filter_map(|file| file.path().to_str()?.strip_suffix(".thy"))
    }
}

impl Origin {
    /// The path that reports show.
    pub(super) fn path(&self) -> PathBuf {
        match self {
            Self::Embedded(file) => Path::new("<library>").join(file),
            Self::File(path) | Self::Summary(path) => path.clone(),
        }
    }

    /// The same for all the ways to spell one file.
    pub(super) fn identity(&self) -> PathBuf {
        match self {
            Self::Embedded(_) => self.path(),
            Self::File(path) | Self::Summary(path) => canonical(path),
        }
    }
}

pub(super) fn embedded_text(file: &str) -> &'static [u8] {
    EMBEDDED.get_file(file).map_or(&[], |file| file.contents())
}

/// The folder that holds a file.
pub(crate) fn folder_of(file: &Path) -> &Path {
    let parent = file.parent().filter(|parent| *parent != Path::new(""));
    parent.unwrap_or(Path::new("."))
}

pub(crate) fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
