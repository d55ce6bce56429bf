use std::fmt;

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
    /// Without a mark, UTF-16 and UTF-32 are recognised if the first two characters are ASCII.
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

    /// The characters of `bytes`, with `None` for each sequence that is not a character.
    pub(super) fn chars(self, bytes: &[u8]) -> Box<dyn Iterator<Item = Option<char>> + '_> {
        let big_endian = matches!(self, Self::Utf16Be | Self::Utf32Be);
        let units = move |width: usize| {
            bytes.chunks(width).map(move |unit| {
                let push = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
                match (unit.len() == width, big_endian) {
                    // A truncated unit reads as a lone surrogate, which no encoding allows.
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
