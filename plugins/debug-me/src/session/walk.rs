//! Replays the user's messages, which alone say what was accepted and when.
//!
//! An Entered counts as accepted just before the first message of the user's that builds on it.
//! That makes the verdict the same for the user's, a developer's and the server's log.
//! This implements the rule `debug-me.chain.logging-order`.

use conform_sdk::rule;

use super::admission::{self, Admission};
use super::developer::Developer;
use super::excuse::Excuse;
use super::record::{Content, Fate, Id, Record};
use super::replays::{self, Replays};
use super::state::{Session, Slot};
use super::unanswered;
use super::user::{Refusal, User};
use crate::escape::quote_data;
use crate::message::{Action, Links, Payload, Side};
use crate::place::Field;

pub fn check(session: &mut Session) {
    let hashes = session.missing_direction.or(session.records.iter().find_map(Record::damage));
    let mut walk = Walk {
        replays: Replays::of(session),
        session,
        user: User::default(),
        developer: Developer::default(),
        admission: Admission::default(),
        unknowns: Unknowns { hashes, ..Unknowns::default() },
        at: 0,
        stale_input: None,
    };
    for index in 0..walk.session.records.len() {
        walk.at = index;
        walk.step();
    }
    walk.admission.check_outsiders(walk.session);
    // After a fault, or in one direction, the timeline is not known well enough.
    if hashes.is_none() && walk.unknowns.output.is_none() {
        unanswered::mark_dropped(walk.session, &walk.user);
    }
    replays::check(walk.session);
}

struct Walk<'a, 'b> {
    session: &'a mut Session<'b>,
    user: User,
    developer: Developer,
    admission: Admission,
    replays: Replays,
    unknowns: Unknowns,
    /// The record being replayed.
    at: usize,
    /// The last wrong `prevEntered` of a Seen, which the next ones will repeat.
    stale_input: Option<Option<Id>>,
}

/// What a fault has made unknowable. The checks that depend on it are skipped.
#[derive(Default)]
struct Unknowns {
    last_seen: Option<Excuse>,
    last_entered: Option<Excuse>,
    /// Output may be missing after any turn before this one.
    output: Option<(u32, Excuse)>,
    /// The user's messages are out of order, up to this record.
    order: Option<(usize, Excuse)>,
    /// A damaged message, or one in the missing direction, may have any unknown hash.
    hashes: Option<Excuse>,
}

impl Walk<'_, '_> {
    fn step(&mut self) {
        let record = &self.session.records[self.at];
        let (unverified, out_of_order) = (record.signer.err(), self.out_of_order());
        match (&record.content, record.side) {
            (Content::Unreadable, _) => {
                self.admission.unreadable = unverified;
                self.lose_track(unverified);
            }
            (_, Side::Developer) | (Content::Copy(..) | Content::Unplaced(..), _) => {}
            (Content::Unchained(_), _) => self.lose_track(unverified),
            (Content::Activity(seen), _) => self.seen(seen.id, seen.links),
            (Content::Control(action), _) => match **action {
                Action::KeyAccepted(key) => self.admission.accept(self.session, self.at, &key),
                Action::SessionKey { .. } if self.at > 0 => self.lose_track(self.session.bad_start),
                _ if unverified.is_some() => {}
                Action::KeyRejected(key) => admission::reject(self.session, self.at, &key),
                Action::EnteredRejected { entered, last_accepted } => {
                    let last_accepted = last_accepted.map(|hash| self.session.intern(hash));
                    let entered = self.session.intern(entered);
                    self.entered_rejected(entered, last_accepted);
                }
                _ => {}
            },
        }
        self.lose_track(out_of_order);
    }

