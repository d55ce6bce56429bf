//! All that is known of a session.

use conform_sdk::{Finding, Reporter};
use indexmap::IndexMap;

use super::excuse::{Excuse, Scope};
use super::parties::{Parties, Party};
use super::record::{Chained, Content, Id, Record, Unrestored};
use crate::hash::Digest;
use crate::message::{Key, Side};
use crate::place::Field;

/// Ends an error about input that an unaltered log of a server may hold.
pub const RELAYED: &str = ". A server also logs what the user drops, so someone who knew the URL \
                           may have sent this: check the user's log";

pub struct Session<'a> {
    pub records: Vec<Record>,
    pub parties: Parties,
    pub reporter: Reporter<'a>,
    /// Set once messages are known to have travelled in a direction that the input lacks.
    pub missing_direction: Option<Excuse>,
    /// How many signatures could not be checked.
    pub unchecked: usize,
    /// Why a key that the session rests on cannot be verified.
    pub(super) unsupported_key: Option<String>,
    /// The last Seen, if it cannot be verified.
    pub(super) unrestored: Option<Unrestored>,
    /// A server logs all that it relays, whether or not the user takes it.
    pub(super) is_servers_log: bool,
    /// The first accepted input whose echoData the rules ignored, and how many there are.
    pub(super) ignored_echoes: Option<(usize, usize)>,
    /// Set if the session does not start with the user's only key and a Seen.
    pub(super) bad_start: Option<Excuse>,
    /// Every hash that a message has or names, in the order of their [`Id`]s.
    pub(super) hashes: IndexMap<Digest, Slot>,
    pub(super) scope: Scope,
}

#[derive(Clone, Copy)]
pub enum Slot {
    /// No authentic Activity has this hash. There is an excuse once an error accounts for that.
    Missing(Option<Excuse>),
    Record(u32),
}

impl<'a> Session<'a> {
    pub(super) fn new(reporter: Reporter<'a>, scope: Scope) -> Self {
        let missing_direction =
            Excuse::missing_direction(scope).filter(|_| scope == Scope::DevelopersOnly);
        let (records, parties, hashes, bad_start, unchecked) = Default::default();
        Self {
            records,
            parties,
            reporter,
            missing_direction,
            unchecked,
            unsupported_key: None,
            unrestored: None,
            is_servers_log: false,
            ignored_echoes: None,
            bad_start,
            hashes,
            scope,
        }
    }

    /// A session of which nothing could be read, and the finding that says why.
    pub fn unread(reporter: Reporter<'a>, finding: Option<Finding>) -> Self {
        reporter.extend(finding);
        Self::new(reporter, Scope::Connection)
    }

    /// What could be shown neither right nor wrong. The input then fails or is refused.
    pub fn undecided(&self) -> Option<String> {
        let unrestored = self.unrestored.as_ref().map(|Unrestored { place, .. }| {
            format!(
                "{place}: the last Seen has no chain hashes, and none in this log make it verify. A \
                 developer's client aborts so when it has missed a message: compare this log with \
                 the server's"
            )
        });
        self.unsupported_key.clone().or(unrestored)
    }

    /// Whether this is a developer whom the user is known not to have accepted.
    pub(super) fn is_outsider(&self, party: &Party) -> bool {
        party.side == Side::Developer
            && self.scope != Scope::DevelopersOnly
            && !party.answer.was_accepted()
    }

    /// The index of the authentic Activity that has this hash.
    pub fn find(&self, id: Id) -> Option<usize> {
        match self.hashes[id.0 as usize] {
            Slot::Record(index) => Some(index as usize),
            Slot::Missing(_) => None,
        }
    }

    /// The authentic Activity that has this hash.
    pub fn activity(&self, id: Id) -> Option<&Chained> {
        self.records[self.find(id)?].activity()
    }

    /// The authentic Activity that the record at `index` is, or repeats.
    pub fn activity_at(&self, index: usize) -> Option<&Chained> {
        match self.records[index].content {
            Content::Copy(id, _) => self.activity(id),
            _ => self.records[index].activity(),
        }
    }

    /// The key that tells this session from all others.
    pub fn users_key(&self) -> Option<Key> {
        self.parties.all.iter().find(|party| party.side == Side::User).map(|party| party.key)
    }

    /// The index of the first record after the user's last. The user has had no chance to answer
    /// those from there on.
    pub(super) fn tail(&self) -> usize {
        self.records.iter().rposition(|record| record.side == Side::User).map_or(0, |at| at + 1)
    }

    pub fn id_of(&self, hash: &Digest) -> Option<Id> {
        self.hashes.get_index_of(hash).map(|index| Id(index as u32))
    }

    pub fn hash_of(&self, id: Id) -> Digest {
        *self.hashes.get_index(id.0 as usize).expect("ids come from the map").0
    }

    /// Who signed a record.
    pub fn author(&self, record: &Record) -> Option<&Party> {
        record.signer.ok().map(|index| &self.parties.all[usize::from(index)])
    }

    /// Records that an error accounts for this hash, unless an authentic Activity has it.
    pub(super) fn excuse_missing(&mut self, id: Id, excuse: Option<Excuse>) {
        if let Slot::Missing(slot) = &mut self.hashes[id.0 as usize] {
            *slot = excuse;
        }
    }

    pub(super) fn intern(&mut self, hash: Digest) -> Id {
        let entry = self.hashes.entry(hash);
        let id = Id(entry.index() as u32);
        entry.or_insert(Slot::Missing(None));
        id
    }

    /// Reports a finding at a field of the record at `index`.
    pub(super) fn flag(&mut self, index: usize, field: Field, rule: &'static str, message: String) {
        let record = &mut self.records[index];
        record.fault.get_or_insert(rule);
        self.reporter.add(record.finding(field, rule, message));
    }

    /// Like [`Self::flag`], for an error that later checks may have to work around.
    pub(super) fn flag_error(
        &mut self,
        index: usize,
        field: Field,
        rule: &'static str,
        message: String,
    ) -> Excuse {
        self.records[index].fault.get_or_insert(rule);
        Excuse::report(&self.reporter, self.records[index].finding(field, rule, message))
    }

    /// What a hash names, in the words of a finding.
    pub(super) fn describe(&self, link: Option<Id>) -> String {
        let Some(id) = link else { return "null".into() };
        let record = self.find(id).map(|index| &self.records[index]);
        match record.and_then(|record| Some((record.activity()?, record.place))) {
            Some((activity, place)) => format!("the {} at {place}", activity.payload.name()),
            None => format!("an unknown message ({})", self.hash_of(id).short()),
        }
    }
}
