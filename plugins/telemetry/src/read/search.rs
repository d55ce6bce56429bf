//! Finds what a count should have been, once the declared one has proved doubtful.

use super::look_ahead::{End, Next, Pending, Trail, follow, look};
use super::stream::Stream;
use super::visitor::Buffer;
use crate::wire::{
    BACKWARDS, BufferHeader, BufferKind, EventHeader, HIGH_WORD, REGISTERS, VERSION, event,
    starts_usual_section,
};

/// How far the end of a buffer is searched for: just past the original's largest, of 2^20 words.
const BUFFER_RANGE: usize = 2 * 17 * HIGH_WORD as usize;
/// How far the end of an event is searched for: as far as a 16-bit length reaches.
const EVENT_RANGE: u64 = EventHeader::SIZE as u64 + 2 * u16::MAX as u64;
/// Events less than this many milliseconds apart, about 4.7 hours, may be neighbours.
const NEARBY_TIME: u32 = 1 << 24;
/// The bytes that may be searched for each byte of input, which keeps the work linear.
const BUDGET_PER_BYTE: u64 = 4;

const USUAL_BUFFERS: u32 = BufferKind::USUAL.len() as u32;

/// The true number of registers, with the stream at the first.
pub fn register_count(stream: &mut Stream<'_>, declared: Trail, sections: u32) -> Option<u32> {
    [REGISTERS as u32, 0].into_iter().find(|count| {
        let distance = 2 * u64::from(*count);
        look(stream, distance) == Ok(&USUAL_BUFFERS.to_le_bytes())
            && follow(stream, distance, Next::BufferCount(sections)).is_better_than(declared)
    })
}

/// The true number of buffers, with the stream at the first.
pub fn buffer_count(stream: &mut Stream<'_>, declared: Trail, sections: u32) -> Option<u32> {
    let usual = Next::Header(Pending { buffers: USUAL_BUFFERS, sections });
    follow(stream, 0, usual).is_better_than(declared).then_some(USUAL_BUFFERS)
}

/// Whether `declared` is what is left of `actual` without its high word (erratum T4).
pub fn lost_high_word(declared: u32, actual: u32) -> bool {
    actual >= HIGH_WORD && actual % HIGH_WORD == declared
}

/// The searches that scan the input, and how much of their budget they have used.
#[derive(Default)]
pub struct Search {
    bytes_searched: u64,
}

impl Search {
    /// The true length of a buffer in words, with the stream at its header: the record boundary
    /// with the best trail.
    pub fn buffer_length(
        &mut self,
        stream: &mut Stream<'_>,
        Buffer { kind, words, .. }: Buffer,
        declared: Trail,
        pending: Pending,
    ) -> Option<u32> {
        if !self.can_afford(stream) {
            return None;
        }
        let range = distance_to_next_section(stream);
        // A length that leads to the next buffer is not at fault, whatever is wrong from there on.
        // Only a lost high word is strong enough evidence to overrule that.
        let reaches_next_buffer = kind != BufferKind::Events
            && kind.divides(words)
            && (usual_successor(stream, buffer_size(words), kind)
                || mistyped_successor(stream, buffer_size(words), pending));
        let mut best: Option<(usize, u32)> = None;
        let mut boundary = Boundary::default();
        // Records can look like the start of a section, so stop at one only if time has fallen,
        // as it does when a real header is read as a record.
        while boundary.distance() <= if boundary.has_fallen { range } else { BUFFER_RANGE as u64 } {
            // A truncated file can end at any record, so a boundary needs more evidence than that.
            let is_candidate = lost_high_word(words, boundary.words)
                || !reaches_next_buffer
                    && (boundary.follows_deactivation
                        || usual_successor(stream, boundary.distance(), kind));
            if is_candidate {
                let trail = follow(stream, boundary.distance(), Next::Header(pending));
                if trail.is_better_than(declared)
                    && best.is_none_or(|(score, _)| trail.score() > score)
                {
                    best = Some((trail.score(), boundary.words));
                    if trail.end == End::Confirmed {
                        break;
                    }
                }
            }
            let Some(next) = boundary.next(stream, kind) else { break };
            boundary = next;
        }
        self.bytes_searched += range.max(boundary.distance());
        best.map(|(_, length)| length)
    }

