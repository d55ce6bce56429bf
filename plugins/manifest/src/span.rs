//! A piece of text with its place in the input.

use std::ops::Range;

use conform_sdk::Finding;
use conform_sdk::text::Position;

/// A piece of one line.
#[derive(Debug, Clone, Copy)]
pub struct Span<'a> {
    pub text: &'a str,
    pub offset: usize,
    pub position: Position,
}

impl<'a> Span<'a> {
    /// The whole of line number `line`.
    pub fn line(text: &'a str, offset: usize, line: u64) -> Self {
        Self { text, offset, position: Position::line_start(line) }
    }

    /// The bytes of the input that it covers.
    pub fn range(self) -> Range<usize> {
        self.offset..self.offset + self.text.len()
    }

    /// The first `length` bytes.
    pub fn take(self, length: usize) -> Self {
        Self { text: &self.text[..length], ..self }
    }

    /// All but the first `length` bytes.
    pub fn skip(self, length: usize) -> Self {
        let (skipped, text) = self.text.split_at(length);
        let column = self.position.column + skipped.chars().count() as u64;
        Self { text, offset: self.offset + length, position: Position { column, ..self.position } }
    }

    /// The first character, if there is one.
    pub fn first(self) -> Self {
        self.take(self.text.chars().next().map_or(0, char::len_utf8))
    }

    pub fn without_final_cr(self) -> Self {
        Self { text: self.text.trim_end_matches('\r'), ..self }
    }

    /// The pieces between commas.
    pub fn tokens(self) -> impl Iterator<Item = Self> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let span = rest?;
            // Tokens are too short for a search to pay for its set-up.
            let comma = span.text.bytes().position(|byte| byte == b',');
            rest = comma.map(|comma| span.skip(comma + 1));
            Some(span.take(comma.unwrap_or(span.text.len())))
        })
    }

    pub fn finding(self, rule: &'static str, message: impl Into<String>) -> Finding {
        Finding::new(rule, message)
            .bytes(self.offset as u64, self.text.len() as u64)
            .at(self.position)
    }
}
