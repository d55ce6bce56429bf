//! debug-me's own framing: a type byte, then JSON or protobuf.

use conform_sdk::rule;
use conform_sdk::text::quote_bytes;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::fault::Fault;
use super::schema;
use super::websocket::{BINARY, CLOSE, FINAL, Mask, PING, PONG, frame};
use crate::message::Message;

/// What one WebSocket message or control frame holds.
#[derive(Debug, Clone)]
pub enum Item {
    Versions(Vec<String>),
    Mode(Mode),
    Ready(String),
    Message(Box<Message>),
    Done,
    Error(String),
    Ping(Vec<u8>),
    Pong(Vec<u8>),
    Close(Vec<u8>),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "tag", content = "contents")]
pub enum Mode {
    /// Opens a session as its user, who gives an email address.
    InitMode(String),
    /// Joins the session at this URL.
    ConnectMode(String),
}

impl Item {
    /// Reads a binary message. Faults count their bytes from the payload's start.
    pub fn parse(payload: &[u8], notes: &mut schema::Notes) -> Result<Self, Fault> {
        let fault = |bytes, message: String| {
            Fault::new(rule!("debug-me.wire.framing"), bytes, "type", message)
        };
        match payload {
            [b'V', ..] => body(payload, "a JSON list of strings").map(Self::Versions),
            [b'M', ..] => body(payload, "an InitMode or a ConnectMode in JSON").map(Self::Mode),
            [b'R', ..] => body(payload, "a JSON string").map(Self::Ready),
            [b'E', ..] => body(payload, "a JSON string").map(Self::Error),
            [b'L', ..] => schema::read(payload, notes).map(|message| Self::Message(message.into())),
            [b'D'] => Ok(Self::Done),
            [b'D', ..] => Err(fault(1..payload.len(), "`D` has a body, expected none".into())),
            [] => Err(fault(0..0, "an empty message, expected a type byte".into())),
            [other, ..] => {
                Err(fault(0..1, format!("the type is {other:#04x}, expected V, M, R, L, D or E")))
            }
        }
    }

    /// The item as one frame.
    pub fn frame(&self, mask: Option<Mask>) -> Vec<u8> {
        let (opcode, payload) = self.payload();
        frame(FINAL | opcode, mask, &payload)
    }

    /// The opcode and the payload.
    pub fn payload(&self) -> (u8, Vec<u8>) {
        let typed = |kind: char, body| (BINARY, format!("{kind}{body}").into_bytes());
        match self {
            Self::Versions(versions) => typed('V', json!(versions)),
            Self::Mode(mode) => typed('M', json!(mode)),
            Self::Ready(session) => typed('R', json!(session)),
            Self::Error(text) => typed('E', json!(text)),
            Self::Message(message) => (BINARY, [b"L", &schema::write(message)[..]].concat()),
            Self::Done => (BINARY, b"D".into()),
            Self::Ping(payload) => (PING, payload.clone()),
            Self::Pong(payload) => (PONG, payload.clone()),
            Self::Close(payload) => (CLOSE, payload.clone()),
        }
    }

    /// Its name in a decoded stream, and in findings.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Versions(_) => "versions",
            Self::Mode(_) => "mode",
            Self::Ready(_) => "ready",
            Self::Message(_) => "message",
            Self::Done => "done",
            Self::Error(_) => "error",
            Self::Ping(_) => "ping",
            Self::Pong(_) => "pong",
            Self::Close(_) => "close",
        }
    }
}

fn body<T: DeserializeOwned>(payload: &[u8], expected: &str) -> Result<T, Fault> {
    serde_json::from_slice(&payload[1..]).map_err(|_| {
        let (kind, found) = (char::from(payload[0]), quote_bytes(&payload[1..]));
        let message = format!("the body of `{kind}` is {found}, expected {expected}");
        Fault::new(rule!("debug-me.wire.framing"), 1..payload.len(), "body", message)
    })
}
