//! Every Activity of a conversation, whoever sent it and whatever became of it.

use std::collections::HashMap;
use std::ops::{Index, IndexMut};

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};

use crate::escape::quote_data;
use crate::hash::Digest;
use crate::message::{Links, Message, Payload};
use crate::script::NOTHING;
use crate::session::Id;

/// What a step gives in place of an id to mean the hash of no message.
pub const UNKNOWN_NAME: &str = "unknown";
pub const UNKNOWN: Id = Id(0);

pub struct Ledger {
    entries: Vec<Entry>,
    names: HashMap<String, Id>,
}

pub struct Entry {
    pub payload: Payload,
    pub links: Links<Id>,
    /// Whose key signs it.
    pub by: String,
    pub is_forged: bool,
    /// Absent until it has been sent or received.
    pub travelled: Option<Travelled>,
}

pub struct Travelled {
    pub message: Message,
    pub hash: Digest,
}

impl Entry {
    pub fn new(payload: Payload, links: Links<Id>, by: &str) -> Self {
        Self { payload, links, by: by.into(), is_forged: false, travelled: None }
    }

    pub fn is_input(&self) -> bool {
        matches!(self.payload, Payload::Entered { .. })
    }

    pub fn data(&self) -> &[u8] {
        self.payload.data()
    }

    pub fn echo(&self) -> &[u8] {
        if let Payload::Entered { echo, .. } = &self.payload { echo } else { &[] }
    }
}

impl Default for Ledger {
    fn default() -> Self {
        let unknown = Entry::new(Payload::Seen(Vec::new()), Links::NONE, UNKNOWN_NAME);
        Self { entries: vec![unknown], names: HashMap::from([(UNKNOWN_NAME.into(), UNKNOWN)]) }
    }
}

impl Ledger {
    pub fn add(&mut self, entry: Entry) -> Id {
        self.entries.push(entry);
        Id(self.entries.len() as u32 - 1)
    }

    /// Gives an Activity the id of its step, if that has one.
    pub fn name(&mut self, id: Id, name: Option<&str>) -> Result<()> {
        let Some(name) = name else { return Ok(()) };
        if name == NOTHING || self.names.insert(name.into(), id).is_some() {
            return Err(Error::invalid(format!("the id {} is taken", quote(name))));
        }
        Ok(())
    }

    pub fn find(&self, name: &str) -> Result<Id> {
        let unknown = || Error::invalid(format!("no earlier step has the id {}", quote(name)));
        self.names.get(name).copied().ok_or_else(unknown)
    }

    /// An Activity that was sent, as `again` and `reject` need one.
    pub fn find_sent(&self, name: &str) -> Result<Id> {
        let id = Some(self.find(name)?).filter(|id| *id != UNKNOWN);
        id.ok_or_else(|| Error::invalid("`unknown` is no message"))
    }

    /// What `after` or `after-input` points to.
    pub fn link(&self, name: Option<&str>, usual: Option<Id>) -> Result<Option<Id>> {
        match name {
            None => Ok(usual),
            Some(NOTHING) => Ok(None),
            Some(name) => self.find(name).map(Some),
        }
    }

    /// Newest first.
    pub fn ids(&self) -> impl Iterator<Item = Id> + Clone + use<> {
        (1..self.entries.len() as u32).rev().map(Id)
    }

    pub fn hash(&self, id: Id) -> Digest {
        let travelled = self[id].travelled.as_ref();
        travelled.map_or_else(|| Digest::of(UNKNOWN_NAME.as_bytes()), |travelled| travelled.hash)
    }

    pub fn with_hash(&self, hash: &Digest) -> Option<Id> {
        self.ids().find(|id| self.hash(*id) == *hash)
    }

    /// How a transcript refers to an Activity: by its number, which is also on its own line.
    pub fn label(id: Option<Id>) -> String {
        match id {
            None => NOTHING.into(),
            Some(UNKNOWN) => "an unknown hash".into(),
            Some(Id(number)) => format!("#{number}"),
        }
    }

    pub fn describe(&self, id: Id) -> String {
        let entry = &self[id];
        let Links { activity, entered } = entry.links;
        let (name, data) = (entry.payload.name(), quote_data(entry.data()));
        let [own, activity, entered] = [Some(id), activity, entered].map(Self::label);
        let echo = match entry.echo() {
            [] => String::new(),
            echo => format!(", echoData {}", quote_data(echo)),
        };
        format!("{own} {name} {data}, prevActivity {activity}, prevEntered {entered}{echo}")
    }
}

impl Index<Id> for Ledger {
    type Output = Entry;

    fn index(&self, id: Id) -> &Entry {
        &self.entries[id.0 as usize]
    }
}

impl IndexMut<Id> for Ledger {
    fn index_mut(&mut self, id: Id) -> &mut Entry {
        &mut self.entries[id.0 as usize]
    }
}
