//! Captured wire streams: an HTTP upgrade, WebSocket frames, debug-me's framing, and protobuf.

mod conversation;
mod framing;
pub mod http;
mod merge;
mod protobuf;
mod schema;
mod stream;
mod value;
pub mod websocket;

use std::io::Write;
use std::ops::Range;

use conform_sdk::{Context, Error, Finding, Result};

pub use self::framing::{Item, Mode};
pub use self::stream::{Stream, opens_with_versions};
pub use self::value::encode;
use crate::message::Side;
use crate::report::{Field, Place, Report, Source};
use crate::rules;
use crate::session::{Intake, Scope, Session};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    ToServer,
    ToClient,
}

pub fn check<'a>(input: &[u8], peer: Option<&[u8]>, cx: &'a Context<'a>) -> Result<Session<'a>> {
    let mut report = Report::to(cx);
    let (stream, peer) = read(input, peer, &mut report)?;
    cx.records(stream.frames.len() as u64, None);
    let scope = scope(&stream, peer.is_some());
    let mut session = merge::take_in(&stream, peer.as_ref(), Intake::new(report, scope))?;
    if let Some(unchecked) = unchecked(&stream, scope, &session) {
        session.report(Finding::new(rules::WIRE_ONE_WAY, unchecked));
    }
    Ok(session)
}

/// Given the peer, the messages get their chain hashes back.
pub fn decode(input: &[u8], peer: Option<&[u8]>, json: &mut dyn Write) -> Result<()> {
    let (mut stream, peer) = read(input, peer, &mut Report::silent())?;
    if let Some(cause) = stream.unreadable.take() {
        return Err(Error::Invalid(cause));
    }
    if peer.is_some() {
        let intake = Intake::new(Report::silent(), Scope::Connection);
        let session = merge::take_in(&stream, peer.as_ref(), intake)?;
        stream.restore_hashes(&session);
    }
    value::write(&stream, json)
}

fn read<'a>(
    input: &'a [u8],
    peer: Option<&'a [u8]>,
    report: &mut Report,
) -> Result<(Stream<'a>, Option<Stream<'a>>)> {
    if peer.is_some_and(|peer| !crate::detect::is_wire(peer)) {
        return Err(Error::refused("`peer` is not a wire stream: it starts with no HTTP head"));
    }
    if peer.is_some_and(|peer| http::direction(peer) == http::direction(input)) {
        return Err(Error::refused(
            "`peer` runs the same way as the input; give the other direction",
        ));
    }
    let mut read_one = |bytes, other, source| -> Result<Stream> {
        let mut reporter = Reporter { report, source };
        let stream = Stream::read(bytes, other, &mut reporter)?;
        conversation::check(&stream, &mut reporter);
        Ok(stream)
    };
    let stream = read_one(input, peer, Source::Stream)?;
    let peer = peer.map(|peer| read_one(peer, Some(input), Source::Peer)).transpose()?;
    if let Some(peer) = &peer {
        conversation::check_pair(&stream, peer, report);
    }
    Ok((stream, peer))
}

fn scope(stream: &Stream, has_peer: bool) -> Scope {
    match stream.messages().any(|message| message.side == Side::User) {
        _ if has_peer => Scope::Connection,
        true => Scope::OneWay,
        false => Scope::DevelopersOnly,
    }
}

/// What one direction alone leaves unchecked.
fn unchecked(stream: &Stream, scope: Scope, session: &Session) -> Option<String> {
    let what = match scope {
        Scope::Log | Scope::Connection => return None,
        _ if stream.messages().next().is_none() => "the session, of which it holds no message",
        Scope::DevelopersOnly => {
            "the signatures of input, and whether keys and input were accepted"
        }
        Scope::OneWay if session.is_partial() => {
            "a developer's key and input, and the signatures and order of all output after it"
        }
        Scope::OneWay => "the other side's handshake, and anything that it sent unanswered",
    };
    Some(format!("this is one direction only; set `peer` to the other one to check {what}"))
}

/// Reports findings at the bytes of one stream.
pub struct Reporter<'a, 'b> {
    report: &'a mut Report<'b>,
    source: Source,
}

impl Reporter<'_, '_> {
    fn place(&self, bytes: &Range<usize>) -> Place {
        Place::new(self.source, bytes.start as u64, bytes.len())
    }

    fn add(&mut self, fault: Fault) {
        let finding = self.place(&fault.bytes).finding(Field::Content, fault.rule, fault.message);
        self.report.add(finding.label(fault.label));
    }
}

/// A deviation at some bytes of a stream, or of one message's payload.
pub struct Fault {
    rule: &'static str,
    bytes: Range<usize>,
    label: &'static str,
    message: String,
}

impl Fault {
    fn new(
        rule: &'static str,
        bytes: Range<usize>,
        label: &'static str,
        message: impl Into<String>,
    ) -> Self {
        Self { rule, bytes, label, message: message.into() }
    }
}

/// Where `part`, a slice of `whole`, lies in it.
fn range_of(whole: &[u8], part: &[u8]) -> Range<usize> {
    let span = crate::report::Span::within(whole, part);
    span.start as usize..(span.start + span.length) as usize
}
