//! Inputs for the fuzzer: valid ones that cover corner cases, and ones with exactly one error.
//!
//! Every choice is arranged so that zeros, or no entropy at all, give the simplest input.

mod breach;
mod corners;
mod dice;
mod draft;
mod expression;
mod probe;

use arbitrary::Unstructured;
use conform_sdk::{Args, Error, Result, Sample};

use self::dice::Dice;
use self::draft::Draft;
use crate::condition::{REGISTERS, Registers};
use crate::eval;
use crate::report::Profile;

pub use breach::BREACHES;
pub use corners::simplest_text;

pub const CHECK: &str = "check";

pub fn generate(
    op: &str,
    breach: Option<&str>,
    entropy: &mut Unstructured<'_>,
    profile: Profile,
) -> Result<Sample> {
    if breach.is_some_and(|rule| !profile.is_error(rule)) {
        return Err(Error::Unsupported);
    }
    let mut dice = Dice::new(entropy.bytes(entropy.len())?, profile, breach.is_none());
    let mut args = Args::default();
    let input = match (op, breach) {
        (CHECK, None) => Some(Draft::any(&mut dice).bytes()),
        (CHECK, Some(rule)) => breach::manifest(rule, &mut dice),
        (eval::NAME, _) => {
            let registers = registers(&mut dice);
            args.set(eval::REGISTERS_FLAG, registers.as_slice());
            let text = match breach {
                None => Some(expression::to_evaluate(&registers, &mut dice)),
                Some(rule) => expression::breaking(rule, &mut dice),
            };
            text.map(String::into_bytes)
        }
        _ => None,
    };
    Ok(sample(op, input.ok_or(Error::Unsupported)?, args))
}

/// A sample that names the rules whose corner cases it covers.
pub fn sample(op: &str, input: Vec<u8>, args: Args) -> Sample {
    let text = String::from_utf8_lossy(&input);
    let rules =
        if op == CHECK { corners::of_manifest(&text) } else { corners::of_expression(&text) };
    let mut sample = Sample::new(input);
    sample.rules = rules.into_iter().map(Into::into).collect();
    sample.args = args;
    sample
}

/// Counts that a real section could reach, or else five different values of up to 16 bits.
fn registers(dice: &mut Dice<'_>) -> Registers {
    if dice.one_in(4) {
        let mut counts = [2, 255, 256, 32_768, 65_535];
        counts.rotate_left(dice.up_to(REGISTERS - 1));
        return counts;
    }
    let most = dice.pick(&[3, 12, 300, 32_767]);
    let (rights, wrongs) = (dice.up_to(most), dice.up_to(most));
    // Exactly one run is under way, unless nothing has been submitted.
    let (right_run, wrong_run) = match (rights, wrongs) {
        (_, 0) | (0, _) => (rights, wrongs),
        _ if dice.one_in(2) => (1 + dice.up_to(rights - 1), 0),
        _ => (0, 1 + dice.up_to(wrongs - 1)),
    };
    [rights + wrongs, rights, right_run, wrongs, wrong_run].map(|count| count as u64)
}
