//! When to give up on an implementation that gives no verdict at all. The remaining cases would
//! only say the same, for hours.

use std::time::{Duration, Instant};

use crate::outcome::Outcome;

/// The fewest cases that must have ended without a verdict. [`WAIT`] must also have passed.
pub const ENOUGH_CASES: usize = 8;
const WAIT: Duration = Duration::from_secs(300);

pub struct GiveUpTimer {
    deadline: Instant,
    faults: usize,
    pub has_verdict: bool,
}

impl GiveUpTimer {
    pub fn new() -> Self {
        Self::until(Instant::now() + WAIT)
    }

    pub fn until(deadline: Instant) -> Self {
        Self { deadline, faults: 0, has_verdict: false }
    }

    pub fn note(&mut self, outcome: Outcome) {
        self.has_verdict |= matches!(outcome, Outcome::Pass | Outcome::Fail);
        self.faults += usize::from(outcome.is_failure());
    }

    pub fn has_expired(&self) -> bool {
        !self.has_verdict && self.faults >= ENOUGH_CASES && Instant::now() >= self.deadline
    }

    pub fn complaint(implementation: &str) -> String {
        format!("gave up on {implementation}: not one verdict in over {} s", WAIT.as_secs())
    }
}
