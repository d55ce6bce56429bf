//! A baseline on disk: reading it, applying it to a report, and writing an update.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use conform_sdk::text;

use super::cases::{Index, Section};
use super::findings::Reading;
use super::home::Home;
use super::tested::{FuzzRecord, is_for};
use super::{BaselineFile, Selection, Update, coverage};
use crate::gate::Settings;
use crate::outcome::{Case, Exit, Report};
use crate::plugin::Registry;
use crate::support::digest::Digest;
use crate::support::files;
use crate::support::yaml::Document;

/// The default stands for no baseline, and leaves a report as it is.
#[derive(Default)]
pub struct Baseline(Option<Open>);

/// An entry for a failure of `fuzz`.
pub struct KnownCause {
    pub id: String,
    pub features: String,
    pub is_flaky: bool,
}

struct Open {
    path: PathBuf,
    home: Home,
    file: BaselineFile,
    /// What is on disk, if anything.
    stored: Option<BaselineFile>,
    update: Option<Update>,
    /// Held from reading the file for an update until it is written.
    lock: Option<File>,
}

impl Baseline {
    pub fn open(path: &Path, update: Option<Update>) -> Result<Self> {
        ensure!(
            path.exists() || update.is_some(),
            "there is no baseline {}; --update-baseline writes one",
            path.display()
        );
        let stored = read(path, update.is_some())?;
        let (file, home) = (stored.clone().unwrap_or_default(), Home::of(path)?);
        Ok(Self(Some(Open { path: path.into(), home, file, stored, update, lock: None })))
    }

    pub fn path(&self) -> Option<&Path> {
        self.0.as_ref().map(|open| open.path.as_path())
    }

    pub fn is_updated(&self) -> bool {
        self.0.as_ref().is_some_and(|open| open.update.is_some())
    }

    pub fn needs_fingerprints(&self) -> bool {
        let mut entries = self.0.iter().flat_map(|open| &open.file.check);
        self.is_updated()
            || entries.any(|entry| entry.fingerprint.is_some() || entry.bytes.is_some())
    }

    /// A test of whether a failure of `run` is known, for use before the report is complete.
    pub fn run_excuses(&self) -> impl Fn(&Case) -> bool {
        let entries = Index::of(self.0.as_ref().map_or(&[][..], |open| &open.file.run));
        move |case| entries.for_case(case).is_some_and(|entry| entry.mismatch(case).is_none())
    }

    /// Tells whether the id of a failure of `fuzz` is listed.
    pub fn fuzz_lists(&self, implementation: String) -> impl Fn(&str) -> bool {
        let entries = Index::of(self.0.as_ref().map_or(&[][..], |open| &open.file.fuzz));
        move |id| entries.matching(id, &implementation).next().is_some()
    }

    pub fn fuzz_causes(&self, implementation: &str) -> Vec<KnownCause> {
        let entries = self.0.iter().flat_map(|open| &open.file.fuzz);
        let own = entries.filter(|entry| is_for(entry.implementation.as_ref(), implementation));
        own.map(|entry| KnownCause {
            id: entry.id.clone(),
            features: entry.features.clone().unwrap_or_default(),
            is_flaky: entry.flaky,
        })
        .collect()
    }

    pub fn fuzz_records(
        &self,
        (format, profile): (&str, &str),
        implementation: &str,
    ) -> Vec<FuzzRecord> {
        let records = self.0.iter().flat_map(|open| &open.file.tested.fuzz);
        let own = records.filter(|record| {
            (&*record.format, &*record.profile) == (format, profile)
                && is_for(record.implementation.as_ref(), implementation)
        });
        own.cloned().collect()
    }

    pub fn apply_to_check(
        &mut self,
        report: &mut Report,
        registry: &Registry,
        settings: &Settings,
        paths: &[PathBuf],
    ) -> Result<()> {
        let Some(Open { file, home, update, .. }) = self.prepare(report)? else { return Ok(()) };
        Reading { registry, settings, paths, home }.apply(&mut file.check, report, update.as_ref());
        if update.is_some() {
            coverage::record_files(file.tested.check.get_or_insert_default(), report, home);
        }
        let only = settings.format.as_deref();
        let lost = file
            .tested
            .check
            .as_ref()
            .map(|record| coverage::lost_files(record, report, home, only));
        report.stale_baseline.extend(lost.into_iter().flatten());
        Ok(())
    }

