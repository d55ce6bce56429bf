//! Strings for each `format`, of the plainest kind, which every checker of that format accepts.

use std::sync::OnceLock;

use jsonschema::{Draft, Validator};
use serde_json::{Value, json};

/// In each row, the first is the usual choice. The others vary its length and its characters.
#[rustfmt::skip]
const SAMPLES: [(&[&str], &[&str]); 16] = [
    (&["date"], &["2024-01-01", "2024-02-29", "1999-12-31"]),
    (&["time"], &["12:00:00Z", "23:59:59+01:00", "00:00:00.5Z"]),
    (&["date-time"], &["2024-01-01T12:00:00Z", "2024-02-29T23:59:59+01:00", "1999-12-31T00:00:00.123Z"]),
    (&["duration"], &["P1D", "PT1H30M", "P1Y2M3DT4H5M6S"]),
    (&["email", "idn-email"], &["a@example.org", "first.last+tag@mail.example.com", "a@b.example"]),
    (&["hostname", "idn-hostname"], &["example.org", "a", "a-1.example.com"]),
    (&["ipv4"], &["192.0.2.1", "0.0.0.0", "255.255.255.255"]),
    (&["ipv6"], &["2001:db8::1", "::", "::ffff:192.0.2.1"]),
    (&["uri", "iri"], &["https://example.org/a", "http://example.com:8080/a%20b?c=d#e", "urn:example:a", "a:b"]),
    (&["uri-reference", "iri-reference"], &["a", "https://example.org/a", "../a?b#c", "/a", ""]),
    (&["uri-template"], &["https://example.org/{a}", "a"]),
    (&["uuid"], &["123e4567-e89b-42d3-a456-426614174000", "00000000-0000-4000-8000-000000000000"]),
    (&["json-pointer"], &["/a", "", "/a~1b/0"]),
    (&["relative-json-pointer"], &["0", "1/a", "0#"]),
    (&["regex"], &["a", "^[a-z]+$", ""]),
    (&["base64"], &["e30=", "MQ==", "WzFd"]),
];

/// A `format`, or in drafts 6 and 7 a `contentEncoding` or `contentMediaType`.
pub struct Format {
    pub samples: &'static [&'static str],
    /// A schema with this keyword alone.
    schema: Value,
    checker: OnceLock<Option<Validator>>,
}

impl Format {
    /// `None` if no validator is likely to know it.
    pub fn named(name: &str) -> Option<Self> {
        let (names, samples) = SAMPLES.iter().find(|(names, _)| names.contains(&name))?;
        let schema = match names[0] {
            "base64" => json!({"contentEncoding": "base64"}),
            strictest => json!({"format": strictest}),
        };
        Some(Self { samples, schema, checker: OnceLock::new() })
    }

    pub fn embedded_json(is_base64: bool) -> Self {
        let mut schema = json!({"contentMediaType": "application/json"});
        if is_base64 {
            schema["contentEncoding"] = "base64".into();
        }
        Self { samples: &["{}", "1", "[1]", "e30="], schema, checker: OnceLock::new() }
    }

    pub fn accepts(&self, text: &Value) -> bool {
        let checker = self.checker.get_or_init(|| {
            let is_format = self.schema.get("format").is_some();
            let draft = if is_format { Draft::Draft202012 } else { Draft::Draft7 };
            let options = jsonschema::options().with_draft(draft).offline();
            options.should_validate_formats(true).build(&self.schema).ok()
        });
        // Checkers differ most about white space and about what is not ASCII.
        let is_plain = text.as_str().is_some_and(|it| it.bytes().all(|it| it.is_ascii_graphic()));
        is_plain && checker.as_ref().is_some_and(|checker| checker.is_valid(text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_validator_knows_each_format_and_accepts_its_samples() {
        for (names, samples) in SAMPLES {
            let format = Format::named(names[0]).unwrap();
            assert!(samples.iter().all(|sample| format.accepts(&json!(sample))), "{names:?}");
            assert!(!format.accepts(&json!("(%{")), "{names:?}");
        }
    }
}
