//! Generates inputs for the fuzzer: valid ones that cover the edge cases, and ones with one error.

mod generator;
mod malformed;
mod mutate;
mod mutations;
mod observed;
mod records;
mod repair;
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
use generator::Generator;
pub use simplify::simplify;

pub const OPS: [&str; 6] = ["check", "analyze", "hash", "sign", "verify", "redact"];

/// The rules that can be broken one at a time, each as often as its weight.
pub fn breaches() -> Vec<String> {
    let signing = signing::RULES.map(|rule| (rule, 1));
    let bridge = (rule!("ooni.privacy.private-bridge"), 1);
    weighted(malformed::RULES.into_iter().chain(mutations::RULES).chain(signing).chain([bridge]))
}

pub fn sample(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let mut generator = Generator { dice: Dice::take(entropy), profile };
    let sample = match (op, breach) {
        ("check" | "verify", Some(rule)) if signing::RULES.contains(&rule) => {
            generator.for_verify(breach)
        }
        ("check", Some(rule)) if malformed::RULES.iter().any(|(known, _)| *known == rule) => {
            generator.malformed(rule)
        }
        ("check", Some(rule!("ooni.privacy.private-bridge"))) => generator.with_private_bridge(),
        ("check", Some(rule)) => generator.with_fault(rule),
        ("check", None) => generator.valid(),
        ("analyze", None) => Some(generator.for_analyze()),
        ("hash", None) => Some(generator.for_hash()),
        ("sign", None) => Some(generator.for_sign()),
        ("verify", None) => generator.for_verify(None),
        ("redact", None) => generator.for_redact(),
        _ => None,
    };
    let mut sample = sample.ok_or(Error::Unsupported)?;
    if let Some(rule) = breach {
        sample.rules = vec![rule.into()];
    }
    Ok(sample)
}

impl Generator<'_> {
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
