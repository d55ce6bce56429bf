//! Checks one file: itself, or every member of the archive that it is.

use std::collections::HashMap;
use std::fs::File;
use std::io;
use std::mem;
use std::path::Path;

use anyhow::{Result, anyhow, bail};
use conform_sdk::Error;
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Severity;

use super::Calls;
use crate::input::walk::{Found, State};
use crate::input::{Stream, unpack};
use crate::plugin::{Call, Tally};
use crate::report::excerpt::{Excerpt, Quotable};
use crate::report::model::{Fact, Finding, Group, Input, InputVerdict, RuleCount, Skipped};
use crate::support::progress::Progress;
use crate::support::threads::Threads;
use crate::support::words::count;

/// A member below this size is set aside, to be checked in parallel with its neighbours.
const SMALL_MEMBER: u64 = 1 << 20;
const BATCH_BYTES: usize = 8 << 20;
const BATCH_MEMBERS: usize = 1024;

pub struct FileCheck<'a, 'p> {
    file: &'a Found,
    calls: &'a Calls<'p>,
    threads: &'a Threads,
    formats: Vec<FormatTotals<'a>>,
    batch: Vec<(&'a Call<'a>, Option<String>, Vec<u8>)>,
    batch_bytes: usize,
    skipped_members: u64,
}

/// What was found in the streams of one format.
struct FormatTotals<'a> {
    call: &'a Call<'a>,
    tally: Tally,
    findings: Vec<Finding>,
    listed: HashMap<String, u64>,
    members: Option<u64>,
    error: Option<String>,
}

/// What was found in one stream.
struct Checked {
    member: Option<String>,
    tally: Tally,
    findings: Vec<Finding>,
    result: Result<(), Error>,
}

impl<'a, 'p> FileCheck<'a, 'p> {
    pub fn run(
        file: &'a Found,
        calls: &'a Calls<'p>,
        threads: &'a Threads,
        progress: &Progress,
    ) -> (Vec<Input>, Option<Skipped>) {
        let (formats, batch) = Default::default();
        let mut check =
            Self { file, calls, threads, formats, batch, batch_bytes: 0, skipped_members: 0 };
        let result = match &file.state {
            State::Skipped(reason) => return (Vec::new(), Some(check.skipped((*reason).into()))),
            State::Unreadable(reason) => Err(anyhow!("{reason}")),
            State::Readable => {
                let (limit, on_read) =
                    (calls.settings.max_expansion, |count| progress.advance(count));
                unpack::each_stream(&file.path, limit, on_read, &mut |stream| check.visit(stream))
            }
        };
        check.flush();
        check.finish(result.err().map(|error| format!("{error:#}")))
    }

    fn visit(&mut self, mut stream: Stream<'_>) -> Result<()> {
        let is_member = stream.member.is_some();
        let Some(call) = self.calls.for_stream(&stream, self.file.named && !is_member)? else {
            if let Some(failure) = stream.failure() {
                bail!("{failure}");
            }
            if unpack::is_packed_name(&stream.file_name) {
                bail!("its name says that it is packed, but it is empty or its start is corrupt");
            }
            self.skipped_members += u64::from(is_member);
            return Ok(());
        };
        if let Some(bytes) = is_member.then(|| stream.take_whole(SMALL_MEMBER)).flatten() {
            self.batch_bytes += bytes.len();
            self.batch.push((call, stream.member, bytes));
            if self.batch_bytes >= BATCH_BYTES || self.batch.len() >= BATCH_MEMBERS {
                self.flush();
            }
            return Ok(());
        }
        self.flush();
        let checked = self.check_stream(call, &mut stream);
        let is_sound = checked.result.is_ok();
        self.add(call, checked);
        // A checksum stands at the end, and a plugin may stop before it.
        if is_sound && stream.unpacked {
            io::copy(&mut stream, &mut io::sink())?;
        }
        Ok(())
    }

