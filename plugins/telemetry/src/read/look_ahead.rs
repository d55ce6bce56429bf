//! Follows counts ahead of the reader, to learn whether they lead from header to header.
//!
//! It sees a fixed distance ahead, however much has been read and whether or not the input's size
//! is known, so a file, a pipe and an archive give the same findings.

use super::stream::Stream;
use crate::wire::{
    BufferHeader, BufferKind, Click, EventHeader, HIGH_WORD, Header, VERSION, click,
};

/// How far ahead a trail is followed: two of the original's largest sections.
const MAX_DISTANCE: u64 = 6 << 20;
/// A count that leads through this many valid headers is confirmed.
const ENOUGH_HEADERS: usize = 6;
/// Where headers are close together, a trail goes on this far to confirm many counts at once.
const STRIDE: u64 = 16 << 10;

/// What the headers read so far say is still to come.
#[derive(Clone, Copy, Default)]
pub struct Pending {
    /// The buffers left in the current section.
    pub buffers: u32,
    /// The sections after the current one.
    pub sections: u32,
}

/// The chain of headers that one value of a count leads to.
#[derive(Clone, Copy)]
pub struct Trail {
    /// How many valid headers it has.
    pub headers: usize,
    pub end: End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    /// It has enough valid headers, or ends exactly where the input does.
    Confirmed,
    /// It goes past [`MAX_DISTANCE`].
    OutOfSight,
    /// It meets something that no valid file has.
    Broken,
}

impl Trail {
    /// Whether not even the first header is valid.
    pub fn is_dead_end(self) -> bool {
        self.end == End::Broken && self.headers == 0
    }

    /// Whether it is worth searching for another value.
    pub fn is_doubtful(self) -> bool {
        self.end == End::Broken || self.end == End::OutOfSight && self.headers <= 1
    }

    /// Whether this trail is clearly better than the `declared` one. If that is only out of
    /// sight, the file may be valid, so more headers are required.
    pub fn is_better_than(self, declared: Self) -> bool {
        let least = if declared.end == End::Broken { 2 } else { 4 };
        declared.is_doubtful() && self.score() >= least && self.score() > declared.score()
    }

    pub fn score(self) -> usize {
        if self.end == End::Confirmed { ENOUGH_HEADERS } else { self.headers }
    }
}

/// Remembers how far the counts have been confirmed.
#[derive(Default)]
pub struct LookAhead {
    /// Every count that leads no further than this offset is confirmed.
    confirmed_to: u64,
}

impl LookAhead {
    /// Whether a count that leads to `distance` ahead is confirmed already, as most are.
    #[inline]
    pub fn has_confirmed(&self, stream: &Stream<'_>, distance: u64) -> bool {
        stream.offset() + distance <= self.confirmed_to
    }

    /// Follows the declared counts from `distance` ahead, and returns their trail if doubtful.
    pub fn doubtful_trail(
        &mut self,
        stream: &mut Stream<'_>,
        distance: u64,
        next: Next,
    ) -> Option<Trail> {
        let (trail, confirmed) = follow_to(stream, distance, next, distance + STRIDE);
        self.confirmed_to = confirmed.map_or(0, |distance| stream.offset() + distance);
        trail.is_doubtful().then_some(trail)
    }
}

/// What a trail starts with.
#[derive(Clone, Copy)]
pub enum Next {
    /// A buffer, a section or the end, as the counts say.
    Header(Pending),
    /// The buffer count of a section, with this many sections after it.
    BufferCount(u32),
}

/// The trail that starts with `next` at `distance` ahead.
pub fn follow(stream: &mut Stream<'_>, distance: u64, next: Next) -> Trail {
    follow_to(stream, distance, next, 0).0
}

