//! All that is known of a session.

use conform_sdk::Reporter;
use indexmap::IndexMap;

use super::excuse::{Excuse, Scope};
use super::parties::{Parties, Party};
use super::record::{Id, Record};
use crate::hash::Digest;
use crate::place::Field;

pub struct Session<'a> {
    pub records: Vec<Record>,
    pub parties: Parties,
    pub reporter: Reporter<'a>,
    /// Set once messages are known to have travelled in a direction that the input lacks.
    pub missing_direction: Option<Excuse>,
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
        let (records, parties, hashes, bad_start) = Default::default();
        Self { records, parties, reporter, missing_direction, bad_start, hashes, scope }
    }

    /// The index of the authentic Activity that has this hash.
    pub fn find(&self, id: Id) -> Option<usize> {
        match self.hashes[id.0 as usize] {
            Slot::Record(index) => Some(index as usize),
            Slot::Missing(_) => None,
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
