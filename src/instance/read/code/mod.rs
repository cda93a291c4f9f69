//! JSON, and the assignments in a snippet or a whole program. One grammar serves both, since a pasted
//! literal is often neither quite JSON nor quite Python.

use super::DecimalMark;
use super::arrays::{self, List, literal};
use super::labels::{labelled, setting};
use super::lines::{Lines, offset};
use super::reader::Reader;
use super::tokens::{Kind, Token, Tokens};
use super::unlabelled::{Order, counts_up};
use super::words::{Role, SURE_CAPACITY, capacity_rank, listed, meaning, mentions};
use crate::instance::Error;

mod group;

/// Calls that only wrap their arguments in a list.
const WRAPPERS: &str = "array asarray aslist of listof arrayof intarrayof list vector seq c tensor dict";

struct Parser<'a, 'r> {
    reader: &'r mut Reader<'a>,
    tokens: Tokens<'a>,
    lists: Vec<List<'a>>,
    /// Items with unlabelled numbers: `width` of them for each of `tuple_names`.
    tuples: Vec<&'a str>,
    tuple_names: Vec<Option<Token<'a>>>,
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
    let (lists, tuples, tuple_names) = (Vec::new(), Vec::new(), Vec::new());
    let mut parser =
        Parser { reader, tokens, lists, tuples, tuple_names, has_items: false, doubt: None, strict: json };
    parser.statements()?;
    if !parser.close()? && !parser.reader.has_instances() {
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
    /// Finds `name = value` wherever it stands, and literals that start a line.
    fn statements(&mut self) -> Result<(), Error> {
        let mut first = true;
        // The variable being declared, and whether others share its statement, as in `n, W = 3, 50`.
        let (mut name, mut shared): (Option<Token>, bool) = (None, false);
        let (mut previous, mut before) = (self.tokens.next, self.tokens.next);
        while self.tokens.next.kind != Kind::End {
            let next = self.tokens.next;
            let row = next.text == "(" || next.text == "[";
            if next.kind == Kind::Open && (first || (row && next.starts_line)) {
                self.group(None, 1)?;
            } else if let Some(key) =
                name.filter(|_| next.text == "{" && !next.starts_line && previous.kind == Kind::Word)
            {
                if is_list(key.text) {
                    self.value(key, 0)?;
                } else {
                    self.tokens.take();
                }
                name = None;
            } else {
                self.tokens.take();
                match (next.kind, next.text) {
                    (Kind::Sign, "=" | ":" | ":=" | "<-") => match name.take() {
                        Some(key) if next.text == ":" && listed(key.text, "output explanation") => {
                            self.reader.remark("Stopped at", key.text, "");
                            break;
                        }
                        Some(key) if shared => {
                            self.doubt = Some((key.text, "needs an assignment of its own."))
                        }
                        Some(key) => {
                            if next.text == ":" {
                                self.skip_type();
                            }
                            self.value(key, 0)?;
                        }
                        None => {}
                    },
                    (Kind::Word | Kind::Text, _) => {
                        shared = previous.text == ","
                            && before.kind == Kind::Word
                            && name.is_some()
                            && !next.starts_line;
                        name = Some(next);
                    }
                    (Kind::Open, "[") => self.skip_size(),
                    (Kind::Sign, ",") => {}
                    _ => name = None,
                }
            }
            (before, previous, first, self.strict) = (previous, next, false, false);
        }
        if !self.reader.has_capacity() && !self.reader.has_instances() {
            // The capacity may be in a sentence or a comment.
            for line in Lines(self.reader.text)
                .take(1000)
                .filter(|line| mentions(line, "capacity") && !line.contains(['[', '{', '=']))
            {
                setting(self.reader, line);
            }
        }
        Ok(())
    }

    /// Passes over the rest of the `[n]` in `int weights[n] = …`.
    fn skip_size(&mut self) {
        if matches!(self.tokens.next.kind, Kind::Word | Kind::Number) {
            self.tokens.take();
        }
        self.tokens.eat("]");
    }

    /// Passes over the type in `weights: list[int] = …`.
    fn skip_type(&mut self) {
        let mut ahead = self.tokens;
        let mut last = ahead.next;
        for _ in 0..12 {
            let token = ahead.take();
            if token.text == "=" && meaning(last.text).role.is_none() && capacity_rank(last.text) == 0 {
                self.tokens = ahead;
            }
            if token.starts_line || matches!(token.text, "=" | ":") || ahead.next.starts_line {
                break;
            }
            last = token;
        }
    }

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

    /// Reads the value of `key`. One that is a single token is handed back if `depth` is not 0.
    fn value(&mut self, key: Token<'a>, depth: usize) -> Result<Option<Token<'a>>, Error> {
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
        // In a dictionary of items, `"c": (1, 2)` is an item called c.
        let item =
            depth > 0 && label.len() < 3 && (self.tokens.next.text == "(" || inside.next.kind == Kind::Text);
        if !is_list(label) || item || (role == Some(Role::Name) && nested && !mentions(label, "name")) {
            self.has_items |= listed(label, "items") && inside.next.text == "]" && self.strict;
            self.group(Some(key), depth + 1)?;
        } else if call.is_empty() || listed(call, WRAPPERS) {
            let start = self.tokens;
            match List::read(label, &mut self.tokens) {
                Ok(list) if role == Some(Role::Capacity) => match list.first() {
                    Some(capacity) if list.length == 1 => {
                        self.reader.capacity(literal(capacity), SURE_CAPACITY)
                    }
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

    /// A number assigned outside any literal.
    fn scalar(&mut self, label: &'a str, value: Token<'a>) {
        let rank = capacity_rank(label);
        // `w = 0` starts a loop or a sum.
        if rank == 0 || (rank < SURE_CAPACITY && matches!(value.text, "0" | "1")) {
            return;
        }
        let mut number = literal(value.text);
        if number == value.text {
            // The tokens split `1,000` and `10**9`, which must be read or refused whole.
            let rest = &self.reader.text[offset(self.reader.text, value.text)..];
            let end = rest
                .char_indices()
                .take(60)
                .find(|(_, letter)| "\n\r#%".contains(*letter))
                .or(rest.char_indices().nth(60));
            number = labelled(&rest[..end.map_or(rest.len(), |(at, _)| at)])
                .next()
                .map_or(number, |(_, number)| number);
        }
        let next = self.tokens.next;
        if !next.starts_line && matches!(next.text, "*" | "/" | "+" | "-" | "^" | "<") {
            self.tokens.take();
            number = super::lines::span(self.reader.text, value.text, self.tokens.next.text);
        }
        self.reader.capacity(number, rank);
    }

    /// Ends the instance if it has items, and returns whether it had.
    fn close(&mut self) -> Result<bool, Error> {
        let records = !self.reader.draft.builder.items().is_empty();
        let (tuples, names) = (std::mem::take(&mut self.tuples), std::mem::take(&mut self.tuple_names));
        if records || arrays::zip(self.reader, &self.lists)? {
            if let Some(first) = tuples.first() {
                self.reader.remark("Ignored the unlabelled numbers from", first, "");
            }
        } else if let Some(width) = tuples.len().checked_div(names.len()) {
            if let Some((part, cause)) = self.doubt.filter(|(_, cause)| *cause == group::UNEVEN) {
                return Err(self.reader.refuse(part, cause));
            }
            let indexed = counts_up(&mut tuples.iter().step_by(width).copied()).then_some(names.len() > 2);
            let order = Order::new(self.reader, &tuples[..width], indexed)?;
            for (cells, name) in tuples.chunks(width).zip(names) {
                order.push(self.reader, cells, name.map(Token::name))?;
            }
        } else if !self.has_items {
            return Ok(false);
        }
        self.lists.clear();
        self.has_items = false;
        self.reader.finish().map(|()| true)
    }
}

fn is_list(label: &str) -> bool {
    meaning(label).role.is_some_and(|role| role != Role::Optimum)
}
