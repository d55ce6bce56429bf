//! The bars at the top of the page.

use std::collections::BTreeMap;

use indicatif::HumanCount;

use crate::outcome::{Command, Identity, Outcome, Report};
use crate::report::human::shown;
use crate::support::words::count;

pub struct Score {
    pub name: String,
    pub total: String,
    pub shares: Vec<Share>,
}

pub struct Share {
    pub status: String,
    pub count: HumanCount,
    /// In percent of the bar.
    pub start: f64,
    pub width: f64,
}

impl Score {
    pub fn all(report: &Report) -> Vec<Self> {
        if report.command != Command::Check {
            return report.implementations.iter().map(|one| Self::of(report, one)).collect();
        }
        let summary = &report.summary;
        let inputs = [
            ("valid", summary.inputs - summary.invalid - summary.unchecked),
            ("invalid", summary.invalid),
            ("not-checked", summary.unchecked),
            ("skipped", summary.skipped),
        ];
        let findings = [
            ("error", summary.errors),
            ("warning", summary.warnings),
            ("note", summary.notes),
            ("known-failure", summary.known),
        ];
        vec![
            Self::new("Inputs", count(summary.records, "record"), &inputs),
            Self::new("Findings", String::new(), &findings),
        ]
    }

    fn of(report: &Report, identity: &Identity) -> Self {
        let mut outcomes = BTreeMap::<(Outcome, String), u64>::new();
        for case in report.cases().iter().filter(|case| case.implementation == identity.name) {
            let total = outcomes.entry((case.outcome, case.status())).or_default();
            *total = total.saturating_add(case.weight());
        }
        let total = count(outcomes.values().copied().fold(0, u64::saturating_add), "case");
        let counts = Vec::from_iter(outcomes.into_iter().map(|((_, status), n)| (status, n)));
        Self::new(&identity.full_name(), total, &counts)
    }

    fn new(name: &str, total: String, counts: &[(impl ToString, u64)]) -> Self {
        // One failure in a million must still be seen.
        let sum: f64 = counts.iter().map(|(_, count)| *count as f64).sum();
        let size = |count: u64| (count as f64 / sum).max(0.01);
        let counts = Vec::from_iter(counts.iter().filter(|(_, count)| *count > 0));
        let whole: f64 = counts.iter().map(|(_, count)| size(*count)).sum();
        let mut end = 0.0;
        let share = |(status, count): &(_, u64)| {
            let (start, width) = (end, 100.0 * size(*count) / whole);
            end += width;
            Share { status: ToString::to_string(status), count: HumanCount(*count), start, width }
        };
        Self { name: shown(name), total, shares: counts.into_iter().map(share).collect() }
    }
}
