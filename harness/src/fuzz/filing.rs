//! What a campaign does with a failure: counts it in a group, or shrinks, names and saves it.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::campaign::{Budget, Campaign};
use super::cause::{Cause, Symptom};
use super::gist::Gist;
use super::groups::{Group, Groups, Manner};
use super::kin::{Kin, KinSearch};
use super::parts::{self, Core};
use super::probe::Probe;
use super::shrink::{FailingCase, Shrinker};
use super::{describe, save, vector_file};
use crate::case::Judgement;
use crate::gate::KnownCause;
use crate::outcome::{self, Outcome, Source};
use crate::support::files;

impl<'a> Campaign<'a> {
    /// `started` is when the campaign did. Returns whether the failure ends the run.
    pub(super) fn file(
        &self,
        groups: &mut Groups,
        mut failing: FailingCase<'a>,
        started: Instant,
    ) -> Result<bool> {
        let unshrunk = Cause::of(&failing.trial, &failing.wrong);
        // A baseline with no record may be older than the messages, which must not split its groups.
        let is_heeded = groups.heeds_message(&unshrunk)
            && (self.is_recorded || self.entry_within(&unshrunk).is_none());
        let message = is_heeded.then(|| failing.trial.message(&failing.wrong));
        let is_full = groups.all.len() >= self.cause_limit;
        // At the limit, a new failure is counted in an existing group. That group must not be in
        // the baseline, or the failure would pass.
        let has_room = |group: &Group| is_full && !group.is_listed;
        let explaining = groups.explaining(&failing, &unshrunk, message.as_ref());
        if let Some(index) = explaining.or_else(|| groups.all.iter().rposition(has_room)) {
            groups.all[index].count();
            return Ok(false);
        }
        ensure!(
            !is_full,
            "known failures alone reach the limit of {} distinct ones",
            self.cause_limit
        );
        // One input may show several bugs, so look for a part that no group accounts for.
        let cores = parts::cores(self.target, self.subject, (&failing.trial, &failing.wrong))?;
        let blaming = |core: &Core| groups.blaming(&unshrunk, core);
        let core = cores.iter().find(|core| blaming(core).is_none()).cloned();
        let size = failing.trial.case.input.len();
        if let Some(index) = cores.first().and_then(blaming).filter(|_| core.is_none()) {
            groups.all[index].count_searched(size);
            return Ok(false);
        }
        // If this is cut short, the failure is kept as far as it was shrunk.
        let repeats = self.examine(&mut failing, (message, core), started);
        let is_flaky = matches!(repeats, Ok(false));
        let probe = Probe { target: self.target, subject: self.subject, failing: &failing };
        let diagnosed = repeats.and_then(|repeats| {
            if repeats && !unshrunk.symptom.has_site() { probe.diagnose() } else { Ok(None) }
        });
        let manner = Manner {
            is_flaky,
            message: failing.trial.message(&failing.wrong),
            is_heeded: is_heeded && !is_flaky,
            diagnosis: diagnosed.as_ref().ok().cloned().flatten(),
        };
        let cause = Cause::of(&failing.trial, &failing.wrong);
        let cause = if is_flaky { cause.into_flaky() } else { cause };
        let id = self.id([&cause, &unshrunk], &manner, groups);
        let whole_id = self.whole(&id);
        let is_same =
            |group: &&mut Group| group.case.id == whole_id || group.holds(&cause, &manner);
        if let Some(group) = groups.all.iter_mut().find(is_same) {
            group.count_shrunk(manner, size);
            return diagnosed.map(|_| false);
        }
        failing.wrong.failure.flaky = is_flaky;
        let sites = std::mem::take(&mut failing.trial.sites);
        let search = KinSearch { target: self.target, subject: self.subject, failing: &failing };
        let kin = diagnosed.and_then(|_| {
            if is_flaky || cause.symptom.has_site() { Ok(Kin::default()) } else { search.run() }
        });
        let (case, saved) = self.publish(failing, &id, &cause)?;
        let group = groups.add((cause, sites), manner, case, (self.is_known)(&whole_id));
        group.kin = saved.and(kin)?;
        Ok((self.stops_at)(&whole_id))
    }

    /// The id of a failure with these causes, after and before shrinking. Where a group that fails
    /// in another manner has taken it, a digest of that manner is added. But an id in the baseline
    /// is never split, since which manner comes first depends on the seed.
    fn id(&self, causes: [&Cause; 2], manner: &Manner, groups: &Groups) -> String {
        let own = causes[0].id(self.target.plugin.name());
        if manner.is_flaky {
            return own + "/flaky";
        }
        let is_listed = |id: &str| (self.is_known)(&self.whole(id));
        let split = |id: String, name: String, is_alike: &dyn Fn(&Group) -> bool| {
            let (whole, longer) = (self.whole(&id), format!("{id}/{name}"));
            let is_taken =
                groups.all.iter().any(|group| group.case.id == whole && !is_alike(group));
            if is_taken && (!is_listed(&id) || is_listed(&longer)) { longer } else { id }
        };
        let id = self.listed_id(&own, causes).unwrap_or(own);
        let id = split(id, manner.message.name(), &|group| group.has(manner.heeded()));
        let name = manner.diagnosis.as_ref().map_or("other".into(), |diagnosis| diagnosis.name());
        split(id, name, &|group| group.is_diagnosed_as(manner))
    }

    fn whole(&self, id: &str) -> String {
        format!("{}/{id}", self.target.plugin.name())
    }

    /// Reruns a failing input, and shrinks it if it fails again. Returns whether the failure
    /// repeats.
    fn examine(
        &self,
        failing: &mut FailingCase<'a>,
        kept: (Option<Gist>, Option<Core>),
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
        Shrinker::run(self.target, self.subject, deadline, kept, failing)?;
        // Timeouts are slow, so do not wait a third time on the same input.
        let is_timeout = failing.wrong.mistake.outcome() == Outcome::Timeout;
        Ok((is_timeout && failing.trial.case.input == confirmed) || repeats(failing)?)
    }

    /// The id under which a baseline lists one of these causes, if `id` itself is not listed.
    fn listed_id(&self, id: &str, causes: [&Cause; 2]) -> Option<String> {
        let is_open = self.is_recorded && !(self.is_known)(&self.whole(id));
        let known = causes.into_iter().filter(|_| is_open).find_map(|it| self.entry_within(it))?;
        Some(known.id[self.target.plugin.name().len() + 1..].into())
    }

    fn entry_within(&self, cause: &Cause) -> Option<&KnownCause> {
        self.known_causes.iter().find(|known| cause.includes(self.target.plugin.name(), known))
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
}
