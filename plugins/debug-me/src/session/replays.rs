//! Tells input that was sent again from a line that was repeated.
//!
//! The user answers each copy of an Entered that arrives, and accepts at most one. So a copy is
//! accounted for by an EnteredRejected, or by the log ending before the user could answer.

use std::collections::HashMap;

use conform_sdk::rule;

use super::record::{Chained, Content, Fate, Id};
use super::state::{RELAYED, Session};
use crate::place::Field;

/// The input that is in the session more than once.
pub struct Replays(HashMap<Id, Copies>);

#[derive(Default)]
struct Copies {
    /// The records that repeat the first.
    records: Vec<usize>,
    /// How many of them the user has answered.
    answered: usize,
}

impl Replays {
    pub fn of(session: &Session) -> Self {
        let mut all = HashMap::<Id, Copies>::new();
        for (index, record) in session.records.iter().enumerate() {
            if let Content::Copy(id, _) = record.content {
                all.entry(id).or_default().records.push(index);
            }
        }
        Self(all)
    }

    /// The copy that a further answer, in the record at `at`, can be meant for.
    pub fn answer(&mut self, id: Id, at: usize) -> Option<usize> {
        let copies = self.0.get_mut(&id)?;
        let next = copies.records.get(copies.answered).copied().filter(|index| *index < at)?;
        copies.answered += 1;
        Some(next)
    }
}

/// Reports each copy, once the walk has given it the user's answer.
pub fn check(session: &mut Session) {
    let tail = session.tail();
    // Input that was rejected may be accepted next time, which gets no answer of its own.
    let mut has_had_chance = HashMap::<Id, bool>::new();
    for index in 0..session.records.len() {
        let Content::Copy(id, fate) = session.records[index].content else { continue };
        let is_rejected = |it: &Chained| matches!(it.fate, Fate::Rejected { .. });
        let has_had_chance = has_had_chance
            .entry(id)
            .or_insert_with(|| !session.activity(id).is_some_and(is_rejected));
        let original = session.describe(Some(id));
        let outcome = match fate {
            Fate::Rejected { .. } => "the user rejected it",
            Fate::Accepted { .. } => {
                *has_had_chance = true;
                continue;
            }
            _ if !std::mem::replace(has_had_chance, true) => continue,
            _ if index >= tail => "the log ends before the user answers",
            _ => {
                let mut message = format!("this repeats {original}");
                message.extend(session.is_servers_log.then_some(RELAYED));
                session.flag(index, Field::Content, rule!("debug-me.duplicate"), message);
                continue;
            }
        };
        let message =
            format!("the developer, or anyone who saw {original}, replayed it; {outcome}");
        session.flag(index, Field::Content, rule!("debug-me.duplicate.replay"), message);
    }
}
