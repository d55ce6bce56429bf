//! The framing of a buffer and its records.

use conform_sdk::{Finding, rule};

use super::look_ahead::{Next, follow};
use super::reader::{Fatal, Reader, may_be_truncated};
use super::search::{buffer_size, ends_at_boundary, lost_high_word};
use super::visitor::{Buffer, Event, LostHighWord, Visitor};
use crate::field::{Field, counted};
use crate::wire::{BufferHeader, BufferKind, EventHeader, HIGH_WORD, Words, event};

impl<V: Visitor> Reader<'_, '_, V> {
    pub(super) fn buffer(&mut self, section: u32, index: u32) -> Result<(), Fatal> {
        let offset = self.stream.offset();
        let Some(BufferHeader { code, words }) = self.stream.peek_at(0).map(BufferHeader::read)
        else {
            return Err(self.truncated("where a buffer's header should be"));
        };
        let Some(kind) = BufferKind::from_code(code) else {
            let pointer = format!("/sections/{section}/buffers/{index}");
            return self.skip_buffer(words, unknown_type(offset, code).pointer(pointer));
        };
        let with_length = |words| Buffer { offset, section, index, kind, words };
        let is_confirmed = self.look_ahead.has_confirmed(&self.stream, buffer_size(words));
        let words = if is_confirmed { words } else { self.true_length(with_length(words)) };
        if words > 0 && !kind.divides(words) {
            return self.skip_buffer(words, partial_record(with_length(words)));
        }
        self.stream.advance(BufferHeader::SIZE);
        self.visitor.buffer(with_length(words));
        if words > 0 {
            self.records(&with_length(words))?;
        }
        self.visitor.end_buffer();
        Ok(())
    }

    /// Skips a buffer that cannot be read, if a valid header follows it.
    #[cold]
    fn skip_buffer(&mut self, words: u32, finding: Finding) -> Result<(), Fatal> {
        let trail = follow(&mut self.stream, buffer_size(words), Next::Header(self.pending));
        if trail.is_dead_end() || !self.stream.skip(buffer_size(words)) {
            return Err(finding.into());
        }
        self.visitor.gap(finding);
        Ok(())
    }

    /// The length to go on with. If the search finds a better one, the declared one is reported.
    #[cold]
    fn true_length(&mut self, buffer: Buffer) -> u32 {
        let Buffer { kind, words: declared, .. } = buffer;
        let Self { stream, look_ahead, search, pending, .. } = self;
        let doubt =
            look_ahead.doubtful_trail(stream, buffer_size(declared), Next::Header(*pending));
        let found = doubt.and_then(|trail| search.buffer_length(stream, buffer, trail, *pending));
        let Some(words) = found else { return declared };
        if lost_high_word(declared, words) {
            self.stream.overwrite(BufferHeader::LENGTH_AT as usize, &words.to_le_bytes());
            let buffer = Buffer { words, ..buffer };
            self.visitor.lost_high_word(LostHighWord { buffer, declared });
        } else if !kind.divides(declared) && !self.ends_within(declared) {
            self.visitor.fault(partial_record(buffer));
        } else {
            let declares = counted(declared, "word");
            let message = format!("the {kind} buffer declares {declares}, but holds {words}");
            let finding = buffer.length_field().breaks(rule!("telemetry.buffer.length"), message);
            self.visitor.fault(finding.pointer(buffer.pointer()));
            let is_last = self.stream.peek_at::<1>(buffer_size(words) as usize).is_none();
            if is_last && (words..words + HIGH_WORD).contains(&declared) {
                self.visitor.fault(may_be_truncated(buffer.offset + buffer_size(words)));
            }
        }
        words
    }

    fn records(&mut self, buffer: &Buffer) -> Result<(), Fatal> {
        let size = 2 * u64::from(buffer.words);
        let is_whole = match buffer.kind {
            BufferKind::Moves => self.stream.drain(size, |moves| self.visitor.moves(moves)),
            BufferKind::Clicks => self.stream.drain(size, |clicks| self.visitor.clicks(clicks)),
            BufferKind::Events => self.events(buffer, size).is_some(),
        };
        if is_whole {
            return Ok(());
        }
        let end = buffer.offset + buffer_size(buffer.words);
        Err(self.truncated(&format!("though its {} buffer runs to byte {end}", buffer.kind)))
    }

