//! Finds the template objects of a measurement, for the checks that a schema cannot make.
//!
//! They lie directly in `test_keys` and in the sub-results of a few nettests. A key's name is not
//! enough: web_connectivity's `control.tcp_connect` has another shape.

use crate::json::Node;
use crate::json::pointer::Place;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// An HTTP request with its response.
    Transaction,
    /// A TCP connect.
    Connect,
    /// A query, a handshake or a network event.
    Timed,
    /// An item of dash's `receiver_data`.
    DashSample,
}

/// Visits each part of a measurement.
pub fn each(record: &Place<'_, '_>, visit: &mut impl FnMut(Part, &Place<'_, '_>)) {
    let Some(keys) = record.get("test_keys") else { return };
    let nettest = record.node.get("test_name").and_then(Node::text).unwrap_or_default();
    for key in keys.members() {
        match (&*nettest, key.name()) {
            ("tor", "targets") | ("dnscheck", "lookups") => {
                let results = key.children().filter(|result| !result.name().starts_with("x_"));
                results.for_each(|result| sub_result(&result, visit));
            }
            ("dnscheck", "bootstrap") | ("sni_blocking", "control" | "target") => {
                sub_result(&key, visit)
            }
            ("tcpping" | "tlsping" | "simplequicping" | "dnsping" | "quicping", "pings") => {
                key.items().for_each(|item| ping(&item, visit));
            }
            ("openvpn", "tcp_connect") if key.node.members().next().is_some() => {
                visit(Part::Connect, &key)
            }
            ("dash", "receiver_data") => {
                key.items().for_each(|sample| visit(Part::DashSample, &sample))
            }
            _ => template(&key, visit),
        }
    }
}

fn sub_result(result: &Place<'_, '_>, visit: &mut impl FnMut(Part, &Place<'_, '_>)) {
    result.members().for_each(|key| template(&key, visit));
}

fn ping(ping: &Place<'_, '_>, visit: &mut impl FnMut(Part, &Place<'_, '_>)) {
    for key in ping.members() {
        match key.name() {
            "tcp_connect" => visit(Part::Connect, &key),
            "tls_handshake" | "quic_handshake" | "query" => visit(Part::Timed, &key),
            "network_events" => template(&key, visit),
            _ => {}
        }
    }
}

fn template(key: &Place<'_, '_>, visit: &mut impl FnMut(Part, &Place<'_, '_>)) {
    let part = match key.name() {
        "requests" => Part::Transaction,
        "tcp_connect" => Part::Connect,
        "queries" | "tls_handshakes" | "quic_handshakes" | "network_events" => Part::Timed,
        _ => return,
    };
    key.items().for_each(|item| visit(part, &item));
}
