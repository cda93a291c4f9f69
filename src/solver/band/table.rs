//! The rows of a table and the band around them: everything that is fixed before the first cell.

use super::{Outline, Row, Span, Width};
use crate::instance::Error;
use crate::instance::decimal::grouped;
use crate::instance::limits::MAX_TOTAL;
use crate::instance::random::Random;
use crate::solver::axis::Axis;
use crate::solver::greedy::Greedy;
use crate::solver::order::best_first;
use crate::solver::problem::{Lot, Problem};
use crate::solver::prune::{BaseWalk, Caps, Constants, Difference};

/// The most rows of a table.
pub const MAX_ROWS: i64 = 2_000_000;
/// The most memory for one row.
const MAX_ROW_BYTES: i64 = 64 << 20;
/// The most that the sizes or the values of all rows may add up to, so that 64 bits always suffice.
const MAX_SUM: f64 = (1u64 << 59) as f64;

/// In what order the items become rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Line 1 of Algorithm 1, with this seed.
    Shuffled(u64),
    /// As they were given.
    Given,
    /// Most efficient first.
    Sorted,
}

/// A 0-1 item of the table, which fills `rows` rows.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// The user's item.
    pub item: u32,
    /// How many of its copies taking this adds; negative when it removes one from the greedy prefix.
    pub copies: i64,
    /// How far taking it moves along the columns.
    pub size: i64,
    /// What taking it adds to a cell.
    pub value: i64,
    rows: i64,
}

impl Piece {
    fn new(axis: Axis, lot: &Lot, copies: i64, rows: i64) -> Self {
        Self { item: lot.item, copies, size: axis.size(lot) * copies, value: axis.value(lot) * copies, rows }
    }
}

/// A table that is laid out but not filled.
#[derive(Clone, Debug)]
pub struct Table {
    /// What the columns count.
    pub axis: Axis,
    /// The band.
    pub outline: Outline,
    /// The weight that the chosen rows may add up to: *W*, or *W′* for DiffKnapsack.
    pub room: i64,
    /// Per item, the copies that are taken when no row is.
    pub start: Vec<u64>,
    /// The cells in the band.
    pub cells: f64,
    widest: i64,
    pieces: Vec<Piece>,
    /// The sums of the positive values and of the negative ones.
    sums: (f64, f64),
    /// Per row, a piece and which of its rows this is. Empty past [`MAX_ROWS`].
    order: Vec<(u32, u32)>,
}

impl Table {
    /// Theorems 4 and 5: a row for each copy.
    pub fn zero_one(problem: &Problem, axis: Axis, width: Width, order: Order) -> Self {
        let sorted = (order == Order::Sorted).then(|| best_first(&problem.lots));
        let lots = sorted.as_ref().unwrap_or(&problem.lots);
        Self::from_nothing(
            problem,
            axis,
            lots.iter().map(|lot| Piece::new(axis, lot, 1, lot.count)).collect(),
            width,
            order,
        )
    }

    /// Bellman's full table, with the copies of an item merged into powers of two.
    pub fn bellman(problem: &Problem, axis: Axis) -> Self {
        let mut pieces = Vec::new();
        for lot in &problem.lots {
            let (mut left, mut power) = (lot.count, 1);
            while left > 0 && pieces.len() as i64 <= MAX_ROWS {
                pieces.push(Piece::new(axis, lot, power.min(left), 1));
                (left, power) = (left - power, 2 * power);
            }
        }
        Self::from_nothing(problem, axis, pieces, Width::FULL, Order::Given)
    }

    fn from_nothing(problem: &Problem, axis: Axis, pieces: Vec<Piece>, width: Width, order: Order) -> Self {
        let largest = axis.largest(&problem.lots);
        let (target, last) = match axis {
            Axis::Weight => (problem.capacity, problem.capacity),
            Axis::Profit => {
                let greedy = Greedy::new(problem).profit;
                (greedy, greedy + largest - 1)
            }
        };
        let all_squares: f64 =
            pieces.iter().map(|piece| (piece.size as f64).powi(2) * piece.rows as f64).sum();
        let outline = Outline {
            rows: count_rows(&pieces),
            target,
            slack: axis.pick(-largest, largest),
            range: largest as f64,
            squares: all_squares.min(largest as f64 * (target + largest) as f64),
            columns: Span::new(0, last),
            width,
        };
        Self::new(axis, outline, problem.capacity, problem.free.clone(), pieces, order)
    }

    /// Theorems 8 and 9: prunes, and lays out the survivors.
    pub fn bounded(problem: &Problem, axis: Axis, width: Width, order: Order, bound_fixing: bool) -> Self {
        let difference = Difference::new(problem, axis);
        let mut caps = BaseWalk::new(&difference, Constants::PAPER).finish(&difference);
        if bound_fixing {
            caps = difference.fix_by_bound(&caps);
        }
        Self::difference(problem, &difference, &caps, width, order)
    }

    /// DiffKnapsack, with a signed row for each copy that may be added to the greedy
    /// prefix or removed from it.
    pub fn difference(
        problem: &Problem,
        difference: &Difference,
        caps: &Caps,
        width: Width,
        order: Order,
    ) -> Self {
        let (&Difference { axis, largest, ref greedy, .. }, sides) = (difference, difference.survivors(caps));
        let removals = sides[1].iter().rev().map(|lot| Piece::new(axis, lot, -1, lot.count));
        let mut pieces: Vec<Piece> =
            removals.chain(sides[0].iter().map(|lot| Piece::new(axis, lot, 1, lot.count))).collect();
        if order == Order::Given {
            pieces.sort_unstable_by_key(|piece| (piece.item, piece.copies));
        }
        let [added, removed] = sides.each_ref().map(|lots| heaviest_change(lots, axis, largest - 1));
        let outline = Outline {
            rows: count_rows(&pieces),
            target: axis.pick(greedy.room, 0),
            slack: axis.pick(-largest, largest),
            range: 2.0 * largest as f64,
            squares: added.1 + removed.1,
            columns: Span::new(-removed.0, added.0),
            width,
        };
        Self::new(axis, outline, greedy.room, problem.counts(&greedy.taken), pieces, order)
    }

