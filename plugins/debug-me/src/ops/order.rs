//! The order in which a session happened at the user's terminal.
//!
//! Anyone can move an EnteredRejected or unanswered input within a log. So the order of what ran
//! is taken from the Seen, which are chained.

use std::collections::HashMap;

use crate::session::{Chained, Fate, Record, Session};

/// Input is logged when it is sent, but happens when the user answers it.
pub fn in_users_order<'a>(session: &'a Session) -> Vec<&'a Record> {
    let records = &session.records;
    let last_seen = records.iter().rposition(|record| record.seen().is_some()).unwrap_or(0);
    // Each record goes before or after the one at some index, and then by its turn.
    let mut keys = Vec::from_iter((0..records.len()).map(|index| (index, Rank::Itself, 0)));
    let (mut accepted, mut latest_accepted) = (Vec::new(), 0);
    for (index, record) in records.iter().enumerate() {
        if let Some(Fate::Accepted { by, turn }) = record.fate() {
            accepted.push((turn, by as usize, index));
            latest_accepted = latest_accepted.max(by as usize);
        }
    }
    for (index, record) in records.iter().enumerate() {
        keys[index] = match record.fate() {
            Some(Fate::Rejected { by }) => (by as usize, Rank::Rejected, 0),
            // Had it run before a message of the user's, that message would show it.
            Some(Fate::Unanswered) if record.seen().is_none() => {
                (index.max(last_seen).max(latest_accepted), Rank::Unanswered, 0)
            }
            _ => continue,
        };
    }
    accepted.sort_unstable();
    let turns: HashMap<_, _> = accepted
        .iter()
        .filter_map(|&(turn, _, at)| Some((session.activity_at(at)?.id, turn)))
        .collect();
    let names = |seen: &Chained, turn: u32| {
        let links = [seen.links.activity, seen.links.entered];
        links.into_iter().flatten().any(|id| turns.get(&id).is_some_and(|named| *named >= turn))
    };
    let mut seen =
        records.iter().enumerate().filter_map(|(at, it)| Some((at, it.seen()?))).peekable();
    let mut passed = 0;
    for (turn, by, index) in accepted {
        while let Some((at, _)) = seen.next_if(|(at, seen)| *at < by || !names(seen, turn)) {
            passed = at;
        }
        keys[index] =
            if passed > by { (passed, Rank::After, turn) } else { (by, Rank::Before, turn) };
    }
    let mut keyed = Vec::from_iter(keys.into_iter().zip(records));
    keyed.sort_by_key(|(key, _)| *key);
    keyed.into_iter().map(|(_, record)| record).collect()
}

/// Where a record stands beside the one at its index.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Before,
    Rejected,
    Itself,
    After,
    Unanswered,
}
