//! Parallel lists in JSON and code: one of weights, one of profits, and perhaps counts and names.

use super::heading::Places;
use super::reader::Reader;
use super::sideways::check_lengths;
use super::table::note_roles;
use super::tokens::{Kind, Token, Tokens};
use super::words::{Meaning, Role, meaning};
use crate::instance::{Error, Instance};

/// More named lists than this are not one instance.
const MAX_LISTS: usize = 16;

/// A named list. It keeps where it starts and not its entries, which are read again when they are needed.
#[derive(Clone, Copy)]
pub(super) struct List<'a> {
    pub label: &'a str,
    start: Tokens<'a>,
    pub length: usize,
}

/// An entry, after its key if the list is a dictionary.
type Entry<'a> = (Option<Token<'a>>, Token<'a>);

/// Takes the next entry of a list; fails with a token that cannot be in a list of literals.
fn entry<'a>(tokens: &mut Tokens<'a>) -> Result<Option<Entry<'a>>, Token<'a>> {
    tokens.eat("|");
    if tokens.next.kind == Kind::Close {
        return Ok(None);
    }
    let first = tokens.take();
    let (key, value) = if tokens.eat(":") { (Some(first), tokens.take()) } else { (None, first) };
    if !matches!(value.kind, Kind::Number | Kind::Text) {
        return Err(value);
    }
    let ends = matches!(tokens.next.kind, Kind::Close | Kind::Number) && !tokens.next.text.starts_with('-');
    if tokens.eat(",") || tokens.eat(";") || ends || tokens.next.text == "|" {
        Ok(Some((key, value)))
    } else {
        Err(tokens.next)
    }
}

impl<'a> List<'a> {
    /// Reads the list whose first bracket is next. It may be wrapped in more, as in `array([[1, 2]])`.
    pub fn read(label: &'a str, tokens: &mut Tokens<'a>) -> Result<Self, Token<'a>> {
        let mut depth = 0usize;
        while tokens.next.kind == Kind::Open {
            tokens.take();
            depth += 1;
        }
        let mut list = Self { label, start: *tokens, length: 0 };
        while entry(tokens)?.is_some() {
            list.length += 1;
        }
        while depth > 0 {
            let token = tokens.take();
            match token.kind {
                Kind::Close => depth -= 1,
                // Such as `dtype=int`.
                Kind::Word | Kind::Sign => {}
                _ => return Err(token),
            }
        }
        if matches!(tokens.next.text, "*" | "+" | "/") { Err(tokens.next) } else { Ok(list) }
    }

    pub fn next_number(&mut self) -> Option<&'a str> {
        Some(literal(self.next()?.1.text))
    }

    fn next(&mut self) -> Option<Entry<'a>> {
        entry(&mut self.start).ok().flatten()
    }
}

/// A number without the suffix that gives its type: `10L`, `2.5f`.
pub(super) fn literal(text: &str) -> &str {
    let suffixes = ["LL", "ll", "L", "f", "F", "u", "n", "u32", "u64", "i32", "i64", "usize"];
    match text.as_bytes() {
        [b'0'..=b'9', ..] if !text.bytes().all(|byte| byte.is_ascii_digit()) => {
            suffixes.iter().find_map(|suffix| text.strip_suffix(suffix)).unwrap_or(text)
        }
        _ => text,
    }
}

pub(super) fn add<'a>(reader: &Reader, lists: &mut Vec<List<'a>>, list: List<'a>) -> Result<(), Error> {
    Instance::check_length(list.length)?;
    if lists.len() == MAX_LISTS || lists.iter().any(|known| known.label == list.label) {
        return Err(reader.refuse(list.label, "is given a second time. Keep one instance."));
    }
    lists.push(list);
    Ok(())
}

/// Makes items of the lists, if they have weights and profits.
pub(super) fn zip<'a>(reader: &mut Reader<'a>, lists: &[List<'a>]) -> Result<bool, Error> {
    let places = Places::new(&lists.iter().map(|list| meaning(list.label)).collect::<Vec<Meaning>>());
    let Some((weights, profits)) = places.pair() else { return Ok(false) };
    let (mut weights, mut profits) = (lists[weights], lists[profits]);
    let mut counts = places.of(Role::Count).map(|at| lists[at]);
    let mut names = places.of(Role::Name).map(|at| lists[at]).filter(|names| names.length == weights.length);
    for (other, what) in [(Some(profits), "profits"), (counts, "counts")] {
        if let Some(other) = other {
            check_lengths(weights.length, other.length, what)
                .map_err(|error| reader.locate(other.label, error))?;
        }
    }
    for (at, list) in lists.iter().enumerate() {
        if !places.uses(at) || (places.of(Role::Name) == Some(at) && names.is_none()) {
            reader.remark("Ignored the list", list.label, "");
        }
    }
    note_roles(reader, &lists.iter().map(|list| list.label).collect::<Vec<_>>(), &places);
    while let (Some((key, weight)), Some(profit)) = (weights.next(), profits.next()) {
        let count = counts.as_mut().and_then(List::next);
        for (other, _) in [Some(profit), count].into_iter().flatten() {
            if let Some(other) = other.filter(|other| key.is_some_and(|key| key.bare() != other.bare())) {
                return Err(
                    reader.refuse(other.text, "is out of step with the weights. List the keys in one order.")
                );
            }
        }
        let name = key.or(names.as_mut().and_then(List::next).map(|(_, name)| name)).map(Token::name);
        reader.item(
            literal(weight.text),
            literal(profit.1.text),
            count.map(|(_, count)| literal(count.text)),
            name,
        )?;
    }
    Ok(true)
}
