//! The certificate format.
