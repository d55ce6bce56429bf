//! The hashes that a record's fingerprint is made of. They are fast, not cryptographic.

use twox_hash::XxHash3_64;

use super::block;

/// An odd number with its bits well spread: 2^64 divided by the golden ratio.
pub const SEED: u64 = 0x9E37_79B9_7F4A_7C15;
/// Each half has a byte that UTF-8 lacks, so that no text can make a factor zero.
const SALT: u128 = 0xFF51_AFD7_ED55_8CCD_FCCE_B9FE_1A85_EC53;
const SHORT: usize = size_of::<u128>();
/// The masks that keep so many bytes of a word.
const KEEP: [u128; SHORT] = {
    let (mut masks, mut length) = ([0; SHORT], 0);
    while length < SHORT {
        masks[length] = (1 << (8 * length)) - 1;
        length += 1;
    }
    masks
};

/// Hashes the first `length` bytes of `text`. Most names and values are short, and reading past
/// them spares the branches on their length, which no processor can predict.
#[inline(always)]
pub fn of(text: &str, length: usize) -> u64 {
    let Some(keep) = KEEP.get(length) else { return of_long(text, length) };
    let word = u128::from_le_bytes(block::first(text.as_bytes())) & keep ^ SALT;
    fold(word as u64, (word >> 64) as u64).wrapping_add(length as u64)
}

#[inline(never)]
fn of_long(text: &str, length: usize) -> u64 {
    XxHash3_64::oneshot(&text.as_bytes()[..length])
}

/// Joins two hashes so that every bit of each counts, and so does their order.
#[inline(always)]
pub fn join(first: u64, second: u64) -> u64 {
    fold(first.rotate_left(29) ^ second, SEED)
}

#[inline(always)]
fn fold(first: u64, second: u64) -> u64 {
    let product = u128::from(first) * u128::from(second);
    product as u64 ^ (product >> 64) as u64
}
