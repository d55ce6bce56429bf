//! WebSocket frames (RFC 6455, section 5), joined into messages.

use std::ops::Range;

use conform_sdk::rule;
use flate2::{Decompress, FlushDecompress, Status};

use super::fault::Fault;
use super::http::Direction;
use crate::limits;

pub const FINAL: u8 = 0x80;
pub const CONTINUATION: u8 = 0;
pub const TEXT: u8 = 1;
pub const BINARY: u8 = 2;
pub const CLOSE: u8 = 8;
pub const PING: u8 = 9;
pub const PONG: u8 = 10;
/// The longest payload of a control frame, and the longest whose length fits the second byte.
pub const SHORT_PAYLOAD: usize = 125;

const COMPRESSED: u8 = 0x40;
const RESERVED: u8 = 0x70;
const MASKED: u8 = 0x80;
/// What a sender cuts from the end of each compressed message.
const DEFLATE_TAIL: [u8; 4] = [0, 0, 0xFF, 0xFF];

pub type Mask = [u8; 4];

/// One frame, with `first_byte` holding its flags and opcode.
pub fn frame(first_byte: u8, mask: Option<Mask>, payload: &[u8]) -> Vec<u8> {
    let mut bytes = vec![first_byte];
    match payload.len() {
        length @ ..=SHORT_PAYLOAD => bytes.push(length as u8),
        length @ ..=0xFFFF => bytes.extend([126].iter().chain(&(length as u16).to_be_bytes())),
        length => bytes.extend([127].iter().chain(&(length as u64).to_be_bytes())),
    }
    if let Some(mask) = mask {
        bytes[1] |= MASKED;
        bytes.extend(mask);
    }
    bytes.extend(apply(mask, payload));
    bytes
}

/// A fault in the first byte of the frame at `start`.
pub fn flags_fault(start: usize, message: impl Into<String>) -> Fault {
    Fault::new(rule!("debug-me.wire.frame"), start..start + 1, "opcode and flags", message)
}

/// What is wrong with the payload of a close frame (RFC 6455, sections 5.5.1 and 7.4).
pub fn close_fault(payload: &[u8]) -> Option<String> {
    let (status, reason) = payload.split_first_chunk()?;
    match u16::from_be_bytes(*status) {
        // IANA has added 1012 to 1014 to those of the RFC.
        1000..=1003 | 1007..=1014 | 3000..=4999 => {
            str::from_utf8(reason).is_err().then(|| "the reason for closing is not UTF-8".into())
        }
        status => Some(format!("a close frame has the status {status}, which may not be sent")),
    }
}

fn apply(mask: Option<Mask>, payload: &[u8]) -> impl Iterator<Item = u8> {
    payload.iter().zip(mask.unwrap_or_default().into_iter().cycle()).map(|(byte, key)| byte ^ key)
}

/// A whole message, or a control frame.
pub struct Packet {
    pub opcode: u8,
    pub mask: Option<Mask>,
    pub payload: Vec<u8>,
    /// The bytes of its frames.
    pub extent: Range<usize>,
    /// Where the payload starts in the stream, unless it is fragmented or compressed.
    pub payload_start: Option<usize>,
    is_compressed: bool,
}

/// Why a stream can be read no further.
pub enum ReadError {
    Fault(Fault),
    TooLarge,
}

pub struct Packets<'a> {
    stream: &'a [u8],
    at: usize,
    direction: Direction,
    /// Present if the handshake allows compression.
    inflater: Option<Decompress>,
    inflated: usize,
    unfinished: Option<Packet>,
    /// The first frame with the wrong mask bit. Reading goes on past it.
    pub mask_fault: Option<Fault>,
}

impl<'a> Packets<'a> {
    pub fn new(stream: &'a [u8], at: usize, direction: Direction, has_deflate: bool) -> Self {
        Self {
            stream,
            at,
            direction,
            inflater: has_deflate.then(|| Decompress::new(false)),
            inflated: 0,
            unfinished: None,
            mask_fault: None,
        }
    }

