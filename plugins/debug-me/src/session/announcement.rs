//! The rules for a `SessionKey` message.
//!
//! Anyone with the session's URL can announce a key, and the user logs it. So a fault in a
//! developer's key waits for the user's answer, and is an error only if the user accepts the key.

use conform_sdk::text::quote_bytes;
use conform_sdk::{Error, rule};
use ed25519_dalek::VerifyingKey;

use super::excuse::Scope;
use super::record::Content;
use super::state::Session;
use crate::message::{Action, Gpg, Key, Side, VERSION};
use crate::openpgp;
use crate::place::Field;

/// The faults that wait, each with the index of its record and of its party.
#[derive(Default)]
pub struct Announcements(Vec<(usize, usize, Fault)>);

enum Fault {
    WeakKey,
    BadGpg(String),
    UnsupportedGpg(String),
}

impl Announcements {
    /// Judges the record at `index`, if it announces a key.
    pub fn check(&mut self, session: &mut Session, index: usize, logged_at: Option<f64>) {
        let record = &mut session.records[index];
        let Content::Control(action) = &mut record.content else { return };
        let Action::SessionKey { key, gpg, version } = &mut **action else { return };
        let (side, gpg) = (record.side, gpg.take());
        let Some(party) = session.parties.find(side, key) else { return };
        session.parties.all[party].claims_gpg |= gpg.is_some();
        if record.signer.is_err() {
            return;
        }
        if version != VERSION.as_bytes() {
            let rule = if side == Side::User {
                rule!("debug-me.version")
            } else {
                rule!("debug-me.version.developer")
            };
            let found = quote_bytes(version);
            let message = format!("the {side} announces version {found}, expected `{VERSION}`");
            session.flag(index, Field::Content, rule, message);
        }
        if session.parties.all[party].verifier.as_ref().is_some_and(VerifyingKey::is_weak) {
            self.0.push((index, party, Fault::WeakKey));
        }
        let fault = gpg.and_then(|gpg| check_gpg(session, index, party, &gpg, logged_at).err());
        session.parties.all[party].has_unsupported_gpg |=
            matches!(fault, Some(Fault::UnsupportedGpg(_)));
        self.0.extend(fault.map(|fault| (index, party, fault)));
    }

    /// Reports the faults, now that the user's answers are known.
    pub fn settle(self, session: &mut Session) {
        for (index, party, fault) in self.0 {
            let is_relied_on = is_relied_on(session, index, party, &fault);
            let (rule, cause) = match fault {
                Fault::WeakKey => {
                    let cause = "the session key has small order, so anyone can sign with it";
                    (rule!("debug-me.signature.weak-key"), cause.into())
                }
                Fault::BadGpg(cause) => (rule!("debug-me.gpg"), cause),
                Fault::UnsupportedGpg(cause) if is_relied_on => {
                    let place = session.records[index].place;
                    session.unsupported_key.get_or_insert(format!("{place}: {cause}"));
                    continue;
                }
                Fault::UnsupportedGpg(cause) => (rule!("debug-me.outsider.unchecked"), cause),
            };
            let rule = match rule {
                _ if is_relied_on => {
                    session.flag(index, Field::Content, rule, cause);
                    continue;
                }
                rule!("debug-me.outsider.unchecked") => rule,
                _ => rule!("debug-me.outsider"),
            };
            let party = &session.parties.all[party];
            let message = format!("{party} sent this, and the user did not accept it: {cause}");
            session.flag(index, Field::Content, rule, message);
        }
    }
}

fn check_gpg(
    session: &mut Session,
    index: usize,
    party: usize,
    gpg: &Gpg,
    logged_at: Option<f64>,
) -> Result<(), Fault> {
    let verified = openpgp::verify(gpg, &session.parties.all[party].key, logged_at);
    let openpgp::Verified { signer, problem, flaw } = verified.map_err(|error| match error {
        Error::Invalid(cause) => Fault::BadGpg(cause),
        other => Fault::UnsupportedGpg(other.to_string()),
    })?;
    if let Some((part, flaw)) = flaw {
        let message = format!("the armour of the GPG {part} has {flaw}");
        session.flag(index, Field::Content, rule!("debug-me.gpg.armour"), message);
    }
    if let Some(problem) = problem {
        let message = format!("the signature of {} holds, but {problem}", signer.fingerprint);
        session.flag(index, Field::Content, rule!("debug-me.gpg.validity"), message);
    }
    let signers = &mut session.parties.all[party].signers;
    if !signers.contains(&signer) {
        signers.push(signer);
    }
    Ok(())
}

/// Whether the session rests on the announcement at `index`, or may do so for all that is known.
fn is_relied_on(session: &Session, index: usize, party: usize, fault: &Fault) -> bool {
    let party = &session.parties.all[party];
    if party.side == Side::User || session.scope == Scope::DevelopersOnly {
        return true;
    }
    // A key can be announced again, and the good announcement be the one that is accepted.
    let has_good_one = !party.signers.is_empty() && !matches!(fault, Fault::WeakKey);
    party.answer.was_accepted() && (!has_good_one || is_accepted_next(session, index, &party.key))
}

fn is_accepted_next(session: &Session, index: usize, key: &Key) -> bool {
    let from_user = session.records[index..].iter().filter(|record| record.side == Side::User);
    let mut answers = from_user.filter_map(|record| match record.action()? {
        Action::KeyAccepted(answered) if answered == key => Some(true),
        Action::KeyRejected(answered) if answered == key => Some(false),
        _ => None,
    });
    answers.next() == Some(true)
}
