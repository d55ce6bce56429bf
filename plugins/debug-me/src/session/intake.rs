//! Adds messages to a session one by one, and runs the checks that need no later message.

use conform_sdk::{Context, Error, Reporter, Result, rule};

use super::announcement::Announcements;
use super::ending::Ending;
use super::excuse::{Excuse, Scope};
use super::failures::Failures;
use super::look_ahead::LookAhead;
use super::record::{Chained, Content, Fate, Record};
use super::search::{Effort, Incoming, Proof, Search};
use super::state::{Session, Slot};
use super::{chat, gaps, unreduced, walk};
use crate::hash::Digest;
use crate::limits;
use crate::message::{Action, Activity, Body, Payload, Side};
use crate::place::{Field, Place, Source};

pub struct Intake<'a> {
    pub session: Session<'a>,
    /// How many have been taken in, the unreadable ones included.
    pub messages: usize,
    search: Search,
    look_ahead: LookAhead,
    announcements: usize,
    key_faults: Announcements,
    /// The records that verify only once their signatures are reduced.
    unreduced: Vec<usize>,
    ending: Ending,
    /// A Seen that cannot be restored, on which a developer's client may have aborted.
    held: Option<Incoming>,
    text_size: usize,
    failures: Failures,
}

impl<'a> Intake<'a> {
    pub fn new(reporter: Reporter<'a>, scope: Scope) -> Self {
        let session = Session::new(reporter, scope);
        let (search, look_ahead) = (Search::new(), LookAhead::new());
        let (messages, announcements, text_size, failures) = Default::default();
        let (key_faults, unreduced, ending, held) = Default::default();
        Self {
            session,
            messages,
            search,
            look_ahead,
            announcements,
            key_faults,
            unreduced,
            ending,
            held,
            text_size,
            failures,
        }
    }

    /// Notes a line or frame that holds no message. The caller has reported it under `rule`.
    pub fn unreadable(&mut self, place: Place, rule: &'static str, excuse: Excuse) -> Result<()> {
        self.release()?;
        if self.messages < 2 {
            self.session.bad_start = Some(excuse);
        }
        self.failures.add_unreadable(excuse);
        let records = &mut self.session.records;
        if !matches!(records.last(), Some(Record { content: Content::Unreadable, .. })) {
            let (content, fault) = (Content::Unreadable, Some(rule));
            records.push(Record { place, side: Side::User, content, signer: Err(excuse), fault });
        }
        self.count_message()
    }

    /// An estimate of the memory that the session takes.
    pub fn size(&self) -> usize {
        self.session.records.len() * limits::MESSAGE_COST + self.text_size
    }

