//! Text as people really save it, and as it is safe to show.

use std::borrow::Cow;
use std::fmt;

use crate::{Error, Result};

/// How many characters of a value [`quote`] shows.
const QUOTE_LIMIT: usize = 60;

/// A Unicode encoding.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the encodings' own")]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

impl Encoding {
    /// The encoding of a text that starts with `head`, and the length of its byte-order mark.
    /// Without a mark, the zero bytes of two leading ASCII characters give a wide encoding away.
    pub fn sniff(head: &[u8]) -> (Self, usize) {
        match head {
            [0xEF, 0xBB, 0xBF, ..] => (Self::Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Self::Utf32Le, 4),
            [0, 0, 0xFE, 0xFF, ..] => (Self::Utf32Be, 4),
            [0xFF, 0xFE, ..] => (Self::Utf16Le, 2),
            [0xFE, 0xFF, ..] => (Self::Utf16Be, 2),
            [9..=126, 0, 0, 0, 9..=126, 0, 0, 0, ..] => (Self::Utf32Le, 0),
            [0, 0, 0, 9..=126, 0, 0, 0, 9..=126, ..] => (Self::Utf32Be, 0),
            [9..=126, 0, 9..=126, 0, ..] => (Self::Utf16Le, 0),
            [0, 9..=126, 0, 9..=126, ..] => (Self::Utf16Be, 0),
            _ => (Self::Utf8, 0),
        }
    }

    /// The characters of `bytes`, with `None` for each sequence that is none.
    fn chars(self, bytes: &[u8]) -> Box<dyn Iterator<Item = Option<char>> + '_> {
        let big_endian = matches!(self, Self::Utf16Be | Self::Utf32Be);
        let units = move |width: usize| {
            bytes.chunks(width).map(move |unit| {
                let push = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
                match (unit.len() == width, big_endian) {
                    // A cut unit reads as a lone surrogate, which no encoding allows.
                    (false, _) => 0xD800,
                    (true, true) => unit.iter().fold(0, push),
                    (true, false) => unit.iter().rev().fold(0, push),
                }
            })
        };
        match self {
            Self::Utf8 => Box::new(bytes.utf8_chunks().flat_map(|chunk| {
                let fault = (!chunk.invalid().is_empty()).then_some(None);
                chunk.valid().chars().map(Some).chain(fault)
            })),
            Self::Utf16Le | Self::Utf16Be => {
                Box::new(char::decode_utf16(units(2).map(|unit| unit as u16)).map(|c| c.ok()))
            }
            Self::Utf32Le | Self::Utf32Be => Box::new(units(4).map(char::from_u32)),
        }
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Utf32Le => "UTF-32LE",
            Self::Utf32Be => "UTF-32BE",
        })
    }
}

/// Decodes text in any Unicode encoding, without its byte-order mark. A legacy code page cannot
/// be told from another, so it is refused with its line.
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

/// Spells out each character that could move a terminal's cursor or hide or reorder text.
pub fn escape(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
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
