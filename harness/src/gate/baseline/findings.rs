//! Holds the findings of `check` against a baseline.

use std::collections::{HashMap, HashSet};

use conform_sdk::catalogue::Severity;

use super::file::KnownFindings;
use super::{Baseline, Home, Open, Update};
use crate::check::Settings;
use crate::plugin::Registry;
use crate::report::model::{Input, InputVerdict, Report};
use crate::support::words::count;

/// What a check saw, by the paths that a baseline stores.
struct Survey<'a> {
    registry: &'a Registry,
    settings: &'a Settings,
    home: &'a Home,
    /// A file that was skipped has no inputs, and an archive one for each format.
    files: HashMap<String, Vec<&'a Input>>,
}

impl Baseline {
    pub fn apply_to_check(
        &mut self,
        report: &mut Report,
        registry: &Registry,
        settings: &Settings,
    ) {
        let Some(Open { file, home, update, .. }) = &mut self.0 else { return };
        let survey = Survey::of(report, registry, settings, home);
        if let Some(update) = update {
            survey.update(&mut file.check, update);
        }
        report.stale_baseline = file.check.iter().filter_map(|e| survey.staleness(e)).collect();
        let entries = HashMap::<_, _>::from_iter(file.check.iter().map(|e| (e.key(), e)));
        for input in report.inputs.iter_mut().flatten().filter(|input| !input.counts.is_empty()) {
            let path = home.store(&input.path);
            for found in &mut input.counts {
                let under = |profile| entries.get(&(path.clone(), found.rule.clone(), profile));
                let entry = under(input.profile.clone()).or_else(|| under(None));
                let entry = entry.filter(|entry| found.count <= entry.count);
                found.known = entry.map(|entry| entry.reason.clone());
            }
        }
    }
}

impl<'a> Survey<'a> {
    fn of(
        report: &'a Report,
        registry: &'a Registry,
        settings: &'a Settings,
        home: &'a Home,
    ) -> Self {
        let skipped = report.skipped.iter().map(|skipped| (home.store(&skipped.path), Vec::new()));
        let mut files = HashMap::from_iter(skipped);
        for input in report.inputs() {
            files.entry(home.store(&input.path)).or_default().push(input);
        }
        Self { registry, settings, home, files }
    }

    fn update(&self, entries: &mut Vec<KnownFindings>, update: &Update) {
        let mut listed = HashSet::new();
        entries.retain_mut(|entry| {
            if let Some(found) = self.found(entry) {
                entry.count = found;
                listed.insert((entry.path.clone(), entry.rule.clone()));
            }
            entry.count > 0
        });
        let before = entries.len();
        for (path, input) in self.files.iter().flat_map(|(p, all)| all.iter().map(move |i| (p, i)))
        {
            let errors = input.counts.iter().filter(|found| found.severity == Severity::Error);
            for found in errors.filter(|found| listed.insert((path.clone(), found.rule.clone()))) {
                let first = input.findings.iter().find(|finding| finding.rule == found.rule);
                entries.push(KnownFindings {
                    path: path.clone(),
                    rule: found.rule.clone(),
                    profile: input.profile.clone(),
                    count: found.count,
                    reason: update.reason(None, first.map(|finding| &finding.message)),
                });
            }
        }
        if entries.len() > before {
            entries.sort_by_cached_key(KnownFindings::key);
        }
    }

    fn staleness(&self, entry: &KnownFindings) -> Option<String> {
        let found = self.found(entry).filter(|found| *found < entry.count)?;
        let KnownFindings { path, rule, count: listed, .. } = entry;
        Some(if self.home.is_gone(path) {
            format!("{path} is listed for {rule}, but there is no such file")
        } else {
            format!("{path} now has {} of {rule}, not {listed}", count(found, "finding"))
        })
    }

    /// How many findings an entry has now, unless this check cannot tell.
    fn found(&self, entry: &KnownFindings) -> Option<u64> {
        if !self.is_in_force(entry) {
            return None;
        }
        let Some(inputs) = self.files.get(&entry.path) else {
            return self.home.is_gone(&entry.path).then_some(0);
        };
        if inputs.iter().any(|input| input.verdict == InputVerdict::Error) {
            return None;
        }
        let mut counts = inputs.iter().flat_map(|input| &input.counts);
        Some(counts.find(|found| found.rule == entry.rule).map_or(0, |found| found.count))
    }

    /// Whether the format, profile and overrides let the entry's rule be reported. A rule that no
    /// format has is in force, so that its entry goes stale.
    fn is_in_force(&self, entry: &KnownFindings) -> bool {
        let format = entry.rule.split('.').next().unwrap_or_default();
        let Ok(rules) = self.registry.get(format).and_then(|plugin| plugin.rules()) else {
            return true;
        };
        let Settings { format: only, profiles, overrides, .. } = self.settings;
        let profile = rules.profile_among(profiles).unwrap_or(rules.default_profile());
        let is_graded =
            |position: usize| rules.grades(profile, overrides).severities[position].is_some();
        only.as_ref().is_none_or(|only| only == format)
            && entry.profile.as_ref().is_none_or(|listed| listed == profile)
            && rules.position(&entry.rule).is_none_or(is_graded)
    }
}

impl KnownFindings {
    fn key(&self) -> (String, String, Option<String>) {
        (self.path.clone(), self.rule.clone(), self.profile.clone())
    }
}
