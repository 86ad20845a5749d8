//! The logic layer.
