//! Recognises OONI data, broken or not, and leaves other people's JSON and YAML alone.

use std::collections::HashSet;

use conform_json::FlawKind;
use conform_sdk::{Detection, text};

use crate::json::{Document, Node, View};
use crate::read::Syntax;

/// Member names that hardly any other data has. Real records start with their own mix of them,
/// and a long `test_keys` may hide the rest.
const OONI_ONLY_NAMES: [&str; 9] = [
    "data_format_version",
    "probe_asn",
    "probe_cc",
    "probe_ip",
    "test_keys",
    "test_start_time",
    "measurement_start_time",
    "raw_measurement",
    "test_helpers",
];
/// Names that other data has too. It takes three of them.
const GENERIC_NAMES: [&str; 6] =
    ["software_name", "software_version", "test_name", "test_runtime", "test_version", "report_id"];
/// What may come before any of those.
const FIRST_MEMBERS: [&str; 7] =
    ["annotations", "backend_version", "bucket_date", "content", "format", "id", "input"];
const EXTENSIONS: [&str; 3] = [".jsonl", ".njson", ".post"];

pub fn detect(head: &[u8], file_name: &str) -> Detection {
    let head = text::decode_lossy(head);
    let names = match Syntax::of(head.as_bytes()) {
        Syntax::Json => json_names(&head),
        Syntax::Yaml => yaml_names(&head),
    };
    let count = |known: &[&str]| known.iter().filter(|name| names.contains(**name)).count();
    let file_name = file_name.to_ascii_lowercase();
    // Most `.json` files are something else, so one is claimed only if it is too broken to tell.
    let is_ours_by_name = EXTENSIONS.iter().any(|extension| file_name.ends_with(extension))
        || (file_name.ends_with(".json") && (is_cut_early(&head) || is_not_json(&head)));
    if count(&OONI_ONLY_NAMES) > 0 || count(&GENERIC_NAMES) >= 3 {
        Detection::Content
    } else if is_ours_by_name && !head.contains("\"loggedMessage\"") {
        Detection::Name
    } else {
        Detection::No
    }
}

/// The member names at the top of each record. A schema or a report that only mentions them has
/// them deeper down, and a README has more prose than records.
fn json_names(head: &str) -> HashSet<String> {
    let pieces = Syntax::Json.split(head.as_bytes());
    let pieces: Vec<_> = pieces.into_iter().map(|piece| head[piece.span].trim_start()).collect();
    let is_data = pieces
        .first()
        .is_some_and(|first| first.trim_start_matches(['[', ' ', '\r', '\n']).starts_with('{'));
    // After a bad first line, only records of one line count.
    let records: Vec<_> = pieces
        .iter()
        .filter(|piece| is_data || (piece.starts_with('{') && !piece.contains('\n')))
        .collect();
    if 2 * records.len() < pieces.len() {
        return HashSet::new();
    }
    records.into_iter().flat_map(|record| record_names(record)).collect()
}

fn record_names(text: &str) -> Vec<String> {
    let (document, fault) = Document::start_of(text);
    let root = document.root();
    let view = View::from(root);
    let inner = [
        view.get("content"),
        view.first(),
        view.get("fields").get("measurement_json"),
        view.get("results").first(),
    ];
    let wrapped = inner.into_iter().find_map(|it| it.0);
    let members = root.members().chain(wrapped.into_iter().flat_map(Node::members));
    let mut names: Vec<_> = members.map(|member| member.name().to_owned()).collect();
    // A record inside a string may be cut off with the head, so its names are searched for.
    if root.get("format").is_some()
        || root.get("content").is_some()
        || view.get("key").is("measurement")
    {
        let quoted =
            OONI_ONLY_NAMES.into_iter().filter(|name| text.contains(&format!("\\\"{name}\\\":")));
        names.extend(quoted.map(Into::into));
    }
    // Past a fault of syntax there is no telling how deep a name lies.
    if fault.is_some_and(|kind| kind != FlawKind::Truncated) {
        let mentioned =
            OONI_ONLY_NAMES.into_iter().filter(|name| text.contains(&format!("\"{name}\":")));
        names.extend(mentioned.map(Into::into));
    }
    names
}

