//! Deviations at some bytes of a wire stream.

use std::ops::Range;

use conform_sdk::Finding;

use crate::place::{Field, Place, Source, Span};

/// A deviation at some bytes of a stream, or of one message's payload.
pub struct Fault {
    pub rule: &'static str,
    pub bytes: Range<usize>,
    pub label: &'static str,
    pub message: String,
}

impl Fault {
    pub fn new(
        rule: &'static str,
        bytes: Range<usize>,
        label: &'static str,
        message: impl Into<String>,
    ) -> Self {
        Self { rule, bytes, label, message: message.into() }
    }

    pub fn finding(self, source: Source) -> Finding {
        let place = Place::new(source, self.bytes.start as u64, self.bytes.len());
        place.finding(Field::Content, self.rule, self.message).label(self.label)
    }
}

/// Where `part`, a slice of `whole`, lies in it.
pub fn range_of(whole: &[u8], part: &[u8]) -> Range<usize> {
    let span = Span::within(whole, part);
    span.start as usize..(span.start + span.length) as usize
}
