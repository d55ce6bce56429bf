//! Counts what a campaign's inputs covered, so that its report can say what a pass is worth.

use std::collections::BTreeSet;

use anyhow::Result;
use conform_sdk::catalogue::{Rule, RuleKind, Severity, Verdict};

use super::{Target, Trial};
use crate::outcome::{Reach, Sites};

#[derive(Default)]
pub struct Reached {
    valid: u64,
    invalid: u64,
    alone: BTreeSet<String>,
    with_others: BTreeSet<String>,
    sites: BTreeSet<String>,
}

impl Reached {
    /// Takes a trial that was answered, rightly or not.
    pub fn note(&mut self, trial: &Trial<'_>) {
        match trial.case.expect.verdict {
            Verdict::Valid => self.valid += 1,
            _ => self.invalid += 1,
        }
        self.sites.extend(trial.sites.iter().cloned());
        let broken = if trial.errors.len() == 1 { &mut self.alone } else { &mut self.with_others };
        for rule in &trial.errors {
            if !broken.contains(rule) {
                broken.insert(rule.clone());
            }
        }
    }

    pub fn rules_broken_alone(&self) -> u64 {
        self.alone.len() as u64
    }

    /// Sorts the rules that an implementation must enforce by how they were broken.
    pub fn report(&self, target: &Target<'_>, implementation: String) -> Result<Reach> {
        let mut reach =
            Reach { implementation, valid: self.valid, invalid: self.invalid, ..Reach::default() };
        let is_binding = |rule: &&Rule| {
            rule.kind == RuleKind::Input
                && rule.severity_under(target.profile) == Some(Severity::Error)
                && rule.verdict != Some(Verdict::Either)
        };
        let broken = self.alone.iter().chain(&self.with_others).map(String::as_str);
        let rules = target.plugin.rules()?.all_with(broken);
        for Rule { id, .. } in rules.into_iter().filter(is_binding) {
            let list = match (self.alone.contains(id), self.with_others.contains(id)) {
                (true, _) => &mut reach.broken_alone,
                (false, true) => &mut reach.broken_with_others,
                (false, false) => &mut reach.never_broken,
            };
            list.insert(id.clone());
        }
        let plan = target.plan()?;
        let missed = |sites: &[String]| {
            sites.iter().filter(|it| !self.sites.contains(*it)).cloned().collect()
        };
        reach.sites = (!plan.shown.is_empty() || !plan.not_shown.is_empty()).then(|| Sites {
            count: (plan.shown.len() + plan.not_shown.len()) as u64,
            not_reached: missed(&plan.shown),
            never_alone: missed(&plan.not_shown),
            planned_cases: plan.samples.len() as u64,
        });
        Ok(reach)
    }
}
