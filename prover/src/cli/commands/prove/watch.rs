//! `--watch`: runs again whenever a source file changes, until the process is interrupted.
//!
//! Folders are watched, not files, because editors save by renaming a new file over the old one.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::mpsc;
use std::time::Duration;

use notify::{Event, RecursiveMode, Watcher};

use crate::cli::Exit;
use crate::cli::display::write_stderr;
use crate::session::{canonical, folder_of};

/// Saving a file takes several events. They count as one if they come within this time of each other.
const SETTLE: Duration = Duration::from_millis(40);

/// `run` adds the files that it read to its argument.
pub(super) fn forever(
    paths: &[PathBuf],
    run: impl Fn(&mut Vec<PathBuf>) -> Result<Exit, String>,
) -> Result<Exit, String> {
    let (sender, changes) = mpsc::channel();
    let notice = move |event: notify::Result<Event>| {
        // An error may mean that events were lost.
        if event.as_ref().map_or(true, concerns_a_source) {
            let _ = sender.send(());
        }
    };
    let cannot = |error| format!("cannot watch for changes: {error}");
    let mut watcher = notify::recommended_watcher(notice).map_err(cannot)?;
    let mut watched = BTreeSet::new();
    let mut watch = |paths: &[PathBuf]| {
        paths.iter().try_for_each(|path| {
            let (folder, mode) = match path.is_dir() {
                true => (canonical(path), RecursiveMode::Recursive),
                false => (canonical(folder_of(path)), RecursiveMode::NonRecursive),
            };
            if folder.is_dir() && watched.insert(folder.clone()) {
                watcher.watch(&folder, mode).map_err(cannot)?;
            }
            Ok::<_, String>(())
        })
    };
    let mut paths = paths.to_vec();
    paths.sort_by_key(|path| !path.is_dir());
    watch(&paths)?;
    loop {
        let mut files = Vec::new();
        let exit = run(&mut files)?;
        watch(&files)?;
        write_stderr("watching for changes; Ctrl-C stops\n");
        if changes.recv().is_err() {
            return Ok(exit);
        }
        while changes.recv_timeout(SETTLE).is_ok() {}
    }
}

fn concerns_a_source(event: &Event) -> bool {
    let is_source = |path: &PathBuf| {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        matches!(extension.to_str(), Some("thy" | "p" | "ax"))
    };
    event.need_rescan() || (!event.kind.is_access() && event.paths.iter().any(is_source))
}
