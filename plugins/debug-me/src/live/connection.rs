//! The server's end of the WebSocket, and the client's terminal.

use std::collections::VecDeque;

use conform_sdk::live::{Channel, Event, Link, Wait};
use conform_sdk::{Error, rule};

use super::story::{Framing, Server};
use super::transcript::{CLIENT, End, Flow, SERVER, TERMINAL, Transcript, fault};
use crate::escape::quote_data;
use crate::message::{Message, Side, VERSION};
use crate::wire::http::{Head, UPGRADE};
use crate::wire::websocket::{
    self, BINARY, CONTINUATION, FINAL, Packet, Packets, ReadError, TEXT, frame,
};
use crate::wire::{Direction, Fault, Item, Mode, Notes};

/// The session that a developer is told to join.
pub const SESSION: &str = "3f2c9d1e-5b7a-4c08-9e64-1a2b3c4d5e6f";
/// Each message may cost a search for its hashes, so their number needs a bound.
const MOST_MESSAGES: usize = 1000;
/// Field 99, holding the number 1.
const UNKNOWN_FIELD: [u8; 3] = [0x98, 0x06, 0x01];
const NORMAL_CLOSURE: [u8; 2] = 1000_u16.to_be_bytes();

pub struct Connection<'a> {
    link: &'a mut dyn Link,
    pub transcript: Transcript,
    /// All that the client has written to its terminal.
    pub terminal: Vec<u8>,
    /// The pings that have had no answer, each with its line.
    pub pings: Vec<(Vec<u8>, usize)>,
    pub has_exited: bool,
    has_hung_up: bool,
    received: Vec<u8>,
    /// Where the next frame starts, once the HTTP head has been read.
    at: Option<usize>,
    /// Where the last frame that was taken ends. Control frames can pass an unfinished message.
    taken: usize,
    packets: VecDeque<Packet>,
    count: usize,
}

/// What the client did next.
pub enum Heard {
    Item(Item),
    /// It wrote to its terminal, or did something that is dealt with here.
    Other,
    HungUp,
    Silence,
}

impl<'a> Connection<'a> {
    pub fn new(link: &'a mut dyn Link) -> Self {
        let (transcript, terminal, pings, received, packets) = Default::default();
        let (has_exited, has_hung_up, at, taken, count) = Default::default();
        Self {
            link,
            transcript,
            terminal,
            pings,
            has_exited,
            has_hung_up,
            received,
            at,
            taken,
            packets,
            count,
        }
    }

    /// Takes the client through the upgrade, the versions and its mode.
    pub fn open(&mut self, side: Side, server: &Server) -> Flow {
        self.upgrade(side)?;
        let offer = "the client's versions";
        let Some(Item::Versions(versions)) = self.next_item(offer)? else {
            return Err(self.bad_opening("does not open with its versions"));
        };
        if !versions.iter().any(|version| version == VERSION) {
            return Err(self.bad_opening("does not offer wire version 1"));
        }
        let (_, payload) = Item::Versions(server.versions.clone()).payload();
        let (opcode, how) = if server.as_text { (TEXT, ", in a text frame") } else { (BINARY, "") };
        self.link.send(Channel::Socket, &frame(FINAL | opcode, None, &payload));
        self.transcript.add(SERVER, format!("versions {:?}{how}", server.versions));

        let is_open = server.as_text || !server.shares_version();
        let mode = match self.next_item("the client's mode")? {
            None if is_open => return Err(End::Refusal),
            mode => mode,
        };
        let session = match (side, mode) {
            (Side::User, Some(Item::Mode(Mode::InitMode(_)))) => server.session.as_deref(),
            (Side::User, _) => return Err(self.bad_opening("does not go on with InitMode")),
            (_, Some(Item::Mode(Mode::ConnectMode(url)))) if url.ends_with(SESSION) => None,
            _ => return Err(self.bad_opening("does not go on with ConnectMode and its URL")),
        };
        self.send(&Item::Ready(session.unwrap_or(SESSION).into()));
        self.transcript.add(SERVER, "ready");
        Ok(())
    }

