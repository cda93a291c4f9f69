//! Seeded randomness. Shared links depend on this stream, so it must never change.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::Error;

/// A stream that is the same on every platform and in every release.
///
/// `rand` promises that for a named generator, but not for its ranges or shuffles, so those are here.
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The stream of `seed`.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A uniform number in `low..=high`, by rejection.
    pub fn between(&mut self, low: u64, high: u64) -> u64 {
        let choices = high - low + 1;
        loop {
            let draw = self.0.next_u64();
            let offset = draw % choices;
            if (draw - offset).checked_add(choices - 1).is_some() {
                return low + offset;
            }
        }
    }

    /// A uniform permutation (Fisher–Yates).
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.between(0, last as u64) as usize);
        }
    }
}

/// A seed from the system's entropy, short enough to read out.
pub fn fresh_seed() -> Result<u64, Error> {
    let seed =
        getrandom::u32().map_err(|_| Error::input("This system offers no randomness. Give a seed."))?;
    Ok(u64::from(seed))
}
