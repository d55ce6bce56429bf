//! Replays the user's messages, which alone say what was accepted and when.
//!
//! An Entered counts as accepted just before the first message of the user's that builds on it.
//! That makes the verdict the same for the user's, a developer's and the server's log.

use super::admission::{self, Admission};
use super::developer::Developer;
use super::user::{Refusal, User};
use super::{Content, Fate, Id, Session, Slot};
use crate::message::{Action, Links, Payload, Side};
use crate::report::{Field, quote_bytes};
use crate::rules;

pub fn check(session: &mut Session) {
    let mut walk = Walk {
        session,
        user: User::default(),
        developer: Developer::default(),
        admission: Admission::default(),
        doubt: Doubt::default(),
        at: 0,
        stale_input: None,
    };
    for index in 0..walk.session.records.len() {
        walk.at = index;
        walk.step();
    }
    walk.admission.check_outsiders(walk.session);
}

struct Walk<'a, 'b> {
    session: &'a mut Session<'b>,
    user: User,
    developer: Developer,
    admission: Admission,
    doubt: Doubt,
    /// The record being replayed.
    at: usize,
    /// The last wrong `prevEntered` of a Seen, which the next ones will repeat.
    stale_input: Option<Option<Id>>,
}

/// What a fault has made unknowable. Checks that depend on it stay silent, so that it gets one
/// finding. Doubt only ever follows an error, or the absence of a direction of the wire.
#[derive(Default)]
struct Doubt {
    last_seen: bool,
    last_entered: bool,
    /// Output may be missing after any turn before this one.
    output_before_turn: u32,
    /// The user's messages are out of order, up to this record.
    order_until: Option<usize>,
}

impl Walk<'_, '_> {
    fn step(&mut self) {
        let record = &self.session.records[self.at];
        let is_authentic = record.signer.is_some();
        let was_out_of_order = self.is_out_of_order();
        match (&record.content, record.side) {
            (Content::Unreadable, _) => {
                self.admission.lose_track();
                self.lose_track();
            }
            (_, Side::Developer) => {}
            (Content::Stray(_), _) if is_authentic => {}
            (Content::Stray(_), _) => self.lose_track(),
            (Content::Activity(seen), _) => self.seen(seen.id, seen.links),
            (Content::Control(action), _) => match **action {
                Action::KeyAccepted(key) => self.admission.accept(self.session, self.at, &key),
                Action::KeyRejected(key) if is_authentic => {
                    admission::reject(self.session, self.at, &key)
                }
                Action::EnteredRejected { entered, last_accepted } if is_authentic => {
                    let last_accepted = last_accepted.map(|hash| self.session.intern(hash));
                    let entered = self.session.intern(entered);
                    self.entered_rejected(entered, last_accepted);
                }
                Action::SessionKey { .. } if self.at > 0 => self.lose_track(),
                _ => {}
            },
        }
        if was_out_of_order {
            self.lose_track();
        }
    }

    fn seen(&mut self, id: Id, links: Links<Id>) {
        self.accept_through(links.entered);
        self.accept_through(links.activity);
        let is_premature = self.names_later_seen(links.activity);
        let is_fork =
            !is_premature && !self.doubt.last_seen && !self.developer.allows(links.activity);
        if is_fork {
            let allowed = self.developer.allowed().map(|link| self.session.describe(link));
            let allowed = allowed.collect::<Vec<_>>().join(" or ");
            let found = self.session.describe(links.activity);
            let message = format!("prevActivity is {found}, expected {allowed}");
            self.flag_order(self.at, Field::PrevActivity, rules::SEEN_CHAIN, message);
        } else if let Some(message) = self.wrong_last_entered("prevEntered", links.entered)
            && self.stale_input.replace(links.entered) != Some(links.entered)
        {
            self.flag_order(self.at, Field::PrevEntered, rules::STALE_INPUT, message);
        }
        let record = &self.session.records[self.at];
        self.user.send_seen(id, record.activity().map_or(&[], |seen| seen.payload.data()));
        self.developer.accept_seen(id);
        self.doubt.last_seen = false;
        if is_fork {
            self.lose_track();
        }
    }

    /// Puts an Entered on the timeline, after those of its ancestors that are not there yet.
    fn accept_through(&mut self, mut link: Option<Id>) {
        let mut unlisted = Vec::new();
        while let Some(id) = link.filter(|id| self.user.turn_of(*id).is_none()) {
            let Some(index) = self.session.find(id) else {
                self.lose_track();
                break;
            };
            let record = &self.session.records[index];
            let Some(entered) = record.activity().filter(|_| record.side == Side::Developer) else {
                break;
            };
            unlisted.push((index, id, entered.links, entered.fate));
            link = entered.links.entered;
        }
        for (index, id, links, fate) in unlisted.into_iter().rev() {
            self.admission.check_input(self.session, index);
            if let Fate::Rejected { by } = fate {
                let entered = self.session.describe(Some(id));
                let place = self.session.records[by as usize].place;
                let message = format!("this builds on {entered}, which was rejected at {place}");
                self.session.flag(self.at, Field::Content, rules::REJECTION, message);
            } else {
                self.check_entered(index, links);
            }
            self.set_fate(index, Fate::Accepted { by: self.at as u32, turn: self.user.turns() });
            self.user.accept_entered(id);
            self.developer.entered_accepted(id);
            self.doubt.last_entered = false;
        }
    }