/// Whether the text is a truncated object whose members so far could be the start of a record.
fn is_cut_early(head: &str) -> bool {
    let (document, fault) = Document::start_of(head);
    let is_usual = |member: Node<'_>| FIRST_MEMBERS.contains(&member.name());
    head.trim_start().starts_with('{')
        && fault == Some(FlawKind::Truncated)
        && document.root().members().all(is_usual)
}

/// Whether the text is empty, or starts as neither JSON nor a comment does.
fn is_not_json(head: &str) -> bool {
    let head = head.trim_start();
    let starts_value = head.starts_with(|c: char| c.is_ascii_digit() || "{[\"-/".contains(c));
    !starts_value && !["null", "true", "false"].contains(&head.trim_end())
}

/// The keys at the top of each document, in block or flow style.
fn yaml_names(head: &str) -> HashSet<String> {
    let (mut names, mut in_flow) = (HashSet::new(), false);
    for line in head.split(['\r', '\n']).filter(|line| !line.is_empty()) {
        let line = line.strip_prefix("--- ").unwrap_or(line);
        in_flow = line.starts_with('{') || (in_flow && line.starts_with(' '));
        for member in line.split(',').take(if in_flow { usize::MAX } else { 1 }) {
            let member = if in_flow { member.trim_start_matches(['{', ' ']) } else { member };
            let name = member.split_once(':').map(|(name, _)| name.trim_matches(['"', '\'']));
            names.extend(name.map(String::from));
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECORD: &str = r#"{"annotations":{},"probe_cc":"NL","test_keys":{}}"#;

    #[test]
    fn claims_broken_records() {
        let wide: Vec<_> = RECORD.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(detect(&wide, ""), Detection::Content);
        for head in [
            &RECORD[..30],
            &format!("Traceback: oops\n{RECORD}\n"),
            &format!(r#"{{"format":"json","content":{RECORD}}}"#),
            &format!("[{RECORD}]"),
            "{\n  \"annotations\": {,},\n  \"probe_cc\": \"NL\",\n  \"test_keys\": {}\n}",
            r#"{"annotations":{"a":NaN},"probe_cc":"NL","test_keys":{}}"#,
            "# Report\n---\n{probe_asn: null,\n  start_time: 1.0}\n",
            "# Report\r---\roptions: []\rprobe_cc: nl\r",
            "software_name: a\nsoftware_version: b\ntest_name: c\n",
        ] {
            assert_eq!(detect(head.as_bytes(), "a.json"), Detection::Content, "{head}");
        }
        assert_eq!(detect(b"", "a.JSONL"), Detection::Name);
        for ruined in [&b"{\"annot"[..], b"", b"\0\0\0", b"<html>502 Bad Gateway"] {
            assert_eq!(detect(ruined, "a.json"), Detection::Name);
        }
    }

    #[test]
    fn leaves_other_files_alone() {
        for (head, name) in [
            (r#"{"name":"app","version":"1.0.0"}"#, "package.json"),
            ("{\n  // A comment\n  \"compilerOptions\": {}\n}", "tsconfig.json"),
            (r#"{"properties":{"probe_cc":{},"test_keys":{}}}"#, "base.schema.json"),
            (&format!("# OONI\n\nA record:\n\n```\n{RECORD}\n```\n"), "README.md"),
            (&format!("version: 1\nbases:\n  a:\n    text: |\n      {RECORD}\n"), "vectors.yaml"),
            (r#"{"loggedMessage":{}}"#, "session.jsonl"),
        ] {
            assert_eq!(detect(head.as_bytes(), name), Detection::No, "{name}");
        }
    }
}
