//! Decodes text in any Unicode encoding, finds lines and columns, and makes text safe to show.

mod encoding;
mod position;
mod transcode;

use std::borrow::Cow;
use std::fmt;

pub use self::encoding::Encoding;
pub use self::position::Position;
pub use self::transcode::transcode;
use crate::{Error, Result};

/// How many characters of a value [`quote`] shows.
const QUOTE_LIMIT: usize = 60;

/// Where the JSON string ends whose content starts at `at`.
#[inline]
pub fn closing_quote(text: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr::memchr2(b'"', b'\\', text.get(at..)?)?;
        if text[at] == b'"' {
            return Some(at);
        }
        at += 2;
    }
}

/// Decodes text in any Unicode encoding, without its byte-order mark. Legacy code pages cannot
/// be told apart, so such text is refused, and the error names the first line that is not Unicode.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let (encoding, mark) = Encoding::sniff(bytes);
    let bytes = &bytes[mark..];
    if let (Encoding::Utf8, Ok(text)) = (encoding, str::from_utf8(bytes)) {
        return Ok(text.into());
    }
    let mut text = String::new();
    for character in encoding.chars(bytes) {
        let Some(character) = character else {
            let line = text.matches('\n').count() + 1;
            return Err(Error::refused(format!(
                "line {line} is not valid {encoding} text; save the file as UTF-8"
            )));
        };
        text.push(character);
    }
    Ok(text.into())
}

/// Like [`decode`], with U+FFFD for whatever is not a character.
pub fn decode_lossy(bytes: &[u8]) -> Cow<'_, str> {
    match Encoding::sniff(bytes) {
        (Encoding::Utf8, mark) => String::from_utf8_lossy(&bytes[mark..]),
        (encoding, mark) => {
            let characters = encoding.chars(&bytes[mark..]);
            characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        }
    }
}

/// Reads `bytes` as UTF-8, with the one-byte character U+001A for each byte that is not valid. An
/// offset in the result is then also an offset in the input.
pub fn with_substitutes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| '\u{1A}'));
    }
    text
}

/// The first `limit` characters of `text`.
pub fn truncate(text: &str, limit: usize) -> &str {
    if text.len() <= limit {
        return text;
    }
    text.char_indices().nth(limit).map_or(text, |(end, _)| &text[..end])
}

/// A number with its noun, for a noun whose plural adds `s`: `1 line`, `2 lines`.
pub fn count(number: impl fmt::Display, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// Like [`quote`], for bytes that may not be UTF-8.
pub fn quote_bytes(bytes: &[u8]) -> String {
    // Enough for more characters than `quote` shows, so that it still marks the cut.
    let enough = 4 * (QUOTE_LIMIT + 1);
    quote(&String::from_utf8_lossy(&bytes[..bytes.len().min(enough)]))
}

/// Spells out each character that could move a terminal's cursor or hide or reorder text.
pub fn escape(text: &str) -> Cow<'_, str> {
    // With no early exit, the loop over plain ASCII is vectorised.
    let is_plain = text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    if is_plain || !text.contains(is_unsafe) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_unsafe(character) {
            escaped.extend(character.escape_default());
        } else {
            escaped.push(character);
        }
    }
    escaped.into()
}

/// A value from the input as a message shows it: in backticks, escaped, and cut if long.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(QUOTE_LIMIT) {
        Some((cut, _)) => format!("`{}`...", escape(&text[..cut])),
        None => format!("`{}`", escape(text)),
    }
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61C}'
                | '\u{200B}'
                | '\u{200E}'
                | '\u{200F}'
                | '\u{2028}'..='\u{202E}'
                | '\u{2066}'..='\u{2069}'
                | '\u{FEFF}'
                | '\u{FFFE}'
                | '\u{FFFF}'
        )
}
