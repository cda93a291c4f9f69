//! The algorithms, in plain Rust.

pub mod exact;
pub mod greedy;
pub mod problem;