    fn new(
        axis: Axis,
        outline: Outline,
        room: i64,
        start: Vec<u64>,
        pieces: Vec<Piece>,
        order: Order,
    ) -> Self {
        let sum = |sign: i64| {
            pieces.iter().map(|piece| (sign * piece.value).max(0) as f64 * piece.rows as f64).sum()
        };
        let (sums, (cells, widest)) = ((sum(1), sum(-1)), outline.measure());
        let mut table = Self { axis, outline, room, start, cells, widest, pieces, sums, order: Vec::new() };
        table.deal(order);
        table
    }

    /// Puts the rows in order: line 1 of Algorithm 1.
    pub fn deal(&mut self, order: Order) {
        self.order.clear();
        if self.outline.rows <= MAX_ROWS {
            for (piece, index) in self.pieces.iter().zip(0..) {
                self.order.extend((0..piece.rows as u32).map(|copy| (index, copy)));
            }
        }
        if let Order::Shuffled(seed) = order {
            Random::new(seed).shuffle(&mut self.order);
        }
    }

    /// Changes the band, and keeps the rows.
    pub fn set_width(&mut self, width: Width) {
        self.outline.width = width;
        (self.cells, self.widest) = self.outline.measure();
    }

    /// Refuses a table that is too large to fill, and says why.
    pub fn check(&self, max_cells: f64) -> Result<(), Error> {
        let count = |number: f64| grouped(number as i64, 0);
        let sizes: f64 = self.pieces.iter().map(|piece| piece.size.abs() as f64 * piece.rows as f64).sum();
        let reason = if self.outline.rows > MAX_ROWS {
            format!("more rows than the limit of {}", count(MAX_ROWS as f64))
        } else if self.cells > max_cells {
            let about = if self.cells < 1e18 { count(self.cells) } else { "over 10^18".into() };
            format!("{about} cells, past the limit of {} cells", count(max_cells))
        } else if sizes.max(self.sums.0 + self.sums.1) > MAX_SUM {
            "rows that add up to more than the limit of 2^59".into()
        } else if self.row_bytes() > MAX_ROW_BYTES {
            format!("a row of {} cells, past the memory limit of 64 MB a row", count(self.widest as f64))
        } else {
            return Ok(());
        };
        Err(Error::limit(format!("It is too large to fill: it has {reason}.")))
    }

    /// *n*; 0 past [`MAX_ROWS`].
    pub fn rows(&self) -> usize {
        self.order.len()
    }

    /// The item of a row, counted from 1.
    pub fn piece(&self, row: usize) -> &Piece {
        &self.pieces[self.order[row - 1].0 as usize]
    }

    /// Row 0: line 2 of Algorithm 1.
    pub fn first_row(&self) -> Row {
        // Past 2^53 the float sums are inexact; the margin makes them bounds.
        let bound = |sum: f64| (sum * (1.0 + 1e-9)).min(MAX_SUM * 2.0) as i64;
        Row::first(self.axis, bound(self.sums.0), bound(self.sums.1))
    }

    pub(super) fn row_bytes(&self) -> i64 {
        self.widest.saturating_mul(self.first_row().cell_bytes())
    }

    /// The column after 0, 1, … n rows of the selection with these per-item counts.
    pub fn path(&self, counts: &[u64]) -> Vec<i64> {
        let mut column = 0i64;
        let columns = self.order.iter().map(|&(piece, copy)| {
            let piece = &self.pieces[piece as usize];
            let change = counts[piece.item as usize] as i64 - self.start[piece.item as usize] as i64;
            if i64::from(copy) < change * piece.copies.signum() {
                column = column.saturating_add(piece.size);
            }
            column
        });
        std::iter::once(0).chain(columns).collect()
    }

    /// The per-item counts of a path: it takes the rows in which it moves.
    pub fn counts(&self, path: &[i64]) -> Vec<u64> {
        let mut counts = self.start.clone();
        for row in (1..path.len()).filter(|&row| path[row] != path[row - 1]) {
            let piece = self.piece(row);
            counts[piece.item as usize] = counts[piece.item as usize].wrapping_add_signed(piece.copies);
        }
        counts
    }
}

fn count_rows(pieces: &[Piece]) -> i64 {
    pieces.iter().fold(0, |rows, piece| (rows + piece.rows).min(MAX_TOTAL as i64))
}

/// The total size and the sum of squares of the `most` largest copies: all that an optimum changes on a side.
fn heaviest_change(lots: &[Lot], axis: Axis, mut most: i64) -> (i64, f64) {
    let mut sizes: Vec<(i64, i64)> = lots.iter().map(|lot| (axis.size(lot), lot.count)).collect();
    sizes.sort_unstable();
    sizes.iter().rev().fold((0, 0.0), |(total, squares), &(size, count)| {
        let count = count.min(most);
        most -= count;
        ((total + size * count).min(Span::FAR / 2), squares + (size as f64).powi(2) * count as f64)
    })
}
