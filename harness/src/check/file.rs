//! Checks one file: itself, or every member of the archive that it is.

use std::{io, mem};

use anyhow::{Result, anyhow};
use conform_sdk::abi::Method;

use super::Calls;
use super::identify::{Identified, identify};
use super::omitted::Omitted;
use super::partners::{Partner, Partners};
use super::round::Round;
use super::totals::{Checked, FormatTotals, Name};
use crate::input::unpack::{Content, NO_MEMBERS, Unpacker};
use crate::input::walk::{Found, State};
use crate::input::{Choice, Expansion, Scope, Stream};
use crate::outcome::excerpt::Quotable;
use crate::outcome::{Input, Skipped, SkippedKind};
use crate::plugin::Call;
use crate::support::files::{WHOLE_FILE_COST, WHOLE_FILE_LIMIT};
use crate::support::memory::Claim;
use crate::support::progress::Progress;
use crate::support::threads::Threads;

/// A member below this size is set aside, to be checked in parallel with its neighbours.
const SMALL_MEMBER: u64 = 1 << 20;
const BATCH_BYTES: usize = 4 << 20;
const BATCH_MEMBERS: usize = 512;

pub struct FileCheck<'a, 'p> {
    file: &'a Found,
    calls: &'a Calls<'p>,
    partners: &'a Partners<'a, 'p>,
    threads: &'a Threads,
    formats: Vec<FormatTotals<'a>>,
    batch: Vec<(&'a Call<'a>, Name, Vec<u8>)>,
    batch_bytes: usize,
    omitted: Omitted,
    /// Set if the file itself is skipped.
    skipped: Option<Skipped>,
}

/// The result for one file. It always has an input or a skipped entry.
pub struct FileResult {
    pub inputs: Vec<Input>,
    pub skipped: Option<Skipped>,
    pub excluded_members: u64,
}

