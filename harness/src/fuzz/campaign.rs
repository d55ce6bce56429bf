//! One fuzzing run against one subject.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::groups::Groups;
use super::learning::{GENERATION, Learnt};
use super::reach::Reached;
use super::shrink::FailingCase;
use super::{Goal, Schedule, Target, Trial};
use crate::case::{Judgement, Subject};
use crate::gate::KnownCause;
use crate::implementation::GiveUpTimer;
use crate::outcome::{self, Declined, Outcome};
use crate::support::interrupt;
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::support::words::count;

/// A round of inputs that takes less than this doubles the next one. Rounds stay short for a slow
/// implementation, so that progress is still shown.
const QUICK_ROUND: Duration = Duration::from_millis(50);
/// A bound on memory, and on how many vectors a user is handed.
pub const CAUSE_LIMIT: usize = 500;

#[derive(Clone, Copy)]
pub enum Budget {
    Cases(u64),
    Time(Duration),
}

pub struct Campaign<'a> {
    pub target: &'a Target<'a>,
    pub schedule: &'a Schedule<'a>,
    pub subject: Subject<'a>,
    pub budget: Budget,
    pub shard: Shard,
    pub seed: u64,
    pub out: Option<PathBuf>,
    pub cause_limit: usize,
    /// Whether a baseline lists a case id. Such a failure is not saved again.
    pub is_known: &'a dyn Fn(&str) -> bool,
    pub known_causes: &'a [KnownCause],
    /// Whether the baseline has a record, which would expose a second bug. Only then is a failure
    /// reported under the id of an entry whose cause it includes.
    pub is_recorded: bool,
    /// Whether inputs may hold a user's private data, so that reports must not show them.
    pub hides_inputs: bool,
    /// For `--fail-fast`: whether a failure with this id ends the run.
    pub stops_at: &'a dyn Fn(&str) -> bool,
    pub stops_at_declined: bool,
}

/// The results of a campaign, which are kept even if it ended early.
#[derive(Default)]
pub struct CampaignResult {
    pub cases: Vec<outcome::Case>,
    /// One more than the number of the last input tried.
    pub reached: u64,
    pub covered: Reached,
    pub stopped_early: bool,
}

/// What has been found so far.
struct Findings<'a> {
    /// Cases without a failure, by op, goal and outcome.
    without_failure: BTreeMap<(&'a str, Goal<'a>, Option<Declined>), u64>,
    groups: Groups,
    learnt: Learnt<'a>,
    started: Instant,
    timer: GiveUpTimer,
    explored: CampaignResult,
}

impl<'a> Campaign<'a> {
    /// What was found, and any error that ended the run early.
    pub fn run(&self, threads: &Threads) -> (CampaignResult, Result<()>) {
        let (without_failure, groups, learnt, explored) = Default::default();
        let (started, timer) = (Instant::now(), GiveUpTimer::new());
        let mut findings = Findings { without_failure, groups, learnt, started, timer, explored };
        let total = match self.budget {
            Budget::Cases(cases) => Some(cases / self.shard.count),
            Budget::Time(_) => None,
        };
        let progress = Progress::new(Unit::Cases, total);
        let ended = progress.during(|| self.explore(&mut findings, threads, &progress));
        let mut cases = findings.groups.into_cases();
        cases.extend(
            findings
                .without_failure
                .into_iter()
                .map(|(key, count)| self.case_without_failure(key, count)),
        );
        cases.sort_by(|a, b| a.id.cmp(&b.id));
        (CampaignResult { cases, ..findings.explored }, ended)
    }

    fn explore(
        &self,
        findings: &mut Findings<'a>,
        threads: &Threads,
        progress: &Progress,
    ) -> Result<()> {
        let (end, deadline) = match self.budget {
            Budget::Cases(cases) => (cases, None),
            Budget::Time(time) => (u64::MAX, findings.started.checked_add(time)),
        };
        // Only the plugin's own test has any use for more inputs that break the plugin.
        let (plugin, tests_plugin) =
            (self.target.plugin, matches!(self.subject, Subject::Reference));
        let is_broken =
            || plugin.has_stalled() || (!tests_plugin && plugin.worst_fault().is_some());
        let is_over = || {
            interrupt::requested()
                || is_broken()
                || deadline.is_some_and(|deadline| Instant::now() > deadline)
        };
        let mut numbers = (self.shard.index - 1..end).step_by(usize::try_from(self.shard.count)?);
        let (askers, subject) =
            (Threads::new(self.subject.concurrency(threads.jobs())), self.subject);
        let (schedule, mut size, mut in_generation) = (self.schedule, threads.jobs(), 0);
        loop {
            let round = Vec::from_iter(numbers.by_ref().take(size.min(GENERATION - in_generation)));
            let (start, learnt) = (Instant::now(), &findings.learnt);
            let prepare = |number: &u64| schedule.trial_after(*number, learnt);
            let mut trials = threads.try_map(&round, prepare)?;
            let judgements = askers.map(&mut trials, |trial| {
                trial.as_mut().filter(|_| !is_over()).map(|trial| trial.judge(subject))
            });
            size = if start.elapsed() < QUICK_ROUND { (2 * size).min(GENERATION) } else { size };
            for ((&number, trial), judgement) in round.iter().zip(trials).zip(judgements) {
                let Some((trial, judgement)) = trial.zip(judgement) else { continue };
                findings.explored.reached = number + 1;
                self.record(findings, trial, judgement?)?;
                progress.advance(1);
                if findings.explored.stopped_early {
                    return Ok(());
                }
            }
            in_generation = (in_generation + round.len()) % GENERATION;
            if in_generation == 0 {
                findings.learnt.end_generation();
            }
            progress.set_detail(format!(
                ", {} broken alone, {}",
                count(findings.explored.covered.rules_broken_alone(), "rule"),
                count(findings.groups.all.len() as u64, "failure")
            ));
            ensure!(
                !findings.timer.has_expired(),
                GiveUpTimer::complaint(&subject.identity().name)
            );
            if round.is_empty() || is_over() {
                return Ok(());
            }
        }
    }

