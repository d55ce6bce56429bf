//! Holds the cases of `run` or `fuzz` against a baseline.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use anyhow::Result;

use super::file::KnownCase;
use super::{Baseline, Home, Open, Update};
use crate::implementation::is_assumed;
use crate::plugin::Registry;
use crate::report::model::{Case, Command, Outcome, Report};
use crate::support::threads::Threads;
use crate::vectors::{Entry, Suite};

/// What a run set out to test, which tells an entry that it passed over from one that is stale.
pub struct Selection<'a> {
    pub registry: &'a Registry,
    /// Before any filter or shard.
    pub suite: &'a Suite<'a>,
    pub paths: &'a [PathBuf],
    pub format: Option<&'a str>,
    pub profiles: &'a [String],
}

/// One section of a baseline, beside the cases that bear on it.
struct Section<'a> {
    entries: &'a mut Vec<KnownCase>,
    home: &'a Home,
    /// The ids of entries that match no vector at all.
    orphans: HashSet<String>,
    /// Whether an unsupported case was meant to be asked.
    was_wanted: &'a dyn Fn(&Case) -> bool,
}

impl Baseline {
    pub fn apply_to_run(&mut self, report: &mut Report, selection: &Selection<'_>) -> Result<()> {
        let Some(Open { file, home, update, .. }) = &mut self.0 else { return Ok(()) };
        let was_wanted = &|case: &Case| {
            let plugin = selection.registry.get(&case.format);
            plugin.is_ok_and(|plugin| is_assumed(plugin, &case.profile, selection.profiles))
        };
        let orphans = selection.orphans(&file.run, home)?;
        Section { entries: &mut file.run, home, orphans, was_wanted }
            .apply(report, update.as_ref());
        Ok(())
    }

    /// An entry that matches nothing is not stale here, since a short run may not reach it.
    pub fn apply_to_fuzz(&mut self, report: &mut Report) {
        let Some(Open { file, home, update, .. }) = &mut self.0 else { return };
        let (orphans, was_wanted) = (HashSet::new(), &|_: &Case| false);
        Section { entries: &mut file.fuzz, home, orphans, was_wanted }
            .apply(report, update.as_ref());
    }

    pub fn lists_fuzz_case(&self, id: &str, implementation: &str) -> bool {
        let mut entries = self.0.iter().flat_map(|open| &open.file.fuzz);
        entries.any(|entry| entry.id == id && entry.is_for(implementation))
    }
}

impl Selection<'_> {
    fn orphans(&self, entries: &[KnownCase], home: &Home) -> Result<HashSet<String>> {
        if entries.is_empty() {
            return Ok(HashSet::new());
        }
        let ids = |suite: &Suite<'_>| HashSet::<_>::from_iter(suite.entries().map(Entry::id));
        let loaded = ids(self.suite);
        let mut unseen = Vec::from_iter(entries.iter().filter(|entry| !loaded.contains(&entry.id)));
        unseen.retain(|entry| match &entry.file {
            _ if self.leaves_out_format_of(&entry.id) => false,
            Some(file) => home.is_gone(file) || self.paths.iter().any(|p| home.is_within(file, p)),
            None => true,
        });
        if !self.paths.is_empty() && !unseen.is_empty() {
            let own = ids(&Suite::load(self.registry, &[], self.format, &Threads::new(1))?);
            unseen.retain(|entry| entry.file.is_some() || !own.contains(&entry.id));
        }
        Ok(unseen.into_iter().map(|entry| entry.id.clone()).collect())
    }

    fn leaves_out_format_of(&self, id: &str) -> bool {
        let own = id.split('/').next().unwrap_or(id);
        self.format.is_some_and(|format| format != own) && self.registry.get(own).is_ok()
    }
}

