//! The body of a `check` report.

use std::collections::HashMap;
use std::io;

use conform_sdk::catalogue::Severity;

use super::overview;
use super::page::{Page, Tone};
use super::snippet::diagnostic;
use crate::outcome::{Input, InputVerdict, Report};
use crate::support::words::count;

/// Past this many findings, the report is a summary with examples.
const FEW_FINDINGS: u64 = 20;
const EXAMPLES_OF_AN_ERROR: usize = 3;
/// Past this many, groups and inputs are not all named.
const FEW_FILES: usize = 20;

pub fn write(page: &mut Page<'_>, report: &Report, verbose: bool) -> io::Result<()> {
    let summary = &report.summary;
    let is_long =
        [summary.errors, summary.warnings, summary.notes].into_iter().fold(0, u64::saturating_add)
            > FEW_FINDINGS;
    findings(page, report, is_long && !verbose)?;
    if is_long {
        overview::by_rule(report).write(page)?;
    }
    let limit = if verbose { usize::MAX } else { FEW_FILES };
    let mut groups = overview::by_group(report);
    let hidden = groups.rows.len().saturating_sub(limit);
    groups.rows.truncate(limit);
    groups.write(page)?;
    page.more(hidden, "group")?;

    verdicts(page, report, limit)
}

/// Shows every listed finding in order, or only examples. Examples end with the errors, where a
/// reader looks first.
fn findings(page: &mut Page<'_>, report: &Report, only_examples: bool) -> io::Result<()> {
    let (mut met, mut shown) = (HashMap::<&str, usize>::new(), Vec::new());
    for input in report.inputs() {
        for finding in input.findings.iter().filter(|found| input.known(&found.rule).is_none()) {
            let met = met.entry(&finding.rule).or_default();
            *met += 1;
            let examples =
                if finding.severity == Severity::Error { EXAMPLES_OF_AN_ERROR } else { 1 };
            if *met <= examples || !only_examples {
                // A rule's summary and fix are shown only with its first finding.
                shown.push((input, finding, report.rule(&finding.rule).filter(|_| *met == 1)));
            }
        }
    }
    if only_examples {
        shown.sort_by_key(|(_, finding, _)| (finding.severity, &finding.rule));
    }
    shown
        .into_iter()
        .try_for_each(|(input, finding, rule)| diagnostic(page, &input.path, finding, rule))
}

/// A line for each input. If there are many, only for those that did not pass or that have facts.
fn verdicts(page: &mut Page<'_>, report: &Report, limit: usize) -> io::Result<()> {
    let is_few = report.inputs().len() <= limit;
    let (mut faulty, mut with_facts) = (0, 0);
    for input in report.inputs() {
        let seen = match input.verdict {
            InputVerdict::Valid if input.facts.is_empty() && !is_few => continue,
            InputVerdict::Valid => &mut with_facts,
            InputVerdict::Invalid | InputVerdict::Error => &mut faulty,
        };
        *seen += 1;
        if *seen <= limit || input.verdict == InputVerdict::Error {
            verdict(page, input)?;
        }
    }
    page.more(faulty.max(with_facts).saturating_sub(limit), "input")
}

fn verdict(page: &mut Page<'_>, input: &Input) -> io::Result<()> {
    let (tone, word) = match input.verdict {
        InputVerdict::Valid => (Tone::Good, "valid"),
        InputVerdict::Invalid => (Tone::Error, "invalid"),
        InputVerdict::Error => (Tone::Error, "error"),
    };
    let mut parts = Vec::from_iter(input.format.clone());
    parts.extend(input.members.map(|members| count(members, "member")));
    parts.extend((input.records > 1).then(|| count(input.records, "record")));
    let kind = if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) };
    let error = input.error.as_ref().map(|error| format!(": {error}")).unwrap_or_default();
    page.line(&[(tone, word), (Tone::Plain, &format!(" {}{kind}{error}", input.path))])?;
    input.facts.iter().try_for_each(|fact| page.text(&format!("  {}: {}", fact.name, fact.text)))
}

pub fn totals(report: &Report) -> String {
    let summary = &report.summary;
    let mut parts = vec![count(summary.errors, "error"), count(summary.warnings, "warning")];
    parts.extend((summary.notes > 0).then(|| count(summary.notes, "note")));
    parts.extend((summary.known > 0).then(|| count(summary.known, "known finding")));
    let mut totals = format!("{} in {}", parts.join(", "), count(summary.inputs, "input"));
    if summary.unchecked > 0 {
        totals += &format!(", {} not checked to the end", summary.unchecked);
    }
    totals
}
