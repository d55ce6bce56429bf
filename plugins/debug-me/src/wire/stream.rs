//! Reads one direction of a connection through all its layers.

use std::collections::HashMap;
use std::ops::Range;

use conform_sdk::{Context, Error, Reporter, Result, rule};

use super::fault::{Fault, Origin};
use super::framing::Item;
use super::http::{self, Direction, Head};
use super::schema::Notes;
use super::websocket::{self, Mask, Packet, Packets, ReadError};
use crate::limits::{self, STREAM};
use crate::message::{Body, Message};
use crate::place::{Place, Source, Span};
use crate::session::{Excuse, Session};

/// The bytes of one direction of a connection.
#[derive(Clone, Copy)]
pub struct Flow<'a> {
    pub bytes: &'a [u8],
    pub origin: Origin<'a>,
    /// Whether a capture stops before the sender did. Its reader then reports that, once.
    pub is_partial: bool,
}

impl<'a> Flow<'a> {
    pub fn whole(bytes: &'a [u8], source: Source) -> Self {
        Self { bytes, origin: Origin::whole(source), is_partial: false }
    }
}

pub struct Stream<'a> {
    pub(super) origin: Origin<'a>,
    is_partial: bool,
    /// Where a partial stream ends in its HTTP head or in a message.
    pub cut: Option<Place>,
    pub direction: Direction,
    pub head: &'a [u8],
    pub frames: Vec<Frame>,
    /// The HTTP error page that a server may write after its last frame.
    pub trailer: &'a [u8],
    /// The first fault that left something unread.
    pub unreadable: Option<String>,
}

/// A WebSocket message or control frame.
pub struct Frame {
    pub item: std::result::Result<Item, Unreadable>,
    pub mask: Option<Mask>,
    pub extent: Range<usize>,
    pub place: Place,
}

