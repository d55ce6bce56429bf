//! What a job left out, for the human report and for every report's totals.

use std::collections::BTreeMap;
use std::io;

use indicatif::HumanCount;

use super::page::{Page, Tone};
use crate::outcome::{Command, Omission, Report, Skipped, SkippedKind};
use crate::support::words::count;

/// Past this many, they are not all named.
const FEW: usize = 20;

pub fn write(page: &mut Page<'_>, report: &Report, verbose: bool) -> io::Result<()> {
    let limit = if verbose { usize::MAX } else { FEW };
    // The user chose the cases to skip, and needs no list of them.
    let entries = report.skipped.iter().filter(|entry| verbose || entry.kind != SkippedKind::Case);
    let mut skipped = Vec::from_iter(entries.flat_map(Skipped::items));
    skipped.sort_by_key(|(.., is_exempt)| *is_exempt);
    for (name, reason, is_exempt) in skipped.iter().take(limit) {
        let is_denied = !is_exempt && report.deny.contains(&Omission::Skipped);
        let (word, rest) =
            if is_denied { (Tone::Error, Tone::Plain) } else { (Tone::Faint, Tone::Faint) };
        page.line(&[(word, "skipped"), (rest, &format!(" {name}: {reason}"))])?;
    }
    page.more(skipped.len().saturating_sub(limit), "skipped file")?;

    let denied = Vec::from_iter(
        report.cases().iter().filter(|case| case.is_denied(&report.deny) && !verbose),
    );
    for case in denied.iter().take(limit) {
        let reason = case.message.as_deref().unwrap_or("it declines these inputs");
        page.line(&[
            (Tone::Error, "unsupported "),
            (Tone::Strong, &case.id),
            (Tone::Plain, &format!(": {reason}")),
        ])?;
    }
    page.more(denied.len().saturating_sub(limit), "unsupported case")
}

/// The end of the totals, such as `; 2 files skipped`. Empty if nothing was left out.
pub fn totals(report: &Report) -> String {
    let mut by_kind = BTreeMap::<_, u64>::new();
    for entry in &report.skipped {
        let total = by_kind.entry(entry.kind).or_default();
        *total = total.saturating_add(entry.weight());
    }
    let skipped =
        Vec::from_iter(by_kind.into_iter().map(|(kind, total)| count(total, kind.noun())));
    let mut parts =
        Vec::from_iter((!skipped.is_empty()).then(|| skipped.join(" and ") + " skipped"));
    let not_run = report.cases().iter().filter(|case| case.is_not_run()).count() as u64;
    parts.extend(
        (not_run > 0).then(|| format!("{} of the unsupported not run", HumanCount(not_run))),
    );
    let left_out = if report.command == Command::Check { "excluded" } else { "not selected" };
    parts.extend(
        (report.excluded > 0).then(|| format!("{} {left_out}", HumanCount(report.excluded))),
    );
    parts.extend(
        (report.summary.denied > 0)
            .then(|| format!("{} not allowed by --deny", HumanCount(report.summary.denied))),
    );
    parts.extend(report.stopped_early.then(|| "stopped at the first failure".into()));
    parts.iter().map(|part| format!("; {part}")).collect()
}
