//! The one pass over a record's text. It indexes each value, notices repeated members and takes
//! the record's fingerprint.
//!
//! Much of the time of a check is spent here. The unread text is passed from step to step, and
//! the steps are inlined, so that it stays in registers.

use std::borrow::Cow;

use fearless_simd::{Level, Simd, dispatch};
use jsonschema::JsonType;

use super::error::{MAX_DEPTH, MAX_PATH, ParseError};
use super::fingerprint::{self, SEED};
use super::node::IndexEntry;
use super::repeats::{self, Names};
use super::spelling::Spelling;
use super::{block, numbers, strings};
use crate::flaw::{Flaw, FlawKind, MAX_FAULTS};

/// What the parser made of a text. After an error, the index covers the text up to there.
pub struct Parsed<'a> {
    pub entries: Vec<IndexEntry<'a>>,
    /// What does not stop the parser: repeated members and lone surrogates.
    pub flaws: Vec<Flaw>,
    /// The fingerprint, which ignores white space and the order of members.
    pub end: Result<u64, ParseError>,
}

pub fn parse(text: &str, max_values: usize) -> Parsed<'_> {
    dispatch!(Level::new(), simd => parse_with(simd, text, max_values))
}

#[inline(always)]
fn parse_with<S: Simd>(simd: S, text: &str, max_values: usize) -> Parsed<'_> {
    let entries = Vec::with_capacity((text.len() / 12).min(1 << 14));
    let mut parser = Parser { simd, text, max_values, entries, flaws: Vec::new(), error: None };
    let read = parser.value(text, "", Nesting::default());
    if let Some((rest, _)) = read.filter(|(rest, _)| !skip_space(rest).is_empty()) {
        parser.expected::<()>(skip_space(rest), "the end of the record");
    }
    let end = parser.error.map_or(Ok(read.unwrap_or_default().1), Err);
    Parsed { entries: parser.entries, flaws: parser.flaws, end }
}

/// Its functions give `None` once they have set `error`.
struct Parser<'a, S> {
    simd: S,
    text: &'a str,
    max_values: usize,
    entries: Vec<IndexEntry<'a>>,
    flaws: Vec<Flaw>,
    error: Option<ParseError>,
}

/// The text after a value, and the value's fingerprint.
type Read<'a> = Option<(&'a str, u64)>;

/// How many containers and how many bytes of member names lead to a value.
#[derive(Clone, Copy, Default)]
struct Nesting {
    depth: u32,
    names: u32,
}

