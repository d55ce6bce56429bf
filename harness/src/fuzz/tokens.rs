//! Splits text of any format into lines and tokens.

use std::ops::Range;

/// A token is a run of bytes of one class, but each punctuation mark stands alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Word,
    Number,
    Space,
    Punctuation,
}

impl Class {
    pub const ALL: [Self; 4] = [Self::Word, Self::Number, Self::Space, Self::Punctuation];

    pub fn of(byte: u8) -> Self {
        match byte {
            b'0'..=b'9' => Self::Number,
            b'a'..=b'z' | b'A'..=b'Z' | 0x80.. => Self::Word,
            _ if byte.is_ascii_whitespace() => Self::Space,
            _ => Self::Punctuation,
        }
    }
}

/// Whether its start is nearly all printable. A mutated text may hold a stray byte or two.
pub fn is_text(input: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&input[..input.len().min(512)]);
    let is_odd =
        |c: &char| *c == char::REPLACEMENT_CHARACTER || c.is_control() && !c.is_whitespace();
    start.chars().filter(is_odd).count() * 16 <= start.len()
}

pub fn split(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let is_joined =
        |a: &u8, b: &u8| Class::of(*a) == Class::of(*b) && Class::of(*a) != Class::Punctuation;
    ranges(text.chunk_by(is_joined))
}

/// Each line with its line break.
pub fn lines(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    ranges(text.split_inclusive(|byte| *byte == b'\n'))
}

/// What lies between each pair of brackets, in the order in which they open.
pub fn bracketed(text: &[u8]) -> Vec<Range<usize>> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for (at, byte) in text.iter().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => open.push(at + 1),
            b')' | b']' | b'}' => pairs.extend(open.pop().map(|start| start..at)),
            _ => {}
        }
    }
    pairs.retain(|pair| !pair.is_empty());
    pairs.sort_by_key(|pair| pair.start);
    pairs
}

fn ranges<'a>(pieces: impl Iterator<Item = &'a [u8]>) -> impl Iterator<Item = Range<usize>> {
    pieces.scan(0, |end, piece| {
        *end += piece.len();
        Some(*end - piece.len()..*end)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_split_into_words_numbers_spaces_and_marks() {
        let text = "key = [10, {é}]\nx";
        let pieces =
            |ranges: Vec<Range<usize>>| Vec::from_iter(ranges.into_iter().map(|at| &text[at]));
        let expected = ["key", " ", "=", " ", "[", "10", ",", " ", "{", "é", "}", "]", "\n", "x"];
        assert_eq!(pieces(split(text.as_bytes()).collect()), expected);
        assert_eq!(pieces(lines(text.as_bytes()).collect()), ["key = [10, {é}]\n", "x"]);
        assert_eq!(pieces(bracketed(text.as_bytes())), ["10, {é}", "é"]);
        assert!(is_text(text.as_bytes()) && !is_text(b"\x01\x00ab\xff"));
    }
}
