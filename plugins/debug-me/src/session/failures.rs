//! Tells a signature that is at fault from one that fails because of another message.

use conform_sdk::Finding;

use super::{Entry, Session};
use crate::message::{Side, Signature};
use crate::report::{Field, count};
use crate::rules;

/// After this many bad signatures in a row from one side, its key is the likelier fault.
const REPORTED_IN_A_ROW: usize = 3;
/// After this many, a long search for omitted hashes is not worth its time.
const SEARCHED_IN_A_ROW: usize = 4;
/// How many keys of the other side are tried, to say who signed in its place.
const IMPOSTORS_TRIED: usize = 4;

#[derive(Default)]
pub struct Failures {
    /// For each side, how many of its latest messages did not verify.
    in_a_row: [usize; 2],
    /// Whether an Activity's hash is lost, so that those after it cannot be restored either.
    is_chain_lost: bool,
    /// Whether a message could not be read, which may have announced a key.
    has_unreadable: bool,
    /// The first record that failed with no finding of its own, and how many did.
    unchecked: Option<(usize, usize)>,
}

impl Failures {
    /// Notes that the session's next message does not verify. Gives the reason, unless it follows
    /// from an earlier finding or from a missing direction of the wire.
    pub fn add(&mut self, entry: &Entry, session: &Session, has_bad_start: bool) -> Option<String> {
        let side = entry.message.side;
        self.in_a_row[side as usize] += 1;
        let in_a_row = self.in_a_row[side as usize];
        let may_lack_key = self.has_unreadable && entry.message.body.name() != "SessionKey";
        let is_consequence = match (side, session.parties.of(side)) {
            (Side::Developer, _) if may_lack_key => true,
            (Side::User, []) => has_bad_start,
            (Side::Developer, []) => in_a_row > 1 || self.has_unreadable,
            _ if entry.needs_restoring() => self.is_chain_lost || session.is_partial,
            _ => in_a_row > REPORTED_IN_A_ROW,
        };
        self.is_chain_lost |= entry.needs_restoring();
        if !entry.is_well_formed() {
            return Some(explain_form(&entry.message.signature));
        }
        if is_consequence {
            self.unchecked.get_or_insert((session.records.len(), 0)).1 += 1;
            return None;
        }
        Some(explain(entry, session))
    }

    pub fn end_run(&mut self, side: Side) {
        self.in_a_row[side as usize] = 0;
    }

    pub fn add_unreadable(&mut self) {
        self.has_unreadable = true;
        self.is_chain_lost = true;
    }

    pub fn is_hopeless(&self, side: Side) -> bool {
        self.in_a_row[side as usize] >= SEARCHED_IN_A_ROW
    }

    /// Whether the input is already faulty, or known to be incomplete.
    pub fn are_expected(&self, session: &Session) -> bool {
        self.is_chain_lost || session.is_partial || self.unchecked.is_some()
    }

    /// The note that stands for all the failures that got no finding.
    pub fn unchecked(&self, session: &Session) -> Option<Finding> {
        let (first, number) = self.unchecked?;
        let cause = match session.is_partial {
            true => "the chain hashes depend on the other direction",
            false => "an earlier key or message is at fault",
        };
        let number = count(number, "signature");
        let message = format!("{number} from here on could not be checked: {cause}");
        Some(session.records[first].finding(Field::Signature, rules::UNCHECKED, message))
    }
}

fn explain_form(signature: &Signature) -> String {
    match signature {
        Signature::Other(_) => "an OtherSignature, expected an Ed25519Signature".into(),
        Signature::Ed25519(bytes) if bytes.len() != 64 => {
            format!("a signature of {} bytes, expected 64", bytes.len())
        }
        Signature::Ed25519(_) => "the signature is damaged: no key could verify it".into(),
    }
}

fn explain(entry: &Entry, session: &Session) -> String {
    let (side, name) = (entry.message.side, entry.message.body.name());
    let others = session.parties.all.iter().filter(|party| party.side != side);
    let impostor = others
        .take(IMPOSTORS_TRIED)
        .find(|party| party.verifier.iter().any(|key| entry.is_signed_by(key)));
    let expected = match side {
        _ if name == "SessionKey" => "the key that it carries",
        Side::User => "the user's key",
        Side::Developer => "any developer's key announced before it",
    };
    match impostor {
        Some(party) => format!("this {name} is given as the {side}'s, but its signer is: {party}"),
        None if entry.needs_restoring() => format!(
            "no recent chain hashes make this {name} verify under {expected}: it was changed, or \
             a message that it builds on is missing"
        ),
        None => format!("this {name} does not verify under {expected}"),
    }
}
