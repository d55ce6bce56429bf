//! Keeps track of the rules whose findings the host only counts. An archive has millions of
//! warnings, and putting each into words would take a tenth of the time.

use std::borrow::Cow;
use std::sync::{Mutex, MutexGuard, PoisonError};

use conform_sdk::Finding;
use foldhash::HashMap;

pub struct Listing {
    per_rule: u64,
    reported: Mutex<HashMap<&'static str, u64>>,
}

impl Listing {
    pub fn new(per_rule: u64) -> Self {
        Self { per_rule, reported: Mutex::default() }
    }

    /// Counts findings that come before all whose work has yet to start.
    pub fn count<'f>(&self, findings: impl Iterator<Item = &'f Finding>) {
        let mut reported = self.reported();
        for finding in findings {
            if let Cow::Borrowed(rule) = finding.rule {
                *reported.entry(rule).or_default() += 1;
            }
        }
    }

    pub fn unlisted(&self) -> Vec<&'static str> {
        let reported = self.reported();
        reported
            .iter()
            .filter(|(_, count)| **count >= self.per_rule)
            .map(|(rule, _)| *rule)
            .collect()
    }

    fn reported(&self) -> MutexGuard<'_, HashMap<&'static str, u64>> {
        self.reported.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
