//! Solver state → marks and words. Nothing here knows about a browser.
//!
//! A [`Session`] turns a [`Request`] into a [`Scene`] to paint and a [`Frame`] of text. It is a function of
//! the request, with caches: long work is done a slice at a time, and the frame says when there is more.

mod band;
pub mod draw;
mod experiments;
mod frame;
mod greedy;
mod listing;
mod pruning;
mod request;
mod session;
mod subject;
mod words;

pub use draw::Scene;
pub use frame::{Frame, Offer};
pub use listing::{ItemQuery, Listing};
pub use request::{Colouring, Curves, Gesture, Request, RowOrder, Settings, View, Zoom};
pub use session::Session;