    /// The true size in bytes of the event at the stream, which no valid header follows. Its
    /// buffer has `room` bytes left.
    pub fn event_size(
        &mut self,
        stream: &mut Stream<'_>,
        header: EventHeader,
        room: u64,
    ) -> Option<u64> {
        let declared = header.event_size();
        let is_near = |next: EventHeader| {
            let gap = next.stamp.time.wrapping_sub(header.stamp.time);
            gap.cast_signed().unsigned_abs() < NEARBY_TIME
        };
        // The next event may be the faulty one. It counts as an event if two of its time, type
        // and length are plausible.
        if let Some(next) = event_at(stream, declared).filter(|_| declared < room) {
            let has_length =
                may_end(stream, declared + next.event_size(), room, EventHeader::is_valid);
            let has_type = next.kind != event::ERROR && event::name(next.kind).is_some();
            if has_length && next.is_valid() || is_near(next) && (has_length || has_type) {
                return Some(declared);
            }
        }
        if !self.can_afford(stream) {
            return None;
        }
        let last = room.saturating_sub(EventHeader::SIZE as u64).min(EVENT_RANGE);
        (EventHeader::SIZE as u64..=last).step_by(2).find(|size| {
            self.bytes_searched += 2;
            event_at(stream, *size).filter(|next| is_near(*next)).is_some_and(|next| {
                *size == declared
                    || next.is_usual() && ends_at_boundary(stream, size + next.event_size(), room)
            })
        })
    }

    fn can_afford(&self, stream: &Stream<'_>) -> bool {
        self.bytes_searched < BUDGET_PER_BYTE * (stream.offset() + BUFFER_RANGE as u64)
    }
}

/// A place between two records of the buffer at the stream, where it could end.
#[derive(Clone, Copy, Default)]
struct Boundary {
    words: u32,
    follows_deactivation: bool,
    /// The time of the move or click before it, and whether time fell on the way there.
    time: Option<u32>,
    has_fallen: bool,
}

impl Boundary {
    fn distance(self) -> u64 {
        buffer_size(self.words)
    }

    /// The boundary after the next record. An invalid event ends the search, so it cannot run on
    /// through a section's header.
    fn next(self, stream: &mut Stream<'_>, kind: BufferKind) -> Option<Self> {
        let Some(record) = kind.record_words() else {
            let header = event_at(stream, self.distance()).filter(|header| header.is_valid())?;
            let words = self.words + header.event_size() as u32 / 2;
            return Some(Self {
                words,
                follows_deactivation: header.kind == event::DEACTIVATION,
                ..self
            });
        };
        let time = u32::from_le_bytes(*look(stream, self.distance()).ok()?);
        let falls = self.time.is_some_and(|earlier| time.wrapping_sub(earlier) >= BACKWARDS);
        let has_fallen = self.has_fallen || falls;
        Some(Self { words: self.words + record, time: Some(time), has_fallen, ..self })
    }
}

/// The distance to what looks like the next section. Its buffers would fit as well as this one's,
/// so a search must stop there.
fn distance_to_next_section(stream: &mut Stream<'_>) -> u64 {
    let ahead = stream.peek(BUFFER_RANGE);
    let is_start = |at: &usize| {
        *at >= BufferHeader::SIZE && at.is_multiple_of(2) && starts_usual_section(&ahead[*at..])
    };
    // It starts with its version and a reserved word.
    memchr::memmem::find_iter(ahead, &[1, 0, 0, 0]).find(is_start).unwrap_or(ahead.len()) as u64
}

/// Whether what the original writes after a buffer of this kind starts `distance` ahead.
fn usual_successor(stream: &mut Stream<'_>, distance: u64, kind: BufferKind) -> bool {
    let expected = if kind == BufferKind::Events { VERSION } else { kind as u16 + 1 };
    look(stream, distance) == Ok(&expected.to_le_bytes())
}

/// Whether the buffer that starts `distance` ahead has a correct length, whatever its type.
fn mistyped_successor(stream: &mut Stream<'_>, distance: u64, pending: Pending) -> bool {
    let header = look(stream, distance).map(BufferHeader::read);
    let (Ok(header), Some(buffers)) = (header, pending.buffers.checked_sub(1)) else {
        return false;
    };
    let after = Next::Header(Pending { buffers, ..pending });
    follow(stream, distance + buffer_size(header.words), after).end == End::Confirmed
}

/// Whether an event that ends `distance` ahead, in a buffer with `room` bytes left, ends with the
/// buffer or just before an event that the original could have written.
#[inline]
pub fn ends_at_boundary(stream: &mut Stream<'_>, distance: u64, room: u64) -> bool {
    may_end(stream, distance, room, EventHeader::is_usual)
}

/// Also true if the input ends first, which is reported as truncation instead.
#[inline]
fn may_end(
    stream: &mut Stream<'_>,
    distance: u64,
    room: u64,
    may_follow: impl Fn(EventHeader) -> bool,
) -> bool {
    distance == room
        || distance + EventHeader::SIZE as u64 <= room
            && event_at(stream, distance).is_none_or(may_follow)
}

#[inline]
fn event_at(stream: &mut Stream<'_>, distance: u64) -> Option<EventHeader> {
    look(stream, distance).ok().map(EventHeader::read)
}

/// The size in bytes of a buffer of this many words, with its header.
pub fn buffer_size(words: u32) -> u64 {
    BufferHeader::SIZE as u64 + 2 * u64::from(words)
}
