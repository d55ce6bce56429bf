//! A whole `fuzz` job: a campaign for each implementation, and what a baseline adds to it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::campaign::{Budget, CAUSE_LIMIT, Campaign, Explored};
use super::cause::Cause;
use super::replay::{self, Answered};
use super::shrink::FailingCase;
use super::{Schedule, Target};
use crate::case::{Judgement, Subject};
use crate::gate::{Baseline, FuzzRecord};
use crate::outcome::{Case, Omission, Outcome, Report};
use crate::support::interrupt;
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::vectors::Suite;

/// How many of the inputs that fail anew are looked at, for each op.
const MOST_EXAMINED: usize = 50;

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

impl<'a> Job<'a> {
    /// Fills in the report, and gives the records for an update of the baseline.
    pub fn run(&self, subjects: &[Subject<'a>], report: &mut Report) -> Result<Vec<FuzzRecord>> {
        let mut records = Vec::new();
        for (number, &subject) in (1..).zip(subjects) {
            let mut identity = subject.identity();
            identity.formats.clear();
            let name = identity.name.clone();
            report.add_implementation(identity);
            if report.stopped_early || interrupt::requested() {
                continue;
            }
            let ops = self.ops_of(subject)?;
            let mut schedule = self.schedule(&ops, self.seed)?;
            schedule.add_files(self.paths)?;
            // Two implementations may fail in the same way, under the same file name.
            let own_folder = |out: &Path| match subjects.len() {
                1 => out.into(),
                _ => out.join(folder_name(number, &name)),
            };
            let pins =
                self.baseline.fuzz_records((self.target.plugin.name(), self.target.profile), &name);
            let campaign = Campaign {
                target: self.target,
                schedule: &schedule,
                subject,
                budget: self.budget,
                shard: self.shard,
                seed: self.seed,
                out: self.out.map(own_folder),
                cause_limit: CAUSE_LIMIT,
                is_known: &self.baseline.fuzz_lists(name.clone()),
                known_causes: &if pins.is_empty() {
                    Vec::new()
                } else {
                    self.baseline.fuzz_causes(&name)
                },
                stops_at_failure: self.fail_fast,
                stops_at_declined: self.fail_fast && report.deny.contains(&Omission::Unsupported),
                keeps_answers: (self.baseline.is_updated() || !pins.is_empty())
                    && self.paths.is_empty()
                    && self.shard == Shard::WHOLE,
            };
            let (mut explored, ended) = campaign.run(self.threads);
            report.stopped_early = explored.stopped_early;
            // Every shard would find the same, so the first does it for all.
            if ended.is_ok() && !interrupt::requested() && self.shard.index == 1 {
                match self.baseline.is_updated() {
                    true => records.extend(self.record(subject, &ops, &explored, &pins)?),
                    false => self.replay(&campaign, &ops, &mut explored, &pins, report)?,
                }
            }
            let has_verdict = |case: &Case| matches!(case.outcome, Outcome::Pass | Outcome::Fail);
            if explored.cases.iter().any(|case| case.outcome.is_failure())
                && !explored.cases.iter().any(has_verdict)
            {
                report
                    .doubts
                    .push(format!("{name} gave not one verdict, so this run shows nothing"));
            }
            report.cases.get_or_insert_default().extend(explored.cases);
            report.problems.extend(
                ended.err().filter(|_| !interrupt::requested()).map(|error| format!("{error:#}")),
            );
        }
        Ok(records)
    }

    fn ops_of(&self, subject: Subject<'_>) -> Result<Vec<&'a str>> {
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

    fn schedule(&self, ops: &[&'a str], seed: u64) -> Result<Schedule<'a>> {
        let mut schedule = Schedule::new(self.target, ops, seed)?;
        schedule.add_vectors(self.suite.entries());
        Ok(schedule)
    }

    /// The schedule that made a record's inputs, unless it names an op that is gone.
    fn schedule_of(&self, record: &FuzzRecord) -> Result<Option<Schedule<'a>>> {
        let all = self.target.ops(&[])?;
        let ops: Option<Vec<_>> =
            record.ops.iter().map(|op| all.iter().copied().find(|own| own == op)).collect();
        ops.filter(|ops| !ops.is_empty()).map(|ops| self.schedule(&ops, record.seed)).transpose()
    }

    /// The answers of now to a record's inputs. The campaign may have asked those very inputs.
    fn answers_to(
        &self,
        record: &FuzzRecord,
        subject: Subject<'_>,
        (ops, explored): (&[&str], &Explored<'a>),
    ) -> Result<Vec<Answered<'a>>> {
        let asked = explored.answers.get(..record.cases as usize);
        match (
            asked.filter(|_| record.seed == self.seed && record.ops == ops),
            self.schedule_of(record)?,
        ) {
            (Some(answers), _) => Ok(answers.into()),
            (None, Some(schedule)) => replay::ask(&schedule, record.cases, subject, self.threads),
            (None, None) => Ok(Vec::new()),
        }
    }

    /// A record of this run, and those of the old ones that also cover ops outside it.
    fn record(
        &self,
        subject: Subject<'_>,
        ops: &[&str],
        explored: &Explored<'a>,
        old: &[FuzzRecord],
    ) -> Result<Vec<FuzzRecord>> {
        let implementation = Some(subject.identity().name);
        let blank = FuzzRecord {
            format: self.target.plugin.name().into(),
            profile: self.target.profile.into(),
            implementation: implementation.clone(),
            ops: ops.iter().map(|op| (*op).into()).collect(),
            seed: self.seed,
            cases: explored.reached.min(FuzzRecord::MOST_CASES),
            inputs: String::new(),
            answers: String::new(),
        };
        let answers = self.answers_to(&blank, subject, (ops, explored))?;
        let mut records = vec![replay::record(blank, &answers)];
        for record in
            old.iter().filter(|record| record.ops.iter().any(|op| !self.ops.contains(&&**op)))
        {
            let fresh = replay::refresh(
                record,
                &self.answers_to(record, subject, (ops, explored))?,
                &self.ops,
            );
            records.extend(
                fresh.map(|record| FuzzRecord { implementation: implementation.clone(), ..record }),
            );
        }
        Ok(records)
    }

    /// Adds to the campaign's cases what fails anew among the recorded inputs.
    fn replay(
        &self,
        campaign: &Campaign<'_>,
        ops: &[&str],
        explored: &mut Explored<'a>,
        records: &[FuzzRecord],
        report: &mut Report,
    ) -> Result<()> {
        let (name, format) = (campaign.subject.identity().name, self.target.plugin.name());
        let is_new = |case: &Case| case.outcome.is_failure() && !(campaign.is_known)(&case.id);
        for record in
            records.iter().filter(|record| record.ops.iter().any(|op| self.ops.contains(&&**op)))
        {
            // The gate has failed, and the same bug would only be told twice.
            if explored.stopped_early || explored.cases.iter().any(is_new) {
                break;
            }
            let answers = self.answers_to(record, campaign.subject, (ops, explored))?;
            let Some((changes, schedule)) =
                replay::compare(record, &answers, &self.ops).zip(self.schedule_of(record)?)
            else {
                report.caveats.push(format!(
                    "this conform makes other {format} inputs than the baseline recorded, so a new \
                     bug may hide behind a listed one; --update-baseline records them again"
                ));
                continue;
            };
            let lost =
                |op| format!("{name} now declines {format} `{op}` inputs that it answered before");
            report.stale_baseline.extend(changes.declined.iter().map(lost));
            for numbers in changes.failing.values() {
                explored.cases.extend(new_failures(campaign, &schedule, numbers)?);
            }
        }
        Ok(())
    }
}

/// A case for each kind of mistake among the inputs. They are not shrunk, since a smaller input
/// might fail for the listed bug instead.
fn new_failures<'a>(
    campaign: &Campaign<'a>,
    schedule: &Schedule<'a>,
    numbers: &[u64],
) -> Result<Vec<Case>> {
    let (format, mut cases) = (campaign.target.plugin.name(), BTreeMap::<String, Case>::new());
    for number in numbers.iter().take(MOST_EXAMINED) {
        let Some(mut trial) = schedule.trial(*number)? else { continue };
        let Judgement::Wrong(mut wrong) = trial.judge(campaign.subject)? else { continue };
        let cause = Cause::of(&trial, &wrong);
        let family = cause.family();
        let is_flaky = campaign
            .known_causes
            .iter()
            .any(|known| known.is_flaky && known.id.starts_with(&format!("{format}/{family}/")));
        let id = format!("{family}/new");
        match cases.get_mut(&id) {
            _ if is_flaky => {}
            Some(case) => *case.count.get_or_insert(0) += 1,
            None => {
                wrong.message += ", which it did not when the baseline was written";
                let (case, saved) = campaign.publish(FailingCase { trial, wrong }, &id, &cause)?;
                saved?;
                cases.insert(id, case);
            }
        }
    }
    Ok(cases.into_values().collect())
}

fn folder_name(number: usize, implementation: &str) -> String {
    let plain = implementation.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' });
    format!("{number}-{}", String::from_iter(plain.take(40)))
}
