//! Looks at many bytes of a text at once.

use fearless_simd::prelude::*;
use fearless_simd::u8x32;

/// How many bytes of a name or a short value are looked at together.
pub const BLOCK: usize = 32;

/// The first bytes of a text. What lies past its end is zero.
#[inline(always)]
pub fn first<const N: usize>(text: &[u8]) -> [u8; N] {
    match text.first_chunk() {
        Some(block) => *block,
        None => padded(text),
    }
}

#[cold]
fn padded<const N: usize>(text: &[u8]) -> [u8; N] {
    let mut block = [0; N];
    block[..text.len()].copy_from_slice(text);
    block
}

/// How many bytes at the start of a string's inside stand for themselves, up to a block.
#[inline(always)]
pub fn plain_start<S: Simd>(simd: S, inside: &[u8]) -> usize {
    let bytes = u8x32::load_array(simd, first(inside));
    let stops = bytes.simd_eq(b'"') | bytes.simd_eq(b'\\') | bytes.simd_lt(b' ');
    (stops.to_bitmask() | 1 << BLOCK).trailing_zeros() as usize
}

/// How many digits a text starts with, up to a block.
#[inline(always)]
pub fn leading_digits<S: Simd>(simd: S, text: &[u8]) -> usize {
    let bytes = u8x32::load_array(simd, first(text));
    (bytes ^ b'0').simd_lt(10).to_bitmask().trailing_ones() as usize
}
