//! Captured wire streams: an HTTP upgrade, WebSocket frames, debug-me's framing, and protobuf.

mod conversation;
mod fault;
mod framing;
pub mod http;
mod merge;
mod protobuf;
mod schema;
mod stream;
mod value;
pub mod websocket;

use std::io::Write;

use conform_sdk::{Context, Error, Finding, Reporter, Result, rule};

pub use self::framing::{Item, Mode};
pub use self::http::{Direction, is_wire};
pub use self::stream::{Stream, opens_with_versions};
pub use self::value::encode;
use crate::message::Side;
use crate::place::Source;
use crate::session::{Intake, Scope, Session};

pub fn check<'a>(input: &[u8], peer: Option<&[u8]>, cx: &'a Context<'a>) -> Result<Session<'a>> {
    let reporter = Reporter::new(cx).sorted();
    let (stream, peer) = read(input, peer, &reporter)?;
    cx.records(stream.frames.len() as u64, None);
    let scope = scope(&stream, peer.is_some());
    let session = merge::take_in(&stream, peer.as_ref(), Intake::new(reporter, scope))?;
    if let Some(unchecked) = unchecked(&stream, scope, &session) {
        session.reporter.add(Finding::new(rule!("debug-me.wire.one-way"), unchecked));
    }
    Ok(session)
}

/// Given the peer, the messages get their chain hashes back.
pub fn decode(input: &[u8], peer: Option<&[u8]>, json: &mut dyn Write) -> Result<()> {
    let (mut stream, peer) = read(input, peer, &Reporter::silent())?;
    if let Some(cause) = stream.unreadable.take() {
        return Err(Error::Invalid(cause));
    }
    if peer.is_some() {
        let intake = Intake::new(Reporter::silent(), Scope::Connection);
        let session = merge::take_in(&stream, peer.as_ref(), intake)?;
        stream.restore_hashes(&session);
    }
    value::write(&stream, json)
}

fn read<'a>(
    input: &'a [u8],
    peer: Option<&'a [u8]>,
    reporter: &Reporter,
) -> Result<(Stream<'a>, Option<Stream<'a>>)> {
    if peer.is_some_and(|peer| !is_wire(peer)) {
        return Err(Error::refused("`peer` is not a wire stream: it starts with no HTTP head"));
    }
    if peer.is_some_and(|peer| http::direction(peer) == http::direction(input)) {
        return Err(Error::refused(
            "`peer` runs the same way as the input; give the other direction",
        ));
    }
    let read_one = |bytes, other, source| -> Result<Stream> {
        let stream = Stream::read(bytes, other, source, reporter)?;
        conversation::check(&stream, reporter);
        Ok(stream)
    };
    let stream = read_one(input, peer, Source::Stream)?;
    let peer = peer.map(|peer| read_one(peer, Some(input), Source::Peer)).transpose()?;
    if let Some(peer) = &peer {
        conversation::check_pair(&stream, peer, reporter);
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
        Scope::OneWay if session.missing_direction.is_some() => {
            "a developer's key and input, and the signatures and order of all output after it"
        }
        Scope::OneWay => "the other side's handshake, and anything that it sent unanswered",
    };
    Some(format!("this is one direction only; set `peer` to the other one to check {what}"))
}
