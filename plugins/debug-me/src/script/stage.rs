//! Plays steps: fills in what an honest party would send, and signs it.

use std::collections::HashMap;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};

use super::cast::{Cast, USER};
use super::output::{View, Written};
use super::step::{NOTHING, Step, Tamper, Verb};
use crate::hash::{self, Digest, Unlinked};
use crate::limits;
use crate::log::Logged;
use crate::message::{Action, Activity, Body, Links, Message, Payload, Side, Signature, VERSION};
use crate::openpgp::{self, Backing};

/// When a scripted session starts, in POSIX seconds.
const START_TIME: f64 = 1_800_000_000.0;

pub struct Stage {
    view: View,
    cast: Cast,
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

impl Stage {
    pub fn new(view: View) -> Self {
        let (cast, output, named) = Default::default();
        Self {
            view,
            cast,
            developer: "developer".into(),
            last: Links::NONE,
            output,
            named,
            messages: 0,
        }
    }

    pub fn play(&mut self, step: &Step) -> Result<Written> {
        let (author, body) = match step.verb()? {
            Verb::Raw(text) => return Ok(Written::Raw(text.into())),
            Verb::Again(id) => return Ok(Written::new(self.find(id)?.logged.clone(), step)),
            Verb::Announce(name) => (name.into(), self.announcement(name, step)?),
            Verb::Accept(name) => {
                (USER.into(), Body::Control(Action::KeyAccepted(self.cast.key(name))))
            }
            Verb::Refuse(name) => {
                (USER.into(), Body::Control(Action::KeyRejected(self.cast.key(name))))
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
        let (message, hash) = self.sign(side, body, step.by.as_ref().unwrap_or(&author));
        self.advance(&message, hash, step)?;
        let logged = self.log(message, hash, step.tamper);
        if let Some(id) = &step.id {
            let named = Named { logged: logged.clone(), hash, output_length: self.output.len() };
            self.named.insert(id.clone(), named);
        }
        Ok(Written::new(logged, step))
    }

    fn announcement(&mut self, name: &str, step: &Step) -> Result<Body> {
        let usual = match step.side.unwrap_or(side_of(name)) {
            Side::User => Backing::None,
            Side::Developer => {
                self.developer = name.into();
                Backing::Primary
            }
        };
        let key = self.cast.key(name);
        let gpg = openpgp::vouch(name, &key, step.gpg.unwrap_or(usual))?;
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
        let usual = self
            .last
            .activity
            .map_or(0.0, |_| (self.messages * 7_654_321 % 2_000_000_011) as f64 / 1e9);
        Ok(Body::Activity(Activity {
            payload,
            links,
            elapsed: step.elapsed.map_or(usual, f64::from),
        }))
    }

    fn rejection(&self, id: &str, step: &Step) -> Result<Body> {
        let last_accepted = self.link(step.after_input.as_deref(), self.last.entered)?;
        Ok(Body::Control(Action::EnteredRejected { entered: self.hash(id)?, last_accepted }))
    }

    /// The message, and its hash if it is an Activity.
    fn sign(&mut self, side: Side, body: Body, signer: &str) -> (Message, Option<Digest>) {
        let (signature, hash) = match &body {
            Body::Control(action) => (self.cast.sign(signer, &hash::control(action)), None),
            Body::Activity(activity) => {
                let linked = Unlinked::new(activity).link(&activity.links);
                let signature = self.cast.sign(signer, &linked.signed_text());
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

    fn log(
        &self,
        mut message: Message,
        mut hash: Option<Digest>,
        tamper: Option<Tamper>,
    ) -> Logged {
        let is_received = self.view != View::Log || tamper == Some(Tamper::AsReceived);
        if let Body::Activity(activity) = &mut message.body
            && (is_received || tamper == Some(Tamper::StripHashes))
        {
            activity.links = Links::NONE;
            if is_received {
                let linked = Unlinked::new(activity).link(&Links::NONE);
                hash = Some(linked.hash(&hash::signature(&message.signature)));
            }
        }
        let mut logged =
            Logged { message, timestamp: START_TIME + self.messages as f64 / 8.0, hash };
        tamper.into_iter().for_each(|tamper| damage(&mut logged, tamper));
        logged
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

fn damage(Logged { message, hash, .. }: &mut Logged, tamper: Tamper) {
    let (Signature::Ed25519(signature) | Signature::Other(signature)) = &mut message.signature;
    match (tamper, &mut message.body) {
        (Tamper::Data, Body::Activity(Activity { payload, .. })) => {
            let (Payload::Seen(data) | Payload::Entered { data, .. }) = payload;
            data.push(b'!');
        }
        (Tamper::Data, Body::Control(Action::Chat { text, .. })) => text.push(b'!'),
        (Tamper::Elapsed, Body::Activity(activity)) => {
            activity.elapsed = activity.elapsed.next_up()
        }
        (Tamper::Data | Tamper::Elapsed | Tamper::Signature, _) => signature[40] ^= 1,
        (Tamper::ShortSignature, _) => signature.truncate(63),
        (Tamper::OtherSignature, _) => message.signature = Signature::Other(signature.clone()),
        (Tamper::LoggedHash, _) => hash.get_or_insert(Digest::of(b"")).0[63] ^= 1,
        (Tamper::NoLoggedHash, _) => *hash = None,
        (Tamper::StripHashes | Tamper::AsReceived, _) => {}
    }
}
