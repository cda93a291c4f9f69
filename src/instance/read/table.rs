//! Tables with a header row and one item a row.

use super::DecimalMark;
use super::cells::{self, Delimiter, names_capacity};
use super::heading::{Heading, Places};
use super::labels::{labelled, setting};
use super::lines::{is_comment, offset, uncommented};
use super::number::{is_number, typed_count};
use super::reader::Reader;
use super::text::Text;
use super::words::{Role, SURE_CAPACITY, is_total, listed, meaning, unit_in};
use crate::instance::Error;

pub(super) fn read<'a>(reader: &mut Reader<'a>, mut heading: Heading<'a>) -> Result<&'static str, Error> {
    reader.usual_mark = usual_mark(heading.delimiter);
    let start = offset(reader.text, heading.line);
    let mut cells = Vec::new();
    // Unlabelled numbers above the header: the number of items, or the capacity.
    let mut bare = Vec::new();
    // The last row, while it is the only one with no name: it may hold totals.
    let (mut unnamed_row, mut all_named) = (None, true);
    for line in reader.lines()? {
        let at = offset(reader.text, line);
        if at + line.len() <= start {
            let words = || Delimiter::Space.split(line.shave(",;"));
            if bare.len() < 2 && words().nth(2).is_none() && words().all(is_number) {
                bare.extend(words());
            } else {
                aside(reader, line)?;
            }
            continue;
        } else if at <= start {
            open(reader, &heading)?;
            continue;
        }
        heading.split(line, &mut cells);
        if heading.delimiter.is_blank() || !heading.fits(&cells) {
            heading.split(uncommented(line), &mut cells);
        }
        let name = heading.places.of(Role::Name).and_then(|at| cells.get(at).copied());
        let label = name.or(cells.first().copied()).unwrap_or("");
        // `#1` is a name where `# 1` is a comment.
        let numbered = label.strip_prefix('#').is_some_and(is_number) && !label.starts_with("# ");
        if is_comment(line) && !(numbered && name.is_some()) {
            if heading.fits(&cells) {
                reader.skip(line);
            } else {
                setting(reader, line)?;
            }
        } else if !label.starts_with('\'') && !label.starts_with("\"'") && is_total(label) {
            reader.remark("Skipped", line, ", a row of totals");
        } else if heading.fits(&cells) && (label.has_any("'") || !names_capacity(label)) {
            item(reader, &heading, &cells, line)?;
            all_named &= unnamed_row.is_none();
            unnamed_row = (name == Some("")).then_some(line);
        } else if let Some(again) = repeated(&heading, line) {
            reader.count_aside()?;
            reader.remark("Read on past", line, ", another header row");
            heading = again;
        } else if let Some(capacity) = capacity_before_label(label, &cells) {
            reader.capacity(capacity, SURE_CAPACITY - 1);
        } else if !setting(reader, line)? {
            let filled = |at: usize| cells.get(at).is_some_and(|cell| !cell.is_empty());
            let prose = heading.delimiter.is_blank() && labelled(line).next().is_none();
            let lone = cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
            let numbers = Delimiter::Space.split(line).take(99).filter(|word| is_number(word)).count();
            let text = lone && numbers < 2 && (!is_number(cells[0]) || name.is_some());
            if prose || (text && filled(0)) {
                aside(reader, line)?;
            } else if heading.weight.max(heading.profit) >= cells.len() {
                return Err(reader.refuse(line, "does not have a weight and a profit under the header."));
            } else {
                item(reader, &heading, &cells, line)?;
            }
        }
    }
    if reader.draft.builder.ends_in_totals() {
        // This is the header of a saved instance, which has no totals.
        let saved = heading.line.starts_with("weight,profit");
        if let Some(line) = unnamed_row.filter(|_| all_named) {
            reader.draft.builder.pop();
            reader.remark("Skipped", line, ", a row of totals");
        } else if heading.places.of(Role::Name).is_none() && !saved {
            reader.note("The last item equals the sum of the others. If it is a row of totals, remove it.");
        }
    }
    let items = reader.draft.builder.items().len() as u64;
    if let Some(count) = bare.iter().position(|cell| typed_count(cell) == Ok(items)) {
        reader.remark("Took", bare.remove(count), " as the number of items");
    }
    match bare[..] {
        [capacity] => reader.capacity(capacity, 1),
        _ => bare.iter().for_each(|cell| reader.skip(cell)),
    }
    reader.finish()?;
    Ok(match heading.delimiter {
        Delimiter::Tab => "Table with tabs",
        Delimiter::Semicolon => "CSV with semicolons",
        Delimiter::Bar => "Markdown table",
        Delimiter::Comma => "CSV",
        Delimiter::Ampersand => "LaTeX table",
        Delimiter::Gap | Delimiter::Space => "Table with spaces",
    })
}

