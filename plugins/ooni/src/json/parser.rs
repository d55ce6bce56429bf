//! The one pass over a record's text. It indexes each value, notices repeated members and takes
//! the record's fingerprint.

use std::collections::HashMap;
use std::ops::Range;

use conform_sdk::Error;
use jsonschema::JsonType;

use super::fingerprint::{self, SEED};
use super::{Entry, strings};
use crate::fault::Fault;
use crate::rules;

/// The deepest nesting that serde_json, and so any reader of a decoded record, takes.
pub const MAX_DEPTH: usize = 127;
/// Each value costs an index entry and may cost a finding.
const MAX_VALUES: usize = 2_000_000;
/// Each finding in a container carries the member names that lead to it.
const MAX_WAY: usize = 2048;
/// Up to this many members, comparing names beats hashing them all again.
const FEW_MEMBERS: u32 = 64;

/// What the parser made of a text. If it stopped early, the index still leads up to that place.
pub struct Parsed<'a> {
    pub entries: Vec<Entry<'a>>,
    /// What does not stop the parser: repeated members and lone surrogates.
    pub faults: Vec<Fault>,
    /// The fingerprint, which ignores white space and the order of members.
    pub end: Result<u64, Stop>,
}

pub enum Stop {
    Fault(Fault),
    Limit(Error),
}

pub fn too_deep() -> Error {
    Error::refused(format!("it passes the limit of {MAX_DEPTH} levels of nesting"))
}

pub fn parse(text: &str) -> Parsed<'_> {
    let entries = Vec::with_capacity((text.len() / 24).min(1 << 14));
    let mut parser = Parser { text, at: 0, entries, faults: Vec::new(), stop: None };
    let fingerprint = parser.value("", Way::default());
    if fingerprint.is_some() && parser.skip_space().is_some() {
        parser.expected::<()>("the end of the record");
    }
    let end = parser.stop.map_or(Ok(fingerprint.unwrap_or_default()), Err);
    Parsed { entries: parser.entries, faults: parser.faults, end }
}

/// Its functions give `None` once they have set `stop`.
struct Parser<'a> {
    text: &'a str,
    at: usize,
    entries: Vec<Entry<'a>>,
    faults: Vec<Fault>,
    stop: Option<Stop>,
}

/// How many containers and how many bytes of member names lead to a value.
#[derive(Clone, Copy, Default)]
struct Way {
    depth: usize,
    names: usize,
}

impl<'a> Parser<'a> {
    /// Indexes the next value, and gives its fingerprint.
    #[inline(always)]
    fn value(&mut self, name: &'a str, way: Way) -> Option<u64> {
        let first = self.skip_space();
        let start = self.at;
        let scalar = match first {
            Some(b'{') => return self.container(name, JsonType::Object, way),
            Some(b'[') => return self.container(name, JsonType::Array, way),
            Some(b'"') => self.string().map(|has_escape| (JsonType::String, has_escape)),
            Some(b'-' | b'0'..=b'9') => {
                self.number().map(|is_complex| (JsonType::Number, is_complex))
            }
            Some(b'n') => self.word("null", JsonType::Null),
            Some(b't') => self.word("true", JsonType::Boolean),
            _ => self.word("false", JsonType::Boolean),
        };
        let (kind, is_complex) = scalar.unwrap_or((JsonType::Null, false));
        let raw = &self.text[start..if scalar.is_some() { self.at } else { self.text.len() }];
        self.entries.push(Entry::new(name, raw, kind, is_complex));
        scalar.map(|_| fingerprint::of_start(&self.text.as_bytes()[start..], raw.len()))
    }

    fn container(&mut self, name: &'a str, kind: JsonType, outer: Way) -> Option<u64> {
        let way = Way { depth: outer.depth + 1, names: outer.names + name.len() };
        let (index, start) = (self.entries.len(), self.at);
        self.entries.push(Entry::new(name, &self.text[start..], kind, false));
        self.at += 1;
        let fingerprint = match kind {
            _ if way.depth > MAX_DEPTH => self.refuse(too_deep()),
            _ if way.names > MAX_WAY => self.refuse(Error::refused(format!(
                "the member names that lead to one of its values pass the limit of {MAX_WAY} bytes"
            ))),
            JsonType::Object => self.members(index, way),
            _ => self.items(index, way),
        };
        self.entries[index].size = (self.entries.len() - index) as u32;
        if fingerprint.is_some() {
            self.entries[index].raw = &self.text[start..self.at];
        }
        fingerprint
    }

