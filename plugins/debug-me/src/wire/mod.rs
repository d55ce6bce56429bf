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

pub use self::fault::{Fault, Origin};
pub use self::framing::{Item, Mode};
pub use self::http::{Direction, is_wire};
pub use self::schema::Notes;
pub use self::stream::{Flow, Stream, opens_with_versions};
pub use self::value::encode;
use crate::message::Side;
use crate::place::{Place, Source};
use crate::session::{Intake, Scope, Session};

/// What the directions of a connection hold.
pub struct Checked<'a> {
    pub session: Session<'a>,
    /// How many frames lie in the input.
    pub frames: usize,
    /// Where a partial direction ends in its HTTP head or in a message.
    pub cut: Option<Place>,
}

pub fn check<'a>(
    input: &[u8],
    peer: Option<&[u8]>,
    reporter: Reporter<'a>,
    cx: &Context<'_>,
) -> Result<Checked<'a>> {
    let (input, peer) = flows(input, peer)?;
    check_flows(input, peer, reporter, cx)
}

pub fn check_flows<'a>(
    input: Flow,
    peer: Option<Flow>,
    reporter: Reporter<'a>,
    cx: &Context<'_>,
) -> Result<Checked<'a>> {
    let (stream, peer) = read(input, peer, &reporter, cx)?;
    let scope = scope(&stream, peer.is_some());
    let session = merge::take_in(&stream, peer.as_ref(), Intake::new(reporter, scope))?;
    if let Some(unchecked) = unchecked(&stream, scope, &session) {
        session.reporter.add(Finding::new(rule!("debug-me.wire.one-way"), unchecked));
    }
    let streams =
        [&stream].into_iter().chain(&peer).filter(|it| it.origin.source == Source::Stream);
    let frames = streams.clone().map(|stream| stream.frames.len()).sum();
    Ok(Checked { session, frames, cut: streams.filter_map(|stream| stream.cut).next() })
}

/// Given the peer, the messages get their chain hashes back.
pub fn decode(
    input: &[u8],
    peer: Option<&[u8]>,
    cx: &Context<'_>,
    json: &mut dyn Write,
) -> Result<()> {
    let (input, peer) = flows(input, peer)?;
    let (mut stream, peer) = read(input, peer, &Reporter::silent(), cx)?;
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

fn flows<'a>(input: &'a [u8], peer: Option<&'a [u8]>) -> Result<(Flow<'a>, Option<Flow<'a>>)> {
    if peer.is_some_and(|peer| !is_wire(peer)) {
        return Err(Error::refused("`peer` is not a wire stream: it starts with no HTTP head"));
    }
    if peer.is_some_and(|peer| http::direction(peer) == http::direction(input)) {
        return Err(Error::refused(
            "`peer` runs the same way as the input; give the other direction",
        ));
    }
    Ok((Flow::whole(input, Source::Stream), peer.map(|peer| Flow::whole(peer, Source::Peer))))
}

fn read<'a>(
    input: Flow<'a>,
    peer: Option<Flow<'a>>,
    reporter: &Reporter,
    cx: &Context<'_>,
) -> Result<(Stream<'a>, Option<Stream<'a>>)> {
    let read_one = |flow, other: Option<Flow>| -> Result<Stream> {
        let stream = Stream::read(flow, other.map(|other| other.bytes), reporter, Some(cx))?;
        conversation::check(&stream, reporter);
        Ok(stream)
    };
    let stream = read_one(input, peer)?;
    let peer = peer.map(|peer| read_one(peer, Some(input))).transpose()?;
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
