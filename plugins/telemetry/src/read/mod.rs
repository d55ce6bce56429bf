//! Reads a file front to back in bounded memory, and tells a [`Visitor`] what it meets.
//!
//! This module owns the framing: versions, counts and lengths. Before it trusts a count it has
//! the [scout] follow it. If that leads to nonsense and a [search] finds a value that does not,
//! the count is blamed and reading goes on with the true value. That is how one wrong field gives
//! one finding, at that field, and how a lost high word (T4) is named on a stream.

mod buffer;
mod file;
mod scout;
mod search;
mod stream;

use std::io;

use conform_sdk::Finding;

use self::scout::{Pending, Scout};
use self::search::Search;
pub use self::stream::Stream;
use crate::rule::{self, Field, counted};
use crate::wire::{BufferHeader, BufferKind, Click, EventHeader, Header, Stamp, Words};

/// Receives the parts of a file in order. After a [`Visitor::gap`] the file may end at any point.
#[allow(unused_variables, reason = "the names document the optional functions")]
pub trait Visitor {
    fn file(&mut self, header: Header) {}
    /// A section starts. Its `count` is the true number of registers.
    fn section(&mut self, offset: u64, index: u32, header: Header) {}
    /// Some of its registers.
    fn registers(&mut self, registers: Words<'_>) {}
    fn buffer_count(&mut self, offset: u64, count: u32) {}
    fn buffer(&mut self, buffer: Buffer) {}
    /// Some of the buffer's moves.
    fn moves(&mut self, moves: &[[u8; Stamp::SIZE]]) {}
    /// Some of the buffer's clicks.
    fn clicks(&mut self, clicks: &[[u8; Click::SIZE]]) {}
    fn event(&mut self, event: &Event<'_>) {}
    fn end_buffer(&mut self) {}
    fn end_section(&mut self) {}

    /// A buffer's length had lost its high word. The stream now holds the true length.
    fn overflow(&mut self, overflow: Overflow) {}
    /// Any other fault of the framing.
    fn fault(&mut self, finding: Finding) {}
    /// A fault of the framing for which a part of the file goes unread.
    fn gap(&mut self, finding: Finding);
}

/// Where a buffer lies, and what it holds.
#[derive(Clone, Copy, Default)]
pub struct Buffer {
    pub offset: u64,
    pub section: u32,
    pub index: u32,
    pub kind: BufferKind,
    pub words: u32,
}

impl Buffer {
    pub fn length_field(self) -> Field {
        Field::new(self.offset + BufferHeader::LENGTH_AT, 4, "buffer length")
    }

    pub fn pointer(&self) -> String {
        format!("/sections/{}/buffers/{}", self.section, self.index)
    }

    pub fn record_pointer(&self, record: u64) -> String {
        format!("{}/{}/{record}", self.pointer(), self.kind.member())
    }
}

/// An event, and where it lies.
pub struct Event<'a> {
    pub offset: u64,
    /// Its place in its buffer.
    pub index: u64,
    pub header: EventHeader,
    pub payload: Words<'a>,
}

/// A buffer whose length was written without its high word (T4).
pub struct Overflow {
    /// The buffer, with its true length.
    pub buffer: Buffer,
    pub declared: u32,
}

impl Overflow {
    pub fn finding(&self) -> Finding {
        let Self { buffer, declared } = *self;
        let message = format!(
            "the {} buffer declares {} but holds {}: the writer lost the high word of the length \
             (T4), which `conform telemetry repair` restores",
            buffer.kind,
            counted(declared, "word"),
            buffer.words,
        );
        let field = Field::new(buffer.length_field().offset + 2, 2, "high word of the length");
        field.breaks(rule::BUFFER_HIGH_WORD, message).pointer(buffer.pointer())
    }
}

/// Reads the whole of `stream`, or as much as can be located.
pub fn read(stream: Stream<'_>, visitor: &mut impl Visitor) -> io::Result<()> {
    let mut reader = Reader {
        stream,
        visitor,
        scout: Scout::default(),
        search: Search::default(),
        pending: Pending { buffers: 0, sections: 0 },
    };
    let outcome = reader.file();
    // A failed read must not pass for a cut file.
    reader.stream.flush()?;
    if let Err(stop) = outcome {
        reader.visitor.gap(*stop.finding);
        stop.other_cause.into_iter().for_each(|note| reader.visitor.fault(*note));
    }
    Ok(())
}

struct Reader<'a, 'v, V> {
    stream: Stream<'a>,
    visitor: &'v mut V,
    scout: Scout,
    search: Search,
    pending: Pending,
}

impl<V> Reader<'_, '_, V> {
    /// The input has ended `within` something.
    #[cold]
    fn cut(&mut self, within: &str) -> Stop {
        self.stream.skip(u64::MAX);
        let length = self.stream.offset();
        let message = format!("the file ends after {}, {within}", counted(length, "byte"));
        Field::new(length, 0, "end of file").breaks(rule::FILE_TRUNCATED, message).into()
    }
}

/// A fault after which nothing can be located.
struct Stop {
    finding: Box<Finding>,
    other_cause: Option<Box<Finding>>,
}

impl From<Finding> for Stop {
    fn from(finding: Finding) -> Self {
        Self { finding: finding.into(), other_cause: None }
    }
}

/// The note for a count that is blamed although a cut at `length` would give the same bytes.
fn may_be_cut(length: u64) -> Finding {
    let message = "the count may instead be right, and the file cut short exactly here";
    Field::new(length, 0, "end of file").breaks(rule::FILE_OTHER_CAUSE, message)
}