    /// What follows the last frame: a server's HTTP error page, or nothing.
    pub fn rest(&self) -> &'a [u8] {
        &self.stream[self.at..]
    }

    pub fn next(&mut self) -> Result<Option<Packet>, ReadError> {
        while !self.is_at_end() {
            let (is_final, frame) = self.frame().map_err(ReadError::Fault)?;
            if frame.opcode >= CLOSE {
                return Ok(Some(frame));
            }
            let message = self.join(frame).map_err(ReadError::Fault)?;
            if is_final {
                return self.inflate(message).map(Some);
            }
            self.unfinished = Some(message);
        }
        let Some(Packet { extent, .. }) = self.unfinished.take() else { return Ok(None) };
        let message = "the stream ends before this message's final fragment";
        Err(ReadError::Fault(Fault::new(rule!("debug-me.wire.cut"), extent, "frame", message)))
    }

    fn is_at_end(&self) -> bool {
        let is_error_page =
            self.direction == Direction::ToClient && self.rest().starts_with(b"HTTP/1.");
        self.rest().is_empty() || is_error_page
    }

    fn frame(&mut self) -> Result<(bool, Packet), Fault> {
        let start = self.at;
        let [first, second] = self.take_array(start)?;
        self.check_flags(first, start)?;
        let (length, shortest) = match second & !MASKED {
            126 => (u16::from_be_bytes(self.take_array(start)?).into(), SHORT_PAYLOAD as u64 + 1),
            127 => (u64::from_be_bytes(self.take_array(start)?), 1 << 16),
            length => (length.into(), 0),
        };
        let opcode = first & 0x0F;
        let length_fault = |message| {
            Fault::new(rule!("debug-me.wire.frame"), start + 1..self.at, "length", message)
        };
        if opcode >= CLOSE && (length > SHORT_PAYLOAD as u64 || opcode == CLOSE && length == 1) {
            return Err(length_fault(format!("a control frame cannot have a length of {length}")));
        }
        if length < shortest {
            return Err(length_fault(format!("the length {length} is not in its shortest form")));
        }
        let mask = (second & MASKED != 0).then(|| self.take_array(start)).transpose()?;
        self.check_mask(mask, start);
        let payload_start = Some(self.at);
        let payload = apply(mask, self.take(length, start)?).collect();
        let (extent, is_compressed) = (start..self.at, first & COMPRESSED != 0);
        let packet = Packet { opcode, mask, payload, extent, payload_start, is_compressed };
        Ok((first & FINAL != 0, packet))
    }

    fn check_flags(&self, first: u8, start: usize) -> Result<(), Fault> {
        let opcode = first & 0x0F;
        let may_compress = self.inflater.is_some() && matches!(opcode, TEXT | BINARY);
        let allowed = if may_compress { COMPRESSED } else { 0 };
        let message = match opcode {
            _ if first & RESERVED & !allowed != 0 => {
                "a reserved bit is set, which no agreed extension explains".into()
            }
            CLOSE | PING | PONG if first & FINAL == 0 => "a control frame is fragmented".into(),
            CONTINUATION | TEXT | BINARY | CLOSE | PING | PONG => return Ok(()),
            _ => format!("opcode {opcode} is reserved"),
        };
        Err(flags_fault(start, message))
    }

    /// An implementation that gets this wrong does so on every frame, so one finding is enough.
    fn check_mask(&mut self, mask: Option<Mask>, start: usize) {
        let message = match (self.direction, mask) {
            (Direction::ToServer, None) => "a client's frame is not masked",
            (Direction::ToClient, Some(_)) => "a server's frame is masked",
            _ => return,
        };
        let fault =
            || Fault::new(rule!("debug-me.wire.mask"), start + 1..start + 2, "mask bit", message);
        self.mask_fault.get_or_insert_with(fault);
    }

    fn join(&mut self, frame: Packet) -> Result<Packet, Fault> {
        let message = match (self.unfinished.take(), frame.opcode) {
            (None, CONTINUATION) => "a continuation frame continues nothing",
            (None, _) => return Ok(frame),
            (Some(mut message), CONTINUATION) => {
                message.payload.extend(frame.payload);
                (message.extent.end, message.payload_start) = (frame.extent.end, None);
                return Ok(message);
            }
            (Some(_), _) => "a message starts before the last one's final fragment",
        };
        Err(flags_fault(frame.extent.start, message))
    }

    fn inflate(&mut self, mut message: Packet) -> Result<Packet, ReadError> {
        let Some(inflater) = self.inflater.as_mut().filter(|_| message.is_compressed) else {
            return Ok(message);
        };
        message.payload.extend(DEFLATE_TAIL);
        let (mut rest, mut payload) = (&message.payload[..], Vec::new());
        while !rest.is_empty() || payload.len() == payload.capacity() {
            payload.reserve(rest.len() + 1);
            let (read, written) = (inflater.total_in(), payload.len());
            let status = inflater.decompress_vec(rest, &mut payload, FlushDecompress::Sync);
            let status = status.map_err(|_| {
                let cause = "the compressed message is not DEFLATE data";
                let extent = message.extent.clone();
                ReadError::Fault(Fault::new(rule!("debug-me.wire.frame"), extent, "frame", cause))
            })?;
            rest = &rest[(inflater.total_in() - read) as usize..];
            self.inflated += payload.len() - written;
            match status {
                _ if self.inflated > limits::STREAM => return Err(ReadError::TooLarge),
                Status::Ok => continue,
                Status::StreamEnd => inflater.reset(false),
                Status::BufError => {}
            }
            break;
        }
        Ok(Packet { payload, payload_start: None, ..message })
    }

    fn take_array<const N: usize>(&mut self, start: usize) -> Result<[u8; N], Fault> {
        let bytes = self.take(N as u64, start)?;
        Ok(std::array::from_fn(|index| bytes[index]))
    }

    /// The next bytes of the frame that begins at `start`.
    fn take(&mut self, count: u64, start: usize) -> Result<&'a [u8], Fault> {
        let rest = self.rest();
        let (left, bytes) = (rest.len(), usize::try_from(count).ok().and_then(|it| rest.get(..it)));
        let bytes = bytes.ok_or_else(|| {
            let message =
                format!("the stream ends in a frame: {count} more bytes are due, and {left} left");
            Fault::new(rule!("debug-me.wire.cut"), start..self.stream.len(), "frame", message)
        })?;
        self.at += bytes.len();
        Ok(bytes)
    }
}
