//! Follows counts ahead of the reader, to learn whether they lead from header to header.
//!
//! The format has no markers, so a wrong count shows only as nonsense further on. The scout looks
//! a fixed distance ahead, whatever has been read and whether or not the input's size is known,
//! so its answers depend on the bytes alone.

use super::stream::Stream;
use crate::wire::{
    BufferHeader, BufferKind, Click, EventHeader, HIGH_WORD, Header, VERSION, click,
};

/// How far ahead the scout sees: two of the original's largest sections.
const HORIZON: u64 = 6 << 20;
/// A count that leads through this many sound headers is taken as right.
const CONVINCING: usize = 6;
/// Where headers lie close together the scout goes on this far, to vouch for many at once.
const STRIDE: u64 = 16 << 10;

/// What the headers read so far say is still to come.
#[derive(Clone, Copy)]
pub struct Pending {
    /// The buffers left in the current section.
    pub buffers: u32,
    /// The sections after the current one.
    pub sections: u32,
}

/// How far one reading of the input leads.
#[derive(Clone, Copy)]
pub struct Trail {
    /// The sound headers on the way.
    pub headers: usize,
    pub end: End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    /// It is convincing, or ends exactly where the input does.
    Holds,
    /// It passes the horizon.
    Unseen,
    /// It meets something that no valid file has.
    Broken,
}

impl Trail {
    /// Whether there is nothing at all to go on with.
    pub fn is_lost(self) -> bool {
        self.end == End::Broken && self.headers == 0
    }

    /// Whether another reading could be preferred.
    pub fn is_doubtful(self) -> bool {
        self.end == End::Broken || self.end == End::Unseen && self.headers <= 1
    }

    /// Whether this reading is clearly better than the `declared` one. Where that is merely out
    /// of sight, the file may be valid, so much more is asked.
    pub fn outdoes(self, declared: Self) -> bool {
        let least = if declared.end == End::Broken { 2 } else { 4 };
        declared.is_doubtful() && self.score() >= least && self.score() > declared.score()
    }

    pub fn score(self) -> usize {
        if self.end == End::Holds { CONVINCING } else { self.headers }
    }
}

/// Remembers how far the input has proved sound.
#[derive(Default)]
pub struct Scout {
    /// Every count that leads no further than this offset is convincing.
    vouched_to: u64,
}

impl Scout {
    /// Whether a count that leads to `distance` ahead needs no second look. Most do not.
    #[inline]
    pub fn vouches(&self, stream: &Stream<'_>, distance: u64) -> bool {
        stream.offset() + distance <= self.vouched_to
    }

    /// The trail from `distance` ahead, where the counts read so far lead, if it is doubtful.
    pub fn doubt(&mut self, stream: &mut Stream<'_>, distance: u64, next: Next) -> Option<Trail> {
        let (trail, vouched) = survey(stream, distance, next, distance + STRIDE);
        self.vouched_to = vouched.map_or(0, |distance| stream.offset() + distance);
        trail.is_doubtful().then_some(trail)
    }
}

/// What a reading expects first.
#[derive(Clone, Copy)]
pub enum Next {
    /// A buffer, a section or the end, as the counts say.
    Header(Pending),
    /// The buffer count of a section, which this many sections follow.
    BufferCount(u32),
}

/// The trail of a reading that expects `next` at `distance` ahead.
pub fn follow(stream: &mut Stream<'_>, distance: u64, next: Next) -> Trail {
    survey(stream, distance, next, 0).0
}

/// Follows a trail at least to `goal`. Also gives the distance of the last header that has a
/// convincing run after it.
fn survey(stream: &mut Stream<'_>, distance: u64, next: Next, goal: u64) -> (Trail, Option<u64>) {
    let mut walk = Walk { stream, distance, headers: 0, recent: [0; 8] };
    let end = walk.run(next, goal).err().unwrap_or(End::Holds);
    let convinced = walk.headers.checked_sub(CONVINCING);
    let end = if convinced.is_some() { End::Holds } else { end };
    let vouched = convinced.map(|index| walk.recent[index % walk.recent.len()]);
    (Trail { headers: walk.headers, end }, vouched)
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
        while self.headers < CONVINCING || self.distance < goal {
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

    /// Passes a section's header and registers, and gives its buffer count.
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
        // The end of a long buffer may be out of sight, so its first record speaks for it.
        let is_sound = match kind {
            _ if !kind.divides(words) => false,
            BufferKind::Clicks if words >= HIGH_WORD => {
                Click::read(self.look()?).kind <= click::OTHER
            }
            BufferKind::Events if words >= HIGH_WORD => EventHeader::read(self.look()?).is_sound(),
            _ => true,
        };
        self.distance += 2 * u64::from(words);
        if is_sound { Ok(()) } else { Err(End::Broken) }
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
    if distance <= HORIZON {
        return stream.peek_at(distance as usize).ok_or(End::Broken);
    }
    Err(if stream.peek_at::<1>(HORIZON as usize).is_some() { End::Unseen } else { End::Broken })
}
