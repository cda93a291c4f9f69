//! Items whose numbers each have a label: `Item 1: weight 10 kg, value $60`, or a field a line as in YAML.

use super::DecimalMark;
use super::labels::labelled;
use super::lines::{is_comment, offset};
use super::number::{Unit, is_number, scan};
use super::reader::Reader;
use super::table::aside;
use super::text::Text;
use super::words::{Role, capacity_rank, meaning, mentions};
use crate::instance::Error;

/// The weight, profit and count that a line labels, and whether it has more such numbers than those.
fn fields(line: &str) -> ([Option<&str>; 3], bool) {
    let (mut fields, mut more) = ([None; 3], false);
    if is_comment(line) || name_field(line).is_some() {
        return (fields, more);
    }
    let listing = line.has_any("(-–") && line.has_any("$€£₹") && !mentions(line, "capacity limit budget");
    for (label, number) in labelled(line).take(12) {
        // Only the words since the last stop are the label: what comes before may be a name.
        let label = label.shave_end(" :=").after_last(":,(");
        // In `Laptop (3 kg, $2000)` and `Laptop - 3 kg - $2000` the units are the labels.
        let unit =
            || scan(number, DecimalMark::Point).ok()?.unit.filter(|_| listing && capacity_rank(label) < 2);
        let place = match meaning(label).role {
            Some(role @ (Role::Weight | Role::Profit | Role::Count)) => role as usize,
            Some(Role::Money) => usize::from(fields[0].is_some()),
            _ if unit().is_some() => usize::from(unit().is_some_and(Unit::is_currency)),
            _ => {
                more |= fields != [None; 3] && matches!(label.trim(), "" | "and");
                continue;
            }
        };
        more |= fields[place].replace(number).is_some();
    }
    (fields, more)
}

/// The name in a line such as `- name: tent`.
fn name_field(line: &str) -> Option<&str> {
    let name = line.shave_start(" \t-").strip_prefix("name:")?;
    Some(name.shave(" \"'")).filter(|name| !mentions(name, "weight"))
}

/// Whether a line has a weight and a profit, or several lines have one weight each.
pub(super) fn are_in(lines: &[&str]) -> bool {
    let lone = |line: &str| {
        labelled(line).count() == 1
            && labelled(line).all(|(label, number)| label.has_any(":=") && is_number(number))
    };
    let weights = lines.iter().filter(|line| fields(line).0[0].is_some() && lone(line));
    lines.iter().any(|line| matches!(fields(line).0, [Some(_), Some(_), _])) || weights.count() > 1
}

/// The fields of the item being read.
#[derive(Default)]
struct Record<'a> {
    fields: [Option<&'a str>; 3],
    name: Option<&'a str>,
}

impl<'a> Record<'a> {
    fn end(&mut self, reader: &mut Reader<'a>) -> Result<(), Error> {
        let Self { fields, name } = std::mem::take(self);
        match (fields, fields.into_iter().flatten().next().or(name)) {
            ([Some(weight), Some(profit), count], _) => {
                reader.item(weight, profit, count, name.map(String::from))
            }
            ([None, None, Some(count)], _) => {
                reader.skip(count);
                Ok(())
            }
            (_, Some(part)) => {
                Err(reader.refuse(part, "belongs to an item that lacks a weight or a profit."))
            }
            _ => Ok(()),
        }
    }
}

pub(super) fn read(reader: &mut Reader) -> Result<&'static str, Error> {
    let mut record = Record::default();
    for line in reader.lines()?.filter(|line| !is_comment(line)) {
        let ((found, more), name) = (fields(line), name_field(line));
        if more {
            let cause = "has several items. Give each its own line, or write lists: weights = [2, 3].";
            return Err(reader.refuse(line, cause));
        }
        let complete = matches!(record.fields, [Some(_), Some(_), _]);
        let repeats = found.iter().zip(record.fields).any(|(new, old)| new.and(old).is_some());
        if let [Some(weight), Some(profit), _] = found {
            record.end(reader)?;
            let before = &line[..offset(line, weight).min(offset(line, profit))];
            let name = before
                .cut(":(")
                .map(|(name, _)| name)
                .or(before.ends_in(" ").then_some(before).filter(|name| name.trim_end().ends_in("-–")));
            let name = name.map(|name| name.shave(" -–*•")).filter(|name| !name.is_empty());
            let name = name
                .filter(|name| name.len() == 1 || meaning(name).role.is_none_or(|role| role == Role::Name));
            Record { fields: found, name }.end(reader)?;
        } else if found == [None; 3] && name.is_none() {
            if complete {
                record.end(reader)?;
            } else if record.fields == [None; 3] && reader.draft.builder.items().is_empty() {
                // A name above the items is the instance's.
                reader.draft.name = record.name.take().map(String::from).or(reader.draft.name.take());
            }
            aside(reader, line)?;
        } else {
            if repeats || name.and(record.name).is_some() || (complete && line.trim_start().starts_with('-'))
            {
                record.end(reader)?;
            }
            record.name = name.or(record.name);
            record.fields = [0, 1, 2].map(|at| found[at].or(record.fields[at]));
        }
    }
    record.end(reader)?;
    reader.finish()?;
    Ok("Labelled items")
}
