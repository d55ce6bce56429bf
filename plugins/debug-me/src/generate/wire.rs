//! Wire streams: honest ones in every allowed form, and ones that break a rule of the wire.

use conform_sdk::generate::Dice;
use conform_sdk::{Result, Sample, rule};

use super::draft::Draft;
use crate::message::Side;
use crate::script::{Script, View};
use crate::wire::http::{self, UPGRADE};
use crate::wire::websocket::{
    BINARY, CLOSE, CONTINUATION, FINAL, Mask, PING, SHORT_PAYLOAD, TEXT, frame,
};
use crate::wire::{Direction, Item, Mode};

type Mutator = fn(&mut Capture, &mut Dice);

/// A rule, its weight, and the mutator that breaks it.
pub const BREACHES: [(&str, usize, Mutator); 9] = [
    (rule!("debug-me.wire.handshake"), 1, handshake),
    (rule!("debug-me.wire.frame"), 2, bad_frame),
    (rule!("debug-me.wire.mask"), 1, mask),
    (rule!("debug-me.wire.cut"), 1, cut),
    (rule!("debug-me.wire.framing"), 1, framing),
    (rule!("debug-me.wire.order"), 1, order),
    (rule!("debug-me.wire.version"), 1, version),
    (rule!("debug-me.wire.sender"), 1, sender),
    (rule!("debug-me.wire.protobuf"), 1, protobuf),
];

/// `versions`, and `mode` or `ready`.
const OPENING_FRAMES: usize = 2;
const UPGRADE_RESPELLED: &str = "upgrade: WebSocket\r\nconnection: keep-alive, upgrade";

/// A stream, with the bytes of each item's frame beside it.
pub struct Capture {
    head: String,
    mask: Option<Mask>,
    items: Vec<Item>,
    frames: Vec<Vec<u8>>,
}

