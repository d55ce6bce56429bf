use std::borrow::Cow;
use std::sync::Mutex;

use crate::parallel::lock;
use crate::{Context, Finding};

/// Tracks which rules have reached the host's cap on listed findings.
///
/// Past the cap the host only counts a rule's findings, so a plugin need not build their messages.
/// [`Reporter::add_with`](crate::Reporter::add_with) does this for you. Use a `Listing` directly
/// when findings are built on other threads: each task asks for [`unlisted`](Self::unlisted) when
/// it starts, and the thread that reports the findings [counts](Self::count) them.
pub struct Listing {
    cap: u64,
    counts: Mutex<Vec<(&'static str, u64)>>,
}

impl Listing {
    /// A listing in which nothing has been reported yet.
    pub fn new(cx: &Context<'_>) -> Self {
        Self { cap: cx.listed_per_rule(), counts: Mutex::default() }
    }

    /// Counts findings. They must reach the host before those of any task that starts later.
    pub fn count<'f>(&self, findings: impl IntoIterator<Item = &'f Finding>) {
        let mut counts = lock(&self.counts);
        for finding in findings {
            if let Cow::Borrowed(rule) = finding.rule {
                count_one(&mut counts, rule);
            }
        }
    }

    /// The rules whose further findings the host will not list.
    pub fn unlisted(&self) -> Vec<&'static str> {
        let counts = lock(&self.counts);
        counts.iter().filter(|(_, count)| *count >= self.cap).map(|(rule, _)| *rule).collect()
    }

    /// Counts one finding, and says whether the host will list it.
    pub(crate) fn lists_next(&self, rule: &'static str) -> bool {
        count_one(&mut lock(&self.counts), rule) <= self.cap
    }
}

/// An input breaks few rules, and most ids differ in length, so a search is faster than a hash.
fn count_one(counts: &mut Vec<(&'static str, u64)>, rule: &'static str) -> u64 {
    let is_same = |known: &str| std::ptr::eq(known, rule) || known == rule;
    let at = counts.iter().position(|(known, _)| is_same(known)).unwrap_or_else(|| {
        counts.push((rule, 0));
        counts.len() - 1
    });
    counts[at].1 += 1;
    counts[at].1
}
