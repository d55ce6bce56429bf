//! Writes a baseline's fuzz records during an update, and replays them in later runs. A record says
//! how each of a series of inputs was answered: see `replay`.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::campaign::Campaign;
use super::cause::Cause;
use super::replay::{self, Answered, MOST_MARKS};
use super::shrink::FailingCase;
use super::{Schedule, Target};
use crate::case::{Judgement, Subject};
use crate::gate::FuzzRecord;
use crate::outcome::{Case, Outcome, Report};
use crate::support::threads::Threads;
use crate::support::words::count;
use crate::vectors::Suite;

/// A record has this many times its run's inputs, so that it shows nearly any bug that another
/// run of that length could find.
const RECORD_FACTOR: u64 = 3;
/// How many newly failing inputs are examined for each op.
const MOST_EXAMINED: usize = 50;
/// The most times that an unlisted failure can be seen and still be excused. The run that wrote the
/// baseline would hardly have missed a more frequent one.
const RARE: u64 = 8;

pub struct Records<'a> {
    pub target: &'a Target<'a>,
    pub suite: &'a Suite<'a>,
    pub subject: Subject<'a>,
    /// The selected ops.
    pub ops: &'a [&'a str],
    pub records: Vec<FuzzRecord>,
    pub threads: &'a Threads,
}

/// What trying the recorded inputs again showed.
#[derive(Default)]
pub struct Replayed<'a> {
    /// The newly failing inputs: for each schedule and op, their numbers.
    failing: Vec<(Schedule<'a>, Vec<Vec<u64>>)>,
    /// The id prefixes (op and mistake) whose recorded failures are unchanged, each with the number
    /// of inputs in its record.
    unchanged: BTreeMap<String, u64>,
}

impl<'a> Records<'a> {
    /// Makes a record for this run, and refreshes the old records that also cover other ops.
    pub fn record(&self, ops: &[&str], seed: u64, cases: u64) -> Result<Vec<FuzzRecord>> {
        let implementation = Some(self.subject.identity().name);
        let blank = FuzzRecord {
            format: self.target.plugin.name().into(),
            profile: self.target.profile.into(),
            implementation: implementation.clone(),
            ops: ops.iter().map(|op| (*op).into()).collect(),
            seed,
            cases: cases.saturating_mul(RECORD_FACTOR).min(FuzzRecord::MOST_CASES),
            inputs: String::new(),
            answers: String::new(),
        };
        let asked = self.ask(&blank, MOST_MARKS)?;
        let mut records = Vec::from_iter(asked.map(|(_, answers)| replay::record(blank, &answers)));
        for old in
            self.records.iter().filter(|old| old.ops.iter().any(|op| !self.ops.contains(&&**op)))
        {
            let fresh = self
                .ask(old, usize::MAX)?
                .and_then(|(_, answers)| replay::refresh(old, &answers, self.ops));
            records.extend(
                fresh.map(|record| FuzzRecord { implementation: implementation.clone(), ..record }),
            );
        }
        Ok(records)
    }

    /// Tries the recorded inputs again, and compares the answers. `seed` is that of this run.
    pub fn replay(&self, seed: u64, report: &mut Report) -> Result<Replayed<'a>> {
        let (name, format) = (self.subject.identity().name, self.target.plugin.name());
        let mut replayed = Replayed::default();
        for record in self
            .records
            .iter()
            .filter(|record| record.ops.iter().any(|op| self.ops.contains(&&**op)))
        {
            let compare = |(schedule, answers): (_, Vec<_>)| {
                Some((schedule, replay::compare(record, &answers, self.ops)?))
            };
            let Some((schedule, changes)) = self.ask(record, usize::MAX)?.and_then(compare) else {
                report.caveats.push(format!(
                    "this conform makes other {format} inputs than the baseline recorded, so a new \
                     bug may hide behind a listed one; --update-baseline records them again"
                ));
                continue;
            };
            let lost =
                |op| format!("{name} now declines {format} `{op}` inputs that it answered before");
            report.stale_baseline.extend(changes.declined.iter().map(lost));
            if !changes.failing.is_empty() {
                replayed.failing.push((schedule, changes.failing.into_values().collect()));
            } else if record.seed != seed && record.cases >= schedule.cycle() {
                let ids =
                    changes.unchanged.into_iter().map(|id_prefix| format!("{format}/{id_prefix}/"));
                replayed.unchanged.extend(ids.map(|start| (start, record.cases)));
            }
        }
        Ok(replayed)
    }

    /// `None` if the record names an op that is gone.
    fn ask(
        &self,
        record: &FuzzRecord,
        most_marks: usize,
    ) -> Result<Option<(Schedule<'a>, Vec<Answered<'a>>)>> {
        let all = self.target.ops_with_live(&[])?;
        let ops: Option<Vec<_>> =
            record.ops.iter().map(|op| all.iter().copied().find(|own| own == op)).collect();
        let Some(ops) = ops.filter(|ops| !ops.is_empty()) else { return Ok(None) };
        let mut schedule = Schedule::new(self.target, &ops, record.seed)?;
        schedule.seeds.add_vectors(self.suite.entries());
        let answers =
            replay::ask(&schedule, (record.cases, most_marks), self.subject, self.threads)?;
        Ok(Some((schedule, answers)))
    }
}

