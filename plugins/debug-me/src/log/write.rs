//! Writes the JSON form of a message, with members in debug-me's own order.

use std::fmt::{self, Display, Formatter};

use base64::display::Base64Display;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;

use super::json::Dialect;
use crate::elapsed;
use crate::hash::Digest;
use crate::message::{Action, Body, Logged, Message, Payload};

/// Displays a value as JSON.
pub struct Json<'a, T>(pub &'a T, pub Dialect);

impl Display for Json<'_, Logged> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(Logged { message, timestamp, hash }, dialect) = *self;
        write!(f, r#"{{"loggedMessage":{},"#, Json(message, dialect))?;
        write!(f, r#""loggedTimestamp":{},"#, Json(timestamp, dialect))?;
        write!(f, r#""loggedHash":{}}}"#, Hash(*hash))
    }
}

impl Display for Json<'_, Message> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(Message { side, body, signature }, dialect) = *self;
        let signature = format!(r#"{{"{}":{}}}"#, signature.name(), Bytes(signature.bytes()));
        write!(f, r#"{{"{}":{{"#, side.wrapper())?;
        match body {
            Body::Activity(activity) => {
                let links = activity.links;
                write!(f, r#""ActivityMessage":{{"prevActivity":{},"#, Hash(links.activity))?;
                write!(f, r#""activitySignature":{signature},"#)?;
                write!(f, r#""elapsedTime":{},"activity":"#, Json(&activity.elapsed, dialect))?;
                write_payload(&activity.payload, f)?;
                write!(f, r#","prevEntered":{}"#, Hash(links.entered))?;
            }
            Body::Control(action) => {
                write!(f, r#""ControlMessage":{{"control":{{"{}":"#, action.name())?;
                write_action(action, f)?;
                write!(f, r#"}},"controlSignature":{signature}"#)?;
            }
        }
        f.write_str("}}}")
    }
}

fn write_payload(payload: &Payload, f: &mut Formatter<'_>) -> fmt::Result {
    match payload {
        Payload::Seen(data) => write!(f, r#"{{"seenData":{}}}"#, Bytes(data)),
        Payload::Entered { data, echo } => {
            write!(f, r#"{{"echoData":{},"enteredData":{}}}"#, Bytes(echo), Bytes(data))
        }
    }
}

fn write_action(action: &Action, f: &mut Formatter<'_>) -> fmt::Result {
    match action {
        Action::SessionKey { key, gpg: None, version } => {
            write!(f, r#"[{{"UnSigned":{}}},{}]"#, Bytes(key), Bytes(version))
        }
        Action::SessionKey { key, gpg: Some(gpg), version } => {
            let (key, signature, export) = (Bytes(key), Bytes(&gpg.signature), Bytes(&gpg.export));
            write!(f, r#"[{{"GpgSigned":[{key},{signature},{export}]}},{}]"#, Bytes(version))
        }
        Action::KeyAccepted(key) | Action::KeyRejected(key) => Bytes(key).fmt(f),
        Action::Chat { sender, text } => write!(f, "[{},{}]", Bytes(sender), Bytes(text)),
        Action::EnteredRejected { entered, last_accepted } => {
            let (entered, last) = (Hash(Some(*entered)), Hash(*last_accepted));
            write!(f, r#"{{"enteredLastAccepted":{last},"enteredRejected":{entered}}}"#)
        }
    }
}

impl Display for Json<'_, f64> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(&number, dialect) = *self;
        match dialect {
            Dialect::Decoded if !number.is_finite() => write!(f, "\"{}\"", elapsed::text(number)),
            Dialect::Log if number.is_nan() => f.write_str("null"),
            Dialect::Log if number.is_infinite() => write!(f, "{}e999", number.signum()),
            Dialect::Log if number == 0.0 => f.write_str("0"),
            _ => f.write_str(&elapsed::text(number)),
        }
    }
}

/// Displays bytes as `{"v": ...}` if they are UTF-8, and as `{"b64": ...}` if not.
pub struct Bytes<'a>(pub &'a [u8]);

impl Display for Bytes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match str::from_utf8(self.0) {
            Ok(text) => write!(f, r#"{{"v":{}}}"#, Value::from(text)),
            Err(_) => write!(f, r#"{{"b64":"{}"}}"#, Base64Display::new(self.0, &STANDARD)),
        }
    }
}

struct Hash(Option<Digest>);

impl Display for Hash {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(hash) => write!(f, r#"{{"hashValue":{{"v":"{hash}"}},"hashMethod":"SHA512"}}"#),
            None => f.write_str("null"),
        }
    }
}
