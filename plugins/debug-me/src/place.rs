//! Where messages lie in the input, and the findings that point there.

use std::fmt;

use conform_sdk::Finding;
use conform_sdk::text::Position;

use crate::message::Side;

/// The part of a message that a finding marks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    /// An Activity's payload, or a Control's action.
    Content,
    PrevActivity,
    PrevEntered,
    Signature,
    LoggedHash,
}

impl Field {
    /// The field's name in a log.
    pub fn name(self, is_activity: bool) -> &'static str {
        match (self, is_activity) {
            (Self::Content, true) => "activity",
            (Self::Content, false) => "control",
            (Self::PrevActivity, _) => "prevActivity",
            (Self::PrevEntered, _) => "prevEntered",
            (Self::Signature, true) => "activitySignature",
            (Self::Signature, false) => "controlSignature",
            (Self::LoggedHash, _) => "loggedHash",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// A line of a log, from 1.
    Line(u32),
    Stream,
    /// The other direction of the stream under check.
    Peer,
}

/// Bytes of a message, counted from its start. The column matters only in a log.
#[derive(Debug, Clone, Copy, Default)]
pub struct Span {
    pub start: u32,
    pub length: u32,
    pub column: u32,
}

impl Span {
    /// Where `part`, a slice of `whole`, lies in it.
    pub fn within(whole: &[u8], part: &[u8]) -> Self {
        let start = part.as_ptr().addr().saturating_sub(whole.as_ptr().addr()).min(whole.len());
        Self { start: start as u32, length: part.len() as u32, column: 1 }
    }

    /// Like [`Span::within`], in a line of text.
    pub fn in_line(line: &str, part: &str) -> Self {
        let span = Self::within(line.as_bytes(), part.as_bytes());
        Self { column: Position::of(line, span.start as usize).column as u32, ..span }
    }
}

/// Where a message and its fields lie.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub source: Source,
    pub offset: u64,
    fields: [Span; 5],
}

impl Place {
    /// A place in which every field is the whole message, until it is [set](Place::set).
    pub fn new(source: Source, offset: u64, length: usize) -> Self {
        Self { source, offset, fields: [Span { start: 0, length: length as u32, column: 1 }; 5] }
    }

    pub fn set(&mut self, field: Field, span: Span) {
        self.fields[field as usize] = span;
    }

    pub fn finding(&self, field: Field, rule: &'static str, message: String) -> Finding {
        self.finding_at(self.fields[field as usize], rule, message)
    }

    /// Adds the field's name to a finding, and in a log its JSON Pointer too.
    pub fn name_field(
        &self,
        finding: Finding,
        field: Field,
        side: Side,
        is_activity: bool,
    ) -> Finding {
        let (side, name) = (side.wrapper(), field.name(is_activity));
        let kind = if is_activity { "ActivityMessage" } else { "ControlMessage" };
        match (self.source, field) {
            (Source::Line(_), Field::LoggedHash) => finding.pointer("/loggedHash"),
            (Source::Line(_), _) => finding.pointer(format!("/loggedMessage/{side}/{kind}/{name}")),
            _ => finding,
        }
        .label(name)
    }

    pub fn finding_at(&self, span: Span, rule: &'static str, message: String) -> Finding {
        let offset = self.offset + u64::from(span.start);
        let finding = |message| Finding::new(rule, message).bytes(offset, span.length.into());
        match self.source {
            Source::Line(line) => finding(message).line(line.into()).column(span.column.into()),
            Source::Stream => finding(message),
            // An offset would be taken for one in the input.
            Source::Peer => Finding::new(rule, format!("at byte {offset} of the peer: {message}")),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match self.source {
            Source::Line(line) => format!("line {line}"),
            Source::Stream => format!("byte {}", self.offset),
            Source::Peer => format!("peer byte {}", self.offset),
        })
    }
}
