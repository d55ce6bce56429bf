//! The index of a JSON text, and the view of one value in it.

use std::borrow::Cow;
use std::ops::Range;

use jsonschema::JsonType;
use serde_json::Value;

use super::spelling::Spelling;
use super::strings;

/// One value of a document's index. A container's descendants follow it directly.
pub struct IndexEntry<'a> {
    /// The member's name; empty for an item or the root.
    pub name: Cow<'a, str>,
    /// The value as it is written.
    pub raw: &'a str,
    /// How many entries it takes, with its descendants.
    pub size: u32,
    /// How many members or items it has.
    pub children: u32,
    pub kind: JsonType,
    pub spelling: Spelling,
    /// A later member of the same object has its name.
    pub is_shadowed: bool,
}

impl<'a> IndexEntry<'a> {
    #[inline(always)]
    pub fn new(name: &'a str, raw: &'a str, kind: JsonType, spelling: Spelling) -> Self {
        Self { name: name.into(), raw, size: 1, children: 0, kind, spelling, is_shadowed: false }
    }
}

/// One value of a document. Of repeated members it shows the last.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(crate) entry: &'a IndexEntry<'a>,
    pub(crate) descendants: &'a [IndexEntry<'a>],
}

impl<'a> Node<'a> {
    /// Its type. A number is never `Integer`.
    #[inline]
    pub fn kind(self) -> JsonType {
        self.entry.kind
    }

    /// The name under which it is a member; empty for an item or the root.
    #[inline]
    pub fn name(self) -> &'a str {
        &self.entry.name
    }

    /// Whether it is null.
    #[inline]
    pub fn is_null(self) -> bool {
        self.kind() == JsonType::Null
    }

    /// Whether it is an object or an array.
    #[inline]
    pub fn is_container(self) -> bool {
        matches!(self.kind(), JsonType::Object | JsonType::Array)
    }

    /// The text of a string.
    #[inline]
    pub fn text(self) -> Option<Cow<'a, str>> {
        (self.kind() == JsonType::String)
            .then(|| strings::value(self.entry.raw, self.entry.spelling))
    }

    /// The length in bytes of [`Self::text`], without building it.
    #[inline]
    pub fn text_length(self) -> Option<usize> {
        (self.kind() == JsonType::String).then(|| strings::length(self.raw(), self.entry.spelling))
    }

    /// Whether it is a number with a fraction and no exponent.
    #[inline]
    pub fn is_plain_fraction(self) -> bool {
        self.entry.spelling == Spelling::Fraction
    }

    /// The first integer in it that needs more than 64 bits.
    pub(crate) fn first_huge_integer(self) -> Option<Self> {
        let is_huge = |entry: &&IndexEntry<'_>| {
            entry.kind == JsonType::Number
                && entry.raw.len() > i64::MAX.ilog10() as usize
                && entry.spelling == Spelling::Plain
                && entry.raw.parse::<i64>().is_err()
                && entry.raw.parse::<u64>().is_err()
        };
        let entry = std::iter::once(self.entry).chain(self.descendants).find(is_huge)?;
        Some(Self { entry, descendants: &[] })
    }

    /// How many items or members it has.
    #[inline]
    pub fn count(self) -> usize {
        self.entry.children as usize
    }

    /// The value of a number.
    #[inline]
    pub fn number(self) -> Option<f64> {
        (self.kind() == JsonType::Number).then(|| self.entry.raw.parse().ok())?
    }

    /// The value of a boolean.
    #[inline]
    pub fn boolean(self) -> Option<bool> {
        (self.kind() == JsonType::Boolean).then(|| self.entry.raw == "true")
    }

    /// The members of an object or the items of an array.
    #[inline]
    pub fn children(self) -> Children<'a> {
        Children(self.descendants)
    }

    /// The members of an object; nothing for any other value.
    #[inline]
    pub fn members(self) -> Children<'a> {
        Children(if self.kind() == JsonType::Object { self.descendants } else { &[] })
    }

    /// The items of an array; nothing for any other value.
    #[inline]
    pub fn items(self) -> Children<'a> {
        Children(if self.kind() == JsonType::Array { self.descendants } else { &[] })
    }

    /// A member of an object.
    #[inline(always)]
    pub fn get(self, name: &str) -> Option<Self> {
        let mut members = self.members();
        loop {
            let member = members.next_written()?;
            if same_name(member.name(), name) && !member.entry.is_shadowed {
                return Some(member);
            }
        }
    }

    /// The value as it is written.
    #[inline]
    pub fn raw(self) -> &'a str {
        self.entry.raw
    }

    /// Where the value lies in `text`, from which it was parsed.
    #[inline]
    pub fn span(self, text: &[u8]) -> Range<usize> {
        let start = self.raw().as_ptr().addr() - text.as_ptr().addr();
        start..start + self.raw().len()
    }

    /// A copy as a tree.
    pub fn to_value(self) -> Value {
        match self.kind() {
            JsonType::Object => {
                self.members().map(|member| (member.name(), member.to_value())).collect()
            }
            JsonType::Array => self.items().map(Self::to_value).collect(),
            JsonType::String => self.text().unwrap_or_default().into(),
            _ => self.raw().parse().unwrap_or_default(),
        }
    }
}

/// An iterator over the members or items of a container.
#[derive(Clone, Default)]
pub struct Children<'a>(pub(crate) &'a [IndexEntry<'a>]);

impl<'a> Children<'a> {
    /// The next child, even a shadowed one.
    #[inline]
    pub(crate) fn next_written(&mut self) -> Option<Node<'a>> {
        let (entry, rest) = self.0.split_first()?;
        let (descendants, rest) = rest.split_at_checked(entry.size as usize - 1)?;
        self.0 = rest;
        Some(Node { entry, descendants })
    }
}

impl<'a> Iterator for Children<'a> {
    type Item = Node<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Node<'a>> {
        loop {
            let child = self.next_written()?;
            if !child.entry.is_shadowed {
                return Some(child);
            }
        }
    }
}

/// Compares names without the call that `==` makes, which costs more than their few bytes do.
#[inline(always)]
pub fn same_name(a: &str, b: &str) -> bool {
    fn ends<const N: usize>(name: &str) -> Option<(&[u8; N], &[u8; N])> {
        name.as_bytes().first_chunk().zip(name.as_bytes().last_chunk())
    }
    a.len() == b.len()
        && match a.len() {
            4..8 => ends::<4>(a) == ends::<4>(b),
            8..16 => ends::<8>(a) == ends::<8>(b),
            16..32 => ends::<16>(a) == ends::<16>(b),
            _ => a == b,
        }
}
