//! A parsed record, and the faults of its syntax with their pointers.

use conform_sdk::{Error, Result, rule};
use jsonschema::JsonType;
use memchr::memchr_iter;

use super::node::{Children, IndexEntry, Node};
use super::parser::{self, Parsed};
use super::pointer;
use crate::fault::{self, Fault, MAX_FAULTS};

/// A JSON value, with the text that it was read from.
pub struct Document<'a> {
    pub text: &'a [u8],
    /// The same for documents that differ only in white space and in the order of members.
    pub fingerprint: u64,
    entries: Vec<IndexEntry<'a>>,
}

impl<'a> Document<'a> {
    /// Parses `bytes`, or gives `None` with a fault that says why not. Bytes that are not UTF-8
    /// are reported, and replaced in `spare` so that the rest can still be checked. All `faults`
    /// get their pointers, those found before too.
    pub fn parse(
        bytes: &'a [u8],
        spare: &'a mut String,
        faults: &mut Vec<Fault>,
    ) -> Result<Option<Self>> {
        let (text, mut replaced) = match simdutf8::basic::from_utf8(bytes) {
            Ok(text) => (text, Vec::new()),
            Err(_) => {
                let replaced = replace_bad_bytes(bytes, spare);
                (spare.as_str(), replaced)
            }
        };
        let Parsed { entries, faults: noticed, end } = parser::parse(text);
        let mut document = Self { text: text.as_bytes(), fingerprint: 0, entries };
        let is_whole = end.is_ok();
        match end {
            Ok(fingerprint) => {
                document.fingerprint = fingerprint;
                faults.extend(noticed.into_iter().chain(replaced));
            }
            Err(error) => {
                let fault = error.explain(text)?;
                replaced.retain(|bad| bad.span.start == fault.span.start);
                faults.push(replaced.pop().unwrap_or(fault));
            }
        }
        if faults.len() > MAX_FAULTS {
            return Err(fault::too_many());
        }
        if !faults.is_empty() {
            faults.sort_by_key(|fault| fault.span.start);
            document.point(document.root(), "", faults);
        }
        Ok(is_whole.then_some(document))
    }

    /// Parses text in which only a fault that stops the parser matters.
    pub fn of(text: &'a str) -> Result<Self> {
        let Parsed { entries, end, .. } = parser::parse(text);
        match end {
            Ok(fingerprint) => Ok(Self { text: text.as_bytes(), fingerprint, entries }),
            Err(error) => Err(Error::Invalid(error.explain(text)?.message)),
        }
    }

    /// As much of a value as can be read, and the rule whose breach ends it.
    pub fn start_of(text: &'a str) -> (Self, Option<&'static str>) {
        let Parsed { entries, end, .. } = parser::parse(text);
        let rule = end.err().and_then(|error| Some(error.explain(text).ok()?.rule));
        (Self { text: text.as_bytes(), fingerprint: 0, entries }, rule)
    }

    pub fn root(&self) -> Node<'_> {
        Node { entry: &self.entries[0], descendants: &self.entries[1..] }
    }

    /// Gives each fault the pointer of the innermost value that it starts in.
    fn point(&self, node: Node<'_>, path: &str, mut faults: &mut [Fault]) {
        faults.iter_mut().for_each(|fault| fault.pointer = Some(path.into()));
        let mut children = Children(node.descendants);
        for (index, child) in std::iter::from_fn(|| children.next_written()).enumerate() {
            let span = child.span(self.text);
            // A value that is cut off holds the end of the text too.
            let end = span.end + usize::from(span.end == self.text.len());
            let before = faults.iter().take_while(|fault| fault.span.start < span.start).count();
            let inside = faults[before..].iter().take_while(|fault| fault.span.start < end).count();
            let (theirs, rest) = std::mem::take(&mut faults)[before..].split_at_mut(inside);
            faults = rest;
            if inside > 0 {
                let step =
                    if node.kind() == JsonType::Array { &index.to_string() } else { child.name() };
                self.point(child, &pointer::join(path.into(), step), theirs);
            }
        }
    }
}

/// Copies the text with `?` for each byte that is not UTF-8, and gives one fault for each string
/// that has any.
fn replace_bad_bytes(bytes: &[u8], text: &mut String) -> Vec<Fault> {
    let mut faults = Vec::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        if let Some(byte) = chunk.invalid().first()
            && faults.len() <= MAX_FAULTS
            && (faults.is_empty() || closes_string(chunk.valid().as_bytes()))
        {
            let message = format!(
                "byte 0x{byte:02X} is not UTF-8; expected text, or base64 in a `format` and `data` object"
            );
            let span = text.len()..text.len() + chunk.invalid().len();
            faults.push(Fault::new(rule!("ooni.syntax.utf8"), span, message));
        }
        text.extend(chunk.invalid().iter().map(|_| '?'));
    }
    faults
}

/// Whether text that starts inside a string leaves it.
fn closes_string(text: &[u8]) -> bool {
    let backslashes = |end| text[..end].iter().rev().take_while(|&&byte| byte == b'\\').count();
    memchr_iter(b'"', text).any(|quote| backslashes(quote) % 2 == 0)
}
