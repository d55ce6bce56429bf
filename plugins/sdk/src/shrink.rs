//! Tools for [`Format::simplify`](crate::Format::simplify): which ranges of a list to try deleting.
//!
//! The list may hold lines, records or anything else. Each order here starts with long ranges, so
//! that a large input shrinks in few steps, and ends with single items.
//!
//! ```
//! use conform_sdk::shrink;
//!
//! let input = b"a=1\nb=2\nc\n";
//! let lines = shrink::boundaries(input, b"\n");
//! let simpler = |step| {
//!     let run = shrink::from_the_end(lines.len() - 1).nth(step)?;
//!     Some(shrink::without(input, lines[run.start]..lines[run.end]))
//! };
//! assert_eq!(simpler(0).unwrap(), b"a=1\n");
//! assert_eq!(simpler(1).unwrap(), b"c\n");
//! ```

use std::iter::successors;
use std::ops::Range;

/// The whole list of `count` items, then its halves, its quarters and so on, with at most
/// `per_length` ranges of each length. It suits items that do not depend on each other.
pub fn halves(count: usize, per_length: usize) -> impl Iterator<Item = Range<usize>> {
    let lengths = successors(Some(count), |length| (*length > 1).then(|| length.div_ceil(2)));
    lengths.filter(|length| *length > 0).flat_map(move |length| {
        let starts = (0..count).step_by(length).take(per_length);
        starts.map(move |start| start..count.min(start + length))
    })
}

/// Halves, quarters and so on, then every pair and every item, each from the end of the list
/// backwards. It suits a conversation, in which a message depends on earlier ones and often comes
/// with an answer.
pub fn from_the_end(count: usize) -> impl Iterator<Item = Range<usize>> {
    let long = halvings(count / 2).take_while(|length| *length > 2).map(|length| (length, length));
    long.chain([(2, 1), (1, 1)])
        .flat_map(move |(length, stride)| runs(count, length, stride))
        .map(move |run| count - run.end..count - run.start)
}

/// Overlapping runs of 32, 8, 4, 3, 2 and 1 items. It suits nested text that cannot be parsed,
/// where a part that can be deleted may start at any item.
pub fn overlapping(count: usize) -> impl Iterator<Item = Range<usize>> {
    [32, 8, 4, 3, 2, 1].into_iter().flat_map(move |length| runs(count, length, length.div_ceil(4)))
}

/// Each run of exactly `length` items that starts at a multiple of `stride`. With [`halvings`], it
/// builds an order of your own.
pub fn runs(count: usize, length: usize, stride: usize) -> impl Iterator<Item = Range<usize>> {
    (length..=count).step_by(stride.max(1)).map(move |end| end - length..end)
}

/// `length`, half of it, a quarter and so on down to 1, rounded down.
pub fn halvings(length: usize) -> impl Iterator<Item = usize> {
    successors(Some(length), |length| Some(length / 2)).take_while(|length| *length > 0)
}

/// Cuts `input` after each of the `separators`, and gives the offset at which each piece starts
/// and then the length of the input. Pieces `a..b` are the bytes `boundaries[a]..boundaries[b]`.
pub fn boundaries(input: &[u8], separators: &[u8]) -> Vec<usize> {
    let pieces = input.split_inclusive(|byte| separators.contains(byte));
    let ends = pieces.scan(0, |end, piece| {
        *end += piece.len();
        Some(*end)
    });
    [0].into_iter().chain(ends).collect()
}

/// A copy of `items` without those in `range`.
pub fn without<T: Clone>(items: &[T], range: Range<usize>) -> Vec<T> {
    [&items[..range.start], &items[range.end..]].concat()
}
