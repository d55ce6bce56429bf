//! Finds the key, and any omitted chain hashes, under which a signature verifies.

use std::collections::HashSet;

use super::guesses::History;
use super::{Id, Session};
use crate::ed25519::{Claim, Verifier};
use crate::hash::{self, Digest, Unlinked};
use crate::limits;
use crate::message::{Action, Body, Links, Message, Payload, Signature};
use crate::report::Place;

/// How many of the unlikely guesses [`Effort::Moderate`] tries.
const MODERATE_GUESSES: usize = 64;

/// A message, with all the work done that needs no other message.
pub struct Entry {
    pub message: Message,
    pub place: Place,
    pub(super) logged_hash: Option<Digest>,
    claim: Option<Claim>,
    hashes: Hashes,
}

enum Hashes {
    Control { signed_text: Digest },
    Linked { signed_text: Digest, as_written: Digest },
    Unlinked { parts: Box<Unlinked>, signature: Digest, as_written: Digest },
}

impl Entry {
    pub fn new(message: Message, logged_hash: Option<Digest>, place: Place) -> Self {
        let claim = match &message.signature {
            Signature::Ed25519(bytes) => Claim::new(bytes),
            Signature::Other(_) => None,
        };
        let hashes = match &message.body {
            Body::Control(action) => Hashes::Control { signed_text: hash::control(action) },
            Body::Activity(activity) => {
                let (parts, signature) =
                    (Unlinked::new(activity), hash::signature(&message.signature));
                let linked = parts.link(&activity.links);
                if activity.links.is_none() {
                    let as_written = linked.hash(&signature);
                    Hashes::Unlinked { parts: parts.into(), signature, as_written }
                } else {
                    let signed_text = linked.signed_text();
                    Hashes::Linked { signed_text, as_written: linked.hash(&signature) }
                }
            }
        };
        Self { message, place, logged_hash, claim, hashes }
    }

    /// An Activity's hash with the chain hashes that it came with.
    pub(super) fn hash_as_written(&self) -> Option<Digest> {
        match self.hashes {
            Hashes::Control { .. } => None,
            Hashes::Linked { as_written, .. } | Hashes::Unlinked { as_written, .. } => {
                Some(as_written)
            }
        }
    }

    /// Whether the signature is one that some key could verify.
    pub(super) fn is_well_formed(&self) -> bool {
        self.claim.is_some()
    }

    pub(super) fn needs_restoring(&self) -> bool {
        matches!(self.hashes, Hashes::Unlinked { .. })
    }

    /// Whether the message verifies as it stands.
    pub(super) fn is_signed_by(&self, verifier: &Verifier) -> bool {
        match (&self.claim, &self.hashes) {
            (Some(claim), Hashes::Control { signed_text } | Hashes::Linked { signed_text, .. }) => {
                verifier.verifies(claim, &signed_text.hex())
            }
            _ => false,
        }
    }
}

/// How many guesses at omitted hashes to try.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Slight,
    Moderate,
    Full,
}

/// What makes a signature verify.
pub struct Proof {
    pub(super) signer: u16,
    /// The chain hashes that were omitted, and the hash that the Activity has with them.
    pub(super) restored: Option<(Links<Id>, Digest)>,
}

/// A search whose cost over a whole session is linear in the number of messages.
pub struct Search {
    pub history: History,
    checks_left: usize,
}

impl Search {
    pub fn new() -> Self {
        Self { history: History::default(), checks_left: limits::SEARCH_START }
    }

    pub fn earn(&mut self) {
        self.checks_left += limits::SEARCH_PER_MESSAGE;
    }

    pub fn is_exhausted(&self) -> bool {
        self.checks_left == 0
    }

    pub fn prove(&mut self, entry: &Entry, effort: Effort, session: &Session) -> Option<Proof> {
        let claim = entry.claim.as_ref()?;
        let (Body::Activity(activity), Hashes::Unlinked { parts, signature, .. }) =
            (&entry.message.body, &entry.hashes)
        else {
            return self.prove_as_written(entry, session);
        };
        let attempt = |verifier: &Verifier, guess: Links<Id>| {
            let linked = parts.link(&guess.map(|id| session.hash_of(id)));
            verifier.verifies(claim, &linked.signed_text().hex()).then(|| linked.hash(signature))
        };
        // Every key gets the likely guesses before any key gets the others.
        for round in [Effort::Slight, Effort::Moderate, Effort::Full] {
            if round > effort {
                break;
            }
            let guesses = self.guesses(&activity.payload, round);
            for (signer, verifier) in candidates(entry, session) {
                for &guess in &guesses {
                    self.spend()?;
                    if let Some(hash) = attempt(verifier, guess) {
                        return Some(Proof { signer, restored: Some((guess, hash)) });
                    }
                }
            }
        }
        None
    }

    fn prove_as_written(&mut self, entry: &Entry, session: &Session) -> Option<Proof> {
        for (signer, verifier) in candidates(entry, session) {
            self.spend()?;
            if entry.is_signed_by(verifier) {
                return Some(Proof { signer, restored: None });
            }
        }
        None
    }

    /// The guesses that `round` adds to the rounds before it.
    fn guesses(&self, payload: &Payload, round: Effort) -> Vec<Links<Id>> {
        let mut tried = HashSet::new();
        let likely = self.history.likely(payload).into_iter();
        let likely = likely.filter(|guess| tried.insert(*guess)).collect();
        let fresh = self.history.unlikely(payload).filter(|guess| tried.insert(*guess));
        match round {
            Effort::Slight => likely,
            Effort::Moderate => fresh.take(MODERATE_GUESSES).collect(),
            Effort::Full => fresh.skip(MODERATE_GUESSES).collect(),
        }
    }

    fn spend(&mut self) -> Option<()> {
        self.checks_left = self.checks_left.checked_sub(1)?;
        Some(())
    }
}

/// The keys that may have signed a message. A `SessionKey` is signed by the key that it carries.
fn candidates<'a>(
    entry: &'a Entry,
    session: &'a Session,
) -> impl Iterator<Item = (u16, &'a Verifier)> {
    let carried = match &entry.message.body {
        Body::Control(Action::SessionKey { key, .. }) => Some(key),
        _ => None,
    };
    session.parties.of(entry.message.side).iter().filter_map(move |&index| {
        let party = &session.parties.all[usize::from(index)];
        let verifier = party.verifier.as_ref()?;
        carried.is_none_or(|key| *key == party.key).then_some((index, verifier))
    })
}
