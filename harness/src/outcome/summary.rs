//! A report's totals, and the exit code that they mean.

use std::collections::BTreeMap;

use conform_sdk::catalogue::Severity;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::omission::is_zero;
use super::{Case, Input, InputVerdict, Omission, Outcome, Skipped};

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
    /// Skipped files, members, vector files and cases.
    pub skipped: u64,
    /// What is skipped or unsupported, and fails the gate under `--deny`.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub denied: u64,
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
    pub(super) fn add_input(&mut self, input: &Input) {
        self.inputs += 1;
        self.invalid += u64::from(input.verdict == InputVerdict::Invalid);
        self.unchecked += u64::from(input.verdict == InputVerdict::Error);
        add(&mut self.records, input.records);
        for count in &input.counts {
            let total = match count.severity {
                _ if count.known.is_some() => &mut self.known,
                Severity::Error => &mut self.errors,
                Severity::Warning => &mut self.warnings,
                Severity::Note => &mut self.notes,
            };
            add(total, count.count);
        }
    }

    pub(super) fn add_case(&mut self, case: &Case, deny: &[Omission]) {
        add(&mut self.cases, case.weight());
        add(self.outcomes.entry(case.outcome).or_default(), case.weight());
        if case.outcome.is_failure() {
            add(&mut self.errors, case.weight());
        } else if case.outcome == Outcome::KnownFailure {
            add(&mut self.known, case.weight());
        } else if case.is_denied(deny) {
            add(&mut self.denied, case.weight());
        }
    }

    pub(super) fn add_skipped(&mut self, skipped: &Skipped, deny: &[Omission]) {
        add(&mut self.skipped, skipped.weight());
        if deny.contains(&Omission::Skipped) {
            add(&mut self.denied, skipped.deniable());
        }
    }
}

/// The counts of a merged report come from files, so they may be large enough to overflow.
fn add(total: &mut u64, count: u64) {
    *total = total.saturating_add(count);
}