impl Section<'_> {
    fn apply(mut self, report: &mut Report, update: Option<&Update>) {
        if let Some(update) = update {
            self.update(report, update);
        }
        let cases = by_id(report.cases(), |case| &case.id);
        let stale = self.entries.iter().filter_map(|entry| self.staleness(entry, &cases));
        report.stale_baseline = stale.collect();
        let entries = by_id(self.entries, |entry| &entry.id);
        for case in report.cases.iter_mut().flatten().filter(|case| case.outcome.is_failure()) {
            let Some(entry) = entry_for(&entries, case) else { continue };
            match entry.outcome.filter(|listed| *listed != case.outcome) {
                Some(listed) => {
                    *case.message.get_or_insert_default() +=
                        &format!(" (the baseline has `{listed}`)");
                }
                None => {
                    (case.outcome, case.known) = (Outcome::KnownFailure, Some(entry.reason.clone()))
                }
            }
        }
    }

    fn update(&mut self, report: &Report, update: &Update) {
        let (old, cases) = (self.entries.clone(), by_id(report.cases(), |case| &case.id));
        let kept = Vec::from_iter(old.iter().filter(|entry| self.holds(entry, &cases)).cloned());
        let is_shared = update.is_shared
            || report.implementations.len() > 1
            || old.iter().any(|entry| entry.implementation.is_some());
        let (old_by_id, kept_by_id) = (by_id(&old, |e| &e.id), by_id(&kept, |e| &e.id));
        let is_new =
            |case: &&Case| case.outcome.is_failure() && entry_for(&kept_by_id, case).is_none();
        let entry = |case: &Case| {
            let source = case.failure.as_ref().and_then(|failure| failure.source.as_ref());
            let source = source.filter(|source| !source.embedded && report.command == Command::Run);
            let old_reason = entry_for(&old_by_id, case).map(|entry| &entry.reason);
            KnownCase {
                id: case.id.clone(),
                implementation: is_shared.then(|| case.implementation.clone()),
                outcome: Some(case.outcome),
                file: source.map(|source| self.home.store(&source.file)),
                reason: update.reason(old_reason, case.message.as_ref()),
            }
        };
        let new = Vec::from_iter(report.cases().iter().filter(is_new).map(entry));
        let is_growing = !new.is_empty();
        *self.entries = [kept, new].concat();
        if is_growing {
            self.entries
                .sort_by_cached_key(|entry| (entry.id.clone(), entry.implementation.clone()));
        }
    }

    /// Whether an update leaves an entry as it is.
    fn holds(&self, entry: &KnownCase, cases: &ById<'_, Case>) -> bool {
        let has_changed = |case: &Case| {
            case.outcome.is_failure() && entry.outcome.is_some_and(|was| was != case.outcome)
        };
        self.staleness(entry, cases).is_none() && !cases_for(cases, entry).any(has_changed)
    }

    fn staleness(&self, entry: &KnownCase, cases: &ById<'_, Case>) -> Option<String> {
        let own = cases_for(cases, entry);
        let is_unsupported = |case: &Case| case.outcome == Outcome::Unsupported;
        let news = if self.orphans.contains(&entry.id) {
            "matches no vector".into()
        } else if let Some(case) = own.clone().find(|case| case.outcome == Outcome::Pass) {
            format!("now passes on {}", case.implementation)
        } else if own.clone().all(is_unsupported) && own.clone().any(self.was_wanted) {
            "is now unsupported".into()
        } else {
            return None;
        };
        Some(format!("{} {news}", entry.id))
    }
}

impl KnownCase {
    fn is_for(&self, implementation: &str) -> bool {
        self.implementation.as_ref().is_none_or(|name| name == implementation)
    }
}

type ById<'a, T> = HashMap<&'a str, Vec<&'a T>>;

fn by_id<T>(items: &[T], id: fn(&T) -> &String) -> ById<'_, T> {
    let mut groups = ById::new();
    items.iter().for_each(|item| groups.entry(id(item)).or_default().push(item));
    groups
}

fn cases_for<'a>(
    cases: &'a ById<'a, Case>,
    entry: &'a KnownCase,
) -> impl Iterator<Item = &'a Case> + Clone {
    let same_id = cases.get(entry.id.as_str()).into_iter().flatten();
    same_id.copied().filter(|case| entry.is_for(&case.implementation))
}

/// An entry that names the implementation beats one that names none.
fn entry_for<'a>(entries: &ById<'a, KnownCase>, case: &Case) -> Option<&'a KnownCase> {
    let own = entries.get(case.id.as_str())?.iter().filter(|e| e.is_for(&case.implementation));
    own.copied().max_by_key(|entry| entry.implementation.is_some())
}
