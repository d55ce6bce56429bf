//! What the reader reports as it goes through a file.

use conform_sdk::{Finding, rule};

use crate::field::{Field, counted};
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
    fn lost_high_word(&mut self, lost: LostHighWord) {}
    /// Any other fault of the framing.
    fn fault(&mut self, finding: Finding) {}
    /// A fault of the framing that leaves part of the file unread.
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

/// An event and its offset.
pub struct Event<'a> {
    pub offset: u64,
    /// Its position in its buffer.
    pub index: u64,
    pub header: EventHeader,
    pub payload: Words<'a>,
}

/// A buffer whose length was written without its high word (erratum T4).
pub struct LostHighWord {
    /// The buffer, with its true length.
    pub buffer: Buffer,
    pub declared: u32,
}

impl LostHighWord {
    pub fn finding(&self) -> Finding {
        let Self { buffer, declared } = *self;
        let message = format!(
            "the {} buffer declares {} but holds {}: the writer lost the high word of the length, \
             which `conform telemetry repair` restores",
            buffer.kind,
            counted(declared, "word"),
            buffer.words,
        );
        let field = Field::new(buffer.length_field().offset + 2, 2, "high word of the length");
        field.breaks(rule!("telemetry.buffer.high-word"), message).pointer(buffer.pointer())
    }
}
