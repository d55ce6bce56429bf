//! The order of a connection: a client sends `V M L* D`, and a server `V R L* D`. Either may stop
//! anywhere, or give up with `E`.

use conform_sdk::{Finding, Reporter, rule};

use super::fault::Fault;
use super::framing::{Item, Mode};
use super::http::Direction;
use super::stream::{Frame, Stream};
use crate::message::{Side, VERSION};
use crate::place::Field;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Opening,
    Greeted,
    /// It has offered only versions that this checker does not know.
    UnknownVersion,
    Talking,
    Ended,
    Closed,
}

/// Reports the first item that is out of place, since the order of the rest is then undefined.
pub fn check(stream: &Stream, reporter: &Reporter) {
    let mut phase = Phase::Opening;
    for frame in &stream.frames {
        let Ok(item) = &frame.item else { return };
        match advance(phase, item, stream.direction) {
            Some(next) => phase = next,
            None => return reporter.add(out_of_place(frame, item, phase, stream)),
        }
    }
    if let Some(side) = client_side(stream) {
        reporter.extend(wrong_sender(stream, |sender| sender != side, side, "sends"));
    }
}

/// Only the client's stream says who it is, and the server relays nothing of the user's back.
pub fn check_pair(one: &Stream, other: &Stream, reporter: &Reporter) {
    let (client, server) =
        if one.direction == Direction::ToServer { (one, other) } else { (other, one) };
    if client_side(client) == Some(Side::User) {
        reporter.extend(wrong_sender(server, |sender| sender == Side::User, Side::User, "is sent"));
    }
}

fn advance(phase: Phase, item: &Item, direction: Direction) -> Option<Phase> {
    Some(match (phase, item, direction) {
        (Phase::Closed, ..) => return None,
        (_, Item::Close(_), _) => Phase::Closed,
        (_, Item::Ping(_) | Item::Pong(_), _) => phase,
        (Phase::Opening, Item::Versions(all), _) if all.contains(&VERSION.into()) => Phase::Greeted,
        (Phase::Opening, Item::Versions(_), _) => Phase::UnknownVersion,
        (Phase::Greeted, Item::Mode(_), Direction::ToServer) => Phase::Talking,
        (Phase::Greeted, Item::Ready(_), Direction::ToClient) => Phase::Talking,
        (Phase::Talking, Item::Message(_), _) => Phase::Talking,
        (Phase::Talking, Item::Done, _) => Phase::Ended,
        (Phase::Greeted | Phase::UnknownVersion | Phase::Talking, Item::Error(_), _) => {
            Phase::Ended
        }
        _ => return None,
    })
}

fn out_of_place(frame: &Frame, item: &Item, phase: Phase, stream: &Stream) -> Finding {
    let expected = match (phase, stream.direction) {
        (Phase::UnknownVersion, _) => "`error`, since version 1 was not offered",
        (Phase::Opening, _) => "`versions` first",
        (Phase::Greeted, Direction::ToServer) => "the client's `mode`",
        (Phase::Greeted, Direction::ToClient) => "the server's `ready`",
        (Phase::Talking, _) => "`message` or `done`",
        (Phase::Ended, _) => "nothing after `done` or `error`",
        (Phase::Closed, _) => "nothing after a close frame",
    };
    let rule = match phase {
        Phase::UnknownVersion => rule!("debug-me.wire.version"),
        _ => rule!("debug-me.wire.order"),
    };
    let message = format!("found `{}`, expected {expected}", item.name());
    Fault::new(rule, frame.extent.clone(), item.name(), message).finding(stream.origin)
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
) -> Option<Finding> {
    let mut messages =
        stream.frames.iter().filter_map(|frame| Some((frame.place, frame.message()?)));
    let (place, message) = messages.find(|(_, message)| is_wrong(message.side))?;
    let message =
        format!("the {client}'s client {verb} a {} of the {}'s", message.body.name(), message.side);
    Some(place.finding(Field::Content, rule!("debug-me.wire.sender"), message).label("message"))
}
