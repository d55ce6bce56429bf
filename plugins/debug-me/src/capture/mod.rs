//! Packet captures: finds the debug-me connections in a pcap or pcapng file, and checks each.

mod packets;
mod tcp;
mod write;

use std::collections::HashSet;
use std::net::SocketAddr;

use conform_sdk::text::count;
use conform_sdk::{Context, Error, Finding, Reporter, Result, rule};

use self::packets::Packet;
pub use self::packets::is_capture;
use self::tcp::{Assembled, Connection, Connections};
pub use self::write::Recorder;
use crate::limits;
use crate::place::Source;
use crate::session::Session;
use crate::wire::http::{self, Head};
use crate::wire::{self, Direction, Flow, Origin};

/// The server's first frame, which shows what a connection is even if its handshake was lost.
const VERSIONS_FRAME: &[u8] = b"\x82\x06V[\"1\"]";

const BINARY_FRAME: u8 = 0x82;
/// How a message starts: its type, and the protobuf tag of the user's side or a developer's.
const MESSAGE_STARTS: [[u8; 3]; 2] = [*b"L\xEA\x01", *b"L\xF2\x01"];

/// The session of each connection, and the number of frames in all.
pub fn check<'a>(
    file: &[u8],
    reporter: &dyn Fn() -> Reporter<'a>,
    cx: &Context<'_>,
) -> Result<(Vec<Session<'a>>, usize)> {
    let mut packet_count = 0;
    _ = packets::read(file, |_| packet_count += 1);
    cx.reserve(file.len() + packet_count * limits::PACKET_COST)?;

    let mut connections = Connections::default();
    let mut unknown_link = None;
    let unreadable = packets::read(file, |packet| match packet {
        Packet::Tcp(segment) => connections.add(segment),
        Packet::OfUnknownLink(link) => unknown_link = Some(link),
    });
    let unreadable = unreadable.err();
    let chosen = choose(&connections.all);
    limits::enforce(chosen.len(), limits::CONNECTIONS, "debug-me connections")?;
    let mut losses = Vec::from_iter(unreadable.map(|it| (it.offset as u64, it.cause.to_owned())));
    let (mut sessions, mut frames, mut open) = (Vec::new(), 0, 0);
    for link in &chosen {
        let name = link.name();
        let loss = link.flows.iter().filter_map(|flow| flow.loss).min();
        let loss = loss.or(link.missing_start().map(|at| (at, "the capture starts too late")));
        losses.extend(loss.map(|(offset, cause)| (offset, format!("{cause} in {name}"))));
        if link.missing_start().is_some() {
            continue;
        }
        let [client, server] = link.flows.each_ref().map(|flow| Flow {
            bytes: &flow.bytes,
            origin: Origin { source: Source::Stream, pieces: &flow.pieces },
            is_partial: !flow.is_whole,
        });
        let checked = wire::check_flows(client, Some(server), reporter(), cx)?;
        if let (None, Some(cut)) = (loss, checked.cut) {
            losses.push((cut.offset, format!("it ends in the middle of a message in {name}")));
        }
        open += usize::from(!link.connection.is_closed());
        frames += checked.frames;
        sessions.push(checked.session);
    }
    if chosen.is_empty() && losses.is_empty() {
        let cause = match unknown_link {
            Some(link) => format!("packets of the link type {link} cannot be read"),
            None if connections.all.iter().any(Connection::is_truncated) => {
                "packets were cut to the snapshot length".into()
            }
            None => "one over TLS cannot be read".into(),
        };
        return Err(Error::refused(format!("the capture shows no WebSocket connection; {cause}")));
    }
    let finding = incompleteness(&losses, open);
    match sessions.first() {
        Some(session) => session.reporter.extend(finding),
        None => sessions.push(Session::unread(reporter(), finding)),
    }
    Ok((sessions, frames))
}

/// Whether the start of a capture shows debug-me's traffic.
pub fn has_session(head: &[u8]) -> bool {
    let mut connections = Connections::default();
    // The head of a long file ends in the middle of a record.
    _ = packets::read(head, |packet| {
        if let Packet::Tcp(segment) = packet {
            connections.add(segment);
        }
    });
    connections.all.iter().map(Link::of).any(|link| link.is_debug_me())
}

