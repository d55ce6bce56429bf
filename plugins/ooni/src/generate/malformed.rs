//! Breaks one rule of syntax or of a container.

use conform_sdk::{Sample, rule};
use serde_json::{Value, json};

use super::generator::Generator;

/// The rules, and their weights in a fuzzing run.
pub const RULES: [(&str, usize); 13] = [
    (rule!("ooni.syntax.encoding"), 1),
    (rule!("ooni.syntax.utf8"), 1),
    (rule!("ooni.syntax.json"), 3),
    (rule!("ooni.syntax.truncated"), 1),
    (rule!("ooni.syntax.number"), 1),
    (rule!("ooni.syntax.empty"), 1),
    (rule!("ooni.container.not-a-record"), 1),
    (rule!("ooni.container.envelope"), 1),
    (rule!("ooni.container.api-reply"), 1),
    (rule!("ooni.yaml.syntax"), 1),
    (rule!("ooni.report.no-entries"), 1),
    (rule!("ooni.role.measurement-time"), 1),
    (rule!("ooni.role.report-id"), 1),
];

/// Stands where faulty text will be put.
const HOLE: &str = "@hole@";
const NOT_UTF8: [&[u8]; 6] = [
    b"\"\xFF\"",
    b"\"caf\xE9\"",
    b"\"\xC0\xAF\"",
    b"\"\xED\xA0\x80\"",
    b"\"\xF4\x90\x80\x80\"",
    b"\"\xE2\x82\"",
];
const NOT_JSON: [&[u8]; 16] = [
    b"[1,]",
    b"{\"a\":1,}",
    b"'a'",
    b"01",
    b"+1",
    b".5",
    b"1.",
    b"True",
    b"None",
    b"\"\t\"",
    b"\"\\x41\"",
    b"\"\\u12\"",
    b"{a:1}",
    b"1/*note*/",
    b"[1 2]",
    b"0x10",
];
const NOT_YAML: [&str; 5] = ["[1", "\"open", "*nowhere", "b: c", "{1]"];
const NOT_FINITE: [&[u8]; 4] = [b"NaN", b"Infinity", b"-Infinity", b"1e999"];

impl Generator<'_> {
    pub fn malformed(&mut self, rule: &str) -> Option<Sample> {
        let mut record = self.any_stock_measurement();
        let line = match rule {
            rule!("ooni.syntax.utf8") => self.with_text(record, &NOT_UTF8),
            rule!("ooni.syntax.number") => self.with_text(record, &NOT_FINITE),
            rule!("ooni.syntax.json") if self.dice.one_in(4) => {
                format!("{record}{}", self.dice.pick(&[",", "}", " x", "{}"])).into()
            }
            rule!("ooni.syntax.json") => self.with_text(record, &NOT_JSON),
            rule!("ooni.syntax.truncated") => return Some(self.cut(&record)),
            rule!("ooni.syntax.encoding") => return Some(self.as_utf16(&record)),
            rule!("ooni.syntax.empty") => {
                return Some(Sample::new(self.dice.pick(&["", "\n", " \r\n\r\n"])));
            }
            rule!("ooni.report.no-entries") => {
                let documents = self.report();
                return Some(Sample::new(self.yaml(&documents[..1])));
            }
            rule!("ooni.yaml.syntax") => {
                let start = format!("---\nx_a: {}\n", self.dice.pick(&NOT_YAML));
                let text = self.yaml(&[record]).replacen("---\n", &start, 1);
                return Some(Sample::new(text));
            }
            rule!("ooni.role.measurement-time") | rule!("ooni.role.report-id") => {
                return self.out_of_role(rule, &mut record);
            }
            _ => self.no_record(rule, record)?.to_string().into(),
        };
        Some(Sample::new(self.among_others(line)))
    }

    /// A record with one of `texts` where any value may stand.
    fn with_text(&mut self, mut record: Value, texts: &[&[u8]]) -> Vec<u8> {
        match self.dice.below(3) {
            0 => record["x_a"] = HOLE.into(),
            1 => record["test_keys"]["extra"] = HOLE.into(),
            _ => record["test_keys"]["x_a"] = json!([{"a": HOLE}]),
        }
        let text = record.to_string();
        let (before, after) = text.split_once(&json!(HOLE).to_string()).unwrap_or_default();
        [before.as_bytes(), self.dice.in_turn(texts), after.as_bytes()].concat()
    }

    /// A record that is cut off at the end of the input, as a broken transfer leaves it.
    fn cut(&mut self, record: &Value) -> Sample {
        let whole = if self.dice.one_in(2) {
            format!("{}\n", self.any_stock_measurement())
        } else {
            String::new()
        };
        let text = record.to_string().into_bytes();
        let kept =
            if self.dice.one_in(4) { text.len() - 1 } else { 1 + self.dice.below(text.len() - 1) };
        Sample::new([whole.as_bytes(), &text[..kept]].concat())
    }

    fn as_utf16(&mut self, record: &Value) -> Sample {
        let text = format!("{}{record}\n", self.dice.pick(&["\u{FEFF}", ""]));
        let to_bytes = self.dice.pick::<fn(u16) -> [u8; 2]>(&[u16::to_le_bytes, u16::to_be_bytes]);
        Sample::new(text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>())
    }

    fn no_record(&mut self, rule: &str, record: Value) -> Option<Value> {
        let choices = match rule {
            rule!("ooni.container.not-a-record") => vec![
                json!({}),
                json!(null),
                json!([record.to_string()]),
                json!(1),
                json!(record.to_string()),
                json!({"format": "json", "probe_cc": "NL", "test_name": "example"}),
            ],
            rule!("ooni.container.envelope") => vec![
                json!({"format": "xml", "content": record}),
                json!({"content": record}),
                json!({"format": "json", "content": [record]}),
                json!({"format": "yaml", "content": record}),
                json!({"format": "json", "content": null}),
                json!({"format": "JSON", "content": record}),
            ],
            rule!("ooni.container.api-reply") => {
                [json!(""), json!(null), record].map(|raw| json!({"raw_measurement": raw})).into()
            }
            _ => return None,
        };
        Some(self.dice.in_turn(&choices))
    }

    fn out_of_role(&mut self, rule: &str, record: &mut Value) -> Option<Sample> {
        let is_probe = rule == rule!("ooni.role.measurement-time");
        let name = if is_probe { "measurement_start_time" } else { "report_id" };
        record[name] = if is_probe || self.dice.one_in(2) { Value::Null } else { json!("") };
        if self.dice.one_in(2) {
            record.as_object_mut()?.shift_remove(name);
        }
        if is_probe && !self.dice.one_in(2) {
            let envelope = json!({"format": "json", "content": record});
            return Some(Sample::new(format!("{envelope}\n")));
        }
        let mut sample = super::spelling::plain(record.take());
        sample.args.set("role", if is_probe { "probe" } else { "published" });
        Some(sample)
    }
}
