//! Experiments: figures that are measured while the user watches.

mod coins;
mod growth;
mod misses;
mod series;
mod shuffles;
mod statistics;

pub use coins::draw as coins;
pub use growth::Growth;
pub use misses::Misses;
pub use shuffles::Shuffles;
