//! The steps layer.
