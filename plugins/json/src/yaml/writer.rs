//! Writes the JSON for the events of a YAML parser.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::text::{Position, quote};
use conform_sdk::{Error, Result};
use granit_parser::{Event, ScalarStyle, Tag};
use jsonschema::JsonType;
use serde_json::Value;

use super::dialect::{Dialect, Scalar};
use super::scalar::{self, Scalars};
use crate::flaw::{Flaw, FlawKind, MAX_FAULTS, too_many_faults};
use crate::flight;
use crate::read::{Document, MAX_DEPTH, MAX_VALUES, NOT_FINITE, too_deep, too_many_values};

/// The memory that a byte copied for an alias may take, with its share of the index.
const COPY_COST: usize = 16;

/// A document as JSON.
#[derive(Default)]
pub struct Converted {
    /// The JSON text. It is empty if the document cannot be read.
    pub json: String,
    /// Where each value of `json` starts, and where it did in the document.
    pub marks: Vec<(usize, Position)>,
    /// What JSON cannot express, or why the document cannot be read.
    pub flaws: Vec<Flaw>,
}

impl Converted {
    pub(super) fn failure(kind: FlawKind, place: Position, message: String) -> Self {
        let flaws = vec![Flaw::new(kind, 0..0, message)];
        Self { json: String::new(), marks: vec![(0, place)], flaws }
    }
}

#[derive(Default)]
pub struct Writer {
    pub out: Converted,
    open: Vec<Collection>,
    /// The JSON of each finished node that has an anchor.
    anchors: HashMap<usize, Range<usize>>,
    /// The anchors, in the order in which their nodes ended.
    ended: Vec<usize>,
    /// The JSON of anchored nodes that were taken out of the text again.
    removed: HashMap<usize, String>,
    pub dialect: Dialect,
    budget: usize,
    spent: usize,
}

struct Collection {
    shape: Shape,
    start: usize,
    anchor: usize,
    /// How many nodes it has, counting keys.
    nodes: usize,
    /// Where the merge key `<<` starts, while its value is being read.
    merge_key: Option<usize>,
    /// The JSON of each merge key's value, and its place.
    merges: Vec<(String, Position)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Sequence,
    Mapping,
    /// A mapping whose keys are written as an array.
    Set,
}

impl Writer {
    pub fn new(dialect: Dialect, budget: usize) -> Self {
        Self { dialect, budget, ..Self::default() }
    }

    pub fn event(&mut self, event: Event<'_>, place: Position) -> Result<()> {
        // Keys have marks too. The JSON would be refused, so the rest is not worth converting.
        if self.out.marks.len() > 2 * MAX_VALUES {
            return Err(too_many_values(MAX_VALUES));
        }
        if self.out.flaws.len() > MAX_FAULTS {
            return Err(too_many_faults());
        }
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
                self.merge(&closed)?;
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
        if let Some(key) = parent.merge_key.take_if(|_| !is_key) {
            self.hold_merge(key, start)?;
        } else if shape == Shape::Set && !is_key {
            self.take_back(start - 1)?;
        } else if shape == Shape::Mapping && is_key && !self.out.json[start..].starts_with('"') {
            let key = Value::from(self.take_back(start)?).to_string();
            // Keys within keys double their backslashes at each level.
            self.spend(key.len())?;
            let message = "this key is not a string, which JSON does not allow";
            self.note(FlawKind::NotJson, message);
            self.out.json.push_str(&key);
        }
        Ok(())
    }

    /// Takes a merge key and its value out of the text, until their mapping's own keys are known.
    fn hold_merge(&mut self, key: usize, value: usize) -> Result<()> {
        let json = self.take_back(value)?;
        let place = self.out.marks.last().map_or(Position::START, |(_, place)| *place);
        self.take_back(key - usize::from(self.out.json[..key].ends_with(',')))?;
        if let Some(parent) = self.open.last_mut() {
            parent.nodes -= 2;
            parent.merges.push((json, place));
        }
        Ok(())
    }

    /// Adds to a finished mapping each merged member whose key it does not have yet.
    fn merge(&mut self, mapping: &Collection) -> Result<()> {
        if mapping.merges.is_empty() {
            return Ok(());
        }
        self.spend(self.out.json.len() - mapping.start)?;
        let own = Document::of(&self.out.json[mapping.start..])?;
        let mut names = HashSet::<String>::from_iter(own.root().members().map(|m| m.name().into()));
        let json = &mut self.out.json;
        json.pop();
        for (value, place) in mapping.merges.iter().rev() {
            self.out.marks.push((json.len(), *place));
            let value = Document::of(value)?;
            let root = value.root();
            for source in root.items().chain((root.kind() != JsonType::Array).then_some(root)) {
                if source.kind() != JsonType::Object {
                    return Err(Error::invalid("`<<` needs a mapping or a list of mappings"));
                }
                for member in source.members().filter(|member| names.insert(member.name().into())) {
                    let comma = if json.ends_with('{') { "" } else { "," };
                    json.extend([
                        comma,
                        &Value::from(member.name()).to_string(),
                        ":",
                        member.raw(),
                    ]);
                }
            }
        }
        json.push('}');
        Ok(())
    }