    fn check_stream(&self, call: &Call<'_>, stream: &mut Stream<'_>) -> Checked {
        let size = stream.size;
        let is_plain_file = !stream.unpacked && size.is_some() && self.file.path != Path::new("-");
        if !is_plain_file && !call.plugin.descriptor.private_input {
            stream.hold_for_excerpts();
        }
        let (tally, result) =
            call.stream(Method::Check, (stream, size), &mut io::sink(), self.threads);
        let reopened = (is_plain_file && !tally.findings.is_empty())
            .then(|| File::open(&self.file.path).ok())
            .flatten();
        let input = reopened.as_ref().map_or(Quotable::Held(stream.held()), Quotable::File);
        Checked::new(call, stream.member.clone(), tally, result, input)
    }

    fn flush(&mut self) {
        let batch = mem::take(&mut self.batch);
        self.batch_bytes = 0;
        let results = self.threads.lend(&batch, |(call, member, bytes)| {
            let (tally, result) = call.bytes(Method::Check, bytes);
            Checked::new(call, member.clone(), tally, result.map(drop), Quotable::Held(bytes))
        });
        batch.iter().zip(results).for_each(|((call, ..), checked)| self.add(call, checked));
    }

    fn add(&mut self, call: &'a Call<'a>, checked: Checked) {
        let known = self.formats.iter().position(|totals| std::ptr::eq(totals.call, call));
        let index = known.unwrap_or_else(|| {
            let (tally, findings, listed, members, error) = Default::default();
            self.formats.push(FormatTotals { call, tally, findings, listed, members, error });
            self.formats.len() - 1
        });
        self.formats[index].add(checked);
    }

    fn finish(self, mut error: Option<String>) -> (Vec<Input>, Option<Skipped>) {
        let path = self.file.path.display().to_string();
        let unknown = match &self.calls.settings.format {
            Some(format) => format!("not in the {format} format"),
            None => "of no known format".into(),
        };
        let reason = match self.skipped_members {
            0 => self.formats.is_empty().then_some(unknown),
            members => Some(format!("{} {unknown}", count(members, "member"))),
        };
        let skipped = reason.map(|reason| self.skipped(reason));
        if self.formats.is_empty() {
            if self.file.named && self.skipped_members > 0 {
                error = error.or(skipped
                    .as_ref()
                    .map(|skipped| format!("it holds only {}", skipped.reason)));
            } else if self.file.named {
                error.get_or_insert("its format cannot be detected; name one with --format".into());
            }
            if error.is_some() {
                return (vec![Input { path, error, ..Input::default() }], None);
            }
        }
        let inputs = self.formats.into_iter().map(|totals| totals.finish(&path, error.as_ref()));
        (inputs.collect(), skipped)
    }

    fn skipped(&self, reason: String) -> Skipped {
        Skipped { path: self.file.path.display().to_string(), reason }
    }
}

impl Checked {
    fn new(
        call: &Call<'_>,
        member: Option<String>,
        mut tally: Tally,
        result: Result<(), Error>,
        input: Quotable<'_>,
    ) -> Self {
        let input = if call.plugin.descriptor.private_input { Quotable::Private } else { input };
        let list = |(severity, found)| {
            let excerpt = Excerpt::of(&found, &input);
            Finding { member: member.clone(), ..Finding::new(severity, found, excerpt) }
        };
        let findings = mem::take(&mut tally.findings).into_iter().map(list).collect();
        Self { member, tally, findings, result }
    }
}

impl FormatTotals<'_> {
    fn add(&mut self, checked: Checked) {
        self.tally.absorb(checked.tally);
        for finding in checked.findings {
            let listed = self.listed.entry(finding.rule.clone()).or_default();
            *listed += 1;
            if *listed <= self.call.cap {
                self.findings.push(finding);
            }
        }
        if checked.member.is_some() {
            *self.members.get_or_insert(0) += 1;
        }
        if let (Err(error), None) = (checked.result, &self.error) {
            let member = checked.member.map(|member| member + ": ").unwrap_or_default();
            self.error = Some(format!("{member}{:#}", self.call.explain(error)));
        }
    }

    fn finish(self, path: &str, file_error: Option<&String>) -> Input {
        let (plugin, grades) = (self.call.plugin, &self.call.grades);
        let id = |position: usize| grades.rules.all()[position].id.clone();
        let count = |(position, count): (usize, u64)| {
            Some(RuleCount {
                rule: id(position),
                severity: grades.severities[position]?,
                count,
                known: None,
            })
        };
        let counts = Vec::from_iter(self.tally.counts.into_iter().filter_map(count));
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
        }
    }
}
