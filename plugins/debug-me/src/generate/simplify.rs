//! Makes a sample simpler: by its script if it has one, or else by whole lines or frames.

use std::collections::HashSet;
use std::ops::Range;

use conform_sdk::Sample;
use serde_json::{Value, json};

use crate::detect;
use crate::script::NOTHING;
use crate::wire::Stream;

/// The members of a step that name another step.
const REFERENCES: [&str; 4] = ["after", "after-input", "reject", "again"];
const TEXTS: [&str; 4] = ["show", "type", "chat", "echo"];
const ADVERBS: [&str; 16] = [
    "edit",
    "spelling",
    "line-end",
    "tamper",
    "rehash",
    "voucher",
    "early",
    "omit",
    "elapsed",
    "echo",
    "after",
    "after-input",
    "gpg",
    "version",
    "side",
    "by",
];

pub fn simplify(sample: &Sample, step: usize) -> Option<Sample> {
    let mut simpler = sample.clone();
    match sample.value.as_ref().filter(|value| value["steps"].is_array()) {
        Some(script) => {
            let mut candidates = simpler_scripts(script).filter(is_connected).skip(step);
            let (input, script) = candidates.find_map(|it| Some((super::build(&it).ok()?, it)))?;
            (simpler.input, simpler.value) = (input, Some(without_unused_ids(script)));
            if !sample.rules.is_empty() {
                simpler = super::corners::note(simpler);
            }
        }
        None => {
            let pieces = pieces(&sample.input);
            let dropped = runs(pieces.len()).nth(step)?;
            simpler.input.drain(pieces[dropped.start].start..pieces[dropped.end - 1].end);
            simpler.value = None;
        }
    }
    Some(simpler)
}

fn simpler_scripts(script: &Value) -> impl Iterator<Item = Value> {
    let steps = script["steps"].as_array().map_or(&[][..], Vec::as_slice);
    let with_steps = |steps: Vec<Value>| {
        let mut script = script.clone();
        script["steps"] = steps.into();
        script
    };
    let shorter = runs(steps.len()).map(|run| without_run(steps, run));
    let plainer = (0..steps.len()).flat_map(move |index| {
        let replace = move |step| [&steps[..index], &[step], &steps[index + 1..]].concat();
        plainer_steps(&steps[index]).map(replace)
    });
    let as_log = script.get("as").map(|_| json!({"steps": steps}));
    shorter.map(with_steps).chain(as_log).chain(plainer.map(with_steps))
}

/// What a dropped developer signed passes to one who is left.
fn without_run(steps: &[Value], run: Range<usize>) -> Vec<Value> {
    let mut rest = [&steps[..run.start], &steps[run.end..]].concat();
    let is_dropped = |by: &Value| steps[run.clone()].iter().any(|step| step["announce"] == *by);
    for step in rest.iter_mut().filter_map(Value::as_object_mut) {
        step.retain(|name, by| name != "by" || !is_dropped(by));
    }
    rest
}

/// A saved vector reads better without them.
pub fn without_unused_ids(mut script: Value) -> Value {
    if let Some(steps) = script["steps"].as_array_mut() {
        let used: HashSet<_> = steps.iter().flat_map(references).map(Value::from).collect();
        for step in steps.iter_mut().filter_map(Value::as_object_mut) {
            step.retain(|name, id| name != "id" || used.contains(id));
        }
    }
    script
}

fn plainer_steps(step: &Value) -> impl Iterator<Item = Value> {
    let without = ADVERBS.into_iter().filter_map(|name| {
        let mut plainer = step.clone();
        plainer.as_object_mut()?.shift_remove(name).map(|_| plainer)
    });
    let is_long = |name: &&str| step.get(name).is_some_and(|text| text.to_string().len() > 3);
    let is_linked = |name: &&str| step.get(name).is_some_and(|id| id != NOTHING);
    let shortened = TEXTS.into_iter().filter(is_long).map(|name| (name, "x"));
    let unlinked = ["after", "after-input"].into_iter().filter(is_linked);
    let replaced = shortened.chain(unlinked.map(|name| (name, NOTHING))).map(|(name, text)| {
        let mut plainer = step.clone();
        plainer[name] = json!(text);
        plainer
    });
    without.chain(replaced)
}

/// Whether every step that is named is still there.
fn is_connected(script: &Value) -> bool {
    let mut ids = HashSet::from([NOTHING]);
    script["steps"].as_array().into_iter().flatten().all(|step| {
        let is_known = references(step).all(|id| ids.contains(id));
        ids.extend(step["id"].as_str());
        is_known
    })
}

fn references(step: &Value) -> impl Iterator<Item = &str> {
    REFERENCES.into_iter().filter_map(|name| step[name].as_str())
}

/// The lines of a log, or the frames of a stream.
fn pieces(input: &[u8]) -> Vec<Range<usize>> {
    if detect::is_wire(input) {
        let frames = Stream::skim(input).map(|stream| stream.frames).unwrap_or_default();
        let mut extents: Vec<_> = frames.into_iter().map(|frame| frame.extent).collect();
        extents.sort_by_key(|extent| extent.start);
        return extents;
    }
    let lines = input.split_inclusive(|byte| *byte == b'\n');
    lines.scan(0, |end, line| Some(std::mem::replace(end, *end + line.len())..*end)).collect()
}

/// Runs to drop from `count` items: the longest first, and the last first, since later messages
/// depend on earlier ones. Every pair is tried, as messages often come with an answer.
fn runs(count: usize) -> impl Iterator<Item = Range<usize>> {
    let halves = std::iter::successors(Some(count / 2), |length| Some(length / 2));
    halves.take_while(|length| *length > 2).chain([2, 1]).flat_map(move |length| {
        let stride = if length > 2 { length } else { 1 };
        (length..=count).rev().step_by(stride).map(move |end| end - length..end)
    })
}
