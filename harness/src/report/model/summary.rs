//! A report's totals, and the exit code that they mean.

use std::collections::BTreeMap;

use conform_sdk::catalogue::Severity;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{InputVerdict, Outcome, Report};

/// Exact totals, however few findings are listed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Summary {
    /// Findings that are errors, or cases that failed; neither counts what a baseline lists.
    pub errors: u64,
    pub warnings: u64,
    pub notes: u64,
    /// Findings or cases that a baseline lists.
    pub known: u64,
    pub inputs: u64,
    /// Inputs whose verdict is `invalid`.
    pub invalid: u64,
    /// Inputs whose verdict is `error`.
    pub unchecked: u64,
    pub skipped: u64,
    pub records: u64,
    pub cases: u64,
    /// Cases by outcome.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub outcomes: BTreeMap<Outcome, u64>,
    /// 0 conforms, 1 deviations found, 2 the job could not be done.
    pub exit_code: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Conforms = 0,
    Deviates = 1,
    NotDone = 2,
}

impl Summary {
    pub(super) fn of(report: &Report) -> Self {
        let mut summary = Self { skipped: report.skipped.len() as u64, ..Self::default() };
        for input in report.inputs() {
            summary.inputs += 1;
            summary.invalid += u64::from(input.verdict == InputVerdict::Invalid);
            summary.unchecked += u64::from(input.verdict == InputVerdict::Error);
            add(&mut summary.records, input.records);
            for count in &input.counts {
                let total = match count.severity {
                    _ if count.known.is_some() => &mut summary.known,
                    Severity::Error => &mut summary.errors,
                    Severity::Warning => &mut summary.warnings,
                    Severity::Note => &mut summary.notes,
                };
                add(total, count.count);
            }
        }
        for case in report.cases() {
            add(&mut summary.cases, case.weight());
            add(summary.outcomes.entry(case.outcome).or_default(), case.weight());
            if case.outcome.is_failure() {
                add(&mut summary.errors, case.weight());
            } else if case.outcome == Outcome::KnownFailure {
                add(&mut summary.known, case.weight());
            }
        }
        summary.exit_code = summary.exit_of(report) as u8;
        summary
    }

    fn exit_of(&self, report: &Report) -> Exit {
        if self.unchecked > 0 || !report.problems.is_empty() {
            Exit::NotDone
        } else if self.errors > 0 || !report.stale_baseline.is_empty() {
            Exit::Deviates
        } else {
            Exit::Conforms
        }
    }
}

impl Report {
    pub fn exit(&self) -> Exit {
        self.summary.exit_of(self)
    }
}

/// The counts of a merged report come from files.
fn add(total: &mut u64, count: u64) {
    *total = total.saturating_add(count);
}
