//! Rewrites one YAML document as JSON text, so that one checker serves both. No tag ever builds
//! an object, and aliases are copied within a budget.

use std::collections::HashMap;
use std::ops::Range;

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::{Error, Result};
use granit_parser::{ErrorKind, Event, Marker, Parser, ScalarStyle, Tag};
use serde_json::{Value, json};

use super::place::Position;
use super::yaml_scalar;
use crate::fault::Fault;
use crate::json::{MAX_DEPTH, too_deep};
use crate::rules;

/// Aliases may make a document this many times its size, and [`ALIAS_ALLOWANCE`] more.
const ALIAS_FACTOR: usize = 100;
const ALIAS_ALLOWANCE: usize = 64 << 10;

/// A document as JSON.
#[derive(Default)]
pub struct Converted {
    pub json: String,
    /// Where each value of `json` starts, and where it did in the document.
    pub marks: Vec<(usize, Position)>,
    /// What JSON cannot say, or why the document cannot be read: then `json` is empty.
    pub faults: Vec<Fault>,
}

impl Converted {
    fn failure(rule: &'static str, place: Position, message: String) -> Self {
        let faults = vec![Fault::new(rule, 0..0, message)];
        Self { json: String::new(), marks: vec![(0, place)], faults }
    }
}

/// Converts a document, refusing to write more than `limit` bytes for its aliases.
pub fn to_json(document: &[u8], limit: usize) -> Result<Converted> {
    let budget = limit.min(document.len().saturating_mul(ALIAS_FACTOR) + ALIAS_ALLOWANCE);
    let mut writer = Writer { budget, ..Writer::default() };
    let text = match str::from_utf8(document) {
        Ok(text) => text,
        Err(error) => {
            let place = Position::START.after(&document[..error.valid_up_to()]);
            return Ok(Converted::failure(
                rules::UTF8,
                place,
                "this is not UTF-8; expected `!!binary`".into(),
            ));
        }
    };
    for event in Parser::new_from_str(text) {
        let (place, reason) = match event {
            Ok((event, span)) => match writer.event(event, position(&span.start)) {
                Ok(()) => continue,
                Err(Error::Invalid(reason)) => (span.start, reason),
                Err(refusal) => return Err(refusal),
            },
            Err(error) if *error.kind() == ErrorKind::RecursionLimitExceeded => {
                return Err(too_deep());
            }
            Err(error) => (*error.marker(), error.info()),
        };
        return Ok(Converted::failure(
            rules::YAML_SYNTAX,
            position(&place),
            format!("this is not YAML: {reason}"),
        ));
    }
    Ok(writer.out)
}

/// Converts the comments, directives and end markers between two documents, which gives no JSON.
pub fn check_gap(gap: &[u8], limit: usize) -> Result<Converted> {
    let converted = to_json(&[gap.trim_ascii_end(), b"\n---"].concat(), limit)?;
    Ok(if converted.json.is_empty() { converted } else { Converted::default() })
}

fn position(marker: &Marker) -> Position {
    Position { line: marker.line() as u64, column: marker.col() as u64 + 1 }
}

#[derive(Default)]
struct Writer {
    out: Converted,
    open: Vec<Collection>,
    /// The JSON of each finished node that has an anchor.
    anchors: HashMap<usize, Range<usize>>,
    /// The anchors, in the order in which their nodes ended.
    ended: Vec<usize>,
    /// The JSON of anchored nodes that were taken out of the text again.
    removed: HashMap<usize, String>,
    budget: usize,
    spent: usize,
}

struct Collection {
    shape: Shape,
    start: usize,
    anchor: usize,
    /// How many nodes it has, counting keys.
    nodes: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Sequence,
    Mapping,
    /// A mapping whose keys are written as an array.
    Set,
}

impl Writer {
    fn event(&mut self, event: Event<'_>, place: Position) -> Result<()> {
        match event {
            Event::Scalar { value, style, anchor_id, tag, .. } => {
                let start = self.begin(place);
                self.scalar(&value, style, tag.as_deref())?;
                self.end(start, anchor_id)
            }
            Event::Alias { anchor_id, .. } => {
                let start = self.begin(place);
                self.alias(anchor_id)?;
                self.end(start, 0)
            }
            Event::SequenceStart { anchor_id, tag, .. } => {
                self.open(Shape::Sequence, anchor_id, tag.as_deref(), place)
            }
            Event::MappingStart { anchor_id, tag, .. } => {
                self.open(Shape::Mapping, anchor_id, tag.as_deref(), place)
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                let Some(closed) = self.open.pop() else { return Ok(()) };
                self.out.json.push(if closed.shape == Shape::Mapping { '}' } else { ']' });
                self.end(closed.start, closed.anchor)
            }
            _ => Ok(()),
        }
    }

    /// Writes what comes before a node, and gives the node's offset.
    fn begin(&mut self, place: Position) -> usize {
        match self.open.last() {
            None | Some(Collection { nodes: 0, .. }) => {}
            Some(Collection { shape: Shape::Mapping | Shape::Set, nodes, .. })
                if nodes % 2 == 1 =>
            {
                self.out.json.push(':');
            }
            Some(_) => self.out.json.push(','),
        }
        self.out.marks.push((self.out.json.len(), place));
        self.out.json.len()
    }

