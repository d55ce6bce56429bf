//! Bounds the findings that wait in memory while several streams are checked at once.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::threads::Items;

const MOST_STREAMS: usize = 512;
/// At about a kilobyte each.
const MOST_FINDINGS: usize = 16_000;

/// Streams whose results are collected together, and then trimmed.
#[derive(Default)]
pub struct Round {
    findings: AtomicUsize,
}

impl Round {
    /// The first of `streams`, and then only `None` once the round is full.
    pub fn deal<'a, T: Sync>(&'a self, streams: &'a [T]) -> impl Items<Option<&'a T>> {
        let has_room = |_: &&T| self.findings.load(Ordering::Relaxed) < MOST_FINDINGS;
        streams.iter().take(MOST_STREAMS).map(move |stream| Some(stream).filter(has_room))
    }

    pub fn add(&self, findings: usize) {
        self.findings.fetch_add(findings, Ordering::Relaxed);
    }
}
