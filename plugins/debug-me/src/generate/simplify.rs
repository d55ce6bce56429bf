//! Makes a sample simpler: by its script if it has one, or else by whole lines or frames.

use std::collections::HashSet;
use std::ops::Range;

use conform_sdk::{Sample, shrink};
use serde_json::{Value, json};

use crate::script::{self, NOTHING};
use crate::wire::{self, Stream};

/// The members of a step that name another step.
const REFERENCES: [&str; 4] = ["after", "after-input", "reject", "again"];
const TEXTS: [&str; 4] = ["show", "type", "chat", "echo"];
const OVERRIDES: [&str; 17] = [
    "edit",
    "spelling",
    "line-end",
    "tamper",
    "rehash",
    "voucher",
    "early",
    "omit",
    "uncaptured",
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
            let (input, script) = candidates.find_map(|it| Some((script::build(&it).ok()?, it)))?;
            (simpler.input, simpler.value) = (input, Some(without_unused_ids(script)));
            if !sample.rules.is_empty() {
                simpler = super::exercised::name_rules(simpler);
            }
        }
        None => {
            let pieces = pieces(&sample.input);
            let dropped = shrink::from_the_end(pieces.len()).nth(step)?;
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
    let shorter = shrink::from_the_end(steps.len()).map(|run| without_run(steps, run));
    let plainer = (0..steps.len()).flat_map(move |index| {
        let replace = move |step| [&steps[..index], &[step], &steps[index + 1..]].concat();
        plainer_steps(&steps[index]).map(replace)
    });
    let as_log = script.get("as").map(|_| json!({"steps": steps}));
    shorter.map(with_steps).chain(as_log).chain(plainer.map(with_steps))
}

/// Deletes a run of steps. The messages of a deleted developer pass to one who is left.
fn without_run(steps: &[Value], run: Range<usize>) -> Vec<Value> {
    let mut rest = shrink::without(steps, run.clone());
    let is_dropped = |by: &Value| steps[run.clone()].iter().any(|step| step["announce"] == *by);
    for step in rest.iter_mut().filter_map(Value::as_object_mut) {
        step.retain(|name, by| name != "by" || !is_dropped(by));
    }
    rest
}

/// Removes the ids that no step refers to, so that a saved vector is easier to read.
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
    let without = OVERRIDES.into_iter().filter_map(|name| {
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
    if wire::is_wire(input) {
        let frames = Stream::read_silently(input).map(|stream| stream.frames).unwrap_or_default();
        let mut extents: Vec<_> = frames.into_iter().map(|frame| frame.extent).collect();
        extents.sort_by_key(|extent| extent.start);
        return extents;
    }
    shrink::boundaries(input, b"\n").windows(2).map(|line| line[0]..line[1]).collect()
}
