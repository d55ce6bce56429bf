//! Makes valid files that reach the format's corners, and files that break exactly one rule.
//!
//! A [`Script`] plays a section as a user and the controller would, so that its records agree. A
//! fault in a record, or an extreme, is one more step of that script; a fault in the framing is an edit of the
//! finished bytes; a fault against a manifest is an edit of the manifest.

mod corners;
mod dice;
mod extremes;
mod framing;
mod records;
mod script;
mod study;
mod wish;

use arbitrary::Unstructured;
use conform_sdk::{Error, FileArg, Result, Sample};

pub use self::corners::corners;
use self::dice::Dice;
use self::script::Script;
use self::study::Plan;
use self::wish::Wish;
use crate::encode::encode;
use crate::model::Document;
use crate::simplify::sample_of;
use crate::wire::VERSION;
use crate::{MANIFEST_OPTION, Profile, REPAIR, rule};

/// The entropy kept for the fault or the extreme, so that a long file cannot use it all.
const SPECIAL_ENTROPY: usize = 22;

/// The rules that can be broken one at a time. Those with the most ways are named twice, for
/// twice the cases.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    let records = records::FAULTS.iter().map(|fault| fault.0);
    let framing = framing::FAULTS.iter().map(|fault| fault.0);
    let varied = [rule::SUBMIT_VERDICT, rule::CHALLENGE_PERMUTATION, rule::EVENT_PAYLOAD_SIZE];
    framing.chain(records).chain(study::FAULTS.iter().map(|fault| fault.0)).chain(varied)
}

pub fn generate(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let special_dice = &mut Dice::new(entropy.bytes(SPECIAL_ENTROPY.min(entropy.len()))?);
    let dice = Dice::new(entropy.bytes(entropy.len())?);
    let mut author = Author { dice, profile };
    match breach {
        None if op == REPAIR && special_dice.one_in(2) => {
            let mut sample = author.breaking(rule::BUFFER_HIGH_WORD, special_dice)?;
            sample.rules = vec![rule::BUFFER_HIGH_WORD.into()];
            Ok(sample)
        }
        None if op != REPAIR && special_dice.one_in(24) => author.valid_with_manifest(special_dice),
        None => author.valid(special_dice),
        Some(_) if op == REPAIR => Err(Error::Unsupported),
        Some(rule) => author.breaking(rule, special_dice),
    }
}

struct Author<'a> {
    dice: Dice<'a>,
    profile: Profile,
}

impl Author<'_> {
    fn valid(&mut self, special_dice: &mut Dice<'_>) -> Result<Sample> {
        let mut wish = Wish { is_long: special_dice.one_in(80), ..Wish::default() };
        if special_dice.one_in(10) {
            let (needs, step) = special_dice.pick(&extremes::STEPS);
            (wish.needs, wish.special) = (needs, Some(step));
        }
        let count = match special_dice.below(128) {
            122 => 257,
            123.. => 0,
            _ => self.section_count(),
        };
        let mut document = self.document(count, wish, special_dice);
        if special_dice.one_in(10) {
            extremes::make_unusual(&mut document, special_dice);
        }
        Ok(with_corners(self.sample(&document, None)?, &document))
    }

    fn valid_with_manifest(&mut self, special_dice: &mut Dice<'_>) -> Result<Sample> {
        let count = if special_dice.one_in(24) { 0 } else { self.section_count() };
        let document =
            self.document(count, Wish { for_study: true, ..Wish::default() }, special_dice);
        let plan = Plan::of(&document, &mut self.dice);
        Ok(with_corners(self.sample(&document, Some(plan))?, &document))
    }

    fn breaking(&mut self, rule: &str, special_dice: &mut Dice<'_>) -> Result<Sample> {
        if let Some(&(rule, damage)) = framing::FAULTS.iter().find(|fault| fault.0 == rule) {
            return self.misframed(rule, damage, special_dice);
        }
        let count = self.section_count();
        if let Some(&(_, needs, fault)) = records::FAULTS.iter().find(|fault| fault.0 == rule) {
            let wish = Wish { needs, special: Some(fault), ..Wish::default() };
            let document = self.document(count, wish, special_dice);
            return self.sample(&document, None);
        }
        let (_, needs, edit) =
            study::FAULTS.iter().find(|fault| fault.0 == rule).ok_or(Error::Unsupported)?;
        let wish = Wish { needs: *needs, for_study: true, ..Wish::default() };
        let document = self.document(count, wish, special_dice);
        let mut plan = Plan::of(&document, &mut self.dice);
        edit(&mut plan, special_dice);
        self.sample(&document, Some(plan))
    }

    fn misframed(
        &mut self,
        rule: &str,
        damage: framing::Damage,
        special_dice: &mut Dice<'_>,
    ) -> Result<Sample> {
        let count = if rule == rule::FILE_HEADER { 1 } else { self.section_count() };
        let wish = Wish { is_long: rule == rule::BUFFER_HIGH_WORD, ..Wish::default() };
        let mut file = encode(&self.document(count, wish, special_dice))?;
        damage(&mut file, special_dice).ok_or(Error::Unsupported)?;
        Ok(sample_of(file.bytes, self.profile))
    }

    fn section_count(&mut self) -> usize {
        self.dice.pick(&[1, 1, 1, 1, 2, 2, 3, 6])
    }

    /// A file of `count` sections, of which one is as wished.
    fn document(&mut self, count: usize, wish: Wish, special_dice: &mut Dice<'_>) -> Document {
        let session_id = self.dice.word();
        let chosen = special_dice.below(count);
        let mut sections = Vec::new();
        for index in 0..count {
            let is_long = wish.is_long && self.dice.one_in(4);
            let other = Wish { for_study: wish.for_study, is_long, ..Wish::default() };
            let wish = if index == chosen { wish } else { other };
            let script = Script::new(&mut self.dice, self.profile);
            sections.push(script.play(wish, special_dice));
        }
        Document { version: VERSION, reserved: 0, session_id, sections }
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

fn with_corners(mut sample: Sample, document: &Document) -> Sample {
    sample.rules = corners(document);
    sample
}