    pub fn apply_to_run(&mut self, report: &mut Report, selection: &Selection<'_>) -> Result<()> {
        let Some(Open { file, home, update, .. }) = self.prepare(report)? else { return Ok(()) };
        let was_wanted = &|case: &Case| selection.wants(case);
        let is_named = file.run.iter().any(|entry| entry.implementation.is_some())
            || file.tested.run.iter().any(|entry| entry.implementation.is_some());
        let reach = selection.reach(&file.run, home)?;
        let mut section = Section { entries: &mut file.run, home, reach, was_wanted };
        if let Some(update) = update {
            let is_shared = is_named || update.is_shared || report.implementations.len() > 1;
            section.update(report, update, is_shared);
            coverage::record_cases(&mut file.tested.run, report, is_shared, was_wanted);
        }
        section.apply(report);
        let lost = coverage::lost_cases(&file.tested.run, report, was_wanted);
        report.stale_baseline.extend(lost);
        Ok(())
    }

    /// An entry that matches nothing is not stale here, since a short run may not reach it.
    /// `records` replace those of their implementations.
    pub fn apply_to_fuzz(&mut self, report: &mut Report, records: Vec<FuzzRecord>) -> Result<()> {
        let Some(Open { file, home, update, .. }) = self.prepare(report)? else { return Ok(()) };
        let is_named = file.fuzz.iter().any(|entry| entry.implementation.is_some())
            || file.tested.fuzz.iter().any(|record| record.implementation.is_some());
        let (reach, was_wanted) = (HashMap::new(), &|_: &Case| false);
        let mut section = Section { entries: &mut file.fuzz, home, reach, was_wanted };
        if let Some(update) = update {
            let is_shared = is_named || update.is_shared || report.implementations.len() > 1;
            section.update(report, update, is_shared);
            let key = |record: &FuzzRecord| {
                (record.format.clone(), record.profile.clone(), record.implementation.clone())
            };
            let own = |record: FuzzRecord| FuzzRecord {
                implementation: record.implementation.filter(|_| is_shared),
                ..record
            };
            let records = Vec::from_iter(records.into_iter().map(own));
            file.tested.fuzz.retain(|old| records.iter().all(|new| key(old) != key(new)));
            file.tested.fuzz.extend(records);
            file.tested.fuzz.sort_by_cached_key(key);
        }
        section.apply(report);
        Ok(())
    }

    /// Writes an update, and returns a line to show the user. A job that did not finish writes
    /// nothing, since the failures that it did not reach would look fixed.
    pub fn save(self, exit: Exit) -> Result<Option<String>> {
        let Some(mut open) = self.0.filter(|open| open.update.is_some()) else { return Ok(None) };
        let news = if exit == Exit::NotDone {
            "is left as it was, since the job was not done"
        } else if open.stored.as_ref() == Some(&open.file) {
            "is up to date"
        } else {
            open.file.upgrade();
            files::write(&open.path, serde_yaml::to_string(&open.file)?)?;
            "is updated"
        };
        Ok(Some(format!("the baseline {} {news}", text::quote(&open.path.display().to_string()))))
    }

    /// Marks a shard's report with the baseline. For an update, takes the lock and reads the file
    /// again, since another job or an editor may have changed it while this job ran.
    fn prepare(&mut self, report: &mut Report) -> Result<Option<&mut Open>> {
        let Some(open) = &mut self.0 else { return Ok(None) };
        if let Some(shard) = &mut report.shard {
            let digest = Digest::default().add(serde_json::to_vec(&open.file)?).short();
            shard.baseline = Some(if open.update.is_some() { "updated".into() } else { digest });
        }
        if open.update.is_some() {
            let failed = || format!("cannot write {}", open.path.display());
            open.lock = Some(lock(&open.path).with_context(failed)?);
            open.stored = read(&open.path, true)?;
            open.file = open.stored.clone().unwrap_or_default();
        }
        Ok(Some(open))
    }
}

fn read(path: &Path, may_be_new: bool) -> Result<Option<BaselineFile>> {
    let bytes = if path.exists() { files::read(path)? } else { Vec::new() };
    let document = Document::decode(path.display().to_string(), &bytes)?;
    let is_new = may_be_new && document.text.trim().is_empty();
    (!is_new).then(|| BaselineFile::parse(&document)).transpose()
}

/// Locks the baseline's folder, because an update replaces the file itself. Where a folder cannot
/// be locked, it locks a file beside the baseline, which is left there.
fn lock(path: &Path) -> io::Result<File> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    let wait_for = |file: File| {
        match file.try_lock() {
            Ok(()) => return Ok(file),
            Err(fs::TryLockError::Error(error)) => return Err(error),
            Err(fs::TryLockError::WouldBlock) => {}
        }
        _ = writeln!(io::stderr(), "waiting for another update of a baseline in this folder");
        file.lock().map(|()| file)
    };
    let beside = || File::create(folder.join(format!("{}lock", files::DRAFT_PREFIX)));
    File::open(folder).and_then(wait_for).or_else(|_| beside().and_then(wait_for))
}
