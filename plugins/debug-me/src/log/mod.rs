//! Session logs: one JSON object a line.

mod json;
mod read;
mod write;

use std::collections::VecDeque;
use std::io::{Read, Write};

use conform_sdk::text::Encoding;
use conform_sdk::{Context, Error, Finding, Line, LineChunks, Result};
use serde_json::value::RawValue;

use self::json::Flaw;
pub use self::json::{Node, Parsed};
pub use self::read::Reader;
pub use self::write::{Bytes, Json};
use crate::hash::Digest;
use crate::message::Message;
use crate::report::{Place, Report, Source, Span};
use crate::session::{Entry, Intake, Scope, Session};
use crate::{limits, rules};

/// How many lines a thread parses at a time.
const LINES_A_TASK: usize = 16;
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// One line of a log.
#[derive(Debug, Clone)]
pub struct Logged {
    pub message: Message,
    pub timestamp: f64,
    pub hash: Option<Digest>,
}

/// The two spellings of a message as JSON. They differ only in numbers that are not finite.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Log,
    Decoded,
}

/// Parses and hashes the lines on all threads, and takes them into a session in order.
pub fn check<'a>(head: &[u8], rest: impl Read + Send, cx: &'a Context<'a>) -> Result<Session<'a>> {
    let mut intake = Intake::new(Report::to(cx), Scope::Log);
    if let (encoding @ (Encoding::Utf16Le | Encoding::Utf16Be), _) = Encoding::sniff(head) {
        let place = Place::new(Source::Line(1), 0, head.len());
        let message = format!("the log is {encoding} text, expected UTF-8");
        intake.report(place.finding_at(Span::within(head, &head[..2]), rules::SYNTAX, message));
        intake.unreadable(place, rules::SYNTAX)?;
        return Ok(intake.finish());
    }
    let prepare = |line: &Line<'_>| {
        let Reading { place, logged, findings } = Reading::of(*line);
        let entry = logged.map(|logged| Box::new(Entry::new(logged.message, logged.hash, place)));
        (place, entry, findings)
    };
    let (mut count, mut has_crlf) = (0, false);
    for chunk in LineChunks::new(head.chain(rest), limits::LINE) {
        let chunk = chunk?;
        let lines = Vec::from_iter(chunk.lines());
        count += lines.len();
        limits::enforce(count, limits::MESSAGES, "lines")?;
        let tasks = Vec::from_iter(lines.chunks(LINES_A_TASK));
        let prepared = cx.map(&tasks, |lines| Vec::from_iter(lines.iter().map(prepare)));
        let mut prepared = VecDeque::from_iter(prepared.into_iter().flatten());
        loop {
            if prepared.front().is_some_and(|(_, entry, _)| entry.is_some()) {
                let entries = prepared.iter_mut().filter_map(|(_, entry, _)| entry.as_deref_mut());
                intake.look_ahead(entries, cx);
            }
            let Some((place, entry, findings)) = prepared.pop_front() else { break };
            let is_blank = findings.iter().any(|finding| finding.rule == rules::BLANK_LINE);
            for finding in findings {
                // A converted file has CRLF on every line, so once says it all.
                if finding.rule != rules::LINE_END || !std::mem::replace(&mut has_crlf, true) {
                    intake.report(finding);
                }
            }
            match entry {
                Some(entry) => intake.add(*entry)?,
                None if is_blank => continue,
                None => intake.unreadable(place, rules::SYNTAX)?,
            }
        }
    }
    cx.records(intake.messages() as u64, None);
    Ok(intake.finish())
}

