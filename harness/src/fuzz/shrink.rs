//! Makes a failing input small while its symptom stays the same.
//!
//! First the generator is given less entropy, then the plugin simplifies the structure, and last
//! bytes are cut. The reference sees each candidate first, so few reach the implementation.

use std::collections::HashSet;
use std::time::Instant;

use anyhow::Result;
use conform_sdk::Sample;

use super::cause::{Cause, Symptom};
use super::{Draw, Goal};
use super::{Target, Trial};
use crate::case::Subject;
use crate::case::{Judgement, Wrong};
use crate::outcome::Outcome;
use crate::support::digest::Digest;
use crate::support::interrupt;

/// The effort spent on one failure. It is counted and not timed, so that results repeat.
const EFFORT: usize = 40_000;
const QUESTION_COST: usize = 60;
/// A live program is started anew for each question.
const CONVERSATION_COST: usize = 400;
const TIMEOUT_COST: usize = 8_000;
/// A candidate costs this much effort, plus one for every [`BYTES_PER_COST`] of its bytes.
const CANDIDATE_COST: usize = 8;
const BYTES_PER_COST: usize = 64;

/// A failure, with the input that shows it.
pub struct FailingCase<'a> {
    pub trial: Trial<'a>,
    pub wrong: Box<Wrong>,
}

pub struct Shrinker<'a, 'b> {
    target: &'a Target<'a>,
    subject: Subject<'b>,
    deadline: Option<Instant>,
    cause: Cause,
    best: &'b mut FailingCase<'a>,
    tried: HashSet<String>,
    effort: usize,
}

impl<'a, 'b> Shrinker<'a, 'b> {
    /// Shrinks `failing` in place. If this ends early, `failing` is the smallest input found so
    /// far.
    pub fn run(
        target: &'a Target<'a>,
        subject: Subject<'b>,
        deadline: Option<Instant>,
        failing: &'b mut FailingCase<'a>,
    ) -> Result<()> {
        let cause = Cause::of(&failing.trial, &failing.wrong);
        let mut shrinker = Self {
            target,
            subject,
            deadline,
            cause,
            best: failing,
            tried: HashSet::new(),
            effort: EFFORT,
        };
        let is_generated = shrinker.best.trial.draw.goal != Goal::Mutation;
        if shrinker.best.trial.case.is_live() {
            return shrinker.simplify();
        }
        shrinker.regenerate()?;
        // When the reference is under test, only the generator knows the right answer. So the input
        // must stay one that the generator made.
        let is_own_oracle = matches!(subject, Subject::Reference) && is_generated;
        if is_own_oracle {
            return shrinker.cut_entropy();
        }
        if is_generated {
            // Structure gets the larger part of the effort.
            let kept = shrinker.effort * 3 / 4;
            shrinker.effort -= kept;
            shrinker.cut_entropy()?;
            shrinker.effort += kept;
        }
        shrinker.simplify()?;
        if !is_generated {
            shrinker.cut_bytes()?;
        }
        Ok(())
    }

    /// Tries the generator's smallest input for the same goal, which often fails too.
    fn regenerate(&mut self) -> Result<()> {
        let Draw { op, goal, .. } = self.best.trial.draw;
        let breaches = &self.target.plugin.descriptor.breaches;
        let breach = breaches.iter().find(|rule| self.best.trial.errors.first() == Some(rule));
        let goal = match (goal, breach) {
            (Goal::Mutation, _)
                if matches!(self.subject, Subject::Reference) || !self.target.can_generate(op) =>
            {
                return Ok(());
            }
            (Goal::Mutation, Some(rule)) => Goal::Breach(rule),
            (Goal::Mutation, None) => Goal::Valid,
            (goal, _) => goal,
        };
        self.attempt(self.target.generate(op, goal, Vec::new())?).map(drop)
    }

    /// Deletes or zeroes blocks of the entropy, halving the block size each round.
    fn cut_entropy(&mut self) -> Result<()> {
        let Draw { op, goal, .. } = self.best.trial.draw;
        let mut block = self.best.trial.draw.entropy.len().div_ceil(2);
        while block > 0 {
            let mut end = self.best.trial.draw.entropy.len();
            while end > 0 && !self.is_spent() {
                let range = end.saturating_sub(block)..end;
                let (mut cut, mut zeroed) =
                    (self.best.trial.draw.entropy.clone(), self.best.trial.draw.entropy.clone());
                cut.drain(range.clone());
                zeroed[range.clone()].fill(0);
                _ = self.attempt(self.target.generate(op, goal, cut)?)?
                    || self.attempt(self.target.generate(op, goal, zeroed)?)?;
                end = range.start;
            }
            block /= 2;
        }
        Ok(())
    }