    fn seen(&mut self, id: Id, links: Links<Id>) {
        self.accept_through(links.entered);
        self.accept_through(links.activity);
        let excuse = self.check_not_premature(links.activity).or(self.unknowns.last_seen);
        let mut fork = None;
        if excuse.is_none() && !self.developer.allows(links.activity) {
            let allowed = self.developer.allowed().map(|link| self.session.describe(link));
            let allowed = allowed.collect::<Vec<_>>().join(" or ");
            let found = self.session.describe(links.activity);
            let message = format!("prevActivity is {found}, expected {allowed}");
            let rule = rule!("debug-me.seen-chain");
            fork = Some(self.flag_order(self.at, Field::PrevActivity, rule, message));
        } else if let Some(message) = self.wrong_last_entered("prevEntered", links.entered)
            && self.stale_input.replace(links.entered) != Some(links.entered)
            && self.out_of_order().is_none()
        {
            let rule = rule!("debug-me.seen-chain.stale-input");
            self.session.flag(self.at, Field::PrevEntered, rule, message);
        }
        let record = &self.session.records[self.at];
        self.user.send_seen(id, record.activity().map_or(&[], |seen| seen.payload.data()));
        self.developer.accept_seen(id);
        self.unknowns.last_seen = None;
        self.lose_track(fork);
    }

