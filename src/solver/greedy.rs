//! The greedy prefix, from which the proximity results measure an optimum.

use super::order::best_first;
use super::problem::{Lot, Problem};

/// The maximal prefix of the copies in order of efficiency *p/w*. The break item may be in both halves.
#[derive(Clone, Debug)]
pub struct Greedy {
    /// *I⁺*: the copies that are left, best first. The first is the break item.
    pub left: Vec<Lot>,
    /// *I⁻*: the prefix, worst first.
    pub taken: Vec<Lot>,
    /// *W′*: the room that the prefix leaves.
    pub room: i64,
    /// *P*: the profit of the prefix.
    pub profit: i64,
}

impl Greedy {
    /// Takes copies until the first that does not fit, and stops there.
    ///
    /// # Complexity
    /// O(n log n) in the number of lots, whatever their counts.
    pub fn new(problem: &Problem) -> Self {
        let mut left = best_first(&problem.lots);
        let (mut taken, mut room, mut profit) = (Vec::new(), problem.capacity, 0i64);
        for lot in &mut left {
            let count = lot.count.min(room / lot.weight);
            if count > 0 {
                taken.push(Lot { count, ..*lot });
                room -= count * lot.weight;
                profit = profit.saturating_add(count * lot.profit);
                lot.count -= count;
            }
            if lot.count > 0 {
                break;
            }
        }
        left.retain(|lot| lot.count > 0);
        taken.reverse();
        Self { left, taken, room, profit }
    }

    /// The fractional optimum, rounded down: the prefix, topped up with a part of the break item.
    pub fn upper_bound(&self) -> i64 {
        let part = |lot: &Lot| i128::from(self.room) * i128::from(lot.profit) / i128::from(lot.weight);
        self.profit.saturating_add(self.left.first().map_or(0, part) as i64)
    }
}
