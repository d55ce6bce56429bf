//! Writes a record on one line, keeping the spelling of its numbers and strings.

use std::collections::HashMap;
use std::fmt::Write;

use conform_sdk::text;
use jsonschema::JsonType;
use serde_json::Value;

use crate::read::Node;

/// JSON to write in place of some values of one document.
#[derive(Default)]
pub struct Edits(HashMap<usize, String>);

impl Edits {
    /// Has `json` written in place of `node`.
    pub fn replace(&mut self, node: Node<'_>, json: String) {
        self.0.insert(node.raw().as_ptr().addr(), json);
    }

    /// The value as compact JSON, with these edits.
    pub fn apply(&self, node: Node<'_>) -> String {
        let mut json = String::with_capacity(node.raw().len());
        self.write(node, &mut json);
        json
    }

    fn write(&self, node: Node<'_>, json: &mut String) {
        if let Some(replacement) = self.0.get(&node.raw().as_ptr().addr()) {
            return json.push_str(replacement);
        }
        let [open, close] = match node.kind() {
            JsonType::Object => ['{', '}'],
            JsonType::Array => ['[', ']'],
            _ => return push_harmless(node.raw(), json),
        };
        json.push(open);
        for (index, child) in node.children().enumerate() {
            if index > 0 {
                json.push(',');
            }
            if node.kind() == JsonType::Object {
                push_harmless(&Value::from(child.name()).to_string(), json);
                json.push(':');
            }
            self.write(child, json);
        }
        json.push(close);
    }
}

/// The value as compact JSON.
pub fn compact(node: Node<'_>) -> String {
    Edits::default().apply(node)
}

/// JSON lets a string hold characters that would act on a terminal, so these become escapes.
fn push_harmless(scalar: &str, json: &mut String) {
    if text::escape(scalar).len() == scalar.len() {
        return json.push_str(scalar);
    }
    for character in scalar.chars() {
        if text::escape(character.encode_utf8(&mut [0; 4])).len() == character.len_utf8() {
            json.push(character);
        } else {
            for unit in character.encode_utf16(&mut [0; 2]) {
                let _ = write!(json, "\\u{unit:04x}");
            }
        }
    }
}
