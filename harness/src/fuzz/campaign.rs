//! One fuzzing run against one subject.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::Goal;
use super::cause::{Cause, Symptom};
use super::shrink::{FailingCase, Shrinker};
use super::{Schedule, Target, Trial, save, vector_file};
use crate::case::Judgement;
use crate::case::Subject;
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
const LARGEST_ROUND: usize = 256;
/// Once this many failures with one symptom have shrunk into an existing group, further ones are
/// counted without shrinking.
const FRUITLESS_LIMIT: usize = 4;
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
    /// For `--fail-fast`: whether a failure with this id ends the run.
    pub stops_at: &'a dyn Fn(&str) -> bool,
    pub stops_at_declined: bool,
}

/// The results of a campaign, which are kept even if it ended early.
pub struct Explored {
    pub cases: Vec<outcome::Case>,
    /// One more than the number of the last input tried.
    pub reached: u64,
    pub stopped_early: bool,
}

/// What has been found so far.
struct Findings<'a> {
    /// Cases without a failure, by op, goal and outcome.
    quiet: BTreeMap<(&'a str, Goal<'a>, Option<Declined>), u64>,
    groups: Vec<Group>,
    rules_reached: BTreeSet<String>,
    started: Instant,
    timer: GiveUpTimer,
    explored: Explored,
}

struct Group {
    cause: Cause,
    is_flaky: bool,
    fruitless: usize,
    case: outcome::Case,
}

impl<'a> Campaign<'a> {
    /// What was found, and any error that ended the run early.
    pub fn run(&self, threads: &Threads) -> (Explored, Result<()>) {
        let (quiet, groups, rules_reached) = Default::default();
        let (started, timer) = (Instant::now(), GiveUpTimer::new());
        let explored = Explored { cases: Vec::new(), reached: 0, stopped_early: false };
        let mut findings = Findings { quiet, groups, rules_reached, started, timer, explored };
        let total = match self.budget {
            Budget::Cases(cases) => Some(cases / self.shard.count),
            Budget::Time(_) => None,
        };
        let progress = Progress::new(Unit::Cases, total);
        let ended = progress.during(|| self.explore(&mut findings, threads, &progress));
        let mut cases = Vec::from_iter(findings.groups.into_iter().map(|group| group.case));
        cases.extend(findings.quiet.into_iter().map(|(key, count)| self.quiet_case(key, count)));
        cases.sort_by(|a, b| a.id.cmp(&b.id));
        (Explored { cases, ..findings.explored }, ended)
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
        let is_over =
            || interrupt::requested() || deadline.is_some_and(|deadline| Instant::now() > deadline);
        let mut numbers = (self.shard.index - 1..end).step_by(usize::try_from(self.shard.count)?);
        let (askers, subject) =
            (Threads::new(self.subject.concurrency(threads.jobs())), self.subject);
        let (schedule, mut size) = (self.schedule, threads.jobs());
        loop {
            let (round, start) = (Vec::from_iter(numbers.by_ref().take(size)), Instant::now());
            let prepare = |number: &u64| schedule.trial(*number);
            let mut trials = threads.try_map(&round, prepare)?;
            let judgements = askers.map(&mut trials, |trial| {
                trial.as_mut().filter(|_| !is_over()).map(|trial| trial.judge(subject))
            });
            size = if start.elapsed() < QUICK_ROUND { (2 * size).min(LARGEST_ROUND) } else { size };
            for ((&number, trial), judgement) in round.iter().zip(trials).zip(judgements) {
                let Some((trial, judgement)) = trial.zip(judgement) else { continue };
                findings.explored.reached = number + 1;
                self.record(findings, trial, judgement?)?;
                progress.advance(1);
                if findings.explored.stopped_early {
                    return Ok(());
                }
            }
            let (rules, causes) =
                (findings.rules_reached.len() as u64, findings.groups.len() as u64);
            progress.set_detail(format!(
                ", {} reached, {}",
                count(rules, "rule"),
                count(causes, "failure")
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
        let reported = trial.case.expect.findings.iter().flatten().map(|finding| &finding.rule);
        for rule in reported.chain(&trial.draw.sample.rules) {
            if !findings.rules_reached.contains(rule) {
                findings.rules_reached.insert(rule.clone());
            }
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
        *findings.quiet.entry((trial.draw.op, trial.draw.goal, declined)).or_default() += 1;
        Ok(())
    }

    fn record_failure(
        &self,
        findings: &mut Findings<'a>,
        mut failing: FailingCase<'a>,
    ) -> Result<()> {
        let cause = Cause::of(&failing.trial, &failing.wrong);
        let is_full = findings.groups.len() >= self.cause_limit;
        let explains = |group: &Group| {
            let is_exhausted =
                group.fruitless >= FRUITLESS_LIMIT && group.cause.symptom == cause.symptom;
            is_exhausted || (!group.is_flaky && group.cause.explains(&cause))
        };
        // At the limit, a new failure is counted in an existing group. That group must not be in
        // the baseline, or the failure would pass.
        let has_room = |group: &Group| is_full && !(self.is_known)(&group.case.id);
        let groups = &mut findings.groups;
        if let Some(index) =
            groups.iter().rposition(explains).or_else(|| groups.iter().rposition(has_room))
        {
            *groups[index].case.count.get_or_insert(0) += 1;
            return Ok(());
        }
        ensure!(
            !is_full,
            "known failures alone reach the limit of {} distinct ones",
            self.cause_limit
        );
        // If this is cut short, the failure is kept as far as it was shrunk.
        let (is_flaky, examined) = match self.examine(&mut failing, findings.started) {
            Ok(repeats) => (!repeats, Ok(())),
            Err(error) => (false, Err(error)),
        };
        let (unshrunk, cause) = (cause, Cause::of(&failing.trial, &failing.wrong));
        let cause = if is_flaky { cause.by_chance() } else { cause };
        let format = self.target.plugin.name();
        let id = cause.id(format) + if is_flaky { "/flaky" } else { "" };
        let id = self.listed_id(&id, [&cause, &unshrunk]).filter(|_| !is_flaky).unwrap_or(id);
        let is_same = |group: &&mut Group| {
            group.case.id == format!("{format}/{id}")
                || (group.is_flaky == is_flaky && group.cause.explains(&cause))
        };
        if let Some(group) = findings.groups.iter_mut().find(is_same) {
            *group.case.count.get_or_insert(0) += 1;
            group.fruitless += usize::from(!is_flaky);
        } else {
            failing.wrong.failure.flaky = is_flaky;
            let (case, saved) = self.publish(failing, &id, &cause)?;
            findings.explored.stopped_early |= (self.stops_at)(&case.id);
            findings.groups.push(Group { cause, is_flaky, fruitless: 0, case });
            saved?;
        }
        examined
    }

    /// Reruns a failing input, and shrinks it if it fails again. Returns whether the failure
    /// repeats.
    fn examine(&self, failing: &mut FailingCase<'a>, started: Instant) -> Result<bool> {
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
        Shrinker::run(self.target, self.subject, deadline, failing)?;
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
        let case = &mut trial.case;
        (case.id, case.rules) = (format!("{}/{id}", case.plugin.name()), cause.rules());
        case.rules
            .retain(|rule| case.plugin.rules().is_ok_and(|rules| rules.position(rule).is_some()));
        case.about = format!(
            "An implementation {}.",
            match cause.symptom.mistake.outcome() {
                Outcome::Fail => &wrong.message,
                _ => "gives no verdict on this input",
            }
        );
        save::focus(&mut case.expect, &wrong.failure.differences);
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

    fn quiet_case(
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