    fn upgrade(&mut self, side: Side) -> Flow {
        let is_cut = |fault: Fault| fault.rule == rule!("debug-me.wire.cut");
        while Head::parse(&self.received).is_err_and(is_cut) {
            if let Heard::HungUp = self.next(Wait::Fully, "the client's HTTP request")? {
                return Err(self.bad_opening("hangs up before the end of its HTTP request"));
            }
        }
        let first_line = self.received.split(|byte| b"\r\n".contains(byte)).next();
        let request = first_line.unwrap_or_default().to_vec();
        let line = self.transcript.add(CLIENT, format!("request {}", quote_data(&request)));
        let head = Head::parse(&self.received).and_then(|head| head.check(None).map(|()| head));
        let head = head.map_err(|found| fault(found.rule, found.message, line))?;
        let path = if side == Side::User { "" } else { SESSION };
        if !request.starts_with(format!("GET /{path} ").as_bytes()) {
            return Err(self.bad_opening("asks for another path than that of its URL"));
        }
        let accept = format!("Sec-WebSocket-Accept: {}", head.accept().unwrap_or_default());
        let answer = format!("HTTP/1.1 101 Switching Protocols\r\n{UPGRADE}\r\n{accept}\r\n\r\n");
        self.link.send(Channel::Socket, answer.as_bytes());
        self.at = Some(head.bytes.len());
        self.read_packets()
    }

    /// `None` if the client hangs up first.
    fn next_item(&mut self, what: &str) -> Flow<Option<Item>> {
        loop {
            match self.next(Wait::Fully, what)? {
                Heard::Item(item) => return Ok(Some(item)),
                Heard::HungUp => return Ok(None),
                Heard::Other | Heard::Silence => {}
            }
        }
    }

    fn bad_opening(&self, message: &str) -> End {
        fault(rule!("debug-me.live.connect"), message, self.transcript.last_line())
    }

    /// `what` is being waited for. A message of the session is left for the caller to write down.
    pub fn next(&mut self, wait: Wait, what: &str) -> Flow<Heard> {
        if let Some(packet) = self.packets.pop_front() {
            return self.take(packet);
        }
        let Ok(event) = self.link.receive(wait) else {
            self.transcript.add("conform", format!("waits for {what}"));
            return Err(Error::refused(format!("waiting for {what}")).into());
        };
        Ok(match event {
            Event::Data(Channel::Terminal, bytes) => {
                self.terminal.extend(bytes);
                Heard::Other
            }
            Event::Data(Channel::Socket, _) if self.has_hung_up => Heard::Other,
            Event::Data(Channel::Socket, bytes) => {
                self.received.extend(bytes);
                self.read_packets()?;
                Heard::Other
            }
            Event::Closed => self.hang_up("closes the connection"),
            Event::Exited => {
                self.has_exited = true;
                self.hang_up("closes the connection")
            }
            Event::Silence => Heard::Silence,
        })
    }

    fn read_packets(&mut self) -> Flow {
        let Some(at) = &mut self.at else { return Ok(()) };
        let mut packets = Packets::new(&self.received, *at, Direction::ToServer, false);
        let found = loop {
            match packets.next() {
                Ok(Some(packet)) => {
                    let Packet { opcode, ref extent, .. } = packet;
                    if opcode < websocket::CLOSE || extent.start == *at {
                        *at = extent.end;
                    }
                    if extent.end > self.taken {
                        self.taken = extent.end;
                        self.packets.push_back(packet);
                    }
                }
                Err(ReadError::Fault(found)) if found.rule != rule!("debug-me.wire.cut") => {
                    break Some(found);
                }
                _ => break None,
            }
        };
        packets.mask_fault.or(found).map_or(Ok(()), |found| Err(self.malformed(found)))
    }

    fn take(&mut self, Packet { opcode, payload, .. }: Packet) -> Flow<Heard> {
        self.count += 1;
        if self.count > MOST_MESSAGES {
            let message = format!("sends more than {MOST_MESSAGES} messages in one conversation");
            return Err(fault(rule!("debug-me.live.flood"), message, self.transcript.last_line()));
        }
        match opcode {
            websocket::PING => self.send(&Item::Pong(payload)),
            websocket::PONG => {
                // One pong may answer all pings up to the one that it quotes.
                let answered = self.pings.iter().rposition(|(sent, _)| *sent == payload);
                self.pings.drain(..answered.map_or(0, |index| index + 1));
            }
            websocket::CLOSE => {
                return match websocket::close_fault(&payload) {
                    Some(message) => Err(self.malformed(websocket::flags_fault(0, message))),
                    None => Ok(self.hang_up("close frame")),
                };
            }
            TEXT => {
                let found = websocket::flags_fault(0, "a text message, expected binary");
                return Err(self.malformed(found));
            }
            _ => return self.take_message(&payload),
        }
        Ok(Heard::Other)
    }

