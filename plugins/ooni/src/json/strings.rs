//! JSON strings: finding where one ends, which is most of the parser's work, and what it says.

use std::borrow::Cow;

use wide::u8x16;

/// How many bytes are searched at once.
const BLOCK: usize = 32;

/// A string that has been read to its end.
pub struct Scanned {
    /// The offset after its closing quote.
    pub end: usize,
    pub has_escape: bool,
    /// The offset of its first escape that is half of a surrogate pair.
    pub lone_surrogate: Option<usize>,
}

/// Reads the string whose opening quote is at `start`, or gives the offset at which it goes wrong.
#[inline(always)]
pub fn scan(text: &[u8], start: usize) -> Result<Scanned, usize> {
    let first = start + 1 + stops(text, start + 1).trailing_zeros() as usize;
    if text.get(first) == Some(&b'"') {
        return Ok(Scanned { end: first + 1, has_escape: false, lone_surrogate: None });
    }
    scan_on(text, first)
}

fn scan_on(text: &[u8], mut block: usize) -> Result<Scanned, usize> {
    let (mut has_escape, mut lone_surrogate) = (false, None);
    loop {
        let (mut stops, mut next_block) = (u64::from(stops(text, block)), block + BLOCK);
        while stops != 0 {
            let at = block + stops.trailing_zeros() as usize;
            let length = match text.get(at..) {
                Some([b'"', ..]) => return Ok(Scanned { end: at + 1, has_escape, lone_surrogate }),
                Some([b'\\', b'u', ..]) => match unicode_escape(text, at)? {
                    (Some(_), length) => length,
                    (None, length) => {
                        lone_surrogate.get_or_insert(at);
                        length
                    }
                },
                Some([b'\\', letter, ..]) if UNESCAPED[usize::from(*letter)] != 0 => 2,
                Some([b'\\', ..]) => return Err(at + 1),
                _ => return Err(at.min(text.len())),
            };
            has_escape = true;
            stops &= u64::MAX << (at + length - block);
            next_block = next_block.max(at + length);
        }
        block = next_block;
    }
}

/// One bit for each quote, backslash or control character in the block at `at`. What lies past
/// the end of the text counts as a control character.
#[inline(always)]
fn stops(text: &[u8], at: usize) -> u32 {
    let rest = text.get(at..).unwrap_or_default();
    let block = rest.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; BLOCK];
        padded[..rest.len()].copy_from_slice(rest);
        padded
    });
    block.as_chunks().0.iter().rev().fold(0, |stops, half| {
        let bytes = u8x16::new(*half);
        let is = |byte| bytes.simd_eq(u8x16::splat(byte));
        let is_control = bytes.simd_eq(bytes.min(u8x16::splat(0x1F)));
        stops << 16 | (is(b'"') | is(b'\\') | is_control).to_bitmask()
    })
}

/// The text of a string that [`scan`] has read, with U+FFFD for a lone surrogate.
#[inline]
pub fn value(raw: &str, has_escape: bool) -> Cow<'_, str> {
    let content = &raw[1..raw.len() - 1];
    if has_escape { unescape(content).into() } else { content.into() }
}

fn unescape(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some(at) = memchr::memchr(b'\\', rest.as_bytes()) {
        let (character, length) = match rest.as_bytes()[at + 1] {
            b'u' => unicode_escape(rest.as_bytes(), at).unwrap_or((None, 2)),
            letter => (Some(UNESCAPED[usize::from(letter)].into()), 2),
        };
        text.push_str(&rest[..at]);
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
        rest = &rest[at + length..];
    }
    text + rest
}

/// The character of the `\u` escape at `at`, unless it is a lone surrogate, and its length.
#[inline(always)]
fn unicode_escape(text: &[u8], at: usize) -> Result<(Option<char>, usize), usize> {
    let unit = hex_unit(text, at + 2)?;
    if (0xD800..0xDC00).contains(&unit)
        && text[at + 6..].starts_with(br"\u")
        && let Ok(low @ 0xDC00..0xE000) = hex_unit(text, at + 8)
    {
        return Ok((char::from_u32(0x1_0000 + ((unit - 0xD800) << 10) + (low - 0xDC00)), 12));
    }
    Ok((char::from_u32(unit), 6))
}

#[inline(always)]
fn hex_unit(text: &[u8], start: usize) -> Result<u32, usize> {
    (start..start + 4).try_fold(0, |unit, at| {
        let digit = text.get(at).map(|byte| HEX_VALUES[usize::from(*byte)]);
        Ok(unit << 4 | u32::from(digit.filter(|digit| *digit < 16).ok_or(at)?))
    })
}

// Tables, since branches on the escapes of a web page are too often mispredicted.
const UNESCAPED: [u8; 256] = table(br#""\/bfnrt"#, b"\"\\/\x08\x0C\n\r\t", 0);
const HEX_VALUES: [u8; 256] = table(
    b"0123456789abcdefABCDEF",
    &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 10, 11, 12, 13, 14, 15],
    u8::MAX,
);

const fn table(bytes: &[u8], values: &[u8], otherwise: u8) -> [u8; 256] {
    let (mut table, mut at) = ([otherwise; 256], 0);
    while at < bytes.len() {
        table[bytes[at] as usize] = values[at];
        at += 1;
    }
    table
}
