//! The user's answers to developers' keys, and who may therefore type.

use std::collections::HashSet;

use super::{Answer, Session};
use crate::message::{Action, Key, Side};
use crate::report::Field;
use crate::rules;

#[derive(Default)]
pub struct Admission {
    /// The parties already reported under a rule, which happens once.
    intruders: HashSet<(u16, &'static str)>,
    /// Whether an unreadable message may have announced or accepted a key.
    is_in_doubt: bool,
}

impl Admission {
    /// The record at `at` accepts `key`. If it does not verify, it has a finding already.
    pub fn accept(&self, session: &mut Session, at: usize, key: &Key) {
        let party = session.parties.find(Side::Developer, key);
        let party = party.map(|index| &mut session.parties.all[index]);
        let fault = match party {
            Some(party) => {
                party.answer = Answer::Accepted;
                (!party.claims_gpg)
                    .then(|| format!("the key of {party}, which has no GPG signature"))
            }
            None if session.is_partial || self.is_in_doubt => None,
            None => Some("a key that no developer announced".into()),
        };
        if let Some(fault) = fault.filter(|_| session.records[at].signer.is_some()) {
            let message = format!("the user accepts {fault}");
            session.flag(at, Field::Content, rules::BAD_ACCEPT, message);
        }
    }

    /// The key of the Entered at `index` must be accepted by now.
    pub fn check_input(&mut self, session: &mut Session, index: usize) {
        let record = &session.records[index];
        let (Some(signer), Some(party)) = (record.signer, session.author(record)) else {
            return;
        };
        let (rule, state) = match party.answer {
            Answer::Accepted => return,
            Answer::Withdrawn(since) if index < since => return,
            Answer::Withdrawn(_) => (rules::WITHDRAWN, "accepted but has since rejected"),
            Answer::Rejected => (rules::NOT_ACCEPTED, "rejected"),
            Answer::None => (rules::NOT_ACCEPTED, "had not accepted"),
        };
        if !self.is_in_doubt && self.intruders.insert((signer, rule)) {
            let message = format!("the first input from {party}, whose key the user {state}");
            session.flag(index, Field::Content, rule, message);
        }
    }

    /// Finds what was sent under a key that the user never accepted at all.
    pub fn check_outsiders(&mut self, session: &mut Session) {
        for index in 0..session.records.len() {
            let record = &session.records[index];
            let outsider = session.author(record);
            let outsider =
                outsider.filter(|it| it.side == Side::Developer && !it.answer.was_accepted());
            let (Some(signer), Some(party)) = (record.signer, outsider) else { continue };
            if record.activity().is_some() {
                self.check_input(session, index);
            } else if matches!(record.action(), Some(Action::Chat { .. }))
                && self.intruders.insert((signer, rules::OUTSIDER_CHAT))
            {
                let message = format!("chat from {party}, whose key the user never accepted");
                session.flag(index, Field::Content, rules::OUTSIDER_CHAT, message);
            }
        }
    }

    pub fn lose_track(&mut self) {
        self.is_in_doubt = true;
    }
}

/// The record at `at` rejects `key`.
pub fn reject(session: &mut Session, at: usize, key: &Key) {
    if let Some(index) = session.parties.find(Side::Developer, key) {
        let answer = &mut session.parties.all[index].answer;
        *answer = match *answer {
            Answer::Accepted => Answer::Withdrawn(at),
            Answer::None => Answer::Rejected,
            unchanged => unchanged,
        };
    }
}
