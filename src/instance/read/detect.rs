//! Which family of layouts a text is in, judged by its first lines.

use super::cells::Delimiter::{Ampersand, Bar, Comma, Gap, Semicolon, Space, Tab};
use super::heading::Heading;
use super::labels::title;
use super::lines::{Lines, is_comment};
use super::reader::Reader;
use super::text::Text;
use super::words::meaning;
use super::{code, pisinger, plain, records, sideways, table};
use crate::instance::Error;

/// How many lines may come before a header row or the first list.
const LOOK_AHEAD: usize = 300;
const EXAMPLE: &str = "For example: capacity = 10; weights = [4, 5, 6]; profits = [7, 9, 10]";

/// Reads the text with the reader of its family, and returns the name of the format.
pub(super) fn read(reader: &mut Reader) -> Result<&'static str, Error> {
    let lines: Vec<&str> = Lines(reader.text).take(LOOK_AHEAD).filter(|line| title(line).is_none()).collect();
    let Some(first) = lines.first() else {
        return Err(Error::input(format!("The input is empty. {EXAMPLE}")));
    };
    if first.trim_start().starts_with('{') {
        return code::read(reader);
    }
    if pisinger::opens(&lines) {
        return pisinger::read(reader);
    }
    let doubtful = match heading(&lines) {
        Some((heading, true)) => return table::read(reader, heading),
        other => other.map(|(heading, _)| heading),
    };
    if lines.iter().any(|line| has_literal(line)) {
        code::read(reader)
    } else if records::are_in(&lines) {
        records::read(reader)
    } else if let Some(series) = sideways::find(&lines) {
        sideways::read(reader, &series)
    } else if let Some(heading) = doubtful {
        table::read(reader, heading)
    } else {
        plain::read(reader, &lines)
    }
}

pub(super) fn unknown() -> Error {
    Error::input(format!("Found no items with a weight and a profit. {EXAMPLE}"))
}

/// The first header row with an item below it, or else the first without; and whether it has one.
fn heading<'a>(lines: &[&'a str]) -> Option<(Heading<'a>, bool)> {
    let (mut doubtful, mut cells) = (None, Vec::new());
    for (at, &line) in lines.iter().enumerate() {
        if line.len() > 10_000 || line.bytes().all(|byte| byte < b'A') {
            continue;
        }
        let below = lines[at + 1..].iter().find(|line| !is_comment(line));
        // A `#` before the labels opens a comment or heads the items' numbers.
        let uncommented = is_comment(line).then(|| line.shave_start("#%/ "));
        for text in [Some(line), uncommented].into_iter().flatten() {
            for delimiter in [Tab, Semicolon, Bar, Comma, Ampersand, Gap, Space] {
                let Some(heading) = Heading::new(text, delimiter) else { continue };
                heading.split(below.or(lines.get(at + 1)).unwrap_or(&""), &mut cells);
                let plain = heading.labels.iter().all(|label| meaning(label).role.is_some());
                let named = [heading.weight, heading.profit]
                    .iter()
                    .all(|&at| meaning(heading.labels[at]).role.is_some());
                let complete =
                    cells.len() >= heading.labels.len() || !(delimiter.is_blank() || is_comment(line));
                if heading.fits(&cells) && complete && (named || !is_comment(line)) {
                    let above = doubtful.filter(|above: &Heading| above.labels == heading.labels);
                    return Some((above.unwrap_or(heading), true));
                } else if doubtful.is_none() && !is_comment(line) && named && (plain || !delimiter.is_blank())
                {
                    doubtful = Some(heading);
                }
            }
        }
    }
    doubtful.map(|heading| (heading, false))
}

/// Whether the line opens a list: a bracket before a number and a comma, a string, or another bracket.
fn has_literal(line: &str) -> bool {
    let bytes = line.as_bytes();
    !is_comment(line)
        && (0..bytes.len()).any(|at| {
            if !matches!(bytes[at], b'[' | b'{' | b'(') {
                return false;
            }
            let inside = bytes[at + 1..].trim_ascii_start();
            let digits =
                inside.iter().take_while(|byte| byte.is_ascii_digit() || b".- ".contains(byte)).count();
            let assigned = matches!(bytes[..at].trim_ascii_end(), [] | [.., b'=' | b':']);
            match inside.get(digits) {
                Some(b',') => digits > 0,
                None | Some(b'[' | b'{' | b'(' | b'|' | b'"' | b'\'') => assigned || bytes[at] != b'(',
                Some(_) => assigned && bytes[at] != b'(' && (digits > 0 || at > 0),
            }
        })
}
