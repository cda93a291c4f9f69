//! Seeded families of instances. A link stores the recipe, so a recipe's result must never change.

use super::random::Random;
use super::{Error, Instance, Item};

/// How weights and profits are related.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Family {
    /// Profit and weight are independent.
    Uncorrelated,
    /// Profit is within a tenth of the range of the weight.
    WeaklyCorrelated,
    /// Profit is the weight plus a tenth of the range.
    StronglyCorrelated,
    /// Profit equals weight.
    SubsetSum,
    /// Many copies of the `items` heaviest weights, priced so that the optimum swaps many of the greedy
    /// prefix's copies for slightly heavier ones.
    ManySwaps,
}

const MAX_RANGE: u64 = 1_000_000_000;

/// `items` items with weights in `1..=range`, and room for half of their weight.
///
/// # Errors
/// When `items` is not in 1 … 1,000,000 or `range` is not in 1 … 10⁹.
///
/// ```
/// use knapband::{Family, generate};
/// let instance = generate(Family::SubsetSum, 50, 100, 7)?;
/// assert!(instance.items.iter().all(|item| item.profit == item.weight));
/// # Ok::<(), knapband::Error>(())
/// ```
pub fn generate(family: Family, items: usize, range: u64, seed: u64) -> Result<Instance, Error> {
    Instance::check_length(items)?;
    if items == 0 || !(1..=MAX_RANGE).contains(&range) {
        return Err(Error::input("Ask for at least one item, and a largest weight from 1 to 1,000,000,000."));
    }
    let mut random = Random::new(seed);
    let tenth = (range / 10).max(1);
    let profit: fn(&mut Random, u64, u64, u64) -> u64 = match family {
        Family::Uncorrelated => |random, _, range, _| random.between(1, range),
        Family::WeaklyCorrelated => {
            |random, weight, _, tenth| random.between(weight.saturating_sub(tenth).max(1), weight + tenth)
        }
        Family::StronglyCorrelated => |_, weight, _, tenth| weight + tenth,
        Family::SubsetSum => |_, weight, _, _| weight,
        Family::ManySwaps => return Ok(many_swaps((items as u64).min(range), range, &mut random)),
    };
    let items: Vec<Item> = (0..items)
        .map(|_| {
            let weight = random.between(1, range);
            Item::new(weight, profit(&mut random, weight, range, tenth))
        })
        .collect();
    Ok(Instance::new(items.iter().map(|item| item.weight).sum::<u64>() / 2, items))
}

/// Greedy takes the lighter half and leaves almost a whole item's room. Changing a copy costs more the
/// further its weight is from the middle, so that room is best filled a little at a time.
fn many_swaps(types: u64, range: u64, random: &mut Random) -> Instance {
    let lightest = range - types + 1;
    let first_left = lightest + types / 2;
    let mut capacity = first_left - 1;
    let mut item = |weight: u64| {
        let taken = weight < first_left;
        let distance = if taken { first_left - weight } else { weight + 1 - first_left };
        let cost = (distance * distance * random.between(1, 6)).min(100 * weight - 1);
        let count = random.between(300, 600);
        capacity += if taken { weight * count } else { 0 };
        Item::new(weight, if taken { 100 * weight + cost } else { 100 * weight - cost }).times(count)
    };
    let items = (lightest..=range).map(&mut item).collect();
    Instance::new(capacity, items)
}

/// Every weight up to `largest` twice, efficient and inefficient, with `copies` copies each. The prefix
/// is the efficient half.
pub fn ladder(largest: u64, copies: u64) -> Instance {
    let good = (1..=largest).map(|weight| Item::new(weight, 3 * weight + 1).times(copies));
    let poor = (1..=largest).map(|weight| Item::new(weight, 2 * weight - 1).times(copies));
    Instance::new(copies * largest * (largest + 1) / 2 + largest / 2, good.chain(poor).collect())
}
