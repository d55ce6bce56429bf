//! The parties that conform plays: their keys, and the messages that they sign.

use conform_sdk::Result;
use ed25519_dalek::{Signature as Ed25519, VerifyingKey};

use super::connection::Connection;
use super::ledger::{Ledger, Travelled};
use super::story::Step;
use super::transcript::SERVER;
use crate::hash::{self, Digest, Unlinked};
use crate::message::{
    Action, Activity, Body, Key, Links, Message, Payload, Side, Signature, VERSION,
};
use crate::openpgp::{self, GpgKind};
use crate::script::{SessionKeys, Tamper};
use crate::session::Id;

/// How many of the latest Activities are tried as each hash of a client's message.
const CANDIDATES: usize = 48;

#[derive(Default)]
pub struct Cast {
    pub keys: SessionKeys,
}

impl Cast {
    pub fn announcement(&mut self, name: &str, gpg: GpgKind, step: &Step) -> Result<Action> {
        let key = self.keys.key(name);
        let version = step.version.as_deref().unwrap_or(VERSION).into();
        Ok(Action::SessionKey { key, gpg: openpgp::sign_session_key(name, &key, gpg)?, version })
    }

    /// Signs and sends a Control of `author`'s, and gives its line. `what` describes it.
    pub fn send_control(
        &mut self,
        connection: &mut Connection,
        (side, author): (Side, &str),
        (action, what): (Action, &str),
        step: &Step,
    ) -> usize {
        let signer = step.by.as_deref().unwrap_or(author);
        let signature = self.keys.sign(signer, &hash::control(&action));
        let text = format!("{}{what}{}", action.name(), remarks(step, author));
        let mut message = Message { side, body: Body::Control(action), signature };
        step.tamper.inspect(|tamper| tamper.change(&mut message));
        connection.relay(&message, step.frame, [author, &text])
    }

    /// Signs and sends an Activity of the ledger's, and gives its line.
    pub fn send_activity(
        &mut self,
        connection: &mut Connection,
        ledger: &mut Ledger,
        id: Id,
        step: &Step,
    ) -> usize {
        let (message, hash) = self.sign(ledger, id, step);
        let author = &ledger[id].by;
        let text = ledger.describe(id) + &remarks(step, author);
        let line = connection.relay(&message, step.frame, [author, &text]);
        ledger[id].travelled = Some(Travelled { message, hash });
        line
    }

    fn sign(&mut self, ledger: &Ledger, id: Id, step: &Step) -> (Message, Digest) {
        let entry = &ledger[id];
        let elapsed = step.elapsed.map_or(f64::from(id.0) / 16.0, f64::from);
        let links = entry.links.map(|id| ledger.hash(id));
        let activity = Activity { payload: entry.payload.clone(), links, elapsed };
        let (mut message, hash) = self.sign_activity(activity, &entry.by);
        step.tamper.inspect(|tamper| tamper.change(&mut message));
        (message, hash)
    }

    pub fn sign_activity(&mut self, activity: Activity, signer: &str) -> (Message, Digest) {
        let linked = Unlinked::new(&activity).link(&activity.links);
        let signature = self.keys.sign(signer, &linked.signed_text());
        let hash = linked.hash(&hash::signature(&signature));
        let is_output = matches!(activity.payload, Payload::Seen(_));
        let side = if is_output { Side::User } else { Side::Developer };
        (Message { side, body: Body::Activity(activity), signature }, hash)
    }
}

/// Sends an Activity as it travelled before, and gives its new line.
pub fn send_again(connection: &mut Connection, ledger: &Ledger, id: Id, step: &Step) -> usize {
    let text = format!("{}, again", ledger.describe(id));
    let Some(Travelled { message, .. }) = &ledger[id].travelled else { return 0 };
    connection.relay(message, step.frame, [SERVER, &text])
}

fn remarks(step: &Step, author: &str) -> String {
    let damage = step.tamper.map(|tamper| match tamper {
        Tamper::Data | Tamper::Elapsed => ", changed after signing",
        _ => ", with a bad signature",
    });
    let signer = step.by.as_ref().filter(|signer| *signer != author);
    let signer = signer.map(|signer| format!(", signed by {signer}"));
    signer.unwrap_or_default() + damage.unwrap_or_default()
}

/// How a transcript tells one SessionKey from another.
pub fn describe_key(gpg: GpgKind, step: &Step) -> String {
    let gpg = match (gpg, step.source["gpg"].as_str()) {
        (GpgKind::None, _) => " with no GPG signature".into(),
        (GpgKind::Primary, _) | (_, None) => " with a good GPG signature".into(),
        (_, Some(kind)) => format!(" with a GPG signature of the kind `{kind}`"),
    };
    step.version.iter().fold(gpg, |text, version| format!("{text}, version {version:?}"))
}

pub fn verifies(key: &Key, text: &Digest, signature: &Signature) -> bool {
    let Signature::Ed25519(bytes) = signature else { return false };
    let parsed = VerifyingKey::from_bytes(key).ok().zip(Ed25519::from_slice(bytes).ok());
    parsed.is_some_and(|(key, signature)| key.verify_strict(&text.hex(), &signature).is_ok())
}

/// The links under which a client's Activity verifies, and its hash. `likely` is tried first.
pub fn restore(
    ledger: &Ledger,
    key: &Key,
    (activity, signature): (&Activity, &Signature),
    likely: Links<Id>,
) -> Option<(Links<Id>, Digest)> {
    let unlinked = Unlinked::new(activity);
    let candidates = ledger.ids().take(CANDIDATES).map(Some).chain([None]);
    let with_each = |activity| candidates.clone().map(move |entered| Links { activity, entered });
    let mut pairs = [likely].into_iter().chain(candidates.clone().flat_map(with_each));
    pairs.find_map(|links| {
        let linked = unlinked.link(&links.map(|id| ledger.hash(id)));
        verifies(key, &linked.signed_text(), signature)
            .then(|| (links, linked.hash(&hash::signature(signature))))
    })
}