impl<'a, 'p> FileCheck<'a, 'p> {
    pub fn run(
        file: &'a Found,
        (calls, scope, partners): (&'a Calls<'p>, &Scope, &'a Partners<'a, 'p>),
        threads: &'a Threads,
        progress: &Progress,
    ) -> FileResult {
        let (formats, batch, omitted) = Default::default();
        let mut check = Self {
            file,
            calls,
            partners,
            threads,
            formats,
            batch,
            batch_bytes: 0,
            omitted,
            skipped: None,
        };
        let mut error = None;
        match &file.state {
            State::Harmless(reason) => check.skip(None, (*reason).into(), true),
            State::Special if file.choice == Choice::Included => {
                error = Some(anyhow!("it is not a regular file"))
            }
            State::Special => check.skip(None, "not a regular file".into(), false),
            State::Unreadable(reason) => error = Some(anyhow!("{reason}")),
            State::Readable => {
                let unpacker =
                    Unpacker { scope, expansion: Expansion::new(calls.settings.max_expansion) };
                let on_read = |count| progress.advance(count);
                error = unpacker
                    .file(&file.path, file.choice, on_read, &mut |part| check.visit(part))
                    .err();
            }
        }
        check.flush();
        check.finish(error.map(|error| format!("{error:#}")))
    }

    fn visit(&mut self, content: Content<'_>) -> Result<()> {
        match content {
            Content::Stream(stream) => return self.visit_stream(stream),
            Content::Excluded { member } => self.omitted.exclude(&member),
            Content::HardLink { member, target } => self.omitted.link(member, &target),
            Content::Special { member, what } => self.omitted.skip(member, what.into(), false),
        }
        Ok(())
    }

    fn visit_stream(&mut self, mut stream: Stream<'_>) -> Result<()> {
        let is_member = stream.member.is_some();
        let is_named = (self.file.named && !is_member) || stream.choice == Choice::Included;
        let call = match identify(self.calls, &stream, is_named)? {
            Identified::Checked(call) => call,
            Identified::Skipped(reason) => {
                self.skip(stream.member, reason, false);
                return Ok(());
            }
            Identified::Exempt(reason) => {
                self.skip(stream.member, reason.into(), true);
                return Ok(());
            }
        };
        let name = Name { member: stream.member.clone(), file_name: stream.file_name.clone() };
        if let Some(bytes) = is_member.then(|| stream.take_whole(SMALL_MEMBER)).flatten() {
            self.batch_bytes += bytes.len();
            self.batch.push((call, name, bytes));
            if self.batch_bytes >= BATCH_BYTES || self.batch.len() >= BATCH_MEMBERS {
                self.flush();
            }
            return Ok(());
        }
        self.flush();
        let checked = match self.partners.of(call, &self.file.path, &stream)? {
            Some(Partner { option, path }) => {
                let (memory, size) = (Claim::of_input(), path.metadata().map_or(0, |it| it.len()));
                // The call claims the other half.
                memory.grow(size.min(WHOLE_FILE_LIMIT) * WHOLE_FILE_COST / 2)?;
                let paired = self.calls.with_file(call.plugin, option, path)?;
                let mut checked = self.check_stream(&paired, name, &mut stream);
                checked.add_fact(option, &path.display().to_string());
                checked
            }
            None => self.check_stream(call, name, &mut stream),
        };
        let is_whole = checked.result.is_ok();
        self.add(call, checked);
        // Read to the end, where the compression's checksum is. A plugin may have stopped before
        // it.
        if is_whole && stream.unpacked {
            io::copy(&mut stream, &mut io::sink())?;
        }
        Ok(())
    }

    fn check_stream(&self, call: &Call<'_>, name: Name, stream: &mut Stream<'_>) -> Checked {
        if !stream.can_reopen() && !call.plugin.descriptor.private_input {
            stream.hold_for_excerpts();
        }
        let size = stream.size;
        let reply = call.on_file(&name.file_name).stream(
            Method::Check,
            (stream, size),
            &mut io::sink(),
            self.threads,
        );
        let reopened = (!reply.0.findings.is_empty()).then(|| stream.reopen()).flatten();
        let input = reopened.as_ref().map_or(Quotable::Held(stream.held()), Quotable::File);
        Checked::new((call, self.calls.registry), (name, stream.head()), reply, input)
    }

    fn flush(&mut self) {
        let batch = mem::take(&mut self.batch);
        self.batch_bytes = 0;
        let (mut rest, registry) = (&batch[..], self.calls.registry);
        while !rest.is_empty() {
            let round = Round::default();
            let check = |(call, name, bytes): &(&'a Call<'a>, Name, Vec<u8>)| {
                let (tally, result) = call.on_file(&name.file_name).bytes(Method::Check, bytes);
                round.add(tally.findings.len());
                let (start, reply) =
                    ((name.clone(), Stream::head_of(bytes)), (tally, result.map(drop)));
                (*call, Checked::new((call, registry), start, reply, Quotable::Held(bytes)))
            };
            let results = self.threads.lend(round.deal(rest), |member| member.map(check));
            for (call, checked) in results.into_iter().flatten() {
                self.add(call, checked);
                rest = &rest[1..];
            }
        }
    }

    fn add(&mut self, call: &'a Call<'a>, checked: Checked) {
        let known = self.formats.iter().position(|totals| std::ptr::eq(totals.call, call));
        let index = known.unwrap_or_else(|| {
            self.formats.push(FormatTotals::new(call));
            self.formats.len() - 1
        });
        self.formats[index].add(checked);
    }

    fn skip(&mut self, member: Option<String>, reason: String, exempt: bool) {
        if let Some(member) = member {
            return self.omitted.skip(member, reason, exempt);
        }
        let skipped = Skipped::new(SkippedKind::File, self.file.path.display().to_string(), reason);
        self.skipped = Some(if exempt { skipped.exempt() } else { skipped });
    }

    fn finish(self, mut error: Option<String>) -> FileResult {
        let (path, excluded_members) =
            (self.file.path.display().to_string(), self.omitted.excluded);
        let is_archive = self.skipped.is_none();
        let mut skipped = self.skipped.or(self.omitted.finish(&path, &self.calls.unknown()));
        if self.formats.is_empty() && is_archive && error.is_none() {
            let holds = match (&skipped, excluded_members) {
                (Some(skipped), _) => format!("it holds only {}", skipped.reason),
                (None, 0) => format!("it is {NO_MEMBERS}"),
                (None, _) => "all of its members are left out".into(),
            };
            if self.file.named || self.file.choice == Choice::Included {
                error = Some(holds);
            } else if skipped.is_none() {
                let whole = Skipped::new(SkippedKind::File, &path, holds);
                skipped = Some(if excluded_members > 0 { whole.exempt() } else { whole });
            }
        }
        let mut inputs = Vec::from_iter(
            self.formats.into_iter().map(|totals| totals.finish(&path, error.as_ref())),
        );
        if inputs.is_empty() && error.is_some() {
            inputs.push(Input { path, error, ..Input::default() });
        }
        FileResult { inputs, skipped, excluded_members }
    }
}