/// The one finding for all that a capture lacks.
fn incompleteness(losses: &[(u64, String)], open: usize) -> Option<Finding> {
    let Some((offset, cause)) = losses.first() else {
        let message = format!(
            "the capture ends with {} still open, so it may be cut short",
            count(open, "connection")
        );
        return (open > 0).then(|| Finding::new(rule!("debug-me.wire.capture.open"), message));
    };
    let message =
        format!("the capture is incomplete: {cause}. What follows the loss is not checked");
    Some(Finding::new(rule!("debug-me.wire.capture"), message).bytes(*offset, 0))
}

/// The connections that speak debug-me, and the others to the same servers. If none does, the
/// WebSockets are taken for debug-me's, and fail.
fn choose<'a>(all: &'a [Connection]) -> Vec<Link<'a>> {
    let has_data =
        |link: &Link| link.flows.iter().any(|it| !it.bytes.is_empty() || it.loss.is_some());
    let mut links = Vec::from_iter(all.iter().map(Link::of).filter(has_data));
    let speaking = links.iter().filter(|link| link.is_debug_me());
    let servers = HashSet::<_>::from_iter(speaking.map(|link| link.ends[1]));
    links.retain(|link| {
        let is_damaged =
            link.missing_start().is_some() || link.flows.iter().any(|it| it.loss.is_some());
        match link.ends.iter().any(|end| servers.contains(end)) {
            true => link.is_websocket() || link.is_debug_me() || is_damaged,
            false => servers.is_empty() && link.is_websocket(),
        }
    });
    links
}

/// Whether one segment shows what its connection is, though all before it may be missing.
fn shows_debug_me(payload: &[u8]) -> bool {
    let message_start = || {
        let [BINARY_FRAME, second, rest @ ..] = payload else { return None };
        let mut rest = match second & 0x7F {
            126 => rest.get(2..)?,
            127 => rest.get(8..)?,
            _ => rest,
        };
        let mask = if second & 0x80 == 0 { &[0; 4] } else { rest.split_off(..4)? };
        let start = rest.first_chunk::<3>()?;
        Some(std::array::from_fn(|at| start[at] ^ mask[at]))
    };
    memchr::memmem::find(payload, VERSIONS_FRAME).is_some()
        || message_start().is_some_and(|start| MESSAGE_STARTS.contains(&start))
}

/// A connection with its bytes in order. The client comes first in each pair.
struct Link<'a> {
    connection: &'a Connection<'a>,
    ends: [SocketAddr; 2],
    flows: [Assembled; 2],
}

impl<'a> Link<'a> {
    fn of(connection: &'a Connection<'a>) -> Self {
        let (mut ends, mut flows) = (connection.ends, connection.assemble());
        let goes = |flow: &Assembled, direction| {
            wire::is_wire(&flow.bytes) && http::direction(&flow.bytes) == direction
        };
        if goes(&flows[0], Direction::ToClient) || goes(&flows[1], Direction::ToServer) {
            ends.reverse();
            flows.reverse();
        }
        Self { connection, ends, flows }
    }

    fn name(&self) -> String {
        format!("the connection between {} and {}", self.ends[0], self.ends[1])
    }

    fn is_debug_me(&self) -> bool {
        self.flows.iter().any(|flow| wire::opens_with_versions(&flow.bytes))
            || self.connection.payloads().any(shows_debug_me)
    }

    fn is_websocket(&self) -> bool {
        self.flows.iter().any(|flow| Head::parse(&flow.bytes).is_ok_and(|head| head.is_upgrade()))
    }

    /// Where a direction starts, if the capture began after its HTTP head.
    fn missing_start(&self) -> Option<u64> {
        let is_headless = |flow: &&Assembled| {
            !flow.has_syn && !flow.bytes.is_empty() && !wire::is_wire(&flow.bytes)
        };
        self.flows.iter().find(is_headless)?.pieces.first().map(|(_, offset)| *offset)
    }
}
