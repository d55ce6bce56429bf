//! Parses and hashes the lines of a log on all threads, and takes them into a session in order.

use std::collections::VecDeque;
use std::io::Read;

use conform_sdk::text::Encoding;
use conform_sdk::{Context, Finding, Line, LineChunks, Result};

use super::line::Reading;
use crate::report::{Place, Report, Source, Span};
use crate::session::{Entry, Intake, Scope, Session};
use crate::{limits, rules};

/// The threads meet after each batch, so it is large. It is bounded in lines as well as in bytes,
/// since each line can bring findings.
const BYTES_A_BATCH: usize = 1 << 20;
const LINES_A_BATCH: usize = 2048;
/// How many lines a thread parses at a time.
const LINES_A_TASK: usize = 16;

pub fn check<'a>(head: &[u8], rest: impl Read + Send, cx: &'a Context<'a>) -> Result<Session<'a>> {
    let mut intake = Intake::new(Report::to(cx), Scope::Log);
    if let (encoding @ (Encoding::Utf16Le | Encoding::Utf16Be), _) = Encoding::sniff(head) {
        let place = Place::new(Source::Line(1), 0, head.len());
        let message = format!("the log is {encoding} text, expected UTF-8");
        intake.report(place.finding_at(Span::within(head, &head[..2]), rules::SYNTAX, message));
        intake.unreadable(place, rules::SYNTAX)?;
        return Ok(intake.finish());
    }
    let mut log = Log { intake, has_crlf: false };
    for chunk in LineChunks::new(head.chain(rest), limits::LINE).chunk_size(BYTES_A_BATCH) {
        let chunk = chunk?;
        let mut lines = chunk.lines();
        while let batch @ [.., last] = &Vec::from_iter(lines.by_ref().take(LINES_A_BATCH))[..] {
            limits::enforce(last.number as usize, limits::MESSAGES, "lines")?;
            log.add_batch(batch, cx)?;
        }
    }
    cx.records(log.intake.messages() as u64, None);
    Ok(log.intake.finish())
}

struct Log<'a> {
    intake: Intake<'a>,
    has_crlf: bool,
}

impl Log<'_> {
    fn add_batch(&mut self, lines: &[Line<'_>], cx: &Context<'_>) -> Result<()> {
        let tasks = Vec::from_iter(lines.chunks(LINES_A_TASK));
        let prepared = cx.map(&tasks, |lines| Vec::from_iter(lines.iter().map(Prepared::of)));
        let mut waiting = VecDeque::from_iter(prepared.into_iter().flatten());
        loop {
            if waiting.front().is_some_and(|line| line.entry.is_some()) {
                let entries = waiting.iter_mut().filter_map(|line| line.entry.as_deref_mut());
                self.intake.look_ahead(entries, cx);
            }
            let Some(line) = waiting.pop_front() else { return Ok(()) };
            self.add(line)?;
        }
    }

    fn add(&mut self, Prepared { place, entry, findings }: Prepared) -> Result<()> {
        let is_blank = findings.iter().any(|finding| finding.rule == rules::BLANK_LINE);
        for finding in findings {
            // A converted file has CRLF on every line, so once says it all.
            if finding.rule != rules::LINE_END || !std::mem::replace(&mut self.has_crlf, true) {
                self.intake.report(finding);
            }
        }
        match entry {
            Some(entry) => self.intake.add(*entry),
            None if is_blank => Ok(()),
            None => self.intake.unreadable(place, rules::SYNTAX),
        }
    }
}

/// A line, with all the work done that needs no other line.
struct Prepared {
    place: Place,
    entry: Option<Box<Entry>>,
    findings: Vec<Finding>,
}

impl Prepared {
    fn of(line: &Line<'_>) -> Self {
        let Reading { place, logged, findings } = Reading::of(*line);
        let entry = logged.map(|logged| Box::new(Entry::new(logged.message, logged.hash, place)));
        Self { place, entry, findings }
    }
}