    fn check_entered(&mut self, index: usize, links: Links<Id>) {
        let accepted_at = self.session.records[self.at].place;
        if links.activity.is_some_and(|id| self.session.find(id).is_none()) {
            self.lose_track();
        } else if !self.names_later_seen(links.activity)
            && let Some((field, cause)) = self.echo_fault(index, links.activity)
        {
            let message =
                format!("{cause}; yet the user accepted this input, as {accepted_at} shows");
            self.flag_order(index, field, rules::ECHO, message);
        }
        if let Some(message) = self.wrong_last_entered("prevEntered", links.entered) {
            self.flag_order(index, Field::PrevEntered, rules::PREV_ENTERED, message);
        }
    }

    fn echo_fault(&self, index: usize, prev: Option<Id>) -> Option<(Field, String)> {
        let Payload::Entered { echo, .. } = &self.session.records[index].activity()?.payload else {
            return None;
        };
        let refusal = self.user.check_prev_activity(prev, echo).err()?;
        let named = self.session.describe(prev);
        match refusal {
            Refusal::NotOnTimeline => {
                let cause = format!("prevActivity is {named}, expected a Seen or accepted input");
                Some((Field::PrevActivity, cause))
            }
            Refusal::Unechoed(_) if self.user.turn_of(prev?)? < self.doubt.output_before_turn => {
                None
            }
            Refusal::Unechoed(output) => {
                let (echo, output) = (quote_bytes(echo), quote_bytes(output));
                let cause = format!("echoData is {echo}, but the output since {named} is {output}");
                Some((Field::Content, cause))
            }
        }
    }

    fn wrong_last_entered(&self, name: &str, found: Option<Id>) -> Option<String> {
        let expected = self.user.last_entered();
        (found != expected && !self.doubt.last_entered).then(|| {
            let found = self.session.describe(found);
            match expected {
                Some(_) => {
                    let expected = self.session.describe(expected);
                    format!("{name} is {found}, expected {expected}, the last one accepted")
                }
                None => format!("{name} is {found}, expected null: no input was accepted before"),
            }
        })
    }

    /// Reports that the current message depends on a Seen that the user has yet to send.
    fn names_later_seen(&mut self, link: Option<Id>) -> bool {
        let index = link.and_then(|id| self.session.find(id));
        let is_later_seen =
            |at: &usize| *at > self.at && self.session.records[*at].side == Side::User;
        let Some(index) = index.filter(is_later_seen) else { return false };
        let message = format!("this builds on {}, which comes later", self.session.describe(link));
        self.flag_order(self.at, Field::PrevActivity, rules::SEEN_CHAIN, message);
        self.doubt.order_until = self.doubt.order_until.max(Some(index));
        true
    }

    fn entered_rejected(&mut self, entered: Id, last_accepted: Option<Id>) {
        if self.is_absent(last_accepted) {
            let found = self.session.describe(last_accepted);
            self.flag_rejection(format!("enteredLastAccepted is {found}"));
        }
        self.accept_through(last_accepted);
        if let Some(message) = self.wrong_last_entered("enteredLastAccepted", last_accepted) {
            self.flag_rejection(message);
        }
        let named = self.session.describe(Some(entered));
        match self.session.find(entered) {
            None if !self.is_absent(Some(entered)) => {}
            Some(index) if self.session.records[index].side == Side::Developer => {
                if self.user.turn_of(entered).is_some() {
                    self.flag_rejection(format!("this rejects {named}, which was accepted"));
                } else {
                    self.set_fate(index, Fate::Rejected { by: self.at as u32 });
                }
            }
            _ => self.flag_rejection(format!("this rejects {named}, expected a logged Entered")),
        }
    }

    /// Whether a hash names nothing, and no damage or missing direction explains that.
    fn is_absent(&self, link: Option<Id>) -> bool {
        let is_excused = self.session.is_partial || self.session.has_damage;
        !is_excused && link.is_some_and(|id| self.session.hashes[id.0 as usize] == Slot::Missing)
    }

    fn set_fate(&mut self, index: usize, fate: Fate) {
        if let Content::Activity(entered) = &mut self.session.records[index].content {
            entered.fate = fate;
        }
    }

    fn lose_track(&mut self) {
        self.doubt.last_seen = true;
        self.doubt.last_entered = true;
        self.doubt.output_before_turn = self.user.turns();
    }

    fn is_out_of_order(&self) -> bool {
        self.doubt.order_until.is_some_and(|until| self.at <= until)
    }

    fn flag_rejection(&mut self, message: String) {
        self.flag_order(self.at, Field::Content, rules::REJECTION, message);
    }

    /// Reports a finding that holds only if the user's messages are in order.
    fn flag_order(&mut self, index: usize, field: Field, rule: &'static str, message: String) {
        if !self.is_out_of_order() {
            self.session.flag(index, field, rule, message);
        }
    }
}
