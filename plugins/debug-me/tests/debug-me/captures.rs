//! Packet captures, as networks and capture tools leave them.

use conform_sdk::catalogue::Severity;
use conform_sdk::{Detection, Error};
use serde_json::json;

use crate::detection::detect;
use crate::{BENCH, errors, session};

const INCOMPLETE: &str = "debug-me.wire.capture";
const FILE_HEADER: usize = 24;
const RECORD_HEADER: usize = 16;
/// The IPv4 and TCP headers of a scripted capture.
const HEADERS: usize = 40;
const RAW_IP: u32 = 101;

/// The IP packets of a session with two commands.
fn packets() -> Vec<Vec<u8>> {
    let steps = json!([{"repeat": 2, "steps": [{"type": "x"}, {"show": "x".repeat(2000)}]}]);
    let file = session("capture", steps);
    let (mut rest, mut packets) = (&file[FILE_HEADER..], Vec::new());
    while let Some(header) = rest.split_off(..RECORD_HEADER) {
        let length = u32::from_le_bytes(header[8..12].try_into().unwrap());
        packets.push(rest.split_off(..length as usize).unwrap().to_vec());
    }
    packets
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn pcap(link: u32, packets: &[Vec<u8>]) -> Vec<u8> {
    let mut file = words(&[0xA1B2_C3D4, 0x0004_0002, 0, 0, 65_535, link]);
    for packet in packets {
        file.extend(words(&[0, 0, packet.len() as u32, packet.len() as u32]));
        file.extend(packet);
    }
    file
}

fn pcapng(packets: &[Vec<u8>]) -> Vec<u8> {
    let mut file = words(&[0x0A0D_0D0A, 28, 0x1A2B_3C4D, 1, u32::MAX, u32::MAX, 28]);
    file.extend(words(&[1, 20, RAW_IP, 0, 20]));
    for packet in packets {
        let (length, padded) = (packet.len() as u32, packet.len().next_multiple_of(4));
        file.extend(words(&[6, 32 + padded as u32, 0, 0, 0, length, length]));
        file.extend(packet.iter().copied().chain([0; 3]).take(padded));
        file.extend(words(&[32 + padded as u32]));
    }
    file
}

fn assert_whole(file: &[u8], what: &str) {
    let reply = BENCH.check(file);
    assert_eq!((reply.result, reply.findings, reply.records), (Ok(()), Vec::new(), 12), "{what}");
}

#[test]
fn every_usual_file_format_and_link_layer_is_read() {
    assert_whole(&pcapng(&packets()), "pcapng");
    let links: [(u32, &[u8]); 5] = [
        (0, &[2, 0, 0, 0]),
        (1, &[[0; 12].as_slice(), &[8, 0]].concat()),
        (1, &[[0; 12].as_slice(), &[0x81, 0, 0, 7, 8, 0]].concat()),
        (113, &[[0; 14].as_slice(), &[8, 0]].concat()),
        (276, &[[8, 0].as_slice(), &[0; 18]].concat()),
    ];
    for (link, header) in links {
        let framed = Vec::from_iter(packets().iter().map(|packet| [header, packet].concat()));
        assert_whole(&pcap(link, &framed), &format!("link type {link}"));
    }
}

#[test]
fn repeated_and_reordered_packets_change_nothing() {
    let packets = packets();
    let twice = Vec::from_iter(packets.iter().flat_map(|packet| [packet.clone(), packet.clone()]));
    assert_whole(&pcap(RAW_IP, &twice), "twice");
    assert_whole(&pcap(RAW_IP, &packets[2..]), "no SYN");
    for at in 0..packets.len() - 1 {
        let mut swapped = packets.clone();
        swapped.swap(at, at + 1);
        assert_whole(&pcap(RAW_IP, &swapped), &format!("swapped at {at}"));
    }
}

#[test]
fn a_lost_or_shortened_packet_is_one_finding() {
    let packets = packets();
    for at in (0..packets.len()).filter(|&at| packets[at].len() > HEADERS) {
        let (mut lost, mut shortened) = (packets.clone(), packets.clone());
        lost.remove(at);
        shortened[at].pop();
        for damaged in [lost, shortened] {
            let reply = BENCH.check(&pcap(RAW_IP, &damaged));
            assert_eq!((errors(&reply), reply.findings.len()), (vec![INCOMPLETE], 1), "{at}");
        }
    }
}

#[test]
fn a_capture_that_starts_late_is_one_finding() {
    let packets = packets();
    let is_message = |packet: &Vec<u8>| packet.get(HEADERS) == Some(&0x82);
    for start in 3..=packets.iter().rposition(is_message).unwrap() {
        let file = pcap(RAW_IP, &packets[start..]);
        assert_eq!(detect(&file, "x"), Detection::Content, "{start}");
        let reply = BENCH.check(&file);
        assert_eq!((errors(&reply), reply.findings.len()), (vec![INCOMPLETE], 1), "{start}");
    }
}

#[test]
fn a_cut_file_is_one_finding() {
    for file in [pcap(RAW_IP, &packets()), pcapng(&packets())] {
        for length in (600..file.len() - 200).step_by(97) {
            let reply = BENCH.check(&file[..length]);
            assert_eq!((reply.result, reply.findings.len()), (Ok(()), 1), "{length}");
            assert!(reply.findings[0].1.rule.starts_with(INCOMPLETE), "{length}");
        }
    }
}

#[test]
fn a_second_segment_with_other_bytes_is_not_overlooked() {
    let mut packets = packets();
    let mut rival = packets[packets.len() - 3].clone();
    *rival.last_mut().unwrap() ^= 1;
    packets.push(rival);
    assert_eq!(errors(&BENCH.check(&pcap(RAW_IP, &packets))), [INCOMPLETE]);
}

#[test]
fn a_finding_points_into_the_file() {
    let file = session("capture", json!([{"type": "secret", "tamper": "data"}]));
    let (severity, finding) = &BENCH.check(&file).findings[0];
    let (start, length) = (finding.offset.unwrap() as usize, finding.length.unwrap() as usize);
    assert_eq!(
        (*severity, &file[start..start + 3], length),
        (Severity::Error, &[0x9A, 1, 64][..], 67)
    );
}

#[test]
fn damage_anywhere_causes_no_panic() {
    for file in [pcap(RAW_IP, &packets()[..12]), pcapng(&packets()[..12])] {
        for at in (0..file.len()).step_by(5) {
            let mut changed = file.clone();
            changed[at] ^= 1 << (at % 8);
            assert!(
                matches!(BENCH.check(&changed).result, Ok(()) | Err(Error::Refused(_))),
                "{at}"
            );
        }
    }
}

#[test]
fn a_capture_that_shows_no_session_is_refused_with_the_reason() {
    const PPP: u32 = 9;
    let packets = packets();
    let headers = Vec::from_iter(packets.iter().map(|packet| packet[..HEADERS].to_vec()));
    for (file, reason) in [
        (pcap(RAW_IP, &packets[..2]), "TLS"),
        (pcap(PPP, &packets), "link type 9"),
        (pcap(RAW_IP, &headers), "snapshot length"),
    ] {
        assert_eq!(detect(&file, "x.pcap"), Detection::No);
        let reply = BENCH.check(&file);
        assert!(
            matches!(&reply.result, Err(Error::Refused(it)) if it.contains(reason)),
            "{reply:?}"
        );
    }
}
