//! The framing of a buffer and its records.

use conform_sdk::Finding;

use super::scout::{Next, follow};
use super::search::{distance_of, leads_on, lost_high_word};
use super::{Buffer, Event, Overflow, Reader, Stop, Visitor, may_be_cut};
use crate::rule::{self, Field, counted};
use crate::wire::{BufferHeader, BufferKind, EventHeader, HIGH_WORD, Words, event};

impl<V: Visitor> Reader<'_, '_, V> {
    pub(super) fn buffer(&mut self, section: u32, index: u32) -> Result<(), Stop> {
        let offset = self.stream.offset();
        let Some(BufferHeader { code, words }) = self.stream.peek_at(0).map(BufferHeader::read)
        else {
            return Err(self.cut("where a buffer's header should be"));
        };
        let Some(kind) = BufferKind::from_code(code) else {
            let pointer = format!("/sections/{section}/buffers/{index}");
            return self.pass_over(words, unknown_type(offset, code).pointer(pointer));
        };
        let with_length = |words| Buffer { offset, section, index, kind, words };
        let is_sure = self.scout.vouches(&self.stream, distance_of(words));
        let words = if is_sure { words } else { self.true_length(with_length(words)) };
        if words > 0 && !kind.divides(words) {
            return self.pass_over(words, partial_record(with_length(words)));
        }
        self.stream.advance(BufferHeader::SIZE);
        self.visitor.buffer(with_length(words));
        if words > 0 {
            self.records(&with_length(words))?;
        }
        self.visitor.end_buffer();
        Ok(())
    }

    /// Skips a buffer that cannot be read, if anything sound follows it.
    #[cold]
    fn pass_over(&mut self, words: u32, finding: Finding) -> Result<(), Stop> {
        let trail = follow(&mut self.stream, distance_of(words), Next::Header(self.pending));
        if trail.is_lost() || !self.stream.skip(distance_of(words)) {
            return Err(finding.into());
        }
        self.visitor.gap(finding);
        Ok(())
    }

    /// The length to go on with, having blamed the declared one if a better is found.
    #[cold]
    fn true_length(&mut self, buffer: Buffer) -> u32 {
        let Buffer { kind, words: declared, .. } = buffer;
        let Self { stream, scout, search, pending, .. } = self;
        let doubt = scout.doubt(stream, distance_of(declared), Next::Header(*pending));
        let found = doubt.and_then(|trail| search.buffer_length(stream, buffer, trail, *pending));
        let Some(words) = found else { return declared };
        if lost_high_word(declared, words) {
            self.stream.overwrite(BufferHeader::LENGTH_AT as usize, &words.to_le_bytes());
            self.visitor.overflow(Overflow { buffer: Buffer { words, ..buffer }, declared });
        } else if !kind.divides(declared) && !self.outruns(declared) {
            self.visitor.fault(partial_record(buffer));
        } else {
            let declares = counted(declared, "word");
            let message = format!("the {kind} buffer declares {declares}, but holds {words}");
            let finding = buffer.length_field().breaks(rule::BUFFER_LENGTH, message);
            self.visitor.fault(finding.pointer(buffer.pointer()));
            let is_last = self.stream.peek_at::<1>(distance_of(words) as usize).is_none();
            if is_last && (words..words + HIGH_WORD).contains(&declared) {
                self.visitor.fault(may_be_cut(buffer.offset + distance_of(words)));
            }
        }
        words
    }

    fn records(&mut self, buffer: &Buffer) -> Result<(), Stop> {
        let size = 2 * u64::from(buffer.words);
        let is_whole = match buffer.kind {
            BufferKind::Moves => self.stream.drain(size, |moves| self.visitor.moves(moves)),
            BufferKind::Clicks => self.stream.drain(size, |clicks| self.visitor.clicks(clicks)),
            BufferKind::Events => self.events(buffer, size).is_some(),
        };
        if is_whole {
            return Ok(());
        }
        let end = buffer.offset + distance_of(buffer.words);
        Err(self.cut(&format!("though its {} buffer runs to byte {end}", buffer.kind)))
    }

    /// Reads the events that fill `room` bytes. `None` if the input ends first.
    fn events(&mut self, buffer: &Buffer, mut room: u64) -> Option<()> {
        let mut index = 0;
        loop {
            room -= self.events_in_step(room, &mut index);
            if room == 0 {
                return Some(());
            }
            let offset = self.stream.offset();
            if room < EventHeader::SIZE as u64 {
                return self.abandon(room, stray_words(offset, room).pointer(buffer.pointer()));
            }
            let header = EventHeader::read(self.stream.peek_at(0)?);
            let mut size = header.event_size();
            if !leads_on(&mut self.stream, size, room)
                && let Some((skipped, finding)) = self.misfit(header, room)
            {
                size = skipped;
                self.abandon(size, finding.pointer(buffer.record_pointer(index)))?;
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

    /// Reads on while the events are in hand and each plainly [leads on](leads_on), as nearly all
    /// do. Gives the bytes consumed.
    #[inline]
    fn events_in_step(&mut self, room: u64, index: &mut u64) -> u64 {
        let (start, held) = (self.stream.offset(), self.stream.held(room));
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

    /// If the event at the stream is why no sound header follows it: the bytes to skip, and the
    /// finding.
    #[cold]
    fn misfit(&mut self, header: EventHeader, room: u64) -> Option<(u64, Finding)> {
        let declared = header.event_size();
        let actual = self.search.event_size(&mut self.stream, header, room);
        let fits = declared <= room;
        if actual.map_or(fits && header.is_sound(), |actual| actual == declared) {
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
        Some((actual.unwrap_or(room), field.breaks(rule::EVENT_LENGTH, message)))
    }

    #[cold]
    fn abandon(&mut self, size: u64, finding: Finding) -> Option<()> {
        self.visitor.gap(finding);
        self.stream.skip(size).then_some(())
    }
}

#[cold]
fn unknown_type(offset: u64, code: u16) -> Finding {
    let message =
        format!("the buffer's type is {code}, expected 1 (TELE), 2 (ACTION) or 3 (EVENT)");
    Field::new(offset, 2, "buffer type").breaks(rule::BUFFER_TYPE, message)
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
    buffer.length_field().breaks(rule::BUFFER_RECORD_SIZE, message).pointer(buffer.pointer())
}

fn stray_words(offset: u64, size: u64) -> Finding {
    let words = counted(size / 2, "word");
    let message =
        format!("the EVENT buffer ends with {words}, too few for an event's 6-word header");
    Field::new(offset, size, "stray words").breaks(rule::EVENT_LENGTH, message)
}
