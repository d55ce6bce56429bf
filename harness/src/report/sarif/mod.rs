//! SARIF 2.1.0, for code scanning services and editors.

mod document;

use std::collections::HashMap;
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use conform_sdk::catalogue::{Rule, Severity};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::notice::{Notice, Region};
use crate::outcome::{Exit, Outcome, Report, SkippedKind};
use crate::support::digest::Digest;
use crate::support::paths::portable;
use crate::support::words::{count, without_indices, without_numbers};
use document::{self as sarif, Location, Message, Notification};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// GitHub refuses a run with more.
const MOST_RESULTS: usize = 25_000;
const NOT_IN_A_PATH: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let mut rules = Vec::from_iter(report.rules.iter().map(described));
    let mut positions: HashMap<_, _> = rules.iter().map(|rule| rule.id).zip(0..).collect();
    let mut results = Vec::new();
    // GitHub ignores `suppressions`, and would open an alert for each known failure.
    let mut notices = Vec::from_iter(Notice::all(report).filter(|notice| notice.known().is_none()));
    let left_out = notices.len().saturating_sub(MOST_RESULTS);
    if left_out > 0 {
        notices = Notice::ranked(notices);
        notices.truncate(MOST_RESULTS);
    }
    let mut met = HashMap::<String, u64>::new();
    for notice in &notices {
        let position = *positions.entry(notice.rule()).or_insert_with(|| {
            rules.push(uncatalogued(notice));
            rules.len() - 1
        });
        let subject = fingerprint(notice);
        let turn = met.entry(subject.clone()).or_default();
        *turn += 1;
        results.push(result(report, notice, position, format!("{subject}:{turn}")));
    }
    let run = sarif::Run {
        tool: sarif::Tool {
            driver: sarif::Driver { name: "conform", version: &report.harness, rules },
        },
        invocations: [sarif::Invocation {
            execution_successful: report.exit() != Exit::NotDone,
            exit_code: report.exit() as u8,
            tool_execution_notifications: notifications(report, left_out),
        }],
        column_kind: "unicodeCodePoints",
        results,
        properties: json!({
            "provenance": report.provenance(),
            "suite": report.suite,
            "profiles": report.profiles,
            "summary": report.summary,
            "totals": super::human::totals(report),
        }),
    };
    super::json::write(&sarif::Log { schema: SCHEMA, version: "2.1.0", runs: [run] }, out)
}

fn described(rule: &Rule) -> sarif::Rule<'_> {
    sarif::Rule {
        id: &rule.id,
        short_description: Some(Message::new(&rule.summary)),
        full_description: Some(Message::new(&format!("{} ({})", rule.summary, rule.citation()))),
        help: Some(Message::new(&rule.fix)),
        help_uri: rule.link(),
        default_configuration: Some(sarif::Configuration { level: rule.severity }),
        properties: json!({"section": rule.section, "clause": rule.clause, "basis": rule.basis}),
    }
}

fn uncatalogued<'a>(notice: &Notice<'a>) -> sarif::Rule<'a> {
    let (summary, help) = match notice {
        Notice::Problem(_) => {
            ("The job can be done.", "Fix the cause that the message names, and run the job again.")
        }
        Notice::StaleBaseline(_) => (
            "The baseline still fits the results.",
            "Undo the change, or accept it with --update-baseline.",
        ),
        Notice::Caveat(_) => {
            ("The job ran as it was meant to.", "Check that what the message states is intended.")
        }
        Notice::Skipped(_) => {
            ("No file is skipped.", "Repair the file, or leave it out with --exclude.")
        }
        Notice::Unsupported(_) => (
            "Every selected case gets a verdict.",
            "Support the case, or leave it out with --op or --skip.",
        ),
        Notice::Unchecked(_) => (
            "Every input is checked to its end.",
            "Fix the cause that the message names, or leave the file out with --exclude.",
        ),
        Notice::Case(case) if case.rules.is_empty() => (
            "A case that names no rule passes.",
            "Run the case alone with --filter to see what is expected.",
        ),
        _ if notice.rule().starts_with("conform.") => {
            ("Data is saved as its producer wrote it.", "Undo the change that the message names.")
        }
        _ => (
            "A rule of a plugin that was not loaded.",
            "Load the plugin with --plugin to see the rule.",
        ),
    };
    sarif::Rule {
        id: notice.rule(),
        short_description: Some(Message::new(summary)),
        full_description: Some(Message::new(summary)),
        help: Some(Message::new(help)),
        ..Default::default()
    }
}

/// What a notice is about, without its position, so that an alert stays the same one when lines move.
fn fingerprint(notice: &Notice<'_>) -> String {
    let mut digest = Digest::default();
    digest.add(notice.rule());
    match notice {
        Notice::Case(case) | Notice::Unsupported(case) => {
            digest.add(&case.id).add(&case.implementation)
        }
        Notice::Finding(input, finding) => digest
            .add(portable(&input.path))
            .add(finding.member.as_deref().unwrap_or_default())
            .add(without_indices(finding.pointer.as_deref().unwrap_or_default()))
            .add(without_numbers(&finding.message)),
        _ => digest
            .add(portable(notice.path().unwrap_or_default()))
            .add(without_numbers(&notice.message())),
    };
    digest.short()
}

