//! The field that a finding points at.

use conform_sdk::Finding;

use crate::wire::Header;

/// A named range of bytes in the input.
#[derive(Clone, Copy)]
pub struct Field {
    pub offset: u64,
    pub length: u64,
    pub label: &'static str,
}

impl Field {
    pub const SECTION_COUNT: Self = Self::new(Header::COUNT_AT, 4, "section count");

    pub const fn new(offset: u64, length: u64, label: &'static str) -> Self {
        Self { offset, length, label }
    }

    pub fn breaks(self, rule: &'static str, message: impl Into<String>) -> Finding {
        Finding::new(rule, message).bytes(self.offset, self.length).label(self.label)
    }
}

/// A number with its noun, for a message: `1 word`, `2 words`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
