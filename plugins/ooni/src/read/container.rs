//! Finds the record in a JSON value: the value itself, a collector envelope, an API reply, or what
//! a probe's own tools print.

use std::borrow::Cow;

use conform_json::JsonType;
use conform_json::frame::Syntax;
use conform_sdk::rule;

use crate::blame::{Faults, describe};
use crate::json::pointer::Place;
use crate::json::{Node, View};

pub enum Content<'a> {
    /// The value itself, or an object inside it at the pointer `at`.
    Record { root: Node<'a>, at: &'static str, submitted: bool },
    /// Text in a string, which has yet to be parsed.
    Nested { text: Cow<'a, str>, syntax: Syntax, submitted: bool },
    /// There is no record, and a fault says why.
    Nothing,
}

pub fn open<'a>(root: Node<'a>, faults: &mut Faults<'_>) -> Content<'a> {
    let outer = Place::root(root);
    if root.kind() != JsonType::Object {
        let complaint = format!("is {}; expected an object", describe(root, ""));
        faults.blame(rule!("ooni.container.not-a-record"), &outer, &complaint);
        return Content::Nothing;
    }
    if root.get("test_keys").is_some() {
        return Content::Record { root, at: "", submitted: false };
    }
    if let Some(raw) = outer.get("raw_measurement") {
        return api_reply(&raw, faults);
    }
    let view = View::from(root);
    // What `ooniprobe show --batch` prints, and the event that the mobile apps get.
    if let Some(root) =
        view.get("fields").get("measurement_json").0.filter(|it| it.kind() == JsonType::Object)
    {
        return Content::Record { root, at: "/fields/measurement_json", submitted: false };
    }
    if let Some(text) = view.get("value").get("json_str").text() {
        return Content::Nested { text, syntax: Syntax::Json, submitted: false };
    }
    if let Some(complaint) = api_metadata(view) {
        faults.blame(rule!("ooni.container.api-reply"), &outer, complaint);
        return Content::Nothing;
    }
    match (outer.get("format"), outer.get("content")) {
        (format, Some(content)) if format.is_some() || root.get("test_name").is_none() => {
            envelope(&outer, format.as_ref(), &content, faults)
        }
        (Some(_), None) if root.get("test_runtime").is_none() => {
            let complaint = "has `format` but no `content` or `test_keys`, like the request that opens a report; expected a measurement";
            faults.blame(rule!("ooni.container.not-a-record"), &outer, complaint);
            Content::Nothing
        }
        _ => Content::Record { root, at: "", submitted: false },
    }
}

/// What to say of the API's replies that describe measurements without holding one.
fn api_metadata(reply: View<'_>) -> Option<&'static str> {
    let [results, metadata, anomaly, scores, version] =
        reply.pick(["results", "metadata", "anomaly", "scores", "data_format_version"]);
    if results.is_array() && metadata.is_object() {
        Some(
            "is a page of search results from OONI's API, not a measurement; fetch each result's `measurement_url`",
        )
    } else if (anomaly.exists() || scores.exists()) && !version.exists() {
        Some(
            "is the API's metadata about a measurement; ask for the measurement itself, with `full=true` or from `raw_measurement`",
        )
    } else {
        None
    }
}

fn api_reply<'a>(raw: &Place<'_, 'a>, faults: &mut Faults<'_>) -> Content<'a> {
    match raw.node.text().filter(|text| !text.trim_ascii().is_empty()) {
        Some(text) => Content::Nested { text, syntax: Syntax::Json, submitted: false },
        None => {
            refuse(rule!("ooni.container.api-reply"), raw, "a record as a string of JSON", faults)
        }
    }
}

fn envelope<'a>(
    outer: &Place<'_, 'a>,
    format: Option<&Place<'_, 'a>>,
    content: &Place<'_, 'a>,
    faults: &mut Faults<'_>,
) -> Content<'a> {
    let Some(format) = format else {
        let complaint = "is missing beside `content`";
        faults.missing(rule!("ooni.container.envelope"), outer.node, "format", complaint);
        return Content::Nothing;
    };
    match (format.node.text().as_deref(), content.node.text()) {
        (Some("json"), _) if content.node.kind() == JsonType::Object => {
            Content::Record { root: content.node, at: "/content", submitted: true }
        }
        // Probes from 3.30 on send the record as a string.
        (Some("json"), Some(text)) if text.contains("\"test_") => {
            Content::Nested { text, syntax: Syntax::Json, submitted: true }
        }
        (Some("json"), _) => {
            let expected = "the record, as an object or as a string of JSON";
            refuse(rule!("ooni.container.envelope"), content, expected, faults)
        }
        (Some("yaml"), Some(text)) => {
            Content::Nested { text, syntax: Syntax::Yaml, submitted: true }
        }
        (Some("yaml"), None) => {
            refuse(rule!("ooni.container.envelope"), content, "a string of YAML", faults)
        }
        _ => refuse(rule!("ooni.container.envelope"), format, "`json` or `yaml`", faults),
    }
}

fn refuse<'a>(
    rule: &'static str,
    place: &Place<'_, '_>,
    expected: &str,
    faults: &mut Faults<'_>,
) -> Content<'a> {
    faults.blame(rule, place, &format!("is {}; expected {expected}", describe(place.node, "")));
    Content::Nothing
}
