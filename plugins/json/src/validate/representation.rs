//! Lets jsonschema validate the index in place.

use std::borrow::Cow;

use jsonschema::JsonType;
use jsonschema::json::{self, Json, JsonNumber, NodeIdentity, cmp};
use jsonschema_value::LazyInstance;
use serde_json::{Number, Value};

use super::budget;
use crate::read::{Children, IndexEntry, Node, Spelling};

/// The representation whose values are [`Node`]s.
pub struct Indexed;

impl Json for Indexed {
    type Node<'a> = Node<'a>;
    type PreparedKey = String;
    type StringBuffer = ();

    // A look-up walks the object, so one pass over the members always beats several.
    const KEYS_PER_LOOKUP: usize = 1 << 16;
    const MEMBERS_PER_PROPERTY: usize = 1 << 16;
    const ACYCLIC: bool = true;

    fn prepare_key(key: &str) -> String {
        key.into()
    }

    fn with_string_node<T>((): &mut (), string: &str, visit: impl FnOnce(Node<'_>) -> T) -> T {
        let raw = Value::from(string).to_string();
        let entry = IndexEntry::new("", &raw, JsonType::String, Spelling::Escaped(u16::MAX));
        // No value that is validated is shadowed, so this marks it as a member's name.
        visit(Node { entry: &IndexEntry { is_shadowed: true, ..entry }, descendants: &[] })
    }
}

impl<'a> json::Node<'a, Indexed> for Node<'a> {
    type Object = Self;
    type Array = Self;
    type Number = Self;

    fn as_object(&self) -> Option<Self> {
        (self.kind() == JsonType::Object).then_some(*self).inspect(|_| budget::count_step())
    }

    fn as_array(&self) -> Option<Self> {
        (self.kind() == JsonType::Array).then_some(*self).inspect(|_| budget::count_step())
    }

    fn as_string(&self) -> Option<Cow<'a, str>> {
        budget::check_time();
        self.text()
    }

    fn as_number(&self) -> Option<Self> {
        (self.kind() == JsonType::Number).then_some(*self)
    }

    fn as_boolean(&self) -> Option<bool> {
        self.boolean()
    }

    fn is_null(&self) -> bool {
        Node::is_null(*self)
    }

    fn json_type(&self) -> JsonType {
        self.kind()
    }

    fn equals_value(&self, expected: &Value) -> bool {
        match expected {
            Value::String(text) => self.text().is_some_and(|own| own == *text),
            _ => {
                self.kind() == JsonType::from(expected)
                    && cmp::equal(&Node::to_value(*self), expected)
            }
        }
    }

    fn to_value(&self) -> Cow<'a, Value> {
        Cow::Owned(Node::to_value(*self))
    }

    /// Messages are written from the node itself, so an error needs no copy of its value, unless that
    /// is a name, which has no pointer. [`budget`] relies on one call for each error.
    fn lazy_value(&self) -> LazyInstance<'a> {
        budget::count_error();
        LazyInstance::Ready(Cow::Owned(if self.entry.is_shadowed {
            Node::to_value(*self)
        } else {
            Value::Null
        }))
    }

    fn identity(&self) -> Option<NodeIdentity> {
        Some(NodeIdentity::new(std::ptr::from_ref(self.entry).addr()))
    }
}

impl<'a> json::Object<'a, Indexed> for Node<'a> {
    type Node = Self;
    type MemberName = &'a str;
    type MembersIter = Members<'a>;

    fn len(&self) -> usize {
        self.count()
    }

    fn get(&self, name: &String) -> Option<Self> {
        Node::get(*self, name)
    }

    fn members(&self) -> Members<'a> {
        Members(self.children())
    }
}

pub struct Members<'a>(Children<'a>);

impl<'a> Iterator for Members<'a> {
    type Item = (&'a str, Node<'a>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        budget::check_time();
        self.0.next().map(|member| (member.name(), member))
    }
}

impl<'a> json::Array<'a, Indexed> for Node<'a> {
    type Node = Self;
    type ElementsIter = Children<'a>;

    fn len(&self) -> usize {
        self.count()
    }

    fn elements(&self) -> Children<'a> {
        self.children()
    }
}

impl JsonNumber for Node<'_> {
    fn as_u64(&self) -> Option<u64> {
        self.raw().parse().ok()
    }

    fn as_i64(&self) -> Option<i64> {
        self.raw().parse().ok()
    }

    fn as_f64(&self) -> Option<f64> {
        self.number()
    }

    fn as_str(&self) -> Cow<'_, str> {
        self.raw().into()
    }

    fn to_number(&self) -> Cow<'_, Number> {
        Cow::Owned(self.raw().parse().unwrap_or_else(|_| 0.into()))
    }

    fn is_integer(&self) -> bool {
        match self.entry.spelling {
            Spelling::Fraction => self.raw().bytes().rfind(|digit| *digit != b'0') == Some(b'.'),
            Spelling::Exponent => self.number().is_some_and(|number| number.fract() == 0.0),
            Spelling::Plain | Spelling::Escaped(_) => true,
        }
    }
}
