//! Compares the findings of `check` with a baseline's entries.

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

use conform_sdk::catalogue::Severity;

use super::file::KnownFindings;
use super::home::Home;
use super::tested::{is_glob, matches};
use super::update::Update;
use crate::gate::Settings;
use crate::outcome::{Input, InputVerdict, Report, RuleCount};
use crate::plugin::Registry;
use crate::support::shard::Shard;
use crate::support::words::count;

/// The paths and settings of a `check` job.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub registry: &'a Registry,
    pub settings: &'a Settings,
    pub paths: &'a [PathBuf],
    pub home: &'a Home,
}

/// The results of a `check` job, keyed by path as a baseline stores it.
struct ResultsByPath<'a> {
    reading: Reading<'a>,
    /// A file that was skipped has no inputs, and an archive one for each format.
    files: BTreeMap<String, Vec<&'a Input>>,
    is_whole: bool,
}

/// Entries, to be looked up by a file's findings.
struct Index<'a> {
    exact: HashMap<String, Vec<&'a KnownFindings>>,
    globs: Vec<(String, &'a KnownFindings)>,
}

impl Reading<'_> {
    pub fn apply(
        self,
        entries: &mut Vec<KnownFindings>,
        report: &mut Report,
        update: Option<&Update>,
    ) {
        let survey = ResultsByPath::of(self, report);
        if let Some(update) = update {
            survey.update(entries, update);
        }
        let stale = Vec::from_iter(entries.iter().filter_map(|entry| survey.staleness(entry)));
        report.stale_baseline.extend(stale);
        let entries = Index::of(entries, self.home);
        for input in report.inputs.iter_mut().flatten().filter(|input| !input.counts.is_empty()) {
            let path = self.home.store(&input.path);
            for found in &mut input.counts {
                let entry = entries.find(&path, input.profile.as_ref(), found);
                found.known =
                    entry.filter(|entry| entry.excuses(found)).map(|entry| entry.reason.clone());
            }
        }
    }

    /// Whether the format, profile and overrides let the entry's rule be reported. A rule that no
    /// format has is in force, so that its entry goes stale.
    fn is_in_force(self, entry: &KnownFindings) -> bool {
        let format = entry.rule.split('.').next().unwrap_or_default();
        let Ok(rules) = self.registry.get(format).and_then(|plugin| plugin.rules()) else {
            return true;
        };
        let Settings { format: only, profiles, overrides, .. } = self.settings;
        let profile = rules.profile_among(profiles).unwrap_or(rules.default_profile());
        let is_graded =
            |position: usize| rules.grades(profile, overrides).severity(position).is_some();
        only.as_ref().is_none_or(|only| only == format)
            && entry.profile.as_ref().is_none_or(|listed| listed == profile)
            && rules.position(&entry.rule).is_none_or(is_graded)
    }
}

impl<'a> ResultsByPath<'a> {
    fn of(reading: Reading<'a>, report: &'a Report) -> Self {
        let store = |path| reading.home.store(path);
        let mut files =
            BTreeMap::from_iter(report.skipped.iter().map(|file| (store(&file.path), Vec::new())));
        for input in report.inputs() {
            files.entry(store(&input.path)).or_default().push(input);
        }
        let is_whole = report.shard.as_ref().is_none_or(|shard| shard.part == Shard::WHOLE)
            && report.excluded == 0;
        Self { reading, files, is_whole }
    }

    fn update(&self, entries: &mut Vec<KnownFindings>, update: &Update) {
        entries.retain_mut(|entry| match self.found(entry) {
            _ if entry.has_glob(self.reading.home) => self.staleness(entry).is_none(),
            Some(Some((input, found))) if !entry.flaky || !entry.excuses(found) => {
                entry.pin(input, found);
                true
            }
            Some(None) => entry.flaky,
            _ => true,
        });
        let (listed, mut new) = (Index::of(entries, self.reading.home), Vec::new());
        for (path, input) in
            self.files.iter().flat_map(|(path, all)| all.iter().map(move |one| (path, one)))
        {
            for found in input.counts.iter().filter(|found| found.severity == Severity::Error) {
                let is_listed = listed
                    .find(path, input.profile.as_ref(), found)
                    .is_some_and(|entry| entry.excuses(found));
                let is_repeat = new.last().is_some_and(|last: &KnownFindings| {
                    (&last.path, &last.rule) == (path, &found.rule)
                });
                if is_listed || is_repeat {
                    continue;
                }
                let first = input.findings.iter().find(|finding| finding.rule == found.rule);
                let mut entry = KnownFindings {
                    path: path.clone(),
                    rule: found.rule.clone(),
                    profile: input.profile.clone(),
                    reason: update.reason(None, first.map(|finding| &finding.message)),
                    ..KnownFindings::default()
                };
                entry.pin(input, found);
                new.push(entry);
            }
        }
        if !new.is_empty() {
            entries.extend(new);
            let key = |entry: &KnownFindings| {
                (entry.path.clone(), entry.rule.clone(), entry.profile.clone())
            };
            entries.sort_by_cached_key(key);
            // A file that is named twice is checked twice.
            entries.dedup_by_key(|entry| key(entry));
        }
    }

