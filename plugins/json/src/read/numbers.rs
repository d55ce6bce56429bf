//! JSON numbers: finding where one ends.

use fearless_simd::Simd;

use super::block::{self, BLOCK};
use super::error::ParseError;
use super::spelling::Spelling;

/// The length of the number that `text` starts with.
#[inline(always)]
pub fn scan<S: Simd>(simd: S, text: &str) -> Result<(usize, Spelling), ParseError> {
    let mut rest = match text.as_bytes() {
        [b'1'..=b'9', ..] => skip_digits(simd, text.as_bytes())?,
        [b'0', rest @ ..] | [b'-', b'0', rest @ ..] => rest,
        [b'-', rest @ ..] if !rest.starts_with(b"Infinity") => skip_digits(simd, rest)?,
        _ => return Err(ParseError::no_value(text)),
    };
    let mut spelling = Spelling::Plain;
    if let [b'.', fraction @ ..] = rest {
        (rest, spelling) = (skip_digits(simd, fraction)?, Spelling::Fraction);
    }
    if let [b'e' | b'E', b'+' | b'-', exponent @ ..] | [b'e' | b'E', exponent @ ..] = rest {
        (rest, spelling) = (skip_digits(simd, exponent)?, Spelling::Exponent);
    }
    let length = text.len() - rest.len();
    let may_overflow = spelling == Spelling::Exponent || length > f64::MAX_10_EXP as usize;
    if may_overflow && text[..length].parse().is_ok_and(f64::is_infinite) {
        return Err(ParseError::NotFinite { left: text.len(), length });
    }
    Ok((length, spelling))
}

/// What follows the digits that `text` must start with.
#[inline(always)]
fn skip_digits<S: Simd>(simd: S, text: &[u8]) -> Result<&[u8], ParseError> {
    match block::leading_digits(simd, text) {
        0 => Err(ParseError::Expected { left: text.len(), wanted: "a digit" }),
        BLOCK => Ok(&text[text.iter().take_while(|byte| byte.is_ascii_digit()).count()..]),
        count => Ok(&text[count..]),
    }
}
