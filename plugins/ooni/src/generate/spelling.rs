//! The many ways to write the same records: spacing, escapes, line ends, containers and YAML.

use std::fmt::Write;

use conform_sdk::{Sample, rule};
use serde_json::{Value, json};

use super::generator::Generator;
use super::records::Nettest;
use crate::codec;
use crate::settings::Profile;

/// Records as the encoder writes them, so that a saved vector can show the value.
pub fn plain(value: Value) -> Sample {
    let mut sample = Sample::default();
    let records = value.as_array().map_or(std::slice::from_ref(&value), Vec::as_slice);
    let write = |record: &Value| codec::write_line(&record.to_string(), 1, &mut sample.input);
    if records.is_empty() || records.iter().try_for_each(write).is_err() {
        return Sample::new(format!("{value}\n"));
    }
    sample.value = Some(value);
    sample
}

/// The same, with the rules whose corner cases the first record covers.
pub fn with_corners(value: Value, profile: Profile) -> Sample {
    let mut sample = plain(value);
    let Some(value) = &sample.value else { return sample };
    let first = value.get(0).unwrap_or(value);
    Nettest::of(first, profile).shape().rules_reached(first, &mut sample.rules);
    // Nearly every record has an input and some optional fields, so these are unlikely causes.
    sample.rules.sort_by_key(|rule| {
        [rule!("ooni.base.input"), rule!("ooni.base.type")].contains(&rule.as_str())
    });
    sample.rules.push(rule!("ooni.base.required").into());
    sample
}

impl Generator<'_> {
    /// An input that holds a valid `record`, alone or among others.
    pub fn spell(&mut self, record: Value) -> Sample {
        let profile = self.profile;
        self.spell_with(record, |record| with_corners(record, profile))
    }

    /// The same for one with a planted fault, whose corner cases are of no interest.
    pub fn spell_faulty(&mut self, record: Value) -> Sample {
        self.spell_with(record, plain)
    }

    fn spell_with(&mut self, record: Value, as_sample: impl FnOnce(Value) -> Sample) -> Sample {
        let spelling = self.dice.below(16);
        if spelling <= 8 {
            return as_sample(record);
        }
        let mut sample = as_sample(record.clone());
        let (text, rule) = match spelling {
            9 | 10 => (self.respell(&record), rule!("ooni.syntax.layout")),
            11 | 12 => {
                let line = self.line(&record).into_bytes();
                (
                    String::from_utf8_lossy(&self.among_others(line)).into(),
                    rule!("ooni.syntax.layout"),
                )
            }
            13 if record["measurement_start_time"].is_string()
                && record["bucket_date"].is_null() =>
            {
                let content = if self.dice.one_in(3) { record.to_string().into() } else { record };
                let envelope = json!({"format": "json", "content": content, "is_verified": false});
                (self.respell(&envelope), rule!("ooni.container.envelope"))
            }
            14 => (
                self.respell(&json!({"raw_measurement": record.to_string()})),
                rule!("ooni.container.api-reply"),
            ),
            // Without `test_keys` a YAML record could be taken for the header of a report.
            _ if record.get("test_keys").is_some() => {
                (self.yaml(&[record]), rule!("ooni.yaml.syntax"))
            }
            _ => return sample,
        };
        (sample.input, sample.value) = (text.into(), None);
        sample.rules.insert(0, rule.into());
        sample
    }

    /// JSONL with `line` before, between or after valid records.
    pub fn among_others(&mut self, line: Vec<u8>) -> Vec<u8> {
        let mut lines = Vec::new();
        for number in 0..self.dice.pick(&[0, 1, 2, 0, 1, 2, 4, 11]) {
            let mut record = self.any_stock_measurement();
            record["x_number"] = number.into();
            lines.push(self.line(&record).into_bytes());
        }
        lines.insert(lines.len() - self.dice.below(lines.len() + 1), line);
        let separator = self.dice.pick(&["\n", "\r\n", "\n\n", " \n\t\n"]);
        [lines.join(separator.as_bytes()), self.dice.pick(&[separator, ""]).into()].concat()
    }

    /// One value, on one line or many.
    pub fn respell(&mut self, value: &Value) -> String {
        let text = match self.dice.below(4) {
            0 => self.line(value),
            1 => format!("{value:#}"),
            2 => format!("{value:#}").replace('\n', "\r\n"),
            _ => format!("{value:#}")
                .split_inclusive('\n')
                .map(|line| line.trim_start_matches(' '))
                .collect(),
        };
        text + self.dice.pick(&["\n", "", "\n\n"])
    }

    fn line(&mut self, value: &Value) -> String {
        let text = value.to_string();
        match self.dice.below(3) {
            0 => text,
            1 => text.replace('/', "\\/").replace("test_", "test\\u005f").replace("1e-9", "1E-09"),
            _ => escape_beyond_tilde(&text, |text, character| {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    let _ = write!(text, "\\u{unit:04X}");
                }
            }),
        }
    }

    /// A stream of YAML documents that versions 1.1 and 1.2 read alike.
    pub fn yaml(&mut self, documents: &[Value]) -> String {
        let mut text = self.dice.pick(&["", "# OONI Probe Report\n"]).to_owned();
        for document in documents {
            text.push_str("---");
            write_yaml(document, 0, &mut text);
            text.push_str(self.dice.pick(&["\n...\n", "\n", "\n...\n...\n# next\n"]));
        }
        text
    }
}

fn write_yaml(value: &Value, depth: usize, text: &mut String) {
    let children: Vec<_> = match value {
        Value::Object(members) => {
            members.iter().map(|(name, member)| (yaml_scalar(&json!(name)) + ":", member)).collect()
        }
        Value::Array(items) => items.iter().map(|item| ("-".into(), item)).collect(),
        _ => Vec::new(),
    };
    if children.is_empty() {
        let _ = write!(text, " {}", yaml_scalar(value));
    }
    for (lead, child) in children {
        let _ = write!(text, "\n{}{lead}", "  ".repeat(depth));
        write_yaml(child, depth + 1, text);
    }
}

fn yaml_scalar(value: &Value) -> String {
    let text = value.to_string();
    match text.split_once('e').filter(|_| value.is_number()) {
        Some((mantissa, exponent)) => {
            let point = if mantissa.contains('.') { "" } else { ".0" };
            let sign = if exponent.starts_with(['+', '-']) { "" } else { "+" };
            format!("{mantissa}{point}e{sign}{exponent}")
        }
        None => escape_beyond_tilde(&text, |text, character| {
            _ = write!(text, "\\U{:08X}", u32::from(character))
        }),
    }
}

fn escape_beyond_tilde(text: &str, escape: impl Fn(&mut String, char)) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if character <= '~' { escaped.push(character) } else { escape(&mut escaped, character) }
    }
    escaped
}