    fn staleness(&self, entry: &KnownFindings) -> Option<String> {
        let KnownFindings { path, rule, .. } = entry;
        if entry.flaky {
            return None;
        }
        if entry.has_glob(self.reading.home) {
            return self
                .is_unneeded(entry)
                .then(|| format!("{path} is listed for {rule}, but has no such finding"));
        }
        let (seen, listed) = (self.found(entry)?, entry.count.unwrap_or(1));
        let now = seen.map_or(0, |(_, found)| found.count);
        let has_shrunk = |now: u64, then: Option<u64>| then.filter(|then| now < *then);
        Some(match seen {
            _ if self.reading.home.is_gone(path) => {
                format!("{path} is listed for {rule}, but there is no such file")
            }
            _ if now < listed => {
                format!("{path} now has {} of {rule}, not {listed}", count(now, "finding"))
            }
            Some((_, found)) if now == listed && !entry.excuses(found) => {
                format!("{path} breaks {rule} in another way or place than is listed")
            }
            Some((input, _)) => {
                let fewer = has_shrunk(input.records, entry.records)
                    .map(|then| (count(input.records, "record"), then));
                let shorter = has_shrunk(input.bytes, entry.bytes)
                    .map(|then| (count(input.bytes, "byte"), then));
                let (now, then) = fewer.or(shorter)?;
                format!("{path} now has {now}, and had {then} when {rule} was listed")
            }
            None => return None,
        })
    }

    /// An entry's current findings. `None` if this job cannot tell, and `Some(None)` if there are
    /// none.
    fn found(&self, entry: &KnownFindings) -> Option<Option<(&'a Input, &'a RuleCount)>> {
        if !self.reading.is_in_force(entry) {
            return None;
        }
        let Some(inputs) = self.files.get(&self.reading.home.normal(&entry.path)) else {
            return self.reading.home.is_gone(&entry.path).then_some(None);
        };
        if inputs.iter().any(|input| input.verdict == InputVerdict::Error) {
            return None;
        }
        let mut counts =
            inputs.iter().flat_map(|input| input.counts.iter().map(move |found| (*input, found)));
        Some(counts.find(|(_, found)| found.rule == entry.rule))
    }

    /// Whether every file that a glob could match was checked, and none has the finding.
    fn is_unneeded(&self, entry: &KnownFindings) -> bool {
        let (home, pattern) = (self.reading.home, self.reading.home.normal(&entry.path));
        let fixed = pattern.split(['*', '?']).next().unwrap_or_default();
        let fixed = if is_glob(&pattern) {
            fixed.rsplit_once('/').map_or("", |(folder, _)| folder)
        } else {
            fixed
        };
        let mut inputs =
            self.files.iter().filter(|(path, _)| matches(&pattern, path)).flat_map(|(_, all)| all);
        let is_clean = |input: &&Input| {
            input.verdict != InputVerdict::Error
                && input.counts.iter().all(|found| !matches(&entry.rule, &found.rule))
        };
        self.is_whole
            && self.reading.is_in_force(entry)
            && self.reading.paths.iter().any(|named| home.is_within(fixed, named))
            && inputs.all(is_clean)
    }
}

impl KnownFindings {
    /// Whether the entry is a pattern. A path with `*` is not one if a file has exactly that name.
    fn has_glob(&self, home: &Home) -> bool {
        is_glob(&self.rule) || (is_glob(&self.path) && home.is_gone(&self.path))
    }

    /// Whether the entry covers these findings. It covers fewer than it lists too, but is then
    /// stale.
    fn excuses(&self, found: &RuleCount) -> bool {
        let is_same =
            self.flaky || self.fingerprint.is_none() || self.fingerprint == found.fingerprint;
        match self.count {
            Some(listed) => found.count < listed || (found.count == listed && is_same),
            None => is_same,
        }
    }

    fn pin(&mut self, input: &Input, found: &RuleCount) {
        let mut own = input.findings.iter().filter(|finding| finding.rule == found.rule);
        // The size of a text changes with its line ends.
        let is_binary = own.any(|finding| finding.line.is_none() && finding.offset.is_some());
        (self.count, self.fingerprint) = (Some(found.count), found.fingerprint.clone());
        self.records = Some(input.records).filter(|records| *records > 1);
        self.bytes = is_binary.then_some(input.bytes);
    }
}

impl<'a> Index<'a> {
    fn of(entries: &'a [KnownFindings], home: &Home) -> Self {
        let mut index = Self { exact: HashMap::new(), globs: Vec::new() };
        for entry in entries {
            match entry.has_glob(home) {
                true => index.globs.push((home.normal(&entry.path), entry)),
                false => index.exact.entry(home.normal(&entry.path)).or_default().push(entry),
            }
        }
        index
    }

    /// A path beats a glob, and an entry that names the profile beats one that names none.
    fn find(
        &self,
        path: &str,
        profile: Option<&String>,
        found: &RuleCount,
    ) -> Option<&'a KnownFindings> {
        let applies = |entry: &&KnownFindings| {
            matches(&entry.rule, &found.rule)
                && entry.profile.as_ref().is_none_or(|own| Some(own) == profile)
        };
        let exact = self.exact.get(path).into_iter().flatten().copied().filter(applies);
        let globs =
            self.globs.iter().filter(|(glob, _)| matches(glob, path)).map(|(_, entry)| *entry);
        let by_path = exact.max_by_key(|entry| entry.profile.is_some());
        by_path.or_else(|| globs.filter(applies).max_by_key(|entry| entry.excuses(found)))
    }
}
