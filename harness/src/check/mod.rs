//! `conform check`: do these files follow their specs?

mod file;
mod listing;
mod settings;

use std::path::PathBuf;

use anyhow::Result;

pub use listing::Listing;
pub use settings::{Calls, Settings};

use crate::input::walk::{self, Found, State};
use crate::plugin::{Level, Registry};
use crate::report::model::{Command, Report, ShardInfo};
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use file::FileCheck;

/// How many files are checked before their findings are trimmed, which bounds memory.
const FILES_PER_ROUND: usize = 512;

/// The report is not yet finished: see [`Report::finish`].
pub fn check(
    registry: &Registry,
    paths: &[PathBuf],
    settings: &Settings,
    shard: Option<Shard>,
    threads: &Threads,
) -> Result<Report> {
    let calls = Calls::new(registry, settings)?;
    let suite = Registry::digest(&registry.select(settings.format.as_deref())?)?;
    let mut report = Report::new(Command::Check, suite.short());
    let stated = |(rule, level): &(String, Level)| (rule.clone(), level.to_string());
    report.overrides = settings.overrides.0.iter().map(stated).collect();

    let files = walk::files(paths);
    report.shard = shard.map(|part| {
        let mut job = suite;
        job.add(settings.fingerprint());
        files.iter().for_each(|file| _ = job.add(file.path.as_os_str().as_encoded_bytes()));
        ShardInfo::new(part, &job)
    });
    // Every shard can tell this much of the whole job.
    if files.iter().all(|file| matches!(file.state, State::Skipped(_))) {
        report.problems.push(Report::NOTHING_CHECKED.into());
    }
    let files = shard.unwrap_or(Shard::WHOLE).select(files);

    let is_read = |file: &&Found| matches!(file.state, State::Readable);
    let total = files.iter().filter(is_read).map(|file| file.size).sum();
    let progress = &Progress::new(Unit::Bytes, total);
    let mut listing = Listing::new(settings.max_findings);
    progress.during(|| {
        for round in files.chunks(FILES_PER_ROUND) {
            let check = |file: &Found| FileCheck::run(file, &calls, threads, progress);
            for (inputs, skipped) in threads.map(round, check) {
                report
                    .inputs
                    .get_or_insert_default()
                    .extend(inputs.into_iter().map(|input| listing.trim(input)));
                report.skipped.extend(skipped);
            }
        }
    });
    report.set_unused(calls.unused_settings(report.inputs()));
    Ok(report)
}