/// The rule that an unreadable frame breaks, and the excuse that reporting it gave.
pub type Unreadable = (&'static str, Excuse);

/// Whether a WebSocket's first message is debug-me's list of versions.
pub fn opens_with_versions(stream: &[u8]) -> bool {
    Head::parse(stream).is_ok_and(|head| {
        let mut packets = Packets::new(stream, head.bytes.len(), http::direction(stream), false);
        matches!(packets.next(), Ok(Some(first)) if first.payload.starts_with(b"V[\""))
    })
}

impl<'a> Stream<'a> {
    /// As much of a stream as can be read, with no findings.
    pub fn read_silently(bytes: &'a [u8]) -> Result<Self> {
        Self::read(Flow::whole(bytes, Source::Stream), None, &Reporter::silent(), None)
    }

    pub(super) fn read(
        Flow { bytes, origin, is_partial }: Flow<'a>,
        peer: Option<&[u8]>,
        reporter: &Reporter,
        cx: Option<&Context<'_>>,
    ) -> Result<Self> {
        limits::enforce(bytes.len(), STREAM, "bytes in a wire stream")?;
        let direction = http::direction(bytes);
        let (head, frames, trailer, unreadable, cut) = Default::default();
        let mut stream =
            Self { origin, is_partial, cut, direction, head, frames, trailer, unreadable };
        let peer = peer.and_then(|peer| Head::parse(peer).ok());
        match Head::parse(bytes) {
            Ok(head) => {
                reporter.extend(head.check(peer.as_ref()).err().map(|fault| fault.finding(origin)));
                stream.head = head.bytes;
                let has_deflate = head.has_deflate() && peer.is_none_or(|peer| peer.has_deflate());
                let packets = Packets::new(bytes, head.bytes.len(), direction, has_deflate);
                stream.read_frames(packets, reporter, cx)?;
            }
            Err(_) if bytes.is_empty() => {}
            Err(fault) => stream.push_unreadable(fault.bytes.clone(), fault, reporter),
        }
        Ok(stream)
    }

    pub fn messages(&self) -> impl Iterator<Item = &Message> {
        self.frames.iter().filter_map(Frame::message)
    }

    /// Gives each Activity the chain hashes that `session` found for it.
    pub(super) fn restore_hashes(&mut self, session: &Session) {
        let own = session.records.iter().filter(|record| record.place.source == Source::Stream);
        let links: HashMap<_, _> = own
            .filter_map(|record| Some((record.place.offset, record.activity()?.links)))
            .collect();
        for frame in &mut self.frames {
            if let (Ok(Item::Message(message)), Some(links)) =
                (&mut frame.item, links.get(&frame.place.offset))
                && let Body::Activity(activity) = &mut message.body
            {
                activity.links = links.map(|id| session.hash_of(id));
            }
        }
    }

    fn read_frames(
        &mut self,
        mut packets: Packets<'a>,
        reporter: &Reporter,
        cx: Option<&Context<'_>>,
    ) -> Result<()> {
        loop {
            limits::enforce(self.frames.len(), limits::MESSAGES, "frames")?;
            match packets.next() {
                Ok(Some(packet)) => {
                    // Its bytes are held as they came, as a message, and in the session.
                    let cost = limits::FRAME_COST + 3 * packet.payload.len();
                    cx.map(|cx| cx.reserve(cost)).transpose()?;
                    self.push(packet, reporter);
                }
                Ok(None) => {
                    self.trailer = packets.rest();
                    break;
                }
                Err(ReadError::Fault(fault)) => {
                    self.push_unreadable(fault.bytes.clone(), fault, reporter);
                    break;
                }
                Err(ReadError::TooLarge) => {
                    let cause = format!("the stream inflates past the limit of {STREAM} bytes");
                    return Err(Error::refused(cause));
                }
            }
        }
        reporter.extend(packets.mask_fault.map(|fault| fault.finding(self.origin)));
        Ok(())
    }

    fn push(&mut self, packet: Packet, reporter: &Reporter) {
        let Packet { opcode, mask, payload, extent, payload_start, .. } = packet;
        let locate = |bytes: Range<usize>| match payload_start {
            Some(start) if !bytes.is_empty() => start + bytes.start..start + bytes.end,
            _ => extent.clone(),
        };
        if opcode == websocket::TEXT {
            let fault = websocket::flags_fault(extent.start, "a text message, expected binary");
            reporter.add(fault.finding(self.origin));
        }
        if opcode == websocket::CLOSE
            && let Some(message) = websocket::close_fault(&payload)
        {
            let bytes = locate(0..payload.len());
            let fault = Fault::new(rule!("debug-me.wire.frame"), bytes, "close status", message);
            reporter.add(fault.finding(self.origin));
        }
        let mut notes = Notes::default();
        let item = match opcode {
            websocket::PING => Ok(Item::Ping(payload)),
            websocket::PONG => Ok(Item::Pong(payload)),
            websocket::CLOSE => Ok(Item::Close(payload)),
            _ => Item::parse(&payload, &mut notes),
        };
        let in_stream = |fault: Fault| Fault { bytes: locate(fault.bytes), ..fault };
        let item = match item {
            Ok(item) => item,
            Err(fault) => return self.push_unreadable(extent.clone(), in_stream(fault), reporter),
        };
        reporter.extend(notes.unknown.map(|fault| in_stream(fault).finding(self.origin)));
        let mut place = self.origin.place(extent.clone());
        if !self.origin.is_in_one_piece(&extent) {
            notes.fields.clear();
        }
        for (field, bytes) in notes.fields {
            let bytes = locate(bytes);
            let (start, length) = ((bytes.start - extent.start) as u32, bytes.len() as u32);
            place.set(field, Span { start, length, ..Span::default() });
        }
        self.frames.push(Frame { item: Ok(item), mask, extent, place });
    }

    fn push_unreadable(&mut self, extent: Range<usize>, fault: Fault, reporter: &Reporter) {
        let place = self.origin.place(extent.clone());
        if self.is_partial && fault.rule == rule!("debug-me.wire.cut") {
            self.cut = Some(place);
            return;
        }
        self.unreadable
            .get_or_insert_with(|| format!("byte {}: {}", fault.bytes.start, fault.message));
        let item = Err((fault.rule, Excuse::report(reporter, fault.finding(self.origin))));
        self.frames.push(Frame { item, mask: None, place, extent });
    }
}

impl Frame {
    pub fn message(&self) -> Option<&Message> {
        match &self.item {
            Ok(Item::Message(message)) => Some(message),
            _ => None,
        }
    }
}
