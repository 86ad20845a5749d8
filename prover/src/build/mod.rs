//! The build layer.
