//! One side of DiffKnapsack, indexed by size.

use crate::instance::limits::MAX_TOTAL;
use crate::solver::axis::Axis;
use crate::solver::problem::Lot;

/// A side of the greedy prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    /// *I⁺*: copies that the optimum may add, best first.
    Add,
    /// *I⁻*: copies that the optimum may remove, worst first.
    Remove,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Add, Self::Remove];

    /// How changing a copy changes the count of its item.
    pub(crate) fn sign(self) -> i64 {
        if self == Self::Add { 1 } else { -1 }
    }
}

/// A lot, and where its copies stand among those of its size.
#[derive(Clone, Copy, Debug)]
pub struct Shelved {
    /// The lot.
    pub lot: Lot,
    /// The index of its size in [`Shelf::sizes`].
    pub slot: usize,
    /// How many copies of that size come earlier.
    pub before: i64,
}

impl Shelved {
    /// How many of its copies are among the first `cap` of its size.
    pub fn within(&self, cap: i64) -> i64 {
        (cap - self.before).clamp(0, self.lot.count)
    }
}

/// The lots of one side. Every pruning stage keeps the first copies of each size, so its result is one
/// number per size, and counts are never expanded.
#[derive(Clone, Debug)]
pub struct Shelf {
    /// The lots, in the side's order.
    pub lots: Vec<Shelved>,
    /// The distinct sizes, ascending.
    pub sizes: Vec<i64>,
    /// Per size, its copies, up to 2^53 − 1.
    pub copies: Vec<i64>,
}

impl Shelf {
    pub(super) fn new(lots: &[Lot], axis: Axis) -> Self {
        // Many lots share a size. Skipping those that a small cache has seen leaves little to sort.
        let (mut recent, mut sizes) = (vec![0; 1 << 12], Vec::new());
        for size in lots.iter().map(|lot| axis.size(lot)) {
            if std::mem::replace(&mut recent[(size & 0xfff) as usize], size) != size {
                sizes.push(size);
            }
        }
        sizes.sort_unstable();
        sizes.dedup();
        let mut copies = vec![0; sizes.len()];
        let shelve = |&lot: &Lot| {
            let slot = sizes.partition_point(|&size| size < axis.size(&lot));
            let before = copies[slot];
            copies[slot] = (before + lot.count).min(MAX_TOTAL as i64);
            Shelved { lot, slot, before }
        };
        Self { lots: lots.iter().map(shelve).collect(), sizes, copies }
    }

    /// The slot of `size`, or of the next larger one.
    pub fn slot(&self, size: i64) -> usize {
        self.sizes.partition_point(|&other| other < size)
    }

    /// The slots of the sizes in `[from, to)`.
    pub fn slots(&self, from: i64, to: i64) -> std::ops::Range<usize> {
        self.slot(from)..self.slot(to)
    }

    /// The first `caps[slot]` copies of each size.
    pub fn first_copies(&self, caps: &[i64]) -> Vec<Lot> {
        let kept =
            self.lots.iter().map(|shelved| Lot { count: shelved.within(caps[shelved.slot]), ..shelved.lot });
        kept.filter(|lot| lot.count > 0).collect()
    }
}
