//! Instances: their items, units and limits, and how they are read, written and generated.

pub mod decimal;
mod error;
pub mod examples;
pub mod generate;
mod items;
pub mod limits;
pub mod random;

pub use error::{Error, ErrorKind};
pub use items::{Instance, Item};
