//! Plays steps: fills in what an honest party would send, and signs it.

use std::collections::HashMap;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};

use super::damage::Tamper;
use super::keys::{SessionKeys, USER};
use super::output::{Content, View};
use super::step::{NOTHING, Step, Verb};
use crate::hash::{self, Digest, Unlinked};
use crate::limits;
use crate::message::{Action, Activity, Body, Links, Logged, Message, Payload, Side, VERSION};
use crate::openpgp::{self, GpgKind};

/// When a scripted session starts, in POSIX seconds.
const START_TIME: f64 = 1_800_000_000.0;

pub struct Interpreter {
    view: View,
    keys: SessionKeys,
    /// Who types, unless a step says otherwise: the last developer to announce a key.
    developer: String,
    /// The last Activity and the last Entered on the user's timeline.
    last: Links<Digest>,
    output: Vec<u8>,
    named: HashMap<String, Named>,
    messages: u64,
}

/// A step that has an id.
struct Named {
    logged: Logged,
    hash: Option<Digest>,
    output_length: usize,
}

impl Interpreter {
    pub fn new(view: View) -> Self {
        let (keys, output, named, messages) = Default::default();
        let developer = "developer".into();
        Self { view, keys, developer, last: Links::NONE, output, named, messages }
    }

    pub fn play(&mut self, step: &Step) -> Result<Content> {
        let (author, body) = match step.verb()? {
            Verb::Raw(text) => return Ok(Content::Raw(text.into())),
            Verb::Again(id) => return Ok(Content::Message(self.find(id)?.logged.clone().into())),
            Verb::Announce(name) => (name.into(), self.announcement(name, step)?),
            Verb::Answer(name, true) => {
                (USER.into(), Body::Control(Action::KeyAccepted(self.keys.key(name))))
            }
            Verb::Answer(name, false) => {
                (USER.into(), Body::Control(Action::KeyRejected(self.keys.key(name))))
            }
            Verb::Show(data) => (USER.into(), self.activity(Payload::Seen(data.into()), step)?),
            Verb::Type(data) => (self.developer.clone(), self.entered(data, step)?),
            Verb::Reject(id) => (USER.into(), self.rejection(id, step)?),
            Verb::Chat(text) => {
                let sender = step.by.clone().unwrap_or(USER.into());
                let action = Action::Chat { sender: sender.clone().into(), text: text.into() };
                (sender, Body::Control(action))
            }
        };
        let side = step.side.unwrap_or(side_of(&author));
        let (mut message, mut hash) = self.sign(side, body, step.by.as_ref().unwrap_or(&author));
        if let (Some(tamper), true) = (step.tamper, step.rehash) {
            tamper.change(&mut message);
            hash = hash_of(&message);
        }
        self.advance(&message, hash, step)?;
        let logged = self.log(message, hash, step);
        if let Some(id) = &step.id {
            let named = Named { logged: logged.clone(), hash, output_length: self.output.len() };
            self.named.insert(id.clone(), named);
        }
        Ok(Content::Message(logged.into()))
    }

    fn announcement(&mut self, name: &str, step: &Step) -> Result<Body> {
        let usual = match step.side.unwrap_or(side_of(name)) {
            Side::User => GpgKind::None,
            Side::Developer => {
                self.developer = name.into();
                GpgKind::Primary
            }
        };
        let key = self.keys.key(name);
        let voucher = step.voucher.as_deref().unwrap_or(name);
        let gpg = openpgp::sign_session_key(voucher, &key, step.gpg.unwrap_or(usual))?;
        let version = step.version.as_deref().unwrap_or(VERSION).into();
        Ok(Body::Control(Action::SessionKey { key, gpg, version }))
    }

    fn entered(&self, data: &[u8], step: &Step) -> Result<Body> {
        let echo = match (&step.echo, step.after.as_deref()) {
            (Some(echo), _) => &echo.0[..],
            (None, None | Some(NOTHING)) => &[],
            (None, Some(id)) => &self.output[self.find(id)?.output_length..],
        };
        self.activity(Payload::Entered { data: data.into(), echo: echo.into() }, step)
    }