    #[inline(always)]
    fn items(&mut self, index: usize, way: Way) -> Option<u64> {
        let (mut fingerprint, mut count) = (SEED, 0);
        while self.has_child(count, b']')? {
            fingerprint = fingerprint::join(fingerprint, self.value("", way)?);
            count += 1;
        }
        self.entries[index].children = count;
        Some(fingerprint)
    }

    #[inline(always)]
    fn members(&mut self, index: usize, way: Way) -> Option<u64> {
        let (mut fingerprint, mut count) = (0_u64, 0);
        // One bit for each name so far: only a name whose bit is set can be a repeat.
        let (mut seen, mut may_repeat) = ([0_u64; 4], false);
        while self.has_child(count, b'}')? {
            let (quoted, has_escape) = self.name()?;
            let (spelling, member) =
                (&self.text[quoted.start + 1..quoted.end - 1], self.entries.len());
            let mut hash =
                fingerprint::of_start(&self.text.as_bytes()[quoted.start + 1..], spelling.len());
            let value = self.value(spelling, way);
            if has_escape {
                hash = self.unescape_name(member, quoted);
            }
            let (word, bit) = (&mut seen[(hash >> 62) as usize], 1 << (hash >> 56 & 63));
            if *word & bit != 0 && !may_repeat {
                may_repeat = count > FEW_MEMBERS || self.is_repeat(index, member);
            }
            *word |= bit;
            fingerprint = fingerprint.wrapping_add(fingerprint::join(hash, value?));
            count += 1;
        }
        self.entries[index].children =
            count - if may_repeat { self.shadow_repeats(index) } else { 0 };
        Some(fingerprint)
    }

    /// Reads up to a container's next child, or past its end.
    #[inline(always)]
    fn has_child(&mut self, count: u32, close: u8) -> Option<bool> {
        match self.skip_space() {
            _ if self.entries.len() > MAX_VALUES => {
                return self
                    .refuse(Error::refused(format!("it passes the limit of {MAX_VALUES} values")));
            }
            Some(b',') if count > 0 => self.at += 1,
            Some(byte) if byte == close => {
                self.at += 1;
                return Some(false);
            }
            _ if count > 0 => {
                return self.expected(if close == b'}' { "`,` or `}`" } else { "`,` or `]`" });
            }
            _ => {}
        }
        Some(true)
    }

    /// Reads a member's name and its colon. Gives the name's place, and whether it has an escape.
    #[inline(always)]
    fn name(&mut self) -> Option<(Range<usize>, bool)> {
        if self.skip_space() != Some(b'"') {
            return self.expected("a member's name in double quotes");
        }
        let start = self.at;
        let has_escape = self.string()?;
        let name = (start..self.at, has_escape);
        if self.skip_space() != Some(b':') {
            return self.expected("`:`");
        }
        self.at += 1;
        Some(name)
    }

    /// Reads a string, and says whether it has an escape.
    #[inline(always)]
    fn string(&mut self) -> Option<bool> {
        let scanned = match strings::scan(self.text.as_bytes(), self.at) {
            Ok(scanned) => scanned,
            Err(at) => {
                self.at = at;
                return self.expected(
                    "a string's next character, with `\\`, `\"` and control characters escaped",
                );
            }
        };
        if let Some(at) = scanned.lone_surrogate {
            self.note_lone_surrogate(at);
        }
        self.at = scanned.end;
        Some(scanned.has_escape)
    }

    /// Reads a number, and says whether it has a fraction or an exponent.
    #[inline(always)]
    fn number(&mut self) -> Option<bool> {
        let start = self.at;
        if self.take(b"-") && self.text[self.at..].starts_with("Infinity") {
            return self.not_finite(start..start + "-Infinity".len());
        }
        if !self.take(b"0") {
            self.digits()?;
        }
        let has_fraction = self.take(b".");
        if has_fraction {
            self.digits()?;
        }
        let has_exponent = self.take(b"eE");
        if has_exponent {
            self.take(b"+-");
            self.digits()?;
        }
        let may_overflow = has_exponent || self.at - start > f64::MAX_10_EXP as usize;
        if may_overflow && self.text[start..self.at].parse().is_ok_and(f64::is_infinite) {
            return self.not_finite(start..self.at);
        }
        Some(has_fraction || has_exponent)
    }

    #[inline(always)]
    fn digits(&mut self) -> Option<()> {
        let count = self.rest().iter().take_while(|byte| byte.is_ascii_digit()).count();
        self.at += count;
        if count == 0 { self.expected("a digit") } else { Some(()) }
    }

