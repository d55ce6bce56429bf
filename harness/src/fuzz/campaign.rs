//! One fuzzing run against one subject.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::cause::{Cause, Symptom};
use super::draw::Wish;
use super::shrink::{Shrinker, Witness};
use super::{Schedule, Target, Trial, save, vector_file};
use crate::implementation::Subject;
use crate::report::model::{self, Outcome, Source};
use crate::run::{Judgement, Patience};
use crate::support::progress::{Progress, Unit};
use crate::support::shard::Shard;
use crate::support::threads::Threads;
use crate::support::words::count;
use crate::support::{files, interrupt};

/// Rounds grow while they are quick, so that a slow implementation still shows progress.
const QUICK_ROUND: Duration = Duration::from_millis(50);
const LARGEST_ROUND: usize = 256;
/// After this many shrinkings of a symptom led to nothing new, the next are only counted.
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
}

/// What has been found so far.
struct Findings<'a> {
    /// Cases without a failure, by op, wish and outcome.
    quiet: BTreeMap<(&'a str, Wish<'a>, Outcome), u64>,
    groups: Vec<Group>,
    rules_reached: BTreeSet<String>,
    started: Instant,
    patience: Patience,
}

struct Group {
    cause: Cause,
    is_flaky: bool,
    fruitless: usize,
    case: model::Case,
}

impl<'a> Campaign<'a> {
    /// The cases, and what ended the run early. What was found until then is kept.
    pub fn run(&self, threads: &Threads) -> (Vec<model::Case>, Result<()>) {
        let (quiet, groups, rules_reached) = Default::default();
        let (started, patience) = (Instant::now(), Patience::new());
        let mut findings = Findings { quiet, groups, rules_reached, started, patience };
        let total = match self.budget {
            Budget::Cases(cases) => Some(cases / self.shard.count),
            Budget::Time(_) => None,
        };
        let progress = Progress::new(Unit::Cases, total);
        let ended = progress.during(|| self.explore(&mut findings, threads, &progress));
        let mut cases = Vec::from_iter(findings.groups.into_iter().map(|group| group.case));
        cases.extend(findings.quiet.into_iter().map(|(key, count)| self.quiet_case(key, count)));
        cases.sort_by(|a, b| a.id.cmp(&b.id));
        (cases, ended)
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
            let mut trials =
                Vec::from_iter(threads.try_map(&round, prepare)?.into_iter().flatten());
            let judgements =
                askers.map(&mut trials, |trial| (!is_over()).then(|| trial.judge(subject)));
            size = if start.elapsed() < QUICK_ROUND { (2 * size).min(LARGEST_ROUND) } else { size };
            for (trial, judgement) in trials.into_iter().zip(judgements) {
                let Some(judgement) = judgement else { continue };
                self.record(findings, trial, judgement?)?;
                progress.advance(1);
            }
            let (rules, causes) =
                (findings.rules_reached.len() as u64, findings.groups.len() as u64);
            progress.set_detail(format!(
                ", {} reached, {}",
                count(rules, "rule"),
                count(causes, "failure")
            ));
            ensure!(!findings.patience.is_lost(), Patience::complaint(&subject.identity().name));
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
        let outcome = match judgement {
            Judgement::Wrong(wrong) => {
                findings.patience.note(wrong.mistake.outcome());
                return self.record_failure(findings, Witness { trial, wrong });
            }
            Judgement::Pass => Outcome::Pass,
            Judgement::Unsupported(_) => Outcome::Unsupported,
        };
        findings.patience.note(outcome);
        *findings.quiet.entry((trial.draw.op, trial.draw.wish, outcome)).or_default() += 1;
        Ok(())
    }

