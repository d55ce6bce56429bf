//! One step of shrinking.

use std::borrow::Cow;
use std::ops::Range;

/// Replaces some bytes of the input.
pub struct Edit<'a> {
    pub range: Range<usize>,
    with: Cow<'a, str>,
}

impl<'a> Edit<'a> {
    pub fn replace(range: Range<usize>, with: impl Into<Cow<'a, str>>) -> Self {
        Self { range, with: with.into() }
    }

    pub fn delete(range: Range<usize>) -> Self {
        Self::replace(range, "")
    }

    pub fn apply(&self, input: &[u8]) -> Vec<u8> {
        [&input[..self.range.start], self.with.as_bytes(), &input[self.range.end..]].concat()
    }
}
