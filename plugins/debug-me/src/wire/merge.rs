//! Interleaves the two directions of a connection, which have no timestamps.
//!
//! An Activity can come next exactly when its chain hashes can be restored from those before it.

use std::iter::Peekable;

use conform_sdk::Result;

use super::stream::{Frame, Stream, Unreadable};
use crate::message::{Body, Side};
use crate::place::{Place, Source};
use crate::session::{Effort, Incoming, Intake, Session};

/// Input that has waited for this many other messages gets a deeper search, before the message that
/// it builds on is too far back to find.
const LONGEST_WAIT: usize = 8;
/// The user's SessionKey and first Seen come before anything else.
const OPENING_MESSAGES: usize = 2;

pub fn take_in<'a>(
    stream: &Stream,
    peer: Option<&Stream>,
    mut intake: Intake<'a>,
) -> Result<Session<'a>> {
    let mut queues =
        [Queue::new(&stream.frames), Queue::new(peer.map_or(&[], |peer| &peer.frames))];
    let user = usize::from(!stream.messages().any(|message| message.side == Side::User));
    let other = 1 - user;
    for _ in 0..OPENING_MESSAGES {
        queues[user].take(&mut intake)?;
    }
    while queues.iter_mut().all(|queue| queue.heads.peek().is_some()) {
        let first_effort =
            if queues[other].waited == LONGEST_WAIT { Effort::Moderate } else { Effort::Slight };
        let attempts = [
            (other, first_effort),
            (user, Effort::Slight),
            (other, Effort::Moderate),
            (user, Effort::Moderate),
            (other, Effort::Full),
            (user, Effort::Full),
        ];
        queues[other].waited += 1;
        let mut has_moved = false;
        for (queue, effort) in attempts {
            has_moved = has_moved || queues[queue].try_take(&mut intake, effort)?;
        }
        if !has_moved {
            // Either message may be at fault. A finding can only point into the input, and if
            // both are there, the one that was captured first cannot build on the other.
            let [own, peers] = queues.each_mut().map(Queue::next_offset);
            queues[usize::from(peers.is_some() && peers < own)].take(&mut intake)?;
        }
    }
    for queue in &mut queues {
        while queue.take(&mut intake)? {}
    }
    Ok(intake.finish())
}

/// The messages of one direction that are still to be taken in.
struct Queue<'a> {
    heads: Peekable<Box<dyn Iterator<Item = Head> + 'a>>,
    waited: usize,
}

/// A message, or the place of an unreadable frame.
type Head = std::result::Result<Incoming, (Place, Unreadable)>;

impl<'a> Queue<'a> {
    fn new(frames: &'a [Frame]) -> Self {
        let head = |frame: &Frame| match frame.item {
            Ok(_) => Some(Ok(Incoming::new(frame.message()?.clone(), None, frame.place))),
            Err(cause) => Some(Err((frame.place, cause))),
        };
        let heads: Box<dyn Iterator<Item = _>> = Box::new(frames.iter().filter_map(head));
        Self { heads: heads.peekable(), waited: 0 }
    }

    /// Where the next message starts, if it is in the input.
    fn next_offset(&mut self) -> Option<u64> {
        let place = self.heads.peek()?.as_ref().ok()?.place;
        (place.source == Source::Stream).then_some(place.offset)
    }

    /// Takes in the next message, if there is one.
    fn take(&mut self, intake: &mut Intake) -> Result<bool> {
        self.waited = 0;
        match self.heads.next() {
            Some(Ok(entry)) => intake.add(entry)?,
            Some(Err((place, (rule, excuse)))) => intake.unreadable(place, rule, excuse)?,
            None => return Ok(false),
        }
        Ok(true)
    }

    /// Takes in the next message, unless it is an Activity that cannot be restored yet.
    fn try_take(&mut self, intake: &mut Intake, effort: Effort) -> Result<bool> {
        let proof = match self.heads.peek() {
            Some(Ok(entry)) if matches!(entry.message.body, Body::Activity(_)) => {
                intake.prove(entry, effort)
            }
            _ => return self.take(intake),
        };
        let Some(Ok(entry)) = self.heads.next_if(|_| proof.is_some()) else {
            return Ok(false);
        };
        self.waited = 0;
        intake.add_with(entry, proof).map(|()| true)
    }
}
