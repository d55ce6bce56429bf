//! tor (ts-023): the counts of targets, and each target's own summary.

use conform_sdk::rule;

use crate::address;
use crate::json::View;
use crate::meaning::summary::{Derived, Score, Summary};
use crate::measurement::Measurement;
use crate::parts::{self, Observations};

const RULE: &str = rule!("ooni.summary.tor");
const COUNTS: [[&str; 3]; 4] = [
    ["dir_port", "dir_port_total", "dir_port_accessible"],
    ["obfs4", "obfs4_total", "obfs4_accessible"],
    ["or_port", "or_port_total", "or_port_accessible"],
    ["or_port_dirauth", "or_port_dirauth_total", "or_port_dirauth_accessible"],
];

pub fn targets<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let targets = Some(record.keys.get("targets")).filter(|it| it.is_set())?;
    targets.entries().for_each(|it| target(it, summary));
    let outcome =
        |target: View<'a>| Some((target.get("target_protocol").text()?, parts::failed(target)?));
    let outcomes: Vec<_> = targets.entries().map(outcome).collect::<Option<_>>()?;
    for [protocol, total_key, accessible_key] in COUNTS {
        let own = outcomes.iter().filter(|(own, _)| own == protocol);
        let (total, accessible) = (own.clone().count(), own.filter(|(_, failed)| !failed).count());
        let why = || format!("{accessible} of {total} {protocol} targets did not fail");
        summary.derive(RULE, &[total_key], Derived::count(total), why);
        summary.derive(RULE, &[accessible_key], Derived::count(accessible), why);
    }
    Some(())
}

fn target<'a>(target: View<'a>, summary: &mut Summary<'a, '_>) {
    let seen = Observations::of(target);
    let [failure, own, protocol, place] =
        target.pick(["failure", "summary", "target_protocol", "target_address"]);
    if place.text().is_some_and(|it| !address::is_host_and_port(&it)) {
        summary.complaints.wrong(
            rule!("ooni.template.endpoint"),
            place,
            "; expected a host and a port",
        );
    }
    let handshake = match protocol.is("obfs4") {
        true => (failure, "the target"),
        false => (seen.handshakes.first().get("failure"), "its first handshake"),
    };
    let connect = (seen.connects.first().get("status").get("failure"), "its first connect");
    for (step, (source, name)) in [("connect", connect), ("handshake", handshake)] {
        let claimed = own.get(step).get("failure");
        if source.exists() && !parts::is_scrubbed(source) && !parts::is_scrubbed(claimed) {
            summary.compare(RULE, claimed, source, || format!("that is the `failure` of {name}"));
        }
    }
    if failure.is_null() {
        if Score::of(seen.connects.items().map(parts::connected)).is_some_and(Score::none) {
            summary.complaints.wrong(RULE, failure, ", though every connect of the target failed");
        } else if Score::of(seen.handshakes.items().map(parts::failed)).is_some_and(Score::all) {
            summary.complaints.wrong(
                RULE,
                failure,
                ", though every handshake of the target failed",
            );
        }
    }
}
