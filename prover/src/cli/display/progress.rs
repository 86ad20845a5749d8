//! The progress bar. It appears only on a terminal, and only once a run has taken a while.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A run that ends sooner than this shows no progress bar.
const QUICK: Duration = Duration::from_millis(400);

pub(super) struct Progress(ProgressBar);

impl Progress {
    pub(super) fn new() -> Self {
        let style = ProgressStyle::with_template("proving [{bar:30}] {pos}/{len} {wide_msg}");
        let style = style.expect("the template is fixed").progress_chars("=> ");
        let bar = ProgressBar::with_draw_target(Some(0), ProgressDrawTarget::hidden());
        Self(bar.with_style(style))
    }

    pub(super) fn add_proofs(&self, proofs: usize) {
        self.0.inc_length(proofs as u64);
    }

    pub(super) fn advance(&self) {
        if self.0.is_hidden() && self.0.elapsed() > QUICK && super::on_terminal() {
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.inc(1);
    }

    pub(super) fn set_subject(&self, theory: &'static str) {
        self.0.set_message(theory);
    }

    /// Takes the bar off the screen while `write` runs.
    pub(super) fn suspend(&self, write: impl FnOnce()) {
        self.0.suspend(write);
    }

    pub(super) fn clear(&self) {
        self.0.finish_and_clear();
    }
}
