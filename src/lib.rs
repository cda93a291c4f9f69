//! Knapsack algorithms.

#[doc(hidden)]
pub mod instance;
#[doc(hidden)]
pub mod solver;

pub use instance::{Error, ErrorKind, Instance, Item};
