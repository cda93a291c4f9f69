//! Bound fixing: a classical reduction that is not in the paper.

use super::{Caps, Difference};

impl Difference {
    /// Lowers `caps` to the copies that an optimum can afford to change.
    ///
    /// With *e* the break item's efficiency, changing a copy costs |p − e·w| against the fractional optimum,
    /// which is e·W′ above the greedy profit. A copy goes when it and the earlier ones of its size cost more
    /// than that. All amounts are multiplied by the break item's weight, to stay whole.
    pub fn fix_by_bound(&self, caps: &Caps) -> Caps {
        let Some(pivot) = self.greedy.left.first() else { return caps.clone() };
        let times = |a: i64, b: i64| i128::from(a) * i128::from(b);
        let gap = times(self.greedy.room, pivot.profit);
        [0, 1].map(|side| {
            let shelf = &self.shelves[side];
            let (mut kept, mut left) = (vec![0; shelf.sizes.len()], vec![gap; shelf.sizes.len()]);
            for shelved in &shelf.lots {
                let (slot, lot) = (shelved.slot, shelved.lot);
                let mut count = i128::from(shelved.within(caps[side][slot]));
                if count > 0 && kept[slot] == shelved.before {
                    let cost = (times(lot.profit, pivot.weight) - times(pivot.profit, lot.weight)).abs();
                    count = left[slot].checked_div(cost).map_or(count, |affordable| affordable.min(count));
                    left[slot] -= count * cost;
                    kept[slot] += count as i64;
                }
            }
            kept
        })
    }
}
