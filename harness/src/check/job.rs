use std::path::{Path, PathBuf};

use anyhow::Result;

use super::Calls;
use super::file::FileCheck;
use super::partners::Partners;
use super::round::Round;
use crate::gate::Settings;
use crate::input::walk::{self, Found, State};
use crate::input::{Choice, Scope};
use crate::outcome::{Command, Idle, Listing, Report, ShardInfo};
use crate::plugin::{Level, Registry};
use crate::support::files::DRAFT_PREFIX;
use crate::support::identity::FileId;
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;

/// Each open file has a few MiB of buffers that the budget does not count. Further threads share
/// the work on these files.
const MOST_OPEN_FILES: usize = 16;

/// The report is not yet finished: see [`Report::finish`].
pub fn check(
    registry: &Registry,
    paths: &[PathBuf],
    settings: &Settings,
    shard: Option<Shard>,
    threads: &Threads,
) -> Result<Report> {
    let calls = Calls::new(registry, settings)?;
    let scope = Scope::new(&settings.include, &settings.exclude, settings.home.as_deref())?;
    let suite = Registry::digest(&calls.plugins())?;
    let mut report = Report::new(Command::Check, suite.short());
    let stated = |(rule, level): &(String, Level)| (rule.clone(), level.to_string());
    report.overrides = settings.overrides.0.iter().map(stated).collect();
    report.select("--include", &settings.include);
    report.select("--exclude", &settings.exclude);

    let mut files = walk::files(paths, &scope);
    let excluded = files.extract_if(.., |file| file.choice == Choice::Excluded).count();
    let own = Vec::from_iter(files.extract_if(.., |file| set_aside_own(file, &settings.own_files)));
    report.shard = shard.map(|part| {
        let mut job = suite;
        job.add(settings.fingerprint());
        files.iter().for_each(|file| _ = job.add(file.path.as_os_str().as_encoded_bytes()));
        ShardInfo::new(part, &job)
    });
    // Every shard can work this out for the whole job.
    if files.iter().all(|file| matches!(file.state, State::Harmless(_) | State::Special)) {
        report.problems.push(Report::NOTHING_CHECKED.into());
    }
    let partners = Partners::among(&files, &calls);
    let shard = shard.unwrap_or(Shard::WHOLE);
    let mut files = shard.select(files);
    // What is not divided among the shards is counted once, by the first.
    if shard.index == 1 {
        report.excluded = excluded as u64;
        files.extend(own);
    }

    let is_read = |file: &&Found| matches!(file.state, State::Readable);
    let total = files.iter().filter(is_read).map(|file| file.size).sum();
    let progress = &Progress::new(Unit::Bytes, total);
    let mut listing = Listing::new(settings.max_findings);
    progress.during(|| {
        let (openers, mut rest) = (Threads::new(threads.jobs().min(MOST_OPEN_FILES)), &files[..]);
        while !rest.is_empty() {
            let round = Round::default();
            let check = |file: &Found| {
                let result = FileCheck::run(file, (&calls, &scope, &partners), threads, progress);
                result.inputs.iter().for_each(|input| round.add(input.findings.len()));
                result
            };
            for file in openers.map(round.deal(rest), |file| file.map(check)).into_iter().flatten()
            {
                rest = &rest[1..];
                let inputs = file.inputs.into_iter().map(|input| listing.trim(input));
                report.inputs.get_or_insert_default().extend(inputs);
                report.skipped.extend(file.skipped);
                report.excluded += file.excluded_members;
            }
        }
    });
    let idle = calls.idle(report.inputs(), settings.is_partial);
    let empty = empty_folders(paths, &report);
    report.set_idle(Idle { empty, ..idle });
    Ok(report)
}

/// Marks a file that this job itself reads or writes, such as its report. Each shard has its own,
/// so they are not divided among the shards.
fn set_aside_own(file: &mut Found, own: &[FileId]) -> bool {
    let is_draft = file.path.file_name().is_some_and(|name| {
        !file.named && name.as_encoded_bytes().starts_with(DRAFT_PREFIX.as_bytes())
    });
    let is_own =
        is_draft || (!own.is_empty() && FileId::of(&file.path).is_some_and(|id| own.contains(&id)));
    if is_own {
        file.state = State::Harmless("one of conform's own files");
    }
    is_own
}

/// The named folders that gave no input.
fn empty_folders(paths: &[PathBuf], report: &Report) -> Vec<String> {
    let is_empty = |folder: &&PathBuf| {
        let shown = folder.display().to_string();
        !report.inputs().iter().any(|input| Path::new(&input.path).starts_with(&shown))
    };
    let folders = paths.iter().filter(|path| path.is_dir());
    folders.filter(is_empty).map(|folder| folder.display().to_string()).collect()
}
