//! Gives findings their place.

use std::cell::RefCell;

use conform_sdk::{Context, Finding};

use crate::field::Field;
use crate::profile::Profile;
use crate::read::{Buffer, Event};
use crate::wire::EventHeader;

/// The way to the host, and the section and buffer that the checker is in.
pub struct Report<'a> {
    cx: &'a Context<'a>,
    pub profile: Profile,
    pub section: u32,
    pub buffer: Buffer,
    /// How many findings of each rule have been described.
    described: RefCell<Vec<(&'static str, u64)>>,
}

impl<'a> Report<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        let (buffer, described) = Default::default();
        Self { cx, profile: Profile::of(cx), section: 0, buffer, described }
    }

    pub fn add(&self, finding: Finding) {
        self.cx.report(finding);
    }

    /// Reports a fault that a file may have millions of. The host only counts those past its cap,
    /// so they are not described.
    #[cold]
    pub fn add_with(&self, rule: &'static str, describe: impl FnOnce(&'static str) -> Finding) {
        self.add(if self.is_listed(rule) { describe(rule) } else { Finding::new(rule, "") });
    }

    /// Reports a field at `path` below the current section.
    #[cold]
    pub fn in_section(&self, path: &str, field: Field, rule: &'static str, message: String) {
        let pointer = || format!("/sections/{}{path}", self.section);
        self.add_with(rule, |rule| field.breaks(rule, message).pointer(pointer()));
    }

    /// Reports a field in a record of the current buffer.
    #[cold]
    pub fn in_record(&self, index: u64, field: Field, rule: &'static str, message: String) {
        self.add_with(rule, |rule| {
            field.breaks(rule, message).pointer(self.buffer.record_pointer(index))
        });
    }

    /// Reports a part of an event of the current buffer.
    #[cold]
    pub fn in_event(&self, event: &Event<'_>, part: Part, rule: &'static str, message: String) {
        self.in_record(event.index, part.of(event.offset), rule, message);
    }

    fn is_listed(&self, rule: &'static str) -> bool {
        let mut described = self.described.borrow_mut();
        let at = described.iter().position(|(known, _)| *known == rule).unwrap_or_else(|| {
            described.push((rule, 0));
            described.len() - 1
        });
        described[at].1 += 1;
        described[at].1 <= self.cx.listed_per_rule()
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