    /// Applies the plugin's simplifications until a whole round of them makes no progress.
    fn simplify(&mut self) -> Result<()> {
        let (mut step, mut has_gained) = (0, false);
        while !self.is_spent() {
            let draw = &self.best.trial.draw;
            match self.target.simplify(draw.op, &draw.sample, step)? {
                Some(mut sample) => {
                    if sample.rules.is_empty() {
                        sample.rules.clone_from(&draw.sample.rules);
                    }
                    // After a success, the same step number gives the next simplification of the
                    // new input.
                    let is_gain = self.attempt_sample(sample)?;
                    (step, has_gained) = (step + usize::from(!is_gain), has_gained || is_gain);
                }
                None if has_gained => (step, has_gained) = (0, false),
                None => break,
            }
        }
        Ok(())
    }

    /// Deletes whole lines, and then blocks of bytes of halving size.
    fn cut_bytes(&mut self) -> Result<()> {
        let line_ends =
            Vec::from_iter(memchr::memchr_iter(b'\n', &self.best.trial.draw.sample.input));
        for pair in line_ends.windows(2).rev() {
            self.cut(pair[0]..pair[1])?;
        }
        let mut block = self.best.trial.draw.sample.input.len().div_ceil(2);
        while block > 0 {
            let mut end = self.best.trial.draw.sample.input.len();
            while end > 0 && !self.is_spent() {
                self.cut(end.saturating_sub(block)..end)?;
                end = end.saturating_sub(block);
            }
            block /= 2;
        }
        Ok(())
    }

    fn cut(&mut self, range: std::ops::Range<usize>) -> Result<()> {
        if self.is_spent() {
            return Ok(());
        }
        let mut sample = self.best.trial.draw.sample.clone();
        sample.input.drain(range);
        sample.value = None;
        self.attempt_sample(sample).map(drop)
    }

    fn attempt_sample(&mut self, sample: Sample) -> Result<bool> {
        let Draw { op, goal, .. } = self.best.trial.draw;
        self.attempt(Some(Draw { op, goal, entropy: Vec::new(), sample }))
    }

    /// Keeps a candidate that is no larger, is new, has no further defect and fails the same way.
    fn attempt(&mut self, draw: Option<Draw<'a>>) -> Result<bool> {
        let size = draw.as_ref().map_or(0, |draw| draw.sample.input.len());
        self.spend(CANDIDATE_COST + (size / BYTES_PER_COST).min(QUESTION_COST));
        let best = &mut self.best.trial;
        let Some(draw) =
            draw.filter(|draw| draw.sample.input.len() <= best.draw.sample.input.len())
        else {
            return Ok(false);
        };
        if (&draw.sample.input, &draw.sample.args)
            == (&best.draw.sample.input, &best.draw.sample.args)
        {
            // The same input from less entropy is still progress, since it helps the next cut.
            let is_gain = !draw.entropy.is_empty() && draw.entropy != best.draw.entropy;
            if is_gain {
                best.draw.entropy = draw.entropy;
            }
            return Ok(is_gain);
        }
        let key = Digest::default()
            .add(&draw.sample.input)
            .add(serde_json::to_vec(&draw.sample.args)?)
            .short();
        if !self.tried.insert(key) {
            return Ok(false);
        }
        let Some(mut trial) = self.target.prepare(draw)? else { return Ok(false) };
        let has_further_defect =
            trial.errors.iter().any(|rule| !self.best.trial.errors.contains(rule));
        let is_possible =
            matches!(self.subject, Subject::Reference) || self.cause.could_be_in(&trial);
        if has_further_defect || !is_possible || self.is_spent() {
            return Ok(false);
        }
        self.spend(if trial.case.is_live() { CONVERSATION_COST } else { QUESTION_COST });
        let Judgement::Wrong(wrong) = trial.judge(self.subject)? else { return Ok(false) };
        if wrong.mistake.outcome() == Outcome::Timeout {
            self.spend(TIMEOUT_COST);
        }
        let is_same = Symptom::of(&trial, &wrong) == self.cause.symptom;
        if is_same {
            *self.best = FailingCase { trial, wrong };
        }
        Ok(is_same)
    }

    fn spend(&mut self, cost: usize) {
        self.effort = self.effort.saturating_sub(cost);
    }

    fn is_spent(&self) -> bool {
        self.effort == 0
            || interrupt::requested()
            || self.deadline.is_some_and(|deadline| Instant::now() > deadline)
    }
}
