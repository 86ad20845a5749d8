//! Builds a document in the background, with the editor's buffers in place of their files.
//!
//! Every check ends with one [`Event::Checked`], whether it was cancelled or not.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::mpsc::Sender;

use super::Event;
use crate::cli::settings::Settings;
use crate::session::report::Report;
use crate::session::{self, Observer, Options, Overlay, Plan, Preview, Request};

pub(super) struct Builder {
    settings: Settings,
    pool: Arc<rayon::ThreadPool>,
    events: Sender<Event>,
}

impl Observer for Sender<Event> {
    fn elaborated(&self, preview: Preview) {
        let _ = self.send(Event::Elaborated(Box::new(preview)));
    }
}

impl Builder {
    pub(super) fn new(settings: Settings, events: Sender<Event>) -> Result<Self, String> {
        Ok(Self {
            pool: Arc::new(settings.pool()?),
            settings,
            events,
        })
    }

    /// Starts a check, and gives the flag that cancels it. For a copy of a theory of the built-in
    /// library, it is the original that is built.
    pub(super) fn start(&self, path: &Path, is_copy: bool, overlay: Overlay) -> Arc<AtomicBool> {
        let options = Options {
            preview: true,
            ..self.settings.options()
        };
        let cancelled = Arc::clone(&options.cancelled);
        let (pool, events, path) = (Arc::clone(&self.pool), self.events.clone(), path.to_owned());
        std::thread::spawn(move || {
            let check = || {
                let name = session::stem(&path);
                let files: &[PathBuf] = if is_copy {
                    &[]
                } else {
                    std::slice::from_ref(&path)
                };
                let plan = Plan::load(&Request {
                    files,
                    keep_files: true,
                    keep_library: is_copy.then_some(&name),
                    overlay,
                    roots: &options.roots,
                    ..Request::default()
                });
                session::build(plan, &options, &events).reports
            };
            let reports = session::guarded(|| pool.install(check));
            let reports = reports.unwrap_or_else(|why| vec![Report::of_path(&path, why)]);
            let _ = events.send(Event::Checked(reports));
        });
        cancelled
    }
}
