//! Takes messages in one by one, and judges what can be judged without later ones.

use conform_sdk::{Context, Error, Finding, Result};

use super::failures::Failures;
use super::forecast::Forecast;
use super::search::{Effort, Entry, Proof, Search};
use super::{Chained, Content, Fate, Record, Scope, Session, Slot, chat, gaps, walk};
use crate::hash::Digest;
use crate::message::{Action, Activity, Body, Payload, Side};
use crate::report::{Field, Place, Report, Source};
use crate::{limits, rules};

pub struct Intake<'a> {
    session: Session<'a>,
    search: Search,
    forecast: Forecast,
    messages: usize,
    announcements: usize,
    text_size: usize,
    has_bad_start: bool,
    failures: Failures,
}

impl<'a> Intake<'a> {
    pub fn new(report: Report<'a>, scope: Scope) -> Self {
        let (is_partial, has_damage) = (scope == Scope::DevelopersOnly, false);
        let (records, parties, hashes) = Default::default();
        Self {
            session: Session { records, parties, hashes, scope, is_partial, has_damage, report },
            search: Search::new(),
            forecast: Forecast::new(),
            messages: 0,
            announcements: 0,
            text_size: 0,
            has_bad_start: false,
            failures: Failures::default(),
        }
    }

    pub fn messages(&self) -> usize {
        self.messages
    }

    pub fn report(&mut self, finding: Finding) {
        self.session.report.add(finding);
    }

    /// Notes a line or frame that holds no message. The caller has reported it under `rule`.
    pub fn unreadable(&mut self, place: Place, rule: &'static str) -> Result<()> {
        self.has_bad_start |= self.messages < 2;
        self.failures.add_unreadable();
        let records = &mut self.session.records;
        if !matches!(records.last(), Some(Record { content: Content::Unreadable, .. })) {
            let (content, fault) = (Content::Unreadable, Some(rule));
            records.push(Record { place, side: Side::User, content, signer: None, fault });
        }
        self.count_message()
    }

