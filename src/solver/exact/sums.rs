//! Subset sum on bitsets, for a core whose pieces are all equally efficient.
//!
//! The pieces come odd ones first. Once all that remain are multiples of 2^*k*, only sums that agree with the
//! target in their last *k* bits matter, so each bit of a row stands for 2^*k* and the rows stay short even
//! when the counts, and with them the target, are huge.

use super::pieces::Piece;

/// The most 64-bit words in all rows together.
const MAX_WORDS: i64 = 6 << 20;

/// How many words take as long as one state of a list.
const WORDS_PER_STATE: usize = 6;

/// The sums that the pieces before one piece can reach.
struct Row {
    /// The size of that piece.
    size: i64,
    /// *k*: bit *i* stands for the sum whose upper bits are *i* and whose last *k* are the target's.
    level: u32,
    /// Where the row's words start and end in the table.
    start: usize,
    end: usize,
}

/// A plan of the table. A removal counts as made at the outset, so that leaving it out is an addition.
pub struct Sums<'a> {
    pieces: &'a [Piece],
    rows: Vec<Row>,
    /// The profit that a sum of 1 stands for.
    step: i64,
    /// The profit of all removals.
    removed: i64,
}

impl<'a> Sums<'a> {
    /// Plans for gains up to `ceiling`, unless some piece has a cost or the table would be too large.
    /// All profits are multiples of `step`.
    pub fn new(pieces: &'a [Piece], step: i64, ceiling: i64) -> Option<Self> {
        let removed = pieces.iter().fold(0, |sum, piece| sum - piece.profit.min(0));
        let (mut rows, mut reach, mut words) = (Vec::new(), 0, 0);
        for piece in pieces {
            let size = piece.profit.abs() / step;
            let level = size.trailing_zeros();
            reach = (reach + size).min((ceiling + removed) / step);
            let start = words as usize;
            words += (reach >> level) / 64 + 1;
            if piece.cost > 0.0 || words > MAX_WORDS {
                return None;
            }
            rows.push(Row { size, level, start, end: words as usize });
        }
        Some(Self { pieces, rows, step, removed })
    }

    /// The work of one call to [`Self::find`].
    pub fn work(&self) -> u64 {
        (self.words() / WORDS_PER_STATE + self.rows.len() + 1) as u64
    }

    fn words(&self) -> usize {
        self.rows.last().map_or(0, |row| row.end)
    }

    /// The pieces that gain exactly `gain`, if any do.
    pub fn find(&self, gain: i64) -> Option<Vec<Piece>> {
        let mut target = (gain + self.removed) / self.step;
        let mut table = Vec::with_capacity(self.words());
        let (mut sums, mut level) = (vec![1], 0);
        for row in &self.rows {
            while level < row.level {
                halve(&mut sums, target >> level & 1);
                level += 1;
            }
            sums.resize(row.end - row.start, 0);
            table.extend_from_slice(&sums);
            add_shifted(&mut sums, &table[row.start..], row.size >> level);
        }
        if !holds(&sums, target >> level) {
            return None;
        }
        let mut changes = Vec::new();
        for (row, piece) in self.rows.iter().zip(self.pieces).rev() {
            let needed = !holds(&table[row.start..row.end], target >> row.level);
            if needed {
                target -= row.size;
            }
            if needed == (piece.profit > 0) {
                changes.push(*piece);
            }
        }
        Some(changes)
    }
}

fn holds(bits: &[u64], index: i64) -> bool {
    index / 64 < bits.len() as i64 && bits[(index / 64) as usize] >> (index % 64) & 1 == 1
}

/// Sets in `sums` every bit of `before`, moved up by `shift`.
fn add_shifted(sums: &mut [u64], before: &[u64], shift: i64) {
    let (words, bits) = ((shift / 64).min(sums.len() as i64) as usize, shift % 64);
    let mut carry = 0;
    for (sum, word) in sums[words..].iter_mut().zip(before) {
        *sum |= word << bits | carry;
        carry = word >> 1 >> (63 - bits);
    }
}

/// Keeps the bits whose index has the given parity, and closes the gaps.
fn halve(sums: &mut Vec<u64>, parity: i64) {
    let squeeze = |word: u64| {
        let mut word = word >> parity & 0x5555_5555_5555_5555;
        word = (word | word >> 1) & 0x3333_3333_3333_3333;
        word = (word | word >> 2) & 0x0F0F_0F0F_0F0F_0F0F;
        word = (word | word >> 4) & 0x00FF_00FF_00FF_00FF;
        word = (word | word >> 8) & 0x0000_FFFF_0000_FFFF;
        (word | word >> 16) & 0xFFFF_FFFF
    };
    let length = sums.len().div_ceil(2);
    sums.resize(2 * length, 0);
    for index in 0..length {
        sums[index] = squeeze(sums[2 * index]) | squeeze(sums[2 * index + 1]) << 32;
    }
    sums.truncate(length);
}
