//! JSON, and the assignments in a snippet or a whole program. One grammar serves both, since a pasted
//! literal is often neither quite JSON nor quite Python.

use super::DecimalMark;
use super::arrays::{self, List};

use super::reader::Reader;
use super::tokens::{Kind, Token, Tokens};

use super::words::{Role, SURE_CAPACITY, listed, meaning, mentions};
use crate::instance::Error;
use tuples::Tuples;

mod group;
mod statements;
mod tuples;

/// Calls that only wrap their arguments in a list.
const WRAPPERS: &str = "array asarray aslist of listof arrayof intarrayof list vector seq c tensor dict";

struct Parser<'a, 'r> {
    reader: &'r mut Reader<'a>,
    tokens: Tokens<'a>,
    lists: Vec<List<'a>>,
    tuples: Tuples<'a>,
    /// Whether a list of items was found, even an empty one.
    has_items: bool,
    /// Why something that looked like data was not, to be reported if nothing else is.
    doubt: Option<(&'a str, &'static str)>,
    /// In JSON every value is a literal; a program has other things to pass over.
    strict: bool,
}

pub(super) fn read(reader: &mut Reader) -> Result<&'static str, Error> {
    reader.usual_mark = Some(DecimalMark::Point);
    let tokens = Tokens::new(reader.text);
    let json = matches!(tokens.next.text, "{" | "[");
    let (lists, tuples) = (Vec::new(), Tuples::default());
    let mut parser = Parser { reader, tokens, lists, tuples, has_items: false, doubt: None, strict: json };
    parser.statements()?;
    if !parser.close()? && parser.reader.finished() == 0 {
        return Err(match (parser.doubt, parser.lists.first()) {
            (Some((part, cause)), _) => parser.reader.refuse(part, cause),
            (None, Some(list)) => {
                parser.reader.refuse(list.label, "is not enough: give lists called “weights” and “profits”.")
            }
            _ => super::detect::unknown(),
        });
    }
    Ok(if json { "JSON" } else { "Arrays in code" })
}

impl<'a> Parser<'a, '_> {
    /// Passes over what leads up to the bracket of a literal: `new int[]`, `vec!`, `np.array`. Returns the
    /// last word of it, or `None` if no literal follows.
    fn skip_constructor(&mut self) -> Option<&'a str> {
        let (mut ahead, mut word, mut indexable) = (self.tokens, "", false);
        for _ in 0..16 {
            let next = ahead.next;
            if next.starts_line && !word.is_empty() && next.text != "{" {
                break;
            } else if next.kind == Kind::Open {
                let mut after = ahead;
                after.take();
                if indexable && after.next.text != "]" {
                    after.take();
                }
                let sized = next.text == "[" && after.eat("]") && !after.next.starts_line;
                if sized && (matches!(after.next.text, "{" | "[") || after.next.kind == Kind::Word) {
                    (ahead, indexable) = (after, false);
                    continue;
                } else if indexable && next.text == "[" {
                    break;
                }
                self.tokens = ahead;
                return Some(if next.text == "(" { word } else { "" });
            } else if next.kind == Kind::Word {
                word = next.text;
            } else if !matches!(next.text, "." | "!" | "&" | "<" | ">" | "::") {
                break;
            }
            indexable = ahead.take().kind == Kind::Word;
        }
        None
    }

    /// Reads the value of `key`, and hands it back if it is a single token. `in_items` says that the key is
    /// in a dictionary with a name like `items`.
    fn value(&mut self, key: Token<'a>, depth: usize, in_items: bool) -> Result<Option<Token<'a>>, Error> {
        let label = key.bare();
        if matches!(self.tokens.next.kind, Kind::Number | Kind::Text) {
            let value = self.tokens.take();
            if depth == 0 && value.kind == Kind::Number {
                self.scalar(label, value);
            }
            return Ok(Some(value));
        }
        let Some(call) = self.skip_constructor() else { return Ok(None) };
        let mut inside = self.tokens;
        inside.take();
        let role = meaning(label).role;
        let nested = !matches!(inside.next.kind, Kind::Number | Kind::Text) || self.tokens.next.text != "[";
        // In a dictionary of items, `"time": (1, 2)` is an item and no list of weights.
        let item = depth > 0 && !meaning(label).is_certain() && (in_items || self.tokens.next.text != "[");
        if !is_list(label) || item || (role == Some(Role::Name) && nested && !mentions(label, "name")) {
            self.has_items |= listed(label, "items") && inside.next.text == "]" && self.strict;
            self.group(Some(key), depth + 1)?;
        } else if call.is_empty() || listed(call, WRAPPERS) {
            let start = self.tokens;
            match List::read(label, &mut self.tokens) {
                Ok(mut list) if role == Some(Role::Capacity) => match list.next_number() {
                    Some(capacity) if list.length == 1 => self.reader.capacity(capacity, SURE_CAPACITY),
                    _ => return Err(self.reader.refuse(label, "must be one number: there is one knapsack.")),
                },
                Ok(list) if list.length == 0 && !self.strict => {}
                Ok(list) => arrays::add(self.reader, &mut self.lists, list)?,
                Err(token) => {
                    let cause = "cannot be read here. Write the list out as one row of numbers.";
                    let part = if token.kind == Kind::End { start.next.text } else { token.text };
                    if depth > 0 || (role == Some(Role::Count) && inside.next.kind == Kind::Number) {
                        return Err(self.reader.refuse(part, cause));
                    }
                    self.doubt.get_or_insert((part, cause));
                }
            }
        }
        Ok(None)
    }

    /// Ends the instance if it has items, and returns whether it had.
    fn close(&mut self) -> Result<bool, Error> {
        let tuples = std::mem::take(&mut self.tuples);
        let lists = std::mem::take(&mut self.lists);
        let records = !self.reader.draft.builder.items().is_empty();
        let zipped = !records && arrays::zip(self.reader, &lists)?;
        if records || zipped {
            tuples.ignore(self.reader);
        } else if !tuples.read(self.reader)? && !self.has_items {
            self.lists = lists;
            return Ok(false);
        }
        for list in lists.iter().filter(|_| !zipped) {
            self.reader.remark("Ignored the list", list.label, "");
        }
        self.has_items = false;
        self.reader.finish().map(|()| true)
    }
}

fn is_list(label: &str) -> bool {
    meaning(label).role.is_some_and(|role| role != Role::Optimum)
}
