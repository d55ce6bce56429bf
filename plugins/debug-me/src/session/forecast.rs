//! Lets all threads verify signatures, although messages are taken in one by one.
//!
//! Which key signed a message, and which hashes it omits, depends on the messages before it. So
//! the likeliest answer is assumed for each of the next few, and those answers are verified in
//! parallel. The search then finds its first attempt already made. A wrong assumption only
//! wastes time: every verdict is that of a single verification.

use conform_sdk::Context;

use super::guesses::History;
use super::search::{Attempt, Entry, candidates};
use super::{Id, Session};
use crate::message::Body;

const SHORTEST_REACH: usize = 2;
const FIRST_REACH: usize = 32;
const LONGEST_REACH: usize = 512;

/// How far ahead it pays to look.
pub struct Forecast {
    reach: usize,
    /// How many of the next messages have been foreseen.
    left: usize,
}

impl Forecast {
    pub fn new() -> Self {
        Self { reach: FIRST_REACH, left: 0 }
    }

    /// Foresees the next of `entries`, unless the last forecast still covers the first.
    pub fn renew<'e>(
        &mut self,
        entries: impl Iterator<Item = &'e mut Entry>,
        history: &History,
        session: &Session,
        cx: &Context<'_>,
    ) {
        if self.left > 0 || cx.threads() == 1 {
            return;
        }
        let mut entries = Vec::from_iter(entries.take(self.reach));
        self.left = entries.len();
        let (mut history, mut new_hashes) = (history.clone(), Vec::new());
        let known = session.hashes.len();
        let plan = |entry: &'_ Entry| {
            let signer = candidates(entry, session).next()?;
            let (Body::Activity(activity), true) = (&entry.message.body, entry.needs_restoring())
            else {
                return Some(entry.attempt(signer, None));
            };
            let [guess, ..] = history.likely(&activity.payload);
            let hash_of = |id: Id| match (id.0 as usize).checked_sub(known) {
                Some(new) => new_hashes[new],
                None => session.hash_of(id),
            };
            let attempt = entry.attempt(signer, Some(guess.map(hash_of)));
            history.add(Id((known + new_hashes.len()) as u32), &activity.payload, guess);
            new_hashes.extend(attempt.restored.map(|(_, hash)| hash));
            Some(attempt)
        };
        let attempts: Vec<Option<Attempt>> =
            entries.iter().map(|entry| &**entry).map(plan).collect();
        let work = Vec::from_iter(entries.iter().zip(&attempts));
        let verdicts = cx.map(&work, |(entry, attempt)| {
            attempt.as_ref().is_some_and(|attempt| entry.verifies(attempt, session))
        });
        for ((entry, attempt), holds) in entries.iter_mut().zip(attempts).zip(verdicts) {
            entry.foreseen = attempt.map(|attempt| Box::new((attempt, holds)));
        }
    }

    /// Moves on past a message. A wrong guess at its hashes spoils all that was built on them.
    pub fn pass(&mut self, entry: &Entry) {
        if entry.needs_restoring() && !entry.is_foreseen_to_hold() {
            (self.reach, self.left) = ((self.reach / 2).max(SHORTEST_REACH), 0);
        } else if self.left == 1 {
            (self.reach, self.left) = ((self.reach * 2).min(LONGEST_REACH), 0);
        } else {
            self.left = self.left.saturating_sub(1);
        }
    }
}
