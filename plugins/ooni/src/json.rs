//! The JSON reader, and the view of a value that may be missing, for checks that skip whatever is
//! absent or has another type.

use std::borrow::Cow;

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_json::{Children, JsonType};
pub use conform_json::{Document, Node, block, pointer, same_name, tail, write};

#[derive(Clone, Copy, Default)]
pub struct View<'a>(pub Option<Node<'a>>);

impl<'a> From<Node<'a>> for View<'a> {
    fn from(node: Node<'a>) -> Self {
        Self(Some(node))
    }
}

impl<'a> View<'a> {
    #[inline]
    pub fn get(self, name: &str) -> Self {
        Self(self.0.and_then(|node| node.get(name)))
    }

    /// Several members, found in one pass.
    #[inline(always)]
    pub fn pick<const N: usize>(self, names: [&str; N]) -> [Self; N] {
        let mut found = [Self(None); N];
        for member in self.children(Node::members) {
            if let Some(at) = names.iter().position(|name| same_name(member.name(), name)) {
                found[at] = member.into();
            }
        }
        found
    }

    #[inline]
    pub fn items(self) -> impl Iterator<Item = Self> + Clone {
        self.children(Node::items).map(Self::from)
    }

    #[inline]
    pub fn members(self) -> impl Iterator<Item = Self> + Clone {
        self.children(Node::members).map(Self::from)
    }

    /// The items of a list, or an object that stands alone in its place.
    #[inline]
    pub fn objects(self) -> impl Iterator<Item = Self> + Clone {
        self.is_object().then_some(self).into_iter().chain(self.items())
    }

    /// The items of a list, or the members of a map but for those that start with `x_`.
    pub fn entries(self) -> impl Iterator<Item = Self> + Clone {
        self.children(Node::children).map(Self::from).filter(|it| !it.name().starts_with("x_"))
    }

    pub fn first(self) -> Self {
        self.items().next().unwrap_or_default()
    }

    /// How many items or members it has.
    pub fn count(self) -> usize {
        self.0.map_or(0, Node::count)
    }

    pub fn name(self) -> &'a str {
        self.0.map_or("", Node::name)
    }

    /// The value as it is written; empty if it is missing.
    pub fn raw(self) -> &'a str {
        self.0.map_or("", Node::raw)
    }

    pub fn exists(self) -> bool {
        self.0.is_some()
    }

    pub fn is_null(self) -> bool {
        self.has_kind(JsonType::Null)
    }

    /// Whether it is there and not null.
    pub fn is_set(self) -> bool {
        self.exists() && !self.is_null()
    }

    /// Whether it is a number with a fraction and no exponent.
    pub fn is_plain_fraction(self) -> bool {
        self.0.is_some_and(Node::is_plain_fraction)
    }

    pub fn is_text(self) -> bool {
        self.has_kind(JsonType::String)
    }

    pub fn is_object(self) -> bool {
        self.has_kind(JsonType::Object)
    }

    pub fn is_array(self) -> bool {
        self.has_kind(JsonType::Array)
    }

    #[inline]
    pub fn is(self, text: &str) -> bool {
        self.text().is_some_and(|own| same_name(&own, text))
    }

    pub fn is_any(self, texts: &[&str]) -> bool {
        self.text().is_some_and(|own| texts.iter().any(|text| same_name(&own, text)))
    }

    pub fn is_true(self) -> bool {
        self.boolean() == Some(true)
    }

    pub fn is_false(self) -> bool {
        self.boolean() == Some(false)
    }

    pub fn boolean(self) -> Option<bool> {
        self.0?.boolean()
    }

    pub fn number(self) -> Option<f64> {
        self.0?.number()
    }

    #[inline]
    pub fn text(self) -> Option<Cow<'a, str>> {
        self.0?.text()
    }

    /// The text of a string that is not empty.
    #[inline]
    pub fn filled(self) -> Option<Cow<'a, str>> {
        self.text().filter(|text| !text.is_empty())
    }

    /// A string's UTF-8, or what a base64 wrapper holds.
    pub fn bytes(self) -> Option<Cow<'a, [u8]>> {
        match self.text() {
            Some(Cow::Borrowed(text)) => Some(text.as_bytes().into()),
            Some(Cow::Owned(text)) => Some(text.into_bytes().into()),
            None => BASE64_STANDARD.decode(&*self.get("data").text()?).ok().map(Into::into),
        }
    }

    /// The length of [`Self::bytes`], without building them.
    pub fn byte_count(self) -> Option<usize> {
        let wrapped = || Some(self.get("data").text()?.trim_end_matches('=').len() * 3 / 4);
        self.0?.text_length().or_else(wrapped)
    }

    /// A string as it is written, without its quotes.
    pub fn written(self) -> Option<&'a str> {
        self.is_text().then(|| &self.raw()[1..self.raw().len() - 1])
    }

    /// Whether two strings, or two wrappers, hold the same bytes.
    pub fn has_bytes_of(self, other: Self) -> bool {
        self.raw() == other.raw() || self.bytes() == other.bytes()
    }

    fn has_kind(self, kind: JsonType) -> bool {
        self.0.is_some_and(|node| node.kind() == kind)
    }

    #[inline(always)]
    fn children(self, of: impl Fn(Node<'a>) -> Children<'a>) -> Children<'a> {
        self.0.map_or(Children::default(), of)
    }
}

/// Whether `text` is exactly `digits` hex digits.
pub fn is_hex(text: &str, digits: usize) -> bool {
    text.len() == digits && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
