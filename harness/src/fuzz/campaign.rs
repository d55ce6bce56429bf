//! One fuzzing run against one subject.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::cause::{Cause, Symptom};
use super::gist::Gist;
use super::groups::{Group, Groups};
use super::learning::{GENERATION, Learnt};
use super::reach::Reached;
use super::shrink::{FailingCase, Shrinker};
use super::{Goal, Schedule, Target, Trial, describe, save, vector_file};
use crate::case::{Judgement, Subject};
use crate::gate::KnownCause;
use crate::implementation::GiveUpTimer;
use crate::outcome::{self, Declined, Outcome, Source};
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::support::words::count;
use crate::support::{files, interrupt};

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
    /// The entries under whose ids a failure of the same cause is reported.
    pub known_causes: &'a [KnownCause],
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
                return self.record_failure(findings, FailingCase { trial, wrong });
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

    fn record_failure(
        &self,
        findings: &mut Findings<'a>,
        mut failing: FailingCase<'a>,
    ) -> Result<()> {
        let cause = Cause::of(&failing.trial, &failing.wrong);
        let is_heeded = findings.groups.heeds_message(&cause);
        let message = is_heeded.then(|| failing.trial.message(&failing.wrong));
        let is_full = findings.groups.all.len() >= self.cause_limit;
        // At the limit, a new failure is counted in an existing group. That group must not be in
        // the baseline, or the failure would pass.
        let has_room = |group: &Group| is_full && !(self.is_known)(&group.case.id);
        let groups = &mut findings.groups;
        let explaining = groups.explaining(&cause, message.as_ref());
        if let Some(index) = explaining.or_else(|| groups.all.iter().rposition(has_room)) {
            groups.all[index].count();
            return Ok(());
        }
        ensure!(
            !is_full,
            "known failures alone reach the limit of {} distinct ones",
            self.cause_limit
        );
        // If this is cut short, the failure is kept as far as it was shrunk.
        let (is_flaky, examined) = match self.examine(&mut failing, message, findings.started) {
            Ok(repeats) => (!repeats, Ok(())),
            Err(error) => (false, Err(error)),
        };
        let (unshrunk, cause) = (cause, Cause::of(&failing.trial, &failing.wrong));
        let cause = if is_flaky { cause.into_flaky() } else { cause };
        let format = self.target.plugin.name();
        let id = cause.id(format) + if is_flaky { "/flaky" } else { "" };
        let id = self.listed_id(&id, [&cause, &unshrunk]).filter(|_| !is_flaky).unwrap_or(id);
        let message = failing.trial.message(&failing.wrong);
        let heeded = Some(&message).filter(|_| is_heeded && !is_flaky);
        let id = self.id_by_message(id, heeded, groups);
        let is_same = |group: &&mut Group| {
            group.case.id == format!("{format}/{id}")
                || (group.is_flaky == is_flaky && group.cause.explains(&cause) && group.has(heeded))
        };
        if let Some(group) = groups.all.iter_mut().find(is_same) {
            group.count_shrunk(heeded);
        } else {
            failing.wrong.failure.flaky = is_flaky;
            let (case, saved) = self.publish(failing, &id, &cause)?;
            findings.explored.stopped_early |= (self.stops_at)(&case.id);
            groups.add(cause, is_flaky, message, case);
            saved?;
        }
        examined
    }

    /// Adds a digest of the message to an id that a group with another message has taken. An id in
    /// the baseline is never split, since which message comes first depends on the seed.
    fn id_by_message(&self, id: String, message: Option<&Gist>, groups: &Groups) -> String {
        let Some(longer) = message.map(|message| format!("{id}/{}", message.name())) else {
            return id;
        };
        let whole = |id: &str| format!("{}/{id}", self.target.plugin.name());
        let is_taken =
            groups.all.iter().any(|group| group.case.id == whole(&id) && !group.has(message));
        let is_listed = |id: &str| (self.is_known)(&whole(id));
        if is_taken && (!is_listed(&id) || is_listed(&longer)) { longer } else { id }
    }

    /// Reruns a failing input, and shrinks it if it fails again. Returns whether the failure
    /// repeats.
    fn examine(
        &self,
        failing: &mut FailingCase<'a>,
        message: Option<Gist>,
        started: Instant,
    ) -> Result<bool> {
        let repeats = |failing: &FailingCase<'a>| {
            let Some(mut again) = self.target.prepare(failing.trial.draw.clone())? else {
                return Ok(false);
            };
            anyhow::Ok(matches!(again.judge(self.subject)?, Judgement::Wrong(wrong)
                if Symptom::of(&again, &wrong) == Symptom::of(&failing.trial, &failing.wrong)))
        };
        if !repeats(failing)? {
            return Ok(false);
        }
        // Shrinking one failure must not use up a timed run, or make it overrun by much.
        let deadline = match self.budget {
            Budget::Cases(_) => None,
            Budget::Time(time) => {
                // Each try at a conversation starts a program.
                let least = if failing.trial.case.is_live() { 20 } else { 1 };
                let share = (time / 8).max(Duration::from_secs(least));
                Instant::now()
                    .checked_add(share)
                    .min(started.checked_add(time.saturating_add(share)))
            }
        };
        let confirmed = failing.trial.case.input.clone();
        Shrinker::run(self.target, self.subject, deadline, message, failing)?;
        // Timeouts are slow, so do not wait a third time on the same input.
        let is_timeout = failing.wrong.mistake.outcome() == Outcome::Timeout;
        Ok((is_timeout && failing.trial.case.input == confirmed) || repeats(failing)?)
    }

    /// The id under which a baseline lists one of these causes, if `id` itself is not listed.
    fn listed_id(&self, id: &str, causes: [&Cause; 2]) -> Option<String> {
        let format = self.target.plugin.name();
        let listed =
            |cause: &&Cause| self.known_causes.iter().find(|known| cause.includes(format, known));
        let known = causes
            .iter()
            .find_map(listed)
            .filter(|_| !(self.is_known)(&format!("{format}/{id}")))?;
        Some(known.id[format.len() + 1..].into())
    }

    /// Names the case, and saves its vector at once, so that a run that is killed loses nothing.
    /// The case is reported even if it cannot be saved.
    pub fn publish(
        &self,
        FailingCase { mut trial, mut wrong }: FailingCase<'a>,
        id: &str,
        cause: &Cause,
    ) -> Result<(outcome::Case, Result<()>)> {
        let name = self.subject.identity().name;
        trial.case.about = describe::about(&trial, &wrong);
        if !self.hides_inputs && !trial.case.is_live() {
            wrong.failure.whole_input = describe::input(self.target, &trial)?;
        }
        let case = &mut trial.case;
        (case.id, case.rules) = (format!("{}/{id}", case.plugin.name()), cause.rules());
        case.rules
            .retain(|rule| case.plugin.rules().is_ok_and(|rules| rules.position(rule).is_some()));
        save::keep_wrong_parts(&mut case.expect, &wrong.failure.differences);
        wrong.failure.features = cause.features();
        let mut saved = Ok(());
        if let Some(folder) = self.out.as_ref().filter(|_| !(self.is_known)(&case.id)) {
            let path =
                folder.join(format!("{}.yaml", case.id.replace("/fuzz/", "-").replace('/', "-")));
            let origin = format!(
                "Found by `conform fuzz --seed {}` in {name}. The expectation is the reference's.",
                self.seed
            );
            saved = vector_file(&trial, id, &origin).and_then(|text| files::write(&path, text));
            let source = Source { file: path.display().to_string(), line: None, embedded: false };
            wrong.failure.source = saved.is_ok().then_some(source);
        }
        let case = trial.case.report(Judgement::Wrong(wrong), &name)?;
        Ok((outcome::Case { count: Some(1), ..case }, saved))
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
            implementation: self.subject.identity().name,
            format: format.into(),
            profile: self.target.profile.into(),
            op: op.into(),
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
