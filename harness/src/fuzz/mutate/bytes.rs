//! Changes bytes one at a time, or in small pieces.

use std::ops::Range;

use fastrand::Rng;

const EDGE_BYTES: &[u8] = b"\x00\x01\x02\x09\x0a\x0d\x7f\x80\xff 019-+.,:\"'\\{}[]_e";

pub fn change(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let edge = EDGE_BYTES[rng.usize(..EDGE_BYTES.len())];
    if bytes.is_empty() {
        return bytes.push(edge);
    }
    let at = rng.usize(..bytes.len());
    match rng.u8(..12) {
        0 | 1 => bytes[at] ^= 1 << rng.u8(..8),
        2 => bytes[at] = rng.u8(..),
        3 => bytes[at] = edge,
        4 => bytes[at] = bytes[at].wrapping_add(if rng.bool() { 1 } else { u8::MAX }),
        5 => bytes.insert(at, edge),
        6 => bytes.truncate(at),
        7 => bytes.push(edge),
        8 | 9 => _ = bytes.drain(piece(bytes, at, rng)),
        _ => {
            let copy = bytes[piece(bytes, at, rng)].to_vec();
            let target = piece(bytes, rng.usize(..bytes.len()), rng);
            let end = if rng.bool() { target.start } else { target.end };
            bytes.splice(target.start..end, copy);
        }
    }
}

/// A few bytes from `at`, or the line around it.
fn piece(bytes: &[u8], at: usize, rng: &mut Rng) -> Range<usize> {
    match memchr::memchr(b'\n', &bytes[at..]).filter(|_| rng.bool()) {
        Some(end) => {
            memchr::memrchr(b'\n', &bytes[..at]).map_or(0, |start| start + 1)..at + end + 1
        }
        None => at..bytes.len().min(at + rng.usize(1..=12)),
    }
}
