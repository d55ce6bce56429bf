//! Recognises a telemetry file, which has no signature: its "magic number" is just 1 and 0.

use std::path::Path;

use conform_sdk::Detection;

use crate::wire::{Header, starts_usual_section};

pub const EXTENSION: &str = "dat";
/// Enough for the file's header and the start of its first section.
const HEAD_BYTES: usize = 48;

pub fn detect(head: &[u8], file_name: &str) -> Detection {
    let head = &head[..head.len().min(HEAD_BYTES)];
    let swapped: Vec<u8> = head.chunks(2).flat_map(|word| word.iter().rev().copied()).collect();
    let extension = Path::new(file_name).extension();
    if looks_like_telemetry(head) || looks_like_telemetry(&swapped) {
        Detection::Content
    } else if extension.is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION)) {
        Detection::Name
    } else {
        Detection::No
    }
}

/// Still recognises a file with one damaged header, or with no file header.
fn looks_like_telemetry(head: &[u8]) -> bool {
    match head {
        [1, 0, 0, 0, _, _, 0, 0, 0, 0] => true,
        [1, 0, 0, 0, _, _, 1..=255, _, 0, 0, 1, 0, 0, 0, ..] => true,
        _ => {
            starts_usual_section(head) || head.get(Header::SIZE..).is_some_and(starts_usual_section)
        }
    }
}
