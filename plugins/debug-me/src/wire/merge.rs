//! Interleaves the two directions of a connection, which carry no clock.
//!
//! An Activity can come next exactly when its chain hashes can be restored from those before it.

use std::iter::Peekable;

use conform_sdk::Result;

use super::Stream;
use super::stream::Frame;
use crate::message::{Body, Side};
use crate::report::Place;
use crate::session::{Effort, Entry, Intake, Session};

/// Input that has waited for this many other messages gets a closer look, before what it builds
/// on is out of the search's reach.
const PATIENCE: usize = 8;
/// The user's SessionKey and first Seen come before anything else.
const OPENING_MESSAGES: usize = 2;

pub fn take_in<'a>(
    stream: &Stream,
    peer: Option<&Stream>,
    mut intake: Intake<'a>,
) -> Result<Session<'a>> {
    let mut lanes = [Lane::new(&stream.frames), Lane::new(peer.map_or(&[], |peer| &peer.frames))];
    let user = usize::from(!stream.messages().any(|message| message.side == Side::User));
    let other = 1 - user;
    for _ in 0..OPENING_MESSAGES {
        lanes[user].take(&mut intake)?;
    }
    while lanes.iter_mut().all(|lane| lane.heads.peek().is_some()) {
        let first_effort =
            if lanes[other].waited == PATIENCE { Effort::Moderate } else { Effort::Slight };
        let attempts = [
            (other, first_effort),
            (user, Effort::Slight),
            (other, Effort::Moderate),
            (user, Effort::Moderate),
            (other, Effort::Full),
            (user, Effort::Full),
        ];
        lanes[other].waited += 1;
        let mut has_moved = false;
        for (lane, effort) in attempts {
            has_moved = has_moved || lanes[lane].try_take(&mut intake, effort)?;
        }
        if !has_moved {
            // Either head may be the one at fault. A finding can only be shown in the input.
            lanes[0].take(&mut intake)?;
        }
    }
    for lane in &mut lanes {
        while lane.take(&mut intake)? {}
    }
    Ok(intake.finish())
}

/// The messages of one direction that are still to be taken in.
struct Lane<'a> {
    heads: Peekable<Box<dyn Iterator<Item = Head> + 'a>>,
    waited: usize,
}

/// A message, or the place of an unreadable frame and the rule that it breaks.
type Head = std::result::Result<Entry, (Place, &'static str)>;

impl<'a> Lane<'a> {
    fn new(frames: &'a [Frame]) -> Self {
        let head = |frame: &Frame| match frame.item {
            Ok(_) => Some(Ok(Entry::new(frame.message()?.clone(), None, frame.place))),
            Err(rule) => Some(Err((frame.place, rule))),
        };
        let heads: Box<dyn Iterator<Item = _>> = Box::new(frames.iter().filter_map(head));
        Self { heads: heads.peekable(), waited: 0 }
    }

    /// Takes in the next message, if there is one.
    fn take(&mut self, intake: &mut Intake) -> Result<bool> {
        self.waited = 0;
        match self.heads.next() {
            Some(Ok(entry)) => intake.add(entry)?,
            Some(Err((place, rule))) => intake.unreadable(place, rule)?,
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