    /// Finishes the node from `start`: a key becomes a string, and a set keeps only its keys.
    fn end(&mut self, start: usize, anchor: usize) -> Result<()> {
        if anchor != 0 {
            self.anchors.insert(anchor, start..self.out.json.len());
            self.ended.push(anchor);
        }
        let Some(parent) = self.open.last_mut() else { return Ok(()) };
        let (shape, is_key) = (parent.shape, parent.nodes % 2 == 0);
        parent.nodes += 1;
        if shape == Shape::Set && !is_key {
            self.take_back(start - 1)?;
        } else if shape == Shape::Mapping && is_key && !self.out.json[start..].starts_with('"') {
            let key = Value::from(self.take_back(start)?).to_string();
            // Keys within keys double their backslashes at each level.
            self.spend(key.len())?;
            self.note(
                rules::YAML_NOT_JSON,
                "this key is not a string, so JSON has no equal for it",
            );
            self.out.json.push_str(&key);
        }
        Ok(())
    }

    /// Removes the JSON from `start`, with all that refers to it.
    fn take_back(&mut self, start: usize) -> Result<String> {
        while let Some(anchor) = self.ended.pop_if(|anchor| self.anchors[anchor].start >= start) {
            let span = self.anchors.remove(&anchor).unwrap_or_default();
            self.spend(span.len())?;
            self.removed.insert(anchor, self.out.json[span].into());
        }
        while self.out.marks.pop_if(|(offset, _)| *offset > start).is_some() {}
        while self.out.faults.pop_if(|fault| fault.span.start >= start).is_some() {}
        Ok(self.out.json.split_off(start))
    }

    fn open(
        &mut self,
        shape: Shape,
        anchor: usize,
        tag: Option<&Tag>,
        place: Position,
    ) -> Result<()> {
        if self.open.len() >= MAX_DEPTH {
            return Err(too_deep());
        }
        let start = self.begin(place);
        let shape = match self.standard(tag).as_deref() {
            Some("set") if shape == Shape::Mapping => {
                self.note(
                    rules::YAML_NOT_JSON,
                    "JSON has no equal for `!!set`; it is read as an array",
                );
                Shape::Set
            }
            _ => shape,
        };
        self.out.json.push(if shape == Shape::Mapping { '{' } else { '[' });
        self.open.push(Collection { shape, start, anchor, nodes: 0 });
        Ok(())
    }

    fn alias(&mut self, anchor: usize) -> Result<()> {
        let json = match (self.anchors.get(&anchor), self.removed.get(&anchor)) {
            (Some(span), _) => self.out.json[span.clone()].to_owned(),
            (None, Some(json)) => json.clone(),
            (None, None) => return Err(Error::invalid("an alias names a node that holds it")),
        };
        self.spend(json.len())?;
        self.out.json.push_str(&json);
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.spent += bytes;
        if self.spent > self.budget {
            return Err(Error::refused(format!(
                "its aliases or keys expand past the limit of {} bytes",
                self.budget
            )));
        }
        Ok(())
    }

    fn scalar(&mut self, text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Result<()> {
        let json = match self.standard(tag).as_deref() {
            Some("binary") => self.binary(text)?.to_string(),
            Some("null" | "bool" | "int" | "float") => self.plain(text),
            None if matches!(style, ScalarStyle::Plain { .. }) && tag.is_none() => self.plain(text),
            _ => Value::from(text).to_string(),
        };
        self.out.json.push_str(&json);
        Ok(())
    }

    fn plain(&mut self, text: &str) -> String {
        yaml_scalar::to_json(text).unwrap_or_else(|| {
            self.note(rules::NUMBER, "this number is not finite, and JSON has no such numbers");
            "null".into()
        })
    }

    /// Bytes are a string if they are UTF-8, and OONI's base64 wrapper if not.
    fn binary(&mut self, text: &str) -> Result<Value> {
        let data: String = text.split_ascii_whitespace().collect();
        let bytes =
            BASE64_STANDARD.decode(&data).map_err(|_| Error::invalid("`!!binary` needs base64"))?;
        self.note(
            rules::YAML_NOT_JSON,
            "JSON has no equal for `!!binary`; it is read as text or base64",
        );
        Ok(String::from_utf8(bytes)
            .map_or_else(|_| json!({"format": "base64", "data": data}), Value::from))
    }

    /// The name of a tag that YAML itself defines. Any other is reported and then ignored.
    fn standard(&mut self, tag: Option<&Tag>) -> Option<String> {
        const NAMES: [&str; 12] = [
            "null",
            "bool",
            "int",
            "float",
            "str",
            "binary",
            "timestamp",
            "seq",
            "map",
            "set",
            "omap",
            "pairs",
        ];
        let tag = tag.filter(|tag| tag.original() != "!")?;
        let name =
            tag.suffix_in_namespace("tag:yaml.org,2002:").filter(|name| NAMES.contains(&&**name));
        if name.is_none() {
            let tag = conform_sdk::text::quote(&crate::address::mask_all(&tag.original()));
            self.note(
                rules::YAML_TAG,
                format!("the tag {tag} is not one of YAML's own, and is ignored"),
            );
        }
        name.map(Into::into)
    }

    /// Reports on the node that is about to be written.
    fn note(&mut self, rule: &'static str, message: impl Into<String>) {
        let start = self.out.json.len();
        self.out.faults.push(Fault::new(rule, start..start, message));
    }
}