    fn record_failure(&self, findings: &mut Findings<'a>, mut witness: Witness<'a>) -> Result<()> {
        let cause = Cause::of(&witness.trial, &witness.wrong);
        let is_full = findings.groups.len() >= self.cause_limit;
        let explains = |group: &Group| {
            let is_exhausted =
                group.fruitless >= FRUITLESS_LIMIT && group.cause.symptom == cause.symptom;
            is_exhausted || (!group.is_flaky && group.cause.explains(&cause))
        };
        // A failure without a group of its own must not pass as part of a known one.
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
        let (is_flaky, examined) = match self.examine(&mut witness, findings.started) {
            Ok(repeats) => (!repeats, Ok(())),
            Err(error) => (false, Err(error)),
        };
        let cause = Cause::of(&witness.trial, &witness.wrong);
        let cause = if is_flaky { cause.by_chance() } else { cause };
        let format = self.target.plugin.name();
        let id = cause.id(format) + if is_flaky { "/flaky" } else { "" };
        let is_same = |group: &&mut Group| {
            group.case.id == format!("{format}/{id}")
                || (group.is_flaky == is_flaky && group.cause.explains(&cause))
        };
        if let Some(group) = findings.groups.iter_mut().find(is_same) {
            *group.case.count.get_or_insert(0) += 1;
            group.fruitless += usize::from(!is_flaky);
        } else {
            let saved = self.publish(&mut witness, &id, &cause);
            let Witness { trial, mut wrong } = witness;
            wrong.failure.flaky = is_flaky;
            let case = trial.case.report(Judgement::Wrong(wrong), &self.subject.identity().name)?;
            let case = model::Case { count: Some(1), ..case };
            findings.groups.push(Group { cause, is_flaky, fruitless: 0, case });
            saved?;
        }
        examined
    }

    /// Shrinks a failure that happens again, and says whether it does.
    fn examine(&self, witness: &mut Witness<'a>, started: Instant) -> Result<bool> {
        let repeats = |witness: &Witness<'a>| {
            let Some(mut again) = self.target.prepare(witness.trial.draw.clone())? else {
                return Ok(false);
            };
            anyhow::Ok(matches!(again.judge(self.subject)?, Judgement::Wrong(wrong)
                if Symptom::of(&again, &wrong) == Symptom::of(&witness.trial, &witness.wrong)))
        };
        if !repeats(witness)? {
            return Ok(false);
        }
        // One failure may not take a timed run's whole time, nor keep it long past its end.
        let deadline = match self.budget {
            Budget::Cases(_) => None,
            Budget::Time(time) => {
                let share = (time / 8).max(Duration::from_secs(1));
                Instant::now()
                    .checked_add(share)
                    .min(started.checked_add(time.saturating_add(share)))
            }
        };
        let confirmed = witness.trial.case.input.clone();
        Shrinker::run(self.target, self.subject, deadline, witness)?;
        // A time-out is too slow to be waited for a third time.
        let is_timeout = witness.wrong.mistake.outcome() == Outcome::Timeout;
        Ok((is_timeout && witness.trial.case.input == confirmed) || repeats(witness)?)
    }

    /// Names the case, and saves its vector at once, so that a run that is killed loses nothing.
    fn publish(
        &self,
        Witness { trial, wrong }: &mut Witness<'a>,
        id: &str,
        cause: &Cause,
    ) -> Result<()> {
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
        if let Some(folder) = self.out.as_ref().filter(|_| !(self.is_known)(&case.id)) {
            let path =
                folder.join(format!("{}.yaml", case.id.replace("/fuzz/", "-").replace('/', "-")));
            let origin = format!(
                "Found by `conform fuzz --seed {}` in {name}. The expectation is the reference's.",
                self.seed
            );
            files::write(&path, vector_file(trial, id, &origin)?)?;
            trial.case.source =
                Some(Source { file: path.display().to_string(), line: None, embedded: false });
        }
        Ok(())
    }

    fn quiet_case(
        &self,
        (op, wish, outcome): (&str, Wish<'_>, Outcome),
        count: u64,
    ) -> model::Case {
        let format = self.target.plugin.name();
        let (inputs, rules) = match wish {
            Wish::Valid => ("valid", Vec::new()),
            Wish::Mutation => ("mutated", Vec::new()),
            Wish::Breach(rule) => (&rule[format.len() + 1..], vec![rule.into()]),
        };
        model::Case {
            id: format!("{format}/fuzz/{op}/{outcome}/{inputs}"),
            rules,
            outcome,
            implementation: self.subject.identity().name,
            format: format.into(),
            profile: self.target.profile.into(),
            op: op.into(),
            count: Some(count),
            ..model::Case::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::implementation::InProcess;
    use crate::plugin::{CHECK, Registry};
    use crate::testing::{Answer, Question};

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
        };
        let (cases, ended) = campaign.run(&Threads::new(1));
        let failed = cases.into_iter().filter(|case| case.outcome.is_failure());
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
