//! Instances: their items, units and limits, and how they are read, written and generated.

pub mod decimal;
mod error;
mod items;
pub mod limits;

pub use error::{Error, ErrorKind};
pub use items::{Instance, Item};
