//! `conform run`: does an implementation follow the spec, rule by rule?

mod case;
mod compare;
mod judge;
mod patience;
mod reference;

use anyhow::Result;

pub use case::Case;
pub use judge::{Judgement, Mistake, Wrong};
use patience::ENOUGH_CASES;
pub use patience::Patience;

use crate::implementation::Subject;
use crate::report::model::{self, Report};
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::vectors::Entry;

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
            let cases = patiently(entries, Patience::new(), |some| threads.try_map(some, try_one))?;
            let is_given_up = cases.len() < entries.len();
            report.cases.get_or_insert_default().extend(cases);
            if is_given_up {
                report.problems.push(Patience::complaint(&identity.name));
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

/// Tries all the entries, unless `patience` is lost.
fn patiently<T>(
    entries: &[T],
    mut patience: Patience,
    try_all: impl Fn(&[T]) -> Result<Vec<model::Case>>,
) -> Result<Vec<model::Case>> {
    let mut cases = Vec::new();
    for round in entries.chunks(ENOUGH_CASES) {
        let tried = try_all(round)?;
        tried.iter().for_each(|case| patience.note(case.outcome));
        cases.extend(tried);
        if patience.has_verdict {
            cases.extend(try_all(&entries[cases.len()..])?);
        }
        if patience.has_verdict || patience.is_lost() {
            break;
        }
    }
    Ok(cases)
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, Instant};

    use super::*;
    use crate::report::model::Outcome;

    fn tried(outcomes: &[Outcome], wait: Duration) -> usize {
        let patience = Patience::until(Instant::now() + wait);
        let case = |outcome: &Outcome| model::Case { outcome: *outcome, ..model::Case::default() };
        patiently(outcomes, patience, |some| Ok(some.iter().map(case).collect())).unwrap().len()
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
