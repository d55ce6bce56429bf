//! SARIF 2.1.0, for code scanning services and editors.

mod document;

use std::collections::HashMap;
use std::io::Write;
use std::path::{MAIN_SEPARATOR, Path};

use anyhow::Result;
use conform_sdk::catalogue::{Rule, Severity};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::model::{Exit, Outcome, Report};
use super::notice::{Notice, Region};
use document::{self as sarif, Location, Message, Notification};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const NOT_IN_A_PATH: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let mut rules = Vec::from_iter(report.rules.iter().map(described));
    let mut positions: HashMap<_, _> = rules.iter().map(|rule| rule.id).zip(0..).collect();
    let mut results = Vec::new();
    for notice in Notice::all(report) {
        let position = *positions.entry(notice.rule()).or_insert_with(|| {
            rules.push(uncatalogued(&notice));
            rules.len() - 1
        });
        results.push(result(&notice, position));
    }
    let run = sarif::Run {
        tool: sarif::Tool {
            driver: sarif::Driver { name: "conform", version: &report.harness, rules },
        },
        invocations: [sarif::Invocation {
            execution_successful: report.exit() != Exit::NotDone,
            exit_code: report.exit() as u8,
            tool_execution_notifications: notifications(report),
        }],
        column_kind: "unicodeCodePoints",
        results,
        properties: json!({
            "provenance": report.provenance(),
            "suite": report.suite,
            "profiles": report.profiles,
            "summary": report.summary,
        }),
    };
    super::json::write(&sarif::Log { schema: SCHEMA, version: "2.1.0", runs: [run] }, out)
}

fn described(rule: &Rule) -> sarif::Rule<'_> {
    sarif::Rule {
        id: &rule.id,
        short_description: Some(Message::new(&rule.summary)),
        full_description: Some(Message::new(&format!("{} ({})", rule.summary, rule.section))),
        help: Some(Message::new(&rule.fix)),
        default_configuration: Some(sarif::Configuration { level: rule.severity }),
        properties: json!({"section": rule.section, "basis": rule.basis}),
    }
}

fn uncatalogued<'a>(notice: &Notice<'a>) -> sarif::Rule<'a> {
    let summary = match notice {
        Notice::Problem(_) => "The job can be done.",
        Notice::StaleBaseline(_) => "Every entry of the baseline still fails.",
        Notice::Unchecked(_) => "Every input is checked to its end.",
        Notice::Case(case) if case.rules.is_empty() => "A case that names no rule passes.",
        _ => "A rule of a plugin that was not loaded.",
    };
    let short_description = Some(Message::new(summary));
    sarif::Rule { id: notice.rule(), short_description, ..Default::default() }
}

fn result<'a>(notice: &Notice<'a>, rule_index: usize) -> sarif::Result<'a> {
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
            name = Some(case.id.clone());
            properties = json!({
                "implementation": case.implementation,
                "outcome": case.outcome,
                "rules": case.rules,
            });
        }
        _ => {}
    }
    let suppression =
        |reason: &str| sarif::Suppression { kind: "external", justification: reason.into() };
    sarif::Result {
        rule_id: notice.rule(),
        rule_index,
        level: notice.severity(),
        message: Message::new(&message),
        // GitHub refuses a result with no location.
        locations: [location(notice.path().unwrap_or("."), notice.region(), name)],
        occurrence_count: Some(notice.weight()).filter(|weight| *weight > 1),
        suppressions: Vec::from_iter(notice.known().map(suppression)),
        properties,
    }
}

/// Few viewers show these, so whatever fails the run is a result as well.
fn notifications(report: &Report) -> Vec<Notification> {
    let notify = |level, path: Option<&str>, text: &str| Notification {
        level,
        message: Message::new(text),
        locations: Vec::from_iter(path.map(|path| location(path, Region::default(), None))),
    };
    let mut all = Vec::new();
    for notice in Notice::all(report) {
        if matches!(notice, Notice::Problem(_) | Notice::Unchecked(_)) {
            all.push(notify(Severity::Error, notice.path(), &notice.message()));
        }
    }
    let mut note = |path, text: String| all.push(notify(Severity::Note, path, &text));
    for file in &report.skipped {
        note(Some(&file.path), format!("skipped: {}", file.reason));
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
    let region = (region != Region::default()).then_some(sarif::Region {
        start_line: region.line,
        start_column: region.column,
        end_column: region.end_column,
        byte_offset: region.offset,
        byte_length: region.length,
    });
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
    let slashed = path.replace(MAIN_SEPARATOR, "/");
    let encoded = utf8_percent_encode(slashed.trim_start_matches("./"), NOT_IN_A_PATH).to_string();
    match (Path::new(path).is_absolute(), encoded.starts_with('/')) {
        (_, true) => format!("file://{encoded}"),
        // It starts with a drive, whose colon stays.
        (true, false) => format!("file:///{}", encoded.replacen("%3A", ":", 1)),
        (false, false) => encoded,
    }
}
