//! Generates inputs for the fuzzer: valid ones that reach the corners, and ones with one error.

mod aims;
mod damage;
mod dice;
mod faults;
mod records;
mod shape;
mod signing;
mod simplify;
mod spelling;
mod values;
mod wrong;

use arbitrary::Unstructured;
use conform_sdk::{Error, Result, Sample};

use crate::rules;
use crate::settings::Profile;
use dice::Dice;
pub use simplify::simplify;

pub const OPS: [&str; 5] = ["check", "hash", "sign", "verify", "redact"];

/// The making of one sample. Each module adds the methods for its kind of input.
struct Draw<'u, 'a> {
    dice: Dice<'u, 'a>,
    profile: Profile,
    /// The start of the entropy, which the host spreads evenly over a campaign.
    turn: u16,
}

/// The rules that can be broken one at a time, each once for every share of the cases.
pub fn breaches() -> impl Iterator<Item = &'static str> {
    let shares = damage::RULES.into_iter().chain(aims::RULES);
    shares.flat_map(|(rule, share)| std::iter::repeat_n(rule, share)).chain(signing::RULES)
}

pub fn sample(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    let mut dice = Dice(entropy);
    let mut draw = Draw { turn: u16::from_be_bytes(dice.bytes()), dice, profile };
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

    /// A sample's main choice. A campaign goes through them all sooner than chance would.
    fn in_turn<'c, T>(&self, choices: &'c [T]) -> Option<&'c T> {
        choices.get((usize::from(self.turn) * choices.len()) >> u16::BITS)
    }
}
