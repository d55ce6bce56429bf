//! Wire streams: honest ones in every allowed form, and ones that break a rule of the wire.

use arbitrary::Unstructured;
use conform_sdk::{Result, Sample};

use super::story::Story;
use crate::message::Side;
use crate::rules;
use crate::script::{Script, View};
use crate::wire::http::{self, UPGRADE};
use crate::wire::websocket::{
    BINARY, CLOSE, CONTINUATION, FINAL, Mask, PING, SHORT_PAYLOAD, TEXT, frame,
};
use crate::wire::{Direction, Item, Mode};

type Spoil = fn(&mut Capture, &mut Unstructured) -> Result<()>;

/// A rule, its turns, and how to break it.
pub const BREACHES: [(&str, usize, Spoil); 9] = [
    (rules::WIRE_HANDSHAKE, 1, handshake),
    (rules::WIRE_FRAME, 2, bad_frame),
    (rules::WIRE_MASK, 1, mask),
    (rules::WIRE_CUT, 1, cut),
    (rules::WIRE_FRAMING, 1, framing),
    (rules::WIRE_ORDER, 1, order),
    (rules::WIRE_VERSION, 1, version),
    (rules::WIRE_SENDER, 1, sender),
    (rules::WIRE_PROTOBUF, 1, protobuf),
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

pub fn valid(mut story: Story) -> Result<Sample> {
    story.choose_view(&[View::ToWatcher, View::ToWatcher, View::FromUser, View::ToUser])?;
    let variant = story.entropy.int_in_range(0..=11)?;
    story.tell_honestly()?;
    if variant < 4 {
        return story.into_sample().map(super::corners::note);
    }
    let mut capture = Capture::of(&story)?;
    let (at, payload) = capture.choose(story.entropy)?;
    let (mask, last) = (capture.mask, capture.frames.len() - 1);
    let control = story.pick(&[Item::Ping(b"1".into()), Item::Pong(vec![0; SHORT_PAYLOAD])])?;
    match variant {
        4 => capture.frames.insert(at, control.frame(mask)),
        5 | 6 => {
            let (first, rest) = payload.split_at(story.entropy.choose_index(payload.len())?);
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
    let corner = match variant {
        4..=6 => rules::WIRE_FRAME,
        7 => rules::WIRE_HANDSHAKE,
        8 => rules::WIRE_VERSION,
        _ => rules::WIRE_ORDER,
    };
    sample.rules = vec![corner.into()];
    Ok(sample)
}

pub fn broken(mut story: Story, spoil: Spoil) -> Result<Sample> {
    story.choose_view(&[View::ToWatcher, View::FromUser])?;
    story.open()?;
    story.go_on(3)?;
    let mut capture = Capture::of(&story)?;
    spoil(&mut capture, story.entropy)?;
    Ok(capture.into_sample())
}

impl Capture {
    fn of(story: &Story) -> Result<Self> {
        let items = Script::parse(&story.script().to_string())?.items()?;
        let head = http::sample_head(story.view.direction().unwrap_or(Direction::ToClient));
        let mask = story.view.mask();
        Ok(Self { head, mask, frames: items.iter().map(|item| item.frame(mask)).collect(), items })
    }

    /// The index and the payload of any item.
    fn choose(&self, entropy: &mut Unstructured) -> Result<(usize, Vec<u8>)> {
        let at = entropy.choose_index(self.items.len())?;
        Ok((at, self.items[at].payload().1))
    }

    fn replace(&mut self, at: usize, payload: &[u8]) {
        self.frames[at] = frame(FINAL | BINARY, self.mask, payload);
    }

    fn into_sample(self) -> Sample {
        Sample::new([self.head.into_bytes(), self.frames.concat()].concat())
    }
}

fn handshake(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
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
    ];
    let fitting: Vec<_> = edits.into_iter().filter(|(old, _)| capture.head.contains(old)).collect();
    let (old, new) = entropy.choose(&fitting)?;
    capture.head = capture.head.replacen(old, new, 1);
    Ok(())
}

fn bad_frame(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let ((at, payload), mask) = (capture.choose(entropy)?, capture.mask);
    let first_bytes =
        [FINAL | TEXT, FINAL | 0x40 | BINARY, FINAL | 0x10 | BINARY, FINAL | 3, FINAL];
    capture.frames[at] = match entropy.int_in_range(0..=8)? {
        3 => frame(PING, mask, b"1"),
        4 => frame(FINAL | PING, mask, &[0; 126]),
        5 => {
            let mut padded = frame(FINAL | PING, mask, b"1");
            padded.splice(1..2, [padded[1] & 0x80 | 126, 0, 1]);
            padded
        }
        6 => frame(FINAL | CLOSE, mask, b"1"),
        7 => [frame(BINARY, mask, b""), frame(FINAL | BINARY, mask, &payload)].concat(),
        _ => frame(*entropy.choose(&first_bytes)?, mask, &payload),
    };
    Ok(())
}

fn mask(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let (at, _) = capture.choose(entropy)?;
    capture.frames[at] = capture.items[at].frame(capture.mask.xor(Some(entropy.arbitrary()?)));
    Ok(())
}

fn cut(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let (at, payload) = capture.choose(entropy)?;
    capture.frames.truncate(at + 1);
    match entropy.choose_index(capture.frames[at].len())? {
        0 => capture.frames[at] = frame(BINARY, capture.mask, &payload),
        length => capture.frames[at].truncate(length),
    }
    Ok(())
}

fn framing(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let payloads =
        ["X", "", "D!", "V1", "V[1]", "R7", "E", "M{\"tag\":\"Other\",\"contents\":\"\"}"];
    let (at, _) = capture.choose(entropy)?;
    capture.replace(at, entropy.choose(&payloads)?.as_bytes());
    Ok(())
}

fn order(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let (at, _) = capture.choose(entropy)?;
    let frames = &mut capture.frames;
    match entropy.int_in_range(0..=3)? {
        0 => drop(frames.remove(at % OPENING_FRAMES)),
        1 => frames.insert(at.max(OPENING_FRAMES), frames[at % OPENING_FRAMES].clone()),
        2 => frames.insert(at, Item::Done.frame(capture.mask)),
        _ => frames.insert(at, Item::Close(Vec::new()).frame(capture.mask)),
    }
    Ok(())
}

fn version(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let payloads = ["V[\"2\"]", "V[]", "V[\"0\",\"11\"]", "V[\"1.0\"]"];
    capture.replace(0, entropy.choose(&payloads)?.as_bytes());
    Ok(())
}

/// A client that joins as a developer and sends the user's messages, or the other way round.
fn sender(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let is_developers =
        |item: &Item| matches!(item, Item::Message(it) if it.side == Side::Developer);
    let as_user = capture.items.iter().any(is_developers) && entropy.arbitrary()?;
    let mode = if as_user { Mode::InitMode } else { Mode::ConnectMode };
    capture.items[1] = Item::Mode(mode(String::new()));
    capture.head = http::sample_head(Direction::ToServer);
    capture.frames = capture.items.iter().map(|item| item.frame(View::FromUser.mask())).collect();
    Ok(())
}

fn protobuf(capture: &mut Capture, entropy: &mut Unstructured) -> Result<()> {
    let at = entropy.int_in_range(OPENING_FRAMES..=capture.items.len() - 2)?;
    let (_, mut payload) = capture.items[at].payload();
    match entropy.int_in_range(0..=3)? {
        0 => payload.truncate(1 + entropy.choose_index(payload.len() - 1)?),
        1 => payload.push(0),
        2 => payload[1] ^= 7,
        // The field for the other side, left empty.
        _ => payload.extend([payload[1] ^ 0x18, 1, 0]),
    }
    capture.replace(at, &payload);
    Ok(())
}
