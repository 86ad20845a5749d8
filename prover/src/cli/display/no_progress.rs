//! Stands in for the progress bar in a build without the feature `progress`. It shows nothing.

pub(super) struct Progress;

impl Progress {
    pub(super) fn new() -> Self {
        Self
    }

    pub(super) fn add_proofs(&self, _proofs: usize) {}

    pub(super) fn advance(&self) {}

    pub(super) fn set_subject(&self, _theory: &'static str) {}

    pub(super) fn suspend(&self, write: impl FnOnce()) {
        write();
    }

    pub(super) fn clear(&self) {}
}