/// A service shows a result only in a file of the repository. What has no such file is placed at
/// the implementation's script, or at the configuration or baseline.
fn place(report: &Report, notice: &Notice<'_>, name: Option<String>) -> Location {
    if let Some(path) = notice.path().filter(|_| notice.is_on_disk()) {
        return location(path, notice.region(), name);
    }
    let script = match notice {
        Notice::Case(case) | Notice::Unsupported(case) => report.scripts.get(&case.implementation),
        _ => None,
    };
    location(
        script.or(report.gate_file.as_ref()).map_or(".", String::as_str),
        Region::default(),
        name,
    )
}

fn result<'a>(
    report: &Report,
    notice: &Notice<'a>,
    rule_index: usize,
    fingerprint: String,
) -> sarif::Result<'a> {
    let mut message = notice.message();
    let (mut name, mut properties) = (None, Value::Null);
    match notice {
        Notice::Finding(input, finding) => {
            if finding.member.is_some() {
                message = format!("{}: {message}", finding.place(&input.path));
            }
            name = finding.pointer.clone().filter(|pointer| !pointer.is_empty());
            properties = finding.group.as_ref().map(|group| json!({"group": group})).into();
        }
        Notice::Case(case) => {
            if let Some(failure) = &case.failure {
                message += &format!("; expected {}, found {}", failure.expected, failure.actual);
            }
            if let Some(source) = case
                .failure
                .iter()
                .find_map(|failure| failure.source.as_ref().filter(|source| source.embedded))
            {
                message += &format!("; the vector is {}", source.pointer(case));
            }
            name = Some(case.id.clone());
            properties = json!({
                "implementation": case.implementation,
                "outcome": case.outcome,
                "rules": case.rules,
            });
        }
        _ => {}
    }
    sarif::Result {
        rule_id: notice.rule(),
        rule_index,
        level: notice.severity(),
        message: Message::new(&message),
        // GitHub refuses a result with no location.
        locations: [place(report, notice, name)],
        occurrence_count: Some(notice.weight()).filter(|weight| *weight > 1),
        partial_fingerprints: json!({"primaryLocationLineHash": fingerprint}),
        suppressions: [],
        properties,
    }
}

/// The job's notifications. Few viewers show these, so whatever fails the run is also a result.
fn notifications(report: &Report, left_out: usize) -> Vec<Notification> {
    let notify = |level, path: Option<&str>, text: &str| Notification {
        level,
        message: Message::new(text),
        locations: Vec::from_iter(path.map(|path| location(path, Region::default(), None))),
    };
    let mut all = Vec::new();
    for notice in Notice::all(report) {
        if matches!(notice, Notice::Problem(_) | Notice::Unchecked(_)) {
            all.push(notify(Severity::Error, notice.path(), &notice.message()));
        } else if let Some(reason) = notice.known() {
            let text = format!(
                "known failure of {}: {}; the baseline says: {reason}",
                notice.rule(),
                notice.message()
            );
            all.push(notify(Severity::Note, notice.path().filter(|_| notice.is_on_disk()), &text));
        }
    }
    if left_out > 0 {
        let text = format!(
            "{} left out, since GitHub takes at most {MOST_RESULTS}",
            count(left_out as u64, "result")
        );
        all.push(notify(Severity::Warning, None, &text));
    }
    let mut note = |path, text: String| all.push(notify(Severity::Note, path, &text));
    for entry in &report.skipped {
        let path = Some(&*entry.path).filter(|_| entry.kind != SkippedKind::Case);
        for (name, reason, _) in entry.items() {
            let name = if path == Some(&name) { String::new() } else { format!(" {name}") };
            note(path, format!("skipped{name}: {reason}"));
        }
    }
    for input in report.inputs() {
        for fact in &input.facts {
            note(Some(&input.path), format!("{}: {}", fact.name, fact.text));
        }
    }
    for case in report.cases().iter().filter(|case| case.outcome == Outcome::Unsupported) {
        let reason = case.message.as_deref().unwrap_or_default();
        note(None, format!("unsupported {} ({}): {reason}", case.id, case.implementation));
    }
    all
}

fn location(path: &str, region: Region, name: Option<String>) -> Location {
    let region = sarif::Region {
        // GitHub wants a line for every result, even in a binary file.
        start_line: region.line.unwrap_or(1),
        start_column: region.column,
        end_column: region.end_column,
        byte_offset: region.offset,
        byte_length: region.length,
    };
    let logical = name.map(|fully_qualified_name| sarif::LogicalLocation { fully_qualified_name });
    Location {
        physical_location: sarif::PhysicalLocation {
            artifact_location: sarif::ArtifactLocation { uri: uri(path) },
            region,
        },
        logical_locations: Vec::from_iter(logical),
    }
}

/// A relative path stays relative, since that is how a service finds a file in a repository.
fn uri(path: &str) -> String {
    let encoded = utf8_percent_encode(&portable(path), NOT_IN_A_PATH).to_string();
    match (Path::new(path).is_absolute(), encoded.starts_with('/')) {
        (_, true) => format!("file://{encoded}"),
        // It starts with a drive, whose colon stays.
        (true, false) => format!("file:///{}", encoded.replacen("%3A", ":", 1)),
        (false, false) => encoded,
    }
}
