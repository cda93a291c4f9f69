//! Items in sentences, one a line: `Item 1: weight 10 kg, value $60`.

use super::labels::labelled;
use super::lines::{is_comment, offset};
use super::reader::Reader;
use super::table::aside;
use super::words::{Role, meaning};
use crate::instance::Error;

/// The weight, profit and count that a line labels.
fn fields(line: &str) -> [Option<&str>; 3] {
    let mut fields = [None; 3];
    for (label, number) in labelled(line).take(8) {
        // Only the words since the last stop are the label: what comes before may be a name.
        let label = label.trim_end_matches([' ', ':', '=']).rsplit([':', ',', '(']).next().unwrap_or(label);
        match meaning(label).role {
            Some(role @ (Role::Weight | Role::Profit | Role::Count)) => fields[role as usize] = Some(number),
            Some(Role::Money) => fields[usize::from(fields[0].is_some())] = Some(number),
            _ => {}
        }
    }
    fields
}

pub(super) fn is_record(line: &str) -> bool {
    !is_comment(line) && matches!(fields(line), [Some(_), Some(_), _])
}

pub(super) fn read(reader: &mut Reader) -> Result<&'static str, Error> {
    for line in reader.lines()? {
        match if is_comment(line) { [None; 3] } else { fields(line) } {
            [Some(weight), Some(profit), count] => {
                let before = &line[..offset(line, weight).min(offset(line, profit))];
                let name = before.split_once(':').map(|(name, _)| name.trim_matches([' ', '-', '*', '•']));
                let name = name.filter(|name| {
                    meaning(name).role.is_none_or(|role| role == Role::Name) || name.len() == 1
                });
                reader.item(weight, profit, count, name.map(String::from))?;
            }
            [None, None, _] => aside(reader, line),
            _ => return Err(reader.refuse(line, "does not have both a weight and a profit.")),
        }
    }
    reader.finish()?;
    Ok("Labelled items, one a line")
}
