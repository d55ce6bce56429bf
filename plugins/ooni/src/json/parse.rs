//! Parses one record's text, and reports what is wrong with its syntax.

use std::ops::Range;

use conform_sdk::{Error, Result};
use jsonschema::json::{JsonText, JsonTextDocument};
use memchr::{memchr, memchr_iter};

use super::survey::Survey;
use super::{Node, scan};
use crate::fault::Fault;
use crate::rules;

/// The deepest nesting that the parser takes.
pub const MAX_DEPTH: usize = 127;
/// Each value costs an index entry and may cost a finding.
const MAX_VALUES: usize = 2_000_000;
/// Each finding in a container carries the names that lead to it.
const MAX_WAY: usize = 2048;

/// A JSON value, with the text that it was read from.
pub struct Document<'a> {
    pub text: &'a [u8],
    /// The same for documents that differ only in white space and in the order of members.
    pub fingerprint: u64,
    parsed: JsonTextDocument<'a>,
}

impl<'a> Document<'a> {
    /// Parses `text`, or gives `None` with a fault that says why not. Bad UTF-8 and lone
    /// surrogates are reported, and mended in `spare` so that the rest can still be checked.
    pub fn parse(
        text: &'a [u8],
        spare: &'a mut Vec<u8>,
        faults: &mut Vec<Fault>,
    ) -> Result<Option<Self>> {
        if scan::has_more_values(text, MAX_VALUES) {
            return Err(Error::refused(format!("it passes the limit of {MAX_VALUES} values")));
        }
        if let Ok(parsed) = JsonText::parse(text) {
            return Self::surveyed(text, parsed, faults).map(Some);
        }
        spare.extend_from_slice(text);
        let mut mended = mend_utf8(spare);
        mended.extend(mend_surrogates(spare));
        match JsonText::parse(spare) {
            Ok(parsed) => {
                faults.extend(mended);
                Self::surveyed(spare, parsed, faults).map(Some)
            }
            Err(error) => {
                faults.push(explain(&error, spare, mended)?);
                Ok(None)
            }
        }
    }

    /// Parses text that is known to be sound.
    pub fn reparse(text: &'a [u8]) -> Result<Self> {
        Ok(Self { text, fingerprint: 0, parsed: JsonText::parse(text)? })
    }

    pub fn root(&self) -> Node<'_> {
        Node(self.parsed.root())
    }

    fn surveyed(
        text: &'a [u8],
        parsed: JsonTextDocument<'a>,
        faults: &mut Vec<Fault>,
    ) -> Result<Self> {
        let survey = Survey::of(Node(parsed.root()), text);
        if survey.longest_way > MAX_WAY {
            return Err(Error::refused(format!(
                "the member names on the way to one of its objects or arrays pass the limit of {MAX_WAY} bytes"
            )));
        }
        if survey.may_repeat_names {
            let message = "an object repeats this member's name; only the last value counts";
            let repeated = scan::repeated_names(text).into_iter();
            faults.extend(repeated.map(|span| Fault::new(rules::REPEATED_MEMBER, span, message)));
        }
        Ok(Self { text, fingerprint: survey.fingerprint, parsed })
    }
}

/// Overwrites bytes that are not UTF-8, with one fault for each string that has any.
fn mend_utf8(text: &mut [u8]) -> Vec<Fault> {
    let (mut faults, mut at) = (Vec::new(), 0);
    while let Err(error) = str::from_utf8(&text[at..]) {
        let start = at + error.valid_up_to();
        let end = error.error_len().map_or(text.len(), |length| start + length);
        if faults.is_empty() || closes_string(&text[at..start]) {
            let message = format!(
                "byte 0x{:02X} is not UTF-8; expected text, or base64 in a `format` and `data` object",
                text[start]
            );
            faults.push(Fault::new(rules::UTF8, start..end, message));
        }
        text[start..end].fill(b'?');
        at = end;
    }
    faults
}

/// Overwrites each `\u` escape that is half of a surrogate pair, with one fault for each string.
fn mend_surrogates(text: &mut [u8]) -> Vec<Fault> {
    let (mut faults, mut at) = (Vec::<Fault>::new(), 0);
    let mut mended_to = None;
    while let Some(found) = text.get(at..).and_then(|rest| memchr(b'\\', rest)) {
        at += found;
        match (escaped_unit(text, at), escaped_unit(text, at + 6)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => at += 12,
            (Some(unit @ 0xD800..=0xDFFF), _) => {
                if mended_to.is_none_or(|end| closes_string(&text[end..at])) {
                    let message =
                        format!("`\\u{unit:04x}` is half of a surrogate pair, and no character");
                    faults.push(Fault::new(rules::LONE_SURROGATE, at..at + 6, message));
                }
                text[at..at + 6].copy_from_slice(br"\ufffd");
                at += 6;
                mended_to = Some(at);
            }
            _ => at += 2,
        }
    }
    faults
}

fn escaped_unit(text: &[u8], at: usize) -> Option<u16> {
    let digits = text.get(at..at + 6)?.strip_prefix(br"\u")?;
    let mut unit = [0; 2];
    hex::decode_to_slice(digits, &mut unit).ok()?;
    Some(u16::from_be_bytes(unit))
}

/// Whether text that starts inside a string leaves it.
fn closes_string(text: &[u8]) -> bool {
    let backslashes = |end| text[..end].iter().rev().take_while(|&&byte| byte == b'\\').count();
    memchr_iter(b'"', text).any(|quote| backslashes(quote) % 2 == 0)
}

/// The one fault that stopped the parser.
fn explain(error: &serde_json::Error, text: &[u8], mended: Vec<Fault>) -> Result<Fault> {
    let full = error.to_string();
    let reason = full.split(" at line ").next().unwrap_or(&full);
    if reason.starts_with("recursion limit") {
        return Err(Error::refused(format!(
            "it passes the limit of {MAX_DEPTH} levels of nesting"
        )));
    }
    if error.is_eof() {
        let message = "the record is cut off here; expected the rest of it";
        return Ok(Fault::new(rules::TRUNCATED, text.len()..text.len(), message));
    }
    let line_start = match error.line().checked_sub(2) {
        Some(breaks) => memchr_iter(b'\n', text).nth(breaks).map_or(0, |end| end + 1),
        None => 0,
    };
    let at = (line_start + error.column()).saturating_sub(1).min(text.len().saturating_sub(1));
    if let Some(fault) =
        mended.into_iter().find(|fault| fault.rule == rules::UTF8 && fault.span.start == at)
    {
        return Ok(fault);
    }
    let word = word_around(text, at);
    let named = matches!(&text[word.clone()], b"NaN" | b"Infinity" | b"-Infinity");
    Ok(if named || reason == "number out of range" {
        Fault::new(rules::NUMBER, word, "this number is not finite, and JSON has no such numbers")
    } else {
        Fault::new(rules::JSON, at..at + 1, format!("this is not JSON: {reason}"))
    })
}

fn word_around(text: &[u8], at: usize) -> Range<usize> {
    let in_word = |byte: &&u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
    let before = text[..at].iter().rev().take_while(in_word).count();
    at - before..at + text[at..].iter().take_while(in_word).count()
}
