//! Writes one TCP connection as a pcap file, for scripts.

use std::io::Write;

use conform_sdk::{Error, Result};
use etherparse::PacketBuilder;
use pcap_file::pcap::{PcapHeader, PcapWriter, RawPcapPacket};
use pcap_file::{DataLink, Endianness};

use crate::wire::Direction;

/// The client's and the server's, from the range that is kept for documentation.
const ADDRESSES: [([u8; 4], u16); 2] = [([192, 0, 2, 1], 50_000), ([192, 0, 2, 2], 8081)];
/// The client's sequence numbers wrap around early in the connection.
const FIRST_NUMBERS: [u32; 2] = [u32::MAX - 200, 1000];
const SEGMENT_SIZE: usize = 1460;

pub struct Recorder<'a> {
    writer: PcapWriter<&'a mut dyn Write>,
    /// The next sequence number of each end.
    next: [u32; 2],
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Flag {
    Syn,
    Fin,
}

impl<'a> Recorder<'a> {
    pub fn open(output: &'a mut dyn Write) -> Result<Self> {
        let header = PcapHeader {
            datalink: DataLink::RAW,
            endianness: Endianness::Little,
            ..PcapHeader::default()
        };
        let writer = PcapWriter::with_header(output, header).map_err(Error::refused)?;
        let mut recorder = Self { writer, next: FIRST_NUMBERS };
        (0..2).try_for_each(|end| recorder.packet(end, Some(Flag::Syn), &[]))?;
        Ok(recorder)
    }

    pub fn send(&mut self, direction: Direction, bytes: &[u8]) -> Result<()> {
        bytes.chunks(SEGMENT_SIZE).try_for_each(|it| self.packet(direction as usize, None, it))
    }

    /// Sends bytes that the capture misses.
    pub fn skip(&mut self, direction: Direction, length: usize) {
        let next = &mut self.next[direction as usize];
        *next = next.wrapping_add(length as u32);
    }

    pub fn close(mut self) -> Result<()> {
        (0..2).try_for_each(|end| self.packet(end, Some(Flag::Fin), &[]))
    }

    fn packet(&mut self, end: usize, flag: Option<Flag>, payload: &[u8]) -> Result<()> {
        let ((from, from_port), (to, to_port)) = (ADDRESSES[end], ADDRESSES[1 - end]);
        let tcp =
            PacketBuilder::ipv4(from, to, 64).tcp(from_port, to_port, self.next[end], u16::MAX);
        let tcp = match flag {
            Some(Flag::Syn) if end == 0 => tcp.syn(),
            Some(Flag::Syn) => tcp.syn().ack(self.next[1 - end]),
            Some(Flag::Fin) => tcp.fin().ack(self.next[1 - end]),
            None => tcp.ack(self.next[1 - end]),
        };
        let mut data = Vec::new();
        tcp.write(&mut data, payload).map_err(Error::refused)?;
        self.next[end] =
            self.next[end].wrapping_add(payload.len() as u32 + u32::from(flag.is_some()));
        let length = data.len() as u32;
        let packet = RawPcapPacket {
            ts_sec: 0,
            ts_frac: 0,
            incl_len: length,
            orig_len: length,
            data: data.into(),
        };
        self.writer.write_raw_packet(&packet).map(drop).map_err(Error::refused)
    }
}
