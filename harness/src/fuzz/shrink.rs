//! Makes a failing input small while its symptom stays the same.
//!
//! First the generator is given less entropy, then the plugin simplifies the structure. Last,
//! elements, lines, tokens and bytes are cut until none can go. The reference sees each candidate
//! first, so few reach the implementation.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::time::Instant;

use anyhow::Result;
use conform_sdk::Sample;
use serde_json::Value;

use super::cause::{Cause, Symptom};
use super::gist::Gist;
use super::parts::{self, Core};
use super::{Draw, Goal, Target, Trial, elements, tokens};
use crate::case::{Judgement, Mistake, Subject, Wrong};
use crate::outcome::Outcome;
use crate::plugin::CHECK;
use crate::support::digest::Digest;
use crate::support::interrupt;

/// The effort spent on one failure. It is counted and not timed, so that results repeat.
const EFFORT: usize = 40_000;
/// More for a mutation, which no generator makes small.
const MUTATION_EFFORT: usize = 80_000;
const QUESTION_COST: usize = 60;
/// A live program is started anew for each question.
const CONVERSATION_COST: usize = 400;
const TIMEOUT_COST: usize = 8_000;
/// A candidate costs this much effort, plus one for every [`BYTES_PER_COST`] of its bytes.
const CANDIDATE_COST: usize = 8;
const BYTES_PER_COST: usize = 64;
/// Runs of up to this many lines or tokens are cut at every position, and longer ones in blocks.
const SHORT_RUN: usize = 4;
/// A larger input is first cut in blocks of bytes, since splitting it would take much memory.
const LARGEST_SPLIT: usize = 1 << 20;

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
    /// The message that must stay the same, if it tells bugs apart.
    message: Option<Gist>,
    /// The part that must stay to blame for a wrong value.
    core: Option<Core>,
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
        (message, core): (Option<Gist>, Option<Core>),
        failing: &'b mut FailingCase<'a>,
    ) -> Result<()> {
        let cause = Cause::of(&failing.trial, &failing.wrong);
        let mut shrinker = Self {
            target,
            subject,
            deadline,
            cause,
            message,
            core,
            best: failing,
            tried: HashSet::new(),
            effort: EFFORT,
        };
        shrinker.shrink()
    }

    fn shrink(&mut self) -> Result<()> {
        let is_generated = self.best.trial.draw.goal != Goal::Mutation;
        if self.best.trial.case.is_live() {
            return self.simplify();
        }
        self.regenerate()?;
        // When the reference is under test, only the generator knows the right answer. So the input
        // must stay one that the generator made.
        let is_own_oracle = matches!(self.subject, Subject::Reference) && is_generated;
        if is_own_oracle || !self.target.may_damage(self.best.trial.draw.op) {
            return self.cut_entropy();
        }
        if is_generated {
            // Structure gets the larger part of the effort.
            let kept = self.effort * 3 / 4;
            self.effort -= kept;
            self.cut_entropy()?;
            self.effort += kept;
        }
        self.simplify()?;
        // Changed bytes could leave the corner case that a generated input is named for.
        let cuts_bytes = self.best.trial.draw.goal == Goal::Mutation;
        self.effort += if cuts_bytes { MUTATION_EFFORT } else { 0 };
        loop {
            let size = self.input().len();
            if size <= LARGEST_SPLIT {
                self.cut_structure()?;
            }
            if cuts_bytes {
                self.cut_bytes()?;
                self.shorten_repeated_words()?;
            }
            if self.input().len() == size {
                return Ok(());
            }
        }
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

    fn cut_structure(&mut self) -> Result<()> {
        if let Some(core) = &self.core {
            self.attempt_input(core.text.clone(), None)?;
        }
        let is_text = tokens::is_text(self.input());
        // What is not UTF-8 may be binary with a long text inside, whose lines cannot be cut.
        let has_lines_first = is_text && str::from_utf8(self.input()).is_ok();
        let lines = |text: &[u8]| tokens::lines(text).collect();
        if has_lines_first {
            self.cut_runs(lines)?;
        }
        if Target::input_kind(self.best.trial.draw.op) == CHECK {
            self.cut_elements()?;
        }
        if is_text && !has_lines_first {
            self.cut_runs(lines)?;
        }
        if is_text {
            self.cut_bracketed()?;
            self.cut_runs(|text| tokens::split(text).collect())?;
        }
        Ok(())
    }

    /// Removes parts of the decoded value, so that the encoder keeps lengths and checksums right.
    fn cut_elements(&mut self) -> Result<()> {
        let Some(mut value) = self.target.value_of(&self.best.trial.draw.sample)? else {
            return Ok(());
        };
        let (mut cuts, mut next) = (elements::cuts(&value), 0);
        while next < cuts.len() && !self.is_spent() {
            let smaller = cuts[next].apply(&value);
            let is_gain = match self.target.encode(&smaller)? {
                Some(input) => self.attempt_input(input, Some(smaller.clone()))?,
                None => {
                    self.spend(CANDIDATE_COST);
                    false
                }
            };
            if is_gain {
                (cuts, value) = (elements::cuts(&smaller), smaller);
            } else {
                next += 1;
            }
        }
        Ok(())
    }

    fn cut_bracketed(&mut self) -> Result<()> {
        let (mut pairs, mut next) = (tokens::bracketed(self.input()), 0);
        while next < pairs.len() && !self.is_spent() {
            match self.cut(pairs[next].clone())? {
                true => pairs = tokens::bracketed(self.input()),
                false => next += 1,
            }
        }
        Ok(())
    }

    /// Deletes runs of pieces, from long runs down to single ones. It works from the end, so that
    /// a deletion moves no piece that is still to be tried.
    fn cut_runs(&mut self, split: fn(&[u8]) -> Vec<Range<usize>>) -> Result<()> {
        let mut run = split(self.input()).len();
        while run > 0 && !self.is_spent() {
            let pieces = split(self.input());
            let mut end = pieces.len();
            while end >= run && !self.is_spent() {
                let is_gain = self.cut(pieces[end - run].start..pieces[end - 1].end)?;
                end -= if is_gain || run > SHORT_RUN { run } else { 1 };
            }
            run = if run > SHORT_RUN { (run / 2).max(SHORT_RUN) } else { run - 1 };
        }
        Ok(())
    }

    /// Deletes blocks of bytes of halving size.
    fn cut_bytes(&mut self) -> Result<()> {
        let mut block = self.input().len().div_ceil(2);
        while block > 0 {
            let mut end = self.input().len();
            while end > 0 && !self.is_spent() {
                self.cut(end.saturating_sub(block)..end)?;
                end = end.saturating_sub(block);
            }
            block /= 2;
        }
        Ok(())
    }

    /// A name that must occur twice can only be shortened in both places at once.
    fn shorten_repeated_words(&mut self) -> Result<()> {
        let original = self.input().to_vec();
        if original.len() > LARGEST_SPLIT || !tokens::is_text(&original) {
            return Ok(());
        }
        let mut met = HashMap::new();
        for word in tokens::split(&original).map(|range| &original[range]) {
            let times = met.entry(word).or_insert(0);
            *times += 1;
            if *times == 2 && word.len() > 1 && !self.is_spent() {
                let words = tokens::split(self.input()).map(|range| &self.input()[range]);
                let shorter =
                    words.flat_map(|other| if other == word { &word[..1] } else { other });
                self.attempt_input(shorter.copied().collect(), None)?;
            }
        }
        Ok(())
    }

    fn input(&self) -> &[u8] {
        &self.best.trial.draw.sample.input
    }

    fn cut(&mut self, range: Range<usize>) -> Result<bool> {
        self.attempt_input(
            [&self.input()[..range.start], &self.input()[range.end..]].concat(),
            None,
        )
    }

    fn attempt_input(&mut self, input: Vec<u8>, value: Option<Value>) -> Result<bool> {
        let (mut sample, best) = (Sample::new(input), &self.best.trial.draw.sample);
        (sample.value, sample.args, sample.rules) = (value, best.args.clone(), best.rules.clone());
        self.attempt_sample(sample)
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
        // If an invalid input is accepted, its message is the reference's, which is known already.
        let is_other = self.cause.symptom.mistake == Mistake::Accepts
            && !self.keeps_message(&trial, &self.best.wrong);
        if has_further_defect || is_other || !is_possible || self.is_spent() {
            return Ok(false);
        }
        self.spend(if trial.case.is_live() { CONVERSATION_COST } else { QUESTION_COST });
        let Judgement::Wrong(wrong) = trial.judge(self.subject)? else { return Ok(false) };
        if wrong.mistake.outcome() == Outcome::Timeout {
            self.spend(TIMEOUT_COST);
        }
        let is_same = Symptom::of(&trial, &wrong) == self.cause.symptom
            && self.keeps_message(&trial, &wrong)
            && self.keeps_blame(&trial, &wrong)?;
        if is_same {
            *self.best = FailingCase { trial, wrong };
        }
        Ok(is_same)
    }

    fn keeps_message(&self, trial: &Trial<'_>, wrong: &Wrong) -> bool {
        self.message.as_ref().is_none_or(|message| message.is_like(&trial.message(wrong)))
    }

    /// Without this, `0/0` in a failure of `!` could become `1/2`, and show a bug of `/` instead.
    fn keeps_blame(&mut self, trial: &Trial<'a>, wrong: &Wrong) -> Result<bool> {
        let (Some(core), input) = (&self.core, &trial.draw.sample.input) else { return Ok(true) };
        if memchr::memmem::find(input, &core.text).is_some() {
            return Ok(true);
        }
        // The search is too slow to repeat until little more than the core is left.
        if input.len() > 2 * core.text.len() {
            return Ok(false);
        }
        let others = parts::cores(self.target, self.subject, (trial, wrong))?;
        let Some(other) = others.into_iter().find(|other| other.outer.is_subset(&core.outer))
        else {
            return Ok(false);
        };
        self.core = Some(other);
        Ok(true)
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
