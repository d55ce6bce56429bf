//! Finds the key, and any omitted chain hashes, under which a signature verifies.
//! This implements the rule `debug-me.hash.recovery`.

use std::collections::HashSet;

use conform_sdk::Finding;
use curve25519_dalek::Scalar;
use ed25519_dalek::{Verifier, VerifyingKey};

use super::guesses::History;
use super::past::Past;
use super::record::{Id, Unrestored};
use super::state::Session;
use super::unreduced;
use crate::hash::{self, Digest, Unlinked};
use crate::limits;
use crate::message::{Action, Body, Links, Message, Payload, Side, Signature};
use crate::place::{Field, Place};
use crate::verdicts::remembered;

/// How many of the unlikely guesses are tried at a time. [`Effort::Moderate`] tries one round.
const ROUND: usize = 64;

/// A message, with those of its hashes that need no other message.
pub struct Incoming {
    pub message: Message,
    pub place: Place,
    pub(super) logged_hash: Option<Digest>,
    /// A log's timestamp, which nobody signs.
    pub logged_at: Option<f64>,
    /// An Activity's hash, made with the chain hashes that it came with.
    pub(super) as_written: Option<Digest>,
    pub(super) was_unreduced: bool,
    hashes: Hashes,
    /// An attempt that the look-ahead made, and whether it verified.
    ahead: Option<Box<(Attempt, bool)>>,
}

/// One guess at who signed a message, and at the text that they signed.
pub(super) struct Attempt {
    signer: u16,
    signed_text: Digest,
    /// A guess at the omitted chain hashes, and the hash that the Activity has with them.
    pub restored: Option<(Links<Digest>, Digest)>,
}

enum Hashes {
    /// A Control, or an Activity that has its chain hashes.
    Whole {
        signed_text: Digest,
    },
    Unlinked {
        parts: Box<Unlinked>,
        signature: Digest,
    },
}

impl Incoming {
    pub fn new(mut message: Message, logged_hash: Option<Digest>, place: Place) -> Self {
        let (hashes, as_written) = match &message.body {
            Body::Control(action) => (Hashes::Whole { signed_text: hash::control(action) }, None),
            Body::Activity(activity) => {
                let parts = Unlinked::new(activity);
                let signature = hash::signature(&message.signature);
                let linked = parts.link(&activity.links);
                let hashes = match activity.links.is_none() {
                    true => Hashes::Unlinked { parts: parts.into(), signature },
                    false => Hashes::Whole { signed_text: linked.signed_text() },
                };
                (hashes, Some(linked.hash(&signature)))
            }
        };
        // The hashes above cover the signature as it came. A line that they do not fit was edited.
        let was_unreduced = message.side == Side::Developer
            && (logged_hash.is_none() || logged_hash == as_written)
            && unreduced::reduce(&mut message.signature);
        let (logged_at, ahead) = (None, None);
        Self { message, place, logged_hash, logged_at, as_written, was_unreduced, hashes, ahead }
    }

    pub(super) fn finding(&self, field: Field, rule: &'static str, message: String) -> Finding {
        let is_activity = matches!(self.message.body, Body::Activity(_));
        let finding = self.place.finding(field, rule, message);
        self.place.name_field(finding, field, self.message.side, is_activity)
    }

    /// Whether the signature is one that some key could verify.
    pub(super) fn is_well_formed(&self) -> bool {
        self.signature().is_some_and(|signature| {
            let is_reduced = Scalar::from_canonical_bytes(*signature.s_bytes()).is_some().into();
            let point = signature.r_bytes();
            is_reduced && remembered(&[b"point", point], || VerifyingKey::from_bytes(point).is_ok())
        })
    }

    pub(super) fn verify_ahead(&mut self, attempt: Option<Attempt>, session: &Session) {
        let verdict = attempt.as_ref().map(|attempt| self.verifies(attempt, session));
        self.ahead = attempt.zip(verdict).map(Box::new);
    }

    /// A wrong guess at omitted hashes makes the guesses for all later messages wrong too.
    pub(super) fn was_guessed_wrong(&self) -> bool {
        self.needs_restoring() && !self.was_verified_ahead()
    }

    fn was_verified_ahead(&self) -> bool {
        matches!(self.ahead.as_deref(), Some((_, true)))
    }

    pub(super) fn needs_restoring(&self) -> bool {
        matches!(self.hashes, Hashes::Unlinked { .. })
    }

    /// The payload of an Activity that omits its chain hashes.
    pub(super) fn to_restore(&self) -> Option<&Payload> {
        let Body::Activity(activity) = &self.message.body else { return None };
        self.needs_restoring().then_some(&activity.payload)
    }

    pub(super) fn into_unrestored(self) -> Option<Unrestored> {
        let Hashes::Unlinked { parts, signature } = self.hashes else { return None };
        Some(Unrestored { place: self.place, parts, signature })
    }

    /// Whether the message verifies as it stands.
    pub(super) fn is_signed_by(&self, key: &VerifyingKey) -> bool {
        matches!(&self.hashes, Hashes::Whole { signed_text } if self.signs(key, signed_text))
    }

    /// `guess` counts only if the message omits its chain hashes.
    pub(super) fn attempt(&self, signer: u16, guess: Option<Links<Digest>>) -> Attempt {
        match &self.hashes {
            &Hashes::Whole { signed_text } => Attempt { signer, signed_text, restored: None },
            Hashes::Unlinked { parts, signature } => {
                let links = guess.unwrap_or(Links::NONE);
                let linked = parts.link(&links);
                let signed_text = linked.signed_text();
                Attempt { signer, signed_text, restored: Some((links, linked.hash(signature))) }
            }
        }
    }

