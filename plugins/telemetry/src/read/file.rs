//! The framing of the file and its sections.

use std::io;

use conform_sdk::{Finding, rule};

use super::look_ahead::{End, Next, Pending, follow};
use super::reader::{Fatal, Reader, may_be_truncated};
use super::search;
use super::stream::Stream;
use super::visitor::Visitor;
use crate::field::{Field, counted};
use crate::wire::{HIGH_WORD, Header, VERSION, Words, starts_usual_section};

/// How many bytes it takes to recognise the start of a section.
const SECTION_START: usize = 32;
/// What follows the last section is only counted, and may have no end.
const TRAILING_LIMIT: u64 = 1 << 30;

/// Reads the whole of `stream`, or as much as can be located.
pub fn read(stream: Stream<'_>, visitor: &mut impl Visitor) -> io::Result<()> {
    let mut reader = Reader::new(stream, visitor);
    let outcome = reader.file();
    // A failed read must not be reported as a truncated file.
    reader.stream.flush()?;
    if let Err(fatal) = outcome {
        reader.visitor.gap(*fatal.finding);
        fatal.other_cause.into_iter().for_each(|note| reader.visitor.fault(*note));
    }
    Ok(())
}

impl<V: Visitor> Reader<'_, '_, V> {
    fn file(&mut self) -> Result<(), Fatal> {
        let header = self.file_header()?;
        self.visitor.file(header);
        for index in 0..header.count {
            if self.stream.peek(1).is_empty() {
                return Err(self.sections_missing(header.count, index));
            }
            self.pending.sections = header.count - index - 1;
            self.section(index)?;
        }
        self.trailing_bytes(header.count);
        Ok(())
    }

    fn file_header(&mut self) -> Result<Header, Fatal> {
        let Some(header) = self.stream.peek_at(0).map(Header::read) else {
            return Err(self.truncated("inside its 10-byte header"));
        };
        let version = Field::new(0, 2, "file version");
        if header.version == VERSION.swap_bytes() {
            let message = "the version reads as 256: the words are big-endian, not little-endian";
            return Err(version.breaks(rule!("telemetry.file.byte-order"), message).into());
        }
        let sections = Next::Header(Pending { buffers: 0, sections: header.count });
        let trail = follow(&mut self.stream, Header::SIZE as u64, sections);
        if header.version != VERSION {
            let message = format!("the file's version is {}, expected {VERSION}", header.version);
            let finding =
                version.breaks(rule!("telemetry.file.version"), message).pointer("/version");
            self.fault_or_stop(finding, trail.is_dead_end())?;
        }
        if trail.end == End::Broken && starts_usual_section(self.stream.peek(SECTION_START)) {
            let message = "the file starts with a section, expected a 10-byte file header first";
            let field = Field::new(0, Header::SIZE as u64, "section header");
            return Err(field.breaks(rule!("telemetry.file.header"), message).into());
        }
        self.stream.advance(Header::SIZE);
        Ok(header)
    }

    /// The input ends between sections. A file is seldom truncated exactly there, so the count is
    /// reported, unless it is plausible and nothing at all follows the header.
    #[cold]
    fn sections_missing(&mut self, declared: u32, found: u32) -> Fatal {
        let is_plausible = declared < HIGH_WORD;
        let sections = counted(declared, "section");
        if is_plausible && found == 0 {
            return self.truncated(&format!("though its header declares {sections}"));
        }
        let message = format!("the header declares {sections}, but the file holds {found}");
        let finding = Field::SECTION_COUNT.breaks(rule!("telemetry.file.section-count"), message);
        let other_cause = is_plausible.then(|| may_be_truncated(self.stream.offset()).into());
        Fatal { finding: finding.pointer("/sections").into(), other_cause }
    }

    fn trailing_bytes(&mut self, sections: u32) {
        let offset = self.stream.offset();
        let start = self.stream.peek(Header::SIZE + SECTION_START);
        if start.is_empty() {
            return;
        }
        let is_section = starts_usual_section(start);
        let is_file = start.get(Header::SIZE..).is_some_and(starts_usual_section);
        let is_endless = self.stream.skip(TRAILING_LIMIT) && !self.stream.peek(1).is_empty();
        let length = self.stream.offset() - offset;
        let message = format!(
            "the file goes on for {}{} after its last section{}",
            if is_endless { "over " } else { "" },
            counted(length, "byte"),
            if is_file { ", with what looks like another upload" } else { "" },
        );
        let field = Field::new(offset, length, "trailing bytes");
        self.visitor.fault(field.breaks(rule!("telemetry.file.trailing-bytes"), message));
        if is_section {
            let message = format!("a section follows the {sections} declared: this may be too low");
            let note = Field::SECTION_COUNT.breaks(rule!("telemetry.file.other-cause"), message);
            self.visitor.fault(note);
        }
        if is_endless {
            self.stream.fail(io::Error::other(format!(
                "what follows the last section passes the limit of {} GiB; the rest was not read",
                TRAILING_LIMIT >> 30
            )));
        }
    }

