//! The true optimum, in the forms that the figures need to judge the paper's algorithms.

use super::exact;
use super::problem::{Lot, Problem};
use super::prune::{Caps, Difference, Side};
use super::solution::{Guarantee, Solution};
use crate::instance::{Error, Instance, Item};

/// The most changed copies that [`nearest`] lists one by one.
const MAX_CHANGES: i64 = 2_000_000;

/// The exact solver's answer. Out of budget, it has no guarantee, and an upper bound.
pub fn optimum(instance: &Instance, problem: &Problem) -> Solution {
    let found = exact::solve(&problem.lots, problem.capacity, exact::BUDGET);
    let mut counts = problem.free.clone();
    for (lot, &count) in problem.lots.iter().zip(&found.counts) {
        counts[lot.item as usize] = count as u64;
    }
    let mut solution = Solution { cells: found.states, ..Solution::new(instance, counts) };
    if !found.proven() {
        solution.guarantee = Guarantee::None;
        solution.upper_bound = Some((found.upper_bound + problem.free_profit) as u64);
    }
    solution
}

/// Per side and per size, how many copies the selection `counts` changes in the prefix `greedy`.
pub fn changes(difference: &Difference, greedy: &[u64], counts: &[u64]) -> Caps {
    Side::BOTH.map(|side| {
        let shelf = &difference.shelves[side as usize];
        let mut changed = vec![0; shelf.sizes.len()];
        for shelved in &shelf.lots {
            let item = shelved.lot.item as usize;
            changed[shelved.slot] += (side.sign() * (counts[item] as i64 - greedy[item] as i64)).max(0);
        }
        changed
    })
}

/// The prefix `greedy` with the first `changed` copies of each size changed. That is no worse than changing
/// as many others of that size.
pub fn apply(difference: &Difference, greedy: &[u64], changed: &Caps) -> Vec<u64> {
    let mut counts = greedy.to_vec();
    for (side, lots) in Side::BOTH.into_iter().zip(difference.survivors(changed)) {
        for lot in lots {
            counts[lot.item as usize] =
                counts[lot.item as usize].wrapping_add_signed(side.sign() * lot.count);
        }
    }
    counts
}

/// Cancels additions against removals of the same total size, which never loses: the proof of Lemma 1.
///
/// Adding while the running total is at most 0 and removing otherwise keeps it in (−u, u], so a long
/// sequence repeats a total, and what lies between the repeats cancels.
pub fn nearest(difference: &Difference, mut changed: Caps) -> Caps {
    let totals = changed.each_ref().map(|side| side.iter().sum::<i64>());
    if totals[0].max(totals[1]) < difference.largest || totals[0] + totals[1] > MAX_CHANGES {
        return changed;
    }
    let mut queues = changed.each_ref().map(|side| {
        side.iter()
            .enumerate()
            .flat_map(|(slot, &count)| (0..count).map(move |_| slot))
            .collect::<Vec<usize>>()
    });
    let mut visited = vec![false; 2 * difference.largest as usize + 1];
    let place = |total: i64| usize::try_from(total + difference.largest).unwrap_or(usize::MAX);
    let (mut total, mut trail) = (0, Vec::new());
    visited[place(0)] = true;
    loop {
        let side = usize::from(queues[0].is_empty() || (total > 0 && !queues[1].is_empty()));
        let Some(slot) = queues[side].pop() else { return changed };
        trail.push((side, slot, total));
        total += Side::BOTH[side].sign() * difference.shelves[side].sizes[slot];
        let Some(seen) = visited.get_mut(place(total)) else { return changed };
        if std::mem::replace(seen, true) {
            while let Some((side, slot, before)) = trail.pop() {
                changed[side][slot] -= 1;
                if before == total {
                    break;
                }
                visited[place(before)] = false;
            }
        }
    }
}

/// The changes of the best selection that changes only the copies within `caps`.
pub fn best_within(difference: &Difference, caps: &Caps) -> Result<Caps, Error> {
    let [add, remove] = difference.survivors(caps);
    let room = difference.greedy.room + remove.iter().map(|lot| lot.weight * lot.count).sum::<i64>();
    let item = |lot: &Lot| Item::new(lot.weight as u64, lot.profit as u64).times(lot.count as u64);
    let instance = Instance::new(room as u64, add.iter().chain(&remove).map(item).collect());
    let mut counts = optimum(&instance, &Problem::new(&instance)?).counts.into_iter();
    Ok([(0, add), (1, remove)].map(|(side, lots)| {
        let shelf = &difference.shelves[side];
        let mut changed = vec![0; shelf.sizes.len()];
        for (lot, count) in lots.iter().zip(&mut counts) {
            let size = difference.axis.size(lot);
            changed[shelf.slot(size)] += if side == 0 { count as i64 } else { lot.count - count as i64 };
        }
        changed
    }))
}
