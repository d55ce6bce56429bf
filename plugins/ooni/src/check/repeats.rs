//! Notices a record that has come before, in bounded memory.

use conform_sdk::{Finding, rule};
use foldhash::HashMap;

/// At least this many of the latest distinct records are remembered, and at most twice as many.
const GENERATION: usize = 400_000;

/// The line of each record that is remembered, by its fingerprint.
#[derive(Default)]
pub struct Repeats {
    newer: HashMap<u64, u64>,
    older: HashMap<u64, u64>,
}

impl Repeats {
    pub fn check(&mut self, fingerprint: u64, line: u64) -> Option<Finding> {
        let earlier =
            self.newer.get(&fingerprint).or_else(|| self.older.get(&fingerprint)).copied();
        if self.newer.len() == GENERATION {
            std::mem::swap(&mut self.newer, &mut self.older);
            self.newer.clear();
        }
        self.newer.insert(fingerprint, earlier.unwrap_or(line));
        let message = format!("the record is equal to the one at line {}", earlier?);
        Some(Finding::new(rule!("ooni.syntax.repeated-record"), message).line(line).pointer(""))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn remembers_a_generation_and_forgets_after_two() {
        let mut repeats = Repeats::default();
        let generation = GENERATION as u64;
        assert!((0..=2 * generation).all(|record| repeats.check(record, record).is_none()));
        assert!(repeats.check(generation, 0).is_some());
        assert!(repeats.check(0, 0).is_none());
    }
}