    fn section(&mut self, index: u32) -> Result<(), Fatal> {
        let offset = self.stream.offset();
        let Some(mut header) = self.stream.peek_at(0).map(Header::read) else {
            return Err(self.truncated("inside a section's header"));
        };
        self.stream.advance(Header::SIZE);
        if header.version != VERSION {
            self.wrong_version(offset, index, header)?;
        }
        if !self.look_ahead.has_confirmed(&self.stream, 2 * u64::from(header.count)) {
            header.count = self.true_register_count(index, header.count)?;
        }
        self.visitor.section(offset, index, header);
        let registers =
            |words: &[[u8; 2]]| self.visitor.registers(Words::new(words.as_flattened()));
        if !self.stream.drain(2 * u64::from(header.count), registers) {
            return Err(self.truncated(&format!("inside a section's {} registers", header.count)));
        }
        let buffers = self.buffer_count(index)?;
        for buffer in 0..buffers {
            self.pending.buffers = buffers - buffer - 1;
            self.buffer(index, buffer)?;
        }
        self.visitor.end_section();
        Ok(())
    }

    #[cold]
    fn wrong_version(&mut self, offset: u64, index: u32, header: Header) -> Result<(), Fatal> {
        let message = format!("the section's version is {}, expected {VERSION}", header.version);
        let finding = Field::new(offset, 2, "section version")
            .breaks(rule!("telemetry.section.version"), message)
            .pointer(format!("/sections/{index}/version"));
        let buffers = Next::BufferCount(self.pending.sections);
        let trail = follow(&mut self.stream, 2 * u64::from(header.count), buffers);
        self.fault_or_stop(finding, trail.end != End::Confirmed && trail.headers == 0)
    }

    /// The true number of registers, with the stream at the first.
    #[cold]
    fn true_register_count(&mut self, section: u32, declared: u32) -> Result<u32, Fatal> {
        let (sections, size) = (self.pending.sections, 2 * u64::from(declared));
        let doubt =
            self.look_ahead.doubtful_trail(&mut self.stream, size, Next::BufferCount(sections));
        let Some(trail) = doubt else { return Ok(declared) };
        let actual = search::register_count(&mut self.stream, trail, sections);
        self.resolve_count(Count::Registers, section, declared, actual, trail.end)
    }

    /// Consumes the count of buffers, and returns the one to go on with.
    fn buffer_count(&mut self, section: u32) -> Result<u32, Fatal> {
        let offset = self.stream.offset();
        let Some(declared) = self.stream.peek_at(0).copied().map(u32::from_le_bytes) else {
            return Err(self.truncated("before a section's buffers"));
        };
        self.stream.advance(size_of::<u32>());
        let is_confirmed = self.look_ahead.has_confirmed(&self.stream, 0);
        let count =
            if is_confirmed { declared } else { self.true_buffer_count(section, declared)? };
        self.visitor.buffer_count(offset, count);
        Ok(count)
    }

    /// The true number of buffers, with the stream at the first.
    #[cold]
    fn true_buffer_count(&mut self, section: u32, declared: u32) -> Result<u32, Fatal> {
        let pending = Pending { buffers: declared, ..self.pending };
        let doubt = self.look_ahead.doubtful_trail(&mut self.stream, 0, Next::Header(pending));
        let Some(trail) = doubt else { return Ok(declared) };
        let actual = search::buffer_count(&mut self.stream, trail, pending.sections);
        self.resolve_count(Count::Buffers, section, declared, actual, trail.end)
    }

    /// Reports the doubtful count just consumed, if a better one was found or it is impossible.
    /// Returns the count to go on with.
    #[cold]
    fn resolve_count(
        &mut self,
        count: Count,
        section: u32,
        declared: u32,
        actual: Option<u32>,
        end: End,
    ) -> Result<u32, Fatal> {
        let (rule, label, noun) = match count {
            Count::Registers => {
                (rule!("telemetry.section.register-count"), "register count", "register")
            }
            Count::Buffers => (rule!("telemetry.section.buffer-count"), "buffer count", "buffer"),
        };
        let field = Field::new(self.stream.offset() - 4, 4, label);
        let finding = |truth: &str| {
            let message = format!("the section declares {}, {truth}", counted(declared, noun));
            field.breaks(rule, message).pointer(format!("/sections/{section}/{noun}s"))
        };
        match actual {
            Some(actual) => {
                self.visitor.fault(finding(&format!("but holds {actual}")));
                Ok(actual)
            }
            None if declared >= HIGH_WORD && end == End::Broken && self.ends_within(declared) => {
                Err(finding("more than the file has room for").into())
            }
            None => Ok(declared),
        }
    }

    fn fault_or_stop(&mut self, finding: Finding, is_dead_end: bool) -> Result<(), Fatal> {
        if is_dead_end {
            return Err(finding.into());
        }
        self.visitor.fault(finding);
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum Count {
    Registers,
    Buffers,
}
