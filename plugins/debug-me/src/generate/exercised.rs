//! Names the rules whose edge cases a valid session exercises.

use conform_sdk::{Sample, rule};
use serde_json::Value;

type Reaches = fn(&Value) -> bool;

/// The rarest first, since the first names the cause when an implementation fails.
const EDGE_CASES: [(&str, Reaches); 8] = [
    (rule!("debug-me.chain.logging-order"), |step| has(step, "early")),
    (rule!("debug-me.syntax"), |step| {
        has(step, "edit") || has(step, "spelling") || has(step, "line-end")
    }),
    (rule!("debug-me.seen-chain"), |step| has(step, "show") && has(step, "after")),
    (rule!("debug-me.bad-accept"), |step| has(step, "refuse") || step["gpg"] == "none"),
    (rule!("debug-me.gpg"), |step| has(step, "gpg") || has(step, "voucher")),
    (rule!("debug-me.rejection"), |step| has(step, "lost")),
    (rule!("debug-me.hash.elapsed"), |step| has(step, "elapsed")),
    (rule!("debug-me.echo"), |step| has(step, "type") && (has(step, "after") || has(step, "echo"))),
];

/// Fills in `rules` from the sample's script.
pub fn name_rules(mut sample: Sample) -> Sample {
    let script = sample.value.as_ref().unwrap_or(&Value::Null);
    let steps = script["steps"].as_array().map_or(&[][..], Vec::as_slice);
    let reached = EDGE_CASES.iter().filter(|(_, reaches)| steps.iter().any(reaches));
    let mut reached: Vec<_> = reached.map(|(rule, _)| *rule).collect();
    match script["as"].as_str() {
        None => reached.push(rule!("debug-me.hash.values")),
        Some("server-log") => reached.push(rule!("debug-me.hash.recovery")),
        Some(_) => reached.insert(0, rule!("debug-me.wire.encoding")),
    }
    sample.rules = reached.into_iter().map(Into::into).collect();
    sample
}

fn has(step: &Value, member: &str) -> bool {
    step.get(member).is_some()
}
