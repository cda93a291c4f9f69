//! The forward pass of Algorithm 1, one row at a time.

use super::{Cursor, Row, Table};
use crate::solver::axis::Axis;

/// The checkpoints of a pass: going back then costs about a hundredth of it.
const CHECKPOINTS: i64 = 100;
/// A long pass has more, this many rows apart, since a cone's cells grow with the square of its height.
const CHECKPOINT_ROWS: i64 = 100;
/// The most memory for them.
const CHECKPOINT_BYTES: i64 = 144 << 20;

/// A pass over the rows that leaves checkpoints, equally many cells apart.
///
/// # Complexity
/// O(n^1.5·u·√log n) time for a proven band; memory for a bounded number of rows.
#[derive(Debug)]
pub struct Sweep {
    cursor: Cursor,
    checkpoints: Vec<Cursor>,
    spacing: f64,
    cells: f64,
}

impl Sweep {
    /// A pass that can be returned to and traced back.
    pub fn new(table: &Table) -> Self {
        Self::within(table, CHECKPOINT_BYTES)
    }

    /// The same, with about `bytes` of checkpoints at most.
    pub fn within(table: &Table, bytes: i64) -> Self {
        let count = (bytes / table.row_bytes().max(1))
            .clamp(1, CHECKPOINTS.max(table.outline.rows / CHECKPOINT_ROWS));
        Self { spacing: table.cells / count as f64, ..Self::value_only(table) }
    }

    /// A pass that keeps only its current row.
    pub fn value_only(table: &Table) -> Self {
        let cursor = Cursor::start(table);
        Self { checkpoints: vec![cursor.save()], cursor, spacing: f64::INFINITY, cells: 0.0 }
    }

    /// Computes the next row; `false` when there is none.
    pub fn step(&mut self, table: &Table) -> bool {
        if self.is_done(table) {
            return false;
        }
        if self.cells >= self.spacing * self.checkpoints.len() as f64 {
            self.checkpoints.push(self.cursor.save());
        }
        self.cursor.advance(table);
        self.cells += self.cursor.row.span().len() as f64;
        true
    }

    /// Whether the last row is computed.
    pub fn is_done(&self, table: &Table) -> bool {
        self.cursor.index == table.rows()
    }

    /// How many rows are computed.
    pub fn index(&self) -> usize {
        self.cursor.index
    }

    /// The newest row.
    pub fn row(&self) -> &Row {
        &self.cursor.row
    }

    /// How many cells are computed.
    pub fn cells(&self) -> f64 {
        self.cells
    }

    /// The last checkpoint at or above `row`.
    pub fn checkpoint(&self, row: usize) -> &Cursor {
        &self.checkpoints[self.checkpoints.partition_point(|checkpoint| checkpoint.index <= row) - 1]
    }

    /// Line 7: the column of the best cell that fits, and its profit. `None` when no cell beats taking
    /// nothing.
    pub fn answer(&self, table: &Table) -> Option<(i64, i64)> {
        let (row, mut best) = (self.row(), None);
        for column in row.span().lo..=row.span().hi {
            let Some(value) = row.get(column) else { continue };
            let (weight, profit) = match table.axis {
                Axis::Weight => (column, value),
                Axis::Profit => (-value, column),
            };
            if weight <= table.room && profit > best.map_or(0, |(_, profit)| profit) {
                best = Some((column, profit));
            }
        }
        best
    }
}
