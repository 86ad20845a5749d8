//! Reads Isabelle's `ROOT` files, for the folder and the theories of each session.
//!
//! A file that is faulty gives what can be made of it: it only ever helps to find an import.

use std::path::{Path, PathBuf};

use crate::syntax::symbols::{cartouche_end, comment_length, first_symbol};

/// The words that end the list of theories of a session.
const SECTIONS: &[&str] = &[
    "chapter",
    "description",
    "directories",
    "document_files",
    "document_theories",
    "export_files",
    "files",
    "options",
    "session",
    "sessions",
    "theories",
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Session {
    pub(super) name: String,
    folder: PathBuf,
    /// Further folders that hold its theories.
    directories: Vec<String>,
    /// As written: each is a path from `folder`, without `.thy`.
    theories: Vec<String>,
}

impl Session {
    /// A session that no file describes.
    pub(super) fn in_folder(folder: PathBuf) -> Self {
        Self {
            folder,
            ..Self::default()
        }
    }

    /// The file of the theory with this name, in the folders that the session mentions.
    pub(super) fn theory(&self, name: &str) -> Option<PathBuf> {
        let listed = self.theories.iter().map(Path::new);
        let exact = listed.clone().filter(|path| path.ends_with(name));
        let folders = (exact.filter_map(Path::parent))
            .chain([Path::new("")])
            .chain(self.directories.iter().map(Path::new))
            .chain(listed.filter_map(Path::parent));
        let mut files = folders.map(|folder| self.folder.join(folder).join(format!("{name}.thy")));
        files.find(|file| file.is_file())
    }

    /// Whether the file is in the session's folder, at any depth.
    pub(super) fn holds(&self, file: &Path) -> bool {
        file.starts_with(&self.folder)
    }
}

/// The sessions of the `ROOT` file in this folder.
pub(super) fn read(folder: &Path) -> Vec<Session> {
    let text = super::read_source(&folder.join("ROOT"));
    text.map_or_else(|_| Vec::new(), |text| parse(text.text(), folder))
}

/// The folders that the `ROOTS` file in this folder lists.
pub(super) fn catalogue(folder: &Path) -> Vec<PathBuf> {
    let Ok(source) = super::read_source(&folder.join("ROOTS")) else {
        return Vec::new();
    };
    let lines = source.text().lines().map(str::trim);
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| folder.join(line)).collect()
}

fn parse(text: &str, folder: &Path) -> Vec<Session> {
    let (mut sessions, mut section) = (Vec::<Session>::new(), "");
    for word in words(text) {
        let next = match word {
            Word::Plain(word) if SECTIONS.contains(&word) => word,
            Word::Plain("in") if section == "header" => "in",
            Word::Plain("=") => "",
            Word::Plain(word) | Word::Quoted(word) => match (section, sessions.last_mut()) {
                ("session", _) => {
                    let mut session = Session::in_folder(folder.to_owned());
                    session.name = word.to_owned();
                    sessions.push(session);
                    "header"
                }
                ("in", Some(session)) => {
                    session.folder = folder.join(word);
                    "header"
                }
                ("directories", Some(session)) => {
                    session.directories.push(word.to_owned());
                    section
                }
                ("theories", Some(session)) => {
                    session.theories.push(word.to_owned());
                    section
                }
                _ => section,
            },
        };
        section = next;
    }
    sessions
}

#[derive(Clone, Copy)]
enum Word<'a> {
    Plain(&'a str),
    Quoted(&'a str),
}

/// The words of a file, without comments, prose, and the groups and options in brackets.
fn words(mut text: &str) -> Vec<Word<'_>> {
    let (mut words, mut depth) = (Vec::new(), 0_usize);
    while let Some((symbol, mut length)) = first_symbol(text) {
        let (rest, mut word) = (&text[length..], None);
        match symbol {
            '(' if rest.starts_with('*') => length = comment_length(text).unwrap_or(text.len()),
            '{' if rest.starts_with('*') => length = text.find("*}").unwrap_or(text.len()),
            '‹' => length = cartouche_end(text).map_or(text.len(), |(_, after)| after),
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            '=' => word = Some(Word::Plain("=")),
            '"' => {
                let end = rest.find('"').unwrap_or(rest.len());
                word = Some(Word::Quoted(&rest[..end]));
                length = text.len().min(end + 2);
            }
            _ if symbol.is_ascii_alphanumeric() => {
                let is_end = |c: char| !(c.is_alphanumeric() || "_-./'".contains(c));
                length = text.find(is_end).unwrap_or(text.len()).max(length);
                word = Some(Word::Plain(&text[..length]));
            }
            _ => {}
        }
        words.extend(word.filter(|_| depth == 0));
        text = &text[length..];
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_file_gives_folders_and_theories() {
        let text = r#"chapter Demo (* session Old = HOL *)
            session "Tree-Kit" (main timing) in "kit" = "HOL-Library" +
              description {* theories Not *}
              options [timeout = 600]
              directories extra
              theories [document = false] Base "deep/Leaves" (global)
              document_files "root.tex"
            session Other = HOL + theories Top"#;
        let sessions = parse(text, Path::new("top"));
        let expected = Session {
            name: "Tree-Kit".into(),
            folder: "top/kit".into(),
            directories: vec!["extra".into()],
            theories: vec!["Base".into(), "deep/Leaves".into()],
        };
        assert_eq!(sessions[0], expected);
        assert_eq!(sessions[1].theories, ["Top"]);
        assert_eq!(sessions.len(), 2);
    }
}
