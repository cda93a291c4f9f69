//! The assignments among the rest of a program.

use super::{Parser, is_list};
use crate::instance::Error;
use crate::instance::read::arrays::literal;
use crate::instance::read::labels::{labelled, setting};
use crate::instance::read::lines::{Lines, head, offset, span};
use crate::instance::read::text::Text;
use crate::instance::read::tokens::{Kind, Token};
use crate::instance::read::words::{SURE_CAPACITY, capacity_rank, listed, meaning, mentions};

impl<'a> Parser<'a, '_> {
    /// Finds `name = value` wherever it stands, and literals that start a line.
    pub(super) fn statements(&mut self) -> Result<(), Error> {
        // Whether nothing has been read yet, and whether a literal was read last.
        let (mut first, mut chained) = (true, false);
        // The variable being declared, and whether others share its statement, as in `n, W = 3, 50`.
        let (mut name, mut shared): (Option<Token>, bool) = (None, false);
        let (mut previous, mut before) = (self.tokens.next, self.tokens.next);
        while self.tokens.next.kind != Kind::End {
            let next = self.tokens.next;
            let row = next.text == "(" || next.text == "[";
            if let Some(key) = self.subscripted() {
                name = Some(key);
            } else if next.kind == Kind::Open && (first || (row && (next.starts_line || chained))) {
                self.group(None, 1)?;
                self.tokens.eat(",");
                (chained, first, self.strict) = (true, false, false);
                continue;
            } else if let Some(key) =
                name.filter(|_| next.text == "{" && !next.starts_line && previous.kind == Kind::Word)
            {
                if is_list(key.text) {
                    self.value(key, 0, false)?;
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
                            self.reader.count_aside()?;
                            if next.text == ":" {
                                self.skip_type();
                            }
                            let before = self.tuples.count();
                            self.value(key, 0, false)?;
                            if self.tuples.count() > before && self.tokens.eat(",") {
                                chained = true;
                                continue;
                            }
                        }
                        // `Item 1: (60, 10)`.
                        None if next.text == ":"
                            && previous.kind == Kind::Number
                            && self.tokens.next.text == "(" =>
                        {
                            chained = true;
                            continue;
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
                    (Kind::Number, _) if next.starts_line || first => {
                        name = None;
                        if self.tokens.next.starts_line || self.tokens.next.kind == Kind::End {
                            self.reader.capacity(next.text, 1);
                        }
                    }
                    (Kind::Open, "[") => self.skip_size(),
                    (Kind::Sign, ",") => {}
                    _ => name = None,
                }
            }
            (before, previous) = (previous, next);
            (first, chained, self.strict) = (false, false, false);
        }
        if !self.reader.has_capacity() && self.reader.finished() == 0 {
            // The capacity may be in a sentence or a comment.
            for line in Lines(self.reader.text)
                .take(1000)
                .filter(|line| mentions(line, "capacity") && !line.has_any("[{="))
            {
                setting(self.reader, line)?;
            }
        }
        Ok(())
    }

    /// Passes over the `(p1, p2, p3)` that textbooks assign a list to, and returns its first name.
    fn subscripted(&mut self) -> Option<Token<'a>> {
        let mut ahead = self.tokens;
        let key = ahead
            .eat("(")
            .then(|| ahead.take())
            .filter(|key| key.kind == Kind::Word && key.text.ends_with('1'))?;
        while ahead.next.kind == Kind::Word || matches!(ahead.next.text, "," | ".") {
            ahead.take();
        }
        (ahead.eat(")") && ahead.next.text == "=").then(|| {
            self.tokens = ahead;
            key
        })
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

    /// A number assigned outside any literal.
    pub(super) fn scalar(&mut self, label: &'a str, value: Token<'a>) {
        let rank = capacity_rank(label);
        // `w = 0` starts a loop or a sum.
        if rank == 0 || (rank < SURE_CAPACITY && matches!(value.text, "0" | "1")) {
            return;
        }
        let mut number = literal(value.text);
        if number == value.text {
            // The tokens split `1,000` and `10**9`, which must be read or refused whole.
            let rest = &self.reader.text[offset(self.reader.text, value.text)..];
            let rest = head(rest, 60);
            number = labelled(rest.cut("\n\r#%").map_or(rest, |(line, _)| line))
                .next()
                .map_or(number, |(_, number)| number);
        }
        let next = self.tokens.next;
        if number == value.text && !next.starts_line && matches!(next.text, "*" | "/" | "+" | "-" | "^" | "<")
        {
            self.tokens.take();
            number = span(self.reader.text, value.text, self.tokens.next.text);
        }
        self.reader.capacity(number, rank);
    }
}
