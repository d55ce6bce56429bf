//! Compares what a job tested with what its baseline records, and updates that record.

use std::collections::{BTreeMap, BTreeSet};

use super::home::Home;
use super::tested::{AnsweredCases, CheckedFiles, covers, is_for, is_glob};
use crate::input::ending;
use crate::outcome::{Case, Declined, Outcome, Report, Setting, SkippedKind};
use crate::support::shard::Shard;

/// Whether the user's flags, and not the implementation's hello, put a case's profile in the run.
pub type WasWanted<'a> = &'a dyn Fn(&Case) -> bool;

impl AnsweredCases {
    fn is_about(&self, case: &Case) -> bool {
        (&self.format, &self.profile) == (&case.format, &case.profile)
            && is_for(self.implementation.as_ref(), &case.implementation)
    }
}

/// Finds the cases that got a verdict when the baseline was written, and get none now.
pub fn lost_cases(
    record: &[AnsweredCases],
    report: &Report,
    was_wanted: WasWanted<'_>,
) -> Vec<String> {
    let mut lost = BTreeSet::new();
    for case in report.cases().iter().filter(|case| case.outcome == Outcome::Unsupported) {
        let entries = record.iter().filter(|entry| entry.is_about(case));
        let Some(entry) = entries.max_by_key(|entry| entry.implementation.is_some()) else {
            continue;
        };
        if !entry.ops.contains(&case.op) || covers(&entry.declined, &case.id) {
            continue;
        }
        let (id, Setting { implementation, format, profile, op }) = (&case.id, &*case.setting);
        lost.extend(match case.declined {
            Some(Declined::Op) => {
                Some(format!("{implementation} no longer takes `{op}` for {format}"))
            }
            Some(Declined::Profile) if entry.declared || was_wanted(case) => {
                Some(format!("{implementation} no longer follows the {format} profile `{profile}`"))
            }
            Some(Declined::Profile | Declined::NotSelected) => None,
            Some(Declined::Case | Declined::NotRun) | None => {
                Some(format!("{id} is now unsupported by {implementation}"))
            }
        });
    }
    lost.into_iter().collect()
}

pub fn record_cases(
    record: &mut Vec<AnsweredCases>,
    report: &Report,
    is_shared: bool,
    was_wanted: WasWanted<'_>,
) {
    for case in report.cases().iter().filter(|case| case.declined != Some(Declined::NotSelected)) {
        let implementation = is_shared.then(|| case.implementation.clone());
        let is_own =
            |entry: &AnsweredCases| entry.is_about(case) && entry.implementation == implementation;
        let index = record.iter().position(is_own).unwrap_or_else(|| {
            let (format, profile) = (case.format.clone(), case.profile.clone());
            record.push(AnsweredCases { format, profile, implementation, ..Default::default() });
            record.len() - 1
        });
        let entry = &mut record[index];
        entry.declined.remove(&case.id);
        match case.declined {
            Some(Declined::Profile) if !entry.declared && !was_wanted(case) => {}
            Some(Declined::Profile | Declined::Op) => _ = entry.ops.remove(&case.op),
            declined => {
                entry.ops.insert(case.op.clone());
                entry.declared |= !was_wanted(case);
                if declined.is_some() && !covers(&entry.declined, &case.id) {
                    entry.declined.insert(case.id.clone());
                }
            }
        }
    }
    record.retain(|entry| !entry.ops.is_empty());
    record.sort_by_cached_key(|entry| {
        (entry.format.clone(), entry.profile.clone(), entry.implementation.clone())
    });
}

/// Finds newly skipped files with the same extension as files that were checked. `only` is
/// `--format`.
pub fn lost_files(
    record: &CheckedFiles,
    report: &Report,
    home: &Home,
    only: Option<&str>,
) -> Vec<String> {
    let selected =
        record.extensions.iter().filter(|(format, _)| only.is_none_or(|only| only == *format));
    let endings = BTreeSet::from_iter(selected.flat_map(|(_, endings)| endings));
    let lost = skipped_files(report, home).into_iter().filter(|(path, _)| {
        ending(path).is_some_and(|ending| endings.contains(&ending))
            && !covers(&record.skipped, path)
    });
    lost.map(|(path, reason)| {
        format!("{path} is skipped ({reason}), though files named like it were checked")
    })
    .collect()
}

pub fn record_files(record: &mut CheckedFiles, report: &Report, home: &Home) {
    let mut met = BTreeSet::from_iter(report.skipped.iter().map(|file| home.store(&file.path)));
    for input in report.inputs() {
        met.insert(home.store(&input.path));
        if let Some(format) = input.format.clone().filter(|_| !input.endings.is_empty()) {
            record.extensions.entry(format).or_default().extend(input.endings.clone());
        }
    }
    record.skipped.retain(|path| {
        let mut holders = path.match_indices('!').map(|(end, _)| &path[..end]).chain([&**path]);
        is_glob(path)
            || !(holders.clone().any(|file| met.contains(file))
                || holders.all(|file| home.is_gone(file)))
    });
    // One shard cannot tell which extensions the others checked.
    let is_part = report.shard.as_ref().is_some_and(|shard| shard.part != Shard::WHOLE);
    for path in skipped_files(report, home).into_keys() {
        let is_checked =
            |ending| is_part || record.extensions.values().any(|all| all.contains(&ending));
        if ending(&path).is_some_and(is_checked) && !covers(&record.skipped, &path) {
            record.skipped.insert(path);
        }
    }
}

/// The skipped files, each with its reason.
fn skipped_files<'a>(report: &'a Report, home: &Home) -> BTreeMap<String, &'a str> {
    let mut files = BTreeMap::new();
    for entry in report.skipped.iter().filter(|entry| entry.deniable() > 0) {
        let path = home.store(&entry.path);
        let members = entry.members.iter().filter(|member| !member.exempt);
        files.extend(members.map(|member| (format!("{path}!{}", member.name), &*member.reason)));
        files.extend((entry.kind == SkippedKind::File).then_some((path, &*entry.reason)));
    }
    files
}
