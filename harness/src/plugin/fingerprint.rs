//! Computes a fingerprint of each rule's findings in one input, so that a baseline can tell a
//! listed error from another of the same rule.
//!
//! A finding contributes its field, its message and the content of its line, but not its position.
//! The fingerprint is a sum, so it stays the same if findings move or change order.

use std::collections::{BTreeMap, VecDeque};

use conform_sdk::Finding;
use flate2::Crc;

use crate::support::digest::Digest;
use crate::support::words::{without_indices, without_numbers};

/// So many findings of a rule are described in full. Later ones are only counted.
pub const FINDING_LIMIT: u64 = 100_000;
/// How many recent lines have their checksums kept. A plugin may report a line after reading past
/// it.
const RECENT_LINES: usize = 1 << 22;
/// In a message about binary data, a number after one of these is a position and not a value.
const POSITION_WORDS: [&str; 9] =
    ["after", "at", "buffer", "byte", "event", "line", "offset", "record", "section"];

#[derive(Default)]
pub struct Fingerprints {
    /// By the rule's position in the catalogue.
    sums: BTreeMap<usize, u64>,
    /// The checksums of the last whole lines.
    recent: VecDeque<u32>,
    whole_lines: u64,
    open_line: Crc,
    /// Sums by line and rule, for lines that are not yet read to their end.
    waiting: BTreeMap<(u64, usize), u64>,
    pub bytes: u64,
}

impl Fingerprints {
    pub fn read(&mut self, bytes: &[u8]) {
        self.bytes += bytes.len() as u64;
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', bytes) {
            self.open_line.update(&bytes[start..end]);
            start = end + 1;
            if bytes[end] == b'\n' {
                self.end_line();
            }
        }
        self.open_line.update(&bytes[start..]);
    }

    pub fn add(&mut self, rule: usize, finding: &Finding) {
        let message = match finding.line {
            Some(_) => without_numbers(&finding.message),
            None => without_positions(&finding.message),
        };
        let field = without_indices(finding.pointer.as_deref().unwrap_or_default());
        let own = Digest::default().add(message).add(field).number();
        match finding.line {
            Some(line) if line > self.whole_lines => {
                let sum = self.waiting.entry((line, rule)).or_default();
                *sum = sum.wrapping_add(own);
            }
            line => self.add_to_sum(rule, own, line),
        }
    }

    /// The sum for each rule. Call it when all of the input is read.
    pub fn finish(mut self) -> BTreeMap<usize, u64> {
        self.end_line();
        for ((_, rule), sum) in std::mem::take(&mut self.waiting) {
            self.add_to_sum(rule, sum, None);
        }
        self.sums
    }

    fn end_line(&mut self) {
        if self.recent.len() == RECENT_LINES {
            self.recent.pop_front();
        }
        self.recent.push_back(self.open_line.sum());
        self.open_line.reset();
        self.whole_lines += 1;
        while let Some(next) =
            self.waiting.first_entry().filter(|next| next.key().0 <= self.whole_lines)
        {
            let ((line, rule), sum) = next.remove_entry();
            self.add_to_sum(rule, sum, Some(line));
        }
    }

    /// Adds `own` times the line's checksum to the rule's sum. Multiplying lets the findings of one
    /// line be added up before the line has been read to its end.
    fn add_to_sum(&mut self, rule: usize, own: u64, line: Option<u64>) {
        let behind = line.and_then(|line| usize::try_from(self.whole_lines - line).ok());
        let checksum = behind.and_then(|behind| self.recent.iter().nth_back(behind));
        let factor = u64::from(checksum.copied().unwrap_or(0)) << 1 | 1;
        let sum = self.sums.entry(rule).or_default();
        *sum = sum.wrapping_add(own.wrapping_mul(factor));
    }
}

fn without_positions(message: &str) -> String {
    let words = message.split(' ');
    let kept = [""].into_iter().chain(words.clone()).zip(words).filter(|(before, word)| {
        !(POSITION_WORDS.contains(before) && word.starts_with(|c: char| c.is_ascii_digit()))
    });
    Vec::from_iter(kept.map(|(_, word)| word)).join(" ")
}
