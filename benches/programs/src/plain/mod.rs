//! The algorithms of the theories, written directly in safe Rust with machine words.

pub mod arrays;
pub mod dijkstra;
pub mod red_black;
pub mod union_find;
