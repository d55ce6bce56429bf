//! The checks of template objects, one by one and against each other.

mod certificate;
mod dns;
mod dns_message;
mod failures;
mod fields;
mod http;
mod steps;
mod times;
mod tls;

use conform_sdk::rule;

use crate::complaints::Complaints;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};
use fields::Endpoints;
use times::Clock;

pub fn check<'a>(record: &Measurement<'a>, is_well_typed: bool, complaints: &mut Complaints<'a>) {
    let is_recent = record.is_recent();
    let (mut clock, mut endpoints) = (Clock::new(record), Endpoints::new(is_recent));
    let mut certificates = tls::Certificates::default();
    // Older engines had further operations, and openvpn has its own.
    let lists_operations = is_recent && record.name != "openvpn";
    parts::each(record, &mut |seen| {
        clock.enter(seen);
        for event in seen.events.items() {
            let [t0, t, id, count, address, proto, operation, connection] = event.pick([
                "t0",
                "t",
                "transaction_id",
                "num_bytes",
                "address",
                "proto",
                "operation",
                "conn_id",
            ]);
            clock.step(event, t0, t, complaints);
            fields::not_negative(id, complaints);
            fields::not_negative(count, complaints);
            fields::not_zero(connection, complaints);
            fields::network(is_recent, proto, complaints);
            if lists_operations && !matches!(operation.raw(), "\"read\"" | "\"write\"") {
                fields::operation(operation, complaints);
            }
            if !endpoints.is_known(address)
                && operation.is_any(&["connect", "read", "write", "read_from", "write_to"])
            {
                endpoints.check(address, complaints);
            }
        }
        for step in seen.lists()[..5].iter().flat_map(|list| list.objects()) {
            let [t0, t, id, address, network, dial] =
                step.pick(["t0", "t", "transaction_id", "address", "network", "dial_id"]);
            clock.step(step, t0, t, complaints);
            fields::not_negative(id, complaints);
            fields::not_zero(dial, complaints);
            fields::network(is_recent, network, complaints);
            endpoints.check(address, complaints);
        }
        seen.connects.objects().for_each(|connect| connect_status(connect, complaints));
        if is_well_typed {
            contents(record, seen, &mut certificates, complaints);
        }
    });
    let own_steps = match &*record.name {
        "openvpn" => record.keys.get("openvpn_handshake"),
        "quicping" => record.keys.get("pings"),
        _ => View::default(),
    };
    for step in own_steps.items() {
        let [t0, t] = step.pick(["t0", "t"]);
        clock.step(step, t0, t, complaints);
    }
    clock.finish(record, complaints);
}

fn contents<'a>(
    record: &Measurement<'a>,
    seen: &Observations<'a>,
    certificates: &mut tls::Certificates<'a>,
    complaints: &mut Complaints<'a>,
) {
    seen.queries.objects().for_each(|query| dns::check(record, query, complaints));
    for handshake in seen.handshakes.objects().chain(seen.quic_handshakes.objects()) {
        tls::check(record, handshake, certificates, complaints);
    }
    seen.requests.items().for_each(|request| http::check(record, request, complaints));
    if record.is_go() && record.is_recent() {
        for connect in seen.connects.objects().filter(|it| it.is_object() && !it.get("t").exists())
        {
            let rule = rule!("ooni.template.expected-field");
            complaints.lacks(rule, connect, "t", "; expected the time at which it ended");
        }
    }
    steps::check(record, seen, complaints);
    failures::check(record, seen, complaints);
}

fn connect_status<'a>(connect: View<'a>, complaints: &mut Complaints<'a>) {
    let rule = rule!("ooni.template.connect-status");
    let [success, failure, blocked] = connect.get("status").pick(["success", "failure", "blocked"]);
    if success.is_true() && failure.is_text() {
        complaints.add(rule, success, "is true, though `failure` names a failure");
    } else if success.is_false() && (!failure.is_set() || failure.is_false()) {
        complaints.add(rule, success, "is false, though `failure` names no failure");
    } else if success.is_true() && blocked.is_true() {
        complaints.add(rule, blocked, "is true, though `success` is true as well");
    }
}
