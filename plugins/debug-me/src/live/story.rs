//! A story: the script of one conversation, as a vector holds it.

use conform_sdk::{Error, Result};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::limits;
use crate::message::VERSION;
use crate::openpgp::GpgKind;
use crate::script::{Data, Seconds, Tamper, define_step};

/// A client restores hashes by trying pairs, so a long story would mostly test its speed.
const MOST_STEPS: usize = 200;
const MOST_DATA: usize = 128 << 10;

pub struct Story {
    pub server: Server,
    /// Whether the rules that are only warnings count too.
    pub is_strict: bool,
    pub steps: Vec<Step>,
}

/// How the server opens the connection.
#[derive(Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Server {
    pub versions: Vec<String>,
    /// Whether the versions go in a text frame.
    pub as_text: bool,
    /// The id of a session that a user opens.
    pub session: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Top {
    #[serde(default)]
    server: Server,
    #[serde(default)]
    strict: bool,
    steps: Vec<Value>,
}

define_step! {
    ping: Option<Data>,
    send: Option<Data>,
    disconnect: bool,

    /// The developer who sends a Control that would else be the user's.
    pub from: Option<String>,
    pub frame: Option<Framing>,
    /// Go on without waiting for the answer to a key.
    pub at_once: bool,
    /// What the story's author reads in the spec. The state machines must agree.
    pub expect: Option<Expectation>,
    /// The step as it was written.
    #[serde(skip)]
    pub source: Value,
}

#[derive(Clone, Copy)]
pub enum Verb<'a> {
    Announce(&'a str),
    /// The answer to a key: whose it is, and whether it is accepted.
    Answer(&'a str, bool),
    Show(&'a [u8]),
    Type(&'a [u8]),
    Reject(&'a str),
    Chat(&'a [u8]),
    Again(&'a str),
    Ping(&'a [u8]),
    /// Any bytes, as one message of the server's.
    Send(&'a [u8]),
    Disconnect,
}

/// Unusual ways to send a message, which do not change what it says.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Framing {
    Fragmented,
    UnknownField,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Expectation {
    Accepted,
    Refused,
    Either,
}

impl Default for Server {
    fn default() -> Self {
        Self { versions: vec![VERSION.into()], as_text: false, session: None }
    }
}

impl Server {
    pub fn shares_version(&self) -> bool {
        self.versions.iter().any(|version| version == VERSION)
    }
}

impl Story {
    pub fn parse(script: &[u8]) -> Result<Self> {
        let Top { server, strict, steps } = serde_json::from_slice(script)?;
        let steps = flatten(steps);
        limits::enforce(steps.len(), MOST_STEPS, "steps in a conversation")?;
        let step = |(index, source): (usize, Value)| Step::parse(source).map_err(at_step(index));
        let steps = steps.into_iter().enumerate().map(step).collect::<Result<_>>()?;
        Ok(Self { server, is_strict: strict, steps })
    }
}

impl Step {
    fn parse(source: Value) -> Result<Self> {
        let step = Self::deserialize(&source)?;
        match step.verb()? {
            Verb::Show(data) | Verb::Type(data) | Verb::Chat(data) | Verb::Send(data) => {
                limits::enforce(data.len(), MOST_DATA, "bytes in a step")?;
            }
            Verb::Ping(data) if data.len() > crate::wire::websocket::SHORT_PAYLOAD => {
                return Err(Error::invalid("a ping holds at most 125 bytes"));
            }
            _ => {}
        }
        if step.tamper.is_some_and(|tamper| !tamper.shows_on_the_wire()) {
            return Err(Error::invalid("this `tamper` changes only a log"));
        }
        Ok(Self { source, ..step })
    }

    /// A step with no overrides, by this party.
    pub fn plain(by: &str) -> Self {
        Self { by: Some(by.into()), ..Self::default() }
    }

    pub fn unsigned_key() -> Self {
        Self { gpg: Some(GpgKind::None), ..Self::default() }
    }

    pub fn verb(&self) -> Result<Verb<'_>> {
        let own = [
            self.ping.as_ref().map(|data| Verb::Ping(&data.0)),
            self.send.as_ref().map(|data| Verb::Send(&data.0)),
            self.disconnect.then_some(Verb::Disconnect),
        ];
        self.only_verb(&own, ", ping, send and disconnect")
    }

    /// Whether its signature is not a good one by `author`.
    pub fn is_forged(&self, author: &str) -> bool {
        self.tamper.is_some() || self.by.as_deref().is_some_and(|signer| signer != author)
    }

    /// The client makes its own messages, so a step that stands for one can set nothing in it.
    pub fn ensure_plain(&self) -> Result<()> {
        let keys = self.source.as_object().into_iter().flat_map(|members| members.keys());
        match keys.into_iter().find(|key| !["show", "type", "id"].contains(&key.as_str())) {
            Some(key) => {
                Err(Error::invalid(format!("the client sends this, so `{key}` cannot be set")))
            }
            None => Ok(()),
        }
    }
}

/// An item that is a list stands for its steps, so that vectors can share an opening.
fn flatten(steps: Vec<Value>) -> Vec<Value> {
    let spread = |step| if let Value::Array(steps) = step { flatten(steps) } else { vec![step] };
    steps.into_iter().flat_map(spread).collect()
}

pub fn at_step(index: usize) -> impl Fn(Error) -> Error {
    move |error| match error {
        Error::Invalid(cause) => Error::Invalid(format!("step {}: {cause}", index + 1)),
        other => other,
    }
}
