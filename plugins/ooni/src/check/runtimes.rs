//! Notices a probe whose `test_runtime` is that of its whole run so far, not of one measurement.

use conform_sdk::{Finding, rule};

/// The earliest start at which a runtime that includes the wait can be told from a slow test.
const LEAST_WAIT: f64 = 10.0;
/// How many records in a row must show it.
const STREAK: usize = 3;

/// When a measurement ran, in seconds.
#[derive(Clone, Copy)]
pub struct Span {
    pub test_start: i64,
    /// From the start of the test to that of the measurement.
    pub wait: f64,
    pub runtime: f64,
}

#[derive(Default)]
pub struct Runtimes {
    last: Option<Span>,
    streak: usize,
}

impl Runtimes {
    pub fn check(&mut self, span: Option<Span>, line: u64) -> Option<Finding> {
        let span = span.filter(|it| it.wait >= LEAST_WAIT && it.runtime >= it.wait - 1.0);
        // Read as the time since the test began, each runtime ends before the next one starts.
        let goes_on = self.last.zip(span).is_some_and(|(last, next)| {
            last.test_start == next.test_start
                && last.wait < next.wait
                && last.runtime <= next.wait + 1.0
        });
        // Ever slower measurements look the same, but do not run into the next one.
        let overlaps = |(last, next): (Span, Span)| last.wait + last.runtime > next.wait + 1.0;
        let counts = self.streak + 1 != STREAK || self.last.zip(span).is_some_and(overlaps);
        (self.last, self.streak) =
            (span, if goes_on { self.streak + usize::from(counts) } else { 1 });
        let Span { wait, runtime, .. } = span.filter(|_| self.streak == STREAK)?;
        let message = format!(
            "`test_runtime` is {runtime:?} for a measurement that began {wait} s into its test, and has grown that way for {STREAK} records; expected the time of this measurement alone"
        );
        Some(Finding::new(rule!("ooni.cross.runtime"), message).line(line).pointer("/test_runtime"))
    }
}
