//! The session keys that have been announced, and the GPG keys that signed them.

use std::fmt;

use ed25519_dalek::VerifyingKey;

use crate::message::{Key, Side};
use crate::openpgp::{Signer, Trust};

#[derive(Default)]
pub struct Parties {
    /// In the order of their announcements.
    pub all: Vec<Party>,
    /// For each side, indexes into `all`, the latest to sign first.
    by_recency: [Vec<u16>; 2],
}

/// The holder of one session key.
pub struct Party {
    pub key: Key,
    pub side: Side,
    /// Which of its side's keys this is, from 1.
    pub number: usize,
    /// The record that first announced it.
    pub announced_at: usize,
    /// The OpenPGP keys whose signatures over it verify.
    pub signers: Vec<Signer>,
    /// Whether an announcement of it carries an OpenPGP signature, good or bad.
    pub claims_gpg: bool,
    /// Whether such a signature is of a kind that cannot be verified.
    pub has_unsupported_gpg: bool,
    pub answer: Answer,
    /// `None` if the key is not a point of the curve.
    pub(super) verifier: Option<VerifyingKey>,
}

impl Party {
    pub fn is_trusted(&self, trust: &Trust) -> bool {
        self.signers.iter().any(|signer| trust.covers(signer))
    }
}

/// The user's latest answer to a developer's key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    None,
    Accepted,
    Rejected,
    /// Accepted, and then rejected by the record at this index.
    Withdrawn(usize),
}

impl Answer {
    pub fn was_accepted(self) -> bool {
        matches!(self, Self::Accepted | Self::Withdrawn(_))
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::None => "unanswered",
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::Withdrawn(_) => "withdrawn",
        }
    }
}

impl Parties {
    pub fn find(&self, side: Side, key: &Key) -> Option<usize> {
        self.all.iter().position(|party| party.side == side && party.key == *key)
    }

    /// The party that holds `key`, which is added if it is new.
    pub(super) fn announce(&mut self, side: Side, key: &Key, record: usize) -> usize {
        let index = self.find(side, key).unwrap_or_else(|| {
            self.by_recency[side as usize].push(self.all.len() as u16);
            self.all.push(Party {
                key: *key,
                side,
                number: self.by_recency[side as usize].len(),
                announced_at: record,
                signers: Vec::new(),
                claims_gpg: false,
                has_unsupported_gpg: false,
                answer: Answer::None,
                verifier: VerifyingKey::from_bytes(key).ok(),
            });
            self.all.len() - 1
        });
        self.promote(index as u16);
        index
    }

    /// The keys of a side, the likeliest signer first.
    pub(super) fn of(&self, side: Side) -> &[u16] {
        &self.by_recency[side as usize]
    }

    pub(super) fn promote(&mut self, index: u16) {
        let order = &mut self.by_recency[self.all[usize::from(index)].side as usize];
        if let Some(position) = order.iter().position(|other| *other == index) {
            order[..=position].rotate_right(1);
        }
    }
}

impl fmt::Display for Party {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.side, self.number) {
            (Side::User, 1) => f.pad("user"),
            (side, number) => f.pad(&format!("{side} {number}")),
        }
    }
}
