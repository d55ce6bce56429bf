//! Reads a saved JSON report.

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use conform_sdk::catalogue::Severity;
use conform_sdk::text::quote;
use serde::Deserialize;

use crate::outcome::{Command, Input, InputVerdict, Report};
use crate::support::files;

#[derive(Deserialize)]
struct Version {
    schema: u32,
}

pub fn read(path: &Path) -> Result<Report> {
    let text = files::read_text(path)?;
    parse(&text).with_context(|| format!("{} is not a JSON report of conform", path.display()))
}

fn parse(text: &str) -> Result<Report> {
    let Version { schema } = serde_json::from_str(text)?;
    ensure!(schema == Report::SCHEMA, "its schema is {schema}, and this version reads only 1");
    let report: Report = serde_json::from_str(text)?;
    verify(&report)?;
    let (stored, found) = (&report.summary, report.totals());
    ensure!(
        report.revision == 0 || *stored == found,
        "it was changed: its summary (exit code {}, {} inputs, {} cases) does not fit what it lists",
        stored.exit_code,
        stored.inputs,
        stored.cases
    );
    Ok(report)
}

/// Refuses a report that contradicts itself. The totals are recomputed, so it could otherwise add
/// up to a pass.
fn verify(report: &Report) -> Result<()> {
    if let Some(part) = report.shard.as_ref().map(|shard| shard.part) {
        ensure!((1..=part.count).contains(&part.index), "there can be no shard {part}");
    }
    match (report.command, &report.inputs, &report.cases) {
        (Command::Check, Some(inputs), None) => inputs.iter().try_for_each(verify_input),
        (Command::Run | Command::Fuzz, None, Some(_)) => verify_cases(report),
        (Command::Check, ..) => bail!("it must have `inputs` and no `cases`"),
        (Command::Run | Command::Fuzz, ..) => bail!("it must have `cases` and no `inputs`"),
    }
}

fn verify_input(input: &Input) -> Result<()> {
    let counts = input.counts.iter().filter(|count| count.count > 0);
    let counted: HashSet<_> = counts.map(|count| (&count.rule, count.severity)).collect();
    let is_counted = input.findings.iter().all(|one| counted.contains(&(&one.rule, one.severity)));
    let has_errors = counted.iter().any(|(_, severity)| *severity == Severity::Error);
    let fits_verdict = input.verdict != InputVerdict::Invalid || has_errors;
    ensure!(
        is_counted && fits_verdict,
        "the counts of {} do not fit its verdict or its findings",
        quote(&input.path)
    );
    Ok(())
}

fn verify_cases(report: &Report) -> Result<()> {
    let names: HashSet<_> = report.implementations.iter().map(|identity| &identity.name).collect();
    ensure!(!names.is_empty() || !report.problems.is_empty(), "it names no implementation");
    ensure!(names.len() == report.implementations.len(), "it names an implementation twice");
    for case in report.cases() {
        let id = || quote(&case.id);
        ensure!(names.contains(&case.implementation), "{} is of an unknown implementation", id());
        ensure!(case.weight() > 0, "{} has a count of 0", id());
    }
    Ok(())
}