/// Spreadsheets separate cells with semicolons where the comma is the decimal mark.
pub(super) fn usual_mark(delimiter: Delimiter) -> Option<DecimalMark> {
    match delimiter {
        Delimiter::Comma => Some(DecimalMark::Point),
        Delimiter::Semicolon => Some(DecimalMark::Comma),
        _ => None,
    }
}

/// A line around the items: a setting, a comment, a number that may be the capacity, or text to skip.
pub(super) fn aside<'a>(reader: &mut Reader<'a>, line: &'a str) -> Result<(), Error> {
    let bare = line.shave(",;|\t ");
    if setting(reader, line)? || is_comment(line) || bare.starts_with("sep=") {
    } else if is_number(bare) && !bare.has_any(",") {
        reader.capacity(bare, 1);
    } else {
        reader.skip(bare);
    }
    Ok(())
}

/// The number in a row such as `50,,capacity`, where the names are not the first column.
fn capacity_before_label<'a>(label: &str, cells: &[&'a str]) -> Option<&'a str> {
    let mut numbers = cells.iter().filter_map(|cell| labelled(cell).next());
    let (_, number) = numbers.next().filter(|_| numbers.next().is_none())?;
    (number.as_ptr() < label.as_ptr() && (meaning(label).is(Role::Capacity) || listed(label, "knapsack")))
        .then_some(number)
}

fn repeated<'a>(heading: &Heading<'a>, line: &'a str) -> Option<Heading<'a>> {
    Heading::new(line, heading.delimiter).filter(|again| again.labels.len() == heading.labels.len())
}

/// Takes the units from the header row, and notes what it does not make plain.
fn open<'a>(reader: &mut Reader<'a>, heading: &Heading<'a>) -> Result<(), Error> {
    let labels = &heading.labels;
    reader.draft.units = [unit_in(labels[heading.weight]), unit_in(labels[heading.profit])];
    for (at, &label) in labels.iter().enumerate() {
        if at > 0 && heading.places.of(Role::Capacity) == Some(at - 1) && is_number(label) {
            reader.capacity(label, SURE_CAPACITY);
        } else if heading.places.of(Role::Capacity) == Some(at) {
            setting(reader, label)?;
        } else if !heading.places.uses(at) && !label.is_empty() {
            reader.remark("Ignored the column", label, "");
        }
    }
    note_roles(reader, labels, &heading.places);
    Ok(())
}

/// Notes each label that was given a role it does not plainly name.
pub(super) fn note_roles(reader: &mut Reader, labels: &[&str], places: &Places) {
    for (role, rest) in
        [(Role::Weight, " as the weight"), (Role::Profit, " as the profit"), (Role::Count, " as the count")]
    {
        if let Some(label) = places.of(role).map(|at| labels[at])
            && !meaning(label).is_certain()
            && !(meaning(label).is(role) && label.len() == 1 && role != Role::Count)
        {
            reader.remark("Took", label, rest);
        }
    }
}

fn item<'a>(
    reader: &mut Reader<'a>,
    heading: &Heading<'a>,
    cells: &[&'a str],
    line: &str,
) -> Result<(), Error> {
    let cell = |role| heading.places.of(role).and_then(|at| cells.get(at).copied());
    // Beyond the labelled columns, a spreadsheet may hold the capacity; anything else there is a split number.
    let labelled = heading.labels.iter().rposition(|label| !label.is_empty()).map_or(0, |last| last + 1);
    let mut beyond = cells.iter().skip(labelled).filter(|cell| !cell.is_empty());
    match (beyond.next(), beyond.next()) {
        (Some(label), Some(number)) if meaning(label).is(Role::Capacity) => {
            reader.capacity(number, SURE_CAPACITY)
        }
        (Some(extra), _) if is_number(extra) => {
            return Err(
                reader.refuse(line, "has more cells than the header. Put quotes around a cell with a comma.")
            );
        }
        (Some(extra), _) if !is_comment(extra) => reader.skip(extra),
        _ => {}
    }
    if let Some(capacity) = cell(Role::Capacity).filter(|cell| is_number(cell)) {
        reader.capacity(capacity, SURE_CAPACITY);
    }
    let name = cell(Role::Name);
    if heading.delimiter.is_blank()
        && name.is_some_and(|name| name.has_any(" ") && is_number(name.after_last(" ")))
    {
        reader.note(
            "Where a row has more numbers than the header has columns, the extra ones went into the name.",
        );
    }
    let count = cell(Role::Count).filter(|&cell| cell != "\"\"");
    reader.item(cells[heading.weight], cells[heading.profit], count, name.and_then(cells::name))
}
