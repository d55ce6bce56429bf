//! Ways to make a failing input simpler, for the fuzzer to try in turn.
//!
//! Each is an edit of the input's bytes, so invalid inputs shrink as valid ones do. Every edit
//! makes something strictly smaller or simpler, so shrinking ends.

mod edit;
mod expression;
mod manifest;

use conform_sdk::{Args, Sample};

use crate::report::Profile;
use crate::{eval, generate};

pub fn simplify(op: &str, sample: &Sample, step: usize, profile: Profile) -> Option<Sample> {
    let (input, args) = (&sample.input, &sample.args);
    let text = conform_sdk::text::with_substitutes(input);
    let edits = match op {
        generate::CHECK => manifest::edits(input, &text, profile),
        eval::NAME => expression::edits(&text, 0, &eval::registers(args).ok()?),
        _ => return None,
    };
    Some(match edits.get(step) {
        Some(edit) => generate::sample(op, edit.apply(input), args.clone()),
        None => {
            generate::sample(op, input.clone(), smaller_registers(args).nth(step - edits.len())?)
        }
    })
}

fn smaller_registers(args: &Args) -> impl Iterator<Item = Args> {
    let registers = eval::registers(args).unwrap_or_default();
    let choices = registers.into_iter().enumerate().flat_map(|(index, count)| {
        [0, 1, count / 2]
            .into_iter()
            .filter(move |&less| less < count)
            .map(move |less| (index, less))
    });
    choices.map(move |(index, less)| {
        let (mut args, mut registers) = (args.clone(), registers);
        registers[index] = less;
        args.set(eval::REGISTERS_FLAG, registers.as_slice());
        args
    })
}
