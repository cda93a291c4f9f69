//! Algorithm 1 of the paper: the textbook dynamic programme, on shuffled items, inside a band.
//!
//! [`Table`] shuffles (line 1), [`Outline`] says which columns a row keeps (line 4), [`Row`] applies the
//! recurrence (lines 2, 5 and 6), [`Sweep`] walks the rows and reads the answer (lines 3 and 7), and
//! [`Traceback`] recovers the items.

mod cursor;
mod kernel;
mod outline;
mod row;
mod span;
mod sweep;
mod table;
mod traceback;

pub use cursor::Cursor;
pub use outline::{Outline, Rule, Width};
pub use row::Row;
pub use span::Span;
pub use sweep::Sweep;
pub use table::{MAX_ROWS, Order, Piece, Table};
pub use traceback::Traceback;
