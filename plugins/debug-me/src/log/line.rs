//! Reads one line of a log, and places its flaws.

use conform_sdk::{Finding, Line};

use super::json::{Flaw, Node};
use super::{Dialect, Logged, Reader};
use crate::report::{Place, Source, Span};
use crate::rules;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// What one line holds.
pub struct Reading {
    pub place: Place,
    pub logged: Option<Logged>,
    pub findings: Vec<Finding>,
}

impl Reading {
    pub fn of(line: Line<'_>) -> Self {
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