    /// Offers the entries that will be added next, so that other threads can work on them.
    pub fn look_ahead<'e>(&mut self, next: impl Iterator<Item = &'e mut Entry>, cx: &Context<'_>) {
        self.forecast.renew(next, &self.search.history, &self.session, cx);
    }

    pub fn add(&mut self, entry: Entry) -> Result<()> {
        self.forecast.pass(&entry);
        if let Body::Control(Action::SessionKey { key, .. }) = &entry.message.body {
            self.announcements += 1;
            limits::enforce(self.announcements, limits::ANNOUNCEMENTS, "SessionKey messages")?;
            self.session.parties.announce(entry.message.side, key, self.session.records.len());
        }
        let proof = self.prove(&entry, Effort::Full);
        if proof.is_none()
            && self.search.is_exhausted()
            && !self.failures.are_expected(&self.session)
        {
            let place = entry.place;
            return Err(Error::refused(format!(
                "{place}: the search for signers and omitted hashes passes its limit of {} \
                 signature checks a message",
                limits::SEARCH_PER_MESSAGE
            )));
        }
        self.add_with(entry, proof)
    }

    /// Looks for what makes a message verify, without taking it in.
    pub fn prove(&mut self, entry: &Entry, effort: Effort) -> Option<Proof> {
        let side = entry.message.side;
        let effort = if self.failures.is_hopeless(side) { Effort::Slight } else { effort };
        self.search.prove(entry, effort, &self.session)
    }

    /// Takes in a message with the outcome of [`Intake::prove`].
    pub fn add_with(&mut self, entry: Entry, proof: Option<Proof>) -> Result<()> {
        let index = self.session.records.len();
        let (side, place) = (entry.message.side, entry.place);
        let mut faults = Vec::from_iter(self.start_fault(&entry));
        let failure = match &proof {
            Some(proof) => {
                self.session.parties.promote(proof.signer);
                self.failures.end_run(side);
                faults.extend(logged_hash_fault(&entry, proof));
                None
            }
            None => self.failures.add(&entry, &self.session, self.has_bad_start),
        };
        faults.extend(failure.map(|message| (Field::Signature, rules::SIGNATURE, message)));

        let (as_written, logged_hash) = (entry.hash_as_written(), entry.logged_hash);
        self.text_size += size(&entry.message.body);
        let content = match (entry.message.body, &proof, as_written) {
            (Body::Activity(activity), Some(proof), Some(hash)) => {
                self.chain(activity, proof, hash, &mut faults)
            }
            (Body::Activity(activity), ..) => {
                as_written.into_iter().chain(logged_hash).for_each(|hash| self.mark_damaged(hash));
                Content::Stray(activity.payload)
            }
            (Body::Control(action), ..) => {
                faults.extend(self.control(side, &action));
                Content::Control(action.into())
            }
        };
        let signer = proof.map(|proof| proof.signer);
        self.session.records.push(Record { place, side, content, signer, fault: None });
        for (field, rule, message) in faults {
            self.session.flag(index, field, rule, message);
        }
        self.session.check_announcement(index)?;
        limits::enforce(self.text_size, limits::TEXT, "bytes of terminal and chat text")?;
        self.search.earn();
        self.count_message()
    }

    pub fn finish(mut self) -> Session<'a> {
        if self.messages == 0 && self.session.scope == Scope::Log {
            let message = "the log is empty, expected the user's SessionKey".into();
            let place = Place::new(Source::Line(1), 0, 0);
            self.report(place.finding(Field::Content, rules::START, message));
        }
        self.session.report.extend(self.failures.unchecked(&self.session));
        self.session.has_damage = self.session.records.iter().any(Record::is_damage);
        if self.session.scope != Scope::DevelopersOnly {
            gaps::check(&mut self.session);
            walk::check(&mut self.session);
        }
        chat::check(&mut self.session);
        self.session
    }

    fn count_message(&mut self) -> Result<()> {
        self.messages += 1;
        limits::enforce(self.messages, limits::MESSAGES, "messages")
    }

    fn start_fault(&mut self, entry: &Entry) -> Option<Fault> {
        let (side, name) = (entry.message.side, entry.message.body.name());
        let is_user_key = side == Side::User && name == "SessionKey";
        let expected = match self.messages {
            _ if self.session.scope == Scope::DevelopersOnly => return None,
            0 if !is_user_key => "the user's SessionKey first",
            1 if name != "Seen" && !self.has_bad_start => "a Seen second",
            1.. if is_user_key && self.has_user_announced() => "only one in a session",
            _ => return None,
        };
        self.has_bad_start = true;
        let message =
            format!("the {side}'s {name} is message {}, expected {expected}", self.messages + 1);
        Some((Field::Content, rules::START, message))
    }

    fn has_user_announced(&self) -> bool {
        let is_earlier = |at| at < self.session.records.len();
        let mut parties = self.session.parties.all.iter();
        parties.any(|party| party.side == Side::User && is_earlier(party.announced_at))
    }

    fn chain(
        &mut self,
        Activity { payload, links, .. }: Activity,
        proof: &Proof,
        as_written: Digest,
        faults: &mut Vec<Fault>,
    ) -> Content {
        let session = &mut self.session;
        let (links, hash) =
            proof.restored.unwrap_or_else(|| (links.map(|hash| session.intern(hash)), as_written));
        let id = session.intern(hash);
        if session.find(id).is_some() {
            let message = format!("this repeats {}", session.describe(Some(id)));
            faults.push((Field::Content, rules::DUPLICATE, message));
            return Content::Stray(payload);
        }
        session.hashes[id.0 as usize] = Slot::Record(session.records.len() as u32);
        self.search.history.add(id, &payload, links);
        Content::Activity(Chained { id, payload, links, fate: Fate::Unanswered })
    }

    fn mark_damaged(&mut self, hash: Digest) {
        let slot = self.session.hashes.entry(hash).or_insert(Slot::Damaged);
        if *slot == Slot::Missing {
            *slot = Slot::Damaged;
        }
    }

    fn control(&mut self, side: Side, action: &Action) -> Option<Fault> {
        let session = &mut self.session;
        match (side, action) {
            (_, Action::SessionKey { .. } | Action::Chat { .. }) => {}
            (Side::Developer, _) => {
                let message =
                    format!("a developer sends {}, which only the user may", action.name());
                return Some((Field::Content, rules::ROLE, message));
            }
            (Side::User, Action::KeyAccepted(key) | Action::KeyRejected(key)) => {
                let is_stranger = session.parties.find(Side::Developer, key).is_none();
                let may_type = matches!(action, Action::KeyAccepted(_));
                session.is_partial |= session.scope == Scope::OneWay && is_stranger && may_type;
            }
            (Side::User, Action::EnteredRejected { entered, last_accepted }) => {
                let last_accepted = last_accepted.map(|hash| session.intern(hash));
                self.search.history.rejected(Some(session.intern(*entered)), last_accepted);
            }
        }
        None
    }
}

type Fault = (Field, &'static str, String);

fn logged_hash_fault(entry: &Entry, proof: &Proof) -> Option<Fault> {
    let (found, expected) = (entry.logged_hash, entry.hash_as_written());
    if found == expected || !matches!(entry.place.source, Source::Line(_)) {
        return None;
    }
    if found.is_some() && found == proof.restored.map(|(_, hash)| hash) {
        let message = "the chain hashes are null, but loggedHash was made with them".into();
        return Some((Field::LoggedHash, rules::LOGGED_HASH_RESTORED, message));
    }
    let found = found.map_or("null".into(), |hash| hash.short());
    let expected = expected.map_or("null for a Control".into(), |hash| hash.to_string());
    let message = format!("loggedHash is {found}, expected {expected}");
    Some((Field::LoggedHash, rules::LOGGED_HASH, message))
}

/// The bytes of a message that stay in memory, beyond a fixed size.
fn size(body: &Body) -> usize {
    match body {
        Body::Activity(Activity { payload: Payload::Seen(data), .. }) => data.len(),
        Body::Activity(Activity { payload: Payload::Entered { data, echo }, .. }) => {
            data.len() + echo.len()
        }
        Body::Control(Action::Chat { sender, text }) => sender.len() + text.len(),
        Body::Control(Action::SessionKey { version, .. }) => version.len(),
        Body::Control(_) => 0,
    }
}