    fn verifies(&self, attempt: &Attempt, session: &Session) -> bool {
        let key = session.parties.all[usize::from(attempt.signer)].verifier.as_ref();
        key.is_some_and(|key| self.signs(key, &attempt.signed_text))
    }

    /// The proof that a signer and a guess give, if they are right.
    fn proof(&self, signer: u16, guess: Option<Links<Id>>, session: &Session) -> Option<Proof> {
        let links = guess.map(|guess| guess.map(|id| session.hash_of(id)));
        let is_this = |(attempt, _): &&(Attempt, bool)| {
            attempt.signer == signer && attempt.restored.map(|(links, _)| links) == links
        };
        let (restored, holds) = match self.ahead.as_deref().filter(is_this) {
            Some((attempt, holds)) => (attempt.restored, *holds),
            None => {
                let attempt = self.attempt(signer, links);
                (attempt.restored, self.verifies(&attempt, session))
            }
        };
        holds.then(|| Proof { signer, restored: guess.zip(restored.map(|(_, hash)| hash)) })
    }

    fn signs(&self, key: &VerifyingKey, text: &Digest) -> bool {
        self.signature().is_some_and(|signature| {
            let text = text.hex();
            let parts = [&b"session"[..], key.as_bytes(), &text, &signature.to_bytes()];
            remembered(&parts, || key.verify(&text, &signature).is_ok())
        })
    }

    fn signature(&self) -> Option<ed25519_dalek::Signature> {
        match &self.message.signature {
            Signature::Ed25519(bytes) => ed25519_dalek::Signature::from_slice(bytes).ok(),
            Signature::Other(_) => None,
        }
    }
}

/// How many guesses at omitted hashes to try.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Slight,
    Moderate,
    /// All guesses among the recent messages.
    Recent,
    /// Those, and the guesses that reach back to the start.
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
    pub past: Past,
    checks_left: usize,
}

impl Search {
    pub fn new() -> Self {
        Self {
            history: History::default(),
            past: Past::default(),
            checks_left: limits::SEARCH_START,
        }
    }

    pub fn earn(&mut self) {
        self.checks_left += limits::SEARCH_PER_MESSAGE;
    }

    pub fn is_exhausted(&self) -> bool {
        self.checks_left == 0
    }

    pub fn prove(&mut self, entry: &Incoming, effort: Effort, session: &Session) -> Option<Proof> {
        // If the look-ahead verified the signature, it is known to be well formed.
        if !entry.was_verified_ahead() && !entry.is_well_formed() {
            return None;
        }
        let checks_left = &mut self.checks_left;
        let mut attempt = |guesses: &[_]| try_guesses(entry, guesses, checks_left, session);
        let Some(payload) = entry.to_restore() else { return attempt(&[None]).ok()? };
        let likely = self.history.likely(payload);
        let firsts = (0..likely.len()).filter(|&at| !likely[..at].contains(&likely[at]));
        let copy = entry.as_written.and_then(|hash| self.past.of_copy(&hash));
        let first_round =
            Vec::from_iter(copy.into_iter().chain(firsts.map(|at| likely[at])).map(Some));
        let proof = attempt(&first_round).ok()?;
        if proof.is_some() || effort == Effort::Slight {
            return proof;
        }
        // Every key gets one round of guesses before any key gets the next.
        let mut tried = HashSet::from(likely);
        let mut round_of = |guesses: &mut dyn Iterator<Item = Links<Id>>| {
            Vec::from_iter(guesses.filter(|it| tried.insert(*it)).take(ROUND).map(Some))
        };
        let mut recent = self.history.unlikely(payload).fuse();
        let mut far = self.past.guesses(payload, self.history.usual_inputs(), session).fuse();
        let mut round = round_of(&mut recent);
        loop {
            let proof = attempt(&round).ok()?;
            if proof.is_some() || effort == Effort::Moderate {
                return proof;
            }
            round = if effort == Effort::Full { round_of(&mut far) } else { Vec::new() };
            round.extend(round_of(&mut recent));
            if round.is_empty() {
                return None;
            }
        }
    }
}

/// The search has used up its checks.
struct Exhausted;

fn try_guesses(
    entry: &Incoming,
    guesses: &[Option<Links<Id>>],
    checks_left: &mut usize,
    session: &Session,
) -> Result<Option<Proof>, Exhausted> {
    for signer in candidates(entry, session) {
        for &guess in guesses {
            *checks_left = checks_left.checked_sub(1).ok_or(Exhausted)?;
            if let Some(proof) = entry.proof(signer, guess, session) {
                return Ok(Some(proof));
            }
        }
    }
    Ok(None)
}

/// The keys that may have signed a message. A `SessionKey` is signed by the key that it carries.
pub(super) fn candidates<'a>(
    entry: &'a Incoming,
    session: &'a Session,
) -> impl Iterator<Item = u16> {
    let carried = match &entry.message.body {
        Body::Control(Action::SessionKey { key, .. }) => Some(key),
        _ => None,
    };
    session.parties.of(entry.message.side).iter().copied().filter(move |&index| {
        let party = &session.parties.all[usize::from(index)];
        party.verifier.is_some() && carried.is_none_or(|key| *key == party.key)
    })
}
