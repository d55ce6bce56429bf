//! Workflow commands, which GitHub Actions turns into annotations.

use std::cmp::Reverse;
use std::io::{self, Write};

use conform_sdk::catalogue::Severity;

use super::human::{self, Page, shown};
use super::model::Report;
use super::notice::Notice;

pub fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut notices = Vec::from_iter(Notice::all(report).filter(|notice| notice.known().is_none()));
    // GitHub keeps only a step's first few annotations.
    notices.sort_by_key(|notice| Reverse(notice.severity()));
    for notice in &notices {
        let command = match notice.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "notice",
        };
        writeln!(out, "::{command} {}::{}", properties(notice), data(&notice.in_full(report)?))?;
    }
    human::conclusion(&mut Page::new(out, false), report)
}

fn properties(notice: &Notice<'_>) -> String {
    let mut properties = Vec::new();
    if let Some(path) = notice.path().filter(|_| is_on_disk(notice)) {
        let region = notice.region();
        properties.push(format!("file={}", property(path.trim_start_matches("./"))));
        properties.extend(region.line.map(|line| format!("line={line}")));
        properties.extend(region.column.map(|column| format!("col={column}")));
        properties.extend(region.end_column.map(|column| format!("endColumn={column}")));
    }
    properties.push(format!("title={}", property(notice.rule())));
    properties.join(",")
}

fn is_on_disk(notice: &Notice<'_>) -> bool {
    match notice {
        Notice::Case(case) => {
            case.failure.iter().flat_map(|failure| &failure.source).all(|source| !source.embedded)
        }
        _ => notice.path() != Some("-"),
    }
}

fn property(text: &str) -> String {
    data(&shown(text)).replace(':', "%3A").replace(',', "%2C")
}

/// Line feeds are the only control characters that are left in the text.
fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\n', "%0A")
}