    /// Removes the JSON from `start`. Its flaws stay, and move to there.
    fn take_back(&mut self, start: usize) -> Result<String> {
        while let Some(anchor) = self.ended.pop_if(|anchor| self.anchors[anchor].start >= start) {
            let span = self.anchors.remove(&anchor).unwrap_or_default();
            self.spend(span.len())?;
            self.removed.insert(anchor, self.out.json[span].into());
        }
        while self.out.marks.pop_if(|(offset, _)| *offset > start).is_some() {}
        let flaws = self.out.flaws.iter_mut().rev().take_while(|flaw| flaw.span.start >= start);
        flaws.for_each(|flaw| flaw.span = start..start);
        Ok(self.out.json.split_off(start))
    }

    fn open(&mut self, shape: Shape, anchor: usize, tag: Option<&Tag>, at: Position) -> Result<()> {
        if self.open.len() >= MAX_DEPTH {
            return Err(too_deep());
        }
        let start = self.begin(at);
        let shape = match (self.standard(tag), shape) {
            (None, _) | (Some("seq"), Shape::Sequence) | (Some("map"), Shape::Mapping) => shape,
            (Some(name @ "set"), Shape::Mapping)
            | (Some(name @ ("omap" | "pairs")), Shape::Sequence) => {
                self.note_not_json(name, "an array");
                if name == "set" { Shape::Set } else { shape }
            }
            (Some(name), _) => return Err(tag_mismatch(name)),
        };
        self.out.json.push(if shape == Shape::Mapping { '{' } else { '[' });
        self.open.push(Collection {
            shape,
            start,
            anchor,
            nodes: 0,
            merge_key: None,
            merges: Vec::new(),
        });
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
            let reason =
                format!("its aliases or keys expand past the limit of {} bytes", self.budget);
            return Err(Error::refused(reason));
        }
        flight::hold(bytes * COPY_COST);
        Ok(())
    }

    fn scalar(&mut self, text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Result<()> {
        let is_single_quoted = matches!(style, ScalarStyle::SingleQuoted { .. });
        let (before, depth) = (self.out.json.as_str(), self.open.len());
        if let Some(scalars) =
            (self.dialect.reveals)(&Scalar { text, is_single_quoted, before, depth })
        {
            self.dialect.scalars = scalars;
        }
        let scalars = self.dialect.scalars;
        let is_key =
            self.open.last().is_some_and(|it| it.shape == Shape::Mapping && it.nodes % 2 == 0);
        let is_plain = match tag {
            None => matches!(style, ScalarStyle::Plain { .. }),
            Some(tag) => scalars == Scalars::PyYaml && tag.original() == "!",
        };
        let name = self.standard(tag);
        if (name == Some("merge") || (is_plain && text == "<<"))
            && let Some(parent) = self.open.last_mut().filter(|_| is_key)
        {
            parent.merge_key = Some(self.out.json.len());
        }
        let json = match name {
            None if is_plain && !(is_key && self.dialect.keys_are_text) => {
                scalar::to_json(text, scalars)
            }
            None | Some("str" | "merge") => Some(Value::from(text).to_string()),
            Some("binary") => Some(self.binary(text)?.to_string()),
            Some("timestamp") => {
                self.note_not_json("timestamp", "text");
                Some(Value::from(text).to_string())
            }
            Some(name) => scalar::tagged(text, name, scalars).ok_or_else(|| tag_mismatch(name))?,
        };
        if json.is_none() {
            self.note(FlawKind::NotFinite, NOT_FINITE);
        }
        self.out.json.push_str(json.as_deref().unwrap_or("null"));
        Ok(())
    }

    fn binary(&mut self, text: &str) -> Result<Value> {
        let data: String = text.split_ascii_whitespace().collect();
        let bytes =
            BASE64_STANDARD.decode(&data).map_err(|_| Error::invalid("`!!binary` needs base64"))?;
        self.note_not_json("binary", "text or base64");
        Ok((self.dialect.binary)(bytes, data))
    }

    /// The name of a tag that YAML itself defines. Any other is reported and then ignored.
    fn standard(&mut self, tag: Option<&Tag>) -> Option<&'static str> {
        const NAMES: &str = "null bool int float str binary timestamp merge seq map set omap pairs";
        let tag = tag.filter(|tag| tag.original() != "!")?;
        let suffix = tag.suffix_in_namespace("tag:yaml.org,2002:");
        let name = NAMES.split(' ').find(|name| suffix.as_deref() == Some(name));
        if name.is_none() {
            let tag = quote(&(self.dialect.mask)(&tag.original()));
            let message = format!("the tag {tag} is not one of YAML's own, and is ignored");
            self.note(FlawKind::Tag, message);
        }
        name
    }

    fn note_not_json(&mut self, tag: &str, reading: &str) {
        let message = format!("JSON has no equal for `!!{tag}`; it is read as {reading}");
        self.note(FlawKind::NotJson, message);
    }

    /// Reports on the node that is about to be written.
    fn note(&mut self, kind: FlawKind, message: impl Into<String>) {
        let start = self.out.json.len();
        self.out.flaws.push(Flaw::new(kind, start..start, message));
    }
}

fn tag_mismatch(tag: &str) -> Error {
    Error::invalid(format!("the value does not fit its tag `!!{tag}`"))
}
