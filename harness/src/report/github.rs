//! Workflow commands, which GitHub Actions turns into annotations.

use std::io::{self, Write};

use conform_sdk::catalogue::Severity;

use super::human::{self, Page, shown};
use super::notice::Notice;
use crate::outcome::Report;
use crate::support::paths::portable;

pub fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    // GitHub keeps only the first ten annotations of each level.
    let notices = Notice::ranked(Notice::all(report).filter(|notice| notice.known().is_none()));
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
    if let Some(path) = notice.path().filter(|_| notice.is_on_disk()) {
        let region = notice.region();
        properties.push(format!("file={}", property(&portable(path))));
        properties.extend(region.line.map(|line| format!("line={line}")));
        properties.extend(region.column.map(|column| format!("col={column}")));
        properties.extend(region.end_column.map(|column| format!("endColumn={column}")));
    }
    properties.push(format!("title={}", property(notice.rule())));
    properties.join(",")
}

fn property(text: &str) -> String {
    data(&shown(text)).replace(':', "%3A").replace(',', "%2C")
}

/// Line feeds are the only control characters that are left in the text.
fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\n', "%0A")
}
