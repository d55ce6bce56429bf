//! Gives findings their place.

use conform_sdk::{Context, Finding};

use crate::Profile;
use crate::read::{Buffer, Event};
use crate::rule::Field;
use crate::wire::EventHeader;

/// The way to the host, and the section and buffer that the checker is in.
pub struct Report<'a> {
    cx: &'a Context<'a>,
    pub profile: Profile,
    pub section: u32,
    pub buffer: Buffer,
}

impl<'a> Report<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        Self { cx, profile: Profile::of(cx), section: 0, buffer: Buffer::default() }
    }

    pub fn add(&self, finding: Finding) {
        self.cx.report(finding);
    }

    /// Reports a finding at `path` below the current section.
    #[cold]
    pub fn in_section(&self, path: &str, finding: Finding) {
        self.add(finding.pointer(format!("/sections/{}{path}", self.section)));
    }

    /// Reports a finding in a record of the current buffer.
    #[cold]
    pub fn in_record(&self, index: u64, finding: Finding) {
        self.add(finding.pointer(self.buffer.record_pointer(index)));
    }

    /// Reports a part of an event of the current buffer.
    #[cold]
    pub fn in_event(&self, event: &Event<'_>, part: Part, rule: &'static str, message: String) {
        self.in_record(event.index, part.of(event.offset).breaks(rule, message));
    }
}

/// A field of an event.
#[derive(Clone, Copy)]
pub enum Part {
    Type,
    Length,
    /// The payload word at this index, and its name.
    Word(usize, &'static str),
    /// So many payload words from an index, and their name.
    Words {
        at: usize,
        count: usize,
        label: &'static str,
    },
}

impl Part {
    /// Where it lies in the event at `offset`.
    pub fn of(self, offset: u64) -> Field {
        match self {
            Self::Type => Field::new(offset + EventHeader::KIND_AT, 2, "event type"),
            Self::Length => Field::new(offset + EventHeader::LENGTH_AT, 2, "event length"),
            Self::Word(at, label) => Self::Words { at, count: 1, label }.of(offset),
            Self::Words { at, count, label } => {
                Field::new(offset + (EventHeader::SIZE + 2 * at) as u64, 2 * count as u64, label)
            }
        }
    }
}
