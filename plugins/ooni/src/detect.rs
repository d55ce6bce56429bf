//! Recognises OONI data, broken or not, and leaves other people's JSON and YAML alone.

use conform_sdk::{Detection, text};

use crate::json;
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
    let count = |known: &[&str]| known.iter().filter(|name| names.contains(name)).count();
    let file_name = file_name.to_ascii_lowercase();
    if count(&TELLTALES) > 0
        || count(&HINTS) >= 3
        || names.contains(&"data_format_version") && file_name.ends_with(".json")
    {
        Detection::Content
    } else if EXTENSIONS.iter().any(|extension| file_name.ends_with(extension))
        && !head.contains("\"loggedMessage\"")
    {
        Detection::Name
    } else {
        Detection::No
    }
}

/// The member names at the top of each record or of an envelope's `content`. A schema, a report
/// or a README that only mentions them has them deeper down, or not after a line's opening `{`.
fn json_names(head: &str) -> Vec<&str> {
    let mut records =
        Syntax::Json.split(head.as_bytes()).into_iter().map(|piece| &head[piece.span]).peekable();
    let is_object = |record: &&str| record.trim_start().starts_with('{');
    let is_data = records.peek().is_some_and(is_object);
    // After a bad first line, it takes one-line records, and more of them than other lines.
    let (objects, others): (Vec<_>, Vec<_>) =
        records.partition(|record| is_object(record) && (is_data || !record.contains('\n')));
    if !is_data && objects.len() < others.len() {
        return Vec::new();
    }
    objects.into_iter().flat_map(|record| json::outer_names(record, "content")).collect()
}

/// The keys at the top of each document, in block or flow style.
fn yaml_names(head: &str) -> Vec<&str> {
    let mut names = Vec::new();
    let mut in_flow = false;
    for line in head.lines() {
        let line = line.strip_prefix("--- ").unwrap_or(line);
        in_flow = line.starts_with('{') || (in_flow && line.starts_with(' '));
        let members = line.split(',').take(if in_flow { usize::MAX } else { 1 });
        let members = members
            .map(|member| if in_flow { member.trim_start_matches(['{', ' ']) } else { member });
        names.extend(
            members.filter_map(|member| Some(member.split_once(':')?.0.trim_matches(['"', '\'']))),
        );
    }
    names
}
