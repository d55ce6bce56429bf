//! The hashes of messages: nested SHA-512 over values, where each inner hash is hashed as hex.
//! This implements the rule `debug-me.hash.values`.

use std::sync::LazyLock;

use sha2::{Digest as _, Sha512};

pub use crate::digest::Digest;
use crate::elapsed;
use crate::message::{Action, Activity, Key, Links, Payload, Signature};

/// A value's hash under a constructor's name. The name fills one block, which is hashed once.
macro_rules! tagged {
    ($tag:literal, $value:expr) => {{
        static PREFIX: LazyLock<List> =
            LazyLock::new(|| List::default().with(&Digest::of($tag.as_bytes())));
        PREFIX.clone().with(&$value).finish()
    }};
}

/// What a null hash counts as.
static ABSENT: LazyLock<Digest> = LazyLock::new(|| Digest::of(b""));

/// The parts of an Activity's hashes that do not depend on its chain hashes.
pub struct Unlinked {
    payload: List,
    elapsed: Digest,
}

impl Unlinked {
    pub fn new(activity: &Activity) -> Self {
        let payload = match &activity.payload {
            Payload::Seen(data) => tagged!("Seen", list(&[Digest::of(data)])),
            Payload::Entered { data, echo } => {
                tagged!("Entered", list(&[Digest::of(data), Digest::of(echo)]))
            }
        };
        let elapsed = Digest::of(elapsed::text(activity.elapsed).as_bytes());
        Self { payload: List::default().with(&payload), elapsed: tagged!("ElapsedTime", elapsed) }
    }

    pub fn link(&self, links: &Links<Digest>) -> Linked {
        let list = self.payload.clone().with(or_absent(&links.activity));
        Linked(list.with(or_absent(&links.entered)).with(&self.elapsed))
    }
}

/// An Activity with its chain hashes in place.
pub struct Linked(List);

impl Linked {
    /// What the sender signs.
    pub fn signed_text(&self) -> Digest {
        tagged!("Activity", self.0.clone().finish())
    }

    /// What later messages point to, given the hash of the [`signature`].
    pub fn hash(self, signature: &Digest) -> Digest {
        tagged!("Activity", self.0.with(signature).finish())
    }
}

pub fn signature(signature: &Signature) -> Digest {
    tagged!("Ed25519Signature", Digest::of(signature.bytes()))
}

/// What an OpenPGP key signs to certify a session key.
pub fn key(key: &Key) -> Digest {
    tagged!("PublicKey", Digest::of(key))
}

/// What the sender of a Control signs.
pub fn control(action: &Action) -> Digest {
    let action = match action {
        Action::SessionKey { key: session_key, gpg, version } => {
            let announced = match gpg {
                None => tagged!("UnSigned", key(session_key)),
                Some(gpg) => {
                    let signature = tagged!("GpgSig", Digest::of(&gpg.signature));
                    let export = tagged!("GpgKeyExport", Digest::of(&gpg.export));
                    tagged!("GpgSigned", list(&[key(session_key), signature, export]))
                }
            };
            tagged!("SessionKey", list(&[announced, Digest::of(version)]))
        }
        Action::KeyAccepted(accepted) => tagged!("SessionKeyAccepted", key(accepted)),
        Action::KeyRejected(rejected) => tagged!("SessionKeyRejected", key(rejected)),
        Action::Chat { sender, text } => {
            tagged!("ChatMessage", list(&[Digest::of(sender), Digest::of(text)]))
        }
        Action::EnteredRejected { entered, last_accepted } => {
            tagged!("EnteredRejected", list(&[*entered, *or_absent(last_accepted)]))
        }
    };
    tagged!("Control", action)
}

fn or_absent(hash: &Option<Digest>) -> &Digest {
    hash.as_ref().unwrap_or(&ABSENT)
}

fn list(items: &[Digest]) -> Digest {
    items.iter().fold(List::default(), List::with).finish()
}

/// The hash of a list of hashes, part of the way through.
#[derive(Clone, Default)]
struct List(Sha512);

impl List {
    fn with(mut self, item: &Digest) -> Self {
        self.0.update(item.hex());
        self
    }

    fn finish(self) -> Digest {
        Digest(self.0.finalize().into())
    }
}
