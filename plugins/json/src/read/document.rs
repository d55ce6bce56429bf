//! A parsed record, and the flaws of its syntax with their pointers.

use conform_sdk::{Error, Result};
use jsonschema::JsonType;
use memchr::memchr_iter;

use super::error::MAX_VALUES;
use super::node::{Children, IndexEntry, Node};
use super::parser::{self, Parsed};
use crate::flaw::{Flaw, FlawKind, MAX_FAULTS, too_many_faults};
use crate::pointer_text;

/// A JSON value, with the text that it was read from.
pub struct Document<'a> {
    /// The text, with `?` for each byte that was not UTF-8.
    pub text: &'a [u8],
    /// The same for documents that differ only in white space and in the order of members.
    pub fingerprint: u64,
    entries: Vec<IndexEntry<'a>>,
}

impl<'a> Document<'a> {
    /// Parses `bytes`, or gives `None` with a flaw that says why not. Bytes that are not UTF-8
    /// are reported, and replaced in `spare` so that the rest can still be checked. All `flaws`
    /// get their pointers, those found before too.
    pub fn parse(
        bytes: &'a [u8],
        spare: &'a mut String,
        flaws: &mut Vec<Flaw>,
    ) -> Result<Option<Self>> {
        Self::parse_up_to(MAX_VALUES, bytes, spare, flaws)
    }

    /// The same with another limit on the number of values.
    pub(crate) fn parse_up_to(
        max_values: usize,
        bytes: &'a [u8],
        spare: &'a mut String,
        flaws: &mut Vec<Flaw>,
    ) -> Result<Option<Self>> {
        let (text, mut replaced) = match simdutf8::basic::from_utf8(bytes) {
            Ok(text) => (text, Vec::new()),
            Err(_) => {
                let replaced = replace_bad_bytes(bytes, spare);
                (spare.as_str(), replaced)
            }
        };
        let Parsed { entries, flaws: noticed, end } = parser::parse(text, max_values);
        let mut document = Self { text: text.as_bytes(), fingerprint: 0, entries };
        let is_whole = end.is_ok();
        match end {
            Ok(fingerprint) => {
                document.fingerprint = fingerprint;
                flaws.extend(noticed.into_iter().chain(replaced));
            }
            Err(error) => {
                let flaw = error.explain(text)?;
                replaced.retain(|bad| bad.span.start == flaw.span.start);
                flaws.push(replaced.pop().unwrap_or(flaw));
            }
        }
        if flaws.len() > MAX_FAULTS {
            return Err(too_many_faults());
        }
        if !flaws.is_empty() {
            flaws.sort_by_key(|flaw| flaw.span.start);
            document.point(document.root(), "", flaws);
        }
        Ok(is_whole.then_some(document))
    }

    /// Parses text in which only a flaw that stops the parser matters.
    pub fn of(text: &'a str) -> Result<Self> {
        let Parsed { entries, end, .. } = parser::parse(text, MAX_VALUES);
        match end {
            Ok(fingerprint) => Ok(Self { text: text.as_bytes(), fingerprint, entries }),
            Err(error) => Err(Error::Invalid(error.explain(text)?.message)),
        }
    }

    /// As much of a value as can be read, and the kind of flaw that ends it.
    pub fn start_of(text: &'a str) -> (Self, Option<FlawKind>) {
        let Parsed { entries, end, .. } = parser::parse(text, MAX_VALUES);
        let kind = end.err().and_then(|error| Some(error.explain(text).ok()?.kind));
        (Self { text: text.as_bytes(), fingerprint: 0, entries }, kind)
    }

    /// The value.
    #[inline]
    pub fn root(&self) -> Node<'_> {
        Node { entry: &self.entries[0], descendants: &self.entries[1..] }
    }

    /// Gives each flaw the pointer of the innermost value that it starts in.
    fn point(&self, node: Node<'_>, path: &str, mut flaws: &mut [Flaw]) {
        flaws.iter_mut().for_each(|flaw| flaw.pointer = Some(path.into()));
        let mut children = Children(node.descendants);
        for (index, child) in std::iter::from_fn(|| children.next_written()).enumerate() {
            let span = child.span(self.text);
            // A value that is cut off holds the end of the text too.
            let end = span.end + usize::from(span.end == self.text.len());
            let before = flaws.iter().take_while(|flaw| flaw.span.start < span.start).count();
            let inside = flaws[before..].iter().take_while(|flaw| flaw.span.start < end).count();
            let (theirs, rest) = std::mem::take(&mut flaws)[before..].split_at_mut(inside);
            flaws = rest;
            if inside > 0 {
                let step =
                    if node.kind() == JsonType::Array { &index.to_string() } else { child.name() };
                self.point(child, &pointer_text::join(path.into(), step), theirs);
            }
        }
    }
}

/// Copies the text with `?` for each byte that is not UTF-8, and gives one flaw for each string
/// that has any.
fn replace_bad_bytes(bytes: &[u8], text: &mut String) -> Vec<Flaw> {
    let mut flaws = Vec::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        if let Some(byte) = chunk.invalid().first()
            && flaws.len() <= MAX_FAULTS
            && (flaws.is_empty() || closes_string(chunk.valid().as_bytes()))
        {
            let message = format!("byte 0x{byte:02X} is not UTF-8");
            let span = text.len()..text.len() + chunk.invalid().len();
            flaws.push(Flaw::new(FlawKind::Utf8, span, message));
        }
        text.extend(chunk.invalid().iter().map(|_| '?'));
    }
    flaws
}

/// Whether text that starts inside a string leaves it.
fn closes_string(text: &[u8]) -> bool {
    let backslashes = |end| text[..end].iter().rev().take_while(|&&byte| byte == b'\\').count();
    memchr_iter(b'"', text).any(|quote| backslashes(quote) % 2 == 0)
}
