//! What a plugin said during a call: counted exactly, and kept up to a cap.

use std::collections::BTreeMap;
use std::sync::Mutex;

use conform_sdk::Finding;
use conform_sdk::catalogue::Severity;

use super::Grades;
use super::fingerprint::{FINDING_LIMIT, Fingerprints};
use crate::support::addresses;
use crate::support::threads::lock;

/// The most groups and facts that are kept. Both come from the input, so they need a limit.
const GROUP_LIMIT: usize = 1000;
const FACT_LIMIT: usize = 1000;
const OTHER_GROUPS: &str = "(others)";

#[derive(Default)]
pub struct Tally {
    /// The first findings of each rule, in the order reported.
    pub findings: Vec<(Severity, Finding)>,
    /// All findings, by the rule's position in the catalogue.
    pub counts: BTreeMap<usize, u64>,
    pub records: u64,
    pub groups: BTreeMap<String, GroupTally>,
    pub facts: Vec<(String, String)>,
    /// Which of the format's kinds of input this is.
    pub kind: Option<String>,
    pub value: Option<Vec<u8>>,
    /// By the rule's position, if the call takes them.
    pub fingerprints: BTreeMap<usize, u64>,
    /// The size of the input, if the call takes fingerprints.
    pub bytes: u64,
    pub(super) unknown_rule: Option<String>,
}

#[derive(Default)]
pub struct GroupTally {
    pub records: u64,
    pub counts: BTreeMap<usize, u64>,
}

impl Tally {
    pub(super) fn add_finding(
        &mut self,
        finding: Finding,
        grades: &Grades<'_>,
        cap: u64,
        fingerprints: Option<&Mutex<Fingerprints>>,
    ) {
        let Some(position) = grades.rules.position(&finding.rule) else {
            self.unknown_rule.get_or_insert_with(|| finding.rule.into());
            return;
        };
        let Some(severity) = grades.severity(position) else { return };
        if let Some(group) = &finding.group {
            self.update_group(group, |group| *group.counts.entry(position).or_default() += 1);
        }
        let count = self.counts.entry(position).or_default();
        *count += 1;
        if let Some(fingerprints) = fingerprints.filter(|_| *count <= FINDING_LIMIT) {
            lock(fingerprints).add(position, &finding);
        }
        if *count <= cap {
            self.findings.push((severity, finding));
        }
    }

    pub(super) fn add_records(&mut self, count: u64, group: Option<&str>) {
        self.records = self.records.saturating_add(count);
        if let Some(group) = group {
            self.update_group(group, |group| group.records = group.records.saturating_add(count));
        }
    }

    pub fn add_fact(&mut self, name: &str, text: &str) {
        match self.facts.len() {
            ..FACT_LIMIT => self.facts.push((name.into(), text.into())),
            FACT_LIMIT => self.facts.push(("more".into(), "further facts are not listed".into())),
            _ => {}
        }
    }

    /// Adds the tally of an archive's next member. Its listed findings are the caller's to keep.
    pub fn absorb(&mut self, other: Self) {
        let add = |counts: &mut BTreeMap<usize, u64>, more: &BTreeMap<usize, u64>| {
            more.iter().for_each(|(rule, count)| *counts.entry(*rule).or_default() += count);
        };
        add(&mut self.counts, &other.counts);
        self.add_records(other.records, None);
        self.bytes += other.bytes;
        for (name, more) in other.groups {
            self.update_group(&name, |group| {
                group.records = group.records.saturating_add(more.records);
                add(&mut group.counts, &more.counts);
            });
        }
        for fact in other.facts {
            if !self.facts.contains(&fact) {
                self.add_fact(&fact.0, &fact.1);
            }
        }
    }

    /// Hides IP addresses in findings about private data, where the plugin does not know that it is
    /// private.
    pub fn hide_addresses(&mut self) {
        for (_, finding) in &mut self.findings {
            (finding.message, finding.excerpt) = (addresses::hide(&finding.message), None);
        }
    }

    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        let is_error = |(severity, _): &&(Severity, _)| *severity == Severity::Error;
        self.findings.iter().filter(is_error).map(|(_, finding)| finding)
    }

    fn update_group(&mut self, name: &str, update: impl FnOnce(&mut GroupTally)) {
        if let Some(group) = self.groups.get_mut(name) {
            return update(group);
        }
        let name = if self.groups.len() < GROUP_LIMIT { name } else { OTHER_GROUPS };
        update(self.groups.entry(name.into()).or_default());
    }
}
