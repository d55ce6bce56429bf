//! What was found in one stream, and in all of a file's streams of one format.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::mem;

use conform_sdk::Error;
use conform_sdk::catalogue::Severity;

use super::identify::{Diagnosis, diagnose};
use super::wrapping;
use crate::input::ending;
use crate::outcome::excerpt::{Excerpt, Quotable};
use crate::outcome::{Fact, Finding, Group, Input, InputVerdict, RuleCount};
use crate::plugin::{Call, Registry, Tally};
use crate::support::digest::Digest;

/// Which stream of a file it is.
#[derive(Clone)]
pub struct Name {
    pub member: Option<String>,
    pub file_name: String,
}

pub struct Checked {
    name: Name,
    tally: Tally,
    findings: Vec<Finding>,
    /// The data is wrapped, so one `conform.wrapped` finding replaces all of the plugin's findings.
    is_wrapped: bool,
    pub result: Result<(), Error>,
}

pub struct FormatTotals<'a> {
    pub call: &'a Call<'a>,
    tally: Tally,
    findings: Vec<Finding>,
    listed: HashMap<String, u64>,
    fingerprints: BTreeMap<usize, u64>,
    endings: BTreeSet<String>,
    wrapped: u64,
    members: Option<u64>,
    error: Option<String>,
}

impl Checked {
    pub fn new(
        (call, registry): (&Call<'_>, &Registry),
        (name, head): (Name, &[u8]),
        (mut tally, mut result): (Tally, Result<(), Error>),
        input: Quotable<'_>,
    ) -> Self {
        let is_misread =
            !tally.findings.is_empty() && registry.is_private_to_another(call.plugin, head);
        if is_misread {
            tally.hide_addresses();
        }
        let input = if call.plugin.descriptor.private_input || is_misread {
            Quotable::Private
        } else {
            input
        };
        let has_errors = tally.errors().next().is_some();
        let diagnosis = has_errors.then(|| diagnose(call, head, &name.file_name)).flatten();
        match diagnosis {
            Some(Diagnosis::Wrapped(wrapping)) => {
                let message = wrapping.message(call.plugin.name());
                let finding =
                    conform_sdk::Finding::new(wrapping::RULE, message).line(wrapping.line);
                tally = Tally::default();
                tally.findings.push((Severity::Error, finding));
                // Wrapped data easily exceeds a plugin's limit on errors. The wrapping is what to
                // report.
                result = result
                    .or_else(|error| matches!(error, Error::Refused(_)).then_some(()).ok_or(error));
            }
            Some(Diagnosis::Placeholder(placeholder)) => {
                let mut errors =
                    tally.findings.iter_mut().filter(|(grade, _)| *grade == Severity::Error);
                if let Some((_, first)) =
                    errors.next().filter(|(_, first)| !first.message.contains("is empty"))
                {
                    first.message = format!("this is {placeholder}: {}", first.message);
                }
            }
            None => {}
        }
        let list = |(severity, found)| {
            let excerpt = Excerpt::of(&found, &input);
            Finding { member: name.member.clone(), ..Finding::new(severity, found, excerpt) }
        };
        let findings = mem::take(&mut tally.findings).into_iter().map(list).collect();
        let is_wrapped = matches!(diagnosis, Some(Diagnosis::Wrapped(_)));
        Self { name, tally, findings, is_wrapped, result }
    }

    pub fn add_fact(&mut self, name: &str, text: &str) {
        self.tally.add_fact(name, text);
    }
}

impl<'a> FormatTotals<'a> {
    pub fn new(call: &'a Call<'a>) -> Self {
        let (tally, findings, listed, fingerprints, endings, members, error) = Default::default();
        Self { call, tally, findings, listed, fingerprints, endings, wrapped: 0, members, error }
    }

    pub fn add(&mut self, mut checked: Checked) {
        let member = checked.name.member;
        for (rule, sum) in mem::take(&mut checked.tally.fingerprints) {
            let name = member.as_deref().unwrap_or_default();
            let own = Digest::default().add(name).add(sum.to_le_bytes()).number();
            let total = self.fingerprints.entry(rule).or_default();
            *total = total.wrapping_add(own);
        }
        if self.call.takes_fingerprints {
            self.endings.extend(ending(&checked.name.file_name));
        }
        self.tally.absorb(checked.tally);
        self.wrapped += u64::from(checked.is_wrapped);
        for finding in checked.findings {
            let listed = self.listed.entry(finding.rule.clone()).or_default();
            *listed += 1;
            if *listed <= self.call.cap {
                self.findings.push(finding);
            }
        }
        if member.is_some() {
            *self.members.get_or_insert(0) += 1;
        }
        if let (Err(error), None) = (checked.result, &self.error) {
            let member = member.map(|member| member + ": ").unwrap_or_default();
            self.error = Some(format!("{member}{:#}", self.call.explain(error)));
        }
    }

    pub fn finish(self, path: &str, file_error: Option<&String>) -> Input {
        let (plugin, grades) = (self.call.plugin, &self.call.grades);
        let id = |position: usize| grades.rules.at(position).id.clone();
        let count = |(position, count): (usize, u64)| {
            let fingerprint = self.fingerprints.get(&position).map(|sum| format!("{sum:016x}"));
            let severity = grades.severity(position)?;
            Some(RuleCount { rule: id(position), severity, count, known: None, fingerprint })
        };
        let mut counts = Vec::from_iter(self.tally.counts.into_iter().filter_map(count));
        counts.extend((self.wrapped > 0).then(|| RuleCount {
            rule: wrapping::RULE.into(),
            severity: Severity::Error,
            count: self.wrapped,
            known: None,
            fingerprint: None,
        }));
        let groups = self.tally.groups.into_iter().map(|(name, group)| {
            let counts = group.counts.into_iter().map(|(position, count)| (id(position), count));
            Group { name, records: group.records, counts: counts.collect() }
        });
        let error = self.error.or_else(|| file_error.cloned());
        let verdict = match error {
            Some(_) => InputVerdict::Error,
            None if counts.iter().any(|count| count.severity == Severity::Error) => {
                InputVerdict::Invalid
            }
            None => InputVerdict::Valid,
        };
        Input {
            path: path.into(),
            format: Some(plugin.name().into()),
            profile: Some(self.call.profile.clone()),
            verdict,
            error,
            records: self.tally.records,
            members: self.members,
            findings: self.findings,
            counts,
            group_by: plugin.descriptor.group_by.clone(),
            groups: groups.collect(),
            facts: self.tally.facts.into_iter().map(|(name, text)| Fact { name, text }).collect(),
            bytes: self.tally.bytes,
            endings: self.endings,
        }
    }
}
