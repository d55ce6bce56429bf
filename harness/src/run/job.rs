use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use anyhow::Result;

use super::control::{self, AcceptanceTracker};
use crate::case::Subject;
use crate::implementation::{ENOUGH_CASES, GiveUpTimer};
use crate::outcome::{Case, Report, Skipped, SkippedKind};
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::support::words::count;
use crate::vectors::Entry;

/// The results of a round are held twice.
const LARGEST_ROUND: usize = 4096;

type StopsAt<'a> = &'a dyn Fn(&Case) -> bool;

pub struct Run<'a> {
    /// The selected vectors of all shards.
    pub whole: &'a [Entry<'a>],
    pub shard: Shard,
    pub jobs: usize,
    /// For `--fail-fast`: whether a case ends the run.
    pub stops_at: Option<StopsAt<'a>>,
}

/// Why fewer cases were tried than were meant to be.
#[derive(Debug, PartialEq)]
enum Stop {
    GaveUp,
    Failed,
}

impl Run<'_> {
    /// Runs each vector of the shard against each subject.
    pub fn on(&self, subjects: &[Subject<'_>], report: &mut Report) -> Result<()> {
        let dealt = Vec::from_iter(subjects.iter().map(|subject| {
            let own = self.whole.iter().filter(|entry| entry.concerns(*subject));
            self.shard.select(own.map(|entry| entry.fitted(*subject)))
        }));
        let total: usize = dealt.iter().map(Vec::len).sum();
        let (progress, mut has_failed) = (&Progress::new(Unit::Cases, Some(total as u64)), false);
        let formats = BTreeSet::from_iter(self.whole.iter().map(|entry| entry.file.plugin.name()));
        progress.during(|| {
            for (&subject, entries) in subjects.iter().zip(&dealt) {
                let mut identity = subject.identity();
                identity.formats.retain(|format| formats.contains(format.as_str()));
                has_failed = has_failed || self.try_all(entries, subject, progress, report)?;
                // Every shard can work this out for the whole job.
                let is_asked = |entry: &Entry<'_>| {
                    let entry = entry.fitted(subject);
                    entry.concerns(subject)
                        && subject.supports(entry.file.plugin, entry.profile(), entry.op())
                };
                report
                    .problems
                    .extend((!self.whole.iter().any(is_asked)).then(|| identity.untested()));
                report.add_implementation(identity);
            }
            anyhow::Ok(())
        })?;
        let left = (total - report.cases().len()) as u64;
        report.stopped_early = has_failed;
        if has_failed && left > 0 {
            let skipped = Skipped::new(
                SkippedKind::Case,
                count(left, "later case"),
                "--fail-fast stopped the run",
            );
            report.skipped.push(Skipped { count: Some(left), ..skipped }.exempt());
        }
        Ok(())
    }

    /// Returns whether a failure ended the run.
    fn try_all(
        &self,
        entries: &[Entry<'_>],
        subject: Subject<'_>,
        progress: &Progress,
        report: &mut Report,
    ) -> Result<bool> {
        let (name, threads) =
            (subject.identity().name, Threads::new(subject.concurrency(self.jobs)));
        let watched = AcceptanceTracker::new(subject);
        let try_one = |entry: &Entry<'_>| {
            interrupt::check()?;
            let case = entry.case()?;
            let judgement = case.try_on(watched.subject())?;
            progress.advance(1);
            let mut case = case.report(judgement, &name)?;
            case.failure.iter_mut().for_each(|failure| failure.source = Some(entry.source()));
            Ok(case)
        };
        let first = report.cases().len();
        for entries in entries.chunk_by(|a, b| a.file.plugin.name() == b.file.plugin.name()) {
            let stops_at = self.stops_at.map(|stops_at| (stops_at, threads.jobs()));
            let cases = report.cases.get_or_insert_default();
            let stop = in_rounds(entries, cases, GiveUpTimer::new(), stops_at, |some| {
                threads.try_map(some, try_one)
            })?;
            if let Some(stop) = stop {
                report
                    .problems
                    .extend((stop == Stop::GaveUp).then(|| GiveUpTimer::complaint(&name)));
                return Ok(stop == Stop::Failed);
            }
        }
        let doubts = control::doubts(&watched, entries, &report.cases()[first..])?;
        report.doubts.extend(doubts);
        Ok(false)
    }
}

/// Adds a case for each entry, unless `timer` expires or a case is one to stop at. `stops_at` comes with
/// the number of cases to try at once. What follows the first such case is dropped, so that the
/// report is the same on any number of threads.
fn in_rounds<T>(
    mut entries: &[T],
    cases: &mut Vec<Case>,
    mut timer: GiveUpTimer,
    stops_at: Option<(StopsAt<'_>, usize)>,
    try_all: impl Fn(&[T]) -> Result<Vec<Case>>,
) -> Result<Option<Stop>> {
    let mut settings = HashSet::new();
    cases.reserve(entries.len());
    while !entries.is_empty() {
        if timer.has_expired() {
            return Ok(Some(Stop::GaveUp));
        }
        let usual = if timer.has_verdict { LARGEST_ROUND } else { ENOUGH_CASES };
        let size = stops_at.map_or(usual, |(_, size)| size);
        let round;
        (round, entries) = entries.split_at(size.min(entries.len()));
        for mut case in try_all(round)? {
            match settings.get(&case.setting) {
                Some(same) => case.setting = Arc::clone(same),
                None => _ = settings.insert(Arc::clone(&case.setting)),
            }
            timer.note(case.outcome);
            let is_last = stops_at.is_some_and(|(stops_at, _)| stops_at(&case));
            cases.push(case);
            if is_last {
                return Ok(Some(Stop::Failed));
            }
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, Instant};

    use super::*;
    use crate::outcome::Outcome;

    fn tried(outcomes: &[Outcome], wait: Duration) -> usize {
        let timer = GiveUpTimer::until(Instant::now() + wait);
        let case = |outcome: &Outcome| Case { outcome: *outcome, ..Case::default() };
        let mut cases = Vec::new();
        in_rounds(outcomes, &mut cases, timer, None, |some| Ok(some.iter().map(case).collect()))
            .unwrap();
        cases.len()
    }

    #[test]
    fn only_a_long_wait_with_no_verdict_ends_a_run_early() {
        let mut outcomes = [Outcome::Timeout; 100];
        assert_eq!(tried(&outcomes, Duration::ZERO), ENOUGH_CASES);
        assert_eq!(tried(&outcomes, Duration::from_secs(3600)), 100);
        outcomes[ENOUGH_CASES - 1] = Outcome::Fail;
        assert_eq!(tried(&outcomes, Duration::ZERO), 100);
        assert_eq!(tried(&[Outcome::Unsupported; 100], Duration::ZERO), 100);
    }
}
