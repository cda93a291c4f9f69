//! The order of efficiency.

use std::cmp::Ordering;

use super::problem::Lot;

/// About how many lots are sorted together: few enough to stay in the processor's cache.
const BUCKET: usize = 1000;

/// The one strict order that all the proofs share: more efficient first, compared exactly, then input order.
fn by_efficiency(a: &Lot, b: &Lot) -> Ordering {
    let cross = |x: &Lot, y: &Lot| i128::from(x.profit) * i128::from(y.weight);
    cross(b, a).cmp(&cross(a, b)).then(a.item.cmp(&b.item))
}

/// Smaller for a more efficient lot. Division rounds monotonically, so unequal keys are in the exact order,
/// and comparing them is many times faster than multiplying 128-bit numbers.
fn key(lot: &Lot) -> i64 {
    -((lot.profit as f64 / lot.weight as f64).to_bits() as i64)
}

/// `lots`, which are in input order, in the order of [`by_efficiency`].
pub fn best_first(lots: &[Lot]) -> Vec<Lot> {
    let (least, most) =
        lots.iter().map(key).fold((0, -i64::MAX), |(least, most), key| (key.min(least), key.max(most)));
    let buckets = lots.len() / BUCKET + 1;
    let shift = (most.abs_diff(least) / buckets as u64 + 1).next_power_of_two().ilog2();
    let bucket = |lot: &Lot| ((key(lot) - least) >> shift) as usize;

    // A counting sort into buckets, after which `ends` has each one's end.
    let mut ends = vec![0; buckets + 1];
    lots.iter().for_each(|lot| ends[bucket(lot) + 1] += 1);
    (1..buckets).for_each(|index| ends[index] += ends[index - 1]);
    let mut sorted = lots.to_vec();
    for lot in lots {
        let end = &mut ends[bucket(lot)];
        sorted[*end] = *lot;
        *end += 1;
    }
    let mut start = 0;
    for &end in &ends[..buckets] {
        sort_bucket(&mut sorted[start..end]);
        start = end;
    }
    sorted
}

fn sort_bucket(lots: &mut [Lot]) {
    let (unsorted, mut keys) = (lots.to_vec(), lots.iter().map(key).zip(0i64..).collect::<Vec<_>>());
    keys.sort_unstable();
    for (lot, &(_, index)) in lots.iter_mut().zip(&keys) {
        *lot = unsorted[index as usize];
    }
    let mut start = 0;
    for run in keys.chunk_by(|a, b| a.0 == b.0) {
        let tied = &mut lots[start..start + run.len()];
        start += run.len();
        // With smaller numbers, equal keys mean equal efficiencies.
        if tied.iter().any(|lot| lot.weight.max(lot.profit) >= 1 << 25) {
            tied.sort_unstable_by(by_efficiency);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::instance::random::Random;

    #[test]
    fn equals_a_plain_sort_with_ties_and_with_quotients_that_floats_confuse() {
        let mut random = Random::new(3);
        for (count, least, most) in
            [(0, 1, 1), (5000, 7, 7), (5000, 1, 9), (5000, 1, 1 << 40), (5000, 1 << 52, (1 << 52) + 50)]
        {
            let mut number = || random.between(least, most) as i64;
            let mut lots: Vec<Lot> =
                (0..count).map(|item| Lot { item, weight: number(), profit: number(), count: 1 }).collect();
            let sorted = best_first(&lots);
            lots.sort_by(by_efficiency);
            assert!(sorted == lots, "{least} to {most}");
        }
    }
}
