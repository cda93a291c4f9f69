//! Numbers that follow a label in running text: `Capacity: 50 kg`, `n = 3, W = 50`.

use super::cells::{self, Delimiter};
use super::lines::{is_comment, uncommented};
use super::number::Unit;
use super::reader::Reader;
use super::text::{DIGITS, Text};
use super::words::{Role, capacity_rank, listed, meaning, unit_in};
use crate::instance::Error;

/// The longest line that is searched for labels.
const MAX_LENGTH: usize = 1000;

/// Each number of a line, with its sign and unit, after the text that leads up to it.
pub(super) fn labelled(line: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut rest = if line.len() > MAX_LENGTH { "" } else { line };
    std::iter::from_fn(move || {
        let digit = rest.bytes().position(|byte| byte.is_ascii_digit())?;
        let mut label = rest[..digit].shave_end("-−$€£¥₹");
        if let Some(before) = label.strip_suffix('.').filter(|before| before.ends_in(" =:,")) {
            label = before;
        }
        let end = digit + number_length(&rest[digit..]);
        let number = &rest[label.len()..end];
        rest = &rest[end..];
        Some((label, number))
    })
}

/// Takes all that could change the value, so that `10^9` and `2 million` are refused and not cut short.
fn number_length(text: &str) -> usize {
    let word = |text: &'_ str| -> usize {
        let bytes = text.as_bytes();
        let ends = |at: usize| match bytes[at] {
            b',' | b'.' => !bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
            b'*' => bytes[at..].iter().take_while(|byte| **byte != b' ').all(|byte| b"*|".contains(byte)),
            byte => b" \t;|\":)]}\\&".contains(&byte),
        };
        (0..bytes.len()).find(|&at| ends(at)).unwrap_or(bytes.len())
    };
    let mut end = word(text);
    while let Some(rest) = text[end..].strip_prefix(' ') {
        let next = &rest[..word(rest)];
        let goes_on = next.starts_in(DIGITS)
            || rest.starts_with("* ")
            || listed(next, "k thousand million billion + / ^")
            || (!next.is_empty() && Unit::named(next).is_some());
        if !goes_on {
            break;
        }
        end += 1 + next.len().max(1);
    }
    end
}

/// The name in a line such as `title,Camping trip`.
pub(super) fn title(line: &str) -> Option<&str> {
    let mut cells = Delimiter::Comma.split(line.strip_prefix("title,")?);
    cells.next().filter(|_| cells.all(str::is_empty))
}

/// Reads a line that gives the capacity, the optimum or the title. Returns whether it is one.
pub(super) fn setting<'a>(reader: &mut Reader<'a>, line: &'a str) -> Result<bool, Error> {
    reader.count_aside()?;
    if let Some(title) = title(line) {
        reader.draft.name = cells::name(title);
        return Ok(true);
    }
    let (comment, mut found) = (is_comment(line), false);
    let line = uncommented(line);
    for (label, number) in labelled(line).take(8) {
        let rank = capacity_rank(label);
        // `c 3` may be an item that lacks a number; `c = 3` is not.
        if rank > 1 || (rank == 1 && !comment && label.trim_end().ends_in("=:")) {
            reader.capacity(number, if comment { 1 } else { rank });
            if let Some(unit) = unit_in(label).filter(|_| !comment) {
                reader.draft.capacity_unit = Some((label, unit));
            }
            found = true;
        } else if !comment && meaning(label).is(Role::Optimum) {
            reader.draft.optimum = Some(number);
            found = true;
        }
    }
    Ok(found)
}
