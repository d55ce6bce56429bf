//! Makes valid files that cover the format's edge cases, and files that break exactly one rule.
//!
//! A [`Script`] simulates each section. A faulty record or an extreme value is one more step of
//! that script. A fault in the framing is an edit of the finished bytes, and a mismatch with the
//! manifest is an edit of the manifest.

mod extremes;
mod framing;
mod needs;
mod numbers;
mod records;
mod script;
mod study;

use arbitrary::Unstructured;
use conform_sdk::generate::Dice;
use conform_sdk::{Error, FileArg, Result, Sample, rule};

use self::needs::Needs;
use self::numbers::any_word;
use self::script::{Script, Step};
use self::study::Plan;
use crate::check::MANIFEST_OPTION;
use crate::encode::encode;
use crate::exercised::exercised_rules;
use crate::model::{Document, Section};
use crate::profile::Profile;
use crate::repair::REPAIR;
use crate::sample::sample_of;
use crate::wire::VERSION;

/// The entropy kept for the fault or the extreme, so that a long file cannot use it all.
const SPECIAL_ENTROPY: usize = 22;

/// The rules that can be broken one at a time. Those that can be broken in the most ways are
/// listed twice, so that they get twice as many cases.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    let records = records::FAULTS.iter().map(|fault| fault.0);
    let framing = framing::FAULTS.iter().map(|fault| fault.0);
    let varied = [
        rule!("telemetry.submit.verdict"),
        rule!("telemetry.challenge.permutation"),
        rule!("telemetry.event.payload-size"),
    ];
    framing.chain(records).chain(study::FAULTS.iter().map(|fault| fault.0)).chain(varied)
}

pub fn generate(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let special = entropy.bytes(SPECIAL_ENTROPY.min(entropy.len()))?;
    // A lone byte is not used as a turn, so that saved seeds give the same cases.
    let special_dice = &mut Dice::new(if special.len() < 2 { &[] } else { special });
    let mut generator = Generator { dice: Dice::take(entropy), profile };
    match breach {
        None if op == REPAIR && special_dice.one_in(2) => {
            let rule = rule!("telemetry.buffer.high-word");
            let mut sample = generator.breaking(rule, special_dice)?;
            sample.rules = vec![rule.into()];
            Ok(sample)
        }
        None if op != REPAIR && special_dice.one_in(24) => {
            generator.valid_with_manifest(special_dice)
        }
        None => generator.valid(special_dice),
        Some(_) if op == REPAIR => Err(Error::Unsupported),
        Some(rule) => generator.breaking(rule, special_dice),
    }
}

/// What is asked of a generated section.
#[derive(Clone, Copy, Default)]
struct Goal {
    needs: Needs,
    /// A manifest must be able to describe it.
    for_study: bool,
    /// It has a buffer of over 65,535 words.
    is_long: bool,
    /// A fault or an extreme, to be played at some point.
    special: Option<Step>,
}

struct Generator<'a> {
    dice: Dice<'a>,
    profile: Profile,
}

impl Generator<'_> {
    fn valid(&mut self, special_dice: &mut Dice<'_>) -> Result<Sample> {
        let mut goal = Goal { is_long: special_dice.one_in(80), ..Goal::default() };
        if special_dice.one_in(10) {
            let (needs, step) = special_dice.pick(&extremes::STEPS);
            (goal.needs, goal.special) = (needs, Some(step));
        }
        let count = match special_dice.below(128) {
            122 => 257,
            123.. => 0,
            _ => self.section_count(),
        };
        let mut document = self.document(count, goal, special_dice);
        if special_dice.one_in(10) {
            extremes::make_unusual(&mut document, special_dice);
        }
        self.valid_sample(&document, None)
    }

    fn valid_with_manifest(&mut self, special_dice: &mut Dice<'_>) -> Result<Sample> {
        let count = if special_dice.one_in(24) { 0 } else { self.section_count() };
        let document =
            self.document(count, Goal { for_study: true, ..Goal::default() }, special_dice);
        let plan = Plan::of(&document, &mut self.dice);
        self.valid_sample(&document, Some(plan))
    }

    fn breaking(&mut self, rule: &str, special_dice: &mut Dice<'_>) -> Result<Sample> {
        if let Some((_, damage)) = framing::FAULTS.iter().find(|fault| fault.0 == rule) {
            let count =
                if rule == rule!("telemetry.file.header") { 1 } else { self.section_count() };
            let is_long = rule == rule!("telemetry.buffer.high-word");
            let goal = Goal { is_long, ..Goal::default() };
            let mut file = encode(&self.document(count, goal, special_dice))?;
            damage(&mut file, special_dice).ok_or(Error::Unsupported)?;
            return Ok(sample_of(file.bytes, self.profile));
        }
        let count = self.section_count();
        if let Some(&(_, needs, fault)) = records::FAULTS.iter().find(|fault| fault.0 == rule) {
            let goal = Goal { needs, special: Some(fault), ..Goal::default() };
            let document = self.document(count, goal, special_dice);
            return self.sample(&document, None);
        }
        let (_, needs, edit) =
            study::FAULTS.iter().find(|fault| fault.0 == rule).ok_or(Error::Unsupported)?;
        let goal = Goal { needs: *needs, for_study: true, ..Goal::default() };
        let document = self.document(count, goal, special_dice);
        let mut plan = Plan::of(&document, &mut self.dice);
        edit(&mut plan, special_dice);
        self.sample(&document, Some(plan))
    }

    fn section_count(&mut self) -> usize {
        self.dice.pick(&[1, 1, 1, 1, 2, 2, 3, 6])
    }

    /// A file of `count` sections, one of which meets the `goal`.
    fn document(&mut self, count: usize, goal: Goal, special_dice: &mut Dice<'_>) -> Document {
        let session_id = any_word(&mut self.dice);
        let chosen = special_dice.below(count);
        let mut sections = Vec::new();
        for index in 0..count {
            let is_long = goal.is_long && self.dice.one_in(4);
            let other = Goal { for_study: goal.for_study, is_long, ..Goal::default() };
            let goal = if index == chosen { goal } else { other };
            sections.push(self.section(goal, special_dice));
        }
        Document { version: VERSION, reserved: 0, session_id, sections }
    }

    fn section(&mut self, goal: Goal, special_dice: &mut Dice<'_>) -> Section {
        let mut script = Script::new(&mut self.dice, self.profile);
        script.open(goal.needs, goal.for_study);
        let most_steps = script.dice.pick(&[4, 12, 30]);
        let steps = script.dice.below(most_steps);
        let steps_before = special_dice.below(steps + 1);
        (0..steps_before).for_each(|_| script.step());
        if let Some(special) = goal.special {
            special(&mut script, special_dice);
        }
        if goal.is_long {
            extremes::add_long_buffer(&mut script);
        }
        (steps_before..steps).for_each(|_| script.step());
        script.finish()
    }

    fn valid_sample(&self, document: &Document, plan: Option<Plan>) -> Result<Sample> {
        let mut sample = self.sample(document, plan)?;
        sample.rules = exercised_rules(document);
        Ok(sample)
    }

    fn sample(&self, document: &Document, plan: Option<Plan>) -> Result<Sample> {
        let mut sample = sample_of(encode(document)?.bytes, self.profile);
        if let Some(plan) = plan {
            let file = FileArg { name: "study.manifest".into(), bytes: plan.to_string().into() };
            sample.args.set(MANIFEST_OPTION, file);
        }
        Ok(sample)
    }
}
