//! The hashes that a record's fingerprint is made of. They need to be fast, and no more.

use xxhash_rust::xxh3::xxh3_64;

/// An odd number with its bits well spread: 2^64 divided by the golden ratio.
pub const SEED: u64 = 0x9E37_79B9_7F4A_7C15;
const SHORT: usize = size_of::<u128>();

/// Hashes the first `length` bytes of `text`. Most names and values are short, and reading past
/// them spares the branches on their length, which no processor can predict.
#[inline(always)]
pub fn of_start(text: &[u8], length: usize) -> u64 {
    if length > SHORT {
        return xxh3_64(&text[..length]);
    }
    let word = text.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; SHORT];
        padded[..length].copy_from_slice(&text[..length]);
        padded
    });
    let word = u128::from_le_bytes(word).unbounded_shl(8 * (SHORT - length) as u32);
    join(join(SEED + length as u64, word as u64), (word >> 64) as u64)
}

/// Joins two hashes so that every bit of each counts, and so does their order.
#[inline(always)]
pub fn join(first: u64, second: u64) -> u64 {
    let product = u128::from(first.rotate_left(29) ^ second) * u128::from(SEED);
    product as u64 ^ (product >> 64) as u64
}
