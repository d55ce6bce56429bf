//! Judges a session, whether its messages come from a log or from the wire.
//!
//! [`Intake`] authenticates the messages one by one. Only each sender's own order can be relied
//! on, so the rules about order wait for the end, when [`walk`] replays the user's messages
//! through the two acceptance rules, [`user`] and [`developer`].

mod admission;
mod announcement;
mod chat;
mod developer;
mod failures;
mod forecast;
mod gaps;
mod guesses;
mod intake;
mod parties;
mod search;
mod signers;
mod user;
mod walk;

use conform_sdk::Finding;
use indexmap::IndexMap;

pub use self::intake::Intake;
pub use self::parties::{Answer, Parties, Party};
pub use self::search::{Effort, Entry};
use crate::hash::Digest;
use crate::message::{Action, Links, Payload, Side};
use crate::report::{Field, Place, Report, Source};

/// How much of a session the input can be expected to hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Log,
    /// Both directions of a connection.
    Connection,
    /// One direction, with the user's messages. It lacks those of any developer whom the user
    /// answers without the stream having announced them.
    OneWay,
    /// One direction, without the user's messages.
    DevelopersOnly,
}

pub struct Session<'a> {
    pub records: Vec<Record>,
    pub parties: Parties,
    /// Every hash that a message has or names, in the order of their [`Id`]s.
    hashes: IndexMap<Digest, Slot>,
    scope: Scope,
    /// Whether messages are known to have travelled in a direction that the input lacks.
    is_partial: bool,
    /// Whether the hash of some message is unknown, because it is unreadable or does not verify.
    has_damage: bool,
    report: Report<'a>,
}

/// Stands for a hash.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Slot {
    Missing,
    /// Claimed by a message that does not verify.
    Damaged,
    Record(u32),
}

/// A message, once it has been taken in.
pub struct Record {
    pub place: Place,
    pub side: Side,
    pub content: Content,
    /// The index of the party whose key verifies it.
    pub signer: Option<u16>,
    /// The first rule reported here.
    pub fault: Option<&'static str>,
}

pub enum Content {
    /// One or more lines that are no messages.
    Unreadable,
    /// An Activity that does not verify, or repeats an earlier one.
    Stray(Payload),
    Activity(Chained),
    Control(Box<Action>),
}

/// An authentic Activity.
pub struct Chained {
    pub id: Id,
    pub payload: Payload,
    pub links: Links<Id>,
    /// For an Entered, what the user did with it.
    pub fate: Fate,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    /// Dropped without a word, or still in flight when the input ends.
    Unanswered,
    /// `by` is the record of the user's that shows it, and `turn` its place on the timeline.
    Accepted {
        by: u32,
        turn: u32,
    },
    Rejected {
        by: u32,
    },
}

impl Record {
    pub fn activity(&self) -> Option<&Chained> {
        match &self.content {
            Content::Activity(activity) => Some(activity),
            _ => None,
        }
    }

    pub fn action(&self) -> Option<&Action> {
        match &self.content {
            Content::Control(action) => Some(action),
            _ => None,
        }
    }

    /// Whether this should have been a link of the chain, and cannot serve as one.
    fn is_damage(&self) -> bool {
        self.signer.is_none() && self.action().is_none()
    }

    fn finding(&self, field: Field, rule: &'static str, message: String) -> Finding {
        let is_activity = self.action().is_none();
        let name = field.name(is_activity);
        let finding = self.place.finding(field, rule, message);
        let kind = if is_activity { "ActivityMessage" } else { "ControlMessage" };
        let side = self.side.wrapper();
        match (self.place.source, field) {
            (Source::Line(_), Field::LoggedHash) => finding.pointer("/loggedHash"),
            (Source::Line(_), _) => finding.pointer(format!("/loggedMessage/{side}/{kind}/{name}")),
            _ => finding,
        }
        .label(name)
    }
}

impl Session<'_> {
    /// The index of the authentic Activity that has this hash.
    pub fn find(&self, id: Id) -> Option<usize> {
        match self.hashes[id.0 as usize] {
            Slot::Record(index) => Some(index as usize),
            Slot::Missing | Slot::Damaged => None,
        }
    }

    pub fn id_of(&self, hash: &Digest) -> Option<Id> {
        self.hashes.get_index_of(hash).map(|index| Id(index as u32))
    }

    pub fn hash_of(&self, id: Id) -> Digest {
        *self.hashes.get_index(id.0 as usize).expect("ids come from the map").0
    }

    /// Who signed a record.
    pub fn author(&self, record: &Record) -> Option<&Party> {
        record.signer.map(|index| &self.parties.all[usize::from(index)])
    }

    pub fn is_partial(&self) -> bool {
        self.is_partial
    }

    pub fn report(&mut self, finding: Finding) {
        self.report.add(finding);
    }

    fn intern(&mut self, hash: Digest) -> Id {
        let entry = self.hashes.entry(hash);
        let id = Id(entry.index() as u32);
        entry.or_insert(Slot::Missing);
        id
    }

    /// Reports a finding at a field of the record at `index`.
    fn flag(&mut self, index: usize, field: Field, rule: &'static str, message: String) {
        let record = &mut self.records[index];
        record.fault.get_or_insert(rule);
        self.report.add(record.finding(field, rule, message));
    }

    /// What a hash names, for a message.
    fn describe(&self, link: Option<Id>) -> String {
        let Some(id) = link else { return "null".into() };
        let record = self.find(id).map(|index| &self.records[index]);
        match record.and_then(|record| Some((record.activity()?, record.place))) {
            Some((activity, place)) => format!("the {} at {place}", activity.payload.name()),
            None => format!("an unknown message ({})", self.hash_of(id).short()),
        }
    }
}
