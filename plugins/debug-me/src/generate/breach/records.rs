//! Faults that show only in a packet capture, or beside another record of the session.

use conform_sdk::{FileArg, rule};
use serde_json::{Value, json};

use super::common::{Breach, Target, mid_session, show_output};
use crate::generate::draft::Draft;
use crate::script::{self, View};

pub const BREACHES: &[Breach] = &[
    (rule!("debug-me.wire.capture"), 1, lost_segment),
    (rule!("debug-me.compare.conflict"), 1, two_histories),
    (rule!("debug-me.compare.invalid"), 1, invalid_other),
];

fn lost_segment(draft: &mut Draft) {
    draft.view = View::Capture;
    draft.in_turn(&Target::ALL).in_session(draft, json!({"uncaptured": true}))
}

fn two_histories(draft: &mut Draft) {
    mid_session(draft, |_| {});
    set_other(draft, json!({"show": "another history"}));
    show_output(draft)
}

fn invalid_other(draft: &mut Draft) {
    mid_session(draft, |_| {});
    set_other(draft, json!({"chat": "hi", "tamper": "data"}))
}

/// Gives as `with` the log of the session so far and one more step.
fn set_other(draft: &mut Draft, step: Value) {
    let steps = json!({"steps": [{"steps": draft.steps}, step]});
    let bytes = script::build(&steps).expect("the steps of a draft can be played");
    draft.args.set("with", vec![FileArg { name: "other.log".into(), bytes }]);
}
