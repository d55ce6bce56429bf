//! One step of a script, which makes one message.

use conform_sdk::{Error, Result};
use serde::Deserialize;

use super::damage::Tamper;
use super::spelling::Spelling;
use crate::message::Side;
use crate::openpgp::GpgKind;

/// What a step gives in place of an id to mean a null hash.
pub const NOTHING: &str = "nothing";

/// Defines a step of a script or of a live story, with the keys that both have and then its own.
/// Nesting one struct in another would cost the error that lists the keys.
///
/// A step has exactly one verb, which picks the kind of message, and any members that override its
/// defaults. The caller's `Verb` has a variant for each verb.
macro_rules! define_step {
    ($($own_keys:tt)*) => {
        #[derive(Default, Deserialize)]
        #[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
        pub struct Step {
            announce: Option<String>,
            accept: Option<String>,
            refuse: Option<String>,
            show: Option<Data>,
            r#type: Option<Data>,
            reject: Option<String>,
            chat: Option<Data>,
            again: Option<String>,

            pub id: Option<String>,
            /// Whose key signs it.
            pub by: Option<String>,
            pub gpg: Option<GpgKind>,
            pub version: Option<String>,
            pub after: Option<String>,
            pub after_input: Option<String>,
            pub echo: Option<Data>,
            pub elapsed: Option<Seconds>,
            pub tamper: Option<Tamper>,
            $($own_keys)*
        }

        impl Step {
            /// The step's verb, which may be one of `own`. `names` ends the list of verbs.
            fn only_verb<'a>(&'a self, own: &[Option<Verb<'a>>], names: &str) -> Result<Verb<'a>> {
                let shared = [
                    self.announce.as_deref().map(Verb::Announce),
                    self.accept.as_deref().map(|name| Verb::Answer(name, true)),
                    self.refuse.as_deref().map(|name| Verb::Answer(name, false)),
                    self.show.as_ref().map(|data| Verb::Show(&data.0)),
                    self.r#type.as_ref().map(|data| Verb::Type(&data.0)),
                    self.reject.as_deref().map(Verb::Reject),
                    self.chat.as_ref().map(|data| Verb::Chat(&data.0)),
                    self.again.as_deref().map(Verb::Again),
                ];
                let mut given = shared.iter().chain(own).flatten().copied();
                given.next().filter(|_| given.next().is_none()).ok_or_else(|| {
                    Error::invalid(format!(
                        "expected exactly one of announce, accept, refuse, show, type, reject, \
                         chat, again{names}"
                    ))
                })
            }
        }
    };
}
pub(crate) use define_step;

define_step! {
    raw: Option<String>,

    pub side: Option<Side>,
    pub voucher: Option<String>,
    pub lost: bool,
    pub omit: bool,
    pub uncaptured: bool,
    pub early: usize,
    pub rehash: bool,
    pub spelling: Option<Spelling>,
    pub edit: Option<(String, Data)>,
    pub line_end: Option<String>,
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
    Raw(&'a str),
}

impl Step {
    pub fn verb(&self) -> Result<Verb<'_>> {
        self.only_verb(&[self.raw.as_deref().map(Verb::Raw)], " and raw")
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
