//! Takes the TCP segments out of a pcap or pcapng file.

use std::net::{IpAddr, SocketAddr};

use etherparse::{EtherType, LaxNetSlice, LaxSlicedPacket, TransportSlice};
use pcap_file::DataLink;
use pcap_file::pcap::PcapParser;
use pcap_file::pcapng::{Block, PcapNgParseError, PcapNgParser};

use crate::place::Span;

const PCAPNG: [u8; 4] = [0x0A, 0x0D, 0x0D, 0x0A];
/// A pcap file starts with one of these, in either byte order: for microseconds or nanoseconds.
const PCAP: [u32; 2] = [0xA1B2_C3D4, 0xA1B2_3C4D];

pub enum Packet<'a> {
    Tcp(Segment<'a>),
    /// Its link layer, which has this number, cannot be read.
    OfUnknownLink(u32),
}

pub struct Segment<'a> {
    pub from: SocketAddr,
    pub to: SocketAddr,
    pub sequence: u32,
    pub acknowledged: Option<u32>,
    pub is_syn: bool,
    pub is_fin: bool,
    pub is_reset: bool,
    pub payload: &'a [u8],
    /// Whether the packet had more payload than was captured.
    pub is_truncated: bool,
    /// Where the payload starts in the file.
    pub offset: u64,
}

/// Where a file can be read no further, and why.
pub struct Unreadable {
    pub offset: usize,
    pub cause: &'static str,
}

pub fn is_capture(head: &[u8]) -> bool {
    head.first_chunk().is_some_and(|&magic| {
        let numbers = [u32::from_be_bytes(magic), u32::from_le_bytes(magic)];
        magic == PCAPNG || numbers.iter().any(|number| PCAP.contains(number))
    })
}

/// Passes on each segment, up to the end of the file or the first record that cannot be read.
pub fn read<'a>(file: &'a [u8], mut add: impl FnMut(Packet<'a>)) -> Result<(), Unreadable> {
    let mut add_packet = |link, data: &[u8]| {
        // The parser lends out parts of the file, but in a type that could own them.
        let Span { start, length, .. } = Span::within(file, data);
        let data = file.get(start as usize..(start + length) as usize);
        data.and_then(|data| packet(file, link, data)).into_iter().for_each(&mut add);
    };
    let cut = |rest: &[u8]| Unreadable {
        offset: file.len() - rest.len(),
        cause: "the file is cut off in this record",
    };
    if !file.starts_with(&PCAPNG) {
        let (mut rest, parser) = PcapParser::new(file).map_err(|_| cut(file))?;
        while !rest.is_empty() {
            let packet;
            (rest, packet) = parser.next_raw_packet(rest).map_err(|_| cut(rest))?;
            add_packet(parser.header().datalink, &packet.data);
        }
        return Ok(());
    }
    let unreadable = |rest, error| match error {
        PcapNgParseError::IncompleteBuffer(..) => cut(rest),
        _ => Unreadable { cause: "this block of the file is damaged", ..cut(rest) },
    };
    let (mut rest, mut parser) =
        PcapNgParser::new(file).map_err(|error| unreadable(file, error))?;
    while !rest.is_empty() {
        let block;
        (rest, block) = parser.next_block(rest).map_err(|error| unreadable(rest, error))?;
        let (interface, data) = match &block {
            Block::EnhancedPacket(packet) => (packet.interface_id as usize, &packet.data),
            Block::Packet(packet) => (packet.interface_id.into(), &packet.data),
            Block::SimplePacket(packet) => (0, &packet.data),
            _ => continue,
        };
        if let Some(interface) = parser.interfaces().get(interface) {
            add_packet(interface.linktype, data);
        }
    }
    Ok(())
}

fn packet<'a>(file: &[u8], link: DataLink, data: &'a [u8]) -> Option<Packet<'a>> {
    // Linux's "cooked" headers have a fixed length, and name the protocol as Ethernet does.
    let cooked = |protocol_at: usize, length: usize| {
        let protocol = EtherType(u16::from_be_bytes(*data.get(protocol_at..)?.first_chunk()?));
        Some(LaxSlicedPacket::from_ether_type(protocol, data.get(length..)?))
    };
    let packet = match link {
        DataLink::ETHERNET => LaxSlicedPacket::from_ethernet(data).ok()?,
        DataLink::LINUX_SLL => cooked(14, 16)?,
        DataLink::LINUX_SLL2 => cooked(0, 20)?,
        DataLink::NULL | DataLink::LOOP => LaxSlicedPacket::from_ip(data.get(4..)?).ok()?,
        DataLink::RAW | DataLink::IPV4 | DataLink::IPV6 => LaxSlicedPacket::from_ip(data).ok()?,
        _ => return Some(Packet::OfUnknownLink(link.into())),
    };
    let (Some(net), Some(TransportSlice::Tcp(tcp))) = (&packet.net, &packet.transport) else {
        return None;
    };
    let (from, to): (IpAddr, IpAddr) = match net {
        LaxNetSlice::Ipv4(ip) => (ip.header().source().into(), ip.header().destination().into()),
        LaxNetSlice::Ipv6(ip) => (ip.header().source().into(), ip.header().destination().into()),
        _ => return None,
    };
    Some(Packet::Tcp(Segment {
        from: (from, tcp.source_port()).into(),
        to: (to, tcp.destination_port()).into(),
        sequence: tcp.sequence_number(),
        acknowledged: tcp.ack().then(|| tcp.acknowledgment_number()),
        is_syn: tcp.syn(),
        is_fin: tcp.fin(),
        is_reset: tcp.rst(),
        payload: tcp.payload(),
        is_truncated: net.ip_payload_ref()?.incomplete,
        offset: Span::within(file, tcp.payload()).start.into(),
    }))
}
