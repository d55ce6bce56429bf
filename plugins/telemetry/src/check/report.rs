//! Adds the offset and the JSON Pointer to a finding.

use std::fmt::Display;

use conform_sdk::{Context, Reporter};

use crate::field::Field;
use crate::profile::Profile;
use crate::read::{Buffer, Event};
use crate::wire::EventHeader;

type Rule = &'static str;

/// The reporter, and the section and buffer that the checker is in.
pub struct Report<'a> {
    pub findings: Reporter<'a>,
    pub profile: Profile,
    pub section: u32,
    pub buffer: Buffer,
}

impl<'a> Report<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        let (section, buffer) = Default::default();
        Self { findings: Reporter::new(cx), profile: Profile::of(cx), section, buffer }
    }

    /// Reports a field at `path` below the current section.
    #[cold]
    pub fn in_section(&self, path: &str, field: Field, rule: Rule, message: impl Display) {
        self.at(|| format!("/sections/{}{path}", self.section), field, rule, message);
    }

    /// Reports a buffer as a whole, at its length.
    #[cold]
    pub fn in_buffer(&self, buffer: Buffer, rule: Rule, message: impl Display) {
        self.at(|| buffer.pointer(), buffer.length_field(), rule, message);
    }

    /// Reports a field in a record of the current buffer.
    #[cold]
    pub fn in_record(&self, index: u64, field: Field, rule: Rule, message: impl Display) {
        self.at(|| self.buffer.record_pointer(index), field, rule, message);
    }

    /// Reports a part of an event of the current buffer.
    #[cold]
    pub fn in_event(&self, event: &Event<'_>, part: Part, rule: Rule, message: impl Display) {
        self.in_record(event.index, part.of(event.offset), rule, message);
    }

    /// A file can have millions of faults, so only those that the host lists are described.
    #[cold]
    pub fn at(&self, pointer: impl Fn() -> String, field: Field, rule: Rule, text: impl Display) {
        self.findings
            .add_with(rule, |rule| field.breaks(rule, text.to_string()).pointer(pointer()));
    }
}

/// A field of an event.
#[derive(Clone, Copy)]
pub enum Part {
    Type,
    Length,
    /// The payload word at this index, and its name.
    Word(usize, &'static str),
    /// The payload words from this index, their number, and their name.
    Words(usize, usize, &'static str),
}

impl Part {
    /// Where it lies in the event at `offset`.
    pub fn of(self, offset: u64) -> Field {
        match self {
            Self::Type => Field::new(offset + EventHeader::KIND_AT, 2, "event type"),
            Self::Length => Field::new(offset + EventHeader::LENGTH_AT, 2, "event length"),
            Self::Word(at, label) => Self::Words(at, 1, label).of(offset),
            Self::Words(at, count, label) => {
                Field::new(offset + (EventHeader::SIZE + 2 * at) as u64, 2 * count as u64, label)
            }
        }
    }
}
