//! Makes a sample smaller by its structure, largest change first.

use conform_json::generate;
use conform_sdk::{Context, Sample, shrink};
use serde_json::Value;

use super::spelling::with_corners;
use crate::codec;
use crate::settings::Profile;

pub fn simplify(op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
    let profile = Profile::of(cx);
    let (mut simpler, is_plain) = match &sample.value {
        Some(value) => (with_corners(generate::simpler(value, step)?, profile), true),
        None => match step.checked_sub(1) {
            None if op != "hash" => (unwrapped(&sample.input, cx).unwrap_or_default(), true),
            _ => {
                (Sample::new(simpler_text(&sample.input, step - usize::from(op != "hash"))?), false)
            }
        },
    };
    simpler.args.clone_from(&sample.args);
    if !is_plain || op != "check" || !sample.args.0.is_empty() {
        simpler.rules.clone_from(&sample.rules);
    }
    Some(simpler)
}

/// The same records, as the encoder writes them.
fn unwrapped(input: &[u8], cx: &Context<'_>) -> Option<Sample> {
    let mut json = Vec::new();
    codec::decode(input, cx, &mut json).ok()?;
    Some(with_corners(serde_json::from_slice(&json).ok()?, Profile::of(cx)))
}

/// Text that is one JSON value loses its parts. Any other loses runs of lines, then of members.
fn simpler_text(input: &[u8], step: usize) -> Option<Vec<u8>> {
    let value = serde_json::from_slice::<Value>(input).ok();
    if let Some(value) =
        value.filter(|value| value.to_string().as_bytes() == input.trim_ascii_end())
    {
        return Some(generate::simpler(&value, step)?.to_string().into());
    }
    let runs = [&b"\n"[..], b",{["].into_iter().flat_map(|separators| {
        let mut starts = shrink::boundaries(input, separators);
        // A final separator is followed by an empty piece, so longer runs can reach the end.
        starts.extend(input.last().filter(|last| separators.contains(last)).map(|_| input.len()));
        shrink::overlapping(starts.len() - 1).map(move |run| starts[run.start]..starts[run.end])
    });
    Some(shrink::without(input, runs.filter(|run| !run.is_empty()).nth(step)?))
}
