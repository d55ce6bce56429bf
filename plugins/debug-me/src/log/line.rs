//! Reads one line of a log, and turns its flaws into findings.

use conform_sdk::{Finding, Line, rule};

use super::json::{Dialect, Flaw, Node};
use super::read::Reader;
use crate::message::Logged;
use crate::place::{Place, Source, Span};

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

pub struct ParsedLine<T> {
    pub place: Place,
    pub content: Content<T>,
    /// The findings that do not stop the line from being read.
    pub findings: Vec<Finding>,
}

pub enum Content<T> {
    Message(T),
    Blank,
    Unreadable(Box<Finding>),
}

impl<T> ParsedLine<T> {
    /// Reads a line, and passes its message through `convert`.
    pub fn of(line: Line<'_>, convert: impl FnOnce(Logged, Place) -> T) -> Self {
        let mut place = Place::new(Source::Line(line.number as u32), line.offset, line.bytes.len());
        let unreadable = |place, error| Self {
            place,
            content: Content::Unreadable(Box::new(error)),
            findings: vec![],
        };
        let line = match str::from_utf8(line.bytes) {
            Ok(text) => text,
            Err(at) => return unreadable(place, not_utf8(line.bytes, at.valid_up_to(), place)),
        };
        let mut reader = Reader::new(Dialect::Log);
        let logged = strip_layout(line, &mut reader.flaws).map(|node| reader.line(node));
        for (field, text) in reader.fields {
            place.set(field, Span::in_line(line, text));
        }
        let finding = |Flaw { rule, at, message }| {
            place.finding_at(Span::in_line(line, at.text), rule, message).label(at.name)
        };
        let content = match logged {
            Some(Ok(logged)) => Content::Message(convert(logged, place)),
            Some(Err(flaw)) => return unreadable(place, finding(flaw)),
            None => Content::Blank,
        };
        Self { place, content, findings: reader.flaws.into_iter().map(finding).collect() }
    }
}

fn not_utf8(line: &[u8], at: usize, place: Place) -> Finding {
    let valid = String::from_utf8_lossy(&line[..at]);
    let span = Span { length: 1, ..Span::in_line(&valid, &valid[at..]) };
    let message = format!("byte {:#04x} is not valid UTF-8 here", line[at]);
    place.finding_at(span, rule!("debug-me.syntax"), message)
}

/// The JSON of a line, unless it is blank.
fn strip_layout<'a>(line: &'a str, flaws: &mut Vec<Flaw<'a>>) -> Option<Node<'a>> {
    let mut flaw = |text, rule, message: &str| {
        flaws.push(Node::line(text).flaw(rule, message.into()));
    };
    let text = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    if text.len() < line.len() {
        let message = "a byte-order mark, which debug-me neither writes nor reads";
        flaw(&line[..BYTE_ORDER_MARK.len()], rule!("debug-me.syntax"), message);
    }
    if text.ends_with('\r') {
        let message = "lines end with CRLF, expected LF";
        flaw(&text[text.len() - 1..], rule!("debug-me.syntax.line-end"), message);
    }
    if text.trim_start_matches([' ', '\t', '\r']).is_empty() {
        let message = "a blank line, which debug-me never writes";
        flaw(text, rule!("debug-me.syntax.blank-line"), message);
        return None;
    }
    Some(Node::line(text))
}
