//! The worked example and the invariant of the design note in `src/read/mod.rs`.

use std::ops::Range;

use conform_sdk::Finding;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{STUDY, bench, errors, seeded};

/// The rules by which the reader says that a file's framing is wrong.
const FRAMING: [&str; 16] = [
    "telemetry.file.byte-order",
    "telemetry.file.version",
    "telemetry.file.header",
    "telemetry.file.section-count",
    "telemetry.file.truncated",
    "telemetry.file.trailing-bytes",
    "telemetry.section.version",
    "telemetry.section.register-count",
    "telemetry.section.buffer-count",
    "telemetry.buffer.type",
    "telemetry.buffer.record-size",
    "telemetry.buffer.length",
    "telemetry.buffer.high-word",
    "telemetry.event.length",
    "telemetry.event.type",
    "telemetry.event.payload-size",
];

#[test]
fn the_worked_example_has_one_finding_at_the_length() {
    let words: [&[u16]; 10] = [
        &[1, 0, 42, 1, 0],
        &[1, 0, 3, 5, 0, 1, 1, 1, 0, 0, 3, 0],
        &[1, 8, 0],
        &[0x6e, 1, 0x102, 0xfffb],
        &[2, 6, 0],
        &[0x78, 1, 5, 6, 2, 0],
        &[3, 26, 0],
        &[0x64, 1, 0, 0, 44, 0, 0x64, 1, 0, 0, 42, 0],
        &[0x78, 1, 5, 6, 46, 2, 1, 2],
        &[0xc8, 1, 0, 0, 43, 0],
    ];
    let mut file: Vec<_> = words.concat().into_iter().flat_map(u16::to_le_bytes).collect();
    assert_eq!(file.len(), 124);
    let reply = bench().check(&file);
    assert_eq!((errors(&reply), reply.findings.len()), (vec![("telemetry.buffer.length", 36)], 1));

    // The click after the wrong length is still checked.
    file[62] = 3;
    let expected = [("telemetry.buffer.length", 36), ("telemetry.action.type", 62)];
    assert_eq!(errors(&bench().check(&file)), expected);
}

#[test]
fn the_reader_accepts_the_same_files_as_a_parser_that_believes_every_count() {
    let bench = bench();
    let verdicts = std::cell::RefCell::new([0; 2]);
    // Small numbers are the types and counts that make records look like headers.
    let word = prop_oneof![3 => 0..7_u16, 1 => any::<u16>()];
    let edits = vec((any::<bool>(), any::<Index>(), word), 0..4);
    proptest!(seeded(400), |(entropy in vec(any::<u8>(), 0..400), edits in edits)| {
        let mut file = bench.generate("check", None, &entropy).unwrap().input;
        let counts = PlainParser::counts(&file).expect("a generated file is valid");
        for (is_in_count, at, word) in edits {
            let at = if is_in_count { at.get(&counts).start } else { 2 * at.index(file.len() / 2) };
            file[at..at + 2].copy_from_slice(&word.to_le_bytes());
        }
        let reply = bench.check(&file);
        let is_accepted = errors(&reply).iter().all(|(rule, _)| !FRAMING.contains(rule));
        prop_assert_eq!(is_accepted, PlainParser::counts(&file).is_some(), "{:#?}", reply.findings);
        verdicts.borrow_mut()[usize::from(is_accepted)] += 1;
    });
    assert!(verdicts.borrow().iter().all(|count| *count >= 100), "{verdicts:?}");
}

#[test]
fn after_a_wrong_count_the_rest_is_read_as_if_it_were_right() {
    let bench = bench();
    let findings = |file: &[u8]| -> Vec<Finding> {
        bench.check(file).findings.into_iter().map(|(_, finding)| finding).collect()
    };
    // A fault in the last section's first click, which must still be found.
    let mut original = STUDY.to_vec();
    original[1068] = 3;
    let (expected, value) = (findings(&original), bench.decode(&original).unwrap());
    assert_eq!(errors(&bench.check(&original)), [("telemetry.action.type", 1068)]);

    // A wrong section count moves no header, and after a wrong event length the event is skipped.
    let mut counts = PlainParser::counts(STUDY).unwrap();
    counts.retain(|count| count.start > 6 && count.len() == 4);
    proptest!(seeded(400), |(count in select(counts), wrong in prop_oneof![0..600_u32, any::<u32>()])| {
        let mut file = original.clone();
        file[count.clone()].copy_from_slice(&wrong.to_le_bytes());
        prop_assume!(file != original);
        let mut found = findings(&file);
        found.retain(|finding| finding.rule != "telemetry.file.other-cause");
        let at = found.iter().position(|finding| finding.offset == Some(count.start as u64));
        prop_assert!(at.is_some(), "{:#?}", found);
        found.remove(at.unwrap());
        prop_assert_eq!(&found, &expected);
        prop_assert_eq!(&bench.decode(&file).unwrap(), &value);
    });
}

/// Follows the layout in the spec and stops at the first fault. It shares no code with the reader.
struct PlainParser<'a> {
    file: &'a [u8],
    at: usize,
    counts: Vec<Range<usize>>,
}

impl<'a> PlainParser<'a> {
    /// The place of each count and length, if the framing is valid.
    fn counts(file: &'a [u8]) -> Option<Vec<Range<usize>>> {
        let mut parser = Self { file, at: 0, counts: Vec::new() };
        for _ in 0..parser.header()? {
            let registers = parser.header()?;
            parser.at += 2 * registers;
            for _ in 0..parser.count(4)? {
                parser.buffer()?;
            }
        }
        (parser.at == file.len()).then_some(parser.counts)
    }

    fn header(&mut self) -> Option<usize> {
        self.number(2).filter(|version| *version == 1)?;
        self.at += 4;
        self.count(4)
    }

    fn buffer(&mut self) -> Option<()> {
        let (kind, words) = (self.number(2)?, self.count(4)?);
        let end = self.at + 2 * words;
        match (kind, words % 4, words % 6) {
            (1, 0, _) | (2, _, 0) => self.at = end,
            (3, ..) => {
                while self.at < end {
                    self.event()?;
                }
            }
            _ => return None,
        }
        (self.at == end).then_some(())
    }

    fn event(&mut self) -> Option<()> {
        self.at += 8;
        let (kind, words) = (self.number(2)?, self.count(2)?);
        self.at += 2 * words;
        matches!((kind, words), (0 | 14 | 42..=44, 0) | (46, 2) | (11..=13 | 45 | 47, _))
            .then_some(())
    }

    fn count(&mut self, size: usize) -> Option<usize> {
        self.counts.push(self.at..self.at + size);
        self.number(size)
    }

    fn number(&mut self, size: usize) -> Option<usize> {
        let bytes = self.file.get(self.at..self.at + size)?;
        self.at += size;
        Some(bytes.iter().rev().fold(0, |number, byte| number << 8 | usize::from(*byte)))
    }
}
