//! Other ways than debug-me's to write the JSON of a line.

use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::Result;
use serde::Deserialize;
use serde_json::{Map, Value, json};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Spelling {
    /// Members come in the opposite order.
    Reversed,
    /// A solidus, and all that is not ASCII, is an escape.
    Escaped,
    /// Text is given as base64 too.
    Base64,
    /// Hashes have upper-case digits, which is a fault.
    UpperCase,
}

impl Spelling {
    /// Numbers are respelled too, in the manner of `serde_json`.
    pub fn of(self, line: &str) -> Result<String> {
        let mut value = serde_json::from_str(line)?;
        self.rewrite(&mut value);
        let line = value.to_string();
        Ok(if self == Self::Escaped { line.chars().map(escape).collect() } else { line })
    }

    fn rewrite(self, value: &mut Value) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(|item| self.rewrite(item)),
            Value::Object(members) => {
                members.values_mut().for_each(|member| self.rewrite(member));
                self.rewrite_members(members);
            }
            _ => {}
        }
    }

    fn rewrite_members(self, members: &mut Map<String, Value>) {
        match self {
            Self::Reversed => *members = std::mem::take(members).into_iter().rev().collect(),
            Self::Escaped => {}
            Self::Base64 => {
                if let Some(Value::String(text)) = members.remove("v") {
                    members.insert("b64".into(), json!(BASE64_STANDARD.encode(text)));
                }
            }
            Self::UpperCase => {
                let hex = members.get_mut("hashValue").and_then(|bytes| bytes.get_mut("v"));
                if let Some(Value::String(hex)) = hex {
                    hex.make_ascii_uppercase();
                }
            }
        }
    }
}

fn escape(character: char) -> String {
    match character {
        '/' => r"\/".into(),
        ..='~' => character.into(),
        _ => {
            let mut units = [0; 2];
            character.encode_utf16(&mut units).iter().map(|unit| format!(r"\u{unit:04X}")).collect()
        }
    }
}