impl<'a, S: Simd> Parser<'a, S> {
    /// Indexes the next value. An unreadable one is indexed as a null that spans the rest.
    #[inline(always)]
    fn value(&mut self, rest: &'a str, name: &'a str, level: Nesting) -> Read<'a> {
        let rest = skip_space(rest);
        let (kind, length, spelling) = match rest.as_bytes() {
            [b'"', ..] => match self.string(rest) {
                Some((length, spelling)) => (JsonType::String, length, spelling),
                None => return self.unreadable(rest, name),
            },
            [b'{', ..] => return self.container::<true>(rest, name, level),
            [b'[', ..] => return self.container::<false>(rest, name, level),
            [b'n', ..] if rest.starts_with("null") => (JsonType::Null, 4, Spelling::Plain),
            [b't', ..] if rest.starts_with("true") => (JsonType::Boolean, 4, Spelling::Plain),
            [b'f', ..] if rest.starts_with("false") => (JsonType::Boolean, 5, Spelling::Plain),
            _ => match numbers::scan(self.simd, rest) {
                Ok((length, spelling)) => (JsonType::Number, length, spelling),
                Err(error) => return self.stop(error).or_else(|| self.unreadable(rest, name)),
            },
        };
        let (raw, after) = rest.split_at(length);
        self.push(name, raw, kind, spelling);
        Some((after, fingerprint::of(rest, length)))
    }

    /// Recursion cannot be inlined, so the SIMD target features are enabled again here.
    #[inline(always)]
    fn container<const IS_OBJECT: bool>(
        &mut self,
        text: &'a str,
        name: &'a str,
        outer: Nesting,
    ) -> Read<'a> {
        self.simd.vectorize(
            #[inline(always)]
            || self.index_container::<IS_OBJECT>(text, name, outer),
        )
    }

    #[inline(always)]
    fn index_container<const IS_OBJECT: bool>(
        &mut self,
        text: &'a str,
        name: &'a str,
        outer: Nesting,
    ) -> Read<'a> {
        let index = self.entries.len();
        let kind = if IS_OBJECT { JsonType::Object } else { JsonType::Array };
        self.push(name, text, kind, Spelling::Plain);
        let names = outer.names as usize + name.len();
        let level = Nesting { depth: outer.depth + 1, names: names as u32 };
        let read = match () {
            () if level.depth as usize > MAX_DEPTH => self.stop(ParseError::TooDeep),
            () if names > MAX_PATH => self.stop(ParseError::PathTooLong),
            () if IS_OBJECT => self.members(&text[1..], index, level),
            () => self.items(&text[1..], index, level),
        };
        let size = self.entries.len() - index;
        let entry = &mut self.entries[index];
        entry.size = size as u32;
        entry.raw = &text[..text.len() - read?.0.len()];
        read
    }

    #[inline(always)]
    fn items(&mut self, mut rest: &'a str, index: usize, level: Nesting) -> Read<'a> {
        let (mut fingerprint, mut count) = (SEED, 0);
        let mut has_more = !take(&mut rest, ']');
        while has_more {
            let item;
            (rest, item) = self.value(rest, "", level)?;
            (fingerprint, count) = (fingerprint::join(fingerprint, item), count + 1);
            has_more = self.comma(&mut rest, ']', "`,` or `]`")?;
        }
        self.entries[index].children = count;
        Some((rest, fingerprint))
    }

    #[inline(always)]
    fn members(&mut self, mut rest: &'a str, index: usize, level: Nesting) -> Read<'a> {
        let (mut fingerprint, mut count, mut names) = (0_u64, 0, Names::default());
        let mut has_more = !take(&mut rest, '}');
        while has_more {
            let (name, value);
            (rest, name, value) = self.member(rest, level)?;
            names.add(name, count, || &self.entries[index + 1..]);
            fingerprint = fingerprint.wrapping_add(fingerprint::join(name, value));
            count += 1;
            has_more = self.comma(&mut rest, '}', "`,` or `}`")?;
        }
        if names.may_repeat {
            count -= self.shadow_repeats(index);
        }
        self.entries[index].children = count;
        Some((rest, fingerprint))
    }

    /// Indexes the next member. Gives the text after it, and the hashes of its name and value.
    #[inline(always)]
    fn member(&mut self, rest: &'a str, level: Nesting) -> Option<(&'a str, u64, u64)> {
        let (name, hash, rest) = match plain_name(self.simd, rest) {
            Some(read) => read,
            None => match self.name(rest)? {
                (name, Spelling::Plain, rest) => (name, fingerprint::of(name, name.len()), rest),
                (name, _, rest) => return self.member_with_escapes(name, rest, level),
            },
        };
        self.value(rest, name, level).map(|(rest, value)| (rest, hash, value))
    }

    #[cold]
    #[inline(never)]
    fn member_with_escapes(
        &mut self,
        spelling: &'a str,
        rest: &'a str,
        level: Nesting,
    ) -> Option<(&'a str, u64, u64)> {
        let (index, name) = (self.entries.len(), strings::unescape(spelling));
        let (hash, read) = (fingerprint::of(&name, name.len()), self.value(rest, spelling, level));
        self.entries[index].name = Cow::Owned(name);
        read.map(|(rest, value)| (rest, hash, value))
    }

    /// Reads any member's name as it is written, and its colon.
    #[inline(always)]
    fn name(&mut self, rest: &'a str) -> Option<(&'a str, Spelling, &'a str)> {
        let rest = skip_space(rest);
        if !rest.starts_with('"') {
            return self.expected(rest, "a member's name in double quotes");
        }
        let (length, spelling) = self.string(rest)?;
        let (name, mut after) = (&rest[1..length - 1], &rest[length..]);
        if take(&mut after, ':') {
            Some((name, spelling, after))
        } else {
            self.expected(after, "`:`")
        }
    }

    /// The length of the string that `text` starts with.
    #[inline(always)]
    fn string(&mut self, text: &str) -> Option<(usize, Spelling)> {
        let inside = text.as_bytes().get(1..)?;
        let length = block::plain_start(self.simd, inside);
        if inside.get(length) == Some(&b'"') {
            return Some((length + 2, Spelling::Plain));
        }
        self.long_string(text, length + 1)
    }

    #[inline(never)]
    fn long_string(&mut self, text: &str, plain: usize) -> Option<(usize, Spelling)> {
        let mut lone_surrogate = None;
        let read = self.simd.vectorize(
            #[inline(always)]
            || strings::scan(self.simd, text.as_bytes(), plain, &mut lone_surrogate),
        );
        if let Some(at) = lone_surrogate {
            let half = &text[at..at + 6];
            let message = format!("`{half}` is half of a surrogate pair, and no character");
            self.note(FlawKind::LoneSurrogate, half, &message);
        }
        let wanted = "a string's next character, with `\\`, `\"` and control characters escaped";
        read.map_or_else(|at| self.expected(&text[at..], wanted), Some)
    }

    /// Steps over the comma after a child (true), or else over the end of its container (false).
    #[inline(always)]
    fn comma(&mut self, rest: &mut &str, close: char, wanted: &'static str) -> Option<bool> {
        match () {
            () if self.entries.len() > self.max_values => {
                self.stop(ParseError::TooManyValues(self.max_values))
            }
            () if take(rest, ',') => Some(true),
            () if take(rest, close) => Some(false),
            () => self.expected(rest, wanted),
        }
    }

    #[inline(always)]
    fn push(&mut self, name: &'a str, raw: &'a str, kind: JsonType, spelling: Spelling) {
        // Unlike `push`, this writes the entry in place, and not first to the stack.
        self.entries.extend(std::iter::once_with(|| IndexEntry::new(name, raw, kind, spelling)));
    }

    /// Hides each member of the object at `index` whose name comes again, and counts them.
    #[cold]
    fn shadow_repeats(&mut self, index: usize) -> u32 {
        let message =
            "its object has had a member of this name before; only this last value counts";
        let repeats = repeats::shadow(&mut self.entries[index + 1..]);
        repeats.iter().for_each(|value| self.note(FlawKind::RepeatedMember, value, message));
        repeats.len() as u32
    }

    #[cold]
    fn note(&mut self, kind: FlawKind, part: &str, message: &str) {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        if self.flaws.len() <= MAX_FAULTS {
            self.flaws.push(Flaw::new(kind, start..start + part.len(), message));
        }
    }

    #[cold]
    fn unreadable(&mut self, rest: &'a str, name: &'a str) -> Read<'a> {
        self.push(name, rest, JsonType::Null, Spelling::Plain);
        None
    }

    #[cold]
    fn expected<T>(&mut self, rest: &str, wanted: &'static str) -> Option<T> {
        self.stop(ParseError::Expected { left: rest.len(), wanted })
    }

    #[cold]
    fn stop<T>(&mut self, error: ParseError) -> Option<T> {
        self.error = Some(error);
        None
    }
}

/// Reads a short name with no escape, and its colon. Gives the name, its hash and what follows.
#[inline(always)]
fn plain_name<S: Simd>(simd: S, mut text: &str) -> Option<(&str, u64, &str)> {
    take(&mut text, '"').then_some(())?;
    let (name, after) = text.split_at_checked(block::plain_start(simd, text.as_bytes()))?;
    let rest = after.strip_prefix("\":")?;
    Some((name, fingerprint::of(text, name.len()), rest))
}

/// Steps over white space, and then over `wanted` if that is next.
#[inline(always)]
fn take(rest: &mut &str, wanted: char) -> bool {
    if !rest.starts_with(wanted) {
        *rest = skip_space(rest);
    }
    rest.strip_prefix(wanted).map(|after| *rest = after).is_some()
}

#[inline(always)]
fn skip_space(mut text: &str) -> &str {
    while let [byte @ ..=b' ', ..] = text.as_bytes()
        && matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
    {
        text = &text[1..];
    }
    text
}
