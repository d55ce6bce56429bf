//! Reads one direction of a connection through all its layers.

use std::collections::HashMap;
use std::ops::Range;

use conform_sdk::{Error, Result};

use super::http::{self, Head};
use super::schema::Notes;
use super::websocket::{self, Halt, Mask, Packet, Packets};
use super::{Direction, Fault, Item, Reporter};
use crate::message::{Body, Message};
use crate::report::{Place, Report, Source, Span};
use crate::session::Session;
use crate::{limits, rules};

pub struct Stream<'a> {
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
    /// What it holds, or the rule by which it cannot be made out.
    pub item: std::result::Result<Item, &'static str>,
    pub mask: Option<Mask>,
    pub extent: Range<usize>,
    pub place: Place,
}

/// Whether a WebSocket's first message is debug-me's list of versions.
pub fn opens_with_versions(stream: &[u8]) -> bool {
    Head::parse(stream).is_ok_and(|head| {
        let mut packets = Packets::new(stream, head.bytes.len(), http::direction(stream), false);
        matches!(packets.next(), Ok(Some(first)) if first.payload.starts_with(b"V[\""))
    })
}

impl<'a> Stream<'a> {
    /// As much of a stream as can be read, with no findings.
    pub fn skim(bytes: &'a [u8]) -> Result<Self> {
        Self::read(
            bytes,
            None,
            &mut Reporter { report: &mut Report::silent(), source: Source::Stream },
        )
    }

    pub(super) fn read(
        bytes: &'a [u8],
        peer: Option<&[u8]>,
        reporter: &mut Reporter,
    ) -> Result<Self> {
        limits::enforce(bytes.len(), limits::STREAM, "bytes in a wire stream")?;
        let direction = http::direction(bytes);
        let mut stream =
            Self { direction, head: &[], frames: Vec::new(), trailer: &[], unreadable: None };
        let peer = peer.and_then(|peer| Head::parse(peer).ok());
        match Head::parse(bytes) {
            Ok(head) => {
                head.check(peer.as_ref()).unwrap_or_else(|fault| reporter.add(fault));
                stream.head = head.bytes;
                let has_deflate = head.has_deflate() && peer.is_none_or(|peer| peer.has_deflate());
                let packets = Packets::new(bytes, head.bytes.len(), direction, has_deflate);
                stream.read_frames(packets, reporter)?;
            }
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

    fn read_frames(&mut self, mut packets: Packets<'a>, reporter: &mut Reporter) -> Result<()> {
        loop {
            limits::enforce(self.frames.len(), limits::MESSAGES, "frames")?;
            match packets.next() {
                Ok(Some(packet)) => self.push(packet, reporter),
                Ok(None) => {
                    self.trailer = packets.rest();
                    break;
                }
                Err(Halt::Fault(fault)) => {
                    self.push_unreadable(fault.bytes.clone(), fault, reporter);
                    break;
                }
                Err(Halt::TooLarge) => {
                    let limit = limits::STREAM;
                    return Err(Error::refused(format!(
                        "the stream inflates past the limit of {limit} bytes"
                    )));
                }
            }
        }
        packets.faults.into_iter().for_each(|fault| reporter.add(fault));
        Ok(())
    }

    fn push(&mut self, packet: Packet, reporter: &mut Reporter) {
        let Packet { opcode, mask, payload, extent, payload_start, .. } = packet;
        let locate = |bytes: Range<usize>| match payload_start {
            Some(start) if !bytes.is_empty() => start + bytes.start..start + bytes.end,
            _ => extent.clone(),
        };
        if opcode == websocket::TEXT {
            let (first_byte, message) =
                (extent.start..extent.start + 1, "a text message, expected binary");
            reporter.add(Fault::new(rules::WIRE_FRAME, first_byte, "opcode and flags", message));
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
        notes.unknown.into_iter().for_each(|fault| reporter.add(in_stream(fault)));
        let mut place = reporter.place(&extent);
        for (field, bytes) in notes.fields {
            let bytes = locate(bytes);
            let (start, length) = ((bytes.start - extent.start) as u32, bytes.len() as u32);
            place.set(field, Span { start, length, ..Span::default() });
        }
        self.frames.push(Frame { item: Ok(item), mask, extent, place });
    }

    fn push_unreadable(&mut self, extent: Range<usize>, fault: Fault, reporter: &mut Reporter) {
        self.unreadable
            .get_or_insert_with(|| format!("byte {}: {}", fault.bytes.start, fault.message));
        self.frames.push(Frame {
            item: Err(fault.rule),
            mask: None,
            place: reporter.place(&extent),
            extent,
        });
        reporter.add(fault);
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
