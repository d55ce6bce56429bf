//! One step of a script, which makes one message.

use conform_sdk::{Error, Result};
use serde::Deserialize;

use super::damage::Tamper;
use super::spelling::Spelling;
use crate::message::Side;
use crate::openpgp::GpgKind;

/// What a step gives in place of an id to mean a null hash.
pub const NOTHING: &str = "nothing";

/// Exactly one verb, which picks the kind of message, and any members that override its defaults.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Step {
    announce: Option<String>,
    accept: Option<String>,
    refuse: Option<String>,
    show: Option<Data>,
    r#type: Option<Data>,
    reject: Option<String>,
    chat: Option<Data>,
    again: Option<String>,
    raw: Option<String>,

    pub id: Option<String>,
    pub by: Option<String>,
    pub side: Option<Side>,
    pub gpg: Option<GpgKind>,
    pub voucher: Option<String>,
    pub version: Option<String>,
    pub after: Option<String>,
    pub after_input: Option<String>,
    pub echo: Option<Data>,
    pub elapsed: Option<Seconds>,
    #[serde(default)]
    pub lost: bool,
    #[serde(default)]
    pub omit: bool,
    #[serde(default)]
    pub uncaptured: bool,
    #[serde(default)]
    pub early: usize,
    pub tamper: Option<Tamper>,
    #[serde(default)]
    pub rehash: bool,
    pub spelling: Option<Spelling>,
    pub edit: Option<(String, Data)>,
    pub line_end: Option<String>,
}

pub enum Verb<'a> {
    Announce(&'a str),
    Accept(&'a str),
    Refuse(&'a str),
    Show(&'a [u8]),
    Type(&'a [u8]),
    Reject(&'a str),
    Chat(&'a [u8]),
    Again(&'a str),
    Raw(&'a str),
}

impl Step {
    pub fn verb(&self) -> Result<Verb<'_>> {
        let verbs = [
            self.announce.as_deref().map(Verb::Announce),
            self.accept.as_deref().map(Verb::Accept),
            self.refuse.as_deref().map(Verb::Refuse),
            self.show.as_ref().map(|data| Verb::Show(&data.0)),
            self.r#type.as_ref().map(|data| Verb::Type(&data.0)),
            self.reject.as_deref().map(Verb::Reject),
            self.chat.as_ref().map(|data| Verb::Chat(&data.0)),
            self.again.as_deref().map(Verb::Again),
            self.raw.as_deref().map(Verb::Raw),
        ];
        let mut given = verbs.into_iter().flatten();
        given.next().filter(|_| given.next().is_none()).ok_or_else(|| {
            Error::invalid(
                "expected exactly one of announce, accept, refuse, show, type, reject, chat, again \
                 and raw",
            )
        })
    }
}

/// Text, or `{hex: ...}`.
#[derive(Deserialize)]
#[serde(try_from = "Literal")]
pub struct Data(pub Vec<u8>);

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a string or {hex: ...}")]
enum Literal {
    Text(String),
    Hex { hex: String },
}

impl TryFrom<Literal> for Data {
    type Error = base16ct::Error;

    fn try_from(literal: Literal) -> std::result::Result<Self, Self::Error> {
        match literal {
            Literal::Text(text) => Ok(Self(text.into_bytes())),
            Literal::Hex { hex } => base16ct::mixed::decode_vec(hex).map(Self),
        }
    }
}

#[derive(Clone, Copy, Deserialize)]
pub enum Seconds {
    NaN,
    Infinity,
    #[serde(untagged)]
    Finite(f64),
}

impl From<Seconds> for f64 {
    fn from(seconds: Seconds) -> Self {
        match seconds {
            Seconds::NaN => Self::NAN,
            Seconds::Infinity => Self::INFINITY,
            // A log cannot tell -0 from 0.
            Seconds::Finite(seconds) => seconds + 0.0,
        }
    }
}
