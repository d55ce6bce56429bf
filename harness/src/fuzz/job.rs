//! A whole `fuzz` job: a campaign for each implementation, and what a baseline adds to it.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::campaign::{Budget, CAUSE_LIMIT, Campaign};
use super::pins::{Records, Replayed};
use super::{Schedule, Target};
use crate::case::Subject;
use crate::gate::{Baseline, FuzzRecord};
use crate::outcome::{Case, Omission, Outcome, Report};
use crate::support::interrupt;
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::vectors::Suite;

pub struct Job<'a> {
    pub target: &'a Target<'a>,
    pub suite: &'a Suite<'a>,
    /// The user's files, to be mutated.
    pub paths: &'a [PathBuf],
    /// The selected ops, whether or not an implementation takes them.
    pub ops: Vec<&'a str>,
    pub seed: u64,
    pub budget: Budget,
    pub shard: Shard,
    pub out: Option<&'a Path>,
    pub fail_fast: bool,
    pub baseline: &'a Baseline,
    pub threads: &'a Threads,
}

impl Job<'_> {
    /// Fills in the report, and returns the records that a baseline update would store.
    pub fn run(&self, subjects: &[Subject<'_>], report: &mut Report) -> Result<Vec<FuzzRecord>> {
        let mut records = Vec::new();
        for (number, &subject) in (1..).zip(subjects) {
            let mut identity = subject.identity();
            identity.formats.clear();
            // Two implementations may fail in the same way, under the same file name.
            let out = self.out.map(|out| match subjects.len() {
                1 => out.into(),
                _ => out.join(folder_name(number, &identity.name)),
            });
            report.add_implementation(identity);
            if !report.stopped_early && !interrupt::requested() {
                records.extend(self.run_on(subject, out, report)?);
            }
        }
        Ok(records)
    }

    fn run_on(
        &self,
        subject: Subject<'_>,
        out: Option<PathBuf>,
        report: &mut Report,
    ) -> Result<Vec<FuzzRecord>> {
        let Self { target, suite, baseline, threads, .. } = *self;
        let (name, ops) = (subject.identity().name, self.ops_of(subject)?);
        let mut schedule = Schedule::new(target, &ops, self.seed)?;
        schedule.seeds.add_vectors(suite.entries());
        schedule.seeds.add_files(self.paths)?;

        let records = baseline.fuzz_records((target.plugin.name(), target.profile), &name);
        let known_causes = &baseline.fuzz_causes(&name);
        let is_recorded = !records.is_empty() && !known_causes.is_empty();
        let pins = Records { target, suite, subject, ops: &self.ops, records, threads };
        let replayed = if baseline.is_updated() {
            Replayed::default()
        } else {
            pins.replay(self.seed, report)?
        };
        let is_known = &baseline.fuzz_lists(name.clone());
        let has_unchanged_record =
            |id: &str| is_recorded && replayed.unchanged_record_length(id).is_some();
        let campaign = Campaign {
            target,
            schedule: &schedule,
            subject,
            budget: self.budget,
            shard: self.shard,
            seed: self.seed,
            out,
            cause_limit: CAUSE_LIMIT,
            is_known,
            known_causes,
            is_recorded,
            hides_inputs: target.plugin.descriptor.private_input && !self.paths.is_empty(),
            stops_at: &|id| self.fail_fast && !is_known(id) && !has_unchanged_record(id),
            stops_at_declined: self.fail_fast && report.deny.contains(&Omission::Unsupported),
        };
        let (explored, ended) = campaign.run(threads);
        let (mut cases, is_whole) = (explored.cases, ended.is_ok() && !interrupt::requested());
        if ops.iter().any(|op| target.plugin.role_of(op).is_none()) {
            report.reach.push(explored.covered.report(target, name.clone())?);
        }
        report.stopped_early = explored.stopped_early;
        report.problems.extend(
            ended.err().filter(|_| !interrupt::requested()).map(|error| format!("{error:#}")),
        );
        if is_recorded {
            report.caveats.extend(replayed.excuse_rare(&mut cases, explored.reached, is_known));
        }
        let has_verdict = |case: &Case| matches!(case.outcome, Outcome::Pass | Outcome::Fail);
        if cases.iter().any(|case| case.outcome.is_failure()) && !cases.iter().any(has_verdict) {
            report.doubts.push(format!("{name} gave not one verdict, so this run shows nothing"));
        }
        // Every shard would get the same result here, so only the first does the work.
        let mut records = Vec::new();
        if is_whole && self.shard.index == 1 {
            cases.extend(replayed.new_failures(&campaign, &cases)?);
            if baseline.is_updated() {
                records = pins.record(&ops, self.seed, explored.reached)?;
            }
        }
        report.cases.get_or_insert_default().extend(cases);
        Ok(records)
    }

    fn ops_of(&self, subject: Subject<'_>) -> Result<Vec<&str>> {
        let mut ops = self.ops.clone();
        ops.retain(|op| subject.supports(self.target.plugin, self.target.profile, op));
        let (name, format, all) =
            (subject.identity().name, self.target.plugin.name(), self.ops.join(", "));
        ensure!(
            !ops.is_empty(),
            "nothing was tested: {name} supports none of {format}'s ops {all}"
        );
        Ok(ops)
    }
}

fn folder_name(number: usize, implementation: &str) -> String {
    let plain = implementation.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' });
    format!("{number}-{}", String::from_iter(plain.take(40)))
}
