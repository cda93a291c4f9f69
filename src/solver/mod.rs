//! The algorithms, in plain Rust.

pub mod greedy;
pub mod problem;
