//! `conform run`: does an implementation follow the spec, rule by rule?

mod case;
mod compare;
mod judge;
mod reference;

use anyhow::{Result, bail};

pub use case::Case;
pub use compare::differences;
pub use judge::{Judgement, Mistake};

use crate::implementation::Subject;
use crate::report::model;
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::threads::Threads;
use crate::vectors::Entry;

/// Runs each vector against each subject.
pub fn run(
    entries: &[Entry<'_>],
    subjects: &[Subject<'_>],
    jobs: usize,
) -> Result<Vec<model::Case>> {
    let progress = Progress::new(Unit::Cases, Some((entries.len() * subjects.len()) as u64));
    let run_all = |subject: &Subject<'_>| {
        let name = subject.identity().name;
        Threads::new(subject.concurrency(jobs)).try_map(entries, |entry| {
            if interrupt::requested() {
                bail!("interrupted");
            }
            let case = entry.case()?;
            let judgement = case.try_on(*subject)?;
            progress.advance(1);
            case.report(judgement, &name)
        })
    };
    let results = progress.during(|| subjects.iter().map(run_all).collect::<Result<Vec<_>>>())?;
    Ok(results.into_iter().flatten().collect())
}