    /// Offers the entries that will be added next, so that other threads can work on them.
    pub fn look_ahead<'e>(&mut self, next: impl Iterator<Item = &'e mut Incoming>, cx: &Context) {
        self.look_ahead.renew(next, &self.search.history, &self.session, cx);
    }

    pub fn add(&mut self, entry: Incoming) -> Result<()> {
        if entry.message.side == Side::User {
            self.release()?;
        }
        self.look_ahead.pass(&entry);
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
        if proof.is_none()
            && self.ending.is_as_received(&entry)
            && entry.is_well_formed()
            && !self.failures.are_expected(&self.session)
        {
            self.held = Some(entry);
            return Ok(());
        }
        self.add_with(entry, proof)
    }

    /// The user is heard again after the held Seen, so the writer did not abort there.
    fn release(&mut self) -> Result<()> {
        self.held.take().map_or(Ok(()), |entry| self.add_with(entry, None))
    }

    /// Looks for what makes a message verify, without taking it in.
    pub fn prove(&mut self, entry: &Incoming, effort: Effort) -> Option<Proof> {
        let side = entry.message.side;
        let effort = if self.failures.keeps_failing(side) { Effort::Slight } else { effort };
        let is_in_vain = effort == Effort::Full && self.failures.are_expected(&self.session);
        let effort = if is_in_vain { Effort::Recent } else { effort };
        self.search.prove(entry, effort, &self.session)
    }

    /// Takes in a message with the outcome of [`Intake::prove`].
    pub fn add_with(&mut self, entry: Incoming, proof: Option<Proof>) -> Result<()> {
        let index = self.session.records.len();
        let (side, place) = (entry.message.side, entry.place);
        let mut fault = self.check_start(&entry);
        let mut faults = Vec::new();
        let signer = match &proof {
            Some(proof) => {
                self.session.parties.promote(proof.signer);
                self.failures.end_run(side);
                self.unreduced.extend(entry.was_unreduced.then_some(index));
                faults.extend(logged_hash_fault(&entry, proof));
                Ok(proof.signer)
            }
            None => Err(self.failures.add(&entry, &self.session, &mut fault)),
        };

        self.ending.add(&entry);
        let (as_written, logged_hash) = (entry.as_written, entry.logged_hash);
        let logged_at = entry.logged_at;
        self.text_size += size(&entry.message.body);
        let content = match (entry.message.body, &proof, as_written) {
            (Body::Activity(activity), Some(proof), Some(hash)) => {
                self.chain(activity, proof, hash, &mut faults)
            }
            (Body::Activity(activity), ..) => {
                for hash in as_written.into_iter().chain(logged_hash) {
                    let id = self.session.intern(hash);
                    self.session.excuse_missing(id, signer.err());
                }
                Content::Unchained(activity.payload)
            }
            (Body::Control(action), ..) => {
                faults.extend(self.control(side, &action));
                Content::Control(action.into())
            }
        };
        self.session.records.push(Record { place, side, content, signer, fault });
        for (field, rule, message) in faults {
            self.session.flag(index, field, rule, message);
        }
        self.key_faults.check(&mut self.session, index, logged_at);
        limits::enforce(self.text_size, limits::TEXT, "bytes of terminal and chat text")?;
        self.search.earn();
        self.count_message()
    }

    pub fn finish(mut self) -> Session<'a> {
        if self.messages == 0 && self.session.scope == Scope::Log {
            let message = "the log is empty, expected the user's SessionKey".into();
            let (place, rule) = (Place::new(Source::Line(1), 0, 0), rule!("debug-me.start"));
            self.session.reporter.add(place.finding(Field::Content, rule, message));
        }
        self.session.reporter.extend(self.failures.unchecked(&self.session));
        self.session.unchecked = self.failures.count_unchecked();
        self.session.unrestored = self.held.and_then(Incoming::into_unrestored);
        self.session.is_servers_log = self.session.scope == Scope::Log && !self.ending.has_hashes;
        if self.session.scope != Scope::DevelopersOnly {
            self.ending.check(&mut self.session);
            gaps::check(&mut self.session);
            walk::check(&mut self.session);
        }
        self.key_faults.settle(&mut self.session);
        unreduced::settle(&mut self.session, &self.unreduced);
        chat::check(&mut self.session);
        self.session
    }

    fn count_message(&mut self) -> Result<()> {
        self.messages += 1;
        limits::enforce(self.messages, limits::MESSAGES, "messages")
    }

    /// Gives the rule, if this message breaks it.
    fn check_start(&mut self, entry: &Incoming) -> Option<&'static str> {
        let (side, name) = (entry.message.side, entry.message.body.name());
        let is_user_key = side == Side::User && name == "SessionKey";
        let expected = match self.messages {
            _ if self.session.scope == Scope::DevelopersOnly => return None,
            0 if !is_user_key => "the user's SessionKey first",
            1 if name != "Seen" && self.session.bad_start.is_none() => "a Seen second",
            1.. if is_user_key && self.has_user_announced() => "only one in a session",
            _ => return None,
        };
        let message =
            format!("the {side}'s {name} is message {}, expected {expected}", self.messages + 1);
        let rule = rule!("debug-me.start");
        let error = entry.finding(Field::Content, rule, message);
        self.session.bad_start = Some(Excuse::report(&self.session.reporter, error));
        Some(rule)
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
            if let Payload::Entered { .. } = payload {
                return Content::Copy(id, Fate::Unanswered);
            }
            let message = format!("this repeats {}", session.describe(Some(id)));
            faults.push((Field::Content, rule!("debug-me.duplicate"), message));
            return Content::Unchained(payload);
        }
        session.hashes[id.0 as usize] = Slot::Record(session.records.len() as u32);
        self.search.history.add(id, &payload, links);
        if let Payload::Entered { .. } = payload {
            let received = proof.restored.map(|_| &as_written);
            self.search.past.add_input(id, links, proof.signer, received, session);
        }
        Content::Activity(Chained { id, payload, links, fate: Fate::Unanswered })
    }

    fn control(&mut self, side: Side, action: &Action) -> Option<Fault> {
        let session = &mut self.session;
        match (side, action) {
            (_, Action::SessionKey { .. } | Action::Chat { .. }) => {}
            (Side::Developer, _) => {
                let message =
                    format!("a developer sends {}, which only the user may", action.name());
                return Some((Field::Content, rule!("debug-me.role"), message));
            }
            (Side::User, Action::KeyRejected(_)) => {}
            (Side::User, Action::KeyAccepted(key)) => {
                if session.parties.find(Side::Developer, key).is_none() {
                    session.missing_direction = Excuse::missing_direction(session.scope);
                }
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

fn logged_hash_fault(entry: &Incoming, proof: &Proof) -> Option<Fault> {
    let (found, expected) = (entry.logged_hash, entry.as_written);
    if found == expected || !matches!(entry.place.source, Source::Line(_)) {
        return None;
    }
    if found.is_some() && found == proof.restored.map(|(_, hash)| hash) {
        let message = "the chain hashes are null, but loggedHash was made with them".into();
        return Some((Field::LoggedHash, rule!("debug-me.logged-hash.restored"), message));
    }
    let found = found.map_or("null".into(), |hash| hash.short());
    let expected = expected.map_or("null for a Control".into(), |hash| hash.to_string());
    let message = format!("loggedHash is {found}, expected {expected}");
    Some((Field::LoggedHash, rule!("debug-me.logged-hash"), message))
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