    /// Puts an Entered on the timeline, after those of its ancestors that are not there yet.
    fn accept_through(&mut self, mut link: Option<Id>) {
        let mut unlisted = Vec::new();
        while let Some(id) = link.filter(|id| self.user.turn_of(*id).is_none()) {
            let Some(index) = self.session.find(id) else {
                self.lose_track(self.why_missing(id));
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
            self.admission.check_input(self.session, index, true);
            let is_rejected = matches!(fate, Fate::Rejected { .. });
            let resent = if is_rejected { self.replays.answer(id, self.at) } else { None };
            if let (Fate::Rejected { by }, None) = (fate, resent) {
                let entered = self.session.describe(Some(id));
                let place = self.session.records[by as usize].place;
                let message = format!("this builds on {entered}, which was rejected at {place}");
                self.session.flag(self.at, Field::Content, rule!("debug-me.rejection"), message);
            } else {
                self.check_entered(index, links);
            }
            let fate = Fate::Accepted { by: self.at as u32, turn: self.user.turns() };
            self.session.records[resent.unwrap_or(index)].set_fate(fate);
            self.user.accept_entered(id);
            self.developer.entered_accepted(id);
            self.unknowns.last_entered = None;
        }
    }

    fn check_entered(&mut self, index: usize, links: Links<Id>) {
        let accepted_at = self.session.records[self.at].place;
        if let Some(Payload::Entered { echo, .. }) =
            self.session.records[index].activity().map(|it| &it.payload)
            && self.user.ignores_echo(links.activity, echo)
        {
            self.session.ignored_echoes.get_or_insert((index, 0)).1 += 1;
        }
        let missing = links.activity.and_then(|id| self.why_missing(id));
        self.lose_track(missing);
        if missing.or_else(|| self.check_not_premature(links.activity)).is_none()
            && let Some((field, cause)) = self.echo_fault(index, links.activity)
        {
            let message =
                format!("{cause}; yet the user accepted this input, as {accepted_at} shows");
            self.flag_order(index, field, rule!("debug-me.echo"), message);
        }
        if let Some(message) = self.wrong_last_entered("prevEntered", links.entered) {
            self.flag_order(index, Field::PrevEntered, rule!("debug-me.prev-entered"), message);
        }
    }

    fn echo_fault(&self, index: usize, prev: Option<Id>) -> Option<(Field, String)> {
        let Payload::Entered { echo, .. } = &self.session.records[index].activity()?.payload else {
            return None;
        };
        let refusal = self.user.check_prev_activity(prev, echo).err()?;
        let named = self.session.describe(prev);
        let is_before = |(turn, _)| prev.and_then(|id| self.user.turn_of(id)) < Some(turn);
        match refusal {
            Refusal::NotOnTimeline => {
                let cause = format!("prevActivity is {named}, expected a Seen or accepted input");
                Some((Field::PrevActivity, cause))
            }
            Refusal::Unechoed(_) if self.unknowns.output.is_some_and(is_before) => None,
            Refusal::Unechoed(output) => {
                let (echo, output) = (quote_data(echo), quote_data(output));
                let cause = format!("echoData is {echo}, but the output since {named} is {output}");
                Some((Field::Content, cause))
            }
        }
    }

    fn wrong_last_entered(&self, name: &str, found: Option<Id>) -> Option<String> {
        let expected = self.user.last_entered();
        (found != expected && self.unknowns.last_entered.is_none()).then(|| {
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

    /// Reports the current message if it builds on a Seen that the user has yet to send.
    fn check_not_premature(&mut self, link: Option<Id>) -> Option<Excuse> {
        let index = link.and_then(|id| self.session.find(id));
        let is_later_seen =
            |at: &usize| *at > self.at && self.session.records[*at].side == Side::User;
        let index = index.filter(is_later_seen)?;
        let message = format!("this builds on {}, which comes later", self.session.describe(link));
        let excuse =
            self.flag_order(self.at, Field::PrevActivity, rule!("debug-me.seen-chain"), message);
        let until = self.unknowns.order.map_or(index, |(until, _)| until.max(index));
        self.unknowns.order = Some((until, excuse));
        Some(excuse)
    }

    fn entered_rejected(&mut self, entered: Id, last_accepted: Option<Id>) {
        let is_missing =
            |id: &Id| self.session.find(*id).is_none() && self.unknowns.hashes.is_none();
        if let Some(id) = last_accepted.filter(is_missing) {
            let found = self.session.describe(last_accepted);
            let excuse = self.flag_rejection(format!("enteredLastAccepted is {found}"));
            self.session.excuse_missing(id, Some(excuse));
        }
        self.accept_through(last_accepted);
        if let Some(message) = self.wrong_last_entered("enteredLastAccepted", last_accepted) {
            self.flag_rejection(message);
        }
        let named = self.session.describe(Some(entered));
        let is_input = |index: usize| self.session.records[index].side == Side::Developer;
        let fault = match self.session.find(entered) {
            None if self.unknowns.hashes.is_some() => return,
            found if !found.is_some_and(is_input) => "expected a logged Entered",
            found => {
                let fate = found.and_then(|index| self.session.records[index].fate());
                let rejected = match fate {
                    Some(Fate::Unanswered) => found,
                    _ => self.replays.answer(entered, self.at),
                };
                match rejected {
                    Some(index) => {
                        let fate = Fate::Rejected { by: self.at as u32 };
                        return self.session.records[index].set_fate(fate);
                    }
                    None if self.user.turn_of(entered).is_none() => return,
                    None => "which was accepted",
                }
            }
        };
        self.flag_rejection(format!("this rejects {named}, {fault}"));
    }

    /// The excuse for a hash that no authentic Activity has.
    fn why_missing(&self, id: Id) -> Option<Excuse> {
        let Slot::Missing(excuse) = self.session.hashes[id.0 as usize] else { return None };
        excuse.or(self.unknowns.hashes)
    }

    /// Stops relying on the timeline so far. Without an excuse, it does nothing.
    fn lose_track(&mut self, excuse: Option<Excuse>) {
        if excuse.is_some() {
            (self.unknowns.last_seen, self.unknowns.last_entered) = (excuse, excuse);
            self.unknowns.output = excuse.map(|excuse| (self.user.turns(), excuse));
        }
    }

    fn out_of_order(&self) -> Option<Excuse> {
        self.unknowns.order.filter(|(until, _)| self.at <= *until).map(|(_, excuse)| excuse)
    }

    fn flag_rejection(&mut self, message: String) -> Excuse {
        self.flag_order(self.at, Field::Content, rule!("debug-me.rejection"), message)
    }

    /// Reports an error that holds only if the user's messages are in order.
    fn flag_order(&mut self, at: usize, field: Field, rule: &'static str, text: String) -> Excuse {
        self.out_of_order().unwrap_or_else(|| self.session.flag_error(at, field, rule, text))
    }
}