    fn record(
        &self,
        findings: &mut Findings<'a>,
        trial: Trial<'a>,
        judgement: Judgement,
    ) -> Result<()> {
        if !matches!(judgement, Judgement::Unsupported(..)) {
            findings.explored.covered.note(&trial);
        }
        let declined = match judgement {
            Judgement::Wrong(wrong) => {
                findings.timer.note(wrong.mistake.outcome());
                let failing = FailingCase { trial, wrong };
                findings.explored.stopped_early |=
                    self.file(&mut findings.groups, failing, findings.started)?;
                return Ok(());
            }
            Judgement::Pass => None,
            Judgement::Unsupported(why, _) => Some(why),
        };
        findings.timer.note(declined.map_or(Outcome::Pass, |_| Outcome::Unsupported));
        findings.explored.stopped_early |=
            self.stops_at_declined && declined == Some(Declined::Case);
        *findings.without_failure.entry((trial.draw.op, trial.draw.goal, declined)).or_default() +=
            1;
        if declined.is_none() {
            findings.groups.note_pass(&trial);
            findings.learnt.note(trial);
        }
        Ok(())
    }

    fn case_without_failure(
        &self,
        (op, goal, declined): (&str, Goal<'_>, Option<Declined>),
        count: u64,
    ) -> outcome::Case {
        let format = self.target.plugin.name();
        let outcome = declined.map_or(Outcome::Pass, |_| Outcome::Unsupported);
        let (inputs, rules) = match goal {
            Goal::Valid => ("valid", Vec::new()),
            Goal::Mutation => ("mutated", Vec::new()),
            Goal::Breach(rule) => (&rule[format.len() + 1..], vec![rule.into()]),
        };
        outcome::Case {
            id: format!("{format}/fuzz/{op}/{outcome}/{inputs}"),
            rules,
            outcome,
            setting: outcome::Setting::new(
                &self.subject.identity().name,
                format,
                self.target.profile,
                op,
            ),
            count: Some(count),
            declined,
            ..outcome::Case::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::implementation::InProcess;
    use crate::implementation::in_process::{Answer, Question};
    use crate::plugin::{CHECK, Registry};

    /// The failures of an implementation that accepts anything.
    fn failures(cause_limit: usize, is_known: &dyn Fn(&str) -> bool) -> Result<Vec<(String, u64)>> {
        let registry = Registry::load(&[conform_manifest::conform_plugin_manifest], &[])?;
        let target = &Target::new(&registry, "manifest", None)?;
        let lax =
            InProcess { answer: |_: Question<'_>| Answer::Valid, profiles: &[], options: &[] };
        let campaign = Campaign {
            target,
            schedule: &Schedule::new(target, &[CHECK], 1)?,
            subject: Subject::Other(&lax),
            budget: Budget::Cases(40),
            shard: Shard::WHOLE,
            seed: 1,
            out: None,
            cause_limit,
            is_known,
            known_causes: &[],
            is_recorded: false,
            hides_inputs: false,
            stops_at: &|_| false,
            stops_at_declined: false,
        };
        let (explored, ended) = campaign.run(&Threads::new(1));
        let failed = explored.cases.into_iter().filter(|case| case.outcome.is_failure());
        ended.map(|()| failed.map(|case| (case.id, case.count.unwrap())).collect())
    }

    #[test]
    fn failures_past_the_limit_are_counted_and_never_pass_as_known() {
        let total = |failures: &[(String, u64)]| failures.iter().map(|(_, n)| n).sum::<u64>();
        let all = failures(CAUSE_LIMIT, &|_| false).unwrap();
        let few = failures(2, &|_| false).unwrap();
        assert!(all.len() > 2);
        assert_eq!((few.len(), total(&few)), (2, total(&all)));

        for (known, _) in &few {
            let own = all.iter().find(|(id, _)| id == known).unwrap();
            assert!(failures(2, &|id| id == known).unwrap().contains(own), "{known}");
        }
        assert!(failures(2, &|_| true).unwrap_err().to_string().contains("limit of 2"));
    }
}