impl<'a> Replayed<'a> {
    /// If an unchanged record has failures with this id's op and mistake, its number of inputs.
    pub fn unchanged_record_length(&self, id: &str) -> Option<u64> {
        let mut kinds = self.unchanged.iter().filter(|_| self.failing.is_empty());
        kinds.find(|(start, _)| id.starts_with(*start)).map(|(_, cases)| *cases)
    }

    /// Marks rare, unlisted failures as known, and returns a warning that names them.
    ///
    /// One bug can break many rules, and each seed finds a few that earlier seeds did not. So a
    /// rare failure is attributed to a listed bug if a record at least twice as long as this run is
    /// unchanged.
    pub fn excuse_rare(
        &self,
        cases: &mut [Case],
        reached: u64,
        is_known: &dyn Fn(&str) -> bool,
    ) -> Option<String> {
        let mut excused = Vec::new();
        for case in cases.iter_mut().filter(|case| case.outcome.is_failure() && !is_known(&case.id))
        {
            let Some(recorded) =
                self.unchanged_record_length(&case.id).filter(|recorded| recorded / 2 >= reached)
            else {
                continue;
            };
            if case.weight() <= RARE {
                let recorded = count(recorded, "recorded input");
                case.known = Some(format!(
                    "not listed, but rare, and all {recorded} are answered as before"
                ));
                case.outcome = Outcome::KnownFailure;
                excused.push(&*case.id);
            }
        }
        let ids = Some(excused.join(", ")).filter(|ids| !ids.is_empty())?;
        Some(format!(
            "not in the baseline, but taken for rare forms of the bugs that it lists, since its \
             recorded inputs show no change: {ids}"
        ))
    }

    /// A case for each op and mistake among the newly failing inputs, unless `told` (the cases
    /// already reported) has an unlisted failure of that kind. They are not shrunk, since a smaller
    /// input might trigger the listed bug instead.
    pub fn new_failures(&self, campaign: &Campaign<'a>, reported: &[Case]) -> Result<Vec<Case>> {
        let (format, mut cases) = (campaign.target.plugin.name(), BTreeMap::<String, Case>::new());
        let reported = reported
            .iter()
            .filter(|case| case.outcome.is_failure() && !(campaign.is_known)(&case.id));
        let flaky =
            campaign.known_causes.iter().filter(|known| known.is_flaky).map(|known| &known.id);
        let settled = BTreeSet::from_iter(reported.map(|case| &case.id).chain(flaky));
        for (schedule, by_op) in &self.failing {
            for number in by_op.iter().flat_map(|numbers| numbers.iter().take(MOST_EXAMINED)) {
                let Some(mut trial) = schedule.trial(*number)? else { continue };
                let Judgement::Wrong(mut wrong) = trial.judge(campaign.subject)? else { continue };
                let cause = Cause::of(&trial, &wrong);
                let (start, id) =
                    (format!("{format}/{}/", cause.id_prefix()), cause.id_prefix() + "/new");
                match cases.get_mut(&id) {
                    _ if settled.iter().any(|other| other.starts_with(&start)) => {}
                    Some(case) => *case.count.get_or_insert(0) += 1,
                    None => {
                        wrong.message += ", which it did not when the baseline was written";
                        let (case, saved) =
                            campaign.publish(FailingCase { trial, wrong }, &id, &cause)?;
                        saved?;
                        cases.insert(id, case);
                    }
                }
            }
        }
        Ok(cases.into_values().collect())
    }
}
