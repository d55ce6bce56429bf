//! The HTTP upgrade that opens a WebSocket (RFC 6455, section 4).

use std::collections::HashSet;

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::rule;
use conform_sdk::text::quote_bytes;
use httparse::{EMPTY_HEADER, Header, Request, Response, Status};
use memchr::memmem;
use sha1::{Digest, Sha1};

use super::fault::{Fault, range_of};

/// How many bytes [`is_wire`] looks at.
pub const KIND_PREFIX: usize = 128;
pub const UPGRADE: &str = "Connection: Upgrade\r\nUpgrade: websocket";
const HEADER_LIMIT: usize = 128;
const ACCEPT_SUFFIX: &str = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const KEY: &str = "Sec-WebSocket-Key";
const ACCEPT: &str = "Sec-WebSocket-Accept";
const VERSION: &str = "Sec-WebSocket-Version";
const EXTENSIONS: &str = "Sec-WebSocket-Extensions";
const PROTOCOL: &str = "Sec-WebSocket-Protocol";
/// The nonce of the streams that scripts build.
const SAMPLE_KEY: &str = "Y29uZm9ybSBkZWJ1Zy1tZQ==";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    ToServer,
    ToClient,
}

/// Whether an input starts with the first line of an HTTP request or response.
pub fn is_wire(input: &[u8]) -> bool {
    let prefix = &input[..input.len().min(KIND_PREFIX)];
    let start = prefix.split(|byte| b"{\n".contains(byte)).next().unwrap_or_default();
    start.starts_with(b"GET ") || memmem::find(start, b"HTTP/").is_some()
}

pub fn direction(stream: &[u8]) -> Direction {
    if stream.starts_with(b"HTTP/") { Direction::ToClient } else { Direction::ToServer }
}

/// A correct head for a stream that a script builds.
pub fn sample_head(direction: Direction) -> String {
    match direction {
        Direction::ToServer => format!(
            "GET / HTTP/1.1\r\nHost: localhost\r\n{UPGRADE}\r\n{KEY}: {SAMPLE_KEY}\r\n\
             Sec-WebSocket-Version: 13\r\n\r\n"
        ),
        Direction::ToClient => format!(
            "HTTP/1.1 101 WebSocket Protocol Handshake\r\n{UPGRADE}\r\n{ACCEPT}: {}\r\n\r\n",
            accept_for(SAMPLE_KEY.as_bytes())
        ),
    }
}

pub struct Head<'a> {
    pub bytes: &'a [u8],
    /// Whether the first line is `GET ... HTTP/1.1` or `HTTP/1.1 101 ...`.
    starts_well: bool,
    headers: Vec<Header<'a>>,
}

impl<'a> Head<'a> {
    pub fn parse(stream: &'a [u8]) -> Result<Self, Fault> {
        let mut slots = [EMPTY_HEADER; HEADER_LIMIT];
        let (status, starts_well, headers) = match direction(stream) {
            Direction::ToServer => {
                let mut head = Request::new(&mut slots);
                let status = head.parse(stream);
                let starts_well = (head.method, head.version) == (Some("GET"), Some(1));
                (status, starts_well, head.headers.to_vec())
            }
            Direction::ToClient => {
                let mut head = Response::new(&mut slots);
                let status = head.parse(stream);
                (status, (head.code, head.version) == (Some(101), Some(1)), head.headers.to_vec())
            }
        };
        let fault =
            |rule, message| Fault::new(rule, 0..first_line(stream).len(), "HTTP head", message);
        match status {
            Ok(Status::Complete(length)) => {
                Ok(Self { bytes: &stream[..length], starts_well, headers })
            }
            Ok(Status::Partial) => {
                Err(fault(rule!("debug-me.wire.cut"), "the stream ends in its HTTP head".into()))
            }
            Err(cause) => {
                Err(fault(rule!("debug-me.wire.handshake"), format!("not an HTTP head: {cause}")))
            }
        }
    }

