//! Instances and solutions as JSON and CSV, in the user's units.

use super::Instance;
use super::decimal::plain;
use super::read::{Text, needs_guard};

/// The instance as exact, compact JSON, which [`parse`](super::parse) reads back the same.
pub fn instance_json(instance: &Instance) -> String {
    let mut out = String::from("{");
    json_name(&mut out, instance.name.as_deref());
    put(&mut out, "\"capacity\":", instance.capacity, instance.weight_places);
    if let Some(optimum) = instance.stated_optimum {
        put(&mut out, ",\"optimum\":", optimum, instance.profit_places);
    }
    out.push_str(",\"items\":[");
    for (index, item) in instance.items.iter().enumerate() {
        out.push_str(if index == 0 { "{" } else { ",{" });
        json_name(&mut out, item.name.as_deref());
        put(&mut out, "\"weight\":", item.weight, instance.weight_places);
        put(&mut out, ",\"profit\":", item.profit, instance.profit_places);
        if item.count != 1 {
            put(&mut out, ",\"count\":", item.count, 0);
        }
        out.push('}');
    }
    out + "]}"
}

/// The instance as a table under its capacity, which [`parse`](super::parse) reads back the same. The
/// columns of names and counts appear only where an item needs them.
pub fn instance_csv(instance: &Instance) -> String {
    let named = instance.items.iter().any(|item| item.name.is_some());
    let counted = instance.items.iter().any(|item| item.count != 1);
    let mut out = String::new();
    if let Some(name) = &instance.name {
        out.push_str("title,");
        csv_name(&mut out, name);
        out.push('\n');
    }
    put(&mut out, "capacity,", instance.capacity, instance.weight_places);
    if let Some(optimum) = instance.stated_optimum {
        put(&mut out, "\noptimum,", optimum, instance.profit_places);
    }
    out.push_str(if named { "\nname,weight,profit" } else { "\nweight,profit" });
    out.push_str(if counted { ",count\n" } else { "\n" });
    for item in &instance.items {
        match &item.name {
            Some(name) => csv_name(&mut out, name),
            // A bare empty name can mark a row of totals.
            None if named => out.push_str("\"\""),
            None => {}
        }
        put(&mut out, if named { "," } else { "" }, item.weight, instance.weight_places);
        put(&mut out, ",", item.profit, instance.profit_places);
        if counted {
            put(&mut out, ",", item.count, 0);
        }
        out.push('\n');
    }
    out
}

/// The selection of `counts[i]` copies of item `i` as JSON: its profit and weight, the capacity and the counts.
/// With an `upper_bound`, it is marked as not proven to be optimal.
pub fn solution_json(instance: &Instance, counts: &[u64], upper_bound: Option<u64>) -> String {
    let (weight, profit) = totals(instance, counts);
    let mut out = String::from("{");
    json_name(&mut out, instance.name.as_deref());
    put(&mut out, "\"profit\":", profit, instance.profit_places);
    put(&mut out, ",\"weight\":", weight, instance.weight_places);
    put(&mut out, ",\"capacity\":", instance.capacity, instance.weight_places);
    if let Some(bound) = upper_bound {
        put(&mut out, ",\"proven\":false,\"upperBound\":", bound, instance.profit_places);
    }
    out.push_str(",\"counts\":[");
    for (index, &count) in counts.iter().enumerate() {
        put(&mut out, if index == 0 { "" } else { "," }, count, 0);
    }
    out + "]}"
}

/// The selection of `counts[i]` copies of item `i` as a table: a row for each item, then the totals. An
/// item without a name goes by its position, from 1.
pub fn solution_csv(instance: &Instance, counts: &[u64], upper_bound: Option<u64>) -> String {
    let mut out = String::from("item,weight,profit,count,taken,total weight,total profit\n");
    for (index, (item, &taken)) in instance.items.iter().zip(counts).enumerate() {
        match &item.name {
            Some(name) => csv_name(&mut out, name),
            None => put(&mut out, "", index as u64 + 1, 0),
        }
        let (weight, profit) = (item.weight, item.profit);
        put(&mut out, ",", weight, instance.weight_places);
        put(&mut out, ",", profit, instance.profit_places);
        put(&mut out, ",", item.count, 0);
        put(&mut out, ",", taken, 0);
        put(&mut out, ",", weight.saturating_mul(taken), instance.weight_places);
        put(&mut out, ",", profit.saturating_mul(taken), instance.profit_places);
        out.push('\n');
    }
    let (weight, profit) = totals(instance, counts);
    put(&mut out, "total,,,,,", weight, instance.weight_places);
    put(&mut out, ",", profit, instance.profit_places);
    if let Some(bound) = upper_bound {
        put(&mut out, "\nnot proven optimal; the optimum is at most,,,,,,", bound, instance.profit_places);
    }
    out + "\n"
}

fn totals(instance: &Instance, counts: &[u64]) -> (u64, u64) {
    instance.items.iter().zip(counts).fold((0, 0), |(weight, profit), (item, &count)| {
        let add = |total: u64, each: u64| total.saturating_add(each.saturating_mul(count));
        (add(weight, item.weight), add(profit, item.profit))
    })
}

#[inline(never)]
fn put(out: &mut String, before: &str, scaled: u64, places: u8) {
    out.push_str(before);
    out.push_str(&plain(i64::try_from(scaled).unwrap_or(i64::MAX), places));
}

fn json_name(out: &mut String, name: Option<&str>) {
    let Some(name) = name else { return };
    out.push_str("\"name\":\"");
    for letter in name.chars() {
        match letter {
            '"' | '\\' => {
                out.push('\\');
                out.push(letter);
            }
            '\0'..='\x1f' => {
                out.push_str(if letter < '\x10' { "\\u000" } else { "\\u001" });
                out.push(char::from(b"0123456789abcdef"[letter as usize % 16]));
            }
            _ => out.push(letter),
        }
    }
    out.push_str("\",");
}

/// Writes a name so that neither a spreadsheet nor the reader takes it for anything but text.
fn csv_name(out: &mut String, name: &str) {
    let quote = if name.has_any(",;|\"\t\n\r") || name.trim() != name { "\"" } else { "" };
    out.push_str(quote);
    out.push_str(if needs_guard(name) { "'" } else { "" });
    let mut rest = name;
    while let Some((before, after)) = rest.cut("\"") {
        out.push_str(before);
        out.push_str("\"\"");
        rest = after;
    }
    out.push_str(rest);
    out.push_str(quote);
}
