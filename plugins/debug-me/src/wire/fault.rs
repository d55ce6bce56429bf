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

    pub fn finding(self, origin: Origin) -> Finding {
        let place = origin.place(self.bytes);
        place.finding(Field::Content, self.rule, self.message).label(self.label)
    }
}

/// Where the bytes of a stream lie in the input.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub source: Source,
    /// For a stream from a packet capture, where each piece starts in the stream and in the file.
    pub pieces: &'a [(usize, u64)],
}

impl Origin<'_> {
    pub fn whole(source: Source) -> Self {
        Self { source, pieces: &[] }
    }

    /// The place of these bytes, as far as they lie in one piece.
    pub fn place(self, bytes: Range<usize>) -> Place {
        let next = self.pieces.partition_point(|(start, _)| *start <= bytes.start);
        let (start, offset) = next.checked_sub(1).map_or((0, 0), |index| self.pieces[index]);
        let end = self.pieces.get(next).map_or(bytes.end, |(end, _)| bytes.end.min(*end));
        Place::new(self.source, offset + (bytes.start - start) as u64, end - bytes.start)
    }

    pub fn is_in_one_piece(self, bytes: &Range<usize>) -> bool {
        let piece = |at| self.pieces.partition_point(|(start, _)| *start <= at);
        piece(bytes.start) == piece(bytes.end.saturating_sub(1))
    }
}

/// Where `part`, a slice of `whole`, lies in it.
pub fn range_of(whole: &[u8], part: &[u8]) -> Range<usize> {
    let span = Span::within(whole, part);
    span.start as usize..(span.start + span.length) as usize
}
