//! Changes an input with no knowledge of its format: by its decoded value, its tokens or its bytes.

mod bytes;
mod text;
mod value;

use anyhow::Result;
use conform_sdk::Sample;
use fastrand::Rng;

use super::Target;
use super::tokens::is_text;
use crate::plugin::CHECK;

pub use text::Dictionary;

/// A larger input only has its bytes changed, since the other ways read all of it.
pub const LARGEST_PARSED: usize = 64 << 10;

/// What a mutation may draw on.
pub struct Material<'a> {
    /// Another input of the same kind, to take parts from. It is at most [`LARGEST_PARSED`].
    pub donor: &'a [u8],
    pub dictionary: &'a Dictionary,
}

/// `kind` is `check` for a document, or else the operation that takes the input.
pub fn mutate(
    target: &Target<'_>,
    kind: &str,
    sample: &mut Sample,
    material: &Material<'_>,
    rng: &mut Rng,
) -> Result<()> {
    sample.value = None;
    let is_small = sample.input.len() <= LARGEST_PARSED;
    let is_text = is_small && is_text(&sample.input);
    // Of eight mutations: a value keeps checksums and lengths right, so binary gets more of those.
    let (by_value, by_token) = if is_text { (3, 7) } else { (5, 0) };
    let way = rng.u8(..8);
    if kind == CHECK && is_small && way < by_value && change_value(target, sample, material, rng)? {
        return Ok(());
    }
    for _ in 0..changes(rng) {
        match way < by_token {
            true => text::change(&mut sample.input, material, rng),
            false => bytes::change(&mut sample.input, rng),
        }
    }
    Ok(())
}

/// Returns false if the input cannot be decoded, or the encoder refuses the changed values.
fn change_value(
    target: &Target<'_>,
    sample: &mut Sample,
    material: &Material<'_>,
    rng: &mut Rng,
) -> Result<bool> {
    const ATTEMPTS: usize = 3;
    let Some(original) = target.editable(&sample.input)? else { return Ok(false) };
    let donor = if rng.u8(..3) == 0 { target.editable(material.donor)? } else { None };
    for _ in 0..ATTEMPTS {
        let mut changed = original.clone();
        for _ in 0..changes(rng) {
            value::change(&mut changed, donor.as_ref(), material.dictionary, rng);
        }
        if let Some(input) = target.encode(&changed)?.filter(|input| *input != sample.input) {
            (sample.input, sample.value) = (input, Some(changed));
            return Ok(true);
        }
    }
    Ok(false)
}

/// Mostly one, so that an input breaks one rule at a time.
fn changes(rng: &mut Rng) -> u8 {
    if rng.u8(..4) == 0 { rng.u8(2..5) } else { 1 }
}

/// A whole number next to `near`, or next to a limit of an integer type or a power of ten.
fn edge_number(near: i128, rng: &mut Rng) -> i128 {
    let offset = rng.i128(-1..=1);
    match rng.u8(..8) {
        0 | 1 => near.saturating_add(if rng.bool() { 1 } else { -1 }),
        2 => offset,
        3 => rng.i128(0..=16),
        4 => 10_i128.pow(rng.u32(1..5)) + offset,
        5 => -(1 << pick(&[7, 15, 31, 63], rng)) + offset,
        _ => (1 << pick(&[4, 6, 7, 8, 8, 15, 16, 16, 31, 32, 53, 63, 64], rng)) + offset,
    }
}

/// A length next to `near`, or next to a limit that formats often have.
fn edge_length(near: usize, rng: &mut Rng) -> usize {
    match rng.u8(..8) {
        0 => 0,
        1 | 2 => near.saturating_sub(1),
        3 | 4 => near + 1,
        5 => rng.usize(..20),
        // Long inputs are slow to try.
        6 if rng.bool() => {
            pick(&[512, 512, 512, 1024, 1024, 1024, 4096, 65_536], rng) + rng.usize(..2)
        }
        _ => pick(&[8, 16, 32, 64, 128, 256], rng) + rng.usize(..3) - 1,
    }
}

fn pick<T: Copy>(options: &[T], rng: &mut Rng) -> T {
    options[rng.usize(..options.len())]
}
