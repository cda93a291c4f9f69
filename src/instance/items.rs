//! An instance of bounded knapsack, in whole numbers.

use super::Error;
use super::decimal::{grouped, plain};
use super::limits::{MAX_ITEMS, MAX_PLACES, MAX_TOTAL, MAX_TOTAL_TEXT};

/// One type of item.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// The weight of one copy, *w*.
    pub weight: u64,
    /// The profit of one copy, *p*.
    pub profit: u64,
    /// How many copies there are, *m*.
    pub count: u64,
    /// What the user calls it.
    pub name: Option<String>,
}

impl Item {
    /// A single, unnamed copy.
    pub fn new(weight: u64, profit: u64) -> Self {
        Self { weight, profit, count: 1, name: None }
    }

    /// The same item with `count` copies.
    #[must_use]
    pub fn times(self, count: u64) -> Self {
        Self { count, ..self }
    }
}

/// Items and a capacity. Decimals are held scaled: with `weight_places` 1, a weight of 25 means 2.5.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instance {
    /// The weight that the knapsack holds, *W*.
    pub capacity: u64,
    /// The items, in the user's order.
    pub items: Vec<Item>,
    /// What the user calls it.
    pub name: Option<String>,
    /// Decimal places of the weights and the capacity.
    pub weight_places: u8,
    /// Decimal places of the profits.
    pub profit_places: u8,
    /// The optimum that the file claims, scaled as a profit.
    pub stated_optimum: Option<u64>,
}

impl Instance {
    /// An instance in whole numbers.
    pub fn new(capacity: u64, items: Vec<Item>) -> Self {
        Self { capacity, items, ..Self::default() }
    }

    /// A weight of this instance in the user's units: 25 with one decimal place is `2.5`.
    pub fn show_weight(&self, weight: u64) -> String {
        plain(weight as i64, self.weight_places)
    }

    /// A profit of this instance in the user's units.
    pub fn show_profit(&self, profit: u64) -> String {
        plain(profit as i64, self.profit_places)
    }

    /// Refuses a number of items that is past the limit, before they are allocated.
    pub(crate) fn check_length(items: usize) -> Result<(), Error> {
        if items > MAX_ITEMS {
            let limit = grouped(MAX_ITEMS as i64, 0);
            return Err(Error::limit(format!("There are more items than the limit of {limit}.")));
        }
        Ok(())
    }

    /// Refuses an instance with too many items or too large a number.
    pub(crate) fn check(&self) -> Result<(), Error> {
        Self::check_length(self.items.len())?;
        if self.weight_places.max(self.profit_places) > MAX_PLACES {
            return Err(Error::limit(format!(
                "There are more decimal places than the limit of {MAX_PLACES}."
            )));
        }
        if self.capacity > MAX_TOTAL {
            return Err(Error::limit(format!("The capacity is past {MAX_TOTAL_TEXT}.")));
        }
        match self.items.iter().position(|item| item.weight.max(item.profit).max(item.count) > MAX_TOTAL) {
            Some(index) => {
                Err(Error::limit(format!("Item {} has a number past {MAX_TOTAL_TEXT}.", index + 1)))
            }
            None => Ok(()),
        }
    }
}
