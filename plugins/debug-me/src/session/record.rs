//! What is kept of each message.

use conform_sdk::Finding;

use super::excuse::Excuse;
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
    /// An Activity that does not verify, or repeats an earlier one.
    Unchained(Payload),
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
    /// Dropped with no EnteredRejected, or still in flight when the input ends.
    Unanswered,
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
        self.activity().map(|activity| activity.fate)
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