    /// Reads the events that fill `room` bytes. `None` if the input ends first.
    fn events(&mut self, buffer: &Buffer, mut room: u64) -> Option<()> {
        let mut index = 0;
        loop {
            room -= self.buffered_events(room, &mut index);
            if room == 0 {
                return Some(());
            }
            let offset = self.stream.offset();
            if room < EventHeader::SIZE as u64 {
                return self.skip_gap(room, stray_words(offset, room).pointer(buffer.pointer()));
            }
            let header = EventHeader::read(self.stream.peek_at(0)?);
            let mut size = header.event_size();
            if !ends_at_boundary(&mut self.stream, size, room)
                && let Some((skipped, finding)) = self.wrong_event_length(header, room)
            {
                size = skipped;
                self.skip_gap(size, finding.pointer(buffer.record_pointer(index)))?;
            } else {
                let bytes = self.stream.peek(size as usize);
                let payload = Words::new(bytes.get(EventHeader::SIZE..size as usize)?);
                self.visitor.event(&Event { offset, index, header, payload });
                self.stream.advance(size as usize);
            }
            room -= size;
            index += 1;
        }
    }

    /// The fast path: reads events while they are in memory and each [ends at a
    /// boundary](ends_at_boundary), as nearly all do. Returns the bytes consumed.
    #[inline]
    fn buffered_events(&mut self, room: u64, index: &mut u64) -> u64 {
        let (start, held) = (self.stream.offset(), self.stream.buffered(room));
        let (mut rest, mut next) = (held, held.first_chunk().map(EventHeader::read));
        while let Some(header) = next
            && let Some((bytes, after)) = rest.split_at_checked(header.event_size() as usize)
        {
            next = after.first_chunk().map(EventHeader::read).filter(|next| next.is_usual());
            if next.is_none() && !(after.is_empty() && held.len() as u64 == room) {
                break;
            }
            let offset = start + (held.len() - rest.len()) as u64;
            let payload = Words::new(&bytes[EventHeader::SIZE..]);
            self.visitor.event(&Event { offset, index: *index, header, payload });
            (rest, *index) = (after, *index + 1);
        }
        let consumed = held.len() - rest.len();
        self.stream.advance(consumed);
        consumed as u64
    }

    /// No valid header follows the event at the stream. If its own length is the cause, returns
    /// the bytes to skip and the finding.
    #[cold]
    fn wrong_event_length(&mut self, header: EventHeader, room: u64) -> Option<(u64, Finding)> {
        let declared = header.event_size();
        let actual = self.search.event_size(&mut self.stream, header, room);
        let fits = declared <= room;
        if actual.map_or(fits && header.is_valid(), |actual| actual == declared) {
            return None;
        }
        let payload = |size: u64| (size - EventHeader::SIZE as u64) / 2;
        let truth = match actual {
            Some(actual) => format!("the next event starts after {}", payload(actual)),
            None if fits => "no event follows them".into(),
            None => format!("its buffer has room for {}", payload(room)),
        };
        let name = event::name(header.kind)
            .map_or_else(|| format!("the event of unknown type {}", header.kind), Into::into);
        let message =
            format!("{name} declares {}, but {truth}", counted(header.words, "payload word"));
        let field = Field::new(self.stream.offset() + EventHeader::LENGTH_AT, 2, "event length");
        Some((actual.unwrap_or(room), field.breaks(rule!("telemetry.event.length"), message)))
    }

    #[cold]
    fn skip_gap(&mut self, size: u64, finding: Finding) -> Option<()> {
        self.visitor.gap(finding);
        self.stream.skip(size).then_some(())
    }
}

#[cold]
fn unknown_type(offset: u64, code: u16) -> Finding {
    let message =
        format!("the buffer's type is {code}, expected 1 (TELE), 2 (ACTION) or 3 (EVENT)");
    Field::new(offset, 2, "buffer type").breaks(rule!("telemetry.buffer.type"), message)
}

#[cold]
fn partial_record(buffer: Buffer) -> Finding {
    let record = buffer.kind.record_words().unwrap_or(1);
    let message = format!(
        "the {} buffer declares {}, expected a multiple of {record}, since a record is {} bytes",
        buffer.kind,
        counted(buffer.words, "word"),
        2 * record,
    );
    let finding = buffer.length_field().breaks(rule!("telemetry.buffer.record-size"), message);
    finding.pointer(buffer.pointer())
}

fn stray_words(offset: u64, size: u64) -> Finding {
    let words = counted(size / 2, "word");
    let message =
        format!("the EVENT buffer ends with {words}, too few for an event's 6-word header");
    Field::new(offset, size, "stray words").breaks(rule!("telemetry.event.length"), message)
}
