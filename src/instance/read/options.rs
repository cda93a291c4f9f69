//! What a caller can tell the readers, and what they hand back.

use crate::instance::{Error, Instance};

/// The order of columns that have no label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Columns {
    /// `p w`, the default.
    ProfitFirst,
    /// `w p`.
    WeightFirst,
}

/// The order of the two numbers that open a plain layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Header {
    /// `n W`, the default.
    CountFirst,
    /// `W n`.
    CapacityFirst,
}

/// The sign before the decimals; the other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// 1,000 is a thousand.
    Point,
    /// 1,000 is one.
    Comma,
}

/// Answers to what a text may leave open. Only the capacity overrides what the text makes plain.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The order of unlabelled columns.
    pub columns: Option<Columns>,
    /// The order of the count and the capacity, where both orders fit.
    pub header: Option<Header>,
    /// How to read 1,000 and 1.000.
    pub decimal_mark: Option<DecimalMark>,
    /// The capacity as the user typed it. It replaces the one in the text.
    pub capacity: Option<String>,
    /// Whether a square block of numbers has one item a column, and not one a row.
    pub items_in_columns: Option<bool>,
    /// Whether an unlabelled first column of 1, 2, 3, … numbers the items.
    pub numbered: Option<bool>,
    /// Whether a first line that could be the count and the capacity is an item.
    pub first_line_is_item: Option<bool>,
}

impl ParseOptions {
    /// Sets an option by the key and value of a [`Choice`].
    ///
    /// | Key | Values |
    /// |---|---|
    /// | `columns` | `profit-first`, `weight-first` |
    /// | `header` | `count-first`, `capacity-first` |
    /// | `decimal` | `point`, `comma` |
    /// | `items` | `rows`, `columns` |
    /// | `first-column` | `index`, `data` |
    /// | `first-line` | `header`, `item` |
    /// | `capacity` | any text; a blank one unsets it |
    ///
    /// # Errors
    ///
    /// If the key or the value is none of these.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        match (key, value) {
            ("columns", "profit-first") => self.columns = Some(Columns::ProfitFirst),
            ("columns", "weight-first") => self.columns = Some(Columns::WeightFirst),
            ("header", "count-first") => self.header = Some(Header::CountFirst),
            ("header", "capacity-first") => self.header = Some(Header::CapacityFirst),
            ("decimal", "point") => self.decimal_mark = Some(DecimalMark::Point),
            ("decimal", "comma") => self.decimal_mark = Some(DecimalMark::Comma),
            ("items", "rows" | "columns") => self.items_in_columns = Some(value == "columns"),
            ("first-column", "index" | "data") => self.numbered = Some(value == "index"),
            ("first-line", "header" | "item") => self.first_line_is_item = Some(value == "item"),
            ("capacity", _) => self.capacity = (!value.trim().is_empty()).then(|| value.into()),
            ("columns", _) => {
                return Err(Error::input("The option “columns” is “profit-first” or “weight-first”."));
            }
            _ => return Err(Error::input(format!("There is no option “{key}” with the value “{value}”."))),
        }
        Ok(())
    }
}

/// What a text held, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    /// At least one instance, in the order of the text.
    pub instances: Vec<Instance>,
    /// The layout, in words.
    pub format: String,
    /// Each thing that was assumed or skipped; past twenty, the rest are only counted.
    pub notes: Vec<String>,
    /// The assumptions that an option changes.
    pub choices: Vec<Choice>,
}

/// An assumption that one click changes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// What was assumed; also in [`Parsed::notes`].
    pub note: String,
    /// The other reading, as the text of a button.
    pub label: String,
    /// The key for [`ParseOptions::set`].
    pub key: &'static str,
    /// The value that selects the other reading.
    pub value: &'static str,
}
