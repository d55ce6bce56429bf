//! Makes a sample smaller by its structure, largest change first.

use std::collections::VecDeque;

use conform_sdk::{Context, Sample, shrink};
use serde_json::{Value, json};

use super::spelling::plain;
use crate::codec;
use crate::json::pointer;
use crate::schema::list;
use crate::settings::Profile;

pub fn simplify(op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
    let profile = Profile::of(cx);
    let (mut simpler, is_plain) = match &sample.value {
        Some(value) => (plain(simpler_value(value, step)?, profile), true),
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
    Some(plain(serde_json::from_slice(&json).ok()?, Profile::of(cx)))
}

/// Hoists a child of the top, then drops each value, then zeroes each, from the top down.
fn simpler_value(value: &Value, step: usize) -> Option<Value> {
    let hoisted = list(value);
    let Some(step) = step.checked_sub(hoisted.len()) else { return Some(hoisted[step].clone()) };
    let (places, mut simpler) = (places(value), value.clone());
    if let Some((place, _)) = places.get(step) {
        let last = pointer::steps(place).next_back()?;
        match simpler.pointer_mut(pointer::parent(place))? {
            Value::Array(items) => drop(items.remove(last.parse().ok()?)),
            object => drop(object.as_object_mut()?.shift_remove(&*last)),
        }
        return Some(simpler);
    }
    let mut zeroable = places
        .iter()
        .filter_map(|(place, value)| Some((place, zero(value).filter(|zero| zero != *value)?)));
    let (place, zero) = zeroable.nth(step - places.len())?;
    *simpler.pointer_mut(place)? = zero;
    Some(simpler)
}

fn places(root: &Value) -> Vec<(String, &Value)> {
    let (mut places, mut waiting) = (Vec::new(), VecDeque::from([(String::new(), root)]));
    while let Some((place, value)) = waiting.pop_front() {
        let members =
            value.as_object().into_iter().flatten().map(|(name, member)| (name.clone(), member));
        let items = list(value).iter().enumerate().map(|(at, item)| (at.to_string(), item));
        let children = members.chain(items);
        waiting.extend(children.map(|(step, child)| (pointer::join(place.clone(), &step), child)));
        places.push((place, value));
    }
    places.split_off(1)
}

fn zero(value: &Value) -> Option<Value> {
    match value {
        Value::String(text) if text.len() > 1 => Some(json!("a")),
        Value::Number(_) => Some(json!(0)),
        Value::Array(_) => Some(json!([])),
        Value::Object(_) => Some(json!({})),
        _ => None,
    }
}

/// Text that is one JSON value loses its parts. Any other loses runs of lines, then of members.
fn simpler_text(input: &[u8], step: usize) -> Option<Vec<u8>> {
    let value = serde_json::from_slice::<Value>(input).ok();
    if let Some(value) =
        value.filter(|value| value.to_string().as_bytes() == input.trim_ascii_end())
    {
        return Some(simpler_value(&value, step)?.to_string().into());
    }
    let runs = [&b"\n"[..], b",{["].into_iter().flat_map(|separators| {
        let mut starts = shrink::boundaries(input, separators);
        // A final separator is followed by an empty piece, so longer runs can reach the end.
        starts.extend(input.last().filter(|last| separators.contains(last)).map(|_| input.len()));
        shrink::overlapping(starts.len() - 1).map(move |run| starts[run.start]..starts[run.end])
    });
    Some(shrink::without(input, runs.filter(|run| !run.is_empty()).nth(step)?))
}
