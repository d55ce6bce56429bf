//! Makes valid files that reach the format's corners, and files that break exactly one rule.
//!
//! A [`Script`] plays a section as a user and the controller would, so that its records agree. A
//! fault in a record is one more step of that script; a fault in the framing is an edit of the
//! finished bytes; a fault against a manifest is an edit of the manifest.

mod corners;
mod dice;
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

/// The entropy kept for the fault, so that a long file cannot use it all.
const FAULT_ENTROPY: usize = 16;

/// The rules that can be broken one at a time.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    let records = records::FAULTS.iter().map(|fault| fault.0);
    let framing = framing::FAULTS.iter().map(|fault| fault.0);
    framing.chain(records).chain(study::FAULTS.iter().map(|fault| fault.0))
}

pub fn generate(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let fault_dice = &mut Dice::new(entropy.bytes(FAULT_ENTROPY.min(entropy.len()))?);
    let dice = Dice::new(entropy.bytes(entropy.len())?);
    let mut author = Author { dice, profile };
    match breach {
        None if op == REPAIR && fault_dice.one_in(2) => {
            let mut sample = author.breaking(rule::BUFFER_HIGH_WORD, fault_dice)?;
            sample.rules = vec![rule::BUFFER_HIGH_WORD.into()];
            Ok(sample)
        }
        None => author.valid(op != REPAIR && fault_dice.one_in(24)),
        Some(_) if op == REPAIR => Err(Error::Unsupported),
        Some(rule) => author.breaking(rule, fault_dice),
    }
}

struct Author<'a> {
    dice: Dice<'a>,
    profile: Profile,
}

impl Author<'_> {
    fn valid(&mut self, with_manifest: bool) -> Result<Sample> {
        let wish =
            Wish { for_study: with_manifest, is_long: self.dice.one_in(64), ..Wish::default() };
        let count = if self.dice.one_in(24) { 0 } else { self.section_count() };
        let document = self.document(count, wish, &mut Dice::new(&[]));
        let plan = with_manifest.then(|| Plan::of(&document, &mut self.dice));
        let mut sample = self.sample(&document, plan)?;
        sample.rules = corners(&document);
        Ok(sample)
    }

    fn breaking(&mut self, rule: &str, fault_dice: &mut Dice<'_>) -> Result<Sample> {
        if let Some(&(rule, damage)) = framing::FAULTS.iter().find(|fault| fault.0 == rule) {
            return self.misframed(rule, damage, fault_dice);
        }
        let count = self.section_count();
        if let Some(&(_, needs, fault)) = records::FAULTS.iter().find(|fault| fault.0 == rule) {
            let wish = Wish { needs, fault: Some(fault), ..Wish::default() };
            let document = self.document(count, wish, fault_dice);
            return self.sample(&document, None);
        }
        let (_, needs, edit) =
            study::FAULTS.iter().find(|fault| fault.0 == rule).ok_or(Error::Unsupported)?;
        let wish = Wish { needs: *needs, for_study: true, ..Wish::default() };
        let document = self.document(count, wish, fault_dice);
        let mut plan = Plan::of(&document, &mut self.dice);
        edit(&mut plan, fault_dice);
        self.sample(&document, Some(plan))
    }

    fn misframed(
        &mut self,
        rule: &str,
        damage: framing::Damage,
        fault_dice: &mut Dice<'_>,
    ) -> Result<Sample> {
        let count = if rule == rule::FILE_HEADER { 1 } else { self.section_count() };
        let wish = Wish { is_long: rule == rule::BUFFER_HIGH_WORD, ..Wish::default() };
        let mut file = encode(&self.document(count, wish, fault_dice))?;
        damage(&mut file, fault_dice).ok_or(Error::Unsupported)?;
        Ok(sample_of(file.bytes, self.profile))
    }

    fn section_count(&mut self) -> usize {
        self.dice.pick(&[1, 1, 1, 1, 2, 2, 3, 6])
    }

    /// A file of `count` sections, of which one is as wished.
    fn document(&mut self, count: usize, wish: Wish, fault_dice: &mut Dice<'_>) -> Document {
        let session_id = self.dice.word();
        let chosen = fault_dice.below(count);
        let mut sections = Vec::new();
        for index in 0..count {
            let is_long = wish.is_long && self.dice.one_in(4);
            let other = Wish { for_study: wish.for_study, is_long, ..Wish::default() };
            let wish = if index == chosen { wish } else { other };
            let script = Script::new(&mut self.dice, self.profile);
            sections.push(script.play(wish, fault_dice));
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
