//! Passes findings and counts of records to the host, by the software that made them.

use std::collections::BTreeMap;

use conform_sdk::Context;

use crate::read::Outcome;

/// How many producers are counted before the host is told.
const BATCH: usize = 256;

/// The counts that are left reach the host when it is dropped, so also after a failed read.
pub struct Tally<'a> {
    cx: &'a Context<'a>,
    counts: BTreeMap<Option<String>, u64>,
}

impl<'a> Tally<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        Self { cx, counts: BTreeMap::new() }
    }

    /// Reports an outcome's findings and counts its record, and gives back its result.
    pub fn add<R>(&mut self, outcome: Outcome<R>) -> Option<R> {
        for mut finding in outcome.findings {
            finding.group.clone_from(&outcome.producer);
            self.cx.report(finding);
        }
        if outcome.is_record {
            *self.counts.entry(outcome.producer).or_default() += 1;
        }
        if self.counts.len() >= BATCH {
            self.flush();
        }
        outcome.result
    }

    fn flush(&mut self) {
        for (producer, count) in std::mem::take(&mut self.counts) {
            self.cx.records(count, producer.as_deref());
        }
    }
}

impl Drop for Tally<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}
