//! One change to one cell of an instance.

use super::decimal::Decimal;
use super::read::{Builder, typed_count, typed_number};
use super::{Error, Instance, Item};

/// A copy of `instance` with one thing changed, and its decimals scaled afresh.
///
/// | `field` | `row` | Effect |
/// |---|---|---|
/// | `"name"`, `"weight"`, `"profit"`, `"count"` | an item's index | sets it to `text`; a blank name is no name |
/// | `"remove"` | an item's index | removes the item |
/// | `"capacity"` | `None` | sets it to `text` |
/// | `"add"` | `None` | appends an item of weight 1 and profit 1 |
///
/// A stated optimum survives only a change of name.
///
/// # Errors
///
/// If there is no such field or row, `text` is not a number where one is needed, or a limit is passed.
pub fn edit(instance: &Instance, row: Option<usize>, field: &str, text: &str) -> Result<Instance, Error> {
    instance.check()?;
    let known = match row {
        Some(row) => {
            row < instance.items.len() && matches!(field, "name" | "weight" | "profit" | "count" | "remove")
        }
        None => matches!(field, "capacity" | "add"),
    };
    if !known {
        return Err(Error::input(format!("There is no “{field}” to edit in that row.")));
    }
    let mut builder = Builder::default();
    for (index, item) in instance.items.iter().enumerate() {
        let mut weight = Decimal::reduced(item.weight, instance.weight_places);
        let mut profit = Decimal::reduced(item.profit, instance.profit_places);
        let Item { mut count, mut name, .. } = item.clone();
        if row == Some(index) {
            match field {
                "name" => name = Some(text.trim()).filter(|name| !name.is_empty()).map(String::from),
                "weight" => weight = typed_number(text, field)?,
                "profit" => profit = typed_number(text, field)?,
                "count" => count = typed_count(text)?,
                _ => continue,
            }
        }
        builder.push(weight, profit, count, name)?;
    }
    if field == "add" {
        let one = Decimal { digits: 1, places: 0 };
        builder.push(one, one, 1, None)?;
    }
    let capacity = match field {
        "capacity" => typed_number(text, field)?,
        _ => Decimal::reduced(instance.capacity, instance.weight_places),
    };
    let optimum = instance.stated_optimum.filter(|_| field == "name");
    let optimum = optimum.map(|optimum| Decimal::reduced(optimum, instance.profit_places));
    builder.finish(capacity, optimum, instance.name.clone())
}
