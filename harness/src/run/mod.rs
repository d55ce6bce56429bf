//! `conform run`: does an implementation follow the spec, rule by rule?

mod case;
mod compare;
mod judge;
mod reference;

use std::time::{Duration, Instant};

use anyhow::Result;

pub use case::Case;
pub use judge::{Judgement, Mistake, Wrong};

use crate::implementation::Subject;
use crate::report::model::{self, Outcome, Report};
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::vectors::Entry;

/// An implementation that gives no verdict at all is given up on after this many cases of a
/// format, once they have also taken [`PATIENCE`]. The rest would only say the same, for hours.
const ROUND: usize = 8;
const PATIENCE: Duration = Duration::from_secs(300);

/// Runs each vector of the shard against each subject.
pub fn run(
    whole: &[Entry<'_>],
    shard: Shard,
    subjects: &[Subject<'_>],
    jobs: usize,
    report: &mut Report,
) -> Result<()> {
    let entries = shard.select(whole.iter().copied());
    let progress = &Progress::new(Unit::Cases, Some((entries.len() * subjects.len()) as u64));
    let run_all = |subject: &Subject<'_>| {
        let (identity, threads) = (subject.identity(), Threads::new(subject.concurrency(jobs)));
        let try_one = |entry: &Entry<'_>| {
            interrupt::check()?;
            let case = entry.case()?;
            let judgement = case.try_on(*subject)?;
            progress.advance(1);
            case.report(judgement, &identity.name)
        };
        for entries in entries.chunk_by(|a, b| a.file.plugin.name() == b.file.plugin.name()) {
            let cases = patiently(entries, PATIENCE, |some| threads.try_map(some, try_one))?;
            let is_given_up = cases.len() < entries.len();
            report.cases.get_or_insert_default().extend(cases);
            if is_given_up {
                let (name, seconds) = (&identity.name, PATIENCE.as_secs());
                let problem = format!("gave up on {name}: not one verdict in over {seconds} s");
                report.problems.push(problem);
                break;
            }
        }
        // Every shard can tell this much of the whole job.
        let is_asked = |entry: &Entry<'_>| {
            subject.supports(entry.file.plugin, entry.profile(), entry.vector().op())
        };
        report.problems.extend((!whole.iter().any(is_asked)).then(|| identity.untested()));
        report.implementations.push(identity);
        Ok(())
    };
    progress.during(|| subjects.iter().try_for_each(run_all))
}

/// Tries all the entries, unless no verdict comes for longer than `patience`.
fn patiently<T>(
    entries: &[T],
    patience: Duration,
    try_all: impl Fn(&[T]) -> Result<Vec<model::Case>>,
) -> Result<Vec<model::Case>> {
    let (start, mut cases, mut faults) = (Instant::now(), Vec::new(), 0);
    for round in entries.chunks(ROUND) {
        let tried = try_all(round)?;
        let has_verdict =
            tried.iter().any(|case| matches!(case.outcome, Outcome::Pass | Outcome::Fail));
        faults += tried.iter().filter(|case| case.outcome.is_failure()).count();
        cases.extend(tried);
        if has_verdict {
            cases.extend(try_all(&entries[cases.len()..])?);
        }
        if has_verdict || (faults >= ROUND && start.elapsed() >= patience) {
            break;
        }
    }
    Ok(cases)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tried(outcomes: &[Outcome], patience: Duration) -> usize {
        let case = |outcome: &Outcome| model::Case { outcome: *outcome, ..model::Case::default() };
        patiently(outcomes, patience, |some| Ok(some.iter().map(case).collect())).unwrap().len()
    }

    #[test]
    fn only_a_long_wait_with_no_verdict_ends_a_run_early() {
        let mut outcomes = [Outcome::Timeout; 100];
        assert_eq!(tried(&outcomes, Duration::ZERO), ROUND);
        assert_eq!(tried(&outcomes, Duration::MAX), 100);
        outcomes[ROUND - 1] = Outcome::Fail;
        assert_eq!(tried(&outcomes, Duration::ZERO), 100);
        assert_eq!(tried(&[Outcome::Unsupported; 100], Duration::ZERO), 100);
    }
}
