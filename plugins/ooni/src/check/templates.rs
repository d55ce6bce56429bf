//! The checks of template objects that compare one value with another.

use conform_sdk::rule;

use crate::blame::Faults;
use crate::json::Node;
use crate::json::pointer::Place;
use crate::parts::{self, Part};
use crate::privacy;

/// How many seconds an event may end after its measurement has.
const GRACE: f64 = 1.0;

pub fn check(record: &Place<'_, '_>, runtime: Option<f64>, faults: &mut Faults<'_>) {
    let runtime = runtime.filter(|seconds| *seconds >= 0.0);
    parts::each(record, &mut |part, place| {
        if part != Part::DashSample {
            timing(place, runtime, faults);
        }
        if part == Part::Connect {
            connect_status(place, faults);
        }
        privacy::each_echo(part, place, &mut |value| {
            let complaint = "holds an address that may be the probe's; expected `[scrubbed]`";
            faults.blame(rule!("ooni.privacy.echoed-address"), value, complaint);
        });
    });
}

fn timing(event: &Place<'_, '_>, runtime: Option<f64>, faults: &mut Faults<'_>) -> Option<()> {
    let (mut start, mut end) = (None, None);
    for value in event.node.members() {
        match value.name() {
            "t0" => start = value.number(),
            "t" => end = value.number(),
            _ => {}
        }
    }
    let end = end?;
    if let Some(start) = start.filter(|start| end < *start) {
        let complaint = format!("is {end:?}; expected no less than `t0`, {start:?}");
        faults.blame(rule!("ooni.template.time-order"), &event.get("t")?, &complaint);
    }
    let runtime = runtime.filter(|runtime| end > runtime + GRACE)?;
    let complaint =
        format!("is {end:?}; expected at most {GRACE} s more than `test_runtime`, {runtime:?}");
    faults.blame(rule!("ooni.template.time-beyond-runtime"), &event.get("t")?, &complaint);
    Some(())
}

fn connect_status(connect: &Place<'_, '_>, faults: &mut Faults<'_>) -> Option<()> {
    let status = connect.get("status")?;
    let success = status.get("success")?;
    let failure = status
        .node
        .get("failure")
        .filter(|failure| !failure.is_null() && failure.boolean() != Some(false));
    let complaint = match (success.node.boolean()?, failure.map(Node::text)) {
        (true, Some(Some(_))) => "is true, though `failure` names a failure",
        (false, None) => "is false, though `failure` names no failure",
        _ => return None,
    };
    faults.blame(rule!("ooni.template.connect-status"), &success, complaint);
    Some(())
}