    fn take_message(&mut self, payload: &[u8]) -> Flow<Heard> {
        let item = Item::parse(payload, &mut Notes::default());
        let item = item.map_err(|found| self.malformed(found))?;
        match &item {
            Item::Done => return Ok(self.hang_up("done")),
            Item::Error(text) => {
                return Ok(self.hang_up(&format!("error {}", quote_data(text.as_bytes()))));
            }
            Item::Message(_) => {}
            Item::Versions(versions) => {
                self.transcript.add(CLIENT, format!("versions {versions:?}"));
            }
            Item::Mode(Mode::InitMode(_)) => _ = self.transcript.add(CLIENT, "InitMode"),
            Item::Mode(Mode::ConnectMode(url)) => {
                self.transcript.add(CLIENT, format!("ConnectMode {url:?}"));
            }
            _ => {
                _ = self.transcript.add(CLIENT, format!("{} {}", item.name(), quote_data(payload)))
            }
        }
        Ok(Heard::Item(item))
    }

    fn malformed(&mut self, found: Fault) -> End {
        let line = self.transcript.add(CLIENT, format!("something malformed: {}", found.message));
        fault(found.rule, format!("sends something malformed: {}", found.message), line)
    }

    fn hang_up(&mut self, how: &str) -> Heard {
        if !std::mem::replace(&mut self.has_hung_up, true) {
            self.transcript.add(CLIENT, how);
            self.packets.clear();
            self.send(&Item::Close(NORMAL_CLOSURE.into()));
            self.link.close(Channel::Socket);
        }
        Heard::HungUp
    }

    fn send(&mut self, item: &Item) {
        self.link.send(Channel::Socket, &item.frame(None));
    }

    /// Relays a message of the session, and gives its line.
    pub fn relay(&mut self, message: &Message, framing: Option<Framing>, line: [&str; 2]) -> usize {
        let (_, payload) = Item::Message(message.clone().into()).payload();
        let (frames, how) = match framing {
            None => (frame(FINAL | BINARY, None, &payload), ""),
            Some(Framing::UnknownField) => {
                let payload = [&payload[..], &UNKNOWN_FIELD].concat();
                (frame(FINAL | BINARY, None, &payload), ", with an unknown field")
            }
            Some(Framing::Fragmented) => {
                let (start, rest) = payload.split_at(1);
                let (middle, end) = rest.split_at(rest.len() / 2);
                let parts = [(BINARY, start), (CONTINUATION, middle), (FINAL | CONTINUATION, end)];
                (parts.map(|(flags, part)| frame(flags, None, part)).concat(), ", in 3 fragments")
            }
        };
        self.link.send(Channel::Socket, &frames);
        let [who, what] = line;
        self.transcript.add(who, format!("{what}{how}"))
    }

    pub fn send_bytes(&mut self, payload: &[u8]) {
        self.link.send(Channel::Socket, &frame(FINAL | BINARY, None, payload));
        self.transcript.add(SERVER, format!("the bytes {}", quote_data(payload)));
    }

    /// A ping that the client is held to.
    pub fn ping(&mut self, payload: &[u8]) {
        let line = self.transcript.add(SERVER, format!("ping {}", quote_data(payload)));
        self.pings.push((payload.into(), line));
        self.send(&Item::Ping(payload.into()));
    }

    /// A ping that only shows how far the client has read. It has no line.
    pub fn probe(&mut self) {
        let payload = format!("probe {}", self.transcript.last_line()).into_bytes();
        self.pings.push((payload.clone(), 0));
        self.send(&Item::Ping(payload));
    }

    pub fn disconnect(&mut self) {
        self.link.close(Channel::Socket);
        self.transcript.add(SERVER, "closes the connection");
    }

    /// Writes to the client's standard input, and gives the line.
    pub fn feed(&mut self, verb: &str, data: &[u8]) -> usize {
        self.link.send(Channel::Terminal, data);
        self.transcript.add(TERMINAL, format!("{verb} {}", quote_data(data)))
    }
}