/// Follows a trail at least to `goal`. Also returns the distance of the last header that has
/// enough valid headers after it.
fn follow_to(
    stream: &mut Stream<'_>,
    distance: u64,
    next: Next,
    goal: u64,
) -> (Trail, Option<u64>) {
    let mut walk = Walk { stream, distance, headers: 0, recent: [0; 8] };
    let end = walk.run(next, goal).err().unwrap_or(End::Confirmed);
    let last_confirmed = walk.headers.checked_sub(ENOUGH_HEADERS);
    let end = if last_confirmed.is_some() { End::Confirmed } else { end };
    let confirmed = last_confirmed.map(|index| walk.recent[index % walk.recent.len()]);
    (Trail { headers: walk.headers, end }, confirmed)
}

struct Walk<'s, 'a> {
    stream: &'s mut Stream<'a>,
    distance: u64,
    headers: usize,
    /// The distances of the latest headers, as a ring.
    recent: [u64; 8],
}

impl Walk<'_, '_> {
    fn run(&mut self, next: Next, goal: u64) -> Result<(), End> {
        let mut pending = match next {
            Next::Header(pending) => pending,
            Next::BufferCount(sections) => Pending { buffers: self.buffer_count()?, sections },
        };
        while self.headers < ENOUGH_HEADERS || self.distance < goal {
            self.recent[self.headers % self.recent.len()] = self.distance;
            if pending.buffers > 0 {
                self.buffer()?;
                pending.buffers -= 1;
            } else if pending.sections > 0 {
                pending = Pending { buffers: self.section()?, sections: pending.sections - 1 };
            } else {
                return self.end_of_input();
            }
            self.headers += 1;
        }
        Ok(())
    }

    /// Skips a section's header and registers, and returns its buffer count.
    fn section(&mut self) -> Result<u32, End> {
        let header = Header::read(self.take()?);
        if header.version != VERSION {
            return Err(End::Broken);
        }
        self.distance += 2 * u64::from(header.count);
        self.buffer_count()
    }

    #[inline]
    fn buffer_count(&mut self) -> Result<u32, End> {
        self.take().copied().map(u32::from_le_bytes)
    }

    fn buffer(&mut self) -> Result<(), End> {
        let BufferHeader { code, words } = BufferHeader::read(self.take()?);
        let kind = BufferKind::from_code(code).ok_or(End::Broken)?;
        if words == 0 {
            return Ok(());
        }
        // The end of a long buffer may be out of sight, so check its first record too.
        let is_valid = match kind {
            _ if !kind.divides(words) => false,
            BufferKind::Clicks if words >= HIGH_WORD => {
                Click::read(self.look()?).kind <= click::OTHER
            }
            BufferKind::Events if words >= HIGH_WORD => EventHeader::read(self.look()?).is_valid(),
            _ => true,
        };
        self.distance += 2 * u64::from(words);
        if is_valid { Ok(()) } else { Err(End::Broken) }
    }

    fn end_of_input(&mut self) -> Result<(), End> {
        self.look::<0>()?;
        match self.look::<1>() {
            Ok(_) => Err(End::Broken),
            Err(End::Broken) => Ok(()),
            Err(end) => Err(end),
        }
    }

    #[inline]
    fn take<const N: usize>(&mut self) -> Result<&[u8; N], End> {
        self.distance += N as u64;
        look(self.stream, self.distance - N as u64)
    }

    fn look<const N: usize>(&mut self) -> Result<&[u8; N], End> {
        look(self.stream, self.distance)
    }
}

/// The bytes at `distance`, or how a trail that needs them ends.
#[inline(always)]
pub fn look<'s, const N: usize>(
    stream: &'s mut Stream<'_>,
    distance: u64,
) -> Result<&'s [u8; N], End> {
    if distance <= MAX_DISTANCE {
        return stream.peek_at(distance as usize).ok_or(End::Broken);
    }
    Err(if stream.peek_at::<1>(MAX_DISTANCE as usize).is_some() {
        End::OutOfSight
    } else {
        End::Broken
    })
}
