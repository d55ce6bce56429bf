//! The framing of the file and its sections.

use conform_sdk::Finding;

use super::scout::{End, Next, Pending, follow, look};
use super::{Reader, Stop, Visitor, may_be_cut, search};
use crate::rule::{self, Field, counted};
use crate::wire::{HIGH_WORD, Header, VERSION, Words, starts_usual_section};

const SECTION_COUNT: Field = Field { offset: Header::COUNT_AT, length: 4, label: "section count" };
/// Enough of a section to tell that it is one.
const SECTION_START: usize = 32;

impl<V: Visitor> Reader<'_, '_, V> {
    pub(super) fn file(&mut self) -> Result<(), Stop> {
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

    fn file_header(&mut self) -> Result<Header, Stop> {
        let Some(header) = self.stream.peek_at(0).map(Header::read) else {
            return Err(self.cut("inside its 10-byte header"));
        };
        let version = Field::new(0, 2, "file version");
        if header.version == VERSION.swap_bytes() {
            let message = "the version reads as 256: the words are big-endian, not little-endian";
            return Err(version.breaks(rule::FILE_BYTE_ORDER, message).into());
        }
        let sections = Next::Header(Pending { buffers: 0, sections: header.count });
        let trail = follow(&mut self.stream, Header::SIZE as u64, sections);
        if header.version != VERSION {
            let message = format!("the file's version is {}, expected {VERSION}", header.version);
            let finding = version.breaks(rule::FILE_VERSION, message).pointer("/version");
            self.fault_or_stop(finding, trail.is_lost())?;
        }
        if trail.end == End::Broken && starts_usual_section(self.stream.peek(SECTION_START)) {
            let message = "the file starts with a section, expected a 10-byte file header first";
            let field = Field::new(0, Header::SIZE as u64, "section header");
            return Err(field.breaks(rule::FILE_HEADER, message).into());
        }
        self.stream.advance(Header::SIZE);
        Ok(header)
    }

    /// The input ends between sections. A cut seldom falls just there, so the count is the
    /// likelier fault, unless it is a modest one and nothing at all follows the header.
    #[cold]
    fn sections_missing(&mut self, declared: u32, found: u32) -> Stop {
        let is_modest = declared < HIGH_WORD;
        let sections = counted(declared, "section");
        if is_modest && found == 0 {
            return self.cut(&format!("though its header declares {sections}"));
        }
        let message = format!("the header declares {sections}, but the file holds {found}");
        let finding = SECTION_COUNT.breaks(rule::FILE_SECTION_COUNT, message).pointer("/sections");
        let other_cause = is_modest.then(|| may_be_cut(self.stream.offset()).into());
        Stop { finding: finding.into(), other_cause }
    }

    fn trailing_bytes(&mut self, sections: u32) {
        let offset = self.stream.offset();
        let start = self.stream.peek(Header::SIZE + SECTION_START);
        if start.is_empty() {
            return;
        }
        let is_section = starts_usual_section(start);
        let is_file = start.get(Header::SIZE..).is_some_and(starts_usual_section);
        self.stream.skip(u64::MAX);
        let length = self.stream.offset() - offset;
        let message = format!(
            "the file goes on for {} after its last section{}",
            counted(length, "byte"),
            if is_file { ", with what looks like another upload" } else { "" },
        );
        let field = Field::new(offset, length, "trailing bytes");
        self.visitor.fault(field.breaks(rule::FILE_TRAILING_BYTES, message));
        if is_section {
            let message = format!("a section follows the {sections} declared: this may be too low");
            self.visitor.fault(SECTION_COUNT.breaks(rule::FILE_OTHER_CAUSE, message));
        }
    }

    fn section(&mut self, index: u32) -> Result<(), Stop> {
        let offset = self.stream.offset();
        let Some(mut header) = self.stream.peek_at(0).map(Header::read) else {
            return Err(self.cut("inside a section's header"));
        };
        self.stream.advance(Header::SIZE);
        if header.version != VERSION {
            self.wrong_version(offset, index, header)?;
        }
        if !self.scout.vouches(&self.stream, 2 * u64::from(header.count)) {
            header.count = self.true_register_count(index, header.count)?;
        }
        self.visitor.section(offset, index, header);
        let registers =
            |words: &[[u8; 2]]| self.visitor.registers(Words::new(words.as_flattened()));
        if !self.stream.drain(2 * u64::from(header.count), registers) {
            return Err(self.cut(&format!("inside a section's {} registers", header.count)));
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
    fn wrong_version(&mut self, offset: u64, index: u32, header: Header) -> Result<(), Stop> {
        let message = format!("the section's version is {}, expected {VERSION}", header.version);
        let finding = Field::new(offset, 2, "section version")
            .breaks(rule::SECTION_VERSION, message)
            .pointer(format!("/sections/{index}/version"));
        let buffers = Next::BufferCount(self.pending.sections);
        let trail = follow(&mut self.stream, 2 * u64::from(header.count), buffers);
        self.fault_or_stop(finding, trail.end != End::Holds && trail.headers == 0)
    }

    /// The true number of registers, with the stream at the first.
    #[cold]
    fn true_register_count(&mut self, section: u32, declared: u32) -> Result<u32, Stop> {
        let (sections, size) = (self.pending.sections, 2 * u64::from(declared));
        let Some(trail) = self.scout.doubt(&mut self.stream, size, Next::BufferCount(sections))
        else {
            return Ok(declared);
        };
        let actual = search::register_count(&mut self.stream, trail, sections);
        self.settle(Count::Registers, section, declared, actual, trail.end)
    }

    /// Consumes the count of buffers, and gives the one to go on with.
    fn buffer_count(&mut self, section: u32) -> Result<u32, Stop> {
        let offset = self.stream.offset();
        let Some(declared) = self.stream.peek_at(0).copied().map(u32::from_le_bytes) else {
            return Err(self.cut("before a section's buffers"));
        };
        self.stream.advance(size_of::<u32>());
        let is_sure = self.scout.vouches(&self.stream, 0);
        let count = if is_sure { declared } else { self.true_buffer_count(section, declared)? };
        self.visitor.buffer_count(offset, count);
        Ok(count)
    }

    /// The true number of buffers, with the stream at the first.
    #[cold]
    fn true_buffer_count(&mut self, section: u32, declared: u32) -> Result<u32, Stop> {
        let pending = Pending { buffers: declared, ..self.pending };
        let Some(trail) = self.scout.doubt(&mut self.stream, 0, Next::Header(pending)) else {
            return Ok(declared);
        };
        let actual = search::buffer_count(&mut self.stream, trail, pending.sections);
        self.settle(Count::Buffers, section, declared, actual, trail.end)
    }

    /// Blames the doubtful count just consumed, if a better one was found or it is absurd.
    #[cold]
    fn settle(
        &mut self,
        count: Count,
        section: u32,
        declared: u32,
        actual: Option<u32>,
        end: End,
    ) -> Result<u32, Stop> {
        let (rule, label, noun) = match count {
            Count::Registers => (rule::SECTION_REGISTER_COUNT, "register count", "register"),
            Count::Buffers => (rule::SECTION_BUFFER_COUNT, "buffer count", "buffer"),
        };
        let field = Field::new(self.stream.offset() - 4, 4, label);
        let blame = |truth: &str| {
            let message = format!("the section declares {}, {truth}", counted(declared, noun));
            field.breaks(rule, message).pointer(format!("/sections/{section}/{noun}s"))
        };
        match actual {
            Some(actual) => {
                self.visitor.fault(blame(&format!("but holds {actual}")));
                Ok(actual)
            }
            None if declared >= HIGH_WORD && end == End::Broken && self.outruns(declared) => {
                Err(blame("more than the file has room for").into())
            }
            None => Ok(declared),
        }
    }

    /// Whether the input is seen to end within this many words.
    pub(super) fn outruns(&mut self, words: u32) -> bool {
        look::<0>(&mut self.stream, 2 * u64::from(words)) == Err(End::Broken)
    }

    fn fault_or_stop(&mut self, finding: Finding, is_lost: bool) -> Result<(), Stop> {
        if is_lost {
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
