//! Names the rules whose corners a valid session reaches.

use conform_sdk::Sample;
use serde_json::Value;

use crate::rules;

type Reaches = fn(&Value) -> bool;

/// The rarest first, since the first names the cause when an implementation fails.
const CORNERS: [(&str, Reaches); 9] = [
    (rules::LOGGING_ORDER, |step| has(step, "early")),
    (rules::SYNTAX, |step| has(step, "edit") || has(step, "spelling") || has(step, "line-end")),
    (rules::SEEN_CHAIN, |step| has(step, "show") && has(step, "after")),
    (rules::BAD_ACCEPT, |step| has(step, "refuse") || step["gpg"] == "none"),
    (rules::GPG, |step| has(step, "gpg") || has(step, "voucher")),
    (rules::REJECTION, |step| has(step, "lost")),
    (rules::HASH_ELAPSED, |step| has(step, "elapsed")),
    (rules::ECHO, |step| has(step, "type") && (has(step, "after") || has(step, "echo"))),
    (rules::HASH_RECOVERY, |step| has(step, "tamper")),
];

/// Fills in `rules` from the sample's script.
pub fn note(mut sample: Sample) -> Sample {
    let script = sample.value.as_ref().unwrap_or(&Value::Null);
    let steps = script["steps"].as_array().map_or(&[][..], Vec::as_slice);
    let reached = CORNERS.iter().filter(|(_, reaches)| steps.iter().any(reaches));
    let mut reached: Vec<_> = reached.map(|(rule, _)| *rule).collect();
    match script["as"].as_str() {
        None => reached.push(rules::HASH_VALUES),
        Some("server-log") => reached.push(rules::HASH_RECOVERY),
        Some(_) => reached.insert(0, rules::WIRE_ENCODING),
    }
    sample.rules = reached.into_iter().map(Into::into).collect();
    sample
}

fn has(step: &Value, member: &str) -> bool {
    step.get(member).is_some()
}
