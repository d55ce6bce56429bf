//! What is kept of each message.

use conform_sdk::Finding;

use super::excuse::Excuse;
use crate::hash::{Digest, Unlinked};
use crate::message::{Action, Links, Payload, Side};
use crate::place::{Field, Place};

/// The index of a hash in the session's table of hashes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(pub u32);

/// A message, once it has been taken in.
pub struct Record {
    pub place: Place,
    pub side: Side,
    pub content: Content,
    /// The index of the party whose key verifies it, or the excuse for not knowing one.
    pub signer: Result<u16, Excuse>,
    /// The first rule reported here.
    pub fault: Option<&'static str>,
}

pub enum Content {
    /// One or more lines that are no messages.
    Unreadable,
    /// An Activity that does not verify, or a Seen that repeats an earlier one.
    Unchained(Payload),
    /// An Entered that repeats the one with this id. Anyone with the session's URL can send one.
    Copy(Id, Fate),
    /// A last Seen that follows a message which the log lacks.
    Unplaced(Id, Payload),
    Activity(Chained),
    Control(Box<Action>),
}

/// A Seen that came without its chain hashes, and that none in its log make verify.
pub struct Unrestored {
    pub place: Place,
    pub parts: Box<Unlinked>,
    pub signature: Digest,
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
    /// No message of the user's shows what became of it, so it may have run.
    Unanswered,
    /// It got no EnteredRejected, but the rules no longer let the user accept it.
    Dropped,
    /// `by` is the index of the user's message that shows this. `turn` is the timeline position.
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

    pub fn fate(&self) -> Option<Fate> {
        match &self.content {
            Content::Activity(Chained { fate, .. }) | Content::Copy(_, fate) => Some(*fate),
            _ => None,
        }
    }

    pub(super) fn set_fate(&mut self, new: Fate) {
        if let Content::Activity(Chained { fate, .. }) | Content::Copy(_, fate) = &mut self.content
        {
            *fate = new;
        }
    }

    pub fn seen(&self) -> Option<&Chained> {
        self.activity().filter(|_| self.side == Side::User)
    }

    pub fn entered(&self) -> Option<&Chained> {
        self.activity().filter(|_| self.side == Side::Developer)
    }

    pub fn action(&self) -> Option<&Action> {
        match &self.content {
            Content::Control(action) => Some(action),
            _ => None,
        }
    }

    /// `Some` if this should have been a link of the chain, and cannot serve as one.
    pub fn damage(&self) -> Option<Excuse> {
        self.signer.err().filter(|_| self.action().is_none())
    }

    pub fn finding(&self, field: Field, rule: &'static str, message: String) -> Finding {
        let finding = self.place.finding(field, rule, message);
        self.place.name_field(finding, field, self.side, self.action().is_none())
    }
}
