use std::sync::{Mutex, OnceLock};

use crate::parallel::lock;
use crate::{Context, Finding, Listing, Severities};

/// The most findings that a sorted reporter holds before it passes them on.
const HELD_LIMIT: usize = 10_000;

/// Passes findings to the host, for a checker that needs more than [`Context::report`].
///
/// It can skip messages that nobody will see ([`add_with`](Self::add_with)), restore the order of
/// the input ([`sorted`](Self::sorted)), remember the first error ([`graded`](Self::graded)), or
/// report nothing ([`silent`](Self::silent)), so that a decoder can share the checker's code.
pub struct Reporter<'a> {
    host: Option<(&'a Context<'a>, Listing)>,
    held: Option<Mutex<Vec<Finding>>>,
    grading: Option<(&'a Severities, &'a str)>,
    first_error: OnceLock<Finding>,
}

impl<'a> Reporter<'a> {
    /// A reporter that passes each finding on at once.
    pub fn new(cx: &'a Context<'a>) -> Self {
        let mut reporter = Self::silent();
        reporter.host = Some((cx, Listing::new(cx)));
        reporter
    }

    /// A reporter that passes nothing on.
    pub fn silent() -> Self {
        Self { host: None, held: None, grading: None, first_error: OnceLock::new() }
    }

    /// Holds findings back, and passes them on in the order of their offsets when it is dropped.
    /// Those without an offset come last. To bound memory, it sorts 10,000 at a time.
    #[must_use]
    pub fn sorted(mut self) -> Self {
        self.held = Some(Mutex::default());
        self
    }

    /// Remembers the first finding that is an error under `profile`, for [`Self::first_error`].
    #[must_use]
    pub fn graded(mut self, severities: &'a Severities, profile: &'a str) -> Self {
        self.grading = Some((severities, profile));
        self
    }

    /// Reports a finding.
    pub fn add(&self, finding: Finding) {
        if self.is_first_error(&finding.rule) {
            self.first_error.get_or_init(|| finding.clone());
        }
        let Some((cx, _)) = &self.host else { return };
        let Some(held) = &self.held else { return cx.report(finding) };
        let mut held = lock(held);
        held.push(finding);
        if held.len() == HELD_LIMIT {
            flush(&mut held, cx);
        }
    }

    /// Reports each of these findings.
    pub fn extend(&self, findings: impl IntoIterator<Item = Finding>) {
        findings.into_iter().for_each(|finding| self.add(finding));
    }

    /// Reports a finding of `rule`, and calls `describe` to build it only if someone will see it.
    /// Use it for a rule that one input can break millions of times.
    ///
    /// A finding that is only counted has no group, so a format with groups needs a [`Listing`].
    #[cold]
    pub fn add_with(&self, rule: &'static str, describe: impl FnOnce(&'static str) -> Finding) {
        // Until findings are sorted, there is no telling which of them the host will list.
        let is_listed = |listing: &Listing| self.held.is_some() || listing.lists_next(rule);
        let is_seen = self.host.as_ref().is_some_and(|(_, listing)| is_listed(listing))
            || self.is_first_error(rule);
        self.add(if is_seen { describe(rule) } else { Finding::new(rule, "") });
    }

    /// The first error so far. It is always `None` unless the reporter is [graded](Self::graded).
    pub fn first_error(&self) -> Option<&Finding> {
        self.first_error.get()
    }

    fn is_first_error(&self, rule: &str) -> bool {
        self.grading.is_some_and(|(severities, profile)| {
            self.first_error().is_none() && severities.is_error(rule, profile)
        })
    }
}

/// Findings that were held back still reach the host when a check ends early with an error.
impl Drop for Reporter<'_> {
    fn drop(&mut self) {
        if let (Some((cx, _)), Some(held)) = (&self.host, &self.held) {
            flush(&mut lock(held), cx);
        }
    }
}

fn flush(held: &mut Vec<Finding>, cx: &Context<'_>) {
    held.sort_by_key(|finding| finding.offset.unwrap_or(u64::MAX));
    held.drain(..).for_each(|finding| cx.report(finding));
}
