//! Which copies can differ between the greedy prefix and an optimum: Lemma 1, Theorem 6 and bound fixing.

mod bases;
mod divisor;
mod exchange;
mod fixing;
mod shelf;

pub use bases::{BaseKind, BaseStep, BaseWalk, Constants, Round};
pub use divisor::factorise;
pub use exchange::Exchange;
pub use shelf::{Shelf, Shelved, Side};

use super::axis::Axis;
use super::greedy::Greedy;
use super::problem::{Lot, Problem};

/// DiffKnapsack (Problem 2): the greedy prefix, and on each side the copies that could change.
#[derive(Clone, Debug)]
pub struct Difference {
    /// What sizes are.
    pub axis: Axis,
    /// *u*.
    pub largest: i64,
    /// The prefix.
    pub greedy: Greedy,
    /// *I⁺* and *I⁻*. Both are empty when everything fits.
    pub shelves: [Shelf; 2],
}

/// Per side and per size, how many copies are kept.
pub type Caps = [Vec<i64>; 2];

impl Difference {
    /// Splits the copies at the break item.
    pub fn new(problem: &Problem, axis: Axis) -> Self {
        let greedy = Greedy::new(problem);
        let taken = if greedy.left.is_empty() { &[] } else { &greedy.taken[..] };
        let shelves = [Shelf::new(&greedy.left, axis), Shelf::new(taken, axis)];
        Self { axis, largest: axis.largest(&problem.lots), greedy, shelves }
    }

    /// Lemma 1: some optimum changes at most *u* − 1 copies on each side, and the first ones of each size.
    pub fn proximity(&self) -> Caps {
        self.shelves
            .each_ref()
            .map(|shelf| shelf.copies.iter().map(|&copies| copies.min(self.largest - 1)).collect())
    }

    /// The lots that `caps` keep, in each side's order.
    pub fn survivors(&self, caps: &Caps) -> [Vec<Lot>; 2] {
        [0, 1].map(|side| self.shelves[side].first_copies(&caps[side]))
    }
}