    /// The first way in which this is no WebSocket handshake, or no answer to `peer`'s.
    pub fn check(&self, peer: Option<&Head>) -> Result<(), Fault> {
        let direction = direction(self.bytes);
        if !self.starts_well {
            let expected = match direction {
                Direction::ToServer => "an HTTP/1.1 GET request",
                Direction::ToClient => "HTTP/1.1 status 101",
            };
            let line = first_line(self.bytes);
            let message =
                format!("the stream opens with {}, expected {expected}", quote_bytes(line));
            return Err(self.fault(line, "HTTP head", message));
        }
        self.expect("Upgrade", "`websocket`", |value| has_token(value, "websocket"))?;
        self.expect("Connection", "`Upgrade`", |value| has_token(value, "upgrade"))?;
        if direction == Direction::ToServer {
            ["Host", VERSION, KEY].into_iter().try_for_each(|name| self.at_most_once(name))?;
            self.expect("Host", "the server's name", |value| !value.is_empty())?;
            self.expect(VERSION, "`13`", |value| value == b"13")?;
            return self.expect(KEY, "16 bytes in base64", |value| decodes_to(value, 16));
        }
        [ACCEPT, PROTOCOL].into_iter().try_for_each(|name| self.at_most_once(name))?;
        if let Some(peer) = peer {
            [EXTENSIONS, PROTOCOL]
                .into_iter()
                .try_for_each(|name| self.only_offered(name, peer))?;
        }
        if let Some(second) = self.names(PROTOCOL).nth(1) {
            return Err(self.fault(second, PROTOCOL, "the server picks two subprotocols".into()));
        }
        match peer.and_then(|peer| peer.values(KEY).next()).map(accept_for) {
            Some(answer) => {
                let expected = format!("`{answer}`: are these two directions of one connection?");
                self.expect(ACCEPT, &expected, |value| value == answer.as_bytes())
            }
            None => self.expect(ACCEPT, "20 bytes in base64", |value| decodes_to(value, 20)),
        }
    }

    /// The `Sec-WebSocket-Accept` that this gives, or asks for.
    pub fn accept(&self) -> Option<String> {
        match direction(self.bytes) {
            Direction::ToServer => self.values(KEY).next().map(accept_for),
            Direction::ToClient => {
                Some(String::from_utf8_lossy(self.values(ACCEPT).next()?).into())
            }
        }
    }

    /// Whether this side offers, or agrees to, compressed messages (RFC 7692).
    pub fn has_deflate(&self) -> bool {
        self.values(EXTENSIONS).any(|value| has_token(value, "permessage-deflate"))
    }

    /// Whether this asks for a WebSocket, or agrees to one.
    pub fn is_upgrade(&self) -> bool {
        self.values("Upgrade").any(|value| has_token(value, "websocket"))
    }

    fn at_most_once(&self, name: &'static str) -> Result<(), Fault> {
        self.values(name).nth(1).map_or(Ok(()), |second| {
            Err(self.fault(second, name, format!("the header {name} is given twice")))
        })
    }

    /// A server may only pick from the extensions and subprotocols that the client offers.
    fn only_offered(&self, name: &'static str, client: &Head) -> Result<(), Fault> {
        let offered = HashSet::<_>::from_iter(client.names(name));
        self.names(name).find(|picked| !offered.contains(picked)).map_or(Ok(()), |picked| {
            let found = quote_bytes(picked);
            let message = format!("the header {name} has {found}, which the client did not offer");
            Err(self.fault(picked, name, message))
        })
    }

    /// The items of a list of extensions or subprotocols, without their parameters.
    fn names(&self, header: &str) -> impl Iterator<Item = &'a [u8]> {
        let items = self.values(header).flat_map(|value| value.split(|byte| *byte == b','));
        let names = items.filter_map(|item| item.split(|byte| *byte == b';').next());
        names.map(<[u8]>::trim_ascii).filter(|name| !name.is_empty())
    }

    fn values(&self, name: &str) -> impl Iterator<Item = &'a [u8]> {
        let named =
            self.headers.iter().filter(move |header| header.name.eq_ignore_ascii_case(name));
        named.map(|header| header.value)
    }

    fn expect(
        &self,
        name: &'static str,
        expected: &str,
        is_right: impl Fn(&[u8]) -> bool,
    ) -> Result<(), Fault> {
        if self.values(name).any(is_right) {
            return Ok(());
        }
        let (marked, found) = match self.values(name).next() {
            Some(value) => (value, quote_bytes(value)),
            None => (first_line(self.bytes), "missing".into()),
        };
        let message = format!("the header {name} is {found}, expected {expected}");
        Err(self.fault(marked, name, message))
    }

    fn fault(&self, marked: &[u8], label: &'static str, message: String) -> Fault {
        Fault::new(rule!("debug-me.wire.handshake"), range_of(self.bytes, marked), label, message)
    }
}

fn first_line(stream: &[u8]) -> &[u8] {
    stream.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default()
}

fn has_token(list: &[u8], token: &str) -> bool {
    let mut items = list.split(|byte| b",;".contains(byte));
    items.any(|item| item.trim_ascii().eq_ignore_ascii_case(token.as_bytes()))
}

fn decodes_to(base64: &[u8], length: usize) -> bool {
    BASE64_STANDARD.decode(base64).is_ok_and(|bytes| bytes.len() == length)
}

fn accept_for(key: &[u8]) -> String {
    BASE64_STANDARD.encode(Sha1::new().chain_update(key).chain_update(ACCEPT_SUFFIX).finalize())
}
