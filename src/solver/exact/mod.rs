//! The exact solver: dynamic programming over dominance lists, outwards from the break item.

use super::greedy::Greedy;
use super::problem::{Lot, Problem};

/// The default amount of work, in states merged.
pub const BUDGET: u64 = 100_000_000;

/// The best selection found, and how far from the optimum it can be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exact {
    /// The copies taken of each lot, in the order given.
    pub counts: Vec<i64>,
    /// Their profit.
    pub profit: i64,
    /// No selection has more profit than this.
    pub upper_bound: i64,
    /// The work done, in the units of the budget.
    pub states: u64,
}

impl Exact {
    /// Whether the selection is known to be optimal.
    pub fn proven(&self) -> bool {
        self.profit == self.upper_bound
    }
}

/// Finds the most profitable selection, or the best that `budget` allows.
pub fn solve(lots: &[Lot], capacity: i64, budget: u64) -> Exact {
    let lots: Vec<Lot> = lots.iter().zip(0..).map(|(lot, item)| Lot { item, ..*lot }).collect();
    let mut counts = vec![0; lots.len()];
    let greedy = Greedy::new(&Problem { capacity, lots, free: Vec::new(), free_profit: 0 });
    let mut sides = [Vec::new(), Vec::new()];
    for (side, (lots, sign)) in sides.iter_mut().zip([(&greedy.left, 1), (&greedy.taken, -1)]) {
        for lot in lots {
            counts[lot.item as usize] += if sign < 0 { lot.count } else { 0 };
            let (mut left, mut size) = (lot.count, 1);
            while left > 0 {
                side.push(Lot { count: sign * size.min(left), ..*lot });
                (left, size) = (left - size, size * 2);
            }
        }
    }
    let mut list = vec![(-greedy.room, greedy.profit, 0)];
    let mut trail = vec![(0, 0, 0)];
    let (mut profit, mut best, mut states, mut next, mut turn) = (greedy.profit, 0, 0, [0, 0], 1);
    while !list.is_empty() && states < budget && trail.len() < 2_000_000 {
        turn = usize::from(next[0] == sides[0].len() || (turn == 0 && next[1] < sides[1].len()));
        let Some(lot) = sides[turn].get(next[turn]) else {
            list.clear();
            break;
        };
        next[turn] += 1;
        for index in 0..list.len() {
            let (excess, value, link) = list[index];
            list.push((excess + lot.count * lot.weight, value + lot.count * lot.profit, trail.len()));
            trail.push((link, lot.item, lot.count));
        }
        states += list.len() as u64;
        list.sort_by_key(|state| (state.0, -state.1));
        let mut top = i64::MIN;
        list.retain(|&(excess, value, link)| {
            if excess <= 0 && value > profit {
                (profit, best) = (value, link);
            }
            let side = usize::from(excess > 0);
            let hope = sides[side].get(next[side]).is_some_and(|lot| {
                i128::from(value - profit - 1) * i128::from(lot.weight)
                    >= i128::from(excess) * i128::from(lot.profit)
            });
            let keep = hope && value > top;
            top = top.max(value);
            keep
        });
    }
    while best != 0 {
        counts[trail[best].1 as usize] += trail[best].2;
        best = trail[best].0;
    }
    Exact { counts, profit, upper_bound: if list.is_empty() { profit } else { greedy.upper_bound() }, states }
}
