//! Parses and hashes the lines of a log on all threads, and takes them into a session in order.

use std::collections::VecDeque;
use std::io::Read;
use std::mem::replace;

use conform_sdk::text::Encoding;
use conform_sdk::{Context, Finding, Junk, Line, LineChunks, Meter, Reporter, Result, rule};

use super::line::{Content, ParsedLine};
use crate::limits;
use crate::message::Logged;
use crate::place::{Place, Source, Span};
use crate::session::{Excuse, Incoming, Intake, Scope, Session};

/// The threads synchronise after each batch, so it is large. Its lines are limited as well as its
/// bytes, since each line can have findings.
const BYTES_A_BATCH: usize = 1 << 20;
const LINES_A_BATCH: usize = 2048;
/// How many lines a thread parses at a time.
const LINES_A_TASK: usize = 16;
/// The most bytes of memory that a byte of a line takes while it is parsed.
const LINE_COST: u64 = 4;

/// Gives the session, and the number of its messages.
pub fn check<'a>(
    head: &[u8],
    rest: impl Read + Send,
    reporter: Reporter<'a>,
    cx: &Context<'_>,
) -> Result<(Session<'a>, usize)> {
    let intake = Intake::new(reporter, Scope::Log);
    let mut log = Log { intake, junk: Junk::default(), has_crlf: false };
    if let (encoding @ (Encoding::Utf16Le | Encoding::Utf16Be), _) = Encoding::sniff(head) {
        let place = Place::new(Source::Line(1), 0, 2);
        let message = format!("the log is {encoding} text, expected UTF-8");
        let mark = Span::within(head, &head[..2]);
        log.add_unreadable(place, place.finding_at(mark, rule!("debug-me.syntax"), message))?;
        return Ok((log.intake.finish(), 0));
    }
    let meter = Meter::new(cx, LINE_COST);
    for chunk in
        LineChunks::new(meter.watch(head.chain(rest)), limits::LINE).chunk_size(BYTES_A_BATCH)
    {
        let chunk = chunk?;
        let mut lines = chunk.lines();
        while let batch @ [.., last] = &Vec::from_iter(lines.by_ref().take(LINES_A_BATCH))[..] {
            limits::enforce(last.number as usize, limits::MESSAGES, "lines")?;
            let size = log.intake.size();
            log.add_batch(batch, cx)?;
            cx.reserve(log.intake.size() - size)?;
        }
        meter.clear();
    }
    let messages = log.intake.messages;
    Ok((log.intake.finish(), messages))
}

struct Log<'a> {
    intake: Intake<'a>,
    junk: Junk,
    has_crlf: bool,
}

impl Log<'_> {
    fn add_batch(&mut self, lines: &[Line<'_>], cx: &Context<'_>) -> Result<()> {
        let tasks = Vec::from_iter(lines.chunks(LINES_A_TASK));
        let hash = |it: Logged, place| {
            let mut entry = Box::new(Incoming::new(it.message, it.hash, place));
            entry.logged_at = Some(it.timestamp);
            entry
        };
        let read = |line: &Line<'_>| ParsedLine::of(*line, hash);
        let parsed = cx.map(&tasks, |lines| Vec::from_iter(lines.iter().map(read)));
        let mut waiting = VecDeque::from_iter(parsed.into_iter().flatten());
        for text in lines {
            if waiting.front().is_some_and(|line| matches!(line.content, Content::Message(_))) {
                let entries = waiting.iter_mut().filter_map(|line| match &mut line.content {
                    Content::Message(entry) => Some(&mut **entry),
                    _ => None,
                });
                self.intake.look_ahead(entries, cx);
            }
            let Some(line) = waiting.pop_front() else { break };
            let is_message = matches!(line.content, Content::Message(_));
            self.add(line)?;
            match is_message {
                true => self.junk.record(),
                false => self.junk.add(text.number, text.bytes.len())?,
            }
        }
        Ok(())
    }

    fn add(&mut self, line: ParsedLine<Box<Incoming>>) -> Result<()> {
        // A converted file has CRLF on every line, so one finding is enough.
        let findings = line.findings.into_iter().filter(|finding| {
            finding.rule != rule!("debug-me.syntax.line-end") || !replace(&mut self.has_crlf, true)
        });
        self.intake.session.reporter.extend(findings);
        match line.content {
            Content::Message(entry) => self.intake.add(*entry),
            Content::Blank => Ok(()),
            Content::Unreadable(error) => self.add_unreadable(line.place, *error),
        }
    }

    fn add_unreadable(&mut self, place: Place, error: Finding) -> Result<()> {
        let excuse = Excuse::report(&self.intake.session.reporter, error);
        self.intake.unreadable(place, rule!("debug-me.syntax"), excuse)
    }
}
