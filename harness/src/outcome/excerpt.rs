//! The part of an input that a report shows beside a finding.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;

use conform_sdk::{Finding, text};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::support::words;

pub const HEX_ROW: u64 = 16;
const HEX_ROWS: u64 = 4;
/// How many bytes of a line are shown before a mark, of the mark, and after it.
const LINE_CONTEXT: u64 = 48;
/// How far a file is searched for a line whose offset the finding does not give.
const LINE_SEARCH: u64 = 4 << 20;
/// How much of the start of a text is shown where there is no place to mark.
const OPENING: usize = 600;
const ELLIPSIS: &str = "...";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Excerpt {
    /// Text, not escaped. Only `before` may hold line breaks, and only if nothing is marked.
    Text { before: String, marked: String, after: String },
    /// Bytes from `offset` on, as hex digits.
    Bytes { offset: u64, before: String, marked: String, after: String },
}

/// An input that can be read again.
pub enum Quotable<'a> {
    /// All of it, or its start.
    Held(&'a [u8]),
    File(&'a File),
    /// Only what the plugin itself supplies may be shown.
    Private,
}

impl Excerpt {
    pub fn of(finding: &Finding, input: &Quotable<'_>) -> Option<Self> {
        if let Some(own) = &finding.excerpt {
            let line = own.text.replace('\n', " ");
            let mark = own.mark.start as u64..own.mark.end as u64;
            return Self::text(&Quotable::Held(line.as_bytes()), mark, 4 * LINE_CONTEXT);
        }
        let from = |start: u64, length: u64| start..start.saturating_add(length);
        match (finding.line, finding.offset) {
            (Some(_), Some(offset)) => {
                Self::text(input, from(offset, finding.length.unwrap_or(1)), LINE_CONTEXT)
            }
            (Some(line), None) => {
                let start = offset_of(&input.read(0..LINE_SEARCH)?, line, finding.column)?;
                let length = finding.length.or(finding.column.map(|_| 1)).unwrap_or(u64::MAX);
                Self::text(input, from(start, length), LINE_CONTEXT)
            }
            (None, Some(offset)) => Self::bytes(input, from(offset, finding.length.unwrap_or(1))),
            (None, None) => None,
        }
    }

    /// The start of an input, with nothing marked.
    pub fn opening(input: &[u8]) -> Option<Self> {
        let is_text = |text: &&str| !text.contains(|c: char| c.is_control() && !c.is_whitespace());
        let Some(text) = str::from_utf8(input).ok().filter(is_text) else {
            let shown = &input[..input.len().min((HEX_ROWS * HEX_ROW) as usize)];
            let (marked, after) = Default::default();
            return Some(Self::Bytes { offset: 0, before: hex::encode(shown), marked, after });
        };

        (!text.is_empty()).then(|| Self::Text {
            before: words::cut(text, OPENING),
            marked: String::new(),
            after: String::new(),
        })
    }

    fn text(input: &Quotable<'_>, mark: Range<u64>, context: u64) -> Option<Self> {
        let head = input.read(0..8)?;
        if text::Encoding::sniff(&head).0 != text::Encoding::Utf8 {
            return Self::bytes(input, mark);
        }
        let start = mark.start.saturating_sub(context);
        let window = input.read(start..mark.start.saturating_add(2 * context))?;
        let (before, rest) = window.split_at_checked((mark.start - start) as usize)?;
        let (before, is_cut_before) = match memchr::memrchr(b'\n', before) {
            Some(line_end) => (&before[line_end + 1..], false),
            None => (before, start > 0),
        };
        let (rest, is_cut_after) = match memchr::memchr(b'\n', rest) {
            Some(line_end) => (&rest[..line_end], false),
            None => (rest, rest.len() as u64 == 2 * context),
        };
        let length = mark.end.saturating_sub(mark.start).min(rest.len() as u64);
        let (marked, after) = rest.split_at(length as usize);
        let lossy = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let (mut before, mut after) = (lossy(before), lossy(after));
        if is_cut_before {
            before =
                format!("{ELLIPSIS}{}", before.trim_start_matches(char::REPLACEMENT_CHARACTER));
        }
        if is_cut_after {
            after = format!("{}{ELLIPSIS}", after.trim_end_matches(char::REPLACEMENT_CHARACTER));
        }
        Some(Self::Text { before, marked: lossy(marked), after })
    }

    fn bytes(input: &Quotable<'_>, mark: Range<u64>) -> Option<Self> {
        let offset = (mark.start - mark.start % HEX_ROW).saturating_sub(HEX_ROW);
        let rows = mark.end.saturating_sub(offset).div_ceil(HEX_ROW).clamp(2, HEX_ROWS - 1) + 1;
        let window = input.read(offset..offset.saturating_add(rows * HEX_ROW))?;
        let (before, rest) = window.split_at_checked((mark.start - offset) as usize)?;
        let length = mark.end.saturating_sub(mark.start).min(rest.len() as u64);
        let (marked, after) = rest.split_at(length as usize);
        let [before, marked, after] = [before, marked, after].map(hex::encode);
        (!window.is_empty()).then_some(Self::Bytes { offset, before, marked, after })
    }
}

impl Quotable<'_> {
    /// As much of `range` as there is.
    fn read(&self, range: Range<u64>) -> Option<Vec<u8>> {
        match *self {
            Self::Held(bytes) => {
                let end = range.end.min(bytes.len() as u64) as usize;
                bytes.get(usize::try_from(range.start).ok()?..end).map(Vec::from)
            }
            Self::File(mut file) => {
                let mut bytes = Vec::new();
                file.seek(SeekFrom::Start(range.start)).ok()?;
                file.take(range.end - range.start).read_to_end(&mut bytes).ok()?;
                Some(bytes)
            }
            Self::Private => None,
        }
    }
}

fn offset_of(text: &[u8], line: u64, column: Option<u64>) -> Option<u64> {
    let skip = |number: u64| usize::try_from(number.saturating_sub(1)).ok();
    let mut starts = [0].into_iter().chain(memchr::memchr_iter(b'\n', text).map(|end| end + 1));
    let start = starts.nth(skip(line)?)?;
    let is_char_start = |at: &usize| text.get(*at).is_none_or(|byte| byte & 0xC0 != 0x80);
    (start..=text.len()).filter(is_char_start).nth(skip(column.unwrap_or(1))?).map(|at| at as u64)
}
