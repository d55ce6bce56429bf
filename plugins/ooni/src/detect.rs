//! Recognises OONI data, broken or not, and leaves other people's JSON and YAML alone.

use std::collections::HashSet;

use conform_sdk::{Detection, text};

use crate::json::{Document, Node};
use crate::read::Syntax;

/// Member names that hardly any other data has. Real records start with their own mix of them,
/// and a long `test_keys` may hide the rest.
const TELLTALES: [&str; 8] = [
    "probe_asn",
    "probe_cc",
    "probe_ip",
    "test_keys",
    "test_start_time",
    "measurement_start_time",
    "raw_measurement",
    "test_helpers",
];
/// Names that are telling only in company.
const HINTS: [&str; 7] = [
    "data_format_version",
    "software_name",
    "software_version",
    "test_name",
    "test_runtime",
    "test_version",
    "report_id",
];
const EXTENSIONS: [&str; 3] = [".jsonl", ".njson", ".post"];

pub fn detect(head: &[u8], file_name: &str) -> Detection {
    let head = text::decode_lossy(head);
    let names = match Syntax::of(head.as_bytes()) {
        Syntax::Json => json_names(&head),
        Syntax::Yaml => yaml_names(&head),
    };
    let count = |known: &[&str]| known.iter().filter(|name| names.contains(**name)).count();
    let file_name = file_name.to_ascii_lowercase();
    if count(&TELLTALES) > 0 || count(&HINTS) >= 3 || names.contains("data_format_version") {
        Detection::Content
    } else if EXTENSIONS.iter().any(|extension| file_name.ends_with(extension))
        && !head.contains("\"loggedMessage\"")
    {
        Detection::Name
    } else {
        Detection::No
    }
}

/// The member names at the top of each record, and of an envelope's `content`. A schema or a
/// report that only mentions them has them deeper down, and a README has more prose than records.
fn json_names(head: &str) -> HashSet<String> {
    let pieces: Vec<_> = Syntax::Json
        .split(head.as_bytes())
        .into_iter()
        .map(|piece| head[piece.span].trim_start())
        .collect();
    let is_data = pieces.first().is_some_and(|first| first.starts_with('{'));
    // After a bad first line, only records of one line count.
    let records: Vec<_> = pieces
        .iter()
        .filter(|piece| piece.starts_with('{') && (is_data || !piece.contains('\n')))
        .collect();
    let mut names = HashSet::new();
    for record in records.iter().filter(|_| is_data || 2 * records.len() >= pieces.len()) {
        let document = Document::start_of(record);
        let content = document.root().get("content").into_iter().flat_map(Node::members);
        names.extend(
            document.root().members().chain(content).map(|member| member.name().to_owned()),
        );
    }
    names
}

/// The keys at the top of each document, in block or flow style.
fn yaml_names(head: &str) -> HashSet<String> {
    let (mut names, mut in_flow) = (HashSet::new(), false);
    for line in head.lines() {
        let line = line.strip_prefix("--- ").unwrap_or(line);
        in_flow = line.starts_with('{') || (in_flow && line.starts_with(' '));
        for member in line.split(',').take(if in_flow { usize::MAX } else { 1 }) {
            let member = if in_flow { member.trim_start_matches(['{', ' ']) } else { member };
            names.extend(
                member.split_once(':').map(|(name, _)| name.trim_matches(['"', '\'']).to_owned()),
            );
        }
    }
    names
}
