//! The catalogue of a schema: its own rules, and those of reading JSON and YAML.

use conform_sdk::{Error, Result};
use foldhash::HashMap;
use serde_json::{Value, json};

use crate::schema::{FORMAT, Schema};

/// The rule of text that is not JSON or YAML.
pub const SYNTAX: &str = "syntax";
pub const DUPLICATE_KEY: &str = "duplicate-key";
pub const ENCODING: &str = "encoding";
pub const EMPTY: &str = "empty";
pub const PRECISION: &str = "precision";
pub const YAML_ONLY: &str = "yaml-only";

/// Each with its summary and its fix. All but the first are warnings.
const READING: [(&str, &str, &str); 6] = [
    (
        SYNTAX,
        "An input is well-formed JSON, JSONL or YAML.",
        "Mend the text at the place shown, or name its syntax with `--set syntax=...`.",
    ),
    (
        DUPLICATE_KEY,
        "A JSON object has no two members of one name.",
        "Remove one of them. Readers differ on which counts; conform checks the last.",
    ),
    (
        ENCODING,
        "JSON is UTF-8 with no byte-order mark, and has no half of a surrogate pair.",
        "Save the file as plain UTF-8.",
    ),
    (
        EMPTY,
        "JSONL has no blank line and at least one value, and YAML has no empty document.",
        "Remove the line or the `---`. It is not checked.",
    ),
    (
        PRECISION,
        "An integer fits in 64 bits.",
        "Write it as a string. Many readers round it, and conform compares it after rounding.",
    ),
    (
        YAML_ONLY,
        "YAML has only what JSON can express: no other tag, and no collection as a key.",
        "Write a plain value. conform ignores such a tag, and reads such a key as text.",
    ),
];

/// The rules of one format. Each has a number, which is its place in the catalogue.
pub struct Rules {
    ids: Vec<String>,
    /// By the id without the format's name.
    numbers: HashMap<String, usize>,
    entries: Vec<Value>,
}

impl Rules {
    pub fn new(format: &str, schema: &Schema) -> Result<Self> {
        let mut rules = Self { ids: Vec::new(), numbers: HashMap::default(), entries: Vec::new() };
        for (name, summary, fix) in READING {
            let severity = if name == SYNTAX { "error" } else { "warning" };
            rules.add(format, name, json!({"severity": severity, "summary": summary, "fix": fix, "section": "Reading", "basis": "policy"}));
        }
        for (name, origin) in schema.rules() {
            let bare = without_format(format, name);
            if origin.is_named && (bare == FORMAT || READING.iter().any(|(own, ..)| *own == bare)) {
                return Err(Error::refused(format!(
                    "the `x-rule` {name} is a rule of conform's own"
                )));
            }
            let severity = if name == FORMAT { "warning" } else { "error" };
            let section = if origin.is_named { "Named rules" } else { "Keywords" };
            let fix = "Change the value as the finding says. The finding ends with the place in the schema.";
            rules.add(format, name, json!({"severity": severity, "summary": origin.summary, "fix": fix, "section": section, "basis": "stated"}));
        }
        Ok(rules)
    }

    fn add(&mut self, format: &str, name: &str, mut entry: Value) {
        let bare = without_format(format, name);
        let number = *self.numbers.entry(bare.into()).or_insert(self.ids.len());
        self.numbers.insert(name.into(), number);
        if number == self.ids.len() {
            self.ids.push(format!("{format}.{bare}"));
            entry["id"] = self.ids[number].as_str().into();
            self.entries.push(entry);
        }
    }

    /// The number of a rule, by its id without the format's name.
    pub fn number(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    pub fn ids(&self) -> &[String] {
        &self.ids
    }

    /// The catalogue, in JSON, which is YAML too.
    pub fn catalogue(&self, format: &str, title: &str) -> Value {
        let profile = json!({"name": "default", "about": "The schema as it is written."});
        json!({"version": 1, "format": format, "spec": title, "profiles": [profile], "rules": self.entries})
    }
}

/// An `x-rule` may start with the format's name or leave it out.
fn without_format<'a>(format: &str, name: &'a str) -> &'a str {
    name.strip_prefix(format).and_then(|rest| rest.strip_prefix('.')).unwrap_or(name)
}
