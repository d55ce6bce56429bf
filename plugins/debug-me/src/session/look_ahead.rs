//! Lets all threads verify signatures, although messages are taken in one by one.
//!
//! Which key signed a message, and which hashes it omits, depends on the messages before it. So
//! the likeliest answer is assumed for each of the next few, and those answers are verified in
//! parallel. The search then finds its first attempt already made. A wrong assumption only
//! wastes time: every verdict is that of a single verification.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use conform_sdk::Context;

use super::guesses::History;
use super::record::Id;
use super::search::{Attempt, Incoming, candidates};
use super::state::Session;
use crate::hash::Digest;

const SHORTEST_REACH: usize = 2;
const FIRST_REACH: usize = 32;
const LONGEST_REACH: usize = 2048;
/// Small tasks keep every thread busy to the end, and large ones need less locking.
const TASKS_A_THREAD: usize = 8;
const LARGEST_TASK: usize = 8;

/// How far ahead it pays to look.
pub struct LookAhead {
    reach: usize,
    /// How many of the next messages have been verified ahead.
    left: usize,
}

impl LookAhead {
    pub fn new() -> Self {
        Self { reach: FIRST_REACH, left: 0 }
    }

    /// Verifies the next of `entries` ahead, unless the first of them has been already.
    pub fn renew<'e>(
        &mut self,
        entries: impl Iterator<Item = &'e mut Incoming>,
        history: &History,
        session: &Session,
        cx: &Context<'_>,
    ) {
        if self.left > 0 || cx.threads() == 1 {
            return;
        }
        let mut entries = Vec::from_iter(entries.take(self.reach));
        self.left = entries.len();
        let mut plan = Plan { session, history: history.clone(), new_hashes: Vec::new() };
        let task_size = (self.left / (TASKS_A_THREAD * cx.threads())).clamp(1, LARGEST_TASK);
        let has_wrong_guess = AtomicBool::new(false);
        // Each task is planned while the other threads verify those before it.
        let tasks = entries.chunks_mut(task_size).take_while(|_| !has_wrong_guess.load(Relaxed));
        let tasks = tasks.map(|entries| {
            Ok((Vec::from_iter(entries.iter().map(|entry| plan.attempt(entry))), entries))
        });
        let verify = |(attempts, entries): (Vec<Option<Attempt>>, &mut [&mut Incoming])| {
            for (entry, attempt) in entries.iter_mut().zip(attempts) {
                entry.verify_ahead(attempt, session);
                if entry.was_guessed_wrong() {
                    return has_wrong_guess.store(true, Relaxed);
                }
            }
        };
        // Neither the tasks nor their results can be errors.
        _ = cx.pipeline(tasks, verify, Ok);
    }

    /// Moves past a message. The reach shrinks after a wrong guess, and grows after right ones.
    pub fn pass(&mut self, entry: &Incoming) {
        if entry.was_guessed_wrong() {
            (self.reach, self.left) = ((self.reach / 2).max(SHORTEST_REACH), 0);
        } else if self.left == 1 {
            (self.reach, self.left) = ((self.reach * 2).min(LONGEST_REACH), 0);
        } else {
            self.left = self.left.saturating_sub(1);
        }
    }
}

/// The session as it will be if every likeliest guess is right.
struct Plan<'a, 'b> {
    session: &'a Session<'b>,
    history: History,
    /// The hashes of the Activities planned so far, whose ids follow on from the session's.
    new_hashes: Vec<Digest>,
}

impl Plan<'_, '_> {
    fn attempt(&mut self, entry: &Incoming) -> Option<Attempt> {
        let signer = candidates(entry, self.session).next()?;
        let Some(payload) = entry.to_restore() else { return Some(entry.attempt(signer, None)) };
        let [guess, ..] = self.history.likely(payload);
        let attempt = entry.attempt(signer, Some(guess.map(|id| self.hash_of(id))));
        let id = Id((self.session.hashes.len() + self.new_hashes.len()) as u32);
        self.history.add(id, payload, guess);
        self.new_hashes.extend(attempt.restored.map(|(_, hash)| hash));
        Some(attempt)
    }

    fn hash_of(&self, id: Id) -> Digest {
        match (id.0 as usize).checked_sub(self.session.hashes.len()) {
            Some(new) => self.new_hashes[new],
            None => self.session.hash_of(id),
        }
    }
}