    fn activity(&self, payload: Payload, step: &Step) -> Result<Body> {
        let links = Links {
            activity: self.link(step.after.as_deref(), self.last.activity)?,
            entered: self.link(step.after_input.as_deref(), self.last.entered)?,
        };
        // Whole nanoseconds, as real times are, and different for each message.
        let nanoseconds = self.messages * 7_654_321 % 2_000_000_011;
        let usual = self.last.activity.map_or(0.0, |_| nanoseconds as f64 / 1e9);
        let elapsed = step.elapsed.map_or(usual, f64::from);
        Ok(Body::Activity(Activity { payload, links, elapsed }))
    }

    fn rejection(&self, id: &str, step: &Step) -> Result<Body> {
        let last_accepted = self.link(step.after_input.as_deref(), self.last.entered)?;
        Ok(Body::Control(Action::EnteredRejected { entered: self.hash(id)?, last_accepted }))
    }

    /// The message, and its hash if it is an Activity.
    fn sign(&mut self, side: Side, body: Body, signer: &str) -> (Message, Option<Digest>) {
        let (signature, hash) = match &body {
            Body::Control(action) => (self.keys.sign(signer, &hash::control(action)), None),
            Body::Activity(activity) => {
                let linked = Unlinked::new(activity).link(&activity.links);
                let signature = self.keys.sign(signer, &linked.signed_text());
                let hash = linked.hash(&hash::signature(&signature));
                (signature, Some(hash))
            }
        };
        (Message { side, body, signature }, hash)
    }

    /// Puts an Activity on the user's timeline, unless the step says that it is lost.
    fn advance(&mut self, message: &Message, hash: Option<Digest>, step: &Step) -> Result<()> {
        self.messages += 1;
        if let (Body::Activity(activity), false) = (&message.body, step.lost) {
            self.last.activity = hash;
            match &activity.payload {
                Payload::Seen(data) => self.output.extend(data),
                Payload::Entered { .. } => self.last.entered = hash,
            }
        }
        limits::enforce(self.output.len(), limits::TEXT, "bytes of output")
    }

    fn log(&self, mut message: Message, mut hash: Option<Digest>, step: &Step) -> Logged {
        if let Body::Activity(activity) = &mut message.body {
            let signed = activity.links;
            activity.links = match self.view {
                View::Log => step.tamper.map_or(signed, |tamper| tamper.of_links(signed)),
                _ => Links::NONE,
            };
            let keeps_hash = self.view == View::Log && step.tamper == Some(Tamper::StripHashes);
            if activity.links != signed && !keeps_hash {
                hash = hash_of(&message);
            }
        }
        if let Some(tamper) = step.tamper {
            hash = tamper.of_logged_hash(hash);
            if !step.rehash {
                tamper.change(&mut message);
            }
        }
        Logged { message, timestamp: START_TIME + self.messages as f64 / 8.0, hash }
    }

    fn link(&self, id: Option<&str>, usual: Option<Digest>) -> Result<Option<Digest>> {
        match id {
            None => Ok(usual),
            Some(NOTHING) => Ok(None),
            Some(id) => self.hash(id).map(Some),
        }
    }

    fn hash(&self, id: &str) -> Result<Digest> {
        let no_activity = || Error::invalid(format!("{} neither shows nor types", quote(id)));
        self.find(id)?.hash.ok_or_else(no_activity)
    }

    fn find(&self, id: &str) -> Result<&Named> {
        let unknown = || Error::invalid(format!("no earlier step has the id {}", quote(id)));
        self.named.get(id).ok_or_else(unknown)
    }
}

fn side_of(name: &str) -> Side {
    if name == USER { Side::User } else { Side::Developer }
}

/// The hash of an Activity as it stands.
fn hash_of(message: &Message) -> Option<Digest> {
    let Body::Activity(activity) = &message.body else { return None };
    Some(Unlinked::new(activity).link(&activity.links).hash(&hash::signature(&message.signature)))
}
