//! The shape of the prover's source: its layers point one way, as docs/architecture.md lists them.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::harness::workspace;

/// Each source file, as its path below `src` and its text.
pub fn sources() -> Vec<(PathBuf, String)> {
    let root = workspace().join("prover/src");
    let paths = walkdir::WalkDir::new(&root).into_iter();
    let paths = paths.map(|entry| entry.unwrap().into_path());
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "rs"))
        .map(|path| {
            let text = std::fs::read_to_string(&path).unwrap();
            (path.strip_prefix(&root).unwrap().to_owned(), text)
        })
        .collect()
}

/// The first column of the table of layers, lowest layer first.
fn documented_layers() -> Vec<String> {
    let page = std::fs::read_to_string(workspace().join("docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| layer"));
    rows.skip(2)
        .map_while(|row| Some(row.strip_prefix("| `")?.split_once('`')?.0.to_owned()))
        .collect()
}

/// The first name of each path that leaves the layer of a module `depth` levels below the crate.
fn layers_used(text: &str, depth: usize) -> Vec<&str> {
    let code = text
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let mut used = Vec::new();
    for line in code {
        for root in ["crate::".to_owned(), "super::".repeat(depth)] {
            // An indented `super` may belong to an inline module, which is one level deeper.
            if root.starts_with("super") && line.starts_with(' ') {
                continue;
            }
            for path in line.split(&root).skip(1) {
                let mut names = path.split(|c: char| !c.is_alphanumeric() && c != '_');
                used.extend(names.next());
            }
        }
    }
    used
}

#[test]
fn paths_out_of_a_layer_are_found() {
    let text =
        "use crate::cli::Exit;\nuse super::super::search;\nuse super::Own; // ok\n// crate::x";
    assert_eq!(layers_used(text, 2), ["cli", "search"]);
}

#[test]
fn a_layer_uses_only_those_below_it() {
    let layers = documented_layers();
    let height = |layer: &str| layers.iter().position(|known| known == layer);
    let (mut seen, mut faults) = (BTreeSet::new(), BTreeSet::new());
    for (path, text) in sources() {
        let module = path.with_extension("");
        let names = module.iter().map(|name| name.to_str().unwrap());
        let names: Vec<_> = names.filter(|name| *name != "mod").collect();
        if matches!(names[0], "lib" | "main" | "fuzzing") {
            continue;
        }
        let own = height(names[0]).unwrap_or_else(|| panic!("{} is not listed", names[0]));
        seen.insert(own);
        for used in layers_used(&text, names.len()) {
            if height(used).is_none_or(|other| other > own) {
                faults.insert(format!("{} uses `crate::{used}`", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    assert_eq!(seen.len(), layers.len(), "a listed layer does not exist");
}
