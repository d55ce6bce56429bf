//! The end of a log, where the real clients race with themselves or give up.
//!
//! At exit, the user's client writes a closing Seen while another thread still logs output.

use conform_sdk::rule;

use super::record::{Chained, Content, Record};
use super::search::Incoming;
use super::state::{Session, Slot};
use crate::message::{Action, Activity, Body, Payload, Side};
use crate::place::Field;

const CLOSING_TEXT: &[u8] = b"\r\n** debug-me session ended (";
/// Output overtakes the closing Seen only if it is made within this many seconds of it.
const RACE_SECONDS: f64 = 0.025;
/// How many Seen can overtake it.
const MOST_OVERTAKING: usize = 3;

/// What the records do not keep of the latest Seen.
#[derive(Default)]
pub struct Ending {
    /// When the last two were logged.
    timestamps: [Option<f64>; 2],
    elapsed: f64,
    /// Whether any Activity had its chain hashes written out.
    pub has_hashes: bool,
    /// Whether the last Seen lacked them all the same.
    is_as_received: bool,
}

impl Ending {
    pub fn add(&mut self, entry: &Incoming) {
        let Body::Activity(Activity { payload, elapsed, .. }) = &entry.message.body else { return };
        if let Payload::Seen(_) = payload {
            self.is_as_received = self.is_as_received(entry);
            (self.timestamps, self.elapsed) = ([self.timestamps[1], entry.logged_at], *elapsed);
        }
        self.has_hashes |= !entry.needs_restoring();
    }

    /// Whether this is how a developer's client logs a Seen that it cannot restore.
    pub fn is_as_received(&self, entry: &Incoming) -> bool {
        self.has_hashes
            && entry.message.side == Side::User
            && entry.needs_restoring()
            && entry.logged_hash == entry.as_written
    }

    /// Puts the last Seen in their signed order, and says what is odd about the end.
    pub fn check(&self, session: &mut Session) {
        let Some(last) = seen_from_the_end(session).next() else { return };
        let is_restored = session.records[last].seen().is_some_and(|seen| !seen.links.is_none());
        if self.is_as_received && is_restored && last + 1 == session.tail() {
            note_abort(session, last);
        }
        if has_ended(session) {
            self.undo_swap(session, last);
            note_unanswered_keys(session);
        } else if self.has_hashes && (0.0..RACE_SECONDS).contains(&self.elapsed) {
            set_aside_if_early(session, last);
        }
    }

    fn undo_swap(&self, session: &mut Session, last: usize) {
        let late = &session.records[last];
        // Exchanging a log's last two lines puts the closing Seen first too, but the timestamps
        // then run backwards.
        let reach = match is_closing(late) {
            true => MOST_OVERTAKING,
            false => usize::from(self.timestamps[0] <= self.timestamps[1]),
        };
        let latest = Vec::from_iter(seen_from_the_end(session).take(reach + 1));
        let (id, place) = (late.seen().map(|seen| seen.id), late.place);
        let follows_it =
            |&at: &usize| session.records[at].seen().is_some_and(|it| it.links.activity == id);
        let Some(distance @ 1..) = latest.iter().position(follows_it) else { return };
        let message = format!(
            "this follows the Seen at {place}: debug-me can log its last two Seen in swapped order"
        );
        let rule = rule!("debug-me.seen-chain.exit-race");
        session.flag(latest[distance], Field::PrevActivity, rule, message);
        for pair in latest[..=distance].windows(2) {
            session.records.swap(pair[0], pair[1]);
        }
        for &index in &latest {
            if let Some(seen) = session.records[index].seen() {
                session.hashes[seen.id.0 as usize] = Slot::Record(index as u32);
            }
        }
    }
}

impl Session<'_> {
    /// Settles an unrestored last Seen, if another record of the session has that very message.
    pub fn restore_from(&mut self, other: &Session) {
        let Some(entry) = &self.unrestored else { return };
        let is_it = |seen: &&Chained| {
            let links = seen.links.map(|id| other.hash_of(id));
            entry.parts.link(&links).hash(&entry.signature) == other.hash_of(seen.id)
        };
        let user = self.users_key().filter(|key| other.users_key() == Some(*key));
        let user = user.and_then(|key| self.parties.find(Side::User, &key));
        let (Some(seen), Some(user)) =
            (other.records.iter().filter_map(Record::seen).find(is_it), user)
        else {
            return;
        };
        let (place, signer) = (entry.place, Ok(user as u16));
        let content = Content::Unplaced(self.intern(other.hash_of(seen.id)), seen.payload.clone());
        self.records.push(Record { place, side: Side::User, content, signer, fault: None });
        self.unrestored = None;
        note_abort(self, self.records.len() - 1);
    }
}

fn note_abort(session: &mut Session, last: usize) {
    let message = "the client that wrote this log could not restore this Seen, and so aborted: the \
                   session may have gone on, as the server's log would show";
    session.flag(last, Field::PrevActivity, rule!("debug-me.aborted"), message.into());
}

/// Whether the record at `index` is the closing Seen, and is one of the last two.
pub fn is_at_exit(session: &Session, index: usize) -> bool {
    is_closing(&session.records[index]) && seen_from_the_end(session).take(2).any(|at| at == index)
}

fn has_ended(session: &Session) -> bool {
    seen_from_the_end(session).take(2).any(|index| is_closing(&session.records[index]))
}

fn seen_from_the_end(session: &Session) -> impl Iterator<Item = usize> {
    (0..session.records.len()).rev().filter(|&at| session.records[at].seen().is_some())
}

fn is_closing(record: &Record) -> bool {
    record.seen().is_some_and(|seen| seen.payload.data().starts_with(CLOSING_TEXT))
}

/// A log that is cut between two swapped Seen ends on one that follows an unknown message. That
/// Seen is left out of the session, which is then a prefix of the true one.
fn set_aside_if_early(session: &mut Session, last: usize) {
    let Some(seen) = session.records[last].seen() else { return };
    let is_missing = |link: Option<_>| link.is_some_and(|id| session.find(id).is_none());
    let is_named =
        |record: &Record| record.activity().is_some_and(|it| it.links.activity == Some(seen.id));
    if last + 1 < session.records.len()
        || !is_missing(seen.links.activity)
        || is_missing(seen.links.entered)
        || session.records.iter().any(|record| is_named(record) || record.damage().is_some())
    {
        return;
    }
    let (id, payload) = (seen.id, seen.payload.clone());
    session.hashes[id.0 as usize] = Slot::Missing(None);
    session.records[last].content = Content::Unplaced(id, payload);
    let message = "this follows a Seen that the log lacks, and is left out of the session: the log \
                   was cut between two Seen that debug-me swapped at exit, or lines were removed";
    session.flag(last, Field::PrevActivity, rule!("debug-me.seen-chain.exit-race"), message.into());
}

fn note_unanswered_keys(session: &Session) {
    let is_answered = |key| {
        let mut actions = session.records.iter().filter_map(Record::action);
        actions.any(|action| matches!(action, Action::KeyAccepted(it) | Action::KeyRejected(it) if *it == key))
    };
    let developers = session.parties.all.iter().filter(|party| party.side == Side::Developer);
    for party in developers.filter(|party| !is_answered(party.key)) {
        let message = format!("the session ends with no answer to the key of {party}");
        let rule = rule!("debug-me.outsider.unanswered");
        let record = &session.records[party.announced_at];
        session.reporter.add(record.finding(Field::Content, rule, message));
    }
}
