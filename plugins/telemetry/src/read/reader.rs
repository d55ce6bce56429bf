//! The reader's state, which [`file`](super::file) and [`buffer`](super::buffer) share.

use conform_sdk::{Finding, rule};

use super::look_ahead::{End, LookAhead, Pending, look};
use super::search::Search;
use super::stream::Stream;
use crate::field::{Field, counted};

pub struct Reader<'a, 'v, V> {
    pub stream: Stream<'a>,
    pub visitor: &'v mut V,
    pub look_ahead: LookAhead,
    pub search: Search,
    pub pending: Pending,
}

impl<'a, 'v, V> Reader<'a, 'v, V> {
    pub fn new(stream: Stream<'a>, visitor: &'v mut V) -> Self {
        let (look_ahead, search, pending) = Default::default();
        Self { stream, visitor, look_ahead, search, pending }
    }

    /// Whether the input is seen to end within this many words.
    pub fn ends_within(&mut self, words: u32) -> bool {
        look::<0>(&mut self.stream, 2 * u64::from(words)) == Err(End::Broken)
    }

    /// The input has ended `within` something.
    #[cold]
    pub fn truncated(&mut self, within: &str) -> Fatal {
        self.stream.skip(u64::MAX);
        let length = self.stream.offset();
        let message = format!("the file ends after {}, {within}", counted(length, "byte"));
        Field::new(length, 0, "end of file")
            .breaks(rule!("telemetry.file.truncated"), message)
            .into()
    }
}

/// A fault after which nothing can be located.
pub struct Fatal {
    pub finding: Box<Finding>,
    /// A note of another fault that would give the same bytes.
    pub other_cause: Option<Box<Finding>>,
}

impl From<Finding> for Fatal {
    fn from(finding: Finding) -> Self {
        Self { finding: finding.into(), other_cause: None }
    }
}

/// The note for a reported count, when truncation at `length` would give the same bytes.
pub fn may_be_truncated(length: u64) -> Finding {
    let message = "the count may instead be right, and the file cut short exactly here";
    Field::new(length, 0, "end of file").breaks(rule!("telemetry.file.other-cause"), message)
}
