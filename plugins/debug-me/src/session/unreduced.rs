//! Signatures whose S is not reduced, which RFC 8032 forbids and the real client takes.
//!
//! Anyone can make one from a good signature, with no key. So in a developer's message, it is an
//! error only if the session rests on that message.

use std::collections::HashSet;

use conform_sdk::rule;
use curve25519_dalek::Scalar;

use super::record::Fate;
use super::state::Session;
use crate::message::{Action, Side, Signature};
use crate::place::Field;

/// The real client refuses an S that has any of these bits in its last byte.
const REFUSED_BITS: u8 = 0xE0;
const CAUSE: &str = "the signature's S is not reduced, which RFC 8032 forbids";

/// Reduces an S that the real client would take, and says whether that changed it.
pub fn reduce(signature: &mut Signature) -> bool {
    let Signature::Ed25519(bytes) = signature else { return false };
    let Some(Ok(s)) = bytes.get_mut(32..).map(<&mut [u8; 32]>::try_from) else { return false };
    let written = *s;
    if written[31] & REFUSED_BITS == 0 {
        *s = Scalar::from_bytes_mod_order(written).to_bytes();
    }
    *s != written
}

/// Reports these records, which are in order, once the user's answers are known.
pub fn settle(session: &mut Session, unreduced: &[usize]) {
    let mut said = HashSet::new();
    let mut harmless = Vec::new();
    for (index, record) in session.records.iter().enumerate().filter(|_| !unreduced.is_empty()) {
        let reason = match (record.action(), record.fate()) {
            (Some(Action::Chat { sender, text }), _) => {
                (!said.insert((record.signer.ok(), sender, text))).then_some("repeats earlier chat")
            }
            (Some(Action::SessionKey { key, .. }), _) => {
                let party = session.parties.find(Side::Developer, key);
                let party = party.map(|at| &session.parties.all[at]);
                party.and_then(|party| match party.announced_at < index {
                    true => Some("repeats a key"),
                    false => {
                        session.is_outsider(party).then_some("has a key that was not accepted")
                    }
                })
            }
            (_, Some(Fate::Rejected { .. })) => Some("was rejected"),
            _ => None,
        };
        harmless.push(reason);
    }
    for &index in unreduced {
        let (rule, message) = match harmless[index] {
            Some(reason) => (
                rule!("debug-me.signature.unreduced"),
                format!("{CAUSE}; anyone with the URL could have sent this, and it {reason}"),
            ),
            None => (rule!("debug-me.signature"), CAUSE.into()),
        };
        session.flag(index, Field::Signature, rule, message);
    }
}
