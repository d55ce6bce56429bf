//! The user's answers to developers' keys, and who may therefore type.

use std::collections::HashSet;

use conform_sdk::rule;

use super::excuse::Excuse;
use super::parties::Answer;
use super::state::{RELAYED, Session};
use crate::message::{Action, Key, Side};
use crate::place::Field;

#[derive(Default)]
pub struct Admission {
    /// The parties already reported under each rule, so that each is reported once.
    reported: HashSet<(u16, &'static str)>,
    /// Set after an unreadable message, which may have announced or accepted a key.
    pub unreadable: Option<Excuse>,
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
            None if session.missing_direction.or(self.unreadable).is_some() => None,
            None => Some("a key that no developer announced".into()),
        };
        if let Some(fault) = fault.filter(|_| session.records[at].signer.is_ok()) {
            let message = format!("the user accepts {fault}");
            session.flag(at, Field::Content, rule!("debug-me.bad-accept"), message);
        }
    }

    /// The key of the Entered at `index` must be accepted by now.
    pub fn check_input(&mut self, session: &mut Session, index: usize, is_taken: bool) {
        let record = &session.records[index];
        let (Ok(signer), Some(party)) = (record.signer, session.author(record)) else {
            return;
        };
        let (rule, state) = match party.answer {
            Answer::Accepted => return,
            Answer::Withdrawn(since) if index < since => return,
            Answer::Withdrawn(_) => {
                (rule!("debug-me.not-accepted.withdrawn"), "accepted but has since rejected")
            }
            Answer::Rejected => (rule!("debug-me.not-accepted"), "rejected"),
            Answer::None => (rule!("debug-me.not-accepted"), "had not accepted"),
        };
        if self.unreadable.is_none() && self.reported.insert((signer, rule)) {
            let mut message = format!("the first input from {party}, whose key the user {state}");
            message.extend((session.is_servers_log && !is_taken).then_some(RELAYED));
            session.flag(index, Field::Content, rule, message);
        }
    }

    /// Finds what was sent under a key that the user never accepted at all.
    pub fn check_outsiders(&mut self, session: &mut Session) {
        let tail = session.tail();
        for index in 0..session.records.len() {
            let record = &session.records[index];
            let outsider = session.author(record).filter(|party| session.is_outsider(party));
            let (Ok(signer), Some(party)) = (record.signer, outsider) else { continue };
            if record.activity().is_some() && index >= tail && party.answer == Answer::None {
                // A developer's client can log its input just before the answer that released it.
                let rule = rule!("debug-me.chain.cut");
                if self.reported.insert((signer, rule)) {
                    let message = format!("the log ends before the user answers {party}'s key");
                    session.flag(index, Field::Content, rule, message);
                }
            } else if record.activity().is_some() {
                // Input that the user took has been reported by now.
                self.check_input(session, index, false);
            } else if matches!(record.action(), Some(Action::Chat { .. }))
                && self.reported.insert((signer, rule!("debug-me.role.outsider-chat")))
            {
                let message = format!("chat from {party}, whose key the user never accepted");
                session.flag(index, Field::Content, rule!("debug-me.role.outsider-chat"), message);
            }
        }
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
