//! JSON read in place: a record's text is indexed once, and no tree of values is built.

mod parse;
pub mod pointer;
mod scan;
mod survey;
pub mod write;

use std::borrow::Cow;
use std::ops::Range;

use jsonschema::JsonType;
use jsonschema::json::{Array, JsonTextNode, Node as _, Object};
use jsonschema_value::LazyInstance;
use serde_json::Value;

pub use parse::{Document, MAX_DEPTH};
pub use scan::{add_pointers, outer_names};

/// One value of a [`Document`]. Of repeated members it shows the last.
#[derive(Clone, Copy)]
pub struct Node<'a>(pub JsonTextNode<'a>);

impl<'a> Node<'a> {
    pub fn kind(self) -> JsonType {
        self.0.json_type()
    }

    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn is_container(self) -> bool {
        matches!(self.kind(), JsonType::Object | JsonType::Array)
    }

    pub fn text(self) -> Option<Cow<'a, str>> {
        self.0.as_string()
    }

    pub fn number(self) -> Option<f64> {
        self.0.as_number()?.as_f64()
    }

    pub fn boolean(self) -> Option<bool> {
        self.0.as_boolean()
    }

    /// The members of an object; nothing for any other value.
    pub fn members(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> {
        let mut members = self.0.as_object().map(|object| object.members());
        std::iter::from_fn(move || members.as_mut()?.next().map(|(name, node)| (name, Self(node))))
    }

    /// The items of an array; nothing for any other value.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let mut items = self.0.as_array().map(|array| array.elements());
        std::iter::from_fn(move || items.as_mut()?.next().map(Self))
    }

    pub fn get(self, name: &str) -> Option<Self> {
        self.members().find_map(|(key, node)| (key == name).then_some(node))
    }

    /// The value as it is written.
    pub fn raw(self) -> &'a [u8] {
        match self.0.lazy_value() {
            LazyInstance::Deferred { bytes, .. } => bytes,
            LazyInstance::Ready(_) => unreachable!("a text node always defers its value"),
        }
    }

    /// Where the value lies in `text`, from which it was parsed.
    pub fn span(self, text: &[u8]) -> Range<usize> {
        let raw = self.raw();
        let start = raw.as_ptr().addr() - text.as_ptr().addr();
        start..start + raw.len()
    }

    pub fn to_value(self) -> Value {
        self.0.to_value().into_owned()
    }
}

/// Whether `text` is exactly `digits` hex digits.
pub fn is_hex(text: &str, digits: usize) -> bool {
    text.len() == digits && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
