//! Generates inputs for the fuzzer: valid ones that reach the corners, and ones with one error.

mod aims;
mod damage;
mod faults;
mod generator;
mod records;
mod shape;
mod signing;
mod simplify;
mod spelling;
mod values;
mod wrong;

use arbitrary::Unstructured;
use conform_sdk::generate::{Dice, weighted};
use conform_sdk::{Error, Result, Sample, rule};

use crate::settings::Profile;
use generator::Draw;
pub use simplify::simplify;

pub const OPS: [&str; 5] = ["check", "hash", "sign", "verify", "redact"];

/// The rules that can be broken one at a time, each as often as its weight.
pub fn breaches() -> Vec<String> {
    let signing = signing::RULES.map(|rule| (rule, 1));
    weighted(damage::RULES.into_iter().chain(aims::RULES).chain(signing))
}

pub fn sample(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let mut draw = Draw { dice: Dice::take(entropy), profile };
    let sample = match (op, breach) {
        ("check" | "verify", Some(rule)) if signing::RULES.contains(&rule) => {
            draw.for_verify(breach)
        }
        ("check", Some(rule)) if damage::RULES.iter().any(|(known, _)| *known == rule) => {
            draw.damaged(rule)
        }
        ("check", Some(rule)) => draw.with_fault(rule),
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

impl Draw<'_> {
    fn valid(&mut self) -> Option<Sample> {
        match self.dice.below(32) {
            31 => self.for_verify(None),
            29 | 30 => {
                let documents = self.report();
                let mut sample = Sample::new(self.yaml(&documents));
                sample.rules = vec![
                    rule!("ooni.report.conversion").into(),
                    rule!("ooni.report.header").into(),
                ];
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
}
