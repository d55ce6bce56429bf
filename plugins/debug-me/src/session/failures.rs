//! Decides whether a bad signature is a fault of its own, or the result of an earlier one.

use conform_sdk::text::count;
use conform_sdk::{Finding, rule};

use super::excuse::Excuse;
use super::search::Incoming;
use super::state::Session;
use crate::message::{Side, Signature};
use crate::place::Field;

/// After this many bad signatures in a row from one side, its key is the likelier fault.
const REPORTED_IN_A_ROW: usize = 3;
/// After this many, a long search for omitted hashes is not worth its time.
const SEARCHED_IN_A_ROW: usize = 4;
/// How many keys of the other side are tried, to say who signed in its place.
const IMPOSTORS_TRIED: usize = 4;

#[derive(Default)]
pub struct Failures {
    /// For each side, how many of its latest messages did not verify, and the last one's excuse.
    runs: [Option<(usize, Excuse)>; 2],
    /// Set once an Activity's hash is lost, so that those after it cannot be restored either.
    lost_hash: Option<Excuse>,
    /// Set after an unreadable message, which may have announced a key.
    unreadable: Option<Excuse>,
    /// The first record that failed with no finding of its own, and how many did.
    unchecked: Option<(usize, usize)>,
}

impl Failures {
    /// Handles a message that does not verify. It is reported, and `fault` is set, unless it fails
    /// because of an earlier error or a missing direction of the wire.
    pub fn add(&mut self, entry: &Incoming, session: &Session, fault: &mut Option<&str>) -> Excuse {
        let earlier = self.earlier_cause(entry, session);
        if earlier.is_some() {
            self.unchecked.get_or_insert((session.records.len(), 0)).1 += 1;
        }
        let excuse = earlier.unwrap_or_else(|| {
            let rule = rule!("debug-me.signature");
            fault.get_or_insert(rule);
            let error = entry.finding(Field::Signature, rule, explain(entry, session));
            Excuse::report(&session.reporter, error)
        });
        let run = &mut self.runs[entry.message.side as usize];
        *run = Some((run.map_or(1, |(length, _)| length + 1), excuse));
        if entry.needs_restoring() {
            self.lost_hash = Some(excuse);
        }
        excuse
    }

    fn earlier_cause(&self, entry: &Incoming, session: &Session) -> Option<Excuse> {
        let side = entry.message.side;
        let may_lack_key = self.unreadable.is_some() && entry.message.body.name() != "SessionKey";
        match (side, session.parties.of(side)) {
            _ if !entry.is_well_formed() => None,
            (Side::Developer, _) if may_lack_key => self.unreadable,
            (Side::User, []) => session.bad_start,
            (Side::Developer, []) => self.run_of(side, 1).or(self.unreadable),
            _ if entry.needs_restoring() => self.lost_hash.or(session.missing_direction),
            // This message needs nothing from the other direction, so only an error excuses it.
            _ => self.run_of(side, REPORTED_IN_A_ROW).filter(Excuse::is_error),
        }
    }

    /// `Some` if at least `length` of a side's latest messages did not verify.
    fn run_of(&self, side: Side, length: usize) -> Option<Excuse> {
        self.runs[side as usize].filter(|(found, _)| *found >= length).map(|(_, excuse)| excuse)
    }

    pub fn end_run(&mut self, side: Side) {
        self.runs[side as usize] = None;
    }

    pub fn add_unreadable(&mut self, excuse: Excuse) {
        (self.unreadable, self.lost_hash) = (Some(excuse), Some(excuse));
    }

    pub fn keeps_failing(&self, side: Side) -> bool {
        self.run_of(side, SEARCHED_IN_A_ROW).is_some()
    }

    /// Whether the input is already faulty, or known to be incomplete.
    pub fn are_expected(&self, session: &Session) -> bool {
        self.lost_hash.or(session.missing_direction).is_some() || self.unchecked.is_some()
    }

    pub fn count_unchecked(&self) -> usize {
        self.unchecked.map_or(0, |(_, number)| number)
    }

    /// The note that stands for all the failures that got no finding.
    pub fn unchecked(&self, session: &Session) -> Option<Finding> {
        let (first, number) = self.unchecked?;
        let cause = match session.missing_direction {
            Some(_) => "the chain hashes depend on the other direction",
            None => "an earlier key or message is at fault",
        };
        let number = count(number, "signature");
        let message = format!("{number} from here on could not be checked: {cause}");
        let rule = rule!("debug-me.signature.unchecked");
        Some(session.records[first].finding(Field::Signature, rule, message))
    }
}

fn explain(entry: &Incoming, session: &Session) -> String {
    if !entry.is_well_formed() {
        return match &entry.message.signature {
            Signature::Other(_) => "an OtherSignature, expected an Ed25519Signature".into(),
            Signature::Ed25519(bytes) if bytes.len() != 64 => {
                format!("a signature of {} bytes, expected 64", bytes.len())
            }
            Signature::Ed25519(_) => "the signature is damaged: no key could verify it".into(),
        };
    }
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
