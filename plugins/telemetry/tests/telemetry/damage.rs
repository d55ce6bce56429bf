//! Truncated and corrupted copies of a recorded file.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::{STUDY, bench, errors, file_of, section_of, seeded};

/// Where the second and third sections of [`STUDY`] start.
const SECTION_STARTS: [usize; 2] = [278, 976];
/// Where its nine buffers start.
const BUFFER_STARTS: [usize; 9] = [34, 40, 46, 302, 548, 662, 1000, 1054, 1084];

#[test]
fn every_cut_is_one_error_at_the_end() {
    let bench = bench();
    for length in (0..STUDY.len()).filter(|length| !SECTION_STARTS.contains(length)) {
        let reply = bench.check(&STUDY[..length]);
        assert_eq!(errors(&reply), [("telemetry.file.truncated", length as u64)]);
        assert_eq!(reply.findings.len(), 1);
        assert!(bench.decode(&STUDY[..length]).is_err());
    }
}

#[test]
fn a_cut_between_sections_names_the_count_and_the_end() {
    for length in SECTION_STARTS {
        let reply = bench().check(&STUDY[..length]);
        assert_eq!(errors(&reply), [("telemetry.file.section-count", 6)]);
        assert_eq!(reply.findings[1].1.offset, Some(length as u64));
    }
}

#[test]
fn any_wrong_bit_of_a_count_is_one_finding_at_that_count() {
    let bench = bench();
    let lengths = BUFFER_STARTS.map(|start| start + 2);
    let section_counts = [10, 278, 976].into_iter().flat_map(|start| [start + 6, start + 20]);
    for at in lengths.into_iter().chain(section_counts) {
        for bit in 0..32 {
            let mut file = STUDY.to_vec();
            file[at + bit / 8] ^= 1 << (bit % 8);
            let reply = bench.check(&file);
            let offsets: Vec<_> = errors(&reply).iter().map(|(_, offset)| *offset).collect();
            assert_eq!(offsets, [at as u64], "bit {bit}: {:#?}", reply.findings);
        }
    }
}

#[test]
fn any_wrong_length_of_an_event_is_one_finding_at_that_length() {
    let bench = bench();
    // The second section's CTLRESET, NEWCHALLENGE and NEWSECRET, with their payload words.
    for (at, words) in [(702, 53_u16), (820, 9), (850, 5)] {
        assert_eq!(STUDY[at..at + 2], words.to_le_bytes());
        for wrong in [0, words - 1, words + 1, words + 2, 2 * words, u16::MAX] {
            let mut file = STUDY.to_vec();
            file[at..at + 2].copy_from_slice(&wrong.to_le_bytes());
            let reply = bench.check(&file);
            assert_eq!(errors(&reply), [("telemetry.event.length", at as u64)], "{wrong}");
            assert_eq!(reply.findings.len(), 1);
        }
    }
}

#[test]
fn a_huge_length_is_blamed_even_where_the_end_is_out_of_sight() {
    let mut file = file_of(&vec![section_of(1000, 0); 1000]);
    file[26..30].copy_from_slice(&0x4000_0000_u32.to_le_bytes());
    assert_eq!(errors(&bench().check(&file)), [("telemetry.buffer.length", 26)]);
}

#[test]
fn a_fault_in_every_section_is_found_in_each() {
    let mut section = section_of(2, 0);
    section[36] = 4;
    let reply = bench().check(&file_of(&vec![section; 3000]));
    assert_eq!(errors(&reply).len(), 3000);
    assert!(errors(&reply).iter().all(|(rule, _)| *rule == "telemetry.buffer.type"));
}

#[test]
fn a_corrupted_file_that_passes_still_round_trips() {
    let bench = bench();
    proptest!(seeded(1000), |(edits in vec((0..STUDY.len(), any::<u8>()), 1..4))| {
        let mut file = STUDY.to_vec();
        edits.into_iter().for_each(|(at, byte)| file[at] = byte);
        let (reply, decoded) = (bench.check(&file), bench.decode(&file));
        prop_assert!(reply.findings.iter().all(|(_, it)| it.offset <= Some(file.len() as u64)));
        if errors(&reply).is_empty() {
            prop_assert_eq!(bench.encode(&decoded.unwrap()).unwrap(), file);
        }
    });
}