pub fn valid(mut draft: Draft) -> Result<Sample> {
    draft.view = draft.dice.pick(&[View::ToWatcher, View::ToWatcher, View::FromUser, View::ToUser]);
    let variant = draft.dice.between(0..=11);
    draft.add_honest_session();
    if variant < 4 {
        return draft.into_sample().map(super::exercised::name_rules);
    }
    let mut capture = Capture::of(&draft)?;
    let (at, payload) = capture.choose(&mut draft.dice);
    let (mask, last) = (capture.mask, capture.frames.len() - 1);
    let control = draft.dice.pick(&[Item::Ping(b"1".into()), Item::Pong(vec![0; SHORT_PAYLOAD])]);
    match variant {
        4 => capture.frames.insert(at, control.frame(mask)),
        5 | 6 => {
            let (first, rest) = payload.split_at(draft.dice.below(payload.len()));
            let (first, middle) = (frame(BINARY, mask, first), frame(CONTINUATION, mask, b""));
            let rest = frame(FINAL | CONTINUATION, mask, rest);
            capture.frames[at] = [first, control.frame(mask), middle, rest].concat();
        }
        7 => capture.head = capture.head.replace(UPGRADE, UPGRADE_RESPELLED),
        8 => capture.replace(0, br#"V["2", "1"]"#),
        9 if mask.is_none() => {
            capture.frames[last] = Item::Error("gone".into()).frame(mask);
            capture.frames.push(Item::Close(b"\x03\xe8D".into()).frame(mask));
        }
        10 if mask.is_none() => capture.frames.push(b"HTTP/1.1 500 Error\r\n\r\n".into()),
        _ => capture.frames.truncate(at + 1),
    }
    let mut sample = capture.into_sample();
    let rule = match variant {
        4..=6 => rule!("debug-me.wire.frame"),
        7 => rule!("debug-me.wire.handshake"),
        8 => rule!("debug-me.wire.version"),
        _ => rule!("debug-me.wire.order"),
    };
    sample.rules = vec![rule.into()];
    Ok(sample)
}

pub fn broken(mut draft: Draft, mutate: Mutator) -> Result<Sample> {
    draft.view = draft.dice.pick(&[View::ToWatcher, View::FromUser]);
    draft.open();
    draft.add_honest_events(3);
    let mut capture = Capture::of(&draft)?;
    mutate(&mut capture, &mut draft.dice);
    Ok(capture.into_sample())
}

impl Capture {
    fn of(draft: &Draft) -> Result<Self> {
        let items = Script::parse(&draft.script().to_string())?.items()?;
        let head = http::sample_head(draft.view.direction().unwrap_or(Direction::ToClient));
        let mask = draft.view.mask();
        Ok(Self { head, mask, frames: items.iter().map(|item| item.frame(mask)).collect(), items })
    }

    /// The index and the payload of any item.
    fn choose(&self, dice: &mut Dice) -> (usize, Vec<u8>) {
        let at = dice.below(self.items.len());
        (at, self.items[at].payload().1)
    }

    fn replace(&mut self, at: usize, payload: &[u8]) {
        self.frames[at] = frame(FINAL | BINARY, self.mask, payload);
    }

    fn into_sample(self) -> Sample {
        Sample::new([self.head.into_bytes(), self.frames.concat()].concat())
    }
}

fn handshake(capture: &mut Capture, dice: &mut Dice) {
    let edits = [
        ("websocket", "h2c"),
        ("Connection: Upgrade", "Connection: close"),
        ("HTTP/1.1", "HTTP/1.0"),
        ("Upgrade: websocket\r\n", ""),
        ("101", "200"),
        ("Accept: ", "Accept: A"),
        ("Version: 13", "Version: 8"),
        ("Key: ", "Key: AAAA"),
        ("GET", "PUT"),
        ("Host:", "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nHost:"),
        ("Sec-WebSocket-Accept:", "Sec-WebSocket-Accept: x\r\nSec-WebSocket-Accept:"),
    ];
    let fitting: Vec<_> = edits.into_iter().filter(|(old, _)| capture.head.contains(old)).collect();
    let (old, new) = dice.pick(&fitting);
    capture.head = capture.head.replacen(old, new, 1);
}

fn bad_frame(capture: &mut Capture, dice: &mut Dice) {
    let ((at, payload), mask) = (capture.choose(dice), capture.mask);
    let first_bytes =
        [FINAL | TEXT, FINAL | 0x40 | BINARY, FINAL | 0x10 | BINARY, FINAL | 3, FINAL];
    capture.frames[at] = match dice.between(0..=10) {
        9 => {
            let payloads: [&[u8]; 3] = [b"\x03\xed", b"\x03\xe7", b"\x03\xe8\xff"];
            capture.frames.truncate(at + 1);
            frame(FINAL | CLOSE, mask, dice.pick(&payloads))
        }
        3 => frame(PING, mask, b"1"),
        4 => frame(FINAL | PING, mask, &[0; 126]),
        5 => {
            let mut padded = frame(FINAL | PING, mask, b"1");
            padded.splice(1..2, [padded[1] & 0x80 | 126, 0, 1]);
            padded
        }
        6 => frame(FINAL | CLOSE, mask, b"1"),
        7 => [frame(BINARY, mask, b""), frame(FINAL | BINARY, mask, &payload)].concat(),
        _ => frame(dice.pick(&first_bytes), mask, &payload),
    };
}

fn mask(capture: &mut Capture, dice: &mut Dice) {
    let (at, _) = capture.choose(dice);
    capture.frames[at] = capture.items[at].frame(capture.mask.xor(Some(dice.any())));
}

fn cut(capture: &mut Capture, dice: &mut Dice) {
    let (at, payload) = capture.choose(dice);
    capture.frames.truncate(at + 1);
    match dice.below(capture.frames[at].len()) {
        0 => capture.frames[at] = frame(BINARY, capture.mask, &payload),
        length => capture.frames[at].truncate(length),
    }
}

fn framing(capture: &mut Capture, dice: &mut Dice) {
    let payloads =
        ["X", "", "D!", "V1", "V[1]", "R7", "E", "M{\"tag\":\"Other\",\"contents\":\"\"}"];
    let (at, _) = capture.choose(dice);
    capture.replace(at, dice.pick(&payloads).as_bytes());
}

fn order(capture: &mut Capture, dice: &mut Dice) {
    let (at, _) = capture.choose(dice);
    let frames = &mut capture.frames;
    match dice.between(0..=3) {
        0 => drop(frames.remove(at % OPENING_FRAMES)),
        1 => frames.insert(at.max(OPENING_FRAMES), frames[at % OPENING_FRAMES].clone()),
        2 => frames.insert(at, Item::Done.frame(capture.mask)),
        _ => frames.insert(at, Item::Close(Vec::new()).frame(capture.mask)),
    }
}

fn version(capture: &mut Capture, dice: &mut Dice) {
    let payloads = ["V[\"2\"]", "V[]", "V[\"0\",\"11\"]", "V[\"1.0\"]"];
    capture.replace(0, dice.pick(&payloads).as_bytes());
}

/// A client that joins as a developer and sends the user's messages, or the other way round.
fn sender(capture: &mut Capture, dice: &mut Dice) {
    let is_developers =
        |item: &Item| matches!(item, Item::Message(it) if it.side == Side::Developer);
    let as_user = capture.items.iter().any(is_developers) && dice.any();
    let mode = if as_user { Mode::InitMode } else { Mode::ConnectMode };
    capture.items[1] = Item::Mode(mode(String::new()));
    capture.head = http::sample_head(Direction::ToServer);
    capture.frames = capture.items.iter().map(|item| item.frame(View::FromUser.mask())).collect();
}

fn protobuf(capture: &mut Capture, dice: &mut Dice) {
    let at = dice.between(OPENING_FRAMES..=capture.items.len() - 2);
    let (_, mut payload) = capture.items[at].payload();
    match dice.between(0..=5) {
        // The field number 2^29, and a group that does not end.
        4 => payload.extend([0x80, 0x80, 0x80, 0x80, 0x10, 0]),
        5 => payload.extend([0x9B, 0x06]),
        0 => payload.truncate(1 + dice.below(payload.len() - 1)),
        1 => payload.push(0),
        2 => payload[1] ^= 7,
        // The field for the other side, left empty.
        _ => payload.extend([payload[1] ^ 0x18, 1, 0]),
    }
    capture.replace(at, &payload);
}
