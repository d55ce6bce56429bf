//! The order of a connection: a client sends `V M L* D`, and a server `V R L* D`. Either may stop
//! anywhere, or give up with `E`.

use super::framing::Mode;
use super::stream::Frame;
use super::{Direction, Fault, Item, Reporter, Stream};
use crate::message::{Side, VERSION};
use crate::report::{Field, Report};
use crate::rules;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Opening,
    Greeted,
    /// It has offered only versions that this checker does not know.
    Foreign,
    Talking,
    Ended,
    Closed,
}

/// Reports the first item that is out of place, since the rest then has no place to be in.
pub fn check(stream: &Stream, reporter: &mut Reporter) {
    let mut phase = Phase::Opening;
    for frame in &stream.frames {
        let Ok(item) = &frame.item else { return };
        match advance(phase, item, stream.direction) {
            Some(next) => phase = next,
            None => return reporter.add(out_of_place(frame, item, phase, stream.direction)),
        }
    }
    if let Some(side) = client_side(stream) {
        reporter.report.extend(wrong_sender(stream, |sender| sender != side, side, "sends"));
    }
}

/// Only the client's stream says who it is, and the server relays nothing of the user's back.
pub fn check_pair(one: &Stream, other: &Stream, report: &mut Report) {
    let (client, server) =
        if one.direction == Direction::ToServer { (one, other) } else { (other, one) };
    if client_side(client) == Some(Side::User) {
        report.extend(wrong_sender(server, |sender| sender == Side::User, Side::User, "is sent"));
    }
}

fn advance(phase: Phase, item: &Item, direction: Direction) -> Option<Phase> {
    Some(match (phase, item, direction) {
        (Phase::Closed, ..) => return None,
        (_, Item::Close(_), _) => Phase::Closed,
        (_, Item::Ping(_) | Item::Pong(_), _) => phase,
        (Phase::Opening, Item::Versions(versions), _) => {
            if versions.iter().any(|version| version == VERSION) {
                Phase::Greeted
            } else {
                Phase::Foreign
            }
        }
        (Phase::Greeted, Item::Mode(_), Direction::ToServer) => Phase::Talking,
        (Phase::Greeted, Item::Ready(_), Direction::ToClient) => Phase::Talking,
        (Phase::Talking, Item::Message(_), _) => Phase::Talking,
        (Phase::Talking, Item::Done, _) => Phase::Ended,
        (Phase::Greeted | Phase::Foreign | Phase::Talking, Item::Error(_), _) => Phase::Ended,
        _ => return None,
    })
}

fn out_of_place(frame: &Frame, item: &Item, phase: Phase, direction: Direction) -> Fault {
    let (rule, expected) = match (phase, direction) {
        (Phase::Foreign, _) => (rules::WIRE_VERSION, "`error`, since version 1 was not offered"),
        (Phase::Opening, _) => (rules::WIRE_ORDER, "`versions` first"),
        (Phase::Greeted, Direction::ToServer) => (rules::WIRE_ORDER, "the client's `mode`"),
        (Phase::Greeted, Direction::ToClient) => (rules::WIRE_ORDER, "the server's `ready`"),
        (Phase::Talking, _) => (rules::WIRE_ORDER, "`message` or `done`"),
        (Phase::Ended, _) => (rules::WIRE_ORDER, "nothing after `done` or `error`"),
        (Phase::Closed, _) => (rules::WIRE_ORDER, "nothing after a close frame"),
    };
    let message = format!("found `{}`, expected {expected}", item.name());
    Fault::new(rule, frame.extent.clone(), item.name(), message)
}

fn client_side(stream: &Stream) -> Option<Side> {
    stream.frames.iter().find_map(|frame| match frame.item {
        Ok(Item::Mode(Mode::InitMode(_))) => Some(Side::User),
        Ok(Item::Mode(Mode::ConnectMode(_))) => Some(Side::Developer),
        _ => None,
    })
}

fn wrong_sender(
    stream: &Stream,
    is_wrong: impl Fn(Side) -> bool,
    client: Side,
    verb: &str,
) -> Option<conform_sdk::Finding> {
    let mut messages =
        stream.frames.iter().filter_map(|frame| Some((frame.place, frame.message()?)));
    let (place, message) = messages.find(|(_, message)| is_wrong(message.side))?;
    let message =
        format!("the {client}'s client {verb} a {} of the {}'s", message.body.name(), message.side);
    Some(place.finding(Field::Content, rules::WIRE_SENDER, message).label("message"))
}
