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
    pub(super) entry: &'a IndexEntry<'a>,
    pub(super) descendants: &'a [IndexEntry<'a>],
}

impl<'a> Node<'a> {
    pub fn kind(self) -> JsonType {
        self.entry.kind
    }

    /// The name under which it is a member; empty for an item or the root.
    pub fn name(self) -> &'a str {
        &self.entry.name
    }

    pub fn is_null(self) -> bool {
        self.kind() == JsonType::Null
    }

    pub fn is_container(self) -> bool {
        matches!(self.kind(), JsonType::Object | JsonType::Array)
    }

    #[inline]
    pub fn text(self) -> Option<Cow<'a, str>> {
        (self.kind() == JsonType::String)
            .then(|| strings::value(self.entry.raw, self.entry.spelling))
    }

    pub fn number(self) -> Option<f64> {
        (self.kind() == JsonType::Number).then(|| self.entry.raw.parse().ok())?
    }

    pub fn boolean(self) -> Option<bool> {
        (self.kind() == JsonType::Boolean).then(|| self.entry.raw == "true")
    }

    /// The members of an object or the items of an array.
    pub fn children(self) -> Children<'a> {
        Children(self.descendants)
    }

    /// The members of an object; nothing for any other value.
    pub fn members(self) -> Children<'a> {
        Children(if self.kind() == JsonType::Object { self.descendants } else { &[] })
    }

    /// The items of an array; nothing for any other value.
    pub fn items(self) -> Children<'a> {
        Children(if self.kind() == JsonType::Array { self.descendants } else { &[] })
    }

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
    pub fn raw(self) -> &'a str {
        self.entry.raw
    }

    /// Where the value lies in `text`, from which it was parsed.
    pub fn span(self, text: &[u8]) -> Range<usize> {
        let start = self.raw().as_ptr().addr() - text.as_ptr().addr();
        start..start + self.raw().len()
    }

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
#[derive(Clone)]
pub struct Children<'a>(pub(super) &'a [IndexEntry<'a>]);

impl<'a> Children<'a> {
    /// The next child, even a shadowed one.
    #[inline]
    pub(super) fn next_written(&mut self) -> Option<Node<'a>> {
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

/// Whether `text` is exactly `digits` hex digits.
pub fn is_hex(text: &str, digits: usize) -> bool {
    text.len() == digits && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