    #[inline(always)]
    fn word(&mut self, word: &str, kind: JsonType) -> Option<(JsonType, bool)> {
        if !self.rest().starts_with(word.as_bytes()) {
            return self.no_value(word);
        }
        self.at += word.len();
        Some((kind, false))
    }

    /// Steps over the next byte if it is one of `bytes`.
    #[inline(always)]
    fn take<const N: usize>(&mut self, bytes: &[u8; N]) -> bool {
        let found =
            self.rest().first().is_some_and(|byte| bytes.iter().any(|wanted| wanted == byte));
        self.at += usize::from(found);
        found
    }

    /// Gives the next byte that is not white space.
    #[inline(always)]
    fn skip_space(&mut self) -> Option<u8> {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(&byte) if byte > b' ' => return Some(byte),
                Some(b' ' | b'\t' | b'\r' | b'\n') => self.at += 1,
                other => return other.copied(),
            }
        }
    }

    #[inline(always)]
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    /// The indexes of the members that the object at `index` has so far.
    fn member_indexes(&self, index: usize) -> impl Iterator<Item = usize> {
        let next = |at: &usize| Some(at + self.entries.get(*at)?.size as usize);
        std::iter::successors(Some(index + 1), next).take_while(|at| *at < self.entries.len())
    }

    /// Whether an earlier member of the object at `index` has the name of `member`.
    fn is_repeat(&self, index: usize, member: usize) -> bool {
        let name = self.entries[member].name();
        self.member_indexes(index).any(|at| at != member && self.entries[at].name() == name)
    }

    /// Gives a member the name that its escapes spell, and hashes that.
    #[cold]
    fn unescape_name(&mut self, member: usize, quoted: Range<usize>) -> u64 {
        let name =
            self.entries[member].unescaped.insert(strings::value(&self.text[quoted], true).into());
        fingerprint::of_start(name.as_bytes(), name.len())
    }

    /// Hides each member of the object at `index` whose name comes again, and counts them.
    fn shadow_repeats(&mut self, index: usize) -> u32 {
        let mut latest = HashMap::new();
        let repeat = |at: usize| Some((latest.insert(self.entries[at].name(), at)?, at));
        let repeats: Vec<_> = self.member_indexes(index).filter_map(repeat).collect();
        for &(earlier, later) in &repeats {
            self.entries[earlier].is_shadowed = true;
            let raw = self.entries[later].raw;
            let start = raw.as_ptr().addr() - self.text.as_ptr().addr();
            let message =
                "its object has had a member of this name before; only this last value counts";
            self.faults.push(Fault::new(rules::REPEATED_MEMBER, start..start + raw.len(), message));
        }
        repeats.len() as u32
    }

    #[cold]
    fn note_lone_surrogate(&mut self, at: usize) {
        let message =
            format!("`{}` is half of a surrogate pair, and no character", &self.text[at..at + 6]);
        self.faults.push(Fault::new(rules::LONE_SURROGATE, at..at + 6, message));
    }

    #[cold]
    fn no_value<T>(&mut self, word: &str) -> Option<T> {
        if let Some(name) =
            ["NaN", "Infinity"].iter().find(|name| self.rest().starts_with(name.as_bytes()))
        {
            return self.not_finite(self.at..self.at + name.len());
        }
        if word.as_bytes().starts_with(self.rest()) {
            self.at = self.text.len();
        }
        self.expected("a value")
    }

    #[cold]
    fn not_finite<T>(&mut self, span: Range<usize>) -> Option<T> {
        let message = "this number is not finite, and JSON has no such numbers";
        self.stop = Some(Stop::Fault(Fault::new(rules::NUMBER, span, message)));
        None
    }

    #[cold]
    fn expected<T>(&mut self, wanted: &str) -> Option<T> {
        let at = self.at;
        self.stop = Some(Stop::Fault(match self.text[at..].chars().next() {
            None => Fault::new(
                rules::TRUNCATED,
                at..at,
                "the record is cut off here; expected the rest of it",
            ),
            Some(found) => {
                let message = format!("this is not JSON: found {found:?}; expected {wanted}");
                Fault::new(rules::JSON, at..at + found.len_utf8(), message)
            }
        }));
        None
    }

    #[cold]
    fn refuse<T>(&mut self, limit: Error) -> Option<T> {
        self.stop = Some(Stop::Limit(limit));
        None
    }
}