/// Writes `{"lines": [...]}`, each line in the spelling that debug-me gives it.
pub fn decode(input: &[u8], json: &mut dyn Write) -> Result<()> {
    let mut separator = "";
    write!(json, r#"{{"lines":["#)?;
    for chunk in LineChunks::new(input, limits::LINE) {
        for line in chunk?.lines() {
            let Reading { place, logged, findings } = Reading::of(line);
            if let Some(logged) = logged {
                write!(json, "{separator}{}", Json(&logged, Dialect::Decoded))?;
                separator = ",";
            } else if let Some(fault) = findings.iter().rfind(|found| found.rule == rules::SYNTAX) {
                return Err(Error::invalid(format!("{place}: {}", fault.message)));
            }
        }
    }
    Ok(write!(json, "]}}")?)
}

/// Writes what [`decode`] gives as a log.
pub fn encode(json: &str, output: &mut dyn Write) -> Result<()> {
    #[derive(serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Decoded<'a> {
        #[serde(borrow)]
        lines: Vec<&'a RawValue>,
    }
    let Decoded { lines } = serde_json::from_str(json)?;
    for (index, line) in lines.iter().enumerate() {
        let logged = read_decoded(line, "line", Reader::line)
            .map_err(|cause| Error::invalid(format!("/lines/{index}: {cause}")))?;
        writeln!(output, "{}", Json(&logged, Dialect::Log))?;
    }
    Ok(())
}

/// Reads a part of a decoded document, where even a small flaw is a mistake to point out.
pub fn read_decoded<'a, T>(
    value: &'a RawValue,
    name: &'static str,
    read: impl FnOnce(&mut Reader<'a>, Node<'a>) -> Parsed<'a, T>,
) -> std::result::Result<T, String> {
    let mut reader = Reader::new(Dialect::Decoded);
    let value = read(&mut reader, Node { text: value.get(), name }).map_err(|flaw| flaw.message)?;
    let flaw = reader.flaws.into_iter().find(|flaw| flaw.rule != rules::NULL_OMITTED);
    flaw.map_or(Ok(value), |flaw| Err(flaw.message))
}

/// What one line holds.
struct Reading {
    place: Place,
    logged: Option<Logged>,
    findings: Vec<Finding>,
}

impl Reading {
    fn of(line: Line<'_>) -> Self {
        let place = Place::new(Source::Line(line.number as u32), line.offset, line.bytes.len());
        match str::from_utf8(line.bytes) {
            Ok(text) => Self::of_text(text, place),
            Err(error) => {
                let (valid, rest) = line.bytes.split_at(error.valid_up_to());
                let valid = String::from_utf8_lossy(valid);
                let span = Span { length: 1, ..Span::in_line(&valid, &valid[valid.len()..]) };
                let message = format!("byte {:#04x} is not valid UTF-8 here", rest[0]);
                let findings = vec![place.finding_at(span, rules::SYNTAX, message)];
                Self { place, logged: None, findings }
            }
        }
    }

    fn of_text(line: &str, mut place: Place) -> Self {
        let mut reader = Reader::new(Dialect::Log);
        let node = strip_layout(line, &mut reader.flaws);
        let logged = match node.map(|node| reader.line(node)).transpose() {
            Ok(logged) => logged,
            Err(fatal) => {
                reader.flaws = vec![fatal];
                None
            }
        };
        for (field, text) in reader.fields {
            place.set(field, Span::in_line(line, text));
        }
        let finding = |Flaw { rule, at, message }| {
            place.finding_at(Span::in_line(line, at.text), rule, message).label(at.name)
        };
        Self { place, logged, findings: reader.flaws.into_iter().map(finding).collect() }
    }
}

/// The JSON of a line, unless it is blank.
fn strip_layout<'a>(line: &'a str, flaws: &mut Vec<Flaw<'a>>) -> Option<Node<'a>> {
    let mut flaw = |text, rule, message: &str| {
        flaws.push(Node { text, name: "line" }.flaw(rule, message.into()));
    };
    let text = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    if text.len() < line.len() {
        let mark = &line[..BYTE_ORDER_MARK.len()];
        flaw(mark, rules::SYNTAX, "a byte-order mark, which debug-me neither writes nor reads");
    }
    if text.ends_with('\r') {
        flaw(&text[text.len() - 1..], rules::LINE_END, "lines end with CRLF, expected LF");
    }
    if text.trim_start_matches([' ', '\t', '\r']).is_empty() {
        flaw(text, rules::BLANK_LINE, "a blank line, which debug-me never writes");
        return None;
    }
    Some(Node { text, name: "line" })
}
