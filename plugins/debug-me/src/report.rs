//! Where messages lie in the input, and the findings that point there.

use std::fmt;

use conform_sdk::text::quote;
use conform_sdk::{Context, Finding};

/// Findings are held back to be put in the input's order, but never more than this many.
const HELD_LIMIT: usize = 10_000;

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
        let before = line.get(..span.start as usize).unwrap_or_default();
        Self { column: before.chars().count() as u32 + 1, ..span }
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

/// Passes findings to the host in the input's order, though some rules are judged only at its end.
pub struct Report<'a> {
    /// `None` drops the findings.
    cx: Option<&'a Context<'a>>,
    held: Vec<Finding>,
}

impl<'a> Report<'a> {
    pub fn to(cx: &'a Context<'a>) -> Self {
        Self { cx: Some(cx), held: Vec::new() }
    }

    pub fn silent() -> Self {
        Self { cx: None, held: Vec::new() }
    }

    pub fn add(&mut self, finding: Finding) {
        self.held.push(finding);
        if self.held.len() == HELD_LIMIT {
            self.flush();
        }
    }

    pub fn extend(&mut self, findings: impl IntoIterator<Item = Finding>) {
        findings.into_iter().for_each(|finding| self.add(finding));
    }

    fn flush(&mut self) {
        self.held.sort_by_key(|finding| finding.offset.unwrap_or(u64::MAX));
        for finding in self.held.drain(..) {
            if let Some(cx) = self.cx {
                cx.report(finding);
            }
        }
    }
}

/// What was found before a refusal is still reported.
impl Drop for Report<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}

/// Bytes from the input, as a message shows them.
pub fn quote_bytes(bytes: &[u8]) -> String {
    // More than `quote` shows, so that it still marks the cut.
    quote(&String::from_utf8_lossy(&bytes[..bytes.len().min(256)]))
}

/// `1 message`, `2 messages`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
