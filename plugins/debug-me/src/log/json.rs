//! Takes JSON apart one level at a time, keeping what `serde_json::Value` would lose: the place
//! of each value, repeated members, and numbers out of range.

use std::borrow::Cow;
use std::fmt;

use conform_sdk::rule;
use conform_sdk::text::quote;
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::split;

/// The two spellings of a message as JSON. They differ only in numbers that are not finite.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Log,
    Decoded,
}

/// JSON, and the member that holds it.
#[derive(Debug, Clone, Copy)]
pub struct Node<'a> {
    pub text: &'a str,
    pub name: &'static str,
    /// False only of a whole line.
    is_well_formed: bool,
}

/// A deviation, at a node.
#[derive(Debug)]
pub struct Flaw<'a> {
    pub rule: &'static str,
    pub at: Node<'a>,
    pub message: String,
}

pub type Parsed<'a, T> = Result<T, Flaw<'a>>;

/// The members of an object that were asked for, and the first of any others.
pub struct Members<'a, const N: usize> {
    pub known: [Option<Node<'a>>; N],
    pub unknown: Option<(Cow<'a, str>, Node<'a>)>,
    pub repeated: Option<Node<'a>>,
}

impl<'a, const N: usize> Members<'a, N> {
    const NONE: Self = Self { known: [None; N], unknown: None, repeated: None };

    fn add(&mut self, names: &[&'static str; N], name: Cow<'a, str>, text: &'a str) {
        let Some(index) = names.iter().position(|known| *known == name) else {
            self.unknown.get_or_insert((name, Node::of(text, "unknown member")));
            return;
        };
        let node = Node::of(text, names[index]);
        if self.known[index].is_some() {
            self.repeated.get_or_insert(node);
        }
        self.known[index].get_or_insert(node);
    }
}

impl<'a> Node<'a> {
    pub fn line(text: &'a str) -> Self {
        Self { text, name: "line", is_well_formed: false }
    }

    /// `text` is a value that a parser has accepted.
    pub fn of(text: &'a str, name: &'static str) -> Self {
        Self { text, name, is_well_formed: true }
    }

    pub fn flaw(self, rule: &'static str, message: String) -> Flaw<'a> {
        Flaw { rule, at: self, message }
    }

    pub fn unexpected(self, expected: &str) -> Flaw<'a> {
        let (name, found) = (self.name, quote(self.text));
        self.flaw(rule!("debug-me.syntax"), format!("`{name}` is {found}, expected {expected}"))
    }

    pub fn is_null(self) -> bool {
        self.text == "null"
    }

    /// This is also what first finds out whether a line is JSON at all.
    pub fn members<const N: usize>(self, names: [&'static str; N]) -> Parsed<'a, Members<'a, N>> {
        if self.is_well_formed && self.text.starts_with('{') {
            let mut members = Members::NONE;
            let has_plain_names = split::members(self.text).all(|(name, value)| {
                members.add(&names, name.into(), value);
                !name.contains('\\')
            });
            if has_plain_names {
                return Ok(members);
            }
        }
        let mut parser = serde_json::Deserializer::from_str(self.text);
        let members = parser.deserialize_map(Names(names));
        members.and_then(|members| parser.end().map(|()| members)).map_err(|error| {
            if error.is_data() { self.unexpected("an object") } else { self.malformed(&error) }
        })
    }

    /// The only member of an object that stands for one of several alternatives.
    pub fn variant<const N: usize>(self, names: [&'static str; N]) -> Parsed<'a, Self> {
        let members = self.members(names)?;
        let mut present = members.known.into_iter().flatten();
        match (present.next(), present.next().or(members.repeated), members.unknown) {
            (Some(only), None, None) => Ok(only),
            _ => Err(self.unexpected(&format!("one member, out of {}", names.join(", ")))),
        }
    }

    pub fn items<const N: usize>(self) -> Parsed<'a, [Self; N]>
    where
        [&'a RawValue; N]: Deserialize<'a>,
    {
        let items = serde_json::from_str::<[&RawValue; N]>(self.text).ok();
        let items = items.ok_or_else(|| self.unexpected(&format!("a list of {N} items")))?;
        Ok(items.map(|item| Self { text: item.get(), ..self }))
    }

    pub fn string(self) -> Parsed<'a, Cow<'a, str>> {
        let text = serde_json::from_str(self.text).map(|Text(text)| text);
        text.map_err(|_| self.unexpected("a string of Unicode characters"))
    }

    /// The nearest binary64, which is an infinity for a number out of range.
    pub fn number(self) -> Parsed<'a, f64> {
        self.text.parse().map_err(|_| self.unexpected("a number"))
    }

    fn malformed(self, error: &serde_json::Error) -> Flaw<'a> {
        let mut start = error.column().saturating_sub(1).min(self.text.len());
        while !self.text.is_char_boundary(start) {
            start -= 1;
        }
        let rest = &self.text[start..];
        let at = Self { text: &rest[..rest.chars().next().map_or(0, char::len_utf8)], ..self };
        let cause = error.to_string();
        let message = match cause.rsplit_once(" at line ") {
            _ if error.is_eof() => "the line ends in the middle of its JSON object".into(),
            Some((cause, _)) => format!("not JSON: {cause}"),
            None => format!("not JSON: {cause}"),
        };
        at.flaw(rule!("debug-me.syntax"), message)
    }
}

#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

struct Names<const N: usize>([&'static str; N]);

impl<'a, const N: usize> Visitor<'a> for Names<N> {
    type Value = Members<'a, N>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut members = Members::NONE;
        while let Some((Text(name), value)) = map.next_entry::<Text<'a>, &RawValue>()? {
            members.add(&self.0, name, value.get());
        }
        Ok(members)
    }
}
