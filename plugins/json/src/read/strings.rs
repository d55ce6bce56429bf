//! JSON strings: finding where a long one ends, and resolving its escapes.

use std::borrow::Cow;

use fearless_simd::prelude::*;
use fearless_simd::u8x64;

use super::block;
use super::spelling::Spelling;

/// How many bytes are searched at once, with one bit of a mask for each.
const STRIDE: usize = u64::BITS as usize;

/// Reads on from `start` in the string that `text` starts with. Gives its length, or the offset
/// at which it goes wrong, and notes its first escape that is half of a surrogate pair.
#[inline(always)]
pub fn scan<S: Simd>(
    simd: S,
    text: &[u8],
    mut start: usize,
    lone_surrogate: &mut Option<usize>,
) -> Result<(usize, Spelling), usize> {
    let (mut extra, mut starts_escaped, mut pair_end) = (0, 0, 0);
    loop {
        let bytes = u8x64::load_array(simd, block::first(&text[start..]));
        let (quotes, backslashes) = (bytes.simd_eq(b'"'), bytes.simd_eq(b'\\'));
        let stops = (quotes | bytes.simd_lt(b' ')).to_bitmask();
        let escapes = escapes(backslashes.to_bitmask() & !starts_escaped);
        let escaped = escapes << 1 | starts_escaped;
        let ends = stops & !escaped;
        let inside = !ends & ends.wrapping_sub(1);
        if escaped & inside != 0 {
            extra += (escaped & inside).count_ones() as usize;
            // A web page has thousands of these common escapes, which need no further check.
            let line_ends = bytes.simd_eq(b'n') | bytes.simd_eq(b'r');
            let usual =
                quotes | backslashes | line_ends | bytes.simd_eq(b't') | bytes.simd_eq(b'/');
            let mut others = escaped & inside & !usual.to_bitmask();
            while others != 0 {
                let at = start + others.trailing_zeros() as usize - 1;
                others &= others - 1;
                match text.get(at + 1) {
                    Some(b'u') if at >= pair_end => {
                        let (character, length) = unicode_escape(text, at)?;
                        let spelled = character.unwrap_or_else(|| {
                            lone_surrogate.get_or_insert(at);
                            char::REPLACEMENT_CHARACTER
                        });
                        // Its backslashes are counted above.
                        extra += length - length / 6 - spelled.len_utf8();
                        pair_end = at + length;
                    }
                    Some(b'u' | b'b' | b'f') => {}
                    _ => return Err(at + 1),
                }
            }
        }
        if ends != 0 {
            let end = start + ends.trailing_zeros() as usize;
            let spelling = match extra {
                0 => Spelling::Plain,
                _ => Spelling::Escaped(extra.try_into().unwrap_or(u16::MAX)),
            };
            return if text.get(end) == Some(&b'"') { Ok((end + 1, spelling)) } else { Err(end) };
        }
        (start, starts_escaped) = (start + STRIDE, escapes >> (STRIDE - 1));
    }
}

/// The backslashes that start an escape: the first of each run, the third, and so on.
#[inline(always)]
fn escapes(backslashes: u64) -> u64 {
    const EVEN: u64 = u64::MAX / 3;
    let firsts = backslashes & !(backslashes << 1);
    // Adding its first bit clears a run, so this leaves the runs that start at an odd place.
    let odd_runs = backslashes & backslashes.wrapping_add(firsts & EVEN);
    backslashes & (odd_runs ^ EVEN)
}

/// The text of a string that has been read to its end.
#[inline]
pub fn value(raw: &str, spelling: Spelling) -> Cow<'_, str> {
    let content = &raw[1..raw.len() - 1];
    if let Spelling::Escaped(_) = spelling { unescape(content).into() } else { content.into() }
}

/// The length in bytes of [`value`]. A web page is too long to unescape just for that.
pub fn length(raw: &str, spelling: Spelling) -> usize {
    match spelling {
        Spelling::Escaped(extra) if extra < u16::MAX => raw.len() - 2 - usize::from(extra),
        _ => value(raw, spelling).len(),
    }
}

/// The text that about the last `most` bytes of a part of a string spell. It must end between escapes.
pub fn tail(part: &str, most: usize) -> String {
    let is_safe = |at: &usize| part.is_char_boundary(*at) && !part[..*at].ends_with('\\');
    let start = (part.len().saturating_sub(most)..part.len()).find(is_safe);
    unescape(&part[start.unwrap_or(part.len())..])
}

/// The text that the inside of a string spells, with U+FFFD for a lone surrogate.
pub fn unescape(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some(at) = memchr::memchr(b'\\', rest.as_bytes()) {
        let (character, length) = match rest.as_bytes().get(at + 1) {
            Some(b'u') => unicode_escape(rest.as_bytes(), at).unwrap_or((None, 2)),
            Some(letter) if letter.is_ascii() => (Some(unescaped(*letter)), 2),
            _ => (None, 1),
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
        Ok(unit << 4 | u32::from(digit.flatten().ok_or(at)?))
    })
}

/// A table, since the branches between digits and letters are too often mispredicted.
const HEX_VALUES: [Option<u8>; 256] = {
    let (mut values, mut byte) = ([None; 256], 0);
    while byte < values.len() {
        if let Some(value) = (byte as u8 as char).to_digit(16) {
            values[byte] = Some(value as u8);
        }
        byte += 1;
    }
    values
};

fn unescaped(letter: u8) -> char {
    match letter {
        b'b' => '\u{8}',
        b'f' => '\u{C}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        itself => itself.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Document;

    #[test]
    fn the_length_is_that_of_the_unescaped_text_at_any_alignment() {
        let escapes = r#"\u003c\\u0041\\\"\n\u00e9\u0080é\u20AC\ud83d\ude00\ud800\u007F\udc00\\\\"#;
        for padding in 0..2 * STRIDE {
            let inside = "a".repeat(padding) + &escapes.repeat(3);
            let raw = format!("\"{inside}\"");
            let document = Document::of(&raw).unwrap();
            assert_eq!(length(&raw, document.root().entry.spelling), unescape(&inside).len());
        }
    }
}
