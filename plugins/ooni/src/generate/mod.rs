//! Generates inputs for the fuzzer: valid ones that reach the corners, and ones with one error.

mod damage;
mod dice;
mod faults;
mod records;
mod shape;
mod signing;
mod simplify;
mod spelling;
mod values;

use arbitrary::Unstructured;
use conform_sdk::{Error, Result, Sample};

use crate::rules;
use crate::settings::Profile;
use dice::Dice;
pub use simplify::simplify;

pub const OPS: [&str; 5] = ["check", "hash", "sign", "verify", "redact"];
const REPORT_RULES: [&str; 2] = [rules::REPORT_HEADER, rules::REPORT_ENTRY];

/// The making of one sample. Each module adds the methods for its kind of input.
struct Draw<'u, 'a> {
    dice: Dice<'u, 'a>,
    profile: Profile,
}

/// The rules that can be broken one at a time.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    damage::RULES.into_iter().chain(REPORT_RULES).chain(faults::RULES).chain(signing::RULES)
}

pub fn sample(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let mut draw = Draw { dice: Dice(entropy), profile };
    let sample = match (op, breach) {
        ("check" | "verify", Some(rule)) if signing::RULES.contains(&rule) => {
            draw.for_verify(breach)
        }
        ("check", Some(rule)) => draw.invalid(rule),
        ("check", None) => draw.valid(),
        ("hash", None) => Some(draw.for_hash()),
        ("sign", None) => Some(draw.for_sign()),
        ("verify", None) => draw.for_verify(None),
        ("redact", None) => draw.for_redact(),
        _ => None,
    };
    let mut sample = sample.ok_or(Error::Unsupported)?;
    if let Some(rule) = breach {
        sample.rules = vec![rule.into()];
    }
    Ok(sample)
}

impl Draw<'_, '_> {
    fn valid(&mut self) -> Option<Sample> {
        match self.dice.below(32) {
            31 => self.for_verify(None),
            29 | 30 => {
                let documents = self.report();
                let mut sample = Sample::new(self.yaml(&documents));
                sample.rules = vec![rules::CONVERSION.into(), rules::REPORT_HEADER.into()];
                Some(sample)
            }
            kind => {
                let mut record = self.any_measurement();
                if kind > 24 {
                    self.publish(&mut record);
                }
                Some(self.spell(record))
            }
        }
    }

    fn invalid(&mut self, rule: &str) -> Option<Sample> {
        if damage::RULES.contains(&rule) {
            return self.damaged(rule);
        }
        if REPORT_RULES.contains(&rule) {
            let documents = self.broken_report(rule)?;
            return Some(Sample::new(self.yaml(&documents)));
        }
        let record = self.broken_measurement(rule)?;
        Some(self.spell(record))
    }
}
