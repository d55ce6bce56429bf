//! The messages of the protocol, as logs and the wire both carry them.

use std::fmt;

use crate::digest::Digest;

/// The only version of the protocol, and of its wire framing.
pub const VERSION: &str = "1";

/// An Ed25519 public key, made for one session.
pub type Key = [u8; 32];

/// One line of a log.
#[derive(Debug, Clone)]
pub struct Logged {
    pub message: Message,
    pub timestamp: f64,
    pub hash: Option<Digest>,
}

#[derive(Debug, Clone)]
pub struct Message {
    pub side: Side,
    pub body: Body,
    pub signature: Signature,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    User,
    Developer,
}

impl Side {
    /// The member that wraps this side's messages in a log.
    pub fn wrapper(self) -> &'static str {
        match self {
            Self::User => "User",
            Self::Developer => "Developer",
        }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        serde::Serialize::serialize(self, f)
    }
}

#[derive(Debug, Clone)]
pub enum Body {
    Activity(Activity),
    Control(Action),
}

impl Body {
    /// The protocol's name for this kind of message.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Activity(activity) => activity.payload.name(),
            Self::Control(action) => action.name(),
        }
    }
}

/// Terminal output or input, chained to what came before.
#[derive(Debug, Clone)]
pub struct Activity {
    pub payload: Payload,
    pub links: Links<Digest>,
    pub elapsed: f64,
}

#[derive(Debug, Clone)]
pub enum Payload {
    Seen(Vec<u8>),
    Entered { data: Vec<u8>, echo: Vec<u8> },
}

impl Payload {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Seen(_) => "Seen",
            Self::Entered { .. } => "Entered",
        }
    }

    /// What was shown or typed.
    pub fn data(&self) -> &[u8] {
        match self {
            Self::Seen(data) | Self::Entered { data, .. } => data,
        }
    }
}

/// The chain hashes `prevActivity` and `prevEntered`, as hashes or as ids.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Links<T> {
    pub activity: Option<T>,
    pub entered: Option<T>,
}

impl<T> Links<T> {
    /// Both null, as in the first Seen, and in every Activity on the wire or in a server's log.
    pub const NONE: Self = Self { activity: None, entered: None };

    pub fn is_none(&self) -> bool {
        self.activity.is_none() && self.entered.is_none()
    }

    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Links<U> {
        Links { activity: self.activity.map(&mut convert), entered: self.entered.map(convert) }
    }
}

/// What a Control message does.
#[derive(Debug, Clone)]
pub enum Action {
    SessionKey { key: Key, gpg: Option<Gpg>, version: Vec<u8> },
    KeyAccepted(Key),
    KeyRejected(Key),
    Chat { sender: Vec<u8>, text: Vec<u8> },
    EnteredRejected { entered: Digest, last_accepted: Option<Digest> },
}

impl Action {
    pub fn name(&self) -> &'static str {
        match self {
            Self::SessionKey { .. } => "SessionKey",
            Self::KeyAccepted(_) => "SessionKeyAccepted",
            Self::KeyRejected(_) => "SessionKeyRejected",
            Self::Chat { .. } => "ChatMessage",
            Self::EnteredRejected { .. } => "EnteredRejected",
        }
    }
}

/// An OpenPGP signature over a session key, and the signer's public key, both armoured.
#[derive(Debug, Clone)]
pub struct Gpg {
    pub signature: Vec<u8>,
    pub export: Vec<u8>,
}

#[derive(Debug, Clone)]
pub enum Signature {
    Ed25519(Vec<u8>),
    /// Reserved by the format. It never verifies.
    Other(Vec<u8>),
}

impl Signature {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Ed25519(_) => "Ed25519Signature",
            Self::Other(_) => "OtherSignature",
        }
    }

    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Ed25519(bytes) | Self::Other(bytes) => bytes,
        }
    }
}
